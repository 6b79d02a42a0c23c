"""Ratios that cannot be meant as they stand: regression coefficients, percentages, and absurd sizes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from pafreport.catalogue.methods import BIAS_ADJUSTED
from pafreport.rules.codes import is_code
from pafreport.rules.leaving_out import without_numbers
from pafreport.rules.likely import Meaning, Suspicion
from pafreport.rules.typed import (
    Typed,
    by_exposure,
    confounder_ratios,
    interval_of,
    locate,
    neighbour,
    replacing,
    retyped,
    typed_numbers,
)
from pafreport.spec.edits import Edits
from pafreport.spec.numbers import Interval, Number
from pafreport.spec.quoted import FLOAT_ERROR, off_centre
from pafreport.spec.ratio_forms import NamedRatio
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study

# The strongest real ratios, of some infections and cancers, are in the hundreds.
ABSURD_RATIO = 900
# A real ratio of 100 rests on few unexposed cases, so its limits lie further apart than this.
_PERCENT_WIDTH = 1.75
_PERCENT_FROM = 50
# Few exposures remove three quarters of a risk, and hardly any does so at each step of a curve.
_SMALL = 0.25
# Above that, a ratio must miss the geometric middle of its limits by this many times what rounding explains.
_CLEARLY = 5
# Or by this much on the log scale, which is more than a score or likelihood interval leans, and twice the rounding.
_FAR = 0.1
# The exponential of more than this would itself be absurd.
_LARGEST_COEFFICIENT = math.log(ABSURD_RATIO)
# That of a ratio of 20, which few exposures reach.
_LARGE_COEFFICIENT = 3
_RATIO_KEYS = ("ratio", "crude_ratio")


def coefficients(study: Study) -> dict[str, list[Typed]]:
    """Exposure → its ratios that look like their own logarithms, or like the excess of a straight line."""
    possible = typed_numbers(study, _RATIO_KEYS, lambda ratio: ratio < _LARGEST_COEFFICIENT)
    return by_exposure(ratio for ratio in possible if _is_coefficient(study, ratio))


def _with_their_like(study: Study, clear: list[Typed]) -> list[Typed]:
    """An exposure's figures usually come from one column of a paper. No step of a curve has a large coefficient."""
    every = by_exposure(typed_numbers(study, _RATIO_KEYS, lambda ratio: ratio != 1))[clear[0].exposure or ""]
    places = {ratio.place for ratio in clear}
    rest = [ratio for ratio in every if ratio.place not in places]
    if any(is_per_step(study, ratio) and ratio.number > 2 * _SMALL for ratio in rest):
        return clear
    alike = all(_could_be_coefficient(study, ratio) and not _leans_as_a_ratio(study, ratio) for ratio in rest)
    return every if alike else clear


def _leans_as_a_ratio(study: Study, ratio: Typed) -> bool:
    """Whether it is clearly nearer to the geometric middle of its limits, though rounding would allow either."""
    ci = interval_of(study, ratio)
    if ci is None:
        return False
    from_geometric = abs(ratio.number - math.sqrt(ci.lower * ci.upper))
    return abs(ratio.number - (ci.lower + ci.upper) / 2) > _CLEARLY * from_geometric + ci.upper.step


def _could_be_coefficient(study: Study, ratio: Typed) -> bool:
    """A coefficient's limits are the same distance on each side of it."""
    ci = interval_of(study, ratio)
    if ci is None:
        return ratio.number < _LARGEST_COEFFICIENT
    rounding = ratio.number.step / 2 + ci.lower.step / 4 + ci.upper.step / 4
    is_centred = abs(ratio.number - (ci.lower + ci.upper) / 2) <= rounding + FLOAT_ERROR
    return is_centred and ci.upper < _LARGEST_COEFFICIENT


def _is_coefficient(study: Study, ratio: Typed) -> bool:
    # One that comes from `log_ratio` has been through the exponential already.
    if ratio.key == "ratio" and neighbour(study, ratio, "log_ratio") is not None:
        return False
    is_small = ratio.number < _SMALL
    if is_small and _is_of_line(study, ratio):
        return True
    if not _could_be_coefficient(study, ratio):
        return False
    if is_small and is_per_step(study, ratio):
        return True
    ci = interval_of(study, ratio)
    if ci is None:
        return False
    distance, rounding = off_centre(ratio.number, ci)
    if is_small:
        return distance > rounding
    if ratio.number < 1:
        return distance > min(_CLEARLY * rounding, max(_FAR, 2 * rounding))
    # The slope of a straight line is rightly midway between its limits.
    return distance > max(_CLEARLY * rounding, _FAR) and not _is_of_line(study, ratio)


def _is_of_line(study: Study, ratio: Typed) -> bool:
    curve = study.spec.exposures[ratio.exposure or ""].curve
    return curve is not None and curve.shape == "linear" and is_per_step(study, ratio)


def is_per_step(study: Study, ratio: Typed) -> bool:
    """Whether a ratio is the slope of a curve, and not that of a level or a point."""
    assert ratio.exposure is not None
    given = study.spec.exposures[ratio.exposure]
    is_curve = given.continuous or given.given("per", "threshold", "curve", "distribution", "unit")
    is_own = ratio.key == "ratio" and (ratio.in_table or len(ratio.holder) == 2)
    is_of_level = neighbour(study, ratio, "level") is not None
    return bool(is_curve) and is_own and not is_of_level and neighbour(study, ratio, "value") is None


def doubtful_ratios(study: Study) -> Iterator[Suspicion]:
    """At most one for each exposure."""
    found = {name: _coefficient(study, clear) for name, clear in coefficients(study).items()}
    huge = typed_numbers(study, ("log_ratio",), lambda coefficient: abs(coefficient) > _LARGEST_COEFFICIENT)
    for name, logarithms in by_exposure(huge).items():
        found.setdefault(name, _no_logarithm(study, logarithms))
    extreme = typed_numbers(study, _RATIO_KEYS, lambda ratio: not 1 / ABSURD_RATIO < ratio < _PERCENT_FROM)
    for name, ratios in by_exposure(extreme).items():
        if absurd := [ratio for ratio in ratios if _is_absurd(ratio.number, interval_of(study, ratio))]:
            found.setdefault(name, _absurd(study, absurd))
        elif percentages := [ratio for ratio in ratios if _is_percentage(interval_of(study, ratio))]:
            found.setdefault(name, _converted(study, "percentage", percentages, lambda value: value / 100))
    of_confounders = (ratio for ratio in confounder_ratios(study) if _is_coefficient(study, ratio))
    for name, ratios in by_exposure(of_confounders).items():
        found.setdefault(name, replace(_converted(study, "confounder", ratios, math.exp), method=BIAS_ADJUSTED))
    return iter(found.values())


def _coefficient(study: Study, clear: list[Typed]) -> Suspicion:
    """Where some ratios are doubted only for their company, the result is given without them too."""
    if all(_is_of_line(study, ratio) for ratio in clear):
        return _converted(study, "excess", clear, lambda excess: 1 + excess)
    every = _with_their_like(study, clear)
    suspicion = _converted(study, "coefficient", every, math.exp)
    if len(every) == len(clear):
        return suspicion
    names = list(dict.fromkeys(ratio.number.text for ratio in clear))
    only = Meaning("likely.if.only", partial(all_converted, study, clear, math.exp), {"names": names})
    return replace(suspicion, others=[only])


def bare_below_one(study: Study) -> Iterator[Suspicion]:
    """Ratios below 1 that have no limits, and so may as well be coefficients. Nothing speaks against them."""
    below = typed_numbers(study, ("ratio",), lambda ratio: ratio < 1 and not isinstance(ratio, NamedRatio))
    bare = (ratio for ratio in below if interval_of(study, ratio) is None and not neighbour(study, ratio, "log_ratio"))
    for name, ratios in by_exposure(bare).items():
        every = by_exposure(typed_numbers(study, ("ratio",), lambda ratio: ratio != 1))[name]
        # The coefficient of any ratio up to 2.7 is below 1, so a few such among many are just protective.
        are_usual = 2 * len(ratios) >= len(every) and all(ratio.number < _LARGE_COEFFICIENT for ratio in every)
        # Whoever names a target has thought about the direction.
        if are_usual and study.spec.exposures[name].target is None:
            alike = sorted(_with_their_like(study, ratios), key=lambda ratio: ratio.number > 1)
            suspicion = _converted(study, "coefficient", alike, math.exp)
            yield replace(suspicion, key="rules.protective-exposure.bare", cleared_by_refusal=True)


def _no_logarithm(study: Study, logarithms: Sequence[Typed]) -> Suspicion:
    """A `log_ratio` whose ratio is absurd may be the ratio itself."""
    first = logarithms[0]
    assert first.exposure is not None
    params = {"exposure": study.spec.label(first.exposure), "text": first.number.text}
    where = locate(study, first)
    if min(typed.number for typed in logarithms) < 0 or any(is_code(typed.number) for typed in logarithms):
        remedy = without_numbers(study, logarithms)
        return Suspicion("rules.implausible-value.logarithm-out", first.exposure, where, params, remedy)
    params["meant"] = f"{math.log(first.number):.4f}"
    edits: dict[SpecPath, object] = {}
    for typed in logarithms:
        edits[typed.place] = Number(math.log(typed.number))
        edits |= dict.fromkeys(map(typed.beside, ("se", "ci", "lower", "upper")))
    return Suspicion("rules.implausible-value.logarithm", first.exposure, where, params, edits.copy)


def _absurd(study: Study, ratios: Sequence[Typed]) -> Suspicion:
    first = ratios[0]
    assert first.exposure is not None
    params = {"exposure": study.spec.label(first.exposure), "text": first.number.text}
    where = locate(study, first)
    if all(ratio.key == "crude_ratio" for ratio in ratios):
        # Crude ratios serve only if every level has one.
        crude = by_exposure(typed_numbers(study, ("crude_ratio",)))[first.exposure]
        edits = dict.fromkeys(ratio.place for ratio in crude)
        return Suspicion("rules.implausible-value.crude", first.exposure, where, params, edits.copy)
    if all(ratio.number > 1 and _is_percentage(interval_of(study, ratio)) for ratio in ratios):
        lost_point = _converted(study, "point", ratios, lambda value: value / 1000)
        per_cent = Meaning("likely.if.percentage", partial(all_converted, study, ratios, lambda value: value / 100))
        return replace(lost_point, others=[per_cent])
    return Suspicion("rules.implausible-value.ratio", first.exposure, where, params, without_numbers(study, ratios))


def _is_absurd(ratio: Number, ci: Interval | None) -> bool:
    return not 1 / ABSURD_RATIO < ratio < ABSURD_RATIO or (is_code(ratio) and ci is None)


def _is_percentage(ci: Interval | None) -> bool:
    """As a standardized mortality ratio often is: 135 (120–152)."""
    return ci is not None and ci.upper / ci.lower < _PERCENT_WIDTH


def _converted(study: Study, key: str, ratios: Sequence[Typed], change: Callable[[float], float]) -> Suspicion:
    first = ratios[0]
    assert first.exposure is not None
    params = {
        "exposure": study.spec.label(first.exposure),
        "text": first.number.text,
        "meant": _as_typed(retyped(study, first, change)),
        "count": len(ratios),
    }
    remedy = partial(all_converted, study, ratios, change)
    return Suspicion(f"rules.implausible-value.{key}", first.exposure, locate(study, first), params, remedy)


def all_converted(study: Study, ratios: Sequence[Typed], change: Callable[[float], float]) -> Edits:
    """Changes each ratio and its limits."""
    edits: dict[SpecPath, object] = {}
    for ratio in ratios:
        edits |= replacing(ratio, retyped(study, ratio, change))
    return edits


def _as_typed(ratio: Number) -> str:
    """To be pasted, so with a decimal point in every language, and digits enough for a ratio next to 1."""
    digits = 4 + max(0, -math.floor(math.log10(abs(ratio - 1) or 1)))
    text = f"{ratio:.{digits}g}"
    if (ci := ratio.interval) is None:
        return text
    level = "" if ci.level == Interval.level else f"{ci.level * 100:g}% CI "
    return f"{text} ({level}{ci.lower:.{digits}g}-{ci.upper:.{digits}g})"
