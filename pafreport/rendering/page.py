"""What every section of a report has at hand."""

from dataclasses import dataclass
from typing import Any

from pafreport.locales import Translator
from pafreport.locales.numbers import NumberFormat
from pafreport.rendering.charts.rows import Mark
from pafreport.rendering.document import Cell, Numeric
from pafreport.rendering.labels import Style, style_of
from pafreport.results import Estimate, Results
from pafreport.spec.levels import EXPOSED, UNEXPOSED
from pafreport.spec.model import Spec


@dataclass(frozen=True)
class Page:
    results: Results
    t: Translator

    @property
    def spec(self) -> Spec:
        return self.results.study.spec

    @property
    def numbers(self) -> NumberFormat:
        return self.t.numbers

    @property
    def ci(self) -> str:
        """`95% CI`."""
        return self.t("report.ci", level=self.spec.intervals.level)

    def level(self, exposure: str, level: str) -> str:
        label = self.spec.level_label(exposure, level)
        return self.t(f"report.{label}") if label in (EXPOSED, UNEXPOSED) else label

    def method(self, name: str) -> str:
        return self.t(f"methods.{name}.title")

    def quantity(self, name: str) -> str:
        if self.spec.design == "cross-sectional" and self.t.has(key := f"report.cross-sectional.{name}"):
            return self.t(key)
        return self.t(f"quantities.{name}")

    def style(self, row: Estimate, style: Style | None) -> Style:
        return style or style_of(row.quantity, self.numbers)

    def prose(self, row: Estimate, style: Style | None = None) -> str:
        """`15.5% (95% CI 3.1% to 26.0%)`."""
        return self._with_limits("report.estimate", row, style, ci=self.ci)

    def brief(self, row: Estimate, style: Style | None = None) -> str:
        """`15.5% (3.1% to 26.0%)`."""
        return self._with_limits("report.estimate-brief", row, style)

    def _with_limits(self, key: str, row: Estimate, style: Style | None, **params: Any) -> str:
        show = self.style(row, style)
        if row.lower is None or row.upper is None:
            return show(row.value)
        return self.t(key, value=show(row.value), lower=show(row.lower), upper=show(row.upper), **params)

    def cell(self, row: Estimate | None, style: Style | None = None) -> Cell:
        return Numeric(self.style(row, style)(row.value)) if row else ""

    def cells(self, row: Estimate | None, style: Style | None = None) -> list[Cell]:
        """The value and its interval."""
        if row is None or row.lower is None or row.upper is None:
            return [self.cell(row, style), ""]
        show = self.style(row, style)
        return [self.cell(row, style), Numeric(show(row.lower), show(row.upper))]

    def mark(self, label: str, row: Estimate, style: Style | None = None, bold: bool = False) -> Mark:
        return Mark(label, row.value, row.lower, row.upper, self.brief(row, style), not row.primary, bold)

    def describe(self, marks: list[Mark]) -> str:
        """A chart's rows as its text alternative."""
        return "; ".join(f"{mark.label}: {mark.text}" if mark.text else mark.label for mark in marks)
