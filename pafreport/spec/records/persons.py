"""People with several rows, and whether their rows fit together."""

import numpy as np

from pafreport.spec.records.follow_up import FollowUp
from pafreport.spec.records.outcome import CENSORED, EVENT
from pafreport.spec.records.variables import Variables
from pafreport.spec.records_model import ModelName
from pafreport.stats import Array, Indices


def read_persons(variables: Variables, follow_up: FollowUp, status: Indices, model: ModelName) -> Indices | None:
    """Each row's person, numbered from 0. None unless someone has several rows."""
    records = variables.records
    person = variables.groups(records.id)
    if records.id is None or person is None or person.max() + 1 == len(person):
        return None
    start = np.zeros(len(person)) if follow_up.spells is None else follow_up.spells[0]
    # The rows that follow another of the same person, each with the one before it.
    order = np.lexsort((start, person))
    same_person = person[order][1:] == person[order][:-1]
    later = order[1:][same_person]
    earlier = order[:-1][same_person]

    def refuse_any(faulty: Array, key: str, name: str) -> bool:
        if faulty.any():
            variables.refuse(key, name, np.isin(np.arange(len(person)), later[faulty]))
        return bool(faulty.any())

    def changes(name: str) -> Array:
        _, values = variables.raw.columns[name].categories(variables.rows)
        return values[later] != values[earlier]

    if follow_up.spells is not None:
        refuse_any(start[later] < follow_up.spells[1][earlier], "follow-up.overlap", records.id)
    elif model == "cox":
        refuse_any(np.ones(len(later), dtype=bool), "follow-up.rows-need-entry", records.id)
        return person
    if records.cluster:
        refuse_any(changes(records.cluster), "follow-up.person-spans-clusters", records.cluster)
    if records.at:
        # A risk by a time is that of a first event, in someone whose values are known for the whole of that time.
        refuse_any(status[earlier] != CENSORED, "follow-up.at-after-event", records.outcome)
        names = [*variables.spec.exposures, *variables.spec.adjust_for, *records.mediators, *records.baseline_by]
        for name in filter(None, [*names, records.weight]):
            if refuse_any(changes(name), "follow-up.at-with-changes", name):
                break
    return person


def as_clusters(person: Indices | None, status: Indices, follow_up: FollowUp) -> Indices | None:
    """People are clusters if their outcomes can repeat. Spells that end in one event at most are uncorrelated."""
    if person is None or follow_up.time is None:
        return person
    return person if np.bincount(person, status == EVENT).max() > 1 else None


def count_people(variables: Variables, row_sets: list[Array]) -> list[int]:
    """In each set of the file's rows. Nothing without `id`."""
    if variables.records.id is None:
        return []
    ids = variables.raw.columns[variables.records.id].codes
    return [len(np.unique(ids[rows])) for rows in row_sets]
