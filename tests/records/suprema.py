"""Tiny random studies, and their PAFs at several points where the likelihood is as high as it can be.

Nothing here comes from pafreport. The likelihoods are written out term by term, in logarithms. A vanishing ridge finds
one point at the supremum, and random directions lead from it to others, each of which is checked to be as likely.
A PAF is identified if it is finite and the same at all of them.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.optimize import linprog
from scipy.special import expit, logsumexp

MODELS = ("logistic", "poisson", "case-control", "matched", "hazards", "incidence", "competing")
AT = 8


@dataclass
class Tiny:
    model: str
    columns: dict
    top: dict
    keys: dict
    # The model's matrix as observed, and without the exposure.
    now: np.ndarray
    then: np.ndarray


def tiny_study(model, rng):
    size = 3 * int(rng.integers(4, 9))
    x = rng.permutation(np.arange(size) % rng.integers(2, 4))
    g = rng.permutation(np.arange(size) % rng.integers(2, 4))
    z = rng.integers(0, 4, size) if rng.random() < 0.6 else rng.normal(size=size).round(1)
    effect = rng.normal(0, 2, 3)[x] + rng.normal(0, 2, 3)[g] + rng.normal(0, 1.5) * (z - z.mean())
    latent = effect + rng.logistic(size=size)
    y = (latent >= np.quantile(latent, rng.uniform(0.5, 0.85))).astype(int)
    columns = {"x": x, "g": np.array(list("abc"))[g], "z": z, "y": y}
    adjust_for = [["g"], ["z"], ["g", "z"]][rng.integers(3)]
    top = {"exposures": {"x": {"reference": 0}}, "adjust_for": adjust_for}
    keys = {"interactions": "x*g"} if adjust_for == ["g"] and rng.random() < 0.4 else {}
    if model == "case-control":
        top["design"] = model
    elif model == "matched":
        top["design"] = "matched-case-control"
        keys["matched_set"] = "s"
        columns["s"] = np.arange(size) // 3
        ranks = latent.reshape(-1, 3).argsort().argsort()
        columns["y"] = (ranks >= rng.choice([1, 2, 2], (size // 3, 1))).ravel().astype(int)
    elif model != "logistic":
        _add_follow_up(model, latent, columns, keys, rng)

    def matrix(x):
        levels = [x == level for level in range(1, columns["x"].max() + 1)]
        groups = [g == level for level in range(1, g.max() + 1)] if "g" in adjust_for else []
        products = [level * group for level in levels for group in groups] if "interactions" in keys else []
        intercept = [np.ones(size)] if model in MODELS[:3] else []
        return np.column_stack([*intercept, *levels, *groups, *products, *([z] if "z" in adjust_for else [])]) * 1.0

    return Tiny(model, columns, top, keys, matrix(x), matrix(0 * x))


def _add_follow_up(model, latent, columns, keys, rng):
    size = len(latent)
    time = 2 + (-latent).argsort().argsort() // rng.integers(1, 3)
    time = np.where(rng.random(size) < 0.15, rng.integers(1, size, size), time)
    status = (rng.random(size) < rng.uniform(0.2, 0.7)).astype(int)
    status[latent.argmax()] = 1
    time[latent.argmax()] = 2
    time[latent.argmin()] = size
    columns |= {"y": status, "t": time, "e": np.zeros(size, int), "b": np.zeros(size, int)}
    keys["time"] = "t"
    if model == "poisson":
        return
    keys |= {"model": "cox"} if model == "hazards" else {"at": AT}
    if rng.random() < 0.3:
        keys["entry"] = "e"
        columns["e"] = rng.integers(0, time) * (rng.random(size) < 0.5)
    if rng.random() < 0.3:
        keys["baseline_by"] = "b"
        columns["b"] = np.arange(size) % 2
    if model == "competing":
        status[(status == 0) & (rng.random(size) < 0.6)] = 2
        status[latent.argmin()] = 2
        keys["competing"] = 2


def _at_risk(study, case):
    columns = study.columns
    time = columns["t"][case]
    return (columns["e"] < time) & (time <= columns["t"]) & (columns["b"] == columns["b"][case])


def _choices(study, cause):
    """Each factor of the likelihood is a choice: the rows of what could have happened, less that of what did."""
    y = study.columns["y"] == cause
    now = study.now
    if study.model in ("logistic", "case-control"):
        return [np.vstack([0 * row, -row if is_case else row]) for row, is_case in zip(now, y, strict=True)]
    if study.model == "matched":
        sets = [np.flatnonzero(study.columns["s"] == number) for number in np.unique(study.columns["s"])]
        return [
            np.array([now[list(picked)].sum(0) - y[rows] @ now[rows] for picked in combinations(rows, y[rows].sum())])
            for rows in sets
        ]
    return [now[_at_risk(study, case)] - now[case] for case in np.flatnonzero(y)]


def _likelihood(study, cause):
    """The log likelihood with its score and information, and the rows that it wants no higher than zero."""
    now = study.now
    if study.model == "poisson":
        y = study.columns["y"]

        def of_rates(beta):
            mean = study.columns["t"] * np.exp(np.minimum(now @ beta, 200))
            return y @ now @ beta - mean.sum(), (y - mean) @ now, (now.T * mean) @ now

        return of_rates, np.vstack([now, -now[y == 1]])
    choices = _choices(study, cause)
    rows = np.vstack(choices)
    member = np.repeat(np.arange(len(choices)), [len(own) for own in choices]) == np.arange(len(choices))[:, None]

    def of_choices(beta):
        linear = np.where(member, rows @ beta, -np.inf)
        totals = np.logaddexp.reduce(linear, axis=1)
        chances = np.exp(linear - totals[:, None])
        means = chances @ rows
        return -totals.sum(), -means.sum(0), (rows.T * chances.sum(0)) @ rows - means.T @ means

    return of_choices, rows


def _ridge_limit(likelihood, width):
    beta = np.zeros(width)
    for ridge in 10.0 ** -np.arange(0, 11, 2):
        for _ in range(30):
            height, score, information = likelihood(beta)
            step = np.linalg.solve(information + ridge * np.eye(width), score - ridge * beta)
            floor = height - ridge * beta @ beta / 2 - 1e-12
            while likelihood(beta + step)[0] - ridge * (beta + step) @ (beta + step) / 2 < floor:
                step /= 2
            beta = beta + step
            if np.abs(step).max() < 1e-4:
                break
    return beta


def _suprema(study, cause, rng, count):
    likelihood, rows = _likelihood(study, cause)
    rows = np.unique(rows, axis=0)
    size, width = rows.shape
    beta = _ridge_limit(likelihood, width)
    widest = linprog(
        np.r_[np.zeros(width), -np.ones(size)],
        A_ub=np.hstack([rows, np.eye(size)]),
        b_ub=np.zeros(size),
        bounds=[(None, None)] * width + [(0, 1)] * size,
    )
    falls = widest.x[width:].round()
    if not falls.any() and np.linalg.matrix_rank(rows) == width:
        return [beta] * count
    reach = 100 * max(1, np.abs(widest.x[:width]).max())
    points = []
    for _ in range(count):
        aim = rng.normal(size=width) + rng.choice([-30, 30]) * rng.choice([*study.then, *(study.then - study.now)])
        points.append(beta + 40 * linprog(aim, A_ub=rows, b_ub=-falls, bounds=(-reach, reach)).x)
        assert likelihood(points[-1])[0] > likelihood(beta)[0] - 1e-6
    return points


def _log_steps(study, beta, cause):
    """(people, events) twice: the log of each event's hazard for each person, as observed and without the exposure."""
    cases = np.flatnonzero(study.columns["y"] == cause)
    totals = np.array([logsumexp(study.now[_at_risk(study, case)] @ beta) for case in cases])
    is_own = study.columns["b"][:, None] == study.columns["b"][cases]
    return cases, [np.where(is_own, (matrix @ beta)[:, None] - totals, -np.inf) for matrix in (study.now, study.then)]


def _incidences(study, betas):
    steps = [_log_steps(study, beta, cause) for cause, beta in enumerate(betas, 1)]
    for world in (0, 1):
        surviving = np.ones(len(study.now))
        cases = 0
        for time in range(1, AT + 1):
            logs = [
                np.logaddexp.reduce(own[world][:, study.columns["t"][rows] == time], axis=1, initial=-1e9)
                for rows, own in steps
            ]
            total = np.logaddexp.reduce(logs)
            leaving = surviving * -np.expm1(-np.exp(np.minimum(total, 50)))
            cases += leaving @ np.exp(logs[0] - total)
            surviving -= leaving
        yield cases


@np.errstate(over="ignore")
def _paf(study, betas):
    beta = betas[0]
    x = study.columns["x"]
    y = study.columns["y"] == 1
    if study.model == "logistic":
        return 1 - expit(study.then @ beta).sum() / y.sum()
    if study.model == "poisson":
        return 1 - study.columns["t"] @ np.exp(study.then @ beta) / y.sum()
    if study.model in ("incidence", "competing"):
        today, then = _incidences(study, betas)
        return 1 - then / today
    left = np.exp((study.then - study.now)[y] @ beta).sum()
    # The people of a level without cases stand in for them.
    caseless = ~np.isin(x, x[y])
    if study.model == "case-control":
        left += np.exp(study.then[caseless] @ beta).sum()
    elif study.model == "hazards":
        cases, (_, logs) = _log_steps(study, beta, 1)
        left += np.exp(logs[np.column_stack([_at_risk(study, case) for case in cases]) & caseless[:, None]]).sum()
    return 1 - left / y.sum()


def identified_paf(study, rng, points=12):
    """None if the PAF is infinite, or differs between two points that are both as likely as any."""
    causes = (1, 2) if study.model == "competing" else (1,)
    pafs = [
        _paf(study, betas) for betas in zip(*(_suprema(study, cause, rng, points) for cause in causes), strict=True)
    ]
    return float(pafs[0]) if min(pafs) > -1e12 and np.ptp(pafs) < 1e-5 else None
