"""Several exposures that were estimated apart, joined on the assumption that they act independently."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import num, result, series
from pafreport.methods.removal import add_removals
from pafreport.methods.single import Fraction
from pafreport.results import Formula
from pafreport.stats import Array, independence
from pafreport.stats.counterfactual import Step
from pafreport.stats.intervals import Measured, percentiles

INDEPENDENT = Formula("independent", (r"v(S) = 1 − ∏_{i∈S} (1 − PAF_i)",), ("walter-1976",))
COMMUNALITY = Formula("communality", (r"v(S) = 1 − ∏_{i∈S} (1 − (1 − h_i) PAF_i)",), ("norton-2014",))


@dataclass
class Product:
    """Fractions of different exposures, each weighted by one minus its communality if it has one."""

    ledger: Ledger
    fractions: Mapping[str, Fraction]

    @cached_property
    def weights(self) -> Array:
        return np.array([1 - (self.ledger.spec.exposures[name].communality or 0) for name in self.fractions])

    @cached_property
    def values(self) -> Array:
        return self.weights * [fraction.figure.value for fraction in self.fractions.values()]

    @cached_property
    def draws(self) -> Array | None:
        """None unless every part has an interval: leaving one out would make the whole look too precise."""
        if any(fraction.figure.lower is None for fraction in self.fractions.values()):
            return None
        return self.weights * np.column_stack([fraction.draws() for fraction in self.fractions.values()])

    def measure(self, statistic: Callable[[Array], Array]) -> list[Measured]:
        values = statistic(self.values)
        if self.draws is None:
            return [Measured(float(value)) for value in values]
        return [
            percentiles(*pair, self.ledger.settings.level) for pair in zip(values, statistic(self.draws).T, strict=True)
        ]

    def steps(self, steps: Sequence[Step]) -> list[Measured]:
        def statistic(pafs: Array) -> Array:
            removed = [[independence.joint(pafs[..., sorted(gone)]) for gone in step] for step in steps]
            return np.stack([after - before for before, after in removed], axis=-1)

        return self.measure(statistic)

    def averages(self) -> tuple[list[Measured], None]:
        return self.measure(independence.average), None

    def by_position(self) -> Array:
        return independence.by_position(self.values)

    def joint(self) -> Measured:
        return self.measure(lambda pafs: independence.joint(pafs)[..., None])[0]

    def joint_draws(self) -> Array:
        assert self.draws is not None
        return independence.joint(self.draws)

    def step(self, symbol: str) -> str:
        weights = [f"{num(weight)} × " if weight != 1 else "" for weight in self.weights]
        parts = (
            f"(1 − {weight}{num(part.figure.value)})"
            for weight, part in zip(weights, self.fractions.values(), strict=True)
        )
        return f"{symbol} = 1 − {series(parts, '×')} = {result(independence.joint(self.values))}"


def choose_combination(ledger: Ledger) -> Formula:
    if ledger.spec.combine == "communality":
        ledger.choose("communality", "used", "choice.communality.used")
        ledger.choose("independent", "shown", "choice.independent.beside")
        return COMMUNALITY
    ledger.choose("independent", "used", "choice.independent.used")
    ledger.choose("communality", "refused", "choice.communality.not-asked")
    return INDEPENDENT


def add_combination(ledger: Ledger, pafs: Mapping[str, Fraction], cases: float | None) -> None:
    formula, product = choose_combination(ledger), Product(ledger, pafs)
    ledger.work(formula, product.step("PAF"))
    add_removals(ledger, product, formula.name, cases)
    if formula is COMMUNALITY:
        for weight, (name, paf) in zip(product.weights, pafs.items(), strict=True):
            ledger.add("paf", "communality", paf.figure.times(weight), False, exposure=name)
        unweighted = Product(ledger, pafs)
        unweighted.weights = np.ones(len(pafs))
        ledger.add("joint_paf", "independent", unweighted.joint())
