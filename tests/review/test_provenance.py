import hashlib
import json
import shutil
from pathlib import Path

import pytest


def provenance(command, spec="study.yaml"):
    return json.loads(command("results", spec, "--format", "json").stdout)["provenance"]


def test_hashes_are_those_of_the_files(study, command):
    found = provenance(command)
    assert {file["file"]: file["sha256"] for file in found["inputs"]} == {
        name: hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in ("study.yaml", "counts.csv")
    }
    assert found["git"] is None


def test_only_the_inputs_count_as_modified(git, command, edit):
    Path("notes.txt").write_text("Unrelated")
    Path("counts.csv").write_bytes(Path("counts.csv").read_bytes().replace(b"\n", b"\r\n"))
    assert provenance(command)["git"] == {"commit": git("rev-parse", "HEAD"), "modified": False}
    shutil.copy("study.yaml", "untracked.yaml")
    assert provenance(command, "untracked.yaml")["git"]["modified"]
    edit("counts.csv", "90", "91")
    assert provenance(command)["git"]["modified"]


def test_a_repository_cannot_run_its_own_commands(git, command, edit, tmp_path):
    Path(".gitattributes").write_text("* filter=own diff=own\n")
    for key in ("core.fsmonitor", "core.pager", "filter.own.clean", "filter.own.smudge", "diff.own.textconv"):
        git("config", key, f"touch {(tmp_path / 'ran').as_posix()}; cat")
    edit("counts.csv", "90", "91")
    assert provenance(command)["git"]["modified"]
    assert command("diff", "HEAD:study.yaml", "study.yaml").exit_code == 0
    assert not Path("ran").exists()


@pytest.mark.parametrize("kind", ["html", "pdf", "json"])
def test_the_same_inputs_give_the_same_bytes_anywhere(study, command, tmp_path, kind):
    Path("elsewhere").mkdir()
    for name in ("study.yaml", "counts.csv"):
        shutil.copy(name, "elsewhere")
    command("report", "study.yaml", "--format", kind, "-o", "a")
    command("report", tmp_path / "elsewhere" / "study.yaml", "--format", kind, "-o", "b")
    assert Path(f"a/study.{kind}").read_bytes() == Path(f"b/study.{kind}").read_bytes()
