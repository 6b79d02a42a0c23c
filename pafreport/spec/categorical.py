"""An exposure with levels, from whichever counts, shares and ratios the user gave."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from pafreport.spec.consistency import LEVEL_DATA
from pafreport.spec.count_keys import BASE_KEYS, base_of, basis_for, check_counts
from pafreport.spec.exposure_model import Exposure, Level
from pafreport.spec.levels import EXPOSED, declared_ranks, reference_first
from pafreport.spec.model import Spec
from pafreport.spec.numbers import Interval
from pafreport.spec.quoted import check_measure, checked_interval, rounding_slack
from pafreport.spec.source import Problems, SpecPath
from pafreport.stats import Array
from pafreport.stats.counts import Counts
from pafreport.stats.intervals import effective_size


@dataclass(frozen=True)
class Shares:
    values: Array
    # The sample behind them; infinite where they are taken as known.
    size: float = math.inf
    # What the typed shares added up to, where rounding made that differ from 1.
    typed_total: float | None = None

    @property
    def fixed(self) -> bool:
        return math.isinf(self.size)


@dataclass(frozen=True)
class Ratios:
    values: Array
    intervals: tuple[Interval | None, ...]
    crude: Array | None = None

    @property
    def uncertain(self) -> bool:
        return all(self.intervals[1:])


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


def read_categorical(spec: Spec, name: str, exposure: Exposure, problems: Problems) -> Categorical | None:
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
    if len(problems) == before:
        reader.check_sufficient(found)
    return found if len(problems) == before else None


def _listed_levels(name: str, exposure: Exposure, problems: Problems) -> dict[str, Level] | None:
    path = ("exposures", name)
    own = exposure.given(*LEVEL_DATA)
    if exposure.levels:
        stray = [key for key in own if key != "prevalence_n"]
        for key in stray:
            problems.add("conflicting-data", (*path, key), "exposure.beside-levels", key=key)
        seen: dict[str, str] = {}
        for level in exposure.levels:
            if (first := seen.setdefault(level.casefold(), level)) != level:
                problems.add(
                    "repeated-key", (*path, "levels", level), "exposure.same-levels", first=first, second=level
                )
        return None if stray else exposure.levels
    if not own:
        problems.add("incomplete-data", path, "exposure.no-data", name=name)
    elif base := exposure.given(*BASE_KEYS):
        problems.add("incomplete-data", (*path, base[0]), "exposure.counts-need-levels", key=base[0])
    else:
        return {EXPOSED: exposure}
    return None


@dataclass
class _Reader:
    spec: Spec
    name: str
    exposure: Exposure
    listed: dict[str, Level]
    levels: tuple[str, ...]
    problems: Problems

    def path(self, index: int | None = None, *keys: str) -> SpecPath:
        level = ("levels", self.levels[index]) if index is not None and self.exposure.levels else ()
        return ("exposures", self.name, *level, *keys)

    def values(self, key: str) -> list[Any]:
        return [getattr(self.listed.get(level), key, None) for level in self.levels]

    def uses(self, *keys: str) -> list[str]:
        return [key for key in keys if any(value is not None for value in self.values(key))]

    def first(self, key: str) -> SpecPath:
        return self.path(next(i for i, value in enumerate(self.values(key)) if value is not None), key)

    def column(self, key: str, with_reference: bool = False) -> list[Any] | None:
        """A key's values, if every level that needs it has it."""
        values = self.values(key)
        lacking = [i for i, value in enumerate(values) if value is None and (i or with_reference)]
        for index in lacking if self.uses(key) else ():
            self.problems.add(
                "incomplete-data", self.path(index), "exposure.level-lacks", level=self.levels[index], key=key
            )
        return None if lacking else values

    def exclusive(self, *keys: str) -> None:
        if len(used := self.uses(*keys)) > 1:
            self.problems.add(
                "conflicting-data", self.first(used[1]), "exposure.mixed-keys", first=used[0], second=used[1]
            )

    def needs(self, key: str, needed: str) -> None:
        if self.uses(key) and not self.uses(needed):
            self.problems.add("incomplete-data", self.first(key), "exposure.needs-key", key=key, needed=needed)

    def counts(self) -> Counts | None:
        keys = self.uses(*BASE_KEYS)
        names = {key: key for key in keys}
        # Cases among `n` people are counts like any other, except that `n` may be a survey's in the population design.
        if (
            not keys
            and self.spec.design in ("cohort", "cross-sectional", "trial")
            and None not in self.values("cases") + self.values("n")
        ):
            keys, names = ["total"], {"total": "n"}
        if not keys or not (basis := basis_for(keys, self.spec.design, self.first, self.problems)):
            return None
        self.needs(names[keys[0]], "cases")
        rows = [{key: self.values(names[key])[index] for key in keys} for index in range(len(self.levels))]
        rows = [{key: value for key, value in row.items() if value is not None} for row in rows]
        for index in (index for index, row in enumerate(rows) if not row):
            self.problems.add(
                "incomplete-data", self.path(index), "exposure.level-lacks", level=self.levels[index], key=keys[0]
            )
        if not (cases := self.column("cases", with_reference=True)) or not all(rows):
            return None
        base = [base_of(cases[i], row, basis, lambda i=i: self.path(i), self.problems) for i, row in enumerate(rows)]  # type: ignore[misc]
        counts = Counts(np.array(cases, dtype=float), np.array(base, dtype=float), basis)
        check_counts(counts, self.levels, self.path, self.problems)
        return counts

    def shares(self, counts: Counts | None) -> Shares | None:
        self.exclusive("prevalence", "n")
        self.exclusive("prevalence_n", "prevalence_ci")
        self.needs("prevalence_ci", "prevalence")
        self.needs("prevalence_n", "prevalence")
        if base := self.uses(*BASE_KEYS):
            self.exclusive(base[0], "prevalence")
            self.exclusive(base[0], "n")
        if counts:
            return Shares(
                counts.base / max(counts.base.sum(), 1e-300), math.inf if counts.basis == "rate" else counts.base.sum()
            )
        if self.uses("n"):
            return self.counted("n", "population")
        return self.typed("prevalence", self.prevalence_size())

    def prevalence_size(self) -> float:
        sizes = {n for n in (self.exposure.prevalence_n, *self.values("prevalence_n")) if n is not None}
        if len(sizes) > 1:
            self.problems.add("conflicting-data", self.first("prevalence_n"), "exposure.sample-sizes-differ")
        if 0 in sizes:
            self.problems.add("invalid-value", self.path(None, "prevalence_n"), "exposure.zero", key="prevalence_n")
        for index, (share, ci) in enumerate(zip(self.values("prevalence"), self.values("prevalence_ci"), strict=True)):
            keys = ("prevalence", "prevalence_ci")
            if share is not None and (ci := checked_interval(share, ci, self.path(index), keys, self.problems)):
                sizes.add(effective_size(share, ci.lower, ci.upper, ci.level))
        return min(sizes, default=math.inf)

    def case_shares(self) -> Shares | None:
        self.exclusive("cases", "case_share")
        return self.counted("cases", "cases") if self.uses("cases") else self.typed("case_share")

    def counted(self, key: str, whole: str) -> Shares | None:
        """Shares from numbers of people; an unlisted reference has the rest of `outcome`'s figure."""
        if not (numbers := self.column(key, with_reference=bool(self.uses(*BASE_KEYS)))):
            return None
        if numbers[0] is None:
            if (everyone := getattr(self.spec.outcome, whole)) is None:
                self.problems.add("incomplete-data", self.first(key), "exposure.needs-whole", key=key, whole=whole)
                return None
            if (exposed := sum(numbers[1:])) > everyone:
                self.problems.add("impossible-counts", self.first(key), "exposure.above-whole", key=key, whole=whole)
                return None
            numbers[0] = everyone - exposed
        if not (size := sum(numbers)):
            if not self.uses(*BASE_KEYS):
                self.problems.add("impossible-counts", self.first(key), "exposure.zero", key=key)
            return None
        return Shares(np.array(numbers, dtype=float) / size, size)

    def typed(self, key: str, size: float = math.inf) -> Shares | None:
        if not (shares := self.column(key)):
            return None
        given = [share for share in shares if share is not None]
        total, slack = math.fsum(given), rounding_slack(given)
        where = self.path(None, "levels")
        if total > 1 + slack:
            self.problems.add(
                "shares-exceed-one", where, "exposure.shares-exceed", key=key, name=self.name, total=total
            )
        elif shares[0] is not None and total < 1 - slack:
            self.problems.add(
                "shares-below-one", where, "exposure.shares-fall-short", key=key, name=self.name, total=total
            )
        exposed = np.array(shares[1:], dtype=float) / max(1, math.fsum(shares[1:]))
        off = total > 1 + 1e-9 or (shares[0] is not None and total < 1 - 1e-9)
        return Shares(np.array([max(0, 1 - exposed.sum()), *exposed]), size, total if off else None)

    def ratios(self) -> Ratios | None:
        self.needs("ci", "ratio")
        self.needs("crude_ratio", "ratio")
        for key in ("ratio", "crude_ratio"):
            if (own := self.values(key)[0]) not in (None, 1):
                self.problems.add("conflicting-data", self.path(0, key), "exposure.reference-ratio", ratio=own)
        if all(ratio is None for ratio in self.values("ratio")[1:]):
            return None
        check_measure(self.name, self.exposure, self.spec.design, self.problems)
        ratios, crude = self.column("ratio"), self.column("crude_ratio")
        if not ratios:
            return None
        intervals = [
            checked_interval(ratios[index], ci, self.path(index), ("ratio", "ci"), self.problems) if index else None
            for index, ci in enumerate(self.values("ci"))
        ]
        return Ratios(np.array([1.0, *ratios[1:]]), tuple(intervals), np.array([1.0, *crude[1:]]) if crude else None)

    def check_sufficient(self, found: Categorical) -> None:
        matched = self.spec.design == "matched-case-control"
        if not found.ratios and not found.counts:
            self.problems.add("incomplete-data", self.path(), "exposure.no-ratio")
        elif not found.shares and not found.case_shares:
            self.problems.add("incomplete-data", self.path(), "exposure.no-shares")
        elif matched and not found.ratios:
            self.problems.add("matched-controls", self.path(None, "levels"), "exposure.matched-counts")
        elif matched and not found.case_shares:
            self.problems.add(
                "matched-controls", self.first(self.uses("prevalence", "n")[0]), "exposure.matched-prevalence"
            )
