"""Rules that stop a spec from being read. The readers raise them."""

from pafreport.rules.registry import declare

for name in (
    "conflicting-data",
    "design-mismatch",
    "divergent-integral",
    "format-version",
    "impossible-counts",
    "incomplete-data",
    "interval-excludes-estimate",
    "invalid-scenario",
    "invalid-value",
    "limit-exceeded",
    "missing-key",
    "no-reference",
    "repeated-key",
    "shares-below-one",
    "shares-exceed-one",
    "table-cell",
    "table-column",
    "table-label",
    "table-layout",
    "table-total",
    "table-unreadable",
    "unknown-key",
    "unknown-name",
    "yaml-syntax",
):
    declare(name, "error")
