"""One cell and the total, worked so that a reviewer can redo them by hand."""

import numpy as np

from pafreport.messages import Message
from pafreport.methods import scenarios
from pafreport.methods.burden.curves import CurveSampler
from pafreport.methods.burden.fractions import Fraction, Sample, weight
from pafreport.methods.burden.levels import LevelSampler
from pafreport.methods.burden.profiles import largest_cell
from pafreport.methods.burden.simulation import CASES, Simulation
from pafreport.methods.continuous import CURVES, INTEGRAL, SHIFTED, curve_step
from pafreport.methods.independent import COMMUNALITY, INDEPENDENT
from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import MOST_TERMS, frac, num, result, series
from pafreport.methods.quoted import CASE_SHARES, LEVIN, MIETTINEN
from pafreport.methods.removal import AVERAGE
from pafreport.methods.single import NULL, PREVENTED
from pafreport.results import Formula
from pafreport.spec.scenarios import LevelChange, Scenarios
from pafreport.stats import Array, formulas, independence
from pafreport.stats.continuous import UNCHANGED, Shift

CASE_WEIGHTED = Formula("case-weighted", (r"A = ∑ M_c × PAF_c", r"PAF = \frac{A}{∑ M_c}"), ("benichou-2001",))

_MOST_CELLS_SUMMED = 12


def add_workings(ledger: Ledger, simulation: Simulation, changes: Scenarios) -> None:
    wholes = [each for each in simulation.fractions if each.counted and each.by_group and each.primary]
    for fraction in wholes:
        cell = largest_cell(simulation, fraction)
        if name := fraction.where.get("exposure"):
            sampler, subject = simulation.samplers[name], _subject(simulation, ledger.spec.label(name), cell)
            if isinstance(sampler, LevelSampler):
                _work_levels(ledger, sampler, cell, subject)
            else:
                _work_curve(ledger, sampler, cell, subject)
        elif scenario := fraction.where.get("scenario"):
            _work_scenario(ledger, simulation, scenario, changes[scenario], cell)
        else:
            _work_joint(ledger, simulation, cell)
    for fraction in wholes:
        _work_total(ledger, simulation, fraction)


def _subject(simulation: Simulation, what: Message | str, cell: int) -> Message:
    return Message("burden.worked.cell", what=what, cell=simulation.cells.text(cell))


def _products(first: Array, second: Array) -> str:
    return series(f"{num(a)} × {num(b)}" for a, b in zip(first, second, strict=True))


def _work_levels(ledger: Ledger, sampler: LevelSampler, cell: int, subject: Message) -> None:
    index = sampler.data.ratios_of[cell]
    shares, ratios = sampler.shares[sampler.data.shares_of[cell]], sampler.ratios[index]
    if sampler.method == "levin":
        mean = shares @ ratios
        steps = f"∑ p_i R_i = {_products(shares, ratios)} = {num(mean)}", _from_mean(mean)
        ledger.work(LEVIN, *steps, subject=subject)
        return
    crude, [case_shares] = ratios * sampler.confounding[index], sampler.case_shares(np.array([cell]))
    listed = series((f"pc_{{{level}}} = {num(share)}" for level, share in enumerate(case_shares) if level), ";")
    ledger.work(CASE_SHARES, f"∑ p_j C_j = {_products(shares, crude)} = {num(shares @ crude)}", listed, subject=subject)
    terms = series(f"{num(case_shares[level])} × (1 − {frac(1, ratios[level])})" for level in range(1, len(ratios)))
    ledger.work(MIETTINEN, f"PAF = {terms} = {result(case_shares @ formulas.afe(ratios))}", subject=subject)


def _from_mean(mean: float) -> str:
    return f"PAF = 1 − {frac(1, mean)} = {result(1 - 1 / mean)}"


def _mean(sampler: CurveSampler, cell: int, shift: Shift = UNCHANGED) -> float:
    return float(np.exp(sampler.log_means(shift)[sampler.data.pairs[0][cell], 0]))


def _work_curve(ledger: Ledger, sampler: CurveSampler, cell: int, subject: Message) -> None:
    exposure, mean = sampler.data.at(cell), _mean(sampler, cell)
    curve = exposure.curve
    points = series((f"R({result(x)}) = {num(r)}" for x, r in zip(curve.knots, exposure.ratios, strict=False)), ";")
    ledger.work(CURVES[curve.shape], points or curve_step(curve, exposure.ratios[0]), subject=subject)
    ledger.work(INTEGRAL, f"∫ R(x) f(x) d x = {num(mean)}", _from_mean(mean), subject=subject)


def _sample(simulation: Simulation, cell: int) -> Sample:
    return Sample(simulation.spec, simulation.samplers, slice(cell, cell + 1))


def _work_product(ledger: Ledger, symbol: str, fractions: dict[str, float], subject: Message) -> Array:
    weights = np.array([weight(ledger.spec, name) for name in fractions])
    factors = (
        f"(1 − {f'{num(factor)} × ' if factor != 1 else ''}{num(value)})"
        for factor, value in zip(weights, fractions.values(), strict=True)
    )
    weighted = weights * list(fractions.values())
    step = f"{symbol} = 1 − {series(factors, '×')} = {result(independence.joint(weighted))}"
    ledger.work(COMMUNALITY if ledger.spec.combine == "communality" else INDEPENDENT, step, subject=subject)
    return weighted


def _work_joint(ledger: Ledger, simulation: Simulation, cell: int) -> None:
    sample = _sample(simulation, cell)
    with np.errstate(all="ignore"):
        pafs = {name: float(sample.paf(name)[0, 0]) for name in simulation.samplers}
    weighted = _work_product(ledger, "PAF", pafs, _subject(simulation, Message("choice.all-exposures"), cell))
    index = int(np.abs(weighted).argmax())
    means = independence.by_position(weighted)[:, index]
    step = f"φ = {frac(1, len(means))} × ({series(map(num, means))}) = {result(means.mean())}"
    ledger.work(AVERAGE, step, subject=_subject(simulation, ledger.spec.label(list(pafs)[index]), cell))


def _work_scenario(
    ledger: Ledger, simulation: Simulation, scenario: str, changes: dict[str, LevelChange | Shift], cell: int
) -> None:
    impacts = {}
    for name, change in changes.items():
        sampler = simulation.samplers[name]
        what = Message("choice.scenario-subject", scenario=scenario, exposure=ledger.spec.label(name))
        if sampler.data.ratios_of[cell] < 0:
            continue
        with np.errstate(all="ignore"):
            impacts[name] = float(_sample(simulation, cell).of(name).impact(change)[0, 0])
        if isinstance(sampler, CurveSampler) and isinstance(change, Shift):
            formula, after = SHIFTED, frac(_mean(sampler, cell, change), _mean(sampler, cell))
        else:
            assert isinstance(sampler, LevelSampler)
            assert isinstance(change, LevelChange)
            ratios, shares = sampler.ratios[sampler.data.ratios_of[cell]], sampler.shares[sampler.data.shares_of[cell]]
            moved = scenarios.moves_of(change, sampler.ranks, shares) @ ratios
            terms = zip(sampler.case_shares(np.array([cell]))[0], moved, ratios, strict=True)
            formula, after = scenarios.IMPACT, f"({series(f'{num(pc)} × {frac(new, old)}' for pc, new, old in terms)})"
        ledger.work(formula, f"IF = 1 − {after} = {result(impacts[name])}", subject=_subject(simulation, what, cell))
    if len(impacts) > 1 or any(weight(ledger.spec, name) != 1 for name in impacts):
        _work_product(ledger, "IF", impacts, _subject(simulation, Message("choice.scenario", scenario=scenario), cell))


def _work_total(ledger: Ledger, simulation: Simulation, fraction: Fraction) -> None:
    where, few = fraction.where, len(simulation.cells) <= _MOST_CELLS_SUMMED
    margin = -1 if few else 1
    cases, shares = simulation.margins[margin].cases, simulation.figures_of(fraction, fraction.quantity, margin)[:, 0]
    counted = np.flatnonzero(np.nan_to_num(shares) * cases)
    counted = counted[np.argsort(-np.abs(shares * cases)[counted], kind="stable")]
    # `series` shows only the ends of a long sum.
    counted = np.delete(counted, np.s_[MOST_TERMS:-1])
    total, share = (simulation.figures_of(fraction, quantity, 0)[0, 0] for quantity in (CASES, fraction.quantity))
    what: Message | str = Message("choice.all-exposures")
    if "exposure" in where:
        what = ledger.spec.label(where["exposure"])
    elif "scenario" in where:
        what = Message("choice.scenario", **where)
    terms = f"{_products(cases[counted], shares[counted])} = " if len(counted) else ""
    last = f"{'IF' if 'scenario' in where else 'PAF'} = {frac(total, cases.sum())} = {result(share)}"
    subject = Message("burden.worked.by-cell" if few else "burden.worked.by-outcome", what=what)
    ledger.work(CASE_WEIGHTED, f"A = {terms}{result(total)}", last, subject=subject)
    if "exposure" in where and share < -NULL:
        step = f"PF = 1 − {frac(1, f'1 − {num(share)}')} = {result(formulas.prevented_fraction(share))}"
        ledger.work(PREVENTED, step, subject=what)
