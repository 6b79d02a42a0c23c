"""Closed formulas that relate shares, ratios and attributable fractions."""

import math
from typing import TypeVar

import numpy as np

from pafreport.stats import Array

Figures = TypeVar("Figures", float, Array)

# Newton's method for the reference odds stops at this relative step, after which only rounding error is left.
_LAST_STEP = 1e-9
_MOST_STEPS = 500


def total(values: Array) -> Array:
    """The sum over levels, with that axis kept."""
    return values.sum(axis=-1, keepdims=True)


def normalized(values: Array) -> Array:
    return values / total(values)


def afe(ratio: Figures) -> Figures:
    """AFe = 1 − 1/R: the share of the exposed people's cases that is due to the exposure."""
    return 1 - 1 / ratio


def levin_of_mean(mean_ratio: Figures) -> Figures:
    """Levin's PAF, 1 − 1/Σ p R: the AFe of the whole population, with its mean ratio against the reference."""
    return afe(mean_ratio)


def single_level_levin(shares: Array, ratios: Array) -> Array:
    """Levin's (1953) binary formula, p (R − 1) / (1 + p (R − 1)), on each level as if it were the only one."""
    excess = shares * (ratios - 1)
    return excess / (1 + excess)


def derived_case_shares(shares: Array, crude_ratios: Array) -> Array:
    """pc_i = p_i C_i / Σ p_j C_j."""
    return normalized(shares * crude_ratios)


def prevented_fraction(paf: Array) -> Array:
    """PF = 1 − 1/(1 − PAF): of the cases that there would be with nobody exposed (Miettinen 1974)."""
    with np.errstate(divide="ignore"):
        return 1 - 1 / np.maximum(1 - paf, 0)


def reference_odds(shares: Array, odds_ratios: Array, risk: Array | float) -> Array:
    """(..., 1): the odds o of the reference at which the population has the stated risk, Σ p oR/(1 + oR).

    That sum is concave in o, so Newton's method climbs to the answer from below and never passes it.
    """
    weighted = shares * odds_ratios
    odds = risk / (1 - risk) / total(weighted)
    for _ in range(_MOST_STEPS):
        without_outcome = 1 / (1 + odds * odds_ratios)
        per_odds = weighted * without_outcome
        step = (risk - odds * total(per_odds)) / total(per_odds * without_outcome)
        odds = odds + step
        if not (step > _LAST_STEP * odds).any():
            break
    return odds


def reference_risk_from_shares(shares: Array, odds_ratios: Array, risk: float) -> Array:
    """(..., 1): the reference risk at which the population has the stated overall risk."""
    odds = reference_odds(shares, odds_ratios, risk)
    return odds / (1 + odds)


def converted_paf(paf: float, risk: float) -> float:
    """Miettinen's PAF after converting its odds ratios. Σ pc_i/risk_i = 1/risk has this closed solution."""
    return 1 - (1 - paf) / (1 - risk * paf)


def e_value(ratio: float) -> float:
    """The least strength of a confounder that could explain a risk ratio away (VanderWeele and Ding 2017)."""
    away = max(ratio, 1 / ratio)
    return away + math.sqrt(away * (away - 1))


def approximate_risk_ratio(ratio: float, is_odds_ratio: bool) -> float:
    """VanderWeele and Ding's stand-in for the risk ratio of a common outcome, from an odds or a hazard ratio."""
    root = math.sqrt(ratio)
    if is_odds_ratio:
        return root
    return (1 - 0.5**root) / (1 - 0.5 ** (1 / root))


def risk_ratio_from_hazards(hazard_ratio: float, reference_risk: float) -> float:
    """(1 − (1 − r0)^HR) / r0."""
    return -math.expm1(hazard_ratio * math.log1p(-reference_risk)) / reference_risk
