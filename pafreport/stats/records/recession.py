"""The directions in which a likelihood never falls, found by linear programming.

Along a direction d of the coefficients the likelihood never falls if g·d ≥ 0 for every gain g (see `gains`). These
directions form a cone. See Albert and Anderson (1984, Biometrika 71:1–10) for the logistic model.
"""

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.design import patterns

# The columns are indicators or standardized, so a smaller product with a direction is rounding error.
NOTHING = 1e-6
_DECIMALS = 8
# A programme starts with this many gains, and takes on as many again of those that its answer fails.
_AT_ONCE = 500
# A cone's many programmes share their gains, so each takes on fewer. It fails those that are this far below zero.
_ADDED = 50
_SLACK = 1e-9
# A longer direction could make a gap out of rounding error.
_LONGEST = 1e6
# Of a direction's largest weight.
_BARELY = 0.05
# Programmes times their gains. More would take many seconds.
_MOST_WORK = 2_000_000


def any_left(products: Array) -> Array:
    """Which rows hold more than rounding error."""
    return np.count_nonzero(np.abs(products) > NOTHING, axis=1) > 0


def distinct(rows: Array) -> tuple[Indices, Indices]:
    """One row of each kind, apart from rounding error, and each row's kind."""
    return patterns(list(rows.round(_DECIMALS).T))


def widest_direction(gains: Array) -> Array | None:
    """A direction in the cone with g·d ≥ 1 for every gain that any direction makes positive. None if there is none.

    It is found for some of the gains, and then again with those that it fails, until it fails none.
    """
    if not gains.size:
        return None
    chosen = np.arange(0, len(gains), 1 + len(gains) // _AT_ONCE)
    while True:
        own = gains[chosen]
        own = own[distinct(own)[0]]
        can_be_positive = _positive_together(own)
        # What these gains hold at zero, the whole cone holds at zero.
        room = _null_space(own[~can_be_positive])
        is_free = any_left(gains @ room)
        if not is_free.any():
            return None
        direction = room @ (room.T @ _shortest(own, can_be_positive))
        heights = gains @ direction
        failed = np.setdiff1d(np.flatnonzero(is_free & (heights < 0.5)), chosen)
        if not len(failed):
            return direction / heights[is_free].min() if heights[is_free].min() > 0 else None
        chosen = np.concatenate([chosen, failed[np.argsort(heights[failed])[:_AT_ONCE]]])


def with_few_columns(gains: Array, direction: Array) -> Array:
    """One as wide without the columns that barely count, if there is one. They only widen a narrow gap a little."""
    sizes = np.abs(direction)
    counts = sizes >= _BARELY * sizes.max()
    if (sizes[~counts] <= NOTHING).all() or (own := widest_direction(gains[:, counts])) is None:
        return direction
    plainer = np.zeros(len(direction))
    plainer[counts] = own
    return plainer if np.array_equal(gains @ plainer > NOTHING, gains @ direction > NOTHING) else direction


def _positive_together(gains: Array) -> Array:
    """Which gains some direction makes positive. It maximizes Σ t subject to 0 ≤ t ≤ 1 and t ≤ g·d."""
    from scipy import sparse
    from scipy.optimize import linprog

    count, width = gains.shape
    found = linprog(
        np.concatenate([np.zeros(width), -np.ones(count)]),
        A_ub=sparse.hstack([sparse.csr_matrix(-gains), sparse.identity(count)]),
        b_ub=np.zeros(count),
        bounds=[(-_LONGEST, _LONGEST)] * width + [(0, 1)] * count,
    )
    return found.x[width:] > 0.5 if found.success else np.zeros(count, dtype=bool)


def _shortest(gains: Array, is_positive: Array) -> Array:
    """The direction of least Σ |d| that makes these gains at least 1. It leaves out the columns that it can."""
    from scipy.optimize import linprog

    width = gains.shape[1]
    if not is_positive.any():
        return np.zeros(width)
    found = linprog(np.ones(2 * width), A_ub=np.hstack([-gains, gains]), b_ub=-is_positive.astype(float))
    return found.x[:width] - found.x[width:] if found.success else np.zeros(width)


def _null_space(rows: Array) -> Array:
    """An orthonormal basis, in columns, of the directions that change none of the rows."""
    width = rows.shape[1]
    _, sizes, directions = np.linalg.svd(np.vstack([rows, np.zeros((width, width))]), full_matrices=False)
    return directions[sizes < NOTHING].T


def _unit_rows(rows: Array) -> Array:
    return rows / np.linalg.norm(rows, axis=1, keepdims=True)


def _keys(rows: Array) -> list[bytes]:
    # Adding zero makes −0.0 into 0.0.
    return [row.tobytes() for row in rows.round(_DECIMALS) + 0.0]


class Cone:
    """The directions d with g·d ≥ 0 for all the gains, each of which is zero or else positive for some of them.

    On every way to the likelihood's supremum those gains grow without end. By Farkas's lemma, a sum z·β that no
    direction raises is a negative sum of gains. So it is either constant, or falls to −∞ on every such way.
    """

    def __init__(self, gains: Array) -> None:
        gains = _unit_rows(gains[any_left(gains)])
        self.gains = gains[distinct(gains)[0]] if len(gains) else gains
        # The gains that the programmes use: some to start with, and then those that an answer failed.
        self._needed = np.arange(0, len(self.gains), 1 + len(self.gains) // _ADDED)
        self._known = dict.fromkeys(_keys(self.gains), True) | dict.fromkeys(_keys(-self.gains), False)

    def can_rise(self, rows: Array) -> Array:
        """For each row z, whether z·d > 0 for some d in the cone. Where that is too costly to find out, it may."""
        rises = any_left(rows)
        if not rises.any() or not len(self.gains):
            return rises
        moving = _unit_rows(rows[rises])
        first, kind = distinct(moving)
        rises[rises] = self._decide(moving[first])[kind]
        return rises

    def _decide(self, rows: Array) -> Array:
        keys = _keys(rows)
        rises = np.array([self._known.get(key, True) for key in keys])
        pending = np.flatnonzero([key not in self._known for key in keys])
        for _ in range(_MOST_WORK // max(len(self.gains), _AT_ONCE)):
            if not len(pending):
                break
            answer, is_alike = self._first_and_its_like(rows[pending])
            is_alike[0] = True
            rises[pending[is_alike]] = answer
            self._known[keys[pending[0]]] = answer
            pending = pending[~is_alike]
        return rises

    def _first_and_its_like(self, rows: Array) -> tuple[bool, Array]:
        """Whether the first row can rise, and the rows for which the same proof holds.

        A row that some of the gains keep from rising cannot rise. A direction must be tried against all of them.
        """
        from scipy.optimize import linprog

        while True:
            gains = self.gains[self._needed]
            found = linprog(-rows[0], A_ub=-gains, b_ub=np.zeros(len(gains)), bounds=(-1, 1))
            if not found.success:
                return True, np.zeros(len(rows), dtype=bool)
            if -found.fun <= NOTHING:
                binding = gains[found.ineqlin.marginals < 0]
                multiples = -rows @ np.linalg.pinv(binding)
                return False, (multiples >= 0).all(axis=1) & ~any_left(rows + multiples @ binding)
            heights = self.gains @ found.x
            failed = np.setdiff1d(np.flatnonzero(heights < -_SLACK), self._needed)
            if not len(failed):
                return True, rows @ found.x > NOTHING
            self._needed = np.concatenate([self._needed, failed[np.argsort(heights[failed])[:_ADDED]]])
