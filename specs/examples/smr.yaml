pafreport: 1
title: Mortality of two towns against their region (made-up data)
design: population
outcome: {name: Death, counted_as: deaths}
standardization:
  method: indirect
  reference: Region
  per: 1000
  table:
    - {population: Harbour, stratum: 0-64, cases: 26, total: 7000}
    - {population: Harbour, stratum: 65+, cases: 58, total: 1100}
    - {population: Hill, stratum: 0-64, cases: 7, total: 3500}
    - {population: Hill, stratum: 65+, cases: 31, total: 900}
    - {population: Region, stratum: 0-64, cases: 820, total: 330000}
    - {population: Region, stratum: 65+, cases: 2050, total: 52000}
