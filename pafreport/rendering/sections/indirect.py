"""The report of indirect standardization."""

from collections.abc import Iterator

from pafreport.catalogue import quantities
from pafreport.rendering.charts.axes import linear_axis
from pafreport.rendering.charts.rows import MOST_CHART_ROWS, extent
from pafreport.rendering.document import MOST_ROWS, Block, Numeric, Paragraph, Row, Table
from pafreport.rendering.naming import counted
from pafreport.rendering.notation import Notation
from pafreport.rendering.page import Page
from pafreport.results.estimates import Estimate
from pafreport.spec.standardization import Strata, base_column

_MOST_NAMED = 4


def _name(page: Page, row: Estimate) -> str:
    return page.spec.level_label("population", (row.group or {})["population"])


def _ranked(page: Page) -> list[Estimate]:
    return sorted(page.results.rows(quantities.SMR), key=lambda row: -row.value)


def _basis(page: Page, strata: Strata) -> str:
    if strata.reference is None:
        return page.t("indirect.against-all")
    return page.t("indirect.against", reference=page.spec.level_label("population", strata.reference))


def answer(page: Page, strata: Strata) -> Iterator[Block]:
    t = page.t
    ranked = _ranked(page)
    outcome = page.spec.outcome.name
    if not ranked:
        yield Paragraph(t("indirect.no-answer", outcome=outcome), "answer")
        return
    key = "indirect.answer"
    if len(ranked) > _MOST_NAMED:
        key = "indirect.answer-range"
        ranked = [ranked[0], ranked[-1]]
    items = [t("rates.item", value=page.prose(row), name=_name(page, row)) for row in ranked]
    ratios = t(key, counted=counted(t, page.spec.outcome), items=items)
    yield Paragraph(f"{ratios} {_basis(page, strata)}", "answer", page.source(ranked[0]))


def data(page: Page, strata: Strata) -> Iterator[Block]:
    t = page.t
    rate = Notation(page.numbers, strata.per)
    rows = []
    for index, name in enumerate(strata.populations[:MOST_ROWS]):
        label = page.spec.level_label("population", name)
        if name in strata.only_totals:
            rows.append(Row([label, Numeric(page.numbers.count(strata.observed(index))), "", ""]))
            people = zip(strata.strata[:MOST_ROWS], strata.totals[index], strict=False)
            rows += [Row([each, "", Numeric(page.numbers.number(total)), ""], indented=True) for each, total in people]
            continue
        rows.append(Row([label]))
        for stratum, cases, total in zip(
            strata.strata[:MOST_ROWS], strata.cases[index], strata.totals[index], strict=False
        ):
            counts = [Numeric(page.numbers.count(cases)), Numeric(page.numbers.number(total))]
            rows.append(
                Row(
                    [page.spec.level_label("stratum", stratum), *counts, Numeric(rate(cases / total)) if total else ""],
                    indented=True,
                )
            )
    base = t(f"inputs.keys.{base_column(strata.table)}")
    header = [t("column.stratum"), t("inputs.keys.cases"), base, t("inputs.rate", per=strata.per)]
    yield Table(t("rates.data"), header, rows, length=strata.cases.size + len(strata.populations), inputs=True)


def results(page: Page, strata: Strata) -> Iterator[Block]:
    t = page.t
    ranked = _ranked(page)
    expected_style = Notation(page.numbers)
    rows = []
    for row in ranked[:MOST_ROWS]:
        observed = page.cell(page.results.find(quantities.OBSERVED_CASES, group=row.group), page.numbers.count)
        expected = page.cell(page.results.find(quantities.EXPECTED_CASES, group=row.group), expected_style)
        rows.append(Row([_name(page, row), observed, expected, *page.cells(row)]))
    counts = map(page.quantity, (quantities.OBSERVED_CASES, quantities.EXPECTED_CASES))
    header = [t("rates.population"), *counts, t("symbols.SMR"), page.ci]
    yield Table(
        t("indirect.caption"),
        header,
        rows,
        f"{_basis(page, strata)} {t('indirect.note')}",
        length=len(ranked),
        leads=True,
    )
    if 1 < len(ranked) <= MOST_CHART_ROWS:
        marks = [page.mark(_name(page, row), row) for row in ranked]
        axis = linear_axis(t("symbols.SMR"), [0, 1, *extent(marks)], page.numbers.number)
        yield from page.row_figures("smr", t("indirect.chart", ci=page.ci), marks, axis, null=1)
