import pafreport
from pafreport.analysis import run
from pafreport.audit.checklist import checklist
from pafreport.locales import translator
from pafreport.review.visible import seen_in_html
from tests.studies import one, spec, table


def statuses(exposure, **keys):
    found = checklist(run(pafreport.load(spec(exposures={"x": exposure}, **keys))))
    return {item.title.key.split(".")[1]: (item.status, translator("en").text(item.basis)) for item in found}


def test_each_kind_of_status():
    exposure = {"levels": table(90, 210, 70, 630), "causal": "Trials agree"}
    found = statuses(exposure, acknowledge={"unadjusted-estimate": "No confounder is known"})
    assert found["causal"] == ("asserted", "Trials agree")
    assert found["confounding"] == ("acknowledged", "No confounder is known")
    assert found["cells"][0] == "checked"
    assert found["modifiable"][0] == "open"
    assert "hazards" not in found


def test_a_failed_check_is_never_shown_as_checked():
    assert statuses({"levels": table(2, 210, 70, 630)})["cells"][0] == "open"
    found = statuses({"measure": "HR", "ratio": 2, "prevalence": 1, "adjusted_for": ["age"]}, design="population")
    topics = ("causal", "formula", "rare", "hazards", "population", "uncertainty", "everyone-exposed")
    assert {found[topic][0] for topic in topics} == {"open"}


def test_the_report_gives_a_source_for_every_input(tmp_path):
    source = {"ratio": {"citation": "The cohort", "doi": "10.0/x"}}
    analysis = one("population", {"name": "D", "cases": 50}, measure="RR", ratio=2, prevalence=0.2, source=source)
    [path] = pafreport.render(analysis, tmp_path / "report.html")
    text = " ".join(seen_in_html(path.read_text("utf-8")).text.split())
    assert "Ratio of x The cohort; doi:10.0/x" in text
    assert "Prevalence of x; Frequency of D Not given" in text
