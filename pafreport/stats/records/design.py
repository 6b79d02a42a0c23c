"""The model's matrix, for any values of the exposures."""

import itertools
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices

# Harrell's outer quantiles for a restricted cubic spline, by its number of knots.
_OUTER_KNOT = {3: 0.10, 4: 0.05, 5: 0.05, 6: 0.05, 7: 0.025}
# With fewer distinct knots, a restricted cubic spline is a straight line.
_FEWEST_KNOTS = 3
# Keys below this fit in 64 bits.
_LARGEST_KEY = 2**62
# In place of a column's number: the indicator of the first level, which has no column.
REFERENCE = -1


@dataclass(frozen=True)
class Basis:
    """One variable's columns: an indicator per level past the first, or a standardized line or spline."""

    levels: int = 0
    centre: float = 0
    scale: float = 1
    knots: tuple[float, ...] = ()

    @classmethod
    def measured(cls, values: Array, knots: int | Sequence[float] = 0) -> "Basis":
        """A line, or a spline with these knots or with so many at evenly spaced quantiles. Equal knots count once."""
        centre = float(values.mean())
        scale = float(values.std()) or 1
        if not knots:
            return cls(centre=centre, scale=scale)
        if isinstance(knots, int):
            outer = _OUTER_KNOT[knots]
            places = np.quantile(values, np.linspace(outer, 1 - outer, knots))
        else:
            places = np.array(knots, dtype=float)
        distinct = np.unique((places - centre) / scale)
        if len(distinct) < _FEWEST_KNOTS:
            return cls(centre=centre, scale=scale)
        return cls(centre=centre, scale=scale, knots=tuple(distinct))

    @property
    def width(self) -> int:
        """The number of columns."""
        if self.levels:
            return self.levels - 1
        return max(1, len(self.knots) - 1)

    def columns(self, values: Array) -> list[Array]:
        """The columns at these values.

        A restricted cubic spline with the knots t_1..t_k has x, and d_j(x) − d_(k−1)(x) for j = 1..k − 2, where
        d_j(x) = ((x − t_j)₊³ − (x − t_k)₊³)/(t_k − t_j). It is straight beyond the outer knots.
        """
        if self.levels:
            return [values == code for code in range(1, self.levels)]
        x = (values - self.centre) / self.scale
        if not self.knots:
            return [x]
        *earlier, next_to_last, last = self.knots
        beyond_last = np.maximum(x - last, 0) ** 3

        def d(knot: float) -> Array:
            return (np.maximum(x - knot, 0) ** 3 - beyond_last) / (last - knot)

        restriction = d(next_to_last)
        return [x, *(d(knot) - restriction for knot in earlier)]


class Parameter(NamedTuple):
    """The product of one column of each of some variables. The intercept has none."""

    variables: tuple[int, ...]
    columns: tuple[int, ...]


@dataclass(frozen=True)
class Design:
    """The variables of a model, and the products of their columns that it has a parameter for."""

    # Exposures first, then confounders.
    bases: Sequence[Basis]
    parameters: Sequence[Parameter]
    # Further columns, whose coefficients are not estimated: see `empty_cells`.
    empty_cells: Sequence[Parameter] = ()

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.parameters) + len(self.empty_cells)

    @classmethod
    def of(cls, bases: Sequence[Basis], terms: Sequence[tuple[int, ...]]) -> "Design":
        """The design in which each term has a parameter for every choice of one column from each of its variables."""
        parameters = []
        for term in terms:
            choices = [range(bases[variable].width) for variable in term]
            parameters += [Parameter(term, columns) for columns in itertools.product(*choices)]
        return cls(bases, parameters)

    def matrix(self, values: Sequence[Array]) -> Array:
        """(rows, columns) from each variable's values."""
        columns = [basis.columns(own) for basis, own in zip(self.bases, values, strict=True)]
        matrix = np.ones((self.width, len(values[0])))
        for row, parameter in zip(matrix, [*self.parameters, *self.empty_cells], strict=False):
            for variable, column in zip(parameter.variables, parameter.columns, strict=True):
                row *= values[variable] == 0 if column == REFERENCE else columns[variable][column]
        return matrix.T


def model_terms(
    count: int, products: Iterable[Iterable[int]], intercept: bool, absorbed: Collection[int] = ()
) -> list[tuple[int, ...]]:
    """Each variable, and each product with all those within it, without which the fit would depend on the coding.

    Terms of `absorbed` variables alone are left out: matching has already conditioned on them.
    """
    main_effects = [(variable,) for variable in range(count)]
    interactions: list[tuple[int, ...]] = []
    for product in map(sorted, products):
        for size in range(2, len(product) + 1):
            interactions += itertools.combinations(product, size)
    distinct = dict.fromkeys([*main_effects, *sorted(interactions, key=len)])
    terms = [term for term in distinct if not all(variable in absorbed for variable in term)]
    if intercept:
        return [(), *terms]
    return terms


def patterns(values: Sequence[Array]) -> tuple[Indices, Indices]:
    """One row of each distinct pattern of the variables, and each row's pattern."""
    # A row's key is a number with a digit for each variable.
    key = np.zeros(len(values[0]), np.int64)
    for own in values:
        codes = own if own.dtype.kind == "i" else _renumbered(own)
        code_count = int(codes.max()) + 1
        if int(key.max()) >= _LARGEST_KEY // code_count:
            key = _renumbered(key)
        key = key * code_count + codes
    _, first_rows, pattern = np.unique(key, return_index=True, return_inverse=True)
    return first_rows, pattern


def _renumbered(values: Array) -> Indices:
    """0 for the smallest of the values, 1 for the next, and so on."""
    return np.unique(values, return_inverse=True)[1]
