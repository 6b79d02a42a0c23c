"""The report of a burden study without cases, which has fractions in its cells and no totals."""

from collections.abc import Iterator
from itertools import islice

from pafreport.catalogue import quantities
from pafreport.rendering.document import MOST_ROWS, Block, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.rendering.sections.burden.view import View
from pafreport.results import estimates
from pafreport.results.estimates import Estimate

_SHOWN = (quantities.JOINT_PAF, quantities.PAF, quantities.IMPACT_FRACTION)


def _blocks(page: Page, quantity: quantities.Quantity) -> list[estimates.Block]:
    parts = page.results.rows(quantity).parts
    return [part for part in parts if isinstance(part, estimates.Block) and part.common.primary]


def answer(view: View) -> Iterator[Block]:
    page = view.whole
    headline = [block for block in _blocks(page, view.fraction) if block.common.level is None]
    ends = [
        block.row(int(index))
        for block in headline
        for index in (block.figures[:, 0].argmin(), block.figures[:, 0].argmax())
    ]
    ends.sort(key=lambda row: row.value)
    low, high = (page.t("rates.item", value=page.prose(row), name=view.cell_name(row)) for row in (ends[0], ends[-1]))
    key = "no-cases.answer-one" if sum(map(len, headline)) == 1 else "no-cases.answer"
    yield Paragraph(page.t(key, what=view.what, low=low, high=high), "answer")
    yield Paragraph(page.t("no-cases.no-totals"))


def _subject(page: Page, row: Estimate) -> str:
    if row.scenario:
        return page.t("no-cases.scenario", name=row.scenario)
    if row.exposure is None:
        return page.t("burden.together", names=page.all_named)
    label = page.spec.label(row.exposure)
    return page.t("burden.quoted", name=f"{label}: {page.level(row.exposure, row.level)}" if row.level else label)


def results(view: View) -> Iterator[Block]:
    """A table for each fraction."""
    page = view.whole
    for quantity in (*_SHOWN, *page.results.consequences):
        alike: dict[str, list[estimates.Block]] = {}
        for block in _blocks(page, quantity):
            alike.setdefault(_subject(page, block.common), []).append(block)
        for what, blocks in alike.items():
            shown = islice((row for block in blocks for row in block), MOST_ROWS)
            rows = [Row([view.cell_name(row), *page.cells(row)]) for row in shown]
            header = [page.t("burden.column.cell"), page.quantity(quantity), page.ci]
            caption = page.t("no-cases.caption", what=what)
            yield Table(caption, header, rows, length=sum(map(len, blocks)), leads=quantity is view.fraction)
