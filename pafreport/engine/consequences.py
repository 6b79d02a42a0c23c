"""Quantities that follow from an exposure's PAF alone. Each one listed here reaches every family and the report."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity
from pafreport.engine.entries import work
from pafreport.engine.markup import frac, num, result
from pafreport.results.estimates import Block
from pafreport.results.profile import NULL
from pafreport.results.working import Working
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured


@dataclass(frozen=True)
class Consequence:
    quantity: Quantity
    # From PAFs to its values. It must only rise or only fall, so that the PAF's limits give its own.
    formula: Callable[[Array], Array]
    # From PAFs to whether each has it.
    applies: Callable[[Array], Array] = np.isfinite
    # For the report: the formula in symbols, and from a PAF to the same with its numbers, up to the last `=`.
    worked: tuple[Method, Callable[[float], str]] | None = None

    def of(self, paf: Measured) -> Measured | None:
        if not self.applies(np.array(paf.value)):
            return None
        return paf.mapped(lambda value: float(self._at(np.array(value))))

    def _at(self, pafs: Array) -> Array:
        # A PAF or its limit can be 100%, where many a formula is infinite.
        with np.errstate(divide="ignore"):
            return self.formula(pafs)

    def of_block(self, pafs: Block) -> Block:
        """The same for many PAFs at once."""
        applies = self.applies(pafs.figures[:, 0])
        applies[applies] = np.isfinite(self._at(pafs.figures[applies, 0]))
        values = self._at(pafs.figures[applies, 0])
        limits = np.sort(self._at(pafs.figures[applies, 1:3]))
        limits[~np.isfinite(limits).all(axis=1)] = np.nan
        no_errors = np.full(len(values), np.nan)
        common = replace(pafs.common, quantity=self.quantity.name)
        return Block(common, pafs.places, pafs.at[applies], np.column_stack([values, limits, no_errors]))

    def working(self, paf: Measured, subject: str) -> Iterator[Working]:
        if self.worked and (figure := self.of(paf)):
            method, written = self.worked
            yield work(method, f"{written(paf.value)} = {result(figure.value)}", subject=subject)


CONSEQUENCES = (
    Consequence(
        quantities.PREVENTED_FRACTION,
        formulas.prevented_fraction,
        applies=lambda paf: paf < -NULL,
        worked=(methods.PREVENTED_FRACTION, lambda paf: f"PF = 1 − {frac(1, f'1 − {num(paf)}')}"),
    ),
)
