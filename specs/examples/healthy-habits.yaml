# The lack of something good: each exposure names the level or value that people are moved to. The data are made up.
pafreport: 1
title: Healthy habits and early death (made-up data)
design: population
outcome: {name: Death, counted_as: deaths, cases: 12000}
exposures:
  diet:
    label: Mediterranean diet
    measure: RR
    ratio: 0.78 (0.71-0.86)
    prevalence: 30%
    target: exposed
  activity:
    label: Physical activity
    measure: RR
    reference: low
    target: high
    levels:
      low: {prevalence: 35%}
      moderate: {prevalence: 40%, ratio: 0.82 (0.75-0.90)}
      high: {prevalence: 25%, ratio: 0.70 (0.63-0.78)}
  fibre:
    label: Fibre
    unit: g/day
    measure: RR
    ratio: 0.90 (0.86-0.94)
    per: 10
    target: 30
    distribution:
      gamma: {mean: 18 (17.2-18.8), sd: 6}
  sleep:
    label: Sleep
    unit: h
    measure: RR
    curve:
      points:
        - {value: 5, ratio: 1.14 (1.08-1.20)}
        - {value: 7, ratio: 1}
        - {value: 9, ratio: 1.21 (1.13-1.30)}
    target: 7
    distribution:
      normal: {mean: 7, sd: 1}
scenarios:
  More fibre: {fibre: {shift: 5}}
  More active: {activity: {reduce: 20%}}
