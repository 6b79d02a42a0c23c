"""The assumptions that a study rests on, as findings."""

import pkgutil
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import import_module

from pafreport.findings import SEVERITIES, Finding, Location
from pafreport.messages import Message
from pafreport.methods.ledger import Hit
from pafreport.results import Results
from pafreport.rules.registry import RULES, Rule
from pafreport.spec.source import Problems
from pafreport.spec.study import Study
from pafreport.spec.text import fold, suggestion

# Reports list findings by severity, then in this order of modules.
_FIRST = ("causal", "measures", "combination")


@cache
def all_rules() -> dict[str, Rule]:
    for module in (*_FIRST, *sorted(found.name for found in pkgutil.iter_modules(__path__))):
        import_module(f"{__name__}.{module}")
    return dict(sorted(RULES.items(), key=lambda item: _rank(item[1])))


def _rank(rule: Rule) -> tuple[int, str]:
    """Independent of which module happened to be imported first."""
    module = rule.check.__module__.rpartition(".")[2] if rule.check else ""
    return (_FIRST.index(module), "") if module in _FIRST else (len(_FIRST), rule.name)


def acknowledgements(study: Study) -> dict[str, str]:
    """Rule → reason. Raises `SpecError` for a name that is no rule, or a rule that is only ever an error."""
    problems, rules = Problems(study.source, study.spec.language), all_rules()
    reasons = {}
    for typed, reason in study.spec.acknowledge.items():
        name, where = fold(typed).replace("_", "-"), study.source.locate(("acknowledge", typed), key=True)
        if name not in rules:
            problems.add("unknown-name", where, "acknowledge.unknown", name=typed, hint=suggestion(typed, rules))
        elif rules[name].severities == ("error",):
            problems.add("unknown-name", where, "acknowledge.error", name=name)
        reasons[name] = reason
    problems.raise_any()
    return reasons


def apply_rules(results: Results, flags: Mapping[str, Sequence[Hit]], reasons: Mapping[str, str]) -> list[Finding]:
    rules = all_rules()
    hits = {name: [*(rule.check(results) if rule.check else ()), *flags.get(name, ())] for name, rule in rules.items()}
    assert set(flags) <= set(rules), "a method raised a rule that is not declared"
    hits["unused-acknowledgement"] = list(_unused(reasons, hits))
    findings = [_finding(results.study, rules[name], hit, reasons.get(name)) for name in rules for hit in hits[name]]
    return sorted(findings, key=lambda finding: (SEVERITIES.index(finding.severity), finding.acknowledged is None))


def _unused(reasons: Mapping[str, str], hits: Mapping[str, list[Hit]]) -> Iterator[Hit]:
    for name in (name for name in reasons if not hits[name]):
        yield Hit(Message("rules.unused-acknowledgement.stale", name=name), where=("acknowledge", name))


def _finding(study: Study, rule: Rule, hit: Hit, reason: str | None) -> Finding:
    where = hit.where or (("exposures", hit.exposure) if hit.exposure else ())
    location = where if isinstance(where, Location) else study.source.locate(where)
    severity = "note" if reason else hit.severity or rule.severities[0]
    return Finding(rule.name, severity, hit.message, location, hit.exposure, reason)
