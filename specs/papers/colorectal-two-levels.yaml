# The paper's formulas 2 and 4 pool all grades but the best. It notes that it simulated a figure that its source lacks.
pafreport: 1
title: Tumour grade in two levels and death within two years
design: cohort
outcome: {name: Death within two years, counted_as: deaths}
exposures:
  grade:
    label: Tumour grade
    reference: well
    measure: RR
    adjusted_for: [other prognostic factors]
    modifiable: false
    source: Llorca J, Fariñas-Álvarez C, Delgado-Rodríguez M. Gac Sanit. 2001;15:61-7, table 3
    levels:
      well:  {label: Well differentiated, cases: 70, total: 280}
      other: {label: Any other grade, cases: 1021, total: 2855, ratio: 1.20}
reported:
  - {quantity: prevalence, exposure: grade, value: 91.1%, where: table 3}
  - {quantity: case_share, exposure: grade, value: 93.6%, where: table 3}
  - {quantity: risk, exposure: grade, level: other, value: 35.8%, where: table 3}
  - {quantity: risk_ratio, exposure: grade, method: crude, value: 1.43, where: table 3}
  - {quantity: paf, exposure: grade, method: crude, value: 28.14%, where: formula 2}
  - {quantity: paf, exposure: grade, value: 15.60%, where: formula 4}
