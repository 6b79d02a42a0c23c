likely:
  changed: "{figure} would then be {fraction:percent}."
  same: "{figure} would still be {fraction:percent}."
  range: "{figure} would then run from {lowest:percent} to {highest:percent}, by outcome and group."
  figure:
    paf: The PAF
    joint: The joint PAF
    impact: The scenario's impact fraction
    corrected: The PAF corrected for bias
  in-turn: "{first} {rest}"
  nothing: What is left would give no PAF.
  bare-one-among: The shares add up to {total:percent}, since a bare 1 is read as 100%.
  bare-one-among-fix: If it means 1%, write `1%`, and give every other percentage its sign too. Otherwise give each person to one level only.
  target: "`target`"
  continuous-target: "`continuous: true` and `target`"
  no-point-above: The curve has no point above its threshold, so its ratio would be 1 for everyone.
  no-point-above-fix: "If that value is the one to reach, write `target` in place of `threshold`, with `continuous: true` in a burden study. Otherwise lower the threshold, or give the points above it."
  if:
    rest: The study could keep only {names:and}. {result}
    only: Or the slip may be in {names:and} alone. {result}
    percentage: Or it may be a percentage. {result}
    no-threshold: All exposure above zero could count instead. {result}
    all-per-cent: The other figures without a sign may be percentages too. {result}
    swapped: Or the two shares may have changed places, since they fit the other way round. {result}
    no-prevalence: Or the prevalence may be at fault. {result}
    no-risk: The overall risk may be the figure at fault. {result}
    no-scenario: The scenario could be left out. {result}
    logistic: The logistic model keeps risks below 100%. {result}
    in-all: Every group could be converted so. {result}
    odds: The ratios may be odds ratios, to be converted to risks. {result}
    rates: The ratios may instead be of rates, with episodes that recur. {result}
  unknown: The result in that case was not worked out.
  ratio: "{ratio:ratio}"
  huge: more than a million
  tiny: less than a millionth
  still-absurd: The result would still be absurd, so another input is in doubt too.
  risk: "{risk:percent}"
  risk-above: more than {risk:share}
  rate: "The standardized rate of {population} would then be {rate:rate} per {per:count}."
  smr: "The SMR of {population} would then be {ratio:ratio}."
  means: "The other two means differ by {difference:number}."
  proportions: "The other two proportions differ by {difference:points} percentage points."
  no-comparison: "Nothing would be left to compare."
  other-groups: "The other groups' own figures would stay as they are."
rules:
  implausible-value:
    title: A value that can hardly be meant
    explanation: A code for no data, a regression coefficient typed as a ratio, or a value in the wrong unit can be computed with, and gives a wrong PAF. The input is used as typed, and the finding says what its likely meaning would give. If it is right as it stands, acknowledge this rule.
    code: "{exposure} is given as {names:and}, which looks like a code for no data but is used as a real exposure. If so, what it stands for should be left out. {result}"
    code-fix: &leave-out Put the real value in its place. Failing that, delete its band or point and divide the other shares by 1 minus its share, or delete its group's rows from the prevalence and the cases.
    dwarfs: "{exposure} is given as {text}, far above the usual, which implies a ratio of {ratio}. If that is a slip, what it stands for should be left out. {result}"
    dwarfs-fix: *leave-out
    unit: "{exposure} at {text} implies a ratio of {ratio}, so the values, the threshold and `per` may not be in one unit. The ratio might, for instance, be for a step of {per}. {result}"
    unit-fix: "Check the unit of each. If the ratio is for that step, write `per: {per}`."
    threshold: The threshold of {exposure} is {text}, far from every value, and looks like a code for no data. If so, all exposure above zero could count. {result}
    threshold-fix: "Give the lowest-risk level that could be reached, in the unit of the values. To count all exposure, write `threshold: 0`."
    nobody-above: Nobody is above {text}, the threshold of {exposure}, so the PAF is zero whatever the ratio. The values and the threshold may not be in one unit. {result}
    nobody-above-fix: "Give the threshold, `per` and the values in one unit. To count all exposure, write `threshold: 0`. If nobody is exposed, acknowledge this rule."
    open-band: A band of {exposure} reaches {text}, so its people are put halfway to that. If the band is open, a typical value might be {value}. {result}
    open-band-fix: "Give the band its typical value, such as `value: {value}`."
    level: Level {names:and} of {exposure} looks like a code for no answer, but its people count as exposed. If it is one, they should be left out. {result}
    level-fix: Delete the level and its rows, and divide any shares of the other levels by 1 minus its share.
    row: "`{key}` is {text} here and at most {largest:number} elsewhere, so it looks like a code for no data. If so, every row that has it should be left out. {result}"
    row-fix: Put the real figure in its place, or delete those rows.
    count: "`{key}` is {text} here and at most {largest:number} elsewhere, so it looks like a code for no data. If so, what it counts should be left out. {result}"
    count-fix: Put the real figure in its place. Failing that, delete its level, if it has one, and divide any shares of the others by 1 minus its share.
    person:
      one: One value in column `{name}` is more than {times} times any other, and so decides the slope almost alone. If it is a slip, those who have it should be left out. {result}
      other: "{count:count} values in column `{name}` are more than {times} times any of the rest, and so decide the slope almost alone. If they are slips, those who have them should be left out. {result}"
    person-fix: Correct what lies furthest from zero, or empty those cells.
    coefficient:
      one: The ratio {text} of {exposure} looks like a regression coefficient, which is the logarithm of a ratio. If so, the ratio is {meant}. {result}
      other: "{count:count} ratios of {exposure} look like regression coefficients, which are the logarithms of ratios. If so, {text} stands for {meant}. {result}"
    coefficient-fix: &exponentials Replace each coefficient and its limits by their exponentials. For {text}, write `{meant}`, and remove any limits typed apart.
    percentage:
      one: The ratio {text} of {exposure} is too precise for its size, and looks like a percentage. If so, the ratio is {meant}. {result}
      other: "{count:count} ratios of {exposure} are too precise for their size, and look like percentages. If so, {text} stands for {meant}. {result}"
    percentage-fix: Divide each such ratio and its limits by 100. For {text}, write `{meant}`, and remove any limits typed apart.
    ratio: The ratio {text} of {exposure} is hardly a real effect, and may be a code or come from a model that did not converge. If so, what it stands for should be left out. {result}
    ratio-fix: &lose-ratio Put the real figure in its place. Failing that, delete its point or row, with the cases of any group that the row names. Delete a level wherever it stands, and divide the other shares by 1 minus its share.
    scale: "`scale: {text}` in “{scenario}” multiplies everyone's exposure by {text}, but may be meant as {text}%. {result}"
    scale-fix: "To keep that share of the exposure, write `scale: {text}%`."
    scenario: "`{key}: {text}` in “{scenario}” multiplies the {noun} by {ratio}, so it may be a code or in another unit. That change could be left out. {result}"
    scenario-fix: "`shift` is added to each value, in the exposure's own unit, and `scale` multiplies it."
    target: The target of {exposure} is {text}, far from every value, and looks like a code for no data. If so, it could be left out. {result}
    target-fix: Give the value of least harm, in the unit of the values. To remove the exposure instead, delete `target`.
    target-row: A target of {exposure} is {text}, far from every value, and looks like a code for no data. If so, what it applies to could be left out. {result}
    target-row-fix: Put the real target in its place. Failing that, delete its rows, and those of its group in the cases.
    per: The ratio of {exposure} is for a step of {text}, far beyond every value, which looks like a code for no data. If so, it may be for one unit. {result}
    per-fix: "Give the step that the ratio's source states. For one unit, write `per: 1`."
    nobody-above-percent: Nobody is above {text}, the threshold of {exposure}, so the PAF is zero whatever the ratio. The values are fractions, so the curve may be in per cent. {result}
    nobody-above-percent-fix: A value shown as 25% is 0.25. For a curve in per cent, write `{write}`.
    nobody-above-step: Nobody is above {text}, the threshold of {exposure}, so the PAF is zero whatever the ratio. If it is in the unit of the values, the ratio may be for each step by which people fall short of it. {result}
    nobody-above-step-fix: "Check the units. For falling short, write {keys} in place of `threshold`, and replace the ratio and its limits by 1 over each. To count all exposure, write `threshold: 0`. If nobody is exposed, acknowledge this rule."
    width: The standard deviation of {exposure} is {text} beside a mean of {mean}, and may be a code or a slip. If so, the mean could stand for everyone. {result}
    width-fix: "Put the real standard deviation in its place. Failing that, write `distribution: {mean}`."
    width-row: A standard deviation of {exposure} is {text}, which dwarfs its mean and gives some people an absurd ratio. If that is a slip, its group could be left out. {result}
    width-row-fix: *leave-out
    excess: The ratio {text} of {exposure} looks like the slope of a straight line, which is the excess over a ratio of 1. If so, the ratio is {meant}. {result}
    excess-fix: Add 1 to each such slope and to its limits. For {text}, write `{meant}`, and remove any limits typed apart.
    confounder: The confounder's ratio {text} for {exposure} looks like a regression coefficient, which is the logarithm of a ratio. If so, the ratio is {meant}. {result}
    confounder-fix: *exponentials
    point: The ratio {text} of {exposure} is too precise for its size, and may have lost its decimal mark. If so, the ratio is {meant}. {result}
    point-fix: Divide each such ratio and its limits by 100 if it is a percentage, and otherwise by 1000. For {text}, that gives `{meant}`. Remove any limits typed apart.
    logarithm: The coefficient {text} of {exposure} implies an absurd ratio, and may be the ratio itself. {result}
    logarithm-fix: If so, put its natural logarithm in its place, and likewise for its limits. For {text}, that is `{meant}`.
    logarithm-out: The coefficient {text} of {exposure} implies an absurd ratio, and may be a code or come from a model that did not converge. If so, what it stands for could be left out. {result}
    crude: The crude ratio {text} of {exposure} is hardly a real effect, and may be a code. If so, the crude ratios could be left out. {result}
    crude-fix: Put the real ratio in its place. Failing that, delete every `crude_ratio` of this exposure.
    logarithm-out-fix: *lose-ratio
    stratum: "`{key}` is {text} for {population}, which gives a rate unlike the others and looks like a code for no data. If so, {names:and} should be left out of every population. {result}"
    stratum-fix: "Put the real figure in its place. Failing that, delete {names:and} from every population and from any weights of your own. The result is then for the other strata only."
    stratum-observed: "`{key}` is {text} for {population} in {names:and}, which gives a rate unlike the others and looks like a code for no data. {result}"
    stratum-observed-fix: "Put the real figure in its place. The stratum cannot just be deleted, since `observed` includes its cases."
    group: "`{key}` is {text} in “{comparison}”, far from the other figures, and looks like a code for no data. If so, {names:and} should be left out. {result}"
    group-fix: "Put the real figure in its place, or delete that group."
  conflicting-shares:
    title: The cases' share does not fit the prevalence
    explanation: A crude ratio and a prevalence fix the share of the cases who are exposed. The rule fires when the share given is further from that than rounding and sampling explain. The PAF uses the cases' share.
    crude_ratio: A crude ratio of {ratio:ratio} and a prevalence of {prevalence:percent} give {implied:percent} of the {noun} for {exposure}, not {given:percent}. If the share of the {noun} is the one at fault, it should be left out. {result}
    crude_ratio-fix: Check that all three come from one population. To go by the prevalence, delete `{key}` from the exposure and its levels.
    ratio: An unadjusted ratio of {ratio:ratio} and a prevalence of {prevalence:percent} give {implied:percent} of the {noun} for {exposure}, not {given:percent}. If the share of the {noun} is the one at fault, it should be left out. {result}
    ratio-fix: If the ratio is adjusted, say so in `adjusted_for`. Otherwise, to go by the prevalence, delete `{key}` from the exposure and its levels.
  everyone-exposed:
    title: A share typed as 1
    explanation: A bare 1 means everyone, but is easily meant as 1%.
    bare: "`{key}: 1` is read as 100%, but may be meant as 1%. {result}"
    bare-fix: Write `1%` or `100%` for each such 1.
  impossible-risk:
    title: The inputs imply a risk above 100%
    explanation: The overall risk, the prevalence and the risk ratio together fix each level's risk. If one passes 100%, they do not describe one population. Odds, rates and hazards have no such bound, so only risk and prevalence ratios are judged.
    implied: With an overall risk of {risk:percent}, the ratio for {exposure} implies a risk of {implied} in some people. {result}
    implied-fix: A risk ratio cannot be carried to a population at so much higher risk. Check the outcome's risk, cases and population, and if the cases are episodes, use a rate ratio.
    odds: With an overall risk of {risk:percent}, the ratio for {exposure} implies a risk of {implied} in some people. It may be an odds ratio. Converted to risks, that would give a PAF of {paf:percent}. {result}
    odds-fix: "If it is one, write `measure: OR`, and quote the PAF converted to risks. Change any `RR` that marks the ratio to match. If the cases are episodes, write `measure: IRR`. Otherwise the ratio comes from a population at lower risk."
    cell: For {cell}, with an overall risk of {risk:percent}, the ratio for {exposure} implies a risk of {implied} in some people, the highest in any group. It may be an odds ratio. Converted to risks, that would give a PAF of {paf:percent} there. {result}
    cell-fix: "If it is one, write `measure: OR`, and quote the PAF converted to risks. Change any `RR` that marks the ratio to match. A curve is not converted, so give each group its own risk ratios: here {ratio:ratio} becomes {converted:ratio}. If the cases are episodes, write `measure: IRR`. Otherwise check the cases and the population."
    episodes: For {cell}, there are no fewer {noun} than people, so the risk ratio for {exposure} implies a risk of {implied} in some. They may be episodes, and the ratio one of rates. {result}
    episodes-fix: "If so, write `measure: IRR`. Otherwise check the cases and the population."
    together: With an overall risk of {risk:percent}, multiplying the ratios for {names:and} implies a risk of {implied} in people who have both, so the joint PAF cannot be exact. {result}
    together-fix: "For odds ratios, write `measure: OR`, and quote the joint PAF converted to risks. Change any `RR` that marks the ratio to match. For rates, write `measure: IRR`. A joint table (`counts`) needs no such product."
    scenario: Scenario “{scenario}” implies a risk of {implied} in some people, so it overstates the {noun} added. {result}
    scenario-fix: "Choose a smaller change, or bound a curve with `cap`. A risk ratio does not hold that far. For odds ratios, write `measure: OR`, and for rates `measure: IRR`. Change any `RR` that marks the ratio to match."
    own-risks: For {cell}, with an overall risk of {risk:percent}, the levels' own risks for {exposure} imply a risk of {implied} in some people. If its {noun} or its population are wrong, it could be left out. {result}
    own-risks-fix: Check this row's cases and population, or delete it.
  protective-exposure:
    below: For {names:and}, {share:percent} of people are below the threshold, where the ratio is taken as 1. The result counts only the protection above it. The threshold may be meant as a target, with the {noun} due to falling short of it. {result}
    below-fix: 'For a target, write {keys} in place of `threshold`, and leave the values and the ratio as they are.'
    below-no-step: For {names:and}, {share:percent} of people are below the threshold, where the ratio is taken as 1. The result counts only the protection above it. The threshold may be meant as a target, with the {noun} due to falling short of it. The curve has no points below it, but its first step could be carried on downwards. {result}
    below-no-step-fix: 'For a target, write {keys} in place of `threshold`, and give the curve''s points below it too.'
    below-records: For {names:and}, {share:percent} of people are below the threshold, and removing the exposure leaves them as they are. The threshold may be meant as a target, with the {noun} due to falling short of it. {result}
    below-records-fix: 'For a target, write {keys} in place of `threshold`, and leave the values and the ratio as they are.'
    below-line: For {names:and}, {share:percent} of people are below the threshold, where the ratio is taken as 1. The result counts only the protection above it. The threshold may be meant as a target, with the {noun} due to falling short of it. A straight line from zero cannot fall that far, but a log-linear curve can. {result}
    below-line-fix: "For a target, write {keys} in place of `threshold`, and `curve: log-linear`."
    below-beside: For {names:and}, {share:percent} of people are below the threshold, where the ratio is taken as 1. The result counts only the protection above it. The threshold may be meant as a target, with the {noun} due to falling short of it. That holds only for those who follow the distribution, so the levels would be left out. {result}
    below-beside-fix: For a target, write {keys} in place of `threshold`, delete the levels and `reference`, and make any bands add up to 100%.
    bare: "The ratio {text} of {exposure} has no limits, so nothing tells it from a regression coefficient. As a coefficient it would stand for {meant}, and likewise any others of its kind. {result}"
    bare-fix: "If it is a ratio, add its interval. If it is a coefficient, give it as `log_ratio`, and the exposure's other coefficients too."
