"""An exposure with levels: the cases that it has, and the cases that it would have after people change level."""

from typing import NamedTuple

import numpy as np

from pafreport.stats import Array
from pafreport.stats.formulas import normalized, total

# Every level but the reference.
EXPOSED = slice(1, None)


class LevelRisks(NamedTuple):
    """Each level's cases, people and risk, all (..., levels), in any units in which cases = people × risk.

    Every formula for one exposure is the same counterfactual on these, and differs only in where they come from.
    """

    cases: Array
    people: Array
    risks: Array
    # Each level's share of the population, where it is known. A target prevalence is measured against it.
    shares: Array | None = None
    # Whether `people` are those shares themselves, so that a target can simply take their place.
    people_are_shares: bool = False

    @classmethod
    def counted(cls, cases: Array, base: Array) -> "LevelRisks":
        """From cases among `base`: people, controls or person-time. The PAF is (I − I0)/I (Levin 1953)."""
        # A level of a case-control study may have cases and no controls.
        with np.errstate(all="ignore"):
            people = base / base[..., :1]
            return cls(cases, people, cases / people, normalized(base))

    @classmethod
    def levin(cls, shares: Array, ratios: Array) -> "LevelRisks":
        """From the population's shares p and the ratios R. The PAF is Σ p (R − 1) / Σ p R (Walter 1976)."""
        return cls(shares * ratios, shares, ratios, shares, people_are_shares=True)

    @classmethod
    def miettinen(cls, case_shares: Array, ratios: Array, shares: Array | None = None) -> "LevelRisks":
        """From the cases' shares pc and the ratios R. The PAF is Σ pc (1 − 1/R) (Miettinen 1974).

        pc/R counts each level's people by the cases that they would have unexposed, which allows for confounding.
        """
        return cls(case_shares, case_shares / ratios, ratios, shares)

    @property
    def case_shares(self) -> Array:
        return normalized(self.cases)

    @property
    def ratios(self) -> Array:
        return self.risks / self.risks[..., :1]

    def parts(self, levels: slice = slice(None)) -> Array:
        """Each level's cases beyond those at the reference's risk, as a share of all cases. They add up to the PAF."""
        # (cases − people × reference risk) / all cases. In place, since a large burden study spends its time on copies.
        excess = self.people[..., levels] * -self.risks[..., :1]
        excess += self.cases[..., levels]
        excess /= total(self.cases)
        return excess

    def paf_and_parts(self) -> Array:
        """The PAF, in the place of the reference's part of zero, and then each exposed level's part."""
        exposed = self.parts(EXPOSED)
        return np.concatenate([total(exposed), exposed], axis=-1)

    def avoided_by_moves(self, moves: Array) -> Array:
        """(..., 1): the share of cases avoided when `moves[..., i, j]` of level i goes to level j.

        This is the generalised impact fraction of Morgenstern and Bursic (1982).
        """
        staying = np.diagonal(moves, axis1=-2, axis2=-1)
        leaving = moves * (1 - np.eye(moves.shape[-1]))
        arriving = np.einsum("...i,...ij->...j", self.people, leaving)
        # A level's risk may be infinite or unknown, which matters only if somebody moves there.
        new_risks = np.where(arriving == 0, 0, self.risks)
        after = self.cases * staying + arriving * new_risks
        return 1 - total(after) / total(self.cases)

    def avoided_at_shares(self, target: Array) -> Array:
        """(..., 1): the share of cases avoided when the population's shares become `target`."""
        if self.people_are_shares:
            return 1 - total(target * self.risks) / total(self.cases)
        assert self.shares is not None
        return self.avoided_by_moves(moves_to_target(self.shares, target))


def moves_to_target(shares: Array, target: Array) -> Array:
    """The fewest moves that turn `shares` into `target`: shrinking levels feed growing ones in proportion."""
    change = target - shares
    surplus = np.where(change.real < 0, -change, 0)
    deficit = np.where(change.real > 0, change, 0)
    leaving = surplus / _one_for_zero(shares)
    arriving = deficit / _one_for_zero(total(deficit))
    moving = leaving[..., :, None] * arriving[..., None, :]
    staying = (1 - leaving)[..., :, None] * np.eye(shares.shape[-1])
    return moving + staying


def _one_for_zero(divisors: Array) -> Array:
    return np.where(divisors.real > 0, divisors, 1)
