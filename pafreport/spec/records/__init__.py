"""Individual records, ready for a model."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pafreport.spec.levels import declared_ranks
from pafreport.spec.limits import GROUPS
from pafreport.spec.records.follow_up import doubt_open_ends, read_baselines, read_follow_up
from pafreport.spec.records.frequency import doubt_counts_as_weights, one_row_a_person
from pafreport.spec.records.imputation import PATH, Original, missing_values, split
from pafreport.spec.records.outcome import EVENT, read_status
from pafreport.spec.records.persons import as_clusters, count_people, read_persons
from pafreport.spec.records.plan import check_keys, choose_model, used_columns
from pafreport.spec.records.sources import Loaded, load_records
from pafreport.spec.records.survey import read_clusters, read_sampling
from pafreport.spec.records.variables import Doubt, Variable, Variables
from pafreport.spec.records_model import ModelName
from pafreport.spec.reshape.account import Step
from pafreport.spec.scenarios import Scenarios, read_scenarios
from pafreport.spec.study import Reading
from pafreport.stats import Array, Indices
from pafreport.stats.records.design import patterns
from pafreport.stats.records.risk_sets import Spells
from pafreport.stats.records.sampling import Sampling


@dataclass(frozen=True)
class Flow:
    """How many rows were read, and how many were left out for each reason."""

    read: int
    # Column → rows that lack it.
    missing: dict[str, int]
    incomplete: int
    weightless: int
    # Rows of matched sets that are left without a case or without a control, and the cases among them.
    unmatched: int
    unmatched_cases: int
    legacy_encoding: str | None
    # Rows without any time at risk, and the cases among them.
    unfollowed: int = 0
    unfollowed_cases: int = 0
    # With `id`, the people behind each of those counts of rows, and behind the rows outside `where`.
    people_left_out: Sequence[int] = ()


@dataclass(frozen=True, repr=False)
class Imputed:
    """The imputed data sets. The `People` that hold this are the first of them."""

    numbers: Sequence[int]
    others: Sequence["People"]
    original: Original | None


@dataclass(frozen=True, repr=False)
class People:
    """The rows that the model is fitted to. Each array has a value for each of them."""

    # Role → the file's name and SHA-256: the `records`, and any `catalog`.
    files: dict[str, tuple[str, str]]
    model: ModelName
    flow: Flow
    exposures: list[Variable]
    # Any mediators come first.
    confounders: list[Variable]
    status: Indices
    time: Array | None
    weight: Array | None
    cluster: Indices | None
    matched_set: Indices | None
    ranks: dict[str, tuple[int, ...] | None]
    scenarios: Scenarios
    doubts: list[Doubt]
    # Column → its values that look like codes for no answer.
    stray_codes: dict[str, list[str]]
    # What the keys that reshape did to the file.
    steps: list[Step]
    sampling: Sampling
    # For a Cox model: when each row starts to be at risk, unless all do at once, and its baseline hazard's number.
    entry: Array | None = None
    baseline: Indices | None = None
    # Numbered from 0. None unless someone has several rows.
    person: Indices | None = None
    # The times were counted from dates.
    from_dates: bool = False
    # Of `by`, numbered from 0.
    group: Indices | None = None
    # `where` chose them from a survey, whose other rows stay in its design.
    is_domain: bool = False
    imputed: Imputed | None = None

    @property
    def data_sets(self) -> list["People"]:
        """Each imputed data set, or else the one."""
        return [self, *self.imputed.others] if self.imputed else [self]

    @property
    def file_names(self) -> list[str]:
        """Of the records, without any catalogue."""
        return [name for role, (name, _) in self.files.items() if role.startswith("records")]

    @property
    def variables(self) -> list[Variable]:
        """In the order of the model's terms."""
        return [*self.exposures, *self.confounders]

    @property
    def is_case(self) -> Array:
        """Who had the event, as opposed to a competing one or none."""
        return self.status == EVENT

    @property
    def unit(self) -> Indices | None:
        """What influences are summed within: the largest of clusters, matched sets and people with several rows."""
        return next((unit for unit in (self.cluster, self.matched_set, self.person) if unit is not None), None)

    @property
    def spells(self) -> Spells:
        """Of records with follow-up."""
        assert self.time is not None
        return Spells(self.time, self.entry, self.baseline)


def read(reading: Reading) -> People | None:
    """The people in the file that `records` names. None if they cannot be read."""
    spec = reading.spec
    problems = reading.problems
    records = spec.records
    assert records is not None
    before = len(problems)
    model = choose_model(spec, records, problems)
    check_keys(spec, records, problems)
    if len(problems) > before:
        return None
    loaded = load_records(records, used_columns(spec, records), reading.files, problems)
    if loaded is None:
        return None
    return _read_imputed(reading, loaded, model) if records.imputation else _read_people(reading, loaded, model)


def _read_imputed(reading: Reading, loaded: Loaded, model: ModelName) -> People | None:
    """Each data set is read as if it were the file. They must agree on what is estimated."""
    assert reading.spec.records is not None
    copies = split(loaded.raw, reading.spec.records, loaded.replicates, reading.problems)
    if copies is None:
        return None
    each: list[People] = []
    for number, raw in copies.raw.items():
        people = _read_people(reading, replace(loaded, raw=raw), model)
        if people is None:
            if each:
                reading.problems.add("incomplete-data", PATH, "imputation.refused-in", number=number)
            return None
        if each and (names := _other_categories(each[0], people, reading.spec.by)):
            reading.problems.add("conflicting-data", PATH, "imputation.other-levels", number=number, names=names)
            return None
        each.append(people)
    stray_codes = {name: codes for own in reversed(each) for name, codes in own.stray_codes.items()}
    return replace(each[0], stray_codes=stray_codes, imputed=Imputed(list(copies.raw), each[1:], copies.original))


def _other_categories(first: People, other: People, by: Sequence[str]) -> Sequence[str]:
    """The columns whose levels differ between two data sets, or whose groups do."""
    pairs = zip(first.variables, other.variables, strict=True)
    if names := [one.name for one, two in pairs if one.levels != two.levels]:
        return names
    if len(by) < 2:
        return []
    groups = [np.unique([each.values for each in own.confounders if each.name in by], axis=1) for own in (first, other)]
    return [] if np.array_equal(groups[0], groups[1]) else by


def _read_people(reading: Reading, loaded: Loaded, model: ModelName) -> People | None:
    spec = reading.spec
    problems = reading.problems
    records = spec.records
    assert records is not None
    before = len(problems)
    raw = one_row_a_person(loaded.raw, records, problems) if records.frequency else loaded.raw
    if raw is None:
        return None

    # Rows are left out in turn: those outside `where`, incomplete ones,
    # those without weight, those without follow-up, and those of unusable matched sets.
    in_study = raw.in_study
    missing = missing_values(raw, records, loaded.replicates)
    incomplete = np.any(list(missing.values()), axis=0)
    variables = Variables(spec, records, raw, np.flatnonzero(in_study & ~incomplete), problems)
    complete = variables.rows
    doubt_counts_as_weights(variables)
    weight = _keep_weighted(variables)
    weighted = variables.rows
    if not len(weighted):
        problems.add("incomplete-data", ("records", "file"), "records.none-complete")
        return None
    status = read_status(variables, without_outcome=_lacking_only(records.outcome, missing))
    follow_up = read_follow_up(variables, model)
    if status is None or follow_up is None:
        return None
    if records.time:
        doubt_open_ends(variables, status, without_time=_lacking_only(records.time, missing))
    followed = follow_up.followed
    unfollowed_cases = weighted[~followed & (status == EVENT)]
    status = status[followed]
    weight = None if weight is None else weight[followed]
    variables.rows = variables.rows[followed]
    if not (status == EVENT).any():
        problems.add("incomplete-data", ("records", "time"), "follow-up.no-case-followed")
        return None
    kept = _in_usable_sets(variables, status)
    if not kept.any():
        problems.add("incomplete-data", ("records", "matched_set"), "records.no-sets")
        return None
    weightless = complete[np.isin(complete, weighted, invert=True)]
    left_out = [~in_study, incomplete, *missing.values(), weightless, weighted[~followed], unfollowed_cases]
    left_out += [variables.rows[~kept], variables.rows[~kept & (status == EVENT)]]
    variables.rows = variables.rows[kept]
    flow = Flow(
        read=int(in_study.sum()),
        missing={name: int(rows.sum()) for name, rows in missing.items() if rows.any()},
        incomplete=int(incomplete.sum()),
        weightless=len(weightless),
        unmatched=int((~kept).sum()),
        unmatched_cases=int(status[~kept].sum()),
        legacy_encoding=raw.legacy,
        unfollowed=int((~followed).sum()),
        unfollowed_cases=len(unfollowed_cases),
        people_left_out=count_people(variables, left_out),
    )

    exposures = [found for name in spec.exposures if (found := variables.exposure(name))]
    confounders = [found for name in records.mediators if (found := variables.mediator(name))]
    confounders += [found for name in spec.adjust_for if (found := variables.confounder(name))]
    person = read_persons(variables, follow_up, status, model)
    if len(problems) > before:
        return None
    sampling = read_sampling(variables, weight, loaded.replicates)
    group = _groups(confounders, reading)
    if len(problems) > before:
        return None
    levels = {exposure.name: exposure.levels or None for exposure in exposures}
    ranks = {name: declared_ranks(name, spec.exposures[name], own, problems) for name, own in levels.items() if own}
    return People(
        files=loaded.files,
        model=model,
        flow=flow,
        exposures=exposures,
        confounders=confounders,
        status=status[kept],
        time=follow_up.time,
        weight=weight,
        cluster=read_clusters(variables) if records.cluster else as_clusters(person, status, follow_up),
        matched_set=variables.groups(records.matched_set),
        ranks=ranks,
        scenarios=read_scenarios(spec, levels, problems),
        stray_codes=variables.stray_codes,
        doubts=[*variables.doubts, *loaded.doubts],
        steps=loaded.steps,
        sampling=sampling,
        entry=follow_up.entry,
        baseline=read_baselines(variables),
        person=person,
        from_dates=follow_up.from_dates,
        group=group,
        is_domain=bool(records.weight or records.survey_strata) and not in_study.all(),
    )


def _lacking_only(name: str, missing: dict[str, Array]) -> Array:
    """The rows that would be complete but for this column."""
    return missing[name] & ~np.any([rows for other, rows in missing.items() if other != name], axis=0)


def _groups(confounders: list[Variable], reading: Reading) -> Indices | None:
    """The columns of `by` are among the confounders."""
    values = {confounder.name: confounder.values for confounder in confounders}
    if not reading.spec.by:
        return None
    first_rows, group = patterns([values[name] for name in reading.spec.by])
    reading.problems.within(len(first_rows), GROUPS, ("by",), "groups.limit.count")
    return group


def _keep_weighted(variables: Variables) -> Array | None:
    """Drops the rows of weight 0, as surveys give those who missed the examination. Returns the others' weights."""
    name = variables.records.weight
    if not name:
        return None
    weight = variables.not_negative(name, variables.numbers(name))
    has_weight = weight != 0
    variables.rows = variables.rows[has_weight]
    return weight[has_weight]


def _in_usable_sets(variables: Variables, status: Indices) -> Array:
    """Which rows are in a matched set that has both a case and a control. Without sets, all of them."""
    sets = variables.groups(variables.records.matched_set)
    if sets is None:
        return np.ones(len(status), dtype=bool)
    cases = np.bincount(sets, status)
    usable = (cases > 0) & (cases < np.bincount(sets))
    return usable[sets]
