"""Risks or rates by level, and their differences from the reference."""

import math
from collections.abc import Sequence

from pafreport.methods.ledger import Ledger
from pafreport.methods.single import level_key
from pafreport.stats import intervals
from pafreport.stats.counts import Counts


def add_absolute(ledger: Ledger, name: str, levels: Sequence[str], table: Counts) -> None:
    quantity, z = table.basis, ledger.settings.z
    interval = intervals.wilson if quantity == "risk" else intervals.poisson_score
    by_level = [interval(cases, base, z) for cases, base in zip(table.cases, table.base, strict=True)]
    ledger.add(quantity, "crude", interval(table.cases.sum(), table.base.sum(), z), exposure=name)
    for index, level in enumerate(levels):
        ledger.add(quantity, "crude", by_level[index], exposure=name, level=level)
        if index:
            excess = intervals.difference(by_level[index], by_level[0])
            ledger.add(f"{quantity}_difference", "crude", excess, exposure=name, level=level_key(levels, index))
    excess = intervals.difference(interval(table.cases[1:].sum(), table.base[1:].sum(), z), by_level[0])
    if len(levels) > 2:
        ledger.add(f"{quantity}_difference", "crude", excess, exposure=name)
    people = table.base.sum() if quantity == "risk" else math.inf
    overall = intervals.times_share(excess, table.base[1:].sum() / table.base.sum(), people, z)
    ledger.add(f"population_{quantity}_difference", "crude", overall, exposure=name)
