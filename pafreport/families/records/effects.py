"""What a model says of all the exposed together, and of their parts."""

import numpy as np

from pafreport.engine import contrasts
from pafreport.families.records.empty_cells import NO_SHARE
from pafreport.families.records.regression import RecordsModel
from pafreport.results.profile import Contrast
from pafreport.stats import Array
from pafreport.stats.intervals import Measured
from pafreport.stats.records.models import Regression


def _case_shares(expected: Regression) -> Array:
    """Of each cell."""
    return expected.cell_size * expected.response[:, 0] / expected.cases


def exposed_ratio(model: RecordsModel, expected: Regression, column: int, paf: Measured) -> Measured | None:
    """The exposed people's cases over those that they would have had without the exposure."""
    cells = contrasts.exposed_cells(expected, column)
    case_share = float(_case_shares(expected)[cells].sum())
    if np.isnan(paf.value) or case_share <= max(paf.value, 0) + NO_SHARE:
        return None
    # Its interval costs another pass over the records, and serves only to compare exposures.
    if len(model.people.exposures) > 1:
        return contrasts.standardized_ratio(expected, cells, column, model.plan.settings.z)
    return Measured(case_share / (case_share - paf.value))


def model_contrasts(model: RecordsModel, expected: Regression, column: int, parts: list[Measured]) -> list[Contrast]:
    """Within a level, only a spline or an interaction lets the ratio change sides."""
    design = model.sample.design
    levels = model.people.exposures[column].levels
    interacts = any(len(term.variables) > 1 and column in term.variables for term in design.parameters)
    cells = contrasts.exposed_cells(expected, column)
    if len(cells) and (interacts or design.bases[column].knots):
        return contrasts.of_cells(expected, cells, column, levels)
    if not levels:
        return []
    codes = expected.observed[:, column].astype(np.intp)
    return contrasts.of_levels(levels, np.bincount(codes, _case_shares(expected), len(levels)), parts)
