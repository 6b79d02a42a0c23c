"""Findings about how far an exposure's quoted ratios, and its interval, can be trusted."""

import math
from dataclasses import replace

import numpy as np

from pafreport.messages import Message
from pafreport.methods.crude import SPARSE_BELOW, flag_levels
from pafreport.methods.ledger import Hit
from pafreport.methods.quoted_estimator import QuotedEstimator
from pafreport.stats.counts import ratios
from pafreport.stats.intervals import Measured

# An interval that should be this much wider covers about 92.5% in place of 95%.
_NOTICEABLY_WIDER = 1.1
# Well beyond what rounding, or a few people lost from a table, can do to a ratio.
_CONTRADICTS = 1.15


def check_against_counts(primary: QuotedEstimator, measure: str) -> None:
    """An unadjusted ratio is the one that its own counts give."""
    exposure, spec, counts = primary.exposure, primary.ledger.spec, primary.exposure.counts
    if counts is None or not counts.cells.all() or spec.design == "matched-case-control":
        return
    quoted = primary.ratios.crude
    if quoted is None and not spec.exposures[exposure.name].adjusted_for:
        quoted = primary.ratios.values
    if quoted is None or (measure == "HR" and counts.basis != "rate"):
        return
    quoted, counted = quoted[1:], ratios(counts.cases, counts.others if measure == "OR" else counts.base)
    gaps = np.abs(np.log(quoted / counted))
    if gaps.max() > math.log(_CONTRADICTS):
        worst, label = int(gaps.argmax()), spec.label(exposure.name)
        message = Message(
            "rules.ratio-against-counts.differs", exposure=label, ratio=quoted[worst], counted=counted[worst]
        )
        primary.ledger.flag("ratio-against-counts", Hit(message, exposure.name))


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
