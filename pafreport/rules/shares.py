"""Shares that are easily misread, or that the other inputs rule out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from pafreport.engine.entries import Hit
from pafreport.results import Results
from pafreport.results.profile import Profile
from pafreport.rules import case_shares as in_burden
from pafreport.rules.codes import as_number
from pafreport.rules.likely import Meaning, Suspicion, hits
from pafreport.rules.registry import rule
from pafreport.rules.share_conflicts import contradict
from pafreport.rules.typed import Typed, by_exposure, locate, neighbour, typed_numbers
from pafreport.spec.categorical import Categorical
from pafreport.spec.edits import Edits
from pafreport.spec.levels import polarity
from pafreport.spec.numbers import Number
from pafreport.spec.quoted import is_bare_one
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study
from pafreport.stats import formulas

_ONE_PER_CENT = Number(0.01, "1%", 0.01)
_BARE = "rules.everyone-exposed.bare"


@rule("everyone-exposed", "warning")
def everyone_exposed(results: Results) -> Iterator[Hit]:
    return hits(results, [*_bare_shares(results), *_bare_targets(results.study)])


def _bare_shares(results: Results) -> Iterator[Suspicion]:
    study = results.study
    for key in ("prevalence", "case_share", "risk", "paf"):
        for name, ones in by_exposure(typed_numbers(study, (key,), is_bare_one)).items():
            reference = results.profiles[name].ratio_levels[:1] if key != "risk" else ()
            ones = [one for one in ones if one.holder[0] != "scenarios" and _level(study, one) not in reference]
            if ones:
                remedy = partial(_as_per_cent, ones)
                where = locate(study, ones[0])
                others = _all_per_cent(study, name, key)
                yield Suspicion(_BARE, name, where, {"key": key}, remedy, cleared_by_refusal=True, others=others)


def _all_per_cent(study: Study, name: str, key: str) -> list[Meaning]:
    """A 1 that is a percentage may stand in a column of them."""
    bare = by_exposure(typed_numbers(study, (key,), _has_no_sign))
    own = [typed for typed in bare[name] if typed.holder[0] != "scenarios"]
    if all(typed.number in (0, 1) for typed in own):
        return []
    return [Meaning("likely.if.all-per-cent", partial(_as_per_cent, own))]


def _has_no_sign(share: Number) -> bool:
    return "%" not in share.text and as_number(share.text) == share


def _as_per_cent(shares: Sequence[Typed]) -> Edits:
    return {each.place: Number(each.number / 100, f"{each.number.text}%", each.number.step / 100) for each in shares}


def _level(study: Study, share: Typed) -> object:
    return neighbour(study, share, "level") if share.in_table else share.holder[-1]


def _bare_targets(study: Study) -> Iterator[Suspicion]:
    for scenario, changes in study.spec.scenarios.items():
        for name, change in changes.items():
            path = ("scenarios", scenario, name, "prevalence")
            reference = study.spec.exposures[name].reference
            for level, share in (change.prevalence or {}).items():
                # That everybody is unexposed is a usual scenario.
                if is_bare_one(share) and level != reference and polarity(level) is not False:
                    edits: dict[SpecPath, object] = {(*path, level): _ONE_PER_CENT}
                    params = {"key": "prevalence"}
                    yield Suspicion(_BARE, name, path, params, edits.copy, scenario, True)


@rule("conflicting-shares", "warning")
def conflicting_shares(results: Results) -> Iterator[Hit]:
    return hits(results, _conflicts(results))


def _conflicts(results: Results) -> list[Suspicion]:
    study = results.study
    if burden := study.data.burden:
        found = [_with_other_meanings(study, each) for each in in_burden.conflicts(results, burden)]
        return [*found, *in_burden.shared_by_outcomes(results, burden)]
    # Matched controls give no prevalence, and with full counts all three come from one table.
    if study.data.exposures is None or study.spec.design == "matched-case-control":
        return []
    levelled = [each for each in study.data.exposures.by_name.values() if isinstance(each, Categorical)]
    conflicts = (_conflict(study, each, results.profiles[each.name]) for each in levelled if each.counts is None)
    return [_with_other_meanings(study, each) for each in conflicts if each]


def _with_other_meanings(study: Study, conflict: Suspicion) -> Suspicion:
    """The two shares may have changed places, if that makes them fit. Or else the prevalence may be at fault."""
    name = conflict.exposure or ""
    numbers = typed_numbers(study, ("case_share", "prevalence", "n", "prevalence_n", "crude_ratio"))
    own = [typed for typed in by_exposure(numbers)[name] if typed.holder[0] != "scenarios"]
    swap: dict[SpecPath, object] = {}
    for share in (typed for typed in own if typed.key == "case_share"):
        if (prevalence := neighbour(study, share, "prevalence")) is not None:
            swap |= {share.place: prevalence, share.beside("prevalence"): share.number}
    swapped = Meaning("likely.if.swapped", swap.copy, fits=partial(_has_no_conflict, name))
    of_people = [typed for typed in own if typed.key != "case_share"]
    alone = Meaning("likely.if.no-prevalence", partial(_removing, of_people))
    return replace(conflict, others=[swapped, alone] if swap else [alone])


def _has_no_conflict(name: str, results: Results) -> bool:
    return all(conflict.exposure != name for conflict in _conflicts(results))


def _conflict(study: Study, exposure: Categorical, profile: Profile) -> Suspicion | None:
    """A level's crude ratio is fixed by its shares: C = (pc / pc0) / (p / p0). An adjusted ratio is not."""
    people = exposure.shares
    cases = exposure.case_shares
    ratios = exposure.ratios
    if not (people and cases and ratios) or (ratios.crude is None and profile.adjusted):
        return None
    key = "ratio" if ratios.crude is None else "crude_ratio"
    crude = _crude_ratios(study, exposure, key)
    implied = formulas.derived_case_shares(people.values, np.array([1, *crude.values()]))
    case_shares = _by_level(study, exposure, "case_share")
    prevalences = _by_level(study, exposure, "prevalence")
    for level, ratio in crude.items():
        ci = ratio.interval or ratios.intervals[level]
        if contradict(level, cases, _numbers(case_shares), people, _numbers(prevalences), ratio, ci, profile):
            given = case_shares or _by_level(study, exposure, "cases")
            params = {
                "exposure": study.spec.label(exposure.name),
                "ratio": ratio,
                "prevalence": people.values[level],
                "implied": implied[level],
                "given": cases.values[level],
                "key": given[level].key,
            }
            remedy = partial(_removing, list(given.values()))
            where = locate(study, given[level])
            return Suspicion(f"rules.conflicting-shares.{key}", exposure.name, where, params, remedy)
    return None


def _crude_ratios(study: Study, exposure: Categorical, key: str) -> dict[int, Number]:
    """By the index of each exposed level. One that comes from the levels' own risks has the rounding of both."""
    assert exposure.ratios is not None
    if not exposure.ratios.absolute:
        typed = _by_level(study, exposure, key)
        return {level: typed[level].number for level in range(1, len(exposure.levels))}
    reference, *exposed = exposure.ratios.absolute
    found = {}
    for level, own in enumerate(exposed, start=1):
        ratio = own / reference
        found[level] = Number(ratio, step=ratio * (own.step / own + reference.step / reference))
    return found


def _by_level(study: Study, exposure: Categorical, key: str) -> dict[int, Typed]:
    """A level's index → what it has under a key. A binary exposure may carry its exposed level's keys itself."""
    found = {}
    for typed in typed_numbers(study, (key,)):
        if typed.holder[:2] == ("exposures", exposure.name):
            found[exposure.levels.index(str(typed.holder[3])) if len(typed.holder) > 2 else 1] = typed
    return found


def _numbers(by_level: dict[int, Typed]) -> dict[int, Number]:
    return {level: typed.number for level, typed in by_level.items()}


def _removing(numbers: Sequence[Typed]) -> Edits:
    return dict.fromkeys(typed.place for typed in numbers)
