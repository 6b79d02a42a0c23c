"""Rows about an exposure's levels, which every family lays out alike."""

import math
from collections.abc import Iterator, Sequence
from typing import Unpack

from pafreport.catalogue import quantities
from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity
from pafreport.engine.entries import Measurement, Standing, row
from pafreport.results.coordinates import Where
from pafreport.results.profile import NULL
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured


def has_level_rows(levels: Sequence[str]) -> bool:
    """A binary exposure has none: its one exposed level is the whole."""
    return len(levels) > 2


def at_level(name: str, levels: Sequence[str], index: int) -> Where:
    """The coordinates of an exposed level."""
    return Where(exposure=name, level=levels[index] if has_level_rows(levels) else None)


def paf_rows(
    method: Method,
    name: str,
    levels: Sequence[str],
    parts: Sequence[Measured],
    standing: Standing,
    time: float | None = None,
) -> Iterator[Measurement]:
    """`parts` has the PAF, and then each exposed level's part of it."""
    yield row(quantities.PAF, method, parts[0], standing, exposure=name, time=time)
    if has_level_rows(levels):
        for level, part in zip(levels[1:], parts[1:], strict=True):
            yield row(quantities.PAF, method, part, standing, exposure=name, level=level, time=time)


def share_rows(
    quantity: Quantity,
    method: Method,
    name: str,
    levels: Sequence[str],
    shares: Array,
    standing: Standing = Standing.PRIMARY,
) -> Iterator[Measurement]:
    """The share of all the exposed, and then of each level."""
    yield row(quantity, method, Measured(shares[1:].sum()), standing, exposure=name)
    if has_level_rows(levels):
        for level, share in zip(levels, shares, strict=True):
            yield row(quantity, method, Measured(share), standing, exposure=name, level=level)


def afe_of(ratio: Measured) -> Measured | None:
    """AFe = 1 − 1/R: the share of the exposed people's cases that is due to the exposure."""
    return ratio.mapped(formulas.afe) if ratio.value > 0 else None


def ratio_of(afe: Measured) -> Measured:
    """R = 1/(1 − AFe)."""
    return afe.mapped(lambda value: 1 / (1 - value) if value < 1 else math.inf)


def pfe_of(ratio: Measured) -> Measured | None:
    """PFe = 1 − R: the share of the cases that the exposed would have had, which a protective exposure prevents."""
    return ratio.mapped(lambda value: 1 - value) if ratio.value < 1 - NULL else None


def exposed_rows(method: Method, ratio: Measured, **where: Unpack[Where]) -> Iterator[Measurement]:
    """What a ratio means for the exposed themselves."""
    yield row(quantities.AFE, method, afe_of(ratio), **where)
    yield row(quantities.PFE, method, pfe_of(ratio), **where)
