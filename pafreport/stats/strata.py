"""Ratios pooled over strata, and whether pooling is fair."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.counts import Counts
from pafreport.stats.significance import chi_square_p


class Pooled(NamedTuple):
    numerator: float
    denominator: float
    log_variance: float

    @property
    def ratio(self) -> float:
        return self.numerator / self.denominator

    @property
    def exists(self) -> bool:
        return self.numerator > 0 and self.denominator > 0


def mantel_haenszel(counts: Counts, exposed: Indices, reference: Indices) -> Pooled:
    """The common ratio over pairs of rows, with a variance that also holds in sparse strata.

    That is Robins, Breslow and Greenland's for odds, and Greenland and Robins's for risks and rates.
    """
    a, c, base1, base0 = counts.cases[exposed], counts.cases[reference], counts.base[exposed], counts.base[reference]
    size = base1 + base0 + (a + c if counts.basis == "odds" else 0)
    size = np.where(size > 0, size, 1)
    above, below = a * base0 / size, c * base1 / size
    top, bottom = float(above.sum()), float(below.sum())
    if not (top and bottom):
        return Pooled(top, bottom, math.nan)
    if counts.basis == "odds":
        agree = (a + base0) / size
        terms = (agree / top + (1 - agree) / bottom) * (above / top + below / bottom) / 2
    else:
        both = a * c / size if counts.basis == "risk" else 0
        terms = ((a + c) * base1 * base0 / size**2 - both) / (top * bottom)
    return Pooled(top, bottom, max(float(terms.sum()), 0))


def risk_coupling(counts: Counts, comparisons: Sequence[tuple[Indices, Indices]]) -> Array:
    """Per level, the covariance of its case count with its pooled log risk: 1 − risk in one stratum.

    `comparisons` holds each exposed level's rows and their reference rows. The risk is taken from the other row of
    each pair, since a row's own would be 100% wherever it holds one person who is a case.
    """
    pooled = [mantel_haenszel(counts, *rows) for rows in comparisons]
    both = np.array(
        [
            (counts.cases[rows] * counts.cases[other] / np.maximum(counts.base[rows] + counts.base[other], 1)).sum()
            for rows, other in comparisons
        ]
    )
    reference_risk = both.sum() / sum(ratio.numerator for ratio in pooled)
    return 1 - np.array([reference_risk, *(both / [ratio.denominator for ratio in pooled])])


def homogeneity(counts: Counts, stratum: Indices, level: Indices) -> tuple[float, int, float] | None:
    """Woolf's test that the ratios are the same in every stratum: statistic, degrees of freedom and p.

    It is the weighted residual of log risk (odds, rate) on stratum and level. Rows with an empty cell are left out.
    """
    usable = np.flatnonzero((counts.cases > 0) & (counts.others > 0))
    if not len(usable):
        return None
    logs, weights = np.log(counts.cases[usable] / counts.base[usable]), 1 / counts.log_variances()[usable]
    stratum = np.unique(stratum[usable], return_inverse=True)[1]
    columns = np.column_stack([logs, level[usable, None] == np.arange(1, level.max() + 1)])
    means = np.column_stack([np.bincount(stratum, weights * column) for column in columns.T])
    centred: Array = (columns - (means / np.bincount(stratum, weights)[:, None])[stratum]) * np.sqrt(weights)[:, None]
    centred[np.abs(centred) < 1e-10] = 0
    slopes, _, rank, _ = np.linalg.lstsq(centred[:, 1:], centred[:, 0], rcond=1e-10)
    freedom = len(usable) - int(stratum.max()) - 1 - int(rank)
    statistic = float(((centred[:, 0] - centred[:, 1:] @ slopes) ** 2).sum())
    return (statistic, freedom, chi_square_p(statistic, freedom)) if freedom > 0 else None
