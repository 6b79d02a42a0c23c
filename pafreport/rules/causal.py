"""Whether the association can be read as a cause that could be removed."""

from collections import defaultdict
from collections.abc import Iterator

from pafreport.catalogue import quantities
from pafreport.engine.entries import Hit
from pafreport.messages import Message
from pafreport.results import Results
from pafreport.results.profile import Profile
from pafreport.rules.e_values import e_values
from pafreport.rules.registry import about, rule
from pafreport.spec.model import Spec
from pafreport.spec.unused_ratios import unused_ratios

_TABLES_OF_RATIOS = (("burden", "ratios"), ("exposure_table",))


@rule("causality", "warning", "note")
def causality(results: Results) -> Iterator[Hit]:
    """The grounds for reading each association as a cause, or the lack of them."""
    spec = results.study.spec
    by_basis: dict[str, list[Profile]] = defaultdict(list)
    for profile in results.profiles.values():
        by_basis[_causal_basis(spec, profile.exposure)].append(profile)
    yield from about(results, by_basis["denied"], "rules.causality.denied", at=("causal",))
    yield from about(results, by_basis["unclear"], "rules.causality.unclear")
    yield from about(results, by_basis["unstated"], "rules.causality.unstated")
    yield from about(results, by_basis["trial"], "rules.causality.trial", "note")
    yield from about(results, by_basis["stated"], "rules.causality.stated", "note", ("causal",))
    for profile in by_basis["grounds"]:
        grounds = spec.exposures[profile.exposure].causal
        yield from about(results, [profile], "rules.causality.grounds", "note", ("causal",), grounds=grounds)
    misplaced = (p for p in _observed(results) if spec.exposures[p.exposure].randomized)
    yield from about(results, misplaced, "rules.causality.not-a-trial", at=("randomized",))


def _causal_basis(spec: Spec, name: str) -> str:
    causal = spec.exposures[name].causal
    randomized = spec.is_randomized(name)
    if causal is False:
        return "denied"
    if randomized:
        return "trial"
    if causal is None:
        return "unclear" if randomized is None else "unstated"
    return "stated" if causal is True else "grounds"


def _observed(results: Results) -> list[Profile]:
    """The exposures that are not known to be randomized, and so may be confounded."""
    return [profile for name, profile in results.profiles.items() if not results.study.spec.is_randomized(name)]


@rule("unadjusted-estimate", "warning")
def unadjusted_estimate(results: Results) -> Iterator[Hit]:
    """An exposure that was not randomized is adjusted for nothing."""
    spec = results.study.spec
    unadjusted = [profile for profile in _observed(results) if not (profile.adjusted or profile.is_given)]
    claimed = [profile for profile in unadjusted if spec.exposures[profile.exposure].adjusted_for]
    yield from about(results, claimed, "rules.unadjusted-estimate.counts-only", at=("adjusted_for",))
    yield from about(results, (p for p in unadjusted if p not in claimed), "rules.unadjusted-estimate.nothing")
    for path in _TABLES_OF_RATIOS:
        table = results.study.tables.get(".".join(path))
        unused = unused_ratios(table) if table else {}
        if columns := [name for name, is_adjusted in unused.items() if is_adjusted]:
            yield Hit(Message("rules.unadjusted-estimate.unused", names=columns), where=path)


@rule("residual-confounding", "note")
def residual_confounding(results: Results) -> Iterator[Hit]:
    """Adjustment removes only the confounding that was measured. Gives E-values where there are any."""
    adjusted = [profile for profile in _observed(results) if profile.adjusted]
    values = [value for profile in adjusted for value in e_values(results.study.spec, profile)]
    key = "rules.residual-confounding." + ("e-value" if values else "plain")
    yield from about(results, adjusted, key, values=values)


@rule("not-modifiable", "note")
def not_modifiable(results: Results) -> Iterator[Hit]:
    """The spec says that the exposure cannot be changed."""
    fixed = (p for p in results.profiles.values() if results.study.spec.exposures[p.exposure].modifiable is False)
    yield from about(results, fixed, "rules.not-modifiable.stated", at=("modifiable",))


@rule("mediated-effect", "warning")
def mediated_effect(results: Results) -> Iterator[Hit]:
    """One exposure causes another, so part of its effect is left out or counted twice. Records follow that part."""
    spec = results.study.spec
    for name, exposure in spec.exposures.items():
        if exposure.causes and not spec.records:
            key = "rules.mediated-effect." + ("left-out" if spec.counts else "counted-twice")
            effects = [spec.label(effect) for effect in exposure.causes]
            yield Hit(Message(key, exposure=spec.label(name), names=effects), name, ("exposures", name, "causes"))


@rule("trial-allocation", "note")
def trial_allocation(results: Results) -> Iterator[Hit]:
    """A trial's share of exposed people is its allocation, and no population's prevalence."""
    spec = results.study.spec
    if spec.design != "trial":
        return
    for profile in results.profiles.values():
        is_allocated = spec.is_randomized(profile.exposure) and spec.exposures[profile.exposure].prevalence is None
        if is_allocated and profile.prevalence is not None:
            # With a target, the profile's share is of those who miss it.
            exposed = results.find(quantities.PREVALENCE, exposure=profile.exposure) if profile.as_referenced else None
            share = exposed.value if exposed else profile.prevalence
            yield from about(results, [profile], "rules.trial-allocation.share", share=share)
