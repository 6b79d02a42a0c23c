"""A continuous exposure's mean ratio, ∫ R(x) f(x) dx."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal

import numpy as np

from pafreport.stats import Array

Shape = Literal["log-linear", "linear", "per-doubling", "points"]
Family = Literal["normal", "lognormal", "gamma"]

# Normal scores that bound the integral. The upper one is far out because the curve outgrows the density's fall.
_LOWEST, _HIGHEST = -9, 25
_NODES_PER_PANEL = 10
_LARGEST_LOG = 600
_SMALLEST_RATIO = 1e-9
_CHUNK_VALUES = 2_000_000


@dataclass(frozen=True)
class Curve:
    """The ratio as a function of exposure: 1 up to `threshold`, and constant above `cap`.

    Its parameters are passed apart, so that they can be draws: one ratio, or one per knot for `points`.
    """

    shape: Shape
    threshold: float
    per: float = 1
    cap: float = math.inf
    knots: tuple[float, ...] = ()

    def ratio_at(self, values: Array, ratios: Array) -> Array:
        """(..., values) from `ratios` (..., parameters)."""
        held = np.clip(values, self.threshold, self.cap)
        if self.shape == "linear":
            return 1 + (ratios - 1) * (held - self.threshold) / self.per
        if self.shape == "points":
            knots = (self.threshold, *self.knots)
            basis = np.array([np.interp(held, knots, row) for row in np.eye(len(knots))[1:]])
        elif self.shape == "per-doubling":
            basis = np.log2(held / self.threshold)[None]
        else:
            basis = ((held - self.threshold) / self.per)[None]
        return np.exp(np.minimum(np.log(ratios) @ basis, _LARGEST_LOG))

    @property
    def corners(self) -> list[float]:
        return [self.threshold, self.cap, *self.knots]


@dataclass(frozen=True)
class Masses:
    """A distribution that sits on a few values."""

    values: tuple[float, ...]
    shares: tuple[float, ...]

    def nodes(self, corners: Sequence[float] = ()) -> tuple[Array, Array]:
        return np.array(self.values), np.array(self.shares)


@dataclass(frozen=True)
class Density:
    """A distribution by its arithmetic mean and standard deviation, truncated to `low`..`high`."""

    family: Family
    mean: float
    sd: float
    low: float = -math.inf
    high: float = math.inf

    def quantile(self, scores: Array) -> Array:
        """The values at the given normal scores, before truncation."""
        if self.family == "normal":
            return self.mean + self.sd * scores
        if self.family == "lognormal":
            return self.mean * np.exp(self._log_sd * scores - self._log_sd**2 / 2)
        from scipy import special

        shape, tail = (self.mean / self.sd) ** 2, special.ndtr(-np.abs(scores))
        unit = np.where(scores < 0, special.gammaincinv(shape, tail), special.gammainccinv(shape, tail))
        return unit * self.sd**2 / self.mean

    def score(self, value: float) -> float:
        if self.family == "normal":
            return (value - self.mean) / self.sd
        if value <= 0:
            return -math.inf
        if self.family == "lognormal":
            return math.log(value / self.mean) / self._log_sd + self._log_sd / 2
        from scipy import special

        return float(-special.ndtri(special.gammaincc((self.mean / self.sd) ** 2, value * self.mean / self.sd**2)))

    def share_between(self, low: float, high: float) -> float:
        """The share of the untruncated distribution between two values."""
        return NormalDist().cdf(self.score(high)) - NormalDist().cdf(self.score(low))

    def nodes(self, corners: Sequence[float] = ()) -> tuple[Array, Array]:
        """Gauss–Legendre values and weights, on panels that end where the integrand has a corner."""
        start, stop = max(self.score(self.low), _LOWEST), min(self.score(self.high), _HIGHEST)
        cuts = [start, stop, *range(_LOWEST, _HIGHEST), *map(self.score, corners)]
        edges = np.unique(np.clip(cuts, start, stop))
        nodes, weights = np.polynomial.legendre.leggauss(_NODES_PER_PANEL)
        half = np.diff(edges)[:, None] / 2
        scores = (edges[:-1, None] + half * (nodes + 1)).ravel()
        mass = (half * weights).ravel() * np.exp(-(scores**2) / 2)
        return self.quantile(scores), mass / mass.sum()

    @property
    def _log_sd(self) -> float:
        return math.sqrt(math.log1p((self.sd / self.mean) ** 2))


Spread = Masses | Density


@dataclass(frozen=True)
class Shift:
    """A scenario: values become min(x × scale + add, cap), then the share `removed` loses the exposure."""

    add: float = 0
    scale: float = 1
    cap: float = math.inf
    removed: float = 0

    def apply(self, values: Array) -> Array:
        return np.minimum(values * self.scale + self.add, self.cap)


UNCHANGED = Shift()


def mean_ratio(curve: Curve, spread: Spread, ratios: Array, shift: Shift = UNCHANGED) -> Array:
    """(draws,) from `ratios` (draws, parameters)."""
    corners = [(corner - shift.add) / shift.scale for corner in (*curve.corners, shift.cap)] if shift.scale else []
    values, weights = spread.nodes(corners)
    parts = np.array_split(ratios, 1 + len(ratios) * len(values) // _CHUNK_VALUES)
    at_values = (curve.ratio_at(shift.apply(values), part) for part in parts)
    if curve.shape == "linear":
        # A drawn slope can take a straight line below zero where the quoted limits do not.
        at_values = (np.maximum(part, _SMALLEST_RATIO) for part in at_values)
    mean = np.concatenate([part @ weights for part in at_values])
    return shift.removed + (1 - shift.removed) * mean


def diverges(curve: Curve, spread: Spread, ratio: float, scale: float = 1) -> bool:
    """Whether the mean ratio is infinite."""
    if not isinstance(spread, Density) or curve.shape != "log-linear" or min(spread.high, curve.cap) < math.inf:
        return False
    slope = math.log(ratio) / curve.per * scale
    return (
        slope > 0 if spread.family == "lognormal" else spread.family == "gamma" and slope >= spread.mean / spread.sd**2
    )


def turns_negative(curve: Curve, spread: Spread, ratio: float, shift: Shift = UNCHANGED) -> bool:
    """Whether a falling straight line reaches a ratio of zero within the distribution."""
    if curve.shape != "linear" or ratio >= 1 or not shift.scale:
        return False
    highest = spread.high if isinstance(spread, Density) else max(spread.values)
    return bool(curve.ratio_at(shift.apply(np.array([highest])), np.array([ratio]))[0] <= 0)


def share_above(spread: Spread, value: float) -> float:
    values, weights = spread.nodes([value])
    return float(weights[values > value].sum())


def tail_share_of_cases(curve: Curve, density: Density, ratios: Array, tail: float) -> tuple[float, float]:
    """The value above which the share `tail` of people lie, and those people's share of the cases."""
    below = density.share_between(-math.inf, density.high) - tail * density.share_between(density.low, density.high)
    start = float(density.quantile(np.array([NormalDist().inv_cdf(below)]))[0])
    values, weights = density.nodes([*curve.corners, start])
    cases = curve.ratio_at(values, ratios) * weights
    return start, float(cases[values > start].sum() / cases.sum())
