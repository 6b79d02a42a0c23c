"""The bias of a fraction g that is curved in shares from a small sample, and that of its draws.

With shares p from n people, g(p) is off by about ½ g″ Var(p). Draws around p are off by as much again. Over many groups
these biases add up while the errors average out. Both are found from one person more or less at each level:

    jackknife  (n − 1) × [Σ_j p_j g(p without a person of level j) − g(p)]
    draws      (n + 1) × [Σ_j p_j g(p with one more person of level j) − g(p)]
"""

from dataclasses import dataclass

import numpy as np

from pafreport.stats import Array
from pafreport.stats.quoted import drawn_people

# The columns of `centres`: the estimate, the estimate less its bias, and the mean of its draws.
ESTIMATE, CORRECTED, DRAWN = range(3)

# A smaller step in a share would leave only rounding error in a second difference.
_SMALLEST_STEP = 1e-5


@dataclass(frozen=True)
class Probes:
    """The shares at which to evaluate a fraction, and the weights that turn those values into its centres."""

    # (cells, probes, levels)
    shares: Array
    # (cells, probes, 3)
    weights: Array

    @classmethod
    def of(cls, shares: Array, sizes: Array) -> "Probes":
        """From `shares` (cells, levels) and `sizes` (cells,), which are infinite where the shares are fixed."""
        sampled = np.isfinite(sizes)[:, None]
        size = np.where(sampled, sizes[:, None], 1)
        fewer, fewer_weights = _one_fewer(shares, size)

        people = drawn_people(shares, size)
        drawn_size = people.sum(axis=1, keepdims=True)
        drawn = people / drawn_size
        more = _towards_each_level(drawn, 1 / (drawn_size + 1))
        more_weights = (drawn_size + 1) * drawn

        levels = shares.shape[1]
        weights = np.zeros((len(shares), 2 * (1 + levels), 3))
        weights[:, 0] = 1
        weights[:, 0, CORRECTED] += fewer_weights.sum(axis=1)
        weights[:, 1 : 1 + levels, CORRECTED] = -fewer_weights
        weights[:, 0, DRAWN] = 0
        weights[:, 1 + levels, DRAWN] = 1 - more_weights.sum(axis=1)
        weights[:, 2 + levels :, DRAWN] = more_weights
        only_the_estimate = np.eye(weights.shape[1])[0, :, None]
        probes = np.concatenate([shares[:, None], fewer, drawn[:, None], more], axis=1)
        return cls(probes, np.where(sampled[..., None], weights, only_the_estimate))

    def take(self, rows: Array) -> "Probes":
        return Probes(levels_first(self.shares, rows), self.weights[rows])

    def centres(self, values: Array) -> Array:
        """(cells, 3) from a fraction's `values` (cells, probes)."""
        return np.einsum("ij,ijk->ik", values, self.weights)


def levels_first(values: Array, rows: Array) -> Array:
    """`values[rows]`, with the levels first in memory though last in the view, so that sums over them are quick."""
    return np.moveaxis(np.moveaxis(values, -1, 0).take(rows, axis=1), 0, -1)


def _towards_each_level(shares: Array, steps: Array) -> Array:
    """(cells, levels, levels): p + h (e_j − p) for each level j. `steps` holds h, as (cells, 1) or (cells, levels)."""
    directions = np.eye(shares.shape[1]) - shares[:, None]
    return shares[:, None] + steps[..., None] * directions


def _one_fewer(shares: Array, size: Array) -> tuple[Array, Array]:
    """The jackknife's shares and weights. Where a level holds less than one person, a part of one is left out."""
    others = np.maximum(size - 1, 1)
    present = shares > 0
    rarest = np.where(present, shares, 1).min(axis=1, keepdims=True)
    until_empty = rarest / np.maximum(1 - rarest, _SMALLEST_STEP)
    step = np.maximum(np.minimum(1 / others, until_empty), _SMALLEST_STEP)
    return _towards_each_level(shares, -step * present), shares / (step**2 * others)
