"""Checks across the sections of a spec."""

from pafreport.spec import limits
from pafreport.spec.exposure_model import Level
from pafreport.spec.model import Spec
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.study import DATA_SECTIONS, families
from pafreport.spec.text import suggestion

LEVEL_DATA = tuple(key for key in Level.model_fields if key != "label")
CONTINUOUS_DATA = ("per", "curve", "threshold", "cap", "distribution")
_POINTS_PER_INTEGRAL = 400
_DRAWS = ("intervals", "draws")


def check_consistency(spec: Spec, problems: Problems) -> bool:
    """Adds what is wrong, and says whether the data can still be read."""
    readable = _check_sections(spec, problems) & _check_sizes(spec, problems)
    _check_outcome(spec, problems)
    _check_names(spec, problems)
    _check_combination(spec, problems)
    if not 0.5 <= spec.intervals.level <= 0.999:
        problems.add("invalid-value", ("intervals", "level"), "study.level-range")
    if spec.intervals.draws < limits.FEWEST_DRAWS:
        problems.add("invalid-value", ("intervals", "draws"), "study.few-draws", least=limits.FEWEST_DRAWS)
    return readable


def refuse_exposure_data(spec: Spec, problems: Problems, section: str, allowed: tuple[str, ...] = ()) -> None:
    """Numbers under `exposures` would be ignored when `section` holds the data."""
    for name, exposure in spec.exposures.items():
        keys = [key for key in (*LEVEL_DATA, *CONTINUOUS_DATA, "measure", "adjusted_for") if key not in allowed]
        places: list[tuple[str, ...]] = [(key,) for key in exposure.given(*keys)]
        for level, data in (exposure.levels or {}).items():
            places += [("levels", level, key) for key in data.given(*keys)]
        for place in places:
            where = ("exposures", name, *place)
            problems.add("conflicting-data", where, "study.key-not-used", key=place[-1], section=section)


def _check_sections(spec: Spec, problems: Problems) -> bool:
    before = len(problems)
    sections = [name for name in DATA_SECTIONS if getattr(spec, name)]
    if not families(spec):
        problems.add("incomplete-data", ("exposures",), "study.nothing")
    if len(sections) > 1:
        problems.add("conflicting-data", (sections[1],), "study.two-sources", first=sections[0], second=sections[1])
    if sections and not spec.exposures:
        problems.add("incomplete-data", (sections[0],), "study.needs-exposures", section=sections[0])
    if spec.adjust_for and not (spec.counts or spec.records):
        problems.add("conflicting-data", ("adjust_for",), "study.adjust-without-data")
    for index, name in enumerate(spec.adjust_for):
        if name in spec.exposures or name in spec.adjust_for[:index]:
            problems.add("conflicting-data", ("adjust_for", index), "study.adjust-repeats", name=name)
    if not spec.records:
        for name, exposure in spec.exposures.items():
            for key in exposure.given(
                *(("spline",) if exposure.distribution or spec.burden else ("continuous", "spline"))
            ):
                if getattr(exposure, key):
                    problems.add("conflicting-data", ("exposures", name, key), "study.key-needs-records", key=key)
    return len(problems) == before


def _check_sizes(spec: Spec, problems: Problems) -> bool:
    levels = {name: len(exposure.levels or ()) for name, exposure in spec.exposures.items()}
    groups = sum(len(comparison.groups) for comparison in spec.comparisons.values())
    sizes: list[tuple[float, float, SpecPath, str]] = [
        (len(levels), limits.EXPOSURES, ("exposures",), "limit.exposures"),
        (len(spec.adjust_for), limits.EXPOSURES, ("adjust_for",), "limit.confounders"),
        (sum(levels.values()), limits.LEVELS_IN_ALL, ("exposures",), "limit.levels-in-all"),
        (len(spec.scenarios), limits.SCENARIOS, ("scenarios",), "limit.scenarios"),
        (len(spec.reported), limits.CLAIMS, ("reported",), "limit.claims"),
        (groups, limits.COMPARISON_GROUPS, ("comparisons",), "limit.groups"),
        (spec.intervals.draws, limits.DRAWS, _DRAWS, "limit.draws"),
        *((count, limits.LEVELS, ("exposures", name, "levels"), "limit.levels") for name, count in levels.items()),
    ]
    within = [problems.within(*size) for size in sizes]
    return all(within) and _check_simulation(spec, problems)


def _check_simulation(spec: Spec, problems: Problems) -> bool:
    held = computed = widest = 0
    for name, exposure in spec.exposures.items():
        changes = sum(name in scenario for scenario in spec.scenarios.values())
        levels = max(2, len(exposure.levels or ()))
        if exposure.distribution:
            knots = len((exposure.curve and exposure.curve.points) or ())
            nodes = len(exposure.distribution.bands or ()) or _POINTS_PER_INTEGRAL + 10 * knots
            held += 1 + knots
            computed += nodes * (1 + changes)
        else:
            held += levels
            computed += levels + changes * levels**2
            widest = max(widest, levels**2 if changes else 0)
    draws = spec.intervals.draws
    return (
        problems.within(draws * held, limits.HELD_DRAWS, _DRAWS, "limit.held")
        and problems.within(draws * widest, limits.SCENARIO_MOVES, ("scenarios",), "limit.moves")
        and problems.within(draws * computed, limits.SIMULATED_VALUES, _DRAWS, "limit.simulated")
    )


def _check_outcome(spec: Spec, problems: Problems) -> None:
    risk, cases, population = spec.outcome.risk, spec.outcome.cases, spec.outcome.population
    if risk is not None and not 0 < risk < 1:
        problems.add("invalid-value", ("outcome", "risk"), "study.risk-range")
    if population == 0:
        problems.add("invalid-value", ("outcome", "population"), "exposure.zero", key="population")
    elif cases is not None and population is not None:
        if cases > population:
            where = ("outcome", "cases")
            problems.add("impossible-counts", where, "study.cases-above-population", cases=cases, population=population)
        elif risk is not None and abs(cases / population - risk) > max(risk.step, 0.05 * risk):
            derived = cases / population
            problems.add("conflicting-data", ("outcome", "risk"), "study.risk-disagrees", risk=risk, derived=derived)


def _check_names(spec: Spec, problems: Problems) -> None:
    named: list[tuple[tuple[str | int, ...], str]] = [(("order", i), name) for i, name in enumerate(spec.order)]
    for scenario, changes in spec.scenarios.items():
        named += [(("scenarios", scenario, name), name) for name in changes]
        if not changes:
            problems.add("invalid-scenario", ("scenarios", scenario), "scenario.empty", name=scenario)
    for name, exposure in spec.exposures.items():
        named += [(("exposures", name, "causes", index), effect) for index, effect in enumerate(exposure.causes)]
    for path, name in named:
        if name not in spec.exposures:
            problems.add(
                "unknown-name", path, "study.unknown-exposure", name=name, hint=suggestion(name, spec.exposures)
            )
    if spec.order and set(spec.order) <= set(spec.exposures) and sorted(spec.order) != sorted(spec.exposures):
        problems.add("incomplete-data", ("order",), "study.order-incomplete", names=list(spec.exposures))


def _check_combination(spec: Spec, problems: Problems) -> None:
    if spec.combine == "communality" and (section := spec.given("counts", "records", "pairs")):
        problems.add("conflicting-data", ("combine",), "study.communality-with-data", section=section[0])
        return
    for name, exposure in spec.exposures.items():
        if spec.combine == "communality" and exposure.communality is None:
            problems.add("incomplete-data", ("exposures", name), "study.communality-missing", name=name)
        elif spec.combine != "communality" and exposure.communality is not None:
            problems.add("conflicting-data", ("exposures", name, "communality"), "study.communality-unused")
