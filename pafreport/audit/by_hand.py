"""What a figure becomes on a pocket calculator: ratios carried at two decimals, and shares at three."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import SupportsFloat

import numpy as np
from numpy.typing import ArrayLike

from pafreport.audit.ingredients import Ingredients
from pafreport.audit.selection import fraction_behind
from pafreport.catalogue import quantities
from pafreport.results.coordinates import Where
from pafreport.results.estimates import quantity_of
from pafreport.results.printed import Span, span
from pafreport.stats import Array, formulas, independence

# Added before the surplus digits are dropped.
_ROUNDED = 0.5
_CUT = 0.0
# What people carry from one step to the next.
_RATIO_DECIMALS = 2
_SHARE_DECIMALS = 3
_SIGNIFICANT_DIGITS = 3
# Keeps the logarithm of zero finite.
_SMALLEST = 1e-12
# 0.29 × 100 is 28.999… in floating point, and must not be cut to 28.
_FLOAT_SLACK = 1e-9
# Nobody carries 1.0043 as 1.00: a ratio keeps more decimals where two would change its excess by over this share.
_MOST_EXCESS_LOST = 0.1
# Steps in another order land between the results that are tried. Beyond this share of the figure, only those count.
_NEAR = 0.01
_RATE_BEHIND = {
    quantities.CRUDE_RATE_RATIO: quantities.CRUDE_RATE,
    quantities.STANDARDIZED_RATE_RATIO: quantities.STANDARDIZED_RATE,
}


@dataclass(frozen=True)
class Calculation:
    """A formula and the shares and ratios that go into it."""

    formula: Callable[[Array, Array], SupportsFloat]
    shares: ArrayLike = ()
    ratios: ArrayLike = ()
    # Rates have no natural decimal place, and keep three significant digits.
    of_rates: bool = False
    # Ratios that the paper prints. They are carried with the decimals that they have.
    typed: tuple[float, ...] = ()

    def carried(self, shares: float | None = None, ratios: float | None = None) -> float:
        """The result with the shares and the ratios each `_ROUNDED`, `_CUT`, or exact if None."""
        share_decimals = None if self.of_rates else _SHARE_DECIMALS
        with np.errstate(all="ignore"):
            carried_shares = _carry(self.shares, share_decimals, shares)
            carried_ratios = self._carried_ratios(ratios)
            return float(self.formula(carried_shares, carried_ratios))

    def _carried_ratios(self, how: float | None) -> Array:
        exact = _carry(self.ratios, _RATIO_DECIMALS, None)
        shortened = _carry(exact, _RATIO_DECIMALS, how)
        is_typed = np.isclose(exact[:, None], self.typed, rtol=_FLOAT_SLACK, atol=0).any(axis=1)
        loses_excess = np.abs(shortened - exact) > _MOST_EXCESS_LOST * np.abs(exact - 1)
        return np.where(is_typed | loses_excess, exact, shortened)

    def results(self, how: float = _ROUNDED) -> list[float]:
        """With the shares shortened, or the ratios, or both, or neither."""
        values = (self.carried(*ways) for ways in product((None, how), repeat=2))
        return [value for value in values if math.isfinite(value)]


def _carry(values: ArrayLike, decimals: int | None, how: float | None) -> Array:
    exact = np.array(values, dtype=float, ndmin=1)
    if how is None:
        return exact
    size = np.maximum(np.abs(exact), _SMALLEST)
    places = _SIGNIFICANT_DIGITS - 1 - np.floor(np.log10(size))
    if decimals is not None:
        # Nobody carries a risk of 0.0014 as 0.001: a small number keeps its significant digits.
        is_small = size < 10.0 ** (1 - decimals)
        places = np.where(is_small, places, decimals)
    scale = 10.0**places
    return np.sign(exact) * np.floor(size * scale + how + _FLOAT_SLACK) / scale


def routes_to(parts: Ingredients) -> list[Calculation]:
    """The formulas that, with nothing shortened, give this very figure."""
    value = parts.row.value
    routes = (replace(route, typed=parts.typed_ratios) for route in _routes(parts))
    return [route for route in routes if math.isclose(route.carried(), value, rel_tol=1e-9, abs_tol=1e-14)]


def hand_spans(parts: Ingredients) -> list[Span]:
    """The range that rounded intermediate figures give near the value, then each result of shortened ones."""
    value = parts.row.value
    routes = routes_to(parts)
    from_cells = parts.burden.by_hand() if parts.burden else []
    rounded = [*from_cells, *(result for route in routes for result in route.results())]
    cut = [result for route in routes for result in route.results(_CUT)]
    near = _NEAR * abs(value)
    between = span(value, *(min(max(result, value - near), value + near) for result in rounded))
    return [between, *(Span(result, result) for result in (*rounded, *cut))]


def _routes(parts: Ingredients) -> Iterator[Calculation]:
    row = parts.row
    quantity = quantity_of(row)
    if quantity is quantities.ATTRIBUTABLE_CASES:
        yield from _cases(parts)
    elif quantity in quantities.OF_SEVERAL_EXPOSURES:
        yield from _several(parts)
    elif quantity in _RATE_BEHIND:
        rates = parts.results.rows(_RATE_BEHIND[quantity])
        if own := [rate.value for rate in rates if rate.group == row.group]:
            for other in rates:
                yield Calculation(lambda rate, _: rate[0] / rate[1], [*own, other.value], of_rates=True)
    else:
        yield from _from_ratios(parts)
        yield from _from_counts(parts)


def _from_ratios(parts: Ingredients) -> Iterator[Calculation]:
    for levels in parts.layouts:
        ratios = levels.ratios
        own = levels.ratios[levels.index or 0]
        yield Calculation(lambda _, ratio: formulas.afe(ratio[0]), ratios=own)
        yield Calculation(lambda _, ratio: 1 - ratio[0], ratios=own)
        if levels.shares is not None:
            for formula in (levels.levin, levels.single_level, levels.case_share):
                yield Calculation(formula, levels.shares, ratios)
            yield Calculation(lambda shares, ratios: shares @ (1 - ratios), levels.shares, ratios)
        if levels.case_shares is not None:
            yield Calculation(levels.miettinen, levels.case_shares, ratios)


def _from_counts(parts: Ingredients) -> Iterator[Calculation]:
    if (table := parts.table) is None or not table.base.all():
        return
    if quantity_of(parts.row) is quantities.ODDS_RATIO:
        exposed = [cells[1] / max(cells.sum(), 1) for cells in (table.cases, table.others)]
        yield Calculation(lambda p, _: p[0] * (1 - p[1]) / (p[1] * (1 - p[0])), exposed)
    if table.basis != "odds":
        reference_risk, exposed_risk = table.cases / table.base
        overall_risk = table.cases.sum() / table.base.sum()
        rates = table.basis == "rate"
        for risks in ([exposed_risk, reference_risk], [overall_risk, reference_risk]):
            yield Calculation(lambda risk, _: risk[0] / risk[1], risks, of_rates=rates)
            yield Calculation(lambda risk, _: risk[0] - risk[1], risks, of_rates=rates)
            yield Calculation(lambda risk, _: 1 - risk[1] / risk[0], risks, of_rates=rates)


def _cases(parts: Ingredients) -> Iterator[Calculation]:
    """A fraction, itself worked out by hand, times all the cases."""
    fraction = fraction_behind(parts.results, parts.row)
    if fraction and fraction.value:
        cases = parts.row.value / fraction.value
        itself = Calculation(lambda shares, _: shares[0], fraction.value)
        for route in (itself, *_routes(Ingredients(parts.results, fraction))):
            yield Calculation(_times(route, cases), route.shares, route.ratios)


def _times(route: Calculation, factor: float) -> Callable[[Array, Array], SupportsFloat]:
    return lambda shares, ratios: float(route.formula(shares, ratios)) * factor


def _several(parts: Ingredients) -> Iterator[Calculation]:
    row = parts.row
    results = parts.results
    place = Where(outcome=row.outcome, group=row.group, time=row.time)
    found = {
        name: results.find(quantities.PAF, **place | Where(exposure=name)) for name in results.study.spec.exposures
    }
    pafs = {name: paf.value for name, paf in found.items() if paf}
    yield Calculation(lambda each, _: independence.joint(each), list(pafs.values()))
    yield Calculation(lambda each, _: each.sum(), [part.value for part in results.rows(quantities.COMPONENT_PAF)])
    if row.exposure is None:
        for quantity in quantities.EXPOSURE_RATIOS:
            if (ratio := parts.value(quantity)) and ratio != 1:
                case_share = row.value / formulas.afe(ratio)
                yield Calculation(lambda pc, r: pc[0] * formulas.afe(r[0]), case_share, ratio)
    if len(pafs) == 2 and row.exposure in pafs and (joint := results.find(quantities.JOINT_PAF, **place)):
        # From the joint, own and other PAF: the sequential PAF when removed second, then the average one.
        shares = [joint.value, pafs.pop(row.exposure), *pafs.values()]
        yield Calculation(lambda v, _: v[0] - v[2], shares)
        yield Calculation(lambda v, _: (v[1] + v[0] - v[2]) / 2, shares)
