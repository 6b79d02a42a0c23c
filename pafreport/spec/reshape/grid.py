"""Rows on their way from the file's columns to ours."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from pafreport.findings import Location
from pafreport.messages import Message
from pafreport.spec.reshape.account import Step
from pafreport.spec.source import SpecPath
from pafreport.stats import Array, Indices

# No cell holds a NUL. Packed with it, a text takes a quarter of the memory of a `str` of its own.
JOINT = "\0"


class ReshapeError(Exception):
    """A key that does not fit the file. It is reported at the key, or at the row that it fails on."""

    def __init__(self, rule: str, place: SpecPath | Location, key: str, /, **params: object) -> None:
        self.rule = rule
        self.place = place
        self.message = Message(key, **params)
        super().__init__(key)


@dataclass
class Coded:
    """A column as each row's code and the texts that the codes stand for, so that each text is judged once."""

    codes: Indices
    packed: bytes
    # Code → value label, in Stata, SPSS and SAS files.
    labels: dict[str, str] = field(default_factory=dict)
    # Of a text file. Other files hold real numbers, whose decimal mark is never in doubt.
    separator: str | None = None
    # A SAS format whose labels no catalogue gave.
    unread_format: str | None = None
    # If the file's format makes dates of its numbers: the ordinal of day 0, and the units in a day.
    calendar: tuple[int, int] | None = None

    @classmethod
    def of(cls, cells: Sequence[str]) -> Self:
        """From each row's text."""
        code_of = {text: code for code, text in enumerate(dict.fromkeys(cells))}
        return cls(np.fromiter(map(code_of.__getitem__, cells), np.intp, len(cells)), pack(code_of))

    def texts(self) -> list[str]:
        """By code. A text may have several codes, and a code may have no rows."""
        return self.packed.decode().split(JOINT)

    def cells(self) -> list[str]:
        """Each row's text."""
        return list(map(self.texts().__getitem__, self.codes.tolist()))


def pack(texts: Collection[str]) -> bytes:
    """The form of `Coded.packed`."""
    return JOINT.join(texts).encode()


@dataclass(eq=False)
class Field:
    """A column at one stage. `recode` makes a new one, so that the file's own values stay known."""

    # The file's header, or the name that `set` or `unpivot` gave.
    header: str
    # Its place in the file, if its cells come straight from there.
    position: int | None = None
    # What it was before `recode`, and the layer of keys that recoded it.
    previous: "Field | None" = None
    layer: int = 0

    def before(self, layer: int) -> "Field":
        """As it was before that layer's keys. Layer 0 is a table's own keys, and layer 1 those of its stack."""
        return self.previous.before(layer) if self.previous and self.layer >= layer else self


@dataclass
class Grid:
    """The columns in use, and an account of what has been done to them."""

    columns: dict[Field, Coded]
    # Each row's line in its file.
    lines: Indices
    # What the reader would make of each of a column's texts.
    cleaned: Callable[[Field, Coded], list[str]]
    # Individual records: no message may quote a person's value, and rows that `where` leaves out stay, unselected.
    of_people: bool = False
    selected: Array | None = None
    # The column of `id`.
    person: Field | None = None
    steps: list[Step] = field(default_factory=list)
    # What may be a mistake, with the key that caused it.
    doubts: list[tuple[Message, SpecPath]] = field(default_factory=list)

    @property
    def rows(self) -> int:
        """How many rows are selected."""
        return len(self.lines) if self.selected is None else int(self.selected.sum())

    def select(self, wanted: Array) -> None:
        """Narrows the selection. A survey's other rows are still part of its design."""
        if not self.of_people:
            self.take(np.flatnonzero(wanted))
        elif self.selected is None:
            self.selected = wanted
        else:
            self.selected = self.selected & wanted

    def take(self, rows: Indices) -> None:
        """Keeps these rows, in this order."""
        self.columns = {name: replace(column, codes=column.codes[rows]) for name, column in self.columns.items()}
        self.lines = self.lines[rows]
        if self.selected is not None:
            self.selected = self.selected[rows]

    def count(self, marked: Array) -> int:
        """How many selected rows are marked."""
        return int(np.count_nonzero(marked if self.selected is None else marked & self.selected))

    def count_people(self, marked: Array) -> int:
        """How many people have such a row. None are known without `id`."""
        if self.person not in self.columns:
            return 0
        rows = marked if self.selected is None else marked & self.selected
        return len(np.unique(self.columns[self.person].codes[rows]))

    def record(self, key: str, people: int = 0, /, **params: object) -> None:
        """Adds to the account."""
        self.steps.append(Step(Message(f"reshape.step.{key}", **params), self.rows, people))
