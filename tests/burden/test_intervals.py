"""Substitution, ratios that move together, and the bias of many small samples."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.burden.tables import keys, rows, study
from tests.studies import refusal, rules

X = {"exposure": "x"}
EVERYWHERE = rows("prevalence", "0.25")


def levin(share, ratio):
    return 1 - 1 / (1 + share * (np.asarray(ratio) - 1))


def limits(row):
    return row.lower, row.upper


@pytest.mark.parametrize(("draws", "level"), [(100, 0.95), (1001, 0.9), (10_000, 0.95), (100, 0.999)])
def test_one_ratio_with_fixed_shares_has_its_limits_substituted(draws, level):
    found = study(
        ratios=rows("level ratio lower upper", "yes 3 1.2 4"), top={"intervals": {"draws": draws, "level": level}}
    )
    ends = 3 * (np.array([1.2, 4]) / 3) ** (stats.norm.ppf((1 + level) / 2) / stats.norm.ppf(0.975))
    cases = found.select("attributable_cases", **X)
    assert limits(cases) == approx(100 * levin(0.5, ends) + 300 * levin(0.25, ends))
    assert cases.interval == "substitution"


@pytest.mark.parametrize("units", [1, 100])
def test_a_straight_line_has_its_limits_substituted_per_any_unit(units):
    slopes = np.array([0.0016, 0.0002, 0.0036])
    found = study(
        {"x": {"measure": "RR", "curve": "linear", "per": units, "threshold": 10}},
        ratios=[dict(zip(("ratio", "lower", "upper"), (1 + units * slopes).tolist(), strict=True))],
        prevalence=rows("value prevalence", "75 0.4", "10 0.6"),
    )
    assert limits(found.select("paf", **X)) == approx(levin(0.4, 1 + 65 * slopes[1:]))


def by_age(
    ratios=("men 40-59 4 2 8", "men 60-79 2 1 4", "women 40-59 3 1.5 6", "women 60-79 1.8 1.2 2.7"), **intervals
):
    cases = rows("sex age cases", *(" ".join([*line.split()[:2], "100"]) for line in ratios))
    ratios = rows("sex age ratio lower upper", *ratios)
    return study(by=["sex", "age"], ratios=ratios, prevalence=EVERYWHERE, cases=cases, top={"intervals": intervals})


def test_ratios_move_together_across_ages_but_not_across_sexes():
    found = by_age()
    men = found.select("paf", **X, group={"sex": "men"})
    assert limits(men) == approx([levin(0.25, ends).mean() for ends in ([2, 1], [8, 4])])
    assert rules(found)["shared-draw"] == "note"

    all_at_lower = levin(0.25, [2, 1, 1.5, 1.2]).mean()
    assert found.select("paf", **X).lower > all_at_lower + 0.02
    assert found.select("paf", **X).interval == "simulation"
    assert by_age(shared_across=["age", "sex"]).select("paf", **X).lower == approx(all_at_lower)

    apart = by_age(shared_across=[])
    assert apart.select("paf", **X, group={"sex": "men"}).lower > men.lower + 0.02
    assert "shared-draw" not in rules(apart)


@pytest.mark.parametrize(
    ("column", "labels", "is_age"),
    [
        ("age_name", ("young", "old"), True),
        ("Altersgruppe", ("40-59", "60+"), True),
        ("cidade", ("Recife", "Natal"), False),
        ("stage", ("1", "2"), False),
        ("period", ("2000-2004", "2005-2009"), False),
    ],
)
def test_the_age_column_is_known_by_its_name_or_its_bands(column, labels, is_age):
    first, second = labels
    ratios = rows(f"{column} ratio lower upper", f"{first} 4 2 8", f"{second} 2 1 4")
    cases = rows(f"{column} cases", f"{first} 100", f"{second} 100")
    found = study(by=[column], ratios=ratios, prevalence=EVERYWHERE, cases=cases)
    assert (found.select("paf", **X).lower == approx(levin(0.25, [2, 1]).mean())) == is_age
    assert ("shared-draw" in rules(found)) == is_age


def test_a_ratio_that_both_sexes_have_joins_their_ages():
    found = by_age(["men 40-59 4 2 8", "men 60-79 2 1 4", "women 40-59 4 2 8", "women 60-79 1.8 1.2 2.7"])
    assert found.select("paf", **X).lower == approx(levin(0.25, [2, 1, 2, 1.2]).mean())


def test_an_unknown_shared_column_is_refused():
    assert "Use outcome or sex" in str(refusal(**keys(top={"intervals": {"shared_across": ["age"]}})))


def surveyed(exposed, size, ratio="10 (9.9-10.1)", **intervals):
    areas = [f"r{index}" for index in range(len(exposed))]
    return study(
        by=["area"],
        ratios=[{"ratio": ratio}],
        prevalence=[
            {"area": area, "prevalence": count / size, "n": size}
            for area, count in zip(areas, exposed.tolist(), strict=True)
        ],
        cases=[{"area": area, "cases": 100, "yll_per_case": 20} for area in areas],
        top={"intervals": {"draws": 2000, **intervals}},
    )


def test_a_total_over_small_samples_is_corrected_by_the_jackknife():
    size = 50
    exposed = np.random.default_rng(3).binomial(size, 0.1, 200)
    found = surveyed(exposed, size)
    plain = levin(exposed / size, 10)
    left_out = exposed * levin((exposed - 1) / (size - 1), 10) + (size - exposed) * levin(exposed / (size - 1), 10)
    corrected = np.mean(size * plain - (size - 1) * left_out / size)

    paf = found.select("paf", **X)
    assert paf.value == approx(plain.mean())
    assert found.select("paf", **X, method="jackknife").value == approx(corrected)
    assert paf.upper == approx(corrected + 1.96 * paf.se, abs=0.003)
    assert paf.lower < levin(0.1, 10) < paf.upper
    assert found.select("attributable_cases", **X).upper == approx(20_000 * paf.upper)
    assert found.select("attributable_yll", **X).upper == approx(400_000 * paf.upper)

    # The corrected total, as a function of the exposed in each sample, has this standard error.
    def jackknifed(count):
        fewer = count * levin((count - 1) / (size - 1), 10) + (size - count) * levin(count / (size - 1), 10)
        return size * levin(count / size, 10) - (size - 1) * fewer / size

    assert paf.se >= jackknifed(np.random.default_rng(4).binomial(size, 0.1, 100_000)).std() / np.sqrt(200)

    # One group's interval needs no correction.
    former = surveyed(exposed, size, method="simulation")
    assert former.select("paf", **X).upper < paf.upper - 0.02
    one_area = X | {"group": {"area": "r0"}}
    assert limits(found.select("paf", **one_area)) == approx(limits(former.select("paf", **one_area)))


@pytest.mark.parametrize("exposed", [[1, 1, 1, 1, 1, 1], [1, 2, 1, 3, 1, 1], [2, 2, 1, 4, 0, 1]])
def test_no_correction_takes_a_total_past_all_the_cases(exposed):
    found = surveyed(np.array(exposed), 4, ratio="40 (10-160)")
    assert found.select("paf", **X).upper < 1
    assert found.select("attributable_cases", **X).upper < 600
    assert found.select("attributable_yll", **X).upper < 600 * 20
    assert all(row.value <= 1 for row in found.estimates if row.quantity == "paf")
    assert rules(found)["sparse-data"] == "warning"
