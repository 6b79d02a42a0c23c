"""What the records themselves say about the model's assumptions."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from pafreport.engine.entries import FitRule, Raised, flag
from pafreport.estimators import curve_notes
from pafreport.estimators.thin_cells import SPARSE_BELOW, flag_levels
from pafreport.families.records.design_checks import flag_design
from pafreport.families.records.empty_cells import flag_empty_cells
from pafreport.families.records.follow_up_checks import flag_follow_up
from pafreport.families.records.regression import RecordsModel
from pafreport.families.records.sample import SECTION, knots_asked, label
from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.results.diagnostics import ModelCheck
from pafreport.spec.records.variables import Variable
from pafreport.stats.records import fitting
from pafreport.stats.records.cox import ToDeviations
from pafreport.stats.records.risk_sets import sums_by

_EVENTS_PER_PARAMETER = 10
_MUCH_MISSING = 0.05
_SIGNIFICANT = 0.05
# Positivity fails where more than 5% of the exposed have less than a 2.5% chance of being unexposed.
_UNLIKELY = 0.025
_MANY_UNLIKELY = 0.05
# Keeps the model of exposure finite when a covariate predicts it perfectly, which is the case to detect.
_RIDGE = 0.01

Checks = Iterator[ModelCheck | Raised]


def run_checks(model: RecordsModel, lacks_a_paf: bool) -> Checks:
    """Every check for the report, and a finding for each that fails."""
    limit = model.sample.limit
    settled = "models.converged-in-limit" if limit and limit.is_infinite else "records.checks.converged"
    yield ModelCheck("convergence", Message(settled, count=model.fit.steps))
    yield from flag_empty_cells(model, lacks_a_paf)
    yield from _merged_knots(model)
    yield from _missing(model)
    yield from _events(model)
    for column, exposure in enumerate(model.people.exposures):
        if not exposure.levels and not model.plan.spec.exposures[exposure.name].given("threshold", "target"):
            yield curve_notes.assumed(model.plan, exposure.name, "threshold")
        yield from _positivity(model, column, exposure)
        yield from _thin_levels(model, exposure)
    if model.causes:
        yield from flag_follow_up(model)
        yield from _hazards(model)
    yield from _reading(model)
    yield from flag_design(model)


def _of_records(rule: FitRule, key: str, severity: Severity | None = None, /, **params: object) -> Raised:
    return flag(rule, Message(f"rules.{rule}.{key}", **params), where=SECTION, severity=severity)


def _of_exposure(model: RecordsModel, exposure: Variable, rule: FitRule, key: str, /, **params: object) -> Raised:
    message = Message(f"rules.{rule}.{key}", exposure=model.plan.label(exposure.name), **params)
    return flag(rule, message, exposure.name)


def _merged_knots(model: RecordsModel) -> Iterator[Raised]:
    spec = model.plan.spec
    for variable, basis in zip(model.people.variables, model.sample.design.bases, strict=True):
        asked = knots_asked(variable, spec)
        if not isinstance(asked, int) or len(basis.knots) == asked:
            continue
        key = "models.spline.fewer" if basis.knots else "models.spline.line"
        message = Message(key, name=label(variable, spec), column=variable.name, knots=len(basis.knots))
        severity: Severity = "note" if basis.knots else "warning"
        if variable.name in spec.exposures:
            yield flag("merged-knots", message, variable.name, ("exposures", variable.name, "spline"), severity)
        else:
            yield flag("merged-knots", message, where=(*SECTION, "splines", variable.name), severity=severity)


def _reading(model: RecordsModel) -> Iterator[Raised]:
    """What the reader had to assume."""
    people = model.people
    for doubt in people.doubts:
        yield flag(doubt.rule, doubt.message, where=doubt.where)
    accented = [level for variable in people.variables for level in variable.levels if not level.isascii()]
    if accented and people.flow.legacy_encoding:
        message = Message("table.note.encoding-guess", encoding=people.flow.legacy_encoding, text=accented[0])
        yield flag("table-note", message, where=(*SECTION, "file"))


def _missing(model: RecordsModel) -> Checks:
    flow = model.people.flow
    share = flow.incomplete / flow.read
    passed = share <= _MUCH_MISSING
    if flow.incomplete:
        columns = [f"{name} ({count})" for name, count in flow.missing.items()]
        severity: Severity = "note" if passed else "warning"
        yield _of_records("missing-values", "dropped", severity, count=flow.incomplete, share=share, names=columns)
    if flow.weightless:
        yield _of_records("missing-values", "weightless", "note", count=flow.weightless)
    if flow.unfollowed:
        of_cases = flow.unfollowed_cases / (flow.unfollowed_cases + model.people.is_case.sum())
        severity = "warning" if max(of_cases, flow.unfollowed / flow.read) > _MUCH_MISSING else "note"
        yield _of_records("no-follow-up", "dropped", severity, rows=flow.unfollowed, cases=flow.unfollowed_cases)
    if flow.unmatched_cases:
        yield _of_records("unmatched-cases", "records", count=flow.unmatched_cases)
    yield ModelCheck("missing", Message("records.checks.incomplete", share=share), passed)


def _events(model: RecordsModel) -> Checks:
    people = model.people
    events = int(people.is_case.sum())
    if people.time is None:
        # A model of a yes or no is limited by whichever is rarer.
        events = min(events, len(people.status) - events)
    parameters = enumerate(model.sample.design.parameters)
    fitted = sum(bool(parameter.variables) for index, parameter in parameters if index not in model.sample.held)
    each = events / max(fitted, 1)
    passed = each >= _EVENTS_PER_PARAMETER
    if not passed:
        yield _of_records("events-per-parameter", "few", each=each)
    yield ModelCheck("events", Message("records.checks.each", each=each), passed)
    if model.outcome_risk is not None:
        result = Message("records.checks.risk", risk=model.outcome_risk)
        # With censoring it is more than the share of rows that are cases.
        if model.times:
            result = Message("records.checks.incidence", risk=model.outcome_risk, time=model.when(model.times[-1]))
        yield ModelCheck("frequency", result, None)


def _share_without_match(model: RecordsModel, column: int) -> float:
    """The share of the exposed whose other variables give them next to no chance of being unexposed."""
    sample = model.sample
    people = sample.by_cell(np.ones(len(sample.cell)))
    unexposed = people * (sample.observed[:, column] == sample.removed[:, column])
    exposed = people - unexposed
    if not unexposed.any():
        return 1.0
    if not exposed.any():
        return 0.0
    others = [index for index in range(len(model.people.variables)) if index != column]
    main_effects = sorted(parameter for index in others for parameter in model.main_effect(index))
    every_term = sample.matrix(np.arange(len(people)), sample.observed)
    matrix = np.column_stack([np.ones(len(people)), every_term[:, main_effects]])
    propensity = fitting.glm(matrix, unexposed, people, True, _RIDGE)
    chance = fitting.expit(matrix @ propensity.coefficients)
    return float(exposed[chance < _UNLIKELY].sum() / exposed.sum())


def _positivity(model: RecordsModel, column: int, exposure: Variable) -> Checks:
    share = _share_without_match(model, column)
    passed = share <= _MANY_UNLIKELY
    if not passed:
        yield _of_exposure(model, exposure, "positivity", "unlikely", share=share)
    message = Message("records.checks.unlikely", exposure=model.plan.label(exposure.name), share=share)
    yield ModelCheck("positivity", message, passed)


def _thin_levels(model: RecordsModel, exposure: Variable) -> Iterator[Raised]:
    people = model.people
    if not exposure.levels:
        return
    cells = np.bincount(exposure.values, people.is_case)[None]
    if people.time is None:
        cells = np.vstack([cells, np.bincount(exposure.values, ~people.is_case)])
    # A count of zero is an empty cell, which has its own finding.
    is_thin = (cells < SPARSE_BELOW) & ((cells > 0) | (model.sample.limit is None))
    yield from flag_levels(model.plan, "sparse-data", exposure.name, exposure.levels, cells, is_thin)


def _sandwich(model: RecordsModel) -> ToDeviations | None:
    """None where the model's own variance holds."""
    sample = model.sample
    if not model.is_complex_sample:
        return None
    if sample.sampling.is_survey:
        return sample.deviations
    units = np.arange(len(sample.cell)) if sample.cluster is None else sample.cluster
    return partial(sums_by, units, size=0)


def _hazards(model: RecordsModel) -> Checks:
    variables = model.people.variables
    spec = model.plan.spec
    main_effects = map(model.main_effect, range(len(variables)))
    groups = [[column for column in columns if column not in model.sample.held] for columns in main_effects]
    for variable, p in zip(variables, model.causes[0].proportionality(groups, _sandwich(model)), strict=True):
        if p is None:
            continue
        name = label(variable, spec)
        passed = p >= _SIGNIFICANT
        if not passed and variable.name in spec.exposures:
            yield _of_exposure(model, variable, "proportional-hazards", "tested", name=name, p=p)
        elif not passed:
            yield _of_records("proportional-hazards", "tested", "note", name=name, p=p)
        yield ModelCheck("hazards", Message("records.checks.drift", name=name, p=p), passed)
