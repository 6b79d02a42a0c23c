"""One self-contained HTML file."""

import base64
import hashlib
import re
import traceback
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from pafreport.findings import SetupError
from pafreport.locales import translator
from pafreport.messages import Message
from pafreport.rendering.assets import FONTS, TEMPLATES
from pafreport.rendering.charts.drawing import FONT_SIZE, Drawing
from pafreport.rendering.document import Cell, Document, Figure, Numeric, Row, Table
from pafreport.rendering.equations import SUBSCRIPT, plain
from pafreport.rendering.links import Links
from pafreport.rendering.table_csv import csv_address
from pafreport.rendering.table_layout import is_dense, is_short, paddings, shrinkage
from pafreport.version import __version__

_LONG_WORD = re.compile(r"\S{16}(?=\S{4})")
_LEAST_PADDING = 0.01


def render_html(
    document: Document, embedded: Mapping[str, bytes], template_dir: Path | None = None, for_pdf: bool = False
) -> str:
    t = translator(document.language)
    words = {
        "contents": t("report.contents"),
        "continued": t("engines.continued", label="\0").split("\0"),
        "download": t("screen.download"),
        "downloads": t("screen.downloads", label="\0").split("\0"),
        "worked": t("screen.worked"),
        "working": t("screen.working"),
        "to": t("report.to"),
        "thousands": t.numbers.thousands_mark,
        "page": t("report.page", page="\0", pages="\0").split("\0"),
    }
    files = _encoded(embedded)
    context = {"document": document, "words": words, "fonts": _fonts(), "embedded": files, "for_pdf": for_pdf}
    context["links"] = None if for_pdf else Links(document)
    return render_template("report.html", template_dir, version=__version__, **context)


def with_embedded(page: str, embedded: Mapping[str, bytes]) -> str:
    """The built-in page, which was rendered without its files, as it would be with them."""
    start, closing, end = page.rpartition("</body>")
    return start + render_template("embedded.html", embedded=_encoded(embedded)) + closing + end


def _encoded(embedded: Mapping[str, bytes]) -> dict[str, Markup]:
    return {name: Markup(base64.b64encode(data).decode()) for name, data in embedded.items()}


def render_svg(figure: Figure, template_dir: Path | None = None) -> str:
    return render_template("chart.svg", template_dir, drawing=figure.drawing, description=figure.description)


def render_drawing(drawing: Drawing) -> str:
    """As SVG from the built-in template, for Typst."""
    return render_template("chart.svg", None, drawing=drawing, description="")


def render_template(template: str, template_dir: Path | None = None, **context: Any) -> str:
    try:
        environment = _environment(template_dir) if template_dir else _built_in_environment()
        return environment.get_template(template).render(font_size=FONT_SIZE, **context)
    # A user's template can raise anything, and must not end in a traceback.
    except Exception as error:
        if template_dir is None:
            raise
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError):
            frames.append((error.filename or template, error.lineno))
        own = [frame for frame in frames if Path(frame[0]).resolve().is_relative_to(template_dir.resolve())]
        file, line = own[-1] if own else (template_dir, 1)
        raise SetupError(Message("output.template", file=file, line=line, reason=error)) from error


@cache
def _built_in_environment() -> Environment:
    """Only this one is kept: a user's folder may gain a template between two reports."""
    return _environment(None)


def _environment(template_dir: Path | None) -> Environment:
    # The sandbox doubles the time, and our own templates need none.
    kind = ImmutableSandboxedEnvironment if template_dir else Environment
    environment = kind(
        loader=FileSystemLoader([*([template_dir] if template_dir else []), TEMPLATES], encoding="utf-8-sig"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
        # A template runs too few times to repay it.
        optimized=False,
    )
    environment.filters.update(
        aligned=_aligned,
        csv_address=csv_address,
        hashed=_hashed,
        breakable=_breakable,
        is_dense=is_dense,
        is_short=is_short,
        shrinkage=shrinkage,
        keys=_keys,
        subscripts=_subscripts,
        plain=plain,
        px=lambda x: f"{x:.1f}",
    )
    return environment


@cache
def _fonts() -> list[dict[str, str]]:
    return [
        {"weight": weight, "style": style, "data": Markup(base64.b64encode(path.read_bytes()).decode())}
        for (weight, style), path in FONTS.items()
    ]


def _hashed(script: str) -> str:
    """How a content security policy names the one script that may run."""
    return "sha256-" + base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()


def _keys(text: str) -> Markup:
    """Sets the `keys` that a message names apart from its prose."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _subscripts(legend: str) -> Markup:
    return Markup(SUBSCRIPT.sub(r"<i>\1</i><sub>\2</sub>", str(escape(legend))))


def _breakable(text: str) -> Markup:
    """Lets a very long word wrap, where it would push a table off the page."""
    pieces = _LONG_WORD.sub("\\g<0>\0", text).split("\0") if any(len(word) > 24 for word in text.split()) else [text]
    return Markup("<wbr>").join(pieces)


def _aligned(table: Table, to: str, thousands: str) -> Iterator[tuple[Row, list[Markup]]]:
    """Rows with each number padded so that a column's decimal marks, and its intervals' middles, line up."""

    def html(cell: Cell, padding: tuple[float, float]) -> Markup:
        if not isinstance(cell, Numeric):
            return _breakable(cell)
        left, right = padding
        last = escape(cell.upper or cell.text)
        if left + right > _LEAST_PADDING:
            last = Markup('<span style="padding:0 {:.2f}em 0 {:.2f}em">{}</span>').format(right, left, last)
        return Markup("{} {} {}").format(cell.text, to, last) if cell.upper else last

    for row, padding in zip(table.rows, paddings(table, thousands), strict=True):
        yield row, list(map(html, row.cells, padding))
