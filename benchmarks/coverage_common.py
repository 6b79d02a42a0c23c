"""Runs coverage settings and stores their rows.

A module lists `Setting`s and calls `store("records", run(settings))`, which writes benchmarks/coverage_records.csv.
`python -m benchmarks.coverage_page` then makes docs/coverage.md from every such file.
"""

import csv
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import astuple, dataclass, fields
from pathlib import Path
from typing import NamedTuple

import numpy as np

FOLDER = Path(__file__).parent
STUDIES = 2000
SEED = 1
WARNINGS = frozenset({"sparse-data", "empty-cell"})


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
    """

    family: str
    description: str
    truth: float | Mapping[str, float]
    smallest_cell: float
    simulate: Callable[[np.random.Generator], Outcome | Mapping[str, Outcome]]
    studies: int = STUDIES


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


def run_setting(setting: Setting) -> Iterator[Row]:
    # Seeded by name, so that adding a setting changes no other row.
    rng = np.random.default_rng([SEED, zlib.crc32(f"{setting.family}/{setting.description}".encode())])
    results = (setting.simulate(rng) for _ in range(setting.studies))
    studies = [result if isinstance(result, Mapping) else {setting.family: result} for result in results]
    truths = setting.truth if isinstance(setting.truth, Mapping) else {setting.family: setting.truth}
    for family, truth in truths.items():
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


def run(settings: Iterable[Setting]) -> list[Row]:
    """Every setting's rows, with progress on standard error."""
    rows = []
    for setting in settings:
        start = time.process_time()
        for row in run_setting(setting):
            rows.append(row)
            figures = f"{row.covered / max(row.intervals, 1):6.1%} cover, {row.warned / row.studies:4.0%} warned"
            cost = f"cell {row.smallest_cell:6.1f}, {time.process_time() - start:4.1f} s"
            print(f"{figures}, {cost}  {row.family}: {row.description}", file=sys.stderr)
    return rows


def store(name: str, rows: Iterable[Row]) -> None:
    with (FOLDER / f"coverage_{name}.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(field.name for field in fields(Row))
        writer.writerows(map(astuple, rows))


def stored() -> list[Row]:
    """The rows of every stored file."""
    rows = []
    for path in sorted(FOLDER.glob("coverage_*.csv")):
        with path.open(newline="", encoding="utf-8") as file:
            for record in csv.DictReader(file):
                rows.append(Row(*(field.type(record[field.name]) for field in fields(Row))))
    return rows
