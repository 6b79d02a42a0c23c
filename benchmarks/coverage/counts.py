"""Coverage for one exposure's counts, and for matched pairs."""

import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from benchmarks.coverage.running import Setting
from benchmarks.coverage.studies import BASE_KEYS, DESIGNS, NAMES, RATIOS, Population, Template, is_refused
from pafreport.stats.counts import Counts

X = {"exposure": "x"}
SIZES = {"risk": (200, 1000, 5000), "odds": (40, 150, 800), "rate": (200, 1000, 5000)}
# The exposed levels' shares and ratios.
BINARY = [([0.1], [3]), ([0.3], [1]), ([0.3], [0.5]), ([0.7], [2])]
LEVELS = [([0.3, 0.15], [1.5, 3]), ([0.3, 0.2], [0.7, 2])]


def crude(basis: str, size: int, exposed: list[float], ratios: list[float], risk: float = 0.1) -> Setting:
    shares, risks = np.array([1 - sum(exposed), *exposed]), risk * np.array([1, *ratios])
    people, levels = Population(basis, shares, risks, size), ["none", "low", "high"][: len(shares)]
    paf, target = people.avoided(np.full(len(shares), risk)), exposed[-1] / 2
    excess = (risks[-1] - risk) / (shares @ risks)
    top = X | {"level": "high"} if len(levels) > 2 else X
    wanted = {
        f"Crude PAF, {NAMES[basis]}": (paf, "paf", X),
        "Ratio, and the fraction in the exposed": (ratios[-1], RATIOS[basis], top),
        "Scenario on counts": (target * excess, "impact_fraction", {"scenario": "target"}),
    }
    if len(levels) > 2:
        wanted["A level's part of the PAF"] = (shares[-1] * excess, "paf", top)
    if basis != "odds":
        wanted["Risk or rate difference"] = (risks[-1] - risk, f"{basis}_difference", top)
        wanted["Population difference"] = (shares @ risks - risk, f"population_{basis}_difference", X)
        wanted["A level's risk or rate"] = (risks[-1], basis, X | {"level": levels[-1]})
    template = Template(
        design=DESIGNS[basis],
        exposures={"x": {"reference": "none", "levels": {name: {"cases": 1, BASE_KEYS[basis]: 2} for name in levels}}},
        scenarios={"target": {"x": {"prevalence": {levels[-1]: target}}}},
    )
    picks = {family: (quantity, where) for family, (_, quantity, where) in wanted.items()}

    @cache
    def analyze(cases: tuple[float, ...], base: tuple[float, ...]) -> dict:
        counts = Counts(np.array(cases), np.array(base), basis)
        if is_refused(counts) or not counts.base.all():
            return {}
        exposure = replace(template.data.by_name["x"], counts=counts)
        # Equal tables are analyzed once, so the seed follows from the table.
        return template.of_exposures([exposure], picks, seed=zlib.crc32(counts.cells.tobytes()))

    def simulate(rng: np.random.Generator) -> dict:
        counts = people.sample(rng)
        return analyze(tuple(counts.cases), tuple(counts.base))

    description = f"{NAMES[basis]}, size {size}, exposed {exposed}, ratios {ratios}, risk {risk}"
    return Setting(
        "crude",
        description,
        {name: row[0] for name, row in wanted.items()},
        people.smallest_cell,
        simulate,
    )


def pairs(size: int, exposed: float, ratio: float) -> Setting:
    """Exposure is a third less common in half of the matched sets, and a third more in the rest."""
    control = exposed * np.array([2, 4]) / 3
    case = ratio * control / (1 + (ratio - 1) * control)
    chances = np.array([a @ b for a in (case, 1 - case) for b in (control, 1 - control)]) / 2
    template = Template(
        design="matched-case-control",
        exposures={"x": {"label": "X"}},
        pairs=dict.fromkeys(("both", "case_only", "control_only", "neither"), 1),
    )
    picks = {"Matched pairs, PAF": ("paf", X), "Matched pairs, odds ratio": ("odds_ratio", X)}

    @cache
    def analyze(*cells: int) -> dict:
        return template.outcomes(replace(template.data, cells=np.array(cells, float)), picks) if cells[1] else {}

    truth = dict(zip(picks, (case.mean() * (1 - 1 / ratio), ratio), strict=True))
    description = f"{size} pairs, exposed {exposed}, ratio {ratio}"
    return Setting(
        "pairs", description, truth, size * chances.min(), lambda rng: analyze(*rng.multinomial(size, chances))
    )


def settings() -> Iterator[Setting]:
    for basis, sizes in SIZES.items():
        yield from (crude(basis, size, *exposure) for size in sizes for exposure in BINARY)
        yield from (crude(basis, size, *exposure) for size, exposure in zip(sizes[1:], LEVELS, strict=True))
    yield crude("risk", 300, [0.4], [1.6], risk=0.4)
    yield crude("risk", 300, [0.4], [0.5], risk=0.6)
    # The worst for the switch from the Jeffreys posterior to the delta method, at 10 unexposed cases.
    yield crude("rate", 250, [0.7], [1])
    for size in (40, 150, 800):
        yield from (pairs(size, exposed, ratio) for exposed, ratio in ((0.15, 3), (0.3, 1), (0.3, 0.5), (0.6, 2)))
