"""Writes docs/coverage.md from the stored rows, into the text of page.md."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.coverage import PARTS
from benchmarks.coverage.running import HIGH, LOW, NOMINAL, ON_REQUEST, Row, coverage, error, is_large, stored

FOLDER = Path(__file__).parent
PATH = FOLDER.parent.parent / "docs" / "coverage.md"
# No default is to lie under this.
FLOOR = 0.93
# The share of the rows that is to lie in the band.
SHARE_IN_BAND = 0.95
# With smaller cells, this share of the studies is to be covered or warned.
SPARSE_FLOOR = 0.92


def covered_or_warned(row: Row) -> float:
    return 1 - row.silent_misses / row.studies


def off_by(row: Row) -> float:
    """The distance from the target; zero or less on it."""
    if not is_large(row):
        return SPARSE_FLOOR - covered_or_warned(row)
    return round(max(LOW - coverage(row), coverage(row) - HIGH), 9)


def span(rows: Sequence[Row]) -> str:
    ends = (f"{100 * end(map(coverage, rows)):.1f}" for end in (min, max)) if rows else ()
    return "–".join(dict.fromkeys(ends))


def line(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def by_family(rows: Sequence[Row]) -> dict[str, list[Row]]:
    families: dict[str, list[Row]] = {}
    for row in rows:
        families.setdefault(row.family, []).append(row)
    return families


def summary(rows: Sequence[Row]) -> Iterator[str]:
    for family, own in by_family(rows).items():
        large = [row for row in own if is_large(row)]
        small = [row for row in own if not is_large(row)]
        in_band = sum(off_by(row) <= 0 for row in large) if large else ""
        lowest = f"{100 * min(map(covered_or_warned, small)):.1f}" if small else ""
        yield line(family, len(large) or "", span(large), in_band, len(small) or "", span(small), lowest)


def misses(rows: Sequence[Row]) -> Iterator[str]:
    for row in sorted((row for row in rows if off_by(row) > 0), key=coverage):
        mark = "**" if off_by(row) > 2 * error(row) else ""
        cell = f"{row.smallest_cell:.0f}" if math.isfinite(row.smallest_cell) else ""
        covered = f"{mark}{100 * coverage(row):.2f}{mark}"
        or_warned = f"{100 * covered_or_warned(row):.1f}"
        yield line(row.family, row.description, cell, f"{row.studies:,}", covered, or_warned)


def on_request(rows: Sequence[Row]) -> Iterator[str]:
    for family, own in by_family(rows).items():
        yield line(family.removesuffix(ON_REQUEST), len(own), span(own))


def text() -> str:
    rows = stored(PARTS)
    defaults = [row for row in rows if not row.family.endswith(ON_REQUEST)]
    large = [row for row in defaults if is_large(row)]
    in_band = sum(off_by(row) <= 0 for row in large)
    template = (FOLDER / "page.md").read_text("utf-8")
    return template.format(
        rows=len(defaults),
        large=len(large),
        under_floor=sum(coverage(row) < FLOOR for row in large),
        clearly_under_floor=sum(coverage(row) < FLOOR - 2 * error(row) for row in large),
        verdict="Met" if in_band >= SHARE_IN_BAND * len(large) else "Not met",
        in_band=in_band,
        clearly_outside=sum(off_by(row) > 2 * error(row) for row in large),
        share_in_band=f"{100 * in_band / len(large):.1f}",
        below=sum(off_by(row) > 0 and coverage(row) < NOMINAL for row in large),
        above=sum(off_by(row) > 0 and coverage(row) > NOMINAL for row in large),
        summary="\n".join(summary(defaults)),
        on_request="\n".join(on_request([row for row in rows if row not in defaults])),
        misses="\n".join(misses(defaults)),
    )


def write() -> None:
    PATH.write_text(text(), encoding="utf-8")
