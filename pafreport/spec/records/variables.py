"""Columns as the model's variables."""

from dataclasses import dataclass, field

import numpy as np

from pafreport.findings import Location
from pafreport.messages import Message
from pafreport.spec import limits as spec_limits
from pafreport.spec.levels import find_level, is_yes_no, polarity, reference_first
from pafreport.spec.model import Spec
from pafreport.spec.records import limits
from pafreport.spec.records.coding import Categories, means_present, stray_codes, unanswered
from pafreport.spec.records.formats import RawRecords
from pafreport.spec.records_model import Records
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.tables.labels import near_twins
from pafreport.stats import Array, Indices

CENSORED, EVENT, COMPETING = 0, 1, 2


@dataclass(frozen=True)
class Variable:
    name: str
    # Level codes, with 0 for the reference; or the measurements, if there are no `levels`.
    values: Array
    levels: tuple[str, ...] = ()


@dataclass(frozen=True)
class Doubt:
    """A reading of the file that the user should confirm."""

    rule: str
    message: Message
    where: SpecPath


@dataclass
class Variables:
    """Reads the complete `rows` of each column."""

    spec: Spec
    records: Records
    raw: RawRecords
    rows: Indices
    problems: Problems
    doubts: list[Doubt] = field(default_factory=list)

    def refuse(self, key: str, name: str, faulty: Array) -> None:
        line = int(self.raw.lines[self.rows[np.argmax(faulty)]])
        self.problems.add("table-cell", Location(self.records.file, line), key, name=name, count=int(faulty.sum()))

    def numbers(self, name: str, values: Array | None = None) -> Array:
        values = self.raw.columns[name].numbers()[self.rows] if values is None else values
        if np.isnan(values).any():
            self.refuse("records.not-number", name, np.isnan(values))
        return values

    def measurement(self, name: str, values: Array | None = None) -> Array:
        values, labels = self.numbers(name, values), self.raw.columns[name].labels
        no_answers = unanswered(list(labels.values()))
        labelled = [code for code in labels if labels[code] in no_answers and code.lstrip("-").isdigit()]
        self._doubt_codes(name, [*stray_codes(values), *(code for code in labelled if int(code) in values)])
        return values

    def positive(self, name: str, values: Array, or_zero: bool) -> Array:
        if (faulty := values < 0 if or_zero else values <= 0).any():
            self.refuse("records.negative" if or_zero else "records.not-positive", name, faulty)
        return values

    def groups(self, name: str | None) -> Indices | None:
        return None if name is None else self.raw.columns[name].categories(self.rows)[1]

    def _doubt_codes(self, name: str, codes: list[str]) -> None:
        if codes := list(dict.fromkeys(codes)):
            message = Message("rules.missing-code.values", name=name, names=codes, code=codes[0])
            self.doubts.append(Doubt("missing-code", message, ("records",)))

    def _labelled(self, name: str) -> Categories:
        column = self.raw.columns[name]
        codes, index = column.categories(self.rows)
        if column.unread_format and codes == ["0", "1"]:
            message = Message("rules.coding-assumed.format", name=name, format=column.unread_format)
            self.doubts.append(Doubt("coding-assumed", message, ("records",)))
        labels = [column.labels.get(code) or code for code in codes]
        if len(set(labels)) < len(labels):
            labels = [f"{label} ({code})" for label, code in zip(labels, codes, strict=True)]
        return Categories(codes, labels, index)

    def _categories(self, name: str) -> Categories | None:
        found = self._labelled(name)
        if not self.problems.within(len(found.codes), spec_limits.LEVELS, Location(self.records.file), "limit.levels"):
            return None
        if near_twins(code for code in found.codes if not code[-1:].isdigit()):
            self.problems.add("table-label", ("records",), "records.near-twins", name=name)
            return None
        # Such a category has no effect to estimate, and naming it would show one person's value.
        if (alone := (np.bincount(found.index) == 1)[found.index]).any():
            self.refuse("records.alone", name, alone)
            return None
        return found

    def confounder(self, name: str) -> Variable | None:
        column = self.raw.columns[name]
        if name not in self.records.categorical:
            values = column.numbers()[self.rows]
            labelled = column.labels and all(code in column.labels for code in column.categories(self.rows)[0])
            # A column that mixes numbers with text is a damaged measurement, and is refused.
            is_text = (
                np.isnan(values).all()
                and not column.texts()[column.codes[self.rows[0]]].replace(",", "").replace(".", "").isdigit()
            )
            if not labelled and not is_text:
                return Variable(name, self.measurement(name, values))
        found = self._categories(name)
        return Variable(name, found.index, tuple(found.labels)) if found else None

    def exposure(self, name: str) -> Variable | None:
        given, column, path = self.spec.exposures[name], self.raw.columns[name], ("exposures", name)
        if given.continuous:
            return Variable(name, self.measurement(name))
        numbers = column.numbers()[self.rows]
        numeric = bool(np.isfinite(numbers).all())
        if numeric and name not in self.records.categorical and len(np.unique(numbers)) > limits.NUMERIC_LEVELS:
            self.problems.add("incomplete-data", path, "records.measurement", name=name)
            return None
        if (found := self._categories(name)) is None:
            return None
        labels = found.labels
        if given.reference is not None:
            place = found.find(given.reference)
        elif found.codes == ["0", "1"] and not is_yes_no(labels):
            place = 0
            self._confirm(found, 0, 1, name, path, "reference")
        else:
            place = None
        if place is not None:
            given = given.model_copy(update={"reference": labels[place]})
        for level in given.levels or ():
            find_level(level, labels, name, (*path, "levels", level), self.problems)
        if not (levels := reference_first(name, given, labels, self.problems)):
            return None
        strays = stray_codes(numbers) if numeric and labels == found.codes else []
        self._doubt_codes(name, [*unanswered(levels[1:]), *strays])
        return Variable(name, np.array([levels.index(label) for label in labels])[found.index], levels)

    def _confirm(self, found: Categories, absent: int, present: int, name: str, where: SpecPath, key: str) -> None:
        """Checks the usual meaning of the codes against their labels. `key` is what would settle it."""
        params = {"name": name, "absent": found.labels[absent], "present": found.labels[present], "key": key}
        if (confirmed := found.confirms(absent, present)) is False:
            self.problems.add("conflicting-data", where, "records.labels-against-codes", **params)
        elif confirmed is None:
            self.doubts.append(Doubt("coding-assumed", Message(f"rules.coding-assumed.{key}", **params), where))

    def status(self) -> Indices | None:
        """`CENSORED` (or no outcome), `EVENT` or `COMPETING` for each row."""
        records, found, where = self.records, self._labelled(self.records.outcome), ("records", "outcome")
        by_words = is_yes_no(found.labels)
        event = records.event or next((label for label in found.labels if by_words and polarity(label)), "1")
        status = np.zeros(len(found.codes), np.intp)
        for typed, value in ((event, EVENT), *((typed, COMPETING) for typed in records.competing)):
            if (place := found.find(typed)) is None or status[place]:
                self.problems.add("incomplete-data", where, "records.no-event", name=records.outcome, value=typed)
                return None
            status[place] = value
        others = np.flatnonzero(status == CENSORED).tolist()
        # In a study of time to event everyone may have had one.
        unclear = len(others) > 1 or not (others or records.time)
        if others and not (unclear or records.event or by_words):
            unclear = found.codes[others[0]] != "0" and means_present(found.labels[others[0]]) is not False
            if not unclear:
                self._confirm(found, others[0], int(np.argmax(status == EVENT)), records.outcome, where, "event")
        if unclear:
            self.problems.add(
                "incomplete-data", where, "records.outcome-values", name=records.outcome, count=len(status)
            )
            return None
        return status[found.index]
