"""Checks on figures quoted from a paper."""

import math
from collections.abc import Sequence

from pafreport.spec.exposure_model import Exposure
from pafreport.spec.model import Design
from pafreport.spec.numbers import Interval, Number
from pafreport.spec.source import Problems, SpecPath

# A share typed as 0.6 is not excused as a rounded 0.55.
_COARSEST_SHARE_STEP = 0.01
# How far, as a share of the interval's width on the log scale, a ratio may sit from its middle.
_OFF_CENTRE = 0.15

_MEASURES = {
    "case-control": ("OR", "IRR", "HR"),
    "matched-case-control": ("OR", "IRR", "HR"),
    "cross-sectional": ("PR", "RR", "OR"),
}


def excludes(value: Number, interval: Interval) -> bool:
    """Whether an estimate lies outside its interval by more than rounding explains."""
    lower, upper = interval.lower, interval.upper
    # A ratio typed as 2 is a round figure, not a rounded 2.49.
    reach = (value.step / 2 if value.step < 1 else 0) - 1e-12
    below, above = (limit.step / 2 if limit.step < 1 else 0 for limit in (lower, upper))
    return not (lower <= value <= upper or (lower - below < value + reach and value - reach < upper + above))


def is_lopsided(ratio: Number, ci: Interval) -> bool:
    """Whether a ratio is far from the geometric middle of its limits, rounding allowed for."""
    slack = sum(number.step / number * weight for number, weight in ((ratio, 0.5), (ci.lower, 0.25), (ci.upper, 0.25)))
    return abs(math.log(ratio / math.sqrt(ci.lower * ci.upper))) > slack + _OFF_CENTRE * math.log(ci.upper / ci.lower)


def checked_interval(
    value: Number, interval: Interval | None, path: SpecPath, keys: tuple[str, str], problems: Problems
) -> Interval | None:
    """The interval pasted beside a value or given under its own key; `keys` names the two."""
    where = (*path, keys[1] if interval else keys[0])
    if interval and value.interval and interval != value.interval:
        problems.add("conflicting-data", where, "exposure.interval-twice", key=keys[1])
    interval = interval or value.interval
    if interval and excludes(value, interval):
        limits = {"lower": interval.lower.text, "upper": interval.upper.text}
        problems.add("interval-excludes-estimate", where, "exposure.interval-excludes", value=value.text, **limits)
    return interval


def rounding_slack(shares: Sequence[Number]) -> float:
    """How far the sum of typed shares can be from the truth by rounding alone."""
    return sum(min(share.step, _COARSEST_SHARE_STEP) / 2 for share in shares) + 1e-9


def check_measure(name: str, exposure: Exposure, design: Design, problems: Problems) -> None:
    measures = _MEASURES.get(design)
    if exposure.measure is None:
        problems.add("missing-key", ("exposures", name), "exposure.no-measure")
    elif measures and exposure.measure not in measures:
        where, key = ("exposures", name, "measure"), "exposure.measure-against-design"
        problems.add("design-mismatch", where, key, design=design, measure=exposure.measure, measures=measures)
