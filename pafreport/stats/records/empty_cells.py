"""The limit of a fit whose likelihood has no maximum, or no single one.

Where some level, or cell of an interaction, has no cases or only cases, the likelihood rises for ever as that cell's
coefficient goes to −∞ or +∞. In the limit the cell's people have the risk 0 or 1 and tell nothing about the other
coefficients, which rest on the remaining, *live* gains. Each such cell gets a column of its own, whose coefficient is
held so far out that the rest is rounding error. Any other separation is a `drift`.

Some coefficients have no estimate in the limit, and are held at 0. A prediction is *determined* if it has the same
limit on every way to the likelihood's supremum, and *open* if not: see `recession.Cone`.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.design import REFERENCE, Design, Parameter, patterns
from pafreport.stats.records.drift import FAR, NO_DRIFT, Drift
from pafreport.stats.records.fitting import redundant
from pafreport.stats.records.gains import ZEROS, Gains
from pafreport.stats.records.recession import NOTHING, Cone, any_left, widest_direction, with_few_columns

NO_CASES = -1
ONLY_CASES = 1


class EmptyCell(NamedTuple):
    """A level of each variable of a term."""

    indicator: Parameter
    sign: int


@dataclass(frozen=True)
class Rows:
    """What a model is fitted to: each variable's values, and the gains between those rows."""

    values: Sequence[Array]
    gains: Gains
    # Marks the rows that no empty cell may hold. A Cox model's sums would lose their digits to a case that is far out.
    in_no_cell: Array | None = None


@dataclass(frozen=True, repr=False)
class Limit:
    """How to fit a model at its limit, and what it then determines. Directions are the columns of a matrix."""

    # With a column for each of the `cells`.
    design: Design
    cells: Sequence[EmptyCell]
    drift: Drift
    # Column → its coefficient.
    held: Mapping[int, float]
    # The columns that follow from earlier ones in all the gains, and the directions in which no gain changes.
    repeated: Sequence[int]
    unseen: Array
    # The directions in which no live gain changes.
    unfitted: Array
    gains: Gains
    # What `loose` gives for the rows that the model is fitted to.
    loose_rows: Array

    @property
    def is_infinite(self) -> bool:
        """Or else some columns only repeat others."""
        return bool(self.cells or self.drift)

    @property
    def unestimated(self) -> list[int]:
        """The columns whose coefficient is infinite or arbitrary."""
        return sorted({*self.held, *np.flatnonzero(any_left(self.unfitted)).tolist()})

    @cached_property
    def cone(self) -> Cone:
        """The ways to the limit, among the `unfitted` directions."""
        return Cone(self.gains.rows(self.loose_rows))

    def loose(self, matrix: Array) -> Array:
        """How far each row moves in each of the `unfitted` directions."""
        return matrix[:, : len(self.unfitted)] @ self.unfitted

    def estimates(self, contrast: Array) -> bool:
        """Whether this sum of the coefficients is finite and determined."""
        return not any_left(self.loose(contrast[None])).any()

    def may_be_infinite(self, matrix: Array) -> Array:
        """For each row z, whether exp(z·β) is open or infinite. A ratio or a rate then has no value."""
        return self.cone.can_rise(self.loose(matrix))

    def may_go_either_way(self, matrix: Array) -> Array:
        """For each row z, whether z·β is open. Otherwise the risk at those log odds has a value, if only 0 or 1."""
        is_open = self.may_be_infinite(matrix)
        is_open[is_open] = self.may_be_infinite(-matrix[is_open])
        return is_open


def find_limit(design: Design, rows: Rows, with_drift: bool) -> Limit:
    """Without the search for a drift, which is slower, the limit holds only if its fit turns out to be finite."""
    rounds, live = _find_cells(design, rows)
    cells = [cell for found in rounds for cell in found]
    matrix = design.matrix(rows.values)
    drift = NO_DRIFT
    if with_drift and (direction := widest_direction(gains := live.rows(matrix))) is not None:
        direction = with_few_columns(gains, direction)
        drift = Drift(direction)
        live = live.among(np.abs(gains @ direction) < NOTHING)
    repeated, unseen = _idle_directions(rows.gains.products(matrix))
    arbitrary, unfitted = _idle_directions(live.products(matrix))
    held_far = _far_coefficients(rounds, later=FAR if drift else 0)
    held = dict.fromkeys(arbitrary, 0.0) | dict(enumerate(held_far, len(design.parameters)))
    design = replace(design, empty_cells=[cell.indicator for cell in cells])
    return Limit(design, cells, drift, held, repeated, unseen, unfitted, rows.gains, matrix @ unfitted)


def _find_cells(design: Design, rows: Rows) -> tuple[list[list[EmptyCell]], Gains]:
    """And the gains left live. Leaving one cell's people out can empty another, so the search goes in rounds."""
    live = rows.gains
    rounds: list[list[EmptyCell]] = []
    while True:
        found = []
        left = np.ones(len(live.upper), dtype=bool)
        for cell, settled in _empty_among(design, rows, live):
            # One that lies inside a larger cell adds nothing.
            if (settled & left).any():
                found.append(cell)
                left &= ~settled
        if not found:
            return rounds, live
        rounds.append(found)
        live = live.among(left)


def _empty_among(design: Design, rows: Rows, live: Gains) -> Iterator[tuple[EmptyCell, Array]]:
    """Each cell that is only ever on one side of the gains, with the gains that it settles. Main effects come first."""
    for term in dict.fromkeys(parameter.variables for parameter in design.parameters):
        if not term or not all(design.bases[variable].levels for variable in term):
            continue
        first_rows, cell = patterns([rows.values[variable] for variable in term])
        upper = _cells_of(live.upper, cell)
        lower = _cells_of(live.lower, cell)
        crosses = upper != lower
        numbers = np.setxor1d(upper[crosses], lower[crosses])
        barred = [ZEROS] if rows.in_no_cell is None else [ZEROS, *np.unique(cell[rows.in_no_cell])]
        for number in np.setdiff1d(numbers, barred).tolist():
            codes = [int(rows.values[variable][first_rows[number]]) for variable in term]
            indicator = Parameter(term, tuple(code - 1 if code else REFERENCE for code in codes))
            above = crosses & (upper == number)
            if above.any():
                yield EmptyCell(indicator, ONLY_CASES), above
            else:
                yield EmptyCell(indicator, NO_CASES), crosses & (lower == number)


def _cells_of(rows: Indices, cell: Indices) -> Indices:
    return np.where(rows == ZEROS, ZEROS, cell[rows])


def _far_coefficients(rounds: Sequence[Sequence[EmptyCell]], later: float) -> list[float]:
    """An earlier round's outweigh all the later ones together, and `later`. A row is in at most one cell of a term."""
    coefficients: list[float] = []
    for cells in reversed(rounds):
        size = FAR + later
        coefficients = [*(float(cell.sign * size) for cell in cells), *coefficients]
        # Two rows that are compared may lie in two cells of a term.
        later += 2 * size * len({cell.indicator.variables for cell in cells})
    return coefficients


def _idle_directions(products: Array) -> tuple[list[int], Array]:
    """From Σ g g′: the columns that follow from earlier ones in these gains, and a direction for each.

    The direction raises that column's coefficient by 1, and lowers the others' by its regression on them.
    """
    idle = list(redundant(products))
    free = [column for column in range(len(products)) if column not in idle]
    directions = np.zeros((len(products), len(idle)))
    directions[idle] = np.eye(len(idle))
    directions[free] = -np.linalg.solve(products[np.ix_(free, free)], products[np.ix_(free, idle)])
    return idle, directions
