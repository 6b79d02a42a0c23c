"""Bruzzi's formula where a whole level of an exposure has no cases.

That level's term is 0/0: no cases, over a ratio of 0. It has a limit all the same. With a few cases in the level, their
number over their ratio is what the model expects of the level's people at the reference. So each of those people
stands in for the missing cases, and counts for

    w_i exp(x*_i β)          if they are a control, since exp(x* β) is the cases for each control;
    w_i H_i exp(x*_i β)      in a Cox model, where H_i is the baseline hazard summed over their time at risk.

Without confounders the first gives the crude formula, 1 − (reference's share of cases)/(its share of controls).
"""

import numpy as np

from pafreport.stats import Array, Indices
from pafreport.stats.records.cox import Cox
from pafreport.stats.records.empty_cells import NO_CASES
from pafreport.stats.records.fitting import Fit
from pafreport.stats.records.gains import pairs_within
from pafreport.stats.records.models import Bruzzi, Sample
from pafreport.stats.records.recession import NOTHING, any_left


def in_caseless_levels(sample: Sample, is_case: Array) -> Array:
    """Marks the cells without a case that lie in an exposure's level whose ratio is 0."""
    marked = np.zeros(len(sample.observed), dtype=bool)
    for cell in sample.limit.cells if sample.limit else ():
        variable, *others = cell.indicator.variables
        if cell.sign == NO_CASES and not others and variable < sample.observed.shape[1]:
            marked |= sample.observed[:, variable] == cell.indicator.columns[0] + 1
    return marked & (sample.by_cell(is_case) == 0)


class WithStandIns(Bruzzi):
    """`caseless` marks the cells whose people stand in, each with the size `standing`."""

    def __init__(
        self, sample: Sample, fit: Fit, scores: Array, cases: Array, presence: Array, caseless: Array, standing: Array
    ) -> None:
        self.caseless = caseless
        super().__init__(sample, fit, scores, np.where(caseless[sample.cell], standing, cases), presence)

    def compared_with(self, cell: Indices) -> Array:
        """A stand-in has no ratio of their own to divide by."""
        return super().compared_with(cell) * ~self.caseless[cell, None]


class WithStandInsAtRisk(WithStandIns):
    """For a Cox model, whose baseline hazard is an estimate too."""

    def __init__(self, sample: Sample, cox: Cox, cases: Array, presence: Array, caseless: Array) -> None:
        self.cox = cox
        standing = cox.weight * cox.sets.while_at_risk(cox.hazard)
        super().__init__(sample, cox.fit, cox.scores, cases, presence, caseless, standing)

    def own_heights(self, cell: Indices) -> Array:
        """A stand-in's baseline hazard is that of their own tier."""
        return self.sample.drift.heights(self.sample.matrix(cell, self.observed[cell]))

    def is_open(self, cell: Indices, matrix: Array) -> Array:
        """A stand-in's hazard is a ratio against each case at whose event they were at risk."""
        limit = self.sample.limit
        assert limit is not None
        stands_in = self.caseless[cell]
        is_open = super().is_open(cell, matrix * ~stands_in[:, None])
        term, gain = pairs_within(np.where(stands_in, cell, -1), limit.gains.lower)
        against_case = limit.loose(matrix)[term] - limit.loose_rows[limit.gains.upper[gain]]
        # A finite hazard in another tier than their own is not among those that were summed for them.
        changes_tier = np.abs(limit.drift.heights(matrix) - self.own_heights(cell)) > NOTHING
        is_open[term[limit.cone.can_rise(against_case) | (changes_tier[term] & ~any_left(against_case))]] = True
        return is_open

    def through_sizes(self, by_size: Array) -> Array:
        """A quantity's slope on the hazard's step h(t) is Σ w_i × its slope on s_i, over the stand-ins at risk at t."""
        weight = self.cox.weight * self.caseless[self.sample.cell]
        by_hazard = self.cox.sets.over_those_at_risk(weight[:, None] * by_size)
        by_coefficients = np.zeros((len(self.fit.coefficients), by_size.shape[1]))
        return super().through_sizes(by_size) + self.cox.influence(by_coefficients, by_hazard)
