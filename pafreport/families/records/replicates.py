"""The model fitted again under each of a survey's replicate weights."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from pafreport.engine.entries import RefusedError
from pafreport.stats import Array
from pafreport.stats.records.fitting import FitError

if TYPE_CHECKING:
    from pafreport.families.records.regression import RecordsModel

FitWith = Callable[[Array], "RecordsModel"]


def with_refits(model: "RecordsModel", weight: Array, fit_with: FitWith) -> "RecordsModel":
    """The model, whose errors now come from its replicates. `fit_with(weight)` gave it."""
    own: dict[int, Array] = {}
    competing: dict[int, Array] = {}
    for number, again in _replicate_models(model, weight, fit_with):
        own[number] = again.fit.coefficients
        if len(again.causes) > 1:
            competing[number] = again.causes[1].fit.coefficients
        for time, expected in model.expected.items():
            expected.refits[number] = again.expected[time].as_refit()
    for cause in model.causes[1:]:
        cause.fit = cause.fit._replace(refitted=competing)
    return replace(model, fit=model.fit._replace(refitted=own))


def _replicate_models(model: "RecordsModel", weight: Array, fit_with: FitWith) -> Iterator[tuple[int, "RecordsModel"]]:
    """Those that exist. A replicate may leave out every case of a small level."""
    people = model.people
    assert people.sampling.replicates is not None
    needed = [people.is_case, ~people.is_case] if people.time is None else [people.is_case]
    if model.times:
        needed.append(people.is_case & (people.spells.exit <= model.times[0]))
    for number, factors in enumerate(people.sampling.replicates.factors):
        if not all(factors[rows].sum() > 0 for rows in needed):
            continue
        try:
            again = fit_with(weight * factors)
        except (FitError, RefusedError):
            continue
        # A competing event's model finds its own limit, and nothing guards the predictions of another one.
        if all(one.unestimated == other.unestimated for one, other in zip(model.causes, again.causes, strict=False)):
            yield number, again
