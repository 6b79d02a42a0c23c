"""Risks above 100%. Only risk ratios can imply one: odds, rates and hazards have no upper bound."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

from pafreport.catalogue import quantities
from pafreport.catalogue.methods import ODDS_CONVERTED
from pafreport.catalogue.quantities import Measure
from pafreport.engine.entries import Hit
from pafreport.engine.plan import Plan
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import Peak, Profile
from pafreport.rules.leaving_out import without_cases, without_keys
from pafreport.rules.likely import Meaning, Suspicion, hits
from pafreport.rules.registry import rule
from pafreport.rules.typed import typed_numbers
from pafreport.spec.cell_labels import cell_label
from pafreport.spec.edits import Edits
from pafreport.spec.numbers import Number
from pafreport.spec.ratio_forms import NamedRatio
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study

# A level in which everybody falls ill can pass 100% by this much once its ratio is rounded.
_CERTAIN = 1.02
_MOST_PRINTED = 100
_LOGISTIC: dict[SpecPath, object] = {("records", "model"): "logistic"}
_NO_RISK = Meaning("likely.if.no-risk", without_keys(("outcome", "risk"), ("outcome", "population")))


@rule("impossible-risk", "warning")
def impossible_risk(results: Results) -> Iterator[Hit]:
    return hits(results, _impossible(results))


def _impossible(results: Results) -> list[Suspicion]:
    profiles = [profile for profile in results.profiles.values() if _is_of_risks(results, profile)]
    today = {profile.exposure: peak for profile in profiles if (peak := _today(results, profile))}
    found = [_alone(results, name, peak) for name, peak in today.items() if peak.highest > _CERTAIN]
    # Whatever is built on an impossible risk is impossible too, and would only repeat the finding.
    return list(_fitted(results)) or found or [*_together(results, today), *_scenarios(results, profiles)]


def _is_of_risks(results: Results, profile: Profile) -> bool:
    """A logistic model of a cohort has odds ratios, but its PAF is one of the risks that it fits."""
    is_standardized = results.study.data.records is not None and profile.measure == "OR" and not profile.stands_in
    return profile.measure in ("RR", "PR") or is_standardized


def is_said_of_episodes(results: Results) -> bool:
    """Whether this rule reports a cell that has more cases than people."""
    return any(suspicion.key == "rules.impossible-risk.episodes" for suspicion in _impossible(results))


def _fitted(results: Results) -> Iterator[Suspicion]:
    highest = results.model.highest_risk if results.model else None
    if highest is not None and highest > 1:
        yield Suspicion("rules.impossible-risk.fitted", None, ("records",), {"risk": highest}, _LOGISTIC.copy)


def _today(results: Results, profile: Profile) -> Peak | None:
    """Counted ratios fit their own people, but are carried to the population whose risk or cases are stated."""
    if profile.peaks:
        return profile.peaks[0]
    risk = Plan.of(results.study.spec).stated_risk
    if results.study.data.burden or risk is None or profile.paf is None:
        return None
    if profile.measure == "OR":
        # The standardized risk ratios of all the exposed, and of each level.
        fitted = [profile.ratio.value if profile.ratio else 1, *(each.ratio for each in profile.contrasts)]
        return Peak(risk, risk * (1 - profile.paf.value) * max([1, *filter(math.isfinite, fitted)]))
    rows = results.rows(profile.ratio_quantity) if profile.levels else ()
    ratios = [row.value for row in rows if row.primary and row.exposure == profile.exposure and not row.group]
    highest = max([1, *ratios])
    if profile.as_referenced:
        # The rows are against the reference, and 1 − PAF is the target's share of today's risk.
        level = profile.levels[0] if profile.listed_levels else None
        at_target = results.find(profile.ratio_quantity, exposure=profile.exposure, level=level)
        if at_target is None or not at_target.value:
            return None
        highest /= at_target.value
    return Peak(risk, risk * (1 - profile.paf.value) * highest)


def _printable(risk: float) -> Message:
    """Past a hundred times certainty, the digits would say no more."""
    return Message("likely.risk" if risk <= _MOST_PRINTED else "likely.risk-above", risk=min(risk, _MOST_PRINTED))


def _alone(results: Results, name: str, peak: Peak) -> Suspicion:
    study = results.study
    label = study.spec.label(name)
    params: dict[str, object] = {"exposure": label, "risk": peak.overall, "implied": _printable(peak.highest)}
    odds = peak.as_odds if _is_quoted(study, name) else None
    if odds:
        params |= {"paf": odds.paf, "ratio": odds.odds_ratio, "converted": odds.risk_ratio}
    as_rates = partial(_with_measure, study, [name], "IRR")
    if peak.cell is not None and (data := study.data.burden):
        params["cell"] = cell_label(study.spec, data.cells, peak.cell)
        where = data.cells.table.locate(data.cells.rows[peak.cell])
        if peak.as_odds is None:
            return Suspicion("rules.impossible-risk.episodes", name, where, params, as_rates)
        if odds is None:
            remedy = partial(without_cases, study, [int(data.cells.rows[peak.cell])])
            return Suspicion("rules.impossible-risk.own-risks", name, where, params, remedy)
        total = Meaning("likely.if.in-all", partial(_with_measure, study, [name], "OR"), method=ODDS_CONVERTED)
        others = [total] if len(data.cells) > 1 else []
        others.append(Meaning("likely.if.rates", as_rates))
        return Suspicion("rules.impossible-risk.cell", name, where, params, others=others)
    if odds is None:
        return Suspicion("rules.impossible-risk.implied", name, None, params, others=[_NO_RISK])
    others = [_NO_RISK] if Plan.of(study.spec).stated_risk else [Meaning("likely.if.rates", as_rates)]
    return Suspicion("rules.impossible-risk.odds", name, None, params, others=others)


def _is_quoted(study: Study, name: str) -> bool:
    """A ratio that comes from counts, or from the levels' own risks, cannot be an odds ratio by mistake."""
    return any(typed.exposure == name for typed in typed_numbers(study, ("ratio", "log_ratio")))


def _other_measures(study: Study, names: Sequence[str]) -> list[Meaning]:
    """The quoted risk ratios of these exposures as odds ratios, and as ratios of rates."""
    quoted = [name for name in names if _is_quoted(study, name) and study.spec.exposures[name].measure in ("RR", "PR")]
    if study.data.records:
        return [Meaning("likely.if.logistic", _LOGISTIC.copy)] if study.data.records.model != "logistic" else []
    if not quoted:
        return []
    return [
        Meaning("likely.if.odds", partial(_with_measure, study, quoted, "OR"), method=ODDS_CONVERTED),
        Meaning("likely.if.rates", partial(_with_measure, study, quoted, "IRR")),
    ]


def _with_measure(study: Study, names: Sequence[str], measure: Measure) -> Edits:
    """A ratio that was typed with its measure, as `RR 2.1`, loses it."""
    edits: dict[SpecPath, object] = {("exposures", name, "measure"): measure for name in names}
    for typed in typed_numbers(study, ("ratio", "crude_ratio"), lambda ratio: isinstance(ratio, NamedRatio)):
        if typed.exposure in names:
            edits[typed.place] = Number(typed.number, typed.number.text, typed.number.step, typed.number.interval)
    return edits


def _together(results: Results, today: dict[str, Peak]) -> Iterator[Suspicion]:
    """Ratios that are taken to multiply, in people who have both of the two strongest exposures.

    Longer products are not judged: they pass 100% only in combinations that next to nobody has.
    """
    if results.study.data.counts or results.study.data.records:
        return
    by_strength = sorted(today, key=lambda name: -today[name].highest / today[name].overall)
    for first, second in combinations(by_strength, 2):
        one = today[first]
        other = today[second]
        if (one.cell, one.overall) != (other.cell, other.overall):
            continue
        if (both := one.highest * other.highest / one.overall) > _CERTAIN:
            names = [results.study.spec.label(name) for name in (first, second)]
            params = {"names": names, "risk": one.overall, "implied": _printable(both)}
            others = _other_measures(results.study, [first, second]) or [_NO_RISK]
            yield Suspicion("rules.impossible-risk.together", None, ("exposures", first), params, others=others)
            return


def _scenarios(results: Results, profiles: list[Profile]) -> Iterator[Suspicion]:
    """A scenario takes some people, or the whole population, past 100%."""
    highest: dict[str, float] = {}
    for peak in (peak for profile in profiles for peak in profile.peaks):
        if peak.scenario is not None:
            highest[peak.scenario] = max(peak.highest, highest.get(peak.scenario, 0))
    risk = max((profile.outcome_risk or 0 for profile in profiles), default=0)
    for row in results.rows(quantities.IMPACT_FRACTION) if not results.study.data.burden else ():
        if row.primary and row.scenario is not None:
            highest[row.scenario] = max(risk * (1 - row.value), highest.get(row.scenario, 0))
    for scenario, implied in highest.items():
        if implied > _CERTAIN:
            params = {"scenario": scenario, "implied": _printable(implied)}
            where = ("scenarios", scenario)
            without = Meaning("likely.if.no-scenario", without_keys(where))
            others = _other_measures(results.study, list(results.study.spec.scenarios[scenario])) or [without]
            yield Suspicion("rules.impossible-risk.scenario", None, where, params, scenario=scenario, others=others)
