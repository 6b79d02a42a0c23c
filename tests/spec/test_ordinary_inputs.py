"""Ordinary ways to write a study, each against a value worked by hand. The data are made up."""

import json
import math
import re

import pytest
from scipy import stats

import pafreport
from pafreport.spec.numbers import InvalidValueError, parse_quoted
from pafreport.spec.tables.number_cells import read_typed
from pafreport.spec.who_standard import who_weight
from tests.reports.reading.page import read_page
from tests.studies import analyze, figures, one, refusal, rules, spec

Z = 1.959963984540054
HEAD = "pafreport: 1\ntitle: T\ndesign: population\n"
RADON = {"measure": "RR", "curve": "linear", "ratio": "1.16 (1.05-1.31)", "per": 100, "threshold": 10}


def levin(share, ratio):
    return 1 - 1 / (1 + share * (ratio - 1))


def paf(analysis):
    return analysis.select("paf", exposure="x")


def from_text(tmp_path, text):
    (tmp_path / "study.yaml").write_text(HEAD + text, "utf-8")
    return pafreport.analyze(pafreport.load(tmp_path / "study.yaml"))


def burden(exposure, ratios, prevalence, cases, **more):
    section = {"ratios": ratios, "prevalence": prevalence, "cases": cases, **more}
    return {"design": "population", "exposures": {"x": exposure}, "burden": section}


def rates(rows, base="total", **keys):
    table = [dict(zip(("population", "stratum", "cases", base), row, strict=True)) for row in rows]
    return {"design": "population", "standardization": {"table": table, **keys}}


@pytest.mark.parametrize(
    ("typed", "quantity"),
    [
        ("OR: 9.1 (7.2-11.5)", "odds_ratio"),
        ("aOR: 9.1 (95% CI: 7.2 to 11.5)", "odds_ratio"),
        ("rr: 9.1, ci: [7.2, 11.5]", "risk_ratio"),
        ("hazard ratio: 9.1 (7.2-11.5)", "hazard_ratio"),
        ("IRR: 9.1 (7.2-11.5), measure: IRR", "rate_ratio"),
        ("RR: 9.1 (7.2-11.5), measure: IRR", "rate_ratio"),
        ("ratio: OR 9.1 (95% CI: 7.2-11.5)", "odds_ratio"),
        ("ratio: HR = 9.1, ci: [7.2, 11.5]", "hazard_ratio"),
    ],
)
def test_a_ratio_may_name_its_measure(tmp_path, typed, quantity):
    flat = f"{{{typed}, prevalence: 20%}}"
    own, _, measure = typed.partition(", measure")
    in_level = f"{{levels: {{yes: {{{own}, prevalence: 20%}}}}{measure and ', measure' + measure}}}"
    for exposure in (flat, in_level):
        analysis = from_text(tmp_path, f"outcome: D\nexposures:\n  x: {exposure}\n")
        assert paf(analysis).value == pytest.approx(levin(0.2, 9.1))
        assert figures(analysis.select(quantity, exposure="x")) == pytest.approx((9.1, 7.2, 11.5))
        assert ("levin-with-adjusted-ratio" in rules(analysis)) == typed.startswith("aOR")


@pytest.mark.parametrize(
    "exposure",
    [
        {"measure": "RR", "OR": 2, "prevalence": 0.2},
        {"measure": "RR", "ratio": "OR 2 (1.5-2.7)", "prevalence": 0.2},
        {"measure": "OR", "ratio": "RR 2", "prevalence": 0.2},
        {"HR": "OR 2", "prevalence": 0.2},
        {"levels": {"a": {"OR": 2, "prevalence": 0.2}, "b": {"HR": 3, "prevalence": 0.1}}},
        {"curve": [{"value": 0, "OR": 1}, {"value": 9, "HR": 2}], "distribution": 5},
    ],
)
def test_two_measures_for_one_exposure_are_refused(exposure):
    assert "is marked as" in str(refusal(exposures={"x": exposure}))


def test_a_coefficient_gives_the_ratio_wherever_a_ratio_goes():
    coefficient = {"log_ratio": -0.4, "se": 0.1}
    expected = pytest.approx([levin(0.3, math.exp(-0.4 + side * Z * 0.1)) for side in (0, -1, 1)])
    bands = {"bands": [{"value": 0, "prevalence": 0.7}, {"value": 10, "prevalence": 0.3}]}
    for exposure in (
        {**coefficient, "prevalence": 0.3},
        {"log_ratio": "-0.4 (-0.5959964 to -0.2040036)", "prevalence": 0.3},
        {"levels": {"no": {"log_ratio": 0, "se": 0}, "yes": {**coefficient, "prevalence": 0.3}}},
        {**coefficient, "per": 10, "threshold": 0, "distribution": bands},
        {"curve": [{"value": 0, "log_ratio": 0}, {"value": 10, **coefficient}], "distribution": bands},
    ):
        assert figures(paf(one("population", measure="RR", **exposure))) == expected


@pytest.mark.parametrize(
    "keys",
    [
        {"ratio": 2, "se": 0.1},
        {"ratio": 2, "log_ratio": 0.69},
        {"log_ratio": 0.5, "ci": [1.2, 2.2]},
        {"log_ratio": 0.5, "se": 0},
        {"log_ratio": 0.5, "se": -0.1},
        {"log_ratio": "16%"},
        {"log_ratio": 800},
        {"log_ratio": 0.5, "se": 900},
        {"log_ratio": "0.5 (0.6 to 0.9)"},
    ],
)
def test_a_coefficient_that_is_unclear_is_refused(keys):
    assert len(refusal(exposures={"x": {"measure": "RR", "prevalence": 0.3, **keys}}).findings) == 1


@pytest.mark.parametrize(
    ("typed", "printed", "verdict"), [("0.5", "17.5%", "rounding"), ("0.500", "17.5%", "mismatch")]
)
def test_the_audit_allows_for_the_rounding_of_a_coefficient(typed, printed, verdict):
    # 0.5 gives 16.3%, and 0.55 gives 18.0%.
    claim = {"quantity": "paf", "exposure": "x", "value": printed}
    analysis = one("population", top={"reported": [claim]}, measure="RR", log_ratio=typed, prevalence="30.00%")
    assert analysis.to_dict()["claims"][0]["verdict"] == verdict


@pytest.mark.parametrize(
    ("typed", "share", "step"),
    [
        ("6 per 100000", 6e-5, 1e-5), ("6 per 100,000", 6e-5, 1e-5), ("6,5 por 100.000 habitantes", 6.5e-5, 1e-6),
        ("6.5 per 100 000 people", 6.5e-5, 1e-6), ("6/100000", 6e-5, 1e-5), ("6 por 100 mil", 6e-5, 1e-5),
        ("3 per million", 3e-6, 1e-6), ("1 in 8", 1 / 8, 1 / 64), ("1 de cada 8", 1 / 8, 1 / 64),
        ("1 em cada 2.500", 1 / 2500, 1 / 2500**2), ("30/120", 0.25, 0), ("1 250 per 10 000", 0.125, 1e-4),
        ("1234e-3 per 1000", None, None), ("1,250 per 10,000", None, None), ("9 in 8", None, None),
        ("6‰", 6e-3, 1e-3), ("6,5 ‰", 6.5e-3, 1e-4), ("6 per 10^5", 6e-5, 1e-5), ("6/10⁵ people", 6e-5, 1e-5),
        ("6 per 10^55", None, None), ("6 per 110^5", None, None), ("6‰ 000", None, None),
        ("6 per 0", None, None), ("6 per 1000 person-years", None, None), ("6 per 1000 (5-7)", None, None),
    ],
)  # fmt: skip
def test_a_share_may_be_so_many_out_of_so_many(typed, share, step):
    if share is None:
        with pytest.raises(InvalidValueError):
            parse_quoted(typed, "share")
        return
    # A report stores a table's cell as its text, and reads that again.
    for number in (parse_quoted(typed, "share"), read_typed(read_typed(typed, "share").text, "share")):
        assert (number, number.step) == pytest.approx((share, step), rel=1e-12, abs=0)


def test_such_shares_in_a_study(tmp_path):
    outcome = "outcome: {name: D, risk: 6 per 100,000, population: 1000000}\n"
    analysis = from_text(tmp_path, outcome + "exposures:\n  x: {OR: 3, prevalence: 1 in 8}\n")
    assert analysis.select("attributable_cases", exposure="x").value == pytest.approx(60 * 0.2)
    pafreport.render(analysis, tmp_path / "report.html")
    page = " ".join(read_page((tmp_path / "report.html").read_text("utf-8")).texts())
    assert "1/8" in page
    assert "0.006%" in page


def test_bands_may_list_only_the_exposed():
    expected = 1 - 1 / (1 + 0.4 * 0.16 * 0.65)
    band = {"value": 75, "prevalence": "40%"}
    alone = one("population", **RADON, distribution={"bands": [band]})
    curve = {key: value for key, value in RADON.items() if key != "ratio"}
    in_table = analyze(**burden(curve, [{"ratio": 1.16}], [band], [{"cases": 100}]))
    for analysis in (alone, in_table):
        assert paf(analysis).value == pytest.approx(expected)
        assert rules(analysis)["rest-unexposed"] == "note"


@pytest.mark.parametrize("band", [{"value": 10}, {"from": 0, "to": 50}, {"to": 50, "value": 30}])
def test_bands_that_reach_the_unexposed_must_hold_everyone(band):
    bands = [{**band, "prevalence": "30%"}, {"value": 75, "prevalence": "40%"}]
    error = refusal(exposures={"x": {**RADON, "distribution": {"bands": bands}}})
    assert [finding.rule for finding in error.findings] == ["shares-below-one"]


def test_a_group_that_may_have_lost_a_band_is_warned_of():
    shares = [{"sex": sex, "value": value, "prevalence": 0.5} for sex, value in (("m", 20), ("m", 75), ("f", 20))]
    cases = [{"sex": sex, "cases": 50} for sex in "mf"]
    study = burden({"measure": "RR", "per": 100, "threshold": 10}, [{"ratio": 1.16}], shares, cases, by=["sex"])
    assert rules(analyze(**study))["rest-unexposed"] == "warning"


@pytest.mark.parametrize("name", ["National", "Total", "All", "Nacional"])
@pytest.mark.parametrize("as_standard", [True, False])
def test_a_population_that_the_spec_names_is_no_total_row(name, as_standard):
    rows = [("North", "0-64", 200, 80000), ("North", "65+", 600, 12000)]
    rows += [(name, "0-64", 400, 170000), (name, "65+", 1100, 26000)]
    analysis = analyze(**rates(rows, reference=name.upper(), **({"standard": name} if as_standard else {})))
    # At North's rates the nation would have 425 + 1300 cases, and it has 1500.
    assert analysis.select("standardized_rate_ratio", group={"population": "North"}).value == pytest.approx(1.15)


@pytest.mark.parametrize(("base", "severity"), [("person_time", None), ("person_years", None), ("total", "warning")])
def test_episodes_may_outnumber_person_years_in_standardization(base, severity):
    study = rates([("A", "0-4", 40, 12.5), ("A", "5-9", 30, 20)], base, standard={"0-4": 1, "5-9": 3})
    analysis = analyze(**study)
    assert analysis.select("standardized_rate", group={"population": "A"}).value == pytest.approx(3.2 / 4 + 1.5 * 0.75)
    assert rules(analysis).get("more-cases-than-people") == severity


@pytest.mark.parametrize(("measure", "severity"), [("IRR", None), ("RR", "warning")])
def test_episodes_may_outnumber_people_in_burden(measure, severity):
    cases = [{"rate": 2500, "population": 400}]
    analysis = analyze(**burden({"measure": measure}, [{"ratio": 2}], [{"prevalence": 0.25}], cases, per=1000))
    assert analysis.select("attributable_cases", exposure="x").value == pytest.approx(200)
    assert rules(analysis).get("impossible-risk") == severity
    assert "more-cases-than-people" not in rules(analysis)
    assert not {"common-outcome", "outcome-risk-unknown"} & set(rules(analysis))
    assert rules(analysis).get("impossible-risk") == severity


def test_episodes_may_outnumber_people_beside_rates():
    outcome = {"name": "Diarrhoea", "cases": 1000, "population": 400}
    levels = {"yes": {"cases": 50, "person_time": 12.5}, "no": {"cases": 75, "person_time": 37.5}}
    for analysis in (one(outcome=outcome, levels=levels), one(outcome=outcome, IRR=2, prevalence=0.25)):
        assert analysis.select("attributable_cases", exposure="x").value == pytest.approx(200)
        assert not {"common-outcome", "outcome-risk-unknown"} & set(rules(analysis))
    assert "more cases" in str(refusal(outcome=outcome, exposures={"x": {"RR": 2, "prevalence": 0.25}}))


@pytest.mark.parametrize("infants", ["0", "<1", "00", "Under 1 year", "0 years"])
def test_the_who_standard_with_infants_apart(infants):
    rows = [("A", infants, 50, 1000), ("A", "1-4", 8, 4000), ("A", "5-9", 5, 5000)]
    rate = analyze(**rates(rows, standard="who")).select("standardized_rate", group={"population": "A"})
    # SEER's standard million.
    assert rate.value == pytest.approx((17917 * 0.05 + 70652 * 0.002 + 86870 * 0.001) / 175439, rel=1e-5)


def test_who_bands():
    assert who_weight("0") + who_weight("1-14") == pytest.approx(8.86 + 8.69 + 8.60)
    assert [who_weight(label) for label in ("1", "5", "1-3", "2-4", "0-1", "men")] == [None] * 6
    assert "overlap" in str(refusal(**rates([("A", "0", 5, 100), ("A", "0-4", 8, 400)], standard="who")))


@pytest.mark.parametrize(("both", "control_only"), [(5, 10), (0, 10), (5, 0), (0, 0)])
def test_pairs_without_an_exposed_case_beside_an_unexposed_control(both, control_only, tmp_path):
    pairs = {"both": both, "case_only": 0, "control_only": control_only, "neither": 30, "unmatched_cases": 2}
    top = {"pairs": pairs, "scenarios": {"half": {"x": {"reduce": 0.5}}}}
    analysis = one("matched-case-control", {"name": "D", "risk": 0.2, "cases": 100}, top)
    results = analysis.to_dict()
    json.dumps(results, allow_nan=False)
    found = {row["quantity"] for row in results["estimates"]}
    assert not found & {"paf", "attributable_cases", "impact_fraction", "prevented_fraction"}
    assert rules(analysis)["empty-cell"] == "warning"
    pafreport.render(analysis, tmp_path / "report.html")
    assert not re.search(r"\bnan\b|∞", " ".join(read_page((tmp_path / "report.html").read_text("utf-8")).texts()))
    assert ("odds_ratio" in found) == bool(control_only)
    if control_only:
        upper = stats.beta.ppf(0.975, 0.5, control_only + 0.5)
        expected = pytest.approx((0, 0, upper / (1 - upper)), rel=0.06)
        assert figures(analysis.select("odds_ratio", exposure="x")) == expected


@pytest.mark.parametrize("change", [{"move": {"low": "none", "LOW": "high"}}, {"prevalence": {"low": 0.1, "Low": 0.2}}])
def test_a_scenario_cannot_say_two_things_of_one_level(change):
    levels = {"low": {"RR": 2, "prevalence": 0.3}, "high": {"RR": 3, "prevalence": 0.1}}
    study = spec(exposures={"x": {"levels": levels, "reference": "none"}}, scenarios={"s": {"x": change}})
    assert [finding.rule for finding in refusal(**study).findings] == ["repeated-key"]


def test_a_burden_table_of_coefficients(tmp_path, command):
    (tmp_path / "ratios.csv").write_text("log_ratio,se\n0.5,0.10\n", "utf-8")
    (tmp_path / "shares.csv").write_text("prevalence\n300.0 per 1000\n", "utf-8")
    study = spec(**burden({"measure": "RR"}, "ratios.csv", "shares.csv", [{"cases": 100}]))
    study["reported"] = [{"quantity": "paf", "exposure": "x", "value": value} for value in ("17.5%", "16.3% (1%-60%)")]
    (tmp_path / "study.yaml").write_text(json.dumps(study), "utf-8")
    analysis = pafreport.analyze(pafreport.load(tmp_path / "study.yaml"))
    expected = [levin(0.3, math.exp(0.5 + side * Z * 0.1)) for side in (0, -1, 1)]
    assert paf(analysis).value == pytest.approx(expected[0])
    assert figures(paf(analysis)) == pytest.approx(expected, abs=0.004)
    assert [claim["verdict"] for claim in analysis.to_dict()["claims"]] == ["rounding", "mismatch"]
    pafreport.render(analysis, tmp_path / "report.html")
    page = " ".join(read_page((tmp_path / "report.html").read_text("utf-8")).texts())
    assert re.search(r"Log ratio\W+Standard error\W+0\.5\W+0\.10", page)
    verified = command("verify", "report.html")
    assert verified.exit_code == 0, verified.output


@pytest.mark.parametrize("header", ["total,person_years", "person_time,Total deaths"])
def test_a_column_beside_the_one_that_divides_the_cases_is_left_alone(tmp_path, command, header):
    rows = "A,0-4,5,100,7\nTotal,0-4,9,300,8\n"
    (tmp_path / "rates.csv").write_text(f"population,stratum,cases,{header}\n{rows}", "utf-8")
    analysis = from_text(tmp_path, "outcome: D\nstandardization: {table: rates.csv, standard: Total}\n")
    assert analysis.select("standardized_rate", group={"population": "A"}).value == pytest.approx(0.05)
    pafreport.render(analysis, tmp_path / "report.html")
    assert command("verify", "report.html").exit_code == 0


def test_a_header_of_the_file_may_be_named_as_the_coefficient_or_the_person_time(tmp_path):
    (tmp_path / "ratios.csv").write_text("Estimate,SE\n0.46,0.1\n", "utf-8")
    ratios = "{file: ratios.csv, columns: {log_ratio: Estimate}}"
    tables = f"{{ratios: {ratios}, prevalence: [{{prevalence: 25%}}], cases: [{{cases: 9}}]}}"
    analysis = from_text(tmp_path, f"outcome: D\nexposures: {{x: {{measure: RR}}}}\nburden: {tables}\n")
    assert paf(analysis).value == pytest.approx(levin(0.25, math.exp(0.46)))

    (tmp_path / "rates.csv").write_text("population,stratum,cases,PY\nA,0-4,50,12.5\n", "utf-8")
    table = "{file: rates.csv, columns: {person_time: PY}}"
    analysis = from_text(tmp_path, f"outcome: D\nstandardization: {{table: {table}}}\n")
    assert analysis.select("standardized_rate", group={"population": "A"}).value == pytest.approx(4)
