"""One walk over the numbers that the author typed, in the spec and in its tables, for the rules that doubt them."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from pydantic import BaseModel

from pafreport.findings import Location
from pafreport.spec.claim_model import PrintedFigure
from pafreport.spec.edits import Edits
from pafreport.spec.numbers import Interval, Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study
from pafreport.spec.tables.table import Table

RATIOS = "burden.ratios"
PREVALENCE = "burden.prevalence"
CASES = "burden.cases"
COUNTS = "counts"

_LIMIT_KEYS = ("ci", "lower", "upper")


class Typed(NamedTuple):
    """A number, and where it stands."""

    number: Number
    key: str
    # None for a number that all the exposures share, such as a count in a table.
    exposure: str | None
    # What holds it: keys down from the spec, or a table's name and row.
    holder: SpecPath
    in_table: bool = False

    @property
    def row(self) -> int:
        """Of a number in a table."""
        return int(self.holder[1])

    def beside(self, key: str) -> SpecPath:
        """The place of another key of the same section or row."""
        return (self.holder[0], key, self.row) if self.in_table else (*self.holder, key)

    @property
    def place(self) -> SpecPath:
        return self.beside(self.key)


def typed_numbers(study: Study, keys: Collection[str], test: Callable[[Number], bool] | None = None) -> Iterator[Typed]:
    """The numbers under these keys or in these columns that pass the test. Rows that apply to nothing are left out."""
    spec = study.spec
    sections: list[tuple[object, SpecPath, str | None]] = [(spec.pairs, ("pairs",), None)]
    sections += [(exposure, ("exposures", name), name) for name, exposure in spec.exposures.items()]
    for scenario, changes in spec.scenarios.items():
        sections += [(change, ("scenarios", scenario, name), name) for name, change in changes.items()]
    for section, path, exposure in sections:
        for place, number in _numbers_in(section, path):
            # A confounder's ratio is not the exposure's.
            if place[-1] in keys and place[2:3] != ("bias",) and (test is None or test(number)):
                yield Typed(number, str(place[-1]), exposure, place[:-1])
    for name in (RATIOS, PREVALENCE, CASES, COUNTS):
        if name in study.tables:
            yield from _cells(study, name, keys, test)


def confounder_ratios(study: Study) -> Iterator[Typed]:
    """The ratios of unmeasured confounders with the outcome."""
    for name, exposure in study.spec.exposures.items():
        if exposure.bias and exposure.bias.confounder:
            yield Typed(exposure.bias.confounder.ratio, "ratio", name, ("exposures", name, "bias", "confounder"))
    if RATIOS in study.tables:
        yield from _cells(study, RATIOS, ("confounder_ratio",), None)


def _numbers_in(node: object, path: SpecPath) -> Iterator[tuple[SpecPath, Number]]:
    if isinstance(node, Number):
        yield path, node
    elif isinstance(node, PrintedFigure):
        # A result to audit, and no input.
        return
    elif isinstance(node, BaseModel | dict):
        children = node if isinstance(node, dict) else vars(node)
        # Most keys of a section are not given, and every analysis is walked many times.
        for key, child in children.items():
            if child is not None:
                yield from _numbers_in(child, (*path, key))
    elif isinstance(node, list):
        for index, child in enumerate(node):
            yield from _numbers_in(child, (*path, index))


def _cells(study: Study, name: str, keys: Collection[str], test: Callable[[Number], bool] | None) -> Iterator[Typed]:
    table = study.tables[name]
    unused = _unused_rows(study, name)
    for key in keys:
        for row, cell in enumerate(table.columns.get(key, ())):
            if isinstance(cell, Number) and (test is None or test(cell)) and row not in unused:
                exposure = exposure_of_row(study, table, row) if name in (RATIOS, PREVALENCE) else None
                yield Typed(cell, key, exposure, (name, row), in_table=True)


def _unused_rows(study: Study, name: str) -> set[int]:
    data = study.data.burden
    keyed = {RATIOS: data.ratios, PREVALENCE: data.shares}.get(name) if data else None
    return set(keyed.unused) if keyed else set()


def exposure_of_row(study: Study, table: Table, row: int) -> str:
    """In the ratios or the prevalence of a burden study, which need not name an only exposure."""
    names = table.columns.get("exposure")
    return str(names[row]) if names else next(iter(study.spec.exposures))


def by_exposure(found: Iterator[Typed]) -> dict[str, list[Typed]]:
    """Those of the numbers that belong to an exposure."""
    grouped: dict[str, list[Typed]] = {}
    for typed in found:
        if typed.exposure is not None:
            grouped.setdefault(typed.exposure, []).append(typed)
    return grouped


def node_at(study: Study, path: SpecPath) -> object:
    """A part of the spec."""
    node: object = study.spec
    for key in path:
        node = node[key] if isinstance(node, dict | list) else getattr(node, str(key))  # type: ignore[index]
    return node


def neighbour(study: Study, typed: Typed, key: str) -> object:
    """What the same section or row holds under another key, or None."""
    if not typed.in_table:
        return getattr(node_at(study, typed.holder), key, None)
    column = study.tables[str(typed.holder[0])].columns.get(key)
    return column[typed.row] if column else None


def interval_of(study: Study, ratio: Typed) -> Interval | None:
    """A ratio's interval, wherever it was typed."""
    if ratio.in_table and study.data.burden and ratio.key == "ratio":
        return study.data.burden.ratios.interval(ratio.row, "ratio", "ratio")
    own = neighbour(study, ratio, "ci") if ratio.key == "ratio" else None
    return own if isinstance(own, Interval) else ratio.number.interval


def retyped(study: Study, ratio: Typed, change: Callable[[float], float]) -> Number:
    """A ratio and its limits after a change that keeps or reverses their order."""
    interval = interval_of(study, ratio)
    if interval:
        lower, upper = sorted(map(change, (interval.lower, interval.upper)))
        interval = Interval(Number(lower), Number(upper), interval.level)
    return Number(change(ratio.number), interval=interval)


def replacing(ratio: Typed, number: Number) -> Edits:
    """Puts a number, which carries its own limits, in the place of a ratio and of any limits typed beside it."""
    limits = _LIMIT_KEYS if ratio.key == "ratio" else ()
    return {ratio.place: number, **dict.fromkeys(map(ratio.beside, limits))}


def locate(study: Study, typed: Typed) -> Location:
    if typed.in_table:
        return study.tables[str(typed.holder[0])].locate(typed.row, typed.key)
    # A curve's points are usually typed straight under `curve`.
    place = typed.place
    if study.source.locate(place) == study.source.locate(place[:3]):
        place = tuple(key for index, key in enumerate(place) if (index, key) != (3, "points"))
    return study.source.locate(place)
