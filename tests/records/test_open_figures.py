"""Figures without a finite or determined value are left out with a warning, and the others are given."""

import json
import re

import numpy as np
import pytest
from pytest import approx

import pafreport
from tests.records.test_empty_cells import COX, from_counts, said, whole_pafs
from tests.studies import analyze

MATCHED = {"design": "matched-case-control", "adjust_for": []}
CASE_CONTROL = {"design": "case-control", "adjust_for": []}
LEFT_OUT = "Any figure that needs one is left out"


def from_pairs(pairs):
    """Each is the case's x and w, and then the control's."""
    rows = [(number, y, *own) for number, pair in enumerate(pairs) for y, own in ((1, pair[:2]), (0, pair[2:]))]
    return dict(zip("syxw", zip(*rows, strict=True), strict=True))


# No case has x without their control, so its odds ratio is 0. That of w is 12/4, from the pairs that agree in x.
PAIRS = from_pairs([(0, 0, 1, 0)] * 6 + [(1, 1, 1, 0)] * 12 + [(0, 0, 0, 1)] * 4)


def quantities(analysis):
    return {row.quantity for row in analysis.estimates if row.primary}


def test_matched_records_agree_with_their_table_of_pairs(fit):
    records = fit(PAIRS, MATCHED, matched_set="s")
    cells = {"both": 12, "case_only": 0, "control_only": 6, "neither": 4}
    pairs = analyze(design="matched-case-control", exposures={"x": {}}, pairs=cells)
    for analysis in (records, pairs):
        assert not quantities(analysis) & {"paf", "attributable_cases", "prevented_fraction"}
        assert ("empty-cell", "warning") in {(found["rule"], found["severity"]) for found in analysis.findings}
        assert "cannot be estimated from these data" in analysis._repr_html_()
    assert "no set has a control with “x: 0” and a case without it" in said(records)


def test_another_exposure_keeps_its_figures(fit):
    scenarios = {"of x": {"x": {"reduce": 0.5}}, "of w": {"w": {"reduce": 0.5}}}
    analysis = fit(PAIRS, MATCHED | {"exposures": {"x": {}, "w": {}}, "scenarios": scenarios}, matched_set="s")
    of_w = 12 / 22 * (1 - 4 / 12)
    assert whole_pafs(analysis) == {"w": approx(of_w)}
    impacts = {row.scenario: row.value for row in analysis.estimates if row.quantity == "impact_fraction"}
    assert impacts == {"of w": approx(of_w / 2)}
    assert not quantities(analysis) & {"joint_paf", "average_paf", "weighted_paf"}
    assert "The PAF takes" not in said(analysis)
    assert f"On its own, the attributable fraction is {of_w:.1%}" in analysis._repr_html_()


def test_a_scenario_alone_can_be_infinite(fit):
    """The exposed are all cases, so a case-control study cannot say how many more there would be."""
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (5, 0)})
    assert LEFT_OUT not in said(fit(columns, CASE_CONTROL))
    analysis = fit(columns, CASE_CONTROL | {"scenarios": {"all": {"x": {"move": {0: 1}}}}})
    assert whole_pafs(analysis) == {"x": approx(5 / 15)}
    assert "impact_fraction" not in quantities(analysis)
    assert LEFT_OUT in said(analysis)


def test_a_group_keeps_its_paf_where_only_another_is_infinite(fit):
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30), (0, "b"): (4, 0), (1, "b"): (6, 9)})
    analysis = fit(columns, CASE_CONTROL | {"by": ["g"]}, interactions="x*g")
    pafs = [(row.group, row.value) for row in analysis.estimates if row.quantity == "paf" and row.primary]
    assert pafs == [({"g": "a"}, approx(20 / 30 * (1 - 1 / 6)))]


def test_one_imputed_set_without_a_paf_leaves_none_to_pool(fit):
    sets = [from_counts({(0, "a"): (10, controls), (1, "a"): (20, 30 - controls)}) for controls in (2, 0, 1)]
    columns = {name: np.concatenate([own[name] for own in sets]) for name in sets[0]}
    analysis = fit(columns | {"m": np.repeat([1, 2, 3], 60)}, CASE_CONTROL, imputation="m")
    assert whole_pafs(analysis) == {}
    assert "in 1 of the 3 imputed data sets" in said(analysis)


@pytest.mark.parametrize("edition", ["full", "appendix", "brief"])
def test_a_report_without_any_paf_over_time_is_sound(people, fit, tmp_path, edition):
    """Two people leave before any event, so their level's risk could be anything."""
    leaves = np.arange(400) < 2
    people |= {"t": np.where(leaves, 0.5, people["t"]), "died": people["died"] * ~leaves}
    analysis = fit(people | {"g": np.where(leaves, "a", "b")}, {"adjust_for": ["g"], "by": ["w"]}, **COX, at=10)
    assert quantities(analysis) <= {"hazard_ratio", "prevalence"}
    json.dumps(analysis.to_dict(), allow_nan=False)
    pafreport.render(analysis, tmp_path / "r.html", edition=edition)
    page = (tmp_path / "r.html").read_text()
    assert not re.search(r"(?i)[ >]nan\b", page)
    assert "cannot be estimated" in page
    assert "that occur by each time" not in page
    assert "The remaining results" not in page


def test_an_audit_does_not_offer_the_crude_paf_for_one_that_is_left_out(fit):
    columns = from_counts({(0, "a"): (10, 90), (1, "a"): (20, 30), (0, "b"): (4, 0), (1, "b"): (6, 9)})
    reported = [{"quantity": "paf", "exposure": "x", "value": "20%"}]
    with pytest.raises(pafreport.SpecError, match="PAF of x cannot be estimated"):
        fit(columns, CASE_CONTROL | {"by": ["g"], "reported": reported}, interactions="x*g")


def test_a_target_needs_to_know_who_gains_from_it(fit):
    """x alone tells every case from their control, so the slope of w could have either sign."""
    pairs = from_pairs([(1, 2, 0, 3), (1, 4, 0, 2), (1, 1, 0, 4), (1, 3, 0, 1)] * 3)
    exposures = {"x": {}, "w": {"continuous": True, "target": 2}}
    analysis = fit(pairs, MATCHED | {"exposures": exposures}, matched_set="s")
    assert "w" not in whole_pafs(analysis)
    assert LEFT_OUT in said(analysis)


def test_a_mediators_level_without_cases_is_named_where_cases_stand_for_everyone(fit):
    rng = np.random.default_rng(1)
    y = np.arange(300) % 2
    m = np.where((y == 0) & (np.arange(300) < 40), "rare", rng.choice(["high", "low"], 300))
    with pytest.raises(pafreport.SpecError, match=r"m: rare.*works from the cases"):
        fit({"y": y, "x": rng.integers(2, size=300), "m": m}, CASE_CONTROL, mediators=["m"])
