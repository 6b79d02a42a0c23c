"""A module per family of methods: which formula applies, why the others do not, and the estimates."""

from importlib import import_module

from pafreport.methods.ledger import Ledger
from pafreport.spec.source import Problems
from pafreport.spec.study import Study


def estimate(study: Study) -> Ledger:
    """Run each family's `analyze`. Raises `SpecError` where the data turn out to support no honest figure."""
    ledger = Ledger(study, Problems(study.source, study.spec.language))
    for family, data in study.data.items():
        import_module(f"pafreport.methods.{family}").analyze(data, ledger)
    ledger.problems.raise_any()
    return ledger
