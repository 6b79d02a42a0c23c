"""The model's own ratios."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pafreport.messages import Message
from pafreport.methods.ledger import RATIO_QUANTITY, Ledger
from pafreport.methods.records.fitted import MEASURES, Fitted, describe
from pafreport.methods.single import add_individual, level_key
from pafreport.stats import Array
from pafreport.stats.intervals import Measured, wald
from pafreport.stats.records.design import Parameter
from pafreport.stats.records.fitting import Fit


class ModelRatio(NamedTuple):
    parameter: Parameter
    term: Message | str
    figure: Measured


def _errors(fitted: Fitted, fit: Fit, scores: Array) -> Array:
    """From the sandwich wherever the likelihood is not the data's true one."""
    reweighted = fitted.sample.fixed is not None and fitted.method == "standardization"
    if fitted.is_complex_sample or fitted.people.model == "modified-poisson" or reweighted:
        return fitted.sample.errors(scores @ fit.covariance)
    return np.sqrt(np.diag(fit.covariance))


def model_ratios(fitted: Fitted, fit: Fit, scores: Array, ledger: Ledger) -> Iterator[ModelRatio]:
    """Every term's ratio but a spline's, whose coefficients mean nothing one at a time."""
    design, variables, exposures = fitted.sample.design, fitted.variables, ledger.spec.exposures
    errors = _errors(fitted, fit, scores)
    for parameter, coefficient, error in zip(design.parameters, fit.coefficients, errors, strict=True):
        if not parameter.variables or any(len(design.bases[index].knots) > 2 for index in parameter.variables):
            continue
        steps = {
            i: (exposures[variables[i].name].per if variables[i].name in exposures else None) or 1
            for i in parameter.variables
        }
        unit = math.prod(step / design.bases[index].scale for index, step in steps.items())
        if abs(coefficient * unit) > 300:
            continue
        ratio = math.exp(coefficient * unit)
        [index, *others], term = parameter.variables, describe(variables, parameter, ledger)
        if not (variables[index].levels or others):
            term = Message("records.per", term=term, per=steps[index])
        yield ModelRatio(parameter, term, wald(ratio, ratio * error * unit, "log", ledger.settings.z, "wald"))


def add_ratios(fitted: Fitted, ratios: list[ModelRatio], ledger: Ledger) -> None:
    terms = fitted.sample.design.parameters
    # With an interaction no one ratio is the exposure's.
    interacting = {index for term in terms if len(term.variables) > 1 for index in term.variables}
    for parameter, _, figure in ratios:
        index = parameter.variables[0]
        if index < len(fitted.people.exposures) and index not in interacting:
            variable = fitted.variables[index]
            where = {"exposure": variable.name, "level": level_key(variable.levels, parameter.columns[0] + 1)}
            ledger.add(RATIO_QUANTITY[MEASURES[fitted.people.model]], "model", figure, True, **where)
            if variable.levels and (fitted.method == "bruzzi" or fitted.people.model.endswith("poisson")):
                add_individual(ledger, "model", figure, True, **where)
