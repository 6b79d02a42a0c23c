"""Maximum likelihood by Newton's method.

These fits are our own because importing statsmodels alone takes longer than a whole analysis here, and its Cox model
has no case weights. The tests compare each of them with statsmodels.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from pafreport.stats import Array, Indices

# A finite maximum is reached in far fewer steps, and a step halved this often is a billionth of itself.
_MOST_STEPS = 40
_MOST_HALVINGS = 30
# Newton's error is squared at each step, so after one this short only rounding error is left.
_SETTLED = 1e-8
# A relative fall of the log likelihood that rounding can explain.
_ROUNDING = 1e-10
# A parameter repeats the earlier ones if they leave it no more than this share of its information.
_COLLINEAR = 1e-9
# Under separation the likelihood flattens while the steps stay long, and the information's condition number soars.
_WORST_CONDITION = 1e13
# Of a coefficient of a standardized column that the data bear on.
_LARGEST_VARIANCE = 1e6
# Coefficients whose moves agree to these decimals ran off together.
_TIE_DECIMALS = 3
# exp() overflows past 709. This leaves room for a square.
_LARGEST_LOG = 300
# Stands for ln 0, because −∞ less −∞ would be NaN.
_LOG_ZERO = -1e300
# Keeps the first log odds finite when everyone is a case.
_HIGHEST_START_RISK = 0.999
# Numbers held at once, to bound the memory.
_CHUNK_VALUES = 2_000_000

# Coefficients → log likelihood, score, information.
Likelihood = Callable[[Array], tuple[float, Array, Array]]
# Column → the value at which its coefficient is held.
Held = Mapping[int, float]


class Fit(NamedTuple):
    """The estimates, the inverse of their information, and the steps that it took to find them."""

    coefficients: Array
    covariance: Array
    steps: int
    # The estimates in each of a survey's replicates that has any, by its number.
    refitted: Mapping[int, Array] = {}


class FitError(Exception):
    """No finite estimate exists: a parameter repeats the ones before it, or it runs off to infinity."""

    def __init__(self, parameter: int, collinear: bool) -> None:
        self.parameter = parameter
        self.collinear = collinear
        super().__init__(parameter, collinear)


def exp(values: Array) -> Array:
    """The exponential, held back from overflow and from zero."""
    return np.exp(np.clip(values, -_LARGEST_LOG, _LARGEST_LOG))


def expit(values: Array) -> Array:
    """The risk at these log odds."""
    return 1 / (1 + exp(-values))


def maximize(likelihood: Likelihood, start: Array, held: Held | None = None, has_intercept: bool = False) -> Fit:
    """The maximum over the coefficients that are not `held`. Those have no variance. May raise `FitError`."""
    if not held:
        return _newton(likelihood, start, has_intercept)
    free = np.array([column for column in range(len(start)) if column not in held], np.intp)
    among_free = np.ix_(free, free)

    def with_held(values: Array) -> Array:
        coefficients = np.zeros(len(start))
        coefficients[free] = values
        coefficients[list(held)] = list(held.values())
        return coefficients

    def of_free(values: Array) -> tuple[float, Array, Array]:
        height, score, information = likelihood(with_held(values))
        return height, score[free], information[among_free]

    covariance = np.zeros((len(start), len(start)))
    if not len(free):
        return Fit(with_held(start[free]), covariance, 1)
    try:
        fit = _newton(of_free, start[free], has_intercept)
    except FitError as error:
        raise FitError(int(free[error.parameter]), error.collinear) from None
    covariance[among_free] = fit.covariance
    return Fit(with_held(fit.coefficients), covariance, fit.steps)


def _newton(likelihood: Likelihood, start: Array, has_intercept: bool) -> Fit:
    """Takes steps of information⁻¹ × score, each halved until the likelihood does not fall."""
    coefficients = start
    height, score, information = likelihood(start)
    for index in redundant(information):
        raise FitError(index, collinear=True)
    for steps in range(1, _MOST_STEPS):
        if np.linalg.cond(information) > _WORST_CONDITION:
            break
        step = np.linalg.solve(information, score)
        if np.abs(step).max() < _SETTLED:
            return Fit(coefficients + step, np.linalg.inv(information), steps)
        lowest_accepted = height - _ROUNDING * abs(height)
        for _ in range(_MOST_HALVINGS):
            height, score, information = likelihood(coefficients + step)
            if height >= lowest_accepted:
                break
            step = step / 2
        coefficients = coefficients + step
    moves = coefficients - start
    if has_intercept:
        moves[0] = 0
    raise FitError(_furthest(moves), collinear=False)


def check_settled(fit: Fit) -> None:
    """Raises `FitError` for a coefficient that may still have been running off when rounding error stopped it."""
    variances = np.diag(fit.covariance)
    if len(doubtful := np.flatnonzero((variances < 0) | (variances > _LARGEST_VARIANCE))):
        raise FitError(int(doubtful[-1]), collinear=False)


def redundant(information: Array) -> Iterator[int]:
    """Eliminates the parameters in order, and gives each that has no information of its own left."""
    left = information.copy()
    for index in range(len(left)):
        pivot = left[index, index]
        if pivot <= _COLLINEAR * max(information[index, index], 1):
            yield index
        else:
            left -= np.outer(left[index], left[index]) / pivot


def _furthest(moves: Array) -> int:
    """The parameter that moved most. Of several it takes the last."""
    distances = np.abs(moves).round(_TIE_DECIMALS)
    from_end = int(np.argmax(distances[::-1]))
    return len(moves) - 1 - from_end


def glm(
    matrix: Array,
    cases: Array,
    size: Array,
    logistic: bool,
    ridge: float = 0,
    held: Held | None = None,
    offset: Array | float = 0,
) -> Fit:
    """Logistic or Poisson regression on cells of `size` people or time. The first column is the intercept.

    With y cases in a cell of size n, and η = xβ + offset, it maximizes Σ (y η − n b(η)) − ridge × β′β/2. The cumulant
    b(η) is ln(1 + e^η) for the logistic model and e^η for Poisson's. Its derivatives are the mean and variance per unit
    of n.
    """

    def likelihood(coefficients: Array) -> tuple[float, Array, Array]:
        linear = matrix @ coefficients + offset
        if logistic:
            mean = expit(linear)
            cumulant = np.logaddexp(0, linear)
            variance = size * mean * (1 - mean)
        else:
            mean = exp(linear)
            cumulant = mean
            variance = size * mean
        penalty = ridge * coefficients @ coefficients / 2
        log_likelihood = cases @ linear - size @ cumulant - penalty
        score = (cases - size * mean) @ matrix - ridge * coefficients
        information = (matrix.T * variance) @ matrix + ridge * np.eye(len(coefficients))
        return float(log_likelihood), score, information

    start = np.zeros(matrix.shape[1])
    overall = cases.sum() / size.sum()
    if logistic:
        risk = min(overall, _HIGHEST_START_RISK)
        start[0] = np.log(risk / (1 - risk))
    else:
        start[0] = np.log(overall)
    return maximize(likelihood, start, held, has_intercept=True)


class MatchedSets:
    """The exact conditional likelihood, for any number of cases and controls in a set.

    A set with m cases contributes exp(Σ xβ over its cases)/B, where B sums the same over every way to pick m of its
    people. B is built up person by person, as in Gail, Lubin and Rubinstein (1981, Biometrika 68:703–7).
    """

    def __init__(self, matrix: Array, is_case: Array, sets: Indices) -> None:
        self.matrix = matrix
        self.is_case = is_case
        self.sets = sets
        sizes = np.bincount(sets)
        cases = np.bincount(sets, is_case).astype(np.intp)
        by_set = np.argsort(sets, kind="stable")
        starts = np.cumsum(sizes) - sizes
        # Sets of one shape are handled together: their cases, and their rows as (sets, size).
        self.shapes: list[tuple[int, Indices]] = []
        for size, count in np.unique(np.column_stack([sizes, cases]), axis=0):
            has_shape = (sizes == size) & (cases == count)
            rows = by_set[starts[has_shape, None] + np.arange(size)]
            values_held = len(rows) * (count + 1) * matrix.shape[1] ** 2
            chunks = min(1 + values_held // _CHUNK_VALUES, len(rows))
            self.shapes += [(int(count), chunk) for chunk in np.array_split(rows, chunks)]

    def _moments(self, count: int, rows: Indices, linear: Array) -> tuple[Array, Array, Array]:
        """Over all ways to pick `count` cases in each set: ln B, and the mean and variance of Σx.

        Axis 1 is the number m picked so far. The next person is either left out or picked, so B(m) gains
        B(m − 1) × exp(xβ), and the moments become those of a mixture of the two.
        """
        width = self.matrix.shape[1]
        log_total = np.full((len(rows), count + 1), _LOG_ZERO)
        log_total[:, 0] = 0
        mean = np.zeros((len(rows), count + 1, width))
        variance = np.zeros((len(rows), count + 1, width, width))
        for person in rows.T:
            log_picked = log_total[:, :-1] + linear[person, None]
            log_total[:, 1:] = np.logaddexp(log_total[:, 1:], log_picked)
            share_picked = np.exp(log_picked - log_total[:, 1:])[..., None]
            gap = mean[:, :-1] + self.matrix[person, None] - mean[:, 1:]
            within = share_picked[..., None] * (variance[:, :-1] - variance[:, 1:])
            between = (share_picked * (1 - share_picked) * gap)[..., None] * gap[..., None, :]
            variance[:, 1:] += within + between
            mean[:, 1:] += share_picked * gap
        return log_total[:, count], mean[:, count], variance[:, count]

    def likelihood(self, coefficients: Array) -> tuple[float, Array, Array]:
        """The log likelihood, score and information."""
        linear = self.matrix @ coefficients
        log_likelihood = linear @ self.is_case
        score = self.is_case @ self.matrix
        information = np.zeros((len(coefficients), len(coefficients)))
        for count, rows in self.shapes:
            log_total, mean, variance = self._moments(count, rows, linear)
            log_likelihood = log_likelihood - log_total.sum()
            score = score - mean.sum(axis=0)
            information = information + variance.sum(axis=0)
        return float(log_likelihood), score, information

    def scores(self, coefficients: Array) -> Array:
        """Each person's part of the score, (people, parameters). Only their sums within a set have a meaning."""
        linear = self.matrix @ coefficients
        scores = self.matrix * self.is_case[:, None]
        for count, rows in self.shapes:
            _, mean, _ = self._moments(count, rows, linear)
            scores[rows[:, 0]] -= mean
        return scores
