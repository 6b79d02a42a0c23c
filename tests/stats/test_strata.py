import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable

from pafreport.stats import strata
from pafreport.stats.counts import Counts

# By stratum: exposed cases and non-cases, then the unexposed.
TABLES = np.array([[[30, 70], [20, 180]], [[45, 25], [30, 60]], [[4, 9], [2, 40]]], dtype=float)
EXPOSED, REFERENCE = np.array([0, 2, 4]), np.array([1, 3, 5])
CASES, OTHERS = TABLES.reshape(-1, 2).T
PEER = StratifiedTable(list(TABLES))


def test_the_pooled_odds_ratio_and_its_variance():
    pooled = strata.mantel_haenszel(Counts(CASES, OTHERS, "odds"), EXPOSED, REFERENCE)
    assert (pooled.ratio, pooled.log_variance) == approx((PEER.oddsratio_pooled, PEER.logodds_pooled_se**2))


def test_the_pooled_risk_ratio_and_its_variance():
    """Greenland and Robins's variance, in its other usual form."""
    (a, b), (c, d) = TABLES.transpose(1, 2, 0)
    n = a + b + c + d
    variance = ((a * d * (a + b) + b * c * (c + d)) / n**2).sum() / (a * (c + d) / n).sum() / (c * (a + b) / n).sum()
    pooled = strata.mantel_haenszel(Counts(CASES, CASES + OTHERS, "risk"), EXPOSED, REFERENCE)
    assert (pooled.ratio, pooled.log_variance) == approx((PEER.riskratio_pooled, variance))


def test_rates_with_equal_times_pool_to_the_ratio_of_the_cases():
    pooled = strata.mantel_haenszel(Counts(CASES, np.full(6, 50.0), "rate"), EXPOSED, REFERENCE)
    assert (pooled.ratio, pooled.log_variance) == approx((79 / 52, 1 / 79 + 1 / 52))


@pytest.mark.parametrize("basis", ["odds", "risk", "rate"])
def test_homogeneity_is_the_weighted_residual_of_a_regression(basis):
    base = CASES + OTHERS if basis == "risk" else OTHERS
    variances = 1 / CASES + {"odds": 1, "risk": -1, "rate": 0}[basis] / base
    logs = np.log(CASES / base)
    fit = sm.WLS(logs[EXPOSED] - logs[REFERENCE], np.ones(3), 1 / (variances[EXPOSED] + variances[REFERENCE])).fit()
    found = strata.homogeneity(Counts(CASES, base, basis), np.repeat(np.arange(3), 2), np.tile([1, 0], 3))
    assert found == approx((fit.ssr, 2, stats.chi2.sf(fit.ssr, 2)))


def test_coupling_recovers_the_risks_from_strata_of_two_people():
    """All four outcomes of a pair, in the proportions that risks of 60% and 20% give."""
    cases = np.repeat([[1, 1], [1, 0], [0, 1], [0, 0]], [12, 48, 8, 32], axis=0).ravel().astype(float)
    rows = np.arange(0, 200, 2)
    assert strata.risk_coupling(Counts(cases, np.ones(200), "risk"), [(rows, rows + 1)]) == approx([0.8, 0.4])
