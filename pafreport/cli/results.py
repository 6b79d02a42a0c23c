"""`pafreport results`."""

import sys
import textwrap
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

import click

from pafreport.analysis import Depth
from pafreport.catalogue.quantities import Unit, unit_of
from pafreport.cli.common import REFUSED, check_spec, data_stream, language_option, outside_option, write_data
from pafreport.findings import printable
from pafreport.locales import Translator
from pafreport.rendering import data_formats
from pafreport.rendering.labels import describe_coordinates, style_of
from pafreport.results import Results
from pafreport.results.estimates import Estimate
from pafreport.spec.study import Study

_LINE = 100
_WIDEST_COLUMN = 60
_ROWS_MEASURED = 5_000
_RATES = (Unit.RATE, Unit.RATE_DIFFERENCE)
_USUAL_PER = 100_000


@click.command("results")
@click.argument("spec", type=click.Path(path_type=Path))
@click.option("--format", "style", type=click.Choice(["table", "json", "csv"]), default="table", show_default=True)
@language_option
@outside_option
def command(spec: Path, style: str, language: str | None, allow_outside_project: bool) -> None:
    """Print a spec's answer and its estimates."""
    depth = Depth.JSON if style == "json" else Depth.FINDINGS
    checked = check_spec(spec, language, allow_outside_project, depth)
    results, t = checked.results, checked.t
    if style == "json":
        parts = data_formats.results_parts(results, t) if results else data_formats.refusal_parts(checked.findings, t)
        write_data(data_formats.json_chunks(parts))
    elif results and style == "csv":
        data_formats.write_csv(results.estimates, data_stream())
    elif results:
        sys.stdout.writelines(_answer(results, t))
        sys.stdout.writelines(_table(results, t))
    sys.stdout.flush()
    if style != "json":
        for text in checked.describe("error", "warning"):
            click.echo(text, err=True)
    sys.exit(0 if results else REFUSED)


def _answer(results: Results, t: Translator) -> Iterator[str]:
    from pafreport.rendering.assemble import headline

    for paragraph in headline(results, t):
        yield textwrap.fill(printable(paragraph), _LINE, break_on_hyphens=False) + "\n\n"


def _points(t: Translator, difference: float) -> str:
    return t("differences.brief", difference=difference)


def _scaled(t: Translator, per: float, rate: float) -> str:
    return t.numbers.brief(per * rate)


def _rates_per(study: Study) -> float | None:
    """The study's own number of people or units of time. None if its rates were typed without any."""
    if own := study.data.standardization or study.data.burden:
        return own.per
    levels = (level for exposure in study.spec.exposures.values() for level in (exposure.levels or {}).values())
    return None if any(level.rate is not None and not level.rate.has_unit for level in levels) else _USUAL_PER


def _cells(row: Estimate, results: Results, t: Translator) -> list[str]:
    show, where = style_of(unit_of(row.quantity), t.numbers), printable(describe_coordinates(row))
    if unit_of(row.quantity) is Unit.FRACTION_DIFFERENCE:
        show = partial(_points, t)
    elif results.suppression and unit_of(row.quantity) is not Unit.RATE:
        from pafreport.rendering.page import Page
        from pafreport.rendering.sections.suppressed import rounded_style

        show = rounded_style(Page(results, t), row)
    per = _rates_per(results.study.of(row.analysis)) if unit_of(row.quantity) in _RATES else None
    if per:
        show = partial(_scaled, t, per)
    limits = "" if row.lower is None or row.upper is None else f"{show(row.lower)} {t('report.to')} {show(row.upper)}"
    value = t("differences.rate", rate=show(row.value), per=per) if per else show(row.value)
    return ["*" if row.primary else "", row.quantity, where, row.method, value, limits]


def _table(results: Results, t: Translator) -> Iterator[str]:
    header = ["", *map(t, ("cli.quantity", "cli.where", "cli.method", "column.estimate"))]
    header.append(t("report.ci", level=results.study.spec.intervals.level))
    rows = (_cells(row, results, t) for row in results.estimates)
    first = [header, *islice(rows, _ROWS_MEASURED)]
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*first, strict=True)]
    line = "  ".join(f"{{:{side}{width}}}" for side, width in zip("<<<<><", widths, strict=True))
    for cells in chain(first, rows):
        yield line.format(*cells).rstrip() + "\n"
    yield t("cli.primary") + "\n"
