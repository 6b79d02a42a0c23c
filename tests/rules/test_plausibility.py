"""Inputs that can hardly be meant. Each finding names the likely result, and its help, followed, gives that result.

All the data are made up. Expected fractions are worked by hand from Levin's formula.
"""

import math
import re
from pathlib import Path

import numpy as np
import pytest

import pafreport
from pafreport.engine import markup
from pafreport.rules import likely
from tests.studies import analyze, rules

IMPLAUSIBLE = "implausible-value"
DOUBTS = {IMPLAUSIBLE, "conflicting-shares", "everyone-exposed", "impossible-risk", "missing-code"}


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def finding(analysis, rule=IMPLAUSIBLE):
    """The one warning of a rule, which can be worded in every language."""
    for language in ("es", "pt"):
        analysis.to_dict(language=language)
    [found] = (each for each in analysis.findings if each["rule"] == rule and each["severity"] == "warning")
    return found


def paf(analysis):
    return analysis.select("paf", exposure="x").value


def check(slip, mended, expected, rule=IMPLAUSIBLE):
    """The finding names the expected PAF, and the study as its help asks for gives it, with no such finding."""
    whole, decimals = re.search(r"would then be (\d+)\.(\d+)%", finding(slip, rule)["message"]).groups()
    assert f"{whole}.{decimals}" == f"{100 * expected:.{len(decimals)}f}"
    assert paf(mended) == pytest.approx(expected, abs=2e-4)
    assert rules(mended).get(rule) != "warning"


def pasted(analysis, rule=IMPLAUSIBLE):
    """What the help says to write."""
    return re.findall("`(.*?)`", finding(analysis, rule)["help"])[-1]


def levin(*pairs):
    """From each level's share and ratio. The rest have a ratio of 1."""
    excess = sum(share * (ratio - 1) for share, ratio in pairs)
    return excess / (1 + excess)


def flat(top=None, **exposure):
    return analyze(design="population", exposures={"x": {"measure": "RR", **exposure}}, **(top or {}))


def burden(ratios, prevalence, cases=({"cases": 1000},), top=None, **exposure):
    by = ["city"] if "city" in cases[0] else []
    tables = {"by": by, "ratios": list(ratios), "prevalence": list(prevalence), "cases": list(cases)}
    return flat({"burden": tables, **(top or {})}, **exposure)


def curve(distribution, top=None, **keys):
    return flat(top, **{"ratio": "1.08 (1.06-1.10)", "per": 10, "threshold": 5, "distribution": distribution} | keys)


def cities(values, ratio="1.08 (1.06-1.10)", column="value", **keys):
    """1000 cases in each."""
    rows = [{"city": f"c{index}", column: value} for index, value in enumerate(values)]
    cases = [{"city": row["city"], "cases": 1000} for row in rows]
    return burden([{"ratio": ratio}], rows, cases, **{"per": 10, "threshold": 5} | keys)


def at(value):
    return 1.08 ** ((value - 5) / 10)


def bands(form, shares):
    rows = [{"value": value, "prevalence": share} for value, share in shares.items()]
    return curve({"bands": rows}) if form == "flat" else burden([{"ratio": 1.08}], rows, per=10, threshold=5)


def levels(form, by_level):
    """Level → its ratio and share, beside the reference `none`."""
    if form == "flat":
        given = {level: {"ratio": ratio, "prevalence": share} for level, (ratio, share) in by_level.items()}
        return flat(reference="none", levels=given)
    ratios = [{"level": level, "ratio": ratio} for level, (ratio, _) in by_level.items()]
    shares = [{"level": level, "prevalence": share} for level, (_, share) in by_level.items()]
    return burden(ratios, shares, reference="none")


def records(columns, exposure, adjust_for=(), **keys):
    lines = [",".join(columns), *(",".join(map(str, row)) for row in zip(*columns.values(), strict=True))]
    Path("people.csv").write_text("\n".join(lines))
    section = {"file": "people.csv", "outcome": "ill", **keys}
    return analyze(exposures={"x": {"continuous": True, **exposure}}, adjust_for=list(adjust_for), records=section)


def people(slope):
    random = np.random.default_rng(1)
    x = random.uniform(5, 35, 1500).round(1)
    ill = random.random(1500) < 0.2 * np.exp(slope * (x - 20))
    return {"x": x.tolist(), "z": (x + random.uniform(20, 50, 1500)).round().tolist(), "ill": ill.astype(int).tolist()}


FORMS = ["flat", "burden"]


@pytest.mark.parametrize("column", ["value", "mean"])
@pytest.mark.parametrize("code", [9999, 999, 999.9, 99, 8888, -999, -99, -9, -9999, 1400])
def test_one_group_with_a_code_or_a_wild_value(code, column):
    slip = cities([12, code, 14], column=column)
    check(slip, cities([12, 14], column=column), (levin((1, at(12))) + levin((1, at(14)))) / 2)


def test_one_wild_value_of_two():
    check(cities([12, 1400]), cities([12]), levin((1, at(12))))


def test_a_code_in_a_file_is_found_at_its_line():
    Path("pm.csv").write_text("city,mean,sd\nA,12,2\nB,13,999\nC,14,2")
    cases = [{"city": city, "cases": 1000} for city in "ABC"]
    tables = {"by": ["city"], "ratios": [{"ratio": 1.01}], "prevalence": "pm.csv", "cases": cases}
    found = finding(flat({"burden": tables, "outcome": {"name": "D", "cases": 3000}}, per=10, threshold=5))
    assert (found["file"], found["line"]) == ("pm.csv", 3)
    assert "would then be 0.79%" in found["message"]  # 1 − 1.01^−0.8


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("code", [9999, -999])
def test_a_band_with_a_code(form, code):
    mended = bands(form, {10: 0.625, 20: 0.375})
    check(bands(form, {10: 0.5, 20: 0.3, code: 0.2}), mended, levin((0.625, at(10)), (0.375, at(20))))


@pytest.mark.parametrize("form", FORMS)
def test_a_point_with_a_code(form):
    def study(points):
        if form == "flat":
            return flat(curve=points, distribution={"value": 30})
        return burden(
            [{"value": value, "ratio": ratio} for value, ratio in points.items()], [{"value": 30}], threshold=0
        )

    check(study({0: 1, 20: 2, 9999: 50}), study({0: 1, 20: 2}), 0.5)


@pytest.mark.parametrize("code", [9999, 999, -999, -9])
@pytest.mark.parametrize(
    "keys",
    [{}, {"curve": "linear"}, {"cap": 50}, {"curve": "per-doubling", "per": None}],
    ids=["log-linear", "linear", "capped", "per-doubling"],
)
def test_a_code_with_nothing_beside_it(code, keys):
    keys = {key: value for key, value in ({"ratio": 1.08, "per": 10, "threshold": 5} | keys).items() if value}
    assert "looks like a code" in finding(flat(distribution={"value": code}, **keys))["message"]


@pytest.mark.parametrize("code", [9999, -999])
def test_a_threshold_that_is_a_code(code):
    for slip in (curve({"value": 12}, threshold=code), cities([12, 14], threshold=code)):
        assert "The threshold of x" in finding(slip)["message"]


def test_a_last_band_that_ends_at_a_code():
    def study(**last):
        rows = [{"from": 5, "to": 15, "prevalence": 0.6}, {"from": 15, "to": 999, "prevalence": 0.4, **last}]
        return curve({"bands": rows})

    assert pasted(study()) == "value: 20"
    check(study(), study(value=20), levin((0.6, at(10)), (0.4, at(20))))


@pytest.mark.parametrize("study", [lambda **keys: curve({"value": 805}, **keys), lambda **keys: cities([805], **keys)])
def test_values_in_another_unit(study):
    assert pasted(study()) == "per: 100"
    check(study(), study(per=100), 1 - 1.08**-8)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("slip", [{"9999": (3, 0.2)}, {"-9": (3, 0.2)}, {"heavy": (9999, 0.2)}, {"heavy": (99, 0.2)}])
def test_a_level_or_its_ratio_is_a_code(form, slip):
    check(levels(form, {"light": (2, 0.2), **slip}), levels(form, {"light": (2, 0.25)}), 0.2)


def table(rows):
    counts = [{"x": level, "cases": cases, "total": total} for level, cases, total in rows]
    return analyze(exposures={"x": {"reference": 0}}, counts=counts)


def test_codes_in_a_table_of_counts():
    sound = [(0, 10, 1000), (1, 30, 1000)]
    check(table([*sound, (99, 50, 500)]), table(sound), 0.5)
    check(table([*sound, (2, 9999, 20000)]), table(sound), 0.5)


def test_cases_that_are_a_code():
    def study(*cases):
        rows = [{"city": f"c{index}", "cases": each} for index, each in enumerate(cases)]
        return burden([{"ratio": 2}], [{"city": "c0", "prevalence": 0.25}, {"city": "c1", "prevalence": 0.5}], rows)

    assert "would then be 20.0%" in finding(study(120, 9999))["message"]
    assert IMPLAUSIBLE not in rules(study(1200, 9999))
    pairs = {"both": 15, "case_only": 9999, "control_only": 18, "neither": 72}
    assert "`case_only`" in finding(analyze(design="matched-case-control", exposures={"x": {}}, pairs=pairs))["message"]


BETA = 0.01115
RATIO_PLACES = {
    "curve": (lambda ratio: curve({"value": 9}, ratio=ratio, per=1), lambda ratio: 1 - ratio**-4),
    "cities": (lambda ratio: cities([9, 9], ratio, per=1), lambda ratio: 1 - ratio**-4),
    "point": (lambda ratio: flat(curve={0: 1, 9: ratio}, distribution={"value": 9}), lambda ratio: 1 - 1 / ratio),
    "flat": (lambda ratio: flat(ratio=ratio, prevalence=0.5), lambda ratio: levin((0.5, ratio))),
    "level": (lambda ratio: levels("flat", {"some": (ratio, 0.5)}), lambda ratio: levin((0.5, ratio))),
    "table": (lambda ratio: levels("burden", {"some": (ratio, 0.5)}), lambda ratio: levin((0.5, ratio))),
}


@pytest.mark.parametrize(("study", "by_hand"), RATIO_PLACES.values(), ids=RATIO_PLACES)
@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("0.01115 (0.00583-0.01647)", math.exp(BETA)),
        ("0.693 (0.405-0.981)", math.exp(0.693)),
        ("135 (120-152)", 1.35),
    ],
)
def test_a_coefficient_or_a_percentage_typed_as_a_ratio(study, by_hand, typed, meant):
    slip = study(typed)
    check(slip, study(pasted(slip)), by_hand(meant))
    assert "protective-exposure" not in rules(slip)


def test_a_coefficient_with_its_limits_apart_or_without_any():
    expected = f"would then be {1 - math.exp(-4 * BETA):.1%}"
    row = {"ratio": BETA, "lower": 0.00583, "upper": 0.01647}
    for slip in (
        curve({"value": 9}, ratio=BETA, per=1),
        curve({"value": 9}, ratio=BETA, ci=[0.00583, 0.01647], per=1),
        burden([row], [{"value": 9}], per=1, threshold=5),
    ):
        assert expected in finding(slip)["message"]


def test_every_level_is_converted_with_the_one_that_gives_it_away():
    slip = levels("flat", {"light": ("0.182 (0.020-0.344)", 0.3), "heavy": ("1.099 (0.900-1.298)", 0.1)})
    assert f"would then be {levin((0.3, 1.2), (0.1, 3)):.1%}" in finding(slip)["message"]


def test_no_real_ratio_is_taken_for_a_coefficient_or_a_percentage():
    """Wald limits, from a hundredfold protection to a ratio of 400, rounded as papers do."""
    random = np.random.default_rng(2)
    for _ in range(12):
        by_level = {}
        for index in range(50):
            ratio = math.exp(random.uniform(math.log(0.01), math.log(400)))
            # A ratio far from 1 has few cases on one side.
            error = random.uniform(0.15 if ratio > 30 else 0.02, 0.7)
            decimals = 3 if ratio < 0.05 else random.integers(2, 4)
            figures = [f"{ratio * math.exp(z * error):.{decimals}f}" for z in (0, -1.96, 1.96)]
            by_level[f"level {index}"] = ("{} ({}-{})".format(*figures), 0.01)
        given = {level: {"ratio": ratio, "prevalence": share} for level, (ratio, share) in by_level.items()}
        assert IMPLAUSIBLE not in rules(flat({"intervals": {"draws": 100}}, reference="none", levels=given))


def risk(value, **top):
    return {"outcome": {"name": "Disease", "risk": value}, **top}


SOUND = {
    "smoking": lambda: flat(risk(0.01), ratio="25 (19-33)", prevalence=0.2),
    "vaccine": lambda: flat(ratio="0.05 (0.02-0.10)", prevalence=0.7),
    "vaccine with no interval": lambda: flat(ratio=0.05, prevalence=0.7),
    "a coefficient, so named": lambda: flat(log_ratio=-1.5, per=1, threshold=0, distribution={"value": 0.5}),
    "round limits": lambda: flat(ratio="0.50 (0.30-0.70)", prevalence=0.7),
    "a virus": lambda: flat(risk(0.001), measure="OR", ratio="158 (113-221)", prevalence=0.1),
    "incomes": lambda: cities([8200, 9999, 14000], 1.02, per=1000, threshold=0),
    "one income": lambda: curve({"value": 9999}, ratio=1.00002, per=1, threshold=0),
    "glucose": lambda: curve({"value": 99}, ratio=1.2, per=18, threshold=88),
    "a polluted city": lambda: cities([8, 35, 99]),
    "one polluted city among clean ones": lambda: cities([8, 9, 110]),
    "temperatures": lambda: cities([-1, 6, 14, 25]),
    "heavy drinkers": lambda: bands("flat", {0: 0.5, 20: 0.49, 320: 0.01}),
    "a score": lambda: curve({"bands": [{"value": value, "prevalence": 0.25} for value in (-1, 0, 1, 2)]}, threshold=0),
    "no upper bound": lambda: curve({"normal": {"mean": 20, "sd": 5}, "max": 9999}, cap=9999),
    "blood pressure": lambda: cities([120, 135, 180], 1.6, threshold=115),
    "doses as levels": lambda: levels("flat", {"333": (2, 0.1), "999": (3, 0.1)}),
    "odds": lambda: flat(risk(0.4), measure="OR", ratio=8, prevalence=0.1),
    "rates": lambda: flat(risk(0.4), measure="IRR", ratio=8, prevalence=0.1),
    "a small group": lambda: burden([{"ratio": 8}], [{"prevalence": 0.1}], [{"cases": 2, "population": 5}]),
    "nobody exposed": lambda: burden(
        [{"level": "yes", "ratio": 2}], [{"level": "no", "prevalence": 1}, {"level": "yes", "prevalence": 0}]
    ),
    "everybody, spelled out": lambda: flat(levels={"no": {"prevalence": 0}, "yes": {"ratio": 2, "prevalence": 1}}),
    "removal by a shift": lambda: curve({"value": 12}, {"scenarios": {"s": {"x": {"shift": -999}}}}),
    "confounding": lambda: flat(ratio=3, prevalence=0.5, case_share=0.4, adjusted_for=["age"]),
    "rounded shares": lambda: flat(ratio=2.4, prevalence="1%", case_share="3%"),
}


@pytest.mark.parametrize("study", SOUND.values(), ids=SOUND)
def test_sound_inputs_are_not_accused(study):
    assert DOUBTS.isdisjoint(rules(study()))


def test_scenarios():
    def study(**change):
        return curve({"value": 15}, {"scenarios": {"s": {"x": change}}})

    expected = 1 - at(12) / at(15)
    assert f"would then be {expected:.1%}" in finding(study(scale=80))["message"]
    assert pasted(study(scale=80)) == "scale: 80%"
    assert study(scale="80%").select("impact_fraction", scenario="s").value == pytest.approx(expected)
    assert "more than a million" in finding(study(shift=9999))["message"]


@pytest.mark.parametrize("column", ["x", "z"])
def test_codes_in_records(column):
    columns = people(0.03)
    rest = records({name: values[6:] for name, values in columns.items()}, {"threshold": 5}, ["z"])
    columns[column][:6] = [999, 999, 999, -9, -9, -9]
    slip = records(columns, {"threshold": 5}, ["z"])
    assert f'missing: {{{column}: ["-9", "999"]}}' in finding(slip, "missing-code")["help"]
    mended = records(columns, {"threshold": 5}, ["z"], missing={column: ["-9", "999"]})
    check(slip, mended, paf(rest), "missing-code")


@pytest.mark.parametrize("column", ["x", "z"])
def test_a_wild_value_in_records_is_found_but_not_named(column):
    columns = people(0.03)
    rest = records({name: values[1:] for name, values in columns.items()}, {"threshold": 5}, ["z"])
    columns[column][0] = 23456
    slip = records(columns, {"threshold": 5}, ["z"])
    columns[column][0] = ""
    check(slip, records(columns, {"threshold": 5}, ["z"]), paf(rest))
    assert "23456" not in finding(slip)["message"].replace(",", "")


ONES = {
    "flat": lambda share: flat(ratio=2, prevalence=share),
    "level": lambda share: levels("flat", {"some": (2, share)}),
    "table": lambda share: levels("burden", {"some": (2, share)}),
}


@pytest.mark.parametrize("study", ONES.values(), ids=ONES)
def test_a_bare_one(study):
    check(study(1), study("1%"), levin((0.01, 2)), "everyone-exposed")


def test_a_study_with_a_coefficient_can_be_fitted_again():
    check(flat(log_ratio=0.6931, prevalence=1), flat(log_ratio=0.6931, prevalence="1%"), 1 / 101, "everyone-exposed")


def test_a_bare_one_as_a_case_share_or_a_target():
    check(flat(ratio=2, case_share=1), flat(ratio=2, case_share="1%"), 0.005, "everyone-exposed")
    slip = flat({"scenarios": {"s": {"x": {"prevalence": 1}}}}, ratio=2, prevalence=0.25)
    assert f"would then be {1 - 1.01 / 1.25:.1%}" in finding(slip, "everyone-exposed")["message"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"ratio": "3 (2.5-3.6)"}, 0.5),
        ({"ratio": "3 (2.5-3.6)", "measure": "OR"}, 0.5),
        # The cases' share is then 75%.
        ({"ratio": 2, "crude_ratio": 3, "adjusted_for": ["age"]}, 0.375),
    ],
)
def test_a_case_share_that_the_rest_rule_out(keys, expected):
    slip = flat(prevalence=0.5, case_share=0.1, **keys)
    assert "give 75.0% of the cases" in finding(slip, "conflicting-shares")["message"]
    check(slip, flat(prevalence=0.5, **keys), expected, "conflicting-shares")


def test_counted_cases_are_allowed_their_sampling_error():
    def study(*cases):
        given = {"none": {}, "light": {"ratio": 2, "prevalence": 0.3}, "heavy": {"ratio": 4, "prevalence": 0.1}}
        for level, count in zip(given.values(), cases, strict=False):
            level["cases"] = count
        return flat(reference="none", levels=given)

    assert "conflicting-shares" not in rules(study(10, 10, 2))
    check(study(1000, 1000, 200), study(), levin((0.3, 2), (0.1, 4)), "conflicting-shares")


def test_shares_from_one_population_never_conflict():
    random = np.random.default_rng(3)
    for _ in range(60):
        share = random.uniform(0.02, 0.9)
        ratio = math.exp(random.uniform(-1.5, 2.5))
        exposed = random.binomial(300, share * ratio / (1 + share * (ratio - 1)))
        given = {"yes": {"ratio": f"{ratio:.1f}", "prevalence": f"{share:.0%}", "cases": exposed}}
        assert "conflicting-shares" not in rules(flat(levels={**given, "no": {"cases": 300 - exposed}}))


RISKY = {
    # 0.4 × 8/1.7, in each.
    "Levin": lambda measure: flat(risk(0.4), measure=measure, ratio=8, prevalence=0.1),
    "Miettinen": lambda measure: flat(risk(0.4), measure=measure, ratio=8, case_share=0.8 / 1.7),
    "crude ratio": lambda measure: flat(risk(0.4), measure=measure, ratio=8, crude_ratio=8, prevalence=0.1),
    "cases over population": lambda measure: flat(
        {"outcome": {"name": "D", "cases": 400, "population": 1000}}, measure=measure, ratio=8, prevalence=0.1
    ),
    "curve": lambda measure: curve(
        {"bands": [{"value": 5, "prevalence": 0.9}, {"value": 35, "prevalence": 0.1}]},
        risk(0.4),
        measure=measure,
        ratio=2,
    ),
}


@pytest.mark.parametrize("study", RISKY.values(), ids=RISKY)
def test_an_impossible_risk_may_be_an_odds_ratio(study):
    message = finding(study("RR"), "impossible-risk")["message"]
    converted = study("OR").select("paf", exposure="x", method="odds-converted").value
    assert "188.2%" in message
    assert f"a PAF of {converted:.1%}" in message
    assert "impossible-risk" not in rules(study("OR")) | rules(study("IRR"))


@pytest.mark.parametrize("is_curve", [False, True])
def test_an_impossible_risk_in_one_group(is_curve):
    def study(ratio, *cases):
        rows = [{"city": f"c{index}", "cases": each, "population": 1000} for index, each in enumerate(cases)]
        if is_curve:
            shares = [{"value": 0, "prevalence": 0.9}, {"value": 1, "prevalence": 0.1}]
            return burden([{"ratio": ratio}], shares, rows, per=1, threshold=0)
        return burden([{"ratio": ratio}], [{"prevalence": 0.1}], rows)

    # Risks of 0.355 and 0.815 have an odds ratio of 8, and a mean of 0.401.
    found = finding(study(8, 50, 401, 300), "impossible-risk")
    assert "city c1" in found["message"]
    assert "a PAF of 11.5% there" in found["message"]
    assert "8.00 becomes 2.30" in found["help"]
    assert paf(study(2.30, 401)) == pytest.approx(0.115, abs=5e-4)


def test_other_routes_to_an_impossible_risk():
    def implied(analysis):
        return re.search(r"a risk of ([\d.]+)%", finding(analysis, "impossible-risk")["message"])[1]

    # The exposed are 5% of the people and 40% of the cases.
    assert implied(flat(risk(0.2), ratio=1.5, prevalence=0.05, case_share=0.4, adjusted_for=["age"])) == "160.0"
    # A cohort's ratio of 8, carried to a population with a risk of 40%.
    counts = [{"x": "no", "cases": 90, "total": 9000}, {"x": "yes", "cases": 80, "total": 1000}]
    outcome = {"name": "D", "cases": 400, "population": 1000}
    assert implied(analyze(outcome=outcome, exposures={"x": {}}, counts=counts)) == "188.2"
    # 1.5 cases a person × 2/1.5.
    assert implied(burden([{"ratio": 2}], [{"prevalence": 0.5}], [{"cases": 1500, "population": 1000}])) == "200.0"
    # 0.2 × (5/1.4)².
    both = {name: {"measure": "RR", "ratio": 5, "prevalence": 0.1} for name in "xy"}
    assert implied(analyze(design="population", exposures=both, **risk(0.2))) == "255.1"
    # A normal's 99th percentile is 2.326 SD up, and the mean of exp(βx) is exp(βμ + β²σ²/2): 0.5 × e^(1.612 − 0.240).
    normal = {"mean": 100, "sd": 10}
    assert implied(curve({"normal": normal}, risk(0.5), ratio=2)) == "197.2"
    halves = [{"cases": 500, "population": 1000}]
    assert implied(burden([{"ratio": 2}], [normal], halves, per=10, threshold=5)) == "197.2"
    # 0.3 × 2².
    worse = {"scenarios": {"s": {"x": {"shift": 20}}}}
    assert implied(curve({"value": 10}, risk(0.3, **worse), ratio=2)) == "120.0"
    cases = [{"cases": 300, "population": 1000}]
    assert implied(burden([{"ratio": 2}], [{"value": 10}], cases, worse, per=10, threshold=5)) == "120.0"


def test_a_fitted_risk_above_one():
    # The risk rises from 5% to 95% along a logistic curve, which an exponential one overshoots.
    cases = {0: 5, 1: 27, 2: 73, 3: 95}
    columns = {"x": np.repeat(list(cases), 100), "ill": [int(i < n) for n in cases.values() for i in range(100)]}
    slip = records(columns, {"threshold": 0}, model="modified-poisson")
    mended = records(columns, {"threshold": 0}, model="logistic")
    assert paf(mended) == pytest.approx(1 - 0.05 / 0.5, abs=0.002)
    check(slip, mended, paf(mended), "impossible-risk")


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("shape", ["log-linear", "linear"])
def test_a_protective_curve_with_most_below_its_threshold(form, shape):
    def study(ratio, threshold, values, **target):
        rows = [{"value": value, "prevalence": share} for value, share in zip(values, (0.5, 0.3, 0.2), strict=True)]
        keys = {"per": 10, "threshold": threshold, "curve": shape, **target}
        if form == "flat":
            return flat(ratio=ratio, distribution={"bands": rows}, **keys)
        return burden([{"ratio": ratio}], rows, **keys)

    expected = levin((0.5, 0.8 / 0.4), (0.3, 0.6 / 0.4)) if shape == "linear" else levin((0.5, 1.25**2), (0.3, 1.25))
    check(study(0.8, 30, [10, 20, 40]), study(0.8, 0, [10, 20, 40], target=30), expected, "protective-exposure")
    # Those who take none are at the threshold, not short of it.
    assert rules(study(0.8, 0, [0, 20, 40]))["protective-exposure"] == "note"


@pytest.mark.parametrize("threshold", [30, 40])
def test_a_protective_curve_in_records(threshold):
    columns = people(-0.03)
    slip = records(columns, {"threshold": threshold})
    mended = records(columns, {"target": threshold})
    assert paf(mended) > 0.1
    check(slip, mended, paf(mended), "protective-exposure")


def test_no_figure_is_claimed_where_nothing_would_be_left():
    assert "would give no PAF" in finding(cities([9999, -999]))["message"]


def test_a_study_is_fitted_again_only_for_a_finding_and_only_so_often(monkeypatch):
    fits = []
    refit = likely.refit
    monkeypatch.setattr(likely, "refit", lambda study: fits.append(study) or refit(study))
    cities([12, 13, 14])
    assert not fits
    monkeypatch.setattr(likely, "_MOST_WORKED_OUT", 8)
    ones = {f"x{index}": {"measure": "RR", "ratio": 2, "prevalence": 1} for index in range(10)}
    messages = [each["message"] for each in analyze(design="population", exposures=ones).findings]
    assert (len(fits), sum("not worked out" in message for message in messages)) == (8, 2)
    monkeypatch.setattr(likely, "_MOST_ROWS", 5)
    assert "would then be" in finding(cities([12, 9999, 14]))["message"]


def test_absurd_magnitudes_are_worked_as_powers_of_ten(tmp_path):
    assert markup.num(2.5e33) == "(2.500 × 10^{33})"
    assert markup.frac(1, 4e-20) == "\\frac{1}{4.000 × 10^{-20}}"
    falling = {"ratio": "0.5 (0.4-0.625)", "per": 1}
    for slip in (
        curve({"value": 9999}),
        curve({"value": 30}, ratio=BETA, per=1),
        curve({"value": 9999}, **falling),
        cities([9999, 12]),
        cities([9999, 12], **falling),
    ):
        page = pafreport.render(slip, tmp_path / "r.html")[0].read_text("utf-8")
        assert re.findall(r"\d{1,3}(?:,\d{3}){5,}", page) == []


@pytest.mark.parametrize(("typed", "coefficient"), [("0.41 (0.21-0.61)", 0.41), ("1.10 (0.50-1.70)", 1.1)])
def test_a_large_coefficient_shows_by_its_even_limits(typed, coefficient):
    analysis = analyze(exposures={"x": {"measure": "RR", "ratio": typed, "prevalence": 0.3}})
    excess = 0.3 * (math.exp(coefficient) - 1)
    assert f"{excess / (1 + excess):.1%}" in finding(analysis)["message"]


@pytest.mark.parametrize("typed", ["0.70 (0.50-0.90)", "2.00 (1.50-2.50)", "3.00 (1.53-5.89)"])
def test_ratios_that_are_no_coefficients(typed):
    assert IMPLAUSIBLE not in rules(analyze(exposures={"x": {"measure": "RR", "ratio": typed, "prevalence": 0.3}}))


@pytest.mark.parametrize("family", ["exposures", "burden", "records"])
def test_a_threshold_above_everyone(family):
    def doubted(threshold):
        curve = {"measure": "RR", "per": 0.1, "threshold": threshold}
        tables = {"ratios": [{"ratio": 1.1}], "prevalence": [{"value": 0.3}], "cases": [{"cases": 100}]}
        keys = {
            "exposures": {"exposures": {"x": curve | {"ratio": 1.1, "distribution": {"value": 0.3}}}},
            "burden": {"design": "population", "exposures": {"x": curve}, "burden": tables},
            "records": {
                "exposures": {"x": {"continuous": True, "threshold": threshold}},
                "records": {"file": "people.csv", "outcome": "y"},
            },
        }
        return IMPLAUSIBLE in rules(analyze(**keys[family]))

    people = [f"{int(index % 10 < share / 10)},{share}%" for share in range(15, 45) for index in range(10)]
    Path("people.csv").write_text("\n".join(["y,x", *people]))
    assert doubted(25)
    assert not doubted("25%")
