"""A level without cases. Each expected value is worked out by hand, or from the people outside that level."""

import numpy as np
import pytest
from pytest import approx

from tests.records.conftest import refused
from tests.studies import figures, rules

COX = {"outcome": "died", "time": "t"}
MODELS = {
    "logistic": ({}, {}),
    "modified-poisson": ({}, {"model": "modified-poisson"}),
    "poisson": ({}, COX),
    "case-control": ({"design": "case-control"}, {}),
    "hazards": ({}, COX | {"model": "cox"}),
    "incidence": ({}, COX | {"at": 10, "ties": "efron"}),
    "competing": ({}, COX | {"outcome": "status", "event": 1, "competing": 2, "at": 10}),
}


def said(analysis):
    return " ".join(found["message"] for found in analysis.findings if found["severity"] == "warning")


def whole_pafs(analysis):
    """Exposure → its primary PAF, if it has one."""
    rows = (row for row in analysis.estimates if row.quantity == "paf" and row.primary)
    return {row.exposure: row.value for row in rows if row.level is None and not row.group}


def paf(analysis):
    return next(row for row in analysis.estimates if row.quantity == "paf" and row.primary)


def from_counts(cells):
    """(x, g) → cases and non-cases."""
    rows = [
        (x, g, y) for (x, g), counts in cells.items() for y, n in zip((1, 0), counts, strict=True) for _ in range(n)
    ]
    return dict(zip("xgy", zip(*rows, strict=True), strict=True))


SATURATED = {"top": {"adjust_for": ["g"]}, "interactions": "x*g"}
CASE_CONTROL = SATURATED | {"top": {"adjust_for": ["g"], "design": "case-control"}}


@pytest.mark.parametrize("empty", "ac")
@pytest.mark.parametrize("model", MODELS)
def test_people_in_a_level_without_cases_change_nothing(people, fit, model, empty):
    top, keys = MODELS[model]
    top = top | {"adjust_for": ["z", "g"]}
    g = np.array(list("abc"))[np.arange(400) % 3]
    people |= {name: np.where((g == empty) & (people[name] == 1), 0, people[name]) for name in ("y", "died", "status")}
    if model == "competing":
        people["status"] = np.where(g == empty, 0, people["status"])
    whole = fit(people | {"g": g}, top, **keys)
    rest = fit(top=top, where={"g": {"not": empty}}, **keys)
    assert paf(whole).value == approx(paf(rest).value, abs=1e-5)
    assert paf(whole).se == approx(paf(rest).se, rel=0.005)
    [note] = [found for found in whole.findings if found["rule"] == "empty-cell"]
    assert (note["severity"], f"“g: {empty}” has no cases" in note["message"]) == ("note", True)
    assert all(0.05 < ratio.figure.value < 20 for ratio in whole._results.model.ratios)


def test_a_level_of_only_cases_adds_cases_that_nothing_prevents(people, fit):
    g = np.arange(400) < 30
    top = {"adjust_for": ["z", "g"]}
    people |= {"y": people["y"] | g, "g": np.where(g, "a", "b")}
    whole = fit(people, top).select("attributable_cases", exposure="x")
    rest = fit(top={"adjust_for": ["z"]}, where={"g": "b"}).select("attributable_cases", exposure="x")
    assert whole.value == approx(rest.value)


def test_cells_of_an_interaction_with_the_exposure(fit):
    cells = {(0, "a"): (10, 90), (1, "a"): (20, 30), (0, "b"): (0, 40), (1, "b"): (6, 14)}
    cells |= {(0, "c"): (5, 15), (1, "c"): (8, 0), (0, "d"): (0, 9), (1, "d"): (0, 7)}
    cohort = fit(from_counts(cells), **SATURATED)
    assert paf(cohort).value == approx(1 - (150 * 0.1 + 28 * 0.25) / 49)
    assert rules(cohort)["empty-cell"] == "warning"
    # The exposed cases of b and c have an infinite odds ratio, and those of a one of 6.
    assert paf(fit(**CASE_CONTROL)).value == approx((20 * 5 / 6 + 6 + 8) / 49)


def test_an_exposure_level_without_cases(fit):
    columns = from_counts({("low", "a"): (10, 90), ("mid", "a"): (0, 20), ("high", "a"): (30, 50)})
    top = {"exposures": {"x": {"reference": "low"}}, "adjust_for": []}
    analysis = fit(columns, top)
    assert paf(analysis).value == approx(1 - 200 * 0.1 / 40)
    assert {row.level for row in analysis.estimates if row.quantity == "afe" and row.primary} <= {None, "high"}
    case_control = fit(top=top | {"design": "case-control"})
    assert paf(case_control).value == approx(1 - (10 / 40) / (90 / 160))
    # The variance of ln(1 − PAF) is that of the logarithms of two binomial shares.
    assert paf(case_control).se == approx(4 / 9 * np.sqrt(30 / 400 + 70 / (90 * 160)), rel=0.01)
    assert rules(case_control)["empty-cell"] == "warning"


@pytest.fixture
def spared(people):
    """Nobody at the level c has the outcome."""
    x = np.where(np.arange(400) % 5 == 0, "c", np.array(list("ab"))[people["x"]])
    return people | {"x": x, "y": people["y"] * (x != "c"), "died": people["died"] * (x != "c")}


LEVELS = {"exposures": {"x": {"reference": "a"}}}


@pytest.mark.parametrize("design", ["cohort", "case-control"])
def test_a_level_without_cases_has_no_e_value(spared, fit, design):
    findings = fit(spared, LEVELS | {"design": design}).findings
    [message] = [found["message"] for found in findings if found["rule"] == "residual-confounding"]
    assert ("“b” against" in message, "“c” against" in message) == (True, False)


def test_the_hazard_of_a_level_without_events_counts_what_it_would_have_at_the_reference(spared, fit):
    analysis = fit(spared, LEVELS | {"adjust_for": []}, **COX, model="cox")
    ratio = analysis.select("hazard_ratio", exposure="x", level="b").value
    at_risk = spared["t"] >= spared["t"][spared["died"] == 1, None]
    risks = np.select([spared["x"] == "a", spared["x"] == "b"], [1, ratio])
    assert paf(analysis).value == approx(1 - np.mean(at_risk.sum(axis=1) / (at_risk @ risks)))


@pytest.mark.parametrize("model", ["case-control", "hazards"])
def test_the_error_with_a_level_without_cases_is_the_jackknifes(spared, fit, model):
    top, keys = MODELS[model]
    psu = np.arange(400) // 10
    weights = {f"r{k}": np.where(psu == k, 0, 40 / 39) for k in range(40)}
    keys = keys | {"top": top | LEVELS, "weight": "k"}
    linear = paf(fit(spared | weights | {"k": np.ones(400), "psu": psu}, cluster="psu", **keys))
    refitted = paf(fit(replicates={"prefix": "r", "method": "jk1"}, **keys))
    assert linear.se == approx(refitted.se, rel=0.04)


@pytest.mark.parametrize("cases", [6, 0])
def test_an_interaction_that_nobody_informs_is_refused(fit, cases):
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30), (1, "b"): (cases, 14)})
    found, text = refused(fit, columns, **SATURATED)
    assert (found, "moves people to “x: 0 × g: b”" in text) == ({"separation"}, True)


@pytest.mark.parametrize(
    ("cells", "keys", "words"),
    [
        ({(0, "b"): (4, 0), (1, "b"): (6, 0)}, CASE_CONTROL, "“g: b” has only cases"),
        ({(0, "b"): (4, 0), (1, "b"): (6, 9)}, CASE_CONTROL, "“x: 0 × g: b” has only cases"),
    ],
)
def test_a_paf_that_is_not_identified_is_left_out(fit, cells, keys, words):
    analysis = fit(from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30)} | cells), **keys)
    assert (whole_pafs(analysis), words in said(analysis)) == ({}, True)


def test_a_cell_without_anybody_matters_only_to_a_scenario_that_fills_it(fit):
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30), (0, "b"): (5, 15)})
    assert paf(fit(columns, **SATURATED)).value == approx(15 / 35)
    top = {"adjust_for": ["g"], "scenarios": {"more": {"x": {"prevalence": 0.9}}}}
    assert "“x: 1 × g: b”" in refused(fit, top=top, interactions="x*g")[1]


def test_matched_pairs_whose_confounder_is_only_ever_the_controls(fit):
    """Those pairs drop out, which leaves 12 discordant pairs against 4."""
    pairs = [(1, 0, "a")] * 12 + [(0, 1, "a")] * 4 + [(1, 1, "a")] * 5 + [(1, 0, "b")] * 3 + [(0, 1, "b")] * 6
    rows = [row for s, (case, control, g) in enumerate(pairs) for row in ((s, 1, case, "a"), (s, 0, control, g))]
    columns = dict(zip("syxg", zip(*rows, strict=True), strict=True))
    analysis = fit(columns, {"design": "matched-case-control", "adjust_for": ["g"]}, matched_set="s")
    assert paf(analysis).value == approx(20 / 30 * (1 - 4 / 12))


def test_replicates_are_fitted_at_the_same_limit(people, fit):
    g = np.arange(400) % 3
    weights = {f"r{k}": np.where(np.arange(400) % 10 == k, 0, 10 / 9) for k in range(10)}
    people |= weights | {"k": np.ones(400), "g": np.array(list("abc"))[g], "y": people["y"] * (g > 0)}
    keys = {"top": {"adjust_for": ["z", "g"]}, "weight": "k", "replicates": {"prefix": "r", "method": "jk1"}}
    assert figures(paf(fit(people, **keys))) == approx(figures(paf(fit(where={"g": ["b", "c"]}, **keys))))


def test_a_confounders_category_of_one_person_is_named_unless_small_counts_are_hidden(people, fit):
    g = ["Andorra", *(["b", "c"] * 200)[1:]]
    people["y"][0] = 0
    analysis = fit(people | {"g": g}, {"adjust_for": ["g"]})
    assert "“Andorra” (line 2 of p.csv)" in analysis._repr_html_()
    hidden = fit(top={"adjust_for": ["g"], "report": {"suppress_below": 5}})
    assert "Andorra" not in hidden._repr_html_() + str(hidden.to_dict())
    assert paf(analysis).value == approx(paf(fit(top={"adjust_for": ["g"]}, where={"g": ["b", "c"]})).value)


def test_levels_that_separate_the_cases_only_together(fit):
    """Each level of g and h has both outcomes, but (a, a) has no cases and (b, b) only cases."""
    cells = {(x, "ab"): counts for x, counts in ((0, (10, 90)), (1, (20, 30)))}
    cells |= {(x, "ba"): counts for x, counts in ((0, (10, 30)), (1, (20, 10)))}
    cells |= {(x, pair): counts for x in (0, 1) for pair, counts in (("aa", (0, 9)), ("bb", (4, 0)))}
    columns = from_counts(cells)
    columns |= {"g": [pair[0] for pair in columns["g"]], "h": [pair[1] for pair in columns["g"]]}
    analysis = fit(columns, {"adjust_for": ["g", "h"]})
    # The odds ratio is 6 in both of the other cells, so the model fits them exactly.
    assert paf(analysis).value == approx(1 - (150 * 0.1 + 70 * 0.25 + 8) / 68)
    assert rules(analysis)["empty-cell"] == "note"


def test_a_confounder_of_zeros_and_ones_has_levels_too(people, fit):
    whole = fit(people | {"y": people["y"] * people["w"]}, {"adjust_for": ["z", "w"]})
    assert paf(whole).value == approx(paf(fit(where={"w": 1})).value)
    assert any("“w: 0” has no cases" in found["message"] for found in whole.findings)
