"""Small burden studies for tests."""

from tests.studies import analyze


def rows(header, *lines):
    """Inline rows from words; a dot is an empty cell."""
    return [{k: v for k, v in zip(header.split(), line.split(), strict=True) if v != "."} for line in lines]


RATIOS = rows("exposure level outcome ratio", "x yes lung 3")
SHARES = rows("exposure level sex prevalence", "x yes men 0.5", "x yes women 0.25")
CASES = rows("outcome sex cases", "lung men 100", "lung women 300")


def keys(exposures=None, top=None, **burden):
    section = {"by": ["sex"], "ratios": RATIOS, "prevalence": SHARES, "cases": CASES, **burden}
    return {
        "design": "population",
        "exposures": exposures or {"x": {"measure": "RR"}},
        "burden": section,
        **(top or {}),
    }


def study(exposures=None, top=None, **burden):
    return analyze(**keys(exposures, top, **burden))
