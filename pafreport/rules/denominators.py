"""Whether a count that looks like a code fits the people whom it was counted among."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pafreport.spec.age_bands import parse_band

# Rates of like groups seldom differ by more than this.
_RATES_APART = 3
# The oldest can have this many times the cases, or the rate, of any younger band.
_OLDEST_APART = 100
# A longer run of nines is too rare a coincidence to be put down to age.
_SHORT_CODE = 999
# The square root of a Poisson count has a standard error of 1/2, so this is three of them.
_CHANCE = 1.5


class Counted(NamedTuple):
    """Cases, and the people or the time that gave them."""

    cases: float
    base: float

    @property
    def least_rate(self) -> float:
        return max(0, math.sqrt(self.cases) - _CHANCE) ** 2 / self.base

    @property
    def most_rate(self) -> float:
        return (math.sqrt(self.cases) + _CHANCE) ** 2 / self.base


def is_far_above(own: Counted, others: Sequence[Counted]) -> bool:
    """Whether its rate is several times every other, chance allowed for."""
    return own.least_rate > _RATES_APART * max(other.most_rate for other in others)


def is_far_below(own: Counted, others: Sequence[Counted]) -> bool:
    return _RATES_APART * own.most_rate < min(other.least_rate for other in others)


def comes_with_age(own: Counted, others: Sequence[Counted], labels: Iterable[str]) -> bool:
    """Whether it is 999 cases in an open band of ages, which stand no further above the rest than old age can."""
    is_oldest = any((band := parse_band(label)) and band[1] == math.inf for label in labels)
    highest = max(other.cases / other.base for other in others)
    return is_oldest and own.cases == _SHORT_CODE and own.cases / own.base <= _OLDEST_APART * highest
