# The paper's formulas 2 and 4 pool both extremes. It notes that it simulated a figure that its source lacks.
pafreport: 1
title: Extreme body mass index at birth and schizophrenia
design: case-control
outcome: Schizophrenia
exposures:
  bmi:
    label: Body mass index at birth
    reference: middle
    measure: OR
    adjusted_for: [other perinatal factors]
    source: Llorca J, Fariñas-Álvarez C, Delgado-Rodríguez M. Gac Sanit. 2001;15:61-7, table 4
    levels:
      middle:  {label: Percentiles 6 to 94, cases: 146, controls: 751}
      extreme: {label: Percentile ≤ 5 or ≥ 95, cases: 20, controls: 79, ratio: 1.5}
