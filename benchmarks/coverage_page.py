"""Writes docs/coverage.md from the stored rows: `python -m benchmarks.coverage_page`."""

import math
from collections.abc import Iterator

from benchmarks.coverage_common import FOLDER, Row, stored

LOW, HIGH, SPARSE_LOW, LARGE_CELL = 0.935, 0.965, 0.92, 5
PAGE = """\
# Coverage of the intervals

How often does a 95% interval hold the true value? Each setting fixes a population, draws {studies} seeded studies
from it and puts them through pafreport's own methods. The true value comes from the population, by a separate formula.
The {settings} rows vary the design, size, prevalence and ratio, with null and protective ratios among them.

    python -m benchmarks.coverage         # simulates, in about 35 minutes on one core, and writes this page
    python -m benchmarks.coverage_page    # writes this page from benchmarks/coverage_*.csv, which hold every row

The target is 93.5 to 96.5% where every expected cell is at least 5. With smaller cells, at least 92% of studies should
be covered or carry a `sparse-data` or `empty-cell` warning; a study that is refused counts as warned. Coverage is
taken over the studies that have an interval. With 2,000 studies its standard error is 0.5 points, and counts are
discrete, so a sound interval falls just outside the target now and then.

| Interval | Cells ≥ 5: settings | Coverage, % | On target | Smaller: settings | Coverage, % | Covered or warned, % |
|---|--:|--:|--:|--:|--:|--:|
{summary}

The last column is the lowest of the settings. The rows for sparse strata are sorted by the cells of the table without
strata, and their warnings are not counted.

## Known limits

- **The delta method** covers too seldom when about six cases are expected in a level. Most of its misses there come
  from studies that observe fewer than 5, and those get the `sparse-data` warning.
- **A target `prevalence`** within sampling error of the present one, with an imprecise effect, is simulated on crude
  counts, which can be too wide. With strata or a quoted ratio it can be too narrow, and gets a `sparse-data` warning.
- **Several quoted levels** share a reference group, and papers do not print their correlation. Drawn independently,
  as by default, their interval is too narrow. The `correlated-levels` note gives the wider interval, and
  `correlated_levels: true` under `intervals` makes it the reported one.
- **Greenland's variance** takes the outcome as rare. For the risk ratio of a common outcome it is too wide when the
  exposure is harmful and too narrow when it is protective. The `narrow-interval` warning then gives the interval of
  `method: delta`, which allows for the risks.
- **A curve through points** comes without the points' correlations, so its intervals are built to be too wide rather
  than too narrow. The gamma interval is conservative by design.
- **A burden total over many small samples** is biased, and its percentile interval covers too seldom. The `sparse-data`
  warning says so.
- A share given without `prevalence_n` or `prevalence_ci` is taken as known, and is known in these settings.

## Settings off target

Bold figures are off by more than two standard errors. Warned counts `narrow-interval` too.

| Interval | Setting | Smallest cell | Coverage, % | Covered or warned, % |
|---|---|--:|--:|--:|
{misses}
"""


def coverage(row: Row) -> float:
    return row.covered / max(row.intervals, 1)


def covered_or_warned(row: Row) -> float:
    return 1 - row.silent_misses / row.studies


def off_by(row: Row) -> float:
    """The distance from the target; zero or less on it."""
    if row.smallest_cell < LARGE_CELL:
        return SPARSE_LOW - covered_or_warned(row)
    return round(max(LOW - coverage(row), coverage(row) - HIGH), 9)


def span(rows: list[Row]) -> str:
    ends = (f"{100 * end(map(coverage, rows)):.1f}" for end in (min, max)) if rows else ()
    return "–".join(dict.fromkeys(ends))


def summary(rows: list[Row]) -> Iterator[str]:
    for family in dict.fromkeys(row.family for row in rows):
        large = [row for row in rows if row.family == family and row.smallest_cell >= LARGE_CELL]
        small = [row for row in rows if row.family == family and row.smallest_cell < LARGE_CELL]
        on_target = sum(off_by(row) <= 0 for row in large) if large else ""
        lowest = f"{100 * min(map(covered_or_warned, small)):.1f}" if small else ""
        cells = (family, len(large) or "", span(large), on_target, len(small) or "", span(small), lowest)
        yield "| " + " | ".join(map(str, cells)) + " |"


def misses(rows: list[Row]) -> Iterator[str]:
    for row in sorted((row for row in rows if off_by(row) > 0), key=coverage):
        mark = "**" if off_by(row) > 2 * math.sqrt(0.95 * 0.05 / row.studies) else ""
        cell = f"{row.smallest_cell:.0f}" if math.isfinite(row.smallest_cell) else ""
        figures = f"{cell} | {mark}{100 * coverage(row):.1f}{mark} | {100 * covered_or_warned(row):.1f}"
        yield f"| {row.family} | {row.description} | {figures} |"


def page() -> str:
    rows = stored()
    fewest, most = (end(row.studies for row in rows) for end in (min, max))
    return PAGE.format(
        studies=f"{fewest:,}" + (f" to {most:,}" if most > fewest else ""),
        settings=len(rows),
        summary="\n".join(summary(rows)),
        misses="\n".join(misses(rows)),
    )


def main() -> None:
    (FOLDER.parent / "docs" / "coverage.md").write_text(page(), encoding="utf-8")


if __name__ == "__main__":
    main()
