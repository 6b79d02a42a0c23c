"""One exposure of a joint table, adjusted for the table's other columns."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.messages import Message
from pafreport.methods import odds_converted
from pafreport.methods.crude import DELTA, SPARSE_BELOW, Crude, measure_of, work_interval
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.methods.model_removals import ModelRemovals
from pafreport.methods.quoted_estimator import QuotedEstimator
from pafreport.methods.single import add_consequences, add_individual, add_parts, add_shares, level_key
from pafreport.methods.strata import add_homogeneity, add_strata, cell_names
from pafreport.results import Formula, Profile
from pafreport.spec.categorical import Categorical, Ratios, Shares
from pafreport.spec.counts import JointTable
from pafreport.spec.numbers import Interval, Number
from pafreport.stats import Indices, strata
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import Measured, wald, z_value
from pafreport.stats.joint_table import MISSING, TableModel

STRATIFIED = Formula("stratified", (r"PAF = ∑ \frac{M_s}{M} PAF_s",), ("benichou-2001",))
MANTEL_HAENSZEL = Formula(
    "mantel-haenszel",
    (r"R_{MH} = \frac{∑ a_s B_{0s} / N_s}{∑ c_s B_{1s} / N_s};  PAF = ∑ pc_i (1 − \frac{1}{R_{MH}})",),
    ("mantel-1959", "greenland-1987"),
)

MOST_STRATA_LISTED = 24


def pooled_figure(pooled: strata.Pooled, z: float) -> Measured | None:
    return wald(pooled.ratio, pooled.ratio * math.sqrt(pooled.log_variance), "log", z) if pooled.exists else None


@dataclass
class Adjusted:
    ledger: Ledger
    data: JointTable
    model: TableModel
    name: str

    @cached_property
    def column(self) -> int:
        return self.data.exposures.index(self.name)

    @property
    def levels(self) -> tuple[str, ...]:
        return self.data.levels[self.name]

    @cached_property
    def level(self) -> Indices:
        return self.data.codes[:, self.column]

    @cached_property
    def stratum(self) -> Indices:
        return np.unique(np.delete(self.data.codes, self.column, axis=1), axis=0, return_inverse=True)[1].ravel()

    @cached_property
    def reference(self) -> Indices:
        """Each row's unexposed row in the same stratum, even if that has only cases."""
        rows = np.full(self.stratum.max() + 1, MISSING)
        rows[self.stratum[self.level == 0]] = np.flatnonzero(self.level == 0)
        return rows[self.stratum]

    @cached_property
    def crude(self) -> Crude:
        return Crude(self.ledger, self.name, self.levels, self.data.margin(self.name), self.data.ranks[self.name])

    @cached_property
    def exposed_rows(self) -> Indices:
        return np.flatnonzero((self.level > 0) & self.model.occupied)

    @cached_property
    def uncompared(self) -> Indices:
        """Rows of exposed people whose stratum has no unexposed."""
        return self.exposed_rows[self.model.reference_rows([self.column])[self.exposed_rows] == MISSING]

    @cached_property
    def smallest_reference(self) -> float:
        """The weighted sum divides by each stratum's reference cell, so that is the one that must not be thin."""
        table, rows = self.data.counts, self.reference[self.exposed_rows]
        divisors = np.minimum(table.cases, table.base) if table.basis == "odds" else table.cases
        return 0 if len(self.uncompared) else float(divisors[rows].min(initial=math.inf))

    @cached_property
    def comparisons(self) -> list[tuple[Indices, Indices]]:
        """Each exposed level's rows, and their reference rows."""
        codes = range(1, len(self.levels))
        exposed = (np.flatnonzero((self.level == code) & (self.reference != MISSING)) for code in codes)
        return [(rows, self.reference[rows]) for rows in exposed]

    def pooled(self, table: Counts) -> list[strata.Pooled]:
        return [strata.mantel_haenszel(table, *rows) for rows in self.comparisons]

    @cached_property
    def mantel_haenszel(self) -> QuotedEstimator | None:
        pooled, margin = self.pooled(self.data.counts), self.crude.counts
        figures = [pooled_figure(ratio, z_value(0.95)) for ratio in pooled]
        limits = [
            Interval(Number(f.lower), Number(f.upper))
            for f in figures
            if f and f.lower and f.upper and f.upper / f.lower < math.inf
        ]
        if len(limits) < len(pooled):
            return None
        ratios = Ratios(np.array([1, *(ratio.ratio for ratio in pooled)]), (None, *limits))
        shares = Shares(self.crude.shares, math.inf if margin.basis == "rate" else margin.base.sum())
        case_shares = Shares(self.crude.case_shares, margin.cases.sum())
        exposure = Categorical(self.name, self.levels, margin, shares, case_shares, ratios, self.data.ranks[self.name])
        coupling = strata.risk_coupling(self.data.counts, self.comparisons) if margin.basis == "risk" else 1
        return QuotedEstimator(self.ledger, exposure, "mantel-haenszel", coupling)

    @cached_property
    def weighted(self) -> list[Measured] | None:
        if len(self.uncompared):
            return None
        total = ModelRemovals(self.ledger, self.model).steps([(frozenset(), frozenset([self.column]))])[0]
        values, errors = self.model.excess_by_group(self.level, [self.column])
        return [
            total,
            *(wald(*pair, "fraction", self.ledger.settings.z) for pair in zip(values[1:], errors[1:], strict=True)),
        ]

    @cached_property
    def method(self) -> str | None:
        if self.mantel_haenszel and self.smallest_reference < SPARSE_BELOW:
            return "mantel-haenszel"
        return "stratified" if self.weighted else None

    def add(self) -> None:
        ledger, name, common = self.ledger, self.name, self.mantel_haenszel
        parts = {"stratified": self.weighted, "mantel-haenszel": common.parts if common else None}
        for method in sorted(parts, key=lambda method: method != self.method):
            if found := parts[method]:
                add_parts(ledger, method, name, self.levels, found)
        chosen = parts[self.method] if self.method else None
        self._choose()
        ratio = self._add_ratios()
        if chosen and self.method:
            add_consequences(ledger, self.method, chosen[0], self.crude.cases, exposure=name)
            self._work(chosen[0])
        self._add_crude()
        add_homogeneity(ledger, self.data, name, self.stratum, pooled=self.method == "mantel-haenszel")
        self._flag_thin_cells()
        measure, risk = measure_of(self.data.counts.basis, ledger.spec.design), self.crude.outcome_risk
        if chosen:
            odds_converted.add_from_cases(ledger, name, measure, risk, chosen[0])
        others = [
            ledger.spec.label(other) if other in self.data.exposures else other
            for other in self.data.levels
            if other != name
        ]
        ledger.profiles[name] = Profile(
            name,
            self.method or "stratified",
            measure,
            chosen[0] if chosen else None,
            self.levels,
            tuple(others),
            adjusted=True,
            stands_in=measure == "OR",
            rate_based=measure == "IRR",
            outcome_risk=risk,
            ratio=ratio,
            prevalence=None if ledger.spec.design == "matched-case-control" else float(1 - self.crude.shares[0]),
        )

    def _choose(self) -> None:
        choose, name, smallest = self.ledger.choose, self.name, self.smallest_reference
        if not self.weighted:
            choose("stratified", "refused", "choice.stratified.empty", name)
        elif self.method == "stratified":
            choose(
                "stratified",
                "used",
                "choice.stratified.used" if smallest >= SPARSE_BELOW else "choice.stratified.only",
                name,
            )
        else:
            choose("stratified", "shown", "choice.stratified.sparse", name, smallest=smallest)
        if not self.mantel_haenszel:
            choose("mantel-haenszel", "refused", "choice.mantel-haenszel.undefined", name)
        elif self.method == "mantel-haenszel":
            choose("mantel-haenszel", "used", "choice.mantel-haenszel.used", name)
        else:
            choose("mantel-haenszel", "shown", "choice.mantel-haenszel.beside", name)
        matched = self.ledger.spec.design == "matched-case-control"
        choose("levin", "refused", "choice.matched" if matched else "choice.levin.confounded", name)

    def _add_ratios(self) -> Measured | None:
        table, z = self.data.counts, self.ledger.settings.z
        odds = [Counts(table.cases, table.others, "odds")] if table.basis == "risk" else []
        for kind in (*odds, table):
            quantity = RATIO_QUANTITY[measure_of(kind.basis, "")]
            for index, pooled in enumerate(self.pooled(kind), start=1):
                where = {"exposure": self.name, "level": level_key(self.levels, index)}
                self.ledger.add(quantity, "mantel-haenszel", figure := pooled_figure(pooled, z), True, **where)
                if figure and kind is table:
                    add_individual(self.ledger, "mantel-haenszel", figure, True, **where)
        if len(self.levels) == 2:
            return figure
        if overall := self.mantel_haenszel and self.mantel_haenszel.mean_ratio():
            self.ledger.add(quantity, "mantel-haenszel", overall, exposure=self.name)
            add_individual(self.ledger, "mantel-haenszel", overall, exposure=self.name)
        return overall or None

    def _add_crude(self) -> None:
        if self.ledger.spec.design == "matched-case-control":
            self.ledger.choose("crude", "refused", "choice.matched", self.name)
            add_shares(self.ledger, "case_share", "observed", self.name, self.levels, self.crude.case_shares)
        else:
            self.ledger.choose("crude", "shown", "choice.crude.beside", self.name, paf=self.crude.parts[0].value)
            self.crude.add_rows(primary=False)

    def _flag_thin_cells(self) -> None:
        label = self.ledger.spec.label(self.name)
        self.crude.flag_thin_cells()
        if len(self.uncompared) and self.ledger.spec.design != "matched-case-control":
            names = list(dict.fromkeys(cell_names(self.data, self.data.codes[self.uncompared], self.column)))
            key = "rules.empty-cell." + ("borrowed" if self.method else "unestimable")
            self.ledger.flag(
                "empty-cell", Hit(Message(key, exposure=label, names=names, count=len(names)), self.name, ("counts",))
            )
        elif not self.method:
            self.ledger.flag(
                "empty-cell", Hit(Message("rules.empty-cell.no-discordant", exposure=label), self.name, ("counts",))
            )

    def _work(self, paf: Measured) -> None:
        ledger, label = self.ledger, self.ledger.spec.label(self.name)
        if self.method == "mantel-haenszel":
            pooled = self.pooled(self.data.counts)
            ratios = ";  ".join(f"R_{{MH}} = {frac(r.numerator, r.denominator)} = {num(r.ratio)}" for r in pooled)
            shares = self.crude.case_shares[1:]
            terms = series(f"{num(pc)} × (1 − {frac(1, r.ratio)})" for pc, r in zip(shares, pooled, strict=True))
            ledger.work(MANTEL_HAENSZEL, ratios, f"PAF = {terms} = {result(paf.value)}", subject=label)
        elif self.stratum.max() < MOST_STRATA_LISTED:
            all_cases = self.data.counts.cases.sum()
            by_stratum = add_strata(ledger, self.data, self.name, self.stratum)
            terms = series(f"{frac(cases, all_cases)} × {num(own)}" for cases, own in by_stratum)
            ledger.work(STRATIFIED, f"PAF = {terms} = {result(paf.value)}", subject=label)
        else:
            ledger.work(STRATIFIED, f"PAF = {result(paf.value)}", subject=label)
        work_interval(ledger, DELTA, paf, label)
