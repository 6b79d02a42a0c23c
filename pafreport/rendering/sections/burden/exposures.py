"""Each exposure's own totals, and the exposures together."""

from collections.abc import Iterator

from pafreport.rendering.document import MOST_ROWS, Block, Row, Table
from pafreport.rendering.sections import several
from pafreport.rendering.sections.burden.view import CASES, View

MOST_COLUMNS = 5


def totals(view: View) -> Iterator[Block]:
    page, t = view.page, view.page.t
    find, rows = page.results.find, []
    for profile in sorted(page.results.profiles.values(), key=lambda each: -each.paf.value if each.paf else 0):
        name = profile.exposure
        for level in (None, *(profile.levels[1:] if len(profile.levels) > 2 else ())):
            cases, paf, prevented = (find(q, exposure=name, level=level) for q in (CASES, "paf", "prevented_fraction"))
            label = page.level(name, level) if level else page.spec.label(name)
            rows.append(
                Row([label, *page.cells(cases), *page.cells(paf), *page.cells(prevented)], indented=bool(level))
            )
    header = [t("column.exposure"), page.quantity(CASES), page.ci, t("symbols.PAF"), page.ci]
    note = [t("burden.exposures.note", cases=view.value("observed_cases"))]
    note += [] if view.exposure else [t("report.paf.not-additive")]
    if len(rows) > 1 or page.results.rows("prevented_fraction"):
        caption = t("burden.exposures.levels" if view.exposure else "burden.exposures.caption", what=view.what)
        yield Table(caption, [*header, page.quantity("prevented_fraction"), page.ci], rows, " ".join(note))


def by_outcome(view: View) -> Iterator[Block]:
    page, t = view.page, view.page.t
    names = list(page.spec.exposures) if not view.exposure and len(view.outcomes) > 1 else []
    for start in range(0, len(names), MOST_COLUMNS):
        shown, rows = names[start : start + MOST_COLUMNS], []
        for outcome in view.outcomes[:MOST_ROWS]:
            found = ([page.results.find(q, exposure=name, outcome=outcome) for q in (CASES, "paf")] for name in shown)
            rows.append(Row([outcome, *(view.cases_and_fraction(*pair) for pair in found)]))
        header = [t("burden.column.outcome"), *map(page.spec.label, shown)]
        note = f"{t('report.paf.not-additive')} {t('burden.dash')}"
        yield Table(t("burden.exposures.matrix"), header, rows, note, length=len(view.outcomes))


def together(view: View) -> Iterator[Block]:
    """Sequential PAFs exist only for the spec's `order`, so a table of every order would be empty."""
    page, t, order = view.page, view.page.t, view.page.spec.order
    caption = t("report.sequential.caption")
    yield from (block for block in several.blocks(page) if not (isinstance(block, Table) and block.caption == caption))
    steps = (
        page.results.find("sequential_paf", exposure=name, after=order[:index]) for index, name in enumerate(order)
    )
    rows = [Row([page.spec.label(step.exposure or ""), *page.cells(step)]) for step in steps if step]
    yield Table(
        caption, [t("column.removed"), page.quantity("sequential_paf"), page.ci], rows, t("report.sequential.note")
    )
