"""Files that code the same people in different ways give one answer, or a finding."""

import numpy as np
import polars
import pyreadstat
import pytest

from tests.records.conftest import refused
from tests.studies import rules


@pytest.fixture
def crude(people):
    return 1 - people["y"][people["x"] == 0].mean() / people["y"].mean()


@pytest.fixture
def labelled(people, fit):
    def labelled(column, absent, present, reference=None, **keys):
        """`absent` and `present` are a code with its label."""
        columns = {name: people[name].astype(float) for name in "xy"}
        columns[column] = np.where(people[column], float(present[0]), float(absent[0]))
        pyreadstat.write_sav(
            polars.DataFrame(columns), "p.sav", variable_value_labels={column: dict([absent, present])}
        )
        return fit(top={"exposures": {"x": {"reference": reference}}, "adjust_for": []}, file="p.sav", **keys)

    return labelled


@pytest.mark.parametrize(
    ("column", "absent", "present", "keys"),
    [
        ("x", (1, "No"), (0, "Yes"), {}),
        ("x", (1, "Não"), (0, "Sim"), {"reference": "no"}),
        ("x", (0, "Non-smoker"), (1, "Smoker"), {}),
        ("x", (1, "Never"), (0, "Smoker"), {"reference": "never"}),
        ("y", (1, "No"), (0, "Yes"), {}),
        ("y", (1, "No"), (0, "Yes"), {"event": "true"}),
        ("y", (2, "Control"), (1, "Case"), {}),
        ("y", (1, "Control"), (0, "Case"), {"event": "case"}),
    ],
)
def test_labels_outrank_codes(labelled, crude, column, absent, present, keys):
    analysis = labelled(column, absent, present, **keys)
    assert analysis.select("paf", exposure="x").value == pytest.approx(crude)
    assert "coding-assumed" not in rules(analysis)


@pytest.mark.parametrize(
    ("column", "absent", "present"),
    [("x", (1, "Never"), (0, "Smoker")), ("y", (1, "Control"), (0, "Case")), ("y", (1, "1. Vivo"), (0, "0. Óbito"))],
)
def test_labels_against_the_codes_are_refused(labelled, column, absent, present):
    assert refused(labelled, column, absent, present)[0] == {"conflicting-data"}


@pytest.mark.parametrize("column", "xy")
def test_labels_that_settle_nothing_get_a_warning(labelled, column):
    assert rules(labelled(column, (0, "Light"), (1, "Heavy")))["coding-assumed"] == "warning"


def test_a_status_that_starts_at_one_needs_its_event_named(people, fit):
    keys = {"outcome": "status", "time": "t", "at": 10}
    expected = fit(people, competing=2, **keys).select("paf", exposure="x", time=10).value
    shifted = people | {"status": people["status"] + 1}
    assert refused(fit, shifted, competing=3, **keys)[0] == {"incomplete-data"}
    assert fit(shifted, competing=3, event=2, **keys).select("paf", exposure="x", time=10).value == expected


@pytest.mark.parametrize("mark", ["<NA>", "na", "#NULL!", ".a", "\\N"])
def test_other_programs_marks_for_missing_are_no_level(people, fit, mark):
    rest = fit({name: values[20:] for name, values in people.items()}).select("paf", exposure="x").value
    marked = fit(people | {"x": [mark] * 20 + list(people["x"][20:])}, {"exposures": {"x": {"reference": 0}}})
    assert marked.select("paf", exposure="x").value == pytest.approx(rest)


@pytest.mark.parametrize(("column", "code"), [("z", 999), ("z", -99), ("x", 9), ("x", "Don't know")])
def test_codes_for_no_answer_are_found_and_can_be_declared(people, fit, column, code):
    rest = fit({name: values[20:] for name, values in people.items()})
    coded, top = people | {column: [code] * 20 + list(people[column][20:])}, {"exposures": {"x": {"reference": 0}}}
    assert ("missing-code" in rules(fit(coded, top)), "missing-code" in rules(rest)) == (True, False)
    declared = fit(coded, top, missing={column: code})
    assert declared.select("paf", exposure="x").value == pytest.approx(rest.select("paf", exposure="x").value)


@pytest.mark.parametrize("values", [[-1, 0, 1], range(40, 100), range(10), range(-9, 10)])
def test_ordinary_values_are_no_codes(people, fit, values):
    assert "missing-code" not in rules(fit(people | {"z": np.resize(values, 400)}))
