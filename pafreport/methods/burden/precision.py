"""Findings about how far a burden study's intervals can be trusted."""

import math

import numpy as np

from pafreport.messages import Message
from pafreport.methods.burden.fractions import Fraction
from pafreport.methods.burden.levels import LevelSampler
from pafreport.methods.burden.simulation import Simulation
from pafreport.methods.crude import SPARSE_BELOW
from pafreport.methods.ledger import Hit, Ledger
from pafreport.stats.burden import distinct_rows

# In standard errors. The estimate errs about as far as its draws do, and twice this leaves a coverage of 93%.
_DRIFT = 0.2
# The median of n draws is itself uncertain by 1.25/√n standard errors.
_NOISE = 4


def check_precision(ledger: Ledger, simulation: Simulation, fraction: Fraction) -> None:
    name = fraction.where["exposure"]
    sampler, label = simulation.samplers[name], ledger.spec.label(name)
    value, _, _, se = simulation.figures_of(fraction, "paf", 0)[0].tolist()
    if not isinstance(sampler, LevelSampler) or not se > 0:
        return
    shares, median = sampler.data.shares, simulation.medians[fraction]
    sampled = np.isfinite(shares.sizes)
    people = np.round(shares.values[sampled] * shares.sizes[sampled, None])
    # A cell's fraction is curved in its share, so its bias adds up over groups while its error averages out.
    if sampled.sum() > 1 and abs(median - value) > se * max(_DRIFT, _NOISE / math.sqrt(simulation.settings.draws)):
        message = Message("rules.sparse-data.many-groups", exposure=label, paf=value, median=median)
        ledger.flag("sparse-data", Hit(message, name))
    elif count := int((people.min(axis=1) < SPARSE_BELOW).sum()):
        message = Message("rules.sparse-data.groups", exposure=label, count=count)
        ledger.flag("sparse-data", Hit(message, name, severity="warning" if count > len(sampled) / 10 else "note"))
    if sampled.any() and (column := _filled_down(sampler)):
        message = Message("rules.repeated-prevalence.filled-down", exposure=label, column=column)
        ledger.flag("repeated-prevalence", Hit(message, name))


def _filled_down(sampler: LevelSampler) -> str | None:
    """A `by` column whose groups have rows of their own, all with the same figures."""
    shares, cells = sampler.data.shares, sampler.cells
    sets, first = np.unique(sampler.data.shares_of, return_index=True)
    codes = cells.codes[first[sets >= 0], 1:]
    figures = np.unique(np.column_stack([shares.values, shares.sizes]), axis=0, return_inverse=True)[1].ravel()
    for axis, column in enumerate(cells.by):
        others, examples = distinct_rows(np.delete(codes, axis, axis=1))
        if len(examples) < len(codes) and (figures == figures[examples][others]).all():
            return column
    return None
