"""The PAF after turning odds ratios into risk ratios, to show how far an odds ratio misleads."""

from pafreport.methods.ledger import Ledger
from pafreport.methods.markup import frac, num, result
from pafreport.results import Formula
from pafreport.stats.formulas import converted_paf
from pafreport.stats.intervals import Measured

ODDS_CONVERTED = Formula(
    "odds-converted",
    (r"RR_i = \frac{OR_i}{1 − I_0 + I_0 OR_i};  PAF = 1 − \frac{I_0}{I}",),
    ("zhang-1998",),
)


def applies(ledger: Ledger, name: str, measure: str, risk: float | None) -> bool:
    """Records the choice, and says whether the conversion can be made."""
    if measure != "OR":
        ledger.choose("odds-converted", "refused", "choice.odds.not-odds", name)
    elif risk is None or risk >= 1:
        ledger.choose("odds-converted", "refused", "choice.odds.no-risk", name)
    else:
        ledger.choose("odds-converted", "shown", "choice.odds.shown", name, risk=risk)
        return True
    return False


def add(ledger: Ledger, name: str, converted: Measured, risk: float) -> None:
    ledger.add("paf", "odds-converted", converted, False, exposure=name)
    reference = risk * (1 - converted.value)
    step = f"I_0 = {num(reference)};  PAF = 1 − {frac(reference, risk)} = {result(converted.value)}"
    ledger.work(ODDS_CONVERTED, step, subject=ledger.spec.label(name))


def add_from_cases(ledger: Ledger, name: str, measure: str, risk: float | None, paf: Measured) -> None:
    """For any PAF of Miettinen's form, which converts without the ratios themselves."""
    if applies(ledger, name, measure, risk) and risk:
        add(ledger, name, paf.mapped(lambda value: converted_paf(value, risk)), risk)
