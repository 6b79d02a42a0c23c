"""Values of a continuous exposure that nobody can have had: codes, and those that imply an absurd ratio."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from pafreport.messages import Message
from pafreport.rules.codes import SHORTEST_CODE, as_missing, as_number, is_code, is_long_code, stands_apart
from pafreport.rules.leaving_out import cells_of, without_numbers
from pafreport.rules.likely import Suspicion
from pafreport.rules.ratios import ABSURD_RATIO
from pafreport.rules.typed import PREVALENCE, RATIOS, Typed, by_exposure, locate, neighbour, typed_numbers
from pafreport.spec.continuous import Continuous
from pafreport.spec.exposure_model import Band, Distribution
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study
from pafreport.stats import Array

# As the ratio of a whole population, this would leave only 1% of its cases to other causes.
ABSURD_FOR_ALL = 100
# A ratio that is believable by itself, but not from a code, or from one value that dwarfs the rest.
LARGE_RATIO = 10
_DWARFS = 10
# People differ more than the means of groups do, and only many of them show how much.
_DWARFS_PEOPLE = 20
_MANY_VALUES = 20
# A code that has no other value beside it is this many times the curve's own landmarks.
_BEYOND_THE_CURVE = 20
_MOST_PRINTED = 1e6
# The 99th percentile of a normal distribution, in standard deviations.
_TAIL_SCORE = 2.326
# In records, slips are at most this share of the people.
_MOST_SLIPS = 0.02
# Names and units, in three languages, of scales that run below zero.
_SIGNED_WORDS = re.compile(
    r"temperat|[°º] ?[cf]\b|celsius|fahrenheit"
    r"|\b[zt][ -]?scores?\b|(?:escore|puntaje|puntuación) [zt]\b"
)


def doubtful_doses(study: Study, passed_over: Collection[str]) -> Iterator[Suspicion]:
    """At most one for each exposure. Those `passed_over` have an input in doubt that would make any value absurd."""
    grouped = by_exposure(typed_numbers(study, ("value", "mean", "sd")))
    for name in (name for name in study.spec.exposures if name not in passed_over):
        numbers = grouped.get(name, [])
        points = [typed for typed in numbers if typed.key == "value" and is_point(typed)]
        doses = _doses(study, name, numbers)
        if not doses:
            continue
        widths = [typed for typed in numbers if typed.key == "sd"]
        found = _open_band(study, name) or _codes(study, name, doses, widths, points)
        if found := found or _absurd(study, name, doses) or _absurd_width(study, widths):
            yield found


def _doses(study: Study, name: str, numbers: Sequence[Typed]) -> list[Typed]:
    typed_out = [typed for typed in numbers if typed.key in ("value", "mean") and not is_point(typed)]
    return [*typed_out, *_midpoints(study, name)]


def values_of(study: Study, name: str) -> list[float]:
    """What people have of a continuous exposure: its values and means, or the two ends of its column in records."""
    if people := study.data.records:
        column = next(variable.values for variable in people.exposures if variable.name == name)
        return [column.min(), column.max()]
    numbers = by_exposure(typed_numbers(study, ("value", "mean"))).get(name, [])
    return [typed.number for typed in _doses(study, name, numbers)]


def is_point(typed: Typed) -> bool:
    """Whether a `value` is that of a curve's point, and not one that people have."""
    return typed.holder[0] == RATIOS or typed.holder[2:3] == ("curve",)


def _bands(study: Study, name: str) -> dict[SpecPath, Band]:
    given = study.spec.exposures[name].distribution
    bands = (given.bands if given else None) or []
    return {("exposures", name, "distribution", "bands", index): band for index, band in enumerate(bands)}


def _midpoints(study: Study, name: str) -> Iterator[Typed]:
    for path, band in _bands(study, name).items():
        if band.value is None and band.start is not None and band.to is not None:
            middle = (band.start + band.to) / 2
            yield Typed(Number(middle, f"{middle:g}"), "value", name, path)


def _open_band(study: Study, name: str) -> Suspicion | None:
    """A last band that ends at 999, or a first that starts at −999, is open, and its midpoint means nothing."""
    bands = _bands(study, name)
    ends = [end for band in bands.values() for end in (band.start, band.to) if end is not None and not is_code(end)]
    starts = [band.start for band in bands.values() if band.start is not None and band.start in ends]
    stops = [band.to for band in bands.values() if band.to is not None and band.to in ends]
    for path, band in bands.items():
        if band.value is not None or band.start is None or band.to is None:
            continue
        # By the usual convention it is as wide as the band next to it. That of 20-29 runs from 20 up to 30.
        below = [start for start in starts if start < band.start] or [end for end in ends if end < band.start]
        if below and band.to > 0 and is_code(band.to) and stands_apart(band.to, ends):
            # In 10-99, 100-999 each band is as wide as the last, on the scale of logarithms.
            if max(below) > 0 and band.to / band.start <= band.start / max(below):
                continue
            return _typical(study, (*path, "to"), band.to, band.start + (band.start - max(below)) / 2)
        above = [stop for stop in stops if stop > band.to] or [end for end in ends if end > band.to]
        if above and band.start <= -SHORTEST_CODE and is_code(band.start) and stands_apart(band.start, ends):
            width = min(above) - band.to
            # Where no other end is negative, the band goes no lower than zero.
            value = band.to - (min(width, band.to) if band.to > 0 else width) / 2
            return _typical(study, (*path, "from"), band.start, value)
    return None


def _typical(study: Study, end: SpecPath, code: Number, value: float) -> Suspicion:
    name = str(end[1])
    params = {"exposure": study.spec.label(name), "text": code.text, "value": f"{value:g}"}
    edits = {(*end[:-1], "value"): Number(value)}
    return Suspicion("rules.implausible-value.open-band", name, end, params, edits.copy)


def _curves(study: Study, dose: Typed) -> list[Continuous]:
    """The curves that a value goes through: in a burden study, one for each set of ratios that its cells have."""
    assert dose.exposure is not None
    if study.data.exposures is not None:
        exposure = study.data.exposures.by_name[dose.exposure]
        return [exposure] if isinstance(exposure, Continuous) else []
    from pafreport.spec.burden.curves import Curved

    assert study.data.burden is not None
    data = study.data.burden.exposures[dose.exposure]
    if not isinstance(data, Curved):
        return []
    applies = data.ratios_of >= 0
    if dose.holder[0] == PREVALENCE:
        applies &= cells_of(study, dose)
    _, first = np.unique(data.ratios_of[applies], return_index=True)
    return [data.at(cell) for cell in np.flatnonzero(applies)[first]]


def _ratio_at(curves: Sequence[Continuous], value: float) -> float:
    """The one furthest from 1."""
    ratios = (float(each.curve.ratio_at(np.array([value]), each.ratios)[0]) for each in curves)
    return max(ratios, key=_fold, default=1)


def _fold(ratio: float) -> float:
    """How many times a ratio raises or lowers the risk."""
    return max(ratio, 1 / ratio) if ratio > 0 else math.inf


def _codes(
    study: Study, name: str, doses: Sequence[Typed], widths: Sequence[Typed], points: Sequence[Typed]
) -> Suspicion | None:
    # A mean or a standard deviation is on the scale of the others, and so is a curve's point.
    numbers = [*doses, *widths, *points]
    looks_coded = is_long_code if _runs_below_zero(study, name) else is_code
    codes = [typed for typed in numbers if looks_coded(typed.number)]
    if not codes:
        return None
    others = [float(typed.number) for typed in numbers if not looks_coded(typed.number)]
    real_doses = [typed for typed in (*doses, *points) if typed.number and not looks_coded(typed.number)]
    examples = {float(typed.number): typed for typed in codes}
    if real_doses:
        stray = {code for code in examples if stands_apart(code, others)}
    else:
        stray = {code for code, typed in examples.items() if _is_stray_alone(code, _curves(study, typed))}
    found = [typed for typed in codes if typed.number in stray]
    if not found:
        return None
    if all(typed.key == "sd" and not typed.in_table for typed in found):
        return _without_width(study, found[0])
    return _left_out(study, "code", found, names=list(dict.fromkeys(typed.number.text for typed in found)))


def _runs_below_zero(study: Study, name: str) -> bool:
    """Whether −9 is an ordinary value: by the exposure's name or unit, or by a negative threshold, target or bound."""
    given = study.spec.exposures[name]
    words = f"{name} {study.spec.label(name)} {given.unit}".replace("_", " ").casefold()
    landmarks = (given.threshold, as_number(given.target), given.distribution and given.distribution.min)
    is_negative = any(isinstance(each, Number) and each < 0 and not is_long_code(each) for each in landmarks)
    return is_negative or bool(_SIGNED_WORDS.search(words))


def _is_stray_alone(code: float, curves: Sequence[Continuous]) -> bool:
    """With no other value to compare it with, a code is judged by the curve."""
    for exposure in curves:
        curve = exposure.curve
        landmarks = [abs(curve.origin), curve.per, *curve.knots, *([curve.cap] if curve.cap < math.inf else [])]
        if code < 0:
            if curve.origin >= 0 and stands_apart(code, landmarks):
                return True
        elif curve.shape in ("linear", "log-linear"):
            # An income of 9999 with a ratio for each unit of it is an ordinary one.
            endless = replace(exposure, curve=replace(curve, shape="log-linear", cap=math.inf))
            if _fold(_ratio_at([endless], code)) > LARGE_RATIO and stands_apart(code, landmarks):
                return True
        elif code > _BEYOND_THE_CURVE * max(landmarks):
            return True
    return False


def _left_out(study: Study, key: str, found: Sequence[Typed], **params: object) -> Suspicion:
    first = found[0]
    assert first.exposure is not None
    params["exposure"] = study.spec.label(first.exposure)
    remedy = without_numbers(study, found)
    return Suspicion(f"rules.implausible-value.{key}", first.exposure, locate(study, first), params, remedy)


def _absurd(study: Study, name: str, doses: Sequence[Typed]) -> Suspicion | None:
    """The highest value decides. A curve of points stays within its typed ratios, which are judged as ratios."""
    shares = [neighbour(study, dose, "prevalence") for dose in doses]
    held = [(dose, share) for dose, share in zip(doses, shares, strict=True) if share != 0]
    top, share = max(held, key=lambda pair: pair[0].number)
    curves = [each for each in _curves(study, top) if not each.curve.knots]
    ratio = _ratio_at(curves, top.number)
    if _fold(ratio) <= LARGE_RATIO:
        return None
    values = np.array([dose.number for dose, _ in held])
    params = {"text": top.number.text, "ratio": printable(ratio)}
    is_absurd = _fold(ratio) > (ABSURD_FOR_ALL if share in (None, 1) else ABSURD_RATIO)
    # A few values far above the rest are slips of their own. If all are high, the unit is wrong.
    far = _far_above(values, is_absurd)
    # A curve by doublings is meant for values that differ by orders of magnitude, as viral loads do.
    by_doublings = curves[0].curve.shape == "per-doubling"
    if far.any() and (is_absurd or not by_doublings):
        return _left_out(study, "dwarfs", [held[index][0] for index in np.flatnonzero(far)], **params)
    if not is_absurd:
        return None
    if by_doublings:
        return _left_out(study, "dwarfs", [top], **params)
    per = _believable_step(curves, top.number)
    params |= {"exposure": study.spec.label(name), "per": f"{per:g}"}
    edits: dict[SpecPath, object] = {("exposures", name, "per"): Number(per)}
    return Suspicion("rules.implausible-value.unit", name, locate(study, top), params, edits.copy)


def _absurd_width(study: Study, widths: Sequence[Typed]) -> Suspicion | None:
    """A standard deviation that dwarfs its mean, and takes the upper tail to an absurd ratio."""
    for width in widths:
        mean = neighbour(study, width, "mean")
        if not isinstance(mean, Number) or width.number <= _DWARFS * abs(mean):
            continue
        # A bound on the values keeps the tail in.
        bound = neighbour(study, width if width.in_table else width._replace(holder=width.holder[:-1]), "max")
        top = min(mean + _TAIL_SCORE * width.number, bound if isinstance(bound, Number) else math.inf)
        if _fold(_ratio_at(_curves(study, width), top)) > ABSURD_RATIO:
            return _without_width(study, width)
    return None


def _without_width(study: Study, width: Typed) -> Suspicion:
    """The mean can stand alone. In a table the other groups have a density, so this one is left out."""
    assert width.exposure is not None
    if width.in_table:
        return _left_out(study, "width-row", [width], text=width.number.text)
    mean = neighbour(study, width, "mean")
    assert isinstance(mean, Number)
    params = {"exposure": study.spec.label(width.exposure), "text": width.number.text, "mean": mean.text}
    edits = {width.holder[:-1]: Distribution.model_construct(value=mean)}
    return Suspicion("rules.implausible-value.width", width.exposure, width.place, params, edits.copy)


def _far_above(values: Array, is_absurd: bool) -> Array:
    """Which values dwarf all the rest. They are fewer than half, or just half if their ratio is absurd."""
    positive = values[values > 0]
    usual = np.quantile(positive, 0.5, method="lower" if is_absurd else "higher") if len(positive) else np.inf
    far = values > _DWARFS * usual
    if not far.any():
        return far
    gap = values[far].min() / values[~far].max()
    # Where the rest span as wide a range, as cotinine does, the gap is usual.
    span = 1 if is_absurd else values[~far].max() / positive.min()
    return far & (gap > max(_DWARFS, span))


def printable(ratio: float) -> Message:
    """In words beyond a million, where the digits would say no more."""
    if _fold(ratio) > _MOST_PRINTED:
        return Message("likely.huge" if ratio > 1 else "likely.tiny")
    return Message("likely.ratio", ratio=ratio)


def _believable_step(curves: Sequence[Continuous], value: float) -> float:
    """The least power of ten times `per` at which the value's ratio is not large."""
    while _fold(_ratio_at(curves, value)) > LARGE_RATIO:
        curves = [replace(each, curve=replace(each.curve, per=10 * each.curve.per)) for each in curves]
    return curves[0].curve.per


def wild_measurements(study: Study) -> Iterator[Suspicion]:
    """In records, values that dwarf all others flatten the whole slope. They are people's, so they are not named."""
    people = study.data.records
    if people is None or study.spec.records is None:
        return
    for variable in people.variables:
        if variable.levels or variable.name in people.stray_codes:
            continue
        if wild := _wild(variable.values):
            marks = [*study.spec.records.missing.get(variable.name, ()), *(f"{value:.15g}" for value in wild)]
            exposure = variable.name if variable.name in study.spec.exposures else None
            params = {"name": variable.name, "times": _DWARFS_PEOPLE, "count": len(wild)}
            remedy = partial(as_missing, variable.name, marks)
            yield Suspicion("rules.implausible-value.person", exposure, ("records",), params, remedy)


def _wild(values: Array) -> list[float]:
    """The distinct values beyond a wide gap: the furthest one, or several that only a few people have."""
    sizes = np.abs(values)
    distinct = np.unique(sizes)[_MANY_VALUES - 2 :]
    for below in distinct[:-1][distinct[1:] > _DWARFS_PEOPLE * distinct[:-1]]:
        if below == distinct[-2] or np.mean(sizes > below) <= _MOST_SLIPS:
            return [float(value) for value in np.unique(values[sizes > below])]
    return []
