"""Coverage for burden studies: one published ratio for each of two outcomes, and a survey in every group."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.coverage_common import WARNINGS, Outcome, Setting
from benchmarks.coverage_quoted import Z
from pafreport.analysis import run as analyze
from pafreport.spec.loader import load_text

SPEC = """\
pafreport: 1
title: T
design: population
outcome: D
exposures: {x: {measure: RR}}
intervals: {draws: 1000}
burden: {by: [area], ratios: ratios, prevalence: prevalence, cases: cases}
"""
LOG_RATIO_SE = 0.12


class Tables(dict):
    def read(self, name: str, limit: int) -> bytes:
        return "\n".join(",".join(map(str, row)) for row in self[name]).encode()


def simulate(shares, cases, ratios, size: int, rng: np.random.Generator) -> dict[str, Outcome]:
    quoted = ratios[:, None] * np.exp(LOG_RATIO_SE * (rng.normal(size=(2, 1)) + Z * np.array([0, -1, 1])))
    found = rng.binomial(size, shares) / size
    tables = Tables(
        ratios=[("outcome", "ratio", "lower", "upper"), *zip("ab", *quoted.T, strict=True)],
        prevalence=[("area", "prevalence", "n"), *((f"r{area}", share, size) for area, share in enumerate(found))],
        cases=[("outcome", "area", "cases"), *(("ab"[at], f"r{area}", n) for (at, area), n in np.ndenumerate(cases))],
    )
    results = analyze(load_text(SPEC, "s.yaml", tables))
    warned = any(finding.rule in WARNINGS and finding.severity == "warning" for finding in results.findings)
    rows = {
        "Burden, total": results.find("paf", exposure="x"),
        "Burden, one outcome": results.find("paf", exposure="x", outcome="a"),
    }
    return {name: Outcome(row.lower, row.upper, warned) for name, row in rows.items()}


def settings() -> Iterator[Setting]:
    plans = [(6, 400, 0.25, ratio) for ratio in (3, 1, 0.6)]
    plans += [(30, 200, 0.2, 3), (30, 100, 0.1, 10), (100, 50, 0.1, 10), (100, 40, 0.02, 5)]
    for groups, size, share, ratio in plans:
        shares, ratios = share * np.linspace(0.7, 1.3, groups), np.array([ratio, ratio**0.5])
        cases = np.outer([3, 2], 100 + 37 * np.arange(groups) % 90)
        attributable = cases * (1 - 1 / (1 + np.outer(ratios - 1, shares)))
        truth = {
            "Burden, total": attributable.sum() / cases.sum(),
            "Burden, one outcome": attributable[0].sum() / cases[0].sum(),
        }
        description = f"{groups} groups, {size} surveyed in each, prevalence {share}, ratio {ratio}"
        yield Setting("Burden", description, truth, size * shares[0], partial(simulate, shares, cases, ratios, size))
