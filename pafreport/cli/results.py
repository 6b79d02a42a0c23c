"""`pafreport results`."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from pafreport.cli.common import REFUSED, check_spec, data_stream, language_option, outside_option, write_data
from pafreport.findings import printable
from pafreport.locales import Translator
from pafreport.rendering import data_formats
from pafreport.rendering.labels import describe_coordinates, style_of
from pafreport.results import Results

_WIDEST_COLUMN = 60


@click.command("results")
@click.argument("spec", type=click.Path(path_type=Path))
@click.option("--format", "style", type=click.Choice(["table", "json", "csv"]), default="table", show_default=True)
@language_option
@outside_option
def command(spec: Path, style: str, language: str | None, allow_outside_project: bool) -> None:
    """Print a spec's estimates."""
    checked = check_spec(spec, language, allow_outside_project)
    results, t = checked.results, checked.t
    if style == "json":
        parts = data_formats.results_parts(results, t) if results else data_formats.refusal_parts(checked.findings, t)
        write_data(data_formats.json_chunks(parts))
    elif results and style == "csv":
        data_formats.write_csv(results.estimates, data_stream())
        sys.stdout.flush()
    elif results:
        click.echo("\n".join(_table(results, t)))
    if style != "json":
        for text in checked.describe("error", "warning"):
            click.echo(text, err=True)
    sys.exit(0 if results else REFUSED)


def _table(results: Results, t: Translator) -> Iterator[str]:
    rows = [
        [
            "",
            t("cli.quantity"),
            t("cli.where"),
            t("cli.method"),
            t("column.estimate"),
            t("report.ci", level=results.study.spec.intervals.level),
        ]
    ]
    for row in results.estimates:
        show = style_of(row.quantity, t.numbers)
        limits = (
            "" if row.lower is None or row.upper is None else f"{show(row.lower)} {t('report.to')} {show(row.upper)}"
        )
        rows.append(
            [
                "*" if row.primary else "",
                row.quantity,
                printable(describe_coordinates(row)),
                row.method,
                show(row.value),
                limits,
            ]
        )
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*rows, strict=True)]
    for cells in rows:
        yield "  ".join(
            cell.rjust(width) if i == 4 else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(cells, widths, strict=True))
        ).rstrip()
    yield t("cli.primary")
