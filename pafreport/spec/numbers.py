"""Numbers as people type them. Whatever could be read two ways is refused."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self

from pafreport.messages import Message
from pafreport.spec import limits

Kind = Literal["count", "amount", "real", "ratio", "share"]

_LONGEST = 80
_CHARACTERS = str.maketrans(
    {
        **dict.fromkeys("\u00a0\u2007\u2009\u202f'’_", " "),
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("·⋅∙•", "·"),
        "％": "%",
    }
)
_PLAIN = re.compile(r"([0-9]*)(?:([.,·])([0-9]*))?(?:[eE]([-+]?[0-9]{1,3}))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,·])([0-9]+))?")
_ONE_MARK_THREE_DIGITS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")

_SCALES = {
    **dict.fromkeys(("cent", "hundred", "cien", "ciento", "cem", "cento"), 100),
    **dict.fromkeys(("thousand", "mil", "mille"), 1_000),
    **dict.fromkeys(("million", "millón", "millon", "milhão", "milhao"), 1_000_000),
}
# Person-years are not among the units: they make it a rate, which is no share.
_FREQUENCY = re.compile(
    r"(?P<part>[0-9][0-9 .,·]*?(?:e0)?) ?"
    r"(?:(?P<per>per|por(?: cada)?)|(?P<in>in|out of|(?:de|en|em|a) cada|en|em)|/) ?"
    r"(?P<whole>[1-9][0-9]{0,2}(?:[ .,][0-9]{3})+|[1-9][0-9]*)? ?"
    rf"(?P<scale>{'|'.join(_SCALES)})?"
    r"(?: (?:people|persons|population|inhabitants|habitantes|personas|pessoas))?",
    re.IGNORECASE,
)
_POWER_OF_TEN = re.compile(r"(?<![0-9.,·])10(?:\^([2-9])|([²³⁴⁵⁶⁷⁸⁹]))(?![0-9⁰¹²³⁴⁵⁶⁷⁸⁹])")

_NUMBER = r"-?[0-9]*[.,·]?[0-9]+(?: ?%)?"
_CONFIDENCE = r"(?:[0-9]{2}(?:[.,][0-9])?) ?%"
_CI_WORD = r"(?:C\.?I\.?|I\.?C\.?|U\.?I\.?|CrI|confidence interval|intervalo de confian[zç]a)"
_CI_LABEL = re.compile(
    rf"(?:({_CONFIDENCE}) ?{_CI_WORD}|{_CI_WORD} ?(?:de |del |al )?(9[059](?![.,·0-9])(?: ?%)?|{_CONFIDENCE})?)[ :,=]*",
    re.IGNORECASE,
)
_LIMITS = re.compile(
    rf"({_NUMBER}) ?(?:-|;|~|, | (?:to|a|até) ) ?({_NUMBER})|(-?[0-9]*\.[0-9]+%?),(-?[0-9]*\.[0-9]+%?)"
)
_PASTED = re.compile(rf"(?:a?(?:RR|OR|HR|IRR|PR)a?[ =]+)?({_NUMBER})(?:[,;]? ?(?=[(\[])|[,;]? |;)(.+)", re.IGNORECASE)
_OUT_OF = re.compile(r"[0-9 .,·e]{1,80}(?:[/‰]|(?:per|por|in|out|de|en|em|a cada)(?![a-z]))", re.IGNORECASE)
_REFERENCE = re.compile(
    r"(?:(1(?:[.,·]0*)?) ?)?\(?(?:ref\.?|reference|referent|referencia|referência)\)?", re.IGNORECASE
)


class InvalidValueError(ValueError):
    """A value that cannot be used, with the reason for the user."""

    def __init__(self, key: str, /, **params: Any) -> None:
        self.message = Message(key, **params)
        super().__init__(key)


class Number(float):
    """A float that remembers how it was typed.

    `step` is the unit of its last typed digit (0.1 for 1.9, 0.001 for 71.9%), or 0 for an exact count.
    `interval` is the one pasted beside it, if any.
    """

    __slots__ = ("interval", "step", "text")

    text: str
    step: float
    interval: "Interval | None"

    def __new__(cls, value: float, text: str = "", step: float = 0, interval: "Interval | None" = None) -> Self:
        number = super().__new__(cls, value)
        number.text, number.step, number.interval = text or repr(float(value)), step, interval
        return number

    if TYPE_CHECKING:
        # Tells mypy that comparing with a whole number is no mistake, as it knows of a plain float.
        def __eq__(self, other: object) -> bool: ...
        def __hash__(self) -> int: ...

    def changed(self, value: float, interval: "Interval | None") -> Self:
        """Another value that was typed in the same way."""
        return type(self)(value, self.text, self.step, interval)


@dataclass(frozen=True)
class Interval:
    lower: Number
    upper: Number
    level: float = 0.95


def parse_number(typed: str, kind: Kind) -> Number:
    """Read one number.

    A `count` is whole and exact; an `amount` is a positive size that may have decimals, such as person-time;
    a `ratio` is positive; a `share` lies from 0 to 1; a `real` is anything, and may be a percentage.
    """
    text = " ".join(typed.translate(_CHARACTERS).split())
    if len(text) > _LONGEST:
        raise InvalidValueError("value.not-number", text=typed[:_LONGEST])
    if kind == "share" and (frequency := parse_frequency(text)):
        return _frequency_share(frequency, typed)
    if kind == "share" and _OUT_OF.match(text):
        raise InvalidValueError("value.not-frequency", text=typed)
    percent = text.endswith("%")
    if percent and kind not in ("share", "real"):
        raise InvalidValueError("value.percent-not-allowed", text=typed)
    digits = text.removesuffix("%").strip()
    negative = digits.startswith("-")
    digits = digits[1:].strip() if digits[:1] in ("-", "+") else digits
    _refuse_ambiguous(digits, kind, percent)
    exact = _decimal(digits, typed, grouped=kind not in ("ratio", "share")).scaleb(-2 * percent)
    value = float(-exact if negative else exact)
    _check_range(value, kind, text, percent)
    return Number(value, typed.strip(), 0 if kind == "count" else 10.0 ** min(int(exact.as_tuple().exponent), 15))


class Frequency(NamedTuple):
    """A share typed as so many out of so many."""

    part: Number
    # `per`, `in` or `/`
    word: str
    whole: int


def parse_frequency(text: str) -> Frequency | None:
    """Read `6 per 100,000`, `6/100000`, `6 per 10^5`, `6 por 100 mil`, `6‰` or `1 in 8`. None for other text."""
    in_full = _POWER_OF_TEN.sub(lambda power: str(10 ** unicodedata.digit(power[1] or power[2])), text)
    match = _FREQUENCY.fullmatch(re.sub("‰$", "per 1000", in_full))
    if not match or not (match["whole"] or match["scale"]):
        return None
    whole = int(re.sub("[ .,]", "", match["whole"] or "1"))
    if scale := match["scale"]:
        whole *= _SCALES[scale.casefold()]
    word = next((word for word in ("per", "in") if match[word]), "/")
    return Frequency(parse_number(match["part"], "amount"), word, whole)


def _frequency_share(frequency: Frequency, typed: str) -> Number:
    part, word, whole = frequency
    if part > whole:
        raise InvalidValueError("value.share-above-one", text=typed)
    value = part / whole
    _check_range(value, "share", typed, percent=False)
    if word == "in" and part == 1:
        # In "1 in 8" it is the 8 that was rounded.
        step = 1 / whole**2
    elif word == "per" or part.step < 1 or str(whole).rstrip("0") == "1":
        step = part.step / whole
    else:
        # 30/120 counts people.
        step = 0
    # One spelling with no doubtful mark, since a table is stored as its cells' text.
    decimals = max(0, round(-math.log10(part.step)))
    digits = f"{part:.{decimals}f}"
    if _ONE_MARK_THREE_DIGITS.fullmatch(digits):
        digits += "e0"
    return Number(value, f"{digits}/{whole}" if word == "/" else f"{digits} {word} {whole}", step)


def _refuse_ambiguous(digits: str, kind: Kind, percent: bool) -> None:
    match = _ONE_MARK_THREE_DIGITS.fullmatch(digits)
    if not match or percent:
        return
    whole = digits.replace(match[1], "")
    if kind == "count":
        raise InvalidValueError("value.ambiguous-count", text=digits, whole=whole)
    if kind == "amount" or (kind == "real" and match[1] == ","):
        raise InvalidValueError(
            "value.ambiguous-mark", text=digits, whole=whole, decimal=digits.replace(",", ".") + "0"
        )


def _decimal(digits: str, typed: str, grouped: bool) -> Decimal:
    if (plain := _PLAIN.fullmatch(digits)) and (plain[1] or plain[3]):
        return Decimal(f"{plain[1] or 0}.{plain[3] or ''}e{plain[4] or 0}")
    if grouped and (match := _GROUPED.fullmatch(digits)):
        return Decimal(f"{match[1].replace(match[2], '')}.{match[4] or ''}")
    raise InvalidValueError("value.not-number", text=typed)


def _check_range(value: float, kind: Kind, text: str, percent: bool) -> None:
    if abs(value) > limits.LARGEST_NUMBER or 0 < abs(value) < 1 / limits.LARGEST_NUMBER:
        raise InvalidValueError("value.out-of-range", text=text)
    if kind == "ratio" and not limits.RATIO_RANGE[0] <= value <= limits.RATIO_RANGE[1]:
        raise InvalidValueError("value.ratio-range", text=text)
    if kind != "real" and value < 0:
        raise InvalidValueError("value.negative", text=text)
    if kind == "count" and not value.is_integer():
        raise InvalidValueError("value.not-whole", text=text)
    if kind == "share" and value > 1:
        bare = not percent and value <= 100
        raise InvalidValueError("value.bare-percentage" if bare else "value.share-above-one", text=text)


def parse_limits(lower: str, upper: str, kind: Kind, level: float = 0.95, percent: bool = False) -> Interval:
    """Two limits. One per cent sign serves both, as in 18–22%."""
    if percent or "%" in lower + upper:
        lower, upper = (f"{limit.strip().removesuffix('%')}%" for limit in (lower, upper))
    interval = Interval(parse_number(lower, kind), parse_number(upper, kind), level)
    if interval.lower > interval.upper:
        raise InvalidValueError("value.reversed-interval", lower=lower, upper=upper)
    return interval


def parse_interval(typed: str, kind: Kind, percent: bool = False) -> Interval:
    """Read `1.50–2.43`, `(95% CI 1.50 to 2.43)` and the like."""
    text = re.sub(r"[()\[\]]", " ", typed[: 2 * _LONGEST].translate(_CHARACTERS))
    text, level = " ".join(text.split()), 0.95
    if label := _CI_LABEL.match(text):
        text = text[label.end() :]
        if stated := label[1] or label[2]:
            level = float(stated.rstrip(" %").replace(",", ".")) / 100
    match = _LIMITS.fullmatch(text)
    if not match or level < 0.5:
        raise InvalidValueError("value.not-interval", text=typed[: 2 * _LONGEST])
    return parse_limits(match[1] or match[3], match[2] or match[4], kind, level, percent)


def parse_quoted(typed: str, kind: Kind) -> Number:
    """A number that may have its interval pasted beside it: `1.91 (1.50–2.43)`."""
    text = " ".join(typed.translate(_CHARACTERS).split())
    if kind == "ratio" and _REFERENCE.fullmatch(text):
        return Number(1, typed)
    match = _PASTED.fullmatch(text[: 2 * _LONGEST])
    if kind == "share" and _OUT_OF.match(text):
        return parse_number(typed, kind)
    if not match or re.fullmatch(r"[0-9 .,·%]*", text):
        return parse_number(typed, kind)
    number = parse_number(match[1], kind)
    return Number(number, number.text, number.step, parse_interval(match[2], kind, percent="%" in match[1]))
