"""A ratios table that says what its ratios are: in a header such as `OR`, or in cells such as `OR 9.1`."""

from dataclasses import replace
from typing import get_args

from pafreport.catalogue.quantities import Measure
from pafreport.spec.burden.columns import ratio_columns
from pafreport.spec.burden.layouts import read_ratios
from pafreport.spec.model import Spec
from pafreport.spec.ratio_forms import NamedRatio
from pafreport.spec.study import Reading
from pafreport.spec.tables.either import OTHER_COLUMNS
from pafreport.spec.tables.table import Table
from pafreport.spec.unused_ratios import unused_ratios

_RATIOS = "burden.ratios"


def with_measures(reading: Reading) -> tuple[Spec, Measure | None]:
    """The spec as if each measure that the table names had been typed, and the measure that heads its column."""
    spec = reading.spec
    stated = {exposure.measure for exposure in spec.exposures.values()}
    if None not in stated:
        return spec, None
    table, fits = _attempt(reading, spec)
    if fits:
        return _stating(spec, _named_in_cells(spec, table) if table else {}), None
    if stated != {None}:
        return spec, None
    by_header = {measure: _stating(spec, dict.fromkeys(spec.exposures, measure)) for measure in get_args(Measure)}
    attempts = {measure: _attempt(reading, stating) for measure, stating in by_header.items()}
    fitting = [(measure, table) for measure, (table, fits) in attempts.items() if fits]
    # With both an OR and an RR, or an OR and an aOR, only the author can say which is meant.
    if len(fitting) != 1:
        return spec, None
    [(header, table)] = fitting
    if table and unused_ratios(table):
        return spec, None
    return by_header[header], header


def name_in_cells(reading: Reading, header: Measure) -> None:
    """A report keeps a table's cells and not its headers, so each cell takes the header's measure."""
    table = reading.tables.tables.get(_RATIOS)
    if table is None or "ratio" not in table.columns:
        return
    ratios = list(table.columns["ratio"])
    for row, ratio in enumerate(ratios):
        if ratio is not None and not isinstance(ratio, NamedRatio):
            ratios[row] = NamedRatio.of(ratio, header, adjusted=False)
    reading.tables.tables[_RATIOS] = replace(table, columns={**table.columns, "ratio": ratios})


def _attempt(reading: Reading, spec: Spec) -> tuple[Table | None, bool]:
    """The table, and whether it has the columns that this spec asks for. Its errors are left to the real reading."""
    assert spec.burden is not None
    findings = reading.tables.problems.findings
    before = len(findings)
    table = read_ratios(reading.tables, spec.burden.ratios, ratio_columns(spec, spec.burden))
    fits = not any(finding.rule in OTHER_COLUMNS for finding in findings[before:])
    del findings[before:]
    reading.tables.tables.pop(_RATIOS, None)
    return table, fits


def _named_in_cells(spec: Spec, table: Table) -> dict[str, Measure]:
    """RR says least, so any other name goes first."""
    names = table.columns.get("exposure") or [next(iter(spec.exposures))] * len(table)
    measures: dict[str, Measure] = {}
    for name, ratio in zip(names, table.columns.get("ratio", ()), strict=False):
        if isinstance(ratio, NamedRatio) and measures.get(name, "RR") == "RR":
            measures[name] = ratio.measure
    return measures


def _stating(spec: Spec, measures: dict[str, Measure]) -> Spec:
    exposures = dict(spec.exposures)
    for name, exposure in spec.exposures.items():
        if exposure.measure is None and name in measures:
            exposures[name] = exposure.model_copy(update={"measure": measures[name]})
    return spec.model_copy(update={"exposures": exposures})
