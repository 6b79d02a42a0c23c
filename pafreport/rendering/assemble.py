"""Puts a report's sections in reading order, and numbers its tables and figures."""

from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import PurePath

from pafreport.locales import Translator
from pafreport.locales.readers import reader_translator
from pafreport.rendering import parts
from pafreport.rendering.columns import align_decimals
from pafreport.rendering.document import MOST_ROWS, Block, Document, Equation, Figure, Paragraph, Section, Table
from pafreport.rendering.equations import on_one_line
from pafreport.rendering.one_cell import join_intervals
from pafreport.rendering.ordering import results_first
from pafreport.rendering.page import Page
from pafreport.rendering.rewording import with_directions
from pafreport.rendering.sections import assumptions, audit, checklist, methods, suppressed
from pafreport.rendering.zeros import fold_zeros
from pafreport.results import Results
from pafreport.spec.model import Edition

# From this many tables, figures and formulas a report runs to about six pages, and gets a list of contents.
_CONTENTS_FROM = 17


def assemble(results: Results, t: Translator, edition: Edition = "full") -> Document:
    if edition != "full":
        t = reader_translator(t.language)
    page = Page(results, t)
    spec = results.study.spec
    byline = " · ".join(
        filter(None, [t.join(spec.authors) if len(spec.authors) < 3 else ", ".join(spec.authors), spec.date])
    )
    # A main analysis speaks for its variants.
    specs = [study.spec for study in results.study.each if not study.variation.is_variant]
    designs = t.join(list(dict.fromkeys(t(f"designs.{own.design}") for own in specs)))
    outcomes = t.join(list(dict.fromkeys(own.outcome.name for own in specs)))
    subtitle = t("report.subtitle", design=designs, outcome=outcomes)
    document = Document(spec.title, subtitle, byline, spec.authors, t.language, spec.report.paper, edition=edition)
    sections = _of_edition(page, edition)
    filled = [Section(section.name, section.title, parts.filled(section.blocks)) for section in sections]
    for block in (block for section in filled for block in section.blocks):
        if isinstance(block, Table):
            fold_zeros(block, page.t)
    document.sections = results_first(filled, t)
    _finish(document, page)
    return with_directions(document)


def headline(results: Results, t: Translator) -> list[str]:
    """The answer with which the report opens."""
    page = Page(results, t)
    blocks = next(_sections(page)).blocks if results.analyses or results.suppression else parts.answers(page)
    paragraphs = [block for block in blocks if isinstance(block, Paragraph)]
    answers = [paragraph for paragraph in paragraphs if paragraph.role == "answer"]
    # What leads up to an answer limits it, as to the cases by some time.
    leading = paragraphs[: paragraphs.index(answers[0])] if answers else []
    return [paragraph.text for paragraph in (*leading, *answers)]


def _of_edition(page: Page, edition: Edition) -> Iterator[Section]:
    if edition == "brief":
        from pafreport.rendering.editions import brief

        return brief.sections(page)
    if edition == "appendix":
        from pafreport.rendering.editions import appendix

        return appendix.sections(page, _sections(page))
    return _sections(page)


def _sections(page: Page) -> Iterator[Section]:
    if page.results.suppression:
        return suppressed.sections(page)
    if page.results.analyses:
        from pafreport.rendering import several_analyses

        return several_analyses.sections(page)
    blocks: dict[str, Iterable[Block]] = {
        "summary": [*parts.answers(page), *audit.tally(page), *assumptions.caveats(page)],
        "data": parts.data(page),
        "results": parts.results(page),
        "audit": audit.blocks(page),
        "methods": methods.blocks(page),
        "assumptions": assumptions.blocks(page),
        "references": methods.references(page),
        "checklist": checklist.blocks(page),
    }
    return parts.named(page, blocks)


def _finish(document: Document, page: Page) -> None:
    numbers = {"table": count(1), "figure": count(1)}
    for block in document.blocks():
        if isinstance(block, Table | Figure):
            block.label = page.t(
                f"report.{block.kind}", number=f"{page.spec.report.prefix or ''}{next(numbers[block.kind])}"
            )
        if isinstance(block, Equation):
            _compact(block)
        if isinstance(block, Table):
            _cut(block, document, page)
            align_decimals(block)
            join_intervals(block, page)
            _drop_empty_columns(block)
    document.contents = (
        sum(block.kind in ("table", "figure", "equation") for block in document.blocks()) >= _CONTENTS_FROM
    )


def _compact(equation: Equation) -> None:
    """The first example shows the formula at work. The others keep their numbers, on a line each."""
    in_full = 0 if equation.is_known else 1
    others = [(subject, [on_one_line(steps)]) for subject, steps in equation.worked[in_full:]]
    equation.worked = [*equation.worked[:in_full], *others]
    if equation.is_known:
        equation.lines = []
        equation.legend = ""


def _drop_empty_columns(table: Table) -> None:
    full = [row.cells for row in table.rows if len(row.cells) > 1]
    kept = [index for index in range(len(table.header)) if index < 1 or any(cells[index] != "" for cells in full)]
    table.header = [table.header[index] for index in kept]
    table.rows = [row._replace(cells=[row.cells[i] for i in kept]) if len(row.cells) > 1 else row for row in table.rows]


def _cut(table: Table, document: Document, page: Page) -> None:
    length = max(table.length, len(table.rows))
    table.rows = table.rows[:MOST_ROWS]
    if length > len(table.rows):
        file = f"{PurePath(page.results.study.source.name).stem}.estimates.csv"
        if not table.inputs:
            document.overflow_file = file
        cut = page.t(
            "report.cut-inputs" if table.inputs else "report.cut", shown=len(table.rows), length=length, file=file
        )
        table.note = f"{table.note} {cut}".strip()
