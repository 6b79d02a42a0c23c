"""Columns of ratios that a table has and that nothing reads."""

from pafreport.spec.ratio_forms import named_measure
from pafreport.spec.tables.table import Table


def unused_ratios(table: Table) -> dict[str, bool]:
    """The columns that were passed over and are headed by a measure, as `aOR` is, with whether each says adjusted."""
    found = {}
    for note, _ in table.notes:
        names = note.params["names"] if note.key == "table.note.columns" else None
        for name in map(str, names if isinstance(names, list) else ()):
            if named := named_measure(name.partition("(")[0]):
                _, found[name] = named
    return found
