"""Splines, bands, and columns whose codes need reading."""

import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx

from pafreport.spec.records.coding import stray_codes
from tests.records.conftest import refused
from tests.studies import figures, rules


def paf(analysis):
    return figures(analysis.select("paf", exposure="x"))


def message(analysis, rule):
    return next(found["message"] for found in analysis.findings if found["rule"] == rule)


@pytest.mark.parametrize("knots", [4, [-1, 0, 0.5, 1.5]])
def test_a_spline_of_a_confounder_agrees_with_a_natural_spline(people, fit, knots):
    from scipy.interpolate import CubicSpline

    z = people["z"]
    places = np.quantile(z, [0.05, 0.35, 0.65, 0.95]) if knots == 4 else np.array(knots)
    curves = CubicSpline(places, np.eye(4), bc_type="natural")
    inside = np.clip(z, places[0], places[-1])
    basis = curves(inside) + curves(inside, 1) * (z - inside)[:, None]
    peer = sm.Logit(people["y"], np.column_stack([people["x"], basis])).fit(disp=0)
    unexposed = peer.predict(np.column_stack([np.zeros(400), basis]))
    analysis = fit(people, splines={"z": knots})
    assert paf(analysis)[0] == approx(1 - unexposed.sum() / people["y"].sum())
    assert ("with 4 knots at its" if knots == 4 else "knots at −1, 0, 0.5 and 1.5") in analysis._repr_html_()


@pytest.mark.parametrize(
    ("zero_below", "said", "severity"), [(0.8, "as a straight line", "warning"), (0, "with 3 knots", "note")]
)
def test_the_report_says_which_knots_were_fitted(people, fit, zero_below, said, severity):
    top = {"exposures": {"z": {"continuous": True, "threshold": 0, "spline": 4}}, "adjust_for": []}
    analysis = fit(people | {"z": np.maximum(people["z"] - zero_below, 0)}, top)
    page = analysis._repr_html_()
    assert (said in page, "with 4 knots" in page, rules(analysis)["merged-knots"]) == (True, False, severity)


def test_bands_are_categories_that_start_at_their_cut(people, fit):
    people["z"] = people["z"].round()
    by_hand = people | {"g": np.where(people["z"] < 0, "a", np.where(people["z"] < 1, "b", "c"))}
    assert paf(fit(by_hand, bands={"z": [-50, 0, 1]})) == approx(paf(fit(top={"adjust_for": ["g"]})))
    groups = fit(top={"by": ["z"]}, bands={"z": [0, 1]}).estimates
    assert {row.group["z"] for row in groups if row.group} == {"<0", "0-<1", "1+"}
    cox = {"top": {"adjust_for": []}, "outcome": "died", "time": "t"}
    assert paf(fit(baseline_by="z", bands={"z": [0, 1]}, **cox)) == approx(paf(fit(baseline_by="g", **cox)))


@pytest.mark.parametrize(("reference", "lowest", "highest"), [(None, -9, 0), ("0-<1", 0, 1), (1.5, 1, 9)])
def test_a_banded_exposures_reference(people, fit, reference, lowest, highest):
    top = {"exposures": {"z": {"reference": reference}}, "adjust_for": []}
    risk = people["y"][(lowest <= people["z"]) & (people["z"] < highest)].mean()
    found = fit(people, top, bands={"z": [0, 1]}).select("paf", exposure="z")
    assert found.value == approx(1 - risk / people["y"].mean())


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"splines": {"z": 2}}, "from 3 to 7"),
        ({"splines": {"z": "many"}}, "many"),
        ({"splines": {"z": [1, "two", 3]}}, "two"),
        ({"splines": {"z": [1, 1, 2]}}, "must rise"),
        ({"splines": {"z": [30, 45, 60]}}, "range of the column"),
        ({"splines": {"w": 4}}, "neither an exposure"),
        ({"splines": {"x": 4}}, "continuous"),
        ({"splines": {"z": 4}, "bands": {"z": 0}}, "cannot have a spline"),
        ({"bands": {"z": [1, 0]}}, "must rise"),
    ],
)
def test_refusals(people, fit, keys, words):
    assert words in refused(fit, people, **keys)[1]


def test_codes_fitted_as_a_line_give_the_paf_with_categories(fit):
    rng = np.random.default_rng(1)
    g = rng.integers(1, 6, 2000)
    odd = g % 2
    columns = {"g": g, "x": rng.binomial(1, 0.2 + 0.5 * odd), "y": rng.binomial(1, 0.1 + 0.3 * odd)}
    as_line = fit(columns, {"adjust_for": ["g"]})
    as_categories = fit(top={"adjust_for": ["g"]}, categorical="g")
    assert f"{abs(paf(as_categories)[0]):.1%}" in message(as_line, "codes-as-line")
    assert "codes-as-line" not in rules(as_categories)
    assert "codes-as-line" not in rules(fit(columns | {"g": 40 + 10 * g}, {"adjust_for": ["g"]}))


def test_a_score_that_fits_a_line_is_doubted_only_for_its_name(people, fit):
    score = np.clip(people["z"].round(), -1, 1) + 2
    for name, fires in (("score", False), ("ethnic_group", True)):
        assert ("codes-as-line" in rules(fit(people | {name: score}, {"adjust_for": [name]}))) == fires


@pytest.mark.parametrize(
    ("values", "codes"),
    [
        ([1, 2, 3, 4, 5, 7, 9], ["7", "9"]),
        ([1, 2, 7, 9], ["7", "9"]),
        ([1] * 60 + [2] * 20 + [3, 3, 4, 5, 6, 8], []),
        ([1] * 20 + [2] * 60 + [3, 3, 4, 5, 7], ["7"]),
        ([1, 2, 3, 4, 8, 99], ["8", "99"]),
        ([0, 1, 2, 3, 7, 9], ["7", "9"]),
        ([0, 1, 2, 3, 4, 7], []),
        ([1, 2, 3, 4, 5, 6, 7, 9], []),
        ([1, 2, 3, 4, 6, 7], []),
    ],
)
def test_codes_beyond_a_short_scale(values, codes):
    assert stray_codes(np.array(values, dtype=float)) == codes


@pytest.mark.parametrize("pair", [("n", "y"), ("N", "Y"), ("F", "T"), ("N", "S"), ("neg", "pos")])
def test_short_forms_of_yes_and_no(people, fit, pair):
    expected = paf(fit(people))
    analysis = fit(people | {name: np.array(pair)[people[name]] for name in "xy"})
    assert paf(analysis) == approx(expected)
    assert ("coding-assumed" in rules(analysis)) == ("S" in pair)
    assert paf(fit(top={"exposures": {"x": {"reference": "no"}}}, event="yes")) == approx(expected)


def test_f_and_m_are_no_such_pair(people, fit):
    assert refused(fit, people | {"x": np.array(["F", "M"])[people["x"]]})[0] == {"no-reference"}


def test_where_recode_and_bands_together_equal_a_file_prepared_by_hand(people, fit):
    """`recode` leaves other values as they are, and `where` sees the file's own."""
    code = np.where(people["x"], 2 + people["w"], 1)
    kept = people["z"] >= -1
    by_hand = {name: values[kept] for name, values in (people | {"g": (people["z"] >= 0).astype(int)}).items()}
    expected = paf(fit(by_hand, {"adjust_for": ["g"]}))
    keys = {"where": {"z": {"min": -1}}, "recode": {"x": {1: "no", 2: "yes", 3: "yes"}}, "bands": {"z": 0}}
    assert paf(fit(people | {"x": code}, **keys)) == approx(expected)
