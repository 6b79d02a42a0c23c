"""Scales with round ticks."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: list[float]
    label: Callable[[float], str]
    log: bool = False

    def place(self, value: float, start: float, end: float) -> float:
        """The pixel of a value, held within the axis."""
        value = min(max(value, self.low), self.high)
        share = (
            math.log(value / self.low, self.high / self.low)
            if self.log
            else (value - self.low) / (self.high - self.low)
        )
        return start + share * (end - start)


def linear_axis(title: str, values: Iterable[float], label: Callable[[float], str], most_ticks: int = 6) -> Axis:
    finite = [value for value in values if math.isfinite(value)] or [0]
    low, high = min(finite), max(finite)
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        high = low + (abs(low) or 0.01)
    power = 10.0 ** math.floor(math.log10((high - low) / most_ticks))
    for step in (power * factor for factor in (1, 2, 5, 10, 20, 50)):
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        if last - first <= most_ticks:
            break
    return Axis(title, first * step, last * step, [index * step for index in range(first, last + 1)], label)


def log_axis(title: str, values: Iterable[float], label: Callable[[float], str], most_ticks: int = 6) -> Axis:
    """Always includes 1."""
    shown = [min(max(value, 1e-6), 1e6) for value in (1, *values) if 0 < value < math.inf]
    low, high = min(shown), max(*shown, 1.01)
    ladders = [(1, 1.1, 1.25, 1.5, 2, 3, 5, 7, 8, 9), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,)]
    for ladder in ladders:
        rungs = [rung * 10.0**power for power in range(-7, 8) for rung in ladder]
        start, stop = max(r for r in rungs if r <= low * (1 + 1e-9)), min(r for r in rungs if r >= high * (1 - 1e-9))
        ticks = [rung for rung in rungs if start <= rung <= stop]
        if len(ticks) <= most_ticks:
            break
    return Axis(title, start, stop, ticks[:: math.ceil(len(ticks) / most_ticks)], label, log=True)
