"""Unusual but sound studies raise no doubt, and codes are found in every section. All the data are made up."""

import pytest

import pafreport
from tests.rules.test_plausibility import IMPLAUSIBLE, burden, curve, finding, flat, levels, levin, pasted
from tests.studies import analyze, one, refusal, rules, table


def spread(*values):
    return {"bands": [{"value": value, "prevalence": 1 / len(values)} for value in values]}


def ranges(*ends):
    return {"bands": [{"from": start, "to": to, "prevalence": 1 / len(ends)} for start, to in ends]}


def cohort(unexposed_people):
    counts = {"exposed": {"cases": 40, "total": 20000}, "unexposed": {"cases": 999, "total": unexposed_people}}
    return one(levels=counts)


def pairs(neither):
    counts = {"both": 10, "case_only": 60, "control_only": 30, "neither": neither}
    return analyze(design="matched-case-control", exposures={"x": {}}, pairs=counts)


def by_age(*cases):
    rows = [{"city": age, "cases": count} for age, count in zip(("0-44", "45-64", "65+"), cases, strict=True)]
    return burden([{"ratio": 2}], [{"prevalence": 0.2}], rows)


def districts(north=(52, 160, 410), people=(61000, 24000, 9000), south=(30, 150, 840), **keys):
    rows = []
    for name, cases, totals in (("North", north, people), ("South", south, (44000, 29000, 21000))):
        for stratum, count, total in zip(("0-44", "45-64", "65+"), cases, totals, strict=False):
            rows.append({"population": name, "stratum": stratum, "cases": count, "total": total})
    return analyze(design="population", standardization={"table": rows, **keys})


def compared(keys, *groups):
    named = {label: dict(zip(keys.split(), group, strict=True)) for label, group in zip("abc", groups, strict=False)}
    return analyze(design="cross-sectional", comparisons={"c": {"groups": named}})


SOUND = {
    "viral load": lambda: curve(spread(50, 200, 400, 100000), ratio=1.3, per=None, threshold=50, curve="per-doubling"),
    "cotinine": lambda: curve(spread(0.05, 0.5, 5, 300), ratio=1.1, threshold=0),
    "frost": lambda: curve(spread(-7, 5, 15, 28), ratio=1.02, per=1, threshold=20, unit="°C"),
    "winter": lambda: curve(-8, ratio=0.98, per=1, threshold=None, target=18, label="Temperatura mínima"),
    "negative threshold": lambda: curve(spread(-9, 5, 15), ratio=1.02, per=1, threshold=-5),
    "powers of ten": lambda: curve(ranges((0, 9), (10, 99), (100, 999)), per=100, threshold=0),
    "999 among many": lambda: cohort(1000000),
    "999 beside many controls": lambda: one("case-control", levels=table(40, 35, 999, 2000, "controls")),
    "rare exposure in pairs": lambda: pairs(999),
    "999 among the oldest": lambda: by_age(12, 90, 999),
    "999 as in the other district": lambda: districts(south=(30, 150, 999)),
    "9999 people": lambda: districts(people=(61000, 24000, 9999)),
    "one population": lambda: districts(north=(12, 90, 999), south=()),
    "changes": lambda: compared("n mean sd", (30, -9, 4), (30, 3, 4)),
    "glucose": lambda: compared("n mean sd", (999, 99, 12), (30, 140, 30)),
    "saturation": lambda: compared("n mean sd", (30, 99, 1), (30, 99, 2)),
    "a larger group": lambda: compared("cases total", (999, 9999), (24, 210)),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_study_is_not_doubted(name):
    assert IMPLAUSIBLE not in rules(SOUND[name]())


def test_their_likes_with_a_code_still_are():
    frost = curve(spread(-999, 5, 15, 28), ratio=1.02, per=1, threshold=20, unit="°C")
    for slip in (frost, cohort(20000), pairs(9999), by_age(12, 90, 9999), by_age(999, 12, 90)):
        assert "code for no data" in finding(slip)["message"]


@pytest.mark.parametrize("first", [(20, 29), (20, 30)])
def test_an_open_band_is_as_wide_as_its_neighbour(first):
    assert pasted(curve(ranges(first, (30, 999)))) == "value: 35"


WEIGHTS = {"0-44": 6, "45-64": 3, "65+": 1}


@pytest.mark.parametrize(
    "slip",
    [{"north": (9999, 160, 410)}, {"north": (999, 160, 410)}, {"people": (999999, 24000, 9000)}],
)
def test_a_code_in_a_standardization(slip):
    # (3 × 160/24000 + 1 × 410/9000) / 4
    assert "of North would then be 1,638.9 per 100,000" in finding(districts(standard=WEIGHTS, **slip))["message"]


@pytest.mark.parametrize("slip", [{"north": (9999, 160, 410)}, {"south": (9999, 150, 840)}])
def test_a_code_behind_an_smr(slip):
    # 570 / (24000 × 150/29000 + 9000 × 840/21000)
    assert "of North would then be 1.18" in finding(districts(method="indirect", reference="South", **slip))["message"]


def test_a_code_in_the_only_population_or_behind_a_total():
    assert "0-44" in finding(districts(north=(9999, 160, 410), south=(), standard="who"))["message"]
    keys = {"method": "indirect", "reference": "South", "observed": {"North": 600}}
    assert "cannot just be deleted" in finding(districts(north=[None] * 3, south=(9999, 150, 840), **keys))["help"]


@pytest.mark.parametrize("coded", [(30, -999, 1.2), (30, 9999, 9999), (30, 12, 99), (9999, 12, 1.2)])
def test_a_code_among_means(coded):
    assert "Nothing would be left" in finding(compared("n mean sd", coded, (35, 11.7, 1.5)))["message"]
    assert "differ by 0.7." in finding(compared("n mean sd", (28, 12.4, 1.2), coded, (35, 11.7, 1.5)))["message"]


@pytest.mark.parametrize("coded", [(9999, 9999), (24, 9999)])
def test_a_code_among_proportions(coded):
    assert "differ by 15.0 percentage" in finding(compared("cases total", (50, 200), coded, (20, 200)))["message"]


@pytest.mark.parametrize("form", ["flat", "burden"])
def test_ratios_below_one_without_limits_are_also_read_as_coefficients(form):
    def notes(analysis):
        return [each for each in analysis.findings if "regression coefficient" in each["message"]]

    [note] = notes(levels(form, {"light": (0.405, 0.3), "heavy": (1.386, 0.2)}))
    assert note["severity"] == "note"
    assert f"would then be {levin((0.3, 1.4993), (0.2, 3.9988)):.1%}" in note["message"]
    assert not notes(levels(form, {"light": ("0.4 (0.2-0.8)", 0.3)}))
    assert not notes(levels(form, {"light": (0.8, 0.3), "medium": (1.5, 0.2), "heavy": (4, 0.1)}))
    [note] = notes(levels(form, {"heavy": (1.386, 0.2), "light": (0.405, 0.3)}))
    assert "The ratio 0.405 " in note["message"]
    assert not notes(flat(ratio=0.4, prevalence=0.3, target="exposed"))


def test_following_the_help_on_communalities_ends_the_errors():
    counts = [{"x": x, "z": z, "cases": 20, "total": 100} for x in ("yes", "no") for z in ("yes", "no")]
    exposures = {name: {"communality": 0.3} for name in "xz"}
    text = str(refusal(exposures=exposures, counts=counts, combine="communality"))
    assert "Remove `combine` and every `communality`." in text
    assert isinstance(analyze(exposures={"x": {}, "z": {}}, counts=counts), pafreport.Analysis)
