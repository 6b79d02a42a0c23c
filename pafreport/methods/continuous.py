"""A continuous exposure: Levin's formula with the sum as an integral."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pafreport.messages import Message
from pafreport.methods import odds_converted
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.methods.quoted import quoted_figure
from pafreport.methods.single import Fraction, add_consequences
from pafreport.results import Formula, Profile
from pafreport.spec.continuous import Continuous
from pafreport.stats import Array, continuous, formulas
from pafreport.stats.continuous import Curve, Density, Masses, Shift
from pafreport.stats.intervals import Measured, limits_at, percentiles
from pafreport.stats.quoted import ratio_draws, substituted, widened_by_each

INTEGRAL = Formula("levin-integral", (r"PAF = 1 − \frac{1}{∫ R(x) f(x) d x}",), ("levin-1953", "llorca-2001"))
SHIFTED = Formula("impact-integral", (r"IF = 1 − \frac{∫ R(x′) f(x) d x}{∫ R(x) f(x) d x}",), ("morgenstern-1982",))
LOG_LINEAR = Formula("log-linear", (r"R(x) = r^{(x − t) / u}",))
LINEAR = Formula("linear", (r"R(x) = 1 + (r − 1) \frac{x − t}{u}",))
PER_DOUBLING = Formula("per-doubling", (r"R(x) = r^{log_2 (x / t)}",))
POINTS = Formula("points", (r"ln R(x) = ln R_j + \frac{x − x_j}{x_{j+1} − x_j} (ln R_{j+1} − ln R_j)",))
CURVES = {formula.name: formula for formula in (LOG_LINEAR, LINEAR, PER_DOUBLING, POINTS)}

_TAIL = 0.01
# The top 1% of people holding this share of the cases means the answer rests on extrapolation.
_TAIL_DOMINATES = 0.1


@dataclass
class ContinuousEstimator:
    ledger: Ledger
    exposure: Continuous
    method: str = "levin"

    def mean(self, ratios: Array, shift: Shift = continuous.UNCHANGED) -> Array:
        return continuous.mean_ratio(self.exposure.curve, self.exposure.spread, np.atleast_2d(ratios), shift)

    @cached_property
    def limits(self) -> list[tuple[float, float, float]]:
        return [(ci.lower, ci.upper, ci.level) for ci in self.exposure.intervals if ci]

    @cached_property
    def draws(self) -> Array:
        # Points of one curve come from one model, so they move together: the wider of the two simple choices.
        names = [str(knot) for knot in self.exposure.curve.knots] or [""]
        return ratio_draws(self.exposure.ratios, self.limits, self.ledger.settings, self.exposure.name, names, 1)

    def fraction(self, shift: Shift) -> Fraction:
        def statistic(ratios: Array) -> Array:
            return 1 - self.mean(ratios, shift) / self.mean(ratios)

        exposure, settings = self.exposure, self.ledger.settings
        figure = Measured(float(statistic(exposure.ratios)[0]))
        if exposure.uncertain and settings.method == "simulation":
            figure = percentiles(figure.value, statistic(self.draws), settings.level)
        elif exposure.uncertain:
            figure = substituted(figure.value, *statistic(self._together()))
            if len(exposure.ratios) > 1 and replace(shift, removed=0) != continuous.UNCHANGED:
                figure = widened_by_each(figure, np.array([statistic(ratios) for ratios in self._one_at_a_time()]))
        return Fraction(figure, lambda: statistic(self.draws))

    def _ends(self, z: float) -> Array:
        """(2, ratios): every ratio's lower and upper limit."""
        return np.array([limits_at(r, *ci, z) for r, ci in zip(self.exposure.ratios, self.limits, strict=True)]).T

    def _together(self) -> Array:
        """The limits and ratios between them, as an impact fraction need not be monotone in the ratio."""
        return np.vstack([self._ends(self.ledger.settings.z * part) for part in (0.25, 0.5, 0.75, 1)])

    def _one_at_a_time(self) -> Array:
        """(2, ratios, ratios): each point at one of its limits, with the others at their estimates."""
        alone = np.eye(len(self.exposure.ratios), dtype=bool)
        return np.where(alone, self._ends(self.ledger.settings.z)[:, None], self.exposure.ratios)

    def add_converted(self, measure: str) -> None:
        ledger, exposure, risk = self.ledger, self.exposure, self.ledger.stated_risk
        if odds_converted.applies(ledger, exposure.name, measure, risk) and risk:
            values, shares = exposure.spread.nodes(exposure.curve.corners)
            ratios = np.vstack([exposure.ratios, *(self._ends(ledger.settings.z) if exposure.uncertain else ())])
            reference = formulas.reference_risk_from_shares(shares, exposure.curve.ratio_at(values, ratios), risk)
            value, *ends = 1 - reference[:, 0] / risk
            odds_converted.add(ledger, exposure.name, substituted(value, *ends) if ends else Measured(value), risk)

    @cached_property
    def _paf(self) -> Fraction:
        return self.fraction(Shift(removed=1))

    def paf(self) -> Fraction:
        return self._paf

    def impact(self, change: Shift) -> Fraction:
        return self.fraction(change)

    def work_impact(self, scenario: str, change: Shift) -> None:
        after, before = (self.mean(self.exposure.ratios, shift)[0] for shift in (change, continuous.UNCHANGED))
        subject = Message(
            "choice.scenario-subject", scenario=scenario, exposure=self.ledger.spec.label(self.exposure.name)
        )
        self.ledger.work(SHIFTED, f"IF = 1 − {frac(after, before)} = {result(1 - after / before)}", subject=subject)


def analyze_continuous(exposure: Continuous, ledger: Ledger) -> ContinuousEstimator:
    name, given = exposure.name, ledger.spec.exposures[exposure.name]
    assert given.measure is not None
    estimator = ContinuousEstimator(ledger, exposure)
    paf = estimator.paf().figure
    exposed = continuous.share_above(exposure.spread, exposure.curve.threshold)
    ledger.choose("levin", "used", "choice.levin.integral", name)
    ledger.choose("miettinen", "refused", "choice.miettinen.continuous", name)
    ledger.choose("crude", "refused", "choice.crude.no-counts", name)
    ledger.add("paf", "levin", paf, exposure=name)
    ledger.add("prevalence", "derived", Measured(exposed), exposure=name)
    if not exposure.curve.knots:
        ledger.add(
            RATIO_QUANTITY[given.measure],
            "quoted",
            quoted_figure(exposure.ratios[0], exposure.intervals[0], ledger.settings.z),
            exposure=name,
        )
    add_consequences(ledger, "levin", paf, ledger.stated_cases, exposure=name)
    _work(estimator)
    estimator.add_converted(given.measure)
    _flag_assumptions(exposure, ledger)
    overall = paf.mapped(lambda value: 1 + value / max(1 - value, 1e-300) / exposed) if exposed else None
    ledger.profiles[name] = Profile(
        name,
        "levin",
        given.measure,
        paf,
        (),
        tuple(given.adjusted_for),
        bool(given.adjusted_for),
        stands_in=given.measure in ("OR", "HR", "IRR"),
        outcome_risk=ledger.stated_risk,
        prevalence=exposed,
        ratio=overall and replace(overall, se=None),
        fixed_shares=exposure.uncertain,
        lacks_uncertainty=not exposure.uncertain,
    )
    return estimator


def curve_step(curve: Curve, ratio: float) -> str:
    """The curve's formula with its numbers."""
    above = f"x − {num(curve.threshold)}"
    if curve.shape == "linear":
        return f"R(x) = 1 + ({num(ratio)} − 1) × {frac(above, curve.per)}"
    if curve.shape == "per-doubling":
        return f"R(x) = {num(ratio)}^{{log_2 (x / {num(curve.threshold)})}}"
    return f"R(x) = {num(ratio)}^{{({above}) / {num(curve.per)}}}"


def _work(estimator: ContinuousEstimator) -> None:
    ledger, exposure = estimator.ledger, estimator.exposure
    label, curve, spread = ledger.spec.label(exposure.name), exposure.curve, exposure.spread
    knots = zip((curve.threshold, *curve.knots), (1, *exposure.ratios), strict=False)
    points = series((f"R({result(x)}) = {num(ratio)}" for x, ratio in knots), ";")
    ledger.work(CURVES[curve.shape], points if curve.knots else curve_step(curve, exposure.ratios[0]), subject=label)
    mean, terms = estimator.mean(exposure.ratios)[0], ""
    if isinstance(spread, Masses):
        ratios = curve.ratio_at(np.array(spread.values), exposure.ratios)
        terms = (
            series(f"{num(share)} × {num(ratio)}" for share, ratio in zip(spread.shares, ratios, strict=True)) + " = "
        )
    paf = f"PAF = 1 − {frac(1, mean)} = {result(1 - 1 / mean)}"
    ledger.work(INTEGRAL, f"∫ R(x) f(x) d x = {terms}{num(mean)}", paf, subject=label)


def _flag_assumptions(exposure: Continuous, ledger: Ledger) -> None:
    name, curve, spread = exposure.name, exposure.curve, exposure.spread
    given = ledger.spec.exposures[name]

    def flag(rule: str, key: str, warn: bool = False, **params: float) -> None:
        message = Message(f"rules.{rule}.{key}", exposure=ledger.spec.label(name), **params)
        ledger.flag(rule, Hit(message, name, severity="warning" if warn else None))

    if given.threshold is None and not curve.knots:
        flag("curve-defaults", "threshold")
    if given.per is None and curve.shape in ("linear", "log-linear"):
        flag("curve-defaults", "per")
    if curve.knots and (beyond := continuous.share_above(spread, curve.knots[-1])) > 1e-6:
        flag("extrapolation", "last-point", beyond > _TAIL_DOMINATES, value=curve.knots[-1], share=beyond)
    if math.isfinite(curve.cap) and (capped := continuous.share_above(spread, curve.cap)) > 1e-6:
        flag("truncation", "cap", value=curve.cap, share=capped)
    if isinstance(spread, Density):
        if (cut := 1 - spread.share_between(spread.low, spread.high)) > 1e-6:
            flag("truncation", "bounds", share=cut)
        if not curve.knots and math.isinf(curve.cap):
            value, share = continuous.tail_share_of_cases(curve, spread, exposure.ratios, _TAIL)
            flag("extrapolation", "tail", share > _TAIL_DOMINATES, value=value, share=share)
    elif len(spread.values) == 1:
        flag("extrapolation", "one-value", value=spread.values[0])
