inputs:
  coefficient: Regression coefficient of {exposure}
  with-limits: "{value} ({level:share} CI {lower} to {upper})"
  rest-unexposed: The rest of the population is taken as unexposed.
  keys:
    log_ratio: Log ratio
    se: Standard error

rules:
  empty-cell:
    no-case-only: No pair has only the case exposed, so the odds ratio is zero and the PAF has no finite value. The odds ratio's interval is simulated from the Jeffreys posterior.
    no-case-only-fix: Check that `case_only` and `control_only` are not swapped. If they are right, report the odds ratio with its interval.
    all-concordant: In every pair the case and the control have the same exposure, so the data say nothing about the odds ratio or the PAF.
    all-concordant-fix: Check the counts. Only pairs that differ in exposure carry information.
  rest-unexposed:
    title: People in no band are taken as unexposed
    explanation: Bands that all lie above the threshold may list only the exposed, as levels may. The rest of the population is put at the threshold, where the ratio is 1, and a scenario moves them from there. It is a warning where other groups list everyone, since a row may then be missing.
    single: The bands of {exposure} leave out {rest:percent} of people. They are taken as unexposed, at the threshold of {threshold:number}.
    single-fix: If some of them are exposed, add their band.
    groups: The bands of {exposure} leave out some people in every group. They are taken as unexposed, at the threshold.
    groups-fix: If some of them are exposed, add their rows.
    some-groups: The bands of {exposure} hold everyone in some groups but not in others. Those left out are taken as unexposed, at the threshold.
    some-groups-fix: Check that no row is missing. If they are unexposed, give them a row with the threshold as its `value`.
  more-cases-than-people:
    title: There are more cases than people
    explanation: An outcome that recurs, such as diarrhoea or falls, can have more episodes than person-years. But a population typed in thousands looks the same, and makes every rate a thousand times too high.
    strata: This row has more {noun} than its `total`, so they are read as episodes over person-time.
    strata-fix: If `total` is in thousands, multiply it by 1000. If the cases are episodes, call the column `person_time`.
    burden: This row has more {noun} than people, so they are read as episodes.
    burden-fix: "Give the population in people, not thousands, and check `per` if the row has a rate. If the cases are episodes, their ratios are rate ratios: write `measure: IRR`."

choice:
  pairs-without-paf: It divides by the pairs in which only the case is exposed, and there are none.
