"""Sizes past which records are refused."""

FILE_BYTES = 200_000_000
CATALOG_BYTES = 20_000_000
ROWS = 3_000_000
# Rows × the columns in use.
VALUES = 20_000_000
PARAMETERS = 200
# Rows × (parameters + quantities estimated together).
MATRIX_VALUES = 40_000_000
INTERACTIONS = 100
TIMES = 20
REPLICATES = 1000
IMPUTATIONS = 500
MEDIATORS = 10
# Cells × the passes over them that a causal graph takes. A pass costs as much as this many cells, however few it has.
GRAPH_TERMS = 100_000_000
CELLS_OF_A_PASS = 5000
# Baseline hazards from which a cumulative incidence is worked out.
BASELINES = 1000
# Over the matched sets: people × cases × parameters².
MATCHED_WORK = 500_000_000
# Over the matched sets of a model without a finite fit: cases × controls × parameters.
COMPARED_VALUES = 100_000_000
# A numeric exposure with more values than this is taken for a measurement that was not declared one.
NUMERIC_LEVELS = 20
