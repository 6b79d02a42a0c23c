"""The generalised impact fraction: what a scenario's change does to the levels, and the rows that report it."""

from collections.abc import Sequence

import numpy as np

from pafreport.messages import Message
from pafreport.methods.ledger import Hit, Ledger
from pafreport.methods.markup import frac, num, result, series
from pafreport.results import Formula
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, formulas
from pafreport.stats.intervals import Measured

IMPACT = Formula(
    "impact-fraction",
    (r"IF = 1 − \frac{∑ p′_i R_i}{∑ p_i R_i} = 1 − ∑ pc_i \frac{R′_i}{R_i}",),
    ("morgenstern-1982",),
)

_SHARE_SLACK = 0.005
# An estimate this many standard errors from zero is precise enough to be a factor in a linearized product.
_PRECISE = 3


def check_change(
    ledger: Ledger,
    name: str,
    change: LevelChange,
    levels: tuple[str, ...],
    ranks: Array,
    shares: Array | None,
    listed: tuple[str, ...] = (),
) -> bool:
    """Whether the change can be made.

    `ranks` orders the levels from least to most exposed. `listed` is the order as typed, if `levels` is not.
    """
    exposure, listed = ledger.spec.exposures[name], listed or levels
    if change.cap and not exposure.level_order:
        moved = [level for level, above in zip(levels, _above(change.cap, ranks), strict=True) if above]
        if set(moved) != set(listed[listed.index(levels[change.cap]) + 1 :]):
            names: Sequence[str | Message] = moved or [Message("choice.nobody")]
            ledger.flag(
                "cap-order",
                Hit(Message("rules.cap-order.by-ratio", level=levels[change.cap], names=names), name, change.path),
            )
    if not change.targets:
        return True
    if shares is None:
        ledger.problems.add("invalid-scenario", change.path, "scenario.needs-prevalence")
        return False
    total = float(target_shares(change, shares)[1:].sum()) + change.targets.get(0, 0)
    if total > 1 + (_SHARE_SLACK if 0 in change.targets else 1e-9) or (
        0 in change.targets and total < 1 - _SHARE_SLACK and len(change.targets) > 1
    ):
        ledger.problems.add(
            "shares-exceed-one" if total > 1 else "shares-below-one", change.path, "scenario.target-total", total=total
        )
        return False
    return True


def _above(cap: int, ranks: Array) -> Array:
    above = ranks > ranks[cap] if cap else np.ones(len(ranks), dtype=bool)
    above[0] = False
    return above


def target_shares(change: LevelChange, shares: Array) -> Array:
    target = shares.copy()
    if list(change.targets) == [0]:
        # Only the unexposed share is given, so the exposed levels shrink or grow together.
        exposed = formulas.total(shares[..., 1:])
        target[..., 1:] *= (1 - change.targets[0]) / np.where(exposed == 0, 1, exposed)
    for level, share in change.targets.items():
        target[..., level] = share
    target[..., 0] = 1 - target[..., 1:].sum(axis=-1)
    return target


def moves_of(change: LevelChange, ranks: Array, shares: Array | None = None) -> Array:
    """(..., from, to): the share of each level that ends in each level. Only a target needs `shares`."""
    if change.targets:
        assert shares is not None
        return formulas.moves_to_target(shares, target_shares(change, shares))
    moves = np.eye(len(ranks))
    steps = list(change.moves)
    if change.cap is not None:
        steps += [(int(level), change.cap, 1) for level in np.flatnonzero(_above(change.cap, ranks))]
    for start, end, share in steps:
        moves[start, start] -= share
        moves[start, end] += share
    return moves


def is_vague_target(change: LevelChange, shares: Array, size: float, paf: Measured) -> bool:
    """Whether both the distance to a target and the effect are imprecise. The delta method fails for their product."""
    if not change.targets or paf.se is None or abs(paf.value) > _PRECISE * paf.se:
        return False
    distances = np.abs(target_shares(change, shares) - shares)
    return bool((distances < _PRECISE * np.sqrt(shares * (1 - shares) / size)).all())


def flag_vague_target(ledger: Ledger, change: LevelChange) -> None:
    message = Message("rules.sparse-data.target", scenario=change.path[1])
    ledger.flag("sparse-data", Hit(message, str(change.path[2]), change.path))


def work_impact(ledger: Ledger, change: LevelChange, case_shares: Array, ratios: Array, moves: Array) -> None:
    after = moves @ ratios
    if not (np.isfinite(after).all() and ratios.all()):
        return
    terms = series(f"{num(pc)} × {frac(new, old)}" for pc, new, old in zip(case_shares, after, ratios, strict=True))
    subject = Message(
        "choice.scenario-subject", scenario=change.path[1], exposure=ledger.spec.label(str(change.path[2]))
    )
    ledger.work(IMPACT, f"IF = 1 − ({terms}) = {result(1 - case_shares @ (after / ratios))}", subject=subject)


def add_impact(ledger: Ledger, method: str, impact: Measured | None, cases: float | None, **where: object) -> None:
    ledger.add("impact_fraction", method, impact, True, **where)
    if impact is not None and cases is not None:
        ledger.add("attributable_cases", method, impact.times(cases), True, **where)
