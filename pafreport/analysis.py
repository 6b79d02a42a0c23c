"""The pipeline: methods, then rules."""

from dataclasses import replace

from pafreport.methods import estimate
from pafreport.results import Results
from pafreport.rules import acknowledgements, apply_rules
from pafreport.spec.study import Study


def run(study: Study) -> Results:
    reasons = acknowledgements(study)
    ledger = estimate(study)
    results = ledger.results()
    return replace(results, findings=apply_rules(results, ledger.flags, reasons))
