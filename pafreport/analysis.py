"""The pipeline: methods, then rules, then the audit."""

from dataclasses import replace

from pafreport.audit.claims import audit_claims
from pafreport.audit.provenance import Provenance
from pafreport.methods import estimate
from pafreport.results import Results
from pafreport.rules import acknowledgements, apply_rules
from pafreport.spec.study import Study


def run(study: Study) -> Results:
    reasons = acknowledgements(study)
    ledger = estimate(study)
    results = ledger.results()
    findings = apply_rules(results, ledger.flags, reasons)
    return replace(results, findings=findings, claims=audit_claims(results), provenance=Provenance(study))
