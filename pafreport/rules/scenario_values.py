"""Scenarios that move people along a curve by an amount that can hardly be meant."""

from collections.abc import Collection, Iterator

from pafreport.results import Results
from pafreport.rules.codes import is_code, stands_apart
from pafreport.rules.doses import ABSURD_FOR_ALL, LARGE_RATIO, printable, values_of
from pafreport.rules.likely import Suspicion, headline
from pafreport.rules.typed import Typed, typed_numbers
from pafreport.spec.numbers import Number
from pafreport.spec.source import SpecPath
from pafreport.spec.study import Study

# From here to below 100, a `scale` is more likely a percentage than a multiple.
_LEAST_PERCENTAGE = 10


def absurd_scenarios(results: Results, passed_over: Collection[str]) -> Iterator[Suspicion]:
    """Shifts and scalings that multiply the cases, or that are a percentage or a code."""
    study = results.study
    for typed in typed_numbers(study, ("shift", "scale")):
        if typed.exposure in passed_over:
            continue
        scenario = str(typed.holder[1])
        multiple = 1 - min(headline(results, None, scenario), default=0)
        params: dict[str, object] = {"scenario": scenario, "key": typed.key, "text": typed.number.text}
        edits: dict[SpecPath, object]
        if typed.key == "scale" and _LEAST_PERCENTAGE <= typed.number < 100:
            key = "scale"
            edits = {typed.place: Number(typed.number / 100)}
        elif multiple > ABSURD_FOR_ALL or _is_coded(study, typed, multiple):
            key = "scenario"
            params["ratio"] = printable(multiple)
            is_only_change = len(study.spec.scenarios[scenario]) == 1
            edits = {typed.holder[:2] if is_only_change else typed.holder: None}
        else:
            continue
        yield Suspicion(f"rules.implausible-value.{key}", typed.exposure, typed.place, params, edits.copy, scenario)


def _is_coded(study: Study, change: Typed, multiple: float) -> bool:
    """A fitted risk stops at 100%, and a curve of points at its last, so a code need not multiply the cases much."""
    assert change.exposure is not None
    if change.number < 0 or not is_code(change.number):
        return False
    return multiple > LARGE_RATIO or stands_apart(change.number, values_of(study, change.exposure))
