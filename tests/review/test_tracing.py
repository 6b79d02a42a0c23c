"""A later release must be able to read today's tables, whose per cent signs are in their headers."""

from dataclasses import replace

import pytest

from pafreport.review.corrections import Extent
from pafreport.review.tracing import Evidence, trace
from tests.studies import one, table

# 30 cases where 20 are expected.
PAGE = "Formula PAF, % (95% CI)\nCrude 33.3 (−7.0 to 58.5)\n"


@pytest.mark.parametrize(
    ("old", "new"), [("33.3", "33.3"), ("33.3", "35.3"), ("−7.0", "7.0"), ("58.5", "55.8")], ids=str
)
def test_an_edit_of_an_estimate_or_its_limits_is_found(old, new):
    rows = list(one(levels=table(20, 80, 10, 90)).estimates)
    found = trace(PAGE.replace(old, new), Evidence("en", rows, [], "", "", "Quite another layout"))
    assert [edit.params["figure"] for edit in found.edits] == ([] if old == new else [new])


@pytest.mark.parametrize("extent", [Extent.PAGE, Extent.VALUE, Extent.ROW])
def test_a_corrected_step_that_now_equals_an_input_is_no_edit(extent):
    page = "The curve of the blood pressure has a mean ratio of 1.50 among those who are exposed to it."
    evidence = Evidence("en", [], [1.5], "", "", page, corrected=frozenset({extent}))
    assert trace(page.replace("1.50", "1.69"), evidence).edits == []


@pytest.mark.parametrize(("right", "edited"), [("2,120", "2,720"), ("33.3", "37.3")])
def test_corrected_intervals_hide_no_edit_of_an_input_or_of_a_result_that_they_left_alone(right, edited):
    page = "Cases among the women: 2,120 of them in all. The fraction is then 33.3 and it was worked so: 0.417 of it."
    rows = list(one(levels=table(20, 80, 10, 90)).estimates)
    evidence = Evidence("en", rows, [2120], "", "", page, corrected=frozenset({Extent.INTERVAL}), unchanged=rows)
    assert [edit.params["figure"] for edit in trace(page.replace(right, edited), evidence).edits] == [edited]
    # A step that is neither may be what was corrected.
    assert trace(page.replace("0.417", "0.917"), evidence).edits == []


def test_a_figure_with_a_power_of_ten_is_read_whole():
    paf = next(row for row in one(levels=table(20, 80, 10, 90)).estimates if row.quantity == "paf")
    evidence = Evidence("en", [replace(paf, value=-5e16, lower=-9.251e18, upper=-2.709e14)], [], "", "", "")
    page = "It is −5.00e+18% (95% CI −9.25e+20% to −2.71e+16%)."
    assert trace(page, evidence).edits == []
    assert [edit.params["figure"] for edit in trace(page.replace("e+20", "e+21"), evidence).edits] == ["−9.25e+21%"]
