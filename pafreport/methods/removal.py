"""Joint, sequential and average PAFs, whatever supplies the PAF of removing a set of exposures."""

import math
from collections.abc import Sequence
from typing import Any, Protocol

from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.results import Formula
from pafreport.stats import Array
from pafreport.stats.counterfactual import Step, all_steps, order_steps
from pafreport.stats.intervals import Measured

AVERAGE = Formula(
    "average",
    (r"PAF_{i|S} = v(S ∪ i) − v(S)", r"φ_i = \frac{1}{k!} ∑_{π} PAF_{i|S(π)}"),
    ("eide-1995", "camey-2010"),
)

ALL_ORDERS_UP_TO = 4


class Removals(Protocol):
    """Exposures are numbered in the spec's order. A figure that cannot be estimated has the value NaN."""

    def steps(self, steps: Sequence[Step]) -> list[Measured]: ...

    def averages(self) -> tuple[list[Measured], Array | None]:
        """With each one's sampling error, where orders were sampled."""

    def by_position(self) -> Array | None: ...


def add_removals(
    ledger: Ledger, removals: Removals, method: str, cases: float | None, worked: bool = True, **where: Any
) -> Measured:
    """Adds the rows for two or more exposures, and returns the joint PAF."""
    names = list(ledger.spec.exposures)
    count = len(names)
    few = count <= ALL_ORDERS_UP_TO
    steps = all_steps(count) if few else order_steps([names.index(name) for name in ledger.spec.order])
    joint, *sequential = removals.steps([(frozenset(), frozenset(range(count))), *steps])
    ledger.add("joint_paf", method, joint, True, **where)
    if cases is not None:
        ledger.add("attributable_cases", method, joint.times(cases), True, **where)
    for (before, after), figure in zip(steps, sequential, strict=True):
        removed = tuple(sorted(names[index] for index in before)) or None
        ledger.add("sequential_paf", method, figure, True, exposure=names[min(after - before)], after=removed, **where)
    averages, errors = removals.averages()
    # Averages are shares of one whole, so some without the rest would mislead.
    if any(math.isnan(average.value) for average in averages):
        return joint
    for index, name in enumerate(names):
        error = None if errors is None else float(errors[index])
        ledger.add("average_paf", method, averages[index], True, exposure=name, sampling_error=error, **where)
    positions = removals.by_position() if not few or worked else None
    if positions is not None and not few:
        for position, means in enumerate(positions, start=1):
            for name, mean in zip(names, means, strict=True):
                ledger.add(
                    "mean_sequential_paf", method, Measured(mean), True, exposure=name, position=position, **where
                )
    if positions is not None and worked:
        for index, name in enumerate(names[: 1 if count > 6 else None]):
            terms = series(num(mean) for mean in positions[:, index])
            step = f"φ = {frac(1, count)} × ({terms}) = {result(averages[index].value)}"
            ledger.work(AVERAGE, step, subject=ledger.spec.label(name))
    return joint
