"""Stratum-specific counts of several populations, and the standard to weight them by."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from pafreport.spec import limits
from pafreport.spec.age_bands import overlapping, who_weight
from pafreport.spec.levels import match_level
from pafreport.spec.model import Standard
from pafreport.spec.source import Problems
from pafreport.spec.study import Reading
from pafreport.spec.tables.table import Column, Table
from pafreport.spec.text import suggestion
from pafreport.stats import Array

_PATH = ("standardization",)
_COLUMNS = (
    Column("population", key=True),
    Column("stratum", key=True),
    Column("cases", "count", aliases=("deaths", "events")),
    Column("total", "amount", aliases=("person_time",)),
)


@dataclass(frozen=True)
class Strata:
    table: Table
    populations: tuple[str, ...]
    strata: tuple[str, ...]
    # (populations, strata)
    cases: Array
    totals: Array
    weights: Array
    # `combined`, `who`, `own`, or `population` with its name in `standard_population`.
    standard: str
    standard_population: str | None
    reference: str | None
    per: float


def read(reading: Reading) -> Strata | None:
    section, problems = reading.spec.standardization, reading.problems
    assert section is not None
    table = reading.tables.read((*_PATH, "table"), section.table, _COLUMNS, limits.STANDARDIZATION_ROWS)
    if table is None:
        return None
    populations, strata = (tuple(dict.fromkeys(table.columns[name])) for name in ("population", "stratum"))
    if section.per == 0:
        problems.add("invalid-value", (*_PATH, "per"), "exposure.zero", key="per")
    reference = section.reference and match_level(section.reference, populations)
    if section.reference and not reference:
        hint = suggestion(section.reference, populations)
        problems.add(
            "unknown-name", (*_PATH, "reference"), "standardization.unknown", name=section.reference, hint=hint
        )
    rows = _rows(table, populations, strata, problems)
    if rows is None:
        return None
    cases, totals = (np.array(table.columns[name], dtype=float)[rows] for name in ("cases", "total"))
    kind, population, weights = _standard(section.standard or Standard(), populations, strata, totals, problems)
    return Strata(
        table, populations, strata, cases, totals, weights, kind, population, reference, section.per or 100_000
    )


def _rows(table: Table, populations: tuple[str, ...], strata: tuple[str, ...], problems: Problems) -> Array | None:
    """The row of each population and stratum."""
    before = len(problems)
    rows: dict[tuple[str, str], int] = {}
    for row, key in enumerate(zip(table.columns["population"], table.columns["stratum"], strict=True)):
        if (first := rows.setdefault(key, row)) != row:
            problems.add(
                "repeated-key",
                table.locate(row),
                "standardization.repeated",
                cell=", ".join(key),
                line=table.locate(first).line,
            )
        cases, total = table.columns["cases"][row], table.columns["total"][row]
        if not total:
            problems.add("impossible-counts", table.locate(row, "total"), "standardization.nobody")
        elif cases > total:
            problems.add(
                "impossible-counts", table.locate(row, "cases"), "exposure.cases-above-total", cases=cases, total=total
            )
    for first_band, second in overlapping(strata):
        where = table.locate(table.columns["stratum"].index(second), "stratum")
        problems.add("conflicting-data", where, "standardization.overlap", first=first_band, second=second)
    for population, stratum in product(populations, strata):
        if (population, stratum) not in rows:
            where = table.locate(table.columns["population"].index(population))
            problems.add("incomplete-data", where, "standardization.missing", population=population, stratum=stratum)
    if len(problems) > before:
        return None
    return np.array([[rows[population, stratum] for stratum in strata] for population in populations])


def _standard(
    standard: Standard, populations: tuple[str, ...], strata: tuple[str, ...], totals: Array, problems: Problems
) -> tuple[str, str | None, Array]:
    path, name = (*_PATH, "standard"), standard.name or "combined"
    if standard.weights is not None:
        for stratum in set(standard.weights) ^ set(strata):
            key = "standardization.no-weight" if stratum in strata else "standardization.extra-weight"
            problems.add("incomplete-data", (*path, stratum), key, stratum=stratum)
        for stratum, weight in standard.weights.items():
            if weight <= 0:
                problems.add("invalid-value", (*path, stratum), "exposure.zero", key=stratum)
        return "own", None, np.array([standard.weights.get(stratum, 1.0) for stratum in strata])
    if population := match_level(name, populations):
        return "population", population, totals[populations.index(population)]
    if name.casefold() in ("who", "oms"):
        for stratum in (stratum for stratum in strata if who_weight(stratum) is None):
            problems.add("incomplete-data", path, "standardization.who-band", stratum=stratum)
        return "who", None, np.array([who_weight(stratum) or 1.0 for stratum in strata])
    if name.casefold() != "combined":
        hint = suggestion(name, ["combined", "who", *populations])
        problems.add("unknown-name", path, "standardization.unknown", name=name, hint=hint)
    return "combined", None, totals.sum(axis=0)
