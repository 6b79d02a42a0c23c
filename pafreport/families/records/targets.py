"""A measurement with a `target`: whom it moves is known only once the model is fitted."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pafreport.engine.entries import Raised, flag
from pafreport.engine.plan import Plan
from pafreport.engine.removals import removing
from pafreport.messages import Message
from pafreport.results.profile import Side
from pafreport.spec.records import People
from pafreport.stats import Array
from pafreport.stats.counterfactual import step_terms
from pafreport.stats.intervals import Measured, wald
from pafreport.stats.records.models import Regression, Sample


def moved_to_targets(sample: Sample, people: People, coefficients: Array) -> Sample:
    """Those whose fitted ratio against the target is above 1 are moved to it, and the others stay as they are."""
    targets = {
        column: each.target_value for column, each in enumerate(people.exposures) if each.target_value is not None
    }
    if not targets:
        return sample
    cells = np.arange(len(sample.observed))
    today = sample.matrix(cells, sample.observed)
    removed = sample.removed.copy()
    for column, target in targets.items():
        at_target = sample.observed.copy()
        at_target[:, column] = target
        change = sample.matrix(cells, at_target) - today
        gains = change @ coefficients + sample.drift.offset(change) < 0
        removed[:, column] = np.where(gains, target, sample.observed[:, column])
    return replace(sample, removed=removed)


def side_of_target(sample: Sample, people: People, column: int) -> Side | None:
    """Where the people are who are moved to it."""
    if people.exposures[column].target_value is None:
        return None
    moves = sample.removed[:, column] - sample.observed[:, column]
    rises = bool((moves > 0).any())
    falls = bool((moves < 0).any())
    if rises == falls:
        return "both"
    return "below" if rises else "above"


def flag_unseen_targets(people: People, plan: Plan) -> Iterator[Raised]:
    for exposure in people.exposures:
        target = exposure.target_value
        if target is not None and not exposure.values.min() <= target <= exposure.values.max():
            message = Message("rules.extrapolation.target", exposure=plan.label(exposure.name), target=target)
            yield flag("extrapolation", message, exposure.name, ("exposures", exposure.name, "target"), "warning")


def flag_direction(people: People, expected: Regression, column: int, paf: Measured, plan: Plan) -> Iterator[Raised]:
    """If those who stay could gain more from the target than those who move, the PAF's interval may miss that."""
    exposure = people.exposures[column]
    if exposure.target_value is None:
        return
    others_moved = expected.observed.copy()
    stays = expected.removed[:, column] == expected.observed[:, column]
    others_moved[stays, column] = exposure.target_value
    [value], [error] = expected.fractions(step_terms(expected.observed, others_moved, [removing(column)]), 1)
    upper = wald(value, error, "fraction", plan.settings.z).upper
    if upper is not None and upper > max(paf.upper or paf.value, 0):
        message = Message("rules.unsettled-direction.records", exposure=plan.label(exposure.name), upper=upper)
        yield flag("unsettled-direction", message, exposure.name)
