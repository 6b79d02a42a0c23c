import numpy as np
import pytest

import pafreport
from tests.studies import analyze


def refused(fit, *arguments, **keys):
    with pytest.raises(pafreport.SpecError) as caught:
        fit(*arguments, **keys)
    return {finding.rule for finding in caught.value.findings}, str(caught.value)


@pytest.fixture
def people():
    rng = np.random.default_rng(3)
    z = rng.normal(size=400).round(3)
    x, w = (rng.random(400) < 0.4 + 0.1 * np.sign(z)).astype(int), rng.integers(0, 2, 400)
    effect = 0.8 * x + 0.4 * w + 0.5 * z
    times = np.ceil(
        [rng.uniform(5, 30, 400), rng.exponential(40 / np.exp(effect)), rng.exponential(50 / np.exp(x / 2))]
    )
    y = (rng.logistic(size=400) < effect - 1.2).astype(int)
    status = np.argmin(times, axis=0)
    return {"x": x, "w": w, "z": z, "y": y, "t": times.min(axis=0), "status": status, "died": (status == 1).astype(int)}


@pytest.fixture
def fit(tmp_path, monkeypatch):
    """Analyses columns, or the file that is already there: exposure x, outcome y and confounder z unless told."""
    monkeypatch.chdir(tmp_path)

    def fit(columns=None, top=None, **records):
        if columns:
            rows = [columns, *zip(*columns.values(), strict=True)]
            (tmp_path / "p.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        keys = {"exposures": {"x": {}}, "adjust_for": ["z"], **(top or {})}
        return analyze(records={"file": "p.csv", "outcome": "y", **records}, **keys)

    return fit
