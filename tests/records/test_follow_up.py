"""Delayed entry, spells, strata and ties. Expected values come from R's survival 3.5.3, or from identities."""

import numpy as np
import pandas as pd
import pytest

import pafreport
from tests.records.conftest import refused
from tests.records.test_empty_cells import whole_pafs
from tests.studies import SPECS, figures, rules

approx = pytest.approx
COX = {"outcome": "died", "time": "t", "model": "cox"}
SPELLS = {"entry": "e", "id": "i"}


def paf(analysis, **where):
    return analysis.select("paf", exposure="x", **where)


def said(analysis, rule):
    return " ".join(finding["message"] for finding in analysis.findings if finding["rule"] == rule)


@pytest.fixture(scope="module")
def coarse():
    """The example's records in whole years, with made-up entries, centres, weights and clusters."""
    file = pd.read_csv(SPECS / "examples" / "records-follow-up.csv")
    row = np.arange(len(file))
    end = np.ceil(file["years"].to_numpy())
    times = {"e": np.minimum(row % 4, end - 1), "t": end, "died": file["disease"], "status": file["status"]}
    return times | {"x": file["inactive"], "z": file["age"], "s": row % 3, "k": 1 + row % 5, "c": row // 30}


def split(people, at=10):
    """Everyone who is followed past this time gets a second row."""
    frame = pd.DataFrame(people).assign(i=np.arange(len(people["t"])), e=0)
    long = frame["t"] > at
    parts = [frame[~long], frame[long].assign(t=at, died=0, status=0), frame[long].assign(e=at)]
    return {name: values.to_numpy() for name, values in pd.concat(parts).sample(frac=1, random_state=1).items()}


@pytest.mark.parametrize(
    ("ties", "ratio", "robust_error", "of_hazard", "by_8", "model_error"),
    [
        ("breslow", 1.22555596970, 0.12411921820, 0.07536828199, 0.06392529031, 0.1223084185),
        ("efron", 1.23355707575, 0.12816878717, 0.07753561211, 0.06555238150, 0.1222501814),
    ],
)
def test_against_r(coarse, fit, ties, ratio, robust_error, of_hazard, by_8, model_error):
    """coxph(Surv(e, t, died) ~ x + z + strata(s), weights = k, cluster = c), with PAF(8) from basehaz()."""
    keys = {**COX, "entry": "e", "baseline_by": "s", "ties": ties}
    analysis = fit(coarse, weight="k", cluster="c", **keys)
    found = analysis.select("hazard_ratio", exposure="x")
    assert found.value == approx(ratio)
    # R's sandwich lacks the factor m/(m − 1).
    assert found.se / found.value == approx(robust_error * np.sqrt(50 / 49))
    assert paf(analysis).value == approx(of_hazard)
    assert paf(fit(weight="k", at=8, **keys), time=8).value == approx(by_8)
    plain = fit(**keys).select("hazard_ratio", exposure="x")
    assert plain.se / plain.value == approx(model_error)


@pytest.mark.parametrize(("ties", "p"), [("breslow", 0.5478066827), ("efron", 0.5637494762)])
def test_proportional_hazards_against_r(coarse, fit, ties, p):
    """cox.zph() with the midranks of the event times."""
    checks = fit(coarse, entry="e", baseline_by="s", ties=ties, **COX)._results.model.checks
    assert next(check.result.params["p"] for check in checks if check.name == "hazards") == approx(p)


@pytest.mark.parametrize("keys", [{}, {"at": 8}, {"at": 8, "outcome": "status", "competing": 2}])
def test_the_error_is_the_infinitesimal_jackknife(coarse, fit, keys):
    people = {name: np.asarray(values)[:600] for name, values in coarse.items()} | {"c": np.arange(600) // 100}
    keys = {**COX, "entry": "e", "baseline_by": "s", "ties": "efron", "weight": "k", "cluster": "c", **keys}

    def estimate(weight):
        return paf(fit(people | {"k": weight}, **keys), time=keys.get("at"))

    whole = estimate(people["k"])
    slopes = [(estimate(people["k"] * (1 + 1e-5 * (people["c"] == c))).value - whole.value) / 1e-5 for c in range(6)]
    assert whole.se == approx(np.sqrt(np.sum(np.square(slopes)) * 6 / 5), rel=1e-4)


@pytest.mark.parametrize(
    "keys", [{}, {"ties": "efron", "at": 20}, {"at": 20, "outcome": "status", "competing": 2}, {"model": "poisson"}]
)
def test_splitting_a_persons_time_changes_nothing(people, fit, keys):
    scenarios = {"target": {"x": {"prevalence": "15%"}}, "half": {"w": {"reduce": "50%"}}}
    top = {"exposures": {"x": {}, "w": {}}, "scenarios": scenarios}
    whole = fit(people, top, **(COX | keys))
    in_spells = fit(split(people), top, **(COX | keys), **SPELLS)
    for quantity, where in [
        ("paf", {"exposure": "x"}),
        ("joint_paf", {}),
        ("average_paf", {"exposure": "w"}),
        ("impact_fraction", {"scenario": "target"}),
        ("impact_fraction", {"scenario": "half"}),
    ]:
        expected = whole.select(quantity, time=keys.get("at"), **where)
        assert figures(in_spells.select(quantity, time=keys.get("at"), **where)) == approx(figures(expected))


@pytest.mark.parametrize(
    "design",
    [
        {"survey_strata": "s"},
        {"survey_strata": "s", "where": {"w": 1}},
        {"survey_strata": "s", "cluster": "c", "at": 20},
        {"replicates": {"prefix": "r", "method": "jk1"}, "at": 20},
    ],
)
def test_splitting_changes_nothing_in_a_survey(people, fit, design):
    row = np.arange(400)
    weight = 1.5 + row % 3
    people = people | {"k": weight, "s": row // 100, "c": row % 5}
    people |= {f"r{left_out + 1}": weight * (row % 8 != left_out) * 8 / 7 for left_out in range(8)}
    keys = {**COX, "weight": "k", "ties": "efron", **design}
    expected = figures(paf(fit(people, **keys), time=design.get("at")))
    assert figures(paf(fit(split(people), **keys, **SPELLS), time=design.get("at"))) == approx(expected)


def test_recurrent_events_make_people_clusters(people, fit):
    spells = split(people)
    spells["died"] = spells["died"] | (spells["i"] % 7 == 0)
    by_id = fit(spells, **COX, **SPELLS)
    by_cluster = fit(**COX, entry="e", cluster="i")
    for quantity in ("paf", "hazard_ratio"):
        assert figures(by_id.select(quantity, exposure="x")) == approx(
            figures(by_cluster.select(quantity, exposure="x"))
        )
    assert "rows after an event" in refused(fit, **COX, **SPELLS, at=20)[1]


def test_a_confounder_with_its_own_baselines_enters_only_through_interactions(people, fit):
    alone = paf(fit(people, baseline_by="w", **COX))
    assert paf(fit(top={"adjust_for": ["z", "w"]}, baseline_by="w", **COX)).value == approx(alone.value)
    together = fit(top={"adjust_for": ["w"]}, baseline_by="w", interactions="x*w", **COX)
    apart = [fit(top={"adjust_for": []}, where={"w": w}, **COX) for w in (0, 1)]
    cases = [each.select("attributable_cases", exposure="x").value for each in (together, *apart)]
    assert cases[0] == approx(cases[1] + cases[2])


@pytest.mark.parametrize("without", [0, 1])
def test_a_level_without_the_competing_event(people, fit, without):
    """The limit is approached by giving the level one competing event of almost no weight."""
    status = np.where((people["status"] == 2) & (people["x"] == without), 0, people["status"])
    keys = {"outcome": "status", "competing": 2, "time": "t", "at": 20, "weight": "k"}
    weight = np.ones(400)
    row = np.flatnonzero((status == 0) & (people["x"] == without))[0]
    weight[row] = 1e-5
    limit = fit(people | {"status": status, "k": weight}, **keys)
    assert "competing hazard is taken as zero or" in said(limit, "sparse-data")
    assert len(limit._results.model.competing_ratios) == 1
    status[row] = 2
    nearly = fit(people | {"status": status, "k": weight}, **keys)
    assert figures(paf(limit, time=20)) == approx(figures(paf(nearly, time=20)), abs=1e-5)


def test_a_competing_event_that_a_measurement_separates(people, fit):
    """Only the person with the highest z has it. If they are exposed, nothing says what they would do unexposed."""
    highest = people["z"].argmax()
    people["status"] = people["died"].copy()
    people["status"][highest] = 2
    people["t"][highest] = 1
    keys = {"outcome": "status", "competing": 2, "time": "t", "at": 20}
    people["x"][highest] = 0
    analysis = fit(people, **keys)
    assert "and z, because" in said(analysis, "sparse-data")
    without = fit(outcome="status", event=1, censored=[0, 2], time="t", at=20)
    assert paf(analysis, time=20).value == approx(paf(without, time=20).value, abs=0.002)
    people["x"][highest] = 1
    analysis = fit(people, **keys)
    assert (whole_pafs(analysis), "competing events are too few" in said(analysis, "empty-cell")) == ({}, True)


@pytest.mark.parametrize("keys", [{}, {"entry": "e"}, {"baseline_by": "w"}])
def test_a_reference_without_cases_gives_every_case(people, fit, keys):
    columns = people | {"died": people["died"] * people["x"], "e": people["t"] // 2}
    analysis = fit(columns, **COX, **keys)
    assert 0.8 < paf(analysis).lower < paf(analysis).value == 1
    assert "no case at “x: 0”" in said(analysis, "empty-cell")


@pytest.mark.parametrize("keys", [{}, {"entry": "e"}, {"baseline_by": "w"}])
def test_exposed_people_without_cases_would_have_the_hazard_of_the_others(people, fit, keys):
    """At each event, the hazard would grow by those at risk over the unexposed among them."""
    died = people["died"] * (1 - people["x"])
    entry = people["t"] // 2 * ("entry" in keys)
    stratum = people["w"] * ("baseline_by" in keys)
    times = people["t"][died == 1, None]
    at_risk = (entry < times) & (times <= people["t"]) & (stratum == stratum[died == 1, None])
    analysis = fit(people | {"died": died, "e": entry}, {"adjust_for": []}, **COX, **keys)
    assert paf(analysis).value == approx(1 - np.mean(at_risk.sum(axis=1) / (at_risk @ (1 - people["x"]))))


@pytest.mark.parametrize("keys", [{"model": "poisson"}, {"entry": "e"}])
def test_rows_without_follow_up_are_left_out(people, fit, keys):
    people = people | {"e": np.zeros(400), "k": 1 + people["w"]}
    keys = {**COX, "weight": "k", **keys}
    expected = paf(fit({name: values[3:] for name, values in people.items()}, **keys))
    analysis = fit(people | {"t": people["t"] * (np.arange(400) >= 3)}, **keys)
    assert figures(paf(analysis)) == approx(figures(expected))
    assert rules(analysis)["no-follow-up"] == "note"
    assert rules(fit(people | {"t": people["t"] * (np.arange(400) >= 40)}, **keys))["no-follow-up"] == "warning"


def test_an_entry_that_rounding_error_moved_still_meets_the_exit(people, fit):
    spells = split(people)
    exact = paf(fit(spells, **COX, **SPELLS))
    assert paf(fit(spells | {"e": spells["e"] - 2e-15 * (spells["e"] > 0)}, **COX, **SPELLS)).value == exact.value


@pytest.mark.parametrize(
    ("change", "keys", "words"),
    [
        (lambda rows: {"e": rows["e"] / 2}, SPELLS, "overlap in time"),
        (lambda rows: {"e": rows["e"] * 2}, SPELLS, "earlier than the entry"),
        (lambda rows: {}, {"id": "i"}, "each would start at time 0"),
        (lambda rows: {"x": rows["x"] * (rows["e"] == 0)}, SPELLS | {"at": 20}, "as `x` does"),
        (lambda rows: {"c": rows["e"] + rows["i"] % 9}, SPELLS | {"cluster": "c"}, "different values of `c`"),
        (lambda rows: {}, {"baseline_by": "x"}, "cannot be in `baseline_by`"),
        (lambda rows: {}, {"model": "poisson", "ties": "efron"}, "would ignore `ties`"),
        (lambda rows: {}, {"entry": "e", "origin": "w"}, "applies only where"),
    ],
)
def test_rows_and_keys_that_do_not_fit(people, fit, change, keys, words):
    spells = split(people)
    assert words in refused(fit, spells | change(spells), **(COX | keys))[1]


def test_thin_or_missing_risk_sets_are_flagged(people, fit):
    first = np.flatnonzero(people["died"])[:3]
    entry = np.full(400, 100.0)
    entry[first] = 0
    end = people["t"] + entry
    assert "number at risk is only" in said(
        fit(people | {"e": entry, "t": end}, entry="e", at=115, **COX), "sparse-data"
    )
    short = people | {"t": np.where(people["w"], people["t"] / 3, people["t"])}
    assert "extrapolation" in rules(fit(short, baseline_by="w", at=20, **COX))
    assert "extrapolation" not in rules(fit(people, baseline_by="w", at=20, **COX))


@pytest.mark.parametrize("suffix", ["csv", "dta", "parquet"])
def test_unused_columns_are_queried(people, fit, suffix):
    frame = pd.DataFrame(split(people)).rename(columns={"e": "tstart", "i": "patient_id"})
    {"csv": frame.to_csv, "dta": frame.to_stata, "parquet": lambda name: _to_parquet(frame, name)}[suffix](
        f"s.{suffix}"
    )
    keys = {**COX, "file": f"s.{suffix}"}
    asked = said(fit(**keys), "unused-column")
    assert "`tstart` the start" in asked
    assert f"400 values in {len(frame)} rows" in asked


def test_an_entry_without_a_model_is_queried(people, fit):
    assert "time-scale-ignored" in rules(fit(split(people), outcome="died", time="t", **SPELLS))
    assert "time-scale-ignored" not in rules(fit(outcome="died", time="t", model="poisson", **SPELLS))


def test_a_misspelt_stratum(people, fit):
    sex = np.array(["female", "male"])[people["w"]].tolist()
    assert "only in case" in refused(fit, people | {"s": ["Male", *sex[1:]]}, baseline_by="s", **COX)[1]
    assert "alone in their stratum" in said(
        fit(people | {"s": ["mael", *sex[1:]]}, baseline_by="s", **COX), "sparse-data"
    )


def test_columns_in_use_are_not_queried(people, fit):
    columns = split(people)
    columns |= {"tstart": columns["e"], "patient_id": columns["i"]}
    assert "unused-column" not in rules(fit(columns, entry="tstart", id="patient_id", **COX))
    assert "unused-column" not in rules(fit(where={"tstart": 0}, **COX))


def _to_parquet(frame, name):
    import polars

    polars.DataFrame(frame.to_dict("list")).write_parquet(name)


def test_columns_that_only_sound_alike_are_not_queried(people, fit):
    columns = people | {
        "id": np.arange(400),
        "start": 1990 + people["w"],
        "age_entry": 40 + people["w"],
        "t0": [0] * 400,
    }
    assert "unused-column" not in rules(fit(columns | {"t": people["t"] * 50}, **COX))


@pytest.mark.parametrize(
    ("language", "unit", "words"),
    [
        ("en", "years", "by 20 years."),
        ("es", "years", "hasta 20 años."),
        ("pt", "ciclos <b>", "até 20 ciclos &lt;b&gt;."),
    ],
)
def test_the_unit_of_time_is_in_the_prose(people, fit, language, unit, words):
    analysis = fit(people, {"language": language, "report": {"time_unit": unit}}, at=20, **COX)
    [report] = pafreport.render(analysis, "report.html")
    assert words in report.read_text("utf-8")
