"""From people to the fitted model that their design calls for."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pafreport.messages import Message
from pafreport.methods.ledger import Ledger
from pafreport.spec.records import People, limits
from pafreport.spec.records.variables import COMPETING, Variable
from pafreport.stats import Array
from pafreport.stats.records import fitting
from pafreport.stats.records.cox import Cox
from pafreport.stats.records.design import Basis, Design, Parameter, model_terms, patterns
from pafreport.stats.records.fitting import Fit, FitError, MatchedSets
from pafreport.stats.records.models import Bruzzi, Incidence, Regression, Sample, Standardized

MEASURES = {"logistic": "OR", "conditional-logistic": "OR", "modified-poisson": "RR", "poisson": "IRR", "cox": "HR"}


@dataclass(frozen=True, repr=False)
class Fitted:
    people: People
    sample: Sample
    # With a mean of 1.
    weight: Array
    fit: Fit
    scores: Array
    # `standardization` or `bruzzi`.
    method: str
    # By time, or under None.
    models: dict[float | None, Regression]
    causes: tuple[Cox, ...] = ()

    @property
    def is_complex_sample(self) -> bool:
        return self.people.weight is not None or self.people.cluster is not None

    @property
    def variables(self) -> list[Variable]:
        return [*self.people.exposures, *self.people.confounders]

    def at(self, time: float) -> Incidence:
        return Incidence(self.sample, self.causes, self.weight, time)


def describe(variables: list[Variable], parameter: Parameter, ledger: Ledger) -> Message | str:
    """A parameter in words: `smoking: yes × age`."""
    parts = []
    for variable, column in ((variables[index], column) for index, column in zip(*parameter, strict=True)):
        label = ledger.spec.label(variable.name) if variable.name in ledger.spec.exposures else variable.name
        parts.append(f"{label}: {variable.levels[column + 1]}" if variable.levels else label)
    return " × ".join(parts) or Message("records.intercept")


def fit_model(people: People, ledger: Ledger) -> Fitted | None:
    """None after recording why no model can be fitted."""
    if (sample := _sample(people, ledger)) is None or not _check_design(people, sample, ledger):
        return None
    weight = np.ones(len(people.status)) if people.weight is None else people.weight / people.weight.mean()
    try:
        if people.model in ("cox", "conditional-logistic"):
            matrix = sample.matrix(sample.cell, sample.observed[sample.cell])
            return (_fit_cox if people.model == "cox" else _fit_matched)(people, sample, matrix, weight, ledger)
        return _fit_glm(people, sample, weight, ledger)
    except FitError as error:
        term = describe([*people.exposures, *people.confounders], sample.design.parameters[error.parameter], ledger)
        rule = "collinear-terms" if error.collinear else "separation"
        ledger.problems.add(rule, ("records",), f"rules.{rule}.term", term=term)
        return None


def _sample(people: People, ledger: Ledger) -> Sample | None:
    spec, variables = ledger.spec, [*people.exposures, *people.confounders]
    assert spec.records is not None
    names = [variable.name for variable in variables]
    knots = {name: int(exposure.spline or 0) for name, exposure in spec.exposures.items()}
    bases = [Basis(len(x.levels)) if x.levels else Basis.measured(x.values, knots.get(x.name, 0)) for x in variables]
    products = [map(names.index, term) for term in spec.records.interactions]
    intercept = people.model not in ("cox", "conditional-logistic")
    terms = model_terms(len(variables), products, intercept, _matched_on(people))
    width = sum(math.prod(bases[index].width for index in term) for term in terms if term)
    together = max(len(spec.exposures) + 1, 33 * (len(spec.exposures) == 4), *(len(x.levels) for x in people.exposures))
    within = ledger.problems.within
    if not within(width, limits.PARAMETERS, ("records",), "records.limit.parameters"):
        return None
    if not within(len(people.status) * (width + together), limits.MATRIX_VALUES, ("records",), "records.limit.matrix"):
        return None
    design = Design.of(bases, terms)
    first, cell = patterns([variable.values for variable in variables])
    observed = np.column_stack([x.values[first] for x in people.exposures]).astype(float)
    lowest = [0 if x.levels else spec.exposures[x.name].threshold or 0 for x in people.exposures]
    cluster = people.matched_set if people.cluster is None else people.cluster
    return Sample(
        design, observed, np.minimum(observed, lowest), [x.values[first] for x in people.confounders], cell, cluster
    )


def _matched_on(people: People) -> list[int]:
    """The places among the variables of the confounders that no matched set varies in."""
    if (sets := people.matched_set) is None:
        return []
    first = np.unique(sets, return_index=True)[1][sets]
    places = enumerate(people.confounders, len(people.exposures))
    return [place for place, variable in places if (variable.values == variable.values[first]).all()]


def _check_design(people: People, sample: Sample, ledger: Ledger) -> bool:
    problems, records, sets = ledger.problems, ledger.spec.records, people.matched_set
    assert records is not None
    if sample.cluster is not None and sample.cluster.max() < 1:
        problems.add("incomplete-data", ("records",), "records.one-cluster")
    if sets is not None:
        if people.cluster is not None and len(patterns([sets, people.cluster])[0]) > sets.max() + 1:
            problems.add("conflicting-data", ("records", "cluster"), "records.sets-span-clusters")
        work = np.bincount(sets) @ np.bincount(sets, people.is_case) * len(sample.design.parameters) ** 2
        problems.within(float(work), limits.MATCHED_WORK, ("records", "matched_set"), "records.limit.matched")
    for index, time in enumerate(records.at):
        assert people.time is not None
        if not people.time[people.is_case].min() <= time <= people.time.max():
            key = "records.after-follow-up" if time > people.time.max() else "records.before-events"
            problems.add("invalid-value", ("records", "at", index), key, time=time)
    return not len(problems)


def _fit_glm(people: People, sample: Sample, weight: Array, ledger: Ledger) -> Fitted:
    is_case, logistic = people.is_case, people.model == "logistic"
    case_control, risk = ledger.spec.design == "case-control", ledger.stated_risk
    if case_control and risk:
        weight = (
            len(weight) * weight * np.where(is_case, risk / weight[is_case].sum(), (1 - risk) / weight[~is_case].sum())
        )
    if case_control:
        sample = replace(sample, fixed=(is_case.astype(np.intp), weight))
    size = weight if people.time is None else weight * people.time
    matrix = sample.matrix(np.arange(len(sample.observed)), sample.observed)
    fit = fitting.glm(matrix, sample.by_cell(weight * is_case), sample.by_cell(size), logistic)
    mean = (fitting.expit if logistic else fitting.exp)(matrix @ fit.coefficients)
    scores = matrix[sample.cell] * (weight * is_case - size * mean[sample.cell])[:, None]
    if case_control and not risk:
        return Fitted(
            people, sample, weight, fit, scores, "bruzzi", {None: Bruzzi(sample, fit, scores, weight, is_case)}
        )
    return Fitted(
        people,
        sample,
        weight,
        fit,
        scores,
        "standardization",
        {None: Standardized(sample, fit, scores, size, logistic)},
    )


def _fit_matched(people: People, sample: Sample, matrix: Array, weight: Array, _ledger: Ledger) -> Fitted:
    assert people.matched_set is not None
    sets = MatchedSets(matrix, people.is_case, people.matched_set)
    fit = fitting.maximize(sets.likelihood, np.zeros(matrix.shape[1]))
    scores = sets.scores(fit.coefficients)
    return Fitted(
        people, sample, weight, fit, scores, "bruzzi", {None: Bruzzi(sample, fit, scores, weight, people.is_case)}
    )


def _fit_cox(people: People, sample: Sample, matrix: Array, weight: Array, ledger: Ledger) -> Fitted:
    assert people.time is not None and ledger.spec.records is not None
    events = [event for event in (people.is_case, people.status == COMPETING) if event.any()]
    causes = tuple(Cox(matrix, people.time, event, weight) for event in events)
    fitted = Fitted(people, sample, weight, causes[0].fit, causes[0].scores, "standardization", {}, causes)
    fitted.models.update({time: fitted.at(time) for time in sorted(map(float, ledger.spec.records.at))})
    return fitted
