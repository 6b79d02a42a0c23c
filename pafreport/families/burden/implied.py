"""What an exposure's ratios imply inside the cells: the highest risk in any, and the shortfall over all."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from pafreport.engine.plan import Plan
from pafreport.estimators import implied
from pafreport.estimators.thin_cells import SPARSE_BELOW
from pafreport.families.burden.curves import CurveSampler
from pafreport.families.burden.estimands import Sampler
from pafreport.families.burden.levels import LevelSampler
from pafreport.results.profile import Peak, Shortfall
from pafreport.spec.burden import BurdenData
from pafreport.stats import Array, Indices

# Bounds the memory that the cells' levels take.
_CELLS_AT_ONCE = 10_000


def peaks(plan: Plan, data: BurdenData, sampler: Sampler) -> Iterator[Peak]:
    """Those of the cells where they are highest: today's, and then that of each scenario that moves along a curve."""
    cells = data.cells
    # An age may have neither cases nor people.
    with np.errstate(invalid="ignore"):
        risks = cells.cases / cells.population
    if len(cells) == 1 and np.isnan(risks[0]) and plan.stated_risk:
        risks[0] = plan.stated_risk
    # Of groups whose own risks are unknown, one at least has the overall risk.
    is_overall = bool(plan.stated_risk) and np.isnan(risks).all() and len(cells.labels[0]) == 1
    choose = np.argmin if is_overall else np.argmax
    if is_overall:
        risks[:] = plan.stated_risk
    # A risk from a handful of cases may be high by chance.
    judged = np.flatnonzero((sampler.data.ratios_of >= 0) & (cells.cases >= SPARSE_BELOW) & (risks > 0))
    if not len(judged) or (is_overall and len(judged) < len(cells)):
        return

    def placed(peak: Peak, cell: int, scenario: str | None = None) -> Peak:
        if is_overall:
            return replace(peak, as_odds=None, scenario=scenario)
        return replace(peak, cell=cell, scenario=scenario)

    if isinstance(sampler, LevelSampler):
        parts = np.array_split(judged, 1 + len(judged) // _CELLS_AT_ONCE)
        multiples = np.concatenate([implied.highest_multiple(sampler.point(part)) for part in parts])
        cell = int(judged[choose(risks[judged] * multiples)])
        yield placed(implied.peak_of_levels(sampler.point(cell), float(risks[cell])), cell)
        return
    candidates = _riskiest_of_each_pair(sampler, judged, risks)
    spans = np.array([implied.span(spread) for spread in sampler.data.spreads])
    for scenario, shift in implied.shifts(data.scenarios, sampler.data.name).items():
        cell = int(candidates[choose(risks[candidates] * _multiples(sampler, candidates, shift.apply(spans)))])
        yield placed(implied.peak_of_curve(sampler.data.at(cell), float(risks[cell]), shift), cell, scenario)


def _riskiest_of_each_pair(sampler: CurveSampler, cells: Indices, risks: Array) -> Indices:
    """Cells with the same curve and spread differ only in their overall risk."""
    by_risk = cells[np.argsort(-risks[cells], kind="stable")]
    _, first = np.unique(sampler.data.pairs[0][by_risk], return_index=True)
    return by_risk[first]


def _multiples(sampler: CurveSampler, cells: Indices, spans: Array) -> Array:
    """Each cell's highest ratio over today's mean ratio. `spans` has each spread's lowest and highest value."""
    data = sampler.data
    by_curve: dict[int, list[int]] = {}
    for place, curve in enumerate(data.ratios_of[cells].tolist()):
        by_curve.setdefault(curve, []).append(place)
    highest = np.empty(len(cells))
    for places in by_curve.values():
        alike = cells[places]
        highest[places] = implied.highest_between(data.at(alike[0]), spans[data.shares_of[alike]])
    if sampler.beside:
        highest = np.maximum(highest, sampler.beside.ratios[data.ratios_of[cells], 1:].max(axis=1))
    return highest / sampler.means_at(cells)


def shortfall(sampler: Sampler) -> Shortfall | None:
    """Weighted by cases, if the exposure is a curve that is protective for every outcome."""
    if not isinstance(sampler, CurveSampler):
        return None
    data = sampler.data
    if any(curve.target is not None for curve in data.curves):
        return None
    if not implied.is_protective(np.array([ratio.value for each in data.ratios for ratio in each])):
        return None
    pair, first = data.pairs
    covered = data.ratios_of[first] >= 0
    cases = np.bincount(pair, sampler.cells.counted_cases)[covered]
    if not cases.any():
        return None
    below = cache(lambda spread, threshold: implied.share_below(data.spreads[spread], threshold))
    shares = [below(data.shares_of[cell], data.curves[data.ratios_of[cell]].threshold) for cell in first[covered]]
    return Shortfall(float(np.average(shares, weights=cases)))
