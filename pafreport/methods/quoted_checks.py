"""Findings about how far the interval of an exposure with quoted ratios can be trusted."""

import math
from dataclasses import replace

import numpy as np

from pafreport.messages import Message
from pafreport.methods.crude import SPARSE_BELOW, flag_levels
from pafreport.methods.ledger import Hit
from pafreport.methods.quoted_estimator import QuotedEstimator
from pafreport.stats.intervals import Measured

# An interval that should be this much wider covers about 92.5% in place of 95%.
_NOTICEABLY_WIDER = 1.1


def check_interval(primary: QuotedEstimator) -> None:
    _check_sample(primary)
    inputs, paf = primary.inputs, primary.parts[0]
    if inputs.same_study and paf.interval in ("greenland", "simulation"):
        exact = replace(inputs, settings=replace(inputs.settings, method="delta"), coupling=primary.risk_coupling)
        coupled = exact.measure(primary.statistic)[0]
        if coupled.interval == "greenland" and _log_width(coupled) > _NOTICEABLY_WIDER * _log_width(paf):
            _offer(primary, "narrow-interval", "covariance", coupled)
    elif paf.interval == "simulation" and len(inputs.levels) > 2 and not inputs.correlated:
        _offer(primary, "correlated-levels", "wider", replace(inputs, correlated=True).measure(primary.statistic)[0])


def _check_sample(primary: QuotedEstimator) -> None:
    """The people or cases behind the shares. Full counts are checked with the crude estimate."""
    inputs, exposure = primary.inputs, primary.exposure
    if math.isfinite(inputs.size) and not (exposure.counts and primary.ledger.spec.design != "matched-case-control"):
        counted = np.round(inputs.shares * inputs.size)[None]
        flag_levels(primary.ledger, "sparse-data", exposure.name, exposure.levels, counted, counted < SPARSE_BELOW)


def _log_width(paf: Measured) -> float:
    assert paf.lower is not None and paf.upper is not None
    return math.log((1 - paf.lower) / (1 - paf.upper)) if paf.upper < 1 else math.inf


def _offer(primary: QuotedEstimator, rule: str, key: str, better: Measured) -> None:
    ledger, name = primary.ledger, primary.exposure.name
    if better.lower is not None:
        message = Message(
            f"rules.{rule}.{key}", exposure=ledger.spec.label(name), lower=better.lower, upper=better.upper
        )
        ledger.flag(rule, Hit(message, name))
