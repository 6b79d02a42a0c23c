"""The edits that take a level, a band, a point or a group out of a study, as if it had not been measured."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from pafreport.rules.typed import CASES, COUNTS, PREVALENCE, RATIOS, Typed, exposure_of_row, neighbour, node_at
from pafreport.spec.edits import WHOLE_ROW, Edits
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study
from pafreport.stats import Array

_SHARES = ("prevalence", "case_share")
# Rescaled shares keep the rounding of those typed, which the readers allow for up to this.
_ROUNDING = 0.01


def without_keys(*places: SpecPath) -> Callable[[], Edits]:
    """Deletes keys of the spec."""
    return lambda: dict.fromkeys(places)


def without_numbers(study: Study, numbers: Sequence[Typed]) -> Callable[[], Edits] | None:
    """Leaves out what each number describes. None if one describes the whole exposure, so that nothing is left."""
    in_list = all(typed.in_table or (len(typed.holder) > 2 and _is_item(study, typed.holder)) for typed in numbers)
    return (lambda: _without_numbers(study, numbers)) if in_list else None


def _is_item(study: Study, path: SpecPath) -> bool:
    return isinstance(node_at(study, path[:-1]), dict | list)


def _without_numbers(study: Study, numbers: Sequence[Typed]) -> Edits:
    edits = dict(_without_items(study, [typed.holder for typed in numbers if not typed.in_table]))
    rows: dict[str, list[int]] = {name: [] for name in (RATIOS, PREVALENCE, CASES, COUNTS)}
    for typed in (typed for typed in numbers if typed.in_table):
        rows[str(typed.holder[0])].append(typed.row)
        # Every cell needs a ratio for each level, so a level that loses one goes altogether.
        if typed.holder[0] == RATIOS and typed.exposure and (level := neighbour(study, typed, "level")):
            for name in (RATIOS, PREVALENCE):
                rows[name] += rows_of_levels(study, name, typed.exposure, [str(level)])
        elif CASES in study.tables and _is_all_of_a_group(study, typed):
            assert study.data.burden is not None
            rows[CASES] += study.data.burden.cells.rows[cells_of(study, typed)].tolist()
    for name, own in rows.items():
        edits |= _without_rows(study, name, own)
    return edits


def _is_all_of_a_group(study: Study, typed: Typed) -> bool:
    """Whether a row's group has no exposure or no ratio without it, so that its cases must go too."""
    if typed.holder[0] == PREVALENCE:
        return typed.key == "target" or neighbour(study, typed, "prevalence") in (None, 1)
    if typed.holder[0] != RATIOS or study.spec.burden is None:
        return False
    is_point = typed.key != "target" and neighbour(study, typed, "value") is not None
    return not is_point and any(neighbour(study, typed, column) for column in study.spec.burden.by)


def cells_of(study: Study, typed: Typed) -> Array:
    """Which cells of a burden study a row of its prevalence or its ratios applies to."""
    from pafreport.spec.burden.keyed import EVERY

    data = study.data.burden
    assert data is not None
    keyed = data.ratios if typed.holder[0] == RATIOS else data.shares
    assert keyed is not None
    codes = keyed.codes[typed.row]
    return np.asarray(((codes == EVERY) | (codes == data.cells.codes)).all(axis=1))


def without_cases(study: Study, rows: Sequence[int]) -> Edits:
    """Leaves out rows of a burden study's cases."""
    return _without_rows(study, CASES, rows)


def without_exposure(study: Study, exposure: str) -> Edits:
    """The study of the other exposures alone."""
    edits: dict[SpecPath, object] = {("exposures", exposure): None, ("scenarios",): {}, ("order",): []}
    for name, other in study.spec.exposures.items():
        if exposure in other.causes:
            edits["exposures", name, "causes"] = [each for each in other.causes if each != exposure]
    for name in (name for name in (RATIOS, PREVALENCE) if name in study.tables):
        table = study.tables[name]
        rows = (row for row in range(len(table)) if exposure_of_row(study, table, row) == exposure)
        edits |= {(name, WHOLE_ROW, row): None for row in rows}
    return edits


def without_levels(study: Study, exposure: str, levels: Sequence[str]) -> Edits:
    """Leaves out the people at some levels of an exposure, wherever those are typed."""
    path = ("exposures", exposure)
    given = study.spec.exposures[exposure]
    edits = dict(_without_items(study, [(*path, "levels", level) for level in levels if level in (given.levels or ())]))
    if given.level_order:
        edits[(*path, "level_order")] = [level for level in given.level_order if level not in levels]
    for name in (RATIOS, PREVALENCE, COUNTS):
        edits |= _without_rows(study, name, list(rows_of_levels(study, name, exposure, levels)))
    return edits


def rows_of_levels(study: Study, name: str, exposure: str, levels: Sequence[str]) -> Iterator[int]:
    """The rows of a table, if the study has it, that hold these levels."""
    table = study.tables.get(name)
    if table is None:
        return
    for row, level in enumerate(table.columns.get(exposure if name == COUNTS else "level", ())):
        if level in levels and (name == COUNTS or exposure_of_row(study, table, row) == exposure):
            yield row


def _rescaled(share: Number, lost: float) -> Number:
    return Number(share / (1 - lost) if lost < 1 else share, step=_ROUNDING)


def _without_items(study: Study, items: Sequence[SpecPath]) -> Edits:
    """Of the spec's levels, bands or points. The shares of the others grow to make up the whole."""
    edits: dict[SpecPath, object] = dict.fromkeys(items)
    for whole in {item[:-1] for item in items}:
        paths = _parts_of_population(study, whole)
        for key in _SHARES:
            shares = {path: share for path in paths if (share := getattr(node_at(study, path), key, None))}
            lost = sum(share for path, share in shares.items() if path in items)
            edits |= {(*path, key): _rescaled(share, lost) for path, share in shares.items() if path not in items}
    return edits


def _parts_of_population(study: Study, whole: SpecPath) -> list[SpecPath]:
    """The items of a list or mapping. Bands beside levels share the population with them, unless they fill it alone."""
    given = study.spec.exposures[str(whole[1])]
    bands = given.distribution.bands if given.distribution else None
    wholes = [whole]
    if given.levels and bands and whole[2] != "curve" and sum(band.prevalence for band in bands) < 1 - _ROUNDING:
        wholes = [(*whole[:2], "levels"), (*whole[:2], "distribution", "bands")]
    paths: list[SpecPath] = []
    for each in wholes:
        parts = node_at(study, each)
        assert isinstance(parts, dict | list)
        paths += [(*each, name) for name in (parts if isinstance(parts, dict) else range(len(parts)))]
    return paths


def _without_rows(study: Study, name: str, rows: Sequence[int]) -> Edits:
    """Of a table. In one of prevalences, the other shares of the same groups grow to make up the whole."""
    edits: dict[SpecPath, object] = {(name, WHOLE_ROW, row): None for row in rows}
    if not rows:
        return edits
    table = study.tables[name]
    if name == CASES:
        # A stated total would no longer be the table's.
        edits["outcome", "cases"] = None
    if name != PREVALENCE or "prevalence" not in table.columns:
        return edits
    shares = table.columns["prevalence"]
    labels = [table.columns[key] for key in table.keys if key != "level"]
    wholes = [tuple(column[row] for column in labels) for row in range(len(table))]
    lost: dict[tuple[str, ...], float] = {}
    for row in set(rows):
        lost[wholes[row]] = lost.get(wholes[row], 0) + (shares[row] or 0)
    for row, whole in enumerate(wholes):
        if lost.get(whole) and shares[row]:
            edits[name, "prevalence", row] = _rescaled(shares[row], lost[whole])
    return edits
