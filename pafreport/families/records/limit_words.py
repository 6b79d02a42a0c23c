"""In words, why a model has no single finite fit."""

import numpy as np

from pafreport.engine.entries import Refusal
from pafreport.families.records.sample import SECTION, describe, label
from pafreport.messages import Message
from pafreport.spec.model import Spec
from pafreport.spec.records import People
from pafreport.stats.records.design import Design, Parameter
from pafreport.stats.records.drift import Drift
from pafreport.stats.records.empty_cells import NO_CASES, EmptyCell
from pafreport.stats.records.fitting import FitError
from pafreport.stats.records.recession import NOTHING

_MOST_NAMED = 6


def term_name(people: People, spec: Spec, term: tuple[int, ...]) -> str:
    """`smoking × age`."""
    return " × ".join(label(people.variables[index], spec) for index in term)


def no_fit(error: FitError, people: People, design: Design, spec: Spec) -> Refusal:
    """Which of a variable's levels ran furthest is a matter of coding, so separation is blamed on the whole term."""
    parameter = design.parameters[error.parameter]
    if not error.collinear:
        message = Message("rules.separation.term", term=term_name(people, spec, parameter.variables))
        return Refusal("separation", SECTION, message)
    message = Message("rules.collinear-terms.term", term=describe(people, parameter, spec))
    if len(parameter.variables) == 1 and parameter.columns[0] and not design.bases[parameter.variables[0]].levels:
        message = Message("models.spline.too-many-knots", name=term_name(people, spec, parameter.variables))
    return Refusal("collinear-terms", SECTION, message)


def cell_fact(people: People, spec: Spec, cell: EmptyCell) -> Message:
    key = "no-cases" if cell.sign == NO_CASES else "only-cases"
    kind = "cell" if people.matched_set is None else "matched"
    return Message(f"models.{kind}.{key}", term=describe(people, cell.indicator, spec))


def drifting(design: Design, drift: Drift) -> list[tuple[int, ...]]:
    """The terms that separate some of the cases."""
    weighted = zip(design.parameters, drift.direction, strict=False)
    return list(dict.fromkeys(term.variables for term, weight in weighted if term.variables and abs(weight) > NOTHING))


def by_measurement(design: Design, drift: Drift) -> bool:
    return any(not design.bases[variable].levels for term in drifting(design, drift) for variable in term)


def drift_fact(people: People, spec: Spec, design: Design, drift: Drift) -> Message:
    if people.model == "cox":
        return Message("models.cell.ordered", names=drifting_names(people, spec, design, drift))
    variables = sorted({variable for term in drifting(design, drift) for variable in term})
    key = "measured" if by_measurement(design, drift) else "together"
    return Message(f"models.cell.{key}", names=[label(people.variables[index], spec) for index in variables])


def drifting_names(people: People, spec: Spec, design: Design, drift: Drift) -> list[Message | str]:
    """Of a variable with levels, those that move apart from its largest."""
    names: list[Message | str] = []
    for term in drifting(design, drift):
        variable = people.variables[term[0]]
        if len(term) > 1 or not variable.levels:
            names.append(term_name(people, spec, term))
            continue
        is_own = [parameter.variables == term for parameter in design.parameters]
        weights = np.concatenate([[0], drift.direction[is_own]])
        apart = np.abs(weights - weights[np.bincount(variable.values).argmax()]) > NOTHING
        names += [describe(people, Parameter(term, (int(code) - 1,)), spec) for code in np.flatnonzero(apart)]
    return names


def shortened(facts: list[Message]) -> list[Message]:
    return [*facts[:_MOST_NAMED], Message("models.cell.more")] if facts[_MOST_NAMED:] else facts
