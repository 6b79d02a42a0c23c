"""Exposures, levels and curves with ratios below 1."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pafreport.catalogue import quantities
from pafreport.engine.entries import Hit
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import MOST_BELOW, NULL, Profile, Shortfall
from pafreport.rules.leaving_out import without_levels
from pafreport.rules.likely import Suspicion, hits, refit_with
from pafreport.rules.ratios import bare_below_one, coefficients
from pafreport.rules.registry import about, rule
from pafreport.rules.thresholds import adds_nothing, as_target, gains_as_target, points_of, target_keys, threshold_of
from pafreport.rules.typed import PREVALENCE, RATIOS, by_exposure, replacing, typed_numbers
from pafreport.spec.continuous import Continuous, Curve
from pafreport.spec.edits import WHOLE_ROW
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study


@rule("protective-exposure", "note", "warning")
def protective_exposure(results: Results) -> Iterator[Hit]:
    # A coefficient typed as a ratio only looks protective, and the advice here would make it worse.
    misread = coefficients(results.study)
    profiles = [profile for profile in results.profiles.values() if profile.exposure not in misread]
    protective = [profile for profile in profiles if profile.paf and profile.paf.value < -NULL]
    with_levels = [profile for profile in protective if profile.levels or profile.is_given]
    yield from about(results, (p for p in with_levels if not p.as_referenced), "rules.protective-exposure.whole")
    worse = (profile for profile in with_levels if profile.as_referenced)
    yield from about(results, worse, "rules.protective-exposure.target", "warning", at=("target",))
    for profile in (profile for profile in profiles if not (profile.levels or profile.is_given or profile.off_target)):
        shortfall = _shortfall_in_records(results, profile) if results.study.data.records else profile.shortfall
        if shortfall is None and adds_nothing(results, profile) and gains_as_target(results.study, profile.exposure):
            # The curve falls only up to the threshold, or only for some outcomes.
            shortfall = Shortfall(1)
        if shortfall and shortfall.share > MOST_BELOW:
            yield from _below(results, profile, shortfall)
        elif profile in protective:
            key = "curve-beside" if profile.has_levels_beside else "curve"
            yield from about(results, [profile], f"rules.protective-exposure.{key}")
    if len(protective) < len(profiles) and results.rows(quantities.JOINT_PAF):
        clear = [each for each in protective if each.paf and not each.paf.includes(0) and not each.as_referenced]
        yield from about(results, clear, "rules.protective-exposure.in-joint", "warning")
    # A burden study names its own, by outcome and group.
    if not results.study.data.burden:
        for profile in (profile for profile in profiles if profile not in protective):
            yield from _levels(results, profile)
    categorical = {profile.exposure for profile in profiles if profile.levels}
    yield from hits(results, (each for each in bare_below_one(results.study) if each.exposure in categorical))


def _below(results: Results, profile: Profile, shortfall: Shortfall) -> Iterator[Hit]:
    """With the PAF that the threshold would give as a target."""
    study = results.study
    name = profile.exposure
    path = ("exposures", name)
    given = study.spec.exposures[name]
    # The far tail of a density is nobody.
    params = {"names": [study.spec.label(name)], "share": round(shortfall.share, 4), "keys": target_keys(study, name)}
    key = "below-records" if study.data.records else "below"
    edits = as_target(study, name)
    points = points_of(study, name)
    if profile.has_levels_beside:
        key = "below-beside"
        edits = {**_without_levels_beside(study, name), **edits}
    elif points and min(points) >= threshold_of(study, name):
        key = "below-no-step"
        edits |= _first_step_throughout(study, name)
    elif given.curve and given.curve.shape == "linear" and refit_with(study, edits) is None:
        # From zero, the line would pass below a ratio of nothing before it reached the target.
        key = "below-line"
        edits[(*path, "curve")] = None
    for hit in hits(results, [Suspicion(f"rules.protective-exposure.{key}", name, path, params, edits.copy)]):
        yield replace(hit, severity="warning")


def _without_levels_beside(study: Study, name: str) -> dict[SpecPath, object]:
    """A target cannot be set beside levels."""
    path = ("exposures", name)
    levels = list(study.spec.exposures[name].levels or ())
    if PREVALENCE in study.tables:
        levels += filter(None, study.tables[PREVALENCE].columns.get("level", ()))
    edits = without_levels(study, name, levels)
    kept = {place: value for place, value in edits.items() if place[:3] != (*path, "levels")}
    return kept | dict.fromkeys([(*path, "levels"), (*path, "reference"), (*path, "prevalence_n")])


def _first_step_throughout(study: Study, name: str) -> dict[SpecPath, object]:
    """A curve of points as the log-linear one through its threshold and the next point, with a ratio per unit."""
    path = ("exposures", name)
    edits: dict[SpecPath, object] = {(*path, "curve"): None, (*path, "per"): Number(1)}
    if study.data.exposures:
        exposure = study.data.exposures.by_name[name]
        assert isinstance(exposure, Continuous)
        return edits | {(*path, "ratio"): _per_unit(exposure.curve, exposure.ratios[0])}
    from pafreport.spec.burden.curves import Curved

    assert study.data.burden is not None
    data = study.data.burden.exposures[name]
    assert isinstance(data, Curved)
    slopes = {
        ratios[0].row: _per_unit(curve, ratios[0].value) for curve, ratios in zip(data.curves, data.ratios, strict=True)
    }
    for point in by_exposure(typed_numbers(study, ("ratio",))).get(name, []):
        if point.row in slopes:
            edits |= {**replacing(point, slopes[point.row]), point.beside("value"): None}
        else:
            edits[RATIOS, WHOLE_ROW, point.row] = None
    return edits


def _per_unit(curve: Curve, first_ratio: float) -> Number:
    return Number(first_ratio ** (1 / (curve.knots[0] - curve.threshold)))


def _levels(results: Results, profile: Profile) -> Iterator[Hit]:
    """The protective levels of an exposure that is not protective as a whole."""
    spec = results.study.spec
    # Not every model gives a level's prevented fraction, and a level with nobody in it has no part.
    rows = [row for row in results.rows(quantities.PAF) if row.value < -NULL]
    if not profile.as_referenced:
        rows += results.rows(quantities.PFE)
    found = {row.level for row in rows if row.primary and row.exposure == profile.exposure}
    if levels := [spec.level_label(profile.exposure, level) for level in profile.levels if level in found]:
        label = spec.label(profile.exposure)
        key = "target-levels" if profile.as_referenced else "levels"
        message = Message(f"rules.protective-exposure.{key}", exposure=label, names=levels, count=len(levels))
        yield Hit(message, profile.exposure)


def _shortfall_in_records(results: Results, profile: Profile) -> Shortfall | None:
    """None unless the fitted curve falls."""
    study = results.study
    people = study.data.records
    assert people is not None
    slope = results.find(profile.ratio_quantity, exposure=profile.exposure)
    falls = slope.value < 1 if slope else bool(profile.paf and profile.paf.value < -NULL)
    if not falls:
        return None
    threshold = study.spec.exposures[profile.exposure].threshold or 0
    values = next(variable.values for variable in people.exposures if variable.name == profile.exposure)
    return Shortfall(float(np.average(values < threshold, weights=people.weight)))
