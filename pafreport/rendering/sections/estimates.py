"""Tables and the forest plot of each exposure's own estimates."""

from collections.abc import Iterator

from pafreport.methods.ledger import RATIO_QUANTITY
from pafreport.rendering.charts.axes import linear_axis, log_axis
from pafreport.rendering.charts.rows import MOST_CHART_ROWS, Mark, extent, row_chart
from pafreport.rendering.document import Block, Cell, Figure, Row, Table
from pafreport.rendering.labels import Style
from pafreport.rendering.page import Page
from pafreport.results import Estimate, Profile

_ASSOCIATION = (
    "risk_ratio",
    "odds_ratio",
    "rate_ratio",
    "hazard_ratio",
    "risk_difference",
    "population_risk_difference",
    "rate_difference",
    "population_rate_difference",
    "afe",
    "pfe",
)
RATE_UNIT = 1000
_IDENTICAL = ("choice.same-as-crude", "choice.miettinen.same", "choice.miettinen.no-remedy")


def blocks(page: Page) -> Iterator[Block]:
    yield paf_table(page)
    for profile in page.results.profiles.values():
        if len(profile.levels) > 2:
            yield level_table(page, profile)
    yield association_table(page)
    yield from forest_plot(page)


def _heading(page: Page, name: str) -> list[Row]:
    return [Row([page.spec.label(name)])] if len(page.results.profiles) > 1 else []


def distinct_pafs(page: Page, name: str) -> list[Estimate]:
    """An exposure's PAF by each method, without those that only repeat the primary one."""
    same = {
        choice.method for choice in page.results.methods if choice.exposure == name and choice.reason.key in _IDENTICAL
    }
    return [row for row in page.results.alternatives("paf", exposure=name) if row.method not in same]


def paf_table(page: Page) -> Table:
    t, find, rows = page.t, page.results.find, []
    pafs = {name: distinct_pafs(page, name) for name in page.results.profiles}
    for name, found in pafs.items():
        for index, row in enumerate(found):
            follows = [
                find(quantity, exposure=name) if row.primary else None
                for quantity in ("attributable_cases", "prevented_fraction")
            ]
            label = [page.spec.label(name) if not index else ""] if len(pafs) > 1 else []
            cells = [
                *label,
                page.method(row.method),
                *page.cells(row),
                *page.cells(follows[0]),
                *page.cells(follows[1]),
            ]
            rows.append(Row(cells, strong=row.primary and len(found) > 1))
    header = [
        t("column.formula"),
        t("symbols.PAF"),
        page.ci,
        page.quantity("attributable_cases"),
        page.ci,
        page.quantity("prevented_fraction"),
        page.ci,
    ]
    notes = [t("report.paf.primary")] * any(row.strong for row in rows) + [t("report.paf.not-additive")] * (
        len(pafs) > 1
    )
    return Table(
        t("report.paf.caption", count=len(pafs)),
        [t("column.exposure")] * (len(pafs) > 1) + header,
        rows,
        " ".join(notes),
    )


def level_table(page: Page, profile: Profile) -> Table:
    t, name, find = page.t, profile.exposure, page.results.find
    rows = []
    for level in (*profile.levels[1:], None):
        where = {"exposure": name, "level": level}
        cells: list[Cell] = [page.level(name, level) if level else t("report.all-exposed")]
        cells += [page.cell(find(quantity, **where)) for quantity in ("prevalence", "case_share")]
        cells += [*page.cells(find("paf", **where)), page.cell(find("paf", "levin-single-level", **where))]
        rows.append(Row(cells, strong=level is None))
    header = [
        t("column.level"),
        t("column.people-share"),
        t("column.case-share"),
        t("symbols.PAF"),
        page.ci,
        page.method("levin-single-level"),
    ]
    shares = find("case_share", exposure=name)
    note = [t("report.levels.note"), *([t("report.levels.derived")] if shares and shares.method == "derived" else [])]
    return Table(
        t("report.levels.caption", exposure=page.spec.label(name), level=page.level(name, profile.levels[0])),
        header,
        rows,
        " ".join(note),
    )


def rate_style(page: Page) -> Style:
    return lambda rate: (
        page.numbers.fixed(rate * RATE_UNIT, 2)
        if abs(rate) * RATE_UNIT >= 0.1
        else page.numbers.number(rate * RATE_UNIT, 2)
    )


def association_table(page: Page) -> Table:
    t, rows, has_rates = page.t, [], False
    for name, profile in page.results.profiles.items():
        own = []
        for quantity in _ASSOCIATION:
            levels = (*profile.levels[1:], None) if len(profile.levels) > 2 else (None,)
            found = [row for level in levels for row in page.results.alternatives(quantity, exposure=name, level=level)]
            is_rate = quantity.endswith("rate_difference")
            has_rates |= is_rate and bool(found)
            found = [row for row in found if row.primary or quantity.endswith("_ratio")]
            found = [row for row in found if quantity != "afe" or row.value >= 0]
            for index, row in enumerate(sorted(found, key=lambda row: not row.primary)):
                level = (
                    page.level(name, row.level)
                    if row.level
                    else t("report.all-exposed")
                    if len(profile.levels) > 2
                    else ""
                )
                label = "" if index else page.quantity(quantity)
                own.append(
                    Row(
                        [label, level, page.method(row.method), *page.cells(row, rate_style(page) if is_rate else None)]
                    )
                )
        rows += _heading(page, name) + own if own else []
    header = [t("column.measure"), t("column.level"), t("column.basis"), t("column.estimate"), page.ci]
    return Table(
        t("report.association.caption"), header, rows, t("report.association.rates", per=RATE_UNIT) if has_rates else ""
    )


def _ratio_marks(page: Page) -> list[Mark]:
    marks: list[Mark] = []
    several = len(page.results.profiles) > 1
    for name, profile in page.results.profiles.items():
        label, many = page.spec.label(name), len(profile.levels) > 2
        quantity = RATIO_QUANTITY[profile.measure]
        rows = [
            row
            for level in (profile.levels[1:] if many else (None,))
            for row in page.results.alternatives(quantity, exposure=name, level=level)
        ]
        marks += [Mark(label)] if many and several and rows else []
        for row in (row for row in rows if row.value > 0 and (row.primary or len(profile.levels) < 7)):
            text = page.level(name, row.level) if row.level else label
            marks.append(page.mark(text if row.primary else page.t("report.forest.crude", name=text), row))
    return marks


def forest_plot(page: Page) -> Iterator[Figure]:
    t, profiles = page.t, page.results.profiles
    marks = _ratio_marks(page)
    if len(marks) > MOST_CHART_ROWS:
        marks = [mark for mark in marks if not mark.hollow]
    measures = [t(f"measures.{measure}") for measure in dict.fromkeys(profile.measure for profile in profiles.values())]
    if len(marks) <= 2 * MOST_CHART_ROWS and sum(mark.value is not None for mark in marks) > 1:
        axis = log_axis(t("report.forest.axis", measures=measures), extent(marks), page.numbers.number)
        caption = " ".join(
            [t("report.forest.caption", ci=page.ci), *[t("report.forest.hollow")] * any(mark.hollow for mark in marks)]
        )
        yield Figure("ratios", caption, page.describe(marks), row_chart(marks, axis, null=1))
    elif marks := _fraction_marks(page):
        # One ratio makes no plot; the fractions that follow from it do.
        axis = linear_axis(t("report.forest.fraction"), [0, *(max(x, -2) for x in extent(marks))], page.numbers.share)
        yield Figure(
            "fractions", t("report.forest.fractions", ci=page.ci), page.describe(marks), row_chart(marks, axis, null=0)
        )


def _fraction_marks(page: Page) -> list[Mark]:
    marks = []
    for name in list(page.results.profiles)[:MOST_CHART_ROWS]:
        if len(page.results.profiles) > 1:
            marks += [page.mark(page.spec.label(name), row) for row in distinct_pafs(page, name) if row.primary]
            continue
        for quantity in (
            ("pfe", "prevented_fraction") if page.results.find("prevented_fraction", exposure=name) else ("afe",)
        ):
            marks += [
                page.mark(page.quantity(quantity), row)
                for row in page.results.alternatives(quantity, exposure=name)
                if row.primary
            ]
        marks += [
            page.mark(page.t("report.forest.paf", method=page.method(row.method)), row, bold=row.primary)
            for row in distinct_pafs(page, name)
        ]
    return marks
