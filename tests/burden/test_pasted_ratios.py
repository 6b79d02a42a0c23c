"""Ratios that are pasted into a table with their measure and limits."""

import re

import pytest

import pafreport
from tests.burden.tables import keys, rows, study
from tests.studies import refusal, rules


def pasted(ratio):
    return [{"exposure": "x", "level": "yes", "outcome": "lung", "ratio": ratio}]


@pytest.mark.parametrize("in_file", [False, True])
def test_a_named_measure_must_be_the_exposures(in_file, tmp_path, monkeypatch):
    def source(ratio):
        (tmp_path / "ratios.csv").write_text(f"exposure,level,outcome,ratio\nx,yes,lung,{ratio}\n")
        return "ratios.csv" if in_file else pasted(ratio)

    monkeypatch.chdir(tmp_path)
    assert "marked as OR" in str(refusal(**keys(ratios=source("OR 3 (2-4.5)"))))
    cases = study(ratios=source("RR 3 (2-4.5)")).select("attributable_cases", exposure="x", outcome=None, group=None)
    assert cases.value == pytest.approx(100 / 2 + 300 / 3)


def test_the_report_shows_pasted_limits(tmp_path):
    [page] = pafreport.render(study(ratios=pasted("3 (2.01-4.51)")), tmp_path / "study.html")
    assert re.search(r"\(2\.01\sto\s4\.51\)", page.read_text("utf-8"))


def test_a_curve_whose_points_all_lean_one_way_is_no_slip():
    def findings(*points):
        ratios = rows("outcome value ratio lower upper", *(f"lung {point}" for point in points))
        shares = [{"value": 15}]
        return rules(study({"x": {"measure": "RR", "threshold": 0}}, ratios=ratios, prevalence=shares))

    assert "asymmetric-interval" not in findings("10 1.100 1.080 1.250", "20 1.210 1.166 1.563")
    assert "asymmetric-interval" in findings("10 1.100 1.080 1.250", "20 1.210 1.100 1.331")


@pytest.mark.parametrize("measure", ["OR", "RR", "HR", "IRR", "PR"])
@pytest.mark.parametrize("place", ["header", "key", "cell"])
def test_the_table_may_name_the_measure(measure, place, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    column, cell = ("ratio", f"{measure} 3 (2-4.5)") if place == "cell" else (measure, "3 (2-4.5)")
    (tmp_path / "ratios.csv").write_text(f"level,outcome,{column}\nyes,lung,{cell}\n")
    ratios = [{"level": "yes", "outcome": "lung", column: cell}] if place == "key" else "ratios.csv"
    named = study({"x": {}}, ratios=ratios)
    stated = study({"x": {"measure": measure}}, ratios=pasted("3 (2-4.5)"))
    assert named.to_dict()["estimates"] == stated.to_dict()["estimates"]
    assert rules(named) == rules(stated)


def test_a_report_keeps_the_measure_of_a_header(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ratios.csv").write_text("level,outcome,OR\nyes,lung,3 (2-4.5)\n")
    [page] = pafreport.render(study({"x": {}}, ratios="ratios.csv"), tmp_path / "study.html")
    (tmp_path / "ratios.csv").unlink()
    assert command("verify", page).exit_code == 0


@pytest.mark.parametrize("other", ["RR", "aOR", "aRR", "Adjusted OR", "Adjusted OR (95% CI)", "Hazard ratio"])
def test_two_measures_side_by_side_are_not_guessed(other, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ratios.csv").write_text(f"level,outcome,OR,{other}\nyes,lung,3,2\n")
    assert "no column ratio" in str(refusal(**keys({"x": {}}, ratios="ratios.csv")))


def test_adjusted_ratios_that_go_unused_are_warned_of(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ratios.csv").write_text("level,outcome,OR,lower,upper,aOR\nyes,lung,3,1.8,5,2 (1.3-3.1)\n")
    exposures = {"x": {"measure": "OR", "adjusted_for": ["age"]}}
    crude = study(exposures, ratios="ratios.csv")
    assert "unadjusted-estimate" in rules(crude)
    [page] = pafreport.render(crude, tmp_path / "study.html")
    assert command("verify", page).exit_code == 0

    columns = {"ratio": "aOR", "lower": None, "upper": None}
    adjusted = study(exposures, ratios={"file": "ratios.csv", "columns": columns})
    assert "unadjusted-estimate" not in rules(adjusted)
    assert adjusted.to_dict()["estimates"] == study(exposures, ratios=pasted("2 (1.3-3.1)")).to_dict()["estimates"]
