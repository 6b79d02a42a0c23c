"""Labels and the counted noun in findings and comparisons, and what keeps a report short."""

import itertools
import re

import pytest

import pafreport
from pafreport.locales import translator
from pafreport.rendering.document import Numeric, Row, Table
from pafreport.rendering.zeros import fold_zeros
from tests.reports.reading.page import Equation, read_page
from tests.studies import ROOT, analyze

QUOTED = {"measure": "RR", "ratio": "2 (1.6-2.5)", "prevalence": "25%"}
BURDEN = {
    "by": ["sex"],
    "ratios": [
        {"exposure": "etoh", "level": "hi", "outcome": "k74", "ratio": 4},
        {"exposure": "etoh", "level": "hi", "outcome": "i25", "sex": "F", "ratio": 0.9},
    ],
    "prevalence": [{"exposure": "etoh", "level": "hi", "prevalence": 0.2}],
    "cases": [{"outcome": outcome, "sex": sex, "cases": 100} for outcome in ("k74", "i25", "c50") for sex in "FM"],
}
LABELS = {"hi": "Heavy", "k74": "Cirrhosis", "i25": "Heart disease", "c50": "Breast cancer", "F": "Women", "M": "Men"}


@pytest.fixture
def page(tmp_path):
    def made(analysis, **options):
        [path] = pafreport.render(analysis, tmp_path / "report.html", **options)
        return read_page(path.read_text("utf-8"))

    return made


def burden(**keys):
    exposures = {"etoh": {"label": "Alcohol", "measure": "RR"}}
    return analyze(design="population", exposures=exposures, burden=BURDEN, **keys)


def said(analysis, rule):
    return [finding["message"] for finding in analysis.to_dict()["findings"] if finding["rule"] == rule]


@pytest.mark.parametrize("edition", ["full", "appendix", "brief"])
def test_no_code_that_has_a_label_is_printed(page, edition):
    analysis = burden(report={"labels": LABELS})
    assert "Alcohol, Heavy, Heart disease, sex Women" in said(analysis, "protective-exposure")[0]
    assert not said(analysis, "unused-label")
    text = " ".join(page(analysis, edition=edition).texts())
    assert re.findall(rf"\b(?:etoh|{'|'.join(LABELS)})\b", text) == []


@pytest.mark.parametrize("edition", ["appendix", "brief"])
@pytest.mark.parametrize(("language", "word"), [("en", "cases?"), ("es", "casos?"), ("pt", "casos?")])
def test_a_report_of_deaths_does_not_call_them_cases(page, edition, language, word):
    analysis = burden(outcome={"name": "Death", "counted_as": "deaths"})
    texts = page(analysis, edition=edition, language=language).texts()
    assert [text for text in texts if re.search(rf"\b{word}\b", text.lower())] == []


@pytest.mark.parametrize(
    ("name", "phrase"), [("Death within a year", "of deaths within a year are"), ("Sudden death", "(Sudden death)")]
)
def test_deaths_are_named_once(page, name, phrase):
    analysis = analyze(outcome={"name": name, "counted_as": "deaths"}, exposures={"x": QUOTED})
    assert phrase in " ".join(page(analysis).texts())


def test_labels_reach_a_comparison_and_its_groups(page):
    groups = {"arm_a": {"cases": 30, "total": 100}, "arm_b": {"cases": 45, "total": 100}}
    labels = {"htn": "Hypertension", "arm_a": "Town", "htn=arm_b": "Country"}
    analysis = analyze(comparisons={"htn": {"groups": groups}}, report={"labels": labels})
    text = " ".join(page(analysis).texts())
    assert all(label in text for label in labels.values())
    assert not re.search("htn|arm_", text)


@pytest.mark.parametrize("key", ["k47", "sex=W", "outcome=F"])
def test_a_label_that_names_nothing_is_reported(key):
    [message] = said(burden(report={"labels": {key: "Text", "sex=F": "Women", "sex": "Sex"}}), "unused-label")
    assert f"`{key}`" in message


def test_a_label_is_in_use_if_any_analysis_has_its_name():
    analysis = analyze(
        design="population",
        exposures={"a": QUOTED, "b": QUOTED},
        sensitivity={"Without": {"exposures": {"b": None}}},
        report={"labels": {"b": "Beer", "c": "Cider"}},
    )
    [message] = said(analysis, "unused-label")
    assert message.startswith("`c`")


def test_empty_cells_of_many_exposures_are_counted_and_not_listed():
    # Nobody has exactly three, so each exposure's strata with three of the other seven lack the unexposed.
    names = list("abcdefgh")
    patterns = [each for each in itertools.product(("no", "yes"), repeat=8) if each.count("yes") in (0, 1, 2, 4)]
    counts = [dict(zip(names, each, strict=True)) | {"cases": 10, "total": 100} for each in patterns]
    *of_each, of_all = said(analyze(exposures={name: {} for name in names}, counts=counts), "empty-cell")
    assert [message.partition(".")[0] for message in of_each] == [
        f"Nobody is unexposed to {name} in 35 strata" for name in names
    ]
    assert "(f = yes, g = yes, h = yes, the other exposures at their reference)" in of_all


def test_rows_of_zeros_fold_under_their_own_heading():
    zero = Numeric("0.0%")
    rows = [Row(["Men"]), *(Row([name, zero]) for name in "abc"), Row(["d", Numeric("0.04%")])]
    rows += [
        Row(["Women"]),
        Row(["a", zero]),
        Row(["b", zero]),
        Row(["c", Numeric("0", "3")]),
        Row(["d", Numeric("7")]),
    ]
    table = Table("Caption", ["Group", "Share"], rows)
    fold_zeros(table, translator("en"))
    assert [row.cells[0] for row in table.rows] == ["Men", "d", "3 other rows", "Women", *"abcd"]
    assert table.note == "The rows of zeros are (Men, a); (Men, b) and (Men, c)."


def test_a_variant_repeats_no_formula_in_symbols(page):
    analysis = analyze(
        design="population", exposures={"a": QUOTED}, sensitivity={"Higher": {"exposures": {"a": {"ratio": 3}}}}
    )
    main, variant = (each for each in page(analysis).blocks(Equation) if each.title.startswith("Levin"))
    assert main.formulas and not variant.formulas
    # 1 − 1/(0.75 + 0.25 × 3)
    [(_, [line])] = variant.worked
    assert line.endswith("= 0.3333")


def test_a_study_over_time_shows_how_many_are_exposed():
    path = ROOT / "specs" / "examples" / "records-time-to-event.yaml"
    header, *lines = (line.split(",") for line in (path.parent / "records-follow-up.csv").read_text().splitlines())
    smoking = [line[header.index("smoking")] for line in lines]
    found = pafreport.analyze(pafreport.load(path)).select("prevalence", exposure="smoking", level="former")
    assert found.value == pytest.approx(smoking.count("former") / len(smoking))
