"""Means and proportions of groups, and the tests that compare them."""

import numpy as np

from pafreport.messages import Message
from pafreport.methods.crude import SPARSE_BELOW
from pafreport.methods.ledger import Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.results import Formula
from pafreport.spec.model import Comparison
from pafreport.stats import intervals, significance
from pafreport.stats.intervals import Measured
from pafreport.stats.significance import Sample

_DIFFERENCE = r"\frac{m_1 − m_2}{√(s_1^{2} / n_1 + s_2^{2} / n_2)}"
Z_TEST = Formula("z-test", (f"Z = {_DIFFERENCE}",))
WELCH = Formula("welch", (f"t = {_DIFFERENCE}",))
PEARSON = Formula("pearson", (r"χ^{2} = ∑ \frac{(O − E)^{2}}{E}",))
WILSON = Formula("wilson", (r"CI = \frac{x + z^{2} / 2 ± z √(n p (1 − p) + z^{2} / 4)}{n + z^{2}}",), ("wilson-1927",))
WALD = Formula("wald", (r"CI = p ± z √(p (1 − p) / n)",))

_MOST_WORKED = 6


def analyze(data: dict[str, Comparison], ledger: Ledger) -> None:
    for name, comparison in data.items():
        if next(iter(comparison.groups.values())).mean is None:
            _compare_proportions(name, comparison, ledger)
        else:
            _compare_means(name, comparison, ledger)


def _compare_means(name: str, comparison: Comparison, ledger: Ledger) -> None:
    label, level = comparison.label or name, ledger.settings.level
    samples = {key: Sample(group.n or 0, group.mean or 0, group.sd or 0) for key, group in comparison.groups.items()}
    for key, sample in samples.items():
        ledger.add("mean", "observed", significance.mean_interval(sample, level), comparison=name, level=key)
    if len(samples) != 2:
        ledger.choose("z-test", "refused", "choice.means.not-two", comparison=label)
        return
    first, second = samples.values()
    test = significance.compare_means(first, second, level)
    formula, symbol = (Z_TEST, "Z") if test.freedom is None else (WELCH, "t")
    ledger.choose(formula.name, "used", f"choice.means.{formula.name}", comparison=label)
    if formula is WELCH:
        ledger.choose("z-test", "refused", "choice.means.too-small", comparison=label)
    ledger.add(symbol.lower(), formula.name, Measured(test.statistic), comparison=name, df=test.freedom, p_value=test.p)
    ledger.add("mean_difference", formula.name, test.difference, comparison=name)
    spread = " + ".join(f"{num(sample.sd)}^{{2}} / {num(sample.n)}" for sample in (first, second))
    step = f"{symbol} = {frac(f'{num(first.mean)} − {num(second.mean)}', f'√({spread})')} = {result(test.statistic)}"
    ledger.work(formula, step, subject=label)


def _compare_proportions(name: str, comparison: Comparison, ledger: Ledger) -> None:
    label, z = comparison.label or name, ledger.settings.z
    cases, totals = np.array([(group.cases, group.total) for group in comparison.groups.values()], dtype=float).T
    ledger.choose("wilson", "used", "choice.wilson", comparison=label)
    ledger.choose("wald", "shown", "choice.wald", comparison=label)
    shares = [intervals.wilson(*row, z) for row in zip(cases, totals, strict=True)]
    for index, (key, share) in enumerate(zip(comparison.groups, shares, strict=True)):
        ledger.add("proportion", "wilson", share, comparison=name, level=key)
        ledger.add(
            "proportion",
            "wald",
            intervals.wald(share.value, share.se or 0, "linear", z, "wald"),
            comparison=name,
            level=key,
        )
        if index < _MOST_WORKED:
            limits = f"CI = [{num(share.lower or 0)}; {num(share.upper or 0)}]"
            step = f"p = {frac(cases[index], totals[index])} = {num(share.value)};  {limits}"
            ledger.work(WILSON, step, subject=key)
    if len(shares) == 2:
        ledger.add("proportion_difference", "wilson", intervals.difference(*shares), comparison=name)
    expected = significance.expected_counts(cases, totals)
    if len(shares) < 2 or not expected.all():
        ledger.choose("pearson", "refused", "choice.pearson.nothing", comparison=label)
        return
    statistic, freedom = significance.pearson(cases, totals), len(shares) - 1
    ledger.choose("pearson", "used", "choice.pearson.used", comparison=label)
    p = significance.chi_square_p(statistic, freedom)
    ledger.add("chi_square", "pearson", Measured(statistic), comparison=name, df=freedom, p_value=p)
    cells = zip([*cases, *(totals - cases)], expected.ravel(), strict=True)
    terms = series(frac(f"({num(seen)} − {num(due)})^{{2}}", due) for seen, due in cells)
    ledger.work(PEARSON, f"χ^{{2}} = {terms} = {num(statistic)}", subject=label)
    if expected.min() < SPARSE_BELOW:
        message = Message("rules.sparse-data.expected", comparison=label, smallest=expected.min())
        ledger.flag("sparse-data", Hit(message, where=("comparisons", name)))
