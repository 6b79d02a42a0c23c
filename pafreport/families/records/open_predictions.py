"""At the limit of a fit, the predictions that the records leave infinite or open.

A figure that needs one is left out with a warning, as in a table. But a term on which no comparison bears at all is a
fault of the model, and not an accident of the outcomes, so a study that needs one is refused.
"""

from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from pafreport.engine.entries import Raised, Refusal, RefusedError, flag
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


@dataclass(frozen=True)
class OpenReasons:
    """Why the predictions that were asked for so far are open."""

    facts: list[Message] = field(default_factory=list)
    # The terms of the competing event's model.
    competing: list[Message | str] = field(default_factory=list)

    def findings(self) -> list[Raised]:
        messages = []
        if self.facts:
            messages.append(Message("models.open.outcome", facts=shortened(list(dict.fromkeys(self.facts)))))
        if self.competing:
            messages.append(Message("models.open.competing", names=list(dict.fromkeys(self.competing))))
        return [flag("empty-cell", message, where=SECTION, severity="warning") for message in messages]


def guard(model: "RecordsModel", expected: Regression) -> None:
    """From now on, a figure that the limit does not determine is NaN, or raises `RefusedError`. So may this call."""
    if not (model.sample.limit or any(cause.limit for cause in model.causes)):
        return
    expected.guard = partial(_mark_open, model.people, model.plan.spec, model.open_reasons, expected)
    cells = np.arange(len(expected.observed))
    expected.guard(cells, expected.removed)
    has_open_cases = bool(expected.guard(cells, expected.observed).any())
    expected.is_wholly_open = _has_open_target(model, cells) or has_open_cases


def _has_open_target(model: "RecordsModel", cells: Indices) -> bool:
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
            facts = _blame(model.people, model.plan.spec, sample, cells[is_open], at_target[is_open])
            model.open_reasons.facts.extend(facts)
            return True
    return False


def _mark_open(
    people: People, spec: Spec, reasons: OpenReasons, expected: Regression, cell: Indices, exposures: Array
) -> Array:
    sample = expected.sample
    if mediators := exposures.shape[1] - sample.observed.shape[1]:
        sample = with_mediators(sample, mediators)
    then = sample.matrix(cell, exposures)
    is_open = expected.is_open(cell, then)
    if not is_open.any():
        return is_open
    if isinstance(expected, Incidence) and not expected.is_open_by_outcome(cell[is_open], then[is_open]).any():
        reasons.competing.extend(_blame_competing(people, spec, expected))
    else:
        reasons.facts.extend(_blame(people, spec, sample, cell[is_open], exposures[is_open]))
    return is_open


def _blame_competing(people: People, spec: Spec, expected: Incidence) -> list[Message | str]:
    limit = expected.causes[-1].limit
    assert limit is not None
    names = drifting_names(people, spec, limit.design, limit.drift)
    return names or [describe(people, limit.design.parameters[column], spec) for column in limit.unestimated]


def _blame(people: People, spec: Spec, sample: Sample, cell: Indices, exposures: Array) -> list[Message]:
    """Why the predictions of these cells at these exposures are open. May raise `RefusedError`."""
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
        raise RefusedError(_blame_repeated(people, spec, limit, column, values))
    touched = any_left((now + then)[:, count:].T)
    facts = [cell_fact(people, spec, empty) for empty, touches in zip(limit.cells, touched, strict=True) if touches]
    if people.model == "cox":
        facts = _never_at_risk(people, spec, sample) or facts
    if limit.drift:
        facts.insert(0, drift_fact(people, spec, limit.design, limit.drift))
    facts = facts or [cell_fact(people, spec, empty) for empty in limit.cells]
    if not facts:
        raise RefusedError(no_fit(FitError(limit.repeated[0], collinear=True), people, limit.design, spec))
    return facts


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
