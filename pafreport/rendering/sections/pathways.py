"""Mediators and exposures that cause others: the diagram, and the total, direct and pathway PAFs."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from pafreport.catalogue import quantities
from pafreport.rendering.charts.graph import causal_diagram
from pafreport.rendering.document import Block, Figure, Heading, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.results.coordinates import Where
from pafreport.results.diagnostics import Arrows
from pafreport.results.estimates import Estimate

if TYPE_CHECKING:
    from pafreport.spec.records import People

# More rows than this do not fit a page, and the arrows are then listed.
_MOST_DRAWN = 10


def _arrows(page: Page) -> Arrows:
    return (page.results.model and page.results.model.arrows) or {}


def _label(page: Page, name: str) -> str:
    return page.spec.label(name) if name in page.spec.exposures else name


def _pathways(page: Page, name: str, time: float | None, group: Mapping[str, str] | None) -> dict[str, Estimate]:
    """By the label of each mediator."""
    where = Where(exposure=name, time=time, group=group)
    found = {each: page.results.find(quantities.PATHWAY_PAF, **where | Where(through=each)) for each in _arrows(page)}
    return {_label(page, effect): row for effect, row in found.items() if row}


def answer(page: Page, time: float | None) -> Iterator[Block]:
    """With several exposures, the figures are left to the table."""
    if not _arrows(page):
        return
    t = page.t
    name, *others = page.spec.exposures
    direct = page.results.find(quantities.DIRECT_PAF, exposure=name, time=time)
    if others or direct is None:
        yield Paragraph(t("pathways.answer.several"))
        return
    pathways = _pathways(page, name, time, None)
    items = [t("pathways.answer.item", share=page.brief(row), name=label) for label, row in pathways.items()]
    yield Paragraph(t("pathways.answer.one", names=list(pathways), direct=page.brief(direct), items=items))


def sentences(page: Page, people: "People") -> Iterator[str]:
    """For the methods paragraph: the model of each variable that has a cause."""
    levels = {variable.name: len(variable.levels) for variable in people.variables}
    for name, causes in _arrows(page).items():
        if causes:
            kind = {0: "linear", 2: "logistic"}.get(levels[name], "multinomial")
            names = [_label(page, cause) for cause in causes]
            yield page.t(f"pathways.paragraph.{kind}", name=_label(page, name), names=names)
    if _arrows(page):
        yield page.t("pathways.paragraph.replicates" if people.sampling.replicates else "pathways.paragraph.errors")


def ratios_note(page: Page) -> list[str]:
    return [page.t("pathways.ratios")] if _arrows(page) else []


def blocks(page: Page, time: float | None) -> Iterator[Block]:
    arrows = _arrows(page)
    if not arrows:
        return
    t = page.t
    yield Heading(t("pathways.heading"))
    labels = {name: _label(page, name) for name in arrows}
    listed = [f"{labels[cause]} → {labels[effect]}" for effect, causes in arrows.items() for cause in causes]
    description = t("pathways.diagram.text", arrows="; ".join(listed), outcome=page.spec.outcome.name)
    if len(arrows) > _MOST_DRAWN:
        yield Paragraph(description)
    else:
        drawing = causal_diagram(arrows, labels, page.spec.outcome.name)
        yield Figure("causal-diagram", t("pathways.diagram.caption"), description, drawing)
    rows: list[Row] = []
    for direct in page.results.rows(quantities.DIRECT_PAF):
        if direct.time == time:
            rows += _rows(page, direct)
    header = [t("pathways.table.effect"), t("symbols.PAF"), page.ci]
    yield Table(t("pathways.table.caption"), header, rows, t("pathways.table.note"))


def _rows(page: Page, direct: Estimate) -> Iterator[Row]:
    """Of one exposure, in everyone or in one group."""
    t = page.t
    assert direct.exposure is not None
    title = page.cause(direct.exposure)
    yield Row([f"{title} ({', '.join(direct.group.values())})" if direct.group else title])
    total = page.results.find(quantities.PAF, exposure=direct.exposure, time=direct.time, group=direct.group)
    yield Row([t("pathways.table.total"), *page.cells(total)], indented=True, strong=True)
    yield Row([t("pathways.table.direct"), *page.cells(direct)], indented=True)
    for label, row in _pathways(page, direct.exposure, direct.time, direct.group).items():
        yield Row([t("pathways.table.through", name=label), *page.cells(row)], indented=True)
