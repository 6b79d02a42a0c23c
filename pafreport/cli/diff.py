"""`pafreport diff`."""

import posixpath
import sys

import click

from pafreport.cli.common import REFUSED, outside_option, write_data
from pafreport.findings import SpecError
from pafreport.locales import LANGUAGES, translator
from pafreport.rendering.data_formats import json_chunks
from pafreport.review import diff_formats
from pafreport.review.diff import compare
from pafreport.review.snapshot import take


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--format", "style", type=click.Choice(["text", "markdown", "json"]), default="text", show_default=True)
@click.option("--language", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", help="Of the messages.")
@outside_option
def command(old: str, new: str, style: str, language: str, allow_outside_project: bool) -> None:
    """Show what changed in inputs, formulas, findings and estimates.

    Each is a spec, a results file, or REV:path in git, as in `pafreport diff HEAD~1:study.yaml study.yaml`.
    """
    t, sides = translator(language), []
    for typed in (old, new):
        try:
            sides.append(take(typed, language, allow_outside_project))
        except SpecError as error:
            # The side's own prefix says which of two files with one name is at fault.
            prefix = typed.removesuffix(posixpath.basename(typed.rpartition(":")[2].replace("\\", "/")))
            for finding in error.findings:
                click.echo(finding.describe(t, prefix + finding.location.file), err=True)
    if len(sides) < 2:
        sys.exit(REFUSED)
    diff = compare(*sides)
    if style == "json":
        write_data(json_chunks(diff_formats.as_json(diff)))
    elif style == "markdown":
        write_data(f"{line}\n" for line in diff_formats.as_markdown(diff, t, old, new))
    else:
        click.echo("\n".join(diff_formats.as_text(diff, t, old, new)))
