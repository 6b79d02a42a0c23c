"""Columns as the model's variables."""

from dataclasses import dataclass

import numpy as np

from pafreport.findings import Location
from pafreport.spec import limits as spec_limits
from pafreport.spec.levels import find_level, is_yes_no, match_level, polarity, reference_first
from pafreport.spec.model import Spec
from pafreport.spec.records import limits
from pafreport.spec.records.formats import RawRecords
from pafreport.spec.records_model import Records
from pafreport.spec.source import Problems
from pafreport.spec.tables.labels import near_twins
from pafreport.stats import Array, Indices

CENSORED, EVENT, COMPETING = 0, 1, 2


@dataclass(frozen=True)
class Variable:
    name: str
    # Level codes, with 0 for the reference; or the measurements, if there are no `levels`.
    values: Array
    levels: tuple[str, ...] = ()


@dataclass
class Variables:
    """Reads the complete `rows` of each column."""

    spec: Spec
    records: Records
    raw: RawRecords
    rows: Indices
    problems: Problems

    def refuse(self, key: str, name: str, faulty: Array) -> None:
        line = int(self.raw.lines[self.rows[np.argmax(faulty)]])
        self.problems.add("table-cell", Location(self.records.file, line), key, name=name, count=int(faulty.sum()))

    def numbers(self, name: str, values: Array | None = None) -> Array:
        values = self.raw.columns[name].numbers()[self.rows] if values is None else values
        if np.isnan(values).any():
            self.refuse("records.not-number", name, np.isnan(values))
        return values

    def positive(self, name: str | None, or_zero: bool = False) -> Array | None:
        if name is None:
            return None
        values = self.numbers(name)
        if (faulty := values < 0 if or_zero else values <= 0).any():
            self.refuse("records.not-positive", name, faulty)
        return values

    def groups(self, name: str | None) -> Indices | None:
        return None if name is None else self.raw.columns[name].categories(self.rows)[1]

    def _categories(self, name: str) -> tuple[list[str], list[str], Indices] | None:
        """The codes, their labels, and each row's index among them."""
        column, where = self.raw.columns[name], ("records",)
        codes, index = column.categories(self.rows)
        if not self.problems.within(len(codes), spec_limits.LEVELS, Location(self.records.file), "limit.levels"):
            return None
        if near_twins(code for code in codes if not code[-1:].isdigit()):
            self.problems.add("table-label", where, "records.near-twins", name=name)
        labels = [column.labels.get(code, code) for code in codes]
        return codes, labels if len(set(labels)) == len(labels) else codes, index

    def confounder(self, name: str) -> Variable | None:
        column = self.raw.columns[name]
        if name not in self.records.categorical:
            values = column.numbers()[self.rows]
            labelled = column.labels and all(code in column.labels for code in column.categories(self.rows)[0])
            # A column that mixes numbers with text is a damaged measurement, and is refused.
            is_text = (
                np.isnan(values).all()
                and not column.texts[column.codes[self.rows[0]]].replace(",", "").replace(".", "").isdigit()
            )
            if not labelled and not is_text:
                return Variable(name, self.numbers(name, values))
        found = self._categories(name)
        return found and Variable(name, found[2], tuple(found[1]))

    def exposure(self, name: str) -> Variable | None:
        given, column, path = self.spec.exposures[name], self.raw.columns[name], ("exposures", name)
        if given.continuous:
            return Variable(name, self.numbers(name))
        many = len(np.unique(column.codes[self.rows])) > limits.NUMERIC_LEVELS
        if many and name not in self.records.categorical and np.isfinite(column.numbers()[self.rows]).all():
            self.problems.add("incomplete-data", path, "records.measurement", name=name)
            return None
        if (found := self._categories(name)) is None:
            return None
        codes, labels, index = found
        # The reference may be named by its code or by its label, and 0/1 codes settle it whatever their labels.
        code = match_level(given.reference, codes) if given.reference else "0" if codes == ["0", "1"] else None
        if code is not None:
            given = given.model_copy(update={"reference": labels[codes.index(code)]})
        for level in given.levels or ():
            find_level(level, labels, name, (*path, "levels", level), self.problems)
        levels = reference_first(name, given, labels, self.problems)
        return Variable(name, np.array([levels.index(label) for label in labels])[index], levels) if levels else None

    def status(self) -> Indices | None:
        """`CENSORED` (or no outcome), `EVENT` or `COMPETING` for each row."""
        records, column = self.records, self.raw.columns[self.records.outcome]
        codes, index = column.categories(self.rows)
        labels = [column.labels.get(code, code) for code in codes]
        usual = "1" if records.competing or not is_yes_no(labels) else next(text for text in labels if polarity(text))
        status = np.zeros(len(codes), np.intp)
        for typed, value in ((records.event or usual, EVENT), *((typed, COMPETING) for typed in records.competing)):
            found = [texts.index(match) for texts in (codes, labels) if (match := match_level(typed, texts))]
            if not found or status[found[0]]:
                self.problems.add(
                    "incomplete-data", ("records", "outcome"), "records.no-event", name=records.outcome, value=typed
                )
                return None
            status[found[0]] = value
        unclear = records.event is None and not records.competing and not (is_yes_no(codes) or is_yes_no(labels))
        # In a study of time to event everyone may have had it.
        if (status == CENSORED).sum() > 1 or (unclear and not (records.time and len(codes) == 1)):
            self.problems.add(
                "incomplete-data",
                ("records", "outcome"),
                "records.outcome-values",
                name=records.outcome,
                count=len(codes),
            )
            return None
        return status[index]
