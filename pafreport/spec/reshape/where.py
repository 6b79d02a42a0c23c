"""`where`: the rows to keep."""

import math
import re
from dataclasses import dataclass

import numpy as np

from pafreport.messages import Message
from pafreport.spec.reshape.extents import extent_of, is_date
from pafreport.spec.reshape.grid import Field, Grid, ReshapeError
from pafreport.spec.reshape.matching import Sought, Values
from pafreport.spec.reshape.model import Condition
from pafreport.spec.source import SpecPath
from pafreport.spec.tables.cells import quote
from pafreport.spec.tables.labels import label_key
from pafreport.spec.tables.total_labels import is_total

# These say that they have no value, so they are plainly in no range.
_NO_VALUE = re.compile(
    r"|\.[a-z]?|n/?a|nan|null|ns|unk|.*(?:unknown|not stated|missing|ignorad|desconocid|no consta|standardi[sz]ed).*"
)


@dataclass
class Where:
    """One column's condition."""

    name: Field
    condition: Condition
    path: SpecPath
    sought: Sought
    # In a table of counts, a Total of this column still holds the rows that `not` leaves out.
    drops_totals: bool = False

    def apply(self, grid: Grid) -> None:
        """Narrows the grid to the rows that meet the condition."""
        values = Values(grid, self.name)
        self.sought.there.append(values)
        everything = set(range(len(values.typed)))
        if listed := self.condition.among:
            self._keep(self._matching(listed, self.path, values, grid), grid, "is", values=_quoted(listed))
        if listed := self.condition.excluded:
            excluded = self._matching(listed, (*self.path, "not"), values, grid)
            self._keep(everything - excluded, grid, "not", values=_quoted(listed))
            if totals := self._stale_totals(excluded, values):
                self._keep(everything - totals, grid, "totals")
        bounds = {key: text for key, text in (("min", self.condition.min), ("max", self.condition.max)) if text}
        if bounds:
            self._keep(self._in_range(values, grid), grid, "-".join(bounds), **bounds)

    def _keep(self, codes: set[int], grid: Grid, key: str, /, **params: object) -> None:
        before = grid.rows
        is_kept = np.isin(grid.columns[self.name].codes, list(codes))
        people = grid.count_people(~is_kept)
        grid.select(is_kept)
        grid.record(key, people, column=self.name.header, dropped=before - grid.rows, **params)

    def check_kept(self, grid: Grid) -> None:
        """A listed value may be in the file, and yet in none of the rows that the other conditions keep."""
        values = Values(grid, self.name)
        codes = values.column.codes if grid.selected is None else values.column.codes[grid.selected]
        present = set(np.unique(codes).tolist())
        for value in self.condition.among or ():
            if present and values.equal_to(value) and not values.equal_to(value) & present:
                message = Message("reshape.doubt.none-kept", value=quote(value), column=self.name.header)
                grid.doubts.append((message, self.path))

    def _matching(self, listed: list[str], path: SpecPath, values: Values, grid: Grid) -> set[int]:
        matched: set[int] = set()
        for index, value in enumerate(listed):
            place = (*path, index) if len(listed) > 1 else path
            codes = values.equal_to(value) or values.within(value, place)
            self.sought.note(value, place, codes)
            matched |= codes
        self._doubt_twins(matched, values, grid)
        return matched

    def _doubt_twins(self, matched: set[int], values: Values, grid: Grid) -> None:
        """`male` beside `Male` is one group typed twice, of which only a part would be matched."""
        named = {label_key(values.typed[code]): values.typed[code] for code in matched}
        for code, text in enumerate(values.typed):
            if code not in matched and text and (twin := named.get(label_key(text))):
                message = Message("reshape.doubt.twin", value=quote(twin), other=quote(text), column=self.name.header)
                grid.doubts.append((message, self.path))
                return

    def _stale_totals(self, excluded: set[int], values: Values) -> set[int]:
        if not self.drops_totals:
            return set()
        totals = {code for code, text in enumerate(values.cleaned) if is_total(text, self.name.header)}
        is_all_that_is_left = len(totals | excluded) == len(values.typed)
        return totals if excluded - totals and not is_all_that_is_left else set()

    def _in_range(self, values: Values, grid: Grid) -> set[int]:
        lowest = self._bound("min", -math.inf)
        highest = self._bound("max", math.inf)
        of_dates = is_date(self.condition.min or self.condition.max or "")
        inside = set()
        unread = []
        codes = grid.columns[self.name].codes
        for code, text in enumerate(values.typed):
            extent = extent_of(text) if is_date(text) == of_dates else None
            if extent is None:
                if not _NO_VALUE.fullmatch(text.casefold()) and not is_total(text, self.name.header):
                    unread.append(code)
            elif lowest <= extent[0] and extent[1] <= highest:
                inside.add(code)
            elif extent[0] <= highest and lowest <= extent[1] and grid.count(codes == code):
                params = {"text": quote(text), "column": self.name.header}
                raise ReshapeError("table-reshaping", self.path, "reshape.bound-cuts", **params)
        if rows := grid.count(np.isin(codes, unread)):
            grid.doubts.append((Message("reshape.doubt.no-number", count=rows, column=self.name.header), self.path))
        return inside

    def _bound(self, key: str, default: float) -> float:
        typed = self.condition.min if key == "min" else self.condition.max
        if typed is None:
            return default
        extent = extent_of(typed)
        if extent is None:
            raise ReshapeError("invalid-value", (*self.path, key), "reshape.bad-bound", text=quote(typed))
        return extent[0] if key == "min" else extent[1]


def _quoted(values: list[str]) -> list[str]:
    return [f"`{value}`" for value in values]
