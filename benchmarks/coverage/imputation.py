"""Coverage of the figures that are pooled over imputed data sets."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from benchmarks.coverage.groups import of_test
from benchmarks.coverage.pathways import study_of, with_columns
from benchmarks.coverage.records import expit
from benchmarks.coverage.running import BLOCKS_IF_SLOW, SEED, Outcome, Setting
from benchmarks.coverage.studies import has_warning
from pafreport.families import estimate
from pafreport.spec.study import Study, StudyData

STUDIES = 1000
SIZE = 800
EXPOSED = 0.35
STRATA = 10
# The two groups of z are alike, so the test of their difference should not reject.
TEST = "Imputed, the test of no difference"


def risk(x, w):
    return expit(-1.6 + 0.9 * x + 0.4 * w)


def draw(sets: int, missing: float, rng: np.random.Generator) -> list[dict]:
    """The exposure is missing more often in cases. It is drawn from its posterior, given the other columns."""
    rows = np.arange(SIZE)
    z = rows % 2
    w = rng.random(SIZE) < 0.5
    x = rng.random(SIZE) < EXPOSED
    y = rng.random(SIZE) < risk(x, w)
    lacks = rng.random(SIZE) < missing * np.where(y, 1.3, 0.9)
    kind = 4 * z + 2 * w + y
    exposed, others = (np.bincount(kind, own & ~lacks, 8) for own in (x, ~x))
    design = {"s": rows * STRATA // SIZE, "c": rows * 2 * STRATA // SIZE}
    drawn = (rng.random(SIZE) < rng.beta(exposed + 0.5, others + 0.5)[kind] for _ in range(sets))
    return [{"y": y, "x": np.where(lacks, own, x), "w": w, "z": z, **design} for own in drawn]


def paired_jackknife(stratum: np.ndarray, cluster: np.ndarray) -> dict:
    """Each replicate drops one cluster of a stratum, and doubles the other."""
    replicates = {f"r{number}": np.where(stratum == number, 2 * (cluster % 2), 1) for number in range(STRATA)}
    return {"k": np.ones(len(stratum)), **replicates}


def setting(kind: str, sets: int, missing: float) -> Setting:
    def mean_risk(x: float, w: float) -> float:
        return sum(abs(1 - a - x) * abs(1 - b - w) * risk(a, b) for a in (0, 1) for b in (0, 1))

    today = mean_risk(EXPOSED, 0.5)
    paf, of_w, joint = (1 - mean_risk(*shares) / today for shares in ((0, 0.5), (EXPOSED, 0), (0, 0)))
    picks = {"Imputed, PAF": ("paf", {"exposure": "x"})}
    if kind == "cohort":
        keys = "exposures: {x: , w: }\nadjust_for: [z]\nrecords: {file: p.csv, outcome: y, imputation: m}"
        picks |= {"Imputed, joint": ("joint_paf", {}), "Imputed, average": ("average_paf", {"exposure": "x"})}
        truth = dict(zip(picks, (paf, joint, (paf + joint - of_w) / 2), strict=True))
    elif kind == "replicate weights":
        keys = "exposures: {x: }\nadjust_for: [w]\nrecords: {file: p.csv, outcome: y, imputation: m, weight: k, "
        keys += "replicates: {prefix: r, method: jkn, multipliers: 1}}"
        truth = dict.fromkeys(picks, paf)
    else:
        keys = "exposures: {x: }\nadjust_for: [w]\nby: [z]\nrecords: {file: p.csv, outcome: y, imputation: m, "
        keys += "interactions: [x*z], survey_strata: s, cluster: c}"
        picks |= {"Imputed, a group": ("paf", {"exposure": "x", "group": {"z": "1"}})}
        truth = dict.fromkeys(picks, paf) | {TEST: 0.0}

    @cache
    def template() -> Study:
        each = draw(sets, missing, np.random.default_rng(SEED))
        columns = {name: np.concatenate([own[name] for own in each]) for name in each[0]}
        columns |= paired_jackknife(columns["s"], columns["c"])
        return study_of(columns | {"m": np.arange(1, sets + 1).repeat(SIZE)}, f"design: cohort\n{keys}")

    def simulate(rng: np.random.Generator) -> dict:
        people = template().data.records
        first, *others = map(with_columns, people.data_sets, draw(sets, missing, rng))
        people = replace(first, imputed=replace(people.imputed, others=others))
        estimation = estimate(replace(template(), data=StudyData(records=people)))
        find = estimation.results.estimates.find
        warned = has_warning(estimation.raised)
        found = {name: find(quantity, **where) for name, (quantity, where) in picks.items()}
        outcomes = {name: Outcome(row.lower, row.upper, warned) for name, row in found.items() if row}
        return outcomes | of_test(TEST, find("group_difference", exposure="x"), warned)

    description = f"{kind}, size {SIZE}, {sets} imputations, about {missing:.0%} missing"
    return Setting("imputation", description, truth, SIZE * EXPOSED * risk(1, 0) / 2, simulate, STUDIES, BLOCKS_IF_SLOW)


def settings() -> Iterator[Setting]:
    yield setting("cohort", 5, 0.3)
    yield setting("stratified clusters with groups", 5, 0.3)
    yield setting("replicate weights", 5, 0.3)
