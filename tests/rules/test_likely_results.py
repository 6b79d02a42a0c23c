"""Each kind of doubtful input, in each place where it can stand, with the result under each of its meanings.

All the data are made up. Expected fractions are worked by hand, and each mended study is what the help asks for.
"""

import math
import re

import pytest

from tests.rules.test_plausibility import (
    DOUBTS,
    IMPLAUSIBLE,
    at,
    burden,
    cities,
    curve,
    finding,
    flat,
    levin,
    paf,
    pasted,
    people,
    records,
    risk,
)
from tests.studies import analyze, refusal, rules

RISK = "impossible-risk"
SHARES = "conflicting-shares"
ONE = "everyone-exposed"
PROTECTIVE = "protective-exposure"
TWO_CITIES = [{"city": "a", "cases": 1000}, {"city": "b", "cases": 1000}]


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def says(slip, *expected, rule=IMPLAUSIBLE):
    """The finding gives these results and no others, in this order, to the digits that it prints."""
    printed = re.findall(r"would (?:then|still) be (−?\d+\.\d+)%", finding(slip, rule)["message"])
    assert len(printed) == len(expected)
    for text, fraction in zip(printed, expected, strict=True):
        assert text.replace("−", "-") == f"{100 * fraction:.{len(text.partition('.')[2])}f}"


def each_meaning(slip, *meanings, rule=IMPLAUSIBLE):
    """A meaning is its PAF by hand, and the study as the help asks for, which gives it and is in no doubt."""
    says(slip, *(expected for expected, _ in meanings), rule=rule)
    for expected, mended in meanings:
        assert paf(mended) == pytest.approx(expected, abs=2e-4)
        assert [name for name in (*DOUBTS, PROTECTIVE) if rules(mended).get(name) == "warning"] == []


def one_value(form, value, ratio=1.08, **keys):
    """Everyone has this value. A key that is None is not written."""
    keys = {key: given for key, given in ({"per": 10, "threshold": 5} | keys).items() if given is not None}
    if form == "flat":
        return flat(ratio=ratio, distribution=value, **keys)
    return burden([{"ratio": ratio}], [{"value": value}], **keys)


def of_points(form, points, value, **keys):
    if form == "flat":
        return flat(curve=points, distribution=value, **keys)
    return burden([{"value": point, "ratio": ratio} for point, ratio in points.items()], [{"value": value}], **keys)


def by_city(column, *values):
    return [{"city": city, column: value} for city, value in zip("ab", values, strict=False)]


FORMS = pytest.mark.parametrize("form", ["flat", "burden"])
CODES = pytest.mark.parametrize("code", [9999, -999])


@FORMS
@CODES
def test_a_threshold_or_a_target_that_is_a_code(form, code):
    from_zero = 1 - 1.08**-1.2
    each_meaning(one_value(form, 12, threshold=code), (from_zero, one_value(form, 12, threshold=0)))
    each_meaning(one_value(form, 12, threshold=None, target=code), (from_zero, one_value(form, 12, threshold=None)))


@FORMS
def test_a_step_that_is_a_code(form):
    slip = one_value(form, 12, per=9999)
    assert pasted(slip) == "per: 1"
    each_meaning(slip, (1 - 1.08**-7, one_value(form, 12, per=1)))


@pytest.mark.parametrize("threshold", [9999, -999, 50])
def test_a_threshold_in_records_that_is_a_code_or_above_everyone(threshold):
    columns = people(0.03)
    mended = records(columns, {"threshold": 0})
    assert paf(mended) == pytest.approx(1 - math.exp(-0.03 * 20), abs=0.15)
    each_meaning(records(columns, {"threshold": threshold}), (paf(mended), mended))


@CODES
def test_a_target_in_a_table_that_is_a_code(code):
    rows = [{"city": "a", "value": 12, "target": 5}, {"city": "b", "value": 14, "target": code}]
    mended = burden([{"ratio": 1.08}], rows[:1], TWO_CITIES[:1], per=10)
    each_meaning(burden([{"ratio": 1.08}], rows, TWO_CITIES, per=10), (1 - 1 / at(12), mended))


def test_a_first_band_that_starts_at_a_code():
    def study(**first):
        rows = [{"from": -999, "to": 10, "prevalence": 0.5, **first}, {"from": 10, "to": 30, "prevalence": 0.5}]
        return flat(ratio=0.8, per=10, target=20, distribution={"bands": rows})

    assert pasted(study()) == "value: 5"
    each_meaning(study(), (levin((0.5, 1.25**1.5)), study(value=5)))


@pytest.mark.parametrize("sd", [999, 400])
def test_a_standard_deviation_that_is_a_code_or_absurd(sd):
    slip = curve({"normal": {"mean": 12, "sd": sd}})
    assert pasted(slip) == "distribution: 12"
    each_meaning(slip, (1 - 1 / at(12), curve(12)))
    rows = [{"city": "a", "mean": 25, "sd": 0.1}, {"city": "b", "mean": 14, "sd": sd}]
    says(burden([{"ratio": 1.08}], rows, TWO_CITIES, per=10, threshold=5), 1 - 1 / at(25))


def test_a_coded_band_beside_levels():
    def study(shares, *bands):
        levels = {"never": {"prevalence": shares[0]}, "former": {"prevalence": shares[1], "ratio": 1.3}}
        rows = [{"value": value, "prevalence": share} for value, share in bands]
        return curve({"bands": rows}, levels=levels, reference="never")

    mended = study([0.375, 0.125], (10, 0.5))
    each_meaning(study([0.3, 0.1], (10, 0.4), (9999, 0.2)), (levin((0.125, 1.3), (0.5, at(10))), mended))


@CODES
def test_where_a_code_is_all_of_an_exposure_the_others_are_given(code):
    coded = {"measure": "RR", "ratio": 1.08, "per": 10, "threshold": 5, "distribution": code}
    sound = {"measure": "RR", "ratio": 2, "prevalence": 0.25}
    assert finding(curve(code))["message"].endswith("What is left would give no PAF.")
    says(analyze(design="population", exposures={"x": coded, "y": sound}), 0.2)
    three = analyze(design="population", exposures={"x": coded, "y": sound, "z": sound}, order=["x", "y", "z"])
    says(three, 1 - 0.8**2)
    assert "only y and z. The joint PAF" in finding(three)["message"]


def test_an_exposure_of_a_burden_study_with_no_ratio_left():
    ratios = [{"exposure": "x", "ratio": 9999}, {"exposure": "y", "ratio": 2}]
    shares = [{"exposure": name, "prevalence": 0.25} for name in "xy"]
    tables = {"ratios": ratios, "prevalence": shares, "cases": [{"cases": 100}]}
    says(analyze(design="population", exposures={name: {"measure": "RR"} for name in "xy"}, burden=tables), 0.2)


def test_without_cases_the_cells_give_a_range():
    tables = {"by": ["city"], "ratios": [{"ratio": 3}], "prevalence": by_city("prevalence", 1, "20%")}
    assert f"from {levin((0.01, 3)):.1%} to {levin((0.2, 3)):.1%}" in finding(flat({"burden": tables}), ONE)["message"]


def test_a_scenario_that_names_the_coded_level_does_not_stand_in_the_way():
    levels = {"light": {"ratio": 2, "prevalence": 0.2}, "9999": {"ratio": 3, "prevalence": 0.2}}
    says(flat({"scenarios": {"s": {"x": {"move": {"9999": "none"}}}}}, reference="none", levels=levels), 0.2)


def test_a_scenario_that_is_a_code():
    says(curve(12, {"scenarios": {"s": {"x": {"shift": 9999}}}}), 1 - 1 / at(12))
    # The other change of the scenario stays: it halves a PAF of 20%.
    exposures = {
        "x": {"measure": "RR", "curve": {0: 1, 10: 1.2, 20: 1.5}, "distribution": 12},
        "y": {"measure": "RR", "ratio": 2, "prevalence": 0.25},
    }
    scenarios = {"s": {"x": {"shift": 9999}, "y": {"reduce": 0.5}}}
    says(analyze(design="population", exposures=exposures, scenarios=scenarios), 0.1)


def test_a_groups_ratio_that_is_a_code_takes_its_cases_with_it():
    shares = [{"prevalence": 0.25}]
    mended = burden(by_city("ratio", 2), shares, TWO_CITIES[:1])
    each_meaning(burden(by_city("ratio", 2, 9999), shares, TWO_CITIES), (0.2, mended))


def test_a_crude_ratio_that_is_a_code():
    keys = {"ratio": 2, "prevalence": 0.25, "adjusted_for": ["age"]}
    each_meaning(flat(crude_ratio=9999, **keys), (0.2, flat(**keys)))


def test_a_ratio_without_its_decimal_mark_may_also_be_a_percentage():
    def study(ratio):
        return flat(ratio=ratio, prevalence=0.25)

    slip = study("1080 (1060-1100)")
    each_meaning(slip, (levin((0.25, 1.08)), study(pasted(slip))), (levin((0.25, 10.8)), study("10.8 (10.6-11)")))


@pytest.mark.parametrize(
    "study",
    [
        lambda value: flat(log_ratio=value, prevalence=0.25),
        lambda value: burden([{"log_ratio": value}], [{"prevalence": 0.25}]),
    ],
)
def test_a_ratio_typed_as_its_coefficient(study):
    each_meaning(study(9), (levin((0.25, 9)), study(pasted(study(9)))))


def test_a_levels_own_count_or_rate_that_is_a_code():
    def counted(**more):
        levels = {"none": {"cases": 10, "total": 1000}, "light": {"cases": 30, "total": 1000}, **more}
        return analyze(exposures={"x": {"reference": "none", "levels": levels}})

    def rated(shares, *rates):
        given = zip(("none", "light", "heavy"), shares, rates, strict=False)
        levels = {name: {"prevalence": share, "rate": f"{rate} per 100000"} for name, share, rate in given}
        return flat(measure="IRR", reference="none", levels=levels)

    each_meaning(counted(heavy={"cases": 9999, "total": 20000}), (0.5, counted()))
    each_meaning(rated([0.6, 0.2, 0.2], 10, 20, 9999), (0.2, rated([0.75, 0.25], 10, 20)))
    rates = [{"level": level, "rate": rate} for level, rate in {"none": 10, "light": 20, "heavy": 9999}.items()]
    shares = [{"level": level, "prevalence": 0.2} for level in ("light", "heavy")]
    says(burden(rates, shares, measure="IRR", reference="none"), 0.2)


def test_several_wild_values_in_records():
    columns = people(0.03)
    rest = records({name: values[3:] for name, values in columns.items()}, {"threshold": 5})
    columns["x"][:3] = [2100, 2500, 3000]
    slip = records(columns, {"threshold": 5})
    columns["x"][:3] = [""] * 3
    each_meaning(slip, (paf(rest), records(columns, {"threshold": 5})))


@FORMS
def test_a_threshold_above_everyone_may_be_a_value_to_reach_or_no_floor(form):
    short = one_value(form, 10, "0.8 (0.6667-0.96)", threshold=None, target=30)
    slip = one_value(form, 10, "1.25 (1.0417-1.5)", threshold=30)
    each_meaning(slip, (1 - 1.25**-2, short), (1 - 1 / 1.25, one_value(form, 10, 1.25, threshold=0)))


@FORMS
def test_a_curve_in_per_cent_beside_fractions(form):
    slip = one_value(form, "30%", 1.25, threshold=20)
    assert pasted(slip) == "threshold: 20%, per: 10%"
    each_meaning(slip, (0.2, one_value(form, "30%", 1.25, threshold="20%", per="10%")))


# ln 2, with even limits.
COEFFICIENT = "0.693 (0.405-0.981)"


def test_a_crude_ratio_that_is_a_coefficient():
    """A crude ratio of 2 and a prevalence of 20% make the exposed a third of the cases."""

    def study(ratio, crude_ratio):
        return flat(ratio=ratio, crude_ratio=crude_ratio, prevalence=0.2, adjusted_for=["age"])

    expected = (1 - 1 / 1.8) / 3
    slip = study("1.8 (1.4-2.31)", COEFFICIENT)
    each_meaning(slip, (expected, study("1.8 (1.4-2.31)", pasted(slip))))
    each_meaning(study("0.588 (0.300-0.876)", COEFFICIENT), (expected, study(1.8, 2)))


def test_a_ratio_that_is_doubted_only_for_its_company_is_also_taken_as_it_stands():
    def study(light, heavy):
        levels = {"light": {"ratio": light, "prevalence": 0.3}, "heavy": {"ratio": heavy, "prevalence": 0.1}}
        return flat(reference="none", levels=levels)

    both = (levin((0.3, 2), (0.1, math.exp(1.5))), study(2, 4.482))
    each_meaning(study(COEFFICIENT, 1.5), both, (levin((0.3, 2), (0.1, 1.5)), study(2, 1.5)))


def test_a_true_step_beside_a_coefficient_is_left_alone():
    slip = burden(by_city("ratio", 0.0077, 1.008), [{"value": 15}], TWO_CITIES, per=1, threshold=5)
    says(slip, 1 - (math.exp(-0.077) + 1.008**-10) / 2)


@FORMS
def test_the_slope_of_a_line_is_an_excess(form):
    def study(ratio):
        return one_value(form, 75, ratio, curve="linear", per=100, threshold=0)

    slip = study("0.16 (0.05-0.31)")
    each_meaning(slip, (levin((1, 1.12)), study(pasted(slip))))


def test_a_confounders_ratio_that_is_a_coefficient():
    def study(ratio):
        confounder = {"ratio": ratio, "exposed": 0.5, "unexposed": 0.2}
        return flat(ratio=2, prevalence=0.25, bias={"confounder": confounder})

    # The exposed are 40% of the cases, and the confounder explains a ratio of 1.5/1.2.
    expected = 0.4 * (1 - 1.25 / 2)
    says(study(COEFFICIENT), expected)
    mended = study(pasted(study(COEFFICIENT)))
    assert mended.select("paf", exposure="x", method="bias-adjusted").value == pytest.approx(expected, abs=2e-4)


@pytest.mark.parametrize(
    ("row", "rule", "expected"),
    [
        ({"ratio": COEFFICIENT, "prevalence": 0.25}, IMPLAUSIBLE, [0.2]),
        ({"ratio": 2, "prevalence": 1}, ONE, [1 / 101]),
        ({"ratio": 3, "prevalence": 0.5, "case_share": 0.1}, SHARES, [0.5, 0.1 * 2 / 3]),
    ],
)
def test_in_a_pasted_table_and_in_analyses(row, rule, expected):
    exposure = {"measure": "RR", **row}
    says(analyze(design="population", exposure_table=[{"exposure": "x", **exposure}]), *expected, rule=rule)
    sound = {"exposures": {"x": {"measure": "RR", "ratio": 4, "prevalence": 0.1}}}
    slip = {"exposures": {"x": exposure}}
    says(analyze(design="population", analyses={"a": sound, "b": slip}), *expected, rule=rule)
    says(analyze(design="population", sensitivity={"b": slip}, **sound), *expected, rule=rule)


def reference_risk(shares, odds_ratios, overall):
    """The risk of the unexposed at which odds ratios give that overall risk, by bisection."""
    low, high = 0.0, 1.0
    for _ in range(60):
        own = (low + high) / 2
        mean = sum(p * own * ratio / (1 - own + own * ratio) for p, ratio in zip(shares, odds_ratios, strict=True))
        low, high = (own, high) if mean < overall else (low, own)
    return low


def test_an_impossible_risk_from_counts_leaves_the_paf():
    counts = [{"x": "no", "cases": 90, "total": 9000}, {"x": "yes", "cases": 80, "total": 1000}]
    slip = analyze(exposures={"x": {}}, counts=counts, **risk(0.4))
    each_meaning(slip, (levin((0.1, 8)), analyze(exposures={"x": {}}, counts=counts)), rule=RISK)


def test_levels_own_risks_are_never_called_odds():
    levels = {"no": {"risk": "1%", "prevalence": 0.9}, "yes": {"risk": "8%", "prevalence": 0.1}}
    slip = flat(risk(0.4), levels=levels)
    says(slip, levin((0.1, 8)), rule=RISK)
    assert "odds" not in finding(slip, RISK)["message"]
    ratios = [{"level": level, "risk": given["risk"]} for level, given in levels.items()]
    cases = [{"city": "a", "cases": 400, "population": 1000}, {"city": "b", "cases": 40, "population": 1000}]
    shares = [{"city": "a", "level": "yes", "prevalence": 0.1}, {"city": "b", "level": "yes", "prevalence": 0.2}]
    says(burden(ratios, shares, cases), levin((0.2, 8)), rule=RISK)


def test_an_impossible_risk_in_a_logistic_model_of_a_cohort():
    """Risks of 10% and 30% in equal groups, carried to a population with a risk of 80%, give the exposed 120%."""
    columns = {"x": [0] * 100 + [1] * 100, "ill": [1] * 10 + [0] * 90 + [1] * 30 + [0] * 70}
    records(columns, {})
    slip = analyze(exposures={"x": {}}, records={"file": "people.csv", "outcome": "ill"}, **risk(0.8))
    assert "120.0%" in finding(slip, RISK)["message"]
    says(slip, 0.5, rule=RISK)


@pytest.mark.parametrize("ratio", [8, "RR 8"])
def test_an_impossible_risk_in_one_group_gives_the_total_too(ratio):
    def study(ratio, measure):
        cases = [{"city": "a", "cases": 400, "population": 1000}, {"city": "b", "cases": 100, "population": 1000}]
        return burden([{"ratio": ratio}], [{"prevalence": 0.1}], cases, measure=measure)

    converted = 1 - sum(reference_risk([0.9, 0.1], [1, 8], overall) for overall in (0.4, 0.1)) / 0.5
    says(study(ratio, "RR"), converted, levin((0.1, 8)), rule=RISK)
    assert study(8, "OR").select("paf", exposure="x", method="odds-converted").value == pytest.approx(converted)


def test_an_overall_risk_that_no_group_could_have():
    def study(*shares):
        return burden([{"ratio": 8}], by_city("prevalence", *shares), TWO_CITIES, risk(0.4))

    says(study(0.1, 0.2), (levin((0.1, 8)) + levin((0.2, 8))) / 2, rule=RISK)
    # Here the second city could be the one with so high a risk.
    assert RISK not in rules(study(0.1, 0.9))


def test_an_impossible_risk_of_two_exposures_together():
    def study(measure):
        both = {name: {"measure": measure, "ratio": 5, "prevalence": 0.1} for name in "xy"}
        return analyze(design="population", exposures=both, **risk(0.2))

    converted = 1 - reference_risk([0.81, 0.18, 0.01], [1, 5, 25], 0.2) / 0.2
    says(study("RR"), converted, 1 - 1.4**-2, rule=RISK)
    assert study("OR").select("joint_paf", method="odds-converted").value == pytest.approx(converted)


def test_an_impossible_risk_in_a_scenario():
    # Odds of 3/7 become 12/7, a risk of 12/19.
    slip = curve(10, risk(0.3, scenarios={"s": {"x": {"shift": 20}}}), ratio=2)
    says(slip, 1 - 12 / 19 / 0.3, -3, rule=RISK)


def shares_of(form, ratio, **shares):
    return flat(ratio=ratio, **shares) if form == "flat" else burden([{"ratio": ratio}], [shares])


@FORMS
def test_shares_that_fit_the_other_way_round(form):
    by_prevalence = (levin((0.5, 3)), shares_of(form, 3, prevalence=0.5))
    swapped = (0.5 * 2 / 3, shares_of(form, 3, prevalence=0.25, case_share=0.5))
    by_cases = (0.25 * 2 / 3, shares_of(form, 3, case_share=0.25))
    each_meaning(shares_of(form, 3, prevalence=0.5, case_share=0.25), by_prevalence, swapped, by_cases, rule=SHARES)


def test_a_case_share_that_the_levels_own_risks_rule_out():
    def study(**share):
        return flat(levels={"no": {"risk": "1.0%"}, "yes": {"risk": "3.0%", "prevalence": 0.5, **share}})

    says(study(case_share=0.1), 0.5, 0.1 * 2 / 3, rule=SHARES)
    assert SHARES not in rules(study(case_share=0.75))


def test_one_case_share_for_several_outcomes():
    def study(**shares):
        ratios = [{"outcome": "A", "ratio": 2}, {"outcome": "B", "ratio": 9}]
        return burden(ratios, [shares], [{"outcome": name, "cases": 100} for name in "AB"])

    expected = (levin((0.4, 2)) + levin((0.4, 9))) / 2
    each_meaning(study(case_share=0.4), (expected, study(prevalence=0.4)), rule=SHARES)


def test_a_bare_one_may_stand_in_a_column_of_percentages():
    def study(*shares):
        return burden([{"ratio": 3}], by_city("prevalence", *shares), TWO_CITIES)

    alone = ((levin((0.01, 3)) + levin((0.2, 3))) / 2, study("1%", 0.2))
    column = ((levin((0.01, 3)) + levin((0.002, 3))) / 2, study("1%", "0.2%"))
    each_meaning(study(1, 0.2), alone, column, rule=ONE)


def test_a_bare_one_as_a_paf_or_a_levels_risk():
    def given(fraction):
        return analyze(design="population", exposures={"x": {"paf": fraction}})

    def risks(exposed):
        return flat(levels={"no": {"risk": "0.5%"}, "yes": {"risk": exposed, "prevalence": 0.25}})

    each_meaning(given(1), (0.01, given("1%")), rule=ONE)
    each_meaning(risks(1), (0.2, risks("1%")), rule=ONE)


LEVELS = {"light": {"ratio": 2, "prevalence": 1}, "heavy": {"ratio": 3, "prevalence": "20%"}}
BANDS = [{"value": 10, "prevalence": 1}, {"value": 20, "prevalence": "20%"}]
STEP = {"per": 10, "threshold": 5}


@pytest.mark.parametrize(
    ("exposure", "tables"),
    [
        ({"reference": "none", "levels": LEVELS}, None),
        ({"ratio": 1.1, **STEP, "distribution": {"bands": BANDS}}, None),
        (STEP, {"ratios": [{"ratio": 1.1}], "prevalence": BANDS}),
        (
            {"reference": "none"},
            {
                key: [{"level": level, column: given[column]} for level, given in LEVELS.items()]
                for key, column in (("ratios", "ratio"), ("prevalence", "prevalence"))
            },
        ),
    ],
)
def test_shares_that_a_bare_one_takes_past_the_whole_are_refused_for_that(exposure, tables):
    top = {"burden": tables} if tables else {}
    assert "write `1%`" in str(refusal(design="population", exposures={"x": {"measure": "RR", **exposure}}, **top))


@FORMS
@pytest.mark.parametrize("last", [0.5, 0.64])
def test_protective_points_with_everyone_below_the_threshold(form, last):
    points = {0: 1, 10: 0.8, 30: 0.64, 50: last}
    slip = of_points(form, points, 10, threshold=30)
    keys = {"continuous": True} if form == "burden" else {}
    assert ("`continuous: true`" in finding(slip, PROTECTIVE)["help"]) == bool(keys)
    each_meaning(slip, (1 - 0.64 / 0.8, of_points(form, points, 10, target=30, **keys)), rule=PROTECTIVE)


@FORMS
def test_protective_points_that_start_at_the_threshold(form):
    points = {30: 1, 40: 0.8, 50: 0.7}
    mended = of_points(form, {10: 0.8**-2, **points}, 10, target=30, continuous=True)
    each_meaning(of_points(form, points, 10, threshold=30), (1 - 0.8**2, mended), rule=PROTECTIVE)


def test_protective_points_that_end_at_the_threshold_are_refused_for_that():
    exposure = {"measure": "RR", "curve": {0: 1, 30: 0.7}, "threshold": 30, "distribution": 10}
    assert "write `target`" in str(refusal(design="population", exposures={"x": exposure}))


@FORMS
def test_a_protective_line_that_cannot_reach_its_target(form):
    mended = one_value(form, 10, 0.6, curve="log-linear", threshold=None, target=30)
    each_meaning(one_value(form, 10, 0.6, curve="linear", threshold=30), (1 - 0.6**2, mended), rule=PROTECTIVE)


def test_a_protective_curve_beside_levels():
    levels = {"never": {"prevalence": 0.1}, "former": {"prevalence": 0.1, "ratio": 0.9}}
    slip = one_value("flat", 10, 0.8, threshold=30, levels=levels, reference="never")
    each_meaning(slip, (1 - 0.8**2, one_value("flat", 10, 0.8, threshold=None, target=30)), rule=PROTECTIVE)
    ratios = [{"ratio": 0.8}, {"level": "former", "ratio": 0.9}]
    shares = [{"value": 10}, *({"level": level, "prevalence": 0.1} for level in levels)]
    says(burden(ratios, shares, per=10, threshold=30, reference="never"), 1 - 0.8**2, rule=PROTECTIVE)


def test_a_curve_that_protects_from_only_one_outcome():
    def study(**keys):
        ratios = [{"outcome": "A", "ratio": 0.8}, {"outcome": "B", "ratio": 1.02}]
        return burden(ratios, [{"value": 10}], [{"outcome": name, "cases": 100} for name in "AB"], per=10, **keys)

    each_meaning(study(threshold=30), ((1 - 0.8**2) / 2, study(target=30)), rule=PROTECTIVE)


def test_an_absurd_value_with_limits_is_a_warning_and_no_overflow():
    slip = one_value("flat", "1080 (1060-1100)", "0.93 (0.89-0.98)", per=0.1, threshold=0.5)
    assert rules(slip)[IMPLAUSIBLE] == "warning"


SOUND = {
    "a step of 999 among incomes": lambda: cities([8200, 14000], 1.02, per=999, threshold=0),
    "a target of 99 for glucose": lambda: one_value("flat", 110, threshold=None, target=99),
    "a standard score": lambda: curve({"normal": {"mean": 0, "sd": 1}}, ratio=1.5, per=1, threshold=-1),
    "a falling line": lambda: one_value("flat", 5, "0.8 (0.7-0.9)", curve="linear", threshold=0),
    "everyone, with a decimal": lambda: flat(ratio=2, prevalence="1.0"),
    "a protective confounder": lambda: flat(
        ratio=2, prevalence=0.2, bias={"confounder": {"ratio": "0.5 (0.4-0.625)", "exposed": 0.3, "unexposed": 0.2}}
    ),
}


@pytest.mark.parametrize("study", SOUND.values(), ids=SOUND)
def test_sound_inputs_are_not_accused(study):
    assert DOUBTS.isdisjoint(rules(study()))
