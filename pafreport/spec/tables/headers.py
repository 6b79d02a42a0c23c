"""Which row is the header, and which of its cells names which column."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pafreport.messages import Message
from pafreport.spec.tables import limits
from pafreport.spec.tables.cells import TableError, quote, tidy, without_footnote_mark
from pafreport.spec.tables.table import Column

_PERCENT = re.compile(r"[ ,_]*[(\[]?(?:in |en |em )?(?:%|(?<![a-z])(?:per ?cent|percentage|pct))[)\]]?$|^% ?", re.I)
# Only additions that cannot change a cell's meaning: not "(thousands)", nor "(90% CI)".
_HARMLESS = re.compile(r" ?[(\[](?:n|95 ?% ?(?:CI|IC|UI)|(?:CI|IC) ?95 ?%?)[)\]]$|:$|^# ?", re.I)
_WORD_BREAK = re.compile(r"[\s_.\-–(),/\[\]]+")
_LONGEST_NAME = 200
_NAMES_KEPT = 2_000
_ALIKE = 0.8


@dataclass(frozen=True)
class Header:
    cells: list[str]
    positions: dict[Column, int]
    percent: frozenset[Column]


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))


def _words(name: str) -> list[str]:
    return [word for word in _WORD_BREAK.split(without_accents(tidy(name[:_LONGEST_NAME])).casefold()) if word]


def name_key(name: str) -> str:
    """A column name without its case, accents, spaces and joining marks."""
    return _short_name_key(name[:_LONGEST_NAME])


# The search for the header asks about the same cells under each separator.
@lru_cache(_NAMES_KEPT)
def _short_name_key(name: str) -> str:
    return "".join(_words(name))


class ColumnNames:
    """Recognises the wanted columns by their names and aliases."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self.by_key = {name_key(alias): column for column in columns for alias in column.aliases}
        self.by_key |= {name_key(column.name): column for column in columns}
        # The search for the header meets the same few cells in row after row.
        self._matched: dict[str, Column | None] = {}

    def match(self, cell: str) -> tuple[Column | None, bool]:
        """The column that a header cell names, and whether it says that its numbers are per cent."""
        if column := self.by_key.get(name_key(cell)):
            return column, False
        text = _HARMLESS.sub("", without_footnote_mark(tidy(cell[:_LONGEST_NAME])))
        if column := self.by_key.get(name_key(text)):
            return column, False
        column = self.by_key.get(name_key(_PERCENT.sub("", text)))
        return (column, True) if column and column.kind in ("share", "real") else (None, False)

    def found_in(self, row: Sequence[str]) -> set[Column]:
        cells = set(row[: limits.COLUMNS]) - {""}
        self._matched |= {cell: self.match(cell)[0] for cell in cells if cell not in self._matched}
        return {column for cell in cells if (column := self._matched[cell])}

    def header(self, cells: list[str], line: int) -> Header:
        """Where the wanted columns stand. A spec that reshapes its table chooses them only now, by its own keys."""
        return read_header(cells, self, line)


def find_header_row(rows: Iterable[Sequence[str]], names: ColumnNames) -> tuple[int, set[Column]]:
    """The index of the first row that names the most columns, and those columns."""
    best: tuple[int, set[Column]] = 0, set()
    for index, row in enumerate(rows):
        if len(found := names.found_in(row)) > len(best[1]):
            best = index, found
        if len(found) == len(names.columns):
            break
    return best


def read_header(cells: list[str], names: ColumnNames, line: int) -> Header:
    positions: dict[Column, int] = {}
    percent = set()
    others = []

    def refuse(key: str, **params: object) -> TableError:
        return TableError("table-column", Message(key, **params), line, cells)

    named = names.found_in(cells)
    for position, cell in enumerate(cells):
        column, is_percent = names.match(cell)
        # Only the first empty cell can head a matrix's row names, and only if nothing else does.
        if column is None or (not cell and (column in named or column in positions)):
            others.append(cell)
        elif column in positions:
            raise refuse(
                "table.column-twice", name=column.name, first=quote(cells[positions[column]]), second=quote(cell)
            )
        else:
            positions[column] = position
            percent |= {column} if is_percent else set()
    absent = [column for column in names.columns if column not in positions]
    for column in sorted(absent, key=lambda column: not column.required):
        if near := next((cell for cell in others if _resembles(cell, column)), None):
            raise refuse("table.column-misspelt", name=column.name, typed=quote(near))
        if column.required:
            missing = [column.name for column in absent if column.required]
            raise refuse("table.column-missing", names=missing, count=len(missing))
    return Header(
        cells, {column: positions[column] for column in names.columns if column in positions}, frozenset(percent)
    )


def _resembles(cell: str, column: Column) -> bool:
    """A slip of the keys, or the name with more words after it, as in `Age group` or `Population (thousands)`."""
    words, typed = _words(cell), name_key(cell)
    for name in (column.name, *column.aliases):
        key, start = name_key(name), _words(name)
        if sorted(typed) == sorted(key) or (len(key) > 1 and words[: len(start)] == start):
            return True
        if difflib.SequenceMatcher(None, typed, key).ratio() >= _ALIKE:
            return True
    return False
