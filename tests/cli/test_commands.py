import csv
import io
import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import pafreport
from pafreport.catalogue import methods
from pafreport.cli.init import starters
from pafreport.locales import translator
from pafreport.rules import all_rules
from tests.studies import EXAMPLES, SPECS

COLORECTAL = SPECS / "papers" / "colorectal.yaml"
BROKEN = "pafreport: 1\ntitle: T\ndesign: cohrt\noutcome: D\n"


class Editor(yaml.SafeLoader):
    """Editors read YAML 1.2, in which `no` and dates are text."""


for tag in ("bool", "timestamp"):
    Editor.add_constructor(f"tag:yaml.org,2002:{tag}", Editor.construct_scalar)


def test_report_writes_three_files(command):
    result = command("report", COLORECTAL, "-o", "out")
    assert result.exit_code == 0
    assert sorted(path.name for path in Path("out").iterdir()) == [
        "colorectal.html",
        "colorectal.json",
        "colorectal.pdf",
    ]
    assert "warning [causality]" in result.stderr


def test_check_is_strict_only_on_request(command):
    assert command("check", COLORECTAL).exit_code == 0
    strict = command("check", "--strict", COLORECTAL)
    assert strict.exit_code == 1
    assert "grade: miettinen (used)" in strict.stdout
    Path("careful.yaml").write_text(starters()["population"])
    assert command("check", "--strict", "careful.yaml").exit_code == 0


def test_check_finds_the_specs_in_a_folder(command):
    Path("a/.hidden").mkdir(parents=True)
    Path("a/bad.yml").write_text(BROKEN, encoding="utf-16")
    Path("a/good.yaml").write_text(starters()["cohort"])
    Path("a/other.yaml").write_text("name: not a spec\n")
    Path("a/.hidden/skipped.yaml").write_text(BROKEN)
    result = command("check", "a", "--format", "json")
    report = json.loads(result.stdout)
    assert result.exit_code == 1
    assert {Path(spec["spec"]).name: spec["passed"] for spec in report["specs"]} == {
        "bad.yml": False,
        "good.yaml": True,
    }
    assert (Path(report["findings"][0]["file"]), report["findings"][0]["line"]) == (Path("a/bad.yml"), 3)


def test_github_annotations_keep_a_finding_on_one_line(command):
    Path("a,b.yaml").write_text(BROKEN.replace("cohrt", '"50%\\n::error::x"'))
    [line] = command("check", "a,b.yaml", "--format", "github").stdout.splitlines()
    assert line.startswith("::error file=a%2Cb.yaml,line=3,col=9,title=invalid-value::`50%25%0A")


def test_results_formats_agree(command):
    rows = json.loads(command("results", COLORECTAL, "--format", "json").stdout)["estimates"]
    table = list(csv.DictReader(io.StringIO(command("results", COLORECTAL, "--format", "csv").stdout)))
    assert [float(row["value"]) for row in table] == [row["value"] for row in rows]
    assert "15.5%" in command("results", COLORECTAL).stdout


def test_results_prints_rates_per_so_many(command):
    levels = {"no": {"cases": 6, "person_time": 800_000}, "yes": {"cases": 18, "person_time": 800_000}}
    spec = {"pafreport": 1, "title": "T", "design": "cohort", "outcome": "D", "exposures": {"x": {"levels": levels}}}
    Path("rates.yaml").write_text(yaml.safe_dump(spec))
    printed = command("results", "rates.yaml").stdout
    assert "0.75 per 100,000" in printed
    assert "0.0000" not in printed


def test_a_refused_spec_still_prints_json(command):
    Path("bad.yaml").write_text(BROKEN)
    result = command("results", "bad.yaml", "--format", "json")
    printed = json.loads(result.stdout)
    assert (result.exit_code, printed["estimates"], printed["findings"][0]["severity"]) == (1, [], "error")


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "absent.yaml"),
        ("check", "."),
        ("results", "."),
        ("report", COLORECTAL, "--format", "ps"),
        ("init", "x"),
        ("explain", "x"),
        ("nothing",),
    ],
)
def test_a_wrong_call_exits_with_two(command, arguments):
    result = command(*arguments)
    assert result.exit_code == 2
    assert result.stderr


@pytest.mark.parametrize("kind", sorted(set(starters()) - {"records"}))
def test_every_starter_checks(command, kind):
    assert command("init", kind.upper(), "-o", "study.yaml").exit_code == 0
    assert command("check", "study.yaml").exit_code == 0


def test_explain_has_a_page_for_every_rule_and_method(command):
    t = translator("en")
    for kind, names in (("rules", all_rules()), ("methods", methods.names())):
        for name in names:
            assert t(f"{kind}.{name}.title") in " ".join(command("explain", name).stdout.split())


def test_the_schema_accepts_the_examples_and_rejects_a_slip(command):
    validator = jsonschema.Draft202012Validator(json.loads(command("schema").stdout))
    for path in EXAMPLES:
        assert [error.message for error in validator.iter_errors(yaml.load(path.read_bytes(), Editor))] == [], path
    assert not validator.is_valid(yaml.safe_load(starters()["cohort"].replace("reference", "referense")))


def test_version(command):
    assert command("--version").stdout == f"pafreport {pafreport.__version__}\n"
