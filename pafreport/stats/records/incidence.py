"""Cumulative incidence from Cox models, as a counterfactual `Model`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.causes import Cause
from pafreport.stats.records.drift import Tiers
from pafreport.stats.records.fitting import exp
from pafreport.stats.records.gains import pairs_within
from pafreport.stats.records.models import Regression, Sample
from pafreport.stats.records.recession import NOTHING, any_left, distinct
from pafreport.stats.records.refits import Predictor

# With a competing event, the two hazards are taken as proportional within each of this many spans of time.
_SPANS = 50
# Keeps a span without any hazard from dividing zero by zero.
_SMALLEST_HAZARD = 1e-300
# Stands for an infinite hazard. The ratio of an empty cell still brings it down to nothing.
_ENDLESS = 1e40
# Of predictions with events. More would take many seconds to compare.
_MOST_PAIRS = 5_000_000


@dataclass(frozen=True, repr=False)
class _Hazard:
    """One cause's, in each span of time. It holds nothing of the people."""

    coefficients: Array
    # (strata, spans). With a drift the strata are the parts of its `tiers`.
    steps: Array
    tiers: Tiers | None
    # (baselines, spans): the lowest tier that has an event.
    lowest: Array

    @classmethod
    def of(cls, cause: Cause, span: Indices, span_count: int) -> "_Hazard":
        baselines = int(cause.baseline.max()) + 1
        steps = np.zeros((len(cause.tiers.keys) + 1 if cause.tiers else baselines, span_count + 1))
        np.add.at(steps, (cause.sets.strata, span), cause.hazard)
        lowest = np.full((baselines, span_count + 1), np.inf)
        if cause.tiers:
            cases = cause.sets.a_case_of_each_step()
            np.minimum.at(lowest, (cause.baseline[cases], span), cause.tiers.tier(cause.matrix[cases]))
        return cls(cause.fit.coefficients, steps[:, :span_count], cause.tiers, lowest[:, :span_count])

    def ratios(self, matrix: Array) -> Array:
        return exp(matrix @ self.coefficients)[:, None]

    def at(self, baseline: Indices, matrix: Array) -> Array:
        """(terms, spans)."""
        ratios = self.ratios(matrix)
        if not self.tiers:
            return ratios * self.steps[baseline]
        is_above_a_case = self.tiers.tier(matrix)[:, None] > self.lowest[baseline]
        steps = np.where(is_above_a_case, _ENDLESS, self.steps[self.tiers.part(baseline, matrix)])
        return np.minimum(ratios * steps, _ENDLESS)


class Incidence(Regression):
    """Cumulative incidence F of the first cause by a time, from the cause-specific hazards.

    PAF(t) = 1 − Σ w_i F(t | x*_i)/Σ w_i F(t | x_i), where x* is x without the exposure. See Chen, Hu and Wang (2006)
    for one cause, and Laaksonen et al. (2010) for a competing one. Each stratum has these parameters: for each cause in
    turn, the coefficients and then the stratum's baseline hazard in each span of time. `weight` counts a person once,
    however many rows they have.
    """

    def __init__(self, sample: Sample, causes: Sequence[Cause], weight: Array, time: float) -> None:
        self.causes = causes
        self.baseline = sample.baselines
        ends = _span_ends(causes, time)
        self.span_count = len(ends)
        # Event times after `time` fall in one more span, which nothing depends on.
        self.spans = [np.searchsorted(ends, cause.sets.times) for cause in causes]
        self.hazards = [_Hazard.of(cause, span, len(ends)) for cause, span in zip(causes, self.spans, strict=True)]
        super().__init__(sample, size=weight, presence=weight)
        self.width += self.span_count * len(causes)

    def predictor(self) -> Predictor:
        """F, as in `respond`."""
        hazards = self.hazards
        baseline = self.baseline
        return lambda cell, matrix: _incidence([own.at(baseline[cell], matrix) for own in hazards])

    def respond(self, cell: Indices, exposures: Array) -> tuple[Array, Array]:
        """F = Σ over spans of S × H₁ × (1 − e^(−H))/H, and its slopes.

        Within a span, H₁ is the first cause's cumulative hazard and H that of all causes. S is the survival to the
        span's start. With one cause this is F = 1 − e^(−H).
        """
        matrix = self.sample.matrix(cell, exposures)
        ratios = [own.ratios(matrix) for own in self.hazards]
        hazards = [own.at(self.baseline[cell], matrix) for own in self.hazards]
        first = hazards[0]
        total, surviving, leaving_per_hazard = _over_spans(hazards)
        arising = surviving * first * leaving_per_hazard

        # Any cause's hazard takes people away, within its span and from all later ones. The first also adds cases.
        arising_later = np.cumsum(arising, axis=1)
        arising_later = arising_later[:, -1:] - arising_later
        by_any = surviving * first / total * (np.exp(-total) - leaving_per_hazard) - arising_later
        by_first = by_any + surviving * leaving_per_hazard
        slopes = []
        for ratio, hazard, by_hazard in zip(ratios, hazards, (by_first, by_any), strict=False):
            by_coefficients = matrix * (hazard * by_hazard).sum(axis=1, keepdims=True)
            by_baseline = ratio * by_hazard
            slopes += [by_coefficients, by_baseline]
        return arising.sum(axis=1), np.hstack(slopes)

    def is_open(self, cell: Indices, matrix: Array) -> Array:
        """F is highest if every open hazard of the first cause is infinite and every competing one zero. It is lowest
        the other way round. The two can agree, as when an earlier hazard is infinite for sure.
        """
        baseline = self.baseline[cell]
        rising = [self._rising(*each, baseline, matrix) for each in zip(self.causes, self.spans, strict=True)]
        is_open = np.count_nonzero(np.hstack([may_rise for may_rise, _ in rising]), axis=1) > 0
        least = []
        most = []
        for own, (may_rise, must_rise) in zip(self.hazards, rising, strict=True):
            hazard = own.at(baseline[is_open], matrix[is_open])
            least.append(np.where((may_rise & ~must_rise)[is_open], 0, hazard))
            # Two infinite hazards in one span have no ratio, so this one must outweigh the other.
            most.append(np.where(may_rise[is_open], _ENDLESS**2, hazard))
        is_open[is_open] = _incidence([most[0], *least[1:]]) - _incidence([least[0], *most[1:]]) > NOTHING
        return is_open

    def is_open_by_outcome(self, cell: Indices, matrix: Array) -> Array:
        """Whether the first cause's own hazard may be infinite. If not, an open F is owed to the competing one."""
        may_rise, _ = self._rising(self.causes[0], self.spans[0], self.baseline[cell], matrix)
        return any_left(may_rise)

    def _rising(self, cause: Cause, span: Indices, baseline: Indices, matrix: Array) -> tuple[Array, Array]:
        """(terms, spans) twice: whether the ratio against some case of the span may be infinite, and must be."""
        limit = cause.limit
        may_rise = np.zeros((len(matrix), self.span_count), dtype=bool)
        must_rise = may_rise.copy()
        if limit is None or not len(matrix):
            return may_rise, must_rise
        in_time = span < self.span_count
        if not in_time.any():
            return may_rise, must_rise
        rows = cause.sets.a_case_of_each_step()[in_time]
        cases = np.column_stack([cause.baseline[rows], span[in_time], limit.loose(cause.matrix[rows])])
        cases = cases[distinct(cases)[0]]
        terms = np.column_stack([baseline, limit.loose(matrix)])
        first, kind = distinct(terms)
        if len(first) * np.bincount(cases[:, 0].astype(np.intp)).max() > _MOST_PAIRS:
            return ~may_rise, must_rise
        term, case = pairs_within(baseline[first], cases[:, 0].astype(np.intp))
        against_case = terms[first[term], 1:] - cases[case, 2:]
        case_span = cases[case, 1].astype(np.intp)
        can_rise = limit.cone.can_rise(against_case)
        cannot_fall = ~limit.cone.can_rise(-against_case)
        may_rise[term[can_rise], case_span[can_rise]] = True
        must_rise[term[can_rise & cannot_fall], case_span[can_rise & cannot_fall]] = True
        return may_rise[kind], must_rise[kind]

    def _total_slopes(self, cell: Indices, exposures: Array, slopes: Array, weights: Array) -> Array:
        """A term's slopes are on the parameters of its own stratum. Causes and strata are put end to end."""
        if all(len(own.steps) == 1 for own in self.hazards):
            return slopes.T @ weights
        by_cause = []
        for own, own_slopes in zip(self.hazards, np.hsplit(slopes, len(self.hazards)), strict=True):
            stratum = self.baseline[cell]
            if own.tiers:
                stratum = own.tiers.part(stratum, self.sample.matrix(cell, exposures))
            totals = np.zeros((len(own.steps), own_slopes.shape[1], weights.shape[1]))
            for number in np.unique(stratum):
                terms = stratum == number
                totals[number] = own_slopes[terms].T @ weights[terms]
            by_cause.append(totals.reshape(-1, weights.shape[1]))
        return np.vstack(by_cause)

    def _by_coefficients(self, slopes: Array) -> Array:
        count = self.sample.design.width
        by_stratum = slopes.reshape(-1, count + self.span_count, slopes.shape[1])
        return by_stratum[: len(self.hazards[0].steps), :count].sum(axis=0)

    def through_parameters(self, slopes: Array) -> Array:
        """The sum over the causes of a row's influence through its coefficients and its baseline hazards."""
        count = self.sample.design.width
        by_stratum = slopes.reshape(-1, count + self.span_count, slopes.shape[1])
        by_cause = np.split(by_stratum, np.cumsum([len(own.steps) for own in self.hazards[:-1]], dtype=np.intp))
        influences = []
        for cause, span, own in zip(self.causes, self.spans, by_cause, strict=True):
            # The strata share their coefficients.
            by_coefficients = own[:, :count].sum(axis=0)
            after_time = np.zeros_like(own[:, :1])
            by_span = np.concatenate([own[:, count:], after_time], axis=1)
            influences.append(cause.influence(by_coefficients, by_span[cause.sets.strata, span]))
        return np.sum(influences, axis=0)


def _incidence(hazards: Sequence[Array]) -> Array:
    """F, from each cause's hazards as (terms, spans)."""
    _, surviving, leaving_per_hazard = _over_spans(hazards)
    return (surviving * hazards[0] * leaving_per_hazard).sum(axis=1)


def _over_spans(hazards: Sequence[Array]) -> tuple[Array, Array, Array]:
    """From each cause's hazards as (terms, spans): H, S and (1 − e^(−H))/H."""
    total = np.maximum(np.sum(hazards, axis=0), _SMALLEST_HAZARD)
    earlier = np.zeros_like(total)
    np.cumsum(total[:, :-1], axis=1, out=earlier[:, 1:])
    return total, np.exp(-earlier), -np.expm1(-total) / total


def _span_ends(causes: Sequence[Cause], time: float) -> Array:
    """The last event time of each span up to `time`. The spans hold about equally many event times."""
    times = np.unique(np.concatenate([cause.sets.times[cause.sets.times <= time] for cause in causes]))
    span_count = 1
    if len(causes) > 1:
        span_count = min(_SPANS, len(times))
    times_passed = np.ceil(np.arange(1, span_count + 1) * len(times) / span_count)
    return times[times_passed.astype(np.intp) - 1]
