"""The report of individual records. It shows counts and estimates, never a person's row."""

from collections.abc import Iterator, Sequence

import numpy as np

from pafreport.catalogue import quantities
from pafreport.rendering.charts.axes import linear_axis
from pafreport.rendering.charts.plot import Plot
from pafreport.rendering.document import Block, Cell, Figure, Heading, Numeric, Paragraph, Row, Table
from pafreport.rendering.page import LOWEST_FRACTION, Page
from pafreport.rendering.sections import (
    answers,
    estimates,
    follow_up,
    groups,
    imputation,
    pathways,
    priorities,
    sampling,
    scenarios,
    several,
)
from pafreport.rendering.sections.forest import forest_plot
from pafreport.rendering.sections.inputs import outcome_facts
from pafreport.rendering.sections.overview import Overview
from pafreport.results.diagnostics import ModelSummary, TermRatio
from pafreport.spec.records import People


def _summary(page: Page) -> ModelSummary:
    assert page.results.model is not None
    return page.results.model


def _people(page: Page) -> People:
    assert page.results.study.data.records is not None
    return page.results.study.data.records


def _last_time(page: Page) -> float | None:
    return max(_summary(page).times, default=None)


def answer(page: Page) -> Iterator[Block]:
    time = _last_time(page)
    if time is not None:
        yield Paragraph(page.t("records.by-time", time=follow_up.when(page, time)))
    yield from answers.answer(page, time)
    yield from pathways.answer(page, time)
    yield from groups.answer(page, time)


def data(page: Page) -> Iterator[Block]:
    t, people = page.t, _people(page)
    flow = people.flow

    def row(label: str, count: float, **style: bool) -> Row:
        return Row([label, Numeric(page.numbers.count(count))], **style)

    yield from outcome_facts(page)
    yield from imputation.missing_table(page, people)
    rows = [row(t("records.flow.read"), flow.read), row(t("records.flow.incomplete"), flow.incomplete)]
    rows += [
        row(t("records.flow.lacking", name=page.spec.label(name)), count, indented=True)
        for name, count in flow.missing.items()
    ]
    rows += [row(t("records.flow.weightless"), flow.weightless)] * bool(flow.weightless)
    rows += [row(t("follow-up.flow.unfollowed"), flow.unfollowed)] * bool(flow.unfollowed)
    rows += [row(t("records.flow.unmatched"), flow.unmatched)] * (people.matched_set is not None)
    if not page.shows_flow:
        rows = []
    rows += [
        row(t("records.flow.analysed"), len(people.status), strong=True),
        row(t("inputs.keys.cases"), people.is_case.sum(), indented=True),
    ]
    if competing := np.count_nonzero(people.status) - people.is_case.sum():
        rows.append(row(t("records.flow.competing"), competing, indented=True))
    if people.person is not None:
        rows.append(row(t("inputs.keys.total"), people.person.max() + 1, indented=True))
    for key, units in (("sets", people.matched_set), ("clusters", people.cluster)):
        rows += [] if units is None else [row(t(f"records.flow.{key}"), units.max() + 1, indented=True)]
    rows += [row(label, count, indented=True) for label, count in sampling.flow_counts(page, people)]
    yield Table(
        t("records.flow.caption", file=t.join(people.file_names)),
        [t("sources.records"), t("records.flow.number")],
        rows,
        " ".join(filter(None, [imputation.counts_note(page, people), sampling.flow_note(page)])),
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
    caption = t("records.levels")
    header = [t("column.level"), t("inputs.keys.total"), t("inputs.keys.cases")]
    if people.person is not None:
        caption = t("follow-up.flow.levels")
        header[1] = t("follow-up.flow.rows")
    notes = [imputation.counts_note(page, people), "" if people.weight is None else t("records.unweighted")]
    yield Table(caption, header, rows, " ".join(filter(None, notes)), inputs=True)
    for name, given in page.spec.exposures.items():
        knots = _summary(page).knots[name]
        if given.continuous and given.target is not None:
            key = "target.records.spline" if knots else "target.records.linear"
            [target] = [each.target_value for each in people.exposures if each.name == name]
            yield Paragraph(t(key, exposure=page.spec.label(name), target=target, knots=knots))
        elif given.continuous:
            key = "records.spline" if knots else "records.linear"
            yield Paragraph(t(key, exposure=page.spec.label(name), threshold=given.threshold or 0, knots=knots))


def results(page: Page) -> Iterator[Block]:
    times = _summary(page).times
    if times:
        yield from (Overview(page, times[-1]).table(), _time_table(page, times))
        if page.results.series.over_time:
            yield _curve(page)
    else:
        yield from estimates.paf_tables(page)
        yield from (
            estimates.level_table(page, profile)
            for profile in page.results.profiles.values()
            if len(profile.levels) > 2
        )
    yield from imputation.information_table(page, _people(page), _last_time(page))
    yield from _model(page)
    below = [block for part in (pathways, several, scenarios, groups) for block in part.blocks(page, _last_time(page))]
    if times and any(not isinstance(block, Table) or block.rows for block in below):
        yield Paragraph(page.t("records.below", time=follow_up.when(page, times[-1])))
    yield from below
    yield from priorities.blocks(page)


def _time_table(page: Page, times: Sequence[float]) -> Table:
    t = page.t
    consequences = page.results.consequences
    subjects: list[str | None] = list(page.spec.exposures)
    if len(subjects) > 1:
        subjects.append(None)
    rows = []
    for name in subjects:
        fraction = quantities.PAF if name else quantities.JOINT_PAF
        with_figures = [time for time in times if page.results.find(fraction, exposure=name, time=time)]
        if with_figures:
            rows.append(Row([page.cause(name) if name else page.quantity(fraction)]))
        for time in with_figures:
            found = (page.results.find(quantity, exposure=name, time=time) for quantity in (fraction, *consequences))
            cells = [cell for row in found for cell in page.cells(row)]
            rows.append(Row([page.numbers.number(time), *cells], indented=True))
    header = [follow_up.time_title(page), t("symbols.PAF"), page.ci]
    header += [title for quantity in consequences for title in (page.quantity(quantity), page.ci)]
    return Table(t("records.times"), header, rows)


def _curve(page: Page) -> Figure:
    times, figures = zip(*page.results.series.over_time, strict=True)
    values = [figure.value for figure in figures]
    lower, upper = (
        [figure.value if (limit := getattr(figure, side)) is None else limit for figure in figures]
        for side in ("lower", "upper")
    )
    y = linear_axis(
        page.quantity(quantities.JOINT_PAF if len(page.spec.exposures) > 1 else quantities.PAF),
        [0, *(max(limit, LOWEST_FRACTION) for limit in lower), *upper],
        page.numbers.share,
    )
    x = linear_axis(follow_up.time_title(page), [follow_up.start(page), times[-1]], page.numbers.number)
    plot = Plot(x, y, height=210)
    plot.area(times, lower, upper)
    plot.line(times, values)
    return Figure(
        "paf-over-time",
        page.t("records.curve", ci=page.ci),
        page.t("records.curve-text", first=values[0], last=values[-1]),
        plot.drawing,
    )


def _ratio_table(page: Page, caption: str, ratios: Sequence[TermRatio], note: str = "") -> Table:
    t, ratio, rows = page.t, page.numbers.ratio, []
    for each in ratios:
        figure = each.figure
        limits: Cell = (
            "" if figure.lower is None or figure.upper is None else Numeric(ratio(figure.lower), ratio(figure.upper))
        )
        rows.append(Row([t.text(each.term), Numeric(ratio(figure.value)), limits]))
    symbol = t(f"symbols.{_summary(page).measure}")
    return Table(t(f"records.models.{caption}"), [t("records.term"), symbol, page.ci], rows, note)


def _model(page: Page) -> Iterator[Block]:
    t, details, records = page.t, _summary(page), page.spec.records
    assert records is not None
    yield Heading(t("records.model"))
    notes = [t("records.against-first"), *[t("records.interactions")] * bool(records.interactions)]
    notes += pathways.ratios_note(page)
    yield _ratio_table(page, _people(page).model, details.ratios, " ".join(notes))
    yield from forest_plot(page)
    yield _ratio_table(page, "competing", details.competing_ratios)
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
        t("records.checks.caption"),
        [t("records.checks.check"), t("records.checks.result"), t("column.status")],
        rows,
        imputation.checks_note(page, _people(page)),
    )
