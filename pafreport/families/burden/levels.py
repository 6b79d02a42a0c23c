"""An exposure with levels inside each cell: Levin's formula, or Miettinen's with crude ratios or case shares."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from pafreport.catalogue import methods
from pafreport.catalogue.methods import Method
from pafreport.engine import changes
from pafreport.engine.plan import Plan
from pafreport.families.burden.memo import memo
from pafreport.spec.burden.cells import Cells
from pafreport.spec.burden.levels import Levelled
from pafreport.spec.burden.ratios import stream_key
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, Indices, formulas
from pafreport.stats.burden import even_scores
from pafreport.stats.continuous import Shift
from pafreport.stats.intervals import ratios_at_scores, reference_loadings
from pafreport.stats.levels import EXPOSED, LevelRisks
from pafreport.stats.quoted import ratio_draws, share_draws
from pafreport.stats.share_bias import Probes, levels_first

# What keeping one set of draws costs besides the draws themselves, counted in values.
CACHE_OVERHEAD = 100
_TINY_CASES = 1e-9
# Threads share the kept sets, so one batch may fill only a part of them ahead of their use.
_BATCHES_AT_ONCE = 8


class SetSamples:
    """Samples of sets of ratios or shares. The latest are kept for the next cells that use them."""

    def __init__(self, draw: Callable[[int], Array], kept_sets: int) -> None:
        """`draw` gives one set's sample, (levels, draws)."""
        self._draw = lru_cache(kept_sets)(draw)
        # One run of cells often uses just the sets that the last one did, and often in the same order.
        self._stacked = lru_cache(1)(self._stack)
        self._gathered = lru_cache(1)(self._gather)
        self._kept_sets = kept_sets

    def draw_ahead(self, sets: Array) -> None:
        """Drawing many sets in a row is quicker than drawing them between formulas, which empty the cache."""
        distinct = np.unique(sets).tolist()
        if len(distinct) * _BATCHES_AT_ONCE <= self._kept_sets:
            for index in distinct:
                self._draw(index)

    def of(self, sets: Array) -> Array:
        """(cells, draws, levels), from each cell's set."""
        return self._gathered(tuple(sets.tolist()))

    def _gather(self, sets: tuple[int, ...]) -> Array:
        distinct = tuple(sorted(set(sets)))
        samples = self._stacked(distinct).take(np.searchsorted(distinct, sets), axis=1)
        samples.setflags(write=False)
        # Levels come first in memory and last in the view, so that sums over them run along whole rows of draws.
        return samples.transpose(1, 2, 0)

    def _stack(self, sets: tuple[int, ...]) -> Array:
        return np.stack([self._draw(index) for index in sets], axis=1)


def _method(data: Levelled) -> Method:
    if not data.ratios:
        return methods.GIVEN
    return methods.MIETTINEN if data.shares.of_cases or data.ratios[0][0].crude else methods.LEVIN


class LevelSampler:
    """Draws each set of ratios and shares once, however many cells use it. The last set stands for no ratio."""

    def __init__(self, data: Levelled, cells: Cells, plan: Plan, kept_values: int) -> None:
        settings = plan.settings
        self.plan = plan
        self.data = data
        self.cells = cells
        self.settings = settings
        self.correlated = plan.correlates(data.levels)
        self.levels = data.levels
        self.shares, self.ratios, self.crude_ratios = data.arrays
        self.method = _method(data)
        self._sizes = np.append(data.shares.sizes, np.inf)
        beside = data.shares.beside
        self._population = np.vstack([beside.values, self.shares[-1]]) if beside else None
        is_only_error = len(data.levels) == 2 and not np.isfinite(data.shares.sizes).any()
        # Whether a figure that rests on one of its ratios has that ratio's limits, substituted.
        self.substitutes = is_only_error and settings.method != "simulation"
        # A crude ratio comes from the same people as the adjusted one, so it errs by the same factor.
        self._confounding = self.crude_ratios / self.ratios
        values_per_set = 2 * len(data.levels) * (CACHE_OVERHEAD + settings.draws)
        kept_sets = max(1, kept_values // values_per_set)
        self._ratio_sets = SetSamples(self._ratio_sample, kept_sets)
        self._share_sets = SetSamples(self._share_sample, kept_sets)

    def __call__(self, cells: slice) -> "LevelSample":
        sets = self.data.ratios_of[cells]
        shares = self._share_sets.of(self.data.shares_of[cells])
        ratios = self._ratio_sets.of(sets)
        return LevelSample(
            self._risks(shares, ratios, sets[:, None], self.data.shares_of[cells, None]), self.ranks_for, sets >= 0
        )

    def draw_ahead(self, cells: slice) -> None:
        self._share_sets.draw_ahead(self.data.shares_of[cells])

    def apart(self, cells: slice, count: int) -> tuple["LevelSample", "LevelSample"]:
        """The first `count` of a sample with only the ratios drawn, and of one with only the shares."""
        sets = self.data.ratios_of[cells]
        shares = self._share_sets.of(self.data.shares_of[cells])[:, :count]
        ratios = self._ratio_sets.of(sets)[:, :count]
        by_ratios = self._risks(shares[:, :1], ratios, sets[:, None], self.data.shares_of[cells, None])
        by_shares = self._risks(shares, ratios[:, :1], sets[:, None], self.data.shares_of[cells, None])
        return LevelSample(by_ratios, self.ranks_for, sets >= 0), LevelSample(by_shares, self.ranks_for, sets >= 0)

    def ranks_for(self, change: LevelChange) -> Array:
        """The levels come from the lowest ratio up, so only the reference's place among them is left to find."""
        ranks = np.array(self.data.ranks or range(len(self.levels)), dtype=float)
        if self.data.ranks is None:
            highest_ratios = self.data.quoted_ratios[:-1].max(axis=0, initial=0)
            is_protective = highest_ratios[1:] <= 1
            # Between the last level that never raises the risk and the first that does.
            ranks[0] = np.cumprod(is_protective).sum() + 0.5
        if self.data.order:
            ranks = ranks[list(self.data.order)]
        return changes.ranks_for(self.plan, change, self.levels, ranks)

    def centres(self, cells: slice, times: float = 1) -> "LevelCentres":
        """The cells with the bias of their sampled shares, in place of draws, and ratios so many `times` theirs."""
        sets = self.data.ratios_of[cells]
        share_sets = self.data.shares_of[cells]
        distinct, of_cell = np.unique(share_sets, return_inverse=True)
        probes = Probes.of(self.shares[distinct], self._sizes[distinct]).take(of_cell)
        own_ratios = self.ratios[sets]
        own_ratios[sets >= 0, EXPOSED] *= times
        at_each_probe = np.broadcast_to(own_ratios[:, None], probes.shares.shape)
        ratios = levels_first(at_each_probe, np.arange(len(sets)))
        levels = self._risks(probes.shares, ratios, sets[:, None], share_sets[:, None])
        return LevelCentres(LevelSample(levels, self.ranks_for, sets >= 0), probes)

    def _risks(self, shares: Array, ratios: Array, sets: Indices, share_sets: Indices) -> LevelRisks:
        """`sets` and `share_sets` have the axes of `shares`, but for the levels."""
        if self.method is methods.LEVIN:
            return LevelRisks.levin(shares, ratios)
        if self.data.shares.of_cases:
            population = None if self._population is None else self._population[share_sets]
            return LevelRisks.miettinen(shares, ratios, population)
        confounding = self._confounding[sets]
        return LevelRisks.miettinen(formulas.derived_case_shares(shares, ratios * confounding), ratios, shares)

    def point(self, cells: Indices | int) -> LevelRisks:
        """The levels of these cells, without draws."""
        sets = self.data.ratios_of[cells]
        share_sets = self.data.shares_of[cells]
        return self._risks(self.shares[share_sets], self.ratios[sets], sets, share_sets)

    @cached_property
    def _loadings(self) -> Array:
        """(sets, quoted levels): how each ratio follows the shared reference, going by its outcome's expected cases."""
        covered = np.flatnonzero(self.data.ratios_of >= 0)
        outcomes = self.cells.sources[covered, 0]
        expected = np.full((len(self.cells.labels[0]), len(self.levels)), _TINY_CASES)
        np.add.at(expected, outcomes, self.point(covered).case_shares * self.cells.cases[covered, None])
        loadings = np.zeros_like(self.ratios)
        loadings[self.data.ratios_of[covered]] = reference_loadings(1 / self.data.as_quoted(expected).T).T[outcomes]
        return loadings

    def _ratio_sample(self, index: int) -> Array:
        """(levels, 1 + draws)."""
        return self.data.against_first(self._quoted_sample(index).T).T

    def _quoted_sample(self, index: int) -> Array:
        sample = np.repeat(self.data.quoted_ratios[index, :, None], 1 + self.settings.draws, axis=1)
        if index < 0 or not self.settings.draws:
            return sample
        levels = self.data.as_quoted(np.array(self.levels, dtype=object))
        for level, ratio in enumerate(self.data.ratios[index], start=1):
            key = stream_key([ratio], self.settings)
            if self.substitutes:
                sample[level, 1:] = ratios_at_scores(ratio.value, ratio.limits, even_scores(self.settings, key))
                continue
            loading = self._loadings[index, level] if self.correlated else 0
            names = [levels[level]]
            sample[level, 1:] = ratio_draws(sample[level, :1], [ratio.limits], self.settings, key, names, loading).T
        return sample

    def _share_sample(self, index: int) -> Array:
        """(levels, 1 + draws)."""
        shares = self.shares[index]
        given = self.data.shares
        sample = np.repeat(shares[:, None], 1 + self.settings.draws, axis=1)
        if index >= 0 and self.settings.draws:
            sample.T[1:] = share_draws(shares, given.sizes[index], self.settings, given.keys[index], self.levels)
        return sample


@dataclass
class LevelSample:
    """Some cells, in every draw."""

    levels: LevelRisks
    ranks_for: Callable[[LevelChange], Array]
    has_ratio: Array

    @memo
    def parts(self) -> Array:
        """Of the exposed levels."""
        return self.levels.parts(EXPOSED)

    @memo
    def paf(self) -> Array:
        return self.parts.sum(axis=-1)

    def impact(self, change: LevelChange | Shift) -> Array:
        assert isinstance(change, LevelChange)
        avoided = changes.avoided(self.levels, change, self.ranks_for(change))[..., 0]
        return np.where(self.has_ratio[:, None], avoided, 0)


@dataclass
class LevelCentres:
    """Some cells, with each fraction's three centres in the place of its draws."""

    at_probes: LevelSample
    probes: Probes

    @memo
    def parts(self) -> Array:
        by_level = np.moveaxis(self.at_probes.parts, -1, 0)
        return np.stack([self.probes.centres(part) for part in by_level], axis=-1)

    @memo
    def paf(self) -> Array:
        return self.probes.centres(self.at_probes.paf)

    def impact(self, change: LevelChange | Shift) -> Array:
        assert isinstance(change, LevelChange)
        values = self.at_probes.impact(change)
        if change.targets and not self.at_probes.levels.people_are_shares:
            # Miettinen's formula has a corner where a share meets its target, and a jackknife fails at a corner.
            return np.repeat(values[:, :1], 3, axis=1)
        return self.probes.centres(values)
