"""An exposure with levels: its ratios and shares in every cell."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pafreport.messages import Message
from pafreport.spec import limits
from pafreport.spec.burden.given import GivenPafs, covered
from pafreport.spec.burden.keyed import Keyed, Match
from pafreport.spec.burden.ratios import Ratio, match_ratios, match_shares, read_ratios
from pafreport.spec.burden.targets import with_target_level
from pafreport.spec.exposure_model import Exposure
from pafreport.spec.levels import (
    EXPOSED,
    UNEXPOSED,
    declared_ranks,
    find_level,
    find_target,
    in_order,
    reference_first,
    target_first,
)
from pafreport.spec.quoted import rounding_slack, too_many
from pafreport.spec.text import suggestion
from pafreport.stats import Array
from pafreport.stats.intervals import effective_size


@dataclass(frozen=True)
class Shares:
    """Arrays with a row for each set of prevalence rows."""

    # (sets, levels)
    values: Array
    # The sample behind each set; infinite where it is taken as known.
    sizes: Array
    keys: list[str]
    # The first row and the total of each set that misses 100% by rounding.
    rounded: list[tuple[int, float]]
    # They are shares of the cases, and not of the population.
    of_cases: bool = False
    # The population's, where they are given beside those of the cases.
    beside: "Shares | None" = None
    # Each set's row of each level.
    rows: Sequence[Mapping[str, int]] = ()

    @property
    def of_population(self) -> "Shares | None":
        return self.beside if self.of_cases else self

    def reordered(self, order: Sequence[int]) -> "Shares":
        return replace(self, values=self.values[:, order], beside=self.beside and self.beside.reordered(order))


@dataclass(frozen=True)
class Levelled:
    name: str
    # The reference, then the others from the lowest ratio up.
    levels: tuple[str, ...]
    ranks: tuple[int, ...] | None
    # The same, in the order of the ratios table.
    listed: tuple[str, ...]
    # Each set has the exposed levels.
    ratios: list[tuple[Ratio, ...]]
    shares: Shares
    # Each cell's set, or -1 where it has no ratio.
    ratios_of: Array
    shares_of: Array
    # The level that people are moved to, in the quoted order.
    target: int = 0
    # Once the target has been put first: each level's index in the quoted order, which `ratios` and `ranks` keep.
    order: tuple[int, ...] = ()
    given: GivenPafs | None = None

    @classmethod
    def without_ratios(cls, name: str, cells: int) -> "Levelled":
        """For an exposure whose every PAF is given."""
        levels = (UNEXPOSED, EXPOSED)
        nowhere = np.full(cells, -1)
        return cls(name, levels, None, levels, [], Shares(np.empty((0, 2)), np.empty(0), [], []), nowhere, nowhere)

    @property
    def covered(self) -> Array:
        """Whether each cell has a ratio or a PAF."""
        return covered(self.ratios_of, self.given)

    def towards_target(self) -> "Levelled":
        """With the target as the first of `levels`, `shares` and `arrays`."""
        if self.order or not self.target:
            return self
        order = target_first(len(self.levels), self.target)
        shares = self.shares.reordered(order)
        return replace(self, levels=in_order(self.levels, order), shares=shares, order=tuple(order))

    def against_first(self, ratios: Array) -> Array:
        """From ratios (..., levels) as they are quoted, to those of `levels` against the first."""
        if not self.order:
            return ratios
        return ratios[..., self.order] / ratios[..., [self.target]]

    def as_quoted(self, by_level: Array) -> Array:
        """(..., levels), back in the quoted order."""
        return by_level[..., np.argsort(self.order)] if self.order else by_level

    @cached_property
    def quoted_ratios(self) -> Array:
        """(sets, levels), with the last set as in `arrays`."""
        ratios = [[1, *(ratio.value for ratio in each)] for each in self.ratios]
        return np.array([*ratios, [1.0] * len(self.levels)])

    @cached_property
    def arrays(self) -> tuple[Array, Array, Array]:
        """Shares, ratios and crude ratios, each (sets, levels). A last set, at -1, stands for no ratio."""
        ones = [1.0] * len(self.levels)
        crude = [[1, *(ratio.crude or ratio.value for ratio in each)] for each in self.ratios]
        if self.shares.of_cases:
            # Crude ratios turn the shares into those of the cases, which these are already.
            crude = [[*ones] for _ in crude]
        return (
            np.vstack([self.shares.values, np.eye(len(ones))[0]]),
            self.against_first(self.quoted_ratios),
            self.against_first(np.array([*crude, ones])),
        )


def read_levelled(
    name: str, exposure: Exposure, ratios: Keyed, ratio_rows: Sequence[int], shares: Keyed, share_rows: Sequence[int]
) -> Levelled | None:
    problems, before = ratios.problems, len(ratios.problems)
    ratios.refuse_filled(ratio_rows, ["value"], name)
    shares.refuse_filled(share_rows, ["distribution", "value", "mean", "sd", "min", "max"], name)
    columns = _share_columns(shares, share_rows)
    shares.refuse_filled(share_rows, ["value_lower", "value_upper"], name)
    exposure = with_target_level(name, exposure, (ratios, ratio_rows), (shares, share_rows))
    quoted = read_ratios(ratios, ratio_rows, name)
    levels = _levels(name, exposure, ratios, ratio_rows, shares, share_rows)
    if levels is None or len(problems) > before:
        return None
    _check_ratios(ratios, quoted, levels[0])
    by_ratio = match_ratios(ratios, [row for row in ratio_rows if _level(ratios, row) != levels[0]])
    by_share = match_shares(shares, share_rows, by_ratio, name)
    if by_share is None or len(problems) > before:
        return None
    ratio_sets = complete_sets(ratios, by_ratio, levels, name, "ratio")
    share_sets = complete_sets(shares, by_share, levels, name, "prevalence")
    if len(problems) > before:
        return None
    return Levelled(
        name,
        levels,
        declared_ranks(name, exposure, levels, problems),
        tuple(dict.fromkeys([levels[0], *(_level(ratios, row) for row in ratio_rows)])),
        [tuple(quoted[rows[level]] for level in levels[1:]) for rows in ratio_sets],
        _shares_of(shares, share_sets, levels, name, columns),
        by_ratio.of_cell,
        by_share.of_cell,
        find_target(name, exposure, levels, problems),
    )


def _share_columns(keyed: Keyed, rows: Sequence[int]) -> list[str]:
    """Those that the exposure uses, the cases' first. Each must be filled in all its rows."""
    used = [
        column for column in ("case_share", "prevalence") if any(keyed.get(row, column) is not None for row in rows)
    ]
    for column in used or ["prevalence"]:
        for row in (row for row in rows if keyed.get(row, column) is None):
            keyed.refuse("table-cell", row, None, "table.cell-empty", column=column)
    return used


def _level(keyed: Keyed, row: int) -> str:
    return keyed.get(row, "level") or EXPOSED


def _levels(
    name: str, exposure: Exposure, ratios: Keyed, ratio_rows: Sequence[int], shares: Keyed, share_rows: Sequence[int]
) -> tuple[str, ...] | None:
    problems, path = ratios.problems, ("exposures", name)
    quoted: dict[str, list[int]] = {}
    for row in ratio_rows:
        quoted.setdefault(_level(ratios, row), []).append(row)
    measured = {_level(shares, row): row for row in reversed(share_rows)}
    if not problems.within(len({*quoted, *measured}), limits.LEVELS, path, "limit.levels"):
        return None
    typical = {level: math.fsum(ratios.get(row, "ratio") for row in rows) / len(rows) for level, rows in quoted.items()}
    found = sorted({*quoted, *measured}, key=lambda level: (typical.get(level, 0), level))
    # A level with no share is the reference, or else a slip.
    strays = [level for level in quoted if level not in measured and typical[level] != 1]
    for level in strays:
        params = {"level": level, "name": name, "file": shares.table.name, "hint": suggestion(level, sorted(measured))}
        ratios.refuse("unknown-name", quoted[level][0], "level", "burden.level-unmeasured", **params)
    levels = None if strays else reference_first(name, exposure, found, problems, set(measured) <= set(quoted))
    for typed in (exposure.levels or ()) if levels else ():
        find_level(typed, levels or (), name, (*path, "levels", typed), problems)
    for level in (level for level in (levels or ())[1:] if level not in quoted):
        params = {"level": level, "name": name, "file": ratios.table.name}
        shares.refuse("incomplete-data", measured[level], "level", "burden.level-unquoted", **params)
    return levels


def _check_ratios(keyed: Keyed, quoted: Mapping[int, Ratio], reference: str) -> None:
    exposed = [ratio for row, ratio in quoted.items() if _level(keyed, row) != reference]
    for row, ratio in quoted.items():
        if _level(keyed, row) == reference and (own := ratio.value if ratio.value != 1 else ratio.crude or 1) != 1:
            keyed.refuse("conflicting-data", row, "ratio", "exposure.reference-ratio", ratio=own)
    if any(ratio.crude for ratio in exposed):
        for ratio in (ratio for ratio in exposed if ratio.crude is None):
            keyed.refuse("incomplete-data", ratio.row, None, "burden.crude-partly", key=keyed.text(ratio.row))


def complete_sets(keyed: Keyed, match: Match, levels: Sequence[str], name: str, column: str) -> list[dict[str, int]]:
    """Level → row for each set, all of which must have every exposed level."""
    sets = [keyed.one_each(rows, "level", EXPOSED) for rows in match.sets]
    lacking = ((index, level) for index, rows in enumerate(sets) for level in levels[1:] if level not in rows)
    for (index, level), _ in zip(lacking, range(limits.ERRORS_SHOWN), strict=False):
        cell = match.first_cell(index)
        key = (keyed.cells.group_text(cell) if column == "prevalence" else "") or keyed.cells.text(cell)
        params = {"level": level, "name": name, "key": key}
        keyed.refuse("incomplete-data", min(match.sets[index]), None, f"burden.level-lacks-{column}", **params)
    return sets


def _shares_of(
    keyed: Keyed, sets: Sequence[Mapping[str, int]], levels: Sequence[str], name: str, columns: Sequence[str]
) -> Shares:
    """The shares that the PAF rests on: the cases' if they are given."""
    first, *others = (read_shares(keyed, sets, levels, name, column) for column in columns)
    return replace(first, beside=others[0]) if others else first


def read_shares(keyed: Keyed, sets: Sequence[Mapping[str, int]], levels: Sequence[str], name: str, key: str) -> Shares:
    column = keyed.table.columns[key]
    rounded = []
    for rows in sets:
        typed = [column[row] for row in rows.values()]
        first = min(rows.values())
        total = math.fsum(typed)
        if total > 1 + 1e-9 or (levels[0] in rows and total < 1 - 1e-9):
            rounded.append((first, total))
            if abs(total - 1) > rounding_slack(typed):
                rule = "shares-exceed-one" if total > 1 else "shares-below-one"
                message = too_many(typed, Message(f"burden.{rule}", key=keyed.text(first), name=name, total=total))
                keyed.refuse(rule, first, key, message.key, **message.params)
    exposed = np.array([[column[rows[level]] for level in levels[1:]] for rows in sets]).reshape(-1, len(levels) - 1)
    exposed /= np.maximum(1, exposed.sum(axis=1, keepdims=True))
    values = np.column_stack([np.maximum(0, 1 - exposed.sum(axis=1)), exposed])
    keys = [name + "".join(sorted({keyed.stream_key(row) for row in rows.values()})) for rows in sets]
    sizes = np.array([_sample_size(keyed, list(rows.values()), key) for rows in sets])
    return Shares(values, sizes, keys, rounded, key == "case_share", rows=sets)


def _sample_size(keyed: Keyed, rows: Sequence[int], column: str) -> float:
    """The smallest that the rows state or imply. A row's limits and `n` are its prevalence's, if it has one."""
    is_second = column == "case_share" and keyed.get(rows[0], "prevalence") is not None
    size_columns = [f"{column}_n"] if is_second else [f"{column}_n", "prevalence_n"]
    sizes: set[float] = {size for row in rows for key in size_columns if (size := keyed.get(row, key)) is not None}
    if len(sizes) > 1:
        keyed.refuse("conflicting-data", rows[0], size_columns[0], "burden.sample-sizes-differ")
    elif 0 in sizes:
        keyed.refuse("invalid-value", rows[0], size_columns[0], "exposure.zero", key=size_columns[0])
    for row in rows:
        if ci := keyed.interval(row, column, "share", pasted_only=is_second):
            sizes.add(effective_size(keyed.get(row, column), ci.lower, ci.upper, ci.level))
    return min(sizes, default=math.inf)
