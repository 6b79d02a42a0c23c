"""What the report says of reshaping."""

from dataclasses import dataclass

from pafreport.messages import Message


@dataclass(frozen=True)
class Step:
    """What one key did, and the rows that were left after it. It quotes the spec and the header, never a row."""

    message: Message
    rows: int
    # Of records with `id`: the people whose rows it changed or left out.
    people: int = 0


@dataclass(frozen=True)
class Input:
    """One table of a stack. Rows in the spec have the spec's name, and no hash of their own."""

    name: str
    sha256: str | None
