"""What goes wrong on a machine that the user does not control."""

import errno
import gc
import json
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

import pytest

from pafreport.cli.console import tolerate_any_console
from pafreport.cli.init import starters
from pafreport.rendering.pdf import by_weasyprint
from tests.studies import SPECS

COHORT = starters()["cohort"]


@pytest.fixture
def study(command):
    Path("study.yaml").write_text(COHORT, "utf-8")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_redirected_output_keeps_its_meaning(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    tolerate_any_console()
    printed = "≤20 ≥5 10⁵ 10⁻⁴ PM₂ −1 Ж ş".encode(encoding, "pafreport-console")
    assert printed == rb"<=20 >=5 10^5 10^-4 PM_2 -1 \u0416 s"


def test_the_schema_is_written_as_utf8_and_never_over_a_spec(command, study):
    for _ in range(2):
        assert command("schema", "-o", "schema.json").exit_code == 0
    assert json.loads(Path("schema.json").read_bytes().decode("utf-8")) == json.loads(command("schema").stdout)
    assert command("schema", "-o", "study.yaml").exit_code == 2
    assert Path("study.yaml").read_text("utf-8") == COHORT


@pytest.mark.parametrize("links", [True, False])
def test_with_the_word_file_open_nothing_is_replaced(command, study, monkeypatch, links):
    Path("study.json").write_text("earlier")
    replace = Path.replace

    def locked(source, target):
        if target.suffix == ".docx":
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(source, target)

    def no_links(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "replace", locked)
    if not links:
        monkeypatch.setattr(Path, "hardlink_to", no_links)
    result = command("report", "study.yaml", "--format", "json,html,docx")
    assert result.exit_code == 2 and "Earlier files are intact" in result.stderr
    assert Path("study.json").read_text() == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == ["study.json", "study.yaml"]


@pytest.mark.parametrize("kind", ["xlsx", "docx", "pdf"])
def test_no_room_for_temporary_files(command, study, monkeypatch, kind):
    monkeypatch.setattr(tempfile, "tempdir", "no-such-folder")
    result = command("report", "study.yaml", "--format", kind, "--pdf-engine", "typst")
    assert result.exit_code == 2 and "temporary files" in result.stderr


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("files_that_fit", [0, 4])
def test_a_disk_that_fills_under_a_workbook(command, study, monkeypatch, files_that_fit):
    made = []
    make = tempfile.mkstemp

    def until_full(*arguments, **options):
        made.append(1)
        if len(made) > files_that_fit:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return make(*arguments, **options)

    monkeypatch.setattr(tempfile, "mkstemp", until_full)
    result = command("report", "study.yaml", "--format", "xlsx")
    assert result.exit_code == 2 and os.strerror(errno.ENOSPC) in result.stderr
    del result
    gc.collect()


def test_a_batch_runs_in_fresh_processes_as_on_windows_and_macos(command, study, monkeypatch):
    spawning = multiprocessing.get_context("spawn")
    monkeypatch.setattr(multiprocessing, "get_context", lambda _: spawning)
    monkeypatch.setattr("pafreport.cli.batch.available", lambda: 2)
    Path("broken.yaml").write_text("pafreport: 1\n", "utf-8")
    result = command("report", "study.yaml", "broken.yaml", "--format", "pdf", "--pdf-engine", "typst")
    assert (result.exit_code, result.stdout) == (1, "Wrote study.pdf\n")
    assert "broken.yaml" in result.stderr


def test_doctor_says_what_is_missing_and_whether_it_matters(command, monkeypatch):
    monkeypatch.setattr(by_weasyprint, "failure", lambda: "OSError: wrong architecture")
    monkeypatch.setitem(sys.modules, "pyreadstat", None)
    result = command("doctor")
    assert result.exit_code == 0
    assert "PDF by Typst: works" in result.stdout
    assert "WeasyPrint: not available (OSError: wrong architecture)" in result.stdout
    assert "pip install polars pyreadstat" in result.stdout
    assert list(Path().iterdir()) == []

    monkeypatch.setitem(sys.modules, "typst", None)
    result = command("doctor")
    assert result.exit_code == 2 and "PDF by Typst: DOES NOT WORK" in result.stdout


@pytest.mark.parametrize("kind", sorted(starters().keys() - {"records"}))
def test_results_opens_with_the_reports_answer(command, kind):
    Path("study.yaml").write_text(starters()[kind], "utf-8")
    answer = "".join(command("results", "study.yaml").stdout.partition("\n\n")[0].split())
    command("report", "study.yaml", "--format", "html")
    page = "".join(Path("study.html").read_text("utf-8").replace("&#39;", "'").split())
    assert answer.endswith(".") and f'class="answer">{answer}' in page


def test_the_answer_of_a_follow_up_says_by_what_time_it_holds(command):
    printed = command("results", str(SPECS / "examples" / "records-time-to-event.yaml")).stdout
    assert printed.index("the cases that occur by 10 years") < printed.index("are attributable")


def test_check_leaves_refused_formulas_to_verbose(command, study):
    brief = command("check", "study.yaml").stdout
    assert "crude (used)" in brief and "(refused)" not in brief and "--verbose" in brief
    assert "(refused)" in command("check", "study.yaml", "--verbose").stdout
