"""What an audit found in all: the counts, and the mismatches that have one source."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal, NamedTuple

from pafreport.findings import Finding
from pafreport.messages import Message
from pafreport.results.claims import VERDICTS, Audited


def verdict_counts(claims: Sequence[Audited]) -> list[Message]:
    """One for each verdict that occurs."""
    counts = Counter(claim.verdict for claim in claims)
    return [Message(f"audit.count.{verdict}", count=counts[verdict]) for verdict in VERDICTS if counts[verdict]]


def reservations(claims: Sequence[Audited], wording: Literal["count", "reservation"] = "count") -> list[Message]:
    """What those counts would hide, as items of a list or as sentences."""
    counts = {
        "unchecked": sum(claim.has_unchecked_interval for claim in claims),
        "warned": sum(claim.agrees and bool(claim.warnings) for claim in claims),
    }
    return [Message(f"audit.{wording}.{name}", count=count) for name, count in counts.items() if count]


def open_warnings(claims: Sequence[Audited]) -> list[Finding]:
    """Each that bears on any figure, once."""
    return list(dict.fromkeys(warning for claim in claims for warning in claim.warnings))


class Shared(NamedTuple):
    """Mismatches with one explanation."""

    claims: list[Audited]
    # The slip that they have in common. None if the others are right sums on the first.
    cause: str | None = None


def by_source(claims: Sequence[Audited]) -> list[Shared]:
    """Every mismatch in one group, in the order of the entries. Most groups have one."""
    sources = {claim.follows_from for claim in claims}
    groups: dict[int | str, Shared] = {}
    for index, claim in enumerate(claims):
        if claim.verdict != "mismatch":
            continue
        if claim.follows_from is not None:
            groups.setdefault(claim.follows_from, Shared([])).claims.append(claim)
        elif claim.mistakes and index not in sources:
            cause = claim.mistakes[0]
            groups.setdefault(cause, Shared([], cause)).claims.append(claim)
        else:
            groups.setdefault(index, Shared([])).claims.insert(0, claim)
    return list(groups.values())
