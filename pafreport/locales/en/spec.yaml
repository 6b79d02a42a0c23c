format:
  decimal: "."
  thousands: ","
  percent: "%"
  and: "{first} and {last}"
  or: "{first} or {last}"
  more: "{count} more"

severity: {error: error, warning: warning, note: note}

finding:
  help: "help: {fix}"
  acknowledged: "acknowledged: {reason}"

hint:
  did-you-mean: Did you mean `{name}`?
  choices: "Known here: {names:and}. Use one only if it means the same."
  remove: Remove it.
  bound: Put `{key}` one level up, directly under `distribution`.
  quote-commas: Inside braces a comma starts a new key, so put text that has commas in quotes.

limit:
  exceeded: "Too many {what}: {size:count}, and the limit is {limit:count}."
  exceeded-fix: Make the study smaller, or split it into several specs.
  errors: Stopped after {limit} errors.
  errors-fix: Mend these and run again.
  bytes: bytes in the file
  nesting: levels of nesting
  values: values in the spec, with aliases expanded
  characters: characters in the spec, with aliases expanded
  text: characters in one value
  exposures: exposures
  confounders: confounders
  levels: levels of one exposure
  levels-in-all: levels over all exposures
  scenarios: scenarios
  points: points or bands
  claims: reported figures
  groups: groups in comparisons
  draws: draws
  simulated: simulated values (draws × levels × scenarios)
  held: simulated inputs (draws × levels)
  moves: simulated moves between levels (draws × levels × levels)
  terms: counterfactual cells (rows × combinations of exposures)

file:
  outside: "`{name}` is outside the spec's project (its git repository, or else its folder)."
  outside-fix: Move the file into the project. If you trust this spec, pass --allow-outside-project.
  missing: There is no file `{name}`.
  missing-fix: Check the spelling. Paths are relative to the spec's folder.
  unreadable: "Cannot read `{name}`: {reason}."
  unreadable-fix: Check its permissions, and close it in other programs.
  encoding: This is not a text file in UTF-8, UTF-16 or Windows-1252.
  encoding-fix: Save it as plain text in UTF-8.
  unsupported-value: The mapping holds a {type}, which a spec cannot hold.
  unsupported-value-fix: Use text, numbers, lists and mappings.

yaml:
  control-character: The invisible character {code} is not allowed.
  control-character-fix: Delete it, or retype the line. The spec must be a plain text file.
  several-documents: A second study starts here.
  several-documents-fix: Keep one study in each file, and remove the `---` line.
  not-a-spec: "This file does not describe a study: it has no `key: value` lines."
  not-a-spec-fix: Run `pafreport init cohort` for a starter spec.
  unknown-alias: "`*{name}` refers to nothing above it."
  unknown-alias-fix: Define it first with `&{name}`. If this is text, put it in quotes.
  tag: A value cannot start with `!`.
  tag-fix: If this is text, put it in quotes.
  bad-key: The name before the colon is missing, or is not plain text.
  bad-key-fix: Write a name. If it really is `null`, put it in quotes.
  repeated: "`{key}` is given twice; it first appears on line {line}."
  repeated-fix: Keep the one that you mean.
  bad-merge: "`<<` can only copy `key: value` entries."
  bad-merge-fix: Point it at an anchor that holds such entries.
  fence: This line is a Markdown code fence, not part of the spec.
  fence-fix: Delete it, and the one at the end.
  tab: This line is indented with a tab.
  tab-fix: Indent with spaces.
  unclosed: What starts here with `{character}` is not closed properly.
  unclosed-fix: Check the closing mark and the commas inside. Put text with colons or brackets in quotes.
  special-start: A value cannot start with `{character}`.
  special-start-fix: Put the whole value in quotes.
  colon: The value of `{key}` contains a colon, which starts a new entry unless it is in quotes.
  colon-fix: 'Write {key}: "{value}"'
  layout: This line does not fit the lines around it.
  layout-fix: "Write `key: value` with a space after the colon, and indent entries of one section equally."

value:
  empty: The value is missing.
  empty-fix: Fill it in, or remove the entry.
  expected-scalar: A single value belongs here, not a list or a section.
  expected-scalar-fix: Give one value. Put text with colons or brackets in quotes.
  expected-mapping: "`{key}` needs `key: value` entries."
  expected-mapping-fix: Write them indented on the lines below it, with a space after each colon.
  expected-list: "`{key}` needs a list."
  expected-list-fix: Write `[first, second]`, or one item a line after a dash.
  unknown-key: "`{key}` is not a known key here."
  unknown-key-fix: "{hint}"
  no-space: "`{key}` is read as one word."
  no-space-fix: Put a space after the colon.
  missing-key: "`{key}` is missing."
  missing-key-fix: Add it. `pafreport init` lists starter specs that show every required key.
  key-twice: "`{key}` is given twice, in different spellings."
  key-twice-fix: Keep the one that you mean.
  unknown-word: "`{text}` is not one of the choices here."
  unknown-word-fix: "{hint}"
  not-flag: "`{text}` is neither true nor false."
  not-flag-fix: Write `true` or `false`.
  not-number: "`{text}` is not a number."
  not-number-fix: Write digits with at most one decimal mark, such as 1.91 or 1,91.
  percent-not-allowed: "`{text}` is a percentage, which does not belong here."
  percent-not-allowed-fix: Give the count or ratio itself. A risk that is 16% higher is a ratio of 1.16.
  ambiguous-count: "`{text}` could be {whole} or a number with decimals."
  ambiguous-count-fix: If the mark separates thousands, write {whole}.
  ambiguous-mark: "`{text}` could be {whole} or a number with decimals."
  ambiguous-mark-fix: Write {whole} or {decimal}.
  out-of-range: "`{text}` is too large or too small to compute with."
  out-of-range-fix: Check the digits.
  ratio-range: "`{text}` cannot be a ratio: it must be above zero, from 0.000001 to 1000000."
  ratio-range-fix: For a regression coefficient b, give exp(b), and likewise for its limits. Or give b itself, as `log_ratio`. For the excess of a `linear` curve, add 1 instead.
  negative: "`{text}` is negative."
  negative-fix: "Check the source before you drop the sign: the number may be a code for a missing value, or a change and not an amount."
  not-whole: "`{text}` is not a whole number, and this is a count."
  not-whole-fix: Give the number of people. Weighted or estimated numbers do not carry the sample's uncertainty.
  bare-percentage: "`{text}` is more than 1, so it cannot be a share."
  bare-percentage-fix: If you mean per cent, write {text}%, and give the other percentages their sign too, even those below 1. Otherwise say out of how many, as in `{text} per 1000`.
  share-above-one: "`{text}` is more than the whole population."
  share-above-one-fix: Give a share from 0 to 1, from 0% to 100%, or out of so many people, as in `250 per 100000`.
  reversed-interval: The lower limit {lower} is above the upper limit {upper}.
  reversed-interval-fix: Give the lower limit first.
  not-interval: "`{text}` cannot be read as an interval."
  not-interval-fix: Write two limits, as `1.50-2.43` or `[1.50, 2.43]`.
  split-interval: The commas make this a list of four numbers.
  split-interval-fix: If they are decimal commas, write [{lower}, {upper}].
  interval-length: An interval has two limits, and this list has {count}.
  interval-length-fix: Write two limits with decimal points, as `[1.50, 2.43]`.
  later-version: This spec is in format {version}, and this pafreport reads format {known}.
  later-version-fix: "Upgrade pafreport. If the number is a slip, write `pafreport: {known}`."
  no-version: The spec does not say which format it is in.
  no-version-fix: "Start it with `pafreport: {known}`."

study:
  nothing: There is nothing to compute.
  nothing-fix: Add `exposures`, `standardization` or `comparisons`.
  two-sources: "`{first}` and `{second}` each give the study's data."
  two-sources-fix: Keep one, and put the other in a spec of its own.
  needs-exposures: "`{section}` needs `exposures` to say which exposures it is about."
  needs-exposures-fix: "Add them, as `exposures: {{smoking: {{}}}}`."
  adjust-without-data: "`adjust_for` names columns of `counts` or `records`, and this spec has neither."
  adjust-without-data-fix: For a ratio that is already adjusted, write `adjusted_for` inside its exposure.
  adjust-repeats: "`{name}` is named twice among the exposures and confounders."
  adjust-repeats-fix: Name it once. Exposures are adjusted for each other anyway.
  unknown-exposure: "`{name}` is not one of the exposures."
  unknown-exposure-fix: "{hint}"
  order-incomplete: "`order` must name every exposure once."
  order-incomplete-fix: List {names:and} in the order of removal.
  key-not-used: "`{key}` would be ignored, because this exposure's data come from `{section}`."
  key-not-used-fix: "Remove it, and see that `{section}` has those data. For another population's prevalence, quote the ratio in a spec of its own with `design: population`."
  key-needs-records: "`{key}` applies only to a column of `records`."
  key-needs-records-fix: Remove it. A quoted continuous exposure needs `ratio`, `per` and `distribution`.
  communality-missing: "`combine: communality` needs a `communality` for every exposure, and `{name}` has none."
  communality-missing-fix: Add it, as a share.
  communality-unused: "`communality` is given, but the exposures are combined as independent."
  communality-unused-fix: "Add `combine: communality` at the top level, or remove it."
  communality-with-data: Communality weights make up for not knowing how exposures overlap, and `{section}` shows how they do.
  communality-with-data-fix: "Remove `combine` and every `communality`."
  level-range: A confidence level must be from 50% to 99.9%.
  level-range-fix: "Write, for example, `level: 95%`."
  few-draws: Percentiles of fewer than {least} draws say nothing about the interval.
  few-draws-fix: Leave `draws` out to use 10000.
  risk-range: The outcome's risk must be above 0 and below 100%.
  risk-range-fix: Give the share of the population that has the outcome during follow-up. For 1%, write `1%`.
  cases-above-population: There are more cases ({cases:count}) than people ({population:count}).
  cases-above-population-fix: Give the population in people, not thousands. If the cases are episodes that recur, leave `population` out.
  risk-disagrees: "`risk` is {risk:share}, but the cases and the population give {derived:percent}."
  risk-disagrees-fix: Correct one, or leave `risk` out.

exposure:
  no-data: "`{name}` has no data."
  no-data-fix: Give `levels` with counts, or a `ratio` with a `prevalence` or `case_share`.
  beside-levels: "`{key}` stands beside `levels`, so it belongs to no level."
  beside-levels-fix: Move it into its level.
  counts-need-levels: "`{key}` describes one group, and counts are needed for the exposed and the unexposed."
  counts-need-levels-fix: Use `levels`, with an entry for `exposed` and one for `unexposed`.
  no-reference: The `reference` level of `{name}` is not stated, and pafreport never guesses it from the order.
  no-reference-fix: "Add `reference:` with the level of no exposure: {names:or}."
  unknown-reference: The `reference` level `{level}` is not among the levels of `{name}`.
  unknown-reference-fix: "{hint}"
  unknown-level: "`{level}` is not a level of `{name}`."
  unknown-level-fix: "{hint}"
  one-level: "`{name}` has no level besides its reference."
  one-level-fix: Add the exposed level.
  same-levels: "`{first}` and `{second}` look like the same level."
  same-levels-fix: Merge them, or name them apart.
  level-order: "`level_order` must name every exposed level once."
  level-order-fix: List {names:and} from least to most exposed.
  reference-ratio: The reference level's ratio is 1 by definition, not {ratio:number}.
  reference-ratio-fix: Make the level that the source compares with the `reference`. To compare with this level instead, divide every ratio by its ratio, and leave out the intervals, which then no longer apply.
  level-lacks: Level `{level}` has no `{key}`, although other levels do.
  level-lacks-fix: Give every level the same kinds of data. Leave out a row of missing answers, and give shares among those who answered.
  mixed-keys: "`{first}` and `{second}` cannot both be used in one exposure."
  mixed-keys-fix: Use one of them for every level. They measure different things, so convert the numbers and do not just rename them.
  needs-key: "`{key}` needs `{needed}` beside it."
  needs-key-fix: Add `{needed}`, or remove `{key}`.
  needs-whole: "`{key}` is given for the exposed only, so their share cannot be worked out."
  needs-whole-fix: List the reference level with its `{key}` too. If they were counted among all of the outcome's `{whole}`, you may give that under `outcome` instead.
  above-whole: The exposed levels' `{key}` add up to more than the outcome's `{whole}`.
  above-whole-fix: Check both.
  no-measure: The spec does not say what kind of ratio this is, and the assumptions depend on it.
  no-measure-fix: Add `measure:` with RR, PR, OR, IRR or HR.
  no-shares: A ratio alone gives no population fraction.
  no-shares-fix: Add `prevalence` (the share of people exposed) or `case_share` (the share of cases exposed).
  no-ratio: Nothing here says how much the exposure changes the outcome.
  no-ratio-fix: Add a `ratio` with its `measure`, or `cases` with `total`, `noncases`, `controls` or `person_time`.
  interval-twice: The interval is given twice, beside the number and in `{key}`.
  interval-twice-fix: Keep one.
  interval-excludes: "{value} lies outside its own interval, {lower} to {upper}."
  interval-excludes-fix: Check that the estimate and its limits come from the same row of the source.
  shares-exceed: The `{key}` shares of `{name}` add up to {total:percent}.
  shares-exceed-fix: Levels must not overlap. Give each person to one level only.
  shares-fall-short: The `{key}` shares of `{name}` add up to {total:percent}, with the reference included.
  shares-fall-short-fix: Add the missing level. If the rest gave no answer, give shares among those who did. Only if they are unexposed, leave out the reference's share.
  sample-sizes-differ: "`prevalence_n` is the size of the whole sample, and the levels give different sizes."
  sample-sizes-differ-fix: Give it once, beside `levels`. For the people in each level, use `n`.
  zero: "`{key}` must be above zero."
  zero-fix: Check the number.
  cases-above-total: There are more cases ({cases:count}) than people ({total:count}).
  cases-above-total-fix: "`total` counts everyone, cases included. People without the outcome go in `noncases`, and the time over which episodes were counted in `person_time`."
  counts-disagree: "{cases:count} cases and {noncases:count} non-cases do not make a total of {total:count}."
  counts-disagree-fix: Correct them, or leave one out.
  no-cases: There are no cases, so there is nothing to attribute.
  no-cases-fix: Check the counts.
  empty-level: Level `{level}` has nobody in it.
  empty-level-fix: Remove it, or check its counts.
  empty-reference: The reference level `{level}` has no {what}, so nothing shows what would happen without the exposure.
  empty-reference-fix: "Merge it with the nearest level. With another reference, the PAF would be that of moving everyone to that level."
  cases-without-people: Level `{level}` has cases, but nobody or no time at risk.
  cases-without-people-fix: Check its numbers.
  base: {risk: people, odds: controls, rate: person-time}
  key-against-design: "`{key}` does not belong in a study with `design: {design}`."
  key-against-design-fix: "{hint}"
  measure-against-design: "A study with `design: {design}` cannot estimate a ratio of the kind {measure}."
  measure-against-design-fix: "For a ratio taken from another study, write `design: population`. Otherwise check whether the analysis gave {measures:or}."
  matched-counts: Matched controls do not stand for the population, and totals by level lose the matching.
  matched-counts-fix: Give `pairs`, or the matched `ratio` with the `cases` of each level, or `records`.
  matched-prevalence: This prevalence would come from matched controls, who do not stand for the population.
  matched-prevalence-fix: "Give the exposure of the cases in its place, as `case_share` or `cases`. For a prevalence from a survey, write `design: population`."
  pairs-design: "`pairs` needs `design: matched-case-control`."
  pairs-design-fix: Correct the design, or give `levels` for unmatched counts.
  pairs-exposures: "`pairs` describes exactly one yes/no exposure."
  pairs-exposures-fix: Keep one exposure. For several, use `records` with `matched_set`.

continuous:
  needs-distribution: "`{key}` describes a continuous exposure, which also needs a `distribution`."
  needs-distribution-fix: "Add one, such as `distribution: {{normal: {{mean: 134, sd: 16}}}}`."
  one-distribution: A distribution is exactly one of `value`, `bands`, `normal`, `lognormal` and `gamma`.
  one-distribution-fix: Give one of them.
  not-used: "`{key}` has no meaning beside `{other}`."
  not-used-fix: Remove one of them.
  needs-ratio: A continuous exposure needs a `ratio` per step, or a `curve` of points.
  needs-ratio-fix: Add `ratio` and `per`.
  doubling-threshold: A per-doubling curve needs a `threshold` above zero to count the doublings from.
  doubling-threshold-fix: Give the exposure at which the ratio is 1.
  must-exceed: "`{key}` must be above `{other}`."
  must-exceed-fix: Check both numbers.
  bounds-exclude: "`min` and `max` leave less than 1% of the distribution."
  bounds-exclude-fix: Check that they are in the same unit as the mean.
  too-wide: The mean and the standard deviation differ by too large a factor to integrate reliably.
  too-wide-fix: Check both, or give the distribution as `bands` or a `value`.
  band-open: This band has no midpoint.
  band-open-fix: Give both `from` and `to`, or a typical `value`.
  band-value: This band's `value` lies outside it.
  band-value-fix: Check `from`, `to` and `value`.
  bands-overlap: This band overlaps another.
  bands-overlap-fix: Give each value to one band only.
  bands-total: The bands' shares add up to {total:percent}.
  bands-total-fix: Give every person to exactly one band. The unexposed may be left out only if every band lies above the threshold, and there is no `target`.
  points-repeat: The curve has two points at {value:number}.
  points-repeat-fix: Keep one.
  points-start: The curve does not say where the ratio is 1.
  points-start-fix: Start it with a point whose ratio is 1, or give the `threshold` or the `target` that people are moved to.
  diverges: A log-linear curve with a ratio of {ratio:number} outgrows the tail of this {family} distribution, so the mean ratio is infinite.
  diverges-fix: Give an upper bound. Use `max` inside `distribution` if nobody is above it, or `cap` beside `ratio` if the risk stops rising there.
  negative: A straight line with a ratio of {ratio:number} falls to a ratio of zero inside this distribution.
  negative-fix: "Give `cap` beside `ratio`, the value where the fall stops, or use `curve: log-linear`."

scenario:
  empty: Scenario `{name}` changes nothing.
  empty-fix: "Name an exposure and its change, such as `smoking: {{reduce: 20%}}`."
  one-change: A scenario makes exactly one change to an exposure.
  one-change-fix: Give one of `reduce`, `cap`, `move`, `prevalence`, `shift` and `scale`.
  wrong-kind: "`{key}` does not apply to this kind of exposure."
  wrong-kind-fix: "Use {keys:or}. `reduce` is the share of the exposed who stop being exposed, so a fall to 80% of their number is `reduce: 20%`."
  share-per-level: "`{name}` has several levels, so one share does not say which changes."
  share-per-level-fix: Give a new share for each level that changes.
  needs-prevalence: A target prevalence needs today's prevalence, which these data do not give.
  needs-prevalence-fix: "Use `reduce` or `move`, which take the share of the exposed who change: a fall from 30% to 24% is `reduce: 20%`."
  shift-percent: "`shift` is in the exposure's own unit, not in per cent."
  shift-percent-fix: "For a fall of 10%, write `scale: 0.9`."
  target-total: With this target the levels' shares add up to {total:percent}.
  target-total-fix: Levels that are not named keep their share, and the reference takes the rest.
  target-empty-level: The ratio of level `{level}` cannot be estimated, so this scenario has no result.
  target-empty-level-fix: Merge the level with its neighbour, or change the scenario.

counts:
  reserved-name: "`{name}` is the name of a count column, so it cannot name an exposure or confounder."
  reserved-name-fix: Rename it in the spec and in the table.
  matched: Matched controls do not stand for the population, and this table does not keep the matching.
  matched-fix: Add the matching factors or the set's number as columns, and name them in `adjust_for`. Or give `pairs`.
  no-base: The table has `cases`, but nothing to divide them by.
  no-base-fix: Add a column {keys:or}.
  cases-without-time: This row has cases but no time at risk.
  cases-without-time-fix: Check its numbers.
  repeated: The row for {cell} is already on line {line}.
  repeated-fix: Delete the row if it is a copy. If it counts other people, add the two rows together, or name the column that tells them apart in `adjust_for`.

comparisons:
  group-keys: Group `{group}` does not have the right keys.
  group-keys-fix: Give every group `n`, `mean` and `sd`, or give every group `cases` and `total`.
  one-person: A standard deviation needs at least two people.
  one-person-fix: Check `n`.

standardization:
  unknown: "`{name}` is not one of the table's populations."
  unknown-fix: "{hint}"
  repeated: The row for {cell} is already on line {line}.
  repeated-fix: Delete the row if it is a copy. If it counts other people or years, add the two rows together.
  nobody: This stratum has nobody in it, so it has no rate.
  nobody-fix: Merge it with its neighbour in every population.
  overlap: The age bands `{first}` and `{second}` overlap.
  overlap-fix: Give each age to one band, as in 15-44 and 45-64, and use the same bands in every population.
  missing: Population `{population}` has no row for stratum `{stratum}`.
  missing-fix: Give every population the same strata.
  no-weight: The standard has no weight for stratum `{stratum}`.
  no-weight-fix: Add it, spelt as in the table.
  extra-weight: The standard has a stratum `{stratum}` that the table lacks.
  extra-weight-fix: Spell it as in the table. If a wider stratum of the table includes it, add its weight to that one. Otherwise remove it.
  who-band: The WHO standard comes in the age bands 0, 1-4, 5-9, 10-14 and so on, and `{stratum}` is not made of those.
  who-band-fix: Add the counts up into bands such as 0-4, 15-44 and 65+, or give your own weights for these strata.
