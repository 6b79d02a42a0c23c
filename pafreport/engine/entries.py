"""What fitting has to say, as values: rows, choices, workings, findings and refusals. Nothing is written anywhere."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal, Unpack

from pafreport.catalogue.methods import Method
from pafreport.catalogue.quantities import Quantity
from pafreport.findings import Location, Severity
from pafreport.messages import Message
from pafreport.results.coordinates import Where
from pafreport.results.estimates import Block
from pafreport.results.working import MethodChoice, Working
from pafreport.spec.source import SpecPath
from pafreport.stats.intervals import Measured

# The rules that only a fit can see, because they need more than an exposure's `Profile`.
FitRule = Literal[
    "bias-analysis",
    "cap-order",
    "coding-assumed",
    "collinear-terms",
    "competing-risks",
    "correlated-levels",
    "curve-defaults",
    "doubtful-reshaping",
    "empty-cell",
    "events-per-parameter",
    "extrapolation",
    "few-imputations",
    "frequency-weights",
    "groups-not-compared",
    "heterogeneous-strata",
    "hidden-rows",
    "imputed-data",
    "interval-width",
    "lone-cluster",
    "matched-controls",
    "mediated-effect",
    "merged-knots",
    "missing-arrow",
    "missing-values",
    "narrow-interval",
    "no-follow-up",
    "nested-clusters",
    "partial-standard",
    "pathway-assumptions",
    "positivity",
    "proportional-hazards",
    "protective-exposure",
    "rank-reversal",
    "ratio-against-counts",
    "ratio-from-elsewhere",
    "repeated-prevalence",
    "rescaled-curve",
    "replicate-method",
    "rounded-shares",
    "shared-draw",
    "shared-ratio",
    "sparse-data",
    "table-note",
    "tied-times",
    "time-scale-ignored",
    "truncation",
    "uncalculated-formulas",
    "uneven-target",
    "unfitted-replicates",
    "unmatched-cases",
    "unsettled-direction",
    "unused-column",
]


class Standing(Enum):
    """How a row ranks among those of other methods for the same quantity and coordinates."""

    PRIMARY = auto()
    # Primary only if no other row is, as a crude ratio is where no adjusted one exists.
    FALLBACK = auto()
    # Never primary.
    BESIDE = auto()
    # Never primary, and left out unless there is a primary row to compare it with.
    COMPANION = auto()


@dataclass(frozen=True, slots=True)
class Measurement:
    """A row to be. A figure that does not exist, being None, infinite or NaN, gives no row."""

    quantity: Quantity
    method: Method
    figure: Measured | None
    standing: Standing
    where: Where
    # Of a test.
    df: float | None = None
    p_value: float | None = None
    # Of an average PAF over a sample of the orders.
    sampling_error: float | None = None


@dataclass(frozen=True)
class Hit:
    """A rule firing. Without `where` it points at the exposure, and without `severity` it has the rule's own."""

    message: Message
    exposure: str | None = None
    where: SpecPath | Location | None = None
    severity: Severity | None = None


@dataclass(frozen=True)
class Raised:
    rule: FitRule
    hit: Hit


@dataclass(frozen=True)
class Refusal:
    """The data support no honest figure."""

    rule: str
    where: SpecPath
    message: Message


Entry = Measurement | Block | MethodChoice | Working | Raised | Refusal
Entries = Iterable[Entry]


class RefusedError(Exception):
    """Raised by a fit that cannot go on."""

    def __init__(self, *refusals: Refusal) -> None:
        self.refusals = refusals
        super().__init__(*refusals)


def row(
    quantity: Quantity,
    method: Method,
    figure: Measured | None,
    standing: Standing = Standing.PRIMARY,
    **where: Unpack[Where],
) -> Measurement:
    return Measurement(quantity, method, figure, standing, where)


def used(method: Method, reason: str, exposure: str | None = None, /, **params: object) -> MethodChoice:
    return MethodChoice(method, "used", Message(reason, **params), exposure)


def shown(method: Method, reason: str, exposure: str | None = None, /, **params: object) -> MethodChoice:
    return MethodChoice(method, "shown", Message(reason, **params), exposure)


def same_as_primary(method: Method, reason: str, exposure: str) -> MethodChoice:
    return MethodChoice(method, "shown", Message(reason), exposure, repeats_primary=True)


def refused(method: Method, reason: str, exposure: str | None = None, /, **params: object) -> MethodChoice:
    return MethodChoice(method, "refused", Message(reason, **params), exposure)


def work(method: Method, *steps: str, subject: Message | str | None = None) -> Working:
    return Working(method, steps, subject)


def flag(
    rule: FitRule,
    message: Message,
    exposure: str | None = None,
    where: SpecPath | Location | None = None,
    severity: Severity | None = None,
) -> Raised:
    return Raised(rule, Hit(message, exposure, where, severity))


def over_limit(size: float, limit: float, where: SpecPath, what: str) -> Iterator[Refusal]:
    """A refusal if the size is past its limit. `what` is the key of the message that names the things counted."""
    if size > limit:
        yield Refusal("limit-exceeded", where, Message("limit.exceeded", what=Message(what), size=size, limit=limit))


def stop_at(refusals: Iterable[Refusal]) -> None:
    """Raises `RefusedError` if there are any."""
    if found := tuple(refusals):
        raise RefusedError(*found)
