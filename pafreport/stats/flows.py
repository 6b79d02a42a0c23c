"""An impact fraction as a sum of products, simulated factor by factor.

    IF = Σ over flows of m × E

A flow takes people from one level to another. m is the part of its first level that goes, and E the fraction of cases
avoided if all of that level went. With a target, m depends on today's shares, which are estimates too.

The delta method fails for the sum in two ways: a product of two imprecise estimates is skewed, and with few unexposed
cases it is ln(1 − E) that is nearly normal, not ln(1 − m E). So the factors are drawn, jointly normal with the delta
method's covariance, as for an indirect effect in MacKinnon, Lockwood and Williams (2004, Multivariate Behav Res
39:99–128).

Several E that are drawn apart can add up to over 100%. So a change is taken as a mixture of changes that move whole
levels, and the cases that each of those leaves are log-normal. With one flow that is 1 − IF = (1 − m) + m (1 − E).
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured, Settings, percentiles, z_value
from pafreport.stats.quoted import covarying_draws

# A smaller share of the cases is rounding error.
_NONE_LEFT = 1e-9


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

    def mixture(self, parts: Array) -> Iterator[tuple[Array, Array]]:
        """Changes that move whole levels, and whose weighted mean has these parts: a weight, and which flows go.

        Each level's flows lie end to end on a line from 0, in the order of the names. Between two neighbouring ends,
        the same flows go throughout. So levels that lose equal parts go together.
        """
        starts = np.array([start for start, _ in self.pairs])
        joined = np.array([self.levels[end] for _, end in self.pairs])
        is_before = (starts[:, None] == starts) & (joined[:, None] < joined)
        begins = parts @ is_before
        # Drawn shares can put a target out of reach, but no more than a whole level can go.
        ends = np.minimum(begins + parts, 1)
        cuts = np.sort(ends, axis=-1)
        low = np.zeros(parts.shape[:-1])
        for high in (*np.moveaxis(cuts, -1, 0), np.ones(parts.shape[:-1])):
            middle = (low + high)[..., None] / 2
            yield high - low, (begins <= middle) & (middle < ends)
            low = high


def impact_draws(changed: Sequence[Flows], values: Array, covariance: Array, settings: Settings) -> Array | None:
    """(draws,), or None if a factor is unknown or at the end of its range.

    `values` are the impact, with its moves taken as known, and then the factors of each exposure. Each exposure's draws
    multiply the cases that are left, as the changes are independent.
    """
    places = list(_places(changed))
    left = 1 - values[0]
    # Each factor stands for something positive: a share, or the cases left with that flow alone of its exposure's.
    sizes = np.array(values)
    signs = np.ones(len(values))
    sizes[0] = left
    signs[0] = -1
    for each, (effects, shares) in zip(changed, places, strict=True):
        if not (values[shares] > 0).all():
            return None
        sizes[effects] = left + each.parts(values[shares]) @ values[effects] - values[effects]
        signs[effects] = -1
    if not (np.isfinite(covariance).all() and (sizes > _NONE_LEFT).all()):
        return None
    # The margins of a design with few degrees of freedom are Student's.
    slopes = signs / sizes * settings.z / z_value(settings.level)
    names = ["impact", *(name for each in changed for name in each.names)]

    with np.errstate(all="ignore"):
        factors = covarying_draws(np.ones(len(values)), covariance * np.outer(slopes, slopes), settings, "flows", names)
        errors = signs * sizes * np.log(factors)
        with_known_moves = left * factors[:, 0]
        drawn = with_known_moves
        for each, (effects, shares) in zip(changed, places, strict=True):
            estimated_parts = each.parts(values[shares])
            drawn_parts = each.parts(formulas.normalized(values[shares] * factors[:, shares]))
            with_drawn_moves = np.zeros(settings.draws)
            for weight, goes in each.mixture(drawn_parts):
                undone = estimated_parts - goes
                own_left = left + undone @ values[effects]
                own_error = (undone * errors[:, effects]).sum(axis=-1) - errors[:, 0]
                log_normal = np.where(own_left > _NONE_LEFT, own_left * np.exp(own_error / own_left), np.nan)
                with_drawn_moves += np.where(weight > 0, weight * log_normal, 0)
            drawn = drawn * with_drawn_moves / with_known_moves
    return 1 - drawn if np.isfinite(drawn).all() else None


def _places(changed: Sequence[Flows]) -> Iterator[tuple[slice, slice]]:
    """Where each exposure's effects and shares stand among the values."""
    start = 1
    for each in changed:
        effects = slice(start, start + len(each.pairs))
        shares = slice(effects.stop, effects.stop + len(each.levels))
        yield effects, shares
        start = shares.stop


def simulated(figure: Measured, draws: Array, level: float) -> Measured:
    """The draws' limits. The standard error stays the delta method's, for sums over groups and imputations."""
    return replace(percentiles(figure.value, draws, level), se=figure.se)
