"""What a column's codes mean. Files disagree: 1 is a case in most, a control in some, and 99 may be no answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pafreport.spec.levels import match_level
from pafreport.spec.tables.headers import without_accents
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
_REPEATED = [digit * length for digit in "789" for length in range(2, 8)]
_HIGH_CODES = [9, 99.9, 999.9, *map(int, _REPEATED), *(10**length - less for length in range(2, 8) for less in (2, 3))]
_NEGATIVE_CODES = [-1, -7, -8, -9, *(-code for code in _HIGH_CODES)]


@dataclass(frozen=True)
class Categories:
    codes: list[str]
    # The value labels, or the codes where there are none.
    labels: list[str]
    # Of each row.
    index: Indices

    def find(self, typed: str) -> int | None:
        """By label or by code. `yes` means the code 1 only where no label says otherwise."""
        named = {
            place
            for texts in (self.labels, self.codes)
            for place, text in enumerate(texts)
            if text == typed or (typed not in texts and text.casefold() == typed.casefold())
        }
        if not named and (label := match_level(typed, self.labels)):
            return self.labels.index(label)
        return named.pop() if len(named) == 1 else None

    def confirms(self, absent: int, present: int) -> bool | None:
        """Whether the labels agree that these are the categories without and with the condition. None if unclear."""
        if self.labels == self.codes:
            return True
        without, having = means_present(self.labels[absent]), means_present(self.labels[present])
        if without is True or having is False:
            return False
        return True if without is False or having is True else None


def means_present(label: str) -> bool | None:
    plain = _plain(label)
    return False if _ABSENT.search(plain) else True if _PRESENT.search(plain) else None


def _plain(label: str) -> str:
    return without_accents(label).casefold().replace("_", " ")


def unanswered(labels: Sequence[str]) -> list[str]:
    return [label for label in labels if _UNANSWERED.match(_plain(label))]


def stray_codes(values: Array) -> list[str]:
    """Numbers such as 999 and −9 that stand far from a column's other values."""
    suspect = np.isin(values, [*_HIGH_CODES, *_NEGATIVE_CODES])
    found, others = np.unique(values[suspect]), values[~suspect]
    if not len(found) or not len(others):
        return []
    low, high = others.min(), others.max()
    margin = max((high - low) / 2, 1)
    # A score of −1, 0 and 1 is no code, but a −1 among ages is.
    stray = (found > high + margin) | (found < (0 if low >= 0 and high > 2 else low - margin))
    return [f"{value:.10g}" for value in found[stray]]
