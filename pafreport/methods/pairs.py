"""Matched pairs: the odds ratio from the discordant pairs, then Miettinen's formula."""

import numpy as np

from pafreport.messages import Message
from pafreport.methods import odds_converted, scenarios
from pafreport.methods.crude import DELTA, SPARSE_BELOW, work_interval
from pafreport.methods.ledger import Hit, Ledger
from pafreport.methods.markup import frac, num, result
from pafreport.methods.single import add_consequences, add_individual
from pafreport.results import Formula, Profile
from pafreport.spec.pairs import MatchedPairs
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, counts, formulas
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import Measured, Scale

MATCHED_PAIRS = Formula(
    "matched-pairs", (r"OR = \frac{f}{g};  PAF = \frac{e + f}{N} (1 − \frac{1}{OR})",), ("kuritz-1987",)
)

_METHOD = "matched-pairs"


def _case_shares(cells: Array) -> Array:
    return formulas.normalized(np.stack([cells[..., 2] + cells[..., 3], cells[..., 0] + cells[..., 1]], axis=-1))


def _odds_ratio(cells: Array) -> Array:
    return cells[..., 1:2] / cells[..., 2:3]


def _paf(cells: Array) -> Array:
    return _case_shares(cells)[..., 1:] * (1 - cells[..., 2:3] / cells[..., 1:2])


def analyze(data: MatchedPairs, ledger: Ledger) -> None:
    name, label, cells = data.exposure, ledger.spec.label(data.exposure), data.cells
    # Four independent counts with nothing to divide by, which is what the `rate` basis is.
    table = Counts(cells, np.ones(4), "rate")

    def measure(statistic: counts.Statistic, scale: Scale = "fraction") -> Measured:
        return counts.measure(statistic, table, scale, ledger.settings, name)[0]

    ratio, paf = measure(lambda n, _: _odds_ratio(n), "log"), measure(lambda n, _: _paf(n))
    cases = float(cells.sum()) if ledger.stated_cases is None else ledger.stated_cases
    ledger.choose(_METHOD, "used", "choice.pairs", name)
    for method in ("levin", "crude"):
        ledger.choose(method, "refused", "choice.matched", name)
    ledger.add("paf", _METHOD, paf, exposure=name)
    ledger.add("odds_ratio", _METHOD, ratio, exposure=name)
    ledger.add("case_share", "observed", Measured(_case_shares(cells)[1]), exposure=name)
    add_individual(ledger, _METHOD, ratio, exposure=name)
    add_consequences(ledger, _METHOD, paf, cases, exposure=name)
    both, case_only, control_only, _ = cells
    step = f"PAF = {frac(f'{num(both)} + {num(case_only)}', cells.sum())} × (1 − {frac(control_only, case_only)})"
    ledger.work(
        MATCHED_PAIRS,
        f"OR = {frac(case_only, control_only)} = {num(ratio.value)}",
        f"{step} = {result(paf.value)}",
        subject=label,
    )
    work_interval(ledger, DELTA, paf, label)
    odds_converted.add_from_cases(ledger, name, "OR", ledger.stated_risk, paf)
    _add_scenarios(data, ledger, table, cases)
    _flag(data, ledger, paf)
    ledger.profiles[name] = Profile(
        name,
        _METHOD,
        "OR",
        paf,
        data.levels,
        tuple(ledger.spec.exposures[name].adjusted_for),
        adjusted=True,
        stands_in=True,
        outcome_risk=ledger.stated_risk,
        ratio=ratio,
    )


def _add_scenarios(data: MatchedPairs, ledger: Ledger, table: Counts, cases: float) -> None:
    for scenario, changes in data.scenarios.items():
        change = changes[data.exposure]
        assert isinstance(change, LevelChange)
        moves = scenarios.moves_of(change, np.arange(2))

        def statistic(cells: Array, _: Array, moves: Array = moves) -> Array:
            added = _case_shares(cells)[..., :1] * moves[0, 1] * (_odds_ratio(cells) - 1) if moves[0, 1] else 0
            return moves[1, 0] * _paf(cells) - added

        impact = counts.measure(statistic, table, "fraction", ledger.settings, data.exposure)[0]
        scenarios.add_impact(ledger, _METHOD, impact, cases, scenario=scenario)
        if data.cells[2]:
            scenarios.work_impact(
                ledger, change, _case_shares(data.cells), np.array([1, *_odds_ratio(data.cells)]), moves
            )


def _flag(data: MatchedPairs, ledger: Ledger, paf: Measured) -> None:
    both, case_only, control_only, _ = data.cells
    if min(case_only, control_only) < SPARSE_BELOW:
        rule = "sparse-data" if control_only else "empty-cell"
        ledger.flag(
            rule, Hit(Message(f"rules.{rule}.pairs", smallest=min(case_only, control_only)), data.exposure, ("pairs",))
        )
    if data.unmatched:
        all_cases, attributable = data.cells.sum() + data.unmatched, 1 - control_only / case_only
        low, high = sorted((both + case_only + extra) / all_cases * attributable for extra in (0, data.unmatched))
        message = Message(
            "rules.unmatched-cases.dropped",
            count=data.unmatched,
            share=data.unmatched / all_cases,
            paf=paf.value,
            low=low,
            high=high,
        )
        ledger.flag("unmatched-cases", Hit(message, data.exposure, ("pairs", "unmatched_cases")))
