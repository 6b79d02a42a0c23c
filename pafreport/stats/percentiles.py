"""Percentile limits and standard errors of simulated figures, for one figure or for very many at once."""

import numpy as np

from pafreport.stats import Array


def limits_and_errors(values: Array, draws: Array, level: float) -> tuple[Array, Array, Array]:
    """The lower limits, upper limits and standard errors of `values` (rows,), from `draws` (rows, draws).

    The limits leave equal shares of the draws on both sides. All three are NaN where a draw is not finite.
    It overwrites `draws`.
    """
    with np.errstate(all="ignore"):
        means = draws.mean(axis=1)
        # An estimate on the boundary, such as a PAF of 100%, is its own limit.
        lower = np.minimum(values, _quantile(draws, (1 - level) / 2))
        upper = np.maximum(values, _quantile(draws, (1 + level) / 2))
        draws -= means[:, None]
        sum_of_squares = np.einsum("ij,ij->i", draws, draws)
        errors = np.sqrt(sum_of_squares / (draws.shape[1] - 1))
    not_finite = ~np.isfinite(means)
    lower[not_finite] = np.nan
    upper[not_finite] = np.nan
    return lower, upper, errors


def _quantile(draws: Array, probability: float) -> Array:
    """Of each row, what `np.quantile` gives, to the last bit and several times as fast. It reorders the rows' draws."""
    position, weight = divmod(probability * (draws.shape[1] - 1), 1)
    rank = int(position)
    # Partitioning finds one order statistic. Its neighbour is the extreme of the shorter side.
    if probability < 0.5:
        draws.partition(rank + 1)
        below = draws[:, : rank + 1].max(axis=1)
        above = draws[:, rank + 1]
    else:
        draws.partition(rank)
        below = draws[:, rank]
        above = draws[:, rank + 1 :].min(axis=1)
    if weight < 0.5:
        return below + (above - below) * weight
    return above - (above - below) * (1 - weight)
