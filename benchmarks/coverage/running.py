"""Runs the settings of the coverage study, and stores their rows."""

import csv
import math
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, fields, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

RESULTS = Path(__file__).parent / "results"
STUDIES = 2000
# The most blocks of studies that a setting gets, and the same where a study takes over about 20 ms.
BLOCKS = 5
BLOCKS_IF_SLOW = 3
SEED = 1
NOMINAL = 0.95
# The band in which nearly all defaults are to lie.
LOW = 0.935
HIGH = 0.965
# The target holds where every expected cell is at least this.
LARGE_CELL = 5
WARNINGS = frozenset({"sparse-data", "empty-cell", "narrow-interval"})
# Ends the name of an interval that is no default, and so is not held to the target.
ON_REQUEST = ", on request"


class Outcome(NamedTuple):
    """One simulated study's limits, None where it has none, and whether one of `WARNINGS` fired."""

    lower: float | None
    upper: float | None
    warned: bool = False


@dataclass(frozen=True)
class Setting:
    """`simulate` draws one study from the generator and analyzes it.

    Where one study gives several intervals, `truth` and what `simulate` returns are both mappings from a family's
    name, and `family` names them together. A name that `simulate` leaves out counts as no interval, with a warning.
    `studies` are those of one block, and `blocks` is the most that are run.
    """

    family: str
    description: str
    truth: float | Mapping[str, float]
    smallest_cell: float
    simulate: Callable[[np.random.Generator], Outcome | Mapping[str, Outcome]]
    studies: int = STUDIES
    blocks: int = BLOCKS

    @property
    def truths(self) -> Mapping[str, float]:
        return self.truth if isinstance(self.truth, Mapping) else {self.family: self.truth}


@dataclass(frozen=True)
class Row:
    """Counts of studies. Coverage is `covered / intervals`."""

    family: str
    description: str
    truth: float
    smallest_cell: float
    studies: int
    intervals: int
    covered: int
    warned: int
    # Studies with no warning whose interval missed the truth, or that had no interval.
    silent_misses: int


COUNTS = ("studies", "intervals", "covered", "warned", "silent_misses")


def coverage(row: Row) -> float:
    return row.covered / max(row.intervals, 1)


def error(row: Row) -> float:
    """The Monte Carlo standard error of a sound interval's coverage."""
    return math.sqrt(NOMINAL * (1 - NOMINAL) / max(row.intervals, 1))


def is_large(row: Row) -> bool:
    return row.smallest_cell >= LARGE_CELL


def is_undecided(row: Row) -> bool:
    """Whether a row that is held to the band lies within two standard errors of an edge, on either side of it."""
    is_held = is_large(row) and not row.family.endswith(ON_REQUEST)
    return is_held and any(abs(coverage(row) - edge) < 2 * error(row) for edge in (LOW, HIGH))


def run_block(setting: Setting, block: int = 0) -> Iterator[Row]:
    # Seeded by name, so that adding a setting changes no other row.
    name = zlib.crc32(f"{setting.family}/{setting.description}".encode())
    rng = np.random.default_rng([SEED, name, block] if block else [SEED, name])
    results = (setting.simulate(rng) for _ in range(setting.studies))
    studies = [result if isinstance(result, Mapping) else {setting.family: result} for result in results]
    for family, truth in setting.truths.items():
        outcomes = [study.get(family, Outcome(None, None, warned=True)) for study in studies]
        yield Row(
            family,
            setting.description,
            round(float(truth), 6),
            round(float(setting.smallest_cell), 2),
            setting.studies,
            intervals=sum(outcome.lower is not None for outcome in outcomes),
            covered=sum(_covers(outcome, truth) for outcome in outcomes),
            warned=sum(bool(outcome.warned) for outcome in outcomes),
            silent_misses=sum(not (outcome.warned or _covers(outcome, truth)) for outcome in outcomes),
        )


def _covers(outcome: Outcome, truth: float) -> bool:
    return outcome.lower is not None and outcome.upper is not None and bool(outcome.lower <= truth <= outcome.upper)


def run(setting: Setting, so_far: Sequence[Row] = ()) -> Iterator[list[Row]]:
    """The setting's rows after each further block of studies. It goes on while any row is undecided, up to its cap."""
    rows = list(so_far)
    done = rows[0].studies // setting.studies if rows else 0
    for block in range(done, setting.blocks):
        if rows and not any(map(is_undecided, rows)):
            return
        start = time.process_time()
        further = list(run_block(setting, block))
        rows = list(map(_together, rows, further)) if rows else further
        _show(rows, time.process_time() - start)
        yield rows


def _together(row: Row, further: Row) -> Row:
    return replace(row, **{name: getattr(row, name) + getattr(further, name) for name in COUNTS})


def _show(rows: Iterable[Row], seconds: float) -> None:
    for row in rows:
        figures = f"{coverage(row):7.2%} of {row.studies:5} cover, {row.warned / row.studies:4.0%} warned"
        cost = f"cell {row.smallest_cell:6.1f}, {seconds:4.1f} s"
        print(f"{figures}, {cost}  {row.family}: {row.description}", file=sys.stderr)


def whole_blocks(setting: Setting, rows: Iterable[Row]) -> list[Row]:
    """The setting's own among the rows, if they are all there and can be continued. Otherwise none."""
    by_name = {(row.family, row.description): row for row in rows}
    names = [(family, setting.description) for family in setting.truths]
    own = [by_name[name] for name in names if name in by_name]
    if len(own) < len(names) or any(row.studies % setting.studies for row in own):
        return []
    return own


def store(part: str, rows: Sequence[Row], settings: Sequence[Setting]) -> None:
    """Puts the rows among the part's stored ones, in the order of its settings. Rows without a setting are dropped."""
    by_name = {(row.family, row.description): row for row in [*stored([part]), *rows]}
    names = [(family, setting.description) for setting in settings for family in setting.truths]
    unfinished = RESULTS / f"{part}.tmp"
    with unfinished.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(field.name for field in fields(Row))
        writer.writerows(astuple(by_name[name]) for name in names if name in by_name)
    unfinished.replace(RESULTS / f"{part}.csv")


def stored(parts: Iterable[str]) -> list[Row]:
    rows = []
    for part in parts:
        path = RESULTS / f"{part}.csv"
        if not path.exists():
            continue
        with path.open(newline="", encoding="utf-8") as file:
            for record in csv.DictReader(file):
                rows.append(Row(*(field.type(record[field.name]) for field in fields(Row))))
    return rows
