# The records are made up, by generate_records.py.
pafreport: 1
title: Smoking that changes during follow-up, on the age scale (made-up data)
design: cohort
outcome: {name: Death from heart disease, counted_as: deaths}
exposures:
  smoking: {label: Smoking, reference: never, causal: true, modifiable: true}
records:
  file: records-spells.csv
  outcome: cause
  event: heart
  censored: [NA, other]
  id: id
  origin: born
  entry: start
  time: stop
  model: cox
  ties: efron
  baseline_by: [sex]
scenarios:
  Half quit: {smoking: {move: {current: {to: former, share: 50%}}}}
report: {time_unit: years}
