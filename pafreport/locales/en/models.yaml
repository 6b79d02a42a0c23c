models:
  converged-in-limit: The fit settled at step {count}, with the empty cells at their limits.
  cell:
    no-cases: “{term}” has no cases
    only-cases: “{term}” has only cases
    together: some combinations of {names:and} have no cases or only cases
    measured: the values of {names:and} tell without exception whether some people are cases
    ordered: the order of some events follows without exception from {names:and}
    never-at-risk: nobody with “{term}” is at risk when an event occurs
    more: further cells are like these
  matched:
    no-cases: no set has a case with “{term}” and a control without it
    only-cases: no set has a control with “{term}” and a case without it
  empty:
    confounder: In the records, {facts:and}. Those people say nothing about the exposure's ratio, and the PAF stays finite. Ratios that are zero or infinite are left out.
    confounder-fix: To see every ratio, merge such a level with another by `recode`.
    exposure: In the records, {facts:and}. The PAF takes that at face value. Its interval allows for the cases that a cell without any could hold, but may still be too narrow. Ratios that are zero or infinite are left out.
    exposure-fix: Merge such a level with another by `recode`, or remove the interaction, and compare.
    level-by-cases: In the records, {facts:and}. The formula has no cases to scale there, so the cases that those people would have without the exposure are predicted from the model and added to its sum. The PAF takes the level's ratio of zero as certain, so its interval may be too narrow.
    level-by-cases-fix: Merge that level with another by `recode`, and compare.
    exposure-by-cases: In the records, {facts:and}. The PAF takes that as certain, and counts only cells that have cases, so it may be too high and its interval too narrow. Ratios that are zero or infinite are left out.
    exposure-by-cases-fix: Merge such a level with another by `recode`, or remove the interaction, and compare.
    nobody: Some combinations in {names:and} do not occur in the records. No figure needs them, so their terms are left out.
    measurement: In the records, {facts:and}. The model's slope is then infinite. The PAF has a limit all the same, but it takes that rule as certain, so its interval may be too narrow or missing. Ratios that are zero or infinite are left out.
    measurement-fix: Check that no such column is a consequence or a part of the outcome. If none is, cut it into `bands` or adjust for fewer columns, and compare.
    no-case-left: The model leaves no case at “{term}”, so it attributes every case to the exposure. Any lower limit of that 100% allows for the few cases that those people could have had.
    no-case-left-fix: Check the reference, and rely on the interval more than on the estimate. Merge it with the next level by `recode`, and compare.
    no-case-left-in-some: In {emptied:count} of the {sets:count} imputed data sets no case is left without the exposure. A fraction that is 100% in any set is the plain mean over the sets, and has no interval.
    no-case-left-in-some-fix: Merge the reference with the next level by `recode`.
    repeated: “{term}” does not vary among the people who are compared, or follows from the other terms. No figure that is given depends on its effect, so the ratios that it leaves undetermined are left out.
    repeated-fix: Remove that column from `adjust_for` if the others already hold it, or merge that level with another by `recode`.
    beside-open: In the records, {facts:and}. Any figure that is given takes that as certain, so its interval may be too narrow. Ratios that are zero or infinite are left out.
    beside-open-fix: Merge such a level with another by `recode`, or adjust for fewer columns, and compare.
  open:
    outcome: No single, finite prediction was found for some people, because {facts:and}. Any figure that needs one is left out, and the intervals of any others may be too narrow.
    outcome-fix: Remove any such column that is a consequence or a part of the outcome. Otherwise merge such a level with another by `recode`, cut such a measurement into `bands`, or fit fewer columns and interactions. If an exposure of two levels is the cause by itself, only more data will help.
    competing: The competing events are too few to predict what would happen to some people, because their model has no finite ratio for {names:and}. Any figure that needs such a prediction is left out.
    competing-fix: Merge such a level with another by `recode`, adjust for fewer columns, or list those events under `censored` in place of `competing`.
    in-some: A prediction is missing in {lacking:count} of the {sets:count} imputed data sets. A figure that any set lacks is left out, because the other sets alone would be a biased choice.
    in-some-fix: Merge the rare levels by `recode`, which applies to every set.
    choice: It needs a prediction for which no single, finite value was found.
  refused:
    nobody: Changing the exposure moves people to “{term}”, where the records have too little to estimate the interaction.
    nobody-fix: Remove that interaction, or merge levels by `recode`.
  alone:
    one: "In column `{name}`, only one person is at the level {names:and}. It is fitted as it stands, so its effect rests on that person."
    other: "In column `{name}`, {count} levels have only one person each, among them {names:and}. They are fitted as they stand, so each effect rests on one person."
  alone-fix: If such a level is a typing error, correct it. If it is real, merge it with another by `recode`, or name it under `missing`.
  many-levels: Column `{name}` has {size:count} categories, and the limit is {limit:count}.
  many-levels-fix: Merge categories by `recode`, or cut a measurement into `bands`. A Cox model can adjust for more by `baseline_by`.
  lone-level: “{level}” (line {line} of {file})
  stray-value: "Column `{name}` is a yes or no, except for values that only one person has. Rows affected: {count:count}, starting here."
  stray-value-fix: Correct them, change them by `recode`, or name them under `missing`. If they are real levels, give the exposure a `reference`.
  s-and-n: In column `{name}`, S is taken for yes and N for no.
  s-and-n-fix: Confirm or correct that with `{key}`.
  of-exposure: "{exposure}: {result}"
  not-rising: The values of `{name}` under `{key}` must rise from each to the next.
  not-rising-fix: List each once, from the lowest, as in `[30, 45, 60]`.
  bands:
    continuous: "`{name}` is continuous, and `bands` would make it categories."
    continuous-fix: Remove it from `bands`, or remove `continuous` and the keys that go with it.
  spline:
    count: A spline has from 3 to 7 knots.
    count-fix: "Write, for example, `{name}: 4` or `{name}: [30, 45, 60]`."
    of-categories: "`{name}` is made categories by `categorical`, `bands` or `by`, so it cannot have a spline."
    of-categories-fix: Name it in only one of these keys.
    twice: "`{name}` has knots both in its own `spline` and under `splines`."
    twice-fix: Remove one of them.
    too-many-knots: "{name} has too few different values among its knots for this spline."
    too-many-knots-fix: Use fewer knots, all within the range of the column and in its unit, or use `bands`.
    line: So many people share a value of {name} that the knots of its spline coincide. It was fitted as a straight line.
    line-fix: "In place of their number, list three or more knots under `records`, as `splines: {{{column}: [...]}}`, or use `bands`. To keep the line, remove the spline."
    fewer: So many people share a value of {name} that some knots of its spline coincide. It was fitted with {knots:count} knots.
    fewer-fix: "To place the knots yourself, list them under `records` in place of their number, as `splines: {{{column}: [...]}}`."
  paragraph:
    knots: The variable {name} entered as a restricted cubic spline with {knots:count} knots at its quantiles.
    knots-at: The variable {name} entered as a restricted cubic spline with knots at {places:all}.
    bands: The variable {name} was cut into bands at {places:all}.
rules:
  merged-knots:
    title: A spline's knots coincide
    explanation: Knots go at quantiles, which are equal where many people share a value such as zero. Equal knots count once, and with fewer than three the spline is a straight line. That is a warning.
  codes-as-line:
    title: Codes are fitted as a line
    explanation: A numeric confounder is fitted as a straight line, which leaves confounding if its numbers only name groups. The rule fires for whole numbers whose column is named like an ethnic group, a region or a centre, and for up to 20 whole numbers that as categories move a PAF by more than a percentage point and half its standard error.
    column: Column `{name}` is fitted as a straight line, but its whole numbers may be codes for categories. {result}
    column-fix: "Write `categorical: [{columns}]` under `records`. If it is a measurement, give it a spline under `splines`, or acknowledge this rule."
corrections:
  unsettled-fit: A model of records that has no finite fit was taken for one that had settled.
