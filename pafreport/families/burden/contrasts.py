"""An exposure's PAF in parts: by outcome and level, and by the side of 1 that the ratios lie on."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from pafreport.engine import contrasts
from pafreport.engine.rows import has_level_rows
from pafreport.estimators.people import everyone
from pafreport.families.burden.curves import CurveSampler
from pafreport.families.burden.estimands import Sampler
from pafreport.families.burden.levels import LevelSampler
from pafreport.results.profile import Contrast
from pafreport.stats import Array, continuous, formulas
from pafreport.stats.levels import EXPOSED

_VALUES_AT_ONCE = 1_000_000


def burden_contrasts(sampler: Sampler) -> list[Contrast]:
    """Over all the groups. Where outcomes nest, each case counts once, under the outcome that it comes from."""
    cells = sampler.cells
    outcomes: Sequence[str | None] = cells.labels[0] if len(cells.labels[0]) > 1 else [None]
    levels: Sequence[str | None] = sampler.levels[1:] if has_level_rows(sampler.levels) else [None]
    sums = _of_levels(sampler) if isinstance(sampler, LevelSampler) else _of_curves(sampler)
    shares = sums.reshape(len(outcomes), len(levels), 2, 2) / cells.counted_cases.sum()
    found: list[Contrast] = []
    for outcome, level in np.argwhere(shares.any(axis=(2, 3))).tolist():
        found += contrasts.of_sides(shares[outcome, level], levels[level], outcomes[outcome])
    return found


def given_contrasts(sampler: Sampler) -> list[Contrast]:
    """The PAFs from elsewhere, by outcome. Who is exposed is not known, so each has only its attributable cases."""
    cells = sampler.cells
    given = sampler.data.given
    if given is None or not cells.has_cases:
        return []
    pafs = np.array([*(paf.value for paf in given.quoted), 0])[given.of_cell]
    parts = np.bincount(cells.sources[:, 0], cells.counted_cases * pafs) / cells.counted_cases.sum()
    by_outcome = zip(cells.labels[0], parts.tolist(), strict=False)
    return [Contrast(case_share=part, paf=part, outcome=outcome) for outcome, part in by_outcome if part]


def _of_levels(sampler: LevelSampler) -> Array:
    """(outcomes × exposed levels, 2, 2) as in `by_side`, in cases."""
    cells = sampler.cells
    exposed = len(sampler.levels) - 1
    count = len(cells.labels[0]) * exposed
    covered = np.flatnonzero(sampler.data.ratios_of >= 0)
    sums = np.zeros((count, 2, 2))
    for part in np.array_split(covered, 1 + len(covered) * exposed // _VALUES_AT_ONCE):
        point = sampler.point(part)
        kinds = cells.sources[part, :1].astype(np.intp) * exposed + np.arange(exposed)
        cases = cells.counted_cases[part, None] * point.case_shares[:, 1:]
        excess = cells.counted_cases[part, None] * point.parts(EXPOSED)
        sums += contrasts.by_side(kinds.ravel(), count, cases.ravel(), excess.ravel())
    return sums


def _of_curves(sampler: CurveSampler) -> Array:
    """(outcomes, 2, 2) as in `by_side`, in cases."""
    data = sampler.data
    cells = sampler.cells
    pair_of, first_cells = data.pairs
    share_exposed = lru_cache(None)(lambda spread, curve: continuous.share_exposed(curve, data.spreads[spread]))
    sides = np.zeros((len(first_cells), 2, 2))
    for pair in np.flatnonzero(data.ratios_of[first_cells] >= 0).tolist():
        cell = first_cells[pair]
        ratios = [ratio.value for ratio in data.ratios[data.ratios_of[cell]]]
        curve = data.curves[data.ratios_of[cell]]
        if data.beside or (curve.target is None and min(ratios) < 1 < max(ratios)):
            people = everyone(data.at(cell))
            sides[pair] = contrasts.sides_of_groups(people.shares, people.ratios, people.exposed)
            continue
        # A curve that keeps to one side needs no integral but its mean ratio, which is at hand.
        mean = sampler.mean_at(cell)
        unexposed = 1 - share_exposed(data.shares_of[cell], curve)
        sides[pair, int(mean < 1)] = (1 - unexposed / mean, formulas.levin_of_mean(mean))
    sums = np.zeros((len(cells.labels[0]), 2, 2))
    np.add.at(sums, cells.sources[:, 0], cells.counted_cases[:, None, None] * sides[pair_of])
    return sums
