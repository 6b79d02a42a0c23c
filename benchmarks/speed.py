"""Times whole processes side by side, and writes docs/speed.md: `python -m benchmarks.speed`.

Needs the `records` extra and a POSIX system. R's rows appear where Rscript has epiR and rmarkdown.
"""

import argparse
import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks import burden_case, records_case

ROOT = Path(__file__).parent.parent
BIRTH_WEIGHT = ROOT / "specs" / "papers" / "birth-weight.yaml"
PAFREPORT = [sys.executable, "-m", "pafreport"]
FLOOR = [sys.executable, "-c", "import numpy, yaml, jinja2; from pydantic import BaseModel"]
R_TABLE = "library(epiR); print(epi.2by2(as.table(matrix(c(84, 130, 766, 1445), 2)), method = 'cross.sectional'))"
HEAD = "pafreport: 1\ntitle: Made-up data\ndesign: {design}\noutcome: Disease\nexposures:\n"
PAGE = """\
# Speed

`python -m benchmarks.speed` writes this page. It compiles the package to bytecode, as installing does, and then times
whole processes in turn, giving the median of up to nine runs. A floor is the time to import the four core libraries.
Memory is the peak of the largest process. Burden and records run `results --format csv` on generated data. The target
for a million cells is twelve times the time for a tenth of them.

Measured on {machine}.

| Case | Seconds | Floors | Cores busy | MB | Target | |
|---|--:|--:|--:|--:|---|---|
"""


@dataclass
class Case:
    name: str
    command: list[str | Path]
    floors: float | None = None
    seconds: float | None = None
    megabytes: float | None = None
    runs: int = 9
    times: list[float] = field(default_factory=list)
    busy: list[float] = field(default_factory=list)
    peak: float = 0

    def run(self, folder: Path) -> None:
        start = time.perf_counter()
        process = subprocess.Popen(self.command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        if status:
            sys.exit(f"{self.name} failed: {self.command}")
        self.times.append(time.perf_counter() - start)
        self.busy.append((usage.ru_utime + usage.ru_stime) / self.times[-1])
        self.peak = max(self.peak, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))

    @property
    def median(self) -> float:
        return statistics.median(self.times)

    def row(self, floor: float) -> str:
        bounds = [
            (self.floors, self.median / floor, "floors"),
            (self.seconds, self.median, "s"),
            (self.megabytes, self.peak, "MB"),
        ]
        target = ", ".join(f"{limit:g} {unit}" for limit, _, unit in bounds if limit)
        verdict = (
            "" if not target else "met" if all(got <= limit for limit, got, _ in bounds if limit) else "**missed**"
        )
        figures = (
            f"{self.median:.2f} | {self.median / floor:.1f} | {statistics.median(self.busy):.1f} | {self.peak:.0f}"
        )
        return f"| {self.name} | {figures} | {target} | {verdict} |"


def small_specs(folder: Path, count: int) -> Path:
    folder.mkdir()
    for index in range(count):
        levels = f"{{yes: {{cases: {30 + index}, total: 2000}}, no: {{cases: 60, total: 4000}}}}"
        (folder / f"study-{index}.yaml").write_text(HEAD.format(design="cohort") + f"  x:\n    levels: {levels}\n")
    return folder


def quoted_spec(path: Path, count: int) -> Path:
    ratios = [1.2 + index / 20 for index in range(count)]
    lines = (
        f"  x{i}: {{measure: RR, ratio: {r:.2f} ({r / 1.15:.2f}-{r * 1.15:.2f}), prevalence: {5 + i}%}}\n"
        for i, r in enumerate(ratios)
    )
    path.write_text(HEAD.format(design="population") + "".join(lines))
    return path


def apart(write: Callable[..., Path], *arguments: object) -> Path:
    """Generates an input in another process, because a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(write, *arguments).result()


def cases(folder: Path, large: bool) -> Iterator[Case]:
    def results(spec: Path) -> list[str | Path]:
        return [*PAFREPORT, "results", spec, "--format", "csv"]

    def subfolder(name: str) -> Path:
        (folder / name).mkdir()
        return folder / name

    yield Case("The floor: importing numpy, yaml, jinja2 and pydantic", [*FLOOR])
    yield Case("Low birth weight: `check`", [*PAFREPORT, "check", BIRTH_WEIGHT], floors=2)
    yield Case("Low birth weight: HTML", [*PAFREPORT, "report", BIRTH_WEIGHT, "--format", "html"], floors=4)
    yield Case(
        "Low birth weight: HTML and PDF", [*PAFREPORT, "report", BIRTH_WEIGHT, "--format", "html,pdf"], floors=13
    )
    if (
        shutil.which("Rscript")
        and not subprocess.run(["Rscript", "-e", "library(epiR); library(rmarkdown)"], capture_output=True).returncode
    ):
        (folder / "bare.Rmd").write_text(f"---\ntitle: A table\n---\n\n```{{r}}\n{R_TABLE}\n```\n")
        yield Case("R: one 2×2 table with epiR", ["Rscript", "-e", R_TABLE], runs=3)
        yield Case("R: that table as HTML with rmarkdown", ["Rscript", "-e", "rmarkdown::render('bare.Rmd')"], runs=3)
    yield Case(
        "1,000 small specs: `check`", [*PAFREPORT, "check", small_specs(folder / "many", 1000)], seconds=5, runs=3
    )
    yield Case(
        "12 small specs: PDF", [*PAFREPORT, "report", small_specs(folder / "few", 12), "--format", "pdf"], runs=3
    )
    yield Case(
        "20 quoted exposures: exact average PAFs with intervals",
        results(quoted_spec(folder / "20.yaml", 20)),
        seconds=3,
        runs=3,
    )
    ten = apart(records_case.write_case, subfolder("ten"), 14_000, 10)
    yield Case("Records: 10 exposures, 14,000 rows, exact average PAFs with intervals", results(ten), floors=10, runs=5)
    burden = apart(burden_case.write_case, subfolder("burden"), 100_000, 1000)
    yield Case("Burden: 100,000 cells × 1,000 draws", results(burden), floors=60, megabytes=1500, runs=3)
    for rows in (100_000, 1_000_000):
        spec = apart(records_case.write_case, subfolder(f"rows-{rows}"), rows, 1)
        limits = {"seconds": 10, "megabytes": 2000} if rows > 100_000 else {}
        yield Case(f"Records: one exposure with confounders, {rows:,} rows", results(spec), runs=3, **limits)
    if large:
        yield Case(
            "Burden: 1,000,000 cells × 1,000 draws",
            results(apart(burden_case.write_case, subfolder("large"), 1_000_000, 1000)),
            runs=1,
        )


def processor() -> str:
    info = Path("/proc/cpuinfo")
    names = (
        [line.partition(":")[2].strip() for line in info.read_text().splitlines() if "model name" in line]
        if info.exists()
        else []
    )
    return names[0] if names else platform.machine()


def page(measured: list[Case]) -> str:
    burden = [case for case in measured if case.name.startswith("Burden")]
    if len(burden) == 2:
        burden[1].seconds = round(12 * burden[0].median)
    machine = f"{os.cpu_count()} cores of {processor()}, {platform.system()}, Python {platform.python_version()}"
    return PAGE.format(machine=machine) + "".join(f"{case.row(measured[0].median)}\n" for case in measured)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--quick", action="store_true", help="skip the million cells, and print without writing the page"
    )
    quick = parser.parse_args().quick
    compileall.compile_dir(ROOT / "pafreport", quiet=1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measured = list(cases(folder, large=not quick))
        subprocess.run([*PAFREPORT, "report", BIRTH_WEIGHT], cwd=folder, capture_output=True, check=True)
        for turn in range(max(case.runs for case in measured)):
            for case in measured:
                if turn < case.runs:
                    case.run(folder)
    print(text := page(measured))
    if not quick:
        (ROOT / "docs" / "speed.md").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
