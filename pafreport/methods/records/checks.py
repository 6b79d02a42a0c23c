"""What the records themselves say about the model's assumptions."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.methods.crude import SPARSE_BELOW
from pafreport.methods.ledger import Hit, Ledger
from pafreport.methods.records.fitted import Fitted
from pafreport.spec.records.variables import Variable
from pafreport.stats.records import fitting

_EVENTS_PER_PARAMETER = 10
_MUCH_MISSING = 0.05
_FEW_CLUSTERS = 30
_SIGNIFICANT = 0.05
# Breslow's approximation shrinks a log hazard ratio by roughly half the share that is tied.
_MANY_TIED = 0.05
_FEW_FOLLOWED = 10
# Positivity fails where more than 5% of the exposed have less than a 2.5% chance of being unexposed.
_UNLIKELY, _MANY_UNLIKELY = 0.025, 0.05
# Keeps the model of exposure finite when a covariate predicts it perfectly, which is the case to detect.
_RIDGE = 0.01


class Check(NamedTuple):
    name: str
    result: Message
    # None for a figure that is only reported.
    passed: bool | None = True


def run_checks(fitted: Fitted, ledger: Ledger) -> list[Check]:
    """Raises the findings, and returns every check for the report."""
    checks = [Check("convergence", Message("records.checks.converged", count=fitted.fit.steps))]
    checks += [*_missing(fitted, ledger), *_events(fitted, ledger)]
    for column, exposure in enumerate(fitted.people.exposures):
        checks.append(_positivity(fitted, column, exposure, ledger))
        _flag_thin_levels(fitted, exposure, ledger)
    if fitted.causes:
        _flag_follow_up(fitted, ledger)
        checks += _hazards(fitted, ledger)
    for doubt in fitted.people.doubts:
        ledger.flag(doubt.rule, Hit(doubt.message, where=doubt.where))
    accented = [level for variable in fitted.variables for level in variable.levels if not level.isascii()]
    if accented and fitted.people.flow.legacy_encoding:
        ledger.flag("table-note", Hit(Message("table.note.encoding", text=accented[0]), where=("records", "file")))
    if (cluster := fitted.sample.cluster) is not None and cluster.max() + 1 < _FEW_CLUSTERS:
        _flag(ledger, "sparse-data", "clusters", count=int(cluster.max()) + 1)
    if fitted.people.model == "modified-poisson" and (largest := fitted.models[None].response.max()) > 1:
        _flag(ledger, "impossible-risk", "fitted", risk=largest)
    return checks


def _flag(
    ledger: Ledger, rule: str, key: str, exposure: str | None = None, severity: Severity | None = None, /, **params: Any
) -> None:
    label = {"exposure": ledger.spec.label(exposure)} if exposure else {}
    hit = Hit(Message(f"rules.{rule}.{key}", **params, **label), exposure, None if exposure else ("records",), severity)
    ledger.flag(rule, hit)


def _missing(fitted: Fitted, ledger: Ledger) -> Iterator[Check]:
    flow = fitted.people.flow
    share = flow.incomplete / flow.read
    if flow.incomplete:
        columns = [f"{name} ({count})" for name, count in flow.missing.items()]
        severity: Severity = "warning" if share > _MUCH_MISSING else "note"
        _flag(ledger, "missing-values", "dropped", None, severity, count=flow.incomplete, share=share, names=columns)
    if flow.weightless:
        _flag(ledger, "missing-values", "weightless", None, "note", count=flow.weightless)
    if flow.unmatched_cases:
        _flag(ledger, "unmatched-cases", "records", count=flow.unmatched_cases)
    yield Check("missing", Message("records.checks.incomplete", share=share), share <= _MUCH_MISSING)


def _events(fitted: Fitted, ledger: Ledger) -> Iterator[Check]:
    people = fitted.people
    events = int(people.is_case.sum())
    limiting = events if people.time is not None else min(events, len(people.status) - events)
    each = limiting / sum(bool(parameter.variables) for parameter in fitted.sample.design.parameters)
    if each < _EVENTS_PER_PARAMETER:
        _flag(ledger, "events-per-parameter", "few", each=each)
    yield Check("events", Message("records.checks.each", each=each), each >= _EVENTS_PER_PARAMETER)
    if (risk := outcome_risk(fitted, ledger)) is not None:
        yield Check("frequency", Message("records.checks.risk", risk=risk), None)


def outcome_risk(fitted: Fitted, ledger: Ledger) -> float | None:
    """Observed where the design allows, and for time to event by the last time asked for."""
    if fitted.method == "bruzzi" or fitted.people.model == "poisson":
        return ledger.stated_risk
    return [*fitted.models.values()][-1].cases / fitted.weight.sum()


def _positivity(fitted: Fitted, column: int, exposure: Variable, ledger: Ledger) -> Check:
    sample, label = fitted.sample, ledger.spec.label(exposure.name)
    people = sample.by_cell(np.ones(len(sample.cell)))
    unexposed = people * (sample.observed[:, column] == sample.removed[:, column])
    if not exposure.levels and ledger.spec.exposures[exposure.name].threshold is None:
        _flag(ledger, "curve-defaults", "threshold", exposure.name)
    share = 0.0 if unexposed.any() else 1.0
    if 0 < unexposed.sum() < people.sum():
        others = [
            i
            for i, term in enumerate(sample.design.parameters)
            if len(term.variables) == 1 and term.variables != (column,)
        ]
        matrix = np.column_stack(
            [np.ones(len(people)), sample.matrix(np.arange(len(people)), sample.observed)[:, others]]
        )
        chance = fitting.expit(matrix @ fitting.glm(matrix, unexposed, people, True, _RIDGE).coefficients)
        share = float((people - unexposed)[chance < _UNLIKELY].sum() / (people - unexposed).sum())
    if share > _MANY_UNLIKELY:
        _flag(ledger, "positivity", "unlikely", exposure.name, share=share)
    return Check("positivity", Message("records.checks.unlikely", exposure=label, share=share), share <= _MANY_UNLIKELY)


def _flag_thin_levels(fitted: Fitted, exposure: Variable, ledger: Ledger) -> None:
    people = fitted.people
    if exposure.levels:
        cases = np.bincount(exposure.values, people.is_case)
        smallest = cases if people.time is not None else np.minimum(cases, np.bincount(exposure.values) - cases)
        if names := [exposure.levels[index] for index in np.flatnonzero(smallest < SPARSE_BELOW)]:
            _flag(
                ledger, "sparse-data", "levels", exposure.name, names=names, count=len(names), smallest=smallest.min()
            )


def _flag_follow_up(fitted: Fitted, ledger: Ledger) -> None:
    assert fitted.people.time is not None
    if len(fitted.causes) == 1:
        _flag(ledger, "competing-risks", "records")
    if (tied := fitted.causes[0].tied_share()) > _MANY_TIED:
        _flag(ledger, "tied-times", "many", share=tied)
    last = max(time or 0 for time in fitted.models)
    if (followed := int((fitted.people.time >= last).sum())) < _FEW_FOLLOWED:
        _flag(ledger, "sparse-data", "follow-up", time=last, followed=followed)


def _hazards(fitted: Fitted, ledger: Ledger) -> Iterator[Check]:
    terms, units = fitted.sample.design.parameters, fitted.people.cluster
    if units is None and fitted.is_complex_sample:
        units = np.arange(len(fitted.weight))
    groups = [[i for i, term in enumerate(terms) if term.variables == (own,)] for own in range(len(fitted.variables))]
    for variable, p in zip(fitted.variables, fitted.causes[0].proportionality(groups, units), strict=True):
        if p is None:
            continue
        exposure = variable.name if variable.name in ledger.spec.exposures else None
        name = ledger.spec.label(exposure) if exposure else variable.name
        if p < _SIGNIFICANT:
            _flag(ledger, "proportional-hazards", "tested", exposure, "warning" if exposure else "note", name=name, p=p)
        yield Check("hazards", Message("records.checks.drift", name=name, p=p), p >= _SIGNIFICANT)
