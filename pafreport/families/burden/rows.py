"""A simulation's figures as blocks of rows of the results."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity
from pafreport.engine.consequences import CONSEQUENCES
from pafreport.families.burden import standardized
from pafreport.families.burden.estimands import Estimand
from pafreport.families.burden.simulation import CASES, Simulation
from pafreport.results.estimates import Block, Estimate
from pafreport.results.places import Places
from pafreport.stats import Array, formulas
from pafreport.stats.burden import LOWER, SE, UPPER, VALUE, no_figures

# A cell's own cases are an input, so they are repeated only for places with at most an outcome and one column.
_MOST_AXES_OBSERVED = 2
_NOISE = 1e-12


def most_rows(simulation: Simulation) -> int:
    """How many rows there can be, with those that the engine adds for what follows from a PAF."""
    has_rates = not np.isnan(simulation.cells.population).all()
    count = simulation.first_cell
    for fraction in simulation.fractions:
        each = len(simulation.quantities(fraction))
        if has_rates and fraction.counted and fraction.by_group:
            each += 1 + bool(simulation.spec.burden and simulation.spec.burden.standard)
        if exposure := fraction.whole_exposure:
            each += _most_consequences(simulation, exposure)
        count += each * simulation.places(fraction)
    return count


def blocks(simulation: Simulation) -> Iterator[Block]:
    """Every row, from the total down to the cells."""
    if not simulation.cells.has_cases:
        yield from _cells_alone(simulation)
        return
    for index, margin in enumerate(simulation.margins):
        if not margin.reported:
            continue
        places = margin.places()
        if len(margin.axes) <= _MOST_AXES_OBSERVED:
            observed = no_figures(len(margin))
            observed[:, VALUE] = margin.cases
            common = Estimate(quantity=quantities.OBSERVED_CASES.name, method=methods.OBSERVED.name, value=math.nan)
            yield _block(common, places, observed[: margin.reported])
        for fraction in simulation.fractions:
            if margin.grouped and not fraction.by_group:
                continue
            for quantity, figures in _quantities(simulation, fraction, index):
                yield from _by_method(simulation, fraction, quantity, index, places, figures[: margin.reported])


def _cells_alone(simulation: Simulation) -> Iterator[Block]:
    """The fractions of each cell in which an exposure of theirs has a ratio or a PAF."""
    index = len(simulation.margins) - 1
    margin = simulation.margins[index]
    places = margin.places()
    for fraction in simulation.fractions:
        covered = np.any([simulation.samplers[name].data.covered for name in simulation.exposures_of(fraction)], axis=0)
        figures = np.where(
            covered[margin.first, None], simulation.figures_of(fraction, fraction.quantity, index), np.nan
        )
        yield from _by_method(simulation, fraction, fraction.quantity, index, places, figures)


def _by_method(
    simulation: Simulation, fraction: Estimand, quantity: Quantity, margin: int, places: Places, figures: Array
) -> Iterator[Block]:
    """An exposure's rows that rest on nothing but PAFs from elsewhere say so."""
    common = _common(fraction, quantity, simulation.interval(fraction, quantity, margin))
    if quantity is quantities.STANDARDIZED_ATTRIBUTABLE_RATE:
        common = replace(common, method=methods.DIRECT.name)
    if simulation.given:
        # What holds by definition has no interval.
        figures = figures.copy()
        figures[figures[:, UPPER] - figures[:, LOWER] <= _NOISE * np.abs(figures[:, VALUE]), LOWER:] = np.nan
    name = fraction.whole_exposure
    if name is None or name not in simulation.given or common.method in (methods.GIVEN.name, methods.DIRECT.name):
        yield _block(common, places, figures)
        return
    exposure = simulation.samplers[name].data
    members = simulation.margins[margin].members
    is_given = (np.bincount(members, exposure.covered) > 0) & (np.bincount(members, exposure.ratios_of >= 0) == 0)
    is_given = is_given[: len(figures), None]
    yield _block(common, places, np.where(is_given, np.nan, figures))
    yield _block(replace(common, method=methods.GIVEN.name), places, np.where(is_given, figures, np.nan))


def of_total(simulation: Simulation, quantity: Quantity, method: Method, value: float) -> Block:
    """One figure beside the grand total's, without an interval."""
    figures = no_figures(1)
    figures[:, VALUE] = value
    common = Estimate(quantity=quantity.name, method=method.name, primary=False, value=math.nan)
    return _block(common, simulation.margins[0].places(), figures)


def _most_consequences(simulation: Simulation, exposure: str) -> int:
    """No PAF is computed yet, so the fraction among the exposed at each ratio stands in for it: it has its sign."""
    ratios = np.array([ratio.value for ratio in chain.from_iterable(simulation.samplers[exposure].data.ratios)])
    return sum(bool(consequence.applies(formulas.afe(ratios)).any()) for consequence in CONSEQUENCES)


def _quantities(simulation: Simulation, fraction: Estimand, margin: int) -> Iterator[tuple[Quantity, Array]]:
    """A fraction's figures in one margin, and then those of the quantities that follow from it."""
    shares = simulation.figures_of(fraction, fraction.quantity, margin)
    yield fraction.quantity, shares
    if fraction.counted:
        cases = simulation.figures_of(fraction, CASES, margin)
        yield CASES, cases
        if fraction.by_group:
            population = simulation.margins[margin].population
            yield quantities.ATTRIBUTABLE_RATE, cases / np.where(population > 0, population, np.nan)[:, None]
    if (fraction, standardized.RATE) in simulation.figures:
        yield standardized.RATE, simulation.figures_of(fraction, standardized.RATE, margin)
    for quantity in simulation.amounts(fraction):
        yield quantity, simulation.figures_of(fraction, quantity, margin)


def _common(fraction: Estimand, quantity: Quantity, interval: str) -> Estimate:
    return Estimate(
        quantity=quantity.name,
        method=fraction.method.name,
        primary=fraction.primary,
        value=math.nan,
        interval=interval,
        **fraction.where,
    )


def _block(common: Estimate, places: Places, figures: Array) -> Block:
    """The rows of the places that have a value."""
    present = np.flatnonzero(np.isfinite(figures[:, VALUE]))
    kept = figures[present]
    # Adding zero turns −0 into 0.
    kept += 0.0
    # NaN limits compare as false. The exact zero of a cell with no ratio has no interval either.
    ordered = kept[:, LOWER] <= kept[:, UPPER]
    exactly_zero = (kept[:, LOWER] == 0) & (kept[:, UPPER] == 0)
    kept[np.ix_(~ordered | exactly_zero, [LOWER, UPPER, SE])] = np.nan
    return Block(common, places, present, kept)
