"""An exposure's PAF in parts, which show whether it is the net of effects in opposite directions."""

from collections.abc import Iterator, Sequence

import numpy as np

from pafreport.engine.rows import has_level_rows, ratio_of
from pafreport.results.profile import NULL, Contrast
from pafreport.stats import Array, Indices
from pafreport.stats.counterfactual import Model, Terms
from pafreport.stats.intervals import IntervalName, Measured, wald

# Within one level and outcome, a lesser side below this share of the greater is not told apart: a fitted curve that
# only grazes 1 does not act in two directions.
_LEAST_OPPOSITION = 0.05


def of_levels(levels: Sequence[str], case_shares: Array, parts: Sequence[Measured]) -> list[Contrast]:
    """`parts` has the PAF, and then each exposed level's part of it."""
    if not has_level_rows(levels) or not parts:
        return []
    exposed = zip(levels[1:], case_shares[1:].tolist(), parts[1:], strict=True)
    return [Contrast(case_share=share, paf=float(part.value), level=level) for level, share, part in exposed]


def by_side(kinds: Indices, count: int, cases: Array, excess: Array) -> Array:
    """(count, 2, 2): for each kind of cell, the harmed and then the protected, each as their cases and their excess."""
    places = 2 * kinds + (excess < 0)
    sums = [np.bincount(places, values, 2 * count) for values in (cases, excess)]
    return np.stack(sums, axis=-1).reshape(count, 2, 2)


def of_sides(sides: Array, level: str | None = None, outcome: str | None = None) -> Iterator[Contrast]:
    """One contrast from one kind's sums of `by_side`, or two if both sides matter."""
    sizes = np.abs(sides[:, 1])
    is_opposed = bool(sizes.min() > max(NULL, _LEAST_OPPOSITION * sizes.max()))
    for cases, excess in sides.tolist() if is_opposed else [sides.sum(axis=0).tolist()]:
        if cases or excess:
            yield Contrast(case_share=cases, paf=excess, level=level, outcome=outcome, one_sided=is_opposed)


def sides_of_groups(shares: Array, ratios: Array, exposed: Array) -> Array:
    """(2, 2) as in `by_side`, of the exposed among these groups of people and as shares of all the cases."""
    cases = shares * ratios
    one_kind = np.zeros(exposed.sum(), dtype=np.intp)
    [sides] = by_side(one_kind, 1, cases[exposed], (cases - shares)[exposed])
    return sides / cases.sum()


def exposed_cells(model: Model, column: int) -> Indices:
    """The cells that removing this exposure changes."""
    return np.flatnonzero(model.observed[:, column] != model.removed[:, column])


def without(model: Model, cells: Indices, column: int) -> Array:
    """These cells' exposures once this one is removed."""
    exposures = model.observed[cells]
    exposures[:, column] = model.removed[cells, column]
    return exposures


def of_cells(model: Model, cells: Indices, column: int, levels: Sequence[str]) -> list[Contrast]:
    """From the exposed cells of a table or of records, where the exposure's ratio differs between cells."""
    cases = model.expected(cells, model.observed[cells])
    excess = cases - model.expected(cells, without(model, cells, column))
    names: Sequence[str | None] = [None]
    kinds = np.zeros(len(cells), dtype=np.intp)
    if has_level_rows(levels):
        names = levels
        kinds = model.observed[cells, column].astype(np.intp)
    sums = by_side(kinds, len(names), cases, excess)
    return [contrast for level, sides in zip(names, sums, strict=True) for contrast in of_sides(sides, level)]


def fraction_within(model: Model, cells: Indices, column: int, z: float, interval: IntervalName = "delta") -> Measured:
    """AFe = 1 − E0/E1, from the cases that these cells have (E1) and would have unexposed (E0).

    By the delta method its error is that of ((1 − AFe) E1 − E0)/E1 with AFe and the divisor held fixed.
    """
    as_they_are = model.observed[cells]
    unexposed = without(model, cells, column)
    e1 = model.expected(cells, as_they_are).sum()
    e0 = model.expected(cells, unexposed).sum()
    weights = np.full((len(cells), 1), 1 / e1)
    terms = [Terms(cells, as_they_are, weights * e0 / e1), Terms(cells, unexposed, -weights)]
    [gap], [error] = model.fractions(terms, 1)
    if np.isnan(gap):
        return Measured(np.nan)
    return wald(1 - e0 / e1, error, "fraction", z, interval)


def standardized_ratio(model: Model, cells: Indices, column: int, z: float) -> Measured:
    """E1/E0 = 1/(1 − AFe): the ratio with which Miettinen's formula gives the model's own PAF. E1 must be positive."""
    return ratio_of(fraction_within(model, cells, column, z))
