"""Inputs that can be read, but can hardly be meant."""

from collections.abc import Iterator

from pafreport.engine.entries import Hit
from pafreport.results import Results
from pafreport.rules import codes, doses, ratios, scenario_values, thresholds
from pafreport.rules.likely import Suspicion, hits
from pafreport.rules.registry import rule
from pafreport.spec.study import APPENDIX_SECTIONS


@rule("implausible-value", "warning")
def implausible_value(results: Results) -> Iterator[Hit]:
    yield from hits(results, _suspicions(results))
    if results.study.spec.given(*APPENDIX_SECTIONS):
        from pafreport.rules import appendix_codes

        yield from appendix_codes.coded_strata(results.study)
        yield from appendix_codes.coded_groups(results.study)


def _suspicions(results: Results) -> list[Suspicion]:
    """One slip makes all that follows from it absurd, so an exposure's values wait on its ratios."""
    study = results.study
    found = [*codes.coded_levels(results), *codes.coded_counts(study), *doses.wild_measurements(study)]
    found += ratios.doubtful_ratios(study)
    found += thresholds.coded_settings(results, _exposures(found))
    found += doses.doubtful_doses(study, _exposures(found))
    found += thresholds.thresholds_above_everyone(results, _exposures(found))
    found += scenario_values.absurd_scenarios(results, _exposures(found))
    return found


def _exposures(suspicions: list[Suspicion]) -> set[str]:
    return {suspicion.exposure for suspicion in suspicions if suspicion.exposure is not None}
