"""The one list of rules. Each has a `title` and an `explanation` in the catalogue under `rules.NAME`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.methods.ledger import Hit
from pafreport.results import Profile, Results
from pafreport.spec.source import SpecPath

Check = Callable[[Results], Iterable[Hit]]


@dataclass(frozen=True)
class Rule:
    name: str
    # The first is the usual one.
    severities: tuple[Severity, ...]
    # None for a rule that only readers and methods raise.
    check: Check | None = None


RULES: dict[str, Rule] = {}


def declare(name: str, *severities: Severity) -> None:
    RULES[name] = Rule(name, severities)


def rule(name: str, *severities: Severity) -> Callable[[Check], Check]:
    def register(check: Check) -> Check:
        RULES[name] = Rule(name, severities, check)
        return check

    return register


def about(
    results: Results,
    profiles: Iterable[Profile],
    key: str,
    severity: Severity | None = None,
    at: SpecPath = (),
    **params: Any,
) -> Iterator[Hit]:
    """One finding for all the exposures that it holds for; the message gets their `names` and `count`."""
    exposures = [profile.exposure for profile in profiles]
    if exposures:
        message = Message(
            key, names=[results.study.spec.label(name) for name in exposures], count=len(exposures), **params
        )
        yield Hit(message, exposures[0] if len(exposures) == 1 else None, ("exposures", exposures[0], *at), severity)
