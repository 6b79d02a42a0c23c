"""Joint, sequential, average and impact fractions as weighted sums over counterfactual copies of cells.

A cell is a row of a table or a covariate pattern of records. Each quantity here is

    Σ over terms of weight × (cases the term's cell would have at the term's exposures) / (cases observed)

This module lists the terms. A `Model` supplies the expected cases and the standard errors.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from pafreport.stats import Array, Indices

_CHUNK_VALUES = 2_000_000

# The exposures removed before and after one step.
Step = tuple[frozenset[int], frozenset[int]]
# From one exposure's values to the (share of the people, new values) that they are split into.
Transition = Callable[[Array], Iterable[tuple[Array, Array]]]


class Terms(NamedTuple):
    cell: Indices  # (terms,)
    exposures: Array  # (terms, exposures): level codes, or the values of a continuous exposure
    weights: Array  # (terms, quantities)


class Model(Protocol):
    observed: Array  # (cells, exposures)
    removed: Array  # the same, with every exposure removed
    people: Array  # (cells,): each cell's weight in the population

    def expected(self, cell: Indices, exposures: Array) -> Array:
        """The cases that each cell would have at these exposures, as a share of all observed cases."""

    def fractions(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> tuple[Array, Array]:
        """The values and standard errors of `count` quantities; NaN where a needed cell has no data.

        `drift` (cells, count) is a further slope of each quantity on a cell's share of the population.
        """


def step_terms(observed: Array, removed: Array, steps: Sequence[Step]) -> Iterator[Terms]:
    """A quantity per step: v(after) − v(before), where v(S) is the PAF of removing the set S."""
    exposed = observed != removed
    for column, (before, after) in enumerate(steps):
        changed = np.flatnonzero(exposed[:, sorted(after - before)].any(axis=1))
        for cells in _chunks(changed, len(steps) + observed.shape[1]):
            for gone, sign in ((before, 1), (after, -1)):
                weights = np.zeros((len(cells), len(steps)))
                weights[:, column] = sign
                mask = np.isin(np.arange(observed.shape[1]), list(gone))
                yield Terms(cells, np.where(mask, removed[cells], observed[cells]), weights)


def average_size(observed: Array, removed: Array) -> float:
    """The number of terms in exact average PAFs."""
    return float((2.0 ** (observed != removed).sum(axis=1)).sum())


class _Subsets(NamedTuple):
    """Cells that have equally many exposures, with every subset of those removed."""

    cells: Indices
    columns: Indices  # (cells, held): which exposures each cell has
    gone: Array  # (subsets, held)
    exposures: Array  # (cells × subsets, exposures)

    def weights(self, position: int | None) -> Array:
        """(subsets, held): each subset's weight in each held exposure's mean marginal contribution."""
        chance = _subset_chances(self.gone.shape[1], self.exposures.shape[1], position)
        taken = self.gone.sum(axis=1, keepdims=True)
        return np.where(self.gone, -chance[taken - 1], chance[taken])


def _subsets(observed: Array, removed: Array) -> Iterator[_Subsets]:
    """A cell reacts only to the exposures that it has, so it needs the subsets of those alone, not all 2^k."""
    exposed = observed != removed
    count = observed.shape[1]
    held = exposed.sum(axis=1)
    for size in map(int, np.unique(held[held > 0])):
        for subsets in _chunks(np.arange(2**size), count):
            gone = (subsets[:, None] >> np.arange(size) & 1).astype(bool)
            for cells in _chunks(np.flatnonzero(held == size), len(subsets) * count):
                columns = np.nonzero(exposed[cells])[1].reshape(len(cells), size)
                mask = np.zeros((len(cells), len(subsets), count), dtype=bool)
                np.put_along_axis(mask, columns[:, None], gone, axis=2)
                values = np.where(mask, removed[cells, None], observed[cells, None])
                yield _Subsets(cells, columns, gone, values.reshape(-1, count))


def average_terms(observed: Array, removed: Array) -> Iterator[Terms]:
    """A quantity per exposure: its Shapley value."""
    for block in _subsets(observed, removed):
        weights = np.zeros((len(block.cells), len(block.gone), observed.shape[1]))
        np.put_along_axis(weights, block.columns[:, None], block.weights(None), axis=2)
        yield Terms(block.cells.repeat(len(block.gone)), block.exposures, weights.reshape(block.exposures.shape))


def by_position(model: Model) -> Array:
    """(positions, exposures): the mean sequential PAF over all orders that put an exposure at a position."""
    count = model.observed.shape[1]
    means = np.zeros((count, count))
    for block in _subsets(model.observed, model.removed):
        expected = model.expected(block.cells.repeat(len(block.gone)), block.exposures).reshape(len(block.cells), -1)
        for position in range(count):
            means[position] += np.bincount(block.columns.ravel(), (expected @ block.weights(position)).ravel(), count)
    return means


def _subset_chances(size: int, count: int, position: int | None) -> Array:
    """The chance that exactly a given set of t of a cell's other exposures goes first, for t = 0..size."""
    if position is None:
        chances = [1 / (size * math.comb(size - 1, taken)) for taken in range(size)]
    else:
        ways = [math.comb(count - size, position - taken) if taken <= position else 0 for taken in range(size)]
        chances = [way / math.comb(count - 1, position) for way in ways]
    return np.array([*chances, 0.0])


def order_terms(observed: Array, removed: Array, orders: Array) -> Iterator[Terms]:
    """A quantity per exposure: its sequential PAF averaged over the given orders, a sample of all of them."""
    count = observed.shape[1]
    for order in orders:
        current = observed.copy()
        for exposure in order:
            for cells in _chunks(np.flatnonzero(observed[:, exposure] != removed[:, exposure]), count):
                weights = np.zeros((len(cells), count))
                weights[:, exposure] = 1 / len(orders)
                yield Terms(cells, current[cells], weights)
                current[cells, exposure] = removed[cells, exposure]
                yield Terms(cells, current[cells], -weights)


def level_transition(moves: Array) -> Transition:
    """The transition in which `moves[i, j]` of level i goes to level j."""
    width = int((moves != 0).sum(axis=1).max())
    targets = np.argsort(moves == 0, axis=1, kind="stable")[:, :width]

    def transition(values: Array) -> Iterator[tuple[Array, Array]]:
        codes = values.astype(np.intp)
        for target in targets.T:
            yield moves[codes, target[codes]], target[codes]

    return transition


def scenario_terms(observed: Array, transitions: dict[int, Transition]) -> Iterator[Terms]:
    """One quantity: the impact fraction when each exposure changes independently of the others."""
    for cells in _chunks(np.arange(len(observed)), observed.shape[1] * 8):
        yield Terms(cells, observed[cells], np.ones((len(cells), 1)))
        yield from _branches(Terms(cells, observed[cells], -np.ones((len(cells), 1))), list(transitions.items()))


def _branches(terms: Terms, pending: list[tuple[int, Transition]]) -> Iterator[Terms]:
    if not pending:
        yield terms
        return
    (exposure, transition), *rest = pending
    for share, values in transition(terms.exposures[:, exposure]):
        kept = np.flatnonzero(share)
        if len(kept):
            exposures = terms.exposures[kept]
            exposures[:, exposure] = values[kept]
            yield from _branches(Terms(terms.cell[kept], exposures, terms.weights[kept] * share[kept, None]), rest)


def all_steps(count: int) -> list[Step]:
    """Every step that occurs in some order of removal."""
    subsets = (frozenset(s) for size in range(count) for s in itertools.combinations(range(count), size))
    return [(before, before | {exposure}) for before in subsets for exposure in range(count) if exposure not in before]


def order_steps(order: Sequence[int]) -> list[Step]:
    return [(frozenset(order[:index]), frozenset(order[: index + 1])) for index in range(len(order))]


def _chunks(indices: Indices, values_each: int) -> Iterator[Indices]:
    size = max(1, _CHUNK_VALUES // values_each)
    return (indices[start : start + size] for start in range(0, len(indices), size))
