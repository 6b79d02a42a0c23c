"""Estimates and intervals from the counts of one exposure."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from pafreport.stats import Array
from pafreport.stats.intervals import Measured, Scale, Settings, jacobian, percentiles, wald

# What cases are divided by: people, controls or person-time.
Basis = Literal["risk", "odds", "rate"]
# From cases and base, both (..., levels), to (..., quantities).
Statistic = Callable[[Array, Array], Array]


@dataclass(frozen=True)
class Counts:
    cases: Array
    base: Array
    basis: Basis

    @property
    def others(self) -> Array:
        """Non-cases, controls or person-time: what varies independently of the cases."""
        return self.base - self.cases if self.basis == "risk" else self.base

    @property
    def cells(self) -> Array:
        """The numbers that are random. Person-time is not."""
        return self.cases if self.basis == "rate" else np.concatenate([self.cases, self.others], axis=-1)

    def from_cells(self, cells: Array) -> tuple[Array, Array]:
        cases, others = cells[..., : len(self.cases)], cells[..., len(self.cases) :]
        if self.basis == "rate":
            return cases, np.broadcast_to(self.base, cases.shape)
        return cases, cases + others if self.basis == "risk" else others

    def log_variances(self) -> Array:
        """Of each level's log risk, odds or rate, with a half in an empty cell: for correlations, not for intervals."""
        sign = {"risk": -1, "odds": 1, "rate": 0}[self.basis]
        cases = np.maximum(self.cases, 0.5)
        return 1 / cases + sign / np.maximum(self.base, cases + 0.5 if self.basis == "risk" else 0.5)


def ratios(cases: Array, base: Array) -> Array:
    """Each exposed level against the reference."""
    return cases[..., 1:] * base[..., :1] / (base[..., 1:] * cases[..., :1])


def attributable_in_exposed(cases: Array, base: Array) -> Array:
    return 1 - base[..., 1:] * cases[..., :1] / (cases[..., 1:] * base[..., :1])


def pooled(values: Array) -> Array:
    """The reference, and all exposed levels as one."""
    return np.stack([values[..., 0], values[..., 1:].sum(axis=-1)], axis=-1)


def cell_draws(counts: Counts, settings: Settings, key: str, levels: Sequence[str]) -> Array:
    """Draws of the cells from their Jeffreys posterior, which stays proper when a cell is empty."""
    names = [(side, level) for side in ("cases", "others") for level in levels]
    streams = (settings.stream(key, *name) for name in names)
    return np.column_stack(
        [rng.gamma(n + 0.5, size=settings.draws) for n, rng in zip(counts.cells, streams, strict=False)]
    )


def measure(
    statistic: Statistic, counts: Counts, scale: Scale, settings: Settings, key: str = "", levels: Sequence[str] = ()
) -> list[Measured]:
    """Each quantity with its delta-method interval.

    Cells are taken as independent Poisson counts. Every statistic here is unchanged by scaling a sample, so that gives
    the multinomial variance. An empty cell would seem to add no variance; a quantity that depends on one is simulated.
    """

    def from_cells(cells: Array) -> Array:
        return statistic(*counts.from_cells(cells))

    cells = counts.cells
    with np.errstate(all="ignore"):
        values, slopes = from_cells(cells), jacobian(from_cells, cells)
        errors = np.sqrt(cells @ slopes**2)
        simulated = ~(np.abs(slopes[cells == 0]) < 1e-14).all(axis=0) | (settings.method == "simulation")
        if (simulated & np.isfinite(values)).any():
            levels = levels or [str(index) for index in range(len(counts.cases))]
            draws = from_cells(cell_draws(counts, settings, key, levels))
    return [
        Measured(float(value))
        if not math.isfinite(value)
        else _jeffreys(value, draws[:, index], settings.level)
        if simulated[index]
        else wald(value, errors[index], scale, settings.z)
        for index, value in enumerate(values)
    ]


def _jeffreys(value: float, draws: Array, level: float) -> Measured:
    # Draws near an empty cell can be so skewed that their standard deviation means nothing.
    return replace(percentiles(value, draws, level, "jeffreys"), se=None)
