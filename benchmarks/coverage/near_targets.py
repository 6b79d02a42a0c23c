"""Coverage for a target prevalence close to today's, with an imprecise effect: a product of two uncertain factors."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from benchmarks.coverage import records
from benchmarks.coverage.pathways import study_of, with_columns
from benchmarks.coverage.running import SEED, Setting
from benchmarks.coverage.studies import DRAWS, NAMES, new_seed, outcomes, reseeded
from benchmarks.coverage.tables import confounded, table_template
from pafreport.spec.study import Study, StudyData

IMPACT = ("impact_fraction", {"scenario": "target"})


def target_below(share: float, people: int, errors: float) -> float:
    """So many standard errors below a share."""
    return round(share - errors * math.sqrt(share * (1 - share) / people), 4)


def in_strata(basis: str, size: int, ratio: float, errors: float) -> Setting:
    family = "A near target, strata"
    people = confounded(basis, size, 2, [ratio], 0.15)
    target = target_below(0.35, size, errors)
    template = table_template(basis, {"x": 2}, 2, scenarios={"target": {"x": {"prevalence": target}}})
    truth = (1 - target / 0.35) * people.avoided(np.tile(people.risks[:2], 2))

    def simulate(rng: np.random.Generator) -> dict:
        return template.outcomes(replace(template.data, counts=people.sample(rng)), {family: IMPACT}, new_seed(rng))

    description = f"{NAMES[basis]}, size {size}, ratio {ratio}, {errors} standard errors away"
    return Setting(family, description, truth, people.smallest_cell, simulate)


def in_records(size: int, ratio: float, errors: float) -> Setting:
    family = "A near target, records"
    (x, w, _), shares, effect_of = records.population(ratio)
    now, without = (shares * records.risk("cohort", effect_of(own, w)) for own in (x, 0))
    target = target_below(shares @ x, size, errors)
    truth = (1 - target / (shares @ x)) * (1 - without.sum() / now.sum())

    @cache
    def template() -> Study:
        columns = records.draw("cohort", size, ratio, np.random.default_rng(SEED))[0]
        keys = "design: cohort\nexposures: {x: }\nadjust_for: [w, z]\nrecords: {file: p.csv, outcome: y}\n"
        keys += f"intervals: {{draws: {DRAWS}}}\nscenarios: {{target: {{x: {{prevalence: {target}}}}}}}"
        return study_of(columns, keys)

    def simulate(rng: np.random.Generator) -> dict:
        people = with_columns(template().data.records, records.draw("cohort", size, ratio, rng)[0])
        return outcomes(reseeded(replace(template(), data=StudyData(records=people)), new_seed(rng)), {family: IMPACT})

    description = f"cohort, size {size}, ratio {ratio}, {errors} standard errors away"
    return Setting(family, description, truth, size * (now @ x), simulate)


def settings() -> Iterator[Setting]:
    # The effects are about two standard errors from the null.
    for errors in (1, 2):
        yield in_strata("risk", 600, 1.5, errors)
        yield in_strata("odds", 200, 1.5, errors)
        yield in_records(600, 1.6, errors)
