"""Whether a column's points and commas mark decimals or thousands. Only evidence decides."""

import re
from collections.abc import Collection, Iterable

from pafreport.spec.numbers import Kind

_OTHER = {".": ",", ",": "."}
_BY_SEPARATOR = {";": ",", ",": "."}
_TWO_WAYS = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_ONE_MARK = re.compile(r"[-+−]?[0-9 '’]*([.,])[0-9]+(?:[eE][-+]?[0-9]+)?(?: ?%)?(?: ?[(\[].*)?")
_THOUSANDS = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?:(?:\1[0-9]{3})+|(?:\1[0-9]{3})*(?!\1)[.,][0-9]+)")


def doubtful_mark(text: str) -> str | None:
    """The mark of a number such as 1,234, which can be read two ways."""
    match = _TWO_WAYS.fullmatch(text)
    return match[1] if match else None


def marks_shown(texts: Iterable[str]) -> set[str]:
    """The decimal marks that some number proves, as 0,25 and 1.234.567 both prove the comma."""
    shown: set[str] = set()
    for text in texts:
        nothing_new = "," not in text and text.count(".") <= ("." in shown)
        if nothing_new or _TWO_WAYS.fullmatch(text):
            continue
        if match := _ONE_MARK.fullmatch(text):
            shown.add(match[1])
        elif match := _THOUSANDS.fullmatch(text):
            shown.add(_OTHER[match[1]])
    return shown


def decimal_mark(texts: Collection[str], kind: Kind, siblings: Collection[str], separator: str | None) -> str | None:
    """The decimal mark by which to read a column's doubtful numbers, or None if nothing settles it.

    `siblings` are the marks that the table's other columns show.
    """
    own, doubtful = marks_shown(texts), {mark for text in texts if (mark := doubtful_mark(text))}
    if kind in ("ratio", "share"):
        own |= doubtful  # These never run to thousands.
    if own:
        return own.pop() if len(own) == 1 else None
    if len(siblings) > 1 or len(doubtful) != 1:
        return None
    mark = next(iter(siblings), None) or _BY_SEPARATOR.get(separator or "")
    if kind == "real" and doubtful == {"."} and not siblings:
        return None if mark == "," else "."
    # Beside a plain 600, or as a count, 2.100 looks too much like thousands to be overruled from outside.
    if mark in doubtful and (kind == "count" or (kind == "amount" and _has_small_whole(texts))):
        return None
    return mark


def _has_small_whole(texts: Iterable[str]) -> bool:
    return any(text.isdigit() and len(text) <= 3 and text != "0" for text in texts)


def with_decimal_point(text: str, mark: str) -> str:
    """A doubtful number with no thousands mark, and with a point for its decimal mark."""
    return text.removeprefix("+").replace(_OTHER[mark], "").replace(",", ".")
