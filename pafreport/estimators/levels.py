"""The PAF and the scenarios of an exposure with levels, whatever its figures come from."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from pafreport.catalogue.methods import Method
from pafreport.engine import changes, workings
from pafreport.engine.entries import Refusal
from pafreport.engine.independent import Avoided, Fraction
from pafreport.engine.plan import Plan
from pafreport.messages import Message
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array
from pafreport.stats.continuous import Shift
from pafreport.stats.intervals import Measured
from pafreport.stats.levels import LevelRisks

# From the levels, as estimated or as drawn, to (..., fractions).
LevelStatistic = Callable[[LevelRisks], Array]


@dataclass(frozen=True)
class LevelEstimator(ABC):
    """An `Estimator`. A subclass says where the levels' risks come from, and how uncertain they are."""

    plan: Plan
    name: str
    # Reference first.
    levels: tuple[str, ...]
    method: Method
    # The levels' order from least to most exposed, if the spec states it.
    stated_ranks: tuple[int, ...] | None

    @property
    @abstractmethod
    def point(self) -> LevelRisks:
        """The levels as estimated."""

    @abstractmethod
    def measure(self, statistic: LevelStatistic) -> list[Measured]:
        """Each of the statistic's fractions, with its interval."""

    @abstractmethod
    def draws(self, statistic: LevelStatistic, figure: Measured) -> Array:
        """Draws of the statistic's first fraction, whose own estimate is `figure`."""

    def measure_change(self, change: LevelChange, statistic: LevelStatistic, ranks: Array) -> Avoided:
        """A change's impact. That of a target depends on today's shares as well."""
        return Avoided(self.fraction(statistic))

    @property
    def ranks(self) -> Array:
        return np.array(self.stated_ranks or self.point.risks)

    def fraction(self, statistic: LevelStatistic, figure: Measured | None = None) -> Fraction:
        figure = figure or self.measure(statistic)[0]
        return Fraction(figure, partial(self.draws, statistic, figure))

    @cached_property
    def parts(self) -> list[Measured]:
        """The PAF, and then each exposed level's part of it."""
        return self.measure(LevelRisks.paf_and_parts)

    @property
    def paf(self) -> Fraction:
        return self.fraction(LevelRisks.paf_and_parts, self.parts[0])

    def avoided(self, change: LevelChange | Shift, scenario: str) -> Avoided:
        assert isinstance(change, LevelChange)
        shares = self.point.shares
        if refusals := list(changes.refusals(change, shares)):
            return Avoided(None, refusals)
        ranks = changes.ranks_for(self.plan, change, self.levels, self.ranks)
        statistic = partial(changes.avoided, change=change, ranks=ranks)
        found = self.measure_change(change, statistic, ranks)
        assert found.fraction is not None
        if not math.isfinite(found.fraction.figure.value):
            return self._nobody_to_compare(change)
        subject = workings.scenario_subject(self.plan, scenario, self.name)
        working = workings.impact(self.point, changes.moves_of(change, ranks, shares), subject)
        doubts = changes.doubt_cap(self.plan, change, self.levels, ranks, self.levels)
        return Avoided(found.fraction, [*doubts, *working, *found.entries])

    def _nobody_to_compare(self, change: LevelChange) -> Avoided:
        """People move to a level of a case-control study that has no controls, and so no known odds."""
        assert self.point.shares is not None
        emptiest = self.levels[int(np.argmin(self.point.shares))]
        message = Message("scenario.target-empty-level", level=emptiest)
        return Avoided(None, [Refusal("invalid-scenario", change.path, message)])
