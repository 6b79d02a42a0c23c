"""The columns in use, from the file, DataFrame or stack that `records` names, through the keys that reshape it."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pafreport.messages import Message
from pafreport.spec.files import Files
from pafreport.spec.frames import FramesAndFiles, is_frame_name, one_spelling
from pafreport.spec.records import limits
from pafreport.spec.records.binary import SAS
from pafreport.spec.records.columns import RawColumn, stacked
from pafreport.spec.records.formats import RawRecords, read_columns, read_frame
from pafreport.spec.records.layout import check_size, find_places
from pafreport.spec.records.overlooked import numbered_within, questions
from pafreport.spec.records.replicates import columns_in
from pafreport.spec.records.variables import Doubt
from pafreport.spec.records_model import Records, RecordsFile
from pafreport.spec.reshape.account import Step
from pafreport.spec.reshape.grid import JOINT, Coded, Field, Grid, pack
from pafreport.spec.reshape.parts import Part, as_unicode, parts_of, reporting, unmatched
from pafreport.spec.reshape.plan import Plan, headers_named
from pafreport.spec.source import Problems
from pafreport.spec.tables.cells import TableError
from pafreport.spec.tables.headers import ColumnNames
from pafreport.spec.tables.limits import STACKED
from pafreport.spec.tables.table import Column
from pafreport.stats import Indices

_SECTION = ("records",)


@dataclass(frozen=True)
class Loaded:
    """Records, with what is known of where they came from."""

    raw: RawRecords
    # Role → the file's name and SHA-256: the `records`, and any `catalog`. Those of a stack are numbered.
    files: dict[str, tuple[str, str]]
    steps: list[Step]
    doubts: list[Doubt]
    # The columns of any replicate weights, which are among those of `raw`.
    replicates: Sequence[str]


def load_records(records: Records, wanted: Sequence[str], files: Files, problems: Problems) -> Loaded | None:
    """None after adding the errors to the problems."""
    before = len(problems)
    parts: list[Part[RecordsFile]] = parts_of(records, records.stack, _SECTION)
    _check_sources(records, parts, problems)
    readers = [_PartReader(records, part, wanted, files) for part in parts]
    pieces: list[RawRecords] = []
    for reader in readers:
        if len(problems) > before:
            return None
        with reporting(problems, (*reader.part.path, "catalog"), None):
            reader.read_catalog()
        with reporting(problems, (*reader.part.path, "file"), reader.name, excerpts=False):
            pieces.append(reader.read())
            check_size(sum(len(piece.lines) for piece in pieces), len(reader.wanted))
            if reader.replicates != readers[0].replicates:
                raise TableError("table-column", Message("surveys.replicates.differ-in-stack"))
    if len(problems) == before:
        for error in unmatched(parts, [reader.plan for reader in readers if reader.plan]):
            problems.report(error.rule, error.place, error.message)
    if len(problems) > before:
        return None
    steps = [step for reader in readers for step in reader.steps]
    doubts = [doubt for reader in readers for doubt in reader.doubts]
    if records.stack is None:
        return Loaded(pieces[0], readers[0].digests, steps, doubts, readers[0].replicates)
    raw = _end_to_end(pieces)
    steps.append(Step(Message("reshape.step.stack"), int(raw.in_study.sum())))
    numbered = enumerate(readers, start=1)
    digests = {f"{role}.{number}": file for number, reader in numbered for role, file in reader.digests.items()}
    return Loaded(raw, digests, steps, doubts, readers[0].replicates)


def _check_sources(records: Records, parts: list[Part[RecordsFile]], problems: Problems) -> None:
    if records.stack is not None and (records.given("file", "sheet", "catalog") or not parts):
        problems.add("conflicting-data", (*_SECTION, "stack"), "reshape.records-one-source")
    problems.within(len(parts), STACKED, (*_SECTION, "stack"), "reshape.limit.stacked")
    for part in parts:
        if part.source.file is None:
            problems.add("missing-key", part.path, "value.missing-key", key="file")
        elif part.source.catalog and not part.source.file.lower().endswith(SAS):
            problems.add("conflicting-data", (*part.path, "catalog"), "records.catalog-without-sas")
        for layer in part.layers:
            for key in layer.keys.given("sum_over", "same_people"):
                problems.add("conflicting-data", (*layer.path, key), "reshape.sum-of-records", key=key)


class _PartReader:
    """One file or DataFrame."""

    def __init__(self, records: Records, part: Part[RecordsFile], wanted: Sequence[str], files: Files) -> None:
        self.records = records
        self.part = part
        self.name = part.source.file or ""
        self.catalog: bytes | None = None
        self.wanted = wanted
        self.replicates: list[str] = []
        self.files = files
        self.reshapes = len(part.layers) > 1 or part.source.reshapes
        # The records come first, whichever is read first.
        self.digests = {"records": (self.name, "")}
        self.steps: list[Step] = []
        self.doubts: list[Doubt] = []
        self.plan: Plan | None = None
        # The file's headers to read, and the wanted names → their fields.
        self.inputs: dict[str, Field] = {}
        self.outputs: dict[str, Field] = {}

    def read_catalog(self) -> None:
        if name := self.part.source.catalog:
            self.catalog = self.files.read(name, limits.CATALOG_BYTES)
            self.digests["catalog"] = name, hashlib.sha256(self.catalog).hexdigest()

    def read(self) -> RawRecords:
        raw = as_read = self._columns()
        if is_frame_name(self.name):
            raw = _as_from_a_frame(raw)
            self.digests["records"] = self.name, _digest(raw)
        self._doubt_percentages(raw)
        raw = self._reshaped(raw)
        self._doubt_sheet(raw)
        rows_of_file = np.searchsorted(as_read.lines, raw.lines)
        self._doubt_unused(as_read.clues, rows_of_file, raw)
        # Imputed rows may need theirs to find the original ones.
        clues = {name: own.of_rows(rows_of_file) for name, own in as_read.clues.items() if self.records.imputation}
        return replace(raw, files=(self.name,), clues=clues)

    def _doubt_unused(self, clues: dict[str, RawColumn], rows_of_file: Indices, raw: RawRecords) -> None:
        if not clues:
            return
        asked = raw.in_study
        if self.records.imputation:
            # Everyone is in each imputed data set, so one of them is asked about.
            numbers = np.nan_to_num(raw.columns[self.records.imputation].numbers())
            asked = asked & (numbers == numbers[asked].max(initial=0))
        time = raw.columns[self.records.time].numbers()[asked] if self.records.time else None
        for question in questions(self.records, clues, rows_of_file[asked], time):
            self.doubts.append(Doubt("unused-column", question, (*self.part.path, "file")))
        if self.records.cluster and not self.records.survey_strata:
            for question in numbered_within(
                self.records.cluster, clues, rows_of_file, raw.columns[self.records.cluster]
            ):
                self.doubts.append(Doubt("nested-clusters", question, (*_SECTION, "cluster")))

    def _doubt_percentages(self, raw: RawRecords) -> None:
        """25% is 0.25, which is on another scale than a plain 30 in the same column."""
        for name, column in raw.columns.items():
            if lines := raw.percentages.get(name):
                is_percentage = np.isin(raw.lines, list(lines))
            elif b"%" in column.packed:
                is_percentage = np.array([text.endswith("%") for text in column.texts()])[column.codes]
            else:
                continue
            numbers = column.numbers()
            percentages = numbers[is_percentage & np.isfinite(numbers)]
            plain = numbers[~is_percentage & np.isfinite(numbers)]
            if len(percentages) and len(plain) and np.median(plain) > max(1, percentages.max()):
                message = Message("rules.coding-assumed.percentages", name=name, count=len(percentages))
                self.doubts.append(Doubt("coding-assumed", message, (*self.part.path, "file")))

    def _doubt_sheet(self, raw: RawRecords) -> None:
        """Of the rows in the study, those that do not look in the spreadsheet as they were read."""
        lines = raw.lines[raw.in_study]
        where = (*self.part.path, "file")
        if count := int(np.isin(lines, list(raw.hidden_lines)).sum()):
            self.doubts.append(Doubt("hidden-rows", Message("table.note.hidden", count=count), where))
        for name, uncalculated in raw.uncalculated.items():
            if count := int(np.isin(lines, list(uncalculated)).sum()):
                message = Message("table.note.formulas", count=count, column=name)
                self.doubts.append(Doubt("uncalculated-formulas", message, where))

    def _columns(self) -> RawRecords:
        source = self.part.source
        choose = self._choose if self.reshapes or self.records.replicates else None
        if isinstance(self.files, FramesAndFiles) and self.name in self.files.frames:
            return read_frame(self.files.frames[self.name], self.wanted, choose)
        data = self.files.read(self.name, limits.FILE_BYTES)
        self.digests["records"] = self.name, hashlib.sha256(data).hexdigest()
        names = list(dict.fromkeys([*self.wanted, *headers_named(self.part.layers)]))
        return read_columns(self.name, as_unicode(data, self.part.encoding), source.sheet, names, self.catalog, choose)

    def _choose(self, header: Sequence[str], line: int | None) -> list[str]:
        """Binds the keys to the header, and returns the headers to read."""
        known = [Column(name) for name in (*self.wanted, *headers_named(self.part.layers))]
        if line is not None and not ColumnNames(known).found_in(header):
            # This row may be a person, whose values must not be offered as column names.
            raise TableError("table-column", Message("records.no-header", names=list(self.wanted)), line)
        if self.records.replicates and not self.replicates:
            self.replicates = columns_in(header, self.records.replicates, self.wanted, line)
            self.wanted = [*self.wanted, *self.replicates]
        if not self.reshapes:
            return list(self.wanted)
        self.plan = Plan(header, self.part.layers, ColumnNames([Column(name) for name in self.wanted]))
        columns = self.plan.columns()
        places = find_places([name for name, _ in columns], self.wanted, line)
        self.outputs = {name: columns[place][1] for name, place in zip(self.wanted, places, strict=True)}
        to_read = self.plan.to_read(list(self.outputs.values()))
        self.inputs = {header[place].strip(): found for place, found in to_read.items()}
        return list(self.inputs)

    def _reshaped(self, raw: RawRecords) -> RawRecords:
        if self.plan is None:
            return raw
        grid = Grid(
            {found: raw.columns[name] for name, found in self.inputs.items()}, raw.lines, _labels, of_people=True
        )
        if self.records.id in self.outputs:
            grid.person = self.outputs[self.records.id].before(0)
        grid.record("file", name=self.name)
        self.plan.run(grid)
        self.steps = grid.steps
        self.doubts = [Doubt("doubtful-reshaping", *doubt) for doubt in grid.doubts]
        columns = {name: RawColumn(**vars(grid.columns[found])) for name, found in self.outputs.items()}
        return replace(raw, columns=columns, lines=grid.lines, selected=grid.selected)


def _labels(_: Field, column: Coded) -> list[str]:
    """A code's value label is its other spelling."""
    return RawColumn(**vars(column)).labelled_texts()


def _as_from_a_frame(raw: RawRecords) -> RawRecords:
    """To verify a report of a DataFrame, a file that was saved from it is read in its place."""
    columns = {
        name: RawColumn(column.codes, pack([one_spelling(text) for text in column.texts()]))
        for name, column in raw.columns.items()
    }
    return RawRecords(columns, np.arange(1, len(raw.lines) + 1))


def _digest(raw: RawRecords) -> str:
    """Of the values in the columns that were read, since a DataFrame has no bytes of its own."""
    digest = hashlib.sha256()
    for name in sorted(raw.columns):
        digest.update(JOINT.join([name, *raw.columns[name].cells(), ""]).encode())
    return digest.hexdigest()


def _end_to_end(pieces: list[RawRecords]) -> RawRecords:
    return RawRecords(
        columns={name: stacked([piece.columns[name] for piece in pieces]) for name in pieces[0].columns},
        lines=np.concatenate([piece.lines for piece in pieces]),
        legacy=next((piece.legacy for piece in pieces if piece.legacy), None),
        selected=np.concatenate([piece.in_study for piece in pieces]),
        files=tuple(piece.files[0] for piece in pieces),
        file_ends=tuple(np.cumsum([len(piece.lines) for piece in pieces]).tolist()),
    )
