"""The figures that the four papers print, with their misprints corrected."""

from functools import cache

import pytest
from pytest import approx

from tests import studies

paper = cache(studies.paper)
A, B = "low_education", "older"
BOTH, ONLY_A, ONLY_B = ({A: a, B: b} for a, b in (("yes", "yes"), ("yes", "no"), ("no", "yes")))


@pytest.mark.parametrize(
    ("quantity", "where", "printed"),
    [
        ("paf", {"exposure": A, "method": "crude"}, 0.065),
        ("paf", {"exposure": B, "method": "crude"}, 0.060),
        ("joint_paf", {}, 0.101),
        ("component_paf", {"pattern": BOTH}, 0.040),
        ("component_paf", {"pattern": ONLY_A}, 0.037),
        ("component_paf", {"pattern": ONLY_B}, 0.023),
        ("paf", {"exposure": A}, 0.062),
        ("paf", {"exposure": B}, 0.059),
        ("sequential_paf", {"exposure": B, "after": [A]}, 0.038),
        ("sequential_paf", {"exposure": A, "after": [B]}, 0.041),
        ("average_paf", {"exposure": A}, 0.052),
        ("average_paf", {"exposure": B}, 0.049),
        ("risk_ratio", {"exposure": A, "method": "crude"}, 1.20),
        ("risk_ratio", {"exposure": B, "method": "crude"}, 1.75),
        ("risk_ratio", {}, 1.28),
        ("risk_ratio", {"pattern": BOTH}, 2.33),
        ("risk_ratio", {"pattern": ONLY_A}, 1.13),
        ("risk_ratio", {"pattern": ONLY_B}, 1.50),
    ],
)
def test_camey_table_6(quantity, where, printed):
    assert round(paper("birth-weight").select(quantity, **where).value, 3 if printed < 1 else 2) == printed


@pytest.mark.parametrize(("exposure", "limits"), [(A, (0.92, 1.56)), (B, (1.22, 2.50))])
def test_camey_ratio_limits(exposure, limits):
    row = paper("birth-weight").select("risk_ratio", method="crude", exposure=exposure)
    # The printed 1.56 follows from the ratio rounded to 1.20; the counts give 1.554.
    assert (row.lower, row.upper) == approx(limits, abs=0.007)


# The papers round their intermediate figures, hence the tolerances.
@pytest.mark.parametrize(
    ("name", "quantity", "where", "printed", "tolerance"),
    [
        ("colorectal", "paf", {"method": "crude"}, 0.2816, 5e-5),
        ("colorectal", "paf", {}, 0.1546, 2e-4),
        ("colorectal-two-levels", "paf", {}, 0.1560, 1e-4),
        ("schizophrenia", "paf", {"method": "crude"}, 0.0279, 1e-4),
        ("schizophrenia", "paf", {}, 0.0377, 2e-4),
        ("schizophrenia-two-levels", "paf", {}, 0.0400, 2e-4),
        ("northridge-lung-cancer", "paf", {}, 0.884, 5e-4),
        ("northridge-heart-disease", "paf", {}, 0.194, 5e-4),
        ("northridge-brca1", "paf", {}, 0.029, 5e-4),
        ("asthma", "case_share", {"level": "first_week"}, 0.0282, 5e-5),
        ("asthma", "afe", {"level": "first_week"}, 0.4764, 5e-5),
        ("asthma", "paf", {"level": "first_week", "method": "levin-single-level"}, 0.0143, 5e-5),
        ("asthma", "paf", {"level": "first_week", "method": "miettinen"}, 0.0134, 5e-5),
        ("urinary-infection", "case_share", {"level": "first_week"}, 0.0294, 1e-4),
        ("urinary-infection", "paf", {"level": "first_week", "method": "levin-single-level"}, 0.0162, 1e-4),
        ("urinary-infection", "paf", {"level": "first_week"}, 0.0150, 5e-5),
        ("framingham", "risk_difference", {}, 0.3565, 5e-5),
        ("framingham", "population_risk_difference", {}, 0.0070, 1e-4),
        ("framingham", "afe", {}, 0.654, 5e-4),
        ("framingham", "paf", {}, 0.036, 5e-4),
        ("cholera", "paf", {}, 0.05, 6e-3),
    ],
)
def test_one_exposure(name, quantity, where, printed, tolerance):
    analysis = paper(name)
    row = analysis.select(quantity, exposure=analysis.estimates[0].exposure, **where)
    assert row.value == approx(printed, abs=tolerance)


@pytest.mark.parametrize(("country", "crude", "standardized"), [("A", 18.6, 32.4), ("B", 28.1, 23.7)])
def test_mopece_two_countries(country, crude, standardized):
    found = (
        paper("two-countries").select(f"{kind}_rate", group={"population": country})
        for kind in ("crude", "standardized")
    )
    assert [round(1000 * row.value, 1) for row in found] == [crude, standardized]


def test_mopece_malaria():
    select = paper("malaria").select
    assert select("z", comparison="haemoglobin").value == approx(4.06, abs=0.005)
    mean = select("mean", comparison="haemoglobin", level="infected")
    assert (mean.lower, mean.upper) == approx((10.3, 10.9), abs=0.05)
    for level, printed in (("farmers", (0.0493, 0.1272)), ("others", (0.0367, 0.0748))):
        wald = select("proportion", method="wald", comparison="incidence", level=level)
        assert (wald.lower, wald.upper) == approx(printed, abs=5e-5)
    assert select("proportion", comparison="incidence", level="farmers").method == "wilson"
    assert select("chi_square", comparison="incidence").p_value > 0.05
