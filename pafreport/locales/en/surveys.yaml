intervals:
  survey: Taylor linearization for a stratified sample, with Student's t on the design's degrees of freedom
  replicates: the survey's replicate weights, with the model fitted again in each

methods:
  replicates:
    title: Interval from replicate weights
    legend: PAF_r is the fraction under the weights of replicate r, and c_r is the multiplier that the method of replication gives it.
    explanation: The interval for a survey that comes with replicate weights. The model is fitted again in each replicate, and the deviations are taken from the estimate of the full sample.

surveys:
  paragraph:
    frequency: Each row was counted as the number of people in {name}.
    reweighted: It was a weighted fit, with cases and controls weighted to a risk of {risk:percent} and with robust standard errors.
    strata: Standard errors allow for the strata in {strata}.
    nested: Standard errors allow for the strata in {strata}, and for clustering by {cluster} within them.
    lone: A sampling unit that was alone in its stratum was centred on the mean of the whole sample.
    replicates: Standard errors come from {sets:count} sets of replicate weights ({method}).
    domain: The people analysed are a domain of the survey, and the others were kept in its design.
    freedom: "The design's degrees of freedom were {freedom:count}."
    groups: Fractions by {names:and} average the predictions of that one model within each group.
  replication:
    brr: balanced repeated replication
    fay: Fay's method with ρ = {rho:number}
    jk1: unstratified jackknife
    jkn: stratified jackknife
    sdr: successive differences
    bootstrap: bootstrap
  flow:
    strata: Strata
    replicates: Sets of replicate weights
    frequency: Here and in the findings, a row of the file counts as many times as {name} says.
  groups:
    fitted-cases: The cases are those that the model expects in each group.
    weighted-cases: Cases are weighted.
    design-test: Each p allows for the design's degrees of freedom, by an F test.
  limit:
    replicates: replicate weights
  two-roles: Column `{name}` is given as `{key}`, and has another role too.
  two-roles-fix: Give each role its own column.
  spans-strata: Some values of `{key}` lie in more than one stratum of `survey_strata`.
  spans-strata-fix: If they are numbered afresh in each stratum, give `{key}` a column that tells them all apart. Otherwise remove `survey_strata`.
  frequency:
    not-count: "Column `{name}` must hold whole numbers of people, from zero up. Rows affected: {count:count}, starting here."
    not-count-fix: Write 0 for an empty cell of a table. If these are survey weights, name the column in `weight` instead.
    nobody: Column `{name}` is zero in every row.
    nobody-fix: Check that `frequency` names the column of counts.
    too-many: The rows stand for {people:count} people, and `frequency` takes at most {limit:count}.
    too-many-fix: Give so large a table under `counts`, which has no such limit. If these are survey weights, name the column in `weight` instead.
    with-id: "`frequency` and `id` cannot be combined: a row cannot be both several people and part of one."
    with-id-fix: Give each person their own rows, and remove `frequency`.
    of-sets: Column `{name}` is the same throughout each matched set, so `frequency` with `matched_set` could count either people or whole sets.
    of-sets-fix: Give each person a row, with a number for each set. Counts of matched pairs go under `pairs`.
  replicates:
    with-sets: "`replicates` and `matched_set` cannot be combined, because the conditional model takes no weights."
    with-sets-fix: Remove `replicates`. To allow for the design, give `cluster` or `survey_strata`.
    need-weight: Replicate weights need the weight of the full sample beside them.
    need-weight-fix: Name its column in `weight`.
    with-design: "`replicates` and `{key}` are two ways to the same variance."
    with-design-fix: Remove `{key}`. The replicate weights already allow for the design.
    which-columns: The replicate weights need exactly one of `prefix` and `columns`.
    which-columns-fix: "Write, for example, `prefix: rw` for the columns rw1, rw2 and so on."
    columns: The replicate weights must be two or more different columns that have no other role.
    columns-fix: List each once, and leave out the weight of the full sample.
    needs-rho: Fay's method needs `rho`.
    needs-rho-fix: Take it from the survey's documentation, where it may be called the Fay coefficient or k.
    needs-multipliers: The stratified jackknife needs `multipliers`.
    needs-multipliers-fix: Take them from the survey's documentation. Each is usually (n − 1)/n for a stratum of n clusters, and 1 for a paired jackknife (JK2).
    only-for: "`{key}` applies only to `method: {method}`."
    only-for-fix: Check the method in the survey's documentation.
    rho: "`rho` must be at least 0 and below 1."
    rho-fix: Write the share of its weight that a half-sample left out keeps, such as 0.3.
    multipliers: There are {given:count} multipliers for {needed:count} replicates.
    multipliers-fix: Give one for each replicate, in the order of their columns, or a single one for all.
    no-columns: Fewer than two columns are called `{prefix}` followed by a number.
    no-columns-fix: Give the part of their names before the number, or list them under `columns`.
    gap: The columns of `{prefix}` skip or repeat a number, so the replicates seem incomplete.
    gap-fix: Use all the survey's replicates. If these are all of them, list them under `columns`.
    differ-in-stack: This file has other replicate weights than the first of the stack.
    differ-in-stack-fix: Stack only files that have the same replicates.
    not-number: "The replicate weight `{name}` is missing or is not a number. Rows affected: {count:count}, starting here."
    not-number-fix: Write 0 for someone whom a replicate leaves out, and use no thousands marks.
    negative: "The replicate weight `{name}` is negative, which only `method: sdr` allows. Rows affected: {count:count}, starting here."
    negative-fix: Check the method, and correct those rows.
    are-factors: The replicates' columns average about 1 in each row, so they look like factors and not like weights.
    are-factors-fix: "Add `relative: true`, and each is multiplied by `weight`."
    are-weights: The replicates' columns average about the full weight in each row, so they are not factors.
    are-weights-fix: Remove `relative`.
    other-weight: The replicate weights are far from the column in `weight`, so they seem to belong to another weight.
    other-weight-fix: Name the weight that they were made from, on the same scale.

rules:
  sparse-data:
    freedom: The design has only {freedom:count} degrees of freedom, so the intervals are approximate.
    freedom-fix: Treat the limits as approximate.
    no-freedom: The design has too few degrees of freedom ({freedom:count}) for any interval.
    no-freedom-fix: Check that `cluster` and `survey_strata` are not swapped. If `where` keeps only a few clusters, widen it.
    group-cases: "These groups have few cases: {names:and}. A group's fraction rests on the exposures of its {noun}, so its interval may be too narrow, and the smallest groups get none."
    group-cases-fix: Merge them with their neighbours.
    group-levels: "A level of {exposure} has very few cases or non-cases in these groups, so their intervals are approximate: {names:and}."
    group-levels-fix: Merge the groups or the levels, or remove the interaction.
    group-freedom: The groups {names:and} lie in too few clusters for any interval.
    group-freedom-fix: Merge them with their neighbours.
  frequency-weights:
    title: Weights that look like counts of people
    explanation: A survey weight says how many people a sampled person represents, and adds no precision. A frequency says how many were observed. The estimate is the same, but taking one for the other gives a wrong interval. The rule fires for whole numbers on the cells of a table, or in a column with a name such as `count`.
    whole: Column `{name}` looks like counts of people. As a `weight`, it gives the intervals of a sample of {rows:count}, and not of {people:count}.
    whole-fix: "If each row stands for that many people in the study, write `frequency: {name}` in place of `weight`."
  nested-clusters:
    title: Clusters that seem to be numbered within strata
    explanation: Many surveys number their clusters 1, 2, … afresh in each stratum. Without the strata, all those with one number are taken for a single cluster, and the interval is wrong. The rule fires when an unused column is named like strata, and most clusters lie in several of them.
    crossed: Column `{name}` has {seen:count} values, which recur across `{strata}`. If they are numbered within strata, there are {nested:count} clusters.
    crossed-fix: "Add `survey_strata: {strata}`."
  lone-cluster:
    title: A stratum with one sampling unit
    explanation: One cluster gives no variance within its stratum. It is compared with the mean of the whole sample, which tends to widen the interval, and it adds no degree of freedom. This is a warning for more than a fifth of the strata.
    centred: In {affected:count} of the {total:count} strata there is only one sampling unit, which is centred on the mean of the whole sample.
    centred-fix: Use the survey's whole file, and choose the people with `where`. If the strata are so in the design, merge each with a similar one by `recode`.
  replicate-method:
    title: Replicate weights that do not fit their method
    explanation: Each method moves the weights by a known amount, which its multiplier undoes. With the wrong method or `rho`, every standard error is wrong by a constant factor. The rule fires when that factor is beyond about 1.2 either way.
    misfit: "The replicate weights do not vary as `method: {method}` expects with these keys. The standard errors may be {factor:ratio} times what they should be."
    misfit-fix: "Check the method, `rho` and the number of replicates in the survey's documentation. If it gives a multiplier of its own, write that in `multipliers` with `method: jkn`."
  unfitted-replicates:
    title: Replicates in which the model cannot be fitted
    explanation: A replicate may leave out every case of a small level. Dropping it would narrow the interval, so its deviation is taken from the influence functions. This is a warning for more than a fifth of the replicates.
    linear: The model has no fit in {affected:count} of the {total:count} replicates, whose deviations are approximated linearly.
    linear-fix: Merge the smallest levels, or use fewer terms.
  shared-ratio:
    title: Groups that share a ratio
    explanation: The groups of `by` come from one model. Without an interaction they have the same ratio, so their fractions differ only through their exposure and their other risks.
    groups: "{exposure} has the same ratio in the groups of {names:and}, so their fractions cannot show a difference in its effect."
    groups-fix: "To let it differ, add `interactions: [{products}]` under `records`."
