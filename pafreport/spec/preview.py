"""One table of a spec as it is understood, whatever is still wrong with the rest."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from pydantic import ValidationError

from pafreport.findings import Finding, SpecError
from pafreport.spec.correlations import with_communalities
from pafreport.spec.families import read_as_typed
from pafreport.spec.files import Files
from pafreport.spec.model import Spec
from pafreport.spec.pasted import PASTED_TABLES, has_table, read_pasted
from pafreport.spec.records.plan import used_columns
from pafreport.spec.records.sources import load_records
from pafreport.spec.records_model import RecordsFile
from pafreport.spec.reshape.account import Step
from pafreport.spec.source import Problems, Source, SpecPath
from pafreport.spec.study import Reading
from pafreport.spec.tables.model import TableSpec
from pafreport.spec.tables.reader import TableReader
from pafreport.spec.tables.table import Column, Table, cell_text
from pafreport.spec.text import fold
from pafreport.spec.validation import report_errors

TABLES = (
    *PASTED_TABLES,
    "counts",
    "burden.ratios",
    "burden.prevalence",
    "burden.cases",
    "standardization.table",
    "records",
    "correlations",
)
# What a table's columns depend on, outside its own section.
_CONTEXT = ("exposures", "adjust_for", "by")
_RECORDS_KEYS = {"stack", "outcome", *(info.alias or key for key, info in RecordsFile.model_fields.items())}
_STAND_IN = "-"


@dataclass
class Preview:
    """The cells of a table after every key, and how they came about."""

    columns: dict[str, list[str]]
    # Each row's line, after its file's name if there are several files.
    places: list[str]
    steps: list[Step]
    findings: list[Finding] = field(default_factory=list)


def tables_in(source: Source) -> list[str]:
    """The keys of the tables that a spec has."""
    found = []
    for key in TABLES:
        if key in PASTED_TABLES and not has_table(source, key):
            continue
        section, _, name = key.partition(".")
        child = source.root.child(section)
        if child and name:
            child = child[1].child(name)
        if child and child[1].value is not None:
            found.append(key)
    return found


def preview(problems: Problems, files: Files, key: str) -> Preview:
    """Raises `SpecError` with the errors of this table alone."""
    if key in PASTED_TABLES:
        return _of_table(read_pasted(TableReader(problems, files), key))
    if key == "records":
        return _of_records(_stand_in(problems, (key,)), problems, files)
    return _of_table(table_alone(problems, files, key))


def table_alone(problems: Problems, files: Files, key: str) -> Table:
    """Reads one table, with the columns that its family asks for."""
    spec = _stand_in(problems, tuple(key.split(".")))
    reader = _OneTable(problems, files, key)
    others = Problems(problems.source)
    with suppress(SpecError):
        read = with_communalities if key == "correlations" else read_as_typed
        read(Reading(spec, others, files, reader))
    if key in reader.tables:
        return reader.tables[key]
    # If the table was never asked for, the names of its columns are themselves at fault.
    raise (problems if len(problems) else others).error()


class _OneTable(TableReader):
    """Reads one of the tables that a family asks for, and keeps its errors apart from the family's."""

    def __init__(self, problems: Problems, files: Files, key: str) -> None:
        super().__init__(problems, files)
        self.key = key

    def read(self, path: SpecPath, source: TableSpec, columns: Sequence[Column], most_rows: int) -> Table | None:
        return super().read(path, source, columns, most_rows) if ".".join(map(str, path)) == self.key else None


def _stand_in(problems: Problems, path: tuple[str, ...]) -> Spec:
    """A valid spec with this table, and with as much of what it depends on as is sound."""
    typed = _folded(problems.source.root.plain())
    document: dict[str, Any] = {"pafreport": "1", "title": _STAND_IN, "design": "cohort", "outcome": _STAND_IN}
    document |= {key: typed[key] for key in (*_CONTEXT, path[0]) if key in typed}
    if path[0] == "standardization":
        document = {key: value for key, value in document.items() if key not in _CONTEXT}
    if isinstance(document.get("exposures"), dict):
        document["exposures"] = {name: _folded(keys) for name, keys in document["exposures"].items()}
    if len(path) > 1 or (path == ("records",) and isinstance(document["records"], dict)):
        siblings = [key.partition(".")[2] for key in TABLES if key.startswith(f"{path[0]}.")]
        document[path[0]] = _folded(document[path[0]]) | {name: _STAND_IN for name in siblings if name != path[-1]}
    while True:
        try:
            return Spec.model_validate(document)
        except ValidationError as failure:
            errors = failure.errors(include_url=False)
        own = [error for error in errors if _is_own(error["loc"], path)]
        if own or not _remove(document, errors[0]["loc"]):
            report_errors(own or errors, problems)
            raise problems.error()


def _folded(section: Any) -> dict[str, Any]:
    return {fold(key): value for key, value in section.items()} if isinstance(section, dict) else {}


def _is_own(place: SpecPath, path: tuple[str, ...]) -> bool:
    if path == ("records",) and len(place) > 1:
        return place[0] == "records" and place[1] in _RECORDS_KEYS
    return place[: len(path)] == path


def _remove(document: dict[str, Any], place: SpecPath) -> bool:
    """Takes out the deepest key on the way to a fault. An exposure keeps its name."""
    holder = None
    node: Any = document
    for key in place:
        if not isinstance(node, dict) or key not in node:
            break
        holder = node, key
        node = node[key]
    if holder is None or (len(place) > 1 and holder[0] is document and place[0] not in _CONTEXT):
        return False
    section, key = holder
    if section is document.get("exposures") and section[key]:
        section[key] = {}
    else:
        del section[key]
    return True


def _of_table(table: Table) -> Preview:
    columns = {name: [cell_text(cell) or "" for cell in cells] for name, cells in table.columns.items()}
    if table.locate_inline:
        places = [str(table.locate(row).line) for row in range(len(table))]
    elif table.stacked:
        places = [
            f"{table.stacked[part].name}:{line}" for part, line in zip(table.part_of_row, table.lines, strict=True)
        ]
    else:
        places = list(map(str, table.lines))
    findings = [Finding("doubtful-reshaping", "warning", *doubt) for doubt in table.doubts]
    findings += [Finding("table-note", "note", *note) for note in table.notes]
    return Preview(columns, places, table.steps, findings)


def _of_records(spec: Spec, problems: Problems, files: Files) -> Preview:
    assert spec.records is not None
    loaded = load_records(spec.records, used_columns(spec, spec.records), files, problems)
    if loaded is None:
        raise problems.error()
    raw = loaded.raw
    rows = np.flatnonzero(raw.in_study)
    columns = {}
    for name, column in raw.columns.items():
        texts = column.labelled_texts()
        columns[name] = [texts[code] for code in column.codes[rows].tolist()]
    places = list(map(str, raw.lines[rows].tolist()))
    if len(raw.files) > 1:
        places = [f"{at.file}:{at.line}" for at in map(raw.locate, rows.tolist())]
    locate = problems.source.locate
    findings = [Finding(doubt.rule, "warning", doubt.message, locate(doubt.where)) for doubt in loaded.doubts]
    return Preview(columns, places, loaded.steps, findings)
