"""What the general rules need to know of each exposure."""

import math
from itertools import chain

import numpy as np

from pafreport.messages import Message
from pafreport.methods.burden.curves import CurveSampler
from pafreport.methods.burden.fractions import Fraction
from pafreport.methods.burden.levels import LevelSampler
from pafreport.methods.burden.simulation import CASES, Simulation
from pafreport.methods.ledger import Hit, Ledger
from pafreport.results import Profile
from pafreport.spec.burden import BurdenData
from pafreport.stats import continuous
from pafreport.stats.continuous import Density
from pafreport.stats.intervals import Measured

# The top 1% of people holding a tenth of the cases means that the answer rests on extrapolation.
_TAIL, _TAIL_DOMINATES = 0.01, 0.1


def add_profile(ledger: Ledger, data: BurdenData, simulation: Simulation, fraction: Fraction) -> None:
    name = fraction.where["exposure"]
    given, sampler = ledger.spec.exposures[name], simulation.samplers[name]
    assert given.measure is not None
    value, lower, upper, se = simulation.figures_of(fraction, "paf", 0)[0].tolist()
    paf = Measured(value) if math.isnan(lower) else Measured(value, lower, upper, se, "simulation")
    ratios = list(chain.from_iterable(sampler.data.ratios))
    lacking = any(ratio.lacks_interval for ratio in ratios) or not simulation.settings.draws
    exposed, attributable = sampler.exposed_cases(), simulation.figures_of(fraction, CASES, 0)[0, 0]
    adjusted = bool(given.adjusted_for) or sampler.method == "miettinen"
    levelled = sampler.data if isinstance(sampler, LevelSampler) else None
    ledger.profiles[name] = Profile(
        name,
        sampler.method,
        given.measure,
        paf,
        levelled.levels if levelled else (),
        tuple(given.adjusted_for),
        adjusted,
        stands_in=given.measure in ("OR", "HR", "IRR"),
        outcome_risk=ledger.stated_risk or _highest_risk(simulation, name),
        ratio=Measured(exposed / (exposed - attributable)) if exposed > max(attributable, 0) else None,
        fixed_shares=not lacking and (levelled is None or bool(np.isinf(levelled.shares.sizes).any())),
        lacks_uncertainty=lacking,
    )
    _choose(ledger, name, sampler, adjusted)
    if value >= 0 and (rows := [ratio.row for ratio in ratios if ratio.value < 1]):
        keys = sorted(set(map(data.ratios.text, rows)))
        message = Message("rules.protective-exposure.burden", key=keys[0], count=len(keys))
        ledger.flag("protective-exposure", Hit(message, name, data.ratios.table.locate(min(rows))))
    if isinstance(sampler, LevelSampler):
        _flag_levels(ledger, data, sampler, lacking)
    else:
        _flag_curve(ledger, data, sampler, largest_cell(simulation, fraction))


def largest_cell(simulation: Simulation, fraction: Fraction) -> int:
    """The cell with most cases at stake, among those where most of the fraction's exposures have a ratio."""
    sizes = np.abs(simulation.figures_of(fraction, CASES, -1)[simulation.margins[-1].members, 0])
    names = [fraction.where["exposure"]] if "exposure" in fraction.where else list(simulation.samplers)
    if "scenario" in fraction.where:
        names = list(simulation.spec.scenarios[fraction.where["scenario"]])
    ratios = np.sum([simulation.samplers[name].data.ratios_of >= 0 for name in names], axis=0)
    return int(np.where(ratios == ratios.max(), sizes, -1).argmax())


def _highest_risk(simulation: Simulation, name: str) -> float | None:
    """The risk in a typical case's group, for the commonest outcome that the exposure has a ratio for."""
    cells = simulation.cells
    covered = (simulation.samplers[name].data.ratios_of >= 0) & (cells.cases > 0)
    outcomes, cases = cells.codes[covered, 0], cells.cases[covered]
    risks, totals = np.bincount(outcomes, cases * cases / cells.population[covered]), np.bincount(outcomes, cases)
    if np.isnan(risks).any() or not totals.any():
        return None
    return float((risks[totals > 0] / totals[totals > 0]).max())


def _choose(ledger: Ledger, name: str, sampler: LevelSampler | CurveSampler, adjusted: bool) -> None:
    if isinstance(sampler, CurveSampler):
        ledger.choose("levin", "used", "choice.levin.integral", name)
        ledger.choose("miettinen", "refused", "choice.miettinen.continuous", name)
    elif sampler.method == "levin":
        ledger.choose("levin", "used", "choice.levin.adjusted" if adjusted else "choice.levin.crude", name)
        ledger.choose("miettinen", "refused", "choice.burden.no-crude-ratio", name)
    else:
        ledger.choose("miettinen", "used", "choice.miettinen.crude-ratio", name)
        ledger.choose("levin", "refused", "choice.burden.levin-biased", name)
    ledger.choose("crude", "refused", "choice.crude.no-counts", name)
    if ledger.spec.exposures[name].measure == "OR":
        ledger.choose("odds-converted", "refused", "choice.burden.odds", name)


def _flag_levels(ledger: Ledger, data: BurdenData, sampler: LevelSampler, lacking: bool) -> None:
    name, label = sampler.data.name, ledger.spec.label(sampler.data.name)
    if len(sampler.data.levels) > 2 and not (lacking or sampler.correlated):
        ledger.flag("correlated-levels", Hit(Message("rules.correlated-levels.burden", exposure=label), name))
    assert data.shares is not None
    if rounded := sampler.data.shares.rounded:
        row, total = min(rounded)
        message = Message("rules.rounded-shares.burden", exposure=label, count=len(rounded), total=total)
        ledger.flag("rounded-shares", Hit(message, name, data.shares.table.locate(row)))


def _flag_curve(ledger: Ledger, data: BurdenData, sampler: CurveSampler, cell: int) -> None:
    name, exposure = sampler.data.name, sampler.data.at(cell)
    given, curve, spread = ledger.spec.exposures[name], exposure.curve, exposure.spread
    in_cell = Message("burden.largest-cell", exposure=ledger.spec.label(name), cell=data.cells.text(cell))

    def flag(rule: str, key: str, warn: bool = False, **params: float) -> None:
        message = Message(f"rules.{rule}.{key}", exposure=in_cell if params else ledger.spec.label(name), **params)
        ledger.flag(rule, Hit(message, name, severity="warning" if warn else None))

    shapes = {each.shape for each in sampler.data.curves}
    defaults = {
        "threshold": given.threshold is None and shapes != {"points"},
        "per": given.per is None and bool(shapes & {"linear", "log-linear"}),
        "family": sampler.data.assumed_normal,
    }
    for key in (key for key, assumed in defaults.items() if assumed):
        flag("curve-defaults", key)
    if curve.knots and (share := continuous.share_above(spread, curve.knots[-1])) > 1e-6:
        flag("extrapolation", "last-point", share > _TAIL_DOMINATES, value=curve.knots[-1], share=share)
    if math.isfinite(curve.cap) and (share := continuous.share_above(spread, curve.cap)) > 1e-6:
        flag("truncation", "cap", value=curve.cap, share=share)
    if not isinstance(spread, Density):
        if len(spread.values) == 1:
            flag("extrapolation", "one-value", value=spread.values[0])
        return
    if (share := 1 - spread.share_between(spread.low, spread.high)) > 1e-6:
        flag("truncation", "bounds", share=share)
    if not curve.knots and math.isinf(curve.cap):
        value, share = continuous.tail_share_of_cases(curve, spread, exposure.ratios, _TAIL)
        flag("extrapolation", "tail", share > _TAIL_DOMINATES, value=value, share=share)
