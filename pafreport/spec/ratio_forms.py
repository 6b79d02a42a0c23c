"""Other ways to quote a ratio: under its measure's name, as in `OR: 9.1`, or as a regression coefficient."""

import math
import re
from typing import Self

from pafreport.catalogue.quantities import Measure
from pafreport.spec import limits
from pafreport.spec.numbers import Interval, InvalidValueError, Number, parse_quoted
from pafreport.spec.text import fold
from pafreport.stats.intervals import z_value

# Folded as keys are. RP and RC are the Spanish and Portuguese abbreviations.
MEASURE_WORDS: dict[str, Measure] = {
    **dict.fromkeys(("rr", "risk_ratio", "relative_risk"), "RR"),
    **dict.fromkeys(("pr", "rp", "prevalence_ratio"), "PR"),
    **dict.fromkeys(("or", "rc", "odds_ratio"), "OR"),
    **dict.fromkeys(("irr", "rate_ratio", "incidence_rate_ratio"), "IRR"),
    **dict.fromkeys(("hr", "hazard_ratio"), "HR"),
}
# aOR, ORa, adjusted OR
_ADJUSTED = re.compile(r"(?:adjusted_|adj_|a)(.+)|(.+)a")
_NAME_THEN_NUMBER = re.compile(r"([A-Za-z][A-Za-z _-]{1,30}?)[ =:,]+([0-9.,·].*)")
# The confidence level of the interval that a standard error is turned into.
_LEVEL = 0.95


class NamedRatio(Number):
    """A ratio that was typed with its measure."""

    __slots__ = ("adjusted", "measure")

    measure: Measure
    adjusted: bool

    @classmethod
    def of(cls, number: Number, measure: Measure, adjusted: bool) -> Self:
        ratio = cls(number, number.text, number.step, number.interval)
        ratio.measure = measure
        ratio.adjusted = adjusted
        return ratio

    def changed(self, value: float, interval: Interval | None) -> Self:
        return self.of(super().changed(value, interval), self.measure, self.adjusted)


def named_measure(name: str) -> tuple[Measure, bool] | None:
    """The measure that a name such as `OR` or `aHR` stands for, and whether it says that the ratio is adjusted."""
    word = fold(name)
    if word in MEASURE_WORDS:
        return MEASURE_WORDS[word], False
    match = _ADJUSTED.fullmatch(word)
    if match and (measure := MEASURE_WORDS.get(match[1] or match[2])):
        return measure, True
    return None


def parse_ratio(typed: str, key: str | None = None) -> Number:
    """A quoted ratio, whose measure may stand before it, as in `OR 9.1 (7.2-11.5)`, or be its `key`."""
    names = [name for name in [named_measure(key or "")] if name]
    match = _NAME_THEN_NUMBER.fullmatch(" ".join(typed.split()))
    if match and (name := named_measure(match[1])):
        names.append(name)
        typed = match[2]
    number = parse_quoted(typed, "ratio")
    if not names:
        return number
    first, _ = names[0]
    last, _ = names[-1]
    if first != last:
        raise InvalidValueError("ratio.measures-differ", measure=first, other=last)
    return NamedRatio.of(number, first, any(adjusted for _, adjusted in names))


def agrees(named: Measure, stated: Measure) -> bool:
    """Papers write RR for any relative risk or rate, so it allows for every measure but the odds ratio."""
    return named == stated or (named == "RR" and stated != "OR")


def from_coefficient(log_ratio: Number, se: Number | None) -> Number:
    """The ratio exp(b), with the limits exp(b ± z se), or else those of the interval pasted beside b."""
    _check_coefficient(log_ratio, se)
    if se:
        margin = z_value(_LEVEL) * se
        interval = Interval(_exp(log_ratio - margin), _exp(log_ratio + margin), _LEVEL)
    elif pasted := log_ratio.interval:
        interval = Interval(_exp(pasted.lower), _exp(pasted.upper), pasted.level)
    else:
        return _exp(log_ratio)
    ratio = _exp(log_ratio)
    return Number(ratio, ratio.text, interval=interval)


def _check_coefficient(log_ratio: Number, se: Number | None) -> None:
    if any("%" in number.text for number in (log_ratio, se) if number is not None):
        raise InvalidValueError("ratio.coefficient-percent")
    if se is None:
        return
    if log_ratio.interval:
        raise InvalidValueError("exposure.interval-twice", key="se")
    # Tables of coefficients give the reference a 0 in both columns.
    if se < 0 or (se == 0 and log_ratio != 0):
        raise InvalidValueError("exposure.zero", key="se")


def _exp(logarithm: float) -> Number:
    """Nobody typed it, so it has no rounding of its own."""
    lowest, highest = limits.RATIO_RANGE
    if not math.log(lowest) <= logarithm <= math.log(highest):
        raise InvalidValueError("ratio.coefficient-range")
    ratio = math.exp(logarithm)
    return Number(ratio, f"{ratio:.4g}")
