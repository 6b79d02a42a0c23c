"""Coverage for records in which a level of the exposure, or its cell of an interaction, often has no cases."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from benchmarks.coverage.running import SEED, Outcome, Setting
from benchmarks.coverage.studies import InMemory, outcomes
from pafreport.spec.loader import load_text
from pafreport.spec.study import Study, StudyData

SIZE = 600
STUDIES = 1000
# The six kinds of people: the exposure x has three levels, and the confounder g two.
X = np.tile([0, 1, 2], 2)
G = np.repeat([0, 1], 3)
# Each model's design, and its keys of `records`. Everybody is followed for one unit of time.
MODELS = {
    "cohort": ("cohort", ""),
    "case-control": ("case-control", ""),
    "hazard-based": ("cohort", "time: t, model: cox"),
    "time to event": ("cohort", "time: t, at: 1"),
}


@dataclass(frozen=True)
class Population:
    """`scores` are each kind's odds, or its hazard in a Cox model."""

    shares: np.ndarray
    scores: np.ndarray
    interacts: bool = False
    target: int = 0


def spared_level(share: float, ratio: float) -> Population:
    """The top level holds this share of the people."""
    shares = np.array([0.6 - share, 0.4, share])[X] / 2
    return Population(shares, 0.1 * np.array([1, 2.5, ratio])[X] * 1.5**G)


def spared_cell(level: int) -> Population:
    """A fifth of the people have g = 1, and those among them at this level have a tenth of the usual odds."""
    shares = np.array([0.35, 0.4, 0.25])[X] * np.where(G, 0.2, 0.8)
    scores = 0.15 * np.array([1, 2.5, 2])[X] * np.where((level == X) & (G == 1), 0.1, 1)
    return Population(shares, scores, interacts=True)


def scarce_reference() -> Population:
    """Most of those with g = 1 are exposed, so the few who are not stand for many."""
    shares = np.array([0.35, 0.2, 0.1, 0.04, 0.2, 0.11])
    return Population(shares, np.array([0.15, 0.3, 0.3, 0.08, 0.3, 0.3]), interacts=True)


def spared_reference() -> Population:
    """A tenth of the people are unexposed, and the PAF is often 100%."""
    return Population(np.array([0.1, 0.5, 0.4])[X] / 2, np.array([0.02, 0.15, 0.2])[X] * 1.5**G)


POPULATIONS = {
    ("an exposed level often without cases", "a tenth of the people, ratio 0.1"): spared_level(0.1, 0.1),
    ("an exposed level often without cases", "six people, ratio 1"): spared_level(0.01, 1),
    ("a cell of an interaction often without cases", "exposed"): spared_cell(2),
    ("a cell of an interaction often without cases", "unexposed"): spared_cell(0),
    ("a cell of an interaction often without cases", "unexposed and scarce"): scarce_reference(),
    ("a reference often without cases", "a tenth of the people"): spared_reference(),
    ("target level", "ratio 0.6"): replace(spared_level(0.3, 0.6), target=2),
}


def risks(model: str, scores: np.ndarray) -> np.ndarray:
    """The odds of a case-control study are in proportion to the risks of a rare outcome."""
    if model == "case-control":
        return scores
    return scores / (1 + scores) if model == "cohort" else -np.expm1(-scores)


def true_paf(model: str, population: Population) -> float:
    scores = population.scores
    after = scores[3 * G + population.target]
    cases = population.shares * risks(model, scores)
    if model == "hazard-based":
        return 1 - cases @ (after / scores) / cases.sum()
    return 1 - population.shares @ risks(model, after) / cases.sum()


def draw(model: str, population: Population, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """Every kind of people occurs, so that each study has the same levels."""
    shares = population.shares
    who = rng.choice(len(shares), SIZE, p=shares)
    onset = rng.exponential(1 / population.scores[who])
    if model == "case-control":
        is_case = np.arange(SIZE) < SIZE // 6
        who[is_case] = rng.choice(
            len(shares), is_case.sum(), p=shares * population.scores / (shares @ population.scores)
        )
    elif model == "cohort":
        is_case = rng.random(SIZE) < risks(model, population.scores)[who]
    else:
        is_case = onset < 1
    if len(np.unique(X[who])) < 3:
        return draw(model, population, rng)
    return {"x": X[who], "g": G[who], "y": is_case.astype(np.intp), "t": np.minimum(onset, 1)}


def setting(family: str, detail: str, model: str, population: Population) -> Setting:
    design, keys = MODELS[model]
    records = ", ".join(filter(None, ["file: p.csv, outcome: y, categorical: [g]", keys]))
    records += ", interactions: [x*g]" * population.interacts
    text = f"pafreport: 1\ntitle: T\ndesign: {design}\noutcome: D\nadjust_for: [g]\nrecords: {{{records}}}\n"
    text += f"exposures: {{x: {{reference: 0{', target: 2' * bool(population.target)}}}}}"
    name = f"Records, {family}"
    picks = {name: ("paf", {"exposure": "x", "time": 1 if "at:" in keys else None})}

    @cache
    def template() -> Study:
        columns = draw(model, population, np.random.default_rng(SEED))
        rows = zip(*(values.tolist() for values in columns.values()), strict=True)
        return load_text(text, "study.yaml", InMemory({"p.csv": [columns, *rows]}))

    def simulate(rng: np.random.Generator) -> dict[str, Outcome]:
        columns = draw(model, population, rng)
        people = template().data.records
        people = replace(
            people,
            exposures=[replace(people.exposures[0], values=columns["x"])],
            confounders=[replace(people.confounders[0], values=columns["g"])],
            status=columns["y"],
            time=columns["t"] if keys else None,
        )
        return outcomes(replace(template(), data=StudyData(records=people)), picks)

    cases = SIZE * population.shares * risks(model, population.scores)
    if model == "case-control":
        cases *= SIZE // 6 / cases.sum()
    smallest = (cases if population.interacts else np.bincount(X, cases)).min()
    description = f"{model}, size {SIZE}, {detail}"
    return Setting(name, description, {name: true_paf(model, population)}, smallest, simulate, STUDIES)


def settings() -> Iterator[Setting]:
    for (family, detail), population in POPULATIONS.items():
        yield from (setting(family, detail, model, population) for model in MODELS)
