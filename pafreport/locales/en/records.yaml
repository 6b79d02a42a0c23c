intervals:
  influence: influence functions, which include the sampling of the covariates

methods:
  model: {title: From the model, explanation: The figure is a coefficient of the regression fitted to the records.}
  standardization:
    title: Model-based standardization
    legend: m is the model's risk (or expected cases) for person i, with exposure x_i and covariates z_i, and w_i is their weight. The sums are the cases expected without the exposure and with it.
    explanation: Predicts everyone's risk with the exposure removed and compares the total with the cases observed. It works from risks, so it holds for common outcomes too.
    statement: Population attributable fractions (PAFs) were estimated by standardizing a regression model's predictions over the individual records.
  bruzzi:
    title: Bruzzi's formula
    legend: The sum runs over the M cases, and OR_i is the model's odds ratio of case i against the same person without the exposure.
    explanation: Miettinen's formula with each case's own adjusted odds ratio. It needs only the cases' exposure, so it holds with matching, and it assumes a rare outcome.
    statement: Population attributable fractions (PAFs) were estimated from the individual records with Bruzzi's formula.
  cumulative-incidence:
    title: Fraction of the cumulative incidence
    legend: F(t) is the mean cumulative incidence by time t under the Cox model, and F_0(t) that with the exposure removed.
    explanation: Standardizes the cumulative incidence from a Cox model with the baseline hazard that goes with its method for ties. With a competing event, each cause has its own model, and removal changes both hazards.
    statement: The fraction was computed as a function of time from the cumulative incidence.
  influence:
    title: Interval from influence functions
    legend: s is the standard error of ln(1 − PAF), from each person's influence on it through the model and through their own covariates.
    explanation: The interval for records. Influences are summed within clusters or matched sets, and carry the survey weights.

choice:
  records:
    logistic: A logistic model gives each person's risk with and without the exposure.
    modified-poisson: A modified Poisson model gives each person's risk with and without the exposure.
    poisson: The records have follow-up time and no `at`, so a Poisson model gives rates.
    cox: A Cox model gives each person's cumulative incidence by the times asked for.
    case-control: Risks cannot be estimated from cases and controls, so the model's odds ratios are applied to the cases.
    conditional-logistic: The sets are matched, so the odds ratios come from a conditional model and are applied to the cases.
    reweighted: The outcome's risk is given, so cases and controls are reweighted to the population and risks can be estimated.
    odds-as-risks: It would take odds ratios for risk ratios, and here the risks are known.
    not-simple: Plain counts would ignore the matching, clusters or weights.

records:
  no-extra: 'Reading this kind of file needs two more libraries. Run `"{python}" -m pip install polars pyreadstat`. If you used pipx, run `pipx inject pafreport polars pyreadstat`; with uv, install again with `--with polars --with pyreadstat`.'
  damaged: This file is damaged, is too large once unpacked, or is not of the kind that its name says.
  damaged-fix: Export it again, or save it as CSV.
  no-header: No header row names any of {names:and}.
  no-header-fix: Start the file with a row of column names, spelt as in the spec.
  no-column: The records have no column `{name}`.
  no-column-fix: "{hint}"
  check-header: Spell it as in the file's header.
  column-twice: More than one column is called `{name}`.
  column-twice-fix: Rename one of them.
  not-number: "Column `{name}` holds text that is not a number, or is an ambiguous one. Rows affected: {count:count}, starting here."
  not-number-fix: Leave missing values empty or name their code under `missing`, and use no thousands marks. If these are categories, list the column under `categorical`.
  near-twins: Column `{name}` has values that differ only in case, accents or spacing.
  near-twins-fix: Spell each category one way.
  measurement: Column `{name}` has many different numbers, so it looks like a measurement.
  measurement-fix: "Add `continuous: true` and a `threshold`, or list it under `categorical`."
  no-event: No complete row has the value `{value}` in column `{name}`, or that value is named twice.
  no-event-fix: Name the value that marks a case with `event`, and those of competing events with `competing`.
  outcome-values: "It is not clear which values of column `{name}` are cases and which are not. Distinct values: {count}."
  outcome-values-fix: Code the outcome as 0 and 1, or name the case's value with `event`, other events with `competing`, values for no event with `censored` and those for no answer with `missing`.
  none-complete: Every row lacks a value in one of the columns used.
  none-complete-fix: Look for a column that is empty throughout.
  no-sets: No matched set has both a case and a control.
  no-sets-fix: Check that `matched_set` names the set, not the person.
  one-cluster: There is only one cluster or set, so sampling error cannot be estimated.
  one-cluster-fix: Check the column.
  sets-span-clusters: Some matched sets lie in more than one cluster.
  sets-span-clusters-fix: Remove `cluster`, or use clusters that hold whole sets.
  after-follow-up: Nobody was followed until {time}.
  after-follow-up-fix: Choose a time within the follow-up, in the unit of the `time` column.
  before-events: Nobody had the outcome by {time}.
  before-events-fix: Choose a later time, in the unit of the `time` column.
  model-against-design: "The `{model}` model does not suit `design: {design}`."
  model-against-design-fix: That design takes {names:or}.
  model-needs: The `{model}` model needs `{key}`.
  model-needs-fix: Add it under `records`.
  model-ignores: The `{model}` model would ignore `{key}`.
  model-ignores-fix: "Choose the `design` and the `model` that use it, such as `matched-case-control` for matched sets or `cox` for times. Remove it only if the analysis does not need it."
  two-roles: Column `{name}` is given two roles.
  two-roles-fix: Use each column as one of outcome, exposure, confounder, time and weight.
  interaction: An interaction is a product of two or more different columns.
  interaction-fix: Write it as `[smoking*age]` or `[[smoking, age]]`.
  not-in-model: "`{name}` is neither an exposure nor in `adjust_for`."
  not-in-model-fix: "{hint}"
  needs-continuous: "`{key}` applies only to a continuous exposure."
  needs-continuous-fix: "Add `continuous: true`, or remove it."
  needs-threshold: "`{key}` does not apply to a continuous exposure."
  needs-threshold-fix: Use `threshold` for the value to which higher exposures are brought down.
  knots: A spline has from 3 to 7 knots.
  knots-fix: "Write, for example, `spline: 4`."
  limit:
    interactions: interactions
    times: times
    parameters: parameters in the model
    matrix: values in the model (rows × parameters and quantities)
    matched: steps of the conditional likelihood (people × cases × parameters²)
  intercept: the intercept
  at-time: "{name}, {at}"
  by-time: These results refer to the {noun} that occur by {time}.
  below: The remaining results refer to the {noun} that occur by {time}.
  levels: People and {noun} by level of exposure
  linear: "{exposure} enters the model as a straight line. Removing it brings every value above {threshold:number} down to that."
  spline: "{exposure} enters the model as a restricted cubic spline with {knots:count} knots. Removing it brings every value above {threshold:number} down to that."
  time: Time
  times: Population attributable fraction (PAF) of the {noun} that occur by each time
  curve: The attributable fraction over time, with its pointwise {ci}.
  curve-text: The fraction goes from {first:percent} early in follow-up to {last:percent} at the last time.
  model: The model
  term: Term
  against-first: Each level is compared with its variable's reference, or with the level that is not listed.
  interactions: Where terms interact, a single term's ratio holds at the other variable's reference level or mean.
  models:
    logistic: Odds ratios of the logistic model
    conditional-logistic: Odds ratios of the conditional logistic model
    modified-poisson: Risk ratios of the modified Poisson model
    poisson: Rate ratios of the Poisson model
    cox: Hazard ratios of the Cox model for the outcome
    competing: Hazard ratios of the Cox model for the competing event
  flow:
    caption: Flow of the records in {file}
    number: Number
    read: Rows read
    incomplete: Left out for a missing value
    lacking: Lacking {name}
    unmatched: Left out in sets without a case or a control
    analysed: Rows analysed
    competing: Competing events
    sets: Matched sets
    clusters: Clusters
    weightless: Left out for a weight of zero
  checks:
    caption: Checks computed from the records
    check: Check
    result: Result
    passed: Passed
    failed: See findings
    convergence: Convergence
    converged: The fit settled at step {count}, with no separation.
    missing: Missing values
    incomplete: "{share:percent} of rows are incomplete."
    events: Events per parameter
    each: There are {each:rate} for each parameter.
    frequency: Outcome frequency
    risk: "{risk:percent} have the outcome."
    positivity: Positivity
    unlikely: "{exposure}: {share:percent} of the exposed have few unexposed counterparts."
    hazards: Proportional hazards
    drift: "{name}: p {p:p} for a trend over time."
  paragraph:
    logistic: The model was a logistic regression.
    conditional-logistic: The model was a logistic regression conditional on the matched sets.
    modified-poisson: The model was a Poisson regression with robust variance.
    poisson: The model was a Poisson regression on person-time.
    cox: Each event's hazard was modelled by Cox regression, with {name}'s method for ties.
    interactions: It included the interaction terms {names:all}.
    weight: Records were weighted by {name}.
    cluster: Standard errors allow for clustering by {name}.
    complete: Only complete records were analysed.
  unweighted: These counts are unweighted. The estimates use the weights.
  negative: 'Column `{name}` cannot be negative. Rows affected: {count:count}, starting here.'
  negative-fix: Correct those rows, or name the code under `missing`.
  alone: 'Column `{name}` has so many values of one person each that it looks like an identifier or a measurement, and not like categories. Rows affected: {count:count}, starting here.'
  alone-fix: 'Leave an identifier out of the model. Cut a measurement into `bands`, or take it out of `categorical` and `by` and give an exposure `continuous: true`. Merge rare categories by `recode`.'
  not-used: The analysis uses no column `{name}`.
  not-used-fix: '{hint}'
  labels-against-codes: By the codes of column `{name}`, “{present}” has the condition and “{absent}” does not, but these labels suggest the reverse.
  labels-against-codes-fix: Say which is right with `{key}`.
  damaged-catalog: This file or its catalogue is damaged, or is of a SAS version that cannot be read.
  damaged-catalog-fix: Remove `catalog` to see which, or export the labelled data as CSV.
  catalog-without-sas: '`catalog` applies only to a SAS file.'
  catalog-without-sas-fix: Remove it.

rules:
  separation:
    title: The model does not converge
    explanation: When some group has only cases or no cases, its coefficient is infinite. Software that stops anyway prints a huge ratio and a meaningless interval.
    term: The model has no finite fit, because “{term}” separates the cases from the rest.
    term-fix: Merge that level with another, or remove the term. For a table of counts, `counts` handles empty cells.
  collinear-terms:
    title: A term adds nothing to the model
    explanation: A column that is constant, or follows from the others, has no effect of its own to estimate. In matched sets that includes an exposure that was matched on. If it is a confounder and no figure depends on its effect, this is a warning.
    term: “{term}” is constant, also within matched sets, or follows from the other terms, so its effect cannot be estimated.
    term-fix: Remove it from the model.
  events-per-parameter:
    title: Few events for the model
    explanation: With fewer than about 10 events (or non-events) for each parameter, ratios are biased away from 1 and intervals are unreliable.
    few: There are only {each:rate} events for each parameter, so the model may be overfitted.
    few-fix: Use fewer terms, or merge levels.
  missing-values:
    title: Rows with missing values
    explanation: Only complete rows are analysed, which biases the result if the others differ. This is a warning when more than 5% of rows are lost.
    dropped:
      one: One row ({share:percent}) is left out for a missing value in {names:and}.
      other: "{count:count} rows ({share:percent}) are left out for missing values in {names:and}."
    dropped-fix: Check whether those people differ from the rest.
    weightless: Rows with a weight of zero are left out. Their number is {count:count}.
    weightless-fix: Check that this is the weight that the survey gives for these variables.
  positivity:
    title: Few unexposed counterparts
    explanation: Removing an exposure from people whose like is never unexposed rests on the model's form, not on data. The rule fires when more than 5% of the exposed have less than a 2.5% chance of being unexposed, given the other variables.
    unlikely: For {exposure}, {share:percent} of the exposed have hardly any unexposed counterparts, so the PAF is an extrapolation.
    unlikely-fix: Restrict the study to people who could be unexposed, or choose a reference or threshold that more people have.
  proportional-hazards:
    tested: The hazard ratio of {name} changes over time (p {p:p}), and the model takes it as constant.
    tested-fix: Censor the records at the time that matters most, and compare.
  competing-risks:
    records: No competing event is named, so everyone who leaves follow-up is taken to remain at risk of the outcome.
    records-fix: If death from other causes can prevent the outcome, code it in the outcome's column and name it in `competing`.
  impossible-risk:
    fitted: The modified Poisson model predicts risks as high as {risk:percent}, which no one can have. The logistic model keeps them below 100%. {result}
    fitted-fix: Use the logistic model.
  sparse-data:
    clusters: There are only {count} clusters or sets, so the intervals are approximate.
    clusters-fix: Treat the limits as approximate.
    follow-up: Few people ({followed:count}) are still followed {at}, so the estimate for that time is unreliable.
    follow-up-fix: Choose an earlier time in `at`.
  unmatched-cases:
    records: "Cases without a control are left out, and their exposure may differ from the rest. Their number is {count:count}."
    records-fix: Check whether missing values removed their controls.
  coding-assumed:
    title: The meaning of a code is assumed
    explanation: A 1 usually marks the exposed or the cases, but some files code the other way round, which reverses the result. The rule fires when a column has value labels that do not settle it.
    reference: In column `{name}`, “{absent}” is taken as the reference and “{present}” as exposed, only because they are coded 0 and 1.
    reference-fix: Confirm or correct that with `reference`.
    event: In column `{name}`, “{present}” is taken to mark the cases, and not “{absent}”, only because it is coded 1.
    event-fix: Confirm or correct that with `event`.
    format: Column `{name}` has the SAS format {format}, whose labels were not read, so its codes 0 and 1 are taken at face value.
    format-fix: Name the `.sas7bcat` file that defines it in `catalog`, or check the codes and acknowledge this rule.
  missing-code:
    title: A value looks like a code for no answer
    explanation: Surveys code no answer as 9, 999, −1 or “unknown”. Taken at face value, such a code distorts a measurement, or counts as a level of exposure. The rule fires for these words, and for such numbers when they stand far from the others.
    values: Column `{name}` holds {names:and}, which may mean no answer but is analysed as a real value. If it does, those people should be left out. {result}
    values-fix: 'Write `missing: {{{name}: [{code}]}}` under `records`.'
  tied-times:
    title: Many events share a time
    explanation: By default the Cox model handles ties by Breslow's approximation, which pulls hazard ratios and the PAF towards no effect when times are coarse. The rule fires when the events tied with a case are on average more than 5% of those at risk, or 25% with Efron's.
    many: On average {share:percent} of those at risk have the outcome at the same time as a case, so the effect is understated.
    many-fix: "Write `ties: efron`, or give the times in a finer unit, such as days."
