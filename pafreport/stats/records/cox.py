"""Cox regression for one cause, with the baseline hazard that goes with its treatment of ties.

Row i has the columns x_i, the weight w_i, and δ_i = 1 if it ends in the event. At a step t of `RiskSets`:

    r_i     w_i exp(x_i β)                           `risk`
    d(t)    Σ w_i over the events in the step        `events`
    S(t)    Σ r_i over those at risk                 `at_risk`
    x̄(t)    Σ r_i x_i/S(t) over the same rows        `means`
    h(t)    d(t)/S(t), the baseline hazard's step    `hazard`

The log partial likelihood is Σ w_i δ_i x_i β − Σ d(t) ln S(t).
"""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from pafreport.stats import Array
from pafreport.stats.records.fitting import Held, exp, maximize
from pafreport.stats.records.risk_sets import RiskSets
from pafreport.stats.significance import chi_square_p

# A variance with an eigenvalue below this is singular but for rounding, and allows no test.
_SINGULAR = 1e-9
# S(t) is a difference of sums. Below this share of the largest r, their rounding would keep a fit from settling.
_FEW_DIGITS_LEFT = 1e-5

# From the rows' influences to the rows whose sums of squares and products are their covariance.
ToDeviations = Callable[[Array], Array]


class Cox:
    """The model, fitted on construction. `scores` holds each row's score residual."""

    def __init__(self, matrix: Array, sets: RiskSets, weight: Array, held: Held | None = None) -> None:
        self.matrix = matrix
        self.sets = sets
        self.weight = weight
        self.events = sets.events(weight)
        self._observed = weight[sets.cases] @ matrix[sets.cases]
        self.fit = maximize(self._likelihood, np.zeros(matrix.shape[1]), held)
        self._evaluate_at(self.fit.coefficients)
        self.scores = self._scores(np.ones(len(self.events)))

    def _evaluate_at(self, coefficients: Array) -> None:
        """Sets r, S, x̄ and h."""
        self.risk = self.weight * exp(self.matrix @ coefficients)
        at_risk = self.sets.over_those_at_risk(self.risk)
        if at_risk.min() < _FEW_DIGITS_LEFT * self.risk.max():
            self.sets.keep_digits()
            at_risk = self.sets.over_those_at_risk(self.risk)
        self.at_risk = at_risk
        self.means = self.sets.over_those_at_risk(self.matrix * self.risk[:, None]) / self.at_risk[:, None]
        self.hazard = self.events / self.at_risk

    def _likelihood(self, coefficients: Array) -> tuple[float, Array, Array]:
        self._evaluate_at(coefficients)
        log_likelihood = self._observed @ coefficients - self.events @ np.log(self.at_risk)
        score = self._observed - self.events @ self.means
        return float(log_likelihood), score, self._information()

    def _information(self, by_time: Array | float = 1) -> Array:
        """Σ g(t) d(t) × the covariance of the columns in the risk set, where g is `by_time`."""
        expected_events = self.risk * self.sets.while_at_risk(by_time * self.hazard)
        second_moments = (self.matrix.T * expected_events) @ self.matrix
        squared_means = (self.means.T * (by_time * self.events)) @ self.means
        return second_moments - squared_means

    def _scores(self, by_time: Array) -> Array:
        """Each row's part of the score, with each event time counted g = `by_time` times:

        w_i δ_i g(t_i) (x_i − x̄(t_i))  −  r_i Σ while at risk of g(t) h(t) (x_i − x̄(t))
        """
        sets = self.sets
        hazard = by_time * self.hazard
        scores = sets.while_at_risk(self.means * hazard[:, None])
        scores -= self.matrix * sets.while_at_risk(hazard)[:, None]
        scores *= self.risk[:, None]
        own_weight = self.weight[sets.cases] * sets.at_own_event(by_time)
        scores[sets.cases] += own_weight[:, None] * (self.matrix[sets.cases] - sets.at_own_event(self.means))
        return scores

    def influence(self, by_coefficients: Array, by_hazard: Array) -> Array:
        """Each row's influence on quantities, (rows, quantities), from their slopes on β and on each h(t).

        At fixed β, row i moves h(t) by (w_i if its event is at t, less r_i h(t) if it is at risk)/S(t). It moves β by
        its covariance times its score, and β moves h(t) with the slope −h(t) x̄(t).
        """
        sets = self.sets
        at_risk = self.at_risk[:, None]
        by_log_hazard = by_hazard * self.hazard[:, None]
        influence = -self.risk[:, None] * sets.while_at_risk(by_log_hazard / at_risk)
        influence[sets.cases] += self.weight[sets.cases, None] * sets.at_own_event(by_hazard / at_risk)
        whole_slope = by_coefficients - self.means.T @ by_log_hazard
        return influence + self.scores @ (self.fit.covariance @ whole_slope)

    def _centred_ranks(self) -> Array:
        """Of each step's time among the events of all strata, from −½ to ½."""
        _, time = np.unique(self.sets.times, return_inverse=True)
        events = np.bincount(time, self.events)
        midranks = np.cumsum(events) - events / 2
        return midranks[time] / events.sum() - 0.5

    def proportionality(
        self, groups: Iterable[list[int]], to_deviations: ToDeviations | None
    ) -> Iterator[float | None]:
        """For each group of coefficients, p of the score test that they drift with g(t), the centred rank of time.

        This is the test of Grambsch and Therneau (1994, Biometrika 81:515–26). The score is
        U = Σ w_i δ_i g(t_i) (x_i − x̄(t_i)), and U′V⁻¹U is χ². With I(g) the information weighted by g,
        V = I(g²) − I(g) I(1)⁻¹ I(g). With `to_deviations`, V is the design's sandwich.
        """
        rank = self._centred_ranks()
        cases = self.sets.cases
        observed = (self.weight[cases] * self.sets.at_own_event(rank)) @ self.matrix[cases]
        score = observed - (rank * self.events) @ self.means
        variance = self._drift_variance(rank, to_deviations)
        for columns in groups:
            own_variance = variance[np.ix_(columns, columns)]
            if not columns or np.linalg.eigvalsh(own_variance).min() < _SINGULAR:
                yield None
            else:
                statistic = score[columns] @ np.linalg.solve(own_variance, score[columns])
                yield chi_square_p(float(statistic), len(columns))

    def _drift_variance(self, rank: Array, to_deviations: ToDeviations | None) -> Array:
        """V in `proportionality`, which allows for β having been estimated."""
        cross = self._information(rank)
        if to_deviations is None:
            return self._information(rank**2) - cross @ self.fit.covariance @ cross
        by_person = self._scores(rank) - self.scores @ (self.fit.covariance @ cross)
        deviations = to_deviations(by_person)
        return deviations.T @ deviations
