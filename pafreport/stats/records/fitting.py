"""Maximum likelihood by Newton's method.

These fits are our own because importing statsmodels alone takes longer than a whole analysis here, and its Cox model
has no case weights. The tests compare each of them with statsmodels.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices

_STEPS, _HALVINGS = 40, 30
_SETTLED = 1e-8
_LARGEST_LOG = 300

# Coefficients → log likelihood, score, information.
Likelihood = Callable[[Array], tuple[float, Array, Array]]


class Fit(NamedTuple):
    coefficients: Array
    covariance: Array
    steps: int


class FitError(Exception):
    """No finite estimate exists: a parameter repeats the ones before it, or it runs off to infinity."""

    def __init__(self, parameter: int, collinear: bool) -> None:
        self.parameter, self.collinear = parameter, collinear
        super().__init__(parameter, collinear)


def exp(values: Array) -> Array:
    return np.exp(np.clip(values, -_LARGEST_LOG, _LARGEST_LOG))


def expit(values: Array) -> Array:
    return 1 / (1 + exp(-values))


def _check_rank(information: Array) -> None:
    left = information.copy()
    for index in range(len(left)):
        if left[index, index] <= 1e-9 * max(information[index, index], 1):
            raise FitError(index, collinear=True)
        left -= np.outer(left[index], left[index]) / left[index, index]


def maximize(likelihood: Likelihood, start: Array) -> Fit:
    coefficients = start
    height, score, information = likelihood(start)
    _check_rank(information)
    for steps in range(1, _STEPS):
        # Under separation the likelihood flattens while the steps stay long.
        if np.linalg.cond(information) > 1e13:
            break
        step = np.linalg.solve(information, score)
        if np.abs(step).max() < _SETTLED:
            return Fit(coefficients + step, np.linalg.inv(information), steps)
        for _ in range(_HALVINGS):
            trial = likelihood(coefficients + step)
            if trial[0] >= height - 1e-10 * abs(height):
                break
            step = step / 2
        coefficients, (height, score, information) = coefficients + step, trial
    raise FitError(len(start) - 1 - int(np.argmax(np.abs(coefficients - start)[::-1].round(3))), collinear=False)


def glm(matrix: Array, cases: Array, size: Array, logistic: bool, ridge: float = 0) -> Fit:
    """Logistic or Poisson regression on cells of `size` people or time. The first column is the intercept."""

    def likelihood(coefficients: Array) -> tuple[float, Array, Array]:
        linear = matrix @ coefficients
        mean = expit(linear) if logistic else exp(linear)
        height = cases @ linear - size @ (np.logaddexp(0, linear) if logistic else mean)
        variance = size * mean * (1 - mean if logistic else 1)
        information = (matrix.T * variance) @ matrix + ridge * np.eye(len(coefficients))
        score = (cases - size * mean) @ matrix - ridge * coefficients
        return float(height - ridge * coefficients @ coefficients / 2), score, information

    start, overall = np.zeros(matrix.shape[1]), min(cases.sum() / size.sum(), 0.999 if logistic else np.inf)
    start[0] = np.log(overall / (1 - overall) if logistic else overall)
    return maximize(likelihood, start)


class MatchedSets:
    """The exact conditional likelihood, for any number of cases and controls in a set."""

    def __init__(self, matrix: Array, is_case: Array, sets: Indices) -> None:
        self.matrix, self.is_case, self.sets = matrix, is_case, sets
        sizes, cases = np.bincount(sets), np.bincount(sets, is_case).astype(np.intp)
        order, starts = np.argsort(sets, kind="stable"), np.cumsum(sizes) - sizes
        # Sets of one shape are handled together: their cases, and their rows as (sets, size).
        self.shapes: list[tuple[int, Indices]] = []
        for size, count in np.unique(np.column_stack([sizes, cases]), axis=0):
            rows = order[starts[(sizes == size) & (cases == count), None] + np.arange(size)]
            parts = 1 + len(rows) * (count + 1) * matrix.shape[1] ** 2 // 2_000_000
            self.shapes += [(int(count), part) for part in np.array_split(rows, min(parts, len(rows)))]

    def _moments(self, count: int, rows: Indices, linear: Array) -> tuple[Array, Array, Array]:
        """Over all ways to pick `count` cases in each set: ln Σ weights, and the mean and variance of Σx."""
        width = self.matrix.shape[1]
        total = np.full((len(rows), count + 1), -1e300)
        total[:, 0] = 0
        mean, variance = np.zeros((len(rows), count + 1, width)), np.zeros((len(rows), count + 1, width, width))
        for person in rows.T:
            picked = total[:, :-1] + linear[person, None]
            total[:, 1:] = np.logaddexp(total[:, 1:], picked)
            share = np.exp(picked - total[:, 1:])[..., None]
            gap = mean[:, :-1] + self.matrix[person, None] - mean[:, 1:]
            between = (share * (1 - share) * gap)[..., None] * gap[..., None, :]
            variance[:, 1:] += share[..., None] * (variance[:, :-1] - variance[:, 1:]) + between
            mean[:, 1:] += share * gap
        return total[:, count], mean[:, count], variance[:, count]

    def likelihood(self, coefficients: Array) -> tuple[float, Array, Array]:
        linear = self.matrix @ coefficients
        height, score, information = linear @ self.is_case, self.is_case @ self.matrix, 0
        for count, rows in self.shapes:
            total, mean, variance = self._moments(count, rows, linear)
            height, score, information = (
                height - total.sum(),
                score - mean.sum(axis=0),
                information + variance.sum(axis=0),
            )
        return float(height), score, np.asarray(information)

    def scores(self, coefficients: Array) -> Array:
        """(people, parameters). Only their sums within a set have a meaning."""
        scores, linear = self.matrix * self.is_case[:, None], self.matrix @ coefficients
        for count, rows in self.shapes:
            scores[rows[:, 0]] -= self._moments(count, rows, linear)[1]
        return scores
