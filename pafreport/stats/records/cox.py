"""Cox regression for one cause, with Breslow's treatment of ties and his baseline hazard."""

from collections.abc import Iterable, Iterator

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.fitting import exp, maximize
from pafreport.stats.significance import chi_square_p


def _sums(index: Indices, values: Array, size: int) -> Array:
    return np.column_stack([np.bincount(index, column, size) for column in values.T])


def _up_to(values: Array) -> Array:
    """Running sums, led by the empty one."""
    return np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])


class Cox:
    def __init__(self, matrix: Array, time: Array, event: Array, weight: Array) -> None:
        self.matrix, self.event, self.weight = matrix, event, weight
        self.times = np.unique(time[event])
        # How many event times each person is at risk for.
        self.seen = np.searchsorted(self.times, time, side="right")
        self.events = np.bincount(self.seen, weight * event, len(self.times) + 1)[1:]
        self.fit = maximize(self._likelihood, np.zeros(matrix.shape[1]))
        self._set(self.fit.coefficients)
        self.scores = self._scores(np.ones(len(self.times)))

    def _scores(self, by_time: Array) -> Array:
        """Each person's part of the score, with each event time counted `by_time` times."""
        hazard, last = by_time * self.hazard, self.seen - 1
        expected = self.matrix * _up_to(hazard)[self.seen, None] - _up_to(self.means * hazard[:, None])[self.seen]
        own = (self.weight * self.event * by_time[last])[:, None] * (self.matrix - self.means[last])
        return own - self.risk[:, None] * expected

    def _set(self, coefficients: Array) -> None:
        self.risk = self.weight * exp(self.matrix @ coefficients)
        by_exit = _sums(self.seen, np.column_stack([self.risk, self.matrix * self.risk[:, None]]), len(self.times) + 1)
        at_risk = np.cumsum(by_exit[::-1], axis=0)[::-1][1:]
        self.at_risk, self.means = at_risk[:, 0], at_risk[:, 1:] / at_risk[:, :1]
        self.hazard = self.events / self.at_risk

    def _information(self, by_time: Array | float = 1) -> Array:
        """The sum over event times of `by_time` × events × the covariance of the columns in the risk set."""
        second = (self.matrix.T * (self.risk * _up_to(by_time * self.hazard)[self.seen])) @ self.matrix
        return second - (self.means.T * (by_time * self.events)) @ self.means

    def _likelihood(self, coefficients: Array) -> tuple[float, Array, Array]:
        self._set(coefficients)
        observed = (self.weight * self.event) @ self.matrix
        height = observed @ coefficients - self.events @ np.log(self.at_risk)
        return float(height), observed - self.events @ self.means, self._information()

    def influence(self, by_coefficients: Array, by_hazard: Array) -> Array:
        """(people, quantities), from their slopes on the coefficients and on the hazard at each event time."""
        weighted = by_hazard * self.hazard[:, None]
        own = (self.weight * self.event)[:, None] * (by_hazard / self.at_risk[:, None])[self.seen - 1]
        through_hazard = own - self.risk[:, None] * _up_to(weighted / self.at_risk[:, None])[self.seen]
        return through_hazard + self.scores @ (self.fit.covariance @ (by_coefficients - self.means.T @ weighted))

    def tied_share(self) -> float:
        """The share of those at risk who fail at the same time as a case, averaged over the cases."""
        size = len(self.times) + 1
        events = np.bincount(self.seen, self.event, size)[1:]
        at_risk = np.cumsum(np.bincount(self.seen, minlength=size)[::-1])[::-1][1:]
        return float(np.average((events - 1) / at_risk, weights=events))

    def proportionality(self, groups: Iterable[list[int]], units: Indices | None) -> Iterator[float | None]:
        """For each group of coefficients, p of the score test that they drift with the rank of time.

        This is Grambsch and Therneau's test. With `units`, its variance is the sandwich over them.
        """
        rank = (np.cumsum(self.events) - self.events / 2) / self.events.sum() - 0.5
        score = (self.weight * self.event * rank[self.seen - 1]) @ self.matrix - (rank * self.events) @ self.means
        cross = self._information(rank)
        if units is None:
            variance = self._information(rank**2) - cross @ self.fit.covariance @ cross
        else:
            parts = _sums(units, self._scores(rank) - self.scores @ (self.fit.covariance @ cross), 0)
            variance = parts.T @ parts
        for columns in groups:
            own = variance[np.ix_(columns, columns)]
            if not columns or np.linalg.eigvalsh(own).min() < 1e-9:
                yield None
            else:
                yield chi_square_p(float(score[columns] @ np.linalg.solve(own, score[columns])), len(columns))
