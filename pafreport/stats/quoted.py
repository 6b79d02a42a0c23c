"""Intervals for statistics of quoted ratios and shares."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pafreport.stats import Array, formulas
from pafreport.stats.counts import Basis
from pafreport.stats.intervals import (
    Measured,
    Settings,
    greenland_errors,
    jacobian,
    limits_at,
    log_se,
    percentiles,
    reference_loadings,
    wald,
)

# From shares and ratios, both (..., levels), to (..., quantities).
Statistic = Callable[[Array, Array], Array]
# A quoted interval's lower limit, upper limit and confidence level.
Limits = tuple[float, float, float]


def ratio_draws(
    ratios: Array,
    limits: Sequence[Limits],
    settings: Settings,
    key: str,
    names: Sequence[str],
    loadings: Array | float = 0,
) -> Array:
    """(draws, ratios), log-normal. `loadings` ties each to one shared source of error."""
    own = np.column_stack([settings.stream(key, "ratio", name).standard_normal(settings.draws) for name in names])
    shared = settings.stream(key, "shared").standard_normal((settings.draws, 1))
    scores = loadings * shared + np.sqrt(1 - np.square(loadings)) * own
    return ratios * np.exp(scores * np.array([log_se(*quoted) for quoted in limits]))


def share_draws(shares: Array, size: float, settings: Settings, key: str, names: Sequence[str]) -> Array:
    """(draws, levels), Dirichlet. An empty level gets half a person, so that it is not taken as certainly empty."""
    if math.isinf(size):
        return shares
    people = np.where(shares > 0, shares * size, 0.5)
    gammas = [
        settings.stream(key, "share", name).gamma(n, size=settings.draws) for name, n in zip(names, people, strict=True)
    ]
    return formulas.normalized(np.column_stack(gammas) + 1e-300)


@dataclass
class QuotedInputs:
    """One exposure's ratios, with the shares (of people or of cases) that a formula takes beside them."""

    key: str
    levels: Sequence[str]
    ratios: Array
    # For the exposed levels; None unless all have one.
    limits: Sequence[Limits] | None
    shares: Array
    size: float
    settings: Settings
    # The variance of each level's own log risk or odds, up to a factor: it sets how the ratios correlate.
    level_variances: Array
    # The shares are those of the cases in the study that gave the ratios.
    same_study: bool = False
    correlated: bool = False
    coupling: Array | float = 1

    @cached_property
    def draws(self) -> tuple[Array, Array]:
        assert self.limits is not None
        loadings = reference_loadings(self.level_variances)[1:] if self.correlated or self.same_study else 0
        exposed = ratio_draws(self.ratios[1:], self.limits, self.settings, self.key, self.levels[1:], loadings)
        ratios = np.column_stack([np.ones(len(exposed)), exposed])
        return share_draws(self.shares, self.size, self.settings, self.key, self.levels), ratios

    def measure(self, statistic: Statistic) -> list[Measured]:
        values, method = statistic(self.shares, self.ratios), self.settings.method
        if self.limits is None:
            return [Measured(float(value)) for value in values]
        if self.same_study and method not in ("simulation", "substitution") and self.shares.all():
            errors = self._greenland(statistic)
            if np.isfinite(errors).all():
                return [
                    wald(*pair, "fraction", self.settings.z, "greenland") for pair in zip(values, errors, strict=True)
                ]
        if len(self.ratios) == 2 and (method == "substitution" or (math.isinf(self.size) and method != "simulation")):
            ends = [
                statistic(self.shares, np.array([1, end]))
                for end in limits_at(self.ratios[1], *self.limits[0], self.settings.z)
            ]
            return [substituted(*figures) for figures in zip(values, *ends, strict=True)]
        draws = statistic(*self.draws)
        return [percentiles(value, draws[:, index], self.settings.level) for index, value in enumerate(values)]

    def sample(self, statistic: Statistic, figure: Measured) -> Array:
        """Draws of the statistic's first quantity, whose own estimate is `figure`."""
        if figure.interval != "greenland" or figure.se is None:
            return statistic(*self.draws)[:, 0]
        scores = self.settings.stream(self.key, "greenland").standard_normal(self.settings.draws)
        return 1 - (1 - figure.value) * np.exp(scores * figure.se / (1 - figure.value))

    def _greenland(self, statistic: Statistic) -> Array:
        assert self.limits is not None
        errors = np.array([0, *(log_se(*quoted) for quoted in self.limits)])
        shared = errors * reference_loadings(self.level_variances)
        covariance = np.outer(shared, shared)
        np.fill_diagonal(covariance, errors**2)
        return greenland_errors(statistic, self.shares * self.size, self.ratios, covariance, self.coupling)


def population_share_variance(
    statistic: Callable[[Array, Array, Array], Array], cases: Array, people: Array, ratios: Array, basis: Basis | None
) -> float:
    """What sampled population shares add to Greenland's variance of `statistic(people, cases, ratios)`.

    `basis` is None if the people were counted apart from the study. Otherwise they include the cases (risk), or are
    the controls in the ratios' denominators (odds), and the covariance counts too.
    """
    by_people = jacobian(lambda varied: statistic(varied, cases, ratios), people)[:, 0]
    covariance: Array | float = 0
    if basis == "risk":
        covariance = (by_people * cases) @ jacobian(lambda varied: statistic(people, varied, ratios), cases)[:, 0]
    elif basis == "odds":
        by_ratio = jacobian(lambda logs: statistic(people, cases, np.exp(logs)), np.log(ratios))[:, 0]
        covariance = (by_people[0] - by_people) @ by_ratio
    return float(people @ by_people**2 + 2 * covariance)


def substituted(value: float, *ends: float) -> Measured:
    return Measured(float(value), float(min(value, *ends)), float(max(value, *ends)), None, "substitution")


def widened_by_each(fraction: Measured, ends: Array) -> Measured:
    """Widens the limits to those of independent errors. `ends` (2, inputs) has each input alone at its two limits."""
    assert fraction.lower is not None and fraction.upper is not None
    if max(fraction.value, ends.max()) >= 1:
        return fraction
    moved = np.log1p(-ends) - math.log1p(-fraction.value)
    down, up = np.linalg.norm(moved.max(axis=0, initial=0)), np.linalg.norm(moved.min(axis=0, initial=0))
    with np.errstate(over="ignore"):
        lower, upper = 1 - (1 - fraction.value) * np.exp([down, -up])
    return replace(fraction, lower=min(fraction.lower, float(lower)), upper=max(fraction.upper, float(upper)))
