"""How a spec names a table."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from pafreport.spec.fields import Section, Text


class TableSpec(Section):
    """A table: the path of a file, `{file, sheet}`, or an inline list of mappings."""

    file: Text | None = Field(None, description="A CSV, TSV or Excel file, relative to the spec.")
    sheet: Text | None = Field(None, description="The sheet of an Excel file.")
    rows: list[dict[str, Text | None]] | None = Field(None, description="Inline rows. Write the list itself.")


def _table(value: Any) -> Any:
    return value if isinstance(value, dict) else {"rows" if isinstance(value, list) else "file": value}


TableSource = Annotated[TableSpec, BeforeValidator(_table, json_schema_input_type=TableSpec | str | list[Any])]
