"""The records whose fit has no finite maximum, which 0.1.0 sometimes took for one that had settled."""

from dataclasses import dataclass, field
from functools import lru_cache

from pafreport.catalogue import methods
from pafreport.engine.plan import Plan
from pafreport.results.estimates import Estimate
from pafreport.spec.study import Study


@dataclass(frozen=True)
class _Same:
    """A study as a key, so that it is fitted once for all its rows."""

    number: int
    study: Study = field(compare=False)


def unsettled(study: Study, row: Estimate) -> bool:
    if study.data.records is None or methods.named(row.method) in (methods.CRUDE, methods.OBSERVED):
        return False
    return _is_at_a_limit(_Same(id(study), study))


@lru_cache(maxsize=1)
def _is_at_a_limit(same: _Same) -> bool:
    from pafreport.families.records.regression import fit_model

    people = same.study.data.records
    assert people is not None
    model = fit_model(people, Plan.of(same.study.spec))
    return bool(model.sample.limit or any(cause.limit for cause in model.causes))
