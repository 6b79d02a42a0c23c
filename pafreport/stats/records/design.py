"""The model's matrix, for any values of the exposures."""

import itertools
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices

# Harrell's outer quantiles for a restricted cubic spline, by its number of knots.
_OUTER_KNOT = {3: 0.10, 4: 0.05, 5: 0.05, 6: 0.05, 7: 0.025}


@dataclass(frozen=True)
class Basis:
    """One variable's columns: an indicator per level past the first, or a standardized line or spline."""

    levels: int = 0
    centre: float = 0
    scale: float = 1
    knots: tuple[float, ...] = ()

    @classmethod
    def measured(cls, values: Array, knots: int = 0) -> "Basis":
        centre, scale = float(values.mean()), float(values.std()) or 1
        if not knots:
            return cls(0, centre, scale)
        places = np.linspace(_OUTER_KNOT[knots], 1 - _OUTER_KNOT[knots], knots)
        return cls(0, centre, scale, tuple(np.unique((np.quantile(values, places) - centre) / scale)))

    @property
    def width(self) -> int:
        return self.levels - 1 if self.levels else max(1, len(self.knots) - 1)

    def columns(self, values: Array) -> list[Array]:
        if self.levels:
            return [values == code for code in range(1, self.levels)]
        x = (values - self.centre) / self.scale
        if len(self.knots) < 3:
            return [x]
        *inner, before, last = self.knots

        def slope(knot: float) -> Array:
            return (np.maximum(x - knot, 0) ** 3 - np.maximum(x - last, 0) ** 3) / (last - knot)

        return [x, *(slope(knot) - slope(before) for knot in inner)]


class Parameter(NamedTuple):
    """The product of one column of each of some variables. The intercept has none."""

    variables: tuple[int, ...]
    columns: tuple[int, ...]


@dataclass(frozen=True)
class Design:
    # Exposures first, then confounders.
    bases: Sequence[Basis]
    parameters: Sequence[Parameter]

    @classmethod
    def of(cls, bases: Sequence[Basis], terms: Sequence[tuple[int, ...]]) -> "Design":
        products = ((term, itertools.product(*(range(bases[index].width) for index in term))) for term in terms)
        return cls(bases, [Parameter(term, columns) for term, each in products for columns in each])

    def matrix(self, values: Sequence[Array]) -> Array:
        """(rows, parameters) from each variable's values."""
        columns = [basis.columns(own) for basis, own in zip(self.bases, values, strict=True)]
        matrix = np.ones((len(self.parameters), len(values[0])))
        for row, parameter in zip(matrix, self.parameters, strict=True):
            for variable, column in zip(*parameter, strict=True):
                row *= columns[variable][column]
        return matrix.T


def model_terms(
    count: int, products: Iterable[Iterable[int]], intercept: bool, absorbed: Collection[int] = ()
) -> list[tuple[int, ...]]:
    """Each variable, and each product with all those within it, without which the fit would depend on the coding.

    Terms of `absorbed` variables alone are left out: matching has already conditioned on them.
    """
    within = [
        part
        for product in map(sorted, products)
        for size in range(2, len(product) + 1)
        for part in itertools.combinations(product, size)
    ]
    terms = dict.fromkeys([*((index,) for index in range(count)), *sorted(within, key=len)])
    return [()] * intercept + [term for term in terms if not all(index in absorbed for index in term)]


def patterns(values: Sequence[Array]) -> tuple[Indices, Indices]:
    """One row of each distinct pattern of the variables, and each row's pattern."""
    key = np.zeros(len(values[0]), np.int64)
    for own in values:
        codes = own if own.dtype.kind == "i" else np.unique(own, return_inverse=True)[1]
        if int(key.max()) >= 2**62 // (int(codes.max()) + 1):
            key = np.unique(key, return_inverse=True)[1]
        key = key * (int(codes.max()) + 1) + codes
    _, first, inverse = np.unique(key, return_index=True, return_inverse=True)
    return first, inverse
