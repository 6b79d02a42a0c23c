import html
import inspect

import pytest

import pafreport
from tests.studies import paper


def test_the_released_surface():
    """A change here breaks users' programs: add, never remove or rename."""
    assert set(pafreport.__all__) >= {
        "load",
        "analyze",
        "render",
        "Study",
        "Analysis",
        "Estimate",
        "SpecError",
        "SetupError",
    }
    parameters = {
        name: list(inspect.signature(getattr(pafreport, name)).parameters) for name in ("load", "analyze", "render")
    }
    assert parameters["load"][:2] == ["path_or_mapping", "allow_outside_project"]
    assert parameters["analyze"][:1] == ["study"]
    assert parameters["render"][:4] == ["analysis", "path", "language", "template_dir"]
    result = paper("framingham").to_dict()
    assert set(result) >= {
        "pafreport",
        "title",
        "language",
        "confidence_level",
        "estimates",
        "methods",
        "findings",
        "claims",
        "provenance",
    }
    assert set(result["estimates"][0]) >= {"quantity", "method", "primary", "value", "lower", "upper", "se", "interval"}
    assert set(result["findings"][0]) >= {
        "rule",
        "severity",
        "message",
        "help",
        "exposure",
        "file",
        "line",
        "column",
        "acknowledged",
    }
    assert set(result["methods"][0]) >= {"exposure", "method", "status", "reason"}


def test_select_picks_one_row_or_says_so():
    analysis = paper("colorectal")
    assert analysis.select("paf", exposure="grade").method == "miettinen"
    assert analysis.select("paf", method="crude", exposure="grade").value == pytest.approx(
        1 - (70 / 280) / (1091 / 3135)
    )
    with pytest.raises(KeyError):
        analysis.select("paf")
    with pytest.raises(TypeError, match="exposur"):
        analysis.select("paf", exposur="grade")


def test_render_refuses_an_unknown_suffix(tmp_path):
    with pytest.raises(pafreport.SetupError, match="html"):
        pafreport.render(paper("framingham"), tmp_path / "report.ps")


def test_an_analysis_displays_in_a_notebook():
    shown = paper("colorectal")._repr_html_()
    assert shown.startswith("<iframe sandbox ")
    assert shown.count("<") == 2
    assert "15.5%" in html.unescape(shown)
