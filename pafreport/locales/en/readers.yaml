# In the appendix and the brief, each of these takes the place of the message with the same key.
reader:
  analyses.only-changes: Only the inputs, methods and worked steps that differ from “{name}” are shown.
  answer.joint.missing: The fraction attributable to {exposures} together cannot be estimated from these data.
  answer.missing: The fraction of {counted} attributable to {exposure} cannot be estimated from these data.
  burden.answer.denominator: All {cases:count} {noun} count, including {unlinked:count} for which no added risk is known. Among the rest the share is {paf:percent}.
  choice.bias: Values were assumed for biases that were not measured.
  choice.communality.used: The authors chose it, with a communality for each exposure.
  choice.given.whole: The PAF itself comes from another source.
  choice.indirect: The authors chose to compare observed with expected {noun}.
  choice.odds.cells.no-risk: It needs each cell's risk, which is not known.
  choice.records.hazard-based: The fraction is for no particular time, so the Cox model's hazard ratios are applied to the cases.
  choice.records.poisson: The records have follow-up time, so a Poisson model gives rates.
  choice.standardized-attributable: It puts the rates on one standard population.
  choice.stratified.with-groups: The strata are the groups reported, and the total is their sum, although some are thin.
  choice.target-level: People are moved to a target level, and not to the reference.
  provenance.verify: The HTML and PDF files embed the inputs and results, from which “pafreport verify” recomputes them.
  records.checks.failed: See limitations
  report.sequential.intervals: Their intervals are not shown.
  rules.bias-analysis.assumed: That rests on the values assumed for the biases.
  rules.causality.grounds: '“Attributable” assumes a causal link, which the authors assert for {names:and} on these grounds: “{grounds}”.'
  rules.causality.not-a-trial: The design is observational, so randomization is not assumed for {names:and}.
  rules.causality.stated: “Attributable” assumes a causal link, which the authors assert for {names:and}.
  rules.causality.unclear: It is not stated that the trial allocated {names:and}, so neither randomization nor a causal link is assumed.
  rules.causality.unstated: “Attributable” assumes a causal link, which is not established here for {names:and}. Without one, the fraction only restates an association.
  rules.conflicting-shares.crude_ratio: A crude ratio of {ratio:ratio} and a prevalence of {prevalence:percent} give {implied:percent} of the {noun} for {exposure}, not {given:percent}. The share of the {noun} may be the figure at fault. {result}
  rules.conflicting-shares.ratio: A crude ratio of {ratio:ratio} and a prevalence of {prevalence:percent} give {implied:percent} of the cases for {exposure}, not {given:percent}. The cases' share may be the figure at fault. {result}
  rules.everyone-exposed.bare: A share given as 1 was read as 100%, but may be meant as 1%. {result}
  rules.frequency-weights.whole: Column “{name}” looks like counts of people. Used as sampling weights, it gives the intervals of a sample of {rows:count}, and not of {people:count}.
  rules.implausible-value.code: '{exposure} is given as {names:and}, which looks like a code for no data but is used as a real exposure. It could instead be left out. {result}'
  rules.implausible-value.count: One count is {text} and the others are at most {largest:number}, so it looks like a code for no data. What it counts could instead be left out. {result}
  rules.implausible-value.dwarfs: '{exposure} is given as {text}, far above the usual, which implies a ratio of {ratio}. That value could instead be left out as a slip. {result}'
  rules.implausible-value.level: Level {names:and} of {exposure} looks like a code for no answer, but its people count as exposed. They could instead be left out. {result}
  rules.implausible-value.person.one: One value in column “{name}” is more than {times} times any other, and so decides the slope almost alone. It could instead be left out as a slip. {result}
  rules.implausible-value.person.other: "{count:count} values in column “{name}” are more than {times} times any of the rest, and so decide the slope almost alone. They could instead be left out as slips. {result}"
  rules.implausible-value.ratio: The ratio {text} of {exposure} is hardly a real effect, and may be a code or come from a model that did not converge. It could instead be left out. {result}
  rules.implausible-value.row: One value is {text} and the others of its kind are at most {largest:number}, so it looks like a code for no data. The rows that have it could instead be left out. {result}
  rules.implausible-value.scale: Scenario “{scenario}” multiplies everyone's exposure by {text}, but {text}% may be meant. {result}
  rules.implausible-value.scenario: The value {text} in scenario “{scenario}” multiplies the {noun} by {ratio}, so it may be a code or in another unit. That change could be left out. {result}
  rules.implausible-value.stratum: "One figure is {text} for {population}, which gives a rate unlike the others and looks like a code for no data. {names:and} could instead be left out of every population. {result}"
  rules.implausible-value.stratum-observed: "One figure is {text} for {population} in {names:and}, which gives a rate unlike the others and looks like a code for no data. {result}"
  rules.implausible-value.group: "One figure is {text} in “{comparison}”, far from the others, and looks like a code for no data. {names:and} could instead be left out. {result}"
  rules.implausible-value.unit: '{exposure} at {text} implies a ratio of {ratio}, so the values, the threshold and the ratio''s step may not be in one unit. The ratio might, for instance, be for a step of {per}. {result}'
  rules.inherited-interval.kept: A value was replaced but its limits were not, so the interval rests on the limits of another value.
  rules.missing-code.values: Column “{name}” holds {names:and}, which may mean no answer but is analysed as a real value. Those people could instead be left out. {result}
  rules.more-cases-than-people.burden: At least one group has more {noun} than people, so they are read as episodes.
  rules.more-cases-than-people.strata: At least one stratum has more {noun} than people, so they are read as episodes over person-time.
  rules.proportional-hazards.unstated: The hazard ratio for {names:and} is taken as constant over follow-up, and no check of this is reported.
  rules.protective-exposure.curve: The PAF is negative for {names:and}, since the ratio falls above the threshold.
  rules.protective-exposure.curve-beside: The PAF is negative for {names:and}, since the exposed have fewer {noun} on balance than they would have at the reference.
  rules.protective-exposure.target: The PAF is negative for {names:and}, since moving everyone to the target would add {noun}.
  rules.protective-exposure.whole: The PAF is negative for {names:and}, since there are fewer {noun} with the exposure than without.
  rules.replicate-method.misfit: The replicate weights do not vary as their stated method expects. The standard errors may be {factor:ratio} times the true ones.
  rules.shared-draw.stated: The ratios of {exposure} that differ only by {names:and} come from one estimate, and move together in the intervals.
  rules.unadjusted-estimate.counts-only: The estimate for {names:and} comes from counts alone, and so is unadjusted, although confounders are named.
  rules.unused-column.entry: Column “{name}” may be the start of each row's time at risk. It is never later than “{column}”, but every row is taken to be at risk from time 0.
  rules.unused-column.imputation: Column “{name}” may number imputed copies of the data. It has {sets:count} values with {rows:count} rows each, but every row is taken as another person, which would make the intervals far too narrow.
  rules.unused-column.person: Column “{name}” may name the person. It has {people:count} values in {rows:count} rows, but every row is taken as another person.
  status.refused: not used
  suppression.verify: The data are not embedded, because they hold the hidden counts. Whoever has them can recompute this report with “pafreport verify”.
