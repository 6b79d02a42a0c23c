"""Strata and several exposures, against brute force."""

import itertools
import math

import pytest
from pytest import approx

from pafreport.spec import limits
from tests.methods.derivations import DESIGNS, Z, delta, random_table, removed, shapley, statuses, table_keys
from tests.studies import analyze, figures, rules

X = {"exposure": "x"}


def strata(base, *tables, **keys):
    """Each table is exposed cases and others, then the unexposed. None leaves a row out."""
    rows = [
        {"x": level, "age": age, "cases": cases, base: others}
        for age, (a, b, c, d) in enumerate(tables)
        for level, cases, others in ((1, a, b), (0, c, d))
        if cases is not None
    ]
    return analyze(**table_keys(rows, base, "x", ["age"]) | keys)


def quantities(analysis):
    return {row.quantity for row in analysis.estimates}


@pytest.mark.parametrize("base", DESIGNS)
def test_every_fraction_of_a_confounded_table_with_its_limits(base):
    rows = random_table(1, base, x=3, y=2, z=2, age=2)
    select = analyze(**table_keys(rows, base, "xyz", ["age"])).select
    assert select("paf", **X).method == "stratified"
    assert figures(select("paf", **X)) == approx(delta(lambda t: removed(t, base, "x"), rows, base))
    assert figures(select("joint_paf")) == approx(delta(lambda t: removed(t, base, "xyz"), rows, base))
    assert figures(select("sequential_paf", **X, after=["z"])) == approx(
        delta(lambda t: removed(t, base, "xz") - removed(t, base, "z"), rows, base)
    )
    assert figures(select("average_paf", **X)) == approx(delta(lambda t: shapley(t, base, "xyz", "x"), rows, base))


@pytest.mark.parametrize("base", DESIGNS)
def test_a_level_and_a_component_with_their_limits(base):
    def part(table, columns, **kept):
        rows = [row for row in table if row.items() >= kept.items() or not any(row[name] for name in columns)]
        return removed(rows, base, columns) * sum(row["cases"] for row in rows) / sum(row["cases"] for row in table)

    rows = random_table(2, base, x=3, y=2, age=2)
    select = analyze(**table_keys(rows, base, "xy", ["age"])).select
    assert figures(select("paf", **X, level="2")) == approx(delta(lambda t: part(t, ["x"], x=2), rows, base))
    assert figures(select("component_paf", pattern={"x": "1", "y": "1"})) == approx(
        delta(lambda t: part(t, ["x", "y"], x=1, y=1), rows, base)
    )


@pytest.mark.parametrize("base", DESIGNS)
def test_equal_strata_give_mantel_haenszel_the_interval_of_their_sum(base):
    analysis = strata(base, (40, 60, 30, 170), (40, 60, 30, 170))
    crude = figures(analysis.select("paf", **X, method="crude"))
    assert figures(analysis.select("paf", **X, method="mantel-haenszel")) == approx(crude)
    assert figures(analysis.select("paf", **X, method="stratified")) == approx(crude)


def test_sparse_strata_make_mantel_haenszel_primary():
    analysis = strata("controls", (6, 4, 2, 8), (9, 6, 3, 12))
    ratio = (6 * 8 / 20 + 9 * 12 / 30) / (4 * 2 / 20 + 6 * 3 / 30)
    assert analysis.select("paf", **X).value == approx(15 / 20 * (1 - 1 / ratio))
    assert statuses(analysis).items() >= {"mantel-haenszel": "used", "stratified": "shown", "crude": "shown"}.items()
    assert rules(analysis)["sparse-data"] == "warning"


def test_matched_sets_as_strata_give_the_discordant_pairs_ratio():
    sets = [(1, 1, 0, 0)] * 4 + [(1, 0, 0, 1)] * 18 + [(0, 1, 1, 0)] * 6 + [(0, 0, 1, 1)] * 12
    analysis = strata("controls", *sets, design="matched-case-control")
    assert analysis.select("paf", **X).value == approx(22 / 40 * (1 - 1 / 3))
    assert analysis.select("odds_ratio", **X).upper == approx(3 * math.exp(Z * math.sqrt(1 / 18 + 1 / 6)))
    assert (statuses(analysis)["crude"], rules(analysis)["sparse-data"]) == ("refused", "note")


@pytest.mark.parametrize("lonely", [(50, 0, None, None), (50, 0, 0, 0), (50, 20, None, None)])
def test_cases_with_nobody_to_compare_are_not_all_attributed(lonely):
    analysis = strata("controls", (30, 30, 20, 40), lonely)
    paf = analysis.select("paf", **X)
    assert (paf.method, paf.value) == ("mantel-haenszel", approx(0.8 * (1 - 1 / 2)))
    assert (statuses(analysis)["stratified"], rules(analysis)["empty-cell"]) == ("refused", "warning")


def test_the_crude_paf_never_stands_in_for_an_adjusted_one():
    analysis = strata("noncases", (30, 70, None, None), (None, None, 10, 90))
    assert [row.method for row in analysis.estimates if row.quantity == "paf" and row.primary] == []
    assert rules(analysis)["empty-cell"] == "warning"


@pytest.mark.parametrize(("missing", "kept"), [(0, set()), (1, {"joint_paf", "component_paf"})])
def test_a_missing_counterfactual_row_is_never_filled_in(missing, kept):
    rows = random_table(3, "noncases", x=2, y=2)
    del rows[missing]
    analysis = analyze(**table_keys(rows, "noncases", "xy"))
    assert quantities(analysis) & {"joint_paf", "component_paf", "average_paf"} == kept
    assert rules(analysis)["empty-cell"] == "warning"


def test_beyond_four_exposures_only_the_given_order_is_listed():
    rows = random_table(4, "noncases", **dict.fromkeys("vwxyz", 2))
    analysis = analyze(**table_keys(rows, "noncases", "vwxyz"), order=list("zyxwv"))
    assert [row.exposure for row in analysis.estimates if row.quantity == "sequential_paf"] == list("zyxwv")
    last = removed(rows, "noncases", "vwxyz") - removed(rows, "noncases", "vwyz")
    assert analysis.select("mean_sequential_paf", **X, position=5).value == approx(last)


def test_sampled_averages_state_their_error_and_still_sum_to_the_joint_paf(monkeypatch):
    monkeypatch.setattr(limits, "COUNTERFACTUAL_TERMS", 100)
    monkeypatch.setattr(limits, "EXACT_TERMS", 100)
    rows = random_table(5, "noncases", **dict.fromkeys("wxyz", 2))
    analysis = analyze(**table_keys(rows, "noncases", "wxyz"))
    averages = [analysis.select("average_paf", exposure=name) for name in "wxyz"]
    assert sum(row.value for row in averages) == approx(removed(rows, "noncases", "wxyz"))
    for row in averages:
        assert abs(row.value - shapley(rows, "noncases", "wxyz", row.exposure)) < 4 * row.sampling_error < 0.1


def test_quoted_ratios_multiply_and_communalities_weight_them():
    exposures = {name: {"measure": "RR", "ratio": ratio, "prevalence": 0.25} for name, ratio in (("x", 2), ("y", 5))}
    select = analyze(design="population", exposures=exposures).select
    assert (select("joint_paf").value, select("average_paf", **X).value) == approx((1 - 0.8 * 0.5, 0.15))
    assert select("sequential_paf", **X, after=["y"]).value == approx(0.1)
    weighted = {name: exposure | {"communality": 0.4} for name, exposure in exposures.items()}
    select = analyze(design="population", exposures=weighted, combine="communality").select
    assert (select("joint_paf").value, select("joint_paf", method="independent").value) == approx((1 - 0.88 * 0.7, 0.6))


@pytest.mark.parametrize(("seed", "base"), list(enumerate(DESIGNS)))
def test_components_orders_and_averages_sum_to_the_joint_paf(seed, base):
    analysis = analyze(**table_keys(random_table(seed, base, x=2, y=3, z=2), base, "xyz"))
    sums = [
        sum(row.value for row in analysis.estimates if row.quantity == quantity)
        for quantity in ("component_paf", "average_paf")
    ]
    for order in itertools.permutations("xyz"):
        steps = (analysis.select("sequential_paf", exposure=name, after=order[:i]) for i, name in enumerate(order))
        sums.append(sum(row.value for row in steps))
    assert sums == approx([analysis.select("joint_paf").value] * 8)
