"""Thresholds, targets and steps of a curve that are codes, and thresholds that nobody is above."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial

from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import Profile
from pafreport.rules.codes import as_number, is_long_code, stands_apart
from pafreport.rules.doses import is_point, values_of
from pafreport.rules.leaving_out import without_numbers
from pafreport.rules.likely import Meaning, Suspicion, headline, refit_with
from pafreport.rules.ratios import all_converted, is_per_step
from pafreport.rules.typed import PREVALENCE, RATIOS, Typed, by_exposure, exposure_of_row, locate, typed_numbers
from pafreport.spec.consistency import CONTINUOUS_DATA
from pafreport.spec.edits import Edits
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study

# Of people or of cases: what the far tail of a density leaves.
_NO_FRACTION = 1e-6
# What holds where a key is not given.
_DEFAULTS = {"threshold": Number(0), "target": None, "per": Number(1)}


def coded_settings(results: Results, passed_over: Collection[str]) -> Iterator[Suspicion]:
    """A threshold of 9999 leaves nobody exposed, and one of −999 puts everybody far up the curve."""
    study = results.study
    curved = [name for name, profile in results.profiles.items() if not profile.levels and name not in passed_over]
    for name in curved:
        codes = [typed for typed in _settings(study, name) if is_long_code(typed.number)]
        values = values_of(study, name) if codes else []
        if found := [typed for typed in codes if values and stands_apart(typed.number, values)]:
            yield _coded(study, name, found)


def _settings(study: Study, name: str) -> Iterator[Typed]:
    """A target is kept as text, since it may name a level."""
    given = study.spec.exposures[name]
    for key, number in {"threshold": given.threshold, "target": as_number(given.target), "per": given.per}.items():
        if number is not None:
            yield Typed(number, key, name, ("exposures", name))
    is_group = study.spec.burden is not None and "target" in study.spec.burden.by
    for role in (role for role in (RATIOS, PREVALENCE) if role in study.tables and not is_group):
        table = study.tables[role]
        for row, text in enumerate(table.columns.get("target", ())):
            if (number := as_number(text)) is not None and exposure_of_row(study, table, row) == name:
                yield Typed(number, "target", name, (role, row), in_table=True)


def _coded(study: Study, name: str, codes: Sequence[Typed]) -> Suspicion:
    first = codes[0]
    params = {"exposure": study.spec.label(name), "text": first.number.text}
    where = locate(study, first)
    if first.in_table:
        return Suspicion("rules.implausible-value.target-row", name, where, params, without_numbers(study, codes))
    edits = {first.place: _DEFAULTS[first.key]}
    return Suspicion(f"rules.implausible-value.{first.key}", name, where, params, edits.copy)


def threshold_of(study: Study, name: str) -> float:
    """As typed, or else a curve's first point, or else zero."""
    if (typed := study.spec.exposures[name].threshold) is not None:
        return typed
    return min(points_of(study, name), default=0)


def points_of(study: Study, name: str) -> list[float]:
    """The values at which a curve's ratios are typed."""
    values = by_exposure(typed_numbers(study, ("value",))).get(name, [])
    return [typed.number for typed in values if is_point(typed)]


def as_target(study: Study, name: str) -> dict[SpecPath, object]:
    """The edits that make a threshold the value to reach."""
    path = ("exposures", name)
    edits: dict[SpecPath, object] = {(*path, "threshold"): None, (*path, "target"): f"{threshold_of(study, name):.15e}"}
    if _is_curve_by_threshold_alone(study, name):
        edits[(*path, "continuous")] = True
    return edits


def target_keys(study: Study, name: str) -> Message:
    """What to write in place of `threshold`."""
    return Message("likely.continuous-target" if _is_curve_by_threshold_alone(study, name) else "likely.target")


def _is_curve_by_threshold_alone(study: Study, name: str) -> bool:
    """In a burden study a target may name a level, so another key must say that the exposure is continuous."""
    given = study.spec.exposures[name]
    return study.spec.burden is not None and not given.continuous and given.given(*CONTINUOUS_DATA) == ["threshold"]


def adds_nothing(results: Results, profile: Profile) -> bool:
    """Whether a curve has a typed threshold, and its ratio is 1 for everybody."""
    given = results.study.spec.exposures[profile.exposure]
    if not given.threshold or profile.off_target or (profile.prevalence or 0) >= _NO_FRACTION:
        return False
    fractions = headline(results, profile.exposure)
    return bool(fractions) and max(map(abs, fractions)) <= _NO_FRACTION


def gains_as_target(study: Study, name: str) -> bool:
    """Whether bringing people up to the threshold would avoid cases, so that the curve falls below it."""
    after = refit_with(study, as_target(study, name))
    return after is not None and max(headline(after, name), default=0) > _NO_FRACTION


def thresholds_above_everyone(results: Results, passed_over: Collection[str]) -> Iterator[Suspicion]:
    """With nobody above it the PAF is zero whatever the ratio, as when the values are fractions and it is per cent."""
    study = results.study
    for name, profile in results.profiles.items():
        if name in passed_over or not adds_nothing(results, profile):
            continue
        # `protective-exposure` knows the likelier meaning of these.
        if profile.shortfall is None and not gains_as_target(study, name):
            yield _above_everyone(study, name)


def _above_everyone(study: Study, name: str) -> Suspicion:
    given = study.spec.exposures[name]
    assert given.threshold is not None
    path = ("exposures", name)
    place = (*path, "threshold")
    params = {"exposure": study.spec.label(name), "text": given.threshold.text, "keys": target_keys(study, name)}
    if given.threshold / 100 < max(values_of(study, name), default=0) <= 1 < given.threshold:
        typed = {"threshold": given.threshold, "per": given.per, "cap": given.cap}
        in_per_cent = {key: number for key, number in typed.items() if number is not None and number >= 1}
        params["write"] = ", ".join(f"{key}: {number.text}%" for key, number in in_per_cent.items())
        edits: dict[SpecPath, object] = {(*path, key): Number(number / 100) for key, number in in_per_cent.items()}
        return Suspicion("rules.implausible-value.nobody-above-percent", name, place, params, edits.copy)
    from_zero: dict[SpecPath, object] = {place: _DEFAULTS["threshold"]}
    without = Meaning("likely.if.no-threshold", from_zero.copy)
    ratios = by_exposure(typed_numbers(study, ("ratio",))).get(name, [])
    slopes = [ratio for ratio in ratios if is_per_step(study, ratio)]
    if slopes and (given.curve is None or given.curve.shape == "log-linear"):
        remedy = partial(_for_falling_short, study, name, slopes)
        return Suspicion("rules.implausible-value.nobody-above-step", name, place, params, remedy, others=[without])
    return Suspicion("rules.implausible-value.nobody-above", name, place, params, others=[without])


def _for_falling_short(study: Study, name: str, slopes: Sequence[Typed]) -> Edits:
    """A ratio R for each step below a value is 1/R for each step up to it."""
    return {**all_converted(study, slopes, lambda ratio: 1 / ratio), **as_target(study, name)}
