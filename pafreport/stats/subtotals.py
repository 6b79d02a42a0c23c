"""Sums over cells, draw by draw, when the draws of all the cells are too many to hold.

The cells come in batches. Each batch is summed by itself, and the batches' sums are then added in their order.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pafreport.stats import Array

# From this many values, an addition takes longer than Python takes to ask for it.
_LONG_ADDITION = 500


@dataclass(frozen=True)
class Sums:
    """Sums over some cells, for each of some subtotals of one margin."""

    subtotals: Array
    # One of each subtotal's cells, which tells what coarser subtotals it belongs to.
    cells: Array
    # (subtotals, ...)
    values: Array

    def __len__(self) -> int:
        return len(self.subtotals)

    def where(self, chosen: Array) -> "Sums":
        """Only the chosen subtotals."""
        return Sums(self.subtotals[chosen], self.cells[chosen], self.values[chosen])

    def summed(self, members: Array) -> "Sums":
        """The sums of a coarser margin, in which cell `c` belongs to subtotal `members[c]`."""
        adder = Adder(self.cells, members, self.values.shape[1:])
        adder.add(slice(0, len(self)), self.values)
        return adder.sums


class Adder:
    """Builds one margin's sums from their terms, a few at a time, while those are still in the processor's cache.

    Each sum takes its terms in their order, so how many come at a time changes no rounding.
    """

    def __init__(self, cells: Array, members: Array, shape: tuple[int, ...]) -> None:
        """Each term has this `shape`, and one of the `cells`. Cell `c` belongs to subtotal `members[c]`."""
        subtotals, first, ranks = np.unique(members[cells], return_index=True, return_inverse=True)
        # In the order in which they first come, neighbouring terms tend to go to neighbouring sums.
        order = np.argsort(first)
        self._targets = np.argsort(order)[ranks]
        self._breaks_run = np.diff(self._targets, prepend=self._targets[:1]) != 1
        self._term_size = math.prod(shape)
        self._has_long_runs = len(cells) * self._term_size >= _LONG_ADDITION * self._breaks_run.sum()
        self.sums = Sums(subtotals[order], cells[first[order]], np.zeros((len(order), *shape)))

    def add(self, terms: slice, values: Array) -> None:
        targets = self._targets[terms]
        sums = self.sums.values
        if not self._has_long_runs:
            places = targets[:, None] * self._term_size + np.arange(self._term_size)
            np.add.at(sums.reshape(-1), places.reshape(-1), values.reshape(-1))
            return
        breaks = self._breaks_run[terms][1:].nonzero()[0] + 1
        for start, stop in pairwise([0, *breaks.tolist(), len(targets)]):
            target = int(targets[start])
            run = sums[target : target + stop - start]
            run += values[start:stop]


@dataclass(frozen=True)
class Spans:
    """The first and the last cell of each subtotal. It is open, and has to be held, between the two."""

    first: Array
    last: Array

    @classmethod
    def of(cls, members: Array) -> "Spans":
        """From each cell's subtotal."""
        cells = np.arange(len(members))
        count = members.max() + 1
        first = np.full(count, len(members))
        last = np.zeros(count, dtype=np.intp)
        np.minimum.at(first, members, cells)
        np.maximum.at(last, members, cells)
        return cls(first, last)

    def within(self, subtotals: Array, batch: slice) -> Array:
        """Whether all of each subtotal's cells are in the batch."""
        return (self.first[subtotals] >= batch.start) & (self.last[subtotals] < batch.stop)


def most_open(margins: list[Spans]) -> int:
    """The most subtotals of these margins that are open at any one cell."""
    first = np.sort(np.concatenate([spans.first for spans in margins]))
    last = np.sort(np.concatenate([spans.last for spans in margins]))
    opened = np.arange(1, len(first) + 1)
    closed = np.searchsorted(last, first)
    return int((opened - closed).max())


class RunningSums:
    """One margin's subtotals that reach over several batches. Each is held only until its last cell has come."""

    def __init__(self, spans: Spans) -> None:
        self._spans = spans
        self._open: dict[int, Array] = {}

    def add(self, sums: Sums, batch: slice) -> Sums:
        """Adds the next batch's sums, which it overwrites, and returns the subtotals that this completes."""
        complete = self._spans.last[sums.subtotals] < batch.stop
        for subtotal, values, closes in zip(sums.subtotals.tolist(), sums.values, complete.tolist(), strict=True):
            if closes:
                values += self._open.pop(subtotal, 0)
            elif subtotal in self._open:
                self._open[subtotal] += values
            else:
                self._open[subtotal] = values.copy()
        return sums.where(complete)
