"""Separation that no empty cell explains: the coefficients run off along one direction d.

A row x then has the *height* x·d, which in the limit outweighs all its finite terms.

    Logistic, Poisson   Rows above or below zero have an infinite log odds or log rate. Only those at zero are fitted.
    Matched sets, Cox   A case is compared only with those of its own height, so each *tier* of equal heights is a set
                        or a stratum of its own. An event's hazard is zero for lower tiers, and infinite for higher.
"""

from dataclasses import dataclass

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.recession import NOTHING

# Stands for infinity on the log scale. It must outweigh the finite terms, also while a fit is still running off.
FAR = 200


@dataclass(frozen=True)
class Drift:
    """`direction` has a weight for each of the model's parameters. Without any, every height is zero."""

    direction: Array

    def __bool__(self) -> bool:
        return bool(len(self.direction))

    def heights(self, matrix: Array) -> Array:
        """Of each row."""
        return matrix[:, : len(self.direction)] @ self.direction

    def offset(self, matrix: Array, against: Array | float = 0) -> Array | float:
        """What the limit adds to each row's linear predictor, when it is compared with the heights `against`."""
        if not self:
            return 0
        above = self.heights(matrix) - against
        return FAR * np.sign(above) * (np.abs(above) > NOTHING)


NO_DRIFT = Drift(np.zeros(0))


@dataclass(frozen=True)
class Tiers:
    """Sets, or a baseline hazard's strata, split by height. The parts that hold a case are numbered from 0."""

    drift: Drift
    # Those of the cases, rising.
    heights: Array
    # Of the parts that hold a case, rising.
    keys: Indices

    @classmethod
    def of_cases(cls, drift: Drift, strata: Indices, matrix: Array) -> "Tiers":
        """From the cases' strata and their rows."""
        heights = np.unique(drift.heights(matrix))
        heights = heights[np.diff(heights, prepend=-np.inf) > 2 * NOTHING]
        unnumbered = cls(drift, heights, np.zeros(0, np.intp))
        return cls(drift, heights, np.unique(unnumbered._keys(strata, matrix)))

    def tier(self, matrix: Array) -> Indices:
        """Rises with the height: odd at a case's height, and even between two of them."""
        own = self.drift.heights(matrix)
        return np.searchsorted(self.heights, own - NOTHING) + np.searchsorted(self.heights, own + NOTHING)

    def _keys(self, strata: Indices, matrix: Array) -> Indices:
        return strata * (2 * len(self.heights) + 1) + self.tier(matrix)

    def part(self, strata: Indices, matrix: Array) -> Indices:
        """Of each row. All those without a case beside them share the last number."""
        keys = self._keys(strata, matrix)
        return np.where(np.isin(keys, self.keys), np.searchsorted(self.keys, keys), len(self.keys))
