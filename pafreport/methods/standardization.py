"""Direct standardization of rates."""

from itertools import combinations, pairwise

import numpy as np

from pafreport.messages import Message
from pafreport.methods.ledger import Hit, Ledger
from pafreport.methods.markup import frac, num, series
from pafreport.results import Formula
from pafreport.spec.standardization import Strata
from pafreport.stats import formulas, rates

DIRECT = Formula("direct", (r"I_{std} = ∑ w_s \frac{d_s}{n_s}",), ("fay-1997",))

_MOST_WORKED = 6
_MOST_COMPARED = 300
# Below this many cases a standardized rate is too unstable to rank.
_FEW_CASES = 20


def analyze(data: Strata, ledger: Ledger) -> None:
    level, one = ledger.settings.level, np.ones(1)
    formula = (
        Formula(DIRECT.name, DIRECT.lines, (*DIRECT.citations, "ahmad-2001")) if data.standard == "who" else DIRECT
    )
    ledger.choose("direct", "used", "choice.direct")
    crude, standardized = {}, {}
    for index, name in enumerate(data.populations):
        cases, totals, group = data.cases[index], data.totals[index], {"population": name}
        crude[name] = rates.standardized_rate(formulas.total(cases), formulas.total(totals), one, level)
        standardized[name] = rates.standardized_rate(cases, totals, data.weights, level)
        ledger.add("crude_rate", "crude", crude[name], group=group)
        ledger.add("standardized_rate", "direct", standardized[name], group=group)
        if index < _MOST_WORKED:
            parts = zip(formulas.normalized(data.weights), cases, totals, strict=True)
            terms = series(f"{num(weight)} × {frac(count, total)}" for weight, count, total in parts)
            ledger.work(formula, f"I_{{std}} = {terms} = {num(standardized[name].value)}", subject=name)
    for name in (name for name in data.populations if data.reference and name != data.reference):
        for quantity, method, found in (
            ("standardized_rate_ratio", "direct", standardized),
            ("crude_rate_ratio", "crude", crude),
        ):
            ratio = rates.rate_ratio(found[name], found[data.reference or ""], ledger.settings.z)
            ledger.add(quantity, method, ratio, group={"population": name})
    _flag_reversals(
        {name: (crude[name].value, standardized[name].value) for name in data.populations}, data.per, ledger
    )
    if few := [name for name, cases in zip(data.populations, data.cases, strict=True) if cases.sum() < _FEW_CASES]:
        ledger.flag(
            "sparse-data",
            Hit(Message("rules.sparse-data.rates", names=few, least=_FEW_CASES), where=("standardization",)),
        )
    if data.standard == "who" and (covered := data.weights.sum() / 100) < 0.999:
        ledger.flag(
            "partial-standard",
            Hit(Message("rules.partial-standard.who", share=covered), where=("standardization", "standard")),
        )


def _flag_reversals(pairs: dict[str, tuple[float, float]], per: float, ledger: Ledger) -> None:
    ranked = sorted(pairs, key=lambda name: (-pairs[name][0], -pairs[name][1], name))
    # If any pair is reversed, so is some pair of neighbours; long lists compare only those.
    candidates = combinations(ranked, 2) if len(ranked) <= _MOST_COMPARED else pairwise(ranked)
    if reversed_pairs := [(high, low) for high, low in candidates if pairs[high][1] < pairs[low][1] * (1 - 1e-12)]:
        first, second = max(reversed_pairs, key=lambda pair: pairs[pair[1]][1] - pairs[pair[0]][1])
        figures = {
            "crude_first": per * pairs[first][0],
            "first_rate": per * pairs[first][1],
            "crude_second": per * pairs[second][0],
            "second_rate": per * pairs[second][1],
        }
        message = Message("rules.rank-reversal.pair", first=first, second=second, per=per, **figures)
        ledger.flag("rank-reversal", Hit(message, where=("standardization",)))
