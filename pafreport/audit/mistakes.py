"""Known slips that would give a printed figure. Each is a possibility, never a finding."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from pafreport.audit.by_hand import Calculation
from pafreport.audit.ingredients import Ingredients, Levels
from pafreport.audit.neighbours import Neighbours
from pafreport.audit.selection import fraction_behind
from pafreport.catalogue import methods, quantities
from pafreport.results.coordinates import Where, where_of
from pafreport.results.estimates import Estimate, quantity_of
from pafreport.results.printed import Span
from pafreport.stats import formulas

# The slip's name, and what it gives: exactly, then as worked by hand.
_Slip = tuple[str, list[float]]


class Slip(NamedTuple):
    """A mistake, and what it would have put on the page."""

    name: str
    gives: Span
    # The number that its sentence names.
    shown: float


def formula_slips(parts: Ingredients, neighbours: Neighbours) -> Iterator[Slip]:
    """The known mistakes of method that could be made in this figure."""
    for name, values in chain(_slips(parts, neighbours), parts.burden.slips() if parts.burden else ()):
        yield from (Slip(name, Span(value, value), value) for value in map(float, values) if math.isfinite(value))


def _slips(parts: Ingredients, neighbours: Neighbours) -> Iterator[_Slip]:
    row = parts.row
    quantity = quantity_of(row)
    if quantity in (quantities.ATTRIBUTABLE_CASES, quantities.ATTRIBUTABLE_RATE):
        if (fraction := fraction_behind(parts.results, row)) and fraction.value:
            for name, values in _slips(Ingredients(parts.results, fraction), neighbours):
                yield name, [value * row.value / fraction.value for value in values]
    elif quantity in quantities.EXPOSURE_RATIOS and quantity is not quantities.ODDS_RATIO:
        yield from (("odds-as-risk", [odds.value]) for odds in parts.beside(quantities.ODDS_RATIO, row.level))
    elif quantity is quantities.AFE and _measure(parts) != "OR":
        for odds in parts.beside(quantities.ODDS_RATIO, row.level):
            if odds.value:
                yield "odds-as-risk", Calculation(lambda _, ratio: formulas.afe(ratio[0]), ratios=odds.value).results()
    elif quantity is quantities.PAF:
        for levels in parts.layouts:
            yield from _formula_slips(parts, levels)
        yield from _stand_ins(parts)
    if quantity is quantities.JOINT_PAF:
        yield from _sums(parts)
    if quantity in (quantities.PAF, quantities.JOINT_PAF):
        yield from _weighted(row, neighbours)


def _measure(parts: Ingredients) -> str | None:
    profile = parts.results.profiles.get(parts.row.exposure or "")
    return profile.measure if profile else None


def _formula_slips(parts: Ingredients, levels: Levels) -> Iterator[_Slip]:
    ratio = levels.rows[0]
    ratios = levels.ratios
    profile = parts.results.profiles.get(parts.row.exposure or "")
    right = [(levels.levin, levels.shares), (levels.miettinen, levels.case_shares)]
    swapped = [(levels.levin, levels.case_shares), (levels.miettinen, levels.shares)]
    tried = {}
    needs_risk_ratio = _measure(parts) != "OR" or parts.row.method == methods.ODDS_CONVERTED.name
    if quantity_of(ratio) is quantities.ODDS_RATIO and needs_risk_ratio:
        tried["odds-as-risk"] = right
    else:
        is_adjusted = profile and profile.adjusted and ratio.method != methods.CRUDE.name
        if is_adjusted and parts.row.method != methods.LEVIN.name:
            tried["levin-adjusted"] = [(levels.levin, levels.shares)]
        tried["shares-swapped"] = swapped
        if len(ratios) > 1:
            indices = [levels.index] if levels.index is not None else [None, *range(len(ratios))]
            alone = (Levels(levels.rows, levels.shares, None, index) for index in indices)
            tried["levin-one-level"] = [(level.single_level, level.shares) for level in alone]
    for name, calculations in tried.items():
        for formula, shares in calculations:
            if shares is not None and (values := Calculation(formula, shares, ratios).results()):
                yield name, values


def _stand_ins(parts: Ingredients) -> Iterator[_Slip]:
    """Other quantities that get called a PAF."""
    for name, quantity in (
        ("afe-as-paf", quantities.AFE),
        ("difference-as-paf", quantities.RISK_DIFFERENCE),
        ("difference-as-paf", quantities.POPULATION_RISK_DIFFERENCE),
        ("share-as-paf", quantities.CASE_SHARE),
    ):
        yield from ((name, [row.value]) for row in parts.beside(quantity, parts.row.level))


def _sums(parts: Ingredients) -> Iterator[_Slip]:
    results = parts.results
    places = [where_of(parts.row) | Where(exposure=name) for name in results.study.spec.exposures]
    for method in (None, methods.CRUDE, methods.LEVIN):
        rows = [results.find(quantities.PAF, method, **place) for place in places]
        if all(rows):
            yield "pafs-summed", Calculation(lambda each, _: each.sum(), [row.value for row in rows if row]).results()


def _weighted(row: Estimate, neighbours: Neighbours) -> Iterator[_Slip]:
    """A total over groups that is weighted by people, or not at all, in place of by cases."""
    for groups in neighbours.parts_of(row).values():
        values, people = np.array([(group.value, neighbours.people(group)) for group in groups]).T
        if people.all():
            yield "population-weighted", [values @ people / people.sum()]
        yield "groups-averaged", [values.mean()]
        yield "pafs-summed", [values.sum()]
