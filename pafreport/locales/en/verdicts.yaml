audit:
  verdict: {undetermined: undetermined}
  count:
    undetermined: {one: "{count} undetermined", other: "{count} undetermined"}
    unchecked: {one: "{count} interval not checked", other: "{count} intervals not checked"}
    warned: {one: "{count} agreeing figure with open warnings", other: "{count} agreeing figures with open warnings"}
    errors: {one: "{count} error in the entries", other: "{count} errors in the entries"}
  value:
    inputs-printed: The rounding of the inputs allows figures that are printed as {first} to {last}.
    by-hand-printed: Hand calculation, with shortened ratios and shares, gives figures that are printed as {first} to {last}.
    larger: The printed figure is {share:percent} larger than the recomputed one.
    smaller: The printed figure is {share:percent} smaller than the recomputed one.
    times: The printed figure is {multiple:ratio} times the recomputed one.
    other-sign: The printed figure has the opposite sign.
    not-zero: The inputs give exactly zero.
    of-printed: It is the printed {source} times all the cases.
    below: The recomputed figure is below that bound.
    not-below: The recomputed figure is not below that bound.
    follows: It follows from the printed {source}.
    unlikely-share: Miettinen's formula would need {share:percent} of the cases to be exposed, against {unconfounded:percent} without confounding.
  interval:
    of-printed: Its limits are the printed limits of the fraction times all the cases.
    unsettled: The interval was not checked, because it depends on how the figure was computed.
  # Each has the reason, the key that would settle it, and the question for the authors.
  reading:
    lacking-protection:
      reason: It agrees with the figure for lacking the protective factor, {value}.
      reason-fix: If the paper means that, add {targets:and} under `exposures`.
      question: Could the authors confirm that the fraction is that of the cases which would be avoided if everyone had the protective factor?
    curve-target:
      amount: "{amount:number}"
      reason: It agrees with the figure for missing a target of {amounts:and}, which is {value}. That target is inferred.
      reason-fix: If the paper has that target, set {targets:and} under `exposures`.
      question: Could the authors state the level of exposure that they take as the target?
    prevented-fraction:
      reason: It agrees with another quantity, “{name}”, which is {value}.
      reason-fix: If the paper means that, audit `{row}`.
      question: Could the authors confirm that this is a prevented fraction, and name it so?
    without-sign:
      reason: It agrees with the recomputed figure without its minus sign, {value}.
      reason-fix: If the paper speaks of prevention, type it with a minus sign.
      question: Could the authors confirm that this figure stands for cases prevented, and not for cases caused?
    weighted:
      reason: It agrees with the exposure's part of the joint PAF, as “{name}”, which is {value}.
      reason-fix: If the paper means that, audit `{row}`.
      question: Could the authors state how the joint PAF was shared out among the exposures?
    other-method:
      reason: It agrees with another sound method, “{way}”, which gives {value}.
      reason-fix: If the paper uses it, audit `{row}`.
      question: Could the authors state which estimator they used?
    case-share:
      reason: Miettinen's formula gives it if {share:percent} of the cases were exposed, against {unconfounded:percent} without confounding.
      reason-fix: "Add `case_share` or `cases` if the paper gives them, or `method: levin` if it states that formula."
      question: Could the authors give the formula that they used, and the number of cases at each level of exposure?
    lacking-case-share:
      reason: Miettinen's formula gives it for lacking the protective factor if {share:percent} of the cases had that factor, against {unconfounded:percent} without confounding.
      reason-fix: If the paper means that, add `target`, and `case_share` or `cases`.
      question: Could the authors confirm that the fraction is that of lacking the protective factor, and give the number of cases who had it?
    own-joint:
      reason: The authors' own data may give it, since a joint PAF depends on the cases' exposures, which are not among the inputs.
      reason-fix: "Add each exposure's `case_share` if the paper gives it, or `method: independent` if it multiplies Levin's fractions."
      question: Could the authors state how the joint fraction was computed, and give the cases by combination of exposures?
    own-interval:
      reason: The interval differs from the recomputed one, but may rest on the authors' own case counts, which are not among the inputs.
      reason-fix: "Add `cases` if the paper gives them, or `method: levin` if it states that formula."
      question: Could the authors state how the interval was computed, and give the number of cases at each level of exposure?
    other-level:
      reason: Read as a 95% interval it disagrees, but it agrees with the {level:number}% one, {low} to {high}.
      reason-fix: If that is its level, type `{level:number}% CI` before its limits.
      question: Could the authors state the confidence level of this interval?
  ask: "Ask: “{question}”"
  mistake:
    transposed-digits: Two digits of {value} may have been transposed.
    percent-sign: A per cent sign may have been lost or added, since it is off by a factor of a hundred.
    decimal-point: The decimal point may be misplaced, since it is off by a factor of ten.
    nearest-five: It may have been rounded to the nearest five.
  # Each completes "may have one cause: ...".
  cause:
    levin-adjusted: Levin's formula with adjusted ratios
    levin-one-level: Levin's formula applied to one level at a time
    shares-swapped: the share of cases exposed and the prevalence taken for each other
    odds-as-risk: odds ratios used as risk ratios
    pafs-summed: separate PAFs added up
    afe-as-paf: the fraction in the exposed given for that in the population
    difference-as-paf: risk differences given as fractions
    share-as-paf: the share of cases exposed given as the attributable fraction
    population-weighted: groups weighted by population and not by cases
    groups-averaged: groups averaged without weights
    combined-after-summing: exposures combined after summing over the cells
    ninety-percent: 90% intervals given as 95% ones
    other-row: values that stand in the wrong rows
    transposed-digits: transposed digits
    percent-sign: a per cent sign lost or added
    decimal-point: a misplaced decimal point
    nearest-five: rounding to the nearest five
  one-cause: "{count} mismatches may have one cause: {cause}."
  one-source: "{count} mismatches have one source, the {printed} printed for “{name}”. The rest follow from it."
  levin-stated: The paper applies Levin's formula to the adjusted ratio of {name}, which biases it, although Miettinen's is possible.
  open-warnings: "Open warnings: {rules}."
  reservation:
    unchecked:
      one: "{count} printed interval could not be checked."
      other: "{count} printed intervals could not be checked."
    warned:
      one: Of the figures that agree, {count} rests on a method or an input that has a warning.
      other: Of the figures that agree, {count} rest on a method or an input that has a warning.
  warned: "Agreement shows that the arithmetic is right, not that the method is. These warnings bear on figures that agree: {titles:all}."
  but-unchecked: "{verdict}, interval not checked"
  caption: Printed figures that disagree or cannot be decided
  note:
    undetermined: "Undetermined means that a sound reading gives the figure, which the paper would have to confirm."
    numbers: "The numbers in brackets refer to the list below."
    cause: "A cause given for a mismatch is a possibility, not a finding."
  agreeing: Printed figures that agree
  agreeing-note: A match is equal at the printed decimals. Rounding means that the inputs' rounding or a hand calculation reaches the figure.

referee:
  title: "Comments on the figures of “{title}”"
  recomputed:
    one: I recomputed one figure from the inputs that the manuscript gives.
    other: I recomputed {count} figures from the inputs that the manuscript gives.
  agree: {one: "One agrees, allowing for rounding.", other: "{count} agree, allowing for rounding."}
  heading:
    mismatches: Figures that I could not reproduce
    undetermined: Figures that I could not check from what is printed
    methods: Questions of method
  figures: The manuscript gives {printed}, and I obtain {computed}.
  points: The difference is {difference:points} percentage points.
  one-cause: "These differences may have one cause: {cause}."
  one-source: {one: "This figure seems to follow from it:", other: "These figures seem to follow from it:"}
  bears-on: This bears on {names:and}.
  bears-on-all: This bears on all the figures that I recomputed.
  ask:
    figure: Could the authors check this figure and its inputs, or say how it was obtained?
    figures: Could the authors check these figures, or say how they were obtained?
    source: Could the authors check the first figure, and then those that rest on it?
    interval: Could the authors check this interval, and say how it was computed?
    unchecked: Could the authors say how these intervals were computed, and give the intervals of the ratios behind them?
    warning: Could the authors comment on this?
  rule:
    causality: An attributable fraction assumes a causal link. Could the authors give their grounds for that, or word the result as an association?
    common-outcome: The outcome is common, so the ratio that was used overstates the risk ratio, and the fraction with it. Could the authors use risk ratios, or show how much this matters?
    independence-assumed: Joining separate fractions assumes that the exposures occur independently and that their ratios multiply. Could the authors discuss how far that holds?
    levin-with-adjusted-ratio: Levin's formula is biased when the ratio is adjusted. If it was used, could the authors use Miettinen's formula with the share of cases exposed, or discuss the bias?
    outcome-risk-unknown: The ratio stands in for a risk ratio, which needs a rare outcome. Could the authors give the outcome's risk?
    proportional-hazards: The hazard ratio is taken as constant over follow-up. Could the authors say whether this was checked?
    unadjusted-estimate: The estimate does not seem to be adjusted for confounders. Could the authors adjust it, or discuss confounding?
