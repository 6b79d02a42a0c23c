"""`recode`: other values in a column."""

from dataclasses import dataclass, replace

import numpy as np

from pafreport.spec.reshape.grid import Field, Grid, ReshapeError, pack
from pafreport.spec.reshape.matching import Sought, Values
from pafreport.spec.source import SpecPath
from pafreport.spec.tables.cells import quote


@dataclass
class Recode:
    """One column's changes. All are made at once, so two values can swap, and the rest stay as they are."""

    old: Field
    new: Field
    changes: dict[str, str]
    path: SpecPath
    sought: Sought

    def apply(self, grid: Grid) -> None:
        """Adds the recoded column to the grid."""
        values = Values(grid, self.old)
        self.sought.there.append(values)
        entries = self._entries(values)
        texts = values.column.texts()
        # A code's value label describes the old value.
        replaced = {values.typed[code] for code in entries}
        labels = {code: label for code, label in values.column.labels.items() if code not in replaced}
        code_with = {label: code for code, label in labels.items()}
        for code, entry in entries.items():
            texts[code] = code_with.get(self.changes[entry], self.changes[entry])
        grid.columns[self.new] = replace(values.column, packed=pack(texts), labels=labels)
        is_changed = np.isin(values.column.codes, list(entries))
        changes = [f"`{old}` → `{new}`" for old, new in self.changes.items()]
        people = grid.count_people(is_changed)
        grid.record("recode", people, column=self.old.header, changes=changes, changed=grid.count(is_changed))

    def _entries(self, values: Values) -> dict[int, str]:
        """Each text that changes → the entry that changes it. No text may fall under two that disagree."""
        equal = {entry: values.equal_to(entry) for entry in self.changes}
        matched = {entry: codes or values.within(entry, (*self.path, entry)) for entry, codes in equal.items()}
        claimed = {code for codes in matched.values() for code in codes}
        entries: dict[int, str] = {}
        for entry, codes in matched.items():
            path = (*self.path, entry)
            if equal[entry]:
                # A range that is a row of the file takes in its parts, except those that have an entry of their own.
                codes |= values.within(entry, path, may_cut=True) - claimed
            self.sought.note(entry, path, codes)
            for code in sorted(codes):
                other = entries.setdefault(code, entry)
                if self.changes[other] != self.changes[entry]:
                    params = {"text": quote(values.typed[code]), "first": other, "second": entry}
                    raise ReshapeError("table-reshaping", path, "reshape.ranges-overlap", **params)
        return entries
