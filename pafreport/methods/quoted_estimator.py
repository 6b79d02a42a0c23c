"""Levin's and Miettinen's formulas on ratios that are given, with the interval that the inputs allow."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.methods import odds_converted, scenarios
from pafreport.methods.ledger import Ledger
from pafreport.methods.single import Fraction
from pafreport.spec.categorical import Categorical, Ratios
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured
from pafreport.stats.quoted import QuotedInputs, Statistic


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
            coupling=self.coupling,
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

        def statistic(shares: Array, ratios: Array) -> Array:
            today = known if self.from_cases else shares
            if change.targets and self.method == "levin":
                return 1 - formulas.total(scenarios.target_shares(change, shares) * ratios) / formulas.total(
                    shares * ratios
                )
            moves = scenarios.moves_of(change, ranks, today)
            return formulas.impact_fraction(self.case_shares(shares, ratios) / ratios, ratios, moves)[..., None]

        moves = scenarios.moves_of(change, ranks, known)
        scenarios.work_impact(self.ledger, change, self.point_case_shares, self.ratios.values, moves)
        return self.fraction(statistic)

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
