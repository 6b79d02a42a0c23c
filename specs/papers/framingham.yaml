# The counts follow from the module's printed rates and totals.
pafreport: 1
title: Hypertension and coronary heart disease in Framingham
design: cohort
outcome: Coronary heart disease
exposures:
  hypertension:
    label: Systolic hypertension
    source: MOPECE, module 3, statistical appendix
    levels:
      exposed:   {cases: 12, total: 22}
      unexposed: {cases: 206, total: 1090}
