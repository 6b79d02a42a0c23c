# Each rule in a decision maker's words, for the brief. RULE.NAME is for the rule's message of that name alone.
plain:
  analyses-as-exposures: What are counted as separate factors may be one factor in different groups or diseases. If so, their combined figure means nothing.
  asymmetric-interval: A published risk does not fit its own margin of error, so it may have been miscopied.
  bias-analysis: Some of the errors assumed in the data do not fit the counts, so the figure that corrects for them is less sure.
  bias-analysis.result: Correcting for errors that the authors assume in the data would make the share of {noun} {adjusted:percent}, and not {paf:percent}.
  cap-order: A scenario lowers the highest levels of exposure, and which those are was inferred from their risks.
  causality: It has not been established here that the link is one of cause and effect. If it is not, removing the factor would not change the number of {noun}.
  causality.denied: The authors state that the link is not one of cause and effect, so removing the factor would not change the number of {noun}.
  causality.grounds: The authors hold that the link is one of cause and effect. The calculation itself cannot show that.
  causality.stated: The authors hold that the link is one of cause and effect. The calculation itself cannot show that.
  causality.trial: People were assigned to groups by chance, which supports a link of cause and effect.
  codes-as-line: Numbers that may only name groups of people were treated as amounts, so differences between those groups may still explain part of the link.
  coding-assumed: The meaning of some codes in the data was assumed. If it is otherwise, the result could even be reversed.
  common-outcome: The method suits rare outcomes and this one is common, so the effect is probably overstated.
  conflicting-shares: The figures on how many people and how many {noun} are exposed do not fit together, so one may be wrong.
  curve-defaults: A detail of how risk changes with exposure was not given and was assumed. Another choice could change the result greatly.
  doubtful-reshaping: In preparing the data, some rows may have been lost or counted twice.
  collinear-terms: One of the things that the analysis allows for adds nothing to the others. This does not change the result.
  empty-cell: Some groups in the data have no {noun} or no people, so some figures are missing or are less sure than they look.
  events-per-parameter: There are few {noun} for so many factors, so the effect may be exaggerated.
  everyone-exposed: One share was read as everyone, but may have been meant as one in a hundred. That would change the result greatly.
  exceeded-total: Some rows of the data add up to more than their own total, so some {noun} may be counted twice.
  extrapolation: Part of the result rests on assumed risks at levels of exposure that may not have been studied.
  frequency-weights: Rows that may stand for many people were treated as one person each, so the margin of error may be wrong.
  given-paf: Some shares of {noun} come from other studies, and hold here only if the factor is as common here.
  heterogeneous-strata: The effect differs between groups of people, so one overall figure may mislead for any one group or another population.
  hidden-rows: Rows that were hidden in a spreadsheet were counted, and may not have been meant to be.
  implausible-value: A number in the data looks like a slip or a code, and was used as it stands. The result could be far off.
  impossible-risk: Taken together, the inputs give some people an impossibly high risk, so the result cannot be exact.
  indented-rows: Some rows of the data seem to be parts of others, so their {noun} may be counted twice.
  independence-assumed: The combined figure assumes that the factors are unrelated. If they tend to occur in the same people, it could be higher or lower.
  inherited-interval: A value was changed but kept the margin of error of the old one, so the range around that result may be wrong.
  levin-with-adjusted-ratio: It is not known how many of the {noun} were among the exposed, so an approximate formula was used. The result may be somewhat too high or too low.
  lone-cluster: Parts of the survey sampled only one place, so the margin of error is approximate.
  matched-controls: The comparison group was chosen to resemble the cases, so it does not show how common the factor is in the population.
  mediated-effect: One factor acts partly through another, so some of its effect may be left out or counted twice.
  merged-knots: A relation that was meant to be a curve could only be fitted as a straight line, which may not describe it well.
  missing-arrow: Some factors are related in a way that the assumed chain of causes leaves out, which could distort the result.
  missing-code: Some values may mean that no answer was given, but were taken as real. That could distort the result.
  missing-ratio: For some groups the added risk is not known, and none of their {noun} is attributed. The result may understate the effect.
  missing-rows: Some rows of the data add up to less than their own total, so some {noun} are left out and the numbers are too low.
  missing-values: People with incomplete data were left out. If they differ from the rest, the result may be off.
  mixed-units: Figures of different kinds, such as counts and rates, seem to have been added as cases. If so, the totals mean nothing.
  more-cases-than-people: Some groups have more {noun} than people. These were taken as repeated episodes, but the population may be in the wrong unit.
  narrow-interval: The result is probably less precise than its range suggests.
  nested-clusters: Different places in the survey may have been taken for the same one, so the margin of error may be wrong.
  no-follow-up: People who were not followed for any time were left out, which could distort the result.
  not-modifiable: A factor that cannot be changed shows where the burden lies, not what can be prevented.
  outcome-risk-unknown: The method suits rare outcomes, and how common this one is was not given. If it is common, the effect is overstated.
  overlapping-outcomes: Some diseases or groups in the data seem to include others, so some {noun} may be counted twice.
  population-differs: The data give different sizes for the same group of people, so some rates could not be worked out.
  positivity: Some exposed people have hardly anyone like them to be compared with, so the result rests partly on assumptions.
  possible-total: One group in the data may be the total of others. If so, its {noun} are counted twice.
  prevalence-based-fraction: The study counts existing cases at one time, so it cannot show which came first, the factor or the outcome.
  prevalence-mismatch: The added risk and how common the factor is come from sources that differ in place, period or definition, so they may not fit together.
  proportional-hazards: The effect is taken to stay the same over time. If it does not, the result depends on how long people were followed.
  protective-exposure: Some of what is counted protects against the outcome, so the figure is not that of removing harm alone.
  protective-exposure.below: The factor protects, but most people have too little of it to count here. What they would gain from more is not included.
  protective-exposure.below-beside: The factor protects, but most people have too little of it to count here. What they would gain from more is not included.
  protective-exposure.below-line: The factor protects, but most people have too little of it to count here. What they would gain from more is not included.
  protective-exposure.below-no-step: The factor protects, but most people have too little of it to count here. What they would gain from more is not included.
  protective-exposure.below-records: The factor protects, but most people have too little of it to count here. What they would gain from more is not included.
  rate-based-fraction: The figure includes {noun} that would still occur, only later.
  rate-unit: The unit of the rates was assumed. If it is another, the shares hold but every number of {noun} is wrong.
  ratio-against-counts: A quoted risk disagrees with the counts that it should come from, so one of them may be wrong.
  repeated-prevalence: One survey figure seems to be used for many groups, so the totals may look more precise than they are.
  replicate-method: The survey's weights do not fit the method used for its margin of error, which may therefore be wrong.
  residual-confounding: The study allowed for some other differences between people. Those that were not measured could still explain part of the link.
  rest-unexposed: People whom the data do not list were taken as not exposed. If some are exposed, the effect is understated.
  small-cells: Some counts are of so few people that they might identify somebody, unless the data are public.
  small-cells.applied: Small counts of people are hidden, so that nobody can be identified.
  small-cells.no-audit: Figures that were printed elsewhere were not checked, because that would reveal small counts of people.
  smoking-impact: Smoking was inferred from lung cancer rates and not measured, and for some groups that gave an impossible figure.
  sparse-data: Some figures rest on very few people or places, so they and their ranges are rough.
  sum-of-pafs: The same {noun} can have several causes, so the factors' own shares cannot be added together.
  suppressed-cells: The source withholds small counts for privacy, so the numbers of {noun} are too low, most of all in small groups.
  tied-times: The times at which {noun} occurred are known only roughly, which tends to understate the effect.
  time-scale-ignored: People were followed at different ages or times, and that was not allowed for. It could explain part of the link.
  trial-allocation: How many were exposed was decided by the trial, so the share of {noun} holds for the trial alone.
  unadjusted-estimate: Other differences between exposed and unexposed people, such as age, were not allowed for. They could explain some or all of the link.
  uncalculated-formulas: Some cells of a spreadsheet had not been calculated, so the data may be incomplete.
  unchanged-analysis: One check of the result changed none of the inputs, so its agreement shows nothing.
  uneven-target: A scenario sets one target for all groups, which raises exposure in those that are already below it.
  unfitted-replicates: Some parts of the survey have too few {noun}, so the margin of error is approximate.
  unmatched-cases: Cases with nobody to be compared with were left out. If they differ from the rest, the result may be off.
  unsettled-direction: The data do not settle whether more or less of the factor is better, so the true figure could be far larger.
  unused-column: The data may show when people entered the study, or that some appear more than once, and this was not used. The result or its range may be wrong.
  unused-rows: Some inputs apply to none of the {noun} counted, so some {noun} may be missing.
  unused-subheadings: The subheadings of a source table were passed over, so figures for different groups may have been mixed.
