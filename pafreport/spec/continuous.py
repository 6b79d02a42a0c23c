"""A continuous exposure: its curve and its distribution."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pafreport.spec import limits
from pafreport.spec.consistency import LEVEL_DATA
from pafreport.spec.exposure_model import Band, CurvePoint, Distribution, Exposure
from pafreport.spec.model import Spec
from pafreport.spec.numbers import Interval
from pafreport.spec.quoted import check_measure, checked_interval, rounding_slack
from pafreport.spec.source import Problems, SpecPath
from pafreport.stats import Array
from pafreport.stats.continuous import UNCHANGED, Curve, Density, Masses, Shift, Spread, diverges, turns_negative

# The ratio of sd to mean within which the integral is tested to hold.
_VARIATION = (1e-6, 10)


@dataclass(frozen=True)
class Continuous:
    name: str
    curve: Curve
    spread: Spread
    # The curve's parameters: one ratio, or one per knot.
    ratios: Array
    intervals: tuple[Interval | None, ...]

    @property
    def uncertain(self) -> bool:
        return all(self.intervals)


def read_continuous(spec: Spec, name: str, exposure: Exposure, problems: Problems) -> Continuous | None:
    before, path = len(problems), ("exposures", name)
    assert exposure.distribution is not None
    for key in exposure.given("levels", "reference", *(key for key in LEVEL_DATA if key not in ("ratio", "ci"))):
        problems.add("conflicting-data", (*path, key), "continuous.not-used", key=key, other="distribution")
    check_measure(name, exposure, spec.design, problems)
    if spec.design == "matched-case-control":
        problems.add("matched-controls", (*path, "distribution"), "exposure.matched-prevalence")
    spread = read_distribution(exposure.distribution, (*path, "distribution"), problems)
    curve = read_curve(name, exposure, problems)
    if exposure.curve and exposure.curve.points:
        quoted = _knot_ratios(exposure.curve.points, curve, (*path, "curve"), problems)
    elif exposure.ratio is not None:
        quoted = [(exposure.ratio, checked_interval(exposure.ratio, exposure.ci, path, ("ratio", "ci"), problems))]
    else:
        problems.add("incomplete-data", path, "continuous.needs-ratio")
    if spread is None or len(problems) > before:
        return None
    found = Continuous(name, curve, spread, np.array([ratio for ratio, _ in quoted]), tuple(ci for _, ci in quoted))
    return found if check_integral(found, (*path, "distribution"), problems) else None


def check_integral(exposure: Continuous, where: SpecPath, problems: Problems, shift: Shift = UNCHANGED) -> bool:
    """Whether the mean ratio exists, for the ratio and for its limits."""
    ci = exposure.intervals[0]
    for ratio in (float(exposure.ratios[0]), *((ci.lower, ci.upper) if ci else ())):
        if isinstance(spread := exposure.spread, Density) and diverges(exposure.curve, spread, ratio, shift.scale):
            problems.add("divergent-integral", where, "continuous.diverges", ratio=ratio, family=spread.family)
            return False
        if turns_negative(exposure.curve, spread, ratio, shift):
            problems.add("divergent-integral", where, "continuous.negative", ratio=ratio)
            return False
    return True


def read_curve(name: str, exposure: Exposure, problems: Problems) -> Curve:
    path = ("exposures", name)
    points = exposure.curve.points if exposure.curve else None
    shape = "points" if points else (exposure.curve and exposure.curve.shape) or "log-linear"
    unused = {"points": ("per", "ratio", "ci"), "per-doubling": ("per",)}.get(shape, ())
    for key in exposure.given(*unused):
        problems.add("conflicting-data", (*path, key), "continuous.not-used", key=key, other="curve")
    threshold: float = exposure.threshold or 0
    knots: tuple[float, ...] = ()
    if points:
        problems.within(len(points), limits.CURVE_POINTS, (*path, "curve"), "limit.points")
        lowest = min(points, key=lambda point: point.value)
        if exposure.threshold is None:
            threshold = lowest.value
            if lowest.ratio != 1:
                problems.add("incomplete-data", (*path, "curve"), "continuous.points-start")
        knots = tuple(sorted(point.value for point in points if point.value > threshold))
    if exposure.per is not None and exposure.per <= 0:
        problems.add("invalid-value", (*path, "per"), "exposure.zero", key="per")
    if shape == "per-doubling" and threshold <= 0:
        problems.add("incomplete-data", (*path, "curve"), "continuous.doubling-threshold")
    if exposure.cap is not None and exposure.cap <= threshold:
        problems.add("invalid-value", (*path, "cap"), "continuous.must-exceed", key="cap", other="threshold")
    return Curve(shape, threshold, exposure.per or 1, math.inf if exposure.cap is None else exposure.cap, knots)


def _knot_ratios(
    points: list[CurvePoint], curve: Curve, path: SpecPath, problems: Problems
) -> list[tuple[float, Interval | None]]:
    found: dict[float, tuple[float, Interval | None]] = {}
    for index, point in enumerate(points):
        if point.value in found:
            problems.add("repeated-key", (*path, index), "continuous.points-repeat", value=point.value)
        elif point.value <= curve.threshold and point.ratio != 1:
            problems.add("conflicting-data", (*path, index), "continuous.points-below-threshold")
        found[point.value] = (
            point.ratio,
            checked_interval(point.ratio, point.ci, (*path, index), ("ratio", "ci"), problems),
        )
    if not curve.knots:
        problems.add("incomplete-data", path, "continuous.needs-ratio")
    return [found[knot] for knot in curve.knots]


def read_distribution(given: Distribution, path: SpecPath, problems: Problems) -> Spread | None:
    kinds = given.given("value", "bands", "normal", "lognormal", "gamma")
    if len(kinds) != 1:
        problems.add("incomplete-data", path, "continuous.one-distribution")
        return None
    if given.value is not None or given.bands is not None:
        for key in given.given("min", "max"):
            problems.add("conflicting-data", (*path, key), "continuous.not-used", key=key, other=kinds[0])
        return (
            Masses((given.value,), (1,))
            if given.value is not None
            else _bands(given.bands or [], (*path, "bands"), problems)
        )
    moments = getattr(given, kinds[0])
    low, high = -math.inf if given.min is None else given.min, math.inf if given.max is None else given.max
    density = Density(kinds[0], moments.mean, moments.sd, low, high)  # type: ignore[arg-type]
    return density if check_density(density, (*path, kinds[0]), problems) else None


def check_density(density: Density, where: SpecPath, problems: Problems) -> bool:
    skewed = density.family != "normal"
    if density.sd <= 0 or (skewed and density.mean <= 0):
        key = "sd" if density.sd <= 0 else "mean"
        problems.add("invalid-value", (*where, key), "exposure.zero", key=key)
    elif skewed and not _VARIATION[0] <= density.sd / density.mean <= _VARIATION[1]:
        problems.add("invalid-value", where, "continuous.too-wide")
    elif density.share_between(density.low, density.high) < 0.01:
        problems.add("invalid-value", where, "continuous.bounds-exclude")
    else:
        return True
    return False


def _bands(bands: list[Band], path: SpecPath, problems: Problems) -> Masses | None:
    before = len(problems)
    problems.within(len(bands), limits.CURVE_POINTS, path, "limit.points")
    values, ranges = [], []
    for index, band in enumerate(bands):
        low, high = -math.inf if band.start is None else band.start, math.inf if band.to is None else band.to
        values.append((low + high) / 2 if band.value is None else band.value)
        if high < low:
            problems.add("invalid-value", (*path, index), "continuous.must-exceed", key="to", other="from")
        elif not math.isfinite(values[-1]):
            problems.add("incomplete-data", (*path, index), "continuous.band-open")
        elif not low <= values[-1] <= high:
            problems.add("conflicting-data", (*path, index), "continuous.band-value")
        elif band.given("start", "to"):
            ranges.append((low, high, index))
    for (_, end, _), (start, _, index) in pairwise(sorted(ranges)):
        if start < end:
            problems.add("conflicting-data", (*path, index), "continuous.bands-overlap")
    shares = [band.prevalence for band in bands]
    total = math.fsum(shares)
    if abs(total - 1) > min(rounding_slack(shares), 0.05):
        problems.add(
            "shares-exceed-one" if total > 1 else "shares-below-one", path, "continuous.bands-total", total=total
        )
    return Masses(tuple(values), tuple(share / total for share in shares)) if len(problems) == before else None
