"""Looks for edited figures on pages that this release would lay out or word differently.

Much on a page is in no result: worked steps, an axis's ticks, a model's coefficients. So a figure that cannot be traced
is not thereby an edit. It is one only on evidence of three kinds:

1. It is in the summary, whose fractions and decimals are all inputs, results or figures of findings.
2. It is part of an estimate with its interval, and no result has those three figures together.
3. Today's report has the same words around another figure.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pafreport.catalogue import quantities
from pafreport.messages import Message
from pafreport.results.estimates import Estimate
from pafreport.review.corrections import Extent
from pafreport.review.figures import Figure, Numbers, tokens
from pafreport.review.page_text import PageText

# In the words of every release so far.
_SUMMARY = re.compile(r"(?m)^ *(?:Summary|Resumen|Resumo|The answer|La respuesta|A resposta) *$")
_AFTER_SUMMARY = re.compile(
    r"(?m)^ *(?:Data|Datos|Dados|Results|Resultados|Contents|Índice|Sumário"
    r"|What to keep in mind|Qué tener en cuenta|O que ter em conta) *$"
)
# Rates are printed per 1 to 1,000,000 people.
_RATE_SCALES = tuple(10.0**power for power in range(7))
# A smaller whole number may count rows, warnings or parameters, which releases change.
_LEAST_TELLING = 100
_TELLING_DIGITS = 3


@dataclass(frozen=True)
class Evidence:
    """What a page's figures can be traced to."""

    language: str
    rows: Sequence[Estimate]
    # The numbers of the spec, its tables and the audit.
    inputs: Sequence[float]
    # The findings and other sentences among the report's results, and among today's.
    old_sentences: str
    new_sentences: str
    # The text of today's report.
    new_page: str
    # The ways in which later releases changed this study's figures.
    corrected: frozenset[Extent] = frozenset()
    # The rows that those left as they were.
    unchanged: Sequence[Estimate] = ()
    # False if the page may show corrected rows that were too many to embed.
    has_all_rows: bool = True
    # False if the report's own templates, which can print anything, are not at hand.
    has_templates: bool = True


class Trace(NamedTuple):
    """The figures that were edited, and how many of all the figures match something."""

    edits: list[Message]
    traced: int
    figures: int


def trace(text: str, evidence: Evidence) -> Trace:
    """Checks the figures in the text of a report's pages."""
    tracer = _Tracer(text, evidence)
    page = tracer.old
    edits = {
        position: Message("verify.figure", figure=page.figures[position].text, context=page.around(position))
        for position in (*tracer.astray_in_summary(text), *tracer.astray_in_intervals())
    }
    for position, due in tracer.replaced():
        shown = page.figures[position].text
        edits[position] = Message(
            "verify.figure-differs", figure=shown, context=page.around(position), expected=due.text
        )
    traced = sum(map(tracer.is_traced, page.figures))
    return Trace([edits[position] for position in sorted(edits)], traced, len(page.figures))


class _Tracer:
    """Each public method but `is_traced` gives the positions that one kind of evidence tells against."""

    def __init__(self, text: str, evidence: Evidence) -> None:
        self.evidence = evidence
        self.old = PageText(text, evidence.old_sentences, evidence.language)
        self.new = PageText(evidence.new_page, evidence.new_sentences, evidence.language)
        self.estimates = _estimates(evidence.rows)
        self.inputs = Numbers(evidence.inputs)
        tests = [number for row in evidence.rows for number in (row.se, row.df, row.p_value) if number is not None]
        self.known = Numbers([*self.estimates[np.isfinite(self.estimates)].tolist(), *tests, *evidence.inputs])
        unchanged = _estimates(evidence.unchanged)
        self._uncorrected = Numbers([*unchanged[np.isfinite(unchanged)].tolist(), *evidence.inputs])
        self._in_intervals_today = {position for interval in self.new.intervals() for position in interval}
        self._sizes_today = Numbers(token.value for token in self.new.tokens if isinstance(token, Figure))

    def is_traced(self, position: int) -> bool:
        figure = self.old.figures[position]
        return position in self.old.quoted or self.known.hold(figure) or self._sizes_today.hold(figure)

    def astray_in_summary(self, text: str) -> Iterator[int]:
        heading = _SUMMARY.search(text)
        following = heading and _AFTER_SUMMARY.search(text, heading.end())
        if not heading or not following:
            return
        start = len(tokens(text[: heading.end()], self.evidence.language))
        end = len(tokens(text[: following.start()], self.evidence.language))
        figures = {position: figure for position, figure in self.old.figures.items() if start <= position < end}
        # Whole numbers include totals and tallies that are in no result. They count only if the cases are missing.
        cases = [
            row.value
            for row in self.evidence.rows
            if row.quantity == quantities.ATTRIBUTABLE_CASES.name and not row.group
        ]
        lacks_cases = bool(cases) and not any(map(Numbers(cases).hold, figures.values()))
        for position, figure in figures.items():
            # The bound of “p < 0.001” is no result.
            if self.is_traced(position) or _is_a_unit(figure) or self.old.tokens[position - 1] == "<":
                continue
            if self._is_corrected_share_of_the_rest(position, figures, cases):
                continue
            if figure.is_percent or (self.evidence.has_templates and (figure.decimals or lacks_cases)):
                yield position

    def _is_corrected_share_of_the_rest(self, position: int, figures: dict[int, Figure], cases: list[float]) -> bool:
        """The fraction among the cases with a ratio is in no row, but follows from the two figures before it."""
        before = [figure.value for earlier, figure in figures.items() if earlier < position][-2:]
        if max(self.evidence.corrected, default=0) < Extent.VALUE or len(before) < 2 or before[0] <= before[1]:
            return False
        return Numbers(attributable / (before[0] - before[1]) for attributable in cases).hold(figures[position])

    def astray_in_intervals(self) -> Iterator[int]:
        if not self.evidence.has_all_rows:
            return
        today = {tuple(map(self.new.figures.get, interval.positions())) for interval in self.new.intervals()}
        for interval in self.old.intervals():
            positions = interval.positions()
            figures = tuple(self.old.figures[position] for position in positions)
            is_quoted = interval.lower in self.old.quoted and interval.upper in self.old.quoted
            if figures in today or is_quoted or all(map(self.inputs.hold, figures)):
                continue
            fits = _fits(self.estimates[:, -len(figures) :], figures)
            most = int(fits.sum(axis=1).max(initial=0))
            if most == len(figures):
                continue
            if most == 2:
                nearest = fits[fits.sum(axis=1).argmax()]
                yield positions[int(nearest.argmin())]
            # Only ratios and rates have intervals that are in no result.
            elif figures[-1].is_percent and figures[-1].decimals:
                yield from (limit for limit in positions[-2:] if not self.is_traced(limit))

    def replaced(self) -> Iterator[tuple[int, Figure]]:
        """The figures in whose place today's report has another, each with that other."""
        for with_figures in (False, True):
            today = self.new.places(with_figures)
            for place, positions in self.old.places(with_figures).items():
                # Words that occur more or less often than they did may stand by other things.
                if len(today.get(place, ())) != len(positions):
                    continue
                for old, new in self._unmatched(positions, today[place]):
                    if self._is_edit(old, new, with_figures):
                        yield old, self.new.figures[new]

    def _is_edit(self, old: int, new: int, among_same_figures: bool) -> bool:
        if among_same_figures:
            return self._tells(old, new) or self._replaces_uncorrected(old, new)
        return self._tells(old, new) and self._is_stray(old, new)

    def _replaces_uncorrected(self, old: int, new: int) -> bool:
        """Whether a figure that matches nothing stands where an input does today, or a result that has not changed."""
        # Any other correction also moves figures that are in no row, and those can come to equal an input.
        if self.evidence.corrected - {Extent.INTERVAL}:
            return False
        figure = self.old.figures[old]
        due = self.new.figures[new]
        # A short figure is some input or result by chance.
        if sum(map(str.isdigit, due.text.lstrip("0.,"))) < _TELLING_DIGITS or _is_a_unit(due):
            return False
        is_alike = (figure.is_percent, figure.decimals) == (due.is_percent, due.decimals)
        return is_alike and self._uncorrected.hold(due) and not self.is_traced(old) and self.evidence.has_all_rows

    def _is_stray(self, old: int, new: int) -> bool:
        """Equal words alone may be another row or equation: the figure must match nothing, and replace a result."""
        due = self.new.figures[new]
        is_result = (due.is_percent or new in self._in_intervals_today) and self.known.hold(due)
        return is_result and not self.is_traced(old)

    def _unmatched(self, olds: list[int], news: list[int]) -> Iterator[tuple[int, int]]:
        """Pairs of what is left on each side, once the figures that agree are set aside."""
        old_figures = {self.old.figures[old] for old in olds}
        new_figures = {self.new.figures[new] for new in news}
        gone = old_figures - new_figures
        come = new_figures - old_figures
        gone = {old for old in gone if not any(self._agree(old, new) for new in new_figures)}
        left_new = [new for new in news if self.new.figures[new] in come] or news
        return zip((old for old in olds if self.old.figures[old] in gone), left_new, strict=False)

    def _agree(self, old: Figure, new: Figure) -> bool:
        return old.agrees_with(new) or (self.known.hold(old) and new.is_round_for(old))

    def _tells(self, old: int, new: int) -> bool:
        """Whether a difference between these two can have no cause but an edit."""
        figure = self.old.figures[old]
        due = self.new.figures[new]
        if figure.is_percent != due.is_percent:
            return False
        if (old in self.old.quoted and new in self.new.quoted) or (_is_a_unit(figure) and _is_a_unit(due)):
            return False
        if self.evidence.corrected == {Extent.INTERVAL}:
            # Whole percentages label axes, which stretch with the intervals.
            is_fraction = figure.is_percent and figure.decimals > 0
            return is_fraction and not self.old.is_limit(old) and not self.inputs.hold(figure)
        if self.evidence.corrected:
            return False
        is_small = not (due.decimals or due.is_percent) and abs(due.value) < _LEAST_TELLING
        # In brackets it may number a note, which releases reorder.
        is_bracketed = self.old.tokens[old - 1 : old + 2 : 2] == ["(", ")"]
        return not is_small or (self.known.hold(due) and not is_bracketed)


def _is_a_unit(figure: Figure) -> bool:
    """As in “per 100,000”."""
    return not (figure.decimals or figure.is_percent) and figure.value in _RATE_SCALES


def _estimates(rows: Sequence[Estimate]) -> NDArray[np.float64]:
    """A value and its limits on each line, with NaN for none. A rate has a line for each unit."""
    figures = np.array([(row.value, row.lower, row.upper) for row in rows], dtype=float).reshape(-1, 3)
    is_rate = np.array(["rate" in row.quantity and "ratio" not in row.quantity for row in rows], dtype=bool)
    with np.errstate(over="ignore"):
        return np.concatenate([figures[~is_rate], *(figures[is_rate] * scale for scale in _RATE_SCALES)])


def _fits(estimates: NDArray[np.float64], figures: Sequence[Figure]) -> NDArray[np.bool_]:
    """For each estimate and each figure, whether its number prints so."""
    scales = np.array([100 if figure.is_percent else 1 for figure in figures])
    values = np.array([figure.value for figure in figures])
    margins = np.array([figure.margin for figure in figures])
    fits = np.abs(estimates - values / scales) <= margins / scales
    if any(figure.is_percent for figure in figures):
        return fits
    # A table's header may hold the per cent sign, so each estimate is tried as a percentage too.
    return np.concatenate([fits, np.abs(estimates - values / 100) <= margins / 100])
