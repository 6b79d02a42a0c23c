"""The strata of one exposure in a joint table: their names, own results and homogeneity."""

import numpy as np

from pafreport.messages import Message
from pafreport.methods.crude import measure_of
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.spec.counts import JointTable
from pafreport.stats import Array, Indices, counts, formulas
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import Measured
from pafreport.stats.strata import homogeneity

_HETEROGENEOUS_BELOW = 0.05


def cell_names(data: JointTable, codes: Array, skip: int | None = None) -> list[str]:
    """Each row of codes as text, without the column `skip`."""
    cells = (enumerate(data.describe(row).items()) for row in codes)
    return ["(" + ", ".join(f"{name} = {level}" for i, (name, level) in cell if i != skip) + ")" for cell in cells]


def add_homogeneity(ledger: Ledger, data: JointTable, name: str, stratum: Indices, pooled: bool) -> None:
    if not (test := homogeneity(data.counts, stratum, data.codes[:, data.exposures.index(name)])):
        return
    statistic, freedom, p = test
    ledger.add("homogeneity", "woolf", Measured(statistic), exposure=name, df=freedom, p_value=p)
    if p < _HETEROGENEOUS_BELOW:
        key = "rules.heterogeneous-strata." + ("pooled" if pooled else "weighted")
        ledger.flag("heterogeneous-strata", Hit(Message(key, exposure=ledger.spec.label(name), p=p), name))


def add_strata(ledger: Ledger, data: JointTable, name: str, stratum: Indices) -> list[tuple[float, float]]:
    """Adds each stratum's own PAF and ratio; returns the cases and PAF of those that have cases."""
    table, level, found = data.counts, data.codes[:, data.exposures.index(name)], []
    quantity = RATIO_QUANTITY[measure_of(table.basis, "")]
    for rows in (np.flatnonzero(stratum == code) for code in dict.fromkeys(stratum.tolist())):
        cases, base = (np.bincount(level[rows] > 0, values[rows], 2) for values in (table.cases, table.base))
        if not cases.any():
            continue
        group = {column: value for column, value in data.describe(data.codes[rows[0]]).items() if column != name}
        own, key, paf = Counts(cases, base, table.basis), f"{name} {sorted(group.items())}", Measured(0)
        if base[1] or cases[1]:
            [paf] = counts.measure(_crude_paf, own, "fraction", ledger.settings, key)
            [ratio] = counts.measure(counts.ratios, own, "log", ledger.settings, key)
            ledger.add(quantity, "crude", ratio, exposure=name, group=group)
        ledger.add("paf", "crude", paf, exposure=name, group=group)
        found.append((cases.sum(), paf.value))
    return found


def _crude_paf(cases: Array, base: Array) -> Array:
    return formulas.total(formulas.crude_parts(cases, base))
