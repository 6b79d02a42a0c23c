"""The named columns of a records file, in any supported format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import PurePath

import numpy as np

from pafreport.messages import Message
from pafreport.spec.records.binary import STATISTICAL, read_binary
from pafreport.spec.records.columns import Factorizer, RawColumn
from pafreport.spec.records.layout import check_size, find_places
from pafreport.spec.tables import delimited, workbook
from pafreport.spec.tables.cells import NUMBER_CELL, TableError
from pafreport.spec.tables.delimited import Row
from pafreport.spec.tables.headers import ColumnNames, find_header_row
from pafreport.spec.tables.table import Column
from pafreport.stats import Indices

_BATCH_CELLS = 100_000


@dataclass(frozen=True)
class RawRecords:
    columns: dict[str, RawColumn]
    # Each record's line in a text file or sheet, or else its number.
    lines: Indices
    # A text file that is not Unicode, so that its accented labels rest on a guess.
    legacy: bool = False


def read_columns(file: str, data: bytes, sheet: str | None, wanted: Sequence[str], catalog: bytes | None) -> RawRecords:
    """Raises `TableError`."""
    suffix, names = PurePath(file).suffix.lower(), ColumnNames([Column(name) for name in wanted])
    if workbook.is_workbook(data):
        chosen = workbook.choose_sheet(workbook.read_sheets(data, sheet), names)
        index = find_header_row((cells for _, cells in chosen.first_rows()), names)[0]
        return _from_rows(islice(chosen.rows(), index, None), wanted, None)
    if sheet is not None:
        raise TableError("table-unreadable", Message("table.sheet-of-text", sheet=sheet))
    if data.startswith(b"PAR1") or suffix in STATISTICAL:
        columns = read_binary(data, suffix, wanted, catalog)
        return RawRecords(dict(zip(wanted, columns, strict=True)), np.arange(1, len(columns[0].codes) + 1))
    declared, text = delimited.split_declaration(delimited.decode_table(data))
    separator = declared or delimited.detect_separator(text, names)
    if not (first := delimited.first_rows(text, separator)):
        raise TableError("table-layout", Message("table.no-rows"))
    index, found = find_header_row((cells for _, cells in first), names)
    if not found:
        # Without a header the first row is a person, whose values must not be offered as column names.
        raise TableError("table-column", Message("records.no-header", names=wanted), 1)
    records = _from_rows(delimited.rows_from(text, separator, first[index][0]), wanted, separator)
    return replace(records, legacy=not delimited.is_unicode(data))


def _from_rows(rows: Iterator[Row], wanted: Sequence[str], separator: str | None) -> RawRecords:
    line, header = next(rows)
    places = find_places([cell.removeprefix(NUMBER_CELL) for cell in header], wanted, line)
    factorizers, lines = [Factorizer() for _ in wanted], []
    width, count = None, 0
    for batch in _batches(rows, len(header)):
        # R's write.table puts row names in a first column that has no heading.
        width = width or len(header) + (
            separator is not None and all(len(c) == len(header) + 1 and c[-1] for _, c in batch)
        )
        table = [cells if len(cells) == width else _fitted(cells, width, line, separator) for line, cells in batch]
        for factorizer, place in zip(factorizers, places, strict=True):
            at = place + width - len(header)
            factorizer.add(cells[at] for cells in table)
        lines.append(np.fromiter((line for line, _ in batch), np.intp))
        check_size(count := count + len(batch), len(wanted))
    if not count:
        raise TableError("table-layout", Message("table.no-rows"), line)
    columns = {
        name: factorizer.column(separator=separator) for name, factorizer in zip(wanted, factorizers, strict=True)
    }
    return RawRecords(columns, np.concatenate(lines))


def _batches(rows: Iterator[Row], width: int) -> Iterator[list[Row]]:
    """The rows that are not blank, in lists of a bounded number of cells."""
    batch, size = [], 0
    for row in rows:
        if any(row[1]):
            batch.append(row)
            if (size := size + width + len(row[1])) > 2 * _BATCH_CELLS:
                yield batch
                batch, size = [], 0
    if batch:
        yield batch


def _fitted(cells: list[str], width: int, line: int, separator: str | None) -> list[str]:
    """A sheet's rows end at their last filled cell. In a text file a row of another length is damaged."""
    if separator is not None and (len(cells) < width or any(cells[width:])):
        key = "table.row-short" if len(cells) < width else "table.row-long"
        raise TableError("table-layout", Message(key, found=len(cells), expected=width), line)
    return cells + [""] * (width - len(cells))
