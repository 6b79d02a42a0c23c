"""Runs the manual's examples: named `yaml` blocks are saved and checked, `console` and `python` blocks are run."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from docs.generate import pages
from tests.studies import ROOT, SPECS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(yaml|csv|console|python) ?(\S*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def examples(page):
    return [block for block in BLOCK.findall(page.read_text("utf-8")) if block[1] or block[0] in ("console", "python")]


def run_console(command, transcript):
    """Each line shown after a command must be in its output; `...` stands for anything."""
    for step in transcript.split("$ ")[1:]:
        line, *shown = step.splitlines()
        program, *arguments = shlex.split(line)
        assert program == "pafreport"
        result = command(*arguments)
        assert result.exit_code == ("mismatch" in step), result.output
        printed = [" ".join(text.split()) for text in result.output.splitlines()]
        for expected in filter(None, shown):
            pattern = ".*".join(re.escape(" ".join(part.split())) for part in expected.split("..."))
            assert any(re.fullmatch(pattern, text) for text in printed), f"{expected}\n{result.output}"


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_examples(page, command):
    shutil.copytree(SPECS, "specs")
    for kind, name, text in examples(page):
        if name:
            Path(name).write_text(text, encoding="utf-8")
        if kind == "yaml":
            checked = command("check", name)
            assert checked.exit_code == 0, checked.output
        elif kind == "console":
            run_console(command, text)
        elif kind == "python":
            exec(text, {})


def test_the_references_are_current():
    stale = [path.name for path, text in pages().items() if path.read_text("utf-8") != text]
    assert stale == [], "run python docs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
