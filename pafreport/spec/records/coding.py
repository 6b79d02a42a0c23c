"""What a column's codes mean. Files disagree: 1 is a case in most, a control in some, and 99 may be no answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pafreport.spec.levels import match_level, polarity
from pafreport.spec.no_answer import HIGH_CODES, HIGHEST_SCORE, NEGATIVE_CODES
from pafreport.spec.numbers import InvalidValueError, parse_number
from pafreport.spec.tables.headers import without_accents
from pafreport.spec.tables.labels import near_twins
from pafreport.stats import Array, Indices

_ABSENT = re.compile(
    r"\b(?:no|non\w*|not|never|none|without|false|absent|negativ[eoa]|un(?:exposed|treated|affected)|control[es]*"
    r"|alive|censor\w*|healthy|well|normal|nao|nunca|sin|sem|ausente|viv[oa]s?|sano|censur\w*)\b"
)
_PRESENT = re.compile(
    r"\b(?:yes|true|present|presente|positiv[eoa]|exposed|treated|affected|cases?|dead|died|death|event|ill|sick"
    r"|diseased|si|sim|casos?|expuestos?|expostos?|muert[eoa]|mort[eoa]|obito)\b"
)
_UNANSWERED = re.compile(
    r"[-–—?.]+$|missing|unknown|unk$|refused|dk$|do ?n.?t know|not (?:known|stated|recorded|available|applicable)"
    r"|desconocid|no sabe|no consta|ns/nc|sin dato|ignorad|desconhecid|nao sabe|sem informa"
)
# No and yes. A letter means that only beside its partner: `f` is also female.
_PAIRS = (
    ("n", "y"),
    ("f", "t"),
    ("n", "s"),
    ("-", "+"),
    ("neg", "pos"),
    ("negative", "positive"),
    ("absent", "present"),
)
# Questionnaires keep these for "refused", "not asked" and "don't know".
_ONE_DIGIT_CODES = {7, 8, 9}
_SHORTEST_SCALE = 2
_LONGEST_SCALE = 6
# After a value with no more rows than these, a count may skip the next by chance.
_THIN_TAIL = 10
_THIN_TAIL_SHARE = 0.05


@dataclass(frozen=True)
class Categories:
    """The distinct values of a column."""

    codes: list[str]
    # The value labels, or the codes where there are none.
    labels: list[str]
    # Of each row.
    index: Indices
    # Of bands: where each starts and ends.
    bounds: Sequence[tuple[float, float]] = ()

    @property
    def has_near_twins(self) -> bool:
        """Whether two values differ only in case, accents or spacing."""
        return not self.bounds and bool(near_twins(code for code in self.codes if not code[-1:].isdigit()))

    def find(self, typed: str) -> int | None:
        """By label or code, or a band by a value in it. `yes` means the code 1 only where no label says otherwise."""
        named = _places(typed, self.labels) | _places(typed, self.codes)
        if not named and self.bounds and (number := _as_number(typed)) is not None:
            return next((place for place, (start, end) in enumerate(self.bounds) if start <= number < end), None)
        if not named and (pair := letter_pair(self.labels)) and (meaning := polarity(typed)) is not None:
            return pair[meaning]
        if not named and (label := match_level(typed, self.labels)):
            return self.labels.index(label)
        return named.pop() if len(named) == 1 else None

    def confirms(self, absent: int, present: int) -> bool | None:
        """Whether the labels agree that these are the categories without and with the condition. None if unclear."""
        if self.labels == self.codes:
            return True
        absent_reads = means_present(self.labels[absent])
        present_reads = means_present(self.labels[present])
        if absent_reads is True or present_reads is False:
            return False
        if absent_reads is False or present_reads is True:
            return True
        return None


def _as_number(typed: str) -> float | None:
    try:
        return parse_number(typed, "real")
    except InvalidValueError:
        return None


def letter_pair(labels: Sequence[str]) -> tuple[int, int] | None:
    """The places of no and of yes, if the labels are just those two in a short form, such as `n` and `y`."""
    plain = [label.casefold() for label in labels]
    for no, yes in _PAIRS:
        if sorted(plain) == sorted((no, yes)):
            return plain.index(no), plain.index(yes)
    return None


def _places(typed: str, texts: list[str]) -> set[int]:
    """The places of the texts that are as typed, or failing that differ only in letter case."""
    exact = {place for place, text in enumerate(texts) if text == typed}
    return exact or {place for place, text in enumerate(texts) if text.casefold() == typed.casefold()}


def means_present(label: str) -> bool | None:
    """Whether a label says that the condition is there, or None if it does not say. A denial wins: `not exposed`."""
    plain = _plain(label)
    if _ABSENT.search(plain):
        return False
    if _PRESENT.search(plain):
        return True
    return None


def _plain(label: str) -> str:
    return without_accents(label).casefold().replace("_", " ")


def unanswered(labels: Sequence[str]) -> list[str]:
    """The labels that mean no answer, such as `refused`."""
    return [label for label in labels if _UNANSWERED.match(_plain(label))]


def stray_codes(values: Array) -> list[str]:
    """Numbers such as 999 and −9 that stand far from a column's other values, and a 7, 8 or 9 beyond a short scale."""
    far = _far_codes(values)
    beyond = _beyond_scale(values[~np.isin(values, [code for code in far if code not in _ONE_DIGIT_CODES])])
    return [f"{value:.10g}" for value in sorted({*far, *beyond})]


def _beyond_scale(values: Array) -> list[float]:
    """After a gap in the whole numbers from 0 or 1. A count starts at 0 and has gaps in its tail, so it needs a 9."""
    if not np.isin(values, range(max(_ONE_DIGIT_CODES) + 1)).all():
        return []
    distinct = np.unique(values).tolist()
    scale = [value for place, value in enumerate(distinct) if value == distinct[0] + place]
    beyond = distinct[len(scale) :]
    is_scale = len(scale) >= _SHORTEST_SCALE and scale[0] <= 1 and len(scale) <= _LONGEST_SCALE
    if not is_scale or not set(beyond) <= _ONE_DIGIT_CODES:
        return []
    if max(_ONE_DIGIT_CODES) in beyond:
        return beyond
    return [] if scale[0] == 0 or _is_tail_of_a_count(values, scale, beyond) else beyond


def _is_tail_of_a_count(values: Array, scale: list[float], beyond: list[float]) -> bool:
    """Most have the lowest value, and so few the highest that nobody need have the one value after it."""
    sizes = np.array([(values == value).sum() for value in scale])
    skips_one = beyond[:1] == [scale[-1] + 2]
    return skips_one and sizes.argmax() == 0 and sizes[-1] <= min(_THIN_TAIL, _THIN_TAIL_SHARE * len(values))


def _far_codes(values: Array) -> list[float]:
    suspect = np.isin(values, [*HIGH_CODES, *NEGATIVE_CODES])
    found = np.unique(values[suspect])
    others = values[~suspect]
    if not len(found) or not len(others):
        return []
    low = others.min()
    high = others.max()
    margin = max((high - low) / 2, 1)
    floor = low - margin
    # A score of −1, 0 and 1 is no code, but a −1 among ages is.
    if low >= 0 and high > HIGHEST_SCORE:
        floor = 0
    stray = (found > high + margin) | (found < floor)
    return [float(value) for value in found[stray]]
