"""Codes for no data in the table of `standardization` and the groups of `comparisons`."""

from collections.abc import Iterator, Sequence

from pafreport.catalogue import quantities
from pafreport.engine.entries import Hit
from pafreport.messages import Message
from pafreport.rules.codes import COUNT_CODES, COUNTS_APART, SHORTEST_CODE, is_long_code, stands_apart
from pafreport.rules.denominators import Counted, comes_with_age, is_far_above, is_far_below
from pafreport.rules.likely import refit_with
from pafreport.spec.edits import WHOLE_ROW
from pafreport.spec.levels import match_level
from pafreport.spec.model import Comparison, Group
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.standardization import Strata, base_column
from pafreport.spec.study import Study

_TABLE = "standardization.table"
_CODE = "rules.implausible-value"


def coded_strata(study: Study) -> Iterator[Hit]:
    """One finding for the table. Rates compare only over the same strata, so a stratum goes from every population."""
    data = study.data.standardization
    if data is None:
        return
    table = data.table
    cells = [(row, column) for row in range(len(table)) for column in ("cases", base_column(table))]
    coded = [(row, column) for row, column in cells if table.columns[column][row] in COUNT_CODES]
    stray = [(row, column) for row, column in coded if _is_stray(data, row, column)]
    if not stray:
        return
    row, column = stray[0]
    population = table.columns["population"][row]
    strata = list(dict.fromkeys(table.columns["stratum"][each] for each, _ in stray))
    message = Message(
        f"{_CODE}.stratum-observed" if data.only_totals else f"{_CODE}.stratum",
        key=column,
        text=table.columns[column][row].text,
        population=study.spec.level_label("population", population),
        names=strata,
        result=_without_strata(study, data, strata, population),
    )
    yield Hit(message, None, table.locate(row, column))


def _is_stray(data: Strata, row: int, column: str) -> bool:
    """By the same stratum of the other populations. Without any, cases are judged by the other strata."""
    if data.table.columns["cases"][row] is None or not data.table.columns[base_column(data.table)][row]:
        return False
    stratum = data.table.columns["stratum"][row]
    place = data.strata.index(stratum)
    population = data.populations.index(data.table.columns["population"][row])
    own = Counted(data.cases[population, place], data.totals[population, place])
    if peers := _real(data.cases[:, place].tolist(), data.totals[:, place].tolist()):
        return is_far_above(own, peers) or is_far_below(own, peers)
    others = _real(data.cases[population].tolist(), data.totals[population].tolist())
    return column == "cases" and _dwarfs(own, others) and not comes_with_age(own, others, [stratum])


def _real(cases: Sequence[float], bases: Sequence[float]) -> list[Counted]:
    """Those that have a rate and no code. Unknown cases are NaN."""
    every = map(Counted, cases, bases)
    return [each for each in every if each.cases >= 0 and each.base > 0 and set(each).isdisjoint(COUNT_CODES)]


def _dwarfs(own: Counted, others: Sequence[Counted]) -> bool:
    return bool(others) and own.cases > COUNTS_APART * max(each.cases for each in others) and is_far_above(own, others)


def _without_strata(study: Study, data: Strata, strata: Sequence[str], population: str) -> Message:
    """A total under `observed` would still hold the cases of the strata that go."""
    assert study.spec.standardization is not None
    rows = (row for row, stratum in enumerate(data.table.columns["stratum"]) if stratum in strata)
    edits: dict[SpecPath, object] = {(_TABLE, WHOLE_ROW, row): None for row in rows}
    standard = study.spec.standardization.standard
    for label in (standard and standard.weights) or ():
        if match_level(label, data.strata) in strata:
            edits["standardization", "standard", "weights", label] = None
    after = None if data.only_totals else refit_with(study, edits)
    if after is None:
        return Message("likely.unknown")
    # The reference has no SMR, but its rates decide everyone else's.
    if data.indirect and population == data.reference:
        population = next(name for name in data.populations if name != population)
    quantity = quantities.SMR if data.indirect else quantities.STANDARDIZED_RATE
    found = after.find(quantity, group={"population": population})
    label = study.spec.level_label("population", population)
    if found is None:
        return Message("likely.unknown")
    if data.indirect:
        return Message("likely.smr", population=label, ratio=found.value)
    return Message("likely.rate", population=label, rate=found.value * data.per, per=data.per)


def coded_groups(study: Study) -> Iterator[Hit]:
    """At most one finding for each comparison."""
    for name, comparison in (study.data.comparisons or {}).items():
        stray = _stray_moments(comparison) if comparison.is_of_means else _stray_counts(comparison)
        if not stray:
            continue
        group, key = next(iter(stray.items()))
        message = Message(
            f"{_CODE}.group",
            key=key,
            text=getattr(comparison.groups[group], key).text,
            comparison=study.spec.comparison_label(name),
            names=[study.spec.level_label(name, each) for each in stray],
            result=_of_the_rest([each for label, each in comparison.groups.items() if label not in stray]),
        )
        yield Hit(message, None, ("comparisons", name, "groups", group, key))


def _stray_moments(comparison: Comparison) -> dict[str, str]:
    """Group → its key with a code. A mean of −9 is an ordinary change, so only the long codes count."""
    groups = comparison.groups
    moments = [number for group in groups.values() for number in (group.mean, group.sd) if number is not None]
    real = [number for number in moments if not is_long_code(number)]
    # Where every group has a mean of 99, as of oxygen saturation, that is the scale.
    if all(group.mean and SHORTEST_CODE <= group.mean < 100 for group in groups.values()):
        real.append(Number(SHORTEST_CODE))
    sizes = [group.n for group in groups.values() if group.n and group.n not in COUNT_CODES]
    stray = {}
    for label, group in groups.items():
        if sizes and group.n in COUNT_CODES[1:] and (group.n or 0) > COUNTS_APART * max(sizes):
            stray[label] = "n"
        for key, number in {"sd": group.sd, "mean": group.mean}.items():
            # A change of −99 may stand beside one of 80, so it is judged by its size too.
            if real and number and is_long_code(number) and stands_apart(abs(number), real):
                stray[label] = key
    return stray


def _stray_counts(comparison: Comparison) -> dict[str, str]:
    """Proportions may well differ, so the count itself must dwarf the others too. 1 in 999 is an ordinary one."""
    counts = {label: Counted(group.cases or 0, group.total or 0) for label, group in comparison.groups.items()}
    others = _real([each.cases for each in counts.values()], [each.base for each in counts.values()])
    stray = {}
    for label, own in counts.items() if others else ():
        is_huge = own.base > COUNTS_APART * max(each.base for each in others)
        fills_both = is_huge and own.cases == own.base
        if own.cases in COUNT_CODES and (fills_both or _dwarfs(own, others)):
            stray[label] = "cases"
        elif own.base in COUNT_CODES[1:] and is_huge and is_far_below(own, others):
            stray[label] = "total"
    return stray


def _of_the_rest(groups: Sequence[Group]) -> Message:
    """Only two groups have a difference, which is the first minus the second."""
    if len(groups) != 2:
        return Message("likely.no-comparison" if len(groups) < 2 else "likely.other-groups")
    first, second = groups
    if first.mean is not None and second.mean is not None:
        return Message("likely.means", difference=first.mean - second.mean)
    shares = [(group.cases or 0) / (group.total or 1) for group in groups]
    return Message("likely.proportions", difference=shares[0] - shares[1])
