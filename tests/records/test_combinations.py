"""Every pair of the keys of records gives the figure that is worked out here, or a refusal that names both.

The estimator is written out below for many sets of weights at once. Its errors come from changing those weights.
"""

from itertools import combinations, product

import numpy as np
import pytest
from pytest import approx
from scipy.special import expit

from tests.records.conftest import refused

SIZE = 200
PSUS = 20
AT = 3
NUDGE = 1e-6
LIMIT = 25
FEATURES = (
    *("survey", "replicates", "imputation", "by", "where", "frequency"),
    *("at", "spells", "mediators", "causes", "target", "suppress_below"),
)
REFUSED = {("survey", "replicates"): ("replicates", "cluster"), ("frequency", "spells"): ("frequency", "id")}


def data_sets():
    """Made-up people. x has three levels and causes w, both cause m, and z is imputed twice for every fifth person."""
    rng = np.random.default_rng(8)
    z, g = rng.integers(0, 2, (2, SIZE))
    x = rng.binomial(2, 0.4 + 0.2 * z)
    w = rng.binomial(1, 0.3 + 0.15 * x)
    m = rng.binomial(1, 0.2 + 0.15 * x + 0.2 * w)
    onset = np.ceil(rng.exponential(14 / np.exp(0.3 * x + 0.4 * w + 0.5 * m + 0.4 * z)))
    psu = np.arange(SIZE) % PSUS
    people = {"i": np.arange(SIZE), "x": x, "w": w, "m": m, "g": g, "y": (onset <= 4) * 1, "t": np.minimum(onset, 4)}
    people |= {"psu": psu, "stratum": psu // 4, "k": rng.uniform(1, 3, SIZE).round(2), "n": rng.integers(1, 3, SIZE)}
    people |= {"chosen": (rng.random(SIZE) < 0.85) * (psu > 0) * 1}
    return [people | {"z": np.where(np.arange(SIZE) % 5, z, rng.integers(0, 2, SIZE))} for _ in range(2)]


def taken(people, rows):
    return {name: values[rows] for name, values in people.items()}


def stacked(parts):
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def study(features):
    """The columns, the spec's keys and those of `records`."""
    first, second = (own | {"imp": np.full(SIZE, number)} for number, own in enumerate(data_sets(), 1))
    columns = stacked([first, second]) if "imputation" in features else first
    if "spells" in features:
        before = columns | {
            "e": 0 * columns["t"],
            "t": np.ones_like(columns["t"]),
            "y": columns["y"] * (columns["t"] == 1),
        }
        columns = stacked([before, taken(columns | {"e": np.ones_like(columns["t"])}, columns["t"] > 1)])
    columns |= {f"r{psu}": columns["k"] * (columns["psu"] != psu) * PSUS / (PSUS - 1) for psu in range(PSUS)}
    of_records = {
        "survey": {"weight": "k", "cluster": "psu", "survey_strata": "stratum"},
        "replicates": {"weight": "k", "replicates": {"prefix": "r", "method": "jk1"}},
        "imputation": {"imputation": "imp"},
        "where": {"where": {"chosen": 1}},
        "frequency": {"frequency": "n"},
        "at": {"time": "t", "at": AT},
        "spells": {"time": "t", "entry": "e", "id": "i", "model": "cox"},
        "mediators": {"mediators": ["m"]},
    }
    x = {"reference": 0} | ({"target": 1} if "target" in features else {})
    of_spec = {
        "by": {"by": ["g"]},
        "causes": {"exposures": {"x": x | {"causes": ["w"]}, "w": {}}},
        "suppress_below": {"report": {"suppress_below": LIMIT}},
    }
    top = {"exposures": {"x": x}}
    keys = {}
    for feature in features:
        top |= of_spec.get(feature, {})
        keys |= of_records.get(feature, {})
    return columns, top, keys


def newton(step, weights, width):
    beta = np.zeros((len(weights), width))
    for _ in range(7):
        score, information = step(beta)
        beta += np.linalg.solve(information, score[..., None])[..., 0]
    return beta


def second_moments(weights, matrix):
    return (weights[:, None] * matrix.T) @ matrix


def logistic(matrix, y, weights):
    """A function from a matrix to the risks, as (sets of weights, people)."""
    matrix = np.column_stack([matrix, np.ones(len(y))])

    def step(beta):
        risk = expit(beta @ matrix.T)
        return (weights * (y - risk)) @ matrix, second_moments(weights * risk * (1 - risk), matrix)

    beta = newton(step, weights, matrix.shape[1])
    return lambda other: expit(beta[:, :-1] @ other.T + beta[:, -1:])


def cox(matrix, people, weights):
    """The coefficients, and Breslow's cumulative hazard by AT."""
    times = np.arange(1, 5)
    at_risk = people["t"][:, None] >= times
    events = weights @ ((people["t"][:, None] == times) * people["y"][:, None])

    def step(beta):
        risk = weights * np.exp(beta @ matrix.T)
        totals = risk @ at_risk
        means = (risk[:, None] * at_risk.T) @ matrix / totals[..., None]
        expected = risk * ((events / totals) @ at_risk.T)
        information = second_moments(expected, matrix) - (means * events[..., None]).transpose(0, 2, 1) @ means
        return (weights * people["y"] - expected) @ matrix, information

    beta = newton(step, weights, matrix.shape[1])
    steps = events / ((weights * np.exp(beta @ matrix.T)) @ at_risk)
    return beta, steps[:, :AT].sum(axis=1, keepdims=True)


def pafs(features, people, weights):
    """That of x under each set of weights. With `by`, it is that of the group g = 1."""
    caused = [name for name, feature in (("w", "causes"), ("m", "mediators")) if feature in features]
    confounders = ["z", "g"] if "by" in features else ["z"]

    def matrix(values, causes=caused):
        return np.column_stack([values["x"] == 1, values["x"] == 2, *(values[name] for name in causes + confounders)])

    presence = weights
    if "at" in features or "spells" in features:
        beta, hazard = cox(matrix(people) * 1.0, people, weights)
    if "at" in features:
        risks = lambda values: -np.expm1(-hazard * np.exp(beta @ matrix(values).T))  # noqa: E731
    elif "spells" in features:
        presence = weights * people["t"]
        risks = lambda values: people["y"] * np.exp(beta @ (matrix(values) * 1.0 - matrix(people)).T)  # noqa: E731
    else:
        predict = logistic(matrix(people), people["y"], weights)
        risks = lambda values: predict(matrix(values))  # noqa: E731
    models = [logistic(matrix(people, caused[:place]), people[name], presence) for place, name in enumerate(caused)]
    left = 0
    for levels in product((0, 1), repeat=len(caused)):
        world = people | {"x": np.full(len(people["x"]), int("target" in features))}
        chance = 1
        for place, (name, level) in enumerate(zip(caused, levels, strict=True)):
            chance = chance * np.abs(1 - level - models[place](matrix(world, caused[:place])))
            world[name] = np.full(len(people["x"]), level)
        left = left + chance * risks(world)
    counted = weights * people["g"] if "by" in features else weights
    return 1 - (counted * left).sum(axis=1) / (counted * risks(people)).sum(axis=1)


def paf_and_variance(features, people):
    if "frequency" in features:
        people = taken(people, np.repeat(np.arange(SIZE), people["n"]))
    if "where" in features:
        people = taken(people, people["chosen"] == 1)
    size = len(people["x"])
    in_psu = people["psu"] == np.arange(PSUS)[:, None]
    weight = people["k"]
    if "replicates" in features:
        whole, *others = pafs(features, people, np.vstack([weight, weight * ~in_psu]))
        return whole, (PSUS - 1) / PSUS * ((others - whole) ** 2).sum()
    if "survey" in features:
        whole, *others = pafs(features, people, np.vstack([weight, weight * (1 + NUDGE * in_psu)]))
        by_stratum = ((others - whole) / NUDGE).reshape(-1, 4)
        return whole, 4 * by_stratum.var(axis=1, ddof=1).sum()
    whole, *others = pafs(features, people, np.vstack([np.ones(size), 1 + NUDGE * np.eye(size)]))
    return whole, size * ((others - whole) / NUDGE).var(ddof=1)


def expected(features):
    """The PAF and its standard error, by Rubin's rules on ln(1 − PAF) if there are two data sets."""
    sets = data_sets()[: 2 if "imputation" in features else 1]
    values, variances = np.transpose([paf_and_variance(features, people) for people in sets])
    logs = np.log1p(-values)
    total = (variances / (1 - values) ** 2).mean() + (1.5 * logs.var(ddof=1) if len(sets) > 1 else 0)
    return -np.expm1(logs.mean()), np.exp(logs.mean()) * np.sqrt(total)


def check(features, fit):
    columns, top, keys = study(features)
    for pair, names in REFUSED.items():
        if set(pair) <= set(features):
            _, text = refused(fit, columns, top, **keys)
            assert all(f"`{name}`" in text for name in names)
            return None
    analysis = fit(columns, top, **keys)
    where = {"exposure": "x", "time": keys.get("at")}
    if "suppress_below" in features:
        # The groups are small, so only the total is shown. It is rounded.
        whole = fit(top=top | {"report": {}}, **keys).select("paf", **where)
        assert analysis.select("paf", **where).value == approx(round(whole.value, 2))
        assert not [row for row in analysis.estimates if row.group or row.se]
        return analysis
    value, error = expected(features)
    found = analysis.select("paf", **where, **({"group": {"g": "1"}} if "by" in features else {}))
    # In replicates, the models of the caused variables are approximated linearly.
    is_linear = "replicates" in features and {"mediators", "causes"} & set(features)
    assert (found.value, found.se) == (approx(value, abs=1e-7), approx(error, rel=0.02 if is_linear else 1e-4))
    return analysis


@pytest.mark.parametrize("pair", list(combinations(FEATURES, 2)), ids="-".join)
def test_a_pair(pair, fit):
    check(pair, fit)


@pytest.mark.parametrize("others", [("survey", "frequency"), ("replicates", "spells")], ids="-".join)
def test_all_that_go_together(others, fit):
    check((*others, "imputation", "by", "where", "at", "mediators", "causes", "target"), fit)
