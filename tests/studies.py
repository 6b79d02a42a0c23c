"""Builds studies for tests."""

from pathlib import Path

import pytest

import pafreport

ROOT = Path(__file__).parent.parent
SPECS = ROOT / "specs"
EXAMPLES = sorted([*SPECS.rglob("*.yaml"), *(ROOT / "pafreport" / "starters").glob("*.yaml")])


def spec(**keys):
    return {"pafreport": 1, "title": "A study", "design": "cohort", "outcome": "Disease", **keys}


def analyze(**keys):
    return pafreport.analyze(pafreport.load(spec(**keys)))


def one(design="cohort", outcome="Disease", top=None, **exposure):
    """A study of one exposure, named x."""
    return analyze(design=design, outcome=outcome, exposures={"x": exposure}, **(top or {}))


def table(a, b, c, d, others="noncases"):
    return {"exposed": {"cases": a, others: b}, "unexposed": {"cases": c, others: d}}


def paper(name):
    return pafreport.analyze(pafreport.load(SPECS / "papers" / f"{name}.yaml"))


def rules(analysis):
    """Rule → severity."""
    return {finding["rule"]: finding["severity"] for finding in reversed(analysis.findings)}


def figures(row):
    return row.value, row.lower, row.upper


def refusal(**keys):
    """The error that refuses a study."""
    with pytest.raises(pafreport.SpecError) as caught:
        analyze(**keys)
    return caught.value
