"""Rows written in the spec itself."""

from collections.abc import Mapping, Sequence

from pafreport.findings import Location
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.tables.cells import RawTable
from pafreport.spec.tables.headers import ColumnNames, name_key
from pafreport.spec.tables.table import Column
from pafreport.spec.text import suggestion


def read_inline(
    problems: Problems, path: SpecPath, rows: Sequence[Mapping[str, str | None]], names: ColumnNames
) -> RawTable | None:
    source, errors = problems.source, len(problems)
    if source.locate((*path, "rows", 0)) != source.locate((*path, "rows", len(rows))):
        path = (*path, "rows")
    known: dict[str, Column | None] = {}
    cells: dict[Column, list[str]] = {}
    for index, row in enumerate(rows):
        given = set()
        for key, value in row.items():
            if key not in known:
                known[key] = names.by_key.get(name_key(key))
                if known[key] is None:
                    hint = suggestion(key, [column.name for column in names.columns])
                    place = source.locate((*path, index, key), key=True)
                    problems.add("unknown-key", place, "value.unknown-key", key=key, hint=hint)
            if (column := known[key]) is None:
                continue
            if column in given:
                problems.add("repeated-key", (*path, index, key), "value.key-twice", key=column.name)
            given.add(column)
            if column not in cells:
                cells[column] = [""] * len(rows)
            cells[column][index] = value or ""
    if not rows:
        problems.add("table-layout", path, "table.no-rows")
    elif len(problems) == errors and (missing := [c.name for c in names.columns if c.required and c not in cells]):
        problems.add("table-column", (*path, 0), "table.key-missing", names=missing)
    if len(problems) > errors:
        return None

    def locate(index: int, name: str | None) -> Location:
        typed = [key for key in rows[index] if (column := known[key]) and column.name == name]
        return source.locate((*path, index, *typed))

    ordered = {column: cells[column] for column in names.columns if column in cells}
    return RawTable(source.name, ordered, range(len(rows)), locate_inline=locate)
