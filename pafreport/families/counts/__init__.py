"""A joint table: each exposure adjusted for the rest, then all of them together."""

from pafreport.engine.entries import Entry
from pafreport.engine.fitted import Fitted, Scope
from pafreport.engine.independent import Independent
from pafreport.engine.plan import Plan
from pafreport.estimators.counted import CountedEstimator
from pafreport.estimators.crude import fit_crude
from pafreport.families.counts import checks
from pafreport.families.counts.adjusted import fit_adjusted
from pafreport.families.counts.converted import converted_entries
from pafreport.families.counts.counterfactuals import TableCounterfactuals
from pafreport.families.counts.joint import joint_entries, pattern_entries
from pafreport.families.counts.stratified import Stratified, table_model
from pafreport.spec.counts import JointTable


def fit(data: JointTable, plan: Plan) -> Fitted:
    if len(data.levels) == 1:
        return _fit_alone(data, plan)
    model = table_model(data)
    stratified = {name: Stratified(plan, data, model, name) for name in data.exposures}
    fits = [fit_adjusted(exposure) for exposure in stratified.values()]
    counterfactuals = TableCounterfactuals.of(plan, model, stratified)
    patterns: list[Entry] = []
    joint: list[Entry] = []
    if len(fits) > 1:
        patterns += pattern_entries(data, model, plan)
        joint += joint_entries(data, model, counterfactuals)
    joint += converted_entries(data, counterfactuals)
    scope = Scope(
        exposures=fits,
        counterfactuals=counterfactuals,
        joint_inputs=patterns,
        joint_alternatives=[*joint, *checks.whole_table(list(stratified.values()))],
    )
    if data.groups:
        from pafreport.families.counts.groups import with_groups

        scope = with_groups(scope, counterfactuals, data)
    return Fitted(scopes=[scope], scenarios=data.scenarios)


def _fit_alone(data: JointTable, plan: Plan) -> Fitted:
    """One column is one exposure's counts."""
    from pafreport.estimators import converted_together

    [name] = data.exposures
    crude = CountedEstimator.crude(plan, name, data.levels[name], data.margin(name), data.ranks[name])
    fits = [fit_crude(crude)]
    alone = Independent(plan, {name: crude})
    converted = list(converted_together.entries(alone, fits, data.scenarios))
    scope = Scope(exposures=fits, counterfactuals=alone, joint_alternatives=converted)
    return Fitted(scopes=[scope], scenarios=data.scenarios)
