"""Scenarios that ask more of the records than they can tell."""

from collections.abc import Iterator

from pafreport.engine.entries import Raised, flag
from pafreport.families.records.regression import RecordsModel
from pafreport.messages import Message
from pafreport.stats.continuous import Shift

# A shift always takes a few people past the most extreme one.
_MANY_OUTSIDE = 0.1


def flag_extrapolation(model: RecordsModel) -> Iterator[Raised]:
    """The fitted line goes on past the threshold and past the data, unlike a quoted curve."""
    values_of = {exposure.name: exposure.values for exposure in model.people.exposures}
    for scenario, changes in model.people.scenarios.items():
        for name, change in changes.items():
            if not isinstance(change, Shift):
                continue
            low = float(values_of[name].min())
            high = float(values_of[name].max())
            changed = change.apply(values_of[name])
            share = float(model.weight[(changed < low) | (changed > high)].sum() / model.weight.sum())
            if share > _MANY_OUTSIDE:
                figures = {"share": share, "low": low, "high": high}
                label = model.plan.label(name)
                message = Message("rules.extrapolation.scenario", scenario=scenario, exposure=label, **figures)
                yield flag("extrapolation", message, name, ("scenarios", scenario, name), "warning")
