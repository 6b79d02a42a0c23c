hint:
  named-ratio: Call it `ratio`, and make sure that the exposure's `measure` says which kind it is.
  coefficient: If it is the coefficient of a logistic, Poisson or Cox model, call it `log_ratio`, and its standard error `se`.
  standard-error: A standard error is not a standard deviation. Multiply it by the square root of the sample size, and give that as `sd`.
  variance: Give its square root as `sd`.
  arithmetic: "`mean` and `sd` are the arithmetic mean and standard deviation on the original scale, so `{key}` cannot stand in for either."
  limits: "Give both limits together: `ci: [lower, upper]` for a ratio, or `prevalence_ci: [lower, upper]` for a prevalence."
  removal: "To remove the exposure altogether, write `reduce: 100%`."
  incidence: "`risk` is the share of people who have the outcome over the whole follow-up, as in `risk: 6 per 1000`. A yearly rate is near that only for one year and a rare outcome."
  own-rate: Give each level's own figure as its `rate` or `risk`, or give the `cases` with their `total` or `person_time`.
  adjustment: List what a quoted ratio is already adjusted for in `adjusted_for`. To adjust for columns of `counts` or `records`, put `adjust_for` at the top level.
  crude: Beside an adjusted `ratio`, call it `crude_ratio`. If it is the only ratio, call it `ratio`.
  adjusted-ratio: Call it `ratio`, and list its confounders in the exposure's `adjusted_for`. An unadjusted ratio beside it is `crude_ratio`.
  against-design:
    total: If it counts the cases and the controls together, subtract the cases and call the rest `controls`. If nobody was sampled by outcome, correct the design.
    controls: "If they are a sample of the people without the outcome, write `design: case-control`. If they are all of those people, call them `noncases`."
    person_time: "Time at risk comes from follow-up, so write `design: cohort`. If it is a number of people, use `total`, or `controls` for sampled controls."

value:
  not-frequency: "`{text}` cannot be read as a share."
  not-frequency-fix: Write so many out of a whole number of people, as `6 per 100000` or `1 in 8`, with nothing after it. A rate per person-year is not a share.

ratio:
  no-column: "{fault}"
  no-column-fix: "{fix} A regression coefficient is not a ratio: its column is `log_ratio`, with `se`."
  measures-differ: This ratio is marked as {other}, but the exposure's measure is {measure}.
  measures-differ-fix: Name the measure that the source reports, and the same one for every level.
  twice: Both a ratio and `log_ratio` are given.
  twice-fix: Keep the ratio with its interval, or `log_ratio` with `se`.
  se-alone: "`se` is the standard error of `log_ratio`, which is not given."
  se-alone-fix: If the number is already a regression coefficient, call it `log_ratio`. Otherwise give the ratio's interval in `ci` in place of `se`, or its natural logarithm as `log_ratio`. If the error is that of the ratio itself, as Stata prints it, divide it by the ratio to get `se`.
  ci-beside-coefficient: Beside `log_ratio`, `ci` could hold the limits of the ratio or of its logarithm.
  ci-beside-coefficient-fix: "Give `se`, or put the limits of the logarithm beside it, as `log_ratio: 0.46 (0.14 to 0.79)`."
  coefficient-percent: A coefficient and its standard error are not percentages.
  coefficient-percent-fix: "For a risk that is 16% higher, write `ratio: 1.16`."
  coefficient-range: This coefficient gives a ratio or a limit outside 0.000001 to 1000000.
  coefficient-range-fix: If the number is the ratio itself, call it `ratio`. A huge standard error means that the model could not estimate it.

study:
  adjusted-beside-data: "`{key}` describes a quoted ratio, and this exposure's data come from `{section}`."
  adjusted-beside-data-fix: Move the list to `adjust_for` at the top level, to adjust for those columns.

scenario:
  level-twice: "`{first}` and `{second}` name the same level, and say different things about it."
  level-twice-fix: Keep the one that you mean.
  negative-scale: "`scale` multiplies everyone's value, so it cannot be negative."
  negative-scale-fix: "For a fall of 10%, write `scale: 0.9`."

comparisons:
  cases-above-total: There are more cases ({cases:count}) than people ({total:count}).
  cases-above-total-fix: Check the two numbers. `total` counts everyone, cases included, and each person is a case at most once.
