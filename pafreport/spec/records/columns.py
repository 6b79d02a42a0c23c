"""One column of a records file. Errors name its line, never a person's value."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from string import ascii_letters

import numpy as np

from pafreport.spec.numbers import InvalidValueError, parse_number
from pafreport.spec.tables import marks
from pafreport.spec.tables.cells import NUMBER_CELL
from pafreport.stats import Array, Indices

# As R, pandas, SQL, Stata, SAS, SPSS and Excel write it. "None" is left out, because it is often a level.
_MISSING_WORDS = ("NA", "<NA>", "N/A", "NaN", "NaT", "NULL", "\\N", "#N/A", "#NULL!", "#DIV/0!", "#VALUE!", "#ERROR")
_MISSING = frozenset(
    spelling
    for word in ("", ".", *_MISSING_WORDS, *(f".{letter}" for letter in ascii_letters))
    for spelling in (word, word.lower())
)
_WHOLE = re.compile(r"(-?\d+)[.,]0+")
_PLAIN_CHARACTERS = re.compile(r"[-+0-9.eE\n]*")
# No cell holds a NUL. Packed with it, a text takes a quarter of the memory of a `str` of its own.
_JOINT = "\0"
_REMEMBERED = 50_000


class Factorizer:
    """Numbers the texts of a column, whose distinct ones are usually far fewer than its rows."""

    def __init__(self) -> None:
        self.seen: dict[str, int] = {}
        self.packed: list[bytes] = []
        self.count = 0
        self.parts: list[Indices] = []

    def add(self, texts: Iterable[str]) -> None:
        seen = self.seen
        codes = np.fromiter((seen.setdefault(text, len(seen)) for text in texts), np.intp)
        self.parts.append(codes + self.count)
        if len(seen) > _REMEMBERED:
            self._pack()

    def _pack(self) -> None:
        if self.seen:
            self.packed.append(_JOINT.join(text.removeprefix(NUMBER_CELL).strip() for text in self.seen).encode())
        self.count, self.seen = self.count + len(self.seen), {}

    def column(self, labels: dict[str, str] | None = None, separator: str | None = None) -> "RawColumn":
        self._pack()
        codes = np.concatenate(self.parts) if self.parts else np.zeros(0, np.intp)
        packed, self.packed, self.parts = _JOINT.encode().join(self.packed), [], []
        return RawColumn(codes, packed, labels or {}, separator)


def canonical(text: str) -> str:
    """`1.0` is the category `1`."""
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


@dataclass
class RawColumn:
    codes: Indices
    packed: bytes
    # Code → value label, in Stata, SPSS and SAS files.
    labels: dict[str, str] = field(default_factory=dict)
    # Of a text file. Other files hold real numbers, whose decimal mark is never in doubt.
    separator: str | None = None
    # A SAS format whose labels no catalogue gave.
    unread_format: str | None = None

    def texts(self) -> list[str]:
        """By code. In a column of very many, a text may have several codes."""
        return self.packed.decode().split(_JOINT)

    def missing(self, own_marks: Iterable[str] = ()) -> Array:
        """`own_marks` are the values or value labels that the spec declares missing."""
        texts = self.texts()
        missing = np.array([text in _MISSING for text in texts], dtype=bool)
        if own := {canonical(mark).casefold() for mark in own_marks}:
            own |= {code.casefold() for code, label in self.labels.items() if label.casefold() in own}
            missing |= [canonical(text).casefold() in own for text in texts]
        return missing[self.codes]

    def categories(self, rows: Indices) -> tuple[list[str], Indices]:
        """The values that occur in these rows, in natural order, and each row's index among them."""
        used, inverse = np.unique(self.codes[rows], return_inverse=True)
        texts = self.texts()
        texts = [canonical(texts[code]) for code in used.tolist()]
        ordered = sorted(set(texts), key=lambda text: (len(text), text) if text.isdigit() else (10**6, text))
        places = {text: place for place, text in enumerate(ordered)}
        return ordered, np.array([places[text] for text in texts], dtype=np.intp)[inverse]

    def numbers(self) -> Array:
        """NaN for a missing value, and for text that is not a number or could be read two ways."""
        texts = ["nan" if text in _MISSING else text for text in self.texts()]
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
