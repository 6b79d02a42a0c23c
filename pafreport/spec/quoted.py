"""Checks on figures quoted from a paper."""

import math
from collections.abc import Iterable, Sequence

from pafreport.messages import Message
from pafreport.spec.exposure_model import Exposure
from pafreport.spec.model import Design
from pafreport.spec.numbers import Interval, Number
from pafreport.spec.ratio_forms import agrees
from pafreport.spec.rounded import excludes, rounding_of
from pafreport.spec.source import Problems, SpecPath
from pafreport.stats.intervals import z_value

# What binary arithmetic can add to a sum of typed shares.
FLOAT_ERROR = 1e-9
# A share typed as 0.6 is not excused as a rounded 0.55.
_COARSEST_SHARE_STEP = 0.01
# How far, as a share of the interval's width on the log scale, a ratio may sit from its middle.
_OFF_CENTRE = 0.15

# The measures that a design can estimate. Any other design allows them all.
_MEASURES = {
    "case-control": ("OR", "IRR", "HR"),
    "matched-case-control": ("OR", "IRR", "HR"),
    "cross-sectional": ("PR", "RR", "OR"),
}


def off_centre(ratio: Number, ci: Interval) -> tuple[float, float]:
    """A ratio's distance from the middle of its limits, and how much of it rounding can explain, on the log scale."""
    middle = math.sqrt(ci.lower * ci.upper)
    # Rounding moves a logarithm by up to step/2 over the number, and each limit makes half of the middle.
    slack = ratio.step / ratio / 2 + ci.lower.step / ci.lower / 4 + ci.upper.step / ci.upper / 4
    return abs(math.log(ratio / middle)), slack


def is_lopsided(ratio: Number, ci: Interval) -> bool:
    """Whether a ratio is far from the geometric middle of its limits, rounding allowed for."""
    distance, slack = off_centre(ratio, ci)
    width = math.log(ci.upper / ci.lower)
    return distance > slack + _OFF_CENTRE * width


def is_midway(ratio: Number, ci: Interval) -> bool:
    """Whether a ratio is near the arithmetic middle of its limits, as the slope of a straight line is."""
    distance = abs(ratio - (ci.lower + ci.upper) / 2)
    return distance <= rounding_of(ratio) + _OFF_CENTRE * (ci.upper - ci.lower)


def lean_alike(*estimates: tuple[Number, Interval]) -> bool:
    """Whether ratios lie about equally far along their intervals, on the log scale."""
    if any(ci.lower == ci.upper for _, ci in estimates):
        return False
    places = [math.log(ratio / ci.lower) / math.log(ci.upper / ci.lower) for ratio, ci in estimates]
    return max(places) - min(places) < _OFF_CENTRE / 2


def checked_interval(
    value: Number, interval: Interval | None, path: SpecPath, keys: tuple[str, str], problems: Problems
) -> Interval | None:
    """The interval pasted beside a value or given under its own key; `keys` names the two."""
    value_key, interval_key = keys
    where = (*path, interval_key if interval else value_key)
    if interval and value.interval and interval != value.interval:
        problems.add("conflicting-data", where, "exposure.interval-twice", key=interval_key)
    interval = interval or value.interval
    if interval and excludes(value, interval):
        limits = {"lower": interval.lower.text, "upper": interval.upper.text}
        problems.add("interval-excludes-estimate", where, "exposure.interval-excludes", value=value.text, **limits)
    return interval


def rounding_slack(shares: Sequence[Number]) -> float:
    """How far the sum of typed shares can be from the truth by rounding alone."""
    return sum(min(share.step, _COARSEST_SHARE_STEP) / 2 for share in shares) + FLOAT_ERROR


def is_bare_one(share: Number) -> bool:
    """It is read as everyone, but is easily meant as 1%."""
    return share.text == "1"


def too_many(shares: Sequence[Number], otherwise: Message) -> Message:
    """Why shares do not add up. Advice about overlapping levels would mislead where one of them is 1%."""
    total = math.fsum(shares)
    return Message("likely.bare-one-among", total=total) if total > 1 and any(map(is_bare_one, shares)) else otherwise


def check_measure(name: str, exposure: Exposure, design: Design, problems: Problems) -> None:
    """Refuses a quoted ratio that does not say what it is, or that the design cannot have given."""
    measures = _MEASURES.get(design)
    for keys, ratio in exposure.named_ratios().items():
        if exposure.measure and not agrees(ratio.measure, exposure.measure):
            message = Message("ratio.measures-differ", measure=exposure.measure, other=ratio.measure)
            problems.report("conflicting-data", ("exposures", name, *keys), message)
    if exposure.measure is None:
        problems.add("missing-key", ("exposures", name), "exposure.no-measure")
    elif measures and exposure.measure not in measures:
        message = Message("exposure.measure-against-design", design=design, measure=exposure.measure, measures=measures)
        problems.report("design-mismatch", ("exposures", name, "measure"), message)


def have_intervals(ratios: Iterable[float], intervals: Sequence[Interval | None]) -> bool:
    """Whether every estimate among the ratios has an interval. A bare 1 beside them is exact, and needs none."""
    return any(intervals) and all(ci or ratio == 1 for ratio, ci in zip(ratios, intervals, strict=True))


def interval_around(ratio: float, log_variance: float) -> Interval | None:
    """The 95% limits of a ratio that was derived from quoted ones. None if it is exact."""
    if log_variance <= 0:
        return None
    factor = math.exp(z_value(0.95) * math.sqrt(log_variance))
    return Interval(Number(ratio / factor), Number(ratio * factor))
