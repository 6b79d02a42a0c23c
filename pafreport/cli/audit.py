"""`pafreport audit`."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import click

from pafreport.analysis import Depth
from pafreport.audit.selection import describe
from pafreport.cli.batch import Outcome, json_lists, run_batch, worst
from pafreport.cli.common import (
    REFUSED,
    Checked,
    check_spec,
    find_specs,
    language_option,
    outside_option,
    specs_argument,
    write_data,
)
from pafreport.findings import Location, printable
from pafreport.locales import Translator
from pafreport.messages import Message
from pafreport.rendering.data_formats import json_chunks
from pafreport.rendering.page import Page
from pafreport.rendering.referee import comments
from pafreport.rendering.sections.audit import shared_sources
from pafreport.results.claims import Audited
from pafreport.results.tally import open_warnings, reservations, verdict_counts
from pafreport.version import FORMAT_VERSION

_PARALLEL_FROM = 20


@click.command("audit")
@specs_argument
@click.option("--format", "style", type=click.Choice(["text", "json", "markdown"]), default="text", show_default=True)
@click.option("--strict", is_flag=True, help="Fail on an undetermined figure too.")
@language_option
@outside_option
def command(
    specs: tuple[Path, ...], style: str, strict: bool, language: str | None, allow_outside_project: bool
) -> None:
    """Compare a paper's printed figures with the recomputed ones. Fails on a mismatch.

    Markdown gives comments for a referee's report.
    """
    audit = partial(_audit, style, strict, language, allow_outside_project)
    outcomes = run_batch(audit, find_specs(specs), _PARALLEL_FROM)
    if style == "json":
        write_data(json_chunks({"pafreport": FORMAT_VERSION, **json_lists(outcomes, "claims", "findings")}))
    elif style == "markdown":
        letters = (done.document for done in outcomes if done.document is not None)
        write_data(["\n".join(letters)])
    sys.exit(worst(outcomes))


def _audit(style: str, strict: bool, language: str | None, allow_outside: bool, path: Path) -> Outcome:
    checked = check_spec(path, language, allow_outside, Depth.CLAIMS, keep_sound_claims=True)
    results = checked.results
    t = checked.t
    claims = results.claims if results else ()
    errors = [finding for finding in checked.findings if finding.severity == "error"]
    failing = ("mismatch", "undetermined") if strict else ("mismatch",)
    outcome = Outcome(REFUSED if errors or any(claim.verdict in failing for claim in claims) else 0)
    if style == "json":
        shown = errors if results else checked.findings
        outcome.listed = {
            "claims": [{"spec": str(path), **claim.to_dict(t)} for claim in claims],
            "findings": [{"spec": str(path), **error.to_dict(t), "file": checked.file(error)} for error in shown],
        }
        return outcome
    outcome.err = list(checked.describe("error"))
    if results and style == "markdown":
        if claims or not errors:
            outcome.document = "".join(f"{line}\n" for line in comments(Page(results, t)))
    elif results:
        outcome.out = [printable(line) for line in _lines(checked, Page(results, t), len(errors))]
    return outcome


def _lines(checked: Checked, page: Page, errors: int) -> Iterator[str]:
    t = checked.t
    claims = page.results.claims
    for claim in claims:
        yield from _on_claim(claim, _place(checked, claim.location), t)
    for warning in open_warnings(claims):
        yield f"{_place(checked, warning.location)}: {t('severity.warning')} [{warning.rule}] {t(warning.message)}"
    yield from (f"{checked.path}: {sentence}" for sentence in shared_sources(page))
    reserved = reservations(claims)
    if errors:
        reserved.append(Message("audit.count.errors", count=errors))
    tally = "; ".join(", ".join(map(t, part)) for part in (verdict_counts(claims), reserved) if part)
    yield f"{checked.path}: {tally or t('audit.nothing')}"


def _on_claim(claim: Audited, place: str, t: Translator) -> Iterator[str]:
    where = f" ({claim.claim.where})" if claim.claim.where else ""
    yield f"{place}: {t(f'audit.verdict.{claim.verdict}')} {describe(claim.row)}{where}"
    figures = t("audit.figures", printed=claim.printed_text(t), computed=claim.computed_text(t))
    yield f"  {figures}" if claim.plain_match else f"  {figures} {claim.explanation(t)}"
    if claim.agrees and (rules := dict.fromkeys(warning.rule for warning in claim.warnings)):
        yield f"  {t('audit.open-warnings', rules=', '.join(rules))}"


def _place(checked: Checked, at: Location) -> str:
    """As an editor can open it. A figure may stand in the spec or in a table."""
    parts = (checked.path.parent / at.file, at.line, at.column)
    return ":".join(str(part) for part in parts if part is not None)
