"""A paper's printed figures beside the recomputed ones: the disagreements in full, then the rest in brief."""

from collections.abc import Iterator, Sequence

from pafreport.messages import Message
from pafreport.rendering.document import MOST_ROWS, Block, Items, Paragraph, Row, Table
from pafreport.rendering.page import Page
from pafreport.rendering.sections.follow_up import when
from pafreport.results.claims import Audited
from pafreport.results.estimates import Estimate, quantity_of
from pafreport.results.tally import by_source, open_warnings, reservations, verdict_counts
from pafreport.spec.claim_model import Claim
from pafreport.spec.time_units import at_time

_COLUMNS = ("figure", "where", "printed", "computed", "verdict")


def tally(page: Page) -> Iterator[Block]:
    """For the report's summary."""
    claims = page.results.claims
    if not claims or page.t.for_readers:
        return
    sentences = [page.t("audit.summary", tally=verdict_counts(claims))]
    sentences += map(page.t, reservations(claims, "reservation"))
    yield Paragraph(" ".join(sentences))


def blocks(page: Page) -> Iterator[Block]:
    """The section."""
    t = page.t
    claims = page.results.claims
    yield from map(Paragraph, shared_sources(page))
    yield from _disagreements(page)
    header = [t(f"audit.column.{name}") for name in _COLUMNS]
    rows = [_row(page, claim, _agreement(page, claim)) for claim in claims if claim.agrees]
    if rows:
        yield Table(t("audit.agreeing"), header, rows, t("audit.agreeing-note"))
    rules = dict.fromkeys(warning.rule for warning in open_warnings([claim for claim in claims if claim.agrees]))
    if titles := [t("reshape.account.quoted", text=t(f"rules.{rule}.title")) for rule in rules]:
        yield Paragraph(t("audit.warned", titles=titles))


def shared_sources(page: Page) -> Iterator[str]:
    """A sentence for each group of mismatches with one explanation."""
    t = page.t
    for claims, cause in by_source(page.results.claims):
        if len(claims) > 1 and cause:
            yield t("audit.one-cause", count=len(claims), cause=Message(f"audit.cause.{cause}"))
        elif len(claims) > 1:
            name = figure_name(page, claims[0].row)
            yield t("audit.one-source", count=len(claims), printed=claims[0].printed.show(t.numbers), name=name)


def _disagreements(page: Page) -> Iterator[Block]:
    t = page.t
    claims = page.results.claims
    mismatches = [claim for shared in by_source(claims) for claim in shared.claims]
    undetermined = [claim for claim in claims if claim.verdict == "undetermined"]
    notes: dict[str, int] = {}
    rows = []
    for claim in (*mismatches, *undetermined):
        number = notes.setdefault(" ".join(findings_on(page, claim)), len(notes) + 1)
        rows.append(_row(page, claim, t("audit.see", verdict=t(f"audit.verdict.{claim.verdict}"), number=number)))
    header = [t(f"audit.column.{name}") for name in _COLUMNS]
    applies = {"undetermined": undetermined, "numbers": rows, "cause": mismatches}
    note = " ".join(t(f"audit.note.{part}") for part, figures in applies.items() if figures)
    # Several tables, because no disagreement may be cut off.
    for start in range(0, len(rows), MOST_ROWS):
        yield Table(t("audit.caption"), header, rows[start : start + MOST_ROWS], note)
    if notes:
        yield Items(list(notes), numbered=True)
    for reading in dict.fromkeys(claim.reading for claim in undetermined):
        yield Paragraph(t("audit.ask", question=t(f"audit.reading.{reading}.question")))


def findings_on(page: Page, claim: Audited) -> Sequence[str]:
    """Its reasons and causes for a reader who has no spec, so that rows go by their titles."""
    sentences = []
    for message in claim.messages:
        if message.key == "audit.mistake.other-row":
            own = page.of_analysis(claim.row.analysis)
            rows = [figure_name(own, row, with_method=not row.primary) for row in claim.judgements[0].alike]
            sentences.append(page.t(message.key, rows=rows))
        else:
            sentences.append(claim.say(message, page.t))
    return sentences


def _agreement(page: Page, claim: Audited) -> str:
    verdict = page.t(f"audit.verdict.{claim.verdict}")
    return page.t("audit.but-unchecked", verdict=verdict) if claim.has_unchecked_interval else verdict


def _row(page: Page, claim: Audited, verdict: str) -> Row:
    name = figure_name(page, claim.row, claim.claim)
    cells = [name, claim.claim.where or "", claim.printed_text(page.t), claim.computed_text(page.t), verdict]
    return Row(cells, strong=claim.verdict == "mismatch")


def figure_name(page: Page, row: Estimate, claim: Claim | None = None, with_method: bool = False) -> str:
    """The row's quantity and place, with the method and the unit that its entry states."""
    page = page.of_analysis(row.analysis)
    t = page.t
    spec = page.spec
    name = page.quantity(quantity_of(row))
    if with_method or (claim and claim.method):
        name = t("audit.by-method", name=name, method=page.method_of(row))
    if claim and claim.per:
        name = t("audit.per", name=name, per=claim.per)
    columns = {**(row.pattern or {}), **(row.group or {})}
    parts = [
        row.analysis,
        row.exposure and len(spec.exposures) > 1 and spec.label(row.exposure),
        row.comparison and spec.comparison_label(row.comparison),
        row.level and page.level(row.exposure or row.comparison or "", row.level),
        row.after and t("audit.after", names=[spec.label(other) for other in row.after]),
        row.scenario,
        row.outcome and spec.level_label("outcome", row.outcome),
        *(spec.column_at(key, value) for key, value in columns.items()),
        row.time is not None and t(at_time(when(page, row.time))),
        row.position and t("column.step", number=row.position),
    ]
    place = ", ".join(part for part in parts if part)
    return t("audit.at", name=name, place=place) if place else name
