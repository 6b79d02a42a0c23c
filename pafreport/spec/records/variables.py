"""Columns as the model's variables."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from pafreport.messages import Message
from pafreport.spec import limits as spec_limits
from pafreport.spec.continuous import read_target
from pafreport.spec.levels import find_level, find_target, is_yes_no, reference_first
from pafreport.spec.model import Spec
from pafreport.spec.records import dates, limits, shapes
from pafreport.spec.records.coding import Categories, letter_pair, stray_codes, unanswered
from pafreport.spec.records.formats import RawRecords
from pafreport.spec.records_model import Records
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.time_units import DAYS_IN
from pafreport.stats import Array, Indices
from pafreport.stats.records.design import patterns

# With this many categories of one person, which hold this share of the people, a column is a name or a measurement.
_MANY_ALONE = 5
_SHARE_ALONE = 0.1


@dataclass(frozen=True)
class Variable:
    """An exposure or a confounder, with a value for each person."""

    name: str
    # Level codes, with 0 for the reference; or the measurements, if there are no `levels`.
    values: Array
    levels: tuple[str, ...] = ()
    # The level that people are moved to.
    target: int = 0
    # The same, of a measurement.
    target_value: float | None = None


@dataclass(frozen=True)
class Doubt:
    """A reading of the file that the user should confirm."""

    rule: Literal[
        "coding-assumed",
        "doubtful-reshaping",
        "frequency-weights",
        "hidden-rows",
        "missing-values",
        "nested-clusters",
        "replicate-method",
        "sparse-data",
        "time-scale-ignored",
        "uncalculated-formulas",
        "unused-column",
    ]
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
    # Column → its values that look like codes for no answer.
    stray_codes: dict[str, list[str]] = field(default_factory=dict)

    def refuse(self, key: str, name: str, faulty: Array) -> None:
        """Adds an error at the first of the `faulty` rows, with their number."""
        first = self.rows[np.argmax(faulty)]
        where = self.raw.locate(int(first))
        self.problems.add("table-cell", where, key, name=name, count=int(faulty.sum()))

    def numbers(self, name: str, values: Array | None = None) -> Array:
        """A column that must hold numbers. Pass its `values` if they are already read."""
        if values is None:
            values = self.raw.columns[name].numbers()[self.rows]
        faulty = np.isnan(values)
        if faulty.any():
            self.refuse("records.not-number", name, faulty)
        return values

    def measurement(self, name: str, values: Array | None = None) -> Array:
        """As `numbers`, with a doubt about any that look like a code for no answer, or are labelled as one."""
        values = self.numbers(name, values)
        labels = self.raw.columns[name].labels
        no_answers = unanswered(list(labels.values()))
        labelled = [code for code, label in labels.items() if label in no_answers and code.lstrip("-").isdigit()]
        in_use = [code for code in labelled if int(code) in values]
        self._doubt_codes(name, [*stray_codes(values), *in_use])
        return values

    def not_negative(self, name: str, values: Array) -> Array:
        """The values, after refusing those below zero."""
        if (values < 0).any():
            self.refuse("records.negative", name, values < 0)
        return values

    def days(self, names: list[str]) -> list[Array] | None:
        """Columns that must hold dates. None after adding the errors."""
        try:
            days = dates.as_days([self.raw.columns[name] for name in names], self.rows)
        except dates.AmbiguousDatesError:
            self.problems.add("table-cell", ("records",), "follow-up.ambiguous-dates", names=names)
            return None
        for name, own in zip(names, days, strict=True):
            if np.isnan(own).any():
                self.refuse("follow-up.not-date", name, np.isnan(own))
        return None if np.isnan(days).any() else days

    def groups(self, name: str | None) -> Indices | None:
        """Each row's group, numbered from 0, if a column is named."""
        if name is None:
            return None
        _, index = self.raw.columns[name].categories(self.rows)
        return index

    def _doubt_codes(self, name: str, codes: list[str]) -> None:
        if codes := list(dict.fromkeys(codes)):
            self.stray_codes[name] = codes

    def labelled(self, name: str) -> Categories:
        """A column's distinct values, with their value labels."""
        if name in self.records.bands:
            return shapes.in_bands(self.measurement(name), self.records.bands[name])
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
        before = len(self.problems)
        found = self.labelled(name)
        if len(self.problems) > before:
            return None
        sizes = self._people_in(found)
        if (sizes == 1).sum() >= max(_MANY_ALONE, _SHARE_ALONE * sizes.sum()):
            self.refuse("records.alone", name, (sizes == 1)[found.index])
            return None
        if len(sizes) > spec_limits.LEVELS:
            counts = {"size": len(sizes), "limit": spec_limits.LEVELS}
            self.problems.add("limit-exceeded", self._place(name), "models.many-levels", name=name, **counts)
            return None
        if found.has_near_twins:
            self.problems.add("table-label", ("records",), "records.near-twins", name=name)
            return None
        # A band is the spec's own doing, and no misspelling.
        if (sizes == 1).any() and not found.bounds:
            self._doubt_lone(name, found, np.flatnonzero(sizes == 1))
        return found

    def _people_in(self, found: Categories) -> Indices:
        """Of each category."""
        if self.records.id is None:
            return np.bincount(found.index)
        person = self.raw.columns[self.records.id].codes[self.rows]
        first_rows, _ = patterns([found.index, person])
        return np.bincount(found.index[first_rows])

    def _doubt_lone(self, name: str, found: Categories, categories: Indices) -> None:
        named = []
        for category in categories[:_MANY_ALONE]:
            where = self.raw.locate(int(self.rows[np.argmax(found.index == category)]))
            named.append(Message("models.lone-level", level=found.labels[category], line=where.line, file=where.file))
        message = Message("models.alone", name=name, names=named, count=len(categories))
        self.doubts.append(Doubt("sparse-data", message, self._place(name)))

    def _place(self, name: str) -> SpecPath:
        """Where the spec names a variable."""
        if name in self.spec.exposures:
            return ("exposures", name)
        if name in self.records.mediators:
            return ("records", "mediators")
        return ("by",) if name in self.spec.by else ("adjust_for",)

    def _has_stray_value(self, name: str, found: Categories) -> bool:
        """Refuses a yes or no with a few other values, one to a person, unless the spec names the reference."""
        alone = self._people_in(found) == 1
        others = [label for label, is_alone in zip(found.labels, alone, strict=True) if not is_alone]
        is_yes_or_no = is_yes_no(others) or bool(letter_pair(others))
        if self.spec.exposures[name].reference is not None or found.bounds or not (alone.any() and is_yes_or_no):
            return False
        self.refuse("models.stray-value", name, alone[found.index])
        return True

    def confounder(self, name: str) -> Variable | None:
        """A measurement, unless the spec makes it categories, every code has a label, or it is text."""
        if name in self.records.splines:
            years = self._as_years(name) if self._is_text(name, self.raw.columns[name].numbers()[self.rows]) else None
            return Variable(name, self.measurement(name) if years is None else years)
        if name not in (*self.records.categorical, *self.records.bands, *self.spec.by):
            values = self.raw.columns[name].numbers()[self.rows]
            if not self._is_labelled(name) and not self._is_text(name, values):
                return Variable(name, self.measurement(name, values))
            if (years := self._as_years(name)) is not None:
                return Variable(name, years)
        found = self._categories(name)
        if found is None:
            return None
        return Variable(name, found.index, tuple(found.labels))

    def mediator(self, name: str) -> Variable | None:
        """As a confounder, but two values are always categories: nobody can be moved part of the way between them."""
        found = self.confounder(name)
        if found is None or found.levels or len(np.unique(found.values)) > 2:
            return found
        categories = self._categories(name)
        return None if categories is None else Variable(name, categories.index, tuple(categories.labels))

    def _as_years(self, name: str) -> Array | None:
        """Dates, unless several people share each of them, as they would the days of a clinic."""
        column = self.raw.columns[name]
        if not dates.holds_dates(column, self.rows, packed=False):
            return None
        if np.bincount(column.categories(self.rows)[1]).min() > 1:
            return None
        days = self.days([name])
        return np.zeros(len(self.rows)) if days is None else days[0] / DAYS_IN["years"]

    def _is_labelled(self, name: str) -> bool:
        column = self.raw.columns[name]
        if not column.labels:
            return False
        codes, _ = column.categories(self.rows)
        return all(code in column.labels for code in codes)

    def _is_text(self, name: str, values: Array) -> bool:
        # A column that mixes numbers with text is a damaged measurement, and is refused.
        if not np.isnan(values).all():
            return False
        # So is one of numbers that could all be read two ways.
        column = self.raw.columns[name]
        first = column.texts()[column.codes[self.rows[0]]]
        return not first.replace(",", "").replace(".", "").isdigit()

    def exposure(self, name: str) -> Variable | None:
        """Categories with the reference first, unless the exposure is declared continuous."""
        if self.spec.exposures[name].continuous:
            target = read_target(name, self.spec.exposures[name], self.problems)
            return Variable(name, self.measurement(name), target_value=target)
        numbers = self.raw.columns[name].numbers()[self.rows]
        numeric = bool(np.isfinite(numbers).all()) and name not in self.records.bands
        if numeric and name not in self.records.categorical and len(np.unique(numbers)) > limits.NUMERIC_LEVELS:
            self.problems.add("incomplete-data", ("exposures", name), "records.measurement", name=name)
            return None
        found = self._categories(name)
        if found is None or self._has_stray_value(name, found):
            return None
        levels = self._levels(name, found)
        if not levels:
            return None
        doubtful = unanswered(levels[1:])
        if numeric and found.labels == found.codes:
            doubtful += stray_codes(numbers)
        self._doubt_codes(name, doubtful)
        level_of_category = np.array([levels.index(label) for label in found.labels])
        return Variable(name, level_of_category[found.index], levels, self._target(name, found, levels))

    def _target(self, name: str, found: Categories, levels: tuple[str, ...]) -> int:
        """Like the reference, it may be named by its code or by its label."""
        given = self.spec.exposures[name]
        if given.target is not None and (category := found.find(given.target)) is not None:
            return levels.index(found.labels[category])
        return find_target(name, given, levels, self.problems)

    def _levels(self, name: str, found: Categories) -> tuple[str, ...] | None:
        """An exposure's labels with the reference first. Of the codes 0 and 1, that is 0 unless the spec says."""
        given = self.spec.exposures[name]
        path = ("exposures", name)
        reference = None
        if given.reference is not None:
            reference = found.find(given.reference)
        elif name in self.records.bands:
            reference = 0
        elif pair := self.letters(found, name, path, "reference"):
            reference, _ = pair
        elif found.codes == ["0", "1"] and not is_yes_no(found.labels):
            reference = 0
            self.confirm(found, absent=0, present=1, name=name, where=path, key="reference")
        if reference is not None:
            given = given.model_copy(update={"reference": found.labels[reference]})
        for level in given.levels or ():
            find_level(level, found.labels, name, (*path, "levels", level), self.problems)
        return reference_first(name, given, found.labels, self.problems)

    def letters(self, found: Categories, name: str, where: SpecPath, key: str) -> tuple[int, int] | None:
        """The places of no and yes, where they are abbreviated. In an English study S and N may be south and north."""
        pair = letter_pair(found.labels)
        if pair and found.labels[pair[1]].casefold() == "s" and self.spec.language == "en":
            message = Message("models.s-and-n", name=name, key=key)
            self.doubts.append(Doubt("coding-assumed", message, where))
        return pair

    def confirm(self, found: Categories, absent: int, present: int, name: str, where: SpecPath, key: str) -> None:
        """Checks the usual meaning of the codes against their labels. `key` is what would settle it."""
        params = {"name": name, "absent": found.labels[absent], "present": found.labels[present], "key": key}
        confirmed = found.confirms(absent, present)
        if confirmed is False:
            self.problems.add("conflicting-data", where, "records.labels-against-codes", **params)
        elif confirmed is None:
            self.doubts.append(Doubt("coding-assumed", Message(f"rules.coding-assumed.{key}", **params), where))
