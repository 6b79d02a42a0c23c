quantities:
  direct_paf: Direct PAF
  pathway_paf: Pathway PAF

methods:
  total-effect:
    title: Total effect through a causal graph
    statement: Total effects were found by the g-formula, in which whatever an exposure causes takes the distribution that it would have without the exposure.
    legend: p is the outcome's model, q the model of the variables m that the exposure causes, z a person's confounders, w their weight and D the cases observed.
    explanation: The PAF of an exposure that causes mediators or other exposures. Removing it changes them too, so the effect that passes through them is counted.
  direct-effect:
    title: Direct PAF
    statement: The direct PAF removes the exposure and keeps every other variable as observed.
    legend: m_i is the person's own value of the variables that the exposure causes.
    explanation: The fraction of cases avoided if the exposure were removed while the mediators stayed as they are.
  pathway-effect:
    title: Pathway PAF
    statement: A pathway PAF keeps the exposure, and gives one mediator the distribution that it would have without it.
    legend: x_i is the person's own exposure, and m is the one mediator of the pathway.
    explanation: The fraction of cases avoided if the exposure stayed but no longer affected one mediator. Direct and pathway PAFs do not add up to the total.

pathways:
  heading: Pathways
  choice: The exposure is stated to act partly through {names:and}.
  subject: "{exposure}, through {name}"
  ratios: Each ratio holds the mediators and the other exposures fixed, so it is a direct effect.
  answer:
    one: This includes the effect that passes through {names:and}. With that path held fixed, the direct fraction is {direct}. Blocking a pathway alone gives {items:and}. These do not add up to the total.
    item: "{share} for {name}"
    several: These are total effects. Each includes what passes through the variables that the exposure causes.
  paragraph:
    logistic: A logistic regression related {name} to {names:and} and any confounders.
    multinomial: A multinomial logistic regression related {name} to {names:and} and any confounders.
    linear: A linear regression related {name} to {names:and} and any confounders, and each person kept their own residual.
    errors: Standard errors include the uncertainty of every model.
    replicates: In each replicate the outcome's model was fitted again, and the others were approximated linearly.
  diagram:
    caption: The causal diagram that the analysis assumes. Any confounders may affect every variable in it, and are not drawn.
    text: "The arrows are {arrows}. Every variable also has an arrow to “{outcome}”."
  table:
    caption: Total, direct and pathway fractions
    effect: Effect
    total: Total
    direct: Direct
    through: Through {name}
    note: The direct fraction removes the exposure and keeps the other variables as they are. A pathway's keeps the exposure and blocks its effect on that one variable. They do not add up to the total, because a case can be avoided in more than one way.
  limit:
    mediators: mediators
  refused: The effects through `mediators` cannot be estimated, because {reason}.
  refused-fix: Change what is named there. Without `mediators`, the PAF is the total effect as long as they are not in `adjust_for` either.
  cannot:
    cycle: the arrows of `causes` go round in a circle ({path})
    matched: the controls of a `matched_set` do not show how exposures and mediators are related in the population
    too-large: the variables that have causes, or the groups of `baseline_by`, have too many levels between them
    target: "{name} has both a cause and a `target` value"
    empty-level: "{fact}, and this design works from the cases"
    no-fit: the model of {name} has no finite fit
  with-sets: "`mediators` and `matched_set` cannot be combined: matched controls do not show how the mediators depend on the exposure in the population."
  with-sets-fix: "Remove `mediators` for the total effect. With the mediators in `adjust_for`, the PAF is the direct effect."
  with-groups: "`{name}` is in both `mediators` and `by`, which cannot be combined: the exposure would move people between the groups."
  with-groups-fix: Remove it from `by`.
  adjusted: "`{name}` is in both `mediators` and `adjust_for`. A confounder comes before the exposure, and a mediator after it."
  adjusted-fix: If the exposure affects it, remove it from `adjust_for`. The direct PAF then shows the figure that holds it fixed.

corrections:
  total-effects: In records, an exposure's PAF left out the effect that passes through the exposures that it `causes`.

checklist:
  pathways:
    title: The causal diagram is right, and no arrow is confounded

rules:
  mediated-effect:
    not-followed: "{exposure} is declared to cause {names:and}, but the analysis holds that fixed, because {reason}. The effect that passes that way is left out of its PAF."
    not-followed-fix: For its total effect, analyse it in a spec without the exposures that it causes.
  pathway-assumptions:
    title: Assumptions of effects through other variables
    explanation: Following an effect through a mediator takes more than a PAF does. Nothing unmeasured may confound the exposure and the mediator, or the mediator and the outcome, even in a trial. The data cannot test this.
    confounding: The effects through {names:and} assume that the arrows are in the right order, that the confounders adjusted for suffice for every arrow, and that no exposure affects a confounder.
    confounding-fix: Say why each cause comes before its effect, and adjust for the common causes of the mediators and the outcome too.
    no-interaction: The model takes the ratio of {exposure} to be the same at every value of {name}. Direct and pathway fractions depend on that more than the total does.
    no-interaction-fix: "To let it differ, add `interactions: [{product}]` under `records`."
    controls: The controls stand for the population in the model of {names:and}, which needs the outcome to be rare.
    controls-fix: Give the outcome's `risk`, and the cases and controls are weighted to it.
    person-time: The model of {names:and} is fitted to person-time, whose makeup is taken not to change with the exposure. That needs the outcome to be rare.
    person-time-fix: For a common outcome, give times in `at` for fractions of the risk.
    no-averages: There are no average PAFs, because following every set of the exposures through the graph would take too long.
    no-averages-fix: Use fewer exposures, or merge the levels of those that have causes.
  missing-arrow:
    title: Variables that are related without an arrow
    explanation: A variable that follows its causes is drawn independently of the other variables, which biases the fractions if it depends on them too. The rule fires for a partial correlation beyond 0.1 that is more than three standard errors from zero.
    exposures: "{first} and {second} are still related given the stated causes and the confounders (correlation {correlation:ratio}), but no arrow joins them."
    exposures-fix: If one affects the other, add that to `causes`. If they have a common cause, add it to `adjust_for`.
    mediators: The mediators {first} and {second} are still related given the exposure and the confounders (correlation {correlation:ratio}), but they are taken as separate pathways.
    mediators-fix: If one affects the other, list both under `exposures` and state every arrow with `causes`. If they have a common cause, add it to `adjust_for`.
