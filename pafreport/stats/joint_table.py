"""A table of counts as a model: a cell that loses an exposure takes the risk of the cell it then matches."""

import math
from collections.abc import Iterable

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.counterfactual import Terms
from pafreport.stats.counts import Counts

MISSING = -1


class TableModel:
    """`observed` holds level codes with 0 for the reference; `strata` numbers the combinations of confounders."""

    def __init__(self, observed: Array, strata: Indices, counts: Counts) -> None:
        self.observed, self.strata, self.counts = observed, strata, counts
        self.removed = np.zeros_like(observed)
        self.people = counts.base
        # A case-control row can hold cases and no controls.
        self.occupied = (counts.base > 0) | (counts.cases > 0)
        sizes = [int(size) + 1 for size in observed.max(axis=0)]
        self._patterns = math.prod(sizes)
        # Python's integers take over where the keys would overflow.
        kind = np.int64 if self._patterns * (int(strata.max()) + 1) < 2**62 else object
        self._radix = np.array([math.prod(sizes[:index]) for index in range(len(sizes))], dtype=kind)
        keys = self._keys(np.arange(len(observed)), observed)
        self._order = np.argsort(keys)
        self._sorted = keys[self._order]

    def _keys(self, cell: Indices, exposures: Array) -> Array:
        kind = self._radix.dtype
        return exposures.astype(kind) @ self._radix + self.strata[cell].astype(kind) * self._patterns

    def row_at(self, cell: Indices, exposures: Array) -> Indices:
        """The row with these exposures in each cell's stratum, or `MISSING` if there is none with anyone in it."""
        keys = self._keys(cell, exposures)
        place = np.minimum(np.searchsorted(self._sorted, keys), len(self._sorted) - 1)
        row = self._order[place]
        return np.where((self._sorted[place] == keys) & ((self.people[row] > 0) | (row == cell)), row, MISSING)

    def reference_rows(self, exposures: list[int]) -> Indices:
        """For every row, the row that it matches once these exposures are removed."""
        without = self.observed.copy()
        without[:, exposures] = 0
        return self.row_at(np.arange(len(without)), without)

    def _lookup(self, cell: Indices, exposures: Array) -> tuple[Indices, Array, Array]:
        """The matching row, the cell's size relative to it, and that row's cases per unit of base."""
        row = self.row_at(cell, exposures)
        base = np.where(self.people[row] > 0, self.people[row], 1)
        relative = np.where(row == cell, 1, self.people[cell] / base)
        relative[(row == MISSING) & self.occupied[cell]] = np.nan
        return row, relative, np.where((row == cell) | (row == MISSING), 0, self.counts.cases[row] / base)

    def expected(self, cell: Indices, exposures: Array) -> Array:
        row, relative, _ = self._lookup(cell, exposures)
        return relative * self.counts.cases[row] / self.counts.cases.sum()

    def fractions(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> tuple[Array, Array]:
        cases, all_cases = self.counts.cases, self.counts.cases.sum()
        by_cases, by_base = np.zeros((2, len(cases) * count))
        for part in terms:
            row, relative, rate = self._lookup(part.cell, part.exposures)
            term, quantity = np.nonzero(part.weights)
            weight, target = part.weights[term, quantity] / all_cases, np.maximum(row[term], 0) * count + quantity
            np.add.at(by_cases, target, weight * relative[term])
            np.add.at(by_base, target, -weight * relative[term] * rate[term])
            np.add.at(by_base, part.cell[term] * count + quantity, weight * rate[term])
        by_cases, by_base = by_cases.reshape(-1, count), by_base.reshape(-1, count)
        values = cases @ by_cases
        if drift is not None:
            by_base += drift / self.people.sum()
        return values, np.sqrt(
            self._variances(np.arange(len(cases)), by_cases - values / all_cases, by_base).sum(axis=0)
        )

    def _variances(self, rows: Indices, by_cases: Array, by_base: Array) -> Array:
        """What each row adds to a variance, from the slopes on its cases and its base, (rows, quantities)."""
        basis, cases, others = self.counts.basis, self.counts.cases[rows, None], self.counts.others[rows, None]
        own = cases * (by_cases + by_base if basis == "risk" else by_cases) ** 2
        return own if basis == "rate" else own + others * by_base**2

    def excess_by_group(self, group: Indices, exposures: list[int]) -> tuple[Array, Array]:
        """Each group's part of the PAF of removing `exposures`, with its standard error. Group 0 is the unexposed.

        No two rows of a group may share a reference row, which holds for levels and for patterns. That gives the
        variances in one pass, where `fractions` would need rows × groups.
        """
        rows = np.flatnonzero(group)
        without = self.observed[rows].copy()
        without[:, exposures] = 0
        reference, relative, rate = self._lookup(rows, without)
        cases, all_cases, size = self.counts.cases, self.counts.cases.sum(), int(group.max()) + 1
        values = np.bincount(group[rows], cases[rows] - relative * cases[reference], size) / all_cases
        value = values[group[rows]]
        own = self._variances(rows, (1 - value)[:, None], -rate[:, None])
        shared = self._variances(reference, (-relative - value)[:, None], (relative * rate)[:, None])
        changed = (own + shared)[:, 0] - value**2 * (cases[rows] + cases[reference])
        variances = np.bincount(group[rows], changed, size) + values**2 * all_cases
        return values, np.sqrt(np.maximum(variances, 0)) / all_cases
