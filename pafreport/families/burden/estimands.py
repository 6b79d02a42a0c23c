"""The engine's estimands inside each cell, draw by draw. Exposures are combined here, before any sum over cells."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity
from pafreport.engine import removals
from pafreport.engine.changes import share_removed
from pafreport.engine.fitted import Changes
from pafreport.engine.independent import combining_method, needs_product, weight
from pafreport.engine.rows import has_level_rows
from pafreport.families.burden.curves import CurveSample, CurveSampler
from pafreport.families.burden.levels import LevelCentres, LevelSample, LevelSampler
from pafreport.families.burden.memo import memo
from pafreport.results.coordinates import Where
from pafreport.spec.model import Spec
from pafreport.spec.scenarios import Scenarios
from pafreport.stats import Array, independence
from pafreport.stats.counterfactual import Step

# Cells × exposures. A larger study has weighted PAFs only with communalities, beside which papers print them.
_MOST_JOINS_WEIGHTED_UNASKED = 20_000

Sampler = LevelSampler | CurveSampler
Sample = LevelSample | LevelCentres | CurveSample


@dataclass
class CellDraws:
    """Some cells in every draw. Each fraction is (cells, draws), and is worked out only if it is asked for."""

    spec: Spec
    samplers: Mapping[str, Callable[[slice], Sample]]
    cells: slice
    # The PAFs from elsewhere, of the exposures that have some. A cell has either that or a ratio, so the two add.
    given: Mapping[str, Callable[[slice], Array]]
    _exposures: dict[str, Sample] = field(default_factory=dict)

    def of(self, name: str) -> Sample:
        if name not in self._exposures:
            self._exposures[name] = self.samplers[name](self.cells)
        return self._exposures[name]

    def paf(self, name: str) -> Array:
        from_ratios = self.of(name).paf
        return from_ratios + self.given[name](self.cells) if name in self.given else from_ratios

    def part(self, name: str, level: int) -> Array:
        return self.of(name).parts[..., level]

    def _stacked(self, fractions: Mapping[str, Array], weighted: bool = True) -> Array:
        """(cells, draws, exposures). They go by name, so that reordering the spec changes no rounding."""
        each = [fractions[name] * (weight(self.spec, name) if weighted else 1) for name in sorted(fractions)]
        return np.moveaxis(np.stack(each), 0, -1)

    def _place(self, name: str) -> int:
        return sorted(self.samplers).index(name)

    @memo
    def _pafs(self) -> Array:
        return self._stacked({name: self.paf(name) for name in self.samplers})

    def step(self, step: Step) -> Array:
        names = list(self.spec.exposures)
        before, after = ([self._place(names[index]) for index in removed] for removed in step)
        return independence.step(self._pafs, before, after)

    def unweighted_joint(self) -> Array:
        return independence.joint(self._stacked({name: self.paf(name) for name in self.samplers}, weighted=False))

    @memo
    def _averages(self) -> Array:
        return independence.average(self._pafs)

    def average(self, name: str) -> Array:
        return self._averages[..., self._place(name)]

    @memo
    def _in_proportion(self) -> Array:
        own = self._stacked({name: self.paf(name) for name in self.samplers}, weighted=False)
        return independence.in_proportion(own, independence.joint(self._pafs))

    def weighted_paf(self, name: str) -> Array:
        return self._in_proportion[..., self._place(name)]

    def impact(self, changes: Changes) -> Array:
        each = {name: self.of(name).impact(change) for name, change in changes.items()}
        for name in changes.keys() & self.given.keys():
            each[name] = each[name] + share_removed(changes[name]) * self.given[name](self.cells)
        return independence.joint(self._stacked(each))


@dataclass(frozen=True, eq=False)
class Estimand:
    """A fraction of cases that the study reports."""

    quantity: Quantity
    method: Method
    where: Where
    compute: Callable[[CellDraws], Array]
    # Whether it is given by group too, or only in total and by outcome.
    by_group: bool = True
    primary: bool = True
    # Of a figure under other assumptions: the fraction that it varies, whose bias from small samples it takes.
    varies: Callable[[CellDraws], Array] | None = None

    @property
    def counted(self) -> bool:
        """Whether attributable cases go with it, and so do their rate and their amounts per case."""
        return self.primary and self.quantity in quantities.FRACTIONS_OF_CASES

    @property
    def whole_exposure(self) -> str | None:
        """The exposure, if this is its PAF."""
        is_whole = self.primary and self.quantity is quantities.PAF and self.where.get("level") is None
        return self.where.get("exposure") if is_whole else None


def estimands(spec: Spec, samplers: Mapping[str, Sampler], scenarios: Scenarios) -> Iterator[Estimand]:
    for name, sampler in samplers.items():
        yield Estimand(quantities.PAF, sampler.method, Where(exposure=name), partial(CellDraws.paf, name=name))
        for level, index in _levels_with_parts(sampler).items():
            part = partial(CellDraws.part, name=name, level=index)
            yield Estimand(quantities.PAF, sampler.method, Where(exposure=name, level=level), part, by_group=False)
    if len(samplers) > 1:
        yield from _together(spec)
    if has_weighted_pafs(spec, samplers):
        for name in samplers:
            weighted = partial(CellDraws.weighted_paf, name=name)
            method = combining_method(spec)
            yield Estimand(quantities.WEIGHTED_PAF, method, Where(exposure=name), weighted, by_group=False)
    for scenario, changes in scenarios.items():
        method = combining_method(spec) if needs_product(spec, changes) else samplers[next(iter(changes))].method
        impact = partial(CellDraws.impact, changes=changes)
        yield Estimand(quantities.IMPACT_FRACTION, method, Where(scenario=scenario), impact)


def has_weighted_pafs(spec: Spec, samplers: Mapping[str, Sampler]) -> bool:
    """They are shares of a sum, of which no term may be negative in any cell."""
    is_asked = combining_method(spec) is methods.COMMUNALITY
    joins = sum(len(sampler.data.ratios_of) for sampler in samplers.values())
    is_cheap = len(samplers) > 1 and joins <= _MOST_JOINS_WEIGHTED_UNASKED
    return (is_asked or is_cheap) and all(map(_never_protects, samplers.values()))


def _never_protects(sampler: Sampler) -> bool:
    """Going by the ratios against any target. A curve with a target is never below 1."""
    if isinstance(sampler, LevelSampler):
        return bool((sampler.ratios >= 1).all())
    curves = zip(sampler.data.curves, sampler.data.ratios, strict=True)
    ratios = [ratio for curve, own in curves if curve.target is None for ratio in own]
    return all(ratio.value >= 1 for ratio in (*ratios, *sampler.data.level_ratios))


def _levels_with_parts(sampler: Sampler) -> dict[str, int]:
    """Each with its index in a sample's `parts`."""
    if isinstance(sampler, CurveSampler):
        return sampler.data.beside.exposed if sampler.data.beside else {}
    if not has_level_rows(sampler.levels):
        return {}
    return {level: index for index, level in enumerate(sampler.levels[1:])}


def _together(spec: Spec) -> Iterator[Estimand]:
    method = combining_method(spec)
    joint = removals.joint(spec)
    yield Estimand(joint.quantity, method, joint.where, partial(CellDraws.step, step=joint.step))
    if method is methods.COMMUNALITY:
        unweighted = CellDraws.unweighted_joint
        yield Estimand(joint.quantity, methods.INDEPENDENT, joint.where, unweighted, by_group=False, primary=False)
    for name in spec.exposures:
        yield Estimand(quantities.AVERAGE_PAF, method, Where(exposure=name), partial(CellDraws.average, name=name))
    for removal in removals.sequential(spec, every_order=False):
        step = partial(CellDraws.step, step=removal.step)
        yield Estimand(removal.quantity, method, removal.where, step, by_group=False)
