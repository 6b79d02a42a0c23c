sections:
  audit: Audit of the printed figures
  checklist: Reviewer's checklist

rules:
  unknown-figure:
    title: A reported figure matches no result
    explanation: An entry under `reported` must pick one row of the results, by its `quantity`, its coordinates and, for a row that is not primary, its `method`. Coordinates that are left out must be absent from the row. `pafreport results` lists the rows.

audit:
  no-row: No `{quantity}` in the results has these coordinates.
  no-row-fix: The nearest rows are {near:all}.
  left-out: The PAF of {exposure} cannot be estimated from these data, so there is nothing to compare this figure with.
  left-out-fix: "Remove this entry and run `pafreport check`, whose warnings say why. Add `method: crude` only if the printed figure is unadjusted."
  no-quantity: The results of this study have no `{quantity}`.
  no-quantity-fix: "{hint}"
  bare-percentage: This quantity is a fraction, so {text} is too large without a unit.
  bare-percentage-fix: "Write `{text}%` for a percentage, or add `per: 1000` for a figure per thousand."
  percent-per: This figure is a percentage, and also has `per`.
  percent-per-fix: "If the paper prints a percentage, remove `per`. Otherwise remove the per cent sign."
  nothing: There is nothing to audit. List the paper's figures under `reported`.
  figures: Printed {printed}, recomputed {computed}.
  verdict: {match: match, rounding: rounding, mismatch: mismatch}
  count:
    match: {one: "{count} match", other: "{count} matches"}
    rounding: {one: "{count} within rounding", other: "{count} within rounding"}
    mismatch: {one: "{count} mismatch", other: "{count} mismatches"}
  value:
    match: The figure is equal at the printed decimals.
    truncated: The recomputed figure gives this if its last digits are cut off and not rounded.
    inputs: The rounding of the inputs allows {low} to {high}.
    by-hand: Hand calculation, with ratios at two decimals and shares at three, gives {low} to {high}.
    round-figure: This is the recomputed number as a round figure.
    beyond: Rounding explains only {low} to {high}.
    not-searched: The rounding of the inputs was not searched in full, because of the study's size or the limits on its inputs, so it may reach further.
  interval:
    match: The interval is equal at the printed decimals.
    other-method: The interval is the one obtained by {method}.
    rounding: The interval is within rounding of {low} to {high}, obtained by {method}.
    simulated: The interval is within rounding and simulation error of {low} to {high}.
    mismatch: None of the standard methods that were tried gives the printed interval. The recomputed one is {low} to {high}.
    excludes: The printed interval excludes its own estimate.
    unchecked: The interval was not checked, because the inputs give no uncertainty for this figure.
  # Each completes "obtained by ...".
  interval-methods:
    log: the normal approximation on the log scale
    log-complement: the normal approximation to the logarithm of one minus the fraction
    logit: the normal approximation on the logit scale
    agresti-coull: the method of Agresti and Coull
    exact: the exact method
    test-based: Miettinen's test-based method
  mistake:
    levin-adjusted: It may come from Levin's formula with an adjusted ratio, which gives {value}.
    levin-one-level: It may come from Levin's formula applied to one level at a time, which gives {value}.
    shares-swapped: The share of cases exposed and the prevalence may have been swapped, which gives {value}.
    odds-as-risk: An odds ratio may have been used as a risk ratio, which gives {value}.
    pafs-summed: It may be the sum of the separate PAFs, which is {value}.
    afe-as-paf: It may come from the attributable fraction in the exposed (AFe), which gives {value}.
    difference-as-paf: It may come from a risk difference, which gives {value}.
    share-as-paf: It may come from the share of cases exposed, which gives {value}.
    population-weighted: The groups may have been weighted by population and not by cases, which gives {value}.
    groups-averaged: The groups may have been averaged without weighting by cases, which gives {value}.
    ninety-percent: It may be a 90% interval, which is {low} to {high}.
    other-row: "It may be the value of another row: {rows:or}."
    combined-after-summing: The exposures may have been combined after summing over the cells, which gives {value}.
  summary: "The audit of the printed figures found {tally:all}."
  per: "{name}, per {per:count}"
  after: after {names:all}
  column: {figure: Figure, where: Where, printed: Printed, computed: Recomputed, verdict: Verdict}
  by-method: "{name} ({method})"
  at: "{name}: {place}"
  see: "{verdict}\u00a0({number})"
  two-units: This figure has its own unit, and `per` gives another.
  two-units-fix: Remove `per`.

checklist:
  caption: Assumptions, and how each was addressed
  column: {assumption: Assumption, status: Status, basis: Basis}
  status:
    checked: Checked
    asserted: Asserted by the author
    acknowledged: Acknowledged
    open: Not addressed
  stated: The spec states it.
  see-warning: See the warning “{title}”.
  see-note: See the note “{title}”.
  causal:
    title: The link is causal
    trial: "Allocated in a trial: {names:and}."
  confounding:
    title: Confounding is controlled
    adjusted: Adjusted for {names:and}.
    stated: The estimate is adjusted or matched.
    each: Each exposure is adjusted for its own list of variables.
    mutual: The exposures are adjusted for each other, and for {names:and}.
    only-mutual: The exposures are adjusted only for each other.
  formula:
    title: The formula suits the ratio
    passed: It was chosen from the design and the inputs.
  rare:
    title: The ratio can stand for a risk ratio
    passed: The outcome's risk is {risk:percent}.
  hazards:
    title: Hazards are proportional
  competing: {title: Competing risks are negligible}
  independence: {title: The exposures act independently}
  population:
    title: Ratio and prevalence fit one population
    stated: Their sources name the same population.
    unstated: The sources do not both name their population.
  cells:
    title: No cell is empty or sparse
    passed: The counts were examined.
  homogeneity:
    title: The strata agree
    passed: A test of homogeneity found no clear difference.
  positivity: {title: Every kind of person occurs at each exposure}
  events: {title: There are enough events for the model}
  missing: {title: Few rows are lost to missing values}
  records: The records were examined.
  uncertainty:
    title: Sampling error is accounted for
    passed: Each fraction has an interval.
  modifiable:
    title: The exposure can be changed
    unstated: The spec does not say so for {names:and}.

sources:
  caption: Sources of the inputs
  column: {input: Input, source: Source}
  none: Not given
  ratio: Ratio of {name}
  prevalence: Prevalence of {name}
  outcome: Frequency of {name}
  burden: Burden tables
  records: Individual records
  standardization: Standardization table

provenance:
  title: Provenance
  input: "SHA-256 of {file}: {sha256}."
  software: Made with {versions:all}; seed {seed}.
  clean: The inputs are those of git commit {commit}.
  modified: The inputs are modified or uncommitted, relative to git commit {commit}.
  verify: "The HTML and PDF reports embed the spec, its aggregate tables and the results, and “pafreport verify” recomputes them."
  records: Individual records are not embedded.

verify:
  consistent: "{path}: verified. The results and the visible report follow from the embedded inputs."
  edited: "{path}: not verified. The report was changed after it was made."
  unconfirmed: "{path}: not verified. The differences may have an innocent cause, given above."
  unreadable: "{path}: not verified. It cannot be read as a pafreport report."
  no-signature: This checks the consistency of this one file, not of files beside it, and is no signature. Anyone can make a consistent report from other inputs, so compare the hashes with a copy that you trust.
  not-a-report: This is not an HTML or PDF file with inputs embedded by pafreport.
  damaged-pdf: The PDF is damaged or encrypted.
  damaged: The embedded file {name} is missing, repeated or damaged.
  too-large: The report, or a file in it, is larger than the limit of {limit:count} bytes.
  later-format: The report is in format {found}, and this version of pafreport reads format {known}. Upgrade pafreport.
  needs-records: This report was made from the individual records in {file}, which are never embedded. Pass that file with --records FILE.
  other-records: The records file is not the one that the report was made from. Its SHA-256 is {found}, and the report states {stated}.
  records-differ: Nothing was recomputed. Pass the original records file.
  checksum: The embedded file {name} does not have the checksum that the report recorded.
  page-checksum: The page does not have the checksum that the report recorded.
  refused: "The embedded inputs are refused: {error}"
  result: "The embedded results differ at {place}: the report has {found}, and recomputing gives {expected}."
  text: The report shows “{found}” where recomputing gives “{expected}”.
  markup: The words and figures are as expected, but the page's styles, charts or markup are not.
  drawing: The PDF has pages, drawings or annotations that recomputing does not give.
  redrawn: The PDF's text is as expected, but it is not drawn exactly as it is here. Other system fonts or a PDF editor can do that, so look at its charts.
  more: {one: There is one more difference., other: "There are {count:count} more differences."}
  version: The report was made with {name} {stated}, and this is version {installed}.
  version-differs: A difference of versions can explain this without any edit. Verify again with the report's versions installed.
  templates: The report was made with --template-dir, so its layout is not the built-in one.
  templates-differ: The templates can explain this without any edit. Pass the same folder with --template-dir.
  consistent-figures: "{path}: verified, as far as another version can. Its results follow from the embedded inputs, and no figure on its pages was found to differ from them."
  corrected: "{path}: verified, with corrections. No edit was found, but a later version has corrected the figures listed above. Make the report again."
  correction: "Corrected in pafreport {version}: {reason}"
  corrected-row: "  {row}: {old} → {new}"
  corrected-more: {one: "  One more row was corrected.", other: "  {count:count} more rows were corrected."}
  row: "The embedded results differ at {row}: the report has {old}, and recomputing gives {new}."
  verdict: "The audit's verdict on reported figure {number} was “{old}”, and is now “{new}”."
  figure: "The report shows {figure} in “{context}”, which does not follow from its inputs and results."
  figure-differs: "The report shows {figure} in “{context}”, where recomputing gives {expected}."
  no-figures: No figure can be read on the report's pages.
  other-hash: The pages show the hash {shown}, which is that of none of the inputs.
  saved-again: A program that saved the PDF again can explain this without any edit. Verify the original file, or use the report's version of pafreport.
  other-version: "The pages name pafreport {shown}, but the embedded results name {stated}."
  traced: "Figures on the pages that match an input, a result or this version's report: {traced:count} of {all:count}. Any others could not be checked."
  not-compared: Wording, layout, the drawing of charts, findings and the audit's verdicts may change between versions, so they were not checked. For a full check, verify with pafreport {version}.

diff:
  title: Changes from {old} to {new}
  same: No changes in inputs, formulas, findings or estimates.
  inputs: Inputs
  versions: Software
  methods: Formulas
  findings: Findings
  claims: Audit verdicts
  estimates: Estimates
  hashes-only: A results file holds only the hashes of its inputs. Compare the specs to see which values changed.
  absent: (none)
  acknowledged: acknowledged
  more: {one: There is one more change. Use --format json for all., other: "There are {count:count} more changes. Use --format json for all."}
  column: {what: What, change: Old → new, remark: Remark}
  no-revision: There is no file {name}, and `{revision}` is not a revision of a git repository here.
  no-path: There is no file `{path}` at the revision `{revision}`.
  outside: "`{name}` is outside the git repository, so it has no version at this revision."
  outside-fix: Compare results files instead, or commit the file.
  not-committed: There is no file `{name}` at this revision.
  not-committed-fix: Tables are read from the same revision as the spec. Commit them with it, or compare results files.
  not-results: This is not a pafreport results file in format {known}.
  not-results-fix: Give a spec, or the JSON that `pafreport report` or `pafreport results --format json` writes.
  report: '{name} is a report. Give its spec, or the JSON file that was written beside it.'
