"""Every fraction in every cell and subtotal, from a few cells at a time. The first draw is the estimate itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pafreport.methods.burden.fractions import Fraction, Sample, Sampler
from pafreport.methods.burden.places import Margin
from pafreport.spec.burden import limits
from pafreport.spec.burden.cells import Cells
from pafreport.spec.model import Spec
from pafreport.stats import Array
from pafreport.stats.burden import Subtotals, summarize
from pafreport.stats.intervals import Settings

CASES = "attributable_cases"
# Small enough for the processor's cache.
_CHUNK_VALUES = 400_000

# A fraction with its own quantity, or with one that follows from it.
Series = tuple[Fraction, str]


@dataclass
class Simulation:
    spec: Spec
    cells: Cells
    margins: Sequence[Margin]
    samplers: Mapping[str, Sampler]
    fractions: Sequence[Fraction]
    settings: Settings
    # How many values one cell's draw takes besides its fractions.
    inputs: int
    # (places, 4), as from `summarize`. The places are the margins' subtotals, one margin after another.
    figures: dict[Series, Array] = field(default_factory=dict)
    # The median draw of each fraction's grand total.
    medians: dict[Fraction, float] = field(default_factory=dict)

    @cached_property
    def starts(self) -> list[int]:
        return np.cumsum([0, *map(len, self.margins)]).tolist()

    @cached_property
    def subtotals(self) -> Subtotals:
        members = [margin.members + start for margin, start in zip(self.margins[:-1], self.starts, strict=False)]
        return Subtotals(np.column_stack(members).astype(np.int32))

    def amounts(self, fraction: Fraction) -> list[str]:
        return list(self.cells.per_case) if fraction.counted and fraction.by_group else []

    def places(self, fraction: Fraction) -> int:
        return self.starts[-1 if fraction.by_group else 2]

    def figures_of(self, fraction: Fraction, quantity: str, margin: int) -> Array:
        margin %= len(self.margins)
        return self.figures[fraction, quantity][self.starts[margin] : self.starts[margin + 1]]

    @cached_property
    def held_per_row(self) -> int:
        return self.subtotals.most_open * (1 + self.settings.draws)

    @cached_property
    def passes(self) -> list[list[Fraction]]:
        room, used = limits.HELD_VALUES // self.held_per_row - 1, 0
        passes: list[list[Fraction]] = [[]]
        for fraction in sorted(self.fractions, key=lambda fraction: not fraction.by_group):
            rows = 1 + len(self.amounts(fraction))
            if passes[-1] and used + rows > room:
                passes.append([])
                used = 0
            passes[-1].append(fraction)
            used += rows
        return passes

    @property
    def work(self) -> int:
        rows = sum(1 + len(self.amounts(fraction)) for fraction in self.fractions)
        return len(self.cells) * (1 + self.settings.draws) * (self.inputs * len(self.passes) + rows)

    def run(self, progress: Callable[[float], None]) -> None:
        for fraction in self.fractions:
            for quantity in (fraction.quantity, *[CASES] * fraction.counted, *self.amounts(fraction)):
                self.figures[fraction, quantity] = np.full((self.places(fraction), 4), np.nan)
        for done, fractions in enumerate(self.passes):
            rows = [(fraction, name) for fraction in fractions for name in (CASES, *self.amounts(fraction))]
            step = max(1, _CHUNK_VALUES // ((1 + self.settings.draws) * (self.inputs + len(rows))))
            for start in range(0, len(self.cells), step):
                # NaN marks a missing interval, and the fraction of a subtotal with no cases.
                with np.errstate(all="ignore"):
                    self._add_cells(slice(start, start + step), rows)
                progress((done + start / len(self.cells)) / len(self.passes))

    def _add_cells(self, cells: slice, rows: Sequence[Series]) -> None:
        sample, cases, level = Sample(self.spec, self.samplers, cells), self._cases(cells), self.settings.level
        places = self.starts[-2] + self.margins[-1].members[cells]
        block = np.empty((len(cases), 1 + len(rows), 1 + self.settings.draws))
        block[:, 0] = cases
        for row, (fraction, quantity) in enumerate(rows, start=1):
            in_cells = self.places(fraction) == self.starts[-1]
            if quantity != CASES:
                # Amounts follow the row of their fraction's cases.
                per_case = self.cells.per_case[quantity][cells, None]
                block[:, row] = block[:, rows.index((fraction, CASES)) + 1] * per_case
                self.figures[fraction, quantity][places] = self.figures[fraction, CASES][places] * per_case
                continue
            values = fraction.compute(sample)
            np.multiply(values, cases, out=block[:, row])
            if in_cells:
                self.figures[fraction, fraction.quantity][places] = figures = summarize(values, level)
                if fraction.counted:
                    fixed = cases.shape[1] == 1
                    self.figures[fraction, CASES][places] = (
                        figures * cases if fixed else summarize(block[:, row], level)
                    )
        grouped = 1 + sum(fraction.by_group for fraction, _ in rows)
        heights = [grouped if margin.grouped else 1 + len(rows) for margin in self.margins[:-1]]
        finished: dict[int, dict[int, Array]] = {}
        for place, sums in self.subtotals.add(cells.start, block, heights):
            finished.setdefault(len(sums), {})[place] = sums
        for alike in finished.values():
            self._record(list(alike), np.stack(list(alike.values())), rows)

    def _record(self, places: list[int], sums: Array, rows: Sequence[Series]) -> None:
        level = self.settings.level
        for row, (fraction, quantity) in enumerate(rows[: sums.shape[1] - 1], start=1):
            if quantity == CASES:
                shares = sums[:, row] / sums[:, 0]
                self.figures[fraction, fraction.quantity][places] = summarize(shares, level)
                if 0 in places:
                    self.medians[fraction] = float(np.median(shares[places.index(0)]))
            if fraction.counted:
                self.figures[fraction, quantity][places] = summarize(sums[:, row], level)

    def _cases(self, cells: slice) -> Array:
        """(cells, 1), or with gamma draws of the stated mean and error, which are independent between cells."""
        cases, errors = self.cells.cases[cells], self.cells.errors[cells]
        if not (self.settings.draws and errors.any()):
            return cases[:, None]
        sample = np.repeat(cases[:, None], 1 + self.settings.draws, axis=1)
        for index in np.flatnonzero(errors * cases > 0):
            cell, scale = cells.start + index, errors[index] ** 2 / cases[index]
            stream = self.settings.stream(
                "cases", self.cells.outcome(cell), repr(sorted(self.cells.group(cell).items()))
            )
            sample[index, 1:] = stream.gamma(cases[index] / scale, scale, self.settings.draws)
        return sample
