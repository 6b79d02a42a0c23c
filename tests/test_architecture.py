"""What docs/architecture.md says of the design."""

import json
import os
import pickle
import re
import shutil
import subprocess
import sys

import pytest
from pytest import approx

import pafreport
from pafreport.analysis import run
from pafreport.catalogue import methods
from pafreport.engine.plan import Plan
from pafreport.engine.repeats import Repeats, combine
from pafreport.families import estimate
from pafreport.locales import LANGUAGES, catalogue, translator
from pafreport.rendering.report import Report
from pafreport.results.coordinates import Where
from tests.studies import ROOT, SPECS, spec

STARTERS = ROOT / "pafreport" / "starters"
# One of each family that has a PAF, and each kind of series and claim.
STUDIES = [
    *(STARTERS / f"{name}.yaml" for name in ("cohort", "continuous", "joint-table", "matched-case-control", "burden")),
    STARTERS / "audit.yaml",
    SPECS / "examples" / "burden-without-cases.yaml",
    SPECS / "examples" / "records-cohort.yaml",
    SPECS / "examples" / "records-time-to-event.yaml",
]
every_study = pytest.mark.parametrize("path", STUDIES, ids=lambda path: path.stem)


def python(code, *arguments, package=ROOT):
    environment = os.environ | {"PYTHONPATH": str(package), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-c", code, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@every_study
def test_fitting_twice_gives_the_same_and_leaves_the_study_as_it_was(path):
    study = pafreport.load(path)
    first, second = (estimate(study) for _ in range(2))
    fresh = estimate(pafreport.load(path))
    for other in (second, fresh):
        assert other.results.estimates == first.results.estimates
        assert (other.results.workings, other.raised) == (first.results.workings, first.raised)


def test_pickled_results_render_where_no_estimator_was_imported(tmp_path):
    results = [run(pafreport.load(path)) for path in STUDIES]
    (tmp_path / "results").write_bytes(pickle.dumps(results))
    code = """
import json, pickle, sys
from pafreport.locales import translator
from pafreport.rendering.report import Report
pages = [Report(results, translator("en")).html() for results in pickle.load(open(sys.argv[1], "rb"))]
print(json.dumps([pages, list(sys.modules)]))
"""
    pages, modules = json.loads(python(code, tmp_path / "results"))
    assert pages == [Report(each, translator("en")).html() for each in results]
    assert [name for name in modules if re.match(r"pafreport\.(engine|estimators|families|rules|audit)", name)] == []


def test_a_row_is_followed_through_repeats_and_combined():
    def study(ratio):
        exposures = {"x": {"measure": "RR", "ratio": ratio, "prevalence": 0.5}}
        return estimate(pafreport.load(spec(design="population", exposures=exposures))).results

    def values(rows):
        return [row.value for row in rows]

    paf = study(2).estimates.find("paf", exposure="x")
    repeats = Repeats([paf], study)
    assert combine(paf, [repeats.run(3), repeats.run(7)], values) == approx([1 / 2, 3 / 4])
    # A negative ratio is refused, and the other runs alone would not be the whole.
    assert combine(paf, [repeats.run(3), repeats.run(-1)], values) is None


def test_the_same_data_can_be_fitted_under_another_plan():
    exposures = {"x": {"measure": "RR", "ratio": "2 (1-4)", "prevalence": 0.5}}
    study = pafreport.load(spec(design="population", exposures=exposures))
    at_90 = pafreport.load(spec(design="population", exposures=exposures, intervals={"level": 0.9}))
    paf = estimate(study, Plan(study.spec, Plan.of(at_90.spec).settings)).results.estimates.find("paf", exposure="x")
    assert paf.upper == approx(1 - 2 / (1 + 2 * 2 ** (1.644854 / 1.959964)))


def test_every_method_has_its_messages_and_no_message_lacks_its_method():
    explained = [key.split(".")[1] for key in catalogue("en") if re.fullmatch(r"methods\.[\w-]+\.explanation", key)]
    assert methods.names() == sorted(explained)


def copy_of_package(folder):
    for name in ("pafreport", "templates"):
        shutil.copytree(ROOT / name, folder / name)
    return folder / "pafreport"


def test_the_recipe_for_a_quantity_reaches_every_family_and_the_report(tmp_path):
    recipe = (ROOT / "docs" / "architecture.md").read_text("utf-8").partition("## Add a quantity")[2]
    source, messages = re.findall(r"```\n(.*?)```", recipe, re.DOTALL)[:2]
    package = copy_of_package(tmp_path)
    module = package / "engine" / "consequences.py"
    module.write_text(module.read_text("utf-8").replace("CONSEQUENCES = (\n", f"CONSEQUENCES = (\n{source}"), "utf-8")
    for language in LANGUAGES:
        (package / "locales" / language / "new.yaml").write_text(messages, "utf-8")
    code = """
import json, sys
import pafreport
found = []
for path in sys.argv[2:]:
    analysis = pafreport.analyze(pafreport.load(path))
    [page, *_] = pafreport.render(analysis, sys.argv[1])
    found.append([analysis.to_dict()["estimates"], page.read_text("utf-8")])
print(json.dumps(found))
"""
    for rows, page in json.loads(python(code, tmp_path / "report.html", *STUDIES, package=tmp_path)):
        new = [row for row in rows if row["quantity"] == "case_multiplier"]
        pafs = [row for row in rows if row["quantity"] == "paf" and row["primary"] and "level" not in row]
        # A table's strata have crude PAFs of their own, which are not the exposure's.
        pafs = [row for row in pafs if not (row["method"] == "crude" and "group" in row)]
        assert len(new) == len(pafs) > 0
        for row, paf in zip(new, pafs, strict=True):
            for figure in ("value", "lower", "upper"):
                assert row[figure] == (None if paf[figure] is None else approx(1 / (1 - paf[figure])))
        assert "Cases per case without the exposure" in page
        assert re.search(rf">{new[0]['value']:.2f}(<| \()", page)


MISSPELT = {
    "quantity": "row(quantities.PAFF, methods.LEVIN, None)",
    "quantity as text": 'row("paf", methods.LEVIN, None)',
    "method": "row(quantities.PAF, methods.LEVN, None)",
    "coordinate": 'row(quantities.PAF, methods.LEVIN, None, exposur="x")',
    "coordinate in a lookup": 'results.find(quantities.PAF, exposur="x")',
    "interval": 'Measured(0.5).interval == "greenlnd"',
    "interval asked for": 'Settings().method == "greenlnd"',
    "rule": 'flag("sparse-dta", Message("x"))',
    "family": "results.study.data.burdn",
    "family's data": "counts.fit(results.study.data.pairs, Plan.of(results.study.spec))",
    "family function": "counts.analyze",
    "report section": "sections: FamilySections = answers",
}


def test_mypy_sees_the_joins(tmp_path):
    pytest.importorskip("mypy")
    header = """\
from pafreport.catalogue import methods, quantities
from pafreport.engine.entries import flag, row
from pafreport.engine.plan import Plan
from pafreport.families import counts
from pafreport.messages import Message
from pafreport.rendering.families import FamilySections
from pafreport.rendering.sections import answers
from pafreport.results import Results
from pafreport.stats.intervals import Measured, Settings
results: Results
row(quantities.PAF, methods.LEVIN, None, exposure="x")
"""
    file = tmp_path / "misspelt.py"
    file.write_text(header + "\n".join(MISSPELT.values()), "utf-8")
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", file], cwd=ROOT, capture_output=True, text=True, check=False
    )
    lines = {int(line) for line in re.findall(r"misspelt\.py:(\d+): error", checked.stdout)}
    first = header.count("\n") + 1
    assert lines == set(range(first, first + len(MISSPELT))), checked.stdout


def test_every_coordinate_that_is_looked_up_by_get_exists():
    """mypy lets `get` take any key of a TypedDict."""
    sources = " ".join(path.read_text("utf-8") for path in (ROOT / "pafreport").rglob("*.py"))
    asked = set(re.findall(r'where\.get\("(\w+)"', sources))
    assert asked and asked <= set(Where.__annotations__)


def test_no_module_is_found_by_building_its_name():
    sources = {path: path.read_text("utf-8") for path in (ROOT / "pafreport").rglob("*.py")}
    assert [path.name for path, text in sources.items() if re.search(r"import_module\(f|pkgutil", text)] == []


def test_a_small_study_loads_no_other_family(tmp_path):
    code = "import sys, pafreport as p; p.render(p.analyze(p.load(sys.argv[1])), sys.argv[2]); print(*sys.modules)"
    modules = python(code, ROOT / "specs" / "papers" / "birth-weight.yaml", tmp_path / "report.html").split()
    heavy = r"scipy|weasyprint|typst|pafreport\.(spec|families)\.(records|burden)\b"
    assert [name for name in modules if re.match(heavy, name)] == []
