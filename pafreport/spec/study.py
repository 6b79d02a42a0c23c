"""A validated study, and what its readers share while they build it."""

from dataclasses import dataclass
from typing import Any

from pafreport.spec.files import Files
from pafreport.spec.model import Spec
from pafreport.spec.source import Problems, Source
from pafreport.spec.tables.reader import TableReader
from pafreport.spec.tables.table import Table

# The sections that can hold the exposures' data. With none of them, the exposures hold their own.
DATA_SECTIONS = ("counts", "pairs", "burden", "records")
APPENDIX_SECTIONS = ("standardization", "comparisons")


def families(spec: Spec) -> list[str]:
    """The kinds of analysis that a spec asks for. Each names a module in spec, methods and rendering.sections."""
    main = [name for name in DATA_SECTIONS if getattr(spec, name)] or (["exposures"] if spec.exposures else [])
    return main + [name for name in APPENDIX_SECTIONS if getattr(spec, name)]


@dataclass(frozen=True)
class Reading:
    spec: Spec
    problems: Problems
    files: Files
    tables: TableReader


@dataclass(frozen=True, repr=False)
class Study:
    """A spec that has passed validation, with its tables read. Pass it to `analyze`."""

    spec: Spec
    source: Source
    files: Files
    tables: dict[str, Table]
    # Family → what its `read` returned.
    data: dict[str, Any]

    def __repr__(self) -> str:
        return f"<Study {self.spec.title!r}>"
