"""Figures that may rest on case shares which the paper does not print.

Authors who adjusted a ratio in their own study know the share pc of their cases that was exposed, and Miettinen's
PAF = pc (1 − 1/R) is then the right formula. From the prevalence alone only Levin's can be computed, which is
Miettinen's at the share that there would be without confounding. The PAF is proportional to pc, so a printed figure
implies one share.
"""

from dataclasses import replace

import numpy as np

from pafreport.audit.claims import Paired
from pafreport.audit.ingredients import Ingredients
from pafreport.audit.selection import fraction_behind
from pafreport.catalogue import methods, quantities
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.claims import Judgement
from pafreport.results.estimates import Estimate, quantity_of
from pafreport.results.printed import Span, span
from pafreport.results.profile import Profile
from pafreport.stats import formulas, independence

# The odds of the implied share over those of the unconfounded one are the crude ratio over the adjusted one.
# Adjustment seldom moves a ratio threefold; beyond this a slip is the likelier story.
_MOST_CONFOUNDING = 5


def lacks_case_shares(results: Results, pair: Paired) -> bool:
    """Whether the authors may have used case shares for this figure that the spec does not have."""
    if pair.entry.claim.method:
        return False
    fraction = _fraction(results, pair.row)
    if quantity_of(fraction) is quantities.JOINT_PAF:
        return any(_unconfounded_share(results, paf) for paf in _single_pafs(results))
    return _unconfounded_share(results, fraction) is not None


def judge_by_case_shares(results: Results, pair: Paired, mismatch: Judgement, lacking: Estimate | None) -> Judgement:
    """`undetermined` if believable shares give the figure. `lacking` is its row for the lack of a protective factor."""
    if not lacks_case_shares(results, pair) or not pair.row.value:
        return mismatch
    fraction = _fraction(results, pair.row)
    multiple = pair.printed.value / pair.row.value
    if quantity_of(fraction) is quantities.JOINT_PAF:
        possible = _possible_joint_pafs(results)
        if possible.low <= fraction.value * multiple <= possible.high:
            return Judgement("undetermined", [Message("audit.reading.own-joint.reason")], reading="own-joint")
        return mismatch

    share = _unconfounded_share(results, fraction)
    assert share is not None
    implied = share * multiple
    is_binary = not results.profiles[fraction.exposure or ""].listed_levels
    reading = "case-share"
    if implied < 0 and is_binary and lacking and lacking.value > 0:
        reading = "lacking-case-share"
        implied = 1 - (1 - share) * pair.printed.value / lacking.value
    possible = _possible_shares(share)
    if possible.low <= implied <= possible.high:
        reason = Message(f"audit.reading.{reading}.reason", share=implied, unconfounded=share)
        return Judgement("undetermined", [reason], reading=reading, implied_share=implied)
    if implied > 0:
        ruled_out = Message("audit.value.unlikely-share", share=implied, unconfounded=share)
        return replace(mismatch, reasons=[*mismatch.reasons, ruled_out])
    return mismatch


def _fraction(results: Results, row: Estimate) -> Estimate:
    return fraction_behind(results, row) or row


def _single_pafs(results: Results) -> list[Estimate]:
    found = (results.find(quantities.PAF, exposure=name) for name in results.profiles)
    return [row for row in found if row]


def _unconfounded_share(results: Results, row: Estimate) -> float | None:
    """pc = PAF / (1 − 1/R), for a PAF from a study's own adjusted ratios and its prevalence alone."""
    profile = results.profiles.get(row.exposure or "")
    if results.study.spec.design == "population" or profile is None or not profile.adjusted:
        return None
    if not (quantity_of(row) is quantities.PAF and row.primary and row.method == methods.LEVIN.name):
        return None
    ratio = _ratio_behind(results, profile, row)
    if not ratio or ratio == 1:
        return None
    share = row.value / formulas.afe(ratio)
    return share if 0 < share < 1 else None


def _ratio_behind(results: Results, profile: Profile, row: Estimate) -> float | None:
    """That of the row's level, or of all the exposed, against the level that they are moved to."""
    if row.level is None:
        return profile.ratio.value if profile.ratio else None
    ratios = Ingredients(results, row)
    of_level = ratios.value(profile.ratio_quantity, row.level) or 1
    of_target = ratios.value(profile.ratio_quantity, profile.levels[0]) or 1
    return of_level / of_target


def _possible_shares(unconfounded: float) -> Span:
    odds = unconfounded / (1 - unconfounded)
    least = odds / _MOST_CONFOUNDING
    most = odds * _MOST_CONFOUNDING
    return Span(least / (1 + least), most / (1 + most))


def _possible_joint_pafs(results: Results) -> Span:
    """1 − ∏ (1 − PAF_i), with every PAF at its least and then at its most."""
    ranges = []
    for paf in _single_pafs(results):
        share = _unconfounded_share(results, paf)
        multiples = [end / share for end in _possible_shares(share)] if share else [1]
        ranges.append(span(*(paf.value * multiple for multiple in multiples)))
    return span(*(float(independence.joint(np.array(ends))) for ends in zip(*ranges, strict=True)))
