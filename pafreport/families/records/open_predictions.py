"""At the limit of a fit, the refusal of any figure that needs a prediction which the records leave open."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from pafreport.engine.entries import Refusal, RefusedError
from pafreport.families.records.limit_words import cell_fact, drift_fact, drifting_names, no_fit, shortened
from pafreport.families.records.sample import SECTION, describe
from pafreport.messages import Message
from pafreport.spec.model import Spec
from pafreport.spec.records import People
from pafreport.stats import Array, Indices
from pafreport.stats.records.design import Parameter
from pafreport.stats.records.empty_cells import Limit
from pafreport.stats.records.fitting import FitError
from pafreport.stats.records.graph import with_mediators
from pafreport.stats.records.incidence import Incidence
from pafreport.stats.records.models import Regression, Sample
from pafreport.stats.records.recession import any_left

if TYPE_CHECKING:
    from pafreport.families.records.regression import RecordsModel


def guard(model: "RecordsModel", expected: Regression) -> None:
    """From now on, a figure that the limit does not determine raises `RefusedError`. So may this call."""
    if not (model.sample.limit or any(cause.limit for cause in model.causes)):
        return
    expected.guard = partial(_refuse_open, model.people, model.plan.spec, expected)
    cells = np.arange(len(expected.observed))
    expected.guard(cells, expected.removed)
    expected.guard(cells, expected.observed)
    _refuse_open_targets(model, cells)


def _refuse_open_targets(model: "RecordsModel", cells: Indices) -> None:
    """Only those who gain are moved to a measurement's target, so it must be known who does."""
    sample = model.sample
    for column, exposure in enumerate(model.people.exposures):
        if exposure.target_value is None or sample.limit is None:
            continue
        at_target = sample.observed.copy()
        at_target[:, column] = exposure.target_value
        is_open = sample.limit.may_go_either_way(
            sample.matrix(cells, at_target) - sample.matrix(cells, sample.observed)
        )
        if is_open.any():
            raise RefusedError(_blame(model.people, model.plan.spec, sample, cells[is_open], at_target[is_open]))


def _refuse_open(people: People, spec: Spec, expected: Regression, cell: Indices, exposures: Array) -> None:
    sample = expected.sample
    if mediators := exposures.shape[1] - sample.observed.shape[1]:
        sample = with_mediators(sample, mediators)
    then = sample.matrix(cell, exposures)
    is_open = expected.is_open(cell, then)
    if not is_open.any():
        return
    if isinstance(expected, Incidence) and not expected.is_open_by_outcome(cell[is_open], then[is_open]).any():
        raise RefusedError(_blame_competing(people, spec, expected))
    raise RefusedError(_blame(people, spec, sample, cell[is_open], exposures[is_open]))


def _blame_competing(people: People, spec: Spec, expected: Incidence) -> Refusal:
    limit = expected.causes[-1].limit
    assert limit is not None
    names = drifting_names(people, spec, limit.design, limit.drift)
    names = names or [describe(people, limit.design.parameters[column], spec) for column in limit.unestimated]
    return Refusal("separation", (*SECTION, "competing"), Message("models.refused.competing", names=names))


def _blame(people: People, spec: Spec, sample: Sample, cell: Indices, exposures: Array) -> Refusal:
    """For the open predictions of these cells at these exposures."""
    limit = sample.limit
    assert limit is not None
    count = len(sample.design.parameters)
    now = sample.matrix(cell, sample.observed[cell])
    then = sample.matrix(cell, exposures)
    unseen = (then - now)[:, :count] @ limit.unseen
    if any_left(unseen).any():
        first = int(np.argmax(any_left(unseen)))
        column = limit.repeated[int(np.argmax(any_left(unseen[first, :, None])))]
        values = [*exposures[first], *(own[cell[first]] for own in sample.confounders)]
        return _blame_repeated(people, spec, limit, column, values)
    touched = any_left((now + then)[:, count:].T)
    facts = [cell_fact(people, spec, empty) for empty, touches in zip(limit.cells, touched, strict=True) if touches]
    if people.model == "cox":
        facts = _never_at_risk(people, spec, sample) or facts
    if limit.drift:
        facts.insert(0, drift_fact(people, spec, limit.design, limit.drift))
    facts = facts or [cell_fact(people, spec, empty) for empty in limit.cells]
    if not facts:
        return no_fit(FitError(limit.repeated[0], collinear=True), people, limit.design, spec)
    return Refusal("separation", SECTION, Message("models.refused.open", facts=shortened(facts)))


def _blame_repeated(people: People, spec: Spec, limit: Limit, column: int, values: list[float]) -> Refusal:
    """The change of exposure needs a column that only repeats others. `values` are those that it leads to."""
    term = limit.design.parameters[column].variables
    if len(term) == 1:
        return no_fit(FitError(column, collinear=True), people, limit.design, spec)
    moved_to = Parameter(term, tuple(int(values[index]) - 1 for index in term))
    return Refusal("separation", SECTION, Message("models.refused.nobody", term=describe(people, moved_to, spec)))


def _never_at_risk(people: People, spec: Spec, sample: Sample) -> list[Message]:
    """The levels whose people a Cox model never compares with anybody."""
    assert sample.limit is not None
    compared = np.union1d(*sample.limit.gains)
    facts = []
    for index, (variable, values) in enumerate(zip(people.variables, sample.values, strict=True)):
        for code in np.setdiff1d(np.arange(len(variable.levels)), values[compared]).tolist():
            term = describe(people, Parameter((index,), (int(code) - 1,)), spec)
            facts.append(Message("models.cell.never-at-risk", term=term))
    return facts
