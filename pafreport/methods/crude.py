"""One exposure from its counts alone."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pafreport.messages import Message
from pafreport.methods import odds_converted, scenarios
from pafreport.methods.absolute import add_absolute
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.methods.markup import frac, num, result
from pafreport.methods.single import NULL, Fraction, add_consequences, add_parts, add_shares, level_key
from pafreport.results import Formula, Profile
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, counts, formulas
from pafreport.stats.counts import Counts, Statistic
from pafreport.stats.intervals import Measured, Scale

CRUDE = Formula("crude", (r"PAF = \frac{I − I_0}{I}",), ("levin-1953", "walter-1976"))
CRUDE_ODDS = Formula("crude-case-control", (r"PAF = 1 − \frac{c / M}{d / K}",), ("levin-1953", "walter-1976"))
DELTA = Formula("delta", (r"CI = 1 − (1 − PAF) × exp(± z × s)",), ("llorca-2001",))
_DELTA_OF_TABLE = {
    basis: Formula("delta-table", (f"s^{{2}} = {variance}", *DELTA.lines), DELTA.citations)
    for basis, variance in {
        "risk": r"\frac{b + PAF (a + d)}{N c}",
        "odds": r"\frac{a}{c (a + c)} + \frac{b}{d (b + d)}",
        "rate": r"\frac{a}{c (a + c)}",
    }.items()
}

# Below this many cases or non-cases in a cell, large-sample intervals are not trusted.
SPARSE_BELOW = 5


def measure_of(basis: str, design: str) -> str:
    return {"risk": "PR" if design == "cross-sectional" else "RR", "odds": "OR", "rate": "IRR"}[basis]


def work_interval(ledger: Ledger, formula: Formula, paf: Measured, subject: Message | str, *first: str) -> None:
    """The limits of an interval that is symmetric on ln(1 − PAF)."""
    if (
        paf.interval in ("delta", "greenland", "influence")
        and paf.se
        and paf.lower is not None
        and paf.upper is not None
    ):
        spread = f"exp(± {ledger.settings.z:.2f} × {num(paf.se / (1 - paf.value))})"
        step = f"CI = 1 − (1 − {num(paf.value)}) × {spread} = [{result(paf.lower)}; {result(paf.upper)}]"
        ledger.work(formula, *first, step, subject=subject)


def flag_levels(ledger: Ledger, rule: str, name: str, levels: tuple[str, ...], cells: Array, thin: Array) -> None:
    """Names the levels that have a `thin` one of `cells`, both (kinds of count, levels)."""
    if names := [ledger.spec.level_label(name, levels[index]) for index in np.flatnonzero(thin.any(axis=0))]:
        key, smallest = f"rules.{rule}.levels", cells[thin].min()
        message = Message(key, exposure=ledger.spec.label(name), names=names, count=len(names), smallest=smallest)
        ledger.flag(rule, Hit(message, name))


@dataclass
class Crude:
    ledger: Ledger
    name: str
    levels: tuple[str, ...]
    counts: Counts
    declared_ranks: tuple[int, ...] | None = None
    method: str = "crude"

    def measure(self, statistic: Statistic, scale: Scale, table: Counts | None = None) -> list[Measured]:
        levels = () if table else self.levels
        return counts.measure(statistic, table or self.counts, scale, self.ledger.settings, self.name, levels)

    @cached_property
    def parts(self) -> list[Measured]:
        return self.measure(lambda cases, base: formulas.with_total(formulas.crude_parts(cases, base)), "fraction")

    @cached_property
    def pooled(self) -> Counts:
        return Counts(counts.pooled(self.counts.cases), counts.pooled(self.counts.base), self.counts.basis)

    @cached_property
    def ratios(self) -> Array:
        with np.errstate(all="ignore"):
            return np.array([1, *counts.ratios(self.counts.cases, self.counts.base)])

    @property
    def ranks(self) -> Array:
        with np.errstate(all="ignore"):
            return np.array(self.declared_ranks or self.counts.cases / self.counts.base)

    @property
    def shares(self) -> Array:
        return formulas.normalized(self.counts.base)

    @property
    def case_shares(self) -> Array:
        return formulas.normalized(self.counts.cases)

    @property
    def outcome_risk(self) -> float | None:
        observed = self.counts.cases.sum() / self.counts.base.sum() if self.counts.basis == "risk" else None
        return self.ledger.stated_risk or observed

    @property
    def cases(self) -> float:
        """The cases that attributable cases are a share of: the population's if stated, else the study's own."""
        stated = self.ledger.stated_cases
        return float(self.counts.cases.sum()) if stated is None else stated

    def fraction(self, statistic: Statistic, figure: Measured | None = None) -> Fraction:
        def draws() -> Array:
            cells = counts.cell_draws(self.counts, self.ledger.settings, self.name, self.levels)
            return statistic(*self.counts.from_cells(cells))[:, 0]

        return Fraction(figure or self.measure(statistic, "fraction")[0], draws)

    def paf(self) -> Fraction:
        return self.fraction(lambda cases, base: formulas.total(formulas.crude_parts(cases, base)), self.parts[0])

    def impact(self, change: LevelChange) -> Fraction:
        if not scenarios.check_change(self.ledger, self.name, change, self.levels, self.ranks, self.shares):
            return self.paf()

        def statistic(cases: Array, base: Array) -> Array:
            moves = scenarios.moves_of(change, self.ranks, formulas.normalized(base))
            # Those who stay keep their own cases, which also holds for a level without controls.
            stay = np.diagonal(moves, axis1=-2, axis2=-1)
            arriving = (base[..., :, None] * moves).sum(axis=-2) - base * stay
            moved = np.where(arriving == 0, 0, arriving * cases / np.where(arriving == 0, 1, base))
            return 1 - formulas.total(cases * stay + moved) / formulas.total(cases)

        settings, people = self.ledger.settings, math.inf if self.counts.basis == "rate" else self.counts.base.sum()
        if settings.method == "auto" and scenarios.is_vague_target(change, self.shares, people, self.parts[0]):
            settings = replace(settings, method="simulation")
        [figure] = counts.measure(statistic, self.counts, "fraction", settings, self.name, self.levels)
        found = self.fraction(statistic, figure)
        if math.isfinite(found.figure.value):
            with np.errstate(all="ignore"):
                moves = scenarios.moves_of(change, self.ranks, self.shares)
                scenarios.work_impact(self.ledger, change, self.case_shares, self.ratios, moves)
        else:
            level = self.levels[int(np.argmin(self.counts.base))]
            self.ledger.problems.add("invalid-scenario", change.path, "scenario.target-empty-level", level=level)
        return found

    def add_primary(self) -> None:
        """Everything for an exposure that has counts and nothing else."""
        ledger, name, paf = self.ledger, self.name, self.parts[0]
        ledger.choose("crude", "used", f"choice.crude.{self.counts.basis}", name)
        self.add_rows()
        self.flag_thin_cells()
        self._work()
        add_consequences(ledger, "crude", paf, self.cases, exposure=name)
        self._add_equivalents()
        measure = measure_of(self.counts.basis, ledger.spec.design)
        odds_converted.add_from_cases(ledger, name, measure, self.outcome_risk, paf)
        ledger.profiles[name] = Profile(
            name,
            "crude",
            measure,
            paf,
            self.levels,
            stands_in=measure == "OR",
            rate_based=measure == "IRR",
            outcome_risk=self.outcome_risk,
            prevalence=float(1 - self.shares[0]),
            ratio=self.measure(counts.ratios, "log", self.pooled)[0],
        )

    def add_rows(self, primary: bool = True) -> None:
        """The crude estimates. Unless `primary`, those that an adjusted method should supply are never primary."""
        add_parts(self.ledger, "crude", self.name, self.levels, self.parts, primary)
        self._add_ratios(self.counts, self.levels, primary)
        if len(self.levels) > 2:
            self._add_ratios(self.pooled, self.levels[:2], primary)
        add_shares(self.ledger, "case_share", "crude", self.name, self.levels, self.case_shares)
        add_shares(self.ledger, "prevalence", "crude", self.name, self.levels, self.shares)
        if self.counts.basis != "odds":
            add_absolute(self.ledger, self.name, self.levels, self.counts)

    def _add_ratios(self, table: Counts, levels: tuple[str, ...], primary: bool) -> None:
        own = None if table is self.counts else table
        ratios = self.measure(counts.ratios, "log", own)
        rows = {RATIO_QUANTITY[measure_of(table.basis, "")]: ratios}
        if table.basis == "risk":
            rows["odds_ratio"] = self.measure(lambda cases, base: counts.ratios(cases, base - cases), "log", own)
        rows["afe"] = self.measure(counts.attributable_in_exposed, "fraction", own)
        for index in range(1, len(levels)):
            where = {"exposure": self.name, "level": level_key(levels, index)}
            for quantity, figures in rows.items():
                self.ledger.add(quantity, "crude", figures[index - 1], primary or quantity != "afe", **where)
            # Where adjustment makes the exposure harmful, a crude prevented fraction has nothing to stand beside.
            if ratios[index - 1].value < 1 - NULL and (primary or self.ledger.has_primary("pfe", **where)):
                self.ledger.add("pfe", "crude", ratios[index - 1].mapped(lambda ratio: 1 - ratio), primary, **where)

    def _add_equivalents(self) -> None:
        """On crude ratios the three formulas are one, and readers look for each by name."""
        ledger, name, finite = self.ledger, self.name, bool(np.isfinite(self.ratios).all())
        for method, holds in (("levin", finite), ("miettinen", finite and self.ratios.all())):
            ledger.choose(
                method,
                "shown" if holds else "refused",
                "choice.same-as-crude" if holds else "choice.no-finite-ratio",
                name,
            )
            if holds:
                add_parts(ledger, method, name, self.levels, self.parts)
        if len(self.levels) > 2 and finite:
            ledger.choose("levin-single-level", "shown", "choice.single-level", name)
            alone = self.measure(
                lambda cases, base: formulas.single_level_levin(
                    formulas.normalized(base)[..., 1:], counts.ratios(cases, base)
                ),
                "fraction",
            )
            for level, figure in zip(self.levels[1:], alone, strict=True):
                ledger.add("paf", "levin-single-level", figure, False, exposure=name, level=level)

    def flag_thin_cells(self) -> None:
        cells = self.counts.cells.reshape(-1, len(self.levels))
        for rule, thin in (("empty-cell", cells == 0), ("sparse-data", (cells > 0) & (cells < SPARSE_BELOW))):
            flag_levels(self.ledger, rule, self.name, self.levels, cells, thin)

    def _work(self) -> None:
        cases, base, paf = self.counts.cases, self.counts.base, self.parts[0]
        label = self.ledger.spec.label(self.name)
        (c, a), (d, b) = self.pooled.cases, self.pooled.others
        if self.counts.basis == "odds":
            step = f"PAF = 1 − {frac(f'{num(c)} / {num(a + c)}', f'{num(d)} / {num(b + d)}')} = {result(paf.value)}"
            self.ledger.work(CRUDE_ODDS, step, subject=label)
            variance = f"{frac(a, f'{num(c)} × {num(a + c)}')} + {frac(b, f'{num(d)} × {num(b + d)}')}"
        else:
            overall, reference = cases.sum() / base.sum(), c / base[0]
            self.ledger.work(
                CRUDE,
                f"I = {frac(cases.sum(), base.sum())} = {num(overall)};  I_0 = {frac(c, base[0])} = {num(reference)}",
                f"PAF = {frac(f'{num(overall)} − {num(reference)}', overall)} = {result(paf.value)}",
                subject=label,
            )
            variance = frac(a, f"{num(c)} × {num(a + c)}")
            if self.counts.basis == "risk":
                variance = frac(f"{num(b)} + {num(paf.value)} × ({num(a)} + {num(d)})", f"{num(base.sum())} × {num(c)}")
        if paf.se:
            work_interval(
                self.ledger,
                _DELTA_OF_TABLE[self.counts.basis],
                paf,
                label,
                f"s^{{2}} = {variance} = {num((paf.se / (1 - paf.value)) ** 2)}",
            )
