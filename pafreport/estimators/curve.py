"""A continuous exposure: Levin's formula with the sum as an integral."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pafreport.catalogue import methods
from pafreport.catalogue.methods import Method
from pafreport.engine import workings
from pafreport.engine.independent import Avoided, Fraction
from pafreport.engine.plan import Plan
from pafreport.estimators import curve_notes, odds_converted
from pafreport.estimators.people import everyone, levels_beside
from pafreport.estimators.quoted import limits_of
from pafreport.spec.continuous import Continuous
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, beside_curve, continuous, measured_exposure
from pafreport.stats.burden import SCORES
from pafreport.stats.continuous import UNCHANGED, Shift
from pafreport.stats.intervals import Limits, Measured, log_se, percentiles, ratios_at_scores
from pafreport.stats.quoted import share_draws, shared_scores, substituted, widened_by_each

_REMOVED = Shift(removed=1)
# An impact fraction need not be monotone in the ratio, so it is tried at these parts of the way to each limit.
_TOWARDS_THE_LIMITS = (0.25, 0.5, 0.75, 1)


@dataclass(frozen=True)
class CurveEstimator:
    """An `Estimator`. The distribution is taken as known, but for any limits of its value or its mean."""

    plan: Plan
    exposure: Continuous

    @property
    def method(self) -> Method:
        return methods.LEVIN

    def mean_ratio(self, ratios: Array, shift: Shift = UNCHANGED) -> Array:
        """(draws,): ∫ R(x) f(x) dx, with any levels beside it."""
        return beside_curve.mean_ratio(*levels_beside(self.exposure), self._integral(ratios, shift), shift.removed)

    def _integral(self, ratios: Array, shift: Shift) -> Array:
        """Before anybody is removed."""
        moved = replace(shift, removed=0)
        return continuous.mean_ratio(self.exposure.curve, self.exposure.spread, np.atleast_2d(ratios), moved)

    @cached_property
    def _limits(self) -> list[Limits]:
        return [limits_of(ci) for ci in self.exposure.intervals]

    @property
    def _is_linear(self) -> bool:
        return self.exposure.curve.shape == "linear"

    def _at_scores(self, scores: Array) -> Array:
        """(scores, ratios)."""
        quoted = zip(self.exposure.ratios, self._limits, strict=True)
        return np.column_stack([ratios_at_scores(ratio, limits, scores, self._is_linear) for ratio, limits in quoted])

    @cached_property
    def _scores(self) -> Array:
        # Points of one curve come from one model, so they move together: the wider of the two simple choices.
        return shared_scores(self.plan.settings, self.exposure.name)

    def _drawn_at(self, scores: Array) -> Array:
        if self._is_linear:
            return self._at_scores(scores)
        return self.exposure.ratios * np.exp(np.outer(scores, [log_se(*limits) for limits in self._limits]))

    def drawn_ratios(self) -> Array:
        """(draws, ratios) of the curve."""
        return self._drawn_at(self._scores)

    def _integral_draws(self, shift: Shift) -> Array:
        exposure = self.exposure
        if exposure.spread.limits is None:
            return self._integral(self._drawn_at(self._scores), shift)
        moved = replace(shift, removed=0)
        table = measured_exposure.log_mean_table(exposure.curve, exposure.spread, self._drawn_at(SCORES), moved)
        of_values = measured_exposure.value_scores(self.plan.settings, exposure.name, exposure.spread)
        return np.exp(measured_exposure.interpolated(table[None], of_values[None], self._scores[None])[0])

    @cached_property
    def _level_draws(self) -> tuple[Array, Array]:
        """Shares and ratios, as `levels_beside` gives the estimates."""
        beside = self.exposure.beside
        if beside is None:
            return levels_beside(self.exposure)
        assert beside.shares is not None and beside.ratios is not None
        settings = self.plan.settings
        shares = share_draws(beside.shares.values, beside.shares.size, settings, beside.name, beside.levels)
        streams = [settings.stream(beside.name, "ratio", level) for level in beside.levels[1:]]
        own_scores = np.column_stack([stream.standard_normal(settings.draws) for stream in streams])
        limits = [limits_of(ci) for ci in beside.ratios.intervals[1:]]
        curve_scores = self._scores if self.plan.correlates_with_curve else None
        return shares, beside_curve.ratio_draws(beside.ratios.values, limits, own_scores, curve_scores)

    def _mean_draws(self, shift: Shift) -> Array:
        return beside_curve.mean_ratio(*self._level_draws, self._integral_draws(shift), shift.removed)

    @cached_property
    def _today_draws(self) -> Array:
        return self._mean_draws(UNCHANGED)

    def ends(self, part: float = 1) -> Array:
        """(2, ratios): every ratio at its lower and at its upper limit, or that part of the way there."""
        z = self.plan.settings.z * part
        return self._at_scores(np.array([-z, z]))

    def _fraction(self, shift: Shift) -> Fraction:
        def avoided(ratios: Array) -> Array:
            return 1 - self.mean_ratio(ratios, shift) / self.mean_ratio(ratios)

        def draws() -> Array:
            return 1 - self._mean_draws(shift) / self._today_draws

        value = float(avoided(self.exposure.ratios)[0])
        if not self.exposure.uncertain:
            return Fraction(Measured(value), draws)
        compares_points = replace(shift, removed=0) != UNCHANGED and len(self.exposure.ratios) > 1
        if self.plan.settings.method == "simulation":
            return Fraction(percentiles(value, draws(), self.plan.settings.level), draws)
        together = np.vstack([self.ends(part) for part in _TOWARDS_THE_LIMITS])
        if self.exposure.has_other_errors:
            figure = percentiles(value, draws(), self.plan.settings.level)
        else:
            figure = substituted(value, *avoided(together))
        if self.exposure.may_turn and figure.lower is not None and figure.upper is not None:
            # At a ratio of 1, which lies between the limits, nothing is avoided.
            figure = replace(figure, lower=min(figure.lower, 0), upper=max(figure.upper, 0))
        if compares_points and figure.lower is not None:
            # Such a change compares points with each other, and moving together hides their difference's error.
            figure = widened_by_each(figure, np.array([avoided(ratios) for ratios in self._one_at_a_time()]))
        return Fraction(figure, draws)

    def _one_at_a_time(self) -> Array:
        """(2, ratios, ratios): each point at one of its limits, with the others at their estimates."""
        alone = np.eye(len(self.exposure.ratios), dtype=bool)
        return np.where(alone, self.ends()[:, None], self.exposure.ratios)

    @cached_property
    def paf(self) -> Fraction:
        return self._fraction(_REMOVED)

    def level_parts(self) -> dict[str, Measured]:
        """Each exposed level beside the distribution → its part of the PAF, p (R − 1)/M."""
        beside = self.exposure.beside
        if beside is None:
            return {}
        shares, ratios = levels_beside(self.exposure)
        [values] = beside_curve.parts(shares, ratios, self.mean_ratio(self.exposure.ratios))
        exposed = np.flatnonzero(ratios != 1)
        if not self.exposure.uncertain:
            return {beside.levels[index]: Measured(float(values[index])) for index in exposed}
        draws = beside_curve.parts(*self._level_draws, self._today_draws)
        level = self.plan.settings.level
        return {beside.levels[index]: percentiles(values[index], draws[:, index], level) for index in exposed}

    def avoided(self, change: LevelChange | Shift, scenario: str) -> Avoided:
        assert isinstance(change, Shift)
        [before] = self.mean_ratio(self.exposure.ratios)
        [after] = self.mean_ratio(self.exposure.ratios, change)
        subject = workings.scenario_subject(self.plan, scenario, self.exposure.name)
        return Avoided(self._fraction(change), [curve_notes.work_shift(before, after, subject)])

    def converted(self, risk: float) -> Measured:
        """The PAF with the curve's odds ratios turned into risk ratios."""
        ratios = np.atleast_2d(self.exposure.ratios)
        # The curve's limits alone would look too precise beside other errors.
        if self.exposure.uncertain and not self.exposure.has_other_errors:
            ratios = np.vstack([ratios, self.ends()])
        people = everyone(self.exposure, ratios)
        value, *ends = odds_converted.from_shares(people.shares, people.ratios, risk)[:, 0]
        return substituted(value, *ends) if ends else Measured(value)
