pafreport: 1
title: Low birth weight in Porto Alegre, 2007
description: All 2,425 births at the Hospital de Clínicas de Porto Alegre in 2007, from the SINASC register.
design: cross-sectional
outcome: Low birth weight
exposures:
  low_education:
    label: Low maternal education
    definition: Fewer than 8 years of schooling
    modifiable: true
    source: &paper Camey SA, Agranonik M, Radaelli J, Hirakata VN. Rev HCPA. 2010;30:77-85, table 5
  older:
    label: Maternal age 35 or over
    modifiable: true
    source: *paper
counts:
  - {low_education: yes, older: yes, cases: 15, noncases: 66}
  - {low_education: yes, older: no, cases: 69, noncases: 700}
  - {low_education: no, older: yes, cases: 15, noncases: 111}
  - {low_education: no, older: no, cases: 115, noncases: 1334}
