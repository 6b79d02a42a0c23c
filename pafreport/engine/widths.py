"""Which input makes a simulated interval as wide as it is."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

import numpy as np

from pafreport.engine.entries import Raised, flag
from pafreport.engine.plan import Plan
from pafreport.messages import Message
from pafreport.results.profile import NULL
from pafreport.stats import Array


class Input(NamedTuple):
    exposure: str
    kind: Literal["ratio", "prevalence", "case-share", "counts", "all"]


def widest(plan: Plan, alone: Mapping[Input, Array]) -> Iterator[Raised]:
    """`alone` has the headline's draws with one input varying, and the rest at their estimates.

    The inputs are independent, so the squared widths of those intervals about add up to that of the whole.
    """
    tail = (1 - plan.settings.level) / 2
    if not all(np.isfinite(draws).all() for draws in alone.values()):
        return
    widths = {each: float(np.ptp(np.quantile(alone[each], [tail, 1 - tail]))) for each in sorted(alone)}
    # Against the largest, since the square of an absurd width would overflow.
    largest = max(widths.values(), default=0)
    squares = {each: (width / largest) ** 2 for each, width in widths.items() if width > NULL}
    if len(squares) < 2:
        return
    first, second, *_ = sorted(squares, key=lambda each: -squares[each])
    total = sum(squares.values())
    message = Message(
        "rules.interval-width.largest",
        what=Message("rules.interval-width.joint" if len(plan.spec.exposures) > 1 else "rules.interval-width.single"),
        first=_named(plan, first),
        first_share=round(squares[first] / total, 2),
        second=_named(plan, second),
        second_share=round(squares[second] / total, 2),
    )
    yield flag("interval-width", message, first.exposure)


def _named(plan: Plan, source: Input) -> Message:
    return Message(f"rules.interval-width.inputs.{source.kind}", exposure=plan.label(source.exposure))
