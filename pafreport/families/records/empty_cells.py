"""The findings of a model that was fitted at its limit, and what its empty cells add to its intervals."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from pafreport.engine.entries import Raised, flag
from pafreport.families.records.limit_words import (
    by_measurement,
    cell_fact,
    drift_fact,
    drifting,
    shortened,
    term_name,
)
from pafreport.families.records.sample import SECTION, describe
from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.stats.empty_cells import upper_limit
from pafreport.stats.intervals import z_value
from pafreport.stats.records.caseless import in_caseless_levels
from pafreport.stats.records.design import REFERENCE, Parameter
from pafreport.stats.records.empty_cells import NO_CASES, EmptyCell, Limit

if TYPE_CHECKING:
    from pafreport.families.records.regression import RecordsModel

# A smaller share of the cases is what an empty cell keeps by rounding.
NO_SHARE = 1e-12
# More fitted cases than these in an empty cell would be the rounding error of a difference.
_FAR_OUT = 1e-20


def unseen_cases(model: "RecordsModel") -> dict[int, float]:
    """For `Regression.unseen_cases`: each cell of an exposure may hold cases up to the Jeffreys limit of a zero."""
    limit = model.sample.limit
    if limit is None:
        return {}
    people = model.people
    level = model.plan.settings.level
    one_error = upper_limit(level) / z_value(level) * float(model.weight[people.is_case].mean())
    changed = len(people.exposures) + len(model.plan.spec.records.mediators if model.plan.spec.records else ())
    factors = {}
    for column, cell in enumerate(limit.cells, len(limit.design.parameters)):
        # A column's score is the cell's observed cases less its fitted ones.
        fitted = -float(model.scores[:, column].sum())
        if cell.sign == NO_CASES and cell.indicator.variables[0] < changed and 0 < fitted < _FAR_OUT:
            factors[column] = one_error / fitted
    return factors


def flag_empty_cells(model: "RecordsModel", lacks_a_paf: bool) -> Iterator[Raised]:
    """Among confounders an empty cell costs nothing. With an exposure in it, the figures take it at face value."""
    limit = model.sample.limit
    if limit is None:
        return
    yield from _flag_beside_open(model, limit) if lacks_a_paf else _flag_cells(model, limit)
    yield from _flag_repeated(model, limit)


def _flag_beside_open(model: "RecordsModel", limit: Limit) -> Iterator[Raised]:
    """Says nothing of “the PAF”, since one is missing. The reasons for that have a finding of their own."""
    people = model.people
    spec = model.plan.spec
    facts = [cell_fact(people, spec, cell) for cell in limit.cells]
    if limit.drift:
        facts.insert(0, drift_fact(people, spec, limit.design, limit.drift))
    yield from _listed("beside-open", [fact for fact in facts if fact not in model.open_reasons.facts], "warning")


def _flag_cells(model: "RecordsModel", limit: Limit) -> Iterator[Raised]:
    people = model.people
    spec = model.plan.spec
    fact = partial(cell_fact, people, spec)
    # Mediators count as exposures, since an intervention changes them too.
    changed = len(model.graph.order if model.graph else people.exposures)
    emptied = list(emptied_by_removal(model))
    for unexposed in emptied:
        message = Message("models.empty.no-case-left", term=describe(people, unexposed, spec))
        yield flag("empty-cell", message, where=SECTION, severity="warning")
    cells = [cell for cell in limit.cells if cell.indicator not in emptied]
    stood_for = _levels_stood_for(model, cells)
    yield from _listed("level-by-cases", [fact(cell) for cell in stood_for], "warning")
    of_exposures = [fact(cell) for cell in cells if cell.indicator.variables[0] < changed and cell not in stood_for]
    of_confounders = [fact(cell) for cell in cells if cell.indicator.variables[0] >= changed]
    if limit.drift:
        of_drift = drift_fact(people, spec, limit.design, limit.drift)
        if by_measurement(limit.design, limit.drift):
            yield from _listed("measurement", [of_drift], "warning")
        elif any(term[0] < changed for term in drifting(limit.design, limit.drift)):
            of_exposures.insert(0, of_drift)
        else:
            of_confounders.insert(0, of_drift)
    yield from _listed("exposure-by-cases" if model.is_by_cases else "exposure", of_exposures, "warning")
    yield from _listed("confounder", of_confounders, "note")


def emptied_by_removal(model: "RecordsModel") -> Iterator[Parameter]:
    """The references at which the model leaves no case: of single exposures, or else of all of them together."""
    if model.sample.limit is None:
        return
    # A case by the first time is one by every later time.
    expected = next(iter(model.expected.values()))
    cells = np.flatnonzero(expected.cell_size)

    def leaves_none(*columns: int) -> bool:
        exposures = expected.observed[cells]
        exposures[:, columns] = expected.removed[cells][:, columns]
        if expected.is_wholly_open or (expected.guard and expected.guard(cells, exposures).any()):
            return False
        return bool(expected.expected(cells, exposures).sum() < NO_SHARE)

    everything = tuple(range(len(model.people.exposures)))
    emptied: list[tuple[int, ...]] = [(column,) for column in everything if leaves_none(column)]
    if not emptied and leaves_none(*everything):
        emptied = [everything]
    yield from (Parameter(columns, (REFERENCE,) * len(columns)) for columns in emptied)


def _levels_stood_for(model: "RecordsModel", cells: list[EmptyCell]) -> list[EmptyCell]:
    """Matched controls stand for nobody."""
    people = model.people
    if not model.is_by_cases or people.matched_set is not None:
        return []
    if not in_caseless_levels(model.sample, people.is_case).any():
        return []
    levels = (cell for cell in cells if len(cell.indicator.variables) == 1 and cell.sign == NO_CASES)
    return [cell for cell in levels if cell.indicator.variables[0] < len(people.exposures)]


def _listed(key: str, facts: list[Message], severity: Severity) -> Iterator[Raised]:
    if facts:
        message = Message(f"models.empty.{key}", facts=shortened(facts))
        yield flag("empty-cell", message, where=SECTION, severity=severity)


def _flag_repeated(model: "RecordsModel", limit: Limit) -> Iterator[Raised]:
    """Each term once. Had a figure needed one of these columns, the study would have been refused."""
    people = model.people
    spec = model.plan.spec
    parameters = [limit.design.parameters[column] for column in limit.repeated]
    first_of_term = {parameter.variables: parameter for parameter in reversed(parameters)}
    for term, parameter in sorted(first_of_term.items()):
        if len(term) == 1:
            message = Message("models.empty.repeated", term=describe(people, parameter, spec))
            yield flag("collinear-terms", message, where=SECTION, severity="warning")
    if names := [term_name(people, spec, term) for term in sorted(first_of_term) if len(term) > 1]:
        yield flag("empty-cell", Message("models.empty.nobody", names=names), where=SECTION, severity="note")
