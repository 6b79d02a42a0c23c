"""Sums over cells, draw by draw. A sample's last axis holds the estimate itself and then its draws."""

from collections.abc import Iterator, Sequence

import numpy as np

from pafreport.stats import Array

# Normal scores at which a curve's mean ratio is integrated. Its logarithm is all but straight between them.
SCORE_STEP = 0.25
SCORES = np.arange(-5, 5 + SCORE_STEP / 2, SCORE_STEP)


def distinct_rows(codes: Array) -> tuple[Array, Array]:
    """Each row's rank among the distinct rows of codes from 0, and the first row of each rank."""
    ranks, first = np.zeros(len(codes), dtype=np.intp), np.zeros(min(1, len(codes)), dtype=np.intp)
    for column in codes.T:
        _, first, ranks = np.unique(ranks * (column.max(initial=0) + 1) + column, True, True)
    return ranks, first


def summarize(samples: Array, level: float) -> Array:
    """(..., 4): value, percentile limits and standard error. The last three are NaN unless every draw is finite."""
    figures = np.full((*samples.shape[:-1], 4), np.nan)
    figures[..., 0] = samples[..., 0]
    if count := samples.shape[-1] - 1:
        # Sorting is several times faster than np.quantile on many short rows.
        draws = np.sort(samples[..., 1:])
        below, weight = np.divmod(np.array([1 - level, 1 + level]) / 2 * (count - 1), 1)
        index = below.astype(np.intp)
        figures[..., 1:3] = draws[..., index] * (1 - weight) + draws[..., index + 1] * weight
        # An estimate on the boundary, as where nobody was exposed, is its own limit.
        figures[..., 1] = np.minimum(figures[..., 0], figures[..., 1])
        figures[..., 2] = np.maximum(figures[..., 0], figures[..., 2])
        figures[..., 3] = draws.std(axis=-1, ddof=1)
        figures[~np.isfinite(figures[..., 3]), 1:] = np.nan
    return figures


def at_scores(values: Array, scores: Array) -> Array:
    """(rows, draws) by linear interpolation in `values`, whose columns belong to `SCORES`."""
    position = np.clip((scores - SCORES[0]) / SCORE_STEP, 0, len(SCORES) - 1 - 1e-9)
    index = position.astype(np.intp)
    below, above = (np.take_along_axis(values, at, axis=-1) for at in (index, index + 1))
    return below + (above - below) * (position - index)


class Subtotals:
    """Running sums. One is held only from its first cell to its last, which bounds the memory."""

    def __init__(self, members: Array) -> None:
        """`members` is (cells, margins): the subtotal that each cell belongs to in each margin."""
        self.members = members
        cells, count = np.arange(len(members)), members.max() + 1
        self.first, self.last = np.full(count, len(members)), np.zeros(count, dtype=np.intp)
        for column in members.T:
            np.minimum.at(self.first, column, cells)
            np.maximum.at(self.last, column, cells)
        self.open: dict[int, Array] = {}

    @property
    def most_open(self) -> int:
        opened = np.arange(1, len(self.first) + 1)
        return int((opened - np.searchsorted(np.sort(self.last), np.sort(self.first))).max())

    def add(self, start: int, samples: Array, heights: Sequence[int]) -> Iterator[tuple[int, Array]]:
        """Adds (cells, rows, draws), and yields the sums that this completes. A margin takes its height in rows."""
        members = self.members[start : start + len(samples)]
        closing = self.last[members] == np.arange(start, start + len(samples))[:, None]
        for sample, subtotals, closes in zip(samples, members.tolist(), closing.tolist(), strict=True):
            for subtotal, complete, height in zip(subtotals, closes, heights, strict=True):
                if (running := self.open.get(subtotal)) is None:
                    self.open[subtotal] = sample[:height].copy()
                else:
                    running += sample[:height]
                if complete:
                    yield subtotal, self.open.pop(subtotal)
