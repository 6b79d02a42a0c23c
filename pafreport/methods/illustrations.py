"""Numbers that only figures need. They are computed on request, so that `check` does not pay for them."""

from typing import Literal, NamedTuple

import numpy as np

from pafreport.methods.continuous import ContinuousEstimator
from pafreport.methods.independent import Product
from pafreport.results import Profile, Results
from pafreport.spec.continuous import Continuous
from pafreport.stats import Array, formulas
from pafreport.stats.continuous import Masses
from pafreport.stats.intervals import limits_at

Grade = Literal["high", "low", "between"]

_STEPS = 120


class CurveOverSpread(NamedTuple):
    values: Array
    ratios: Array
    band: tuple[Array, Array] | None
    # Where the people are, with heights from 0 to 1: a density over `values`, or separate masses.
    density: Array | None
    masses: Masses | None


def northridge(profile: Profile) -> tuple[Grade, Grade] | None:
    """The grades of a harmful exposure's ratio and prevalence on Northridge's grid."""
    if not profile.ratio or profile.prevalence is None or not 1 < profile.ratio.value < np.inf:
        return None
    ratio, share = round(profile.ratio.value, 9), round(profile.prevalence, 9)
    return (
        "high" if ratio > 3 else "low" if ratio <= 2 else "between",
        "high" if share > 0.2 else "low" if share < 0.1 else "between",
    )


def contour(paf: float, highest_ratio: float) -> tuple[Array, Array]:
    """The prevalences and ratios at which Levin's formula gives this PAF."""
    ratios = 1 + np.geomspace(paf / (1 - paf), max(highest_ratio - 1, 1e-9), _STEPS)
    return np.minimum(paf / (1 - paf) / (ratios - 1), 1), ratios


def sensitivity(ratio: float, highest_share: float) -> tuple[Array, Array]:
    """Levin's PAF against the prevalence, at one ratio."""
    shares = np.linspace(0, highest_share, _STEPS)
    return shares, formulas.single_level_levin(shares, np.array(ratio))


def simulated_histogram(results: Results) -> tuple[Array, Array]:
    """Bin edges, and the share of draws in each, of the joint PAF or the one exposure's PAF."""
    estimators = results.details["estimators"]
    fractions = {name: estimator.paf() for name, estimator in estimators.items()}
    first = next(iter(estimators.values()))
    draws = Product(first.ledger, fractions).joint_draws()
    counts, edges = np.histogram(draws, 40, tuple(np.quantile(draws, [0.001, 0.999])))
    return edges, counts / len(draws)


def curve_over_spread(estimator: ContinuousEstimator) -> CurveOverSpread:
    exposure: Continuous = estimator.exposure
    curve, spread = exposure.curve, exposure.spread
    if isinstance(spread, Masses):
        low, high = min(spread.values), max(spread.values)
    else:
        low, high = np.clip(spread.quantile(np.array([-3, 2.6])), spread.low, spread.high)
    low, high = min(low, curve.threshold), max(high, curve.threshold)
    margin = 0.08 * ((high - low) or 1)
    values = np.linspace(max(low - margin, 0) if low >= 0 else low - margin, high + margin, _STEPS)
    band = None
    if exposure.uncertain:
        ends = [
            limits_at(ratio, *ci, estimator.ledger.settings.z)
            for ratio, ci in zip(exposure.ratios, estimator.limits, strict=True)
        ]
        lower, upper = curve.ratio_at(values, np.array(ends).T)
        band = lower, upper
    ratios = curve.ratio_at(values, exposure.ratios)
    if isinstance(spread, Masses):
        return CurveOverSpread(values, ratios, band, None, spread)
    half = (values[1] - values[0]) / 2
    density = np.array(
        [max(spread.share_between(max(x - half, spread.low), min(x + half, spread.high)), 0) for x in values]
    )
    return CurveOverSpread(values, ratios, band, density / (density.max() or 1), None)
