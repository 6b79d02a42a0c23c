"""One column of a records file. Errors name its line, never a person's value."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from pafreport.spec.numbers import InvalidValueError, parse_number
from pafreport.spec.tables import marks
from pafreport.spec.tables.cells import NUMBER_CELL
from pafreport.stats import Array, Indices

_MISSING = frozenset(("", "NA", "N/A", "n/a", "NaN", "nan", ".", "NULL", "null", "#N/A"))
_WHOLE = re.compile(r"(-?\d+)[.,]0+")
_PLAIN_CHARACTERS = re.compile(r"[-+0-9.eE\n]*")


class Factorizer:
    """Numbers the distinct texts of a column, which are usually far fewer than its rows."""

    def __init__(self) -> None:
        self.seen: dict[str, int] = {}
        self.parts: list[Indices] = []

    def add(self, texts: Iterable[str]) -> None:
        seen = self.seen
        self.parts.append(np.fromiter((seen.setdefault(text, len(seen)) for text in texts), np.intp))

    def column(self, labels: dict[str, str] | None = None, separator: str | None = None) -> "RawColumn":
        codes = np.concatenate(self.parts) if self.parts else np.zeros(0, np.intp)
        return RawColumn(codes, [text.removeprefix(NUMBER_CELL).strip() for text in self.seen], labels or {}, separator)


def canonical(text: str) -> str:
    """`1.0` is the category `1`."""
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


@dataclass
class RawColumn:
    codes: Indices
    texts: list[str]
    # Code → value label, in Stata, SPSS and SAS files.
    labels: dict[str, str] = field(default_factory=dict)
    # Of a text file. Other files hold real numbers, whose decimal mark is never in doubt.
    separator: str | None = None

    @property
    def missing(self) -> Array:
        return np.array([text in _MISSING for text in self.texts], dtype=bool)[self.codes]

    def categories(self, rows: Indices) -> tuple[list[str], Indices]:
        """The values that occur in these rows, in natural order, and each row's index among them."""
        used, inverse = np.unique(self.codes[rows], return_inverse=True)
        texts = [canonical(self.texts[code]) for code in used]
        ordered = sorted(set(texts), key=lambda text: (len(text), text) if text.isdigit() else (10**6, text))
        places = {text: place for place, text in enumerate(ordered)}
        return ordered, np.array([places[text] for text in texts], dtype=np.intp)[inverse]

    def numbers(self) -> Array:
        """NaN for a missing value, and for text that is not a number or could be read two ways."""
        texts = ["nan" if text in _MISSING else text for text in self.texts]
        present = [text for text in texts if text != "nan"]
        if self.separator != ";" and _PLAIN_CHARACTERS.fullmatch("\n".join(present)):
            try:
                values = np.array(texts, dtype=float)
            except ValueError:
                pass
            else:
                return np.where(np.abs(values) < 1e15, values, np.nan)[self.codes]
        mark = marks.decimal_mark(present, "real", (), self.separator) if self.separator else "."
        return np.array([_number(text, mark) for text in texts])[self.codes]


def _number(text: str, mark: str | None) -> float:
    if marks.doubtful_mark(text):
        return float(marks.with_decimal_point(text, mark).replace("−", "-")) if mark else np.nan
    try:
        return float(parse_number(text, "real"))
    except InvalidValueError:
        return np.nan
