sections:
  sensitivity: Sensitivity analyses

analyses:
  main: Main analysis
  the-main: the main analysis
  quoted: “{name}”
  analysis: "Analysis: {name}"
  variant: "Variant: {name}"
  all-exposures: All exposures together
  scenario: "Scenario: {name}"
  at-time: "{name}, by {time}"
  absent: (none)
  caption: The analyses side by side
  caption-variants: Each variant against the analysis that it varies
  chart: The analyses side by side. Lines show the {ci}, where there is one.
  chart-variants: Each variant against the analysis that it varies, whose estimate is the dashed line. Lines show the {ci}, where there is one.
  changes: What “{name}” changes
  only-changes: Only the inputs, methods and worked steps that differ from “{name}” are shown. The results in CSV, JSON or Excel hold every estimate of this variant.
  as-in: Methods and worked steps that are the same as in “{name}” are not repeated.
  column:
    analysis: Analysis
    change: Change (points)
    key: Key
  answer:
    item: "{value} in “{name}”"
    each: If the associations are causal, the fraction attributable {subject} is {items:and}.
    range: If the associations are causal, the fraction attributable {subject} lies between {items:and}.
    exposure: to {name}
    exposures: to {name} together
    own-exposures: to each analysis's own exposures
    apart: Each analysis stands alone, with its own inputs and its own section below. Nothing is added or joined across them.
    variants: Against {against}, the attributable fraction is {items:and}.
    variants-range: Against {against}, the variants lie between {items:and}.
  note:
    fractions: The estimate of an exposure is its PAF, and that of a scenario its impact fraction.
    joint: "“All exposures together” is the joint PAF of each analysis's own exposures, or the PAF of its only one."
    changes: Changes are in percentage points, against the row in bold.
    variants: After the first block, a variant that leaves an estimate as it was is not listed.
  finding:
    in: "In {names:and}: {text}"
    also: "{text} The point also applies, with other details, to {names:and}."
    mostly: "{text} The details differ in {names:and}."
    in-the-rest: "{text} The point also applies, with other details, to the other analyses."
  not-named: "`{key}` must be a mapping from names to keys."
  not-named-fix: "Give each a name, with the keys that it sets under it, as in `Higher ratio: {{exposures: {{smoking: {{ratio: 3}}}}}}`."
  not-keys: "`{name}` must hold the keys that it sets."
  not-keys-fix: Write them as at the top of the spec, starting from a key such as `exposures` or `outcome`.
  bad-name: The name of an analysis must have between 1 and {most} characters.
  bad-name-fix: Use a short name, and put the rest in its `description`.
  repeated: Another analysis is already called `{name}`, but for letter case or spacing.
  repeated-fix: Give it a name of its own.
  nested: "`{key}` cannot stand here."
  nested-fix: Put `analyses` at the top of the spec, and `sensitivity` at the top or inside one of the analyses.
  of-the-report: "`{key}` holds for the whole report, so no analysis can have its own."
  of-the-report-fix: Set it at the top of the spec, or write a separate spec for this analysis.
  nothing-to-remove: "`{name}` has no value, which removes it, but the spec has no `{name}` here."
  nothing-to-remove-fix: "To add it with no keys of its own, write `{name}: {{}}`. Otherwise correct the name or take the line out. {hint}"
  dropped: "This variant no longer uses {names:and}, but the rows of `counts` are still divided that way."
  dropped-fix: "To pool those rows, add `counts: {{sum_over: [{list}]}}` to the variant. To keep only some of them, give it a `where`."
  unknown: No analysis is called `{name}`.
  unknown-fix: "{hint}"
  claim-needs-name: This figure does not say which analysis it is from, and the spec has no main one.
  claim-needs-name-fix: Add `analysis`, with {names:or}.
  claims-in-table: This analysis has its own table of reported figures, and the spec's `reported` has figures of it too.
  claims-in-table-fix: Keep all the figures of this analysis in one of the two.
  which: The analyses have different tables. Choose one with `--analysis`, from {names:and}.
  no-analysis: The spec has no analysis called `{name}`. It has {names:and}.
  limit:
    count: analyses and variants
    values: values in all analyses
    rows: rows of tables in all analyses
    results: rows of results in all analyses
    records: values of records in all analyses
    cells: cells × exposures in all analyses
    simulated: analyses × groups × draws × levels

groups:
  title: By {columns:and}
  caption: Attributable fractions by {columns:and}
  chart-no-total: The fraction in each group. Lines show the {ci}, where there is one.
  chart: The fraction in each group, and in all of them. Lines show the {ci}, where there is one.
  total: All groups
  column:
    group: Group
    cases: "{noun:title}"
    fraction: Fraction
  answer:
    item: "{value} in “{name}”"
    each: By {columns:and}, the attributable fraction is {items:and}.
    range: By {columns:and}, the attributable fraction lies between {items:and}.
    test: A test of their difference gives p {p:p}.
  note:
    sum: The total weights each group by its {noun}.
    lacking: Some groups have no figure, so the total is not the sum of those shown.
    stated-cases: The population's {noun} are shared among the groups as the study's are.
    test: "{name} (χ² = {statistic:ratio}, df\u00a0=\u00a0{df:number}, p\u00a0{p:p})"
    tests: "Test that the groups have the same fraction: {tests}."
  choice:
    test: The fractions are compared between the groups of {names:and}.
    sum: The strata are sparse, so each group is estimated with its own ratio, and the groups are weighted by their {noun}.
    common: It takes one ratio for all the groups, which `by` allows to differ.
  no-figure: "{subject}: there is no fraction in {names:and}, where exposed people have nobody unexposed to be compared with. The groups are not tested for a difference."
  no-figure-fix: Merge that group with a neighbour, or adjust for fewer columns.
  in-burden: A burden study lists its groups under `burden`.
  in-burden-fix: Move `by` there.
  without-data: "`by` names columns of `counts` or `records`, and this spec has neither."
  without-data-fix: To set groups that have their own inputs side by side, give each a name under `analyses`.
  repeats: "`{name}` is already an exposure, or is listed twice."
  repeats-fix: List each column that makes the groups once, and none that is an exposure.
  limit:
    count: groups
    simulated: groups × draws × levels

choice:
  stratified:
    with-groups: The strata are the groups of `by`, and the total is their sum, although some are thin.

quantities:
  group_difference: Test of difference between groups

methods:
  sum-of-groups:
    title: Sum over groups
    legend: Group g has M_g of the M {noun}, and its own fraction PAF_g.
    explanation: The total of the groups of `by`. Each is weighted by its cases, never by its population, so the attributable cases of the groups add up to those of the whole.
    statement: Fractions were estimated within each group, and the total weights the groups by their {noun}.
  wald-groups:
    title: Wald test between groups
    legend: V_g is the variance of θ_g, and m is the mean of the θ_g with weights 1/V_g. There is one degree of freedom fewer than there are groups.
    explanation: Tests whether the groups of `by` have the same fraction, on the scale of the intervals. Fractions differ if either the ratios or the shares exposed do, so this is no test of interaction.
    statement: The groups' fractions were compared by a Wald test on the logarithm of their complement.
  wald-groups-model:
    title: Wald test between groups of one model
    legend: d holds the differences of each θ_g from that of the first group, and D is their covariance. There is one degree of freedom fewer than there are groups.
    explanation: The Wald test between groups, allowing for the correlation of fractions that share a model's coefficients.

rules:
  unchanged-analysis:
    title: A variant changes nothing
    explanation: A sensitivity analysis with the same inputs as the analysis that it varies shows an agreement that was never tested.
    same: This variant has the same inputs as the analysis that it varies.
    same-fix: Give it the values that it is to try, or remove it.
  inherited-interval:
    title: An interval that belongs to another value
    explanation: Mappings merge, so an analysis that replaces a ratio or a prevalence keeps the `ci`, `se` or `prevalence_ci` that stood beside the old one.
    kept: "`{key}` is replaced, but `{kept}` still comes from the rest of the spec, so the interval rests on the limits of another value."
    kept-fix: "Give `{kept}` here too, or write `{kept}: null` to go without it."
  analyses-as-exposures:
    title: Groups or outcomes entered as exposures
    explanation: A joint PAF takes the exposures to act on the same people and the same outcome. Across men and women, years or diseases it means nothing.
    groups: "{names:and} look like one exposure in different groups or years. If so, the joint, sequential and average PAFs mean nothing."
    groups-fix: Keep one exposure, and give each group a name under `analyses`. For a total over the groups, use `burden`.
    outcomes: "{names:and} look like one exposure with different outcomes. If so, the joint, sequential and average PAFs mean nothing."
    outcomes-fix: Keep one exposure, and give each outcome a name under `analyses`. For a total over the outcomes, use `burden`.
  groups-not-compared:
    title: Groups not tested for a difference
    explanation: The test needs a standard error in every group. A group with an empty cell, or with nobody exposed, has none.
    no-error: "{subject}: the groups are not tested for a difference, because the fraction of one has no standard error."
    no-error-fix: Merge the smallest groups, or compare their intervals.
