"""The counts of people that a study's report shows, or that follow from its figures."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from pafreport.spec.categorical import Categorical
from pafreport.spec.source import Node
from pafreport.spec.study import Study
from pafreport.stats import Array, Indices
from pafreport.stats.counts import Counts
from pafreport.stats.records.design import patterns

if TYPE_CHECKING:
    from pafreport.spec.counts import JointTable
    from pafreport.spec.records import People


def is_small(counts: Array, limit: float) -> Array:
    """A zero shows nobody."""
    return (counts > 0) & (counts < limit)


@dataclass(frozen=True)
class Margin:
    """One exposure's counts by level."""

    levels: tuple[str, ...]
    counts: Counts
    target: int


@dataclass
class Census:
    """Each array holds counts that are disclosive if small."""

    margins: dict[str, Margin] = field(default_factory=dict)
    # Exposure → the counts behind its figures, where they make no table by level.
    behind: dict[str, Array] = field(default_factory=dict)
    # By all the exposures together.
    combined: list[Array] = field(default_factory=list)
    # Each group of `by`, with its counts by the exposures.
    groups: list[tuple[Mapping[str, str], Array]] = field(default_factory=list)
    # Population of a standardization → its strata.
    populations: dict[str, Array] = field(default_factory=dict)
    comparisons: dict[str, Array] = field(default_factory=dict)
    # The other cells that a report prints.
    cells: list[Array] = field(default_factory=list)
    # Shares times their sample, and the like: numbers of people that are no cell of a table.
    others: list[float] = field(default_factory=list)
    # Of records, counts that only one part of the report shows: the flow of rows, and the table of the model's terms.
    left_out: list[float] = field(default_factory=list)
    in_terms: list[float] = field(default_factory=list)

    def printed(self) -> Iterator[Array]:
        """The cells of the report's tables."""
        yield from (margin.counts.cells for margin in self.margins.values())
        yield from (*self.populations.values(), *self.comparisons.values(), *self.cells)

    def everything(self) -> Iterator[Array]:
        """Those, and all that could be worked out from the estimates."""
        yield from (*self.printed(), *self.behind.values(), *self.combined, np.array(self.others))
        yield from (counts for _, counts in self.groups)


def take_census(study: Study) -> Census:
    """Of one analysis."""
    data = study.data
    census = Census()
    for exposure in data.exposures.by_name.values() if data.exposures else ():
        if isinstance(exposure, Categorical):
            _add_exposure(census, exposure)
    if data.counts:
        _add_table(census, data.counts, study.spec.by)
    if data.pairs:
        census.behind[data.pairs.exposure] = data.pairs.cells
        census.cells.append(data.pairs.cells)
        census.others.append(data.pairs.unmatched)
    if data.burden and data.burden.cells.has_cases:
        census.cells.append(data.burden.cells.cases)
    if data.records and study.spec.records:
        _add_records(census, data.records, study.spec.by, study.spec.records.interactions)
    # The report embeds the spec, with any rows in it that its keys then dropped or merged.
    if any(step.rows != len(table) for table in study.tables.values() for step in table.steps):
        census.others += _typed_counts(study.source.root)
    if strata := data.standardization:
        for name, cases, totals in zip(strata.populations, strata.cases, strata.totals, strict=True):
            census.populations[name] = np.stack([cases, totals - cases])
        for name, observed in strata.only_totals.items():
            people = strata.totals[strata.populations.index(name)].sum()
            census.populations[name] = np.array([[observed], [people - observed]])
    for name, comparison in (data.comparisons or {}).items():
        sizes = [(group.n or 0, group.cases or 0, group.total or 0) for group in comparison.groups.values()]
        census.comparisons[name] = np.array([(measured, cases, total - cases) for measured, cases, total in sizes])
    census.others.append(study.spec.outcome.cases or 0)
    return census


def _add_exposure(census: Census, exposure: Categorical) -> None:
    if exposure.counts:
        census.margins[exposure.name] = Margin(exposure.levels, exposure.counts, exposure.target)
        return
    sampled = [shares for shares in (exposure.shares, exposure.case_shares) if shares and not shares.fixed]
    if sampled:
        census.behind[exposure.name] = np.concatenate([np.round(shares.values * shares.size) for shares in sampled])


def _summed(counts: Counts, cell: Indices, rows: Array | list[int] | slice = slice(None)) -> Counts:
    return Counts(np.bincount(cell[rows], counts.cases[rows]), np.bincount(cell[rows], counts.base[rows]), counts.basis)


def _add_table(census: Census, table: "JointTable", by: list[str]) -> None:
    for name in table.exposures:
        census.margins[name] = Margin(table.levels[name], table.margin(name), table.targets[name])
    census.cells.append(table.counts.cells)
    _, pattern = patterns(list(table.codes.T[: len(table.exposures)]))
    census.combined.append(_summed(table.counts, pattern).cells)
    for labels, rows in table.groups.items():
        census.groups.append((dict(zip(by, labels, strict=True)), _summed(table.counts, pattern, rows).cells))


def _heads(people: "People", cell: Indices, rows: Array | slice = slice(None)) -> Counts:
    """The cases and the people of each cell. Someone with several rows counts once in each cell that they are ever in.

    Weights make no person less identifiable, so they are left out.
    """
    cell = cell[rows]
    is_case = people.is_case[rows]
    if people.person is not None:
        first_rows, stay = patterns([cell, people.person[rows]])
        cell = cell[first_rows]
        is_case = np.bincount(stay, is_case) > 0
    return Counts(np.bincount(cell, is_case), np.bincount(cell).astype(float), "risk")


def _add_records(census: Census, people: "People", by: list[str], interactions: list[list[str]]) -> None:
    nothing = np.zeros(len(people.status), np.intp)
    for exposure in people.exposures:
        if exposure.levels:
            census.margins[exposure.name] = Margin(exposure.levels, _heads(people, exposure.values), exposure.target)
        else:
            census.behind[exposure.name] = _heads(people, nothing).cells
    _, pattern = patterns([nothing, *(exposure.values for exposure in people.exposures if exposure.levels)])
    census.combined.append(_heads(people, pattern).cells)
    if people.group is not None:
        columns = [confounder for confounder in people.confounders if confounder.name in by]
        for number, first in enumerate(patterns([people.group])[0]):
            labels = {column.name: column.levels[column.values[first]] for column in columns}
            census.groups.append((labels, _heads(people, pattern, people.group == number).cells))
        census.cells.append(_heads(people, people.group).cases)
    # The people with each kind of event, and those with none.
    census.others += _heads(people, people.status).base[1:].tolist()
    had_events = people.status if people.person is None else np.bincount(people.person, people.status)
    census.others.append(float((had_events == 0).sum()))
    # A ratio's interval shows how few cases its level, or its cell of an interaction, has.
    categories = {variable.name: variable.values for variable in people.variables if variable.levels}
    for names in [*([each.name] for each in people.confounders), *interactions]:
        _, cell = patterns([nothing, *(categories[name] for name in names if name in categories)])
        census.in_terms += _heads(people, cell).cells.ravel().tolist()
    for imputed in people.imputed.others if people.imputed else ():
        own = Census()
        _add_records(own, imputed, by, interactions)
        census.others += [count for counts in own.everything() for count in counts.ravel().tolist()]
        census.in_terms += own.in_terms
    census.left_out += _left_out(people)


def _left_out(people: "People") -> Iterator[float]:
    """The rows that were left out, recoded or imputed."""
    flow = people.flow
    yield from (flow.incomplete, flow.weightless, flow.unmatched, flow.unmatched_cases, *flow.missing.values())
    yield from (flow.unfollowed, flow.unfollowed_cases, *flow.people_left_out)
    copies = len(people.data_sets)
    if people.imputed and (original := people.imputed.original):
        yield from (original.incomplete, *original.missing.values())
        copies += 1
    for step in people.steps:
        counts = [step.rows, *(value for value in step.message.params.values() if isinstance(value, int))]
        yield from (count / copies for count in counts)
        yield step.people


def _typed_counts(node: Node, is_in_table: bool = False) -> Iterator[float]:
    """Every whole number in the `rows` of a table that is written in the spec."""
    if isinstance(node.value, dict):
        for key, (_, child) in node.value.items():
            yield from _typed_counts(child, is_in_table or key == "rows")
    elif isinstance(node.value, list):
        for child in node.value:
            yield from _typed_counts(child, is_in_table)
    elif is_in_table and node.value and node.value.isdecimal():
        yield float(node.value)
