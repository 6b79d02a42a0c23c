"""Tests and intervals for means and proportions. scipy is imported only where needed, as it is slow to load."""

import math
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array
from pafreport.stats.intervals import Measured, wald, z_value

LARGE_SAMPLE = 30


class Sample(NamedTuple):
    n: float
    mean: float
    sd: float

    @property
    def variance(self) -> float:
        """Of the mean."""
        return self.sd**2 / self.n


class MeanTest(NamedTuple):
    statistic: float
    # None for the Z test.
    freedom: float | None
    p: float
    difference: Measured


def chi_square_p(statistic: float, freedom: int) -> float:
    """The upper tail, by its finite series for whole degrees of freedom."""
    if statistic <= 0:
        return 1.0
    half, odd = statistic / 2, freedom % 2
    powers = (index + odd / 2 for index in range(freedom // 2))
    series = sum(math.exp(power * math.log(half) - half - math.lgamma(power + 1)) for power in powers)
    return min(1.0, series + (math.erfc(math.sqrt(half)) if odd else 0))


def _t_interval(value: float, se: float, freedom: float, level: float) -> Measured:
    from scipy import special

    return wald(value, se, "linear", float(special.stdtrit(freedom, (1 + level) / 2)), "t")


def mean_interval(sample: Sample, level: float) -> Measured:
    se = math.sqrt(sample.variance)
    if sample.n > LARGE_SAMPLE:
        return wald(sample.mean, se, "linear", z_value(level), "wald")
    return _t_interval(sample.mean, se, sample.n - 1, level)


def compare_means(first: Sample, second: Sample, level: float) -> MeanTest:
    """First minus second: the Z test, or Welch's t where a group is small."""
    difference, se = first.mean - second.mean, math.sqrt(first.variance + second.variance)
    statistic = difference / se
    if min(first.n, second.n) > LARGE_SAMPLE:
        p = math.erfc(abs(statistic) / math.sqrt(2))
        return MeanTest(statistic, None, p, wald(difference, se, "linear", z_value(level), "wald"))
    from scipy import special

    freedom = se**4 / sum(sample.variance**2 / (sample.n - 1) for sample in (first, second))
    p = float(2 * special.stdtr(freedom, -abs(statistic)))
    return MeanTest(statistic, freedom, p, _t_interval(difference, se, freedom, level))


def expected_counts(cases: Array, totals: Array) -> Array:
    """(2, groups): cases and non-cases if every group had the same proportion."""
    share = cases.sum() / totals.sum()
    return np.outer([share, 1 - share], totals)


def pearson(cases: Array, totals: Array) -> float:
    """Without continuity correction."""
    expected = expected_counts(cases, totals)
    return float(((np.array([cases, totals - cases]) - expected) ** 2 / expected).sum())
