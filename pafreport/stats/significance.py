"""Tests and intervals for means and proportions. scipy is imported only where needed, as it is slow to load."""

import math
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array
from pafreport.stats.intervals import Measured, t_value, wald, z_value

# The customary size above which the normal distribution stands in for Student's t.
LARGE_SAMPLE = 30


class Moments(NamedTuple):
    """A group's size, and the mean and standard deviation of its values."""

    n: float
    mean: float
    sd: float

    @property
    def variance(self) -> float:
        """The variance of the mean."""
        return self.sd**2 / self.n


class MeanTest(NamedTuple):
    """A two-sided test of the difference between two means."""

    statistic: float
    # None for the Z test.
    freedom: float | None
    p: float
    difference: Measured


def chi_square_p(statistic: float, freedom: int) -> float:
    """The upper tail of χ², by its finite series for whole degrees of freedom. With h = statistic/2:

    even  Σ h^j e^(−h)/Γ(j + 1) over j = 0, 1, … below freedom/2
    odd   the same over j = ½, 1½, …, plus erfc(√h)
    """
    if statistic <= 0:
        return 1.0
    half = statistic / 2
    odd = freedom % 2
    powers = [index + odd / 2 for index in range(freedom // 2)]
    log_terms = [power * math.log(half) - half - math.lgamma(power + 1) for power in powers]
    tail = sum(map(math.exp, log_terms))
    if odd:
        tail += math.erfc(math.sqrt(half))
    return min(1.0, tail)


def _z_interval(value: float, se: float, level: float) -> Measured:
    return wald(value, se, "linear", z_value(level), "wald")


def _t_interval(value: float, se: float, freedom: float, level: float) -> Measured:
    return wald(value, se, "linear", t_value(level, freedom), "t")


def mean_interval(sample: Moments, level: float) -> Measured:
    """mean ± z × sd/√n. In a small sample, Student's t on n − 1 degrees of freedom takes the place of z."""
    se = math.sqrt(sample.variance)
    if sample.n > LARGE_SAMPLE:
        return _z_interval(sample.mean, se, level)
    return _t_interval(sample.mean, se, sample.n - 1, level)


def compare_means(first: Moments, second: Moments, level: float) -> MeanTest:
    """First minus second: the Z test, or Welch's t where a group is small.

    With v = sd²/n, the statistic is (mean₁ − mean₂)/√(v₁ + v₂). Welch's degrees of freedom are
    (v₁ + v₂)²/(v₁²/(n₁ − 1) + v₂²/(n₂ − 1)).
    """
    difference = first.mean - second.mean
    se = math.sqrt(first.variance + second.variance)
    statistic = difference / se
    if min(first.n, second.n) > LARGE_SAMPLE:
        p = math.erfc(abs(statistic) / math.sqrt(2))
        return MeanTest(statistic, None, p, _z_interval(difference, se, level))
    from scipy import special

    freedom = se**4 / sum(sample.variance**2 / (sample.n - 1) for sample in (first, second))
    p = float(2 * special.stdtr(freedom, -abs(statistic)))
    return MeanTest(statistic, freedom, p, _t_interval(difference, se, freedom, level))


def expected_counts(cases: Array, totals: Array) -> Array:
    """(2, groups): cases and non-cases if every group had the same proportion."""
    share = cases.sum() / totals.sum()
    return np.outer([share, 1 - share], totals)


def pearson(cases: Array, totals: Array) -> float:
    """Pearson's χ² = Σ (observed − expected)²/expected, without continuity correction."""
    observed = np.array([cases, totals - cases])
    expected = expected_counts(cases, totals)
    return float(((observed - expected) ** 2 / expected).sum())
