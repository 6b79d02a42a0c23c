"""Fitted regressions as counterfactual `Model`s. Errors come from each person's influence on the estimate."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.counterfactual import Terms
from pafreport.stats.records.cox import Cox
from pafreport.stats.records.design import Design
from pafreport.stats.records.fitting import Fit, exp, expit

_BLOCK_VALUES = 300_000
# With a competing event, the two hazards are taken as proportional within each of this many spans of time.
_SPANS = 50


@dataclass(frozen=True)
class Sample:
    """People, collapsed to cells with the same values of every variable."""

    design: Design
    # Of each cell.
    observed: Array
    removed: Array
    confounders: Sequence[Array]
    # Of each person.
    cell: Indices
    cluster: Indices | None
    # Groups whose sizes the design fixed, as it fixes the numbers of cases and controls, and the weights within them.
    fixed: tuple[Indices, Array] | None = None

    def matrix(self, cell: Indices, exposures: Array) -> Array:
        return self.design.matrix([*np.ascontiguousarray(exposures.T), *(values[cell] for values in self.confounders)])

    def by_cell(self, values: Array) -> Array:
        return np.bincount(self.cell, values, len(self.observed))

    def errors(self, influence: Array) -> Array:
        """From (people, quantities)."""
        if self.fixed:
            group, weight = self.fixed
            means = np.column_stack([np.bincount(group, own) / np.bincount(group, weight) for own in influence.T])
            influence = influence - weight[:, None] * means[group]
        if self.cluster is not None:
            influence = np.column_stack([np.bincount(self.cluster, own) for own in influence.T])
        return np.sqrt((influence**2).sum(axis=0) * len(influence) / (len(influence) - 1))


class Regression:
    """Cases expected in a cell = its size × a response to its exposures.

    `size` is each person's part of their cell's size, and `presence` their weight in the population.
    """

    def __init__(self, sample: Sample, size: Array, presence: Array) -> None:
        self.sample, self.size, self.presence = sample, size, presence
        self.observed, self.removed, self.people = sample.observed, sample.removed, sample.by_cell(presence)
        self.cell_size = sample.by_cell(size)
        self.width = len(sample.design.parameters)
        everyone = Terms(np.arange(len(self.observed)), self.observed, np.ones((len(self.observed), 1)))
        self.response, self.slopes = self._accumulate([everyone], 1)
        self.cases = float(self.cell_size @ self.response[:, 0])

    def respond(self, cell: Indices, exposures: Array) -> tuple[Array, Array]:
        """The response, and its slopes on the model's parameters as (terms, parameters)."""
        raise NotImplementedError

    def through_parameters(self, slopes: Array) -> Array:
        """Each person's influence on quantities that have these (parameters, quantities) slopes."""
        raise NotImplementedError

    def _blocks(self, count: int) -> Iterator[slice]:
        step = max(1, _BLOCK_VALUES // self.width)
        return (slice(start, start + step) for start in range(0, count, step))

    def _accumulate(self, terms: Iterable[Terms], count: int) -> tuple[Array, Array]:
        by_cell, slopes = np.zeros(len(self.observed) * count), np.zeros((1, count))
        for part in terms:
            for block in self._blocks(len(part.cell)):
                cell, weights = part.cell[block], part.weights[block]
                response, own = self.respond(cell, part.exposures[block])
                term, quantity = np.nonzero(weights)
                np.add.at(by_cell, cell[term] * count + quantity, response[term] * weights[term, quantity])
                slopes = slopes + own.T @ (weights * self.cell_size[cell, None])
        return by_cell.reshape(-1, count), slopes

    def expected(self, cell: Indices, exposures: Array) -> Array:
        responses = [self.respond(cell[block], exposures[block])[0] for block in self._blocks(len(cell))]
        return self.cell_size[cell] * np.concatenate(responses) / self.cases

    def fractions(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> tuple[Array, Array]:
        by_cell, slopes = self._accumulate(terms, count)
        values = self.cell_size @ by_cell / self.cases
        influence = self.size[:, None] * (by_cell - self.response * values)[self.sample.cell]
        influence = (influence + self.through_parameters(slopes - self.slopes * values)) / self.cases
        if drift is not None:
            influence += self.presence[:, None] * drift[self.sample.cell] / self.presence.sum()
        return values, self.sample.errors(influence)


class Standardized(Regression):
    """The model's risks or rates, averaged over everyone."""

    def __init__(self, sample: Sample, fit: Fit, scores: Array, size: Array, logistic: bool) -> None:
        self.fit, self.scores, self.logistic = fit, scores, logistic
        super().__init__(sample, size, size)

    def respond(self, cell: Indices, exposures: Array) -> tuple[Array, Array]:
        matrix = self.sample.matrix(cell, exposures)
        mean = (expit if self.logistic else exp)(matrix @ self.fit.coefficients)
        return mean, matrix * (mean * (1 - mean) if self.logistic else mean)[:, None]

    def through_parameters(self, slopes: Array) -> Array:
        return self.scores @ (self.fit.covariance @ slopes)


class Bruzzi(Regression):
    """The cases, each scaled by the odds ratio of the new exposures against their own."""

    def __init__(self, sample: Sample, fit: Fit, scores: Array, weight: Array, is_case: Array) -> None:
        self.fit, self.scores = fit, scores
        super().__init__(sample, weight * is_case, weight * ~is_case)

    def respond(self, cell: Indices, exposures: Array) -> tuple[Array, Array]:
        change = self.sample.matrix(cell, exposures) - self.sample.matrix(cell, self.observed[cell])
        ratio = exp(change @ self.fit.coefficients)
        return ratio, change * ratio[:, None]

    def through_parameters(self, slopes: Array) -> Array:
        return self.scores @ (self.fit.covariance @ slopes)


class Incidence(Regression):
    """Cumulative incidence of the first cause by a time, from the cause-specific hazards."""

    def __init__(self, sample: Sample, causes: Sequence[Cox], weight: Array, time: float) -> None:
        self.causes = causes
        times = np.unique(np.concatenate([cause.times[cause.times <= time] for cause in causes]))
        spans = min(_SPANS, len(times)) if len(causes) > 1 else 1
        ends = times[np.ceil(np.arange(1, spans + 1) * len(times) / spans).astype(np.intp) - 1]
        # Event times after `time` fall in one more span, which nothing depends on.
        self.spans = [np.searchsorted(ends, cause.times) for cause in causes]
        self.hazards = [
            np.bincount(span, cause.hazard, spans + 1)[:spans] for span, cause in zip(self.spans, causes, strict=True)
        ]
        super().__init__(sample, weight, weight)
        self.width += spans * len(causes)

    def respond(self, cell: Indices, exposures: Array) -> tuple[Array, Array]:
        matrix = self.sample.matrix(cell, exposures)
        relative = [exp(matrix @ cause.fit.coefficients)[:, None] for cause in self.causes]
        own = [ratio * hazard for ratio, hazard in zip(relative, self.hazards, strict=True)]
        both = np.maximum(np.sum(own, axis=0), 1e-300)
        surviving = np.exp(both - np.cumsum(both, axis=1))
        leaving = -np.expm1(-both) / both
        arising = surviving * own[0] * leaving
        later = arising.sum(axis=1, keepdims=True) - np.cumsum(arising, axis=1)
        by_either = surviving * own[0] / both * (np.exp(-both) - leaving) - later
        slopes = []
        for ratio, hazard, by_hazard in zip(relative, own, (by_either + surviving * leaving, by_either), strict=False):
            slopes += [matrix * (hazard * by_hazard).sum(axis=1, keepdims=True), ratio * by_hazard]
        return arising.sum(axis=1), np.hstack(slopes)

    def through_parameters(self, slopes: Array) -> Array:
        count, parts = len(self.sample.design.parameters), []
        for cause, span, own in zip(self.causes, self.spans, np.split(slopes, len(self.causes)), strict=True):
            by_span = np.vstack([own[count:], np.zeros((1, own.shape[1]))])
            parts.append(cause.influence(own[:count], by_span[span]))
        return np.sum(parts, axis=0)
