"""The named columns of a records file, in any supported format."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from itertools import islice
from pathlib import PurePath
from typing import Any

import numpy as np

from pafreport.findings import SetupError
from pafreport.messages import Message
from pafreport.spec.records import limits
from pafreport.spec.records.columns import Factorizer, RawColumn, canonical
from pafreport.spec.tables import delimited, workbook
from pafreport.spec.tables.cells import NUMBER_CELL, TableError, check_limit
from pafreport.spec.tables.delimited import Row
from pafreport.spec.tables.headers import ColumnNames, find_header_row, name_key
from pafreport.spec.tables.table import Column
from pafreport.spec.text import closest
from pafreport.stats import Indices

_STATISTICAL = {
    ".dta": "read_dta",
    ".sav": "read_sav",
    ".zsav": "read_sav",
    ".sas7bdat": "read_sas7bdat",
    ".xpt": "read_xport",
}
_BATCH = 20_000


@dataclass(frozen=True)
class RawRecords:
    columns: dict[str, RawColumn]
    # Each record's line in a text file or sheet, or else its number.
    lines: Indices
    # A text file that is not Unicode, so that its accented labels rest on a guess.
    legacy: bool = False


def read_columns(file: str, data: bytes, sheet: str | None, wanted: Sequence[str]) -> RawRecords:
    """Raises `TableError`."""
    suffix, names = PurePath(file).suffix.lower(), ColumnNames([Column(name) for name in wanted])
    if workbook.is_workbook(data):
        chosen = workbook.choose_sheet(workbook.read_sheets(data, sheet), names)
        index = find_header_row((cells for _, cells in chosen.first_rows()), names)[0]
        return _from_rows(islice(chosen.rows(), index, None), wanted, None)
    if sheet is not None:
        raise TableError("table-unreadable", Message("table.sheet-of-text", sheet=sheet))
    if data.startswith(b"PAR1") or suffix in _STATISTICAL:
        return _from_binary(data, _STATISTICAL.get(suffix), wanted)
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


def _places(header: Sequence[str], wanted: Sequence[str], line: int | None) -> list[int]:
    places = []
    for name in wanted:
        found = [i for i, cell in enumerate(header) if cell.strip() == name]
        found = found or [i for i, cell in enumerate(header) if name_key(cell) == name_key(name)]
        if len(found) > 1:
            raise TableError("table-column", Message("records.column-twice", name=name), line)
        if not found:
            near = closest(name, header)
            hint = Message("hint.did-you-mean", name=near) if near else Message("records.check-header")
            raise TableError("table-column", Message("records.no-column", name=name, hint=hint), line)
        places += found
    return places


def _check_size(rows: int, columns: int) -> None:
    check_limit(rows, limits.ROWS, "table.limit.rows")
    check_limit(rows * columns, limits.VALUES, "table.limit.cells")


def _from_rows(rows: Iterator[Row], wanted: Sequence[str], separator: str | None) -> RawRecords:
    line, header = next(rows)
    places = _places([cell.removeprefix(NUMBER_CELL) for cell in header], wanted, line)
    factorizers, lines = [Factorizer() for _ in wanted], []
    filled = ((line, cells) for line, cells in rows if any(cells))
    width, count = None, 0
    while batch := list(islice(filled, _BATCH)):
        # R's write.table puts row names in a first column that has no heading.
        width = width or len(header) + (
            separator is not None and all(len(c) == len(header) + 1 and c[-1] for _, c in batch)
        )
        table = [cells if len(cells) == width else _fitted(cells, width, line, separator) for line, cells in batch]
        for factorizer, place in zip(factorizers, places, strict=True):
            at = place + width - len(header)
            factorizer.add(cells[at] for cells in table)
        lines.append(np.fromiter((line for line, _ in batch), np.intp))
        _check_size(count := count + len(batch), len(wanted))
    if not count:
        raise TableError("table-layout", Message("table.no-rows"), line)
    columns = {
        name: factorizer.column(separator=separator) for name, factorizer in zip(wanted, factorizers, strict=True)
    }
    return RawRecords(columns, np.concatenate(lines))


def _fitted(cells: list[str], width: int, line: int, separator: str | None) -> list[str]:
    """A sheet's rows end at their last filled cell. In a text file a row of another length is damaged."""
    if separator is not None and (len(cells) < width or any(cells[width:])):
        key = "table.row-short" if len(cells) < width else "table.row-long"
        raise TableError("table-layout", Message(key, found=len(cells), expected=width), line)
    return cells + [""] * (width - len(cells))


def _library(name: str) -> Any:
    try:
        return import_module(name)
    except ImportError as error:
        raise SetupError(Message("records.no-extra")) from error


def _from_binary(data: bytes, reader: str | None, wanted: Sequence[str]) -> RawRecords:
    library = _library("pyreadstat" if reader else "polars")
    try:
        found = list(
            _statistical(getattr(library, reader), data, wanted) if reader else _parquet(library, data, wanted)
        )
    except (TableError, KeyboardInterrupt):
        raise
    # Both libraries raise many kinds of error on a damaged file, and polars' panic is not even an Exception.
    except BaseException as error:
        raise TableError("table-unreadable", Message("records.damaged")) from error
    if not len(found[0].codes):
        raise TableError("table-layout", Message("table.no-rows"))
    return RawRecords(dict(zip(wanted, found, strict=True)), np.arange(1, len(found[0].codes) + 1))


def _column(values: Iterable[Any], labels: dict[Any, str]) -> RawColumn:
    factorizer = Factorizer()
    factorizer.add("" if value is None else str(value) for value in values)
    return factorizer.column({canonical(str(code)): label for code, label in labels.items()})


def _statistical(read: Any, data: bytes, wanted: Sequence[str]) -> Iterator[RawColumn]:
    about = read(io.BytesIO(data), metadataonly=True, output_format="dict")[1]
    names = [about.column_names[place] for place in _places(about.column_names, wanted, None)]
    most = min(limits.ROWS, limits.VALUES // len(names))
    values = read(io.BytesIO(data), usecols=names, row_limit=most + 1, output_format="dict")[0]
    _check_size(len(values[names[0]]), len(names))
    return (_column(values[name], about.variable_value_labels.get(name, {})) for name in names)


def _parquet(polars: Any, data: bytes, wanted: Sequence[str]) -> Iterator[RawColumn]:
    scan = polars.scan_parquet(io.BytesIO(data))
    header = scan.collect_schema().names()
    _check_size(scan.select(polars.len()).collect().item(), len(wanted))
    # By position, because polars would read a name such as ^a.*$ as a pattern.
    for place in _places(header, wanted, None):
        yield _column(scan.select(polars.nth(place)).collect().to_series().to_list(), {})
