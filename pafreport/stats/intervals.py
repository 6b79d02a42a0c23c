"""Confidence limits, and the seeded random streams of simulations."""

import hashlib
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import NormalDist
from typing import Literal

import numpy as np

from pafreport.stats import Array

# The scale on which an estimate is taken to be normal; `fraction` is ln(1 − value).
Scale = Literal["fraction", "log", "linear"]

_LARGEST_LOG = 700
_SMALLEST_LOG = 1e-12


def z_value(level: float) -> float:
    return NormalDist().inv_cdf((1 + level) / 2)


@dataclass(frozen=True, slots=True)
class Measured:
    """A value with its limits, standard error and the name of the interval's method, where it has them."""

    value: float
    lower: float | None = None
    upper: float | None = None
    se: float | None = None
    interval: str | None = None

    def mapped(self, function: Callable[[float], float]) -> "Measured":
        """The same estimate after a monotone transformation."""
        if self.lower is None or self.upper is None:
            return Measured(function(self.value))
        lower, upper = sorted((function(self.lower), function(self.upper)))
        return Measured(function(self.value), lower, upper, None, self.interval)

    def times(self, factor: float) -> "Measured":
        return replace(self.mapped(lambda value: value * factor), se=self.se and self.se * factor)

    def includes(self, value: float) -> bool:
        return self.lower is not None and self.upper is not None and self.lower <= value <= self.upper


@dataclass(frozen=True)
class Settings:
    level: float = 0.95
    draws: int = 10_000
    seed: int = 1
    method: str = "auto"

    @cached_property
    def z(self) -> float:
        return z_value(self.level)

    def stream(self, *key: str) -> "np.random.Generator":
        """A generator that depends on the seed and on what is drawn, never on the order of the spec."""
        digest = hashlib.sha256(repr(key).encode()).digest()
        return np.random.default_rng([self.seed, int.from_bytes(digest[:16], "big")])


def wald(value: float, se: float, scale: Scale, z: float, name: str = "delta") -> Measured:
    """Limits from a standard error on the value's own scale, symmetric on `scale`."""
    value, se = float(value), float(se)
    if scale == "linear":
        return Measured(value, value - z * se, value + z * se, se, name)
    size = 1 - value if scale == "fraction" else value
    # Empty cells can leave a figure with no variance, which is no sign that it is certain.
    if not (size > 0 and _SMALLEST_LOG < z * se / size < _LARGEST_LOG):
        return Measured(value)
    factor = math.exp(z * se / size)
    if scale == "log":
        return Measured(value, value / factor, value * factor, se, name)
    return Measured(value, 1 - size * factor, 1 - size / factor, se, name)


def percentiles(value: float, draws: Array, level: float, name: str = "simulation") -> Measured:
    if not np.isfinite(draws).all():
        return Measured(float(value))
    lower, upper = np.quantile(draws, [(1 - level) / 2, (1 + level) / 2])
    with np.errstate(over="ignore"):
        se = float(draws.std(ddof=1))
    # An estimate on the boundary, such as a PAF of 100%, is its own limit.
    return Measured(float(value), float(min(lower, value)), float(max(upper, value)), se, name)


def jacobian(function: Callable[[Array], Array], point: Array) -> Array:
    """Derivatives (inputs × outputs) by a complex step, which is exact to rounding and needs no second formula."""
    step = 1e-30
    return function(point + 1j * step * np.eye(len(point))).imag / step


def log_se(lower: float, upper: float, level: float = 0.95) -> float:
    """The standard error of ln(ratio) behind a quoted interval."""
    return math.log(upper / lower) / (2 * z_value(level))


def limits_at(ratio: float, lower: float, upper: float, quoted_level: float, z: float) -> tuple[float, float]:
    """A quoted ratio's limits, stretched on the log scale to another confidence level."""
    stretch = z / z_value(quoted_level)
    return ratio * (lower / ratio) ** stretch, ratio * (upper / ratio) ** stretch


def effective_size(share: float, lower: float, upper: float, level: float = 0.95) -> float:
    """The sample size whose beta distribution is as wide as a share's quoted interval."""
    se = (upper - lower) / (2 * z_value(level))
    return max(share * (1 - share) / se**2 - 1, 1) if se > 0 and 0 < share < 1 else math.inf


def wilson(cases: float, people: float, z: float) -> Measured:
    share = cases / people
    centre = (cases + z**2 / 2) / (people + z**2)
    half = z * math.sqrt(people * share * (1 - share) + z**2 / 4) / (people + z**2)
    lower, upper = (0.0 if cases == 0 else centre - half), (1.0 if cases == people else centre + half)
    return Measured(share, lower, upper, math.sqrt(share * (1 - share) / people), "wilson")


def poisson_score(cases: float, time: float, z: float) -> Measured:
    centre, half = cases + z**2 / 2, z * math.sqrt(cases + z**2 / 4)
    lower = centre - half if cases else 0.0
    return Measured(cases / time, lower / time, (centre + half) / time, math.sqrt(cases) / time, "score")


def difference(first: Measured, second: Measured) -> Measured:
    """Newcombe's hybrid interval for first minus second, from their own limits."""
    assert first.lower is not None and first.upper is not None and first.se is not None
    assert second.lower is not None and second.upper is not None and second.se is not None
    value = first.value - second.value
    below = math.hypot(first.value - first.lower, second.upper - second.value)
    above = math.hypot(first.upper - first.value, second.value - second.lower)
    return Measured(value, value - below, value + above, math.hypot(first.se, second.se), "newcombe")


def times_share(excess: Measured, share: float, people: float, z: float) -> Measured:
    """A difference among the exposed, spread over everyone. The share's own error is independent of it."""
    assert excess.lower is not None and excess.upper is not None and excess.se is not None
    value, from_share = share * excess.value, excess.value * math.sqrt(share * (1 - share) / people)
    below = math.hypot(share * (excess.value - excess.lower), z * from_share)
    above = math.hypot(share * (excess.upper - excess.value), z * from_share)
    return Measured(value, value - below, value + above, math.hypot(share * excess.se, from_share), excess.interval)


def greenland_errors(
    statistic: Callable[[Array, Array], Array],
    cases: Array,
    ratios: Array,
    log_covariance: Array,
    coupling: Array | float = 1,
) -> Array:
    """Standard errors of `statistic(case_shares, ratios)` when the ratios and the case counts come from one study.

    For Miettinen's formula with one exposed level this is Greenland's (1987) variance, in a form where R = 1 divides
    by nothing. `log_covariance` is that of the log ratios, with zeros for the reference. `coupling` is the covariance
    of a level's case count with its own log risk or odds: 1 in Greenland's formula. NaN where the inputs cannot have
    come from one study.
    """
    shares = cases / cases.sum()
    by_ratio = jacobian(lambda logs: statistic(shares, np.exp(logs)), np.log(ratios))
    by_ratio[0] = 0
    by_count = jacobian(lambda counts: statistic(counts / counts.sum(axis=-1, keepdims=True), ratios), cases)
    coupled = by_count * np.broadcast_to(coupling, cases.shape)[:, None]
    variance = (by_ratio * (log_covariance @ by_ratio + 2 * (coupled - coupled[0]))).sum(axis=0) + cases @ by_count**2
    return np.sqrt(np.where(variance >= 0, variance, np.nan))


def reference_loadings(variances: Array) -> Array:
    """How strongly each log ratio follows the reference group that all of them share (Greenland and Longnecker).

    `variances` are those of each level's own log risk or odds. Two ratios correlate as the product of their loadings.
    """
    return np.sqrt(variances[0] / (variances + variances[0]))
