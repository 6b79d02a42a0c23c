"""The report of individual records. It shows counts and estimates, never a person's row."""

from collections.abc import Iterator

import numpy as np

from pafreport.methods.records import RecordsDetails
from pafreport.methods.records.fitted import MEASURES
from pafreport.methods.records.ratios import ModelRatio
from pafreport.rendering.charts.axes import linear_axis
from pafreport.rendering.charts.plot import Plot
from pafreport.rendering.document import Block, Cell, Figure, Heading, Numeric, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.rendering.sections import answers, estimates, priorities, scenarios, several
from pafreport.rendering.sections.forest import forest_plot
from pafreport.rendering.sections.inputs import outcome_facts


def _details(page: Page) -> RecordsDetails:
    return page.results.details["records"]


def _times(page: Page) -> list[float]:
    return [time for time in _details(page).fitted.models if time is not None]


def answer(page: Page) -> Iterator[Block]:
    if times := _times(page):
        yield Paragraph(page.t("records.by-time", time=times[-1]))
    yield from answers.answer(page, **({"time": times[-1]} if times else {}))


def data(page: Page) -> Iterator[Block]:
    t, people = page.t, _details(page).fitted.people
    flow = people.flow

    def row(label: str, count: float, **style: bool) -> Row:
        return Row([label, Numeric(page.numbers.count(count))], **style)

    yield from outcome_facts(page)
    rows = [row(t("records.flow.read"), flow.read), row(t("records.flow.incomplete"), flow.incomplete)]
    rows += [row(t("records.flow.lacking", name=name), count, indented=True) for name, count in flow.missing.items()]
    rows += [row(t("records.flow.weightless"), flow.weightless)] * bool(flow.weightless)
    rows += [row(t("records.flow.unmatched"), flow.unmatched)] * (people.matched_set is not None)
    rows += [
        row(t("records.flow.analysed"), len(people.status), strong=True),
        row(t("inputs.keys.cases"), people.is_case.sum(), indented=True),
    ]
    if competing := np.count_nonzero(people.status) - people.is_case.sum():
        rows.append(row(t("records.flow.competing"), competing, indented=True))
    for key, groups in (("sets", people.matched_set), ("clusters", people.cluster)):
        rows += [] if groups is None else [row(t(f"records.flow.{key}"), groups.max() + 1, indented=True)]
    yield Table(
        t("records.flow.caption", file=people.files["records"][0]),
        [t("sources.records"), t("records.flow.number")],
        rows,
        inputs=True,
    )
    rows = []
    for exposure in (exposure for exposure in people.exposures if exposure.levels):
        rows.append(Row([page.spec.label(exposure.name)]))
        for index, (level, *counts) in enumerate(
            zip(
                exposure.levels, np.bincount(exposure.values), np.bincount(exposure.values, people.is_case), strict=True
            )
        ):
            label = page.level(exposure.name, level)
            rows.append(
                Row(
                    [
                        label if index else t("inputs.reference", level=label),
                        *(Numeric(page.numbers.count(n)) for n in counts),
                    ],
                    indented=True,
                )
            )
    header = [t("column.level"), t("inputs.keys.total"), t("inputs.keys.cases")]
    yield Table(
        t("records.levels"), header, rows, "" if people.weight is None else t("records.unweighted"), inputs=True
    )
    for name, given in page.spec.exposures.items():
        if given.continuous:
            key = "records.spline" if given.spline else "records.linear"
            yield Paragraph(t(key, exposure=page.spec.label(name), threshold=given.threshold or 0, knots=given.spline))


def results(page: Page) -> Iterator[Block]:
    times = _times(page)
    where = {"time": times[-1]} if times else {}
    if times:
        yield from (_time_table(page, times), _curve(page))
    else:
        yield estimates.paf_table(page)
        yield from (
            estimates.level_table(page, profile)
            for profile in page.results.profiles.values()
            if len(profile.levels) > 2
        )
    yield from _model(page)
    if times and (len(page.spec.exposures) > 1 or page.spec.scenarios):
        yield Paragraph(page.t("records.below", time=times[-1]))
    yield from several.blocks(page, **where)
    yield from scenarios.blocks(page, **where)
    yield from priorities.blocks(page)


def _time_table(page: Page, times: list[float]) -> Table:
    t, rows = page.t, []
    subjects = [(page.spec.label(name), "paf", name) for name in page.spec.exposures]
    for label, quantity, name in [*subjects, *[(page.quantity("joint_paf"), "joint_paf", None)] * (len(subjects) > 1)]:
        rows.append(Row([label]))
        rows += [
            Row(
                [page.numbers.number(time), *page.cells(page.results.find(quantity, exposure=name, time=time))],
                indented=True,
            )
            for time in times
        ]
    return Table(t("records.times"), [t("records.time"), t("symbols.PAF"), page.ci], rows)


def _curve(page: Page) -> Figure:
    times, figures = zip(*_details(page).curve(), strict=True)
    values = [figure.value for figure in figures]
    lower, upper = (
        [figure.value if (limit := getattr(figure, side)) is None else limit for figure in figures]
        for side in ("lower", "upper")
    )
    y = linear_axis(
        page.quantity("joint_paf" if len(page.spec.exposures) > 1 else "paf"),
        [0, *(max(limit, -2) for limit in lower), *upper],
        page.numbers.share,
    )
    plot = Plot(linear_axis(page.t("records.time"), [0, times[-1]], page.numbers.number), y, height=210)
    plot.area(times, lower, upper)
    plot.line(times, values)
    return Figure(
        "paf-over-time",
        page.t("records.curve", ci=page.ci),
        page.t("records.curve-text", first=values[0], last=values[-1]),
        plot.drawing,
    )


def _ratio_table(page: Page, caption: str, ratios: list[ModelRatio], note: str = "") -> Table:
    t, ratio, rows = page.t, page.numbers.ratio, []
    for _, term, figure in ratios:
        limits: Cell = (
            "" if figure.lower is None or figure.upper is None else Numeric(ratio(figure.lower), ratio(figure.upper))
        )
        rows.append(Row([t.text(term), Numeric(ratio(figure.value)), limits]))
    symbol = t(f"symbols.{MEASURES[_details(page).fitted.people.model]}")
    return Table(t(f"records.models.{caption}"), [t("records.term"), symbol, page.ci], rows, note)


def _model(page: Page) -> Iterator[Block]:
    t, details, records = page.t, _details(page), page.spec.records
    assert records is not None
    yield Heading(t("records.model"))
    notes = [t("records.against-first"), *[t("records.interactions")] * bool(records.interactions)]
    yield _ratio_table(page, details.fitted.people.model, details.ratios, " ".join(notes))
    yield _ratio_table(page, "competing", details.competing_ratios)
    yield from forest_plot(page)
    rows = [
        Row(
            [
                t(f"records.checks.{check.name}"),
                t(check.result),
                "" if check.passed is None else t("records.checks.passed" if check.passed else "records.checks.failed"),
            ],
            strong=check.passed is False,
        )
        for check in details.checks
    ]
    yield Table(
        t("records.checks.caption"), [t("records.checks.check"), t("records.checks.result"), t("column.status")], rows
    )
