"""Rules that the checks on individual records raise."""

from pafreport.rules.registry import declare

declare("coding-assumed", "warning")
declare("collinear-terms", "error")
declare("events-per-parameter", "warning")
declare("missing-code", "warning")
declare("missing-values", "warning", "note")
declare("positivity", "warning")
declare("separation", "error")
declare("tied-times", "warning")
