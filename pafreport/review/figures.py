"""Reads the figures in a report's text, whatever its layout, and the numbers that they could stand for."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from pafreport.locales import translator

# Numbers that belong to the layout, in the words of every release so far.
_FURNITURE = re.compile(
    r"""
      (?:Page|Página|Parte?)\s+\d+\s+(?:of|de)\s+\d+
    | (?:shows|muestran|mostradas)\s[\d,\s]+(?:of|de)\s[\d,\s]+    # the rows of a table that was cut
    | (?:Table|Tabla|Tabela|Figure|Figura)\s+[^\s\d]{0,20}\d+   # with any prefix: Table S1
    | \[\d{1,2}(?:,\s+\d{1,2})*\]                               # citations
    | \.{4,200}\s*\d+                                           # the contents
    | (?m:^\d{1,2}\.[ ]?$)                                      # a list's markers, which a PDF holds apart
    | \b[0-9a-f]{40,64}\b                                       # hashes
    | \b\d{1,4}\.\d{1,2}\.\d{1,2}\b                             # versions
    """,
    re.VERBOSE,
)
# Numbers have at most this many digits on either side of the mark, so that none overflows.
_DIGITS = r"[0-9]{1,18}"
_TYPED = re.compile(rf"{_DIGITS}(?:[.,]{_DIGITS}){{0,6}}(?:[eE][-+]?[0-9]{{1,2}})?")
# A half is rounded up, and floating point may put it on either side.
_SLACK = 1 + 1e-6


@dataclass(frozen=True)
class Figure:
    """A number as printed."""

    text: str
    value: float
    decimals: int
    is_percent: bool

    @property
    def margin(self) -> float:
        """How far the number behind it can be from the printed one."""
        return 0.5 * 10.0**-self.decimals * _SLACK

    def agrees_with(self, other: "Figure") -> bool:
        """Whether both could be one number, printed with other digits or as a percentage."""
        if self.is_percent != other.is_percent:
            percent, plain = (self, other) if self.is_percent else (other, self)
            if abs(percent.value - 100 * plain.value) < percent.margin + 100 * plain.margin:
                return True
        if self.decimals == other.decimals:
            return self.value == other.value
        return abs(self.value - other.value) < self.margin + other.margin

    def is_round_for(self, other: "Figure") -> bool:
        """Whether this could be the other rounded to two or more significant digits, as 1,200 for 1,234."""
        if self.decimals:
            return False
        digits = f"{abs(self.value):.0f}"
        zeros = len(digits) - max(2, len(digits.rstrip("0")))
        return abs(self.value - other.value) <= 0.5 * 10.0**zeros


Token = str | Figure


def tokens(text: str, language: str) -> list[Token]:
    """The words, signs and figures of a text, without the numbers of its pages, tables and references."""
    found: list[Token] = []
    for match in _token(language).finditer(_FURNITURE.sub(" ", text)):
        if match["whole"] is None:
            found.append(match[0])
            continue
        decimals = match["decimals"] or ""
        size = float(re.sub(r"\D", "", match["whole"]) + "." + decimals)
        power = int(match["power"] or 0)
        value = (-size if match["minus"] else size) * 10.0**power
        places = len(decimals) - power
        if match["per_mille"]:
            found.append(Figure(match[0], value / 10, places + 1, is_percent=True))
        else:
            found.append(Figure(match[0], value, places, bool(match["percent"])))
    return found


@cache
def _token(language: str) -> re.Pattern[str]:
    numbers = translator(language).numbers
    thousands = re.escape(numbers.thousands_mark)
    mark = re.escape(numbers.decimal_mark)
    whole = rf"[0-9]{{1,3}}(?:{thousands}[0-9]{{3}}){{1,5}}(?![0-9])|{_DIGITS}"
    # “15 of every 100” is a percentage.
    base = rf"(?:100|(?P<per_mille>1(?:{thousands}|\s)000))(?!(?:{thousands})?[0-9])"
    percent = rf"\s?%|\s+(?:of\s+every|de\s+cada|em\s+cada)\s+{base}"
    power = r"e(?P<power>[-+][0-9]{2})(?![0-9])"
    digits = rf"(?P<whole>{whole})(?:{mark}(?P<decimals>{_DIGITS}))?(?:{power})?"
    figure = rf"(?P<minus>−)?{digits}(?P<percent>{percent})?"
    return re.compile(rf"{figure}|[^\W\d]+|\S")


def typed_numbers(text: str) -> Iterator[float]:
    """Every number in a spec or a table's cell, in each way that its marks can be read."""
    for typed in set(_TYPED.findall(text)):
        readings = {typed.replace(",", ""), typed.replace(".", "").replace(",", "."), *re.split("[.,]", typed)}
        readings.update(typed.split(","))
        for reading in readings:
            if reading.count(".") <= 1:
                yield float(reading)


class Numbers:
    """A set of numbers in which to look a figure up. Signs are ignored, since prose may put one into words."""

    def __init__(self, numbers: Iterable[float]) -> None:
        self._sizes = sorted({abs(number) for number in numbers})

    def hold(self, figure: Figure) -> bool:
        """Whether one of them prints so, as it is or as a percentage."""
        return any(self._near(abs(figure.value) / scale, figure.margin / scale) for scale in (1, 100))

    def _near(self, size: float, margin: float) -> bool:
        first = bisect_left(self._sizes, size - margin)
        return first < len(self._sizes) and self._sizes[first] <= size + margin
