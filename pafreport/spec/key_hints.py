"""What to say about an unknown key. Advice that is followed to the letter must not change what a number means."""

from collections.abc import Sequence
from typing import NamedTuple

from pafreport.messages import Message
from pafreport.spec.ratio_forms import MEASURE_WORDS
from pafreport.spec.text import fold, misspelt, suggestion


class Hint(NamedTuple):
    message: Message
    # The key that it leads to, which then need not be reported as missing.
    key: str | None = None


# A key → words from other tools that mean just the same.
_SYNONYMS = {
    "cases": ("deaths", "events"),
    "person_time": ("person_years", "pyears"),
    "ci": ("confidence_interval", "ci95", "95_ci"),
    "label": ("name",),
    "se": ("stderr", "std_err", "std_error", "standard_error"),
    "sd": ("stdev", "std_dev", "standard_deviation"),
    "log_ratio": tuple(log + ratio for log in ("log_", "ln_", "log", "ln") for ratio in ("rr", "or", "hr")),
}

_COEFFICIENTS = ("beta", "b", "coef", "coeff", "coefficient", "ln_ratio", *_SYNONYMS["log_ratio"])
_ERRORS = ("se", "sem", *_SYNONYMS["se"])
# Words that need more than a new name: the hint, the key beside which it applies, and the words. The first fit counts.
_NEEDING_MORE = (
    ("coefficient", "log_ratio", _COEFFICIENTS),
    # These two meet only a table of ratios: elsewhere the words are keys, or the line above fits.
    ("coefficient", "ratio", _COEFFICIENTS),
    ("named-ratio", "ratio", tuple(MEASURE_WORDS)),
    ("standard-error", "sd", _ERRORS),
    ("variance", "sd", ("variance", "var")),
    ("arithmetic", "sd", ("median", "geometric_mean", "gm", "gsd", "geometric_sd", "meanlog", "sdlog", "iqr")),
    ("bound", "sd", ("min", "max")),
    ("limits", "prevalence_ci", ("lower", "upper", "lcl", "ucl", "ci_lower", "ci_upper")),
    ("removal", "reduce", ("remove", "eliminate")),
    ("incidence", "risk", ("incidence", "rate", "mortality")),
    ("own-rate", "person_time", ("incidence", "mortality")),
    ("adjustment", "adjusted_for", ("adjust_for", "adjust", "adjusted", "confounders", "covariates")),
    ("crude", "crude_ratio", ("crude", "unadjusted", "unadjusted_ratio", "crude_or", "crude_rr", "crude_hr", "cor")),
    ("adjusted-ratio", "crude_ratio", ("adjusted_ratio", "adj_ratio")),
)


def key_hint(typed: str, valid: Sequence[str]) -> Hint:
    """Advice for a key that is not among the `valid` ones."""
    word = fold(typed)
    for key, synonyms in _SYNONYMS.items():
        if key in valid and word in synonyms:
            return Hint(Message("hint.did-you-mean", name=key), key)
    for hint, key, words in _NEEDING_MORE:
        if key in valid and word in words:
            return Hint(Message(f"hint.{hint}", key=typed))
    if near := misspelt(typed, valid):
        return Hint(Message("hint.did-you-mean", name=near), near)
    if typed[:4].isdigit() or " " in typed.strip():
        return Hint(Message("hint.quote-commas"))
    return Hint(suggestion(typed, valid))
