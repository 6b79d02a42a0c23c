"""One `Fitted` from those of several imputed data sets. The engine derives the rest from the pooled figures."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pafreport.catalogue import quantities
from pafreport.catalogue.methods import Method
from pafreport.engine.bias import Correctable
from pafreport.engine.entries import Entry, Measurement, Raised, Refusal
from pafreport.engine.fitted import (
    Averages,
    Changes,
    Counterfactuals,
    Evidence,
    ExposureFit,
    GroupedFraction,
    GroupFigure,
    Groups,
    Impact,
    Scope,
)
from pafreport.engine.pooled_figures import FRACTION, LOG, Pool, scale_of
from pafreport.engine.removals import removing
from pafreport.engine.repeats import in_every, in_most
from pafreport.engine.rows import pfe_of, ratio_of
from pafreport.messages import Message
from pafreport.results.estimates import selector
from pafreport.results.profile import Contrast
from pafreport.results.working import MethodChoice
from pafreport.stats import Array, independence, rubin
from pafreport.stats.counterfactual import Step
from pafreport.stats.groups import on_log_scale
from pafreport.stats.intervals import Measured


def pool_entries(pool: Pool, each: Sequence[Sequence[Entry]]) -> list[Entry]:
    """The rows that every set has, pooled; the findings of at least half of them; and every refusal.

    Choices are the first set's. Workings are left out, since their numbers are of one set.
    """
    rows = list(_pool_rows(pool, each))
    findings = [[entry for entry in own if isinstance(entry, Raised)] for own in each]
    return [
        *rows,
        *(_restated(entry, rows) for entry in each[0] if isinstance(entry, MethodChoice)),
        *in_most(findings, _topic),
        *dict.fromkeys(entry for own in each for entry in own if isinstance(entry, Refusal)),
    ]


def _key(row: Measurement) -> Hashable:
    return row.method.name, selector(row.quantity.name, row.where)


def _pool_rows(pool: Pool, each: Sequence[Sequence[Entry]]) -> Iterator[Measurement]:
    sets = [{_key(entry): entry for entry in own if isinstance(entry, Measurement)} for own in each]

    def pooled(row: Measurement) -> Measured | None:
        figures = in_every(own[_key(row)].figure if _key(row) in own else None for own in sets)
        return pool.in_group(row.where.get("group")).figure(figures, scale_of(row.quantity)) if figures else None

    for row in sets[0].values():
        if row.quantity is not quantities.PFE:
            yield replace(row, figure=pooled(row))
        # Only the sets with a ratio below 1 have it, so it follows from the pooled AFe = 1 − 1/R.
        elif afe := pooled(replace(row, quantity=quantities.AFE)):
            yield replace(row, figure=pfe_of(ratio_of(afe)))


def _restated(choice: MethodChoice, rows: Iterable[Measurement]) -> MethodChoice:
    """A reason that quotes its method's PAF gets the pooled one."""
    wanted = (choice.method.name, selector(quantities.PAF.name, {"exposure": choice.exposure}))
    figure = next((row.figure for row in rows if _key(row) == wanted), None)
    if figure is None or "paf" not in choice.reason.params:
        return choice
    return replace(choice, reason=Message(choice.reason.key, **choice.reason.params | {"paf": figure.value}))


def subject_of(message: Message) -> Hashable:
    """What a message says, and of what, without its numbers."""
    return message.key, tuple(value for value in message.params.values() if isinstance(value, str))


def _topic(finding: Raised) -> Hashable:
    return finding.rule, finding.hit.exposure, finding.hit.where, subject_of(finding.hit.message)


def pool_scopes(pool: Pool, scopes: Sequence[Scope]) -> Scope:
    """Of one time, in each of the sets."""
    exposures = [_pool_exposure(pool, fits) for fits in zip(*(scope.exposures for scope in scopes), strict=True)]
    groups = in_every(scope.groups for scope in scopes)
    return Scope(
        exposures=exposures,
        counterfactuals=PooledCounterfactuals(pool, [scope.counterfactuals for scope in scopes]),
        time=scopes[0].time,
        joint_inputs=pool_entries(pool, [scope.joint_inputs for scope in scopes]),
        joint_alternatives=pool_entries(pool, [scope.joint_alternatives for scope in scopes]),
        groups=_pool_groups(pool, groups) if groups else None,
        adds_up=False,
    )


def _mean(values: Iterable[float | None]) -> float | None:
    found = in_every(values)
    return float(np.mean(found)) if found else None


def _pool_exposure(pool: Pool, fits: Sequence[ExposureFit]) -> ExposureFit:
    parts = pool.fractions([fit.parts for fit in fits]) if all(fit.parts for fit in fits) else []
    sources = in_every(fit.correctable for fit in fits)
    return replace(
        fits[0],
        parts=parts,
        cases=_mean(fit.cases for fit in fits),
        evidence=_pool_evidence(pool, fits, parts),
        inputs=pool_entries(pool, [fit.inputs for fit in fits]),
        details=pool_entries(pool, [fit.details for fit in fits]),
        alternatives=pool_entries(pool, [fit.alternatives for fit in fits]),
        correctable=(lambda: _pool_correctable(pool, sources)) if sources else None,
    )


def _pool_evidence(pool: Pool, fits: Sequence[ExposureFit], parts: Sequence[Measured]) -> Evidence:
    each = [fit.evidence for fit in fits]
    ratios = in_every(own.ratio for own in each)
    of_level = dict(zip([None, *fits[0].levels[1:]], parts, strict=False))
    return replace(
        each[0],
        outcome_risk=_mean(own.outcome_risk for own in each),
        prevalence=_mean(own.prevalence for own in each),
        ratio=pool.figure(ratios, LOG) if ratios else None,
        contrasts=list(_pool_contrasts([own.contrasts for own in each], of_level)) if parts else [],
    )


def _pool_contrasts(each: Sequence[Sequence[Contrast]], parts: Mapping[str | None, Measured]) -> Iterator[Contrast]:
    """A level acts in two directions only if it does so in every set."""
    for level in dict.fromkeys(contrast.level for contrast in each[0]):
        sets = [[contrast for contrast in own if contrast.level == level] for own in each]
        if all(len(own) == 2 for own in sets):
            for side in zip(*sets, strict=True):
                case_share, paf = np.mean([(own.case_share, own.paf) for own in side], axis=0).tolist()
                yield replace(side[0], case_share=case_share, paf=paf)
        else:
            case_share = sum(contrast.case_share for own in sets for contrast in own) / len(sets)
            yield Contrast(case_share=case_share, paf=parts[level].value, level=level)


def _pool_correctable(pool: Pool, sources: Sequence[Callable[[], Correctable]]) -> Correctable:
    each = [source() for source in sources]
    return Correctable(
        case_share=float(np.mean([own.case_share for own in each])),
        measure=lambda biases: pool.figure([own.measure(biases) for own in each], FRACTION),
        table=each[0].table,
    )


@dataclass(frozen=True)
class PooledCounterfactuals:
    """Asks every imputed data set, and pools the answers."""

    pool: Pool
    each: Sequence[Counterfactuals]

    @property
    def method(self) -> Method:
        return self.each[0].method

    def steps(self, steps: Sequence[Step]) -> list[Measured]:
        return self.pool.fractions([own.steps(steps) for own in self.each])

    def averages(self) -> Averages | None:
        found = in_every(own.averages() for own in self.each)
        if found is None:
            return None
        # The sets share their sample of the orders, so its error does not average out.
        errors = [own.sampling_errors for own in found if own.sampling_errors is not None]
        largest = np.max(errors, axis=0).tolist() if errors else None
        return Averages(self.pool.fractions([own.figures for own in found]), largest)

    def weighted(self, pafs: Sequence[float]) -> list[Measured] | None:
        """Each set shares out its own joint PAF by its own single ones."""
        found = []
        for own in self.each:
            singles = [figure.value for figure in own.steps([removing(index) for index in range(len(pafs))])]
            found.append(own.weighted(singles) if independence.can_share(singles) else None)
        figures = in_every(found)
        return self.pool.fractions(figures) if figures else None

    def by_position(self) -> Array | None:
        found = in_every(own.by_position() for own in self.each)
        return None if found is None else -np.expm1(np.log1p(-np.array(found)).mean(axis=0))

    def impact(self, scenario: str, changes: Changes) -> Impact:
        impacts = [own.impact(scenario, changes) for own in self.each]
        figures = in_every(impact.figure for impact in impacts)
        entries = pool_entries(self.pool, [impact.entries for impact in impacts])
        return Impact(impacts[0].method, self.pool.figure(figures, FRACTION) if figures else None, entries)


def _pool_groups(pool: Pool, each: Sequence[Groups]) -> Groups:
    """Every set has the same groups."""
    first = each[0]
    sets = [{selector(own.quantity.name, own.where): own for own in groups.fractions} for groups in each]
    shared = filter(None, (in_every(own.get(key) for own in sets) for key in sets[0]))
    modelled = [own.cases_from for own in each if own.cases_from is not Groups.cases_from]
    return replace(
        first,
        cases=np.mean([own.cases for own in each], axis=0).tolist(),
        fractions=[_pool_grouped(pool, first.labels, fractions) for fractions in shared],
        cases_from=modelled[0] if modelled else first.cases_from,
    )


def _pool_grouped(pool: Pool, labels: Sequence[Mapping[str, str]], each: Sequence[GroupedFraction]) -> GroupedFraction:
    figures: list[GroupFigure | None] = []
    for index, group in enumerate(labels):
        if found := in_every(own.figures[index] for own in each):
            figure = pool.in_group(group).figure([own.figure for own in found], FRACTION)
            figures.append(GroupFigure(found[0].method, figure))
        else:
            figures.append(None)
    pooled = GroupedFraction(each[0].quantity, each[0].where, figures)
    values = {index: own.figure.value for index, own in enumerate(figures) if own and own.figure.se}
    if len(values) < 2:
        return pooled

    block = np.ix_(list(values), list(values))
    logs = []
    log_covariances = []
    for fraction in each:
        assert fraction.covariance is not None, "the groups of records come from one model"
        own_values = [own.figure.value for index in values if (own := fraction.figures[index])]
        own_logs, own_covariance = on_log_scale(np.array(own_values), fraction.covariance[block])
        logs.append(own_logs)
        log_covariances.append(own_covariance)
    log_covariance, freedom = rubin.for_test(np.array(logs), np.array(log_covariances), pool.freedom)
    remaining = 1 - np.array(list(values.values()))
    covariance = np.zeros((len(labels), len(labels)))
    covariance[block] = log_covariance * np.outer(remaining, remaining)
    return replace(pooled, covariance=covariance, degrees_of_freedom=freedom)
