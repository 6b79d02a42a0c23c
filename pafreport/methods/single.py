"""What every analysis of one exposure shares."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import frac, num, result
from pafreport.results import Formula
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured

PREVENTED = Formula("prevented-fraction", (r"PF = 1 − \frac{1}{1 − PAF}",), ("miettinen-1974",))

# Below this a fraction is the rounding noise of an exact zero.
NULL = 1e-12


@dataclass(frozen=True)
class Fraction:
    """A fraction, and a way to draw from its sampling distribution when it is combined with others."""

    figure: Measured
    draws: Callable[[], Array]


class Estimator(Protocol):
    """The primary estimator of one exposure."""

    @property
    def method(self) -> str: ...

    def paf(self) -> Fraction: ...

    def impact(self, change: Any) -> Fraction: ...


def level_key(levels: Sequence[str], index: int) -> str | None:
    """The `level` coordinate of an exposed level: none for a binary exposure, whose one level is the whole."""
    return levels[index] if len(levels) > 2 else None


def add_parts(
    ledger: Ledger, method: str, name: str, levels: Sequence[str], parts: Sequence[Measured], primary: bool = True
) -> None:
    """`parts` has the total in the reference's place, then each exposed level."""
    ledger.add("paf", method, parts[0], primary, exposure=name)
    for level, part in zip(levels[1:], parts[1:], strict=True) if len(levels) > 2 else ():
        ledger.add("paf", method, part, primary, exposure=name, level=level)


def add_shares(ledger: Ledger, quantity: str, method: str, name: str, levels: Sequence[str], shares: Array) -> None:
    ledger.add(quantity, method, Measured(shares[1:].sum()), exposure=name)
    for level, share in zip(levels, shares, strict=True) if len(levels) > 2 else ():
        ledger.add(quantity, method, Measured(share), exposure=name, level=level)


def add_individual(ledger: Ledger, method: str, ratio: Measured, primary: bool = True, **where: Any) -> None:
    """What a ratio means for the exposed themselves."""
    if ratio.value > 0:
        ledger.add("afe", method, ratio.mapped(lambda value: 1 - 1 / value), primary, **where)
    if ratio.value < 1 - NULL:
        ledger.add("pfe", method, ratio.mapped(lambda value: 1 - value), primary, **where)


def add_consequences(ledger: Ledger, method: str, paf: Measured, cases: float | None, **where: Any) -> None:
    """What follows from a primary PAF: attributable cases, and the prevented fraction of a protective exposure."""
    if cases is not None:
        ledger.add("attributable_cases", method, paf.times(cases), **where)
    if paf.value < -NULL:
        prevented = paf.mapped(formulas.prevented_fraction)
        ledger.add("prevented_fraction", method, prevented, **where)
        if list(where) == ["exposure"]:
            step = f"PF = 1 − {frac(1, f'1 − {num(paf.value)}')} = {result(prevented.value)}"
            ledger.work(PREVENTED, step, subject=ledger.spec.label(where["exposure"]))
