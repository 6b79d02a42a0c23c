"""Corrections that change a figure on the pages which is in no row."""

from pathlib import Path

import pytest

from tests.burden import tables
from tests.released.test_corrections import OldReport


@pytest.mark.parametrize("rows_change", [False, True])
def test_nested_codes_may_change_only_the_cases_with_no_ratio(rows_change, command):
    """0.1.0 counted the 640 cases of a part among them, though its whole has a ratio."""
    counts = {"COPD (J40-J47)": 2310, "Emphysema (J43)": 640, "Falls (W00-W19)": 777}
    cases = [{"outcome": outcome, "cases": count} for outcome, count in counts.items()]
    ratios = [{"outcome": "COPD (J40-J47)", "ratio": 6}]
    report = OldReport(tables.study(by=[], ratios=ratios, prevalence=[{"prevalence": 0.3}], cases=cases))
    report.show("including 777", "including 1,417")
    if rows_change:
        report.results["estimates"].append(report.row("paf") | {"method": "withdrawn"})
    Path("old.html").write_bytes(report.data())
    result = command("verify", "old.html")
    assert result.exit_code == 0, result.output
    assert result.output.count("their cases counted twice") == 1
