"""A joint table: each exposure adjusted for the rest, then all of them together."""

import math
from dataclasses import replace

import numpy as np

from pafreport.findings import Severity
from pafreport.messages import Message
from pafreport.methods.crude import DELTA, SPARSE_BELOW, Crude, measure_of, work_interval
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.methods.model_removals import ModelRemovals
from pafreport.methods.removal import add_removals
from pafreport.methods.scenarios import add_impact, flag_vague_target, is_vague_target
from pafreport.methods.strata import cell_names
from pafreport.methods.stratified import Adjusted, pooled_figure
from pafreport.results import Formula
from pafreport.spec.counts import JointTable
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, Indices, counts, strata
from pafreport.stats.continuous import Shift
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import Measured, wald
from pafreport.stats.joint_table import MISSING, TableModel

JOINT = Formula("joint", (r"PAF_x = pc_x (1 − \frac{1}{R_x});  PAF = ∑ PAF_x",), ("bruzzi-1985", "camey-2010"))
EXPECTED = Formula("expected-cases", (r"IF = 1 − \frac{E}{M}",), ("morgenstern-1982",))


def analyze(data: JointTable, ledger: Ledger) -> None:
    if len(data.levels) == 1:
        _analyze_alone(data, ledger)
        return
    count = len(data.exposures)
    confounders = (
        np.unique(data.codes[:, count:], axis=0, return_inverse=True)[1].ravel()
        if ledger.spec.adjust_for
        else np.zeros(len(data.codes), np.intp)
    )
    model = TableModel(data.codes[:, :count], confounders, data.counts)
    adjusted = {name: Adjusted(ledger, data, model, name) for name in data.exposures}
    for exposure in adjusted.values():
        exposure.add()
    cases = adjusted[data.exposures[0]].crude.cases
    if count > 1:
        _add_joint(data, model, ledger, cases, any(len(exposure.uncompared) for exposure in adjusted.values()))
    if count > 1 or any(exposure.method == "stratified" for exposure in adjusted.values()):
        _flag_sparse(data, ledger)
    else:
        _flag_pooled(adjusted[data.exposures[0]], ledger)
    for scenario, changes in data.scenarios.items():
        [(name, change), *others] = changes.items()
        if not others and (common := adjusted[name].mantel_haenszel) and adjusted[name].method == "mantel-haenszel":
            assert isinstance(change, LevelChange)
            add_impact(ledger, "mantel-haenszel", common.impact(change).figure, cases, scenario=scenario)
        else:
            ranks = {name: _ranks(adjusted[name]) for name in changes}
            impact = ModelRemovals(ledger, model).impact(changes, data.levels, ranks)
            _add_scenario(data, ledger, scenario, impact, cases)
            for name, change in changes.items():
                _check_target(adjusted[name], change)


def _analyze_alone(data: JointTable, ledger: Ledger) -> None:
    [name] = data.exposures
    crude = Crude(ledger, name, data.levels[name], data.margin(name), data.ranks[name])
    crude.add_primary()
    for scenario, changes in data.scenarios.items():
        change = changes[name]
        assert isinstance(change, LevelChange)
        add_impact(ledger, "crude", crude.impact(change).figure, crude.cases, scenario=scenario)


def _ranks(exposure: Adjusted) -> Array:
    common = exposure.mantel_haenszel
    return common.ratios.values if common and not exposure.crude.declared_ranks else exposure.crude.ranks


def _check_target(exposure: Adjusted, change: LevelChange | Shift) -> None:
    crude, parts = exposure.crude, exposure.weighted
    assert isinstance(change, LevelChange)
    sampled = crude.counts.basis != "rate"
    if sampled and parts and is_vague_target(change, crude.shares, crude.counts.base.sum(), parts[0]):
        flag_vague_target(exposure.ledger, change)


def _add_scenario(data: JointTable, ledger: Ledger, scenario: str, impact: Measured | None, cases: float) -> None:
    if impact and math.isnan(impact.value):
        ledger.flag(
            "empty-cell", Hit(Message("rules.empty-cell.scenario", scenario=scenario), where=("scenarios", scenario))
        )
    elif impact:
        add_impact(ledger, "stratified", impact, cases, scenario=scenario)
        observed = data.counts.cases.sum()
        step = f"IF = 1 − {frac(observed * (1 - impact.value), observed)} = {result(impact.value)}"
        ledger.work(EXPECTED, step, subject=Message("choice.scenario", scenario=scenario))


class _WithoutAverages(ModelRemovals):
    """Averages need every partial removal, so one missing cell settles them without visiting the rest."""

    def averages(self) -> tuple[list[Measured], None]:
        return [Measured(math.nan)], None


def _add_joint(data: JointTable, model: TableModel, ledger: Ledger, cases: float, has_gaps: bool) -> None:
    everything = list(range(len(data.exposures)))
    removals = (_WithoutAverages if has_gaps else ModelRemovals)(ledger, model)
    estimable = not ((model.reference_rows(everything) == MISSING) & model.occupied).any()
    patterns, pattern = np.unique(np.vstack([model.removed[:1], model.observed]), axis=0, return_inverse=True)
    _add_patterns(data, model, ledger, patterns, pattern.ravel()[1:], estimable)
    joint = add_removals(ledger, removals, "stratified", cases)
    ledger.choose(
        "joint", "used" if estimable else "refused", "choice.joint.used" if estimable else "choice.joint.empty"
    )
    ledger.choose("independent", "refused", "choice.independent.joint-table")
    if estimable:
        work_interval(ledger, DELTA, joint, Message("choice.all-exposures"))
    if has_gaps or not estimable:
        names = _missing_cells(data, model, [everything, *([column] for column in everything)])
        key = "rules.empty-cell." + ("averages" if estimable else "joint")
        ledger.flag("empty-cell", Hit(Message(key, names=names, count=len(names)), where=("counts",)))


def _missing_cells(data: JointTable, model: TableModel, removals: list[list[int]]) -> list[str]:
    missing = []
    for columns in removals:
        codes = data.codes[(model.reference_rows(columns) == MISSING) & model.occupied]
        codes[:, columns] = 0
        missing.append(codes)
    return cell_names(data, np.unique(np.vstack(missing), axis=0)[:1000])


def _add_patterns(
    data: JointTable, model: TableModel, ledger: Ledger, patterns: Array, pattern: Indices, estimable: bool
) -> None:
    """Each pattern's ratio against no exposure and its part of the joint PAF, then the aggregate ratio."""
    table, settings = data.counts, ledger.settings
    quantity = RATIO_QUANTITY[measure_of(table.basis, "")]
    cases, base = (np.bincount(pattern, values, len(patterns)) for values in (table.cases, table.base))
    matched = ledger.spec.design == "matched-case-control"
    unexposed = np.full(model.strata.max() + 1, MISSING)
    unexposed[model.strata[pattern == 0]] = np.flatnonzero(pattern == 0)

    def add_ratio(kind: Counts, rows: Indices, reference: Indices, own: Counts, **where: dict[str, str]) -> None:
        if ledger.spec.adjust_for:
            pooled = strata.mantel_haenszel(kind, rows[reference != MISSING], reference[reference != MISSING])
            ledger.add(quantity, "mantel-haenszel", pooled_figure(pooled, settings.z), True, **where)
        if base[0] and not matched:
            key = str(sorted(where.get("pattern", {}).items()))
            ledger.add(quantity, "crude", counts.measure(counts.ratios, own, "log", settings, key)[0], True, **where)

    values, errors = model.excess_by_group(pattern, list(range(len(data.exposures))))
    by_pattern = np.split(np.argsort(pattern, kind="stable"), np.cumsum(np.bincount(pattern))[:-1])
    shown = [index for index in dict.fromkeys(pattern.tolist()) if index and (base[index] or cases[index])]
    for index in shown:
        where, rows = data.describe(patterns[index]), by_pattern[index]
        add_ratio(
            table,
            rows,
            unexposed[model.strata[rows]],
            Counts(cases[[0, index]], base[[0, index]], table.basis),
            pattern=where,
        )
        ledger.add(
            "component_paf", "stratified", wald(values[index], errors[index], "fraction", settings.z), pattern=where
        )
    size = len(unexposed)
    sides = model.strata + size * (pattern > 0)
    by_side = replace(
        table, cases=np.bincount(sides, table.cases, 2 * size), base=np.bincount(sides, table.base, 2 * size)
    )
    add_ratio(
        by_side, size + np.arange(size), np.arange(size), Counts(counts.pooled(cases), counts.pooled(base), table.basis)
    )
    if estimable:
        ledger.work(JOINT, f"PAF = {series(num(values[index]) for index in shown)} = {result(values.sum())}")


def _flag_pooled(exposure: Adjusted, ledger: Ledger) -> None:
    """Matched sets are sparse by design, so they earn a warning only when few of them are discordant."""
    if exposure.method:
        # With pairs, a log variance of 2/5 is five discordant pairs of each kind.
        precise = all(ratio.log_variance < 2 / SPARSE_BELOW for ratio in exposure.pooled(exposure.data.counts))
        severity: Severity = "note" if precise and ledger.spec.design == "matched-case-control" else "warning"
        ledger.flag("sparse-data", Hit(Message("rules.sparse-data.pooled"), where=("counts",), severity=severity))


def _flag_sparse(data: JointTable, ledger: Ledger) -> None:
    table = data.counts
    smallest = table.cases if table.basis == "rate" else np.minimum(table.cases, table.others)
    occupied = (table.base > 0) | (table.cases > 0)
    for rule, thin in (
        ("empty-cell", occupied & (smallest == 0)),
        ("sparse-data", occupied & (smallest < SPARSE_BELOW)),
    ):
        if thin.any():
            names = cell_names(data, data.codes[thin][:3])
            message = Message(f"rules.{rule}.rows", count=int(thin.sum()), names=names)
            ledger.flag(rule, Hit(message, where=data.table.locate(int(np.argmax(thin)))))
