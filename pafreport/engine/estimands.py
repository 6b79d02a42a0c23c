"""Everything that is reported of a fit: PAFs, their parts, joint, sequential and average PAFs, scenarios and cases."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Unpack

from pafreport.catalogue import quantities
from pafreport.catalogue.methods import Method
from pafreport.engine import bias, removals, workings
from pafreport.engine.consequences import CONSEQUENCES
from pafreport.engine.entries import Entry, Measurement, Standing, row
from pafreport.engine.fitted import Averages, ExposureFit, Fitted, ManyScopes, Scope
from pafreport.engine.plan import Plan
from pafreport.engine.rows import has_level_rows, paf_rows
from pafreport.results.coordinates import Where
from pafreport.results.estimates import quantity_of
from pafreport.spec import limits
from pafreport.spec.scenarios import Scenarios
from pafreport.stats import independence
from pafreport.stats.intervals import Measured, z_value
from pafreport.stats.products import times_uncertain

# With more exposures than this, one worked average PAF stands for the rest.
_MOST_WORKED_AVERAGES = 6


def report(fitted: Fitted, plan: Plan) -> Iterator[Entry]:
    """The engine's entries and the family's own, in reading order."""
    yield from fitted.opening
    for scope in fitted.scopes:
        if isinstance(scope, ManyScopes):
            yield from _many_scopes(scope, plan)
            continue
        for exposure in scope.exposures:
            yield from _one_exposure(exposure, plan, scope.time)
        yield from scope.joint_inputs
        if len(scope.exposures) > 1:
            yield from _several_exposures(scope, plan, worked=scope is fitted.scopes[-1] and scope.adds_up)
        yield from scope.joint_alternatives
        yield from _scenarios(scope, fitted.scenarios, plan)
        if scope.groups:
            from pafreport.engine import groups

            yield from groups.report(scope.groups, scope, plan, worked=scope is fitted.scopes[-1])
    yield from fitted.closing
    yield from fitted.afterwards()


def _attributable_cases(
    plan: Plan, method: Method, fraction: Measured | None, cases: float | None, **where: Unpack[Where]
) -> Iterator[Measurement]:
    if fraction is None or cases is None:
        return
    figure = fraction.times(cases)
    if limits_of_cases := plan.limits_of(cases):
        figure = times_uncertain(fraction, cases, limits_of_cases, z_value(plan.settings.level))
    yield row(quantities.ATTRIBUTABLE_CASES, method, figure, **where)


def _one_exposure(fit: ExposureFit, plan: Plan, time: float | None) -> Iterator[Entry]:
    yield from fit.inputs
    if fit.parts:
        yield from paf_rows(fit.method, fit.name, fit.levels, fit.parts, Standing.PRIMARY, time)
    yield from fit.details
    if fit.parts:
        paf = fit.parts[0]
        yield from _attributable_cases(plan, fit.method, paf, fit.cases, exposure=fit.name, time=time)
        if has_level_rows(fit.levels):
            for level, part in zip(fit.levels[1:], fit.parts[1:], strict=True):
                where = Where(exposure=fit.name, level=level, time=time)
                yield from _attributable_cases(plan, fit.method, part, fit.cases, **where)
        for consequence in CONSEQUENCES:
            yield row(consequence.quantity, fit.method, consequence.of(paf), exposure=fit.name, time=time)
            if time is None:
                yield from consequence.working(paf, plan.label(fit.name))
    yield from fit.alternatives
    if plan.spec.exposures[fit.name].bias and fit.parts and math.isfinite(fit.parts[0].value):
        yield from bias.entries(plan, fit, time)


def _several_exposures(scope: Scope, plan: Plan, worked: bool) -> Iterator[Entry]:
    method = scope.counterfactuals.method
    every_order = len(scope.exposures) <= limits.EVERY_ORDER_UP_TO
    wanted = [removals.joint(plan.spec), *removals.sequential(plan.spec, every_order)]
    figures = scope.counterfactuals.steps([removal.step for removal in wanted])
    for removal, figure in zip(wanted, figures, strict=True):
        where = removal.where | Where(time=scope.time)
        yield row(removal.quantity, method, figure, **where)
        if removal.quantity in quantities.FRACTIONS_OF_CASES:
            yield from _attributable_cases(plan, method, figure, scope.cases(plan.spec.exposures), **where)
    if averages := scope.counterfactuals.averages():
        yield from _average_rows(scope, averages)
        if worked or not every_order:
            yield from _by_position(scope, plan, averages, as_rows=not every_order, worked=worked)
    yield from _weighted_rows(scope)


def _weighted_rows(scope: Scope) -> Iterator[Measurement]:
    pafs = [exposure.parts[0].value if exposure.parts else math.nan for exposure in scope.exposures]
    if not (independence.can_share(pafs) and (figures := scope.counterfactuals.weighted(pafs))):
        return
    method = scope.counterfactuals.method
    for exposure, figure in zip(scope.exposures, figures, strict=True):
        yield row(quantities.WEIGHTED_PAF, method, figure, exposure=exposure.name, time=scope.time)


def _average_rows(scope: Scope, averages: Averages) -> Iterator[Measurement]:
    method = scope.counterfactuals.method
    for index, exposure in enumerate(scope.exposures):
        average = row(quantities.AVERAGE_PAF, method, averages.figures[index], exposure=exposure.name, time=scope.time)
        if averages.sampling_errors is not None:
            average = replace(average, sampling_error=averages.sampling_errors[index])
        yield average


def _by_position(scope: Scope, plan: Plan, averages: Averages, as_rows: bool, worked: bool) -> Iterator[Entry]:
    """Mean sequential PAFs: they stand in for orders too many to list, and they work each average PAF."""
    means = scope.counterfactuals.by_position()
    if means is None:
        return
    names = [exposure.name for exposure in scope.exposures]
    if as_rows:
        for position, at_position in enumerate(means, start=1):
            for name, mean in zip(names, at_position, strict=True):
                where = Where(exposure=name, position=position, time=scope.time)
                yield row(quantities.MEAN_SEQUENTIAL_PAF, scope.counterfactuals.method, Measured(mean), **where)
    if worked:
        shown = names if len(names) <= _MOST_WORKED_AVERAGES else names[:1]
        for index, name in enumerate(shown):
            yield workings.average(means[:, index], averages.figures[index].value, plan.label(name))


def _scenarios(scope: Scope, scenarios: Scenarios, plan: Plan) -> Iterator[Entry]:
    for scenario, changes in scenarios.items():
        impact = scope.counterfactuals.impact(scenario, changes)
        where = Where(scenario=scenario, time=scope.time)
        yield from impact.entries
        yield row(quantities.IMPACT_FRACTION, impact.method, impact.figure, **where)
        yield from _attributable_cases(plan, impact.method, impact.figure, scope.cases(changes), **where)


def _many_scopes(scopes: ManyScopes, plan: Plan) -> Iterator[Entry]:
    for block in scopes.blocks:
        yield block
        if quantity_of(block.common) is quantities.PAF and block.common.level is None:
            yield from (consequence.of_block(block) for consequence in CONSEQUENCES)
    for exposure in (exposure for exposure in scopes.exposures if exposure.parts):
        for consequence in CONSEQUENCES:
            yield from consequence.working(exposure.parts[0], plan.label(exposure.name))
