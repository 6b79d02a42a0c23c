"""Codes for no answer, such as 9999 and −999, that were typed or exported as data."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial

from pafreport.engine.entries import Hit
from pafreport.results import Results
from pafreport.rules.denominators import Counted, comes_with_age, is_far_above
from pafreport.rules.leaving_out import rows_of_levels, without_levels, without_numbers
from pafreport.rules.likely import Suspicion, hits
from pafreport.rules.registry import rule
from pafreport.rules.typed import COUNTS, PREVALENCE, Typed, locate, neighbour, typed_numbers
from pafreport.spec.edits import Edits
from pafreport.spec.no_answer import HIGH_CODES, HIGHEST_SCORE, NEGATIVE_CODES
from pafreport.spec.numbers import InvalidValueError, Number, parse_number
from pafreport.spec.published_forms import Rate
from pafreport.spec.study import Study

# A summary has few values to compare with, and among them a 9 or an 88 is too often real.
SHORTEST_CODE = 99
# A code is at least this many times the largest of the real values.
_APART = 5
# Counts differ more than exposures do, and 99 or 888 is an ordinary one.
COUNT_CODES = (999, 9999, 99999, 999999, 9999999)
COUNTS_APART = 10
_PAIRS = ("both", "case_only", "control_only", "neither")
_BASES = ("total", "person_time", "population", "controls", "noncases")


def is_code(value: float) -> bool:
    """Whether a number is one of the usual codes, whatever stands beside it."""
    return value in NEGATIVE_CODES or (value in HIGH_CODES and value >= SHORTEST_CODE)


def is_long_code(value: float) -> bool:
    """Whether it is a code such as 99 or −999, and not one of a single digit."""
    return is_code(value) and abs(value) >= SHORTEST_CODE


def stands_apart(code: float, others: Collection[float]) -> bool:
    """Whether a code cannot be one of the other values' kind. Those are no codes, and there is at least one."""
    low = min(others)
    high = max(others)
    if abs(code) >= SHORTEST_CODE and abs(code) > _APART * max(high, -low):
        return True
    if code > 0 or low < 0 or high <= HIGHEST_SCORE:
        return False
    # One winter's mean of −1 degree is not far below those of other cities.
    return code != -1 or low - code > high - low


def coded_levels(results: Results) -> Iterator[Suspicion]:
    """Levels whose name is a code, and whose people therefore count as exposed. Records have `missing-code`."""
    study = results.study
    for name, profile in results.profiles.items() if not study.data.records else ():
        numbers = {level: value for level in profile.levels if (value := as_number(level)) is not None}
        others = [value for value in numbers.values() if not is_code(value)]
        coded = [
            level
            for level in profile.levels[1:]
            if level in numbers and is_code(numbers[level]) and (not others or stands_apart(numbers[level], others))
        ]
        if not coded:
            continue
        rows = (
            study.tables[table].locate(row)
            for table in (COUNTS, PREVALENCE)
            for row in rows_of_levels(study, table, name, coded)
        )
        where = next(rows, None) or study.source.locate(("exposures", name, "levels", coded[0]))
        params = {"exposure": study.spec.label(name), "names": coded}
        remedy = partial(without_levels, study, name, coded)
        yield Suspicion("rules.implausible-value.level", name, where, params, remedy)


def as_number(text: str | None) -> Number | None:
    """None unless the text is a number."""
    try:
        return None if text is None else parse_number(text, "real")
    except InvalidValueError:
        return None


def coded_counts(study: Study) -> Iterator[Suspicion]:
    """Cases or pairs that are all nines, and many times every other such count.

    People without the outcome are not looked at: 1 case and 9999 others make a round total.
    """
    for keys in (("cases",), ("rate",), _PAIRS):
        by_owner: dict[str | None, list[Typed]] = {}
        for typed in typed_numbers(study, keys, _is_coded_count):
            by_owner.setdefault(typed.exposure, []).append(typed)
        for owner, codes in by_owner.items():
            largest = _largest_real(study, keys, owner, max(typed.number for typed in codes) / COUNTS_APART)
            if largest is None:
                continue
            apart = [typed for typed in codes if typed.number > COUNTS_APART * largest]
            if stray := _unexplained(study, apart):
                yield _count(study, stray, largest)


def _unexplained(study: Study, codes: Sequence[Typed]) -> list[Typed]:
    """Those of an owner's large counts that do not follow from a large group, from old age or from a rare exposure."""
    if not codes or codes[0].key in _PAIRS:
        return [code for code in codes if not _follows_from_other_pairs(study, code)]
    real = typed_numbers(study, (codes[0].key,), lambda count: not _is_coded_count(count))
    others = [typed for typed in real if typed.exposure == codes[0].exposure]
    bases = _BASES if codes[0].key == "cases" else ()
    base = next((key for key in bases if all(neighbour(study, typed, key) for typed in (*codes, *others))), None)
    peers = [_counted(study, typed, base) for typed in others]
    stray = []
    for code in codes:
        own = _counted(study, code, base)
        if (base is None or is_far_above(own, peers)) and not comes_with_age(own, peers, _labels(study, code)):
            stray.append(code)
    return stray


def _counted(study: Study, count: Typed, base: str | None) -> Counted:
    """Without a denominator, the groups are taken to be of one size."""
    size = neighbour(study, count, base) if base else None
    return Counted(count.number, size if isinstance(size, Number) else 1)


def _labels(study: Study, count: Typed) -> list[str]:
    keys = study.tables[str(count.holder[0])].keys if count.in_table else ()
    return [str(neighbour(study, count, key)) for key in keys]


def _follows_from_other_pairs(study: Study, count: Typed) -> bool:
    """If partners' exposures were unrelated, both × neither would equal the product of the discordant counts."""
    pairs = study.spec.pairs
    if pairs is None or count.key not in ("both", "neither"):
        return False
    opposite = pairs.neither if count.key == "both" else pairs.both
    return count.number * max(opposite, 1) <= COUNTS_APART * pairs.case_only * pairs.control_only


def _is_coded_count(number: Number) -> bool:
    """A level's rate of `9999 per 100000` is kept per person."""
    if isinstance(number, Rate) and number.has_unit:
        return as_number(number.text.partition(" per ")[0]) in COUNT_CODES
    return number in COUNT_CODES


def _largest_real(study: Study, keys: Sequence[str], exposure: str | None, enough: float) -> Number | None:
    """None if there is no count but codes. The search stops at one that is `enough`, to spare a large table."""
    largest = None
    for typed in typed_numbers(study, keys, lambda count: not _is_coded_count(count)):
        if typed.exposure == exposure and (largest is None or typed.number > largest):
            largest = typed.number
            if largest >= enough:
                break
    return largest


def _count(study: Study, codes: Sequence[Typed], largest: Number) -> Suspicion:
    first = codes[0]
    # In the unit that the code is printed in.
    figure = as_number(largest.text.partition(" per ")[0]) if isinstance(largest, Rate) else largest
    params = {"key": first.key, "text": first.number.text, "largest": largest if figure is None else figure}
    key = "row" if first.in_table and first.exposure is None else "count"
    remedy = without_numbers(study, codes)
    return Suspicion(f"rules.implausible-value.{key}", first.exposure, locate(study, first), params, remedy)


@rule("missing-code", "warning")
def missing_code(results: Results) -> Iterator[Hit]:
    people = results.study.data.records
    if people is not None:
        columns = people.stray_codes.items()
        yield from hits(results, (_column(results.study, name, codes) for name, codes in columns))


def _column(study: Study, name: str, codes: Sequence[str]) -> Suspicion:
    assert study.spec.records is not None
    marks = [*study.spec.records.missing.get(name, ()), *codes]
    params = {"name": name, "names": codes, "code": ", ".join(f'"{mark}"' for mark in marks)}
    exposure = name if name in study.spec.exposures else None
    return Suspicion("rules.missing-code.values", exposure, ("records",), params, partial(as_missing, name, marks))


def as_missing(column: str, marks: Sequence[str]) -> Edits:
    """Declares these to be all of a column's own codes for no answer."""
    return {("records", "missing", column): list(marks)}
