"""One cause's Cox model, at its limit where it has no finite fit."""

from dataclasses import dataclass, replace

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.cox import Cox
from pafreport.stats.records.drift import Tiers
from pafreport.stats.records.empty_cells import Limit, Rows, find_limit
from pafreport.stats.records.fitting import FitError, check_settled
from pafreport.stats.records.gains import Gains
from pafreport.stats.records.models import Sample
from pafreport.stats.records.risk_sets import RiskSets, Spells


@dataclass(frozen=True, repr=False)
class Events:
    """Who had one cause's event, and when everybody was at risk."""

    spells: Spells
    happened: Array
    efron: bool


class Cause(Cox):
    """With a drift, `sets` are within its tiers. `whole_sets` never are."""

    def __init__(self, sample: Sample, matrix: Array, events: Events, weight: Array, limit: Limit | None) -> None:
        self.limit = limit
        self.whole_sets = sets = RiskSets(events.spells, events.happened, events.efron)
        self.baseline: Indices = sample.baselines[sample.cell]
        self.tiers = None
        if limit and limit.drift:
            self.tiers = Tiers.of_cases(limit.drift, self.baseline[sets.cases], matrix[sets.cases])
            spells = replace(events.spells, stratum=self.tiers.part(self.baseline, matrix))
            sets = RiskSets(spells, events.happened, events.efron)
        # The columns of the outcome's empty cells are not a competing event's.
        unused = dict.fromkeys(range(len(sample.design.parameters), sample.design.width), 0.0)
        super().__init__(matrix, sets, weight, held=unused | dict(limit.held if limit else {}))

    @classmethod
    def competing(cls, sample: Sample, matrix: Array, events: Events, weight: Array) -> "Cause":
        """Its limit is a drift alone, which needs no columns of its own. May raise `FitError`."""
        try:
            cause = cls(sample, matrix, events, weight, None)
            check_settled(cause.fit)
        except FitError:
            gains = Gains.at_risk(RiskSets(events.spells, events.happened), sample.cell)
            rows = Rows(sample.values, gains, in_no_cell=np.ones(len(sample.observed), dtype=bool))
            limit = find_limit(replace(sample.design, empty_cells=()), rows, with_drift=True)
            return cls(sample, matrix, events, weight, limit)
        return cause

    @property
    def unestimated(self) -> list[int]:
        """The coefficients that are infinite or arbitrary."""
        return self.limit.unestimated if self.limit else []
