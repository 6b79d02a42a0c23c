"""The measurements as docs/speed.md."""

import platform
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from statistics import median

from benchmarks.speed.cases import FLOOR, Case
from benchmarks.speed.measure import Run
from pafreport import cores

# Each case's runs, by its key.
Runs = Mapping[str, Sequence[Run]]

_INTRODUCTION = """\
# Speed

`python -m benchmarks.speed` writes this page. It compiles the package to bytecode, as installing does, and then times
whole processes in turn, giving the median of up to nine runs. A floor is the time to import the four core libraries.
Memory is the peak of all of a command's processes together. Burden and records run `results --format csv` on generated
data.

`python -m benchmarks.speed check burden` prints just those cases, and `--help` lists the names.

A burden study shares its cells among the cores, as many as its memory allows. Its results are the same, to the last
digit, on any number of them. The command line on Linux does so in up to seven processes. Elsewhere, and from Python,
it uses threads, which gain less.

"""
_HEADER = """\
| Case | Seconds | Floors | Cores busy | MB |
|---|--:|--:|--:|--:|
"""


def page(cases: Sequence[Case], runs: Runs) -> str:
    """The whole page."""
    return _INTRODUCTION + table(cases, runs)


def table(cases: Sequence[Case], runs: Runs) -> str:
    """The machine, and a row for each case."""
    machine = f"{cores.available()} cores of {_processor()}, {platform.system()}, Python {platform.python_version()}"
    return f"Measured on {machine}.\n\n{_HEADER}" + "".join(_row(case, runs) for case in cases)


def _seconds(runs: Sequence[Run]) -> float:
    return median(run.seconds for run in runs)


def _row(case: Case, runs: Runs) -> str:
    own = runs[case.key]
    seconds = _seconds(own)
    floors = seconds / _seconds(runs[FLOOR])
    busy = median(run.processor_seconds / run.seconds for run in own)
    megabytes = max(run.megabytes for run in own)
    return f"| {case.title} | {seconds:.2f} | {floors:.1f} | {busy:.1f} | {megabytes:.0f} |\n"


def verdicts(cases: Sequence[Case], runs: Runs) -> Iterator[str]:
    """Whether each case is within its bounds. These are for whoever changes the code, and are not on the page."""
    for case in cases:
        seconds = _seconds(runs[case.key])
        bounds = [
            (case.floors, seconds / _seconds(runs[FLOOR]), "floors"),
            (case.seconds, seconds, "s"),
            (case.megabytes, max(run.megabytes for run in runs[case.key]), "MB"),
        ]
        if case.times:
            factor, other = case.times
            bounds.append((factor, seconds / _seconds(runs[other]), f"times {other}"))
        for limit, measured, unit in bounds:
            if limit:
                yield f"{'met   ' if measured <= limit else 'MISSED'} {case.key}: {measured:.2f} of {limit:g} {unit}"


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    if info.exists():
        for line in info.read_text().splitlines():
            if "model name" in line:
                return line.partition(":")[2].strip()
    return platform.machine()
