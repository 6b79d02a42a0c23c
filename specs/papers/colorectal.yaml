pafreport: 1
title: Tumour grade and death within two years of colorectal cancer
design: cohort
outcome: Death within two years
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
