"""Advice, followed to the letter, gives the right answer. The data are made up."""

import math
import re

import pytest

import pafreport
from pafreport.spec.text import misspelt
from tests.spec.test_ordinary_inputs import from_text, levin, paf

QUOTED = "outcome: D\nexposures:\n  x: {measure: RR, ratio: 2, prevalence: 25%}\n"
COUNTED = "outcome: D\nexposures:\n  x: {levels: {yes: {cases: 30, total: 100}, no: {cases: 30, total: 300}}}\n"
CURVED = "outcome: D\nexposures:\n  x: {RR: 2, per: 10, threshold: -999, distribution: {normal: {mean: 5, sd: 3}}}\n"
ANY_NAME = r"Did you mean `(.+?)`"


def help_for(tmp_path, text):
    with pytest.raises(pafreport.SpecError) as caught:
        from_text(tmp_path, text)
    return "\n".join(re.findall("help: (.*)", str(caught.value)))


@pytest.mark.parametrize(
    ("right", "typed", "replaced", "advised", "expected"),
    [
        ("prevalence", "prevalance", "prevalance", ANY_NAME, 0.2),
        ("ratio", "ratoi", "ratoi", ANY_NAME, 0.2),
        ("ratio: 2", "beta: 0.46", "beta", "call it `(.+?)`", levin(0.25, math.exp(0.46))),
        ("ratio: 2", "coef: -0.46", "coef", "call it `(.+?)`", levin(0.25, math.exp(-0.46))),
        ("ratio: 2", "log_or: 0.46", "log_or", ANY_NAME, levin(0.25, math.exp(0.46))),
        ("ratio: 2", "logratio: 0.46", "logratio", ANY_NAME, levin(0.25, math.exp(0.46))),
        ("ratio: 2", "log_ratoi: 0.46", "log_ratoi", ANY_NAME, levin(0.25, math.exp(0.46))),
        ("ratio: 2", "ratio: -0.46", "ratio", "itself, as `(.+?)`", levin(0.25, math.exp(-0.46))),
        ("ratio: 2", "lnRR: 0.46", "lnRR", ANY_NAME, levin(0.25, math.exp(0.46))),
        ("ratio: 2", "ratio: 0.46, se: 0.1", "ratio", "coefficient, call it `(.+?)`", levin(0.25, math.exp(0.46))),
        ("ratio: 2", "ratio: 16%", "16%", r"a ratio of (1\.16)", levin(0.25, 1.16)),
        ("ratio: 2", "unadjusted_ratio: 2", "unadjusted_ratio", "only ratio, call it `(.+?)`", 0.2),
        ("25%", "25", "25", r"write (\S+%)", 0.2),
        ("25%", "25", "25", "as in `(.+?)`", levin(0.025, 2)),
    ],
)
def test_advice_on_a_quoted_ratio(tmp_path, right, typed, replaced, advised, expected):
    slip = QUOTED.replace(right, typed)
    mended = slip.replace(replaced, re.search(advised, help_for(tmp_path, slip))[1])
    assert paf(from_text(tmp_path, mended)).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("right", "typed", "replaced", "advised", "expected"),
    [
        ("cases", "deaths", "deaths", ANY_NAME, 1 - 0.1 / 0.15),
        ("total", "person_years", "person_years", ANY_NAME, 1 - 0.1 / 0.15),
        ("total", "non-cases", "non-cases", ANY_NAME, 1 - (30 / 330) / (60 / 460)),
        ("total", "controls", "controls", "call them `(.+?)`", 1 - (30 / 330) / (60 / 460)),
    ],
)
def test_advice_on_counts(tmp_path, right, typed, replaced, advised, expected):
    slip = COUNTED.replace(right, typed)
    mended = slip.replace(replaced, re.search(advised, help_for(tmp_path, slip))[1])
    assert paf(from_text(tmp_path, mended)).value == pytest.approx(expected)


@pytest.mark.parametrize(("change", "avoided"), [("remove: true", 0.2), ("scale: 0.8", 0.04)])
def test_advice_on_a_scenario(tmp_path, change, avoided):
    slip = QUOTED + f"scenarios: {{s: {{x: {{{change}}}}}}}\n"
    mended = slip.replace(change, re.search(r"`(reduce: .+?)`", help_for(tmp_path, slip))[1])
    assert from_text(tmp_path, mended).select("impact_fraction", scenario="s").value == pytest.approx(avoided)


def test_advice_on_adjusting_counts(tmp_path):
    rows = [("yes", "old", 40, 100), ("no", "old", 10, 50), ("yes", "young", 5, 50), ("no", "young", 10, 200)]
    table = "counts:\n" + "".join(f"- {{x: {x}, age: {age}, cases: {a}, total: {n}}}\n" for x, age, a, n in rows)
    advice = help_for(tmp_path, "outcome: D\nexposures: {x: {adjusted_for: [age]}}\n" + table)
    key = re.search("to `(.+?)` at the top level", advice)[1]
    analysis = from_text(tmp_path, f"outcome: D\nexposures: {{x: {{}}}}\n{key}: [age]\n" + table)
    assert paf(analysis).value == pytest.approx(45 / 65 / 2)


@pytest.mark.parametrize(
    ("study", "right", "others"),
    [
        (QUOTED, "ratio", "rate risk ratio_se ln_ratio adjusted_ratio paf target bias printed smoking_impact slope"),
        (QUOTED, "prevalence", "prevalence_se prevalence_cases case_prevalence share control_share incidence"),
        (COUNTED, "total", "time totals_exposed control_total"),
        (COUNTED, "cases", "case_rate exposed_cases"),
        (CURVED, "sd", "se sem gsd variance sdlog"),
        (CURVED, "mean", "median meanlog geometric_mean"),
        (CURVED, "normal", "halfnormal"),
        (QUOTED, "outcome", "by analyses sensitivity exposure_table correlations"),
    ],
)
def test_a_key_with_another_meaning_is_not_suggested(tmp_path, study, right, others):
    for other in others.split():
        assert "Did you mean" not in help_for(tmp_path, study.replace(f"{right}:", f"{other}:")), other


@pytest.mark.parametrize(
    "pair",
    [
        "male female", "men women", "exposed unexposed", "ever never", "smoker non-smoker", "15-24 15-44", "1-4 14",
        "<15 15", "65+ 65", "HIV+ HIV-", "HIV- HIV", "stage_ii stage_iii", "type_1 type_2", "hepatitis_B hepatitis_C",
        "HDL LDL", "sd se", "rate ratio", "cases noncases", "log_ratio ratio", "crude_ratio ratio", "Niger Nigeria",
        "Iran Iraq", "Gambia Zambia", "Austria Australia", "North South", "niños niñas", "pm10 pm25", "q4 q5",
        "hypotension hypertension", "typical atypical", "unmatched-case-control matched-case-control",
        "non-linear log-linear", "normal lognormal", "afe pfe", "bmi_2010 bmi_2020",
    ],
)  # fmt: skip
def test_names_that_are_alike_but_differ_in_meaning(pair):
    first, second = pair.split()
    assert misspelt(first, [second]) is None
    assert misspelt(second, [first]) is None


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("nevr", "never"), ("casual", "causal"), ("Sao Paulo", "São Paulo"), ("lungcancer", "lung cancer"),
     ("15–24", "15-24"), ("log-normal", "lognormal"), ("ex-smokers", "ex smoker"), ("smokimg", "smoking")],
)  # fmt: skip
def test_a_slip_of_the_keys_is_put_right(typed, meant):
    assert misspelt(typed, ["other", meant]) == meant


def test_a_slip_that_could_be_either_of_two_names_is_not_guessed():
    assert misspelt("cause", ["causes", "caused"]) is None


@pytest.mark.parametrize("header", ["beta", "coef", "ratio_log"])
def test_advice_on_a_table_of_coefficients(tmp_path, header):
    tables = "{ratios: ratios.csv, prevalence: [{prevalence: 25%}], cases: [{cases: 9}]}"
    study = f"outcome: D\nexposures: {{x: {{measure: RR}}}}\nburden: {tables}\n"
    (tmp_path / "ratios.csv").write_text(f"exposure,{header},se\nx,0.46,0.1\n", "utf-8")
    column = re.search("coefficient is not a ratio: its column is `(.+?)`", help_for(tmp_path, study))[1]
    (tmp_path / "ratios.csv").write_text(f"exposure,{column},se\nx,0.46,0.1\n", "utf-8")
    assert paf(from_text(tmp_path, study)).value == pytest.approx(levin(0.25, math.exp(0.46)))


@pytest.mark.parametrize(("typed", "suggested"), [("Male", False), ("Femael", True)])
def test_a_filter_is_not_pointed_at_another_group(tmp_path, typed, suggested):
    (tmp_path / "rates.csv").write_text("sex,population,stratum,cases,total\nFemale,A,0-4,5,100\n", "utf-8")
    study = f"outcome: D\nstandardization: {{table: {{file: rates.csv, where: {{sex: {typed}}}}}}}\n"
    assert ("Did you mean `Female`" in help_for(tmp_path, study)) == suggested
