# PAFs from elsewhere beside ratios, lung cancer rates for smoking, and shares of cases. The figures are made up.
pafreport: 1
title: Cancer deaths from three causes, standardized for age (made-up data)
design: population
outcome: {name: Death from cancer, counted_as: deaths}
exposures:
  hpv: {label: HPV infection, causal: true}
  smoking: {label: Smoking, measure: RR, causal: true}
  alcohol: {label: Alcohol, measure: RR, adjusted_for: [smoking], causal: true}
burden:
  by: [sex, age]
  standard: {30-59: 70, 60+: 30}
  lag: 10
  ratios:
    - {exposure: hpv, outcome: Anus, paf: 88%, lower: 84%, upper: 92%}
    - {exposure: hpv, outcome: Oropharynx, paf: 31%, lower: 24%, upper: 39%}
    - {exposure: smoking, outcome: Oropharynx, ratio: 5.1, lower: 3.9, upper: 6.7}
    - {exposure: alcohol, outcome: Oropharynx, ratio: 2.2, lower: 1.7, upper: 2.8}
  prevalence:
    - {exposure: smoking, sex: men, rate: 90, never: 12, reference_smokers: 250, reference_never: 10}
    - {exposure: smoking, sex: women, rate: 35, never: 10, reference_smokers: 130, reference_never: 9}
    - {exposure: alcohol, sex: men, case_share: 64%, case_share_n: 420}
    - {exposure: alcohol, sex: women, case_share: 38%, case_share_n: 150}
  cases:
    - {outcome: Anus, sex: men, age: 30-59, cases: 21, population: 2100000}
    - {outcome: Anus, sex: men, age: 60+, cases: 54, population: 1100000}
    - {outcome: Anus, sex: women, age: 30-59, cases: 30, population: 2150000}
    - {outcome: Anus, sex: women, age: 60+, cases: 92, population: 1400000}
    - {outcome: Oropharynx, sex: men, age: 30-59, cases: 130, population: 2100000}
    - {outcome: Oropharynx, sex: men, age: 60+, cases: 290, population: 1100000}
    - {outcome: Oropharynx, sex: women, age: 30-59, cases: 40, population: 2150000}
    - {outcome: Oropharynx, sex: women, age: 60+, cases: 110, population: 1400000}
