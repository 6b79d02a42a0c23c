"""The comparisons that a likelihood rewards.

A *gain* is a difference g between two rows of the model's matrix. The likelihood never falls along a direction d of the
coefficients exactly if g·d ≥ 0 for every gain.

    Logistic               a case's row; a non-case's row with its sign changed
    Poisson                a case's row; every row with its sign changed
    Conditional logistic   a case's row, less that of a control in its set
    Cox                    a case's row, less that of anybody at risk at its event
"""

from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.risk_sets import RiskSets

# In place of a row's number: a row of zeros.
ZEROS = -1
# Numbers held at once, to bound the memory.
_CHUNK_VALUES = 2_000_000


class Gains(NamedTuple):
    """Each is the row numbered `upper` less the row numbered `lower`."""

    upper: Indices
    lower: Indices

    @classmethod
    def of_cells(cls, has_case: Array, may_not_rise: Array) -> "Gains":
        """For a logistic or a Poisson model."""
        cases = np.flatnonzero(has_case)
        others = np.flatnonzero(may_not_rise)
        upper = np.concatenate([cases, np.full(len(others), ZEROS)])
        return cls(upper, np.concatenate([np.full(len(cases), ZEROS), others]))

    @classmethod
    def in_sets(cls, sets: Indices, is_case: Array, cell: Indices) -> "Gains":
        """For matched sets. Each person's row is that of their `cell`."""
        cases = np.unique(np.column_stack([sets, cell])[is_case], axis=0)
        controls = np.unique(np.column_stack([sets, cell])[~is_case], axis=0)
        case, control = pairs_within(cases[:, 0], controls[:, 0])
        return cls._between(cases[case, 1], controls[control, 1])

    @classmethod
    def at_risk(cls, sets: RiskSets, cell: Indices) -> "Gains":
        """For a Cox model, without those that are sums of others."""
        case, other = sets.comparisons()
        return cls._between(cell[case], cell[other])

    @classmethod
    def _between(cls, upper: Indices, lower: Indices) -> "Gains":
        """Each pair once."""
        count = int(lower.max(initial=0)) + 1
        return cls(*np.divmod(np.unique(upper * count + lower), count))

    def among(self, kept: Array | slice) -> "Gains":
        """Some of them."""
        return Gains(self.upper[kept], self.lower[kept])

    def rows(self, matrix: Array) -> Array:
        """(gains, columns)."""
        upper = matrix[self.upper] * (self.upper != ZEROS)[:, None]
        return upper - matrix[self.lower] * (self.lower != ZEROS)[:, None]

    def products(self, matrix: Array) -> Array:
        """Σ g g′."""
        width = matrix.shape[1]
        step = 1 + _CHUNK_VALUES // width
        total = np.zeros((width, width))
        for start in range(0, len(self.upper), step):
            rows = self.among(slice(start, start + step)).rows(matrix)
            total += rows.T @ rows
        return total


def pairs_within(first: Indices, second: Indices) -> tuple[Indices, Indices]:
    """Every place in `first` with every place in `second` that holds the same number."""
    order = np.argsort(second, kind="stable")
    starts = np.searchsorted(second[order], first)
    counts = np.searchsorted(second[order], first, side="right") - starts
    own = np.repeat(np.arange(len(first)), counts)
    nth = np.arange(len(own)) - (np.cumsum(counts) - counts)[own]
    return own, order[starts[own] + nth]
