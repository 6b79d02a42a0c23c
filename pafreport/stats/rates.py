"""Directly standardized rates. `weights` are the standard population's, in any unit."""

import math

from pafreport.stats import Array
from pafreport.stats.intervals import Measured, wald


def standardized_rate(cases: Array, totals: Array, weights: Array, level: float) -> Measured:
    """With the gamma interval of Fay and Feuer (1997). With one stratum that is the exact Poisson interval."""
    from scipy import special

    per_case = weights / weights.sum() / totals
    rate, variance = float(per_case @ cases), float(per_case**2 @ cases)
    tail = (1 - level) / 2
    lower = special.gammaincinv(rate**2 / variance, tail) * variance / rate if rate else 0
    mean, spread = rate + per_case.max(), variance + per_case.max() ** 2
    upper = special.gammainccinv(mean**2 / spread, tail) * spread / mean
    return Measured(rate, float(lower), float(upper), math.sqrt(variance), "gamma")


def rate_ratio(rate: Measured, reference: Measured, z: float) -> Measured | None:
    if not reference.value:
        return None
    ratio = rate.value / reference.value
    if not (rate.se and reference.se):
        return Measured(ratio)
    return wald(ratio, ratio * math.hypot(rate.se / rate.value, reference.se / reference.value), "log", z)
