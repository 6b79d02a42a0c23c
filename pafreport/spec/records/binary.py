"""Parquet, Stata, SPSS and SAS files."""

import io
import re
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import Any

from pafreport.findings import SetupError
from pafreport.messages import Message
from pafreport.spec.isolation import CrashError, run_isolated
from pafreport.spec.records import limits
from pafreport.spec.records.columns import Factorizer, RawColumn, canonical
from pafreport.spec.records.layout import check_size, find_places
from pafreport.spec.tables.cells import CONTROL, TableError

# The function of pyreadstat for each suffix.
STATISTICAL = {
    ".dta": "read_dta",
    ".sav": "read_sav",
    ".zsav": "read_sav",
    ".sas7bdat": "read_sas7bdat",
    ".xpt": "read_xport",
}
SAS = (".sas7bdat", ".xpt")
_BATCH = 50_000
# What is left of SAS's own numeric formats without their widths. They have no labels.
_PLAIN_FORMATS = ("", "BEST", "BESTD", "COMMA", "D", "E", "F", "Z", "$", "$CHAR", "$F")


def read_binary(data: bytes, suffix: str, wanted: Sequence[str], catalog: bytes | None) -> list[RawColumn]:
    """Raises `TableError`."""
    if find_spec("pyreadstat" if suffix in STATISTICAL else "polars") is None:
        raise SetupError(Message("records.no-extra"))
    try:
        found = run_isolated(_read, data, suffix, wanted, catalog)
    except CrashError:
        raise TableError(
            "table-unreadable", Message("records.damaged" if catalog is None else "records.damaged-catalog")
        ) from None
    if isinstance(found, TableError):
        raise found
    if not len(found[0].codes):
        raise TableError("table-layout", Message("table.no-rows"))
    return found


def _read(data: bytes, suffix: str, wanted: Sequence[str], catalog: bytes | None) -> list[RawColumn] | TableError:
    try:
        return list(_statistical(data, suffix, wanted, catalog) if suffix in STATISTICAL else _parquet(data, wanted))
    except TableError as error:
        return error


def _text(value: Any) -> str:
    return CONTROL.sub(" ", value) if isinstance(value, str) else "" if value is None else str(value)


def _column(values: Any, labels: dict[Any, str]) -> RawColumn:
    factorizer = Factorizer()
    for start in range(0, len(values), _BATCH):
        factorizer.add(map(_text, values[start : start + _BATCH]))
    return factorizer.column({canonical(str(code)): _text(label).strip() for code, label in labels.items()})


def _format_name(typed: str | None) -> str:
    return re.sub(r"[0-9.]*$", "", typed or "").upper()


def _statistical(data: bytes, suffix: str, wanted: Sequence[str], catalog: bytes | None) -> Iterator[RawColumn]:
    import pyreadstat

    read = getattr(pyreadstat, STATISTICAL[suffix])
    about = read(io.BytesIO(data), metadataonly=True, output_format="dict")[1]
    names = [about.column_names[place] for place in find_places(about.column_names, wanted, None)]
    most = min(limits.ROWS, limits.VALUES // len(names))
    values = read(io.BytesIO(data), usecols=names, row_limit=most + 1, output_format="dict")[0]
    check_size(len(values[names[0]]), len(names))
    formats = pyreadstat.read_sas7bcat(io.BytesIO(catalog), output_format="dict")[1].value_labels if catalog else {}
    formats = {_format_name(name): labels for name, labels in formats.items()}
    for name in names:
        own = _format_name(about.original_variable_types.get(name)) if suffix in SAS else ""
        column = _column(values.pop(name), formats.get(own) or about.variable_value_labels.get(name, {}))
        column.unread_format = None if column.labels or own in _PLAIN_FORMATS else _text(own)
        yield column


def _parquet(data: bytes, wanted: Sequence[str]) -> Iterator[RawColumn]:
    import polars

    scan = polars.scan_parquet(io.BytesIO(data))
    header = scan.collect_schema().names()
    check_size(scan.select(polars.len()).collect().item(), len(wanted))
    # By position, because polars would read a name such as ^a.*$ as a pattern.
    for place in find_places(header, wanted, None):
        yield _column(scan.select(polars.nth(place)).collect().to_series().to_list(), {})
