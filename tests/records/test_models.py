"""Expected values come from statsmodels' fits, with the fractions worked out here, and from the jackknife."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy.special import expit
from statsmodels.discrete.conditional_models import ConditionalLogit

from pafreport.stats.records.causes import Cause, Events
from pafreport.stats.records.design import Basis, Design
from pafreport.stats.records.incidence import Incidence
from pafreport.stats.records.models import Sample
from pafreport.stats.records.risk_sets import Spells
from tests.studies import analyze, rules

approx = pytest.approx


def matrix(people, x=None, intercept=True):
    columns = np.column_stack(
        [np.ones(len(people["z"])), people["x"] if x is None else 0 * people["z"] + x, people["z"]]
    )
    return columns if intercept else columns[:, 1:]


def standardized(people, weight, family=None, size=1):
    offset = np.log(size) if np.ndim(size) else None
    model = sm.GLM(
        people["y"], matrix(people), family or sm.families.Binomial(), var_weights=weight, offset=offset
    ).fit()
    return 1 - (weight * size) @ model.model.family.link.inverse(matrix(people, 0) @ model.params) / (
        weight @ people["y"]
    )


def bruzzi(people, weight):
    slope = sm.GLM(people["y"], matrix(people), sm.families.Binomial(), var_weights=weight).fit().params[1]
    return 1 - np.average(np.exp(-slope * people["x"]), weights=weight * people["y"])


def jackknife_se(estimate, weight, units):
    """The infinitesimal jackknife: how the estimate responds to each unit's weight."""
    slopes = [(estimate(weight * (1 + 1e-4 * (units == unit))) - estimate(weight)) / 1e-4 for unit in np.unique(units)]
    return np.sqrt(np.sum(np.square(slopes)) * len(slopes) / (len(slopes) - 1))


@pytest.mark.parametrize(
    ("top", "keys", "peer"),
    [
        ({}, {}, standardized),
        ({}, {"model": "modified poisson"}, lambda p, w: standardized(p, w, sm.families.Poisson())),
        ({}, {"time": "t"}, lambda p, w: standardized(p, w, sm.families.Poisson(), p["t"])),
        ({"design": "case-control"}, {}, bruzzi),
    ],
)
def test_weighted_and_clustered_estimates_and_errors(people, fit, top, keys, peer):
    weight, cluster = 1.0 + np.arange(400) % 3, np.arange(400) // 20
    paf = fit(people | {"k": weight, "c": cluster}, top, weight="k", cluster="c", **keys).select("paf", exposure="x")
    assert paf.value == approx(peer(people, weight), abs=1e-7)
    assert paf.se == approx(jackknife_se(lambda changed: peer(people, changed), weight, cluster), rel=0.01)


def test_the_odds_ratio_and_its_interval(people, fit):
    peer = sm.Logit(people["y"], matrix(people)).fit(disp=0)
    analysis = fit(people)
    ratio = analysis.select("odds_ratio", exposure="x")
    assert (ratio.value, ratio.lower, ratio.upper) == approx(np.exp([peer.params[1], *peer.conf_int()[1]]))
    assert not {"common-outcome", "outcome-risk-unknown", "unadjusted-estimate"} & set(rules(analysis))


def test_a_case_control_study_with_a_known_risk_is_reweighted(people, fit):
    weight = np.where(people["y"], 0.05 / people["y"].sum(), 0.95 / (1 - people["y"]).sum())
    paf = fit(people, {"design": "case-control", "outcome": {"name": "D", "risk": 0.05}}).select("paf", exposure="x")
    assert (paf.method, paf.value) == ("standardization", approx(standardized(people, 400 * weight), abs=1e-7))


def test_matched_sets_of_any_size(people, fit):
    sets = np.repeat(np.arange(80), [3, 5, 7, 5] * 20)
    usable = np.isin(sets, [s for s in range(80) if 0 < people["y"][sets == s].mean() < 1])
    peer = ConditionalLogit(people["y"][usable], matrix(people, intercept=False)[usable], groups=sets[usable]).fit(
        method="newton"
    )
    analysis = fit(people | {"s": sets}, {"design": "matched-case-control"}, matched_set="s")
    ratio = analysis.select("odds_ratio", exposure="x")
    assert (ratio.value, ratio.se / ratio.value) == approx((np.exp(peer.params[0]), peer.bse[0]), rel=1e-4)
    exposed_cases = people["x"][usable & (people["y"] == 1)].mean()
    assert analysis.select("paf", exposure="x").value == approx(exposed_cases * (1 - np.exp(-peer.params[0])), abs=1e-5)


def test_a_matching_variable_may_modify_the_effect(people, fit):
    sets = np.arange(400) // 5
    usable, x, y = (
        np.isin(sets, [s for s in range(80) if 0 < people["y"][sets == s].mean() < 1]),
        people["x"],
        people["y"],
    )
    columns = np.column_stack([x, x * (sets % 2)])[usable]
    slopes = ConditionalLogit(y[usable], columns, groups=sets[usable]).fit(method="newton").params
    top = {"design": "matched-case-control", "adjust_for": ["sex"]}
    analysis = fit(people | {"s": sets, "sex": sets % 2}, top, matched_set="s", interactions="x*sex")
    expected = 1 - np.exp(-columns @ slopes)[y[usable] == 1].mean()
    assert analysis.select("paf", exposure="x").value == approx(expected, abs=1e-5)


def test_a_product_of_three_saturates_the_model(people, fit):
    x, y, stratum = people["x"], people["y"], 2 * people["w"] + (people["z"] > 0)
    expected = 1 - sum((stratum == s).sum() * y[(stratum == s) & (x == 0)].mean() for s in range(4)) / y.sum()
    analysis = fit(people | {"z": stratum % 2}, {"adjust_for": ["w", "z"]}, interactions="x*w*z")
    assert analysis.select("paf", exposure="x").value == approx(expected)


def cumulative_incidence(people, x, until, causes):
    """Event time by event time, from statsmodels' coefficients and Breslow's hazards."""
    times, hazards = np.unique(people["t"][people["t"] <= until]), []
    for cause in causes:
        event = people["status"] == cause
        slopes = sm.PHReg(people["t"], matrix(people, intercept=False), status=event, ties="breslow").fit().params
        risk = np.exp(matrix(people, intercept=False) @ slopes)
        baseline = [event[people["t"] == time].sum() / risk[people["t"] >= time].sum() for time in times]
        hazards.append(np.outer(np.exp(matrix(people, x, False) @ slopes), baseline))
    total = sum(hazards) + 1e-300
    return (np.exp(total - total.cumsum(axis=1)) * -np.expm1(-total) * hazards[0] / total).sum()


@pytest.mark.parametrize(
    ("keys", "causes"), [({"outcome": "died"}, [1]), ({"outcome": "status", "competing": 2}, [1, 2])]
)
def test_time_to_event(people, fit, keys, causes):
    analysis = fit(people, time="t", at=[5, 20], **keys)
    for until in (5, 20):
        expected = 1 - cumulative_incidence(people, 0, until, causes) / cumulative_incidence(
            people, None, until, causes
        )
        assert analysis.select("paf", exposure="x", time=until).value == approx(expected, abs=1e-6)
    assert ("competing-risks" in rules(analysis)) == (len(causes) == 1)


def test_the_error_with_a_competing_event_is_the_jackknife(people, fit):
    cluster, x = np.arange(400) // 20, people["x"][:, None].astype(float)
    sample = Sample(Design.of([Basis(2), Basis()], [(0,), (1,)]), x, 0 * x, [people["z"]], np.arange(400), None)

    def estimate(weight):
        each = (Events(Spells(people["t"]), people["status"] == cause, efron=False) for cause in (1, 2))
        causes = [Cause(sample, matrix(people, intercept=False), events, weight, None) for events in each]
        return 1 - Incidence(sample, causes, weight, 20).expected(sample.cell, 0 * x).sum()

    paf = fit(people | {"c": cluster}, outcome="status", competing=2, time="t", at=20, cluster="c").select(
        "paf", exposure="x", time=20
    )
    assert paf.se == approx(jackknife_se(estimate, np.ones(400), cluster), rel=1e-3)


def test_a_saturated_model_equals_the_table_of_counts(people, fit):
    scenarios = {"none": {"x": {"reduce": "100%"}, "w": {"cap": 0}}, "target": {"x": {"prevalence": "15%"}}}
    top = {"exposures": {"x": {}, "w": {}}, "adjust_for": [], "scenarios": scenarios}
    cells = [(x, w, (people["x"] == x) & (people["w"] == w)) for x in (0, 1) for w in (0, 1)]
    table = analyze(
        counts=[{"x": x, "w": w, "cases": people["y"][rows].sum(), "total": rows.sum()} for x, w, rows in cells], **top
    )
    records = fit(people, top, interactions=["x*w"])
    for quantity, where in [
        ("joint_paf", {}),
        ("average_paf", {"exposure": "w"}),
        ("sequential_paf", {"exposure": "x", "after": ["w"]}),
        ("impact_fraction", {"scenario": "target"}),
    ]:
        ours, theirs = records.select(quantity, **where), table.select(quantity, **where)
        assert (ours.value, ours.se) == approx((theirs.value, theirs.se * (400 / 399) ** 0.5), rel=1e-4)
    assert records.select("impact_fraction", scenario="none").value == approx(records.select("joint_paf").value)


@pytest.mark.parametrize("knots", [None, 3])
def test_a_continuous_exposure(people, fit, knots):
    first, middle, last = np.quantile(people["z"], [0.1, 0.5, 0.9])

    def columns(z):
        cubes = [np.maximum(z - knot, 0) ** 3 for knot in (first, middle, last)]
        bend = cubes[0] - (cubes[1] * (last - first) - cubes[2] * (middle - first)) / (last - middle)
        return np.column_stack([np.ones(400), z, *([bend] if knots else [])])

    slopes = sm.Logit(people["y"], columns(people["z"])).fit(disp=0).params
    exposure = {"continuous": True, "threshold": -0.5, "spline": knots}
    analysis = fit(people, {"exposures": {"z": exposure}, "adjust_for": [], "scenarios": {"s": {"z": {"shift": -1}}}})
    for row, values in (
        (analysis.select("paf", exposure="z"), np.minimum(people["z"], -0.5)),
        (analysis.select("impact_fraction", scenario="s"), people["z"] - 1),
    ):
        assert row.value == approx(1 - expit(columns(values) @ slopes).sum() / people["y"].sum())


def test_levels_add_up_and_row_order_does_not_matter(people, fit):
    columns = people | {"x": np.array(["none", "low", "high"])[people["x"] * (1 + people["w"])]}
    top = {"exposures": {"x": {"reference": "none"}}}
    analysis, backwards = fit(columns, top), fit({name: values[::-1] for name, values in columns.items()}, top)
    parts = [analysis.select("paf", exposure="x", level=level).value for level in ("low", "high")]
    assert sum(parts) == approx(backwards.select("paf", exposure="x").value)


def test_a_crude_ratio_is_drawn_as_crude_where_an_interaction_leaves_no_other(fit, people):
    page = fit(people, {"exposures": {"x": {}, "w": {}}}, interactions=["x*z"])._repr_html_()
    assert "x, crude" in page
