"""The files of a table or of records: one, or those of a `stack`."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, TypeVar

from pafreport.findings import Location
from pafreport.messages import Message
from pafreport.spec.numbers import InvalidValueError
from pafreport.spec.reshape.grid import ReshapeError
from pafreport.spec.reshape.model import Reshaping
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.tables.cells import TableError

if TYPE_CHECKING:
    from pafreport.spec.reshape.matching import Sought
    from pafreport.spec.reshape.plan import Plan

Keys = TypeVar("Keys", bound=Reshaping)


@dataclass
class Layer:
    """The keys at one place of the spec: a table's own, or those beside `stack`, which then apply to each table."""

    keys: Reshaping
    path: SpecPath
    sought: dict[SpecPath, "Sought"] = field(default_factory=dict)

    def errors(self) -> list[ReshapeError]:
        """For the values that matched nothing."""
        return [error for sought in self.sought.values() for error in sought.errors()]


@dataclass(frozen=True)
class Part(Generic[Keys]):
    """One file or list of rows, with its own keys and then those of its stack."""

    source: Keys
    layers: list[Layer]

    @property
    def path(self) -> SpecPath:
        """Its place in the spec."""
        return self.layers[0].path

    @property
    def encoding(self) -> str | None:
        """Its own, or else its stack's."""
        return next((layer.keys.encoding for layer in self.layers if layer.keys.encoding), None)


def parts_of(source: Keys, stack: Sequence[Keys] | None, path: SpecPath) -> list[Part[Keys]]:
    """A source that is no stack is its own only part."""
    whole = Layer(source, path)
    if stack is None:
        return [Part(source, [whole])]
    return [Part(part, [Layer(part, (*path, "stack", index)), whole]) for index, part in enumerate(stack)]


@contextmanager
def reporting(problems: Problems, path: SpecPath, file: str | None, excerpts: bool = True) -> Iterator[None]:
    """Turns the fault that ends the reading of a file into a problem. Records are quoted in no `excerpts`."""
    try:
        yield
    except InvalidValueError as error:
        rule = "limit-exceeded" if error.message.key == "limit.exceeded" else "table-unreadable"
        problems.report(rule, path, error.message)
    except TableError as error:
        place = Location(file, error.line, None, error.excerpt if excerpts else None) if file else path
        problems.report(error.rule, place, error.message)
    except ReshapeError as error:
        problems.report(error.rule, error.place, error.message)


def unmatched(parts: Sequence[Part[Keys]], plans: Sequence["Plan"]) -> list[ReshapeError]:
    """Once every part's plan has run: the values that matched nothing, or else the keys that left no row."""
    layers = {layer.path: layer for part in parts for layer in part.layers}
    if errors := [error for layer in layers.values() for error in layer.errors()]:
        return errors
    emptied = [(plan.path, plan.emptied) for plan in plans if plan.emptied]
    if len(emptied) == len(plans):
        return [error for _, error in emptied]
    # A stack's own `where` may leave out the whole of one table.
    return [error for path, error in emptied if isinstance(error.place, tuple) and error.place[: len(path)] == path]


def as_unicode(data: bytes, encoding: str | None) -> bytes:
    """A text file in UTF-8, if the spec says what it is in. Raises `TableError`."""
    from pafreport.spec.tables.workbook import is_workbook

    if encoding is None or is_workbook(data):
        return data
    try:
        return data.decode(encoding).encode()
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise TableError("table-unreadable", Message("reshape.encoding-wrong", name=encoding), line) from None
