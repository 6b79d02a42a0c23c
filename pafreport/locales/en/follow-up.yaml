methods:
  hazard-based:
    title: Hazard-based fraction
    legend: The sum runs over the M cases, and HR_i is the model's hazard ratio of case i, at the time of the event, against the same person without the exposure.
    explanation: Bruzzi's formula with a Cox model's hazard ratios. It is the share of the outcome's hazard that is due to the exposure, averaged over the events. It needs no baseline hazard, so it suits delayed entry and exposures that change.
    statement: Population attributable fractions (PAFs) of the hazard were estimated from each case's adjusted hazard ratio.

choice:
  records:
    hazard-based: The model is Cox's and there is no `at`, so its hazard ratios are applied to the cases.

follow-up:
  units: {days: days, weeks: weeks, months: months, years: years}
  time:
    plain: time {time:number}
    at-plain: at time {time:number}
    at: at {time}
    typed: "{time:number} {unit}"
    title: Time ({unit})
    days: {one: "{count:number} day", other: "{count:number} days"}
    weeks: {one: "{count:number} week", other: "{count:number} weeks"}
    months: {one: "{count:number} month", other: "{count:number} months"}
    years: {one: "{count:number} year", other: "{count:number} years"}
  flow:
    unfollowed: Left out for having no follow-up
    levels: Rows and {noun} by level of exposure
    rows: Rows
  paragraph:
    cox: The outcome's hazard was modelled by Cox regression, with {name}'s method for ties.
    baselines: Baseline hazards were stratified by {names:all}.
    dates: Time was counted in {unit} from the date in {name}.
    entry: Time at risk ran from {entry} to {exit}.
    from: Cumulative incidence ran from the earliest entry, for people like those in the cohort.
    persons: Rows with the same {name} were taken as one person's.
    censored: Follow-up was censored where {name} was {names:or}.
  limit:
    baselines: baseline hazards with `at`
  two-roles: Column `{name}` cannot be in `{key}`, because it is the outcome, an exposure, the time or the weight.
  two-roles-fix: Name another column in `{key}`, or remove that key.
  no-censored: No complete row has the value `{value}` in column `{name}`, or that value is named twice.
  no-censored-fix: List under `censored` only values that occur and mark no event. For empty cells write `NA`.
  blank-outcome: "Column `{name}` is empty in rows that are otherwise complete ({count:count}), and none of its values plainly means no event. If it is empty for those who had no event, as a cause of death is for survivors, leaving them out gives a wrong PAF."
  blank-outcome-fix: 'If those people had no event, write `censored: [NA]` under `records`, or add `NA` to that list. If their outcome is unknown, write `missing: {{{name}: NA}}`.'
  other-values: "Column `{name}` has {values:count} different values that the spec does not name, in {rows:count} rows. They are taken to mean no event."
  other-values-fix: List those that mean no event under `censored`, those that prevent the outcome under `competing` (in a Cox model), and those that mean no answer under `missing`.
  no-case-followed: No case has any time at risk.
  no-case-followed-fix: Check that `time` is the end of follow-up, and any `entry` its start.
  ends-before-entry: "Column `{name}` is earlier than the entry. Rows affected: {count:count}, starting here."
  ends-before-entry-fix: "`time` is when follow-up ends, on the same scale as `entry`, and not its length. If it is a length, add the entry to it in the file. Otherwise correct those rows."
  enters-before-origin: "Column `{name}` is earlier than the origin. Rows affected: {count:count}, starting here."
  enters-before-origin-fix: Correct those rows, or name an earlier date in `origin`.
  origin-needs-entry: "`origin` needs `entry`."
  origin-needs-entry-fix: Name the date at which time at risk starts in `entry`.
  origin-needs-dates: "`origin` applies only where `entry` and `time` are dates."
  origin-needs-dates-fix: Remove it. Numbers are taken to be on the time scale already.
  date-needs-entry: Column `{name}` holds dates, and nothing says when follow-up starts.
  date-needs-entry-fix: Name the column of starting dates in `entry`.
  dates-and-numbers: There are dates in {dates:and} but not in {names:and}.
  dates-and-numbers-fix: Give `entry` and `time` both as dates, or both as numbers. If `time` is the length of follow-up, remove `entry` and any `origin`.
  unit-of-dates: The time between dates cannot be counted in this unit.
  unit-of-dates-fix: Write `days`, `weeks`, `months` or `years`.
  ambiguous-dates: The dates in {names:and} can be read with the day first or with the month first.
  ambiguous-dates-fix: Write them with the year first, as 2020-01-31.
  not-date: "Column `{name}` holds something that is not a date from 1800 to 2199 with a year of four digits. Rows affected: {count:count}, starting here."
  not-date-fix: Write dates as 2020-01-31. Those without an event need the date on which their follow-up ended.
  no-end: "Column `{name}` is empty in {count:count} rows without an event, and in no row with one. To leave those people out would overstate everyone's risk."
  no-end-fix: 'Fill in when their follow-up ended. If that is unknown, write `missing: {{{name}: NA}}` under `records`.'
  overlap: "Rows with the same `{name}` overlap in time, so one person would be at risk twice. Rows affected: {count:count}, starting here."
  overlap-fix: Start each of a person's rows no earlier than the one before ends. If the rows are different people, or organs of one, write `cluster` in place of `id`.
  rows-need-entry: "Rows share a value of `{name}`, and without `entry` each would start at time 0. Rows affected: {count:count}, starting here."
  rows-need-entry-fix: Name the column in which each row starts in `entry`. If they do all start at 0, write `cluster` in place of `id`.
  person-spans-clusters: "One person's rows have different values of `{name}`. Rows affected: {count:count}, starting here."
  person-spans-clusters-fix: Give each person one cluster. If people are numbered within clusters, make `id` unique.
  at-after-event: "`at` gives the risk of a first event, but some people with an `id` have rows after an event in `{name}`. Rows affected: {count:count}, starting here."
  at-after-event-fix: "Remove those rows. Or, for the PAF of all events, remove `at` and write `model: cox`."
  at-with-changes: "`at` does not combine with a column that changes between the rows of one `id`, as `{name}` does: a risk would need its values after follow-up has ended. Rows affected: {count:count}, starting here."
  at-with-changes-fix: "Remove `at` and write `model: cox`, for the hazard-based PAF."
  few-competing: The competing events are too few for their own model, which has no finite fit.
  few-competing-fix: List their values under `censored` in place of `competing`, or adjust for fewer measurements.
  no-competing-event: The competing event has no finite hazard ratio for {names:and}, because some people never have it, or have it before all others. Their competing hazard is taken as zero or infinite, and the intervals treat this as known.
  no-competing-event-fix: If the group is small, merge it with another and compare.
  lone-strata: "Some rows are alone in their stratum of `baseline_by`, so they say nothing about the hazard ratios. Their number is {rows:count}."
  lone-strata-fix: Correct any misspelt values, or use broader strata.
  too-coarse: On average {share:percent} of those at risk have the outcome at the same time as a case, which is too many even for Efron's method.
  too-coarse-fix: Give the times in a finer unit, such as days.
  thin-risk-set: At one of the events by {time}, the number at risk is only {fewest:count}. Everyone's cumulative incidence rests on those few, so it is unreliable.
  thin-risk-set-fix: "Start everyone's time at risk later, when more have entered. Or remove `at` and write `model: cox`, for the hazard-based PAF."
  uncovered: For {share:percent} of the people, nobody who shares their baseline hazard is at risk for over a tenth of the time up to {time}. Their hazard there is taken as zero.
  uncovered-fix: "Choose an earlier time or broader strata. Or remove `at` and write `model: cox`, for the hazard-based PAF."

rules:
  no-follow-up:
    title: Rows without follow-up
    explanation: A row that ends when it starts has no time at risk, and is left out. This is a warning when it loses more than 5% of the rows or of the cases.
    dropped: "Rows without any time at risk are left out. Their number is {rows:count}, and that of the {noun} among them {cases:count}."
    dropped-fix: If they were followed for less than one unit of time, give them half a unit.
  unused-column:
    title: An unused column may matter
    explanation: The rule fires when a column that the spec does not use is named like an entry time and never exceeds `time`, or is named like a person's number and repeats. Ignoring either can reverse a result or narrow its interval.
    entry: Is column `{name}` the start of each row's time at risk? It is never later than `{column}`, but every row is taken to be at risk from time 0.
    entry-fix: "If `{column}` is the end of follow-up on the same scale, write `entry: {name}` under `records`. If it is the length of follow-up, acknowledge this rule."
    person: Does column `{name}` name the person? It has {people:count} values in {rows:count} rows, but every row is taken as another person.
    person-fix: "If so, write `id: {name}` under `records`. If it names groups of people, write `cluster: {name}`."
  time-scale-ignored:
    title: The rate is taken as constant over time
    explanation: A Poisson model uses only the length of each row's follow-up. Where rows start at different ages or times, that age or time can confound the result. The rule fires when there is an `entry` and no model is named.
    poisson: Only the time from `{entry}` to `{exit}` is used, so nothing adjusts for the age or time at which rows are at risk.
    poisson-fix: "Write `model: cox` to adjust for it, or `model: poisson` if the rate is constant."
