"""The graph that `mediators` and `causes` state, with a model for each variable that has a cause."""

import graphlib
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from pafreport.engine.entries import Raised, Refusal, RefusedError, flag
from pafreport.families.records.limit_words import cell_fact
from pafreport.families.records.regression import RecordsModel
from pafreport.families.records.sample import SECTION, label
from pafreport.messages import Message
from pafreport.spec.records import limits
from pafreport.stats.records.design import Basis, Design
from pafreport.stats.records.fitting import FitError
from pafreport.stats.records.graph import Graph, branch_count, with_mediators
from pafreport.stats.records.models import Bruzzi, Sample
from pafreport.stats.records.nodes import Node

MEDIATORS = (*SECTION, "mediators")
# Two variables without an arrow are questioned if both their partial correlation and its z score are beyond these.
_CORRELATED = 0.1
_BEYOND_CHANCE = 3


class _UnusableError(Exception):
    """The graph cannot be followed."""

    def __init__(self, why: str, /, **params: object) -> None:
        self.reason = Message(f"pathways.cannot.{why}", **params)


def with_graph(model: RecordsModel) -> tuple[RecordsModel, list[Raised]]:
    """Where a graph cannot be followed, `mediators` are refused, and `causes` are held fixed with a warning."""
    spec = model.plan.spec
    causes = _causes(model)
    try:
        graph = _fit_graph(model, causes)
    except _UnusableError as error:
        if _mediators(model):
            message = Message("pathways.refused", reason=error.reason)
            raise RefusedError(Refusal("conflicting-data", MEDIATORS, message)) from None
        findings = []
        for name, exposure in spec.exposures.items():
            if effects := [spec.label(effect) for effect in exposure.causes]:
                params = {"exposure": spec.label(name), "names": effects, "reason": error.reason}
                message = Message("rules.mediated-effect.not-followed", **params)
                findings.append(flag("mediated-effect", message, name, ("exposures", name, "causes")))
        return model, findings
    model = replace(model, graph=graph)
    return model, [*_assumptions(model, graph), *_missing_arrows(model, graph)]


def _mediators(model: RecordsModel) -> list[str]:
    assert model.plan.spec.records is not None
    return model.plan.spec.records.mediators


def _causes(model: RecordsModel) -> dict[int, list[int]]:
    """Column → the columns that cause it. Every exposure may cause every mediator."""
    exposures = list(model.plan.spec.exposures.values())
    causes = {
        effect: [cause for cause, exposure in enumerate(exposures) if name in exposure.causes]
        for effect, name in enumerate(model.plan.spec.exposures)
    }
    for number in range(len(_mediators(model))):
        causes[len(exposures) + number] = list(range(len(exposures)))
    return causes


def _name(model: RecordsModel, column: int) -> str:
    return label(model.people.variables[column], model.plan.spec)


def _fit_graph(model: RecordsModel, causes: Mapping[int, list[int]]) -> Graph:
    people = model.people
    try:
        order = list(graphlib.TopologicalSorter(causes).static_order())
    except graphlib.CycleError as error:
        raise _UnusableError("cycle", path=" → ".join(_name(model, column) for column in error.args[1])) from None
    if people.matched_set is not None:
        raise _UnusableError("matched")
    caused = [column for column in order if causes[column]]
    passes = branch_count(len(people.variables[column].levels) for column in caused) * len(people.exposures)
    if passes * max(len(model.sample.observed), limits.CELLS_OF_A_PASS) > limits.GRAPH_TERMS:
        raise _UnusableError("too-large")
    sample = with_mediators(model.sample, len(_mediators(model)))
    nodes = {column: _fit_node(model, sample, column, causes[column]) for column in caused}
    given = model.plan.spec.exposures
    measured = (column for column, exposure in enumerate(people.exposures) if not exposure.levels)
    thresholds = {column: given[people.exposures[column].name].threshold or 0 for column in measured}
    return Graph(order, causes, nodes, thresholds)


def _fit_node(model: RecordsModel, sample: Sample, column: int, causes: list[int]) -> Node:
    """Its terms are those of the outcome's model that hold only its causes and confounders."""
    if model.people.variables[column].target_value is not None:
        raise _UnusableError("target", name=_name(model, column))
    *_, expected = model.expected.values()
    # Where cases stand for everyone, nobody stands for those in a cell without cases, who may be moved out of it.
    empty_cells = sample.limit.cells if sample.limit else ()
    own_cells = [cell for cell in empty_cells if column in cell.indicator.variables]
    if isinstance(expected, Bruzzi) and own_cells:
        raise _UnusableError("empty-level", fact=cell_fact(model.people, model.plan.spec, own_cells[0]))
    bases = list(sample.design.bases)
    allowed = {*causes, *range(sample.observed.shape[1], len(bases))}
    of_outcome = (parameter.variables for parameter in sample.design.parameters)
    terms = list(dict.fromkeys([(), *filter(allowed.issuperset, of_outcome)]))
    confounders = list(sample.confounders)
    # The outcome's model is adjusted for these through its baseline hazards.
    if sample.baseline is not None:
        terms.append((len(bases),))
        bases.append(Basis(int(sample.baseline.max()) + 1))
        confounders.append(sample.baseline)
    design = Design.of(bases, terms)
    width = len(design.parameters) * max(1, bases[column].levels - 1)
    if width > limits.PARAMETERS or width * len(sample.observed) > limits.MATRIX_VALUES:
        raise _UnusableError("too-large")
    try:
        return Node.fit(replace(sample, design=design, confounders=confounders, limit=None), column, expected.presence)
    except FitError:
        raise _UnusableError("no-fit", name=_name(model, column)) from None


def _assumptions(model: RecordsModel, graph: Graph) -> Iterator[Raised]:
    def note(key: str, **params: object) -> Raised:
        where = MEDIATORS if _mediators(model) else SECTION
        return flag("pathway-assumptions", Message(f"rules.pathway-assumptions.{key}", **params), where=where)

    names = [_name(model, column) for column in graph.nodes]
    yield note("confounding", names=names)
    variables = model.people.variables
    products = [set(parameter.variables) for parameter in model.sample.design.parameters]
    arrows = [(cause, effect) for effect in graph.nodes for cause in graph.causes[effect]]
    if plain := [arrow for arrow in arrows if not any(product.issuperset(arrow) for product in products)]:
        cause, effect = plain[0]
        product = f"{variables[cause].name}*{variables[effect].name}"
        yield note("no-interaction", exposure=_name(model, cause), name=_name(model, effect), product=product)
    if model.is_of_rates:
        yield note("person-time", names=names)
    elif model.sample.fixed and not model.is_reweighted:
        yield note("controls", names=names)


def _missing_arrows(model: RecordsModel, graph: Graph) -> Iterator[Raised]:
    """Without an arrow, a variable is independent of those that it does not cause, given its own causes."""
    asked = set()
    for column, node in graph.nodes.items():
        related = {column, *graph.causes[column], *graph.reached_from([column])}
        for other in graph.order:
            if other in related or frozenset((column, other)) in asked:
                continue
            columns = node.sample.design.bases[other].columns(node.sample.observed[:, other])
            correlation, score = node.leftover(np.column_stack(columns).astype(float))
            if abs(correlation) > _CORRELATED and abs(score) > _BEYOND_CHANCE:
                asked.add(frozenset((column, other)))
                key = "mediators" if column >= len(model.people.exposures) else "exposures"
                names = {"first": _name(model, other), "second": _name(model, column)}
                message = Message(f"rules.missing-arrow.{key}", correlation=correlation, **names)
                yield flag("missing-arrow", message, where=MEDIATORS if key == "mediators" else ("exposures",))
