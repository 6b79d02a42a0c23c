"""What the follow-up says about a Cox model and the times that it is asked for."""

from collections.abc import Iterator

import numpy as np

from pafreport.engine.entries import FitRule, Raised, flag
from pafreport.families.records.limit_words import by_measurement, drifting_names
from pafreport.families.records.regression import RecordsModel
from pafreport.families.records.sample import SECTION
from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.spec.time_units import at_time
from pafreport.stats import Array

# Breslow's approximation shrinks a log hazard ratio by roughly half the share that is tied. Efron's holds longer.
_MANY_TIED = {"breslow": 0.05, "efron": 0.25}
_FEW_FOLLOWED = 10
# A few small strata may end early without moving the average.
_MANY_UNCOVERED = 0.05
# Of the time from the earliest entry, the share that a stratum may go without anyone at risk.
_LONG_GAP = 0.1


def flag_follow_up(model: RecordsModel) -> Iterator[Raised]:
    """The findings of a Cox model's times."""
    ties = model.ties
    if (tied := model.causes[0].whole_sets.tied_share()) > _MANY_TIED[ties]:
        yield _flag("tied-times", "rules.tied-times.many" if ties == "breslow" else "follow-up.too-coarse", share=tied)
    if model.people.baseline is not None and (alone := int((np.bincount(model.people.baseline) == 1).sum())):
        yield _flag("sparse-data", "follow-up.lone-strata", "warning", rows=alone)
    if not model.times:
        return
    if len(model.causes) == 1:
        yield _flag("competing-risks", "rules.competing-risks.records")
    for cause in model.causes[1:]:
        if (limit := cause.limit) and limit.drift:
            names = drifting_names(model.people, model.plan.spec, limit.design, limit.drift)
            severity: Severity = "warning" if by_measurement(limit.design, limit.drift) else "note"
            yield _flag("sparse-data", "follow-up.no-competing-event", severity, names=names)
    yield from _thin_follow_up(model, model.times[-1])


def _flag(rule: FitRule, key: str, severity: Severity | None = None, /, **params: object) -> Raised:
    return flag(rule, Message(key, **params), where=SECTION, severity=severity)


def _thin_follow_up(model: RecordsModel, last: float) -> Iterator[Raised]:
    spells = model.people.spells
    when = model.when(last)
    if (followed := int(spells.cover(last).sum())) < _FEW_FOLLOWED:
        yield _flag("sparse-data", "rules.sparse-data.follow-up", at=at_time(when), followed=followed)
    elif spells.entry is not None:
        # One event among the first few entrants is a large step in everybody's cumulative hazard.
        sets = model.causes[0].whole_sets
        _, at_risk = sets.head_counts()
        fewest = int(at_risk[spells.exit[sets.cases] <= last].min())
        if fewest < _FEW_FOLLOWED:
            yield _flag("sparse-data", "follow-up.thin-risk-set", time=when, fewest=fewest)
    if (share := _share_uncovered(model, last)) > _MANY_UNCOVERED:
        yield _flag("extrapolation", "follow-up.uncovered", "warning", time=when, share=share)


def _share_uncovered(model: RecordsModel, last: float) -> float:
    """The share of the people whose baseline hazard has nobody at risk for much of the time up to `last`."""
    spells = model.people.spells
    if spells.entry is None and spells.stratum is None:
        return 0
    entry = np.zeros(len(spells.exit)) if spells.entry is None else spells.entry
    stratum = np.zeros(len(entry), np.intp) if spells.stratum is None else spells.stratum
    whole = last - entry.min()
    people = np.bincount(stratum, model.expected[last].size)
    rows_of = np.split(np.lexsort((entry, stratum)), np.cumsum(np.bincount(stratum))[:-1])
    covered = np.array([_covered(entry[rows], np.minimum(spells.exit[rows], last)) for rows in rows_of])
    return float(people[covered < (1 - _LONG_GAP) * whole].sum() / people.sum())


def _covered(entry: Array, end: Array) -> float:
    """The length of the union of spells that are in order of entry."""
    reached = np.concatenate([entry[:1], np.maximum.accumulate(end)[:-1]])
    return float(np.maximum(end - np.maximum(entry, reached), 0).sum())
