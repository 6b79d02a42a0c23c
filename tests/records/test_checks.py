import numpy as np
import pytest

import pafreport
from tests.studies import rules


def refused(fit, *arguments, **keys):
    with pytest.raises(pafreport.SpecError) as caught:
        fit(*arguments, **keys)
    return {finding.rule for finding in caught.value.findings}, str(caught.value)


def test_sound_records_can_reach_zero_warnings(people, fit):
    assert "warning" not in rules(fit(people, {"exposures": {"x": {"causal": True}}})).values()


def test_separation_and_collinearity_are_refused(people, fit):
    found, text = refused(fit, people | {"y": people["y"] * people["x"]})
    assert (found, "x: 1" in text) == ({"separation"}, True)
    assert refused(fit, people | {"z": 2 * people["x"]})[0] == {"collinear-terms"}


@pytest.mark.parametrize(
    ("top", "keys", "rule"),
    [
        ({"design": "case-control"}, {"model": "cox"}, "design-mismatch"),
        ({"design": "matched-case-control"}, {}, "missing-key"),
        ({}, {"matched_set": "w"}, "design-mismatch"),
        ({}, {"outcome": "status"}, "incomplete-data"),
        ({}, {"time": "t", "at": 500}, "invalid-value"),
        ({}, {"weight": "w"}, "table-cell"),
        ({}, {"interactions": ["x*__import__('os')"]}, "unknown-name"),
        ({"exposures": {"z": {}}, "adjust_for": []}, {}, "incomplete-data"),
        ({"adjust_for": ["absent"]}, {}, "table-column"),
    ],
)
def test_refusals(people, fit, top, keys, rule):
    assert refused(fit, people, top, **keys)[0] == {rule}


@pytest.mark.parametrize(("lost", "severity"), [(4, "note"), (40, "warning")])
def test_missing_values_are_counted_by_column(people, fit, lost, severity):
    analysis = fit(people | {"z": ["NA"] * lost + list(people["z"][lost:])})
    [finding] = [found for found in analysis.findings if found["rule"] == "missing-values"]
    assert (finding["severity"], f"z ({lost})" in finding["message"]) == (severity, True)
    complete = fit({name: values[lost:] for name, values in people.items()})
    assert analysis.select("paf", exposure="x").value == pytest.approx(complete.select("paf", exposure="x").value)


def test_few_events_and_positivity(people, fit):
    assert "events-per-parameter" in rules(fit({name: values[:40] for name, values in people.items()}))
    assert "positivity" in rules(fit(people | {"x": (people["z"] + 0.2 * people["w"] > 0).astype(int)}))


def test_crossing_hazards_are_found(people, fit):
    rng = np.random.default_rng(1)
    for shape, fires in ((3, True), (1, False)):
        times = rng.weibull(np.where(people["x"], shape, 1))
        found = rules(fit(people | {"t": times, "y": np.ones(400, int)}, time="t", at=1))
        assert (found.get("proportional-hazards") == "warning") == fires


def test_no_persons_value_is_shown_and_verify_takes_the_file(people, fit, command, tmp_path):
    assert "secret" not in refused(fit, people | {"z": ["secret", *people["z"][1:]]})[1]
    [report] = pafreport.render(fit(people | {"z": [1.234567, *people["z"][1:]]}), "report.html")
    assert "1.234567" not in report.read_text("utf-8")
    (tmp_path / "p.csv").rename("moved.csv")
    assert command("verify", report).exit_code == 2
    assert command("verify", report, "--records", "moved.csv").exit_code == 0
    (tmp_path / "moved.csv").write_text("x,y,z\n")
    assert command("verify", report, "--records", "moved.csv").exit_code == 1
