"""A table that may give its figures in one of several sets of columns."""

from collections.abc import Callable, Sequence

from pafreport.findings import Finding
from pafreport.spec.source import SpecPath
from pafreport.spec.tables.model import TableSpec
from pafreport.spec.tables.reader import TableReader
from pafreport.spec.tables.table import Column, Table

# How a table with other columns than those asked for is refused: in a file, in the spec, or in a report.
OTHER_COLUMNS = ("table-column", "unknown-key", "table-unreadable")


def read_either(
    reader: TableReader, path: SpecPath, source: TableSpec, layouts: Sequence[Sequence[Column]], most_rows: int
) -> Table | None:
    """The table by the first layout whose columns it has. Where none fits, the errors are those of the nearest."""
    table, misfits = _first_that_fits(reader, path, source, layouts, most_rows)
    if misfits:
        nearest = min(misfits, key=len)
        reader.problems.findings += nearest
    return table


def _first_that_fits(
    reader: TableReader, path: SpecPath, source: TableSpec, layouts: Sequence[Sequence[Column]], most_rows: int
) -> tuple[Table | None, list[list[Finding]]]:
    """The table, or if no layout fits, the errors of each. Those are taken off the reader's list."""
    findings = reader.problems.findings
    before = len(findings)
    misfits: list[list[Finding]] = []
    for columns in layouts:
        table = reader.read(path, source, columns, most_rows)
        if not any(finding.rule in OTHER_COLUMNS for finding in findings[before:]):
            return table, []
        misfits.append(findings[before:])
        del findings[before:]
    return None, misfits


def read_extended(
    reader: TableReader,
    path: SpecPath,
    source: TableSpec,
    read_usual: Callable[[], Table | None],
    extended: Sequence[Sequence[Column]],
    most_rows: int,
    signs: Sequence[str] = (),
) -> Table | None:
    """The table by its usual columns, unless that fails or finds one of the `signs`, and an extended layout fits.

    A column that only an extended layout knows is thus passed over in a table that is complete without it.
    """
    findings = reader.problems.findings
    before = len(findings)
    table = read_usual()
    if table is not None and table.columns.keys().isdisjoint(signs):
        return table
    usual = findings[before:]
    del findings[before:]
    table, misfits = _first_that_fits(reader, path, source, extended, most_rows)
    if not misfits:
        return table
    if usual:
        misfits.insert(0, usual)
    has_usual_columns = bool(usual) and not any(finding.rule in OTHER_COLUMNS for finding in usual)
    nearest = min(misfits, key=len)
    findings += usual if has_usual_columns else nearest
    return None
