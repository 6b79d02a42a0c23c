pafreport: 1
title: Perinatal antibiotics and asthma
design: cohort
outcome: Asthma
exposures:
  antibiotics:
    label: Perinatal antibiotics
    reference: none
    measure: HR
    adjusted_for: [the source's model covariates]
    proportional_hazards: true
    source: Ortega Páez E, Pérez-Moneo Agapito B. Evid Pediatr. 2026;22:20
    levels:
      none:       {label: No antibiotics, n: 17128}
      caesarean:  {label: At caesarean delivery, n: 1496, ratio: 1.32}
      vaginal:    {label: At vaginal delivery, n: 3413, ratio: 1.27}
      first_week: {label: In the first week, n: 356, ratio: 1.91}
