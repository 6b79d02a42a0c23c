"""The groups of `by` beside their total: a sentence, a table and a figure, whatever the data."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.quantities import Quantity
from pafreport.rendering.charts.rows import MOST_CHART_ROWS, Mark
from pafreport.rendering.document import Block, Cell, Heading, Numeric, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.results.coordinates import Where
from pafreport.results.estimates import Estimate

_MOST_NAMED = 4
_MOST_MARKS = 2 * MOST_CHART_ROWS


@dataclass(frozen=True)
class _Fraction:
    """One fraction that the groups have. `where` is the place of its total."""

    page: Page
    title: str
    quantity: Quantity
    where: Where

    def find(self, quantity: Quantity, group: Mapping[str, str] | None = None) -> Estimate | None:
        return self.page.results.find(quantity, **self.where | Where(group=group))

    @property
    def groups(self) -> list[Estimate]:
        found = (self.find(self.quantity, cases.group) for cases in _observed(self.page, self.where.get("time")))
        return [row for row in found if row]


def _observed(page: Page, time: float | None) -> list[Estimate]:
    return [row for row in page.results.rows(quantities.OBSERVED_CASES) if row.group and row.time == time]


def _name(page: Page, row: Estimate) -> str:
    return ", ".join(page.spec.level_label(column, code) for column, code in (row.group or {}).items())


def _fractions(page: Page, time: float | None) -> list[_Fraction]:
    """The headline's is the first."""
    found = [_Fraction(page, page.t("analyses.all-exposures"), quantities.JOINT_PAF, Where(time=time))]
    for name in page.spec.exposures:
        found.append(_Fraction(page, page.spec.label(name), quantities.PAF, Where(exposure=name, time=time)))
    for name in page.spec.scenarios:
        title = page.t("analyses.scenario", name=name)
        found.append(_Fraction(page, title, quantities.IMPACT_FRACTION, Where(scenario=name, time=time)))
    return [fraction for fraction in found if fraction.groups]


def answer(page: Page, time: float | None = None) -> Iterator[Block]:
    """The headline in each group, or in the lowest and the highest of many."""
    t = page.t
    fractions = _fractions(page, time) if page.spec.by else []
    if not fractions or (len(page.spec.exposures) > 1 and fractions[0].quantity is not quantities.JOINT_PAF):
        return
    rows = fractions[0].groups
    key = "groups.answer.each"
    if len(rows) > _MOST_NAMED:
        rows = [min(rows, key=lambda row: row.value), max(rows, key=lambda row: row.value)]
        key = "groups.answer.range"
    items = [t("groups.answer.item", value=page.brief(row), name=_name(page, row)) for row in rows]
    sentences = [t(key, columns=page.labels(page.spec.by), items=items)]
    if test := fractions[0].find(quantities.GROUP_DIFFERENCE):
        sentences.append(t("groups.answer.test", p=test.p_value))
    yield Paragraph(" ".join(sentences))


def blocks(page: Page, time: float | None = None) -> Iterator[Block]:
    if not page.spec.by or not (fractions := _fractions(page, time)):
        return
    yield Heading(page.t("groups.title", columns=page.labels(page.spec.by)))
    yield _table(page, fractions, time)
    marks = [mark for fraction in fractions for mark in _marks(fraction, headed=len(fractions) > 1)]
    if len(marks) > _MOST_MARKS:
        marks = _marks(fractions[0], headed=True)
    if len(marks) <= _MOST_MARKS:
        axis = page.fraction_axis(page.t("report.forest.fraction"), marks)
        key = "groups.chart" if any(each.find(each.quantity) for each in fractions) else "groups.chart-no-total"
        yield from page.row_figures("by-group", page.t(key, ci=page.ci), marks, axis, null=0)


def _marks(fraction: _Fraction, headed: bool) -> list[Mark]:
    page = fraction.page
    marks = [Mark(fraction.title)] if headed else []
    marks += [page.mark(_name(page, row), row) for row in fraction.groups]
    if total := fraction.find(fraction.quantity):
        marks.append(page.mark(page.t("groups.total"), total, bold=True))
    return marks


def _table(page: Page, fractions: list[_Fraction], time: float | None) -> Table:
    t = page.t
    observed = _observed(page, time)
    ratio = next(iter(page.results.profiles.values())).ratio_quantity
    headed = len(fractions) > 1
    rows = []
    for fraction in fractions:
        rows += [Row([fraction.title])] if headed else []
        for group, name, cases in [
            *((row.group, _name(page, row), row.value) for row in observed),
            (None, t("groups.total"), sum(row.value for row in observed)),
        ]:
            # The whole study's ratio is no sum of the groups', and has its own table.
            own_ratio = group and page.results.find(ratio, exposure=fraction.where.get("exposure"), group=group)
            cells: list[Cell] = [name, Numeric(page.numbers.count(cases)), page.cell(own_ratio or None)]
            cells += page.cells(fraction.find(fraction.quantity, group))
            cells += page.cells(fraction.find(quantities.ATTRIBUTABLE_CASES, group))
            rows.append(Row(cells, strong=group is None, indented=headed))
    header = [t("groups.column.group"), t("groups.column.cases"), page.quantity(ratio)]
    header += [t("groups.column.fraction"), page.ci, page.quantity(quantities.ATTRIBUTABLE_CASES), page.ci]
    return Table(
        t("groups.caption", columns=page.labels(page.spec.by)), header, rows, " ".join(_notes(page, fractions))
    )


def _notes(page: Page, fractions: list[_Fraction]) -> Iterator[str]:
    t = page.t
    with_cases = sum(row.value > 0 for row in _observed(page, fractions[0].where.get("time")))
    has_sums = all(len(fraction.groups) == with_cases for fraction in fractions)
    yield t("groups.note.sum" if has_sums else "groups.note.lacking")
    if any(row.method != methods.OBSERVED.name for row in _observed(page, fractions[0].where.get("time"))):
        yield t("surveys.groups.fitted-cases")
    if page.spec.records and page.spec.records.weight:
        yield t("surveys.groups.weighted-cases")
    if page.spec.outcome.given("cases", "population"):
        yield t("groups.note.stated-cases")
    tests = [
        t("groups.note.test", name=fraction.title, statistic=test.value, df=test.df, p=test.p_value)
        for fraction in fractions
        if (test := fraction.find(quantities.GROUP_DIFFERENCE))
    ]
    if tests:
        yield t("groups.note.tests", tests="; ".join(tests))
        if page.results.model and math.isfinite(page.results.model.degrees_of_freedom):
            yield t("surveys.groups.design-test")
