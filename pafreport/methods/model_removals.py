"""Removals and scenarios on a model of cells: a table of counts, or a regression on records."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pafreport.methods import scenarios
from pafreport.methods.ledger import Ledger
from pafreport.spec import limits
from pafreport.spec.scenarios import LevelChange
from pafreport.stats import Array, counterfactual
from pafreport.stats.continuous import Shift
from pafreport.stats.counterfactual import Model, Step, Terms, Transition
from pafreport.stats.intervals import Measured, wald

_EXACT_UP_TO = 20
_BATCHES = 10
_MOST_ORDERS = 1000
_SHARE_STEP = 1e-6


@dataclass
class ModelRemovals:
    ledger: Ledger
    model: Model
    interval: str = "delta"

    def measure(self, terms: Iterable[Terms], count: int, drift: Array | None = None) -> list[Measured]:
        values, errors = self.model.fractions(terms, count, drift)
        return [
            wald(*pair, "fraction", self.ledger.settings.z, self.interval) for pair in zip(values, errors, strict=True)
        ]

    def steps(self, steps: Sequence[Step]) -> list[Measured]:
        return self.measure(counterfactual.step_terms(self.model.observed, self.model.removed, steps), len(steps))

    @cached_property
    def exact(self) -> bool:
        size = counterfactual.average_size(self.model.observed, self.model.removed)
        count = self.model.observed.shape[1]
        return size * count <= (limits.EXACT_TERMS if count <= _EXACT_UP_TO else limits.COUNTERFACTUAL_TERMS)

    def averages(self) -> tuple[list[Measured], Array | None]:
        observed, removed = self.model.observed, self.model.removed
        count = observed.shape[1]
        if self.exact:
            return self.measure(counterfactual.average_terms(observed, removed), count), None
        orders = self._orders()
        batches = [
            self.model.fractions(counterfactual.order_terms(observed, removed, batch), count)[0]
            for batch in np.split(orders, _BATCHES)
        ]
        errors = np.std(batches, axis=0, ddof=1) / np.sqrt(_BATCHES)
        return self.measure(counterfactual.order_terms(observed, removed, orders), count), errors

    def _orders(self) -> Array:
        """Random orders, each followed by its reverse, which cancels most of the sampling error."""
        each = 4 * int((self.model.observed != self.model.removed).sum()) * self.model.observed.shape[1]
        pairs = _BATCHES * int(
            np.clip(limits.COUNTERFACTUAL_TERMS / each, 2 * _BATCHES, _MOST_ORDERS) // (2 * _BATCHES)
        )
        keys = [self.ledger.settings.stream("order", name).random(pairs) for name in self.ledger.spec.exposures]
        orders = np.argsort(np.column_stack(keys), axis=1)
        return np.stack([orders, orders[:, ::-1]], axis=1).reshape(2 * pairs, -1)

    def by_position(self) -> Array | None:
        return counterfactual.by_position(self.model) if self.exact else None

    def shares(self, column: int, levels: int) -> Array:
        codes = self.model.observed[:, column].astype(np.intp)
        return np.bincount(codes, self.model.people, levels) / self.model.people.sum()

    def impact(
        self,
        changes: Mapping[str, LevelChange | Shift],
        levels: Mapping[str, tuple[str, ...]],
        ranks: Mapping[str, Array],
    ) -> Measured | None:
        """One scenario's impact fraction, or None after recording why it cannot be made."""
        columns = {name: column for column, name in enumerate(self.ledger.spec.exposures)}
        matched = self.ledger.spec.design == "matched-case-control"
        transitions: dict[int, Transition] = {}
        targets: dict[int, tuple[LevelChange, Array, Array]] = {}
        branches = 1.0
        for name, change in changes.items():
            column = columns[name]
            if isinstance(change, Shift):
                transitions[column] = self._shifted(change, column)
                branches *= 2 if change.removed else 1
                continue
            shares = self.shares(column, len(levels[name]))
            if not scenarios.check_change(
                self.ledger, name, change, levels[name], ranks[name], None if matched else shares
            ):
                return None
            moves = scenarios.moves_of(change, ranks[name], shares)
            transitions[column] = counterfactual.level_transition(moves)
            branches *= float((moves != 0).sum(axis=1)[self.model.observed[:, column].astype(np.intp)].mean())
            if change.targets:
                targets[column] = change, ranks[name], shares
        size = branches * self.model.observed.size
        if not self.ledger.problems.within(size, limits.COUNTERFACTUAL_TERMS, ("scenarios",), "limit.terms"):
            return None
        terms = counterfactual.scenario_terms(self.model.observed, transitions)
        return self.measure(terms, 1, self._drift(transitions, targets) if targets else None)[0]

    def _shifted(self, change: Shift, column: int) -> Transition:
        reference = float(self.model.removed[:, column].max())

        def transition(values: Array) -> list[tuple[Array, Array]]:
            changed, everyone = change.apply(values), np.ones(len(values))
            return [
                ((1 - change.removed) * everyone, changed),
                (change.removed * everyone, np.minimum(changed, reference)),
            ]

        return transition

    def _drift(self, transitions: dict[int, Transition], targets: dict[int, tuple[LevelChange, Array, Array]]) -> Array:
        """How many people must move to reach a target depends on today's shares, which are estimates too."""

        def value(changed: dict[int, Transition]) -> float:
            terms = counterfactual.scenario_terms(self.model.observed, transitions | changed)
            return sum(float(self.model.expected(part.cell, part.exposures) @ part.weights[:, 0]) for part in terms)

        drift, unchanged = np.zeros(len(self.model.observed)), value({})
        for column, (change, ranks, shares) in targets.items():
            nudged = shares + _SHARE_STEP * (np.eye(len(shares)) - shares)
            moved = [
                value({column: counterfactual.level_transition(scenarios.moves_of(change, ranks, row))})
                for row in nudged
            ]
            drift += np.nan_to_num((np.array(moved) - unchanged) / _SHARE_STEP)[
                self.model.observed[:, column].astype(np.intp)
            ]
        return drift[:, None]
