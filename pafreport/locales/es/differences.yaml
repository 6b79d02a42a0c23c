differences:
  points: puntos porcentuales
  per: por {per:count}
  rate: "{rate} por {per:count}"
  brief: "{difference:points} pp"
  exact: "{points} pp"
