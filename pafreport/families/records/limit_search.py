"""A model without a single finite fit: the search for its limit."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from pafreport.engine.entries import RefusedError, over_limit, stop_at
from pafreport.families.records.limit_words import no_fit
from pafreport.families.records.sample import SECTION, build_sample
from pafreport.spec.model import Spec
from pafreport.spec.records import People, limits
from pafreport.stats.records.drift import FAR
from pafreport.stats.records.empty_cells import Rows, find_limit
from pafreport.stats.records.fitting import FitError, check_settled
from pafreport.stats.records.gains import Gains
from pafreport.stats.records.models import Sample
from pafreport.stats.records.risk_sets import RiskSets

if TYPE_CHECKING:
    from pafreport.families.records.regression import RecordsModel

# On the log scale: e^−40 is lost beside any risk.
_LOST = 40

FitTo = Callable[[People, Sample], "RecordsModel"]


def fit_or_limit(people: People, spec: Spec, fit_to: FitTo) -> "RecordsModel":
    """The finite fit; or else that with the empty cells at their limits; or else that with a drift too."""
    if model := _settled(fit_to, people, build_sample(people, spec)):
        return model
    people = _with_indicators(people, spec)
    sample = build_sample(people, spec)
    rows = _rows(people, sample)
    if model := _settled(fit_to, people, _at_limit(people, spec, sample, rows, with_drift=False)):
        return model
    try:
        model = fit_to(people, _at_limit(people, spec, sample, rows, with_drift=True))
        _check_outweighed(model)
    except FitError as error:
        raise RefusedError(no_fit(error, people, sample.design, spec)) from None
    return model


def _settled(fit_to: FitTo, people: People, sample: Sample) -> "RecordsModel | None":
    try:
        model = fit_to(people, sample)
        check_settled(model.fit)
        _check_outweighed(model)
    except FitError:
        return None
    return model


def _check_outweighed(model: "RecordsModel") -> None:
    """Raises `FitError` if the finite terms come near the number that stands for infinity, which may have held them."""
    sample = model.sample
    if not (sample.limit and sample.limit.is_infinite):
        return
    count = len(sample.design.parameters)
    terms = sample.design.matrix(sample.values)[:, :count] * model.fit.coefficients[:count]
    if np.ptp(terms.sum(axis=1)) > FAR - _LOST:
        raise FitError(int(np.ptp(terms, axis=0).argmax()), collinear=False)


def _with_indicators(people: People, spec: Spec) -> People:
    """A line through two values is the same model as two levels, and only levels can be found empty."""
    assert spec.records is not None
    confounders = []
    for confounder in people.confounders:
        values, codes = np.unique(confounder.values, return_inverse=True)
        is_indicator = (
            len(values) == 2
            and not confounder.levels
            and confounder.name not in (*spec.records.splines, *spec.records.mediators)
        )
        levels = tuple(f"{value:.10g}" for value in values[:2])
        confounders.append(replace(confounder, values=codes, levels=levels) if is_indicator else confounder)
    return replace(people, confounders=confounders)


def _at_limit(people: People, spec: Spec, sample: Sample, rows: Rows, with_drift: bool) -> Sample:
    """Raises `RefusedError` for a measured exposure that repeats other columns, or a spline with too many knots."""
    limit = find_limit(sample.design, rows, with_drift)
    for column in limit.repeated:
        (first, *others), places = sample.design.parameters[column]
        is_measurement = not others and not people.variables[first].levels
        if is_measurement and (first < len(people.exposures) or places[0] > 0):
            raise RefusedError(no_fit(FitError(column, collinear=True), people, sample.design, spec))
    return replace(sample, design=limit.design, limit=limit) if limit.held else sample


def _rows(people: People, sample: Sample) -> Rows:
    is_case = people.is_case
    has_case = sample.by_cell(is_case) > 0
    if (sets := people.matched_set) is not None:
        values = float(np.bincount(sets, is_case) @ np.bincount(sets, ~is_case)) * sample.design.width
        stop_at(over_limit(values, limits.COMPARED_VALUES, (*SECTION, "matched_set"), "records.limit.matched"))
        return Rows(sample.values, Gains.in_sets(sets, is_case, sample.cell))
    if people.model == "cox":
        return Rows(sample.values, Gains.at_risk(RiskSets(people.spells, is_case), sample.cell), in_no_cell=has_case)
    may_not_rise = sample.by_cell(~is_case) > 0 if people.model == "logistic" else np.ones_like(has_case)
    return Rows(sample.values, Gains.of_cells(has_case, may_not_rise))
