"""Confounders whose numbers may name categories, though the model fits them as a straight line."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from pafreport.engine.entries import Hit
from pafreport.findings import SpecError
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import Profile
from pafreport.rules.likely import can_refit, refit, would_be
from pafreport.rules.registry import rule
from pafreport.spec.edits import edited
from pafreport.spec.tables.headers import without_accents

if TYPE_CHECKING:
    from pafreport.spec.records.variables import Variable

# Two values are fitted alike either way.
_FEWEST_CODES = 3
_MOST_REFITS = 4
_ROUND_STEP = 5
_FEWEST_STEPS = 5
# Things without an order, in three languages and as NHANES names them.
_NOMINAL = re.compile(
    r"(?<![a-z])(?:rac[ea]|raza|ethn|etni|ridreth|dmdmart|marit|marst|occup|ocupa|relig|regi[oa]|countr?y|provinc"
    r"|district"
    r"|(?:site|cent(?:re|er|ro)|state|estado|hospital|clinic|inst(?:itution)?|pais|cor)_?(?:id|code|no)?$)"
)
# A change in a PAF that matters: a percentage point, and half its standard error.
_LEAST_CHANGE = 0.01
_OF_AN_ERROR = 0.5


@rule("codes-as-line", "warning")
def codes_as_line(results: Results) -> Iterator[Hit]:
    study = results.study
    people = study.data.records
    records = study.spec.records
    if people is None or records is None:
        return
    doubtful = [each.name for each in people.confounders if each.name not in records.splines and _may_be_codes(each)]
    doubtful.sort(key=_sounds_nominal, reverse=True)
    for place, name in enumerate(doubtful):
        categorical = [*records.categorical, name]
        other = _with_categories(results, categorical) if place < _MOST_REFITS else None
        changes = {key: _change(own, other.profiles[key]) for key, own in results.profiles.items()} if other else {}
        exposure = max(changes, key=changes.__getitem__, default=None)
        if not (_sounds_nominal(name) or (exposure and changes[exposure] > 1)):
            continue
        paf = other.profiles[exposure].paf if other and exposure else None
        result = would_be(paf.value if paf else None)
        if exposure and len(changes) > 1:
            result = Message("models.of-exposure", exposure=study.spec.label(exposure), result=result)
        message = Message("rules.codes-as-line.column", name=name, result=result, columns=", ".join(categorical))
        if name in records.mediators:
            yield Hit(message, where=("records", "mediators", records.mediators.index(name)))
        else:
            yield Hit(message, where=("adjust_for", study.spec.adjust_for.index(name)))


def _may_be_codes(confounder: "Variable") -> bool:
    # Every study loads this rule, and only records should load their reader.
    from pafreport.spec.records import limits

    values = confounder.values
    if confounder.levels or (values % 1).any():
        return False
    distinct = np.unique(values)
    if _sounds_nominal(confounder.name):
        return _FEWEST_CODES <= len(distinct) <= len(values) // 2
    # A score such as Karnofsky's, or an age to five years, goes up in even steps. Codes go up by one.
    is_rounded = len(distinct) >= _FEWEST_STEPS and not (distinct % _ROUND_STEP).any()
    return _FEWEST_CODES <= len(distinct) <= limits.NUMERIC_LEVELS and not is_rounded


def _sounds_nominal(name: str) -> bool:
    return bool(_NOMINAL.search(without_accents(name).casefold()))


def _with_categories(results: Results, categorical: list[str]) -> Results | None:
    if not can_refit(results.study):
        return None
    try:
        return refit(edited(results.study, {("records", "categorical"): categorical}))
    except SpecError:
        return None


def _change(as_line: Profile, as_categories: Profile) -> float:
    """In units of the least change that matters."""
    if as_line.paf is None or as_categories.paf is None:
        return 0
    least = max(_LEAST_CHANGE, _OF_AN_ERROR * (as_line.paf.se or 0))
    return abs(as_line.paf.value - as_categories.paf.value) / least
