"""Who is at risk at each event time: those of the same stratum with entry < t ≤ exit.

The partial likelihood is a product over *steps*. With Breslow's method an event time is one step. With Efron's (1977),
a time with m events is m steps, and in step k = 0..m − 1 each of those m rows is at risk only by the share 1 − k/m.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pafreport.stats import Array, Indices


@dataclass(frozen=True)
class Spells:
    """Each row's time at risk."""

    exit: Array
    # None if everyone is at risk from the start, time 0 included.
    entry: Array | None = None
    # Rows with the same number share a baseline hazard.
    stratum: Indices | None = None

    @property
    def lengths(self) -> Array:
        """The person-time of each row."""
        return self.exit if self.entry is None else self.exit - self.entry

    def cover(self, time: float) -> Array:
        """Which rows are at risk at this time."""
        if self.entry is None:
            return time <= self.exit
        return (self.entry < time) & (time <= self.exit)


def sums_by(index: Indices, values: Array, size: int) -> Array:
    """The sums of the values, or of the rows of a matrix, that share an index. There are at least `size` of them."""
    if values.ndim == 1:
        return np.bincount(index, values, size)
    return np.column_stack([np.bincount(index, column, size) for column in values.T])


def _scaled(values: Array, factors: Array) -> Array:
    """Each value, or each row of a matrix, times its factor."""
    return (values.T * factors).T


class RiskSets:
    """Sums from rows to steps, and back. The event times are numbered by stratum, and by time within it."""

    def __init__(self, spells: Spells, event: Array, efron: bool = False) -> None:
        self.cases = np.flatnonzero(event)
        times = np.unique(spells.exit[self.cases])
        # A place on one line that holds the strata end to end: a stratum's start, plus the event times passed.
        stride = len(times) + 1
        start = np.zeros(len(event), np.intp) if spells.stratum is None else spells.stratum * stride
        exits = start + np.searchsorted(times, spells.exit, side="right")
        entries = start if spells.entry is None else start + np.searchsorted(times, spells.entry, side="right")
        places = np.unique(exits[self.cases])

        # A row is at risk at the event times numbered `first` to `end` − 1. A case's own is the last of them.
        self._first = np.searchsorted(places, entries, side="right")
        self._end = np.searchsorted(places, exits, side="right")
        self._own = self._end[self.cases] - 1
        self._count = len(places)
        # Sums over the rows' spells are differences of running sums, unless those would lose their digits.
        self._by_blocks = False

        tied = np.bincount(self._own)
        self._steps = tied if efron else np.ones_like(tied)
        self._time_of_step = np.repeat(np.arange(self._count), self._steps)
        first_step = np.cumsum(self._steps) - self._steps
        k = np.arange(len(self._time_of_step)) - first_step[self._time_of_step]
        # Of each step: k/m, its time and its stratum.
        self._gone = k / self._steps[self._time_of_step]
        self.times = times[places % stride - 1][self._time_of_step]
        self.strata = (places // stride)[self._time_of_step]

    def _over_cases(self, values: Array) -> Array:
        """For each step, the sum of the rows' values over the events at its time."""
        return sums_by(self._own, values[self.cases], self._count)[self._time_of_step]

    def events(self, weight: Array) -> Array:
        """The weight of the events at a time, shared equally among its steps."""
        return self._over_cases(weight) / self._steps[self._time_of_step]

    def keep_digits(self) -> None:
        """From now on nothing is subtracted, which is slower. Spells that all start together never need it."""
        self._by_blocks = bool(self._first.any())

    def _blocks(self) -> Iterator[tuple[int, Indices, Indices]]:
        """The spells in aligned blocks of 1, 2, 4, … event times: a length, some rows, and a block for each."""
        first = self._first
        end = self._end
        size = 1
        while (is_left := first < end).any():
            at_start = is_left & (first % 2 == 1)
            at_end = is_left & (end % 2 == 1)
            yield size, np.flatnonzero(at_start), first[at_start]
            yield size, np.flatnonzero(at_end), end[at_end] - 1
            first = (first + 1) // 2
            end = end // 2
            size *= 2

    def _by_time(self, values: Array) -> Array:
        """For each event time, the sum of the values of the rows whose spells hold it."""
        size = self._count + 1
        if self._by_blocks:
            times = np.arange(self._count)
            parts = [sums_by(own, values[rows], size)[times // length] for length, rows, own in self._blocks()]
            return np.sum(parts, axis=0)
        # Going back in time, a row joins at its exit and leaves at its entry.
        joining = sums_by(self._end, values, size) - sums_by(self._first, values, size)
        return np.cumsum(joining[::-1], axis=0)[::-1][1:]

    def _by_spell(self, by_time: Array) -> Array:
        """For each row, the sum of the values of the event times in its spell."""
        if self._by_blocks:
            sums = np.zeros((len(self._end), *by_time.shape[1:]))
            for length, rows, own in self._blocks():
                sums[rows] += sums_by(np.arange(self._count) // length, by_time, size=0)[own]
            return sums
        running = np.concatenate([np.zeros_like(by_time[:1]), np.cumsum(by_time, axis=0)])
        sums = running[self._end]
        sums -= running[self._first]
        return sums

    def over_those_at_risk(self, values: Array) -> Array:
        """For each step, the sum of the rows' values over its risk set."""
        return self._by_time(values)[self._time_of_step] - _scaled(self._over_cases(values), self._gone)

    def while_at_risk(self, by_step: Array) -> Array:
        """For each row, the sum of the steps' values over the risk sets that it is in."""
        sums = self._by_spell(sums_by(self._time_of_step, by_step, self._count))
        missed = sums_by(self._time_of_step, _scaled(by_step, self._gone), self._count)
        sums[self.cases] -= missed[self._own]
        return sums

    def at_own_event(self, by_step: Array) -> Array:
        """For each of `cases`, the mean of the steps' values at the time of its event."""
        by_time = sums_by(self._time_of_step, by_step, self._count)
        return _scaled(by_time, 1 / self._steps)[self._own]

    def head_counts(self) -> tuple[Array, Array]:
        """For each of `cases`: the events at its time, and the rows then at risk."""
        size = self._count + 1
        joining = np.bincount(self._first, minlength=size) - np.bincount(self._end, minlength=size)
        return np.bincount(self._own)[self._own], np.cumsum(joining)[self._own]

    def tied_share(self) -> float:
        """The share of those at risk who fail at the same time as a case, averaged over the cases."""
        events, at_risk = self.head_counts()
        return float(np.mean((events - 1) / at_risk))

    def _one_case_a_time(self) -> Indices:
        """For each event time, the case that has been at risk the longest."""
        order = np.lexsort((self._first[self.cases], self._own))
        return self.cases[order[np.searchsorted(self._own[order], np.arange(self._count))]]

    def a_case_of_each_step(self) -> Indices:
        """Their rows."""
        return self._one_case_a_time()[self._time_of_step]

    def comparisons(self) -> tuple[Indices, Indices]:
        """Pairs of a case and a row that is at risk at its event, from which every other such pair follows as a chain.

        Cases of one time are paired both ways. Each row is paired with the case of its last event time. That case was
        at risk at some earlier times, which the row can skip, and so on back to the row's entry.
        """
        leader = self._one_case_a_time()
        cases = [self.cases, leader[self._own]]
        others = [leader[self._own], self.cases]
        rows = np.arange(len(self._end))
        time = self._end - 1
        time[self.cases] -= 1
        while (is_at_risk := time >= self._first[rows]).any():
            rows = rows[is_at_risk]
            cases.append(leader[time[is_at_risk]])
            others.append(rows)
            time = self._first[cases[-1]] - 1
        return np.concatenate(cases), np.concatenate(others)
