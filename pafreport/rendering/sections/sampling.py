"""The sampling design of records, in the methods paragraph and in the flow of the records."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from pafreport.rendering.page import Page
from pafreport.spec.records_model import Records

if TYPE_CHECKING:
    from pafreport.spec.records import People


def sentences(page: Page, records: Records, people: "People") -> Iterator[str]:
    """How the rows were counted and weighted, and what their standard errors allow for."""
    t = page.t
    summary = page.results.model
    assert summary is not None
    if records.frequency:
        yield t("surveys.paragraph.frequency", name=records.frequency)
    if records.weight:
        yield t("records.paragraph.weight", name=records.weight)
    if summary.reweighted_to is not None:
        yield t("surveys.paragraph.reweighted", risk=summary.reweighted_to)
    yield from _variance(page, records, people)
    if people.is_domain:
        yield t("surveys.paragraph.domain")
    if people.sampling.is_survey and math.isfinite(summary.degrees_of_freedom):
        yield t("surveys.paragraph.freedom", freedom=summary.degrees_of_freedom)
    if page.spec.by:
        yield t("surveys.paragraph.groups", names=page.spec.by)


def _variance(page: Page, records: Records, people: "People") -> Iterator[str]:
    t = page.t
    if records.replicates and people.sampling.replicates:
        method = t(f"surveys.replication.{records.replicates.method}", rho=records.replicates.rho)
        yield t("surveys.paragraph.replicates", sets=len(people.sampling.replicates.multipliers), method=method)
    elif records.survey_strata:
        key = "surveys.paragraph.nested" if records.cluster else "surveys.paragraph.strata"
        yield t(key, strata=records.survey_strata, cluster=records.cluster)
        if (people.sampling.stratum_sizes(people.unit) == 1).any():
            yield t("surveys.paragraph.lone")
    elif records.cluster:
        yield t("records.paragraph.cluster", name=records.cluster)


def flow_counts(page: Page, people: "People") -> Iterator[tuple[str, int]]:
    """The strata that hold an analysed row, or the replicates."""
    sampling = people.sampling
    if sampling.stratum is not None:
        yield page.t("surveys.flow.strata"), int(sampling.stratum.max()) + 1
    if sampling.replicates:
        yield page.t("surveys.flow.replicates"), len(sampling.replicates.multipliers)


def flow_note(page: Page) -> str:
    """That the flow counts people, where a row stands for several."""
    records = page.spec.records
    return page.t("surveys.flow.frequency", name=records.frequency) if records and records.frequency else ""
