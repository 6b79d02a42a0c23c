"""The rule that the audit of `reported` raises."""

from pafreport.rules.registry import declare

declare("unknown-figure", "error")
