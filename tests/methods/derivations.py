"""Expected values worked out the slow and plain way."""

import itertools
import math

import numpy as np
from scipy import stats

Z = stats.norm.ppf(0.975)
DESIGNS = {"noncases": "cohort", "controls": "case-control", "person_time": "cohort"}


def with_limits(paf, variance):
    """From the variance of ln(1 − PAF)."""
    factor = math.exp(Z * math.sqrt(variance))
    return paf, 1 - (1 - paf) * factor, 1 - (1 - paf) / factor


def delta(function, rows, base):
    """`function(rows)` with its limits, from central differences in every random count."""
    variance = 0
    for index, row in enumerate(rows):
        for key in ("cases",) if base == "person_time" else ("cases", base):
            up, down = ([*rows[:index], row | {key: row[key] + step}, *rows[index + 1 :]] for step in (1e-4, -1e-4))
            variance += row[key] * ((function(up) - function(down)) / 2e-4) ** 2
    return with_limits(function(rows), variance / (1 - function(rows)) ** 2)


def removed(rows, base, names):
    """The PAF of setting these columns to 0: everyone takes the risk of the row that they then match."""

    def size(row):
        return row[base] + (row["cases"] if base == "noncases" else 0)

    columns = [key for key in rows[0] if key not in ("cases", base)]
    risks = {tuple(row[key] for key in columns): row["cases"] / size(row) for row in rows}
    expected = sum(size(row) * risks[tuple(0 if key in names else row[key] for key in columns)] for row in rows)
    return 1 - expected / sum(row["cases"] for row in rows)


def shapley(rows, base, names, name):
    befores = [order[: order.index(name)] for order in itertools.permutations(names)]
    return np.mean([removed(rows, base, [*before, name]) - removed(rows, base, before) for before in befores])


def random_table(seed, base, **levels):
    rng = np.random.default_rng(seed)
    return [
        dict(zip(levels, codes, strict=True)) | {"cases": int(rng.integers(8, 90)), base: int(rng.integers(90, 400))}
        for codes in itertools.product(*map(range, levels.values()))
    ]


def table_keys(rows, base, exposures, adjust_for=()):
    return {
        "design": DESIGNS[base],
        "exposures": {name: {"reference": 0} for name in exposures},
        "adjust_for": list(adjust_for),
        "counts": rows,
    }


def statuses(analysis, exposure="x"):
    return {row["method"]: row["status"] for row in analysis.to_dict()["methods"] if row["exposure"] == exposure}
