"""Individual records, ready for a model."""

import hashlib
from dataclasses import dataclass

import numpy as np

from pafreport.findings import Location
from pafreport.spec.levels import declared_ranks
from pafreport.spec.numbers import InvalidValueError
from pafreport.spec.records import limits
from pafreport.spec.records.formats import RawRecords, read_columns
from pafreport.spec.records.plan import check_keys, choose_model, used_columns
from pafreport.spec.records.variables import EVENT, Doubt, Variable, Variables
from pafreport.spec.records_model import ModelName, Records
from pafreport.spec.scenarios import Scenarios, read_scenarios
from pafreport.spec.study import Reading
from pafreport.spec.tables.cells import TableError
from pafreport.stats import Array, Indices


@dataclass(frozen=True)
class Flow:
    read: int
    # Column → rows that lack it.
    missing: dict[str, int]
    incomplete: int
    weightless: int
    # Rows of matched sets that are left without a case or without a control, and the cases among them.
    unmatched: int
    unmatched_cases: int
    legacy_encoding: bool


@dataclass(frozen=True, repr=False)
class People:
    # Role → the file's name and SHA-256: the `records`, and any `catalog`.
    files: dict[str, tuple[str, str]]
    model: ModelName
    flow: Flow
    exposures: list[Variable]
    confounders: list[Variable]
    status: Indices
    time: Array | None
    weight: Array | None
    cluster: Indices | None
    matched_set: Indices | None
    ranks: dict[str, tuple[int, ...] | None]
    scenarios: Scenarios
    doubts: list[Doubt]

    @property
    def is_case(self) -> Array:
        return self.status == EVENT


def read(reading: Reading) -> People | None:
    spec, problems, records = reading.spec, reading.problems, reading.spec.records
    assert records is not None
    before = len(problems)
    model = choose_model(spec, records, problems)
    check_keys(spec, records, problems)
    if len(problems) > before or (loaded := _load(records, reading)) is None:
        return None
    raw, files = loaded
    missing = {name: column.missing(records.missing.get(name, ())) for name, column in raw.columns.items()}
    variables = Variables(spec, records, raw, np.flatnonzero(~np.any(list(missing.values()), axis=0)), problems)
    complete, weight = len(variables.rows), None
    if records.weight:
        # Surveys give no weight to those who missed the examination.
        weight = variables.positive(records.weight, variables.numbers(records.weight), or_zero=True)
        variables.rows, weight = variables.rows[weight != 0], weight[weight != 0]
    if not (weighted := len(variables.rows)):
        problems.add("incomplete-data", ("records", "file"), "records.none-complete")
    if not weighted or (status := variables.status()) is None:
        return None
    kept = _in_usable_sets(variables, status)
    if not kept.any():
        problems.add("incomplete-data", ("records", "matched_set"), "records.no-sets")
        return None
    variables.rows = variables.rows[kept]
    exposures = [found for name in spec.exposures if (found := variables.exposure(name))]
    confounders = [found for name in spec.adjust_for if (found := variables.confounder(name))]
    time = None
    if records.time:
        time = variables.positive(records.time, variables.measurement(records.time), or_zero=model == "cox")
    if len(problems) > before:
        return None
    lacking = {name: int(rows.sum()) for name, rows in missing.items() if rows.any()}
    read, unmatched = len(raw.lines), status[~kept]
    flow = Flow(read, lacking, read - complete, complete - weighted, len(unmatched), int(unmatched.sum()), raw.legacy)
    ranks = {x.name: declared_ranks(x.name, spec.exposures[x.name], x.levels, problems) for x in exposures if x.levels}
    scenarios = read_scenarios(spec, {x.name: x.levels or None for x in exposures}, problems)
    cluster, sets = variables.groups(records.cluster), variables.groups(records.matched_set)
    return People(
        files,
        model,
        flow,
        exposures,
        confounders,
        status[kept],
        time,
        weight,
        cluster,
        sets,
        ranks,
        scenarios,
        variables.doubts,
    )


def _load(records: Records, reading: Reading) -> tuple[RawRecords, dict[str, tuple[str, str]]] | None:
    problems, wanted, key = reading.problems, used_columns(reading.spec, records), "file"
    try:
        data, catalog = reading.files.read(records.file, limits.FILE_BYTES), None
        files = {"records": (records.file, hashlib.sha256(data).hexdigest())}
        if records.catalog:
            key = "catalog"
            catalog = reading.files.read(records.catalog, limits.CATALOG_BYTES)
            files["catalog"] = records.catalog, hashlib.sha256(catalog).hexdigest()
        return read_columns(records.file, data, records.sheet, wanted, catalog), files
    except InvalidValueError as error:
        rule = "limit-exceeded" if error.message.key == "limit.exceeded" else "table-unreadable"
        problems.report(rule, ("records", key), error.message)
    except TableError as error:
        problems.report(error.rule, Location(records.file, error.line), error.message)
    return None


def _in_usable_sets(variables: Variables, status: Indices) -> Array:
    if (sets := variables.groups(variables.records.matched_set)) is None:
        return np.ones(len(status), dtype=bool)
    cases = np.bincount(sets, status)
    return ((cases > 0) & (cases < np.bincount(sets)))[sets]
