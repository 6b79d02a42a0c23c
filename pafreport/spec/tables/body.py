"""Sorting the rows under a header into data, footnotes and repeated headers."""

import re
from array import array
from collections.abc import Iterable
from itertools import chain

from pafreport.findings import Location
from pafreport.messages import Message
from pafreport.spec.tables import limits
from pafreport.spec.tables.cells import NUMBER_CELL, RawTable, TableError, check_limit, quote, tidy
from pafreport.spec.tables.delimited import Row
from pafreport.spec.tables.headers import Header, name_key

_REMARK = re.compile(
    r"[#*†‡§¶©¹²³ᵃᵇᶜ]|//|[(\[]?[a-z1-9][)\]] "
    r"|(?:data )?(?:sources?|(?:foot)?notes?|notas?|fuentes?|fontes?|abbreviations?|n\.?b)\b ?[:.]",
    re.IGNORECASE,
)
_NUMBER_START = frozenset("0123456789" + NUMBER_CELL)
_NUMERIC = re.compile(r"[-+0-9.,% ]*[0-9][-+0-9.,% ]*")
_BATCH = 500


class Body:
    """Collects the wanted cells of the data rows, and notes every other row."""

    def __init__(self, name: str, header: Header, separator: str | None, most_rows: int) -> None:
        self.header = header
        self.separator = separator
        self.most_rows = most_rows
        self.lines = array("l")
        self.table = RawTable(name, {column: [] for column in header.positions}, self.lines)
        self.table.separator, self.table.percent_headers = separator, header.percent
        self.header_keys = [name_key(header.cells[position]) for position in header.positions.values()]
        self.named = max(position for position, cell in enumerate(header.cells) if tidy(cell)) + 1
        self.numeric = [position for column, position in header.positions.items() if column.kind != "text"]
        self.width: int | None = None
        self.pending: list[list[str]] = []
        # One object for each distinct text keeps a million rows small.
        self.texts: dict[str, str] = {}
        self.skipped: dict[str, list[tuple[int, str]]] = {"footnotes": [], "headers": []}
        # Lone cells, which are footnotes if no data follow.
        self.doubtful: list[Row] = []
        self.last_blank = 0
        self.unnamed_filled = False

    def read(self, rows: Iterable[Row]) -> RawTable:
        filled_first = sorted(self.header.positions, key=lambda column: (column.kind == "text", column.blank))
        probe, header = self.header.positions[filled_first[0]], self.header.cells
        lines, pending, doubtful = self.lines, self.pending, self.doubtful
        for line, cells in rows:
            plainly_data = len(cells) == self.width and cells[probe][:1] in _NUMBER_START and cells != header
            if (plainly_data and not doubtful) or self._is_data(line, cells):
                lines.append(line)
                pending.append(cells)
                if len(pending) == _BATCH:
                    self._keep_pending()
        self._keep_pending()
        self._settle_footnotes()
        self._note_skipped()
        return self.table

    def _is_data(self, line: int, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell and tidy(cell)]
        if not filled:
            self.last_blank = self.last_blank if self.doubtful else line
            return False
        if self._repeats_header(cells):
            self._skip("headers", line, filled[0])
        elif _REMARK.match(tidy(filled[0])) and not self._could_be_data(cells, filled):
            self._skip("footnotes", line, filled[0])
        elif self._is_prose(cells, filled):
            self.doubtful.append((line, cells))
            check_limit(len(self.doubtful), limits.HEADER_ROWS, "table.limit.skipped", line)
        elif self.doubtful:
            raise self._incomplete(*self.doubtful[0])
        else:
            self._check_width(line, cells)
            return True
        return False

    def _repeats_header(self, cells: list[str]) -> bool:
        pairs = zip(self.header.positions.values(), self.header_keys, strict=True)
        return all(position < len(cells) and name_key(cells[position]) == key for position, key in pairs)

    def _could_be_data(self, cells: list[str], filled: list[str]) -> bool:
        return len(filled) > 1 and len(cells) >= self.named and (not self.numeric or self._has_number(cells))

    def _has_number(self, cells: list[str]) -> bool:
        return any(tidy(cell)[:1].isdigit() or tidy(cell)[:1] == "." for cell in self._number_cells(cells))

    def _number_cells(self, cells: list[str]) -> list[str]:
        return [cells[position] for position in self.numeric if position < len(cells)]

    def _is_prose(self, cells: list[str], filled: list[str]) -> bool:
        if len(filled) == 1:
            return len(self.header.positions) > 1 and not _NUMERIC.fullmatch(tidy(filled[0])[:100])
        # A sentence that its own commas or spaces have split.
        apart = self.last_blank > (self.lines[-1] if self.lines else self.last_blank)
        return apart and len(cells) != self.width and not any(_NUMERIC.fullmatch(cell[:100]) for cell in filled)

    def _check_width(self, line: int, cells: list[str]) -> None:
        if self.width is None and len(cells) >= self.named and not any(map(tidy, cells[len(self.header.cells) :])):
            self.width = len(cells)
        # Even an empty extra cell is refused: a decimal comma would push an empty last cell out in the same way.
        if len(cells) != self.width:
            expected = self.width or len(self.header.cells)
            key = "table.row-long" if len(cells) > expected else "table.row-short"
            raise TableError("table-layout", Message(key, found=len(cells), expected=expected), line, cells)

    def _keep_pending(self) -> None:
        if not self.pending:
            return
        if len(self.lines) > self.most_rows:
            raise TableError(
                "limit-exceeded", Message("table.too-many-rows", limit=self.most_rows), self.lines[self.most_rows]
            )
        check_limit(len(self.lines) * len(self.table.cells), limits.CELLS, "table.limit.cells")
        by_position = list(zip(*self.pending, strict=True))
        for column, position in self.header.positions.items():
            self.table.cells[column].extend(map(self.texts.setdefault, by_position[position], by_position[position]))
        if any(chain.from_iterable(by_position[self.named :])):
            self._check_overflow()
        unnamed = (cells for cells, name in zip(by_position, self.header.cells, strict=False) if not name.strip())
        self.unnamed_filled = self.unnamed_filled or any(chain.from_iterable(unnamed))
        self.pending.clear()

    def _check_overflow(self) -> None:
        """Past the last named column, a cell may be the far half of a number that a comma has split."""
        for line, cells in zip(self.lines[-len(self.pending) :], self.pending, strict=True):
            beyond = cells[len(self.header.cells) if self.separator != "," else self.named :]
            if any(map(tidy, beyond)):
                message = Message("table.row-long", found=len(cells), expected=self.named)
                raise TableError("table-layout", message, line, cells)

    def _settle_footnotes(self) -> None:
        """A lone cell at the end is a footnote only if it cannot be the start of a row that was cut off."""
        if not self.doubtful:
            return
        labels = {tidy(text).casefold() for text in self.texts}
        apart = bool(self.lines) and self.last_blank > self.lines[-1]
        for line, cells in self.doubtful:
            text = next(filter(None, map(tidy, cells)))
            starts_label = any(label.startswith(text.casefold()) for label in labels)
            if starts_label or not (apart or text.count(" ") > 2 or ": " in text):
                raise self._incomplete(line, cells)
            self._skip("footnotes", line, text)

    def _incomplete(self, line: int, cells: list[str]) -> TableError:
        text = quote(next(filter(tidy, cells)))
        return TableError("table-layout", Message("table.lone-cell", text=text), line, cells)

    def _skip(self, kind: str, line: int, text: str) -> None:
        self.skipped[kind].append((line, quote(text)))
        check_limit(len(self.skipped[kind]), limits.SKIPPED_ROWS, "table.limit.skipped", line)

    def _note_skipped(self) -> None:
        for kind, rows in self.skipped.items():
            if rows:
                line, text = min(rows)
                message = Message(f"table.note.{kind}", count=len(rows), text=text)
                self.table.notes.append((message, Location(self.table.name, line)))
