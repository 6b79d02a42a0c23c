"""A hidden count cannot be recovered if studies with other such counts give the very same files."""

import base64
import io
import json
import re
import zipfile
from pathlib import Path

import numpy as np
import pypdf
import pytest
import yaml
from click.testing import CliRunner

import pafreport
from pafreport.cli import cli
from pafreport.disclosure.census import Margin
from pafreport.disclosure.hiding import hidden_levels
from pafreport.rendering.embedding import HTML_FILE
from pafreport.stats.counts import Counts
from tests.studies import SPECS, analyze, refusal, rules, spec, table

HIDE = {"report": {"suppress_below": 5}}
SMALL = (1, 2, 3, 4)


def pafreport_says(*arguments):
    done = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
    return done.exit_code, done.output


def four_levels(hidden):
    """The last two levels always have 44 cases and 66 non-cases between them, so the totals do not change."""
    return {"none": (60, 540), "low": (50, 250), "mid": (44 - hidden, 56), "top": (hidden, 10)}


def as_levels(hidden):
    levels = {name: {"cases": a, "noncases": b} for name, (a, b) in four_levels(hidden).items()}
    return {"exposures": {"x": {"reference": "none", "levels": levels}}}


def as_counts(hidden):
    rows = [{"x": name, "cases": a, "noncases": b} for name, (a, b) in four_levels(hidden).items()]
    return {"exposures": {"x": {"reference": "none"}}, "counts": rows}


def as_records(hidden):
    rows = (f"{name},1\n" * a + f"{name},0\n" * b for name, (a, b) in four_levels(hidden).items())
    Path("people.csv").write_text("x,y\n" + "".join(rows))
    return {"exposures": {"x": {"reference": "none"}}, "records": {"file": "people.csv", "outcome": "y"}}


def as_two_by_two(hidden):
    return {"exposures": {"x": {"levels": table(hidden, 3 * hidden, 30 * hidden, 370 * hidden)}}}


def as_pairs(hidden):
    cells = {"both": 10 * hidden, "case_only": 8 * hidden, "control_only": hidden, "neither": 30 * hidden}
    return {"design": "matched-case-control", "exposures": {"x": {}}, "pairs": cells}


def as_burden(hidden):
    burden = {
        "by": ["sex"],
        "ratios": [{"exposure": "x", "outcome": "lung", "ratio": 3}],
        "prevalence": [{"exposure": "x", "sex": sex, "prevalence": "25%"} for sex in "mf"],
        "cases": [{"outcome": "lung", "sex": "m", "cases": 300}, {"outcome": "lung", "sex": "f", "cases": hidden}],
    }
    return {"design": "population", "exposures": {"x": {"measure": "RR"}}, "burden": burden}


def as_strata(hidden):
    cells = [("young", hidden, 9000), ("old", 300, 6000)]
    rows = [{"population": "A", "stratum": age, "cases": cases, "total": total} for age, cases, total in cells]
    rows += [
        {"population": "B", "stratum": age, "cases": cases, "total": 9000}
        for age, cases in (("young", 20), ("old", 400))
    ]
    return {"standardization": {"table": rows}}


def as_comparison(hidden):
    return {"comparisons": {"c": {"groups": {"a": {"cases": hidden, "total": 40}, "b": {"cases": 20, "total": 50}}}}}


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(tmp_path, keys, name="study.yaml"):
    (tmp_path / name).write_text(yaml.safe_dump(spec(**keys), sort_keys=False))
    return name


def everything_shown(tmp_path, keys, formats):
    name = write(tmp_path, HIDE | keys)
    shown = {}
    for command in (["results"], ["check", "-v"], ["report", "-o", "out", "--format", ",".join(formats)]):
        status, shown[command[0]] = pafreport_says(*command, name)
        assert status == 0, shown
    for file in (tmp_path / "out").iterdir():
        data = file.read_bytes()
        if file.suffix in (".docx", ".xlsx"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                data = [archive.read(member) for member in archive.namelist()]
        elif file.suffix == ".pdf":
            pdf = pypdf.PdfReader(file)
            data = [[page.extract_text() for page in pdf.pages], dict(pdf.attachments)]
        shown[file.name] = data
    return shown


@pytest.mark.parametrize(
    "study", [as_levels, as_counts, as_records, as_two_by_two, as_pairs, as_burden, as_strata, as_comparison]
)
def test_every_small_count_gives_the_same_output(tmp_path, study):
    first, *others = (everything_shown(tmp_path, study(hidden), ["html", "json", "csv"]) for hidden in SMALL)
    for other in others:
        assert other["results"] == first["results"]
        assert other["check"] == first["check"]
        assert other == first
    unprotected = [analyze(**study(hidden)) for hidden in SMALL[:2]]
    assert unprotected[0].estimates != unprotected[1].estimates
    assert rules(unprotected[0])["small-cells"] == ("warning" if study is as_records else "note")


def test_so_do_the_other_formats(tmp_path):
    one, other = (everything_shown(tmp_path, as_records(hidden), ["pdf", "docx", "xlsx", "svg"]) for hidden in (2, 3))
    assert {"study.pdf", "study.docx", "study.xlsx"} <= set(one)
    assert one == other


@pytest.mark.parametrize("edition", ["appendix", "brief"])
def test_so_do_the_other_editions(tmp_path, edition):
    layout = {"report": {"suppress_below": 5, "edition": edition}}
    one, other = (everything_shown(tmp_path, as_levels(hidden) | layout, ["html"]) for hidden in (1, 4))
    assert one == other


def test_what_is_shown_is_the_estimate_rounded():
    whole = analyze(**as_levels(3)).select("paf", exposure="x")
    analysis = analyze(**as_levels(3), **HIDE)
    shown = analysis.select("paf", exposure="x")
    assert shown.value == round(1 - 1010 * 0.1 / 154, 2)
    assert shown.lower <= whole.lower < shown.lower + 0.01
    assert shown.upper - 0.01 < whole.upper <= shown.upper
    assert analysis.select("risk_ratio", exposure="x", level="low").value == 1.7
    assert {row.level for row in analysis.estimates} == {None, "low"}


def test_no_hidden_cell_follows_from_the_totals():
    rng = np.random.default_rng(1)
    for _ in range(500):
        cells = rng.choice([0, 1, 2, 4, 5, 9, 30, 80], (2, rng.integers(2, 7))).astype(float)
        levels = tuple(map(str, range(cells.shape[1])))
        hidden = hidden_levels(Margin(levels, Counts(*cells, "odds"), 0), 5)
        assert not np.isin(cells[:, ~hidden], SMALL).any()
        assert hidden.any() == np.isin(cells, SMALL).any()
        # Where all are hidden no totals are shown.
        if hidden.any() and not hidden.all():
            assert hidden.sum() > 1
            assert not np.isin(cells[:, hidden].sum(axis=1), SMALL).any()


def test_scenarios_do_not_give_a_hidden_level_away():
    """With the risks of `none` and `low` in the table, these two would be two equations in the counts of `top`."""
    scenarios = {to: {"x": {"move": {"top": {"to": to, "share": "100%"}}}} for to in ("none", "low")}
    one, other = (analyze(**as_levels(hidden), scenarios=scenarios, **HIDE) for hidden in (1, 4))
    assert one.estimates == other.estimates


def with_rows(rows, **keys):
    """Records without a small count, and then these rows of x, z and y."""
    cells = {"0,a,1": 30, "0,a,0": 170, "1,a,1": 40, "1,a,0": 60, "0,b,1": 20, "0,b,0": 80, "1,b,1": 30, "1,b,0": 30}
    Path("people.csv").write_text("x,z,y\n" + "".join(f"{row}\n" * count for row, count in (cells | rows).items()))
    return {"exposures": {"x": {}}, "adjust_for": ["z"], "records": {"file": "people.csv", "outcome": "y", **keys}}


@pytest.mark.parametrize(
    "study",
    [
        lambda hidden: with_rows({"NA,a,1": hidden}),
        lambda hidden: with_rows({"1,c,1": hidden}, where={"z": {"not": "c"}}),
        lambda hidden: with_rows({"1,b,0": 30 - hidden, "1,c,0": hidden}, recode={"z": {"c": "b"}}),
    ],
    ids=["missing", "where", "recode"],
)
def test_a_few_rows_left_out_or_recoded_cost_only_the_flow(tmp_path, study):
    pages = []
    for hidden in (2, 3):
        shown = everything_shown(tmp_path, study(hidden), ["html", "json"])
        text = shown["check"] + shown["study.json"].decode() + HTML_FILE.sub("", shown["study.html"].decode())
        pages.append(re.sub("[0-9a-f]{12,}", "a hash", text))
    assert pages[0] == pages[1]
    assert pafreport_says("verify", "out/study.html", "--records", "people.csv")[0] == 0
    assert analyze(**study(3), **HIDE).estimates == analyze(**study(3)).estimates


@pytest.mark.parametrize(
    ("rows", "keys", "term"),
    [({"0,c,1": 3, "0,c,0": 50}, {}, "z: c"), ({"1,b,1": 3}, {"interactions": ["x*z"]}, "x × z: b")],
)
def test_a_small_level_of_a_confounder_costs_only_the_table_of_terms(rows, keys, term):
    whole = analyze(**with_rows(rows, **keys))
    trimmed = analyze(**with_rows(rows, **keys), **HIDE)
    assert trimmed.estimates == whole.estimates
    assert (term in whole._repr_html_(), term in trimmed._repr_html_()) == (True, False)


def with_visits(people, visits=8, **keys):
    """Each of these people, given as x, z and y, has that many rows. The others are enough to be shown."""
    everyone = [f"{x},{z},{y}" for x in ("none", "low", "mid") for z in "ab" for y in (0, 1)] * 6 + people
    rows = "".join(f"{number},{row}\n" * visits for number, row in enumerate(everyone))
    Path("people.csv").write_text("who,x,z,y\n" + rows)
    records = {"file": "people.csv", "outcome": "y", "id": "who", **keys}
    return analyze(exposures={"x": {"reference": "none"}}, adjust_for=["z"], records=records, **HIDE)._results


def test_people_count_once_however_many_rows_they_have():
    assert with_visits(["top,a,1"] * 5 + ["top,a,0"] * 5).suppression is None
    shown = with_visits(["top,a,1"] * 2 + ["top,a,0"] * 9).suppression.tables["x"]
    assert [(level.level, level.cases) for level in shown] == [("none", 12), ("low", 12), ("mid", None), ("top", None)]
    assert not with_visits(["low,c,1"] * 2 + ["low,c,0"] * 9).model.ratios
    assert not with_visits(["NA,a,1"] * 2).model.shows_flow


@pytest.mark.parametrize("count", [2, 5])
@pytest.mark.parametrize("keys", [{"recode": {"z": {"c": "a"}}}, {"where": {"z": ["a", "b"], "x": {"not": "top"}}}])
def test_the_people_whom_one_key_changes_or_leaves_out_count_once(keys, count):
    people = ["low,c,1"] * count + ["top,a,0", "top,a,1"] * 6
    assert with_visits(people, **keys).model.shows_flow == (count == 5)


def test_a_lone_level_that_adds_nothing_to_the_model_is_not_named():
    """Its one person leaves before any event. The two cases at `top` make the whole report a screened one."""
    rows = [f"{x},a,{y},{2 + n}" for n in range(8) for x in ("none", "low") for y in (0, 1)]
    rows += ["top,a,1,3", "top,a,1,4", "none,rare,0,1"]
    Path("people.csv").write_text("\n".join(["x,z,y,t", *rows]))
    records = {"file": "people.csv", "outcome": "y", "time": "t", "model": "cox"}
    keys = {"exposures": {"x": {"reference": "none"}}, "adjust_for": ["z"], "records": records}
    assert "z: rare" in str(analyze(**keys).findings)
    assert "z: rare" not in str(analyze(**keys, **HIDE).findings)


def test_rows_of_the_spec_that_were_merged_are_not_embedded(tmp_path):
    keys = as_counts(3)
    keys["counts"] = {"rows": keys["counts"], "recode": {"x": {"top": "mid"}}}
    page = everything_shown(tmp_path, keys, ["html"])["study.html"].decode()
    assert b"cases" not in base64.b64decode(dict(HTML_FILE.findall(page))["spec.yaml"])


def test_a_small_group_has_no_rows():
    cells = [("a", 1, 40, 60), ("a", 0, 30, 170), ("b", 1, 3, 17), ("b", 0, 8, 92)]
    counts = [dict(zip(("g", "x", "cases", "noncases"), row, strict=True)) for row in cells]
    analysis = analyze(exposures={"x": {}}, by=["g"], counts=counts, **HIDE)
    assert {(row.quantity, row.group["g"]) for row in analysis.estimates if row.group} == {("paf", "a")}


def test_analyses_that_differ_by_a_few_people_show_no_counts():
    variant = {"Fewer": {"exposures": {"x": {"levels": {"exposed": {"cases": 137}}}}}}
    analysis = analyze(exposures={"x": {"levels": table(139, 861, 70, 930)}}, sensitivity=variant, **HIDE)
    assert {row.quantity for row in analysis.estimates} == {"paf"}
    assert " 861" not in analysis._repr_html_().replace("&gt;", " ")


def test_without_small_counts_nothing_is_hidden():
    keys = {"exposures": {"x": {"levels": table(5, 95, 20, 880)}}}
    assert analyze(**keys, **HIDE).estimates == analyze(**keys).estimates
    assert "small-cells" not in rules(analyze(**keys))


def test_verify_asks_for_the_spec(tmp_path):
    page = everything_shown(tmp_path, as_records(3), ["html"])["study.html"].decode()
    embedded = {name: base64.b64decode(data) for name, data in HTML_FILE.findall(page)}
    assert b"exposures" not in embedded["spec.yaml"]
    assert {file["sha256"] for file in json.loads(embedded["results.json"])["provenance"]["inputs"]} == {"0" * 64}
    status, text = pafreport_says("verify", "out/study.html")
    assert (status, "--spec study.yaml" in text) == (2, True)
    assert pafreport_says("verify", "out/study.html", "--spec", "study.yaml")[0] == 0
    (tmp_path / "people.csv").write_text((tmp_path / "people.csv").read_text() + "low,1\n")
    assert pafreport_says("verify", "out/study.html", "--spec", "study.yaml")[0] == 1


def test_diff_and_audit_show_no_hidden_count(tmp_path):
    old, new = (write(tmp_path, as_levels(hidden) | HIDE, f"{hidden}.yaml") for hidden in (2, 3))
    assert "top" not in pafreport_says("diff", old, new)[1]
    claimed = write(
        tmp_path, as_levels(3) | HIDE | {"reported": [{"quantity": "paf", "exposure": "x", "value": "30%"}]}
    )
    status, text = pafreport_says("audit", claimed)
    assert (status, "not audited" in text, "34." in text) == (1, True, False)


@pytest.mark.parametrize("language", ["es", "pt"])
def test_other_languages(language):
    keys = yaml.safe_load((SPECS / "examples" / "groups-by-sex.yaml").read_text(encoding="utf-8"))
    analysis = pafreport.analyze(pafreport.load(keys | {"language": language, "report": {"suppress_below": 60}}))
    assert "verify --spec" in analysis._repr_html_()


def test_a_limit_that_hides_nothing_is_refused():
    assert "could only be 1" in str(refusal(**as_levels(3), report={"suppress_below": 2}))
