"""Batches and threads change nothing but the time."""

import hashlib
import json
import os
import subprocess
import sys
import threading
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pafreport import cores
from pafreport.families.burden import batches
from pafreport.results.estimates import NUMBERS
from pafreport.stats.burden import summarize
from pafreport.stats.intervals import Settings
from tests.burden.tables import keys, study
from tests.burden.test_estimates import random_study
from tests.studies import SPECS


def levels_study(seed):
    """With amounts per case, a cell that is missing, and cases that are known in one study and uncertain in another."""
    given = random_study(seed, ["sex", "area", "age"])
    given["cases"] = [{**row, "yll_per_case": 1 + row["cases"] % 9} for row in given["cases"][1:]]
    return given | {"poisson": bool(seed % 2)}


def curve_study(seed):
    areas = [f"area {number}" for number in range(12)]
    return {
        "exposures": {"x": {"measure": "RR", "per": 5, "threshold": 25}},
        "top": {"intervals": {"draws": 100, "seed": seed}, "scenarios": {"s": {"x": {"shift": -1}}}},
        "by": ["area"],
        "ratios": [{"outcome": outcome, "ratio": 2, "lower": 1.6, "upper": 2.5} for outcome in "uv"],
        "prevalence": [{"area": area, "mean": 22 + index, "sd": 4} for index, area in enumerate(areas)],
        "cases": [{"outcome": outcome, "area": area, "cases": 100} for outcome in "uv" for area in areas],
    }


STUDIES = [levels_study(1), levels_study(2), curve_study(1)]


@pytest.mark.parametrize("given", STUDIES)
def test_every_bit_is_the_same_on_any_number_of_cores(given, monkeypatch):
    monkeypatch.setattr(batches, "_BATCH_CELLS", 5)
    summarized_in = set()

    def watched(*arguments):
        summarized_in.add(threading.current_thread())
        return summarize(*arguments)

    monkeypatch.setattr(batches, "summarize", watched)
    found = []
    for count in (1, 2, 7):
        monkeypatch.setattr(cores, "available", lambda count=count: count)
        found.append(study(**given).to_dict())
        assert (len(summarized_in) > 1) == (count > 1)
    assert found[0] == found[1] == found[2]


@pytest.mark.parametrize("given", STUDIES)
@pytest.mark.parametrize("cells", [1, 7])
def test_the_size_of_batches_changes_only_rounding(given, cells, monkeypatch):
    whole = study(**given).estimates
    monkeypatch.setattr(batches, "_BATCH_CELLS", cells)
    monkeypatch.setattr(batches, "_STEP_VALUES", 10_000)
    for row, expected in zip(study(**given).estimates, whole, strict=True):
        numbers = {name: getattr(expected, name) for name in NUMBERS if getattr(expected, name) is not None}
        assert {name: getattr(row, name) for name in numbers} == approx(numbers, rel=1e-11)
        assert replace(row, **numbers) == expected


def test_an_interruption_drops_the_remaining_batches_and_leaves_no_thread(monkeypatch):
    monkeypatch.setattr(batches, "_BATCH_CELLS", 1)
    monkeypatch.setattr(cores, "available", lambda: 2)
    begun = []
    case_sample = batches.case_sample
    monkeypatch.setattr(batches, "case_sample", lambda *given: begun.append(given) or case_sample(*given))

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(batches.RunningSums, "add", interrupt)
    before = set(threading.enumerate())
    with pytest.raises(KeyboardInterrupt):
        study(**STUDIES[0])
    assert 1 <= len(begun) <= 4 < len(STUDIES[0]["cases"])
    assert set(threading.enumerate()) == before


@pytest.mark.parametrize("draws", [100, 101, 1000])
@pytest.mark.parametrize("level", [0.5, 0.95, 0.9999])
def test_summaries_match_numpy(draws, level):
    samples = np.random.default_rng(draws).lognormal(size=(20, 1 + draws)).round(2)
    samples[:, 0] = np.median(samples[:, 1:], axis=1)
    lower, upper = np.quantile(samples[:, 1:], [(1 - level) / 2, (1 + level) / 2], axis=1)
    expected = np.column_stack([samples[:, 0], lower, upper, samples[:, 1:].std(axis=1, ddof=1)])
    assert summarize(samples, level) == approx(expected, rel=1e-12)


@pytest.mark.parametrize("seed", [0, 1, 2**32 - 1, 2**32, 10**30])
def test_a_stream_is_numpys_for_the_seed_and_the_digest_of_its_key(seed):
    digest = hashlib.sha256(b"('x', 'share')").digest()
    expected = np.random.default_rng([seed, int.from_bytes(digest[:16], "big")])
    assert Settings(seed=seed).stream("x", "share").bytes(32) == expected.bytes(32)


def test_a_curves_integrals_are_the_same_on_any_number_of_blas_threads(tmp_path):
    given = curve_study(1)
    outcomes = [f"outcome {number}" for number in range(37)]
    given["ratios"] = [{**given["ratios"][0], "outcome": name, "ratio": 2 + n / 100} for n, name in enumerate(outcomes)]
    given["cases"] = [{"outcome": name, "area": f"area {n}", "cases": 100} for name in outcomes for n in range(7)]
    spec = tmp_path / "study.yaml"
    spec.write_text(json.dumps({"pafreport": 1, "title": "Made up", "outcome": "Disease", **keys(**given)}))
    command = [sys.executable, "-m", "pafreport", "results", spec, "--format", "csv"]
    one, two = (
        subprocess.run(command, env=os.environ | {"OPENBLAS_NUM_THREADS": count}, capture_output=True, check=True)
        for count in "12"
    )
    assert one.stdout.splitlines() == two.stdout.splitlines()


FORKING = """
import sys
from pafreport import cores
from pafreport.cli import main
from pafreport.families.burden import batches
batches._BATCH_CELLS = 2
count = int(sys.argv.pop(1))
cores.available = lambda: count
pool = cores._forked_pool
cores._forked_pool = lambda *given: print("forked", file=sys.stderr) or pool(*given)
main()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="forks only on Linux")
def test_the_command_lines_forked_workers_give_the_same_bits():
    def run(count):
        arguments = [count, "results", SPECS / "examples" / "national-burden.yaml", "--format", "csv"]
        return subprocess.run([sys.executable, "-c", FORKING, *arguments], capture_output=True, check=True)

    alone = run("1")
    forked = run("2")
    assert b"forked" in forked.stderr and b"forked" not in alone.stderr
    assert forked.stdout == alone.stdout
