"""Numbers and sums in the markup of worked formulas."""

import math
from collections.abc import Iterable
from typing import SupportsFloat

SIGNIFICANT = 4
# A longer sum is cut short: its terms are in the report's tables.
MOST_TERMS = 24


def num(value: SupportsFloat) -> str:
    """Enough figures to redo the next step by hand. Negative numbers are bracketed."""
    value = float(value)
    if not math.isfinite(value):
        return "∞"
    decimals = 0 if abs(value) < 1e-13 else max(0, SIGNIFICANT - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{max(decimals, SIGNIFICANT if abs(value) < 10 else 0)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else f"({text})" if value < 0 else text


def result(value: SupportsFloat) -> str:
    return num(value).strip("()")


def frac(top: str | SupportsFloat, bottom: str | SupportsFloat) -> str:
    top, bottom = (part if isinstance(part, str) else result(part) for part in (top, bottom))
    return f"\\frac{{{top}}}{{{bottom}}}"


def series(terms: Iterable[str], operator: str = "+") -> str:
    listed = list(terms)
    if len(listed) > MOST_TERMS:
        listed = [*listed[:3], "…", listed[-1]]
    return f" {operator} ".join(listed)
