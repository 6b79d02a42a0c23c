"""Levels beside a distribution, as abstainers and former drinkers stand beside those who drink.

    M = Σ p_i R_i + (1 − Σ p_i) ∫ R(x) f(x) dx

Shares and ratios are (..., 1 + levels). Their first place is for the people who follow the distribution.
"""

import math
from collections.abc import Sequence

import numpy as np

from pafreport.stats import Array
from pafreport.stats.intervals import Limits, log_se

# A level's ratio and the curve share their reference group. Where all groups are equally precise, that is half of
# each one's variance. Papers print nothing from which a better figure could be had.
_CORRELATION = 0.5


def mean_ratio(shares: Array, ratios: Array, of_curve: Array, removed: float = 0) -> Array:
    """M, once the share `removed` of everyone has lost the exposure. `of_curve` is the integral."""
    in_levels = (shares[..., 1:] * ratios[..., 1:]).sum(axis=-1)
    return removed + (1 - removed) * (in_levels + shares[..., 0] * of_curve)


def parts(shares: Array, ratios: Array, mean: Array) -> Array:
    """Each level's part of the PAF, p (R − 1)/M. `mean` is M, without the levels' axis."""
    return shares * (ratios - 1) / mean[..., None]


def ratio_draws(ratios: Array, limits: Sequence[Limits], own_scores: Array, curve_scores: Array | None) -> Array:
    """(draws, 1 + levels), log-normal. With the curve's scores they are correlated with it."""
    scores = own_scores
    if curve_scores is not None:
        scores = _CORRELATION * curve_scores[:, None] + math.sqrt(1 - _CORRELATION**2) * own_scores
    moves = scores * [log_se(*each) for each in limits]
    return ratios * np.exp(np.insert(moves, 0, 0, axis=1))
