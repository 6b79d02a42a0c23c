"""Levin's and Miettinen's formulas on ratios that are given, with the interval that the inputs allow."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.methods import odds_converted, scenarios
from pafreport.methods.ledger import Ledger
from pafreport.methods.single import Fraction
from pafreport.spec.categorical import Categorical, Ratios, Shares
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured, percentiles, wald
from pafreport.stats.quoted import QuotedInputs, Statistic, population_share_variance, share_draws


@dataclass
class QuotedEstimator:
    ledger: Ledger
    exposure: Categorical
    method: str
    coupling: Array | float = 1

    @property
    def ratios(self) -> Ratios:
        assert self.exposure.ratios is not None
        return self.exposure.ratios

    @property
    def from_cases(self) -> bool:
        """Whether the shares that go in are the cases' own, not the population's."""
        return self.method != "levin" and self.exposure.case_shares is not None

    @property
    def risk_coupling(self) -> Array | float:
        """1 − each level's risk, for a risk ratio. Greenland's variance has 1, as for odds, rates and rare outcomes."""
        counts, risk = self.exposure.counts, self.ledger.stated_risk
        if self.ledger.spec.exposures[self.exposure.name].measure not in ("RR", "PR"):
            return 1
        if counts:
            return 1 - counts.cases / counts.base if counts.basis == "risk" else 1
        if risk is None or not self.exposure.case_shares:
            return 1
        ratios = self.ratios.values
        return np.maximum(1 - risk * ratios * (self.exposure.case_shares.values / ratios).sum(), 0)

    @cached_property
    def inputs(self) -> QuotedInputs:
        exposure, spec = self.exposure, self.ledger.spec
        shares = exposure.case_shares if self.from_cases else exposure.shares
        assert shares is not None
        expected_cases = np.maximum(self.case_shares(shares.values, self.ratios.values), 1e-9)
        limits = [(float(ci.lower), float(ci.upper), ci.level) for ci in self.ratios.intervals if ci]
        return QuotedInputs(
            exposure.name,
            exposure.levels,
            self.ratios.values,
            limits if self.ratios.uncertain else None,
            shares.values,
            shares.size,
            self.ledger.settings,
            level_variances=exposure.counts.log_variances() if exposure.counts else 1 / expected_cases,
            same_study=self.from_cases and not shares.fixed and (spec.design != "population" or bool(exposure.counts)),
            correlated=spec.intervals.correlated_levels,
            coupling=self.risk_coupling
            if self.method == "miettinen" and spec.intervals.method == "delta"
            else self.coupling,
        )

    def case_shares(self, shares: Array, ratios: Array) -> Array:
        if self.from_cases:
            return shares
        if self.method == "levin":
            return formulas.derived_case_shares(shares, ratios)
        # The crude ratio comes from the same people as the adjusted one, so it errs by the same factor.
        return formulas.derived_case_shares(shares, self.ratios.crude * ratios / self.ratios.values)

    def statistic(self, shares: Array, ratios: Array) -> Array:
        if self.method == "levin":
            return formulas.with_total(formulas.levin_parts(shares, ratios))
        return formulas.with_total(formulas.miettinen_parts(self.case_shares(shares, ratios), ratios))

    @cached_property
    def parts(self) -> list[Measured]:
        return self.inputs.measure(self.statistic)

    @property
    def point_case_shares(self) -> Array:
        return self.case_shares(self.inputs.shares, self.ratios.values)

    def fraction(self, statistic: Statistic, figure: Measured | None = None) -> Fraction:
        found = figure or self.inputs.measure(statistic)[0]
        return Fraction(found, lambda: self.inputs.sample(statistic, found))

    def paf(self) -> Fraction:
        return self.fraction(self.statistic, self.parts[0])

    def impact(self, change: LevelChange) -> Fraction:
        exposure = self.exposure
        ranks = np.array(exposure.ranks or self.ratios.values)
        matched = self.ledger.spec.design == "matched-case-control"
        known = exposure.shares.values if exposure.shares and not matched else None
        if not scenarios.check_change(self.ledger, exposure.name, change, exposure.levels, ranks, known):
            return self.paf()

        def statistic(shares: Array, ratios: Array, today: Array | None = known) -> Array:
            if change.targets and self.method == "levin":
                after = formulas.total(scenarios.target_shares(change, shares) * ratios)
                return 1 - after / formulas.total(shares * ratios)
            moves = scenarios.moves_of(change, ranks, today if self.from_cases else shares)
            return formulas.impact_fraction(self.case_shares(shares, ratios) / ratios, ratios, moves)[..., None]

        moves = scenarios.moves_of(change, ranks, known)
        scenarios.work_impact(self.ledger, change, self.point_case_shares, self.ratios.values, moves)
        found = self.fraction(statistic)
        if change.targets and self.from_cases and exposure.shares and not exposure.shares.fixed:
            return self._with_sampled_shares(change, statistic, found, exposure.shares)
        return found

    def _with_sampled_shares(
        self, change: LevelChange, statistic: Callable[[Array, Array, Array], Array], found: Fraction, today: Shares
    ) -> Fraction:
        """How many people must move to reach a target depends on today's shares, which are estimates too."""
        inputs, figure, counts = self.inputs, found.figure, self.exposure.counts
        if figure.interval == "greenland" and figure.se is not None:
            if scenarios.is_vague_target(change, today.values, today.size, self.parts[0]):
                scenarios.flag_vague_target(self.ledger, change)
            added = population_share_variance(
                lambda people, cases, ratios: statistic(
                    formulas.normalized(cases), ratios, formulas.normalized(people)
                ),
                inputs.shares * inputs.size,
                today.values * today.size,
                inputs.ratios,
                counts.basis if counts else None,
            )
            if (variance := figure.se**2 + added) <= 0:
                return found
            widened = wald(figure.value, math.sqrt(variance), "fraction", inputs.settings.z, "greenland")
            return self.fraction(lambda shares, ratios: statistic(shares, ratios, today.values), widened)
        if figure.lower is None or inputs.settings.method == "substitution":
            return found
        people = share_draws(today.values, today.size, inputs.settings, f"{inputs.key} population", inputs.levels)
        draws = statistic(*inputs.draws, people)[:, 0]
        return Fraction(percentiles(figure.value, draws, inputs.settings.level), lambda: draws)

    def mean_ratio(self) -> Measured | None:
        """The ratio of all exposed levels together against the reference."""

        def attributable(shares: Array, ratios: Array) -> Array:
            return self.statistic(shares, ratios)[..., :1] / formulas.total(self.case_shares(shares, ratios)[..., 1:])

        if not self.point_case_shares[1:].any():
            return None
        return self.inputs.measure(attributable)[0].mapped(lambda afe: 1 / max(1 - afe, 1e-300))

    def add_converted(self, measure: str, risk: float | None) -> None:
        name = self.exposure.name
        if self.method != "levin":
            odds_converted.add_from_cases(self.ledger, name, measure, risk, self.parts[0])
        elif odds_converted.applies(self.ledger, name, measure, risk) and risk:
            converted = self.inputs.measure(
                lambda p, odds: 1 - formulas.reference_risk_from_shares(p, odds, risk) / risk
            )
            odds_converted.add(self.ledger, name, converted[0], risk)
