"""A burden study's figure worked out again from its cells: by hand, and with the known slips."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.audit.selection import fraction_behind
from pafreport.catalogue import methods, quantities
from pafreport.engine.repeats import same_row
from pafreport.results import Results
from pafreport.results.coordinates import Where, where_of
from pafreport.results.estimates import Estimate, quantity_of
from pafreport.spec.burden import BurdenData
from pafreport.spec.burden.levels import Levelled
from pafreport.stats import Array, formulas, independence
from pafreport.stats.levels import LevelRisks

# Fractions are carried by hand as 12.3%.
_DECIMALS = 3
# In place of a sum of zero, so that a cell without exposed cases has shares of zero.
_TINY = 1e-300


@dataclass(frozen=True)
class BurdenFigure:
    """One row of a burden study, with the cells that it sums."""

    results: Results
    data: BurdenData
    row: Estimate

    @cached_property
    def cells(self) -> Array:
        """The indices of the row's cells that have cases."""
        cells = self.data.cells
        row = self.row
        wanted = np.ones(len(cells), dtype=bool)
        group = row.group or {}
        labels = [row.outcome, *(group.get(column) for column in cells.by)]
        for axis, label in enumerate(labels):
            if label is not None:
                wanted &= cells.codes[:, axis] == cells.labels[axis].index(label)
        if row.outcome is None:
            wanted &= cells.counted
        return np.flatnonzero(wanted & (cells.cases != 0))

    @cached_property
    def fraction(self) -> Estimate | None:
        """The row of the fraction that the figure is, or is a multiple of."""
        if quantity_of(self.row) in quantities.FRACTIONS_OF_CASES:
            return self.row
        return fraction_behind(self.results, self.row)

    def total(self, in_cells: Array) -> float:
        """The figure, had these been the cells' fractions."""
        assert self.fraction is not None
        cells = self.data.cells
        cases = cells.cases[self.cells]
        if quantity_of(self.row) in cells.per_case:
            return float(in_cells @ (cases * cells.per_case[quantity_of(self.row)][self.cells]))
        return float(in_cells @ cases / cases.sum() * self.row.value / self.fraction.value)

    def _inputs(self, name: str | None) -> tuple[Array, Array, Array] | None:
        """Shares, ratios and crude ratios, each (cells, levels)."""
        if not isinstance(exposure := self.data.exposures.get(name or ""), Levelled) or exposure.given:
            return None
        shares, ratios, crude = exposure.towards_target().arrays
        own = exposure.ratios_of[self.cells]
        return shares[exposure.shares_of[self.cells]], ratios[own], crude[own]

    def _pick(self, parts: Array) -> Array:
        """From (cells, levels), the row's level or all the exposed ones."""
        exposure = self.data.exposures[self.row.exposure or ""]
        if self.row.level is None or not isinstance(exposure, Levelled):
            return parts[:, 1:].sum(axis=1)
        return parts[:, exposure.towards_target().levels.index(self.row.level)]

    def _in_cells(self, fraction: Estimate) -> Array:
        is_of_pieces = quantity_of(fraction) is quantities.PAF and not self.data.cells.uncut[self.cells].all()
        if (fraction.level is not None or is_of_pieces) and (inputs := self._inputs(fraction.exposure)):
            shares, ratios, crude = inputs
            case_shares = formulas.derived_case_shares(shares, crude)
            return self._pick(LevelRisks.miettinen(case_shares, ratios).parts())
        cells = self.data.cells
        places = (Where(outcome=cells.outcome(cell), group=cells.group(cell)) for cell in self.cells)
        found = (same_row(self.results, fraction, **place) for place in places)
        return np.array([row.value if row else np.nan for row in found])

    def by_hand(self) -> list[float]:
        """From cells whose fractions are carried at three decimals, or whose cases are whole, or both."""
        if not (self.fraction and self.fraction.value):
            return []
        exact = self._in_cells(self.fraction)
        cases = self.data.cells.cases[self.cells]
        rounded = exact.round(_DECIMALS)
        ways = [rounded, (exact * cases).round() / cases, (rounded * cases).round() / cases]
        return [value for value in map(self.total, ways) if np.isfinite(value)]

    def slips(self) -> Iterator[tuple[str, list[float]]]:
        """Each known slip's name, with what it gives: exactly, and from rounded fractions."""
        if not (self.fraction and self.fraction.value):
            return
        for name, in_cells in (*self._formula_slips(), *self._weighting_slips(self._in_cells(self.fraction))):
            yield name, [self.total(in_cells), self.total(in_cells.round(_DECIMALS))]

    def _formula_slips(self) -> Iterator[tuple[str, Array]]:
        assert self.fraction is not None
        if quantity_of(self.fraction) is quantities.JOINT_PAF:
            everywhere = np.ones(len(self.cells))
            places = (where_of(self.fraction) | Where(exposure=name) for name in self.data.exposures)
            found = (self.results.find(quantities.PAF, **place) for place in places)
            pafs = np.array([row.value for row in found if row])
            yield "combined-after-summing", everywhere * independence.joint(pafs)
            yield "pafs-summed", everywhere * pafs.sum()
        if not (inputs := self._inputs(self.row.exposure)):
            return
        shares, ratios, crude = inputs
        case_shares = formulas.derived_case_shares(shares, crude)
        exposure = self.data.exposures[self.row.exposure or ""]
        of_cases = isinstance(exposure, Levelled) and exposure.shares.of_cases
        if self.row.method != methods.LEVIN.name and not of_cases:
            yield "levin-adjusted", self._pick(LevelRisks.levin(shares, ratios).parts())
        yield "shares-swapped", self._pick(LevelRisks.miettinen(shares, ratios).parts())
        yield "shares-swapped", self._pick(LevelRisks.levin(case_shares, ratios).parts())
        yield "share-as-paf", self._pick(case_shares)
        is_exposed = np.arange(ratios.shape[1]) > 0
        exposed = case_shares * is_exposed
        among_exposed = exposed / np.maximum(exposed.sum(axis=1, keepdims=True), _TINY)
        afe = formulas.afe(ratios)
        yield "afe-as-paf", self._pick(afe if self.row.level else among_exposed * afe)
        if ratios.shape[1] > 2:
            alone = formulas.single_level_levin(shares, ratios)
            yield "levin-one-level", self._pick(alone)
            if not self.row.level:
                for level in alone.T[1:]:
                    yield "levin-one-level", level

    def _weighting_slips(self, exact: Array) -> Iterator[tuple[str, Array]]:
        cells = self.data.cells
        everywhere = np.ones(len(exact))
        outcomes = np.unique(cells.sources[self.cells, 0], return_inverse=True)[1]
        people = cells.population[self.cells]
        cases = cells.cases[self.cells]

        def by_outcome(values: Array, weights: Array) -> Array:
            return np.bincount(outcomes, values * weights) / np.bincount(outcomes, weights)

        if len(each := by_outcome(exact, cases)) > 1:
            yield "pafs-summed", everywhere * each.sum()
            yield "groups-averaged", everywhere * each.mean()
            yield "groups-averaged", everywhere * each.sum() / np.count_nonzero(each)
        if len(each) < len(exact) and (people > 0).all():
            yield "population-weighted", by_outcome(exact, people)[outcomes]
            if inputs := self._inputs(self.row.exposure):
                shares, ratios, _ = inputs
                pooled = np.column_stack([by_outcome(level, people) for level in shares.T])
                yield "population-weighted", self._pick(LevelRisks.levin(pooled[outcomes], ratios).parts())
