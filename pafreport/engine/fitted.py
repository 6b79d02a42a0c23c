"""What a family's `fit` returns. The engine needs nothing else to report on any kind of data."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from pafreport.catalogue.methods import OBSERVED, Method
from pafreport.catalogue.quantities import Measure, Quantity
from pafreport.engine.bias import Correctable
from pafreport.engine.entries import Entry
from pafreport.results.coordinates import Where
from pafreport.results.diagnostics import ModelSummary
from pafreport.results.estimates import Block
from pafreport.results.profile import Contrast, Peak, Shortfall, Side
from pafreport.results.series import Series
from pafreport.spec.scenarios import LevelChange, Scenarios
from pafreport.stats import Array
from pafreport.stats.continuous import Shift
from pafreport.stats.counterfactual import Step
from pafreport.stats.intervals import Measured

# One scenario: exposure → what happens to it.
Changes = Mapping[str, LevelChange | Shift]


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """The facts behind one exposure's estimate, from which the engine draws up its `Profile`."""

    measure: Measure
    outcome_risk: float | None
    # The share of people exposed, and the ratio of all of them against the reference.
    prevalence: float | None
    ratio: Measured | None
    # The PAF's parts, where it has levels, outcomes, strata or values that may act in opposite directions.
    contrasts: Sequence[Contrast] = ()
    adjusted_for: Sequence[str] = ()
    # Adjusted, though for nothing that is named: by matching, or as a crude ratio beside it shows.
    otherwise_adjusted: bool = False
    # The fraction comes from person-time, or from risks, whatever ratio is shown with it.
    from_rates: bool = False
    from_risks: bool = False
    # The ratios come with intervals; the exposure's distribution comes with a sample size.
    has_intervals: bool = True
    sampled_shares: bool = True
    # As in `Profile`.
    peaks: Sequence[Peak] = ()
    shortfall: Shortfall | None = None
    off_target: Side | None = None
    has_levels_beside: bool = False

    @classmethod
    def of_given(cls, adjusted_for: Sequence[str], has_intervals: bool) -> "Evidence":
        """Behind a PAF from elsewhere. It has no ratio, so none stands in for a risk ratio."""
        return cls(
            measure="RR",
            outcome_risk=None,
            prevalence=None,
            ratio=None,
            adjusted_for=adjusted_for,
            has_intervals=has_intervals,
        )

    @property
    def adjusted(self) -> bool:
        return bool(self.adjusted_for) or self.otherwise_adjusted


@dataclass(frozen=True, kw_only=True)
class ExposureFit:
    """One exposure, by its primary method."""

    name: str
    # The level that people are moved to comes first. Empty for a continuous exposure.
    levels: tuple[str, ...]
    method: Method
    # The fraction of cases avoided by removing it, then each exposed level's part. Empty if it cannot be estimated.
    parts: Sequence[Measured]
    # What attributable cases are a share of.
    cases: float | None
    evidence: Evidence
    # The family's own entries, in reading order: what goes into the PAF, what describes it, and other ways to it.
    inputs: Sequence[Entry] = ()
    details: Sequence[Entry] = ()
    alternatives: Sequence[Entry] = ()
    # As in `Profile`.
    as_referenced: tuple[str, ...] = ()
    # Called only if the spec asks for a bias analysis. None where the data do not allow one.
    correctable: Callable[[], Correctable] | None = None


@dataclass(frozen=True)
class Averages:
    figures: Sequence[Measured]
    # Each one's error from sampling the orders, where they were too many to visit.
    sampling_errors: Sequence[float] | None = None


@dataclass(frozen=True)
class Impact:
    """A scenario's fraction of cases avoided, or None, with its working or the reason that there is none."""

    method: Method
    figure: Measured | None
    entries: Sequence[Entry] = ()


class Counterfactuals(Protocol):
    """The fraction of cases avoided under any intervention. Exposures are numbered in the spec's order."""

    @property
    def method(self) -> Method:
        """Of the figures for several exposures."""

    def steps(self, steps: Sequence[Step]) -> list[Measured]:
        """v(after) − v(before) of each, where v(S) is the PAF of removing S. NaN where it cannot be estimated."""

    def averages(self) -> Averages | None:
        """None unless every exposure has one: they are shares of one whole, so some without the rest would mislead."""

    def weighted(self, pafs: Sequence[float]) -> list[Measured] | None:
        """The joint PAF, shared out in proportion to these primary PAFs. None if it rests on other ones."""

    def by_position(self) -> Array | None:
        """(positions, exposures): the mean sequential PAFs, unless they would take too long."""

    def impact(self, scenario: str, changes: Changes) -> Impact: ...


class GroupFigure(NamedTuple):
    method: Method
    figure: Measured


@dataclass(frozen=True)
class GroupedFraction:
    """A PAF, the joint PAF or a scenario's impact, in each group."""

    quantity: Quantity
    # Its exposure or scenario.
    where: Where
    # None where a group has no such figure.
    figures: Sequence[GroupFigure | None]
    # The whole study's. It is worked as the sum of the groups where it is that.
    total: float | None = None
    # (groups, groups), of figures that come from one model. None for groups that are estimated apart.
    covariance: Array | None = None
    # Of that covariance, where they are not those of `Groups`.
    degrees_of_freedom: float | None = None


@dataclass(frozen=True)
class Groups:
    """Those of `by`, each as column → value, with the cases that weight it in the total."""

    labels: Sequence[Mapping[str, str]]
    cases: Sequence[float]
    fractions: Sequence[GroupedFraction]
    # Another method where the cases are those that a model expects.
    cases_from: Method = OBSERVED
    # Of the fractions' covariance.
    degrees_of_freedom: float = math.inf


@dataclass(frozen=True, kw_only=True)
class Scope:
    """The people and period that one set of fractions is about."""

    exposures: Sequence[ExposureFit]
    counterfactuals: Counterfactuals
    time: float | None = None
    # The family's own entries about the exposures together, before and after the engine's.
    joint_inputs: Sequence[Entry] = ()
    joint_alternatives: Sequence[Entry] = ()
    groups: Groups | None = None
    # Not so for figures that were pooled one by one, on a log scale.
    adds_up: bool = True

    def cases(self, names: Collection[str]) -> float | None:
        """What the cases avoided by changing these exposures are a share of, if they agree on one number."""
        counted = {exposure.cases for exposure in self.exposures if exposure.name in names}
        return counted.pop() if len(counted) == 1 else None


@dataclass(frozen=True, kw_only=True)
class ManyScopes:
    """So many scopes that their fractions were simulated a few at a time, and come as arrays."""

    # Over all of them.
    exposures: Sequence[ExposureFit]
    blocks: Sequence[Block]


@dataclass(frozen=True, kw_only=True)
class Fitted:
    # The last is the headline's. Data that give no attributable fraction have none.
    scopes: Sequence[Scope | ManyScopes] = ()
    scenarios: Scenarios = field(default_factory=dict)
    # The family's own entries about the whole study, before and after those of the scopes.
    opening: Sequence[Entry] = ()
    closing: Sequence[Entry] = ()
    # Called last, for what the family learns only from the figures that it is asked for.
    afterwards: Callable[[], Sequence[Entry]] = tuple
    model: ModelSummary | None = None
    # Called only for a report, so that `check` does not pay for figures.
    series: Callable[[], Series] = Series
