differences:
  points: percentage points
  per: per {per:count}
  rate: "{rate} per {per:count}"
  brief: "{difference:points} pp"
  exact: "{points} pp"
