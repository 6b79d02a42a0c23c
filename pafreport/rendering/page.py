"""What every section of a report has at hand."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity, Unit
from pafreport.catalogue.references import Reference
from pafreport.locales import Translator
from pafreport.locales.numbers import NumberFormat, two_digit_decimals
from pafreport.rendering import naming, notation
from pafreport.rendering.charts.axes import Axis, linear_axis
from pafreport.rendering.charts.rows import Mark, extent, panels, row_chart
from pafreport.rendering.columns import numeric
from pafreport.rendering.document import Cell, Figure, Numeric, Source
from pafreport.rendering.labels import Style, style_of
from pafreport.rendering.links import is_linked
from pafreport.rendering.notation import Notation, Rounding
from pafreport.results import Results
from pafreport.results.estimates import Estimate, quantity_of
from pafreport.results.profile import Profile
from pafreport.spec.levels import EXPOSED, UNEXPOSED
from pafreport.spec.model import Spec

LOWEST_FRACTION = -2


@dataclass(frozen=True)
class Page:
    results: Results
    t: Translator
    # In a report of several analyses, the works that any of them cites, in the order of their numbers.
    references: tuple[Reference, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "t", naming.counting(self.t, self.results.study))

    @property
    def spec(self) -> Spec:
        return self.results.study.spec

    @property
    def has_exposures(self) -> bool:
        """Whether any analysis is about attributable fractions."""
        return any(own.profiles for own in self.results.analyses or [self.results])

    @property
    def shows_flow(self) -> bool:
        """Whether the rows of records that were left out, recoded or imputed may be counted."""
        model = self.results.model
        return not self.results.suppression and (model is None or model.shows_flow)

    def of_analysis(self, name: str | None) -> "Page":
        """The page of the analysis that a row comes from."""
        own = (own for own in self.results.analyses if own.study.variation.name == name)
        return replace(self, results=next(own, self.results))

    @property
    def numbers(self) -> NumberFormat:
        return self.t.numbers

    @property
    def ci(self) -> str:
        """`95% CI`."""
        return self.t("report.ci", level=self.spec.intervals.level)

    def level(self, exposure: str, level: str) -> str:
        label = self.spec.level_label(exposure, level)
        profile = self.results.profiles.get(exposure)
        if label == level and profile and profile.ratio_levels == ("0", "1"):
            return self.t("layout.yes" if level == "1" else "layout.no")
        return self.t(f"report.{label}") if label in (EXPOSED, UNEXPOSED) else label

    def labels(self, columns: Iterable[str]) -> list[str]:
        """The users' labels for these columns."""
        return [self.spec.label(column) for column in columns]

    @property
    def counted(self) -> str:
        """`cases of Stroke`, or `deaths`."""
        return naming.counted(self.t, self.spec.outcome)

    def named(self, exposure: str) -> str:
        """What an exposure's cases are attributable to, for a sentence."""
        return naming.named(self.t, self.cause(exposure))

    @property
    def all_named(self) -> str:
        """`Smoking and Alcohol`. Those with the largest PAFs come first, since a long list is cut."""
        profiles = sorted(self.results.profiles.values(), key=lambda each: -each.paf.value if each.paf else 0)
        return naming.listed(self.t, [self.cause(profile.exposure) for profile in profiles])

    def cause(self, exposure: str) -> str:
        """What an exposure's cases are attributable to. With a target, that is missing the target."""
        return self.t(message) if (message := self.results.missed_target(exposure)) else self.spec.label(exposure)

    def method(self, method: Method) -> str:
        return self.t(f"methods.{method.name}.title")

    def method_of(self, row: Estimate) -> str:
        # Only the ratio was quoted.
        if row.method == methods.QUOTED.name and quantity_of(row) in (quantities.AFE, quantities.PFE):
            return self.t("column.from-ratio")
        return self.method(methods.named(row.method))

    def quantity(self, quantity: Quantity) -> str:
        name = quantity.name
        if self.spec.design == "cross-sectional" and self.t.has(key := f"report.cross-sectional.{name}"):
            return self.t(key)
        return self.t(f"quantities.{name}")

    def counts_time(self, profile: Profile) -> bool:
        """Whether the exposure's shares are of person-time, and not of people."""
        if any(level.rate for level in (self.spec.exposures[profile.exposure].levels or {}).values()):
            return False
        return profile.rate_based or self.results.find(quantities.RATE, exposure=profile.exposure) is not None

    def share_base(self, profile: Profile) -> str:
        """What the exposure's shares are shares of: `people`, `control` or `time`."""
        if self.counts_time(profile):
            return "time"
        counted = self.results.find(quantities.PAF, methods.CRUDE, exposure=profile.exposure)
        return "control" if counted and self.spec.design == "case-control" else "people"

    def distinct_pafs(self, name: str) -> list[Estimate]:
        """An exposure's PAF by each method, without those that only repeat the primary one."""
        choices = (choice for choice in self.results.methods if choice.exposure == name)
        same = {choice.method.name for choice in choices if choice.repeats_primary}
        return [row for row in self.results.alternatives(quantities.PAF, exposure=name) if row.method not in same]

    def style(self, row: Estimate, style: Style | None) -> Style:
        """The one given, or else that of the row's unit."""
        unit = quantity_of(row).unit
        if style:
            return style
        if unit is Unit.FRACTION:
            return notation.percentages(self.numbers)
        if unit is Unit.RATIO:
            return notation.ratios(self.numbers)
        if unit is Unit.CASES:
            return self.amount_style(row)
        return style_of(unit, self.numbers)

    def amount_style(self, row: Estimate) -> Style:
        """Whole cases, years or money, unless there are only a few. The limits get the estimate's decimals."""
        decimals = two_digit_decimals(row.value, 0)
        return lambda amount: self.numbers.fixed(amount, decimals)

    def prose(self, row: Estimate, style: Style | None = None) -> str:
        """`15.5% (95% CI 3.1% to 26.0%)`."""
        return self._with_limits("report.estimate", row, style, ci=self.ci)

    def brief(self, row: Estimate, style: Style | None = None) -> str:
        """`15.5% (3.1% to 26.0%)`."""
        return self._with_limits("report.estimate-brief", row, style)

    def _with_limits(self, key: str, row: Estimate, style: Style | None, **params: str) -> str:
        value, *interval = self._numerics(row, style)
        if not interval:
            return value.text
        return self.t(key, value=value.text, lower=interval[0].text, upper=interval[0].upper, **params)

    def _numerics(self, row: Estimate, style: Style | None) -> list[Numeric]:
        """The value, and its interval if it has one."""
        show = self.style(row, style)
        limits = () if row.lower is None or row.upper is None else (row.lower, row.upper)
        if isinstance(show, Notation):
            decimals = show.decimals(row.value, limits)
            return [numeric(Rounding(show, values, decimals)) for values in ((row.value,), limits) if values]
        value = Numeric(show(row.value))
        return [value, Numeric(show(limits[0]), show(limits[1]))] if limits else [value]

    def figure(self, value: float, style: Notation) -> Numeric:
        """A cell for a figure that is no row of the results."""
        return numeric(Rounding(style, (value,), style.decimals(value)))

    def cell(self, row: Estimate | None, style: Style | None = None) -> Cell:
        """The value alone."""
        if row is None:
            return ""
        show = self.style(row, style)
        cell = self.figure(row.value, show) if isinstance(show, Notation) else Numeric(show(row.value))
        return cell._replace(source=self.source(row))

    def source(self, row: Estimate | None) -> Source | None:
        """None unless it is a primary figure that has a working."""
        if row is None or not row.primary or not is_linked(quantity_of(row)):
            return None
        own = self.of_analysis(row.analysis) if row.analysis else self
        subject = self.t("choice.all-exposures")
        if row.scenario:
            subject = self.t("choice.scenario", scenario=row.scenario)
        elif row.exposure:
            subject = own.spec.label(row.exposure)
        return Source(row.quantity, row.method, subject, own.results.study.variation.name)

    def cells(self, row: Estimate | None, style: Style | None = None) -> list[Cell]:
        """The value and its interval."""
        found = self._numerics(row, style) if row else []
        if found:
            found[0] = found[0]._replace(source=self.source(row))
        cells: list[Cell] = [*found, "", ""]
        return cells[:2]

    def mark(self, label: str, row: Estimate, style: Style | None = None, bold: bool = False) -> Mark:
        return Mark(label, row.value, row.lower, row.upper, self.brief(row, style), not row.primary, bold)

    def describe(self, marks: list[Mark]) -> str:
        """A chart's rows as its text alternative."""
        return "; ".join(f"{mark.label}: {mark.text}" if mark.text else mark.label for mark in marks)

    def fraction_axis(self, title: str, marks: list[Mark]) -> Axis:
        """A negative fraction has no bound, so the axis stops where the rest would become unreadable."""
        return linear_axis(title, [0, *(max(value, LOWEST_FRACTION) for value in extent(marks))], self.numbers.share)

    def row_figures(
        self, name: str, caption: str, marks: list[Mark], axis: Axis, null: float | None = None, bars: bool = False
    ) -> Iterator[Figure]:
        """A chart of rows, as several figures on one scale if it is tall."""
        parts = panels(marks)
        for number, part in enumerate(parts, start=1):
            text = (
                self.t("report.figure-part", caption=caption, part=number, parts=len(parts)) if parts[1:] else caption
            )
            yield Figure(name, text, self.describe(list(part)), row_chart(part, axis, null, bars))
