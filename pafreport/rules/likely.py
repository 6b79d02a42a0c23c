"""What a study would give if a doubtful input meant what it likely does."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from pafreport.catalogue import methods, quantities
from pafreport.catalogue.methods import Method
from pafreport.engine.entries import Hit
from pafreport.engine.plan import Plan
from pafreport.families import estimate
from pafreport.findings import Location, SpecError
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import NULL
from pafreport.rules.leaving_out import without_exposure
from pafreport.spec import limits
from pafreport.spec.edits import Edits, edited
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study

# One rule works out so many findings, and reads so many rows for them: a few seconds' work. The first is always done.
_MOST_WORKED_OUT = 20
_MOST_ROWS = 200_000
# Below this the cases would be multiplied a thousandfold, so another input is at fault too.
_ABSURD_FRACTION = -1000

_UNKNOWN = Message("likely.unknown")
_NOTHING = Message("likely.nothing")


@dataclass(frozen=True)
class Meaning:
    """A further thing that an input may mean. It is said only if it gives a figure, which is its message's `result`."""

    key: str
    remedy: Callable[[], Edits]
    params: Mapping[str, object] = field(default_factory=dict)
    # The method whose figure is wanted, if not the primary one.
    method: Method | None = None
    # Whether the study then makes sense.
    fits: Callable[[Results], bool] | None = None


@dataclass(frozen=True)
class Suspicion:
    """An input that probably means something else. Its message gets a `result`: sentences on what that would give."""

    key: str
    exposure: str | None
    where: SpecPath | Location | None
    params: Mapping[str, object] = field(default_factory=dict)
    # The edits that the message's advice asks for. None if only `others` have any, or else if nothing would be left.
    remedy: Callable[[], Edits] | None = None
    # The figure in doubt is this scenario's, and not the PAF.
    scenario: str | None = None
    # If the study contradicts the other meaning, the input stands as it was read.
    cleared_by_refusal: bool = False
    others: Sequence[Meaning] = ()
    # As in a `Meaning`, for the remedy.
    method: Method | None = None


def hits(results: Results, suspicions: Iterable[Suspicion]) -> Iterator[Hit]:
    """A finding for each. All but those past the limit, which is lower in a large study, say what they would give."""
    most = max(1, min(_MOST_WORKED_OUT, _MOST_ROWS // _rows(results.study)))
    for place, suspicion in enumerate(suspicions):
        if result := _said_of(results, suspicion) if place < most else _UNKNOWN:
            yield Hit(Message(suspicion.key, result=result, **suspicion.params), suspicion.exposure, suspicion.where)


def _said_of(results: Results, suspicion: Suspicion) -> Message | None:
    """The remedy's result and those of the other meanings. None if the input is cleared."""
    after = refit_with(results.study, suspicion.remedy()) if suspicion.remedy else None
    if after is None and suspicion.cleared_by_refusal:
        return None
    first = after and _result(results, after, suspicion, suspicion.method)
    others = [said for meaning in suspicion.others if (said := _under(meaning, results, suspicion))]
    if first:
        return _in_turn([first, *others])
    if not others:
        return _in_turn([_NOTHING, *_of_the_rest(results, suspicion)])
    return _in_turn([_NOTHING, *others] if suspicion.remedy else others)


def _under(meaning: Meaning, results: Results, suspicion: Suspicion) -> Message | None:
    after = refit_with(results.study, meaning.remedy())
    if after is None or (meaning.fits and not meaning.fits(after)):
        return None
    result = _result(results, after, suspicion, meaning.method)
    return result and Message(meaning.key, result=result, **meaning.params)


def _of_the_rest(results: Results, suspicion: Suspicion) -> Iterator[Message]:
    """What the other exposures give without one that has no figure left."""
    spec = results.study.spec
    if suspicion.exposure is None or len(spec.exposures) == 1:
        return
    names = [spec.label(name) for name in spec.exposures if name != suspicion.exposure]
    rest = Meaning("likely.if.rest", partial(without_exposure, results.study, suspicion.exposure), {"names": names})
    if said := _under(rest, results, replace(suspicion, exposure=None, scenario=None)):
        yield said


def _in_turn(sentences: Sequence[Message]) -> Message:
    first, *rest = sentences
    return Message("likely.in-turn", first=first, rest=_in_turn(rest)) if rest else first


def refit_with(study: Study, edits: Edits) -> Results | None:
    """None if the study is then refused. A scenario that names a level which has gone does not stand in the way."""
    attempts = [edits]
    if study.spec.scenarios and all(path[0] != "scenarios" for path in edits):
        attempts.append({**edits, ("scenarios",): {}})
    for own in attempts:
        try:
            return refit(edited(study, own))
        except SpecError:
            continue
    return None


def can_refit(study: Study) -> bool:
    return _rows(study) <= _MOST_ROWS


def _rows(study: Study) -> int:
    people = study.data.records
    return 1 + sum(map(len, study.tables.values())) + (people.flow.read * len(people.data_sets) if people else 0)


def refit(study: Study) -> Results:
    """The estimates, with as few draws as will do, since no interval is wanted. Raises `SpecError`."""
    plan = Plan.of(study.spec)
    draws = 0 if study.data.burden else limits.FEWEST_DRAWS
    return estimate(study, replace(plan, settings=replace(plan.settings, draws=draws), only_checks=True)).results


def would_be(paf: float | None) -> Message:
    """The sentence that ends a finding."""
    return _UNKNOWN if paf is None else _sentence("paf", [paf])


def _sentence(figure: str, fractions: Sequence[float], before: Sequence[float] = ()) -> Message:
    """There are several fractions where the cells of a burden study have no total."""
    name = Message(f"likely.figure.{figure}")
    lowest = min(fractions)
    highest = max(fractions)
    if not lowest > _ABSURD_FRACTION:
        return Message("likely.still-absurd")
    if highest - lowest > NULL:
        return Message("likely.range", figure=name, lowest=lowest, highest=highest)
    is_same = bool(before) and all(abs(each - lowest) < NULL for each in before)
    return Message("likely.same" if is_same else "likely.changed", figure=name, fraction=lowest)


def _result(before: Results, after: Results, suspicion: Suspicion, method: Method | None) -> Message | None:
    """None if there is no such figure."""
    if _leaves_nobody_out(before.study, after.study):
        return _UNKNOWN
    figure = "paf"
    exposure = suspicion.exposure or next(iter(after.profiles), None)
    scenario = suspicion.scenario if suspicion.scenario in after.study.spec.scenarios else None
    if scenario is not None:
        figure = "impact"
        exposure = None
    elif suspicion.exposure is None and len(after.profiles) > 1:
        figure = "joint"
        exposure = None
    fractions = headline(after, exposure, scenario, method)
    if not fractions:
        return None
    if method == methods.BIAS_ADJUSTED:
        figure = "corrected"
    return _sentence(figure, fractions, headline(before, exposure, scenario, method))


def headline(
    results: Results, exposure: str | None, scenario: str | None = None, method: Method | None = None
) -> list[float]:
    """An exposure's PAF, a scenario's fraction, or with neither the joint PAF. Without a total, that of each cell."""
    quantity = quantities.PAF
    if exposure is None:
        quantity = quantities.JOINT_PAF if scenario is None else quantities.IMPACT_FRACTION
    if exposure and method is None and (paf := results.profiles[exposure].paf):
        return [paf.value]
    if total := results.find(quantity, method, exposure=exposure, scenario=scenario, time=results.last_time):
        return [total.value]
    burden = results.study.data.burden
    if burden is None or burden.cells.has_cases:
        return []
    place = (exposure, scenario, None)
    rows = [row for row in results.rows(quantity) if (row.exposure, row.scenario, row.level) == place]
    if method is None:
        return [row.value for row in rows if row.primary]
    return [row.value for row in rows if row.method == method.name]


def _leaves_nobody_out(before: Study, after: Study) -> bool:
    """A code in records is matched as text, so one that the file writes in another way is not found."""
    if not (before.spec.records and after.spec.records and before.data.records and after.data.records):
        return False
    declares_codes = before.spec.records.missing != after.spec.records.missing
    return declares_codes and before.data.records.flow.incomplete == after.data.records.flow.incomplete
