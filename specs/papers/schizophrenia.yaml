pafreport: 1
title: Body mass index at birth and schizophrenia
design: case-control
outcome: Schizophrenia
exposures:
  bmi:
    label: Body mass index at birth
    reference: middle
    measure: OR
    adjusted_for: [other perinatal factors]
    source: Llorca J, Fariñas-Álvarez C, Delgado-Rodríguez M. Gac Sanit. 2001;15:61-7, table 4, after Hultman CM and others, BMJ 1999
    levels:
      low:    {label: Percentile ≤ 5, cases: 12, controls: 35, ratio: 2.1}
      middle: {label: Percentiles 6 to 94, cases: 146, controls: 751}
      high:   {label: Percentile ≥ 95, cases: 8, controls: 44, ratio: 1.0}
