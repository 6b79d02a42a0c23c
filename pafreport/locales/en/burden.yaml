quantities:
  observed_cases: Observed {noun}
  attributable_rate: Attributable rate
  attributable_yll: Years of life lost
  attributable_dalys: DALYs
  attributable_cost: Cost

methods:
  case-weighted:
    title: Sum over cells
    legend: Cell c is one outcome in one group, with M_c {noun} and its own fraction PAF_c. A is the number of attributable {noun}.
    explanation: Works out each fraction inside each outcome and group, multiplies it by the cases there, and adds up. Totals are thus weighted by cases, never by population. Exposures are combined before the sum, because they cluster in the same groups.
    statement: Fractions were calculated within each outcome and group, applied to its {noun} and summed, so that totals are weighted by {noun}.

choice:
  burden:
    case-weighted: Fractions differ between outcomes and groups, so each total is the sum of its cells' attributable {noun}.
    no-crude-ratio: It needs the cases' exposure, and the ratios table has no crude ratios to derive that from.
    levin-biased: It is biased with adjusted ratios, and the crude ratios give the cases' exposure.

burden:
  progress: "Simulating: {done:share}"
  largest-cell: "{exposure} (in its largest cell: {cell})"
  matched: Matched controls do not stand for the population, so they cannot supply a burden study's prevalence.
  matched-fix: "If the prevalence comes from a survey, write `design: population`."
  name-taken: "`{name}` already names a column of the burden tables."
  name-taken-fix: List each group column once, under a name of its own.
  repeated: The row for {key} is already on line {line}.
  repeated-fix: "Keep one row. If another column of the file tells them apart, pick one of its values with `where`, or name it in `by` if it divides the cases too. If a label stands only on the first row of its group, name its column in `fill_down`."
  rows-overlap: The row for {key} and the row on line {line} apply to the same group, because an empty cell means every group.
  rows-overlap-fix: "Keep the row for all groups, or give each group a row of its own. `where` leaves rows out."
  bands-overlap: "`{label}` in column `{column}` overlaps `{other}` on line {line} of {file}."
  bands-overlap-fix: "Each age must be in one band. If the file has two sets of bands, keep one with `where`. If only the labels are loose, as in 15-45 and 45-65, correct them with `recode`."
  near-label: "`{label}` in column `{column}` differs from `{other}` in {file} only in case, accents, spacing or punctuation."
  near-label-fix: "Spell it alike in every table. In a file, `recode` can change `{label}` to `{other}`."
  unknown-label: "`{label}` in column `{column}` is not among the cases in {file}, and some of those cases have no ratio."
  unknown-label-fix: "{hint} `recode` gives it the cases' name. If it has no cases in this study, leave it out with `where`."
  misspelt-outcome: "`{label}` has no ratio, and its cases are in just the groups that `{other}` lacks, so it may be that outcome misspelt."
  misspelt-outcome-fix: Spell them alike. If it is another outcome, name it further apart or give it a ratio of 1.
  no-outcome-column: This table has no `outcome` column, and {file} has several outcomes.
  no-outcome-column-fix: "Name the file's column under `columns`, or give every row one outcome with `set`."
  no-rows: "The `{key}` table has no row for `{name}`."
  no-rows-fix: Add its rows, or remove it from `exposures`.
  no-cells: None of the ratios of `{name}` applies to an outcome and group that has cases.
  no-cells-fix: Check its rows of `ratios`, or remove it from `exposures`.
  no-prevalence: There are cases for {key}, but {file} has no prevalence of `{name}` for them.
  no-prevalence-fix: Add the rows, with 0 if nobody is exposed. An empty group cell makes a row apply to every group.
  no-prevalence-stray: There are cases for {key}, but {file} has no prevalence of `{name}` for them. It has rows for {names:and}, which the cases do not.
  no-prevalence-stray-fix: "Give the same groups the same labels with `recode`, or add the missing rows."
  level-unmeasured: Level `{level}` of `{name}` has a ratio, but no prevalence in {file}.
  level-unmeasured-fix: "{hint} If it is a further level, add its prevalence."
  level-unquoted: Level `{level}` of `{name}` has a prevalence, but no ratio in {file}.
  level-unquoted-fix: "Add its ratios. Only if the other levels' ratios are against it, make it the exposure's `reference`."
  level-lacks-ratio: Level `{level}` of `{name}` has no ratio for {key}, although other levels do.
  level-lacks-ratio-fix: Add the row. Write 1 if this level carries no excess risk.
  level-lacks-prevalence: Level `{level}` of `{name}` has no prevalence for {key}, although other levels do.
  level-lacks-prevalence-fix: Add the row. Write 0 if nobody is at this level.
  shares-exceed-one: The shares of `{name}` in the group of this row ({key}) add up to {total:percent}.
  shares-exceed-one-fix: Levels must not overlap. Give each person to one level only.
  shares-below-one: The shares of `{name}` in the group of this row ({key}) add up to {total:percent}, with the reference included.
  shares-below-one-fix: Add the missing level. If the rest gave no answer, give shares among those who did. Only if they are unexposed, leave out the reference's row.
  sample-sizes-differ: The levels of this group give different sample sizes.
  sample-sizes-differ-fix: In `prevalence_n` or `n`, give the size of the group's whole sample, not the people in each level.
  crude-partly: The row for {key} has no `crude_ratio`, although other rows of this exposure do.
  crude-partly-fix: Give it on every row of the exposure, or on none.
  one-limit: This row has only one of `lower` and `upper`.
  one-limit-fix: Give both limits, or neither.
  interval-twice: This row gives two different intervals.
  interval-twice-fix: Keep one.
  not-used: "`{column}` would be ignored in this row of `{name}`."
  not-used-fix: "Empty the cell. An exposure with levels takes `level` and `prevalence`. One that has `per`, `curve` or `continuous: true` in the spec takes `mean` and `sd`, or `value`."
  points-in-spec: A curve of points in the spec does not say which outcome it belongs to.
  points-in-spec-fix: "Give each point a row of `ratios` with its `value`, and write `continuous: true` here."
  distribution-twice: "`{name}` has a `distribution` in the spec, so this row would be ignored."
  distribution-twice-fix: Keep the one distribution for all groups, or the rows for each group.
  no-distribution: This row does not say how `{name}` is distributed.
  no-distribution-fix: Give `mean` and `sd`, or a `value` that everyone has, or several rows of `value` and `prevalence`.
  no-cases: This row has neither `cases`, nor a `rate` with a `population`.
  no-cases-fix: Give one or the other. Write 0 for none.
  above-population: This row has cases, but a population of zero.
  above-population-fix: Give the number of people, or leave the cell empty if it is not known.
  cases-outside: This row's cases or rate lie outside its `lower` and `upper`.
  cases-outside-fix: Give the limits of the cases, or those of the rate if the row has no cases.
  rate-unit: Every rate is below 1, so they may be per person and not per 100,000.
  rate-unit-fix: "Say which under `burden`, as `per: 1` or `per: 100000`."
  total-differs: "`outcome` gives {stated:count} cases, and the cases table adds up to {total:count}."
  total-differs-fix: "Remove `cases` here. To count other cases in the denominator, give the table a row for all of them and name it under `burden` as `total`."
  cap-unordered: The ratios of `{name}` rank its levels differently for different outcomes or groups, so the levels above the cap are unclear.
  cap-unordered-fix: Add `level_order` to the exposure, from least to most exposed.
  limit:
    columns: group columns
    joins: joins (cells × exposures)
    integrals: integrals (curves × distributions × scenarios)
    rows: result rows (cells and subtotals × the figures of each exposure and scenario)
    held: draws held at once (subtotals × draws)
    cell: simulated values in one cell (draws × levels × scenarios)
    simulated: simulated values (cells × draws × levels × scenarios)
  worked:
    cell: "{what}, in the cell {cell}"
    by-cell: "{what}, summed over the cells"
    by-outcome: "{what}, with the cells of each outcome already summed"
  answer:
    denominator: The denominator is all {cases:count} {noun} in the table, including {unlinked:count} with no ratio. Among the rest the fraction is {paf:percent}.
    outcome: "{name} ({cases:count})"
    outcomes:
      one: Only {items:all} has attributable {noun}.
      other: By the estimates, the outcomes with the most attributable {noun} are {items:all}.
    attributable_rate: The attributable rate per {per:count} people is {value}.
    attributable_yll: The years of life lost come to {value}.
    attributable_dalys: The disability-adjusted life years (DALYs) come to {value}.
    attributable_cost: The attributable cost is {value}.
  data:
    ratios: Ratios
    prevalence: Exposure in the population
    cases: "{noun:title}"
    empty: An empty group cell means every group.
    measure: The ratio for {exposure} is the {measure}.
    measure-adjusted: The ratio for {exposure} is the {measure}, adjusted for {names:all}.
    log-linear: For {exposure} each ratio is for {per:number}{unit} more, above {threshold:number}{unit}, on a log-linear curve.
    linear: For {exposure} each ratio holds at {per:number}{unit} above {threshold:number}{unit}, and changes in a straight line.
    per-doubling: For {exposure} each ratio is for a doubling above {threshold:number}{unit}.
    points: For {exposure} the ratios are points of a curve.
    everywhere: "{exposure} has one distribution in every group."
    band: "{share:share} at {value:number}{unit}"
    bands: People's exposure is {items:all}.
    lag: Exposure was measured {lag:number} years before the {noun}.
    fixed-cases: The numbers of {noun} are taken as known.
    drawn-cases: The intervals include the error of the {noun}, taken as independent between cells.
  column:
    outcome: Outcome
    cell: Outcome and group
    value: Value
    lower: Lower limit
    upper: Upper limit
    distribution: Distribution
    min: Least
    max: Most
    population: Population
    yll_per_case: Years lost per case
    dalys_per_case: DALYs per case
    cost_per_case: Cost per case
    rate: Per {per:count}
  all-outcomes: All outcomes
  dash: A dash means that no {noun} are attributed.
  together: "{names} together"
  quoted: “{name}”
  denominator: Each PAF is a share of the {noun} in its own row, whether or not they have a ratio.
  rates: Rates are attributable {noun} over the population of the groups that have a row of {noun}.
  exposures:
    note: Each PAF is a share of all {cases:count} {noun}.
    matrix: Attributable {noun} (PAF) of each exposure alone, by outcome
  outcomes:
    caption: "{noun:title} attributable to {what}, by outcome"
    chart: Outcomes ranked by the {noun} attributable to {what}.
    chart-largest: The outcomes with the most {noun} attributable to {what}.
    amounts: Burden attributable to {what}, by outcome
  groups:
    title: By group
    caption: "{noun:title} attributable to {what}, by {column}"
    matrix: "{noun:title} attributable to {what} (PAF), by outcome and {column}"
    matrix-note: Each PAF is a share of the {noun} of that outcome in that group. A blank means that there are no {noun}.
    largest: Only the outcomes with the most attributable {noun} have a column.
    ranked: The rows with the most attributable {noun} come first.
    cells: "{noun:title} attributable to {what} in each cell"
  figure: "{cases} ({paf})"

rules:
  no-lag:
    title: No lag between exposure and {noun}
    explanation: Many diseases follow their causes by years, so today's cases come from earlier exposure. State `lag` under `burden`, or give `years` in the sources of the prevalence and of the cases.
    unstated: No lag between the exposure and the {noun} is stated. If exposure has been changing, the prevalence of the same years misstates the burden of a disease with a long latency.
    unstated-fix: Use a survey from before the cases, and add `lag` under `burden` with the years between them, even if it is 0.
  missing-ratio:
    title: "{noun:title} with no ratio"
    explanation: Cases with no ratio count in every denominator, and none of them is attributed. That is a note for a whole outcome, and a warning when other groups of the same outcome do have a ratio.
    groups:
      one: "{exposure} has no ratio for {cell}, although other groups of that outcome have one. None of those {cases:count} {noun} is attributed to it."
      other: "{exposure} has no ratio in {count:count} cells, such as {cell}, although other groups of the same outcome have one. None of their {cases:count} {noun} is attributed to it."
    groups-fix: Add the ratios, or leave the group cell empty if one ratio serves all. If there is no effect there, give a ratio of 1 or acknowledge this rule.
    outcomes:
      one: There is no ratio for {names:and}. Its {cases:count} {noun} count in the denominators, and none is attributed.
      other: There are no ratios for {names:and}. Their {cases:count} {noun} count in the denominators, and none is attributed.
  unused-rows:
    title: Rows that apply to no cases
    explanation: A row of ratios or prevalence whose outcome or group is not in the cases table changes nothing. Often some cases were left out by mistake.
    no-cases:
      one: The row for {key} in {file} applies to no row of cases, so it is not used.
      other: "{count:count} rows in {file} apply to no row of cases, so they are not used. The first is for {key}."
    no-cases-fix: Add the missing cases, or leave the rows out with `where`.
  missing-cells:
    title: An outcome lacks some groups
    explanation: An outcome may rightly be absent from a group, as prostate cancer is from women. A row that was lost looks the same, and lowers the totals.
    outcomes: Some groups have no row of {noun} for {names:and}, and are taken to have none.
    outcomes-fix: Check that no rows are missing.
    outcomes-with-rates: Some groups have no row of {noun} for {names:and}, and are taken to have none. The rate of such an outcome is per person in the groups that have a row, so it cannot be compared with a rate for everyone.
    outcomes-with-rates-fix: Check that no rows are missing.
    undivided: The {noun} of {cell} are not divided as those of other outcomes are. They count in the total but not in the single groups, and totals over outcomes have no rate.
    undivided-fix: Divide every outcome into the same groups.
  population-differs:
    title: One group has two populations
    explanation: A rate over several outcomes counts each group's people once, so the outcomes must agree on how many there are.
    outcomes: The population for {cell} differs from that for another outcome of the same group. Totals over outcomes that include such a group have no rate.
    outcomes-fix: Give each group one population. If an outcome concerns one sex, add sex to `by`.
  rate-unit:
    title: The unit of the rates is assumed
    explanation: Cases are worked out as rate × population / `per`. A wrong unit leaves the fractions as they are, and scales every number of cases.
    assumed: The rates in the cases table were read as per {per:count} people.
    assumed-fix: State `per` under `burden`.
  repeated-ratio:
    title: One ratio on several rows
    explanation: Rows of one exposure, level and outcome with the same ratio and the same limits are one published estimate. Drawing them apart would let its error average out, and make the totals look too precise.
    shared: Ratios that are repeated for several groups, such as the one for {key}, were taken as one estimate and drawn once in each draw.
    outcomes: The ratio for {key} has the same value and limits as that for another outcome, and was drawn apart from it. If they are one estimate, the intervals of the totals are too narrow.
    outcomes-fix: In that case, merge those outcomes into one.
  asymmetric-interval:
    burden:
      one: The ratio {ratio:number} is far from {middle:ratio}, the middle of its interval {lower:number} to {upper:number} on the log scale.
      other: "{count:count} ratios are far from the middle of their intervals on the log scale. The first is {ratio:number}, where {lower:number} to {upper:number} has its middle at {middle:ratio}."
    burden-fix: Check the ratios and their limits against the source.
  correlated-levels:
    burden: The ratios of {exposure} were drawn independently. If an outcome's levels come from one study they share its reference group, and the intervals are too narrow.
    burden-fix: "To allow for that, set `correlated_levels: true` under `intervals`."
  curve-defaults:
    family: A mean and a standard deviation are given for {exposure} without a family, so its distribution is taken to be normal.
    family-fix: Add a column `distribution` with `normal`, `lognormal` or `gamma`.
  protective-exposure:
    burden:
      one: The ratio for {key} is below 1. The {noun} that it prevents keep their negative sign and lower the totals.
      other: "{count:count} ratios are below 1, such as that for {key}. The {noun} that they prevent keep their negative sign and lower the totals."
  rounded-shares:
    burden:
      one: In one group the shares of {exposure} add up to {total:share}, which rounding explains. The reference was given the rest, and exposed levels above 100% were scaled down to it.
      other: In {count:count} groups the shares of {exposure} miss 100% by no more than rounding explains; the first add up to {total:share}. The reference was given the rest, and exposed levels above 100% were scaled down to it.
  sparse-data:
    many-groups: 'The samples for {exposure} are too small for so many groups: their biases add up while their errors average out. The total''s PAF is {paf:percent} but its draws centre on {median:percent}, so the totals and their intervals are unreliable.'
    many-groups-fix: Pool the survey over neighbouring groups, or use smoothed prevalences.
    groups:
      one: In one group a level of {exposure} rests on fewer than 5 people, so the intervals there are approximate.
      other: In {count:count} groups a level of {exposure} rests on fewer than 5 people, so the intervals there are approximate.
    groups-fix: Pool the survey over neighbouring groups, or use smoothed prevalences.
  repeated-prevalence:
    title: One prevalence on several rows
    explanation: Each row of prevalence is drawn as a sample of its own. If one survey's figure was filled down a column, its error averages out over the copies, and the totals look too precise.
    filled-down: The prevalence of {exposure} is the same for every `{column}`, and each was drawn as a separate sample. If it is one survey figure, the intervals of the totals are too narrow.
    filled-down-fix: Give it once, with `{column}` left empty.
  uneven-target:
    title: A target raises some groups
    explanation: A scenario's target `prevalence` is set in every group, so a group that is already below it is raised to it.
    raised:
      one: Scenario “{scenario}” lowers {exposure} in some groups but raises it in one, which works against the change.
      other: Scenario “{scenario}” lowers {exposure} in some groups but raises it in {count:count}, which works against the change.
    raised-fix: To lower every group in proportion, use `reduce`.
  possible-total:
    title: A group may be the total
    explanation: A total under another name, such as the country's among its regions, would count every case twice. The rule fires when one label has as many cases as all the others together.
    equals-rest: '`{label}` in column `{column}` has as many cases as all the others together. If it is their total, every case is counted twice.'
    equals-rest-fix: "If it is, leave it out with `where` under `cases`. If it is a coincidence, acknowledge this rule."
  levin-with-adjusted-ratio:
    burden: Levin's formula is biased when the ratio is adjusted, as it is for {names:and}.
    burden-fix: Add a `crude_ratio` column, so that Miettinen's formula applies. If the sources give none, acknowledge this rule.
