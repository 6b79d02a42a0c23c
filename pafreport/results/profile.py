"""What the general rules and the report know of an exposure, whichever kind of data it came from."""

import math
from dataclasses import dataclass
from typing import Literal

from pafreport.catalogue.methods import CRUDE, GIVEN, Method
from pafreport.catalogue.quantities import RATIO_OF, Measure, Quantity
from pafreport.stats.intervals import Measured

# Below this a fraction is the rounding noise of an exact zero.
NULL = 1e-12
# With more of the people than this below a protective curve's threshold, it was likely meant as a target to reach.
MOST_BELOW = 0.5

Side = Literal["below", "above", "both"]
Grade = Literal["high", "low", "between"]


@dataclass(frozen=True)
class GridPlace:
    """A harmful exposure's place on the grid of Northridge (1995)."""

    ratio: Grade
    prevalence: Grade
    # The ratio is low only on average: at this level it is not.
    stronger: "Contrast | None" = None


@dataclass(frozen=True)
class AsOdds:
    """What quoted risk ratios would give if they were odds ratios: the PAF, and the highest of them as a risk ratio."""

    paf: float
    odds_ratio: float
    risk_ratio: float


@dataclass(frozen=True)
class Peak:
    """The highest risk that an exposure's quoted ratios give anybody, taken as risk ratios."""

    # Of the whole population, today.
    overall: float
    highest: float
    # Only where the highest is above 1.
    as_odds: AsOdds | None = None
    scenario: str | None = None
    # In a burden study, the cell that is the population.
    cell: int | None = None


@dataclass(frozen=True)
class Shortfall:
    """The share of people below the threshold of a protective curve."""

    share: float


@dataclass(frozen=True, kw_only=True)
class Contrast:
    """Some of the exposed against the reference. The PAFs of an exposure's contrasts add up to its own."""

    # Their cases, and those beyond what they would have had unexposed. Both are shares of all the cases.
    case_share: float
    paf: float
    # None for all the exposed, and where there is only one outcome.
    level: str | None = None
    outcome: str | None = None
    # It holds only the strata, groups or values whose ratios lie on one side of 1.
    one_sided: bool = False

    @property
    def ratio(self) -> float:
        """Their cases over those that they would have had unexposed."""
        # A model fitted at its limit leaves a level without cases a share of rounding error.
        if abs(self.case_share) < NULL * abs(self.paf):
            return 0
        unexposed = self.case_share - self.paf
        return self.case_share / unexposed if unexposed > NULL * abs(self.case_share) else math.inf


@dataclass(frozen=True, kw_only=True)
class Profile:
    """What one exposure's primary estimate rests on. The general rules read only this, so every family gets them."""

    exposure: str
    method: Method
    measure: Measure
    # None where it cannot be estimated.
    paf: Measured | None
    # The level that people are moved to comes first. Empty for a continuous exposure.
    levels: tuple[str, ...]
    adjusted_for: tuple[str, ...]
    adjusted: bool
    # An OR, HR or IRR takes the place of a risk ratio.
    stands_in: bool
    # The fraction is one of rates, from person-time.
    rate_based: bool
    outcome_risk: float | None
    # The share of people exposed, and the ratio of all of them against the reference.
    prevalence: float | None
    ratio: Measured | None
    # The PAF's parts. Empty where `ratio` says it all.
    contrasts: tuple[Contrast, ...]
    grid: GridPlace | None
    # The interval takes the exposure's distribution as known.
    fixed_shares: bool
    # The ratios come without intervals.
    lacks_uncertainty: bool
    # Today's first, and then those of scenarios. Empty if the ratios are not quoted, or the outcome's risk is unknown.
    peaks: tuple[Peak, ...]
    # None unless the exposure is a protective curve.
    shortfall: Shortfall | None
    # The levels with the reference first, where the target is another level. The rows of ratios and shares go by these;
    # everything else here is against the target.
    as_referenced: tuple[str, ...] = ()
    # Of a continuous exposure: where those who miss its target are, and whether it has levels beside its distribution.
    off_target: Side | None = None
    has_levels_beside: bool = False

    def is_adjusted_beyond(self, method: str) -> bool:
        """Whether a row of this method is crude, while the PAF is adjusted."""
        return method == CRUDE.name and self.method != CRUDE and bool(self.adjusted or self.adjusted_for)

    @property
    def ratio_levels(self) -> tuple[str, ...]:
        """The levels, starting with the one that the rows of ratios are against."""
        return self.as_referenced or self.levels

    @property
    def listed_ratio_levels(self) -> tuple[str, ...]:
        """The levels whose ratios have rows of their own."""
        return self.ratio_levels[1:] if len(self.levels) > 2 else ()

    @property
    def is_given(self) -> bool:
        """Whether the PAF comes from elsewhere. There is then no ratio, and `measure` says nothing."""
        return self.method == GIVEN

    @property
    def harmful(self) -> list[Contrast]:
        """The contrasts that add cases."""
        return [contrast for contrast in self.contrasts if contrast.paf > NULL]

    @property
    def protective(self) -> list[Contrast]:
        """The contrasts that prevent cases."""
        return [contrast for contrast in self.contrasts if contrast.paf < -NULL]

    @property
    def is_net(self) -> bool:
        """Whether the PAF and `ratio` are what is left of effects in opposite directions."""
        return bool(self.harmful and self.protective)

    @property
    def ratio_quantity(self) -> Quantity:
        return RATIO_OF[self.measure]

    @property
    def listed_levels(self) -> tuple[str, ...]:
        """The exposed levels that have rows of their own. A binary exposure's one level is the whole."""
        return self.levels[1:] if len(self.levels) > 2 else ()
