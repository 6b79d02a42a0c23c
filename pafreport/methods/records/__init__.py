"""Individual records: a regression, and then the same counterfactuals as for a table."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from pafreport.messages import Message
from pafreport.methods.crude import DELTA, Crude, work_interval
from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import frac, result
from pafreport.methods.model_removals import ModelRemovals
from pafreport.methods.records.checks import Check, outcome_risk, run_checks
from pafreport.methods.records.fitted import MEASURES, Fitted, fit_model
from pafreport.methods.records.ratios import ModelRatio, add_ratios, model_ratios
from pafreport.methods.removal import add_removals
from pafreport.methods.scenarios import add_impact
from pafreport.methods.single import add_consequences, add_shares
from pafreport.results import Formula, Profile
from pafreport.spec.records import People
from pafreport.spec.records.variables import Variable
from pafreport.stats import Array
from pafreport.stats.counterfactual import Terms
from pafreport.stats.counts import Basis, Counts
from pafreport.stats.intervals import Measured
from pafreport.stats.records.models import Regression

STANDARDIZATION = Formula(
    "standardization", (r"PAF = 1 − \frac{∑ w_i m(0; z_i)}{∑ w_i m(x_i; z_i)}",), ("greenland-1993",)
)
BRUZZI = Formula("bruzzi", (r"PAF = 1 − \frac{1}{M} ∑ \frac{1}{OR_i}",), ("bruzzi-1985", "benichou-1990"))
INCIDENCE = Formula("cumulative-incidence", (r"PAF(t) = 1 − \frac{F_0(t)}{F(t)}",), ("chen-2006", "laaksonen-2010"))
INFLUENCE = Formula("influence", DELTA.lines, ())

_CURVE_POINTS = 12


@dataclass(frozen=True, repr=False)
class RecordsDetails:
    fitted: Fitted
    ratios: list[ModelRatio]
    competing_ratios: list[ModelRatio]
    checks: list[Check]
    ledger: Ledger

    def curve(self) -> list[tuple[float, Measured]]:
        """The PAF of all the exposures over time, for the figure. It starts once some events have occurred."""
        people = self.fitted.people
        assert people.time is not None
        last = max(time or 0 for time in self.fitted.models)
        events = people.time[people.is_case & (people.time <= last)]
        everything = [(frozenset[int](), frozenset(range(len(people.exposures))))]
        times = np.linspace(np.quantile(events, 0.05), last, _CURVE_POINTS)
        return [
            (time, ModelRemovals(self.ledger, self.fitted.at(time), "influence").steps(everything)[0]) for time in times
        ]


def analyze(people: People, ledger: Ledger) -> None:
    if (fitted := fit_model(people, ledger)) is None:
        return
    ratios = list(model_ratios(fitted, fitted.fit, fitted.scores, ledger))
    competing = [
        ratio for cause in fitted.causes[1:] for ratio in model_ratios(fitted, cause.fit, cause.scores, ledger)
    ]
    add_ratios(fitted, ratios, ledger)
    for time, model in fitted.models.items():
        where = {} if time is None else {"time": time}
        pafs = _add_fractions(fitted, model, ledger, where, is_last=model is [*fitted.models.values()][-1])
    for exposure, paf in zip(people.exposures, pafs, strict=True):
        _describe_exposure(fitted, exposure, paf, ledger)
    ledger.details["records"] = RecordsDetails(fitted, ratios, competing, run_checks(fitted, ledger), ledger)


def _level_terms(model: Regression, column: int, levels: int) -> Iterator[Terms]:
    """A quantity per exposed level: its part of the exposure's PAF."""
    for code in range(1, levels):
        cells = np.flatnonzero(model.observed[:, column] == code)
        weights = np.zeros((len(cells), levels - 1))
        weights[:, code - 1] = 1
        yield Terms(cells, model.observed[cells], weights)
        without = model.observed[cells]
        without[:, column] = 0
        yield Terms(cells, without, -weights)


def _add_fractions(
    fitted: Fitted, model: Regression, ledger: Ledger, where: dict[str, Any], is_last: bool
) -> list[Measured]:
    people, method, removals = fitted.people, fitted.method, ModelRemovals(ledger, model, "influence")
    counted = None if where or people.weight is not None else float(people.is_case.sum())
    cases = counted if ledger.stated_cases is None or where else ledger.stated_cases
    pafs = removals.steps([(frozenset(), frozenset([column])) for column in range(len(people.exposures))])
    for column, (exposure, paf) in enumerate(zip(people.exposures, pafs, strict=True)):
        ledger.add("paf", method, paf, True, exposure=exposure.name, **where)
        add_consequences(ledger, method, paf, cases, exposure=exposure.name, **where)
        if (count := len(exposure.levels)) > 2:
            for level, part in zip(
                exposure.levels[1:], removals.measure(_level_terms(model, column, count), count - 1), strict=True
            ):
                ledger.add("paf", method, part, True, exposure=exposure.name, level=level, **where)
        _work(fitted, model, paf, ledger, exposure.name, where.get("time"))
    if len(pafs) > 1:
        add_removals(ledger, removals, method, cases, worked=is_last, **where)
    levels = {exposure.name: exposure.levels for exposure in people.exposures}
    for scenario, changes in people.scenarios.items():
        ranks = {x.name: _ranks(fitted, index) for index, x in enumerate(people.exposures) if x.levels}
        add_impact(ledger, method, removals.impact(changes, levels, ranks), cases, scenario=scenario, **where)
    return pafs


def _ranks(fitted: Fitted, index: int) -> Array:
    own = [term.variables == (index,) for term in fitted.sample.design.parameters]
    return np.array(fitted.people.ranks[fitted.people.exposures[index].name] or [0, *fitted.fit.coefficients[own]])


def _work(fitted: Fitted, model: Regression, paf: Measured, ledger: Ledger, name: str, time: float | None) -> None:
    label = ledger.spec.label(name)
    subject = label if time is None else Message("records.at-time", name=label, time=time)
    formula = BRUZZI if fitted.method == "bruzzi" else STANDARDIZATION if time is None else INCIDENCE
    observed = model.cases if time is None else model.cases / fitted.weight.sum()
    ledger.work(
        formula, f"PAF = 1 − {frac(observed * (1 - paf.value), observed)} = {result(paf.value)}", subject=subject
    )
    work_interval(ledger, INFLUENCE, paf, subject)


def _describe_exposure(fitted: Fitted, exposure: Variable, paf: Measured, ledger: Ledger) -> None:
    people, spec, name = fitted.people, ledger.spec, exposure.name
    model, column = [*fitted.models.values()][-1], list(spec.exposures).index(name)
    kind = (
        "reweighted"
        if fitted.sample.fixed and fitted.method != "bruzzi"
        else "case-control"
        if fitted.sample.fixed
        else people.model
    )
    ledger.choose(fitted.method, "used", f"choice.records.{kind}", name)
    if fitted.method != "bruzzi" and people.model == "logistic":
        ledger.choose("bruzzi", "refused", "choice.records.odds-as-risks", name)
    ledger.choose(
        "levin", "refused", "choice.matched" if people.matched_set is not None else "choice.levin.confounded", name
    )
    exposed = model.observed[:, column] != model.removed[:, column]
    prevalence = None if people.matched_set is not None else float(model.people[exposed].sum() / model.people.sum())
    case_share = float((model.cell_size * model.response[:, 0])[exposed].sum() / model.cases)
    if exposure.levels and not fitted.causes:
        _add_crude(fitted, exposure, ledger)
    others = [spec.label(x.name) for x in people.exposures if x is not exposure] + spec.adjust_for
    ledger.profiles[name] = Profile(
        name,
        fitted.method,
        MEASURES[people.model],
        paf,
        exposure.levels,
        tuple(others),
        adjusted=bool(others) or people.matched_set is not None,
        stands_in=fitted.method == "bruzzi",
        rate_based=people.model == "poisson",
        outcome_risk=outcome_risk(fitted, ledger),
        prevalence=prevalence,
        # The exposed people's cases over those that they would have had without it.
        ratio=Measured(case_share / (case_share - paf.value)) if case_share > max(paf.value, 0) else None,
    )


def _add_crude(fitted: Fitted, exposure: Variable, ledger: Ledger) -> None:
    people, name = fitted.people, exposure.name
    cases = np.bincount(exposure.values, fitted.weight * people.is_case)
    if people.weight is not None or fitted.sample.cluster is not None:
        ledger.choose("crude", "refused", "choice.records.not-simple", name)
        add_shares(ledger, "case_share", "observed", name, exposure.levels, cases / cases.sum())
        return
    basis: Basis = "odds" if fitted.sample.fixed else "risk" if people.time is None else "rate"
    base = np.bincount(exposure.values, ~people.is_case if basis == "odds" else people.time).astype(float)
    crude = Crude(ledger, name, exposure.levels, Counts(np.bincount(exposure.values, people.is_case), base, basis))
    ledger.choose("crude", "shown", "choice.crude.beside", name, paf=crude.parts[0].value)
    crude.add_rows(primary=False)
