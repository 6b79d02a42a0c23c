"""Exposures that hold their own data: each by its own formula, then together."""

import math

from pafreport.messages import Message
from pafreport.methods.continuous import ContinuousEstimator, analyze_continuous
from pafreport.methods.crude import Crude
from pafreport.methods.independent import COMMUNALITY, INDEPENDENT, Product, add_combination
from pafreport.methods.ledger import Ledger
from pafreport.methods.quoted import analyze_quoted, cases_of
from pafreport.methods.scenarios import add_impact
from pafreport.methods.single import Estimator
from pafreport.spec.categorical import Categorical
from pafreport.spec.continuous import Continuous
from pafreport.spec.exposures import Exposures
from pafreport.stats.continuous import Shift


def analyze(data: Exposures, ledger: Ledger) -> None:
    estimators = {name: _analyze_one(exposure, ledger) for name, exposure in data.by_name.items()}
    ledger.details["estimators"] = estimators
    cases = _common_cases(data, ledger)
    several = len(estimators) > 1
    if several:
        add_combination(ledger, {name: estimator.paf() for name, estimator in estimators.items()}, cases)
    for scenario, changes in data.scenarios.items():
        impacts = {name: estimators[name].impact(change) for name, change in changes.items()}
        if not all(math.isfinite(impact.figure.value) for impact in impacts.values()):
            continue  # The estimator has recorded why the scenario is refused.
        for name, change in changes.items():
            if isinstance(estimator := estimators[name], ContinuousEstimator) and isinstance(change, Shift):
                estimator.work_impact(scenario, change)
        weighted = several and ledger.spec.combine == "communality"
        if len(impacts) > 1 or weighted:
            formula, product = COMMUNALITY if weighted else INDEPENDENT, Product(ledger, impacts)
            ledger.work(formula, product.step("IF"), subject=Message("choice.scenario", scenario=scenario))
            add_impact(ledger, formula.name, product.joint(), cases, scenario=scenario)
        else:
            [(name, impact)] = impacts.items()
            add_impact(ledger, estimators[name].method, impact.figure, cases, scenario=scenario)


def _analyze_one(exposure: Categorical | Continuous, ledger: Ledger) -> Estimator:
    if isinstance(exposure, Continuous):
        return analyze_continuous(exposure, ledger)
    if exposure.ratios:
        return analyze_quoted(exposure, ledger)
    assert exposure.counts is not None
    crude = Crude(ledger, exposure.name, exposure.levels, exposure.counts, exposure.ranks)
    crude.add_primary()
    return crude


def _common_cases(data: Exposures, ledger: Ledger) -> float | None:
    """The number of cases, if the exposures agree on one."""
    counted = {
        cases_of(item, ledger) if isinstance(item, Categorical) else ledger.stated_cases
        for item in data.by_name.values()
    }
    return counted.pop() if len(counted) == 1 else None
