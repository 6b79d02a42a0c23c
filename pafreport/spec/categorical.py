"""An exposure with levels, from whichever counts, shares and ratios the user gave."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np

from pafreport.messages import Message
from pafreport.spec.consistency import LEVEL_DATA
from pafreport.spec.count_keys import BASE_KEYS, base_of, basis_for, check_counts
from pafreport.spec.exposure_model import Exposure, Level
from pafreport.spec.level_rates import ratio_to_reference
from pafreport.spec.levels import EXPOSED, declared_ranks, find_target, reference_first
from pafreport.spec.model import Spec
from pafreport.spec.numbers import Interval, InvalidValueError, Number
from pafreport.spec.published_forms import Rate, in_one_unit
from pafreport.spec.quoted import FLOAT_ERROR, check_measure, checked_interval, have_intervals, rounding_slack, too_many
from pafreport.spec.source import Problems, SpecPath
from pafreport.stats import Array
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import effective_size

# The designs in which `n` counts the people whom the cases came from. In the population design it may be a survey's.
_ONE_SAMPLE_DESIGNS = ("cohort", "cross-sectional", "trial")
# What the ratio of levels' own figures may be called, and the designs that can give such figures.
MEASURES_OF = {"rate": ("IRR", "RR"), "risk": ("RR", "PR")}
_DESIGNS_WITH = {"rate": ("cohort", "trial", "population"), "risk": (*_ONE_SAMPLE_DESIGNS, "population")}
# Keeps counts of nobody, which are refused, from dividing zero by zero.
_SMALLEST_BASE = 1e-300


@dataclass(frozen=True)
class Shares:
    """Each level's share of the people, or of the cases."""

    values: Array
    # The sample behind them; infinite where they are taken as known.
    size: float = math.inf
    # What the typed shares added up to, where rounding made that differ from 1.
    typed_total: float | None = None

    @property
    def fixed(self) -> bool:
        """Whether they are taken as known, without sampling error."""
        return math.isinf(self.size)


@dataclass(frozen=True)
class Ratios:
    """Each level's quoted ratio. The reference has 1, and no interval."""

    values: Array
    intervals: tuple[Interval | None, ...]
    crude: Array | None = None
    # Of the log ratios, (levels, levels), where they were derived from ratios against another level.
    covariance: Array | None = None
    # The levels' own rates or risks, where the ratios come from those.
    absolute: tuple[Number, ...] = ()

    @property
    def uncertain(self) -> bool:
        """Whether the ratios have their intervals."""
        return have_intervals(self.values[1:], self.intervals[1:])


@dataclass(frozen=True)
class Categorical:
    """Arrays follow `levels`, whose first is the reference."""

    name: str
    levels: tuple[str, ...]
    counts: Counts | None = None
    shares: Shares | None = None
    case_shares: Shares | None = None
    ratios: Ratios | None = None
    ranks: tuple[int, ...] | None = None
    # The level that people are moved to.
    target: int = 0


def read_categorical(spec: Spec, name: str, exposure: Exposure, problems: Problems) -> Categorical | None:
    """The exposure's data, or None after adding what is wrong with them."""
    before = len(problems)
    listed = _listed_levels(name, exposure, problems)
    if listed is None:
        return None
    all_have_ratios = all(level.ratio is not None for level in listed.values())
    levels = reference_first(name, exposure, list(listed), problems, all_have_ratios or not exposure.levels)
    if levels is None:
        return None

    reader = _Reader(spec, name, exposure, listed, levels, problems)
    counts = reader.counts()
    ranks = declared_ranks(name, exposure, levels, problems)
    found = Categorical(name, levels, counts, reader.shares(counts), reader.case_shares(), reader.ratios(), ranks)
    found = replace(found, target=find_target(name, exposure, levels, problems))
    if len(problems) == before:
        reader.check_sufficient(found)
    return found if len(problems) == before else None


def _listed_levels(name: str, exposure: Exposure, problems: Problems) -> dict[str, Level] | None:
    """The levels as the user wrote them. A binary exposure without `levels` is its own exposed level."""
    path = ("exposures", name)
    own_keys = exposure.given(*LEVEL_DATA, "smoking_impact")
    if exposure.levels:
        stray = [key for key in own_keys if key != "prevalence_n"]
        for key in stray:
            problems.add("conflicting-data", (*path, key), "exposure.beside-levels", key=key)
        _check_distinct(list(exposure.levels), (*path, "levels"), problems)
        return None if stray else exposure.levels
    if not own_keys:
        problems.add("incomplete-data", path, "exposure.no-data", name=name)
        return None
    if base := exposure.given(*BASE_KEYS):
        problems.add("incomplete-data", (*path, base[0]), "exposure.counts-need-levels", key=base[0])
        return None
    if absolute := exposure.given("rate", "risk"):
        problems.add("incomplete-data", (*path, absolute[0]), "level-rates.need-levels", key=absolute[0])
        return None
    return {EXPOSED: exposure}


def _check_distinct(levels: list[str], path: SpecPath, problems: Problems) -> None:
    """Refuses levels that differ only in letter case."""
    seen: dict[str, str] = {}
    for level in levels:
        first = seen.setdefault(level.casefold(), level)
        if first != level:
            problems.add("repeated-key", (*path, level), "exposure.same-levels", first=first, second=level)


@dataclass
class _Reader:
    """Reads one key at a time across the `levels`, of which the reference may not be `listed`."""

    spec: Spec
    name: str
    exposure: Exposure
    listed: dict[str, Level]
    levels: tuple[str, ...]
    problems: Problems

    def path(self, index: int | None = None, *keys: str) -> SpecPath:
        """The place of a level's keys, or without an index of the exposure's own."""
        if index is None or not self.exposure.levels:
            return ("exposures", self.name, *keys)
        return ("exposures", self.name, "levels", self.levels[index], *keys)

    def numbers(self, key: str) -> list[Number | None]:
        return [getattr(self.listed.get(level), key, None) for level in self.levels]

    def intervals(self, key: Literal["ci", "prevalence_ci"]) -> list[Interval | None]:
        return [getattr(self.listed.get(level), key, None) for level in self.levels]

    def having(self, key: str) -> list[int]:
        """The indices of the levels that have a key."""
        data = [self.listed.get(level) for level in self.levels]
        return [index for index, own in enumerate(data) if getattr(own, key, None) is not None]

    def uses(self, *keys: str) -> list[str]:
        """Those of the keys that any level has."""
        return [key for key in keys if self.having(key)]

    def first(self, key: str) -> SpecPath:
        """Where a key is first used."""
        return self.path(self.having(key)[0], key)

    def complete(self, key: str, with_reference: bool = False) -> list[Number] | None:
        """A key's values at the exposed levels, or at all of them. None unless each has it."""
        start = 0 if with_reference else 1
        values = self.numbers(key)[start:]
        if None not in values:
            return [value for value in values if value is not None]
        if self.uses(key):
            for index, value in enumerate(values, start):
                if value is None:
                    self.lacks(index, key)
        return None

    def lacks(self, index: int, key: str) -> None:
        level = self.levels[index]
        self.problems.add("incomplete-data", self.path(index), "exposure.level-lacks", level=level, key=key)

    def exclusive(self, first: str, second: str) -> None:
        if self.uses(first) and self.uses(second):
            self.problems.add("conflicting-data", self.first(second), "exposure.mixed-keys", first=first, second=second)

    def needs(self, key: str, needed: str) -> None:
        if self.uses(key) and not self.uses(needed):
            self.problems.add("incomplete-data", self.first(key), "exposure.needs-key", key=key, needed=needed)

    def base_keys(self) -> dict[str, str]:
        """Each of the `BASE_KEYS` in use → the key that it is typed under."""
        if keys := self.uses(*BASE_KEYS):
            return {key: key for key in keys}
        everywhere = None not in self.numbers("cases") + self.numbers("n")
        if everywhere and self.spec.design in _ONE_SAMPLE_DESIGNS:
            return {"total": "n"}
        return {}

    def counts(self) -> Counts | None:
        typed_as = self.base_keys()
        keys = list(typed_as)
        if not keys:
            return None
        basis = basis_for(keys, self.spec.design, self.first, self.problems)
        if basis is None:
            return None
        self.needs(typed_as[keys[0]], "cases")

        columns = {key: self.numbers(typed) for key, typed in typed_as.items()}
        rows = []
        for index in range(len(self.levels)):
            row = {key: value for key, column in columns.items() if (value := column[index]) is not None}
            if not row:
                self.lacks(index, keys[0])
            rows.append(row)
        cases = self.complete("cases", with_reference=True)
        if cases is None or not all(rows):
            return None

        base = [
            base_of(cases[index], row, basis, partial(self.path, index), self.problems)
            for index, row in enumerate(rows)
        ]
        counts = Counts(np.array(cases, dtype=float), np.array(base, dtype=float), basis)
        check_counts(counts, self.levels, self.path, self.problems)
        return counts

    def shares(self, counts: Counts | None) -> Shares | None:
        """The shares of the population: from the counts, from `n`, or as typed."""
        self.exclusive("prevalence", "n")
        self.exclusive("prevalence_n", "prevalence_ci")
        self.needs("prevalence_ci", "prevalence")
        self.needs("prevalence_n", "prevalence")
        if base := self.uses(*BASE_KEYS):
            self.exclusive(base[0], "prevalence")
            self.exclusive(base[0], "n")
        if counts:
            total = counts.base.sum()
            # Person-time is no sample.
            size = math.inf if counts.basis == "rate" else total
            return Shares(counts.base / max(total, _SMALLEST_BASE), size)
        if self.uses("n"):
            return self.counted("n", "population")
        return self.typed("prevalence", self.prevalence_size())

    def prevalence_size(self) -> float:
        """The smallest sample that `prevalence_n` or a prevalence's interval implies."""
        stated = (self.exposure.prevalence_n, *self.numbers("prevalence_n"))
        sizes: set[float] = {size for size in stated if size is not None}
        if len(sizes) > 1:
            self.problems.add("conflicting-data", self.first("prevalence_n"), "exposure.sample-sizes-differ")
        if 0 in sizes:
            self.problems.add("invalid-value", self.path(None, "prevalence_n"), "exposure.zero", key="prevalence_n")
        intervals = self.intervals("prevalence_ci")
        for index, share in enumerate(self.numbers("prevalence")):
            if share is None:
                continue
            keys = ("prevalence", "prevalence_ci")
            if ci := checked_interval(share, intervals[index], self.path(index), keys, self.problems):
                sizes.add(effective_size(share, ci.lower, ci.upper, ci.level))
        return min(sizes, default=math.inf)

    def case_shares(self) -> Shares | None:
        self.exclusive("cases", "case_share")
        if self.uses("cases"):
            return self.counted("cases", "cases")
        return self.typed("case_share")

    def counted(self, key: str, whole: Literal["cases", "population"]) -> Shares | None:
        """Shares from numbers of people; an unlisted reference has the rest of `outcome`'s figure for the `whole`."""
        has_base = bool(self.uses(*BASE_KEYS))
        with_reference = has_base or self.numbers(key)[0] is not None
        given = self.complete(key, with_reference)
        if given is None:
            return None
        people: list[float] = list(given)
        if not with_reference:
            everyone: Number | None = getattr(self.spec.outcome, whole)
            if everyone is None:
                self.problems.add("incomplete-data", self.first(key), "exposure.needs-whole", key=key, whole=whole)
                return None
            exposed = sum(given)
            if exposed > everyone:
                self.problems.add("impossible-counts", self.first(key), "exposure.above-whole", key=key, whole=whole)
                return None
            people.insert(0, everyone - exposed)
        size = sum(people)
        if size:
            return Shares(np.array(people, dtype=float) / size, size)
        # With a base, `check_counts` says what is wrong.
        if not has_base:
            self.problems.add("impossible-counts", self.first(key), "exposure.zero", key=key)
        return None

    def typed(self, key: str, size: float = math.inf) -> Shares | None:
        """Shares as typed. The reference gets what the exposed levels leave, so that rounding falls on it."""
        exposed = self.complete(key)
        if exposed is None:
            return None
        reference = self.numbers(key)[0]
        has_reference = reference is not None
        given = exposed if reference is None else [reference, *exposed]
        total = math.fsum(given)
        slack = rounding_slack(given)
        where = self.path(None, "levels")
        details = {"key": key, "name": self.name, "total": total}
        if total > 1 + slack:
            self.problems.report(
                "shares-exceed-one", where, too_many(given, Message("exposure.shares-exceed", **details))
            )
        elif has_reference and total < 1 - slack:
            self.problems.add("shares-below-one", where, "exposure.shares-fall-short", **details)

        scaled = np.array(exposed, dtype=float) / max(1, math.fsum(exposed))
        values = np.array([max(0, 1 - scaled.sum()), *scaled])
        if total > 1 + FLOAT_ERROR or (has_reference and total < 1 - FLOAT_ERROR):
            return Shares(values, size, typed_total=total)
        return Shares(values, size)

    def ratios_of_absolute(self, key: str) -> Ratios | None:
        """From every level's own `rate` or `risk`."""
        before = len(self.problems)
        for other in ("ratio", "ci", "crude_ratio", "risk", *BASE_KEYS):
            if other != key:
                self.exclusive(key, other)
        figures = self.complete(key, with_reference=True)
        if figures is None or len(self.problems) > before:
            return None
        measure = self.exposure.measure
        if measure not in MEASURES_OF[key]:
            self.problems.add("conflicting-data", self.path(None, "measure"), "level-rates.measure", key=key)
        elif self.spec.design not in _DESIGNS_WITH[key]:
            self.problems.add(
                "design-mismatch", self.first(key), "level-rates.design", key=key, design=self.spec.design
            )
        if not in_one_unit([figure for figure in figures if isinstance(figure, Rate)]):
            self.problems.add("conflicting-data", self.first(key), "level-rates.units")
        for index in self.having(key) if key == "risk" else ():
            checked_interval(figures[index], None, self.path(index), (key, key), self.problems)
        try:
            ratios = [ratio_to_reference(figure, figures[0], key) for figure in figures[1:]]
        except InvalidValueError as error:
            self.problems.report("invalid-value", self.first(key), error.message)
            return None
        return Ratios(np.array([1.0, *ratios]), (None, *(ratio.interval for ratio in ratios)), absolute=tuple(figures))

    def ratios(self) -> Ratios | None:
        if absolute := self.uses("rate", "risk"):
            return self.ratios_of_absolute(absolute[0])
        self.needs("ci", "ratio")
        self.needs("crude_ratio", "ratio")
        for key in ("ratio", "crude_ratio"):
            of_reference = self.numbers(key)[0]
            if of_reference not in (None, 1):
                self.problems.add("conflicting-data", self.path(0, key), "exposure.reference-ratio", ratio=of_reference)
        if all(ratio is None for ratio in self.numbers("ratio")[1:]):
            return None
        check_measure(self.name, self.exposure, self.spec.design, self.problems)
        exposed = self.complete("ratio")
        exposed_crude = self.complete("crude_ratio")
        if exposed is None:
            return None
        typed = self.intervals("ci")
        intervals = [
            checked_interval(ratio, typed[index], self.path(index), ("ratio", "ci"), self.problems)
            for index, ratio in enumerate(exposed, start=1)
        ]
        crude = np.array([1.0, *exposed_crude]) if exposed_crude else None
        return Ratios(np.array([1.0, *exposed]), (None, *intervals), crude)

    def check_sufficient(self, found: Categorical) -> None:
        """Refuses data that are sound, but too few for any formula."""
        matched = self.spec.design == "matched-case-control"
        if not found.ratios and not found.counts:
            self.problems.add("incomplete-data", self.path(), "exposure.no-ratio")
        elif not found.shares and not found.case_shares:
            self.problems.add("incomplete-data", self.path(), "exposure.no-shares")
        elif matched and not found.ratios:
            self.problems.add("matched-controls", self.path(None, "levels"), "exposure.matched-counts")
        elif matched and not found.case_shares:
            key = self.uses("prevalence", "n")[0]
            self.problems.add("matched-controls", self.first(key), "exposure.matched-prevalence")
