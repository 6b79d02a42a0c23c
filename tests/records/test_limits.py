"""Fits without a finite maximum: a PAF exactly where the records determine one."""

import numpy as np
import pytest
from pytest import approx

import pafreport
from pafreport.review.corrected_fits import unsettled
from pafreport.stats.records.recession import Cone, widest_direction
from tests.records.suprema import MODELS, identified_paf, tiny_study
from tests.records.test_empty_cells import COX, from_counts, paf, said, whole_pafs
from tests.records.test_empty_cells import MODELS as KEYS
from tests.studies import figures, one, rules, table

# In these, hazards differ by so much that a difference of sums loses its digits, or a slope outruns an empty cell.
HARD = {"logistic": [208], "hazards": [272], "competing": [183, 196]}


@pytest.mark.parametrize("model", MODELS)
def test_a_tiny_study_lacks_its_paf_only_if_that_is_not_identified(fit, model):
    for seed in [*range(12), *HARD.get(model, ())]:
        rng = np.random.default_rng([seed, MODELS.index(model)])
        study = tiny_study(model, rng)
        try:
            found = whole_pafs(fit(study.columns, study.top, **study.keys)).get("x")
        except pafreport.SpecError:
            found = None
        if found is None:
            # Two points that disagree are a proof, and most are found among the first few.
            assert any(identified_paf(study, rng, points) is None for points in (4, 100)), seed
        else:
            assert found == approx(identified_paf(study, rng, points=3), abs=1e-4), seed


@pytest.mark.parametrize("model", KEYS)
def test_a_reference_without_cases_gives_every_case_to_the_exposure(people, fit, model):
    top, keys = KEYS[model]
    spared = {name: np.where(people[name] == 1, people["x"], people[name]) for name in ("y", "died", "status")}
    analysis = fit(people | spared, top, **keys)
    # One case more at the reference would lower the PAF by about 1/2.51 of the way to its lower limit.
    first = np.flatnonzero((people["x"] == 0) & (np.abs(people["z"]) < 0.3))[0]
    for outcome in spared.values():
        outcome[first] = 1
    people["t"][first] = 7
    with_a_case = paf(fit(people | spared, top, **keys)).value
    assert figures(paf(analysis)) == (1, approx(1 - 2.51 * (1 - with_a_case), abs=0.05), 1)
    assert "no case at “x: 0”" in said(analysis)
    assert "100%" in analysis._repr_html_()


def test_that_is_what_a_table_gives(fit):
    records = fit(from_counts({(0, "a"): (0, 40), (1, "a"): (12, 30)}), {"adjust_for": []})
    counted = one(levels=table(12, 30, 0, 40)).select("paf", exposure="x")
    assert paf(records).value == counted.value == 1
    # The Jeffreys limit of no cases in 40, spread over all 82 people.
    assert paf(records).lower == approx(1 - 2.512 / 40 * 82 / 12, abs=1e-3)
    assert paf(records).lower == approx(counted.lower, abs=0.1)


def test_an_empty_cell_widens_the_interval_by_the_cases_that_it_could_hold(fit):
    """A case among the 10 unexposed of g = b would stand for 5 among its 50 people."""
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30), (0, "b"): (0, 10), (1, "b"): (6, 34)})
    found = paf(fit(columns, {"adjust_for": ["g"]}, interactions="x*g"))
    x, in_a, y = np.array(columns["x"]), np.array(columns["g"]) == "a", np.array(columns["y"])
    left = 15 / 36
    influence = (in_a * (0.1 + (1 - x) * 1.5 * (y - 0.1)) - left * y) / 36
    could_hold = 2.512 / 1.96 * (5 - left) / 36
    assert found.se == approx(np.sqrt(200 / 199 * influence @ influence + could_hold**2), rel=1e-3)


def test_a_measurement_above_which_all_are_cases(people, fit):
    """Those people are cases with or without the exposure, and the others all have the value 0."""
    dose = np.maximum(people["z"] - 1, 0)
    whole = fit(people | {"z": dose, "y": people["y"] | (dose > 0)})
    rest = fit(top={"adjust_for": []}, where={"z": 0})
    assert whole.select("attributable_cases", exposure="x").value == approx(
        rest.select("attributable_cases", exposure="x").value
    )
    assert "values of z tell without exception" in said(whole)


def test_a_measurement_that_leaves_a_gap_is_named(fit):
    """Unexposed, the case at 4 could lie on either side of a threshold between 3 and 5."""
    columns = {"x": [0, 0, 0, 0, 1, 1, 1, 1], "z": [1, 3, 5, 6, 1, 2, 4, 6], "y": [0, 0, 1, 1, 0, 0, 1, 1]}
    analysis = fit(columns)
    assert (whole_pafs(analysis), "and z tell" in said(analysis)) == ({}, True)


def test_a_column_that_gives_the_outcome_away_is_named_alone(people, fit):
    leak = people["y"] + np.random.default_rng(1).random(400).round(4)
    analysis = fit(people | {"leak": leak}, {"adjust_for": ["z", "w", "leak"]})
    assert "the values of leak tell" in said(analysis)


@pytest.fixture
def early(people):
    """The five people at g = a have the outcome before anybody else's follow-up ends."""
    first = np.arange(400) < 5
    times = np.where(first, np.arange(1, 401) / 10, people["t"])
    events = {name: np.where(first, 1, people[name]) for name in ("died", "status")}
    return people | events | {"t": times, "g": np.where(first, "a", "b")}


def test_a_level_whose_events_all_come_first_is_a_stratum_of_its_own(early, fit):
    keys = COX | {"model": "cox", "ties": "efron"}
    analysis = fit(early, {"adjust_for": ["z", "g"]}, **keys)
    assert figures(paf(analysis)) == approx(figures(paf(fit(baseline_by="g", **keys))))
    assert rules(analysis)["empty-cell"] == "note"
    assert any("without exception from g: a" in found["message"] for found in analysis.findings)


@pytest.mark.parametrize("model", ["hazards", "incidence", "competing"])
def test_the_error_at_such_a_limit_is_the_jackknifes(early, fit, model):
    _, keys = KEYS[model]
    # Two infinite hazards at one time would have no ratio.
    early["t"] = early["t"] + (early["status"] == 2) / 2
    psu = np.arange(400) % 40
    weights = {f"r{k}": np.where(psu == k, 0, 40 / 39) for k in range(40)}
    keys = keys | {"top": {"adjust_for": ["z", "g"]}, "weight": "k"}
    linear = paf(fit(early | weights | {"k": np.ones(400), "psu": psu}, cluster="psu", **keys))
    refitted = fit(replicates={"prefix": "r", "method": "jk1"}, **keys)
    assert linear.se == approx(paf(refitted).se, rel=0.04)
    assert "unfitted-replicates" not in rules(refitted)


def test_a_level_that_is_never_at_risk_leaves_only_its_own_risk_open(people, fit):
    leaves = np.arange(400) < 2
    people |= {"t": np.where(leaves, 0.5, people["t"]), "died": people["died"] * ~leaves}
    top = {"adjust_for": ["z", "g"]}
    hazards = fit(people | {"g": np.where(leaves, "a", "b")}, top, **COX, model="cox")
    assert paf(hazards).value == approx(paf(fit(**COX, model="cox")).value)
    risks = fit(top=top, **COX, at=10)
    assert (whole_pafs(risks), "nobody with “g: a” is at risk" in said(risks)) == ({}, True)


def test_only_a_fit_at_its_limit_counts_as_corrected(people, fit):
    for y, is_corrected in ((people["y"], False), (people["y"] * people["x"], True)):
        analysis = fit(people | {"y": y})
        study = analysis._results.study
        assert unsettled(study, paf(analysis)) == is_corrected
        assert not unsettled(study, analysis.select("paf", exposure="x", method="crude"))


def test_a_direction_is_found_among_more_gains_than_one_programme_takes():
    rng = np.random.default_rng(1)
    rows = np.column_stack([np.ones(6000), rng.normal(size=(6000, 2))])
    gains = rows * np.sign(rows @ [0.3, 1, -2])[:, None]
    assert (gains @ widest_direction(gains)).min() == approx(1)
    assert widest_direction(np.vstack([gains, -gains[gains[:, 0] > 0].mean(axis=0)])) is None


def test_what_can_rise_in_a_cone():
    """The cone of the gains (1, 0) and (1, 1) has the edges (0, 1) and (1, −1)."""
    rows = np.random.default_rng(2).normal(size=(500, 2))
    cone = Cone(np.array([[1.0, 0], [1, 1], [2, 1]]))
    assert (cone.can_rise(rows) == (rows @ [[0, 1], [1, -1]] > 0).any(axis=1)).all()


def test_a_cone_of_more_gains_than_one_programme_takes():
    """All are positive sums of the last two, so the cone is the one above."""
    rng = np.random.default_rng(3)
    edges = np.array([[1.0, 0], [1, 1]])
    rows = rng.normal(size=(500, 2))
    cone = Cone(np.vstack([rng.random((3000, 2)) @ edges, edges]))
    assert (cone.can_rise(rows) == (rows @ [[0, 1], [1, -1]] > 0).any(axis=1)).all()
