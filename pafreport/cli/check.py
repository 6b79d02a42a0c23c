"""`pafreport check`."""

import sys
from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import click

from pafreport.analysis import Depth
from pafreport.cli.batch import Outcome, json_lists, run_batch, worst
from pafreport.cli.common import (
    REFUSED,
    Checked,
    check_spec,
    find_specs,
    is_spec,
    language_option,
    outside_option,
    specs_argument,
    write_data,
)
from pafreport.findings import SEVERITIES, printable, quoted_analyses
from pafreport.rendering.data_formats import json_chunks, results_parts
from pafreport.version import FORMAT_VERSION

_PARALLEL_FROM = 50
_GITHUB_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}


@click.command("check")
@specs_argument
@click.option("--strict", is_flag=True, help="Fail on warnings that are not acknowledged.")
@click.option("--format", "style", type=click.Choice(["text", "json", "github"]), default="text", show_default=True)
@click.option("--only-specs", is_flag=True, help="Skip named files that have no `pafreport:` line, as in folders.")
@click.option("-v", "--verbose", is_flag=True, help="List the formulas that were not used too, and why.")
@language_option
@outside_option
def command(
    specs: tuple[Path, ...],
    strict: bool,
    style: str,
    only_specs: bool,
    verbose: bool,
    language: str | None,
    allow_outside_project: bool,
) -> None:
    """List the findings of specs or folders, and the formulas that are used."""
    paths = [path for path in find_specs(specs) if not only_specs or is_spec(path)]
    outcomes = run_batch(
        partial(_check, strict, style, verbose, language, allow_outside_project), paths, _PARALLEL_FROM
    )
    if style == "json":
        write_data(json_chunks({"pafreport": FORMAT_VERSION, **json_lists(outcomes, "specs", "findings")}))
    sys.exit(worst(outcomes) if outcomes else 0)


def _check(strict: bool, style: str, verbose: bool, language: str | None, allow_outside: bool, path: Path) -> Outcome:
    checked = check_spec(path, language, allow_outside, Depth.CHECK)
    counts = Counter(finding.severity for finding in checked.findings)
    outcome = Outcome(REFUSED if counts["error"] or (strict and counts["warning"]) else 0)
    if style == "json":
        findings = [
            found.to_dict(checked.t) | {"file": checked.file(found), "spec": str(path)} for found in checked.findings
        ]
        methods = results_parts(checked.results, checked.t)["methods"] if checked.results else []
        spec = {"spec": str(path), "passed": not outcome.status, "methods": methods}
        outcome.listed = {"specs": [spec], "findings": findings}
    elif style == "github":
        outcome.out = list(_annotations(checked))
    else:
        tally = [checked.t(f"cli.count.{severity}", count=counts[severity]) for severity in SEVERITIES]
        formulas = _formulas(checked, verbose)
        outcome.out = [*checked.describe(*SEVERITIES), *formulas, printable(f"{path}: {', '.join(tally)}")]
    return outcome


def _formulas(checked: Checked, verbose: bool) -> Iterator[str]:
    """A choice that several analyses make is listed once."""
    if not (checked.results and checked.results.methods):
        return
    t = checked.t
    yield printable(t("cli.formulas", path=checked.path))
    made_by: dict[str, dict[str | None, None]] = {}
    choices = checked.results.methods
    used = [choice for choice in choices if choice.status == "used"]
    # Where nothing could be used, the reasons are the answer.
    listed = choices if verbose or not used else used
    for choice in listed:
        subject = f"{choice.exposure}: " if choice.exposure else ""
        text = f"{subject}{choice.method.name} ({t(f'status.{choice.status}')}). {t(choice.reason)}"
        made_by.setdefault(text, {})[choice.analysis] = None
    for text, analyses in made_by.items():
        if len(analyses) == len(checked.results.study.each):
            yield printable(f"  {text}")
        else:
            yield printable("  " + t("analyses.finding.in", text=text, names=quoted_analyses(analyses)))
    if others := {choice.method.name for choice in choices} - {choice.method.name for choice in listed}:
        yield "  " + t("formulas.others", count=len(others))


def _annotations(checked: Checked) -> Iterator[str]:
    """GitHub's workflow commands. Escaping keeps a spec's text from starting a command of its own."""

    def escaped(text: str, also: str = "") -> str:
        for char in "%\r\n" + also:
            text = text.replace(char, f"%{ord(char):02X}")
        return printable(text)

    for finding in checked.findings:
        found = finding.to_dict(checked.t)
        place = {
            "file": Path(checked.file(finding)).as_posix(),
            "line": found["line"],
            "col": found["column"],
            "title": finding.rule,
        }
        properties = ",".join(f"{key}={escaped(str(value), ':,')}" for key, value in place.items() if value)
        text = " ".join(filter(None, (found["message"], found["acknowledged"] or found["help"])))
        yield f"::{_GITHUB_LEVELS[finding.severity]} {properties}::{escaped(text)}"
