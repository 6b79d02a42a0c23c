import math

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats
from statsmodels.stats import proportion, rates

from pafreport.stats import counts, formulas, intervals
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import Settings
from pafreport.stats.quoted import population_share_covariance, ratio_draws

Z = stats.norm.ppf(0.975)


def miettinen_parts(case_shares, ratios):
    return case_shares * (1 - 1 / ratios)


@pytest.mark.parametrize(("cases", "people"), [(0, 12), (1, 29), (18, 204), (20, 20)])
def test_wilson_and_poisson_score_against_statsmodels(cases, people):
    wilson, score = intervals.wilson(cases, people, Z), intervals.poisson_score(cases, people, Z)
    assert (wilson.lower, wilson.upper) == approx(proportion.proportion_confint(cases, people, method="wilson"))
    assert (score.lower, score.upper) == approx(rates.confint_poisson(cases, people, method="score"))


def test_newcombe_against_statsmodels():
    found = intervals.difference(intervals.wilson(56, 70, Z), intervals.wilson(48, 80, Z))
    assert (found.lower, found.upper) == approx(proportion.confint_proportions_2indep(56, 70, 48, 80, "newcomb"))


@pytest.mark.parametrize("ratio", [0.5, 1.2, 4])
def test_greenland_is_the_printed_variance(ratio):
    a, c, variance = 84, 130, 0.09
    paf = a / (a + c) * (1 - 1 / ratio)
    printed = (paf / (1 - paf)) ** 2 * (variance / (ratio - 1) ** 2 + 2 / (a * (ratio - 1)) + c / (a * (a + c)))
    found = intervals.greenland_covariance(
        miettinen_parts, np.array([c, a]), np.array([1, ratio]), np.diag([0, variance])
    )
    assert found[1, 1] / (1 - paf) ** 2 == approx(printed)


@pytest.mark.parametrize("basis", ["risk", "odds"])
def test_sampled_shares_complete_the_variance_of_a_crude_table(basis):
    """With a crude ratio, Greenland's terms and the shares' must add up to the delta method on the four cells."""
    table = Counts(np.array([60.0, 90]), np.array([700.0, 300]), basis)

    def impact(people, cases, ratios):
        paf = formulas.total(miettinen_parts(formulas.normalized(cases), ratios))
        return paf * (1 - 0.1 / formulas.normalized(people)[..., 1:])

    def from_cells(cells):
        cases, base = table.from_cells(cells)
        return impact(base, cases, cases / base / (cases[0] / base[0]))[0]

    expected = table.cells @ optimize.approx_fprime(table.cells, from_cells, 1e-5) ** 2
    ratios, sign = np.array([1, 3.5]), -1 if basis == "risk" else 1
    [[greenland]] = intervals.greenland_covariance(
        lambda shares, ratios: impact(table.base, shares, ratios),
        table.cases,
        ratios,
        np.diag([0, (1 / table.cases + sign / table.base).sum()]),
        1 - table.cases / table.base if basis == "risk" else 1,
    )
    [[added]] = population_share_covariance(impact, table.cases, table.base, ratios, basis)
    assert greenland + added == approx(expected, rel=1e-5)


def test_an_empty_cell_gets_the_jeffreys_posterior():
    """A ratio of two gamma variables is an F variable."""
    table = Counts(np.array([12.0, 0]), np.array([100.0, 100]), "rate")
    [ratio] = counts.measure(counts.ratios, table, "log", Settings(draws=100_000))
    assert (ratio.value, ratio.lower, ratio.interval) == (0, 0, "jeffreys")
    assert ratio.upper == approx(stats.f.ppf(0.975, 1, 25) / 25, rel=0.03)


def test_ratio_draws_have_the_quoted_limits_and_the_loadings_correlation():
    quoted = [(1, 4, 0.95), (2, 4.5, 0.9)]
    draws = ratio_draws(np.array([2, 3]), quoted, Settings(draws=50_000), "x", "ab", np.array([0.8, 0.5]))
    assert np.quantile(draws[:, 0], [0.025, 0.975]) == approx([1, 4], rel=0.02)
    assert np.quantile(draws[:, 1], [0.05, 0.95]) == approx([2, 4.5], rel=0.02)
    assert np.corrcoef(np.log(draws.T))[0, 1] == approx(0.4, abs=0.02)


def test_percentiles_reach_an_estimate_on_the_boundary():
    found = intervals.percentiles(1, np.linspace(0, 1, 1001), 0.95)
    assert (found.lower, found.upper) == approx((0.025, 1))


def test_effective_size_matches_a_beta_distribution():
    size = intervals.effective_size(0.3, 0.27, 0.33)
    assert stats.beta(0.3 * size, 0.7 * size).std() == approx(0.03 / Z)


def test_the_e_value_solves_its_bounding_equation():
    strength = formulas.e_value(3.9)
    assert strength**2 / (2 * strength - 1) == approx(3.9)
    assert formulas.e_value(1 / 3.9) == approx(strength)


def test_a_hazard_ratio_converts_through_survival():
    assert formulas.risk_ratio_from_hazards(2, 0.3) == approx((1 - math.pow(0.7, 2)) / 0.3)
