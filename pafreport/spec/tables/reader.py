"""The one reader of every table that a spec names."""

import gc
import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from pafreport.findings import Location
from pafreport.spec.files import Files
from pafreport.spec.numbers import InvalidValueError
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.tables import limits
from pafreport.spec.tables.cells import TableError
from pafreport.spec.tables.headers import ColumnNames
from pafreport.spec.tables.inline import read_inline
from pafreport.spec.tables.layout import read_file
from pafreport.spec.tables.model import TableSpec
from pafreport.spec.tables.stored import restore
from pafreport.spec.tables.table import Column, Table
from pafreport.spec.tables.values import read_values


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes millions of objects and no cycles, so looking for cycles only costs time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


class TableReader:
    """Reads tables and remembers them. Given `stored`, it takes file tables from there and never from the disk."""

    def __init__(self, problems: Problems, files: Files, stored: Mapping[str, Any] | None = None) -> None:
        self.problems = problems
        self.files = files
        self.stored = stored
        self.tables: dict[str, Table] = {}

    def read(self, path: SpecPath, source: TableSpec, columns: Sequence[Column], most_rows: int) -> Table | None:
        """The table, or None after adding its errors to the problems."""
        key, table = ".".join(map(str, path)), None
        try:
            if source.rows is not None and source.file is None and source.sheet is None:
                table = self._inline(path, source.rows, columns, most_rows)
            elif source.file is None or source.rows is not None:
                self.problems.add("table-unreadable", path, "table.one-source")
            elif self.stored is not None:
                stored = self.stored.get(key) if isinstance(self.stored, Mapping) else None
                table = restore(stored, source.file, columns, most_rows)
            else:
                with _collector_paused():
                    table = self._file(source.file, source.sheet, columns, most_rows)
        except InvalidValueError as error:
            rule = "limit-exceeded" if error.message.key == "limit.exceeded" else "table-unreadable"
            self.problems.report(rule, path, error.message)
        except TableError as error:
            place = Location(source.file, error.line, None, error.excerpt) if source.file else path
            self.problems.report(error.rule, place, error.message)
        if table is not None:
            self.tables[key] = table
        return table

    def _inline(
        self, path: SpecPath, rows: Sequence[Mapping[str, str | None]], columns: Sequence[Column], most_rows: int
    ) -> Table | None:
        if not self.problems.within(len(rows), most_rows, path, "table.limit.rows"):
            return None
        raw = read_inline(self.problems, path, rows, ColumnNames(columns))
        return read_values(raw, self.problems) if raw else None

    def _file(self, name: str, sheet: str | None, columns: Sequence[Column], most_rows: int) -> Table | None:
        data = self.files.read(name, limits.FILE_BYTES)
        sha256 = hashlib.sha256(data).hexdigest()
        raw, sheet = read_file(name, data, sheet, ColumnNames(columns), most_rows)
        del data
        table = read_values(raw, self.problems)
        if table is not None:
            table.sha256, table.sheet = sha256, sheet
        return table
