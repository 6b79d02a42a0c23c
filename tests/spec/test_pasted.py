"""`printed`, `exposure_table` and `reported` as a table give what typing their keys gives. The data are made up."""

import json

import pytest

from tests.burden.tables import rows, study
from tests.studies import analyze, refusal, rules, table

HEAD = "pafreport: 1\ntitle: Made-up data\ndesign: population\noutcome: Disease\n"
FLAT = """Risk factor\tRR (95% CI)\tPrevalence\tPAR
Salt*\t3.00 (2.00–4.50)\t25.0\t33.3 (20.0–46.7)
Sugar\t2.00\t25.0\t29.0
"""
FLAT_KEYS = """exposure_table:
  file: t.tsv
  columns: {ratio: RR (95% CI), prevalence (%): Prevalence, printed_paf (%): PAR}
  set: {measure: RR}
"""
LEVELS = """exposure;level;RR;prevalence (%);printed_paf (%)
smoking;never;1 (ref);50,0;
;former;2,00;30,0;15,8
;current;4,00;20,0;31,6
;Total;;100;47,4
"""


@pytest.fixture
def pasted(command, tmp_path):
    def run(keys, text, *call):
        (tmp_path / "s.yaml").write_text(HEAD + keys, encoding="utf-8")
        (tmp_path / "t.tsv").write_text(text, encoding="utf-8")
        return command(*(call or ("audit", "s.yaml", "--format", "json")))

    return run


def verdicts(done):
    return [(claim["exposure"], claim.get("level"), claim["verdict"]) for claim in json.loads(done.stdout)["claims"]]


def test_a_table_as_a_paper_prints_it(pasted):
    # 0.5/1.5, with limits 0.25/1.25 and 0.875/1.875; and 0.25/1.25.
    assert verdicts(pasted(FLAT_KEYS, FLAT)) == [("Salt", None, "match"), ("Sugar", None, "mismatch")]


def test_levels_under_one_name_with_a_total(pasted):
    # 0.3/1.9, 0.6/1.9 and 0.9/1.9.
    found = verdicts(pasted("exposure_table: t.tsv\n", LEVELS))
    assert found == [("smoking", level, "match") for level in ("former", "current", None)]


def test_the_table_gives_the_estimates_of_the_typed_spec():
    typed = {
        "x": {
            "reference": "a",
            "levels": {"a": {"cases": 10, "person_time": "2.1250"}, "b": {"cases": 30, "person_time": 3}},
        }
    }
    as_rows = [{"exposure": "x", "level": name, **keys} for name, keys in typed["x"]["levels"].items()]
    from_table = analyze(exposure_table=as_rows, exposures={"x": {"reference": "a"}})
    assert from_table.to_dict()["estimates"] == analyze(exposures=typed).to_dict()["estimates"]


@pytest.mark.parametrize(
    ("text", "more", "said"),
    [
        (FLAT + "Salt\t2.00\t10\t9\n", "", "t.tsv:4: error [repeated-key]"),
        (FLAT + "SALT\t2.00\t10\t9\n", "", "t.tsv:4: error [table-label]"),
        (FLAT + "Fat\tOR 2.00\t10\t9\n", "", "t.tsv:4: error [conflicting-data]"),
        (FLAT + "Overall\t\t\t46.7\n", "", "quantity: joint_paf"),
        (FLAT + "Fat\t2.00 (2.50–3.00)\t10\t9\n", "", "t.tsv:4: error [interval-excludes-estimate]"),
        (FLAT + "\t2.00\t10\t9\n", "", "t.tsv:4: error [table-cell]"),
        (FLAT, "exposures: {Sugar: {ratio: 5}}\n", "gives `ratio` another value"),
        (FLAT, "  colums: {}\n", "Did you mean `columns`"),
    ],
)
def test_a_fault_is_shown_where_it_stands(pasted, text, more, said):
    done = pasted(FLAT_KEYS + more, text, "check", "s.yaml")
    assert (done.exit_code, said in done.output) == (1, True)


def test_the_table_can_be_previewed_and_its_report_verified_without_it(pasted, command, tmp_path):
    assert "33.3% (95% CI 20.0% to 46.7%)" in pasted(FLAT_KEYS, FLAT, "table", "s.yaml", "exposure_table").output
    assert command("report", "s.yaml", "--format", "html", "-o", "out").exit_code == 0
    (tmp_path / "t.tsv").unlink()
    assert command("verify", next((tmp_path / "out").glob("*.html"))).exit_code == 0


def test_a_wide_table_of_reported_figures(pasted):
    keys = """exposures: {x: {RR: 3.00, prevalence: 25.0%}}
reported: {file: t.tsv, unpivot: {columns: [paf, afe], into: quantity, values: value}}
"""
    assert verdicts(pasted(keys, "exposure\tpaf\tafe\nx\t33.3%\t76.0%\n")) == [
        ("x", None, "match"),
        ("x", None, "mismatch"),
    ]


def test_the_groups_of_a_study_are_columns_of_reported():
    reported = {"rows": rows("quantity exposure outcome sex value", "paf x lung men 50.0%", "paf x lung women 50.0%")}
    ratios = rows("level outcome ratio", "yes lung 3.000")
    shares = rows("level sex prevalence", "yes men 0.5000", "yes women 0.2500")
    claims = study(None, {"reported": reported}, ratios=ratios, prevalence=shares).to_dict()["claims"]
    assert [(claim["group"], claim["verdict"]) for claim in claims] == [
        ({"sex": "men"}, "match"),
        ({"sex": "women"}, "mismatch"),
    ]


def test_printed_figures_follow_reported_in_the_order_of_the_file():
    levels = table(90, 210, 70, 630)
    levels["exposed"]["printed"] = {"risk": {"value": 300, "per": 1000}, "afe": "66.7%"}
    exposures = {"x": {"levels": levels, "printed": {"paf": "37.5%", "case_share": "90/160"}}}
    reported = [{"quantity": "risk_ratio", "exposure": "x", "value": "3.0"}]
    claims = analyze(exposures=exposures, reported=reported).to_dict()["claims"]
    assert [claim["quantity"] for claim in claims] == ["risk_ratio", "risk", "afe", "paf", "case_share"]
    assert {claim["verdict"] for claim in claims} == {"match"}


def test_a_printed_quantity_must_exist():
    assert "Did you mean `paf`" in str(
        refusal(exposures={"x": {"RR": 2, "prevalence": 0.2, "printed": {"pafs": "9%"}}})
    )


def test_a_printed_figure_is_no_input_to_the_rules():
    counts = [{"x": "yes", "cases": 10, "total": 200}, {"x": "no", "cases": 80, "total": 800}]
    plain = analyze(exposures={"x": {}}, counts=counts)
    audited = analyze(exposures={"x": {"printed": {"paf": "44.4%", "risk_ratio": "999"}}}, counts=counts)
    assert rules(audited) == rules(plain)


def test_adjusted_ratios_that_go_unused_are_warned_of(pasted):
    def said(text):
        return pasted("exposure_table: t.tsv\n", text, "results", "s.yaml").output

    assert "may rest on the crude" in said("exposure\tOR\tAdjusted OR\tprevalence\tadjusted_for\nx\t3\t2\t20%\tage\n")
    obeyed = said("exposure\tOR\tprevalence\tadjusted_for\nx\t2\t20%\tage\n")
    assert f"{0.2 / 1.2:.1%}" in obeyed and "unadjusted-estimate" not in obeyed


def test_a_measure_in_a_cell_is_kept_in_the_report(pasted, command, tmp_path):
    text = "exposure\tratio\tprevalence\nx\taOR 2.0 (1.5-2.7)\t25%\n"
    assert "levin-with-adjusted-ratio" in pasted("exposure_table: t.tsv\n", text, "check", "s.yaml").output
    command("report", "s.yaml", "--format", "html", "-o", "out")
    assert command("verify", next((tmp_path / "out").glob("*.html"))).exit_code == 0


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        (FLAT_KEYS, FLAT.removeprefix("Risk factor")),
        ("exposure_table: t.tsv\n", ";RR;prevalence;printed_paf\nSalt;3,00;25%;33,3%\nSugar;2,00;25%;29,0%\n"),
        # R's row numbers, beside a column that has the name or is given it.
        ("exposure_table: t.tsv\n", ",factor,RR,prevalence,printed_paf\n1,Salt,3,25%,33.3%\n2,Sugar,2.00,25%,29.0%\n"),
        (
            "exposure_table: {file: t.tsv, columns: {exposure: Food}}\n",
            ",Food,RR,prevalence,printed_paf\n1,Salt,3,25%,33.3%\n2,Sugar,2.00,25%,29.0%\n",
        ),
    ],
)
def test_the_names_of_the_rows_need_no_header(pasted, keys, text):
    assert verdicts(pasted(keys, text)) == [("Salt", None, "match"), ("Sugar", None, "mismatch")]


@pytest.mark.parametrize("name", ["Total adjusted for overlap", "Adjusted combined", "All five factors"])
def test_a_row_for_all_the_exposures_is_told_from_an_exposure(pasted, name):
    done = pasted(FLAT_KEYS, f"{FLAT}{name}\t..\t..\t46.7\n", "check", "s.yaml")
    assert done.output.count("error [") == 1
    assert "quantity: joint_paf" in done.output
    assert (name, None, "match") in verdicts(pasted(FLAT_KEYS, f"{FLAT}{name}\t2.00\t25.0\t20.0\n"))


def test_a_column_of_communalities_asks_once_for_its_key(pasted):
    text = "exposure,RR,prevalence,communality\nSalt,3,25%,40%\nSugar,2,25%,50%\n"
    assert pasted("exposure_table: t.tsv\n", text, "check", "s.yaml").output.count("error [") == 1
    assert pasted("exposure_table: t.tsv\ncombine: communality\n", text, "check", "s.yaml").exit_code == 0
