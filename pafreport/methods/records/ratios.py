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


class ModelRatio(NamedTuple):
    term: Message | str
    figure: Measured


def _errors(fitted: Fitted) -> Array:
    """From the sandwich wherever the likelihood is not the data's true one."""
    people = fitted.people
    reweighted = fitted.sample.fixed is not None and fitted.method == "standardization"
    if people.weight is not None or people.cluster is not None or people.model == "modified-poisson" or reweighted:
        return fitted.sample.errors(fitted.scores @ fitted.fit.covariance)
    return np.sqrt(np.diag(fitted.fit.covariance))


def add_ratios(fitted: Fitted, ledger: Ledger) -> Iterator[ModelRatio]:
    """Every term's ratio but a spline's, whose coefficients mean nothing one at a time."""
    design, variables, exposures = fitted.sample.design, fitted.variables, ledger.spec.exposures
    interacting = {index for term in design.parameters if len(term.variables) > 1 for index in term.variables}
    for parameter, coefficient, error in zip(design.parameters, fitted.fit.coefficients, _errors(fitted), strict=True):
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
        figure = wald(ratio, ratio * error * unit, "log", ledger.settings.z, "wald")
        [index, *others], term = parameter.variables, describe(variables, parameter, ledger)
        variable = variables[index]
        yield ModelRatio(
            term if variable.levels or others else Message("records.per", term=term, per=steps[index]), figure
        )
        # With an interaction no one ratio is the exposure's.
        if variable.name in exposures and index not in interacting:
            where = {"exposure": variable.name, "level": level_key(variable.levels, parameter.columns[0] + 1)}
            ledger.add(RATIO_QUANTITY[MEASURES[fitted.people.model]], "model", figure, True, **where)
            if variable.levels and (fitted.method == "bruzzi" or fitted.people.model.endswith("poisson")):
                add_individual(ledger, "model", figure, True, **where)
