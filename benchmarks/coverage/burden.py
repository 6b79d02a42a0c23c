"""Coverage for burden studies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from benchmarks.coverage.quoted import X, published
from benchmarks.coverage.running import BLOCKS, BLOCKS_IF_SLOW, LARGE_CELL, ON_REQUEST, STUDIES, Outcome, Setting
from benchmarks.coverage.studies import DRAWS, InMemory, Picks, Population, Z, new_seed, outcomes, reseeded
from pafreport.spec.burden.ratios import Ratio
from pafreport.spec.loader import load_text
from pafreport.spec.numbers import Interval, Number
from pafreport.spec.study import StudyData

SPEC = """\
pafreport: 1
title: Simulated
design: population
outcome: Disease
exposures: {{x: {{measure: RR, {exposure}}}}}
intervals: {{draws: {draws}, {intervals}}}
burden: {{by: [{by}], ratios: ratios, prevalence: prevalence, cases: cases}}
"""
# Added to an estimate, in standard errors: itself, and its two limits.
WITH_LIMITS = Z * np.array([0, -1, 1])
TOTAL = ("paf", X)


class Tables:
    """A burden study that is read once. Each simulated one puts its ratios, and any surveys, in their places."""

    def __init__(self, files: InMemory, by: str = "area", exposure: str = "", intervals: str = "") -> None:
        text = SPEC.format(by=by, exposure=exposure, intervals=intervals, draws=DRAWS)
        self.study = load_text(text, "study.yaml", files)
        self.data = self.study.data.burden
        self.exposure = self.data.exposures["x"]

    @cached_property
    def areas(self) -> list[int]:
        """The number of the area, as in r7, that each set of shares belongs to."""
        first_cells = np.unique(self.exposure.shares_of, return_index=True)[1]
        return [int(self.data.cells.group(cell)["area"][1:]) for cell in first_cells]

    def outcomes(
        self, quoted: np.ndarray, picks: Picks, rng: np.random.Generator, shares: np.ndarray | None = None
    ) -> dict[str, Outcome]:
        """`quoted` has the ratio and its limits for each row of the table of ratios, and `shares` go by area."""

        def renewed(ratio: Ratio) -> Ratio:
            value, lower, upper = map(Number, quoted[ratio.row])
            return replace(ratio, value=value, interval=Interval(lower, upper))

        exposure = replace(self.exposure, ratios=[tuple(map(renewed, each)) for each in self.exposure.ratios])
        if shares is not None:
            values = np.column_stack([1 - shares, shares])[self.areas]
            exposure = replace(exposure, shares=replace(exposure.shares, values=values))
        study = replace(self.study, data=StudyData(burden=replace(self.data, exposures={"x": exposure})))
        return outcomes(reseeded(study, new_seed(rng)), picks)


def ratio_rows(column: str, labels: Sequence[str]) -> list[tuple]:
    """A table of ratios whose figures only hold their places. They differ, so that no two are taken for one."""
    rows = [(label, 2 + index, 1 + index, 4 + index) for index, label in enumerate(labels)]
    return [(column, "ratio", "lower", "upper"), *rows]


def levin(shares: np.ndarray | float, ratios: np.ndarray | float) -> np.ndarray:
    return 1 - 1 / (1 + shares * (np.asarray(ratios) - 1))


def surveys(groups: int, size: int, share: float, ratio: float, se: float = 0.12) -> Setting:
    """One published ratio for each of two outcomes, and a survey in every group. `se` is that of a log ratio."""
    shares = share * np.linspace(0.7, 1.3, groups)
    ratios = np.array([[ratio], [ratio**0.5]])
    cases = np.outer([3, 2], 100 + 37 * np.arange(groups) % 90)
    attributable = cases * levin(shares, ratios)
    picks = {"Burden, total": TOTAL, "Burden, one outcome": ("paf", X | {"outcome": "a"})}
    truths = (attributable.sum() / cases.sum(), attributable[0].sum() / cases[0].sum())
    case_rows = [("ab"[outcome], f"r{area}", count) for (outcome, area), count in np.ndenumerate(cases)]
    share_rows = [(f"r{area}", f"{each:.6f}", size) for area, each in enumerate(shares)]
    files = InMemory(
        ratios=ratio_rows("outcome", "ab"),
        prevalence=[("area", "prevalence", "n"), *share_rows],
        cases=[("outcome", "area", "cases"), *case_rows],
    )
    tables = Tables(files)

    def simulate(rng: np.random.Generator) -> dict[str, Outcome]:
        quoted = ratios * np.exp(se * (rng.normal(size=(2, 1)) + WITH_LIMITS))
        return tables.outcomes(quoted, picks, rng, rng.binomial(size, shares) / size)

    description = f"{groups} groups, {size} surveyed in each, prevalence {share}, ratio {ratio}, standard error {se}"
    smallest = size * shares[0]
    # These are the slowest settings. They get fewer studies, and fewer again where the target does not apply.
    studies = STUDIES // 8 if smallest < LARGE_CELL else STUDIES // 2
    truth = dict(zip(picks, truths, strict=True))
    return Setting("Burden", description, truth, smallest, simulate, studies, BLOCKS_IF_SLOW if groups > 30 else BLOCKS)


def by_age(ratio: float, se: float) -> Setting:
    """One estimate, whose logarithm falls to a half over ten age bands."""
    attenuation = np.linspace(1, 0.5, 10)
    ages = [f"{start}-{start + 4}" for start in range(40, 90, 5)]
    files = InMemory(
        ratios=ratio_rows("age", ages),
        prevalence=[("level", "prevalence"), ("exposed", 0.3)],
        cases=[("age", "cases"), *((age, 1000) for age in ages)],
    )
    studies = {
        "Burden, ratios by age": Tables(files, by="age"),
        f"The ages drawn independently{ON_REQUEST}": Tables(files, by="age", intervals="shared_across: []"),
    }

    def simulate(rng: np.random.Generator) -> dict[str, Outcome]:
        estimate = ratio * np.exp(se * (rng.normal() + WITH_LIMITS))
        found = {}
        for family, tables in studies.items():
            found |= tables.outcomes(estimate ** attenuation[:, None], {family: TOTAL}, rng)
        return found

    truth = dict.fromkeys(studies, levin(0.3, ratio**attenuation).mean())
    return Setting("Burden by age", f"ratio {ratio}, standard error {se}", truth, np.inf, simulate)


def straight_line(per: int) -> Setting:
    """Two outcomes, each with its own estimate of an excess ratio per unit. The estimates are normal."""
    family = "Burden, linear curve"
    slopes = np.array([[0.0016], [0.004]])
    errors = np.array([[0.0003], [0.0008]])
    files = InMemory(
        ratios=ratio_rows("outcome", "ab"),
        prevalence=[("value", "prevalence"), (210, 0.4), (10, 0.6)],
        cases=[("outcome", "area", "cases"), ("a", "north", 100), ("b", "north", 100)],
    )
    tables = Tables(files, exposure=f"curve: linear, per: {per}, threshold: 10")

    def simulate(rng: np.random.Generator) -> dict[str, Outcome]:
        quoted = 1 + per * (slopes + errors * (rng.normal(size=(2, 1)) + WITH_LIMITS))
        return tables.outcomes(quoted, {family: TOTAL}, rng)

    return Setting(family, f"slopes per {per}", levin(0.4, 1 + 200 * slopes).mean(), np.inf, simulate)


def quintiles(size: int) -> Setting:
    """The ratios of five levels come from one cohort."""
    family = "Burden, several levels"
    ratios = np.array([1, 1.2, 1.4, 1.6, 1.8])
    source = Population("risk", np.full(5, 0.2), 0.1 * ratios, size)
    levels = ["q2", "q3", "q4", "q5"]
    files = InMemory(
        ratios=ratio_rows("level", levels),
        prevalence=[("level", "prevalence"), *((level, 0.2) for level in levels)],
        cases=[("area", "cases"), ("north", 100), ("south", 300)],
    )
    tables = Tables(files)

    def simulate(rng: np.random.Generator) -> dict[str, Outcome]:
        found = published(source.sample(rng))
        quoted = [(ratio, ci.lower, ci.upper) for ratio, ci in zip(found.values[1:], found.intervals[1:], strict=True)]
        return tables.outcomes(np.array(quoted), {family: TOTAL}, rng)

    return Setting(
        family,
        f"quintiles from a source of {size}",
        1 - 1 / ratios.mean(),
        source.smallest_cell,
        simulate,
    )


def settings() -> Iterator[Setting]:
    yield from (surveys(6, 400, 0.25, ratio) for ratio in (3, 1, 0.6))
    yield surveys(30, 200, 0.2, 3)
    # With precise ratios, nothing hides the bias of the surveys.
    for se in (0.12, 0.01):
        yield surveys(30, 100, 0.1, 10, se)
        yield surveys(100, 50, 0.1, 10, se)
        yield surveys(100, 40, 0.02, 5, se)
    yield surveys(100, 100, 0.1, 10, 0.01)
    yield by_age(2.6, 0.15)
    yield from map(straight_line, (1, 100))
    yield quintiles(5000)
