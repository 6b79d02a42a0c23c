pafreport: 1
title: Mortality in two countries
design: population
outcome: {name: Death, counted_as: deaths}
standardization:
  source: MOPECE, module 3, statistical appendix
  per: 1000
  standard: combined
  reference: B
  table:
    - {population: A, stratum: "<15", cases: 317308, total: 19831740}
    - {population: A, stratum: "15-44", cases: 338100, total: 35218790}
    - {population: A, stratum: "45-64", cases: 270261, total: 10941760}
    - {population: A, stratum: "65+", cases: 343497, total: 2393710}
    - {population: B, stratum: "<15", cases: 94169, total: 24781250}
    - {population: B, stratum: "15-44", cases: 380430, total: 79256250}
    - {population: B, stratum: "45-64", cases: 1223875, total: 61501250}
    - {population: B, stratum: "65+", cases: 3866470, total: 32711250}
reported:
  - {quantity: crude_rate, group: {population: A}, value: 18.6, per: 1000, where: last table}
  - {quantity: crude_rate, group: {population: B}, value: 28.1, per: 1000, where: last table}
  - {quantity: standardized_rate, group: {population: A}, value: 32.4, per: 1000, where: last table}
  - {quantity: standardized_rate, group: {population: B}, value: 23.7, per: 1000, where: last table}
  - {quantity: standardized_rate_ratio, group: {population: A}, value: 1.4, where: text}
