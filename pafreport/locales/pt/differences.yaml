differences:
  points: pontos percentuais
  per: por {per:count}
  rate: "{rate} por {per:count}"
  brief: "{difference:points} p.p."
  exact: "{points} p.p."
