"""An impact fraction as a sum of products, simulated factor by factor.

    IF = Σ over flows of m × E

A flow takes people from one level to another. m is the part of its first level that goes, and E the fraction of cases
avoided if all of that level went. With a target, m depends on today's shares, which are estimates too.

The delta method fails for the sum in two ways: a product of two imprecise estimates is skewed, and with few unexposed
cases it is ln(1 − E) that is nearly normal, not ln(1 − m E). So the factors are drawn, jointly normal with the delta
method's covariance, as for an indirect effect in MacKinnon, Lockwood and Williams (2004, Multivariate Behav Res
39:99–128).
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured, Settings, percentiles, z_value
from pafreport.stats.quoted import covarying_draws


@dataclass(frozen=True)
class Flows:
    """Those of one exposure. Its factors are each flow's E, and then each level's share."""

    exposure: str
    levels: Sequence[str]
    # The levels that each flow leaves and joins.
    pairs: Sequence[tuple[int, int]]
    # From shares (..., levels) to the moves (..., from, to) that the change takes.
    moves: Callable[[Array], Array]

    @property
    def names(self) -> list[str]:
        """Of the factors' random streams."""
        of_flows = [repr((self.exposure, self.levels[start], self.levels[end])) for start, end in self.pairs]
        return of_flows + [repr((self.exposure, level)) for level in self.levels]

    def whole_moves(self) -> Array:
        """(flows, from, to): all of a flow's first level goes, and everyone else stays."""
        stay = np.eye(len(self.levels))
        moves = np.tile(stay, (len(self.pairs), 1, 1))
        for own, (start, end) in zip(moves, self.pairs, strict=True):
            own[start] = stay[end]
        return moves

    def parts(self, shares: Array) -> Array:
        """(..., flows): m."""
        starts, ends = np.transpose(self.pairs)
        return self.moves(shares)[..., starts, ends]


def impact_draws(changed: Sequence[Flows], values: Array, covariance: Array, settings: Settings) -> Array | None:
    """(draws,), or None if a factor is unknown or at the end of its range.

    `values` are the impact, with its moves taken as known, and then the factors of each exposure. What the flows leave
    of the impact comes from a scenario's other changes, and is drawn as normal.
    """
    is_fraction = np.concatenate([[True], *(np.arange(len(each.names)) < len(each.pairs) for each in changed)])
    # 1 − E and the shares are positive, and are drawn as log-normal.
    positive = np.where(is_fraction, 1 - values, values)
    if not (np.isfinite(covariance).all() and (positive > 0).all()):
        return None
    # The margins of a design with few degrees of freedom are Student's.
    slopes = np.where(is_fraction, -1, 1) / positive * settings.z / z_value(settings.level)
    names = ["impact", *(name for each in changed for name in each.names)]
    drawn = covarying_draws(positive, covariance * np.outer(slopes, slopes), settings, "flows", names)
    linear = values - positive * np.log(drawn / positive)

    impact: Array = linear[:, 0]
    start = 1
    for each in changed:
        effects = slice(start, start + len(each.pairs))
        shares = slice(effects.stop, effects.stop + len(each.levels))
        as_estimated = (linear[:, effects] * each.parts(values[shares])).sum(axis=-1)
        as_drawn = ((1 - drawn[:, effects]) * each.parts(formulas.normalized(drawn[:, shares]))).sum(axis=-1)
        impact = impact - as_estimated + as_drawn
        start = shares.stop
    return impact


def simulated(figure: Measured, draws: Array, level: float) -> Measured:
    """The draws' limits. The standard error stays the delta method's, for sums over groups and imputations."""
    return replace(percentiles(figure.value, draws, level), se=figure.se)
