"""Northridge's grid, and individual against population risk."""

from collections.abc import Iterator

from pafreport.methods.illustrations import contour, northridge
from pafreport.rendering.charts.axes import linear_axis, log_axis
from pafreport.rendering.charts.drawing import MUTED, wrap
from pafreport.rendering.charts.plot import Plot
from pafreport.rendering.document import Block, Figure, Heading, Numeric, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.results import Profile

_CONTOURS = (0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8)
_MOST_LABELLED = 6


def _ratio(profile: Profile) -> float:
    return profile.ratio.value if profile.ratio else 1


def _paf(profile: Profile) -> float:
    return profile.paf.value if profile.paf else 0


def blocks(page: Page) -> Iterator[Block]:
    t = page.t
    graded = [
        (profile, grades)
        for profile in page.results.profiles.values()
        if profile.paf and (grades := northridge(profile))
    ]
    if not graded or page.spec.design == "trial":
        return
    yield Heading(t("priorities.title"))
    if len(graded) == 1:
        [(profile, (ratio, share))] = graded
        words = {"ratio_grade": t(f"priorities.grade.{ratio}"), "share_grade": t(f"priorities.grade.{share}")}
        place = t(
            "priorities.one",
            exposure=page.spec.label(profile.exposure),
            ratio=_ratio(profile),
            share=profile.prevalence,
            **words,
        )
        yield Paragraph(" ".join([place, _advice(page, profile, ratio, share), t("priorities.bounds")]))
        return
    graded.sort(key=lambda item: -_paf(item[0]))
    profiles = [profile for profile, _ in graded]
    strongest, largest = (page.spec.label(max(profiles, key=key).exposure) for key in (_ratio, _paf))
    yield Paragraph(
        t("priorities.same" if strongest == largest else "priorities.differ", strongest=strongest, largest=largest)
    )
    numbered = len(graded) > _MOST_LABELLED
    rows = [
        Row(
            [
                f"{index}. " * numbered + page.spec.label(profile.exposure),
                Numeric(page.numbers.ratio(_ratio(profile))),
                Numeric(page.numbers.percent(profile.prevalence or 0)),
                Numeric(page.numbers.percent(_paf(profile))),
                t(
                    "priorities.cell",
                    ratio_grade=t(f"priorities.grade.{ratio}"),
                    share_grade=t(f"priorities.grade.{share}"),
                ),
            ]
        )
        for index, (profile, (ratio, share)) in enumerate(graded, start=1)
    ]
    header = [
        t("column.exposure"),
        t("column.ratio"),
        page.quantity("prevalence"),
        t("symbols.PAF"),
        t("priorities.grid"),
    ]
    yield Table(t("priorities.caption"), header, rows, t("priorities.bounds"))
    yield _plane(page, profiles, numbered)


def _advice(page: Page, profile: Profile, ratio: str, share: str) -> str:
    if page.spec.exposures[profile.exposure].modifiable is False:
        return page.t("priorities.advice.fixed")
    return page.t("priorities.advice." + ("between" if "between" in (ratio, share) else f"{ratio}-{share}"))


def _plane(page: Page, profiles: list[Profile], numbered: bool) -> Figure:
    t = page.t
    x = linear_axis(
        page.quantity("prevalence"), [0, min(1, 1.15 * max(p.prevalence or 0 for p in profiles))], page.numbers.share
    )
    y = log_axis(t("priorities.axis"), [1.1 * _ratio(profile) for profile in profiles], page.numbers.number)
    plot = Plot(x, y, height=290, right_margin=52)
    for profile in profiles:
        plot.dot(profile.prevalence or 0, _ratio(profile))
    last_label = float("inf")
    for paf in _CONTOURS:
        shares, ratios = contour(paf, y.high)
        inside = (shares <= x.high) & (ratios <= y.high * (1 + 1e-9))
        if inside.sum() > 1 and last_label - (height := plot.at(x.high, ratios[inside][0])[1]) > 12:
            plot.line(shares, ratios, MUTED, width=0.7, dashed=True)
            plot.margin_label(ratios[inside][0], page.numbers.share(paf), MUTED)
            last_label = height
    for index, profile in enumerate(profiles, start=1):
        text = str(index) if numbered else wrap(page.spec.label(profile.exposure), 170, True, most_lines=1)[0]
        plot.annotate(profile.prevalence or 0, _ratio(profile), text, bold=True)
    points = (
        t("priorities.point", exposure=page.spec.label(p.exposure), ratio=_ratio(p), share=p.prevalence)
        for p in profiles
    )
    return Figure(
        "plane", t("priorities.chart-numbered" if numbered else "priorities.chart"), "; ".join(points), plot.drawing
    )
