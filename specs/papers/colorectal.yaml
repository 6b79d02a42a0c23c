pafreport: 1
title: Tumour grade and death within two years of colorectal cancer
design: cohort
outcome: {name: Death within two years, counted_as: deaths}
exposures:
  grade:
    label: Tumour grade
    reference: well
    measure: RR
    adjusted_for: [other prognostic factors]
    modifiable: false
    source: Llorca J, Fariñas-Álvarez C, Delgado-Rodríguez M. Gac Sanit. 2001;15:61-7, table 3, after Kee F and others, BMJ 1999
    levels:
      well:     {label: Well differentiated, cases: 70, total: 280}
      moderate: {label: Moderately differentiated, cases: 646, total: 2088, ratio: 1.07}
      poor:     {label: Poorly differentiated, cases: 206, total: 413, ratio: 1.80}
      unknown:  {label: Unknown, cases: 169, total: 354, ratio: 1.26}
reported:
  - {quantity: prevalence, exposure: grade, level: well, value: 8.9%, where: table 3}
  - {quantity: prevalence, exposure: grade, level: moderate, value: 66.6%, where: table 3}
  - {quantity: prevalence, exposure: grade, level: poor, value: 13.2%, where: table 3}
  - {quantity: prevalence, exposure: grade, level: unknown, value: 11.2%, where: table 3}
  - {quantity: case_share, exposure: grade, level: well, value: 6.4%, where: table 3}
  - {quantity: case_share, exposure: grade, level: moderate, value: 59.2%, where: table 3}
  - {quantity: case_share, exposure: grade, level: poor, value: 18.9%, where: table 3}
  - {quantity: case_share, exposure: grade, level: unknown, value: 15.5%, where: table 3}
  - {quantity: risk, exposure: grade, level: well, value: 25.0%, where: table 3}
  - {quantity: risk, exposure: grade, level: moderate, value: 30.9%, where: table 3}
  - {quantity: risk, exposure: grade, level: poor, value: 49.9%, where: table 3}
  - {quantity: risk, exposure: grade, level: unknown, value: 49.7%, where: table 3}
  - {quantity: risk, exposure: grade, value: 34.8%, where: table 3}
  - {quantity: risk_ratio, exposure: grade, level: moderate, method: crude, value: 1.24, where: table 3}
  - {quantity: risk_ratio, exposure: grade, level: poor, method: crude, value: 2.00, where: table 3}
  - {quantity: risk_ratio, exposure: grade, level: unknown, method: crude, value: 1.99, where: table 3}
  - {quantity: paf, exposure: grade, method: crude, value: 28.16%, where: formula 1}
  - {quantity: paf, exposure: grade, method: crude, value: 28.14%, where: formula 2}
  - {quantity: paf, exposure: grade, method: crude, value: 28.76%, where: formula 3}
  - {quantity: paf, exposure: grade, value: 15.46%, where: formula 5}
