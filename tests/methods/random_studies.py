"""Seeded random specs, ordinary and degenerate."""

import itertools

from tests.studies import spec

DESIGNS = {"noncases": "cohort", "controls": "case-control", "person_time": "cohort"}


def count(rng):
    return rng.choice([0, 0, 1, 2, rng.randint(3, 30), rng.randint(3, 30), rng.randint(30, 3000), 10**9])


def quoted(rng):
    ratio = rng.choice([1, 0.001, 0.4, 1.01, 1.7, 3, 40, 20000])
    width = rng.choice([None, 1.001, 1.3, 1.3, 3, 40])
    return {"ratio": ratio} | ({"ci": [ratio / width, ratio * width]} if width else {})


def level_names(rng):
    return ["none", "low", "high"][: rng.randint(2, 3)]


def level_change(rng, levels):
    return rng.choice(
        [
            {"reduce": rng.choice(["0%", "30%", "100%"])},
            {"cap": rng.choice(levels)},
            {"move": {levels[-1]: {"to": levels[-2], "share": "50%"}}},
            {"move": {levels[0]: levels[-1]}},
            {"prevalence": {levels[-1]: rng.choice(["0%", "10%", "60%"])}},
        ]
    )


def counted_exposure(rng, base):
    levels = {level: {"cases": count(rng), base: count(rng)} for level in level_names(rng)}
    return {"reference": "none", "levels": levels}, level_change(rng, list(levels))


def quoted_exposure(rng, base):
    names = level_names(rng)
    keys = rng.choice(["prevalence", "n", "case_share", "cases", "cases n", "prevalence crude_ratio", f"cases {base}"])
    levels = {name: quoted(rng) if name != "none" else {} for name in names}
    for key in keys.split():
        shares = rng.choice([[0, 0], [0, 50], [1, 20], [30, 20], [100, 0]])
        for name, share in zip(names, [None, *shares], strict=False):
            if key in ("cases", "n", base):
                levels[name][key] = count(rng)
            elif share is not None:
                levels[name][key] = quoted(rng)["ratio"] if key == "crude_ratio" else f"{share}%"
    measure = "OR" if base == "controls" else rng.choice(["RR", "OR", "HR", "IRR"])
    exposure = {"reference": "none", "measure": measure, "levels": levels, "adjusted_for": rng.choice([[], ["age"]])}
    if "prevalence" in keys and rng.random() < 0.5:
        exposure["prevalence_n"] = count(rng) + 1
    return exposure, level_change(rng, names)


def continuous_exposure(rng, base):
    curve = rng.choice(
        [
            {"per": 10, **quoted(rng)},
            {"per": 10, "curve": "linear", **quoted(rng)},
            {"curve": "per-doubling", **quoted(rng)},
            {"curve": [{"value": value, **quoted(rng)} for value in (10, 30)]},
        ]
    )
    moments = {"mean": rng.choice([1, 20, 500]), "sd": rng.choice([0.5, 8])}
    spread = rng.choice([{"value": moments["mean"]}, {"normal": moments}, {"gamma": moments}, {"lognormal": moments}])
    exposure = {"measure": "OR", "threshold": 5, "distribution": spread, **curve, **rng.choice([{}, {"cap": 60}])}
    return exposure, rng.choice([{"reduce": "50%"}, {"cap": 12}, {"shift": -4}, {"shift": 30}, {"scale": 0}])


def separate(rng):
    base = rng.choice(list(DESIGNS))
    kinds = rng.choices([counted_exposure, quoted_exposure, continuous_exposure], [2, 3, 2], k=rng.choice([1, 1, 2]))
    made = {f"x{index}": kind(rng, base) for index, kind in enumerate(kinds)}
    designs = [DESIGNS[base], *(["trial", "cross-sectional", "population"] if base == "noncases" else [])]
    return {
        "design": rng.choice(designs),
        "exposures": {name: exposure for name, (exposure, _) in made.items()},
        "scenarios": {"change": {name: change for name, (_, change) in made.items()}},
    }


def joint(rng):
    base, strata = rng.choice(list(DESIGNS)), rng.choice([0, 2, 3])
    levels = {f"x{index}": level_names(rng) for index in range(rng.choice([1, 1, 2]))}
    columns = levels | ({"age": list("abc"[:strata])} if strata else {})
    rows = [
        dict(zip(columns, row, strict=True)) | {"cases": count(rng), base: count(rng) + (base == "person_time")}
        for row in itertools.product(*columns.values())
        if rng.random() < 0.95
    ]
    return {
        "design": "matched-case-control" if base == "controls" and strata == 3 else DESIGNS[base],
        "exposures": {name: {"reference": "none"} for name in levels},
        "adjust_for": ["age"] if strata else [],
        "counts": rows,
        "scenarios": {"change": {name: level_change(rng, names) for name, names in levels.items()}},
    }


def pairs(rng):
    return {
        "design": "matched-case-control",
        "exposures": {"x": {"label": "X"}},
        "pairs": {key: count(rng) for key in ("both", "case_only", "control_only", "neither", "unmatched_cases")},
        "scenarios": {"change": {"x": rng.choice([{"reduce": "40%"}, {"move": {"unexposed": "exposed"}}])}},
    }


def appendix(rng):
    def share():
        cases = count(rng)
        return {"cases": cases, "total": cases + count(rng) + rng.randint(0, 1)}

    table = [{"population": name, "stratum": age, **share()} for name in "AB" for age in ("young", "old")]
    means = {name: {"n": count(rng) + 2, "mean": count(rng), "sd": rng.choice([0, 0.01, 5, 5])} for name in "AB"}
    return rng.choice(
        [
            {"standardization": {"table": table, "reference": "B"}},
            {"comparisons": {"means": {"groups": means}}},
            {"comparisons": {"shares": {"groups": {name: share() for name in "AB"}}}},
        ]
    )


KINDS = (separate, joint, pairs, appendix)


def random_spec(rng, kind):
    outcome = {"name": "Disease"} | rng.choice([{}, {"risk": "2%"}, {"risk": "60%"}, {"risk": "100%"}, {"cases": 500}])
    intervals = {"draws": 200, "method": rng.choice(["auto"] * 4 + ["simulation", "substitution"])}
    return spec(outcome=outcome, intervals=intervals, **kind(rng))
