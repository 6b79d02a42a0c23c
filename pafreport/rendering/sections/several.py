"""Joint, average and sequential PAFs."""

from collections.abc import Iterator
from itertools import permutations
from typing import Any

from pafreport.methods.removal import ALL_ORDERS_UP_TO
from pafreport.rendering.charts.rows import MOST_CHART_ROWS, Mark
from pafreport.rendering.document import Block, Cell, Figure, Heading, Numeric, Row, Table
from pafreport.rendering.page import Page
from pafreport.rules.combination import naive_sum, sum_misleads


def blocks(page: Page, **where: Any) -> Iterator[Block]:
    """`where` holds any further coordinates of the rows, such as a time."""
    if len(page.spec.exposures) < 2 or not (page.results.rows("joint_paf") or page.results.rows("sequential_paf")):
        return
    yield Heading(page.t("report.several.title"))
    yield _average_table(page, where)
    yield from _average_chart(page, where)
    yield _order_table(page, where)
    yield _position_table(page, where)


def _average_table(page: Page, where: dict[str, Any]) -> Table:
    t, find, rows, errors = page.t, page.results.find, [], []
    for name in page.spec.exposures:
        if average := find("average_paf", exposure=name, **where):
            rows.append(Row([page.spec.label(name), *page.cells(average)]))
            errors.append(average.sampling_error or 0)
    for joint in page.results.alternatives("joint_paf", **where):
        label = page.quantity("joint_paf") if joint.primary else t("report.several.unweighted")
        rows.append(Row([label, *page.cells(joint)], strong=joint.primary))
    note = [t("report.several.note")] * bool(errors)
    if any(errors):
        note.append(t("report.several.sampled", error=max(errors)))
    return Table(
        t("report.several.caption" if errors else "quantities.joint_paf"),
        [t("column.exposure"), t("symbols.PAF"), page.ci],
        rows,
        " ".join(note),
    )


def _average_chart(page: Page, where: dict[str, Any]) -> Iterator[Figure]:
    t, find = page.t, page.results.find
    averages = [row for name in page.spec.exposures if (row := find("average_paf", exposure=name, **where))]
    if not averages or not (joint := find("joint_paf", **where)):
        return
    averages.sort(key=lambda row: -row.value)
    marks = [page.mark(page.spec.label(row.exposure or ""), row) for row in averages[:MOST_CHART_ROWS]]
    total = naive_sum(page.results)
    marks.append(page.mark(page.quantity("joint_paf"), joint, bold=True))
    caption = t("report.several.chart" if len(averages) <= MOST_CHART_ROWS else "report.several.chart-largest")
    if sum_misleads(page.results, joint):
        caption = f"{caption} {t('report.several.open-bar')}"
        marks.append(Mark(t("report.several.naive"), total, text=page.numbers.percent(total), hollow=True))
    axis = page.fraction_axis(t("report.forest.fraction"), marks)
    yield from page.row_figures("average-pafs", caption, marks, axis, null=0, bars=True)


def _order_table(page: Page, where: dict[str, Any]) -> Table:
    t, spec = page.t, page.spec
    names = list(spec.exposures)
    if len(names) <= 3:
        steps = [(order, index) for order in permutations(names) for index in range(len(names))]
    elif len(names) <= ALL_ORDERS_UP_TO:
        return _order_grid(page, where)
    else:
        steps = [(tuple(spec.order), index) for index in range(len(spec.order))]
    rows = []
    for order, index in steps:
        row = page.results.find("sequential_paf", exposure=order[index], after=order[:index], **where)
        rows += [] if index or len(names) > ALL_ORDERS_UP_TO else [Row([" → ".join(map(spec.label, order))])]
        rows.append(Row([spec.label(order[index]), *(page.cells(row) if row else [Numeric("—"), ""])], indented=True))
    return Table(
        t("report.sequential.caption"),
        [t("column.removed"), page.quantity("sequential_paf"), page.ci],
        rows,
        t("report.sequential.note"),
    )


def _order_grid(page: Page, where: dict[str, Any]) -> Table:
    """All 24 orders of four exposures, a row each, with the exposures as letters."""
    t, names = page.t, list(page.spec.exposures)
    letters = dict(zip(names, "ABCD", strict=True))
    rows = []
    for order in permutations(names):
        found = (
            page.results.find("sequential_paf", exposure=name, after=order[:index], **where)
            for index, name in enumerate(order)
        )
        rows.append(
            Row(
                [" → ".join(letters[name] for name in order), *(page.cell(row) or Numeric("—") for row in found)],
                strong=list(order) == page.spec.order,
            )
        )
    key = "; ".join(f"{letter}: {page.spec.label(name)}" for name, letter in letters.items())
    header = [t("column.order"), *(t("column.step", number=index + 1) for index in range(len(names)))]
    return Table(
        t("report.sequential.caption"),
        header,
        rows,
        f"{key}. {t('report.sequential.note')} {t('report.sequential.intervals')}",
    )


def _position_table(page: Page, where: dict[str, Any]) -> Table:
    t, count = page.t, len(page.spec.exposures)
    shown = sorted({1 + round(step * (count - 1) / 6) for step in range(7)})
    rows = []
    for name in page.spec.exposures if page.results.rows("mean_sequential_paf") else ():
        cells: list[Cell] = [
            page.cell(page.results.find("mean_sequential_paf", exposure=name, position=at, **where)) for at in shown
        ]
        rows.append(Row([page.spec.label(name), *cells]))
    return Table(
        t("report.positions.caption"), [t("column.exposure"), *map(str, shown)], rows, t("report.positions.note")
    )
