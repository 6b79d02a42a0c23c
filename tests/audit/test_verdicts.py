"""Expected figures are worked out in the comments from the textbook formulas."""

import pytest

from tests.studies import analyze, refusal, table

COHORT = {"x": {"levels": table(90, 210, 70, 630)}}  # Risks 0.3 and 0.1; RR 3; OR 3.857; PAF 0.375.
PAF = {"quantity": "paf", "exposure": "x"}


def claims(exposures, *reported, **keys):
    return analyze(exposures=exposures, reported=list(reported), **keys).to_dict()["claims"]


def claim(exposures, value, selector=PAF, **keys):
    return claims(exposures, {**selector, "value": value}, **keys)[0]


def quoted(ratio, prevalence, **keys):
    return {"x": {"measure": "RR", "ratio": ratio, "prevalence": prevalence, **keys}}


def levin(prevalence, ratio):
    return prevalence * (ratio - 1) / (1 + prevalence * (ratio - 1))


@pytest.mark.parametrize(
    ("value", "verdict"),
    [
        ("37.5%", "match"), ("0.375", "match"), ("37,5 %", "match"), ("38%", "match"), ("0.37", "match"),
        ("0.3", "rounding"), ("37.3%", "mismatch"), ("37.6%", "mismatch"), ("-37.5%", "mismatch"),
    ],
)  # fmt: skip
def test_counts_are_exact(value, verdict):
    assert claim(COHORT, value)["verdict"] == verdict


def test_the_range_follows_the_typed_decimals():
    found = claim(quoted("1.9", "71.9%"), "40.2%")
    assert found["verdict"] == "rounding"
    assert found["range"] == pytest.approx([levin(0.7185, 1.85), levin(0.7195, 1.95)], abs=1e-6)
    assert claim(quoted("1.900", "71.9%"), "40.2%")["verdict"] == "mismatch"


def test_a_protective_figure_is_truncated_towards_zero():
    exposure = quoted("0.5000", "0.2540")  # −0.14548
    assert [claim(exposure, value)["verdict"] for value in ("-15%", "-14%", "-16%")] == [
        "match",
        "rounding",
        "mismatch",
    ]


def test_shares_still_add_up_at_the_edges_of_the_range():
    levels = {
        "none": {"prevalence": "0.500"},
        "some": {"prevalence": "0.3", "ratio": "2.000000"},
        "much": {"prevalence": "0.2", "ratio": "4.000000"},
    }
    found = claim({"x": {"measure": "RR", "reference": "none", "levels": levels}}, "60%")
    # At most: none 0.4995, some 0.2505, much 0.25. At least: 0.5005, 0.3495, 0.15.
    assert found["range"] == pytest.approx([1 - 1 / 1.7995, 1 - 1 / 2.0005], abs=1e-5)


def test_numbers_in_tables_are_rounded_inputs_too():
    counts = [{"x": "yes", "cases": 30, "person_time": "1.0"}, {"x": "no", "cases": 10, "person_time": "2.0"}]
    found = claim({"x": {}}, "6.40", {"quantity": "rate_ratio", "exposure": "x"}, counts=counts)
    assert found["verdict"] == "rounding"
    assert found["range"] == pytest.approx([3 * 1.95 / 1.05, 3 * 2.05 / 0.95], abs=1e-4)


def test_cases_may_be_printed_as_a_round_figure():
    selector, outcome = {"quantity": "attributable_cases", "exposure": "x"}, {"name": "D", "cases": 29312}  # 10,992
    verdicts = [claim(COHORT, value, selector, outcome=outcome)["verdict"] for value in ("10992", "11 000", "10000")]
    assert verdicts == ["match", "rounding", "mismatch"]


ADJUSTED = {
    "x": {
        "measure": "RR",
        "adjusted_for": ["age"],
        "levels": {"exposed": {"cases": 90, "total": 300, "ratio": "2.000"}, "unexposed": {"cases": 70, "total": 700}},
    }
}
LEVELS = {
    "x": {
        "measure": "RR",
        "levels": {
            "low": {"prevalence": "0.3000", "ratio": "2.000"},
            "high": {"prevalence": "0.2000", "ratio": "4.000"},
        },
    }
}
TWO = quoted("2.000", "0.3000") | {"y": quoted("3.000", "0.4000")["x"]}
STRATA = [
    {"x": "yes", "age": "young", "cases": 20, "total": 1000},
    {"x": "no", "age": "young", "cases": 80, "total": 8000},
    {"x": "yes", "age": "old", "cases": 320, "total": 800},
    {"x": "no", "age": "old", "cases": 20, "total": 200},
]


@pytest.mark.parametrize(
    ("mistake", "exposures", "value", "selector", "keys"),
    [
        ("levin-adjusted", ADJUSTED, "23.1%", PAF, {}),  # 0.3 / 1.3
        ("levin-one-level", LEVELS, "37.5%", {**PAF, "level": "high"}, {}),  # 0.6 / 1.6, for 0.6 / 1.9
        ("levin-one-level", LEVELS, "37.5%", PAF, {}),
        ("shares-swapped", COHORT, "52.9%", PAF, {}),  # Levin with 90/160
        ("shares-swapped", ADJUSTED, "15.0%", PAF, {}),  # Miettinen with 0.3
        ("shares-swapped", quoted("3.000", "0.4000"), "26.7%", PAF, {}),
        ("odds-as-risk", COHORT, "46.2%", PAF, {}),  # Levin with 3.857
        ("odds-as-risk", COHORT, "3.86", {"quantity": "risk_ratio", "exposure": "x"}, {}),
        ("pafs-summed", TWO, "67.5%", {"quantity": "joint_paf"}, {}),  # 0.2308 + 0.4444
        ("afe-as-paf", COHORT, "66.7%", PAF, {}),
        ("difference-as-paf", COHORT, "6.0%", PAF, {}),
        # The strata's PAFs are 0.1 and 12/17, among 9,000 and 1,000 people.
        ("population-weighted", {"x": {}}, "16.1%", PAF, {"counts": STRATA, "adjust_for": ["age"]}),
        ("other-row", TWO, "44.4%", PAF, {}),
        ("other-row", ADJUSTED, "37.5%", PAF, {}),  # The crude PAF
    ],
)
def test_a_known_mistake_is_offered(mistake, exposures, value, selector, keys):
    found = claim(exposures, value, selector, **keys)
    assert found["verdict"] == "mismatch"
    assert mistake in found["possible_mistakes"]
    assert " may " in found["explanation"]


def test_no_mistake_is_offered_for_a_figure_that_none_gives():
    assert claim(COHORT, "81.3%")["possible_mistakes"] == []


# The standard error of ln(1 − PAF) is √((210 + 0.375 × 720) / 70,000) = 0.08281, and that of ln RR is 0.14365.
@pytest.mark.parametrize(
    ("printed", "verdict"),
    [
        ("37.5% (26.5-46.9)", "match"),
        ("37.5% (27.4-47.6)", "match"),  # PAF ± 1.96 × 0.625 × 0.08281
        ("37.5% (27.5-47.2)", "match"),  # Levin at the ratio's limits, 2.264 and 3.976
        ("37.5% (90% CI 28.4-45.5)", "match"),
        ("37.5% (26.4-46.8)", "rounding"),
        ("37.5% (28.4-45.5)", "mismatch"),
        ("37.5% (33.0-42.0)", "mismatch"),
        ("37.5% (40.0-46.9)", "mismatch"),
    ],
)
def test_intervals(printed, verdict):
    found = claim(COHORT, printed)
    assert (found["verdict"], found["interval_verdict"]) == (verdict, verdict)
    assert found["possible_mistakes"] == ["ninety-percent"] * (printed == "37.5% (28.4-45.5)")


@pytest.mark.parametrize("ci", [["26.5", "46.9"], ["26.5%", "46.9%"], ["0.265", "0.469"]])
def test_limits_take_the_unit_that_fits_their_estimate(ci):
    assert claim(COHORT, "37.5%", {**PAF, "ci": ci})["interval_verdict"] == "match"


def test_an_exact_binomial_interval_is_no_mismatch():
    # Clopper and Pearson's limits for 81 of 263, from Newcombe 1998, table I.
    selector = {"quantity": "risk", "exposure": "x", "level": "exposed"}
    assert claim({"x": {"levels": table(81, 182, 10, 90)}}, "0.3080 (0.2527-0.3676)", selector)["verdict"] == "match"


def test_an_interval_that_cannot_be_recomputed_is_not_judged():
    found = claim(quoted("2.0", "0.30"), "23.1% (10-35)")
    assert (found["verdict"], found["interval_verdict"]) == ("match", None)
    assert "not checked" in found["explanation"]
    assert claim(quoted("2.0", "0.30"), "23.1% (25-35)")["verdict"] == "mismatch"


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({**PAF, "level": "hihg"}, "{quantity: paf, exposure: x, level: high}"),
        ({"quantity": "paf"}, "{quantity: paf, exposure: x}"),
        ({**PAF, "method": "crude"}, "method: miettinen"),
        ({**PAF, "quantity": "pafs"}, "Did you mean `paf`"),
        ({**PAF, "value": "47.4"}, "Write `47.4%`"),
        ({**PAF, "per": 1000}, "also has `per`"),
    ],
)
def test_an_entry_that_is_unclear_is_refused(entry, said):
    assert said in str(refusal(exposures=LEVELS, reported=[{"value": "47.4%", **entry}]))


def test_a_search_that_was_cut_short_says_so(monkeypatch):
    monkeypatch.setattr("pafreport.audit.reruns._WORK", 100)
    assert "not searched" in claim(quoted("1.9", "71.9%"), "40.2%")["explanation"]
