"""Imputed records: what was missing, how the data sets were pooled, and the information that was lost."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from pafreport.catalogue import quantities
from pafreport.rendering.document import Block, Numeric, Row, Table
from pafreport.rendering.page import Page

if TYPE_CHECKING:
    from pafreport.spec.records import People


def sentences(page: Page, people: "People") -> Iterator[str]:
    """For the methods paragraph."""
    if imputed := people.imputed:
        yield page.t("imputation.paragraph.sets", sets=len(imputed.numbers))
        if (original := imputed.original) and page.shows_flow:
            yield page.t("imputation.paragraph.original", share=original.incomplete / original.read)


def counts_note(page: Page, people: "People") -> str:
    """Which data set a table of counts is about."""
    return page.t("imputation.counts-of", number=people.imputed.numbers[0]) if people.imputed else ""


def checks_note(page: Page, people: "People") -> str:
    return page.t("imputation.checks") if people.imputed else ""


def missing_table(page: Page, people: "People") -> Iterator[Block]:
    """The values that the original data lack."""
    original = people.imputed.original if people.imputed else None
    if original is None or not page.shows_flow:
        return
    t = page.t

    def row(label: str, count: int, indented: bool = False) -> Row:
        return Row([label, Numeric(page.numbers.count(count))], indented=indented)

    rows = [row(t("records.flow.read"), original.read), row(t("imputation.original.incomplete"), original.incomplete)]
    rows += [row(t("records.flow.lacking", name=name), count, True) for name, count in original.missing.items()]
    yield Table(t("imputation.original.caption"), [t("sources.records"), t("records.flow.number")], rows, inputs=True)


def information_table(page: Page, people: "People", time: float | None) -> Iterator[Block]:
    """Of each PAF, the joint PAF and each scenario."""
    if people.imputed is None:
        return
    t = page.t
    find = page.results.find
    figures = [(page.cause(name), find(quantities.PAF, exposure=name, time=time)) for name in page.spec.exposures]
    figures.append((page.quantity(quantities.JOINT_PAF), find(quantities.JOINT_PAF, time=time)))
    figures += [(name, find(quantities.IMPACT_FRACTION, scenario=name, time=time)) for name in page.spec.scenarios]
    rows = []
    for label, figure in figures:
        if figure and figure.missing_information is not None and figure.df is not None:
            lost = Numeric(page.numbers.percent(figure.missing_information))
            rows.append(Row([label, *page.cells(figure), lost, Numeric(page.numbers.fixed(figure.df, 1))]))
    titles = [t(f"imputation.table.{column}") for column in ("subject", "fraction", "lost", "freedom")]
    yield Table(t("imputation.table.caption"), [*titles[:2], page.ci, *titles[2:]], rows, t("imputation.table.note"))
