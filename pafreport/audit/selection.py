"""Which row of the results a `reported` entry means."""

from collections.abc import Iterator, Mapping

from pafreport.catalogue import quantities
from pafreport.results import Results
from pafreport.results.coordinates import where_of
from pafreport.results.estimates import COORDINATES, Estimate, quantity_of
from pafreport.spec.claim_model import Claim
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.text import closest, fold, suggestion

# As many as an error message can list.
_NEAR_ROWS = 5
# A burden study can have millions of rows, and an error should come at once.
_MOST_SPELLINGS = 1000
_MOST_RANKED = 5000


def coordinates(of: Claim | Estimate) -> dict[str, object]:
    """Those that are set."""
    return {name: value for name in COORDINATES if (value := getattr(of, name)) not in (None, [], {}, ())}


def fraction_behind(results: Results, row: Estimate) -> Estimate | None:
    """The fraction of all cases that attributable cases, or their rate or cost, are a multiple of."""
    if quantity_of(row) not in quantities.ATTRIBUTABLE_AMOUNTS:
        return None
    found = (results.find(fraction, **where_of(row)) for fraction in quantities.FRACTIONS_OF_CASES)
    return next(filter(None, found), None)


def describe(row: Estimate) -> str:
    """The selector that picks a row, as it is typed."""

    def text(value: object) -> str:
        if isinstance(value, Mapping):
            return "{" + ", ".join(f"{key}: {text(item)}" for key, item in value.items()) + "}"
        if isinstance(value, tuple):
            return f"[{', '.join(value)}]"
        return f"{value:.12g}" if isinstance(value, float) else str(value)

    selector = {"quantity": row.quantity, **coordinates(row)}
    if not row.primary:
        selector["method"] = row.method
    return text(selector)


def select(claim: Claim, results: Results, path: SpecPath, problems: Problems) -> Estimate | None:
    """The row, or None after adding an error that lists the near ones."""
    quantity = fold(claim.quantity)
    method = claim.method and fold(claim.method).replace("_", "-")
    if row := results.estimates.find(quantity, method, **coordinates(claim)):
        return row
    if row := _at_only_exposed_level(claim, results, quantity, method):
        return row
    if _is_left_out(claim, results, quantity, method):
        problems.add("unknown-figure", path, "audit.left-out", exposure=claim.exposure)
    elif rows := results.estimates.rows(quantity):
        near = [f"`{describe(row)}`" for row in _nearest(list(rows), claim, method)]
        problems.add("unknown-figure", path, "audit.no-row", quantity=quantity, near=near)
    else:
        hint = suggestion(quantity, dict.fromkeys(row.quantity for row in results.estimates.examples()))
        problems.add("unknown-figure", (*path, "quantity"), "audit.no-quantity", quantity=claim.quantity, hint=hint)
    return None


def _is_left_out(claim: Claim, results: Results, quantity: str, method: str | None) -> bool:
    """Whether it asks for the PAF of an exposure that has none. The nearest row would be another figure."""
    if quantity != quantities.PAF.name or method or claim.exposure not in results.profiles:
        return False
    if not set(coordinates(claim)) <= {"exposure", "time"} or results.analyses:
        return False
    return results.find(quantities.PAF, exposure=claim.exposure, time=results.last_time) is None


def _at_only_exposed_level(claim: Claim, results: Results, quantity: str, method: str | None) -> Estimate | None:
    """The one exposed level of a binary exposure is the whole of it, and has no rows of its own."""
    profile = results.profiles.get(claim.exposure or "")
    if profile is None or profile.levels[1:] != (claim.level,):
        return None
    return results.estimates.find(quantity, method, **coordinates(claim) | {"level": None})


def _parts(of: Claim | Estimate) -> Iterator[tuple[str, str | None]]:
    """Each coordinate that is set, and each column of one that is a mapping."""
    for name, value in coordinates(of).items():
        if isinstance(value, Mapping):
            yield from ((name, column) for column in value)
        else:
            yield name, None


def _part(of: Claim | Estimate, name: str, column: str | None) -> str:
    value = getattr(of, name)
    if column is not None:
        return (value or {}).get(column, "")
    return " ".join(sorted(value)) if isinstance(value, list | tuple) else str(value or "")


def _nearest(rows: list[Estimate], claim: Claim, method: str | None) -> list[Estimate]:
    """Narrows the rows by one coordinate after another, allowing for slips of spelling."""
    wanted = list(_parts(claim))
    for name, column in wanted:
        typed = _part(claim, name, column)
        values = [_part(row, name, column) for row in rows]
        meant = typed if typed in values else closest(typed, list(dict.fromkeys(values))[:_MOST_SPELLINGS])
        rows = [row for row, value in zip(rows, values, strict=True) if value == meant] or rows

    def distance(row: Estimate) -> tuple[int, bool]:
        differing = set(_parts(row)) ^ set(wanted)
        is_other_method = row.method != method if method else not row.primary
        return len(differing), is_other_method

    return sorted(rows[:_MOST_RANKED], key=distance)[:_NEAR_ROWS]
