"""A scenario's changes, checked against the exposures that they change."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pafreport.spec.exposure_model import THE_EXPOSED, Change
from pafreport.spec.levels import find_level
from pafreport.spec.model import Spec
from pafreport.spec.numbers import InvalidValueError, parse_number
from pafreport.spec.source import Problems, SpecPath
from pafreport.stats.continuous import Shift

_LEVEL_KEYS = ("reduce", "cap", "move", "prevalence")
_VALUE_KEYS = ("reduce", "cap", "shift", "scale")


@dataclass(frozen=True)
class LevelChange:
    """One of: shares that move between levels, a level to cap at, or new shares. Levels are indices."""

    path: SpecPath
    moves: tuple[tuple[int, int, float], ...] = ()
    cap: int | None = None
    targets: dict[int, float] = field(default_factory=dict)


# Scenario → exposure → change.
Scenarios = dict[str, dict[str, LevelChange | Shift]]


def read_scenarios(spec: Spec, levels: Mapping[str, Sequence[str] | None], problems: Problems) -> Scenarios:
    """`levels` has each exposure's levels with the reference first, or None for a continuous one."""
    scenarios: Scenarios = {}
    for scenario, changes in spec.scenarios.items():
        scenarios[scenario] = {}
        for name in (name for name in changes if name in levels):
            path, names = ("scenarios", scenario, name), levels[name]
            keys, allowed = changes[name].given(*Change.model_fields), _LEVEL_KEYS if names else _VALUE_KEYS
            if len(keys) != 1 or getattr(changes[name], keys[0]) == {}:
                problems.add("invalid-scenario", path, "scenario.one-change")
            elif keys[0] not in allowed:
                problems.add("invalid-scenario", (*path, keys[0]), "scenario.wrong-kind", key=keys[0], keys=allowed)
            elif names:
                scenarios[scenario][name] = _level_change(changes[name], name, names, (*path, keys[0]), problems)
            else:
                scenarios[scenario][name] = _shift(changes[name], (*path, keys[0]), problems)
    return scenarios


def _level_change(change: Change, name: str, levels: Sequence[str], path: SpecPath, problems: Problems) -> LevelChange:
    def index(typed: str, *keys: str) -> int:
        return find_level(typed, levels, name, (*path, *keys), problems) or 0

    if change.reduce is not None:
        return LevelChange(path, moves=tuple((level, 0, change.reduce) for level in range(1, len(levels))))
    if change.cap is not None:
        return LevelChange(path, cap=index(change.cap))
    if change.move:
        moves = {
            index(start, start): (index(move.to, start), 1 if move.share is None else move.share)
            for start, move in change.move.items()
        }
        return LevelChange(path, moves=tuple((start, *move) for start, move in moves.items()))
    targets = change.prevalence or {}
    if THE_EXPOSED not in targets:
        return LevelChange(path, targets={index(level, level): share for level, share in targets.items()})
    if len(levels) > 2:
        problems.add("invalid-scenario", path, "scenario.share-per-level", name=name)
    return LevelChange(path, targets={1: targets[THE_EXPOSED]})


def _shift(change: Change, path: SpecPath, problems: Problems) -> Shift:
    if change.cap is not None:
        try:
            return Shift(cap=parse_number(change.cap, "real"))
        except InvalidValueError as error:
            problems.report("invalid-value", path, error.message)
    if change.shift is not None and "%" in change.shift.text:
        problems.add("invalid-scenario", path, "scenario.shift-percent")
    if change.scale is not None and change.scale < 0:
        problems.add("invalid-value", path, "value.negative", text=change.scale.text)
    return Shift(add=change.shift or 0, scale=1 if change.scale is None else change.scale, removed=change.reduce or 0)
