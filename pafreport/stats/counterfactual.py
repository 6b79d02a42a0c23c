"""Joint, sequential, average and impact fractions as weighted sums over counterfactual copies of cells.

A cell is a row of a table or a covariate pattern of records. Each quantity here is

    Σ over terms of weight × (cases the term's cell would have at the term's exposures) / (cases observed)

This module lists the terms. A `Model` supplies the expected cases and the standard errors.

Throughout, v(S) is the PAF of removing the set S of exposures: 1 − (cases expected without S)/(cases observed).
Sequential and average PAFs are those of Eide and Gefeller (1995).
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from pafreport.stats import Array, Indices

# Numbers held at once, to bound the memory.
_CHUNK_VALUES = 2_000_000
# A scenario keeps a copy of its cells for each exposure that it changes, so its chunks leave room for several.
_SCENARIO_COPIES = 8

# The exposures removed before and after one step.
Step = tuple[frozenset[int], frozenset[int]]
# From one exposure's values to the (share of the people, new values) that they are split into.
Transition = Callable[[Array], Iterable[tuple[Array, Array]]]


class Terms(NamedTuple):
    """Some of the terms of the sum above, for several quantities at once."""

    cell: Indices  # (terms,)
    exposures: Array  # (terms, exposures): level codes, or the values of a continuous exposure
    weights: Array  # (terms, quantities)


class Model(Protocol):
    """What says how many cases a cell would have at other exposures."""

    observed: Array  # (cells, exposures)
    removed: Array  # the same, with every exposure removed
    people: Array  # (cells,): each cell's weight in the population

    def expected(self, cell: Indices, exposures: Array) -> Array:
        """The cases that each cell would have at these exposures, as a share of all observed cases."""

    def fractions(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> tuple[Array, Array]:
        """The values and standard errors of `count` quantities; NaN where a needed cell has no data.

        `drift` (cells, count) is a further slope of each quantity on a cell's share of the population.
        """

    def covariance(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> tuple[Array, Array]:
        """The same values, and their (count, count) covariance."""


def step_terms(observed: Array, removed: Array, steps: Sequence[Step]) -> Iterator[Terms]:
    """A quantity per step: v(after) − v(before), which is the cases expected before it less those after it."""
    count = observed.shape[1]
    exposed = observed != removed
    for column, (before, after) in enumerate(steps):
        # In any other cell the two terms cancel.
        changed = np.flatnonzero(exposed[:, sorted(after - before)].any(axis=1))
        for cells in _chunks(changed, len(steps) + count):
            for gone, sign in ((before, 1), (after, -1)):
                is_gone = np.isin(np.arange(count), list(gone))
                exposures = np.where(is_gone, removed[cells], observed[cells])
                weights = np.zeros((len(cells), len(steps)))
                weights[:, column] = sign
                yield Terms(cells, exposures, weights)


def level_terms(observed: Array, exposure: int, levels: int) -> Iterator[Terms]:
    """A quantity per exposed level: its cells' cases less those that they would have at the reference."""
    for code in range(1, levels):
        cells = np.flatnonzero(observed[:, exposure] == code)
        weights = np.zeros((len(cells), levels - 1))
        weights[:, code - 1] = 1
        yield Terms(cells, observed[cells], weights)
        at_reference = observed[cells]
        at_reference[:, exposure] = 0
        yield Terms(cells, at_reference, -weights)


def average_size(observed: Array, removed: Array) -> float:
    """The number of terms in exact average PAFs: 2^m for a cell that has m exposures."""
    held = (observed != removed).sum(axis=1)
    return float((2.0**held).sum())


class _Subsets(NamedTuple):
    """Cells that have equally many exposures, with every subset of those removed."""

    cells: Indices
    columns: Indices  # (cells, held): which exposures each cell has
    gone: Array  # (subsets, held)
    exposures: Array  # (cells × subsets, exposures)

    @property
    def term_cells(self) -> Indices:
        """The cell of each row of `exposures`."""
        return self.cells.repeat(len(self.gone))

    def weights(self, position: int | None) -> Array:
        """(subsets, held): each subset's weight in each held exposure's mean marginal contribution.

        A subset without the exposure is the state before its removal, and adds its cases. One with it is the state
        after, and subtracts them.
        """
        chance = _subset_chances(self.gone.shape[1], self.exposures.shape[1], position)
        taken = self.gone.sum(axis=1, keepdims=True)
        return np.where(self.gone, -chance[taken - 1], chance[taken])


def _subsets(observed: Array, removed: Array) -> Iterator[_Subsets]:
    """A cell reacts only to the exposures that it has, so it needs the subsets of those alone, not all 2^k."""
    count = observed.shape[1]
    exposed = observed != removed
    held = exposed.sum(axis=1)
    for size in sorted(set(map(int, held[held > 0].tolist()))):
        for subsets in _chunks(np.arange(2**size), count):
            # The binary digits of a subset's number say which exposures it removes.
            digits = (subsets[:, None] >> np.arange(size)) & 1
            gone = digits.astype(bool)
            for cells in _chunks(np.flatnonzero(held == size), len(subsets) * count):
                columns = np.nonzero(exposed[cells])[1].reshape(len(cells), size)
                is_gone = np.zeros((len(cells), len(subsets), count), dtype=bool)
                np.put_along_axis(is_gone, columns[:, None], gone, axis=2)
                exposures = np.where(is_gone, removed[cells, None], observed[cells, None])
                yield _Subsets(cells, columns, gone, exposures.reshape(-1, count))


def average_terms(observed: Array, removed: Array) -> Iterator[Terms]:
    """A quantity per exposure i: its average PAF, or Shapley value. With k exposures that is

    Σ over the sets S without i of [v(S ∪ {i}) − v(S)] / [k × C(k − 1, |S|)]
    """
    for block in _subsets(observed, removed):
        weights = np.zeros((len(block.cells), len(block.gone), observed.shape[1]))
        np.put_along_axis(weights, block.columns[:, None], block.weights(None), axis=2)
        yield Terms(block.term_cells, block.exposures, weights.reshape(block.exposures.shape))


def by_position(model: Model) -> Array:
    """(positions, exposures): the mean sequential PAF over all orders that put an exposure at a position."""
    count = model.observed.shape[1]
    means = np.zeros((count, count))
    for block in _subsets(model.observed, model.removed):
        expected = model.expected(block.term_cells, block.exposures)
        by_cell_and_subset = expected.reshape(len(block.cells), -1)
        for position in range(count):
            contributions = by_cell_and_subset @ block.weights(position)
            means[position] += np.bincount(block.columns.ravel(), contributions.ravel(), count)
    return means


def _subset_chances(size: int, count: int, position: int | None) -> Array:
    """The chance that exactly a given set of t of a cell's other exposures goes first, for t = 0..size.

    The cell has m = `size` of the k = `count` exposures. Over all orders the chance is 1/[m × C(m − 1, t)]. Over those
    that put the exposure at position j, counted from 0, it is C(k − m, j − t)/C(k − 1, j).
    """
    chances = np.zeros(size + 1)
    for taken in range(size):
        if position is None:
            chances[taken] = 1 / (size * math.comb(size - 1, taken))
        elif taken <= position:
            chances[taken] = math.comb(count - size, position - taken) / math.comb(count - 1, position)
    return chances


def order_terms(observed: Array, removed: Array, orders: Array) -> Iterator[Terms]:
    """A quantity per exposure: its sequential PAF averaged over the given orders, a sample of all of them."""
    count = observed.shape[1]
    for order in orders:
        current = observed.copy()
        for exposure in order:
            changed = np.flatnonzero(observed[:, exposure] != removed[:, exposure])
            for cells in _chunks(changed, count):
                weights = np.zeros((len(cells), count))
                weights[:, exposure] = 1 / len(orders)
                yield Terms(cells, current[cells], weights)
                current[cells, exposure] = removed[cells, exposure]
                yield Terms(cells, current[cells], -weights)


def level_transition(moves: Array) -> Transition:
    """The transition in which `moves[i, j]` of level i goes to level j."""
    most_targets = int((moves != 0).sum(axis=1).max())
    # Row i lists first the levels that receive anyone from level i.
    targets = np.argsort(moves == 0, axis=1, kind="stable")[:, :most_targets]

    def transition(values: Array) -> Iterator[tuple[Array, Array]]:
        codes = values.astype(np.intp)
        for target in targets.T:
            new_codes = target[codes]
            yield moves[codes, new_codes], new_codes

    return transition


def scenario_terms(observed: Array, transitions: dict[int, Transition]) -> Iterator[Terms]:
    """One quantity: the impact fraction when each exposure changes independently of the others.

    It is (cases now − cases after the change)/(cases now), as in Morgenstern and Bursic (1982).
    """
    for cells in _chunks(np.arange(len(observed)), observed.shape[1] * _SCENARIO_COPIES):
        ones = np.ones((len(cells), 1))
        yield Terms(cells, observed[cells], ones)
        yield from _branches(Terms(cells, observed[cells], -ones), list(transitions.items()))


def _branches(terms: Terms, pending: list[tuple[int, Transition]]) -> Iterator[Terms]:
    """The terms, split by each pending exposure's transition in turn."""
    if not pending:
        yield terms
        return
    exposure, transition = pending[0]
    for share, values in transition(terms.exposures[:, exposure]):
        kept = np.flatnonzero(share)
        if len(kept):
            exposures = terms.exposures[kept]
            exposures[:, exposure] = values[kept]
            weights = terms.weights[kept] * share[kept, None]
            yield from _branches(Terms(terms.cell[kept], exposures, weights), pending[1:])


def all_steps(count: int) -> list[Step]:
    """Every step that occurs in some order of removal."""
    steps = []
    for size in range(count):
        for subset in itertools.combinations(range(count), size):
            before = frozenset(subset)
            steps += [(before, before | {exposure}) for exposure in range(count) if exposure not in before]
    return steps


def order_steps(order: Sequence[int]) -> list[Step]:
    """The steps of one order of removal."""
    gone = [frozenset(order[:taken]) for taken in range(len(order) + 1)]
    return list(itertools.pairwise(gone))


def _chunks(indices: Indices, values_each: int) -> Iterator[Indices]:
    size = max(1, _CHUNK_VALUES // values_each)
    return (indices[start : start + size] for start in range(0, len(indices), size))
