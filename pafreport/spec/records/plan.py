"""Which model the design calls for, and whether the keys of `records` fit it."""

from pafreport.spec import consistency
from pafreport.spec.model import Spec
from pafreport.spec.records import limits
from pafreport.spec.records.binary import SAS
from pafreport.spec.records_model import ModelName, Records
from pafreport.spec.source import Problems
from pafreport.spec.text import suggestion

_NEEDS = {"cox": ("time", "at"), "poisson": ("time",), "conditional-logistic": ("matched_set",)}
_TAKES = {"cox": ("time", "at", "competing"), "poisson": ("time",), "conditional-logistic": ("matched_set",)}
_MODELS: dict[str, tuple[ModelName, ...]] = {
    "case-control": ("logistic",),
    "matched-case-control": ("conditional-logistic",),
    "cross-sectional": ("logistic", "modified-poisson"),
}
_COHORT: tuple[ModelName, ...] = ("logistic", "modified-poisson", "poisson", "cox")
_KNOTS = range(3, 8)


def choose_model(spec: Spec, records: Records, problems: Problems) -> ModelName:
    allowed = _MODELS.get(spec.design, _COHORT)
    model = records.model or ("cox" if records.at else "poisson" if records.time else allowed[0])
    if model == "poisson" and not records.time:
        model = "modified-poisson"
    if model not in allowed:
        where = ("records", *records.given("model", "at", "time")[:1])
        problems.add(
            "design-mismatch", where, "records.model-against-design", model=model, design=spec.design, names=allowed
        )
        return model
    for key in _NEEDS.get(model, ()):
        if not getattr(records, key):
            problems.add("missing-key", ("records",), "records.model-needs", model=model, key=key)
    unused = [key for key in ("time", "at", "competing", "matched_set") if key not in _TAKES.get(model, ())]
    for key in records.given(*unused, *(("weight",) if model == "conditional-logistic" else ())):
        problems.add("design-mismatch", ("records", key), "records.model-ignores", model=model, key=key)
    return model


def used_columns(spec: Spec, records: Records) -> list[str]:
    roles = (records.outcome, records.time, records.matched_set, records.cluster, records.weight)
    return list(dict.fromkeys([*filter(None, roles), *spec.exposures, *spec.adjust_for]))


def check_keys(spec: Spec, records: Records, problems: Problems) -> None:
    consistency.refuse_exposure_data(spec, problems, "records", allowed=("per", "threshold"))
    variables = [*spec.exposures, *spec.adjust_for]
    roles = [*variables, records.outcome, *filter(None, (records.time, records.weight))]
    if twice := next((name for name in roles if roles.count(name) > 1), None):
        problems.add("conflicting-data", ("records",), "records.two-roles", name=twice)
    named = [("categorical", index, name) for index, name in enumerate(records.categorical)]
    for index, names in enumerate(records.interactions):
        named += [("interactions", index, name) for name in names]
        if len(set(names)) < max(2, len(names)):
            problems.add("invalid-value", ("records", "interactions", index), "records.interaction")
        terms = 2 ** min(len(set(names)), 50) - 1
        problems.within(terms, limits.PARAMETERS, ("records", "interactions", index), "records.limit.parameters")
    for key, index, name in named:
        if name not in variables:
            problems.add(
                "unknown-name",
                ("records", key, index),
                "records.not-in-model",
                name=name,
                hint=suggestion(name, variables),
            )
    if records.catalog and not records.file.lower().endswith(SAS):
        problems.add("conflicting-data", ("records", "catalog"), "records.catalog-without-sas")
    used = used_columns(spec, records)
    for name in records.missing:
        if name not in used:
            where = ("records", "missing", name)
            problems.add("unknown-name", where, "records.not-used", name=name, hint=suggestion(name, used))
    problems.within(
        len(records.interactions), limits.INTERACTIONS, ("records", "interactions"), "records.limit.interactions"
    )
    problems.within(len(records.at), limits.TIMES, ("records", "at"), "records.limit.times")
    _check_exposures(spec, problems)


def _check_exposures(spec: Spec, problems: Problems) -> None:
    for name, exposure in spec.exposures.items():
        path = ("exposures", name)
        for key in () if exposure.continuous else exposure.given("per", "threshold", "spline"):
            problems.add("conflicting-data", (*path, key), "records.needs-continuous", key=key)
        for key in exposure.given("levels", "level_order", "reference") if exposure.continuous else ():
            problems.add("conflicting-data", (*path, key), "records.needs-threshold", key=key)
        if exposure.spline is not None and exposure.spline not in _KNOTS:
            problems.add("invalid-value", (*path, "spline"), "records.knots")
        if exposure.per is not None and exposure.per <= 0:
            problems.add("invalid-value", (*path, "per"), "exposure.zero", key="per")
