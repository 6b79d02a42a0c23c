"""Where figures are reported: the total, the subtotals and the cells."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.spec.burden.cells import Cells
from pafreport.stats import Array
from pafreport.stats.burden import distinct_rows


@dataclass(frozen=True)
class Margin:
    """The subtotals that keep some axes apart and sum over the others."""

    cells: Cells
    axes: tuple[int, ...]
    # Each cell's subtotal, and each subtotal's first cell.
    members: Array
    first: Array

    def __len__(self) -> int:
        return len(self.first)

    @property
    def grouped(self) -> bool:
        return any(self.axes)

    @cached_property
    def cases(self) -> Array:
        return np.bincount(self.members, self.cells.cases)

    @cached_property
    def population(self) -> Array:
        """A group counts once however many outcomes it has. NaN where it is missing, differs or overlaps."""
        cells = self.cells
        if 0 in self.axes:
            return np.bincount(self.members, cells.population)
        group, first = cells.groups
        people = cells.population[first]
        people[group[cells.unequal_populations]] = people[group[cells.undivided]] = np.nan
        return np.bincount(self.members[first], people)

    def coordinates(self) -> tuple[list[str | None], list[dict[str, str] | None]]:
        """Each subtotal's outcome and group. Equal groups are one object, which keeps a million rows small."""
        cells, codes = self.cells, self.cells.codes[self.first]
        outcomes = [cells.labels[0][code] if 0 in self.axes else None for code in codes[:, 0].tolist()]
        axes = [axis for axis in self.axes if axis]
        numbers, examples = distinct_rows(codes[:, axes])
        groups = [
            {cells.by[axis - 1]: cells.labels[axis][row[axis]] for axis in axes} or None
            for row in codes[examples].tolist()
        ]
        return outcomes, [groups[number] for number in numbers.tolist()]


def margins(cells: Cells) -> list[Margin]:
    """The total first and the cells last. With few `by` columns some subtotals are the cells, and come only once."""
    columns = range(1, 1 + len(cells.by))
    kept = [(), (0,), *((axis,) for axis in columns), *((0, axis) for axis in columns), (0, *columns)]
    return [Margin(cells, axes, *distinct_rows(cells.codes[:, list(axes)])) for axes in dict.fromkeys(kept)]
