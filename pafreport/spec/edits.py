"""The same study with some inputs changed or left out, read again by the same readers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar, cast

from pydantic import BaseModel

from pafreport.spec.families import read_data
from pafreport.spec.model import Spec
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.study import Reading, Study
from pafreport.spec.tables.model import TableSpec
from pafreport.spec.tables.reader import TableReader
from pafreport.spec.tables.table import Column, Table

# Place → its new value, or None to take it out. A place is keys down from the spec, or a table's name, column and row.
Edits = Mapping[SpecPath, object]
# In place of a column's name.
WHOLE_ROW = "*"

Node = TypeVar("Node")


def edited(study: Study, edits: Edits) -> Study:
    """Raises `SpecError` if the new inputs do not make a study."""
    by_top = _by_first_key(edits)
    tables = {name: _edited_table(table, by_top.get(name, {})) for name, table in study.tables.items()}
    spec = _edited_node(study.spec, {path: value for path, value in edits.items() if path[0] not in tables})
    problems = Problems(study.source)
    for name in (name for name, table in tables.items() if not len(table)):
        problems.add("incomplete-data", tuple(name.split(".")), "value.empty")
    problems.raise_any()
    return read_again(study, spec, tables)


def read_again(study: Study, spec: Spec, tables: Mapping[str, Table]) -> Study:
    """The study with another spec and other tables. Raises `SpecError` if they do not make one."""
    problems = Problems(study.source)
    reader = _KnownTables(problems, study.files)
    reader.tables.update(tables)
    data = read_data(Reading(spec, problems, study.files, reader))
    problems.raise_any()
    return replace(study, spec=spec, tables=reader.tables, data=data)


class _KnownTables(TableReader):
    def read(self, path: SpecPath, source: TableSpec, columns: Sequence[Column], most_rows: int) -> Table | None:
        return self.tables[".".join(map(str, path))]


def _by_first_key(edits: Edits) -> dict[str | int, dict[SpecPath, object]]:
    grouped: dict[str | int, dict[SpecPath, object]] = {}
    for path, value in edits.items():
        grouped.setdefault(path[0], {})[path[1:]] = value
    return grouped


def _edited_node(node: Node, edits: Edits) -> Node:
    """A copy of a section, mapping or list. A key that is taken out counts as never written."""
    if () in edits:
        return cast(Node, edits[()])
    # A section, like a mapping, gives its keys and values to `dict`.
    pairs = enumerate(node) if isinstance(node, list) else node
    children = dict(cast(Iterable[tuple[str | int, object]], pairs))
    changed = {key: _edited_node(children.get(key), below) for key, below in _by_first_key(edits).items()}
    children |= changed
    removed = {key for key, child in changed.items() if child is None}
    if isinstance(node, BaseModel):
        known = {str(key): child for key, child in changed.items() if key in type(node).model_fields}
        copy = node.model_copy(update=known)
        copy.model_fields_set.difference_update(removed)
        return copy
    kept = {key: child for key, child in children.items() if key not in removed}
    return cast(Node, list(kept.values()) if isinstance(node, list) else kept)


def _edited_table(table: Table, edits: Edits) -> Table:
    """A value for a column that the table lacks adds that column."""
    if not edits:
        return table
    by_column = _by_first_key(edits)
    dropped = by_column.get(WHOLE_ROW, {})
    kept = [row for row in range(len(table)) if (row,) not in dropped]
    columns = {}
    filled = (str(name) for name, cells in by_column.items() if set(cells.values()) != {None})
    added = {name: [None] * len(table) for name in filled if name not in table.columns}
    for name, cells in {**table.columns, **added}.items():
        changed = by_column.get(name, {})
        columns[name] = [changed.get((row,), cells[row]) for row in kept]
    return replace(table, columns=columns, lines=[table.lines[row] for row in kept])
