"""One exposure with quoted ratios: the choice between Levin's and Miettinen's formulas."""

from dataclasses import replace

from pafreport.messages import Message
from pafreport.methods.crude import Crude, work_interval
from pafreport.methods.ledger import RATIO_QUANTITY, Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.methods.quoted_checks import check_against_counts, check_interval
from pafreport.methods.quoted_estimator import QuotedEstimator
from pafreport.methods.single import add_consequences, add_individual, add_parts, add_shares, level_key
from pafreport.results import Formula, Profile
from pafreport.spec.categorical import Categorical
from pafreport.spec.model import CASE_CONTROL
from pafreport.spec.numbers import Interval
from pafreport.stats import formulas
from pafreport.stats.intervals import Measured, limits_at, log_se

LEVIN = Formula(
    "levin", (r"PAF = \frac{∑ p_i (R_i − 1)}{∑ p_i R_i} = 1 − \frac{1}{∑ p_i R_i}",), ("levin-1953", "walter-1976")
)
SINGLE_LEVEL = Formula("levin-single-level", (r"PAF_i = \frac{p_i (R_i − 1)}{1 + p_i (R_i − 1)}",), ("levin-1953",))
MIETTINEN = Formula("miettinen", (r"PAF = ∑ pc_i (1 − \frac{1}{R_i})",), ("miettinen-1974",))
CASE_SHARES = Formula("case-shares", (r"pc_i = \frac{p_i C_i}{∑ p_j C_j}",))
GREENLAND = Formula(
    "greenland",
    (
        r"s^{2} = \frac{PAF^{2}}{(1 − PAF)^{2}} × [\frac{V}{(R − 1)^{2}} + \frac{2}{a (R − 1)} + \frac{c}{a (a + c)}]",
        r"CI = 1 − (1 − PAF) × exp(± z × s)",
    ),
    ("greenland-1987",),
)


def quoted_figure(ratio: float, ci: Interval | None, z: float) -> Measured:
    """A quoted ratio with its limits at the report's confidence level."""
    if ci is None:
        return Measured(float(ratio))
    lower, upper = (float(f"{end:.14g}") for end in limits_at(ratio, ci.lower, ci.upper, ci.level, z))
    return Measured(float(ratio), lower, upper, ratio * log_se(ci.lower, ci.upper, ci.level), "quoted")


def analyze_quoted(exposure: Categorical, ledger: Ledger) -> QuotedEstimator:
    name, spec, ratios = exposure.name, ledger.spec, exposure.ratios
    given = spec.exposures[name]
    assert ratios is not None and given.measure is not None
    matched = spec.design == "matched-case-control"
    adjusted = bool(given.adjusted_for) or ratios.crude is not None or matched
    primary = QuotedEstimator(
        ledger, exposure, "miettinen" if exposure.case_shares or ratios.crude is not None else "levin"
    )
    crude = Crude(ledger, name, exposure.levels, exposure.counts) if exposure.counts and not matched else None
    risk = crude.outcome_risk if crude else ledger.stated_risk or _counted_risk(exposure, ledger)
    overall = _add_ratios(primary, given.measure)
    add_parts(ledger, primary.method, name, exposure.levels, primary.parts)
    add_shares(
        ledger,
        "case_share",
        "observed" if primary.from_cases else "derived",
        name,
        exposure.levels,
        primary.point_case_shares,
    )
    add_consequences(ledger, primary.method, primary.parts[0], cases_of(exposure, ledger), exposure=name)
    _work(primary)
    _add_other_formula(primary, adjusted, matched)
    _add_crude(primary, crude, matched, risk)
    primary.add_converted(given.measure, risk)
    check_interval(primary)
    check_against_counts(primary, given.measure)
    rate_based = bool(crude and crude.counts.basis == "rate" and given.measure in ("IRR", "HR"))
    ledger.profiles[name] = Profile(
        name,
        primary.method,
        given.measure,
        primary.parts[0],
        exposure.levels,
        tuple(given.adjusted_for),
        adjusted,
        stands_in=given.measure in ("OR", "HR", "IRR") and not rate_based,
        rate_based=rate_based,
        outcome_risk=risk,
        prevalence=float(1 - exposure.shares.values[0]) if exposure.shares and not matched else None,
        ratio=overall,
        fixed_shares=ratios.uncertain
        and (primary.parts[0].interval == "substitution" or primary.inputs.size == float("inf")),
        lacks_uncertainty=not ratios.uncertain,
    )
    return primary


def cases_of(exposure: Categorical, ledger: Ledger) -> float | None:
    """The population's cases if stated, else those counted in the study."""
    counted = exposure.case_shares.size if exposure.case_shares and not exposure.case_shares.fixed else None
    return counted if ledger.stated_cases is None else ledger.stated_cases


def _counted_risk(exposure: Categorical, ledger: Ledger) -> float | None:
    """The cases of all levels over the stated population. A case-control study's cases are only a sample."""
    cases, people = cases_of(exposure, ledger), ledger.spec.outcome.population
    whole = ledger.spec.design in ("cohort", "cross-sectional", "trial")
    return cases / people if whole and cases and people and cases < people else None


def _add_ratios(primary: QuotedEstimator, measure: str) -> Measured | None:
    """Adds each level's ratio and what it means for the exposed; returns the ratio of all the exposed."""
    ledger, exposure, ratios = primary.ledger, primary.exposure, primary.ratios
    for index in range(1, len(exposure.levels)):
        where = {"exposure": exposure.name, "level": level_key(exposure.levels, index)}
        figure = quoted_figure(ratios.values[index], ratios.intervals[index], ledger.settings.z)
        ledger.add(RATIO_QUANTITY[measure], "quoted", figure, True, **where)
        add_individual(ledger, "quoted", replace(figure, interval="substitution"), True, **where)
        if ratios.crude is not None and not exposure.counts:
            ledger.add(RATIO_QUANTITY[measure], "crude", Measured(ratios.crude[index]), False, **where)
    if len(exposure.levels) == 2:
        return figure
    if overall := primary.mean_ratio():
        ledger.add(RATIO_QUANTITY[measure], primary.method, overall, exposure=exposure.name)
        add_individual(ledger, primary.method, overall, exposure=exposure.name)
    return overall


def _add_other_formula(primary: QuotedEstimator, adjusted: bool, matched: bool) -> None:
    ledger, exposure = primary.ledger, primary.exposure
    name, levels = exposure.name, exposure.levels
    if primary.method == "levin":
        levin = primary
        ledger.choose("levin", "used", "choice.levin.adjusted" if adjusted else "choice.levin.crude", name)
        ledger.choose("miettinen", "shown", "choice.miettinen.no-remedy" if adjusted else "choice.miettinen.same", name)
        add_parts(ledger, "miettinen", name, levels, primary.parts)
    else:
        ledger.choose(
            "miettinen",
            "used",
            "choice.miettinen.cases" if primary.from_cases else "choice.miettinen.crude-ratio",
            name,
        )
        if matched or not exposure.shares:
            ledger.choose("levin", "refused", "choice.matched" if matched else "choice.levin.no-shares", name)
            return
        levin = QuotedEstimator(ledger, exposure, "levin")
        gap = levin.parts[0].value - primary.parts[0].value
        ledger.choose(
            "levin",
            "shown",
            "choice.levin.biased" if adjusted else "choice.levin.differs",
            name,
            paf=levin.parts[0].value,
            gap=abs(gap),
        )
        add_parts(ledger, "levin", name, levels, levin.parts)
    if len(levels) > 2:
        ledger.choose("levin-single-level", "shown", "choice.single-level", name)
        for level, figure in zip(levels[1:], levin.inputs.measure(formulas.single_level_levin)[1:], strict=True):
            ledger.add("paf", "levin-single-level", figure, False, exposure=name, level=level)


def _add_crude(primary: QuotedEstimator, crude: Crude | None, matched: bool, risk: float | None) -> None:
    ledger, exposure = primary.ledger, primary.exposure
    name = exposure.name
    if crude:
        ledger.choose("crude", "shown", "choice.crude.beside", name, paf=crude.parts[0].value)
        crude.add_rows(primary=False)
        crude.flag_thin_cells()
        return
    ledger.choose("crude", "refused", "choice.matched" if matched else "choice.crude.no-counts", name)
    if matched and exposure.shares:
        ledger.flag(
            "matched-controls", Hit(Message("rules.matched-controls.ignored", exposure=ledger.spec.label(name)), name)
        )
    elif exposure.shares:
        add_shares(ledger, "prevalence", "observed", name, exposure.levels, exposure.shares.values)
    if risk is None or ledger.spec.design in CASE_CONTROL or ledger.spec.exposures[name].measure not in ("RR", "PR"):
        return
    paf = primary.parts[0]
    ledger.add("population_risk_difference", primary.method, paf.times(risk), exposure=name)
    if primary.method == "levin":
        risks = risk * (1 - paf.value) * primary.ratios.values
        excess = primary.inputs.measure(lambda shares, ratios: risk * (ratios - 1) / formulas.total(shares * ratios))
        for index in range(1, len(risks)):
            ledger.add(
                "risk_difference", "derived", excess[index], exposure=name, level=level_key(exposure.levels, index)
            )
        if risks.max() > 1:
            message = Message(
                "rules.impossible-risk.implied", exposure=ledger.spec.label(name), risk=risk, implied=risks.max()
            )
            ledger.flag("impossible-risk", Hit(message, name))


def _work(primary: QuotedEstimator) -> None:
    ledger, inputs, paf = primary.ledger, primary.inputs, primary.parts[0]
    label, shares, ratios = ledger.spec.label(primary.exposure.name), inputs.shares, inputs.ratios
    if primary.method == "levin":
        mean = shares @ ratios
        terms = series(f"{num(p)} × {num(ratio)}" for p, ratio in zip(shares, ratios, strict=True))
        ledger.work(
            LEVIN,
            f"∑ p_i R_i = {terms} = {num(mean)}",
            f"PAF = 1 − {frac(1, mean)} = {result(paf.value)}",
            subject=label,
        )
        return
    case_shares = primary.point_case_shares
    if not primary.from_cases and (crude := primary.ratios.crude) is not None:
        derived = [
            f"pc_{{{i}}} = {frac(f'{num(shares[i])} × {num(crude[i])}', shares @ crude)} = {num(case_shares[i])}"
            for i in range(1, len(shares))
        ]
        ledger.work(CASE_SHARES, ";  ".join(derived), subject=label)
    counted = primary.from_cases and inputs.size < float("inf")
    shown = [frac(round(pc * inputs.size), inputs.size) if counted else num(pc) for pc in case_shares]
    terms = series(f"{pc} × (1 − {frac(1, ratio)})" for pc, ratio in zip(shown[1:], ratios[1:], strict=True))
    ledger.work(MIETTINEN, f"PAF = {terms} = {result(paf.value)}", subject=label)
    work_greenland(primary)


def work_greenland(estimator: QuotedEstimator) -> None:
    inputs, paf = estimator.inputs, estimator.parts[0]
    if paf.interval != "greenland" or not paf.se or not inputs.limits:
        return
    inputs_used = ""
    if len(inputs.ratios) == 2:
        c, a = inputs.shares * inputs.size
        inputs_used = (
            f"R = {num(inputs.ratios[1])};  V = {num(log_se(*inputs.limits[0]) ** 2)};  a = {num(a)};  c = {num(c)};  "
        )
    first = f"{inputs_used}s^{{2}} = {num((paf.se / (1 - paf.value)) ** 2)}"
    work_interval(estimator.ledger, GREENLAND, paf, estimator.ledger.spec.label(estimator.exposure.name), first)
