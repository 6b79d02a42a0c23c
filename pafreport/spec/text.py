"""Bytes to text, and forgiving comparison of names."""

import codecs
import difflib
import re
import unicodedata
from collections.abc import Iterable

from pafreport.messages import Message

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    """Text with `\\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252. Raises `UnicodeDecodeError`."""
    encoding = next((name for mark, name in _MARKED if data.startswith(mark)), None)
    head = data[:200]
    if encoding is None and head.count(0) > len(head) // 4:
        encoding = "utf-16-be" if head[0::2].count(0) > head[1::2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise
        text = data.decode("cp1252")
    # One step at a time, so that a large file is never held more than twice.
    text = text.lstrip("\ufeff")
    text = text.replace("\r\n", "\n")
    text = text.replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def fold(name: str) -> str:
    """A fixed word without its letter case, and with spaces and hyphens as underscores."""
    return re.sub(r"[\s_\-–]+", "_", name.strip().casefold())


def closest(name: str, candidates: Iterable[str], cutoff: float = 0.7) -> str | None:
    by_folded = {fold(candidate): candidate for candidate in candidates}
    found = difflib.get_close_matches(fold(name)[:200], by_folded, n=1, cutoff=cutoff)
    return by_folded[found[0]] if found else None


def suggestion(name: str, candidates: Iterable[str]) -> Message:
    """The likeliest intended name, or else the choices."""
    choices = list(candidates)
    if near := closest(name, choices):
        return Message("hint.did-you-mean", name=near)
    return Message("hint.choices", names=choices) if choices else Message("hint.remove")
