"""Shares of cases in a burden study that the other inputs rule out, or that serve several outcomes."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from pafreport.results import Results
from pafreport.results.profile import Profile
from pafreport.rules.likely import Suspicion
from pafreport.rules.share_conflicts import contradict
from pafreport.rules.typed import PREVALENCE, exposure_of_row, neighbour, typed_numbers
from pafreport.spec.categorical import Shares
from pafreport.spec.edits import Edits
from pafreport.spec.numbers import Number
from pafreport.spec.study import Study
from pafreport.stats import formulas

if TYPE_CHECKING:
    from pafreport.spec.burden import BurdenData
    from pafreport.spec.burden.levels import Levelled


def _with_case_shares(data: "BurdenData") -> "list[Levelled]":
    from pafreport.spec.burden.levels import Levelled

    return [each for each in data.exposures.values() if isinstance(each, Levelled) and each.shares.of_cases]


def conflicts(results: Results, data: "BurdenData") -> Iterator[Suspicion]:
    """The first of each exposure."""
    for exposure in _with_case_shares(data):
        profile = results.profiles[exposure.name]
        is_crude = exposure.ratios[0][0].crude is not None or not profile.adjusted
        if is_crude and (found := next(_conflicts(results.study, data, exposure, profile), None)):
            yield found


def _conflicts(study: Study, data: "BurdenData", exposure: "Levelled", profile: Profile) -> Iterator[Suspicion]:
    of_cases = exposure.shares
    if of_cases.beside is None or data.shares is None:
        return
    pairs = np.unique(np.column_stack([exposure.shares_of, exposure.ratios_of])[exposure.ratios_of >= 0], axis=0)
    for share_set, ratio_set in pairs.tolist():
        cases = Shares(of_cases.values[share_set], of_cases.sizes[share_set])
        people = Shares(of_cases.beside.values[share_set], of_cases.beside.sizes[share_set])
        rows = of_cases.rows[share_set]
        exposed = {level: rows[name] for level, name in enumerate(exposure.levels) if level}
        case_shares = {level: data.shares.get(row, "case_share") for level, row in exposed.items()}
        prevalences = {level: data.shares.get(row, "prevalence") for level, row in exposed.items()}
        ratios = exposure.ratios[ratio_set]
        crude: list[Number] = [data.ratios.get(ratio.row, "crude_ratio") or ratio.value for ratio in ratios]
        for level, ratio in enumerate(ratios, start=1):
            own = crude[level - 1]
            if contradict(level, cases, case_shares, people, prevalences, own, own.interval or ratio.interval, profile):
                params = {
                    "exposure": study.spec.label(exposure.name),
                    "ratio": own,
                    "prevalence": people.values[level],
                    "implied": formulas.derived_case_shares(people.values, np.array([1, *crude]))[level],
                    "given": cases.values[level],
                    "key": "case_share",
                }
                key = "ratio" if ratio.crude is None else "crude_ratio"
                where = data.shares.table.locate(exposed[level], "case_share")
                remedy = partial(_without_case_shares, study, exposure.name)
                yield Suspicion(f"rules.conflicting-shares.{key}", exposure.name, where, params, remedy)


def _without_case_shares(study: Study, name: str) -> Edits:
    table = study.tables[PREVALENCE]
    rows = (row for row in range(len(table)) if exposure_of_row(study, table, row) == name)
    return dict.fromkeys((PREVALENCE, "case_share", row) for row in rows)


def shared_by_outcomes(results: Results, data: "BurdenData") -> Iterator[Suspicion]:
    """The share exposed among cases rises with the ratio, so one figure cannot serve outcomes whose ratios differ."""
    for exposure in _with_case_shares(data):
        assert data.shares is not None
        outcomes: dict[int, dict[tuple[float, ...], str | None]] = {}
        pairs = np.unique(np.column_stack([exposure.shares_of, exposure.ratios_of])[exposure.ratios_of >= 0], axis=0)
        for share_set, ratio_set in pairs.tolist():
            ratios = exposure.ratios[ratio_set]
            own = outcomes.setdefault(share_set, {})
            own.setdefault(tuple(ratio.value for ratio in ratios), data.ratios.get(ratios[0].row, "outcome"))
        for share_set, by_ratio in outcomes.items():
            names = sorted(filter(None, set(by_ratio.values())))
            if len(names) > 1:
                params = {"exposure": results.study.spec.label(exposure.name), "names": names}
                where = data.shares.table.locate(min(exposure.shares.rows[share_set].values()), "case_share")
                remedy = partial(_as_prevalences, results.study, exposure.name)
                key = "outcomes" if exposure.shares.beside is None else "outcomes-beside"
                yield Suspicion(f"rules.conflicting-shares.{key}", exposure.name, where, params, remedy)
                break


def _as_prevalences(study: Study, name: str) -> Edits:
    """The shares of the cases go, and stand for those of the population where there are none."""
    edits = dict(_without_case_shares(study, name))
    for share in typed_numbers(study, ("case_share",)):
        if share.exposure == name and neighbour(study, share, "prevalence") is None:
            edits[share.beside("prevalence")] = share.number
    return edits
