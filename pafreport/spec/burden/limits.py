"""Sizes past which a burden study is refused. Together they keep a run within 2 GB."""

GROUP_COLUMNS = 8
CELLS = 1_200_000
INPUT_ROWS = 1_000_000
# Cells × exposures: each is joined to its ratios and its shares.
JOINS = 2_000_000
# Distinct pairs of a curve and a distribution × (1 + scenarios that change the exposure).
INTEGRALS = 200_000
RESULT_ROWS = 3_500_000
# Finding the row that a `reported` entry means takes an index of them all.
AUDITED_RESULT_ROWS = 1_500_000
# Cells × draws × the levels and fractions worked out in each, which sets the time.
SIMULATED_VALUES = 20_000_000_000
# Draws of the unfinished subtotals. More fractions than fit are summed in several passes.
HELD_VALUES = 30_000_000
# Draws of ratios and shares that are kept for the next cell that needs them.
KEPT_VALUES = 10_000_000
# Draws that the workers hold, all together. Fewer workers run where their batches would not fit.
WORKING_VALUES = 80_000_000
# Pairs of outcomes that have codes in common, and the wholes around one outcome.
NESTED_PAIRS = 200_000
NESTING_DEPTH = 20
ERRORS_OF_A_KIND = 10
