"""Exit statuses, and consoles that are not UTF-8."""

import codecs
import io
import sys
import unicodedata

REFUSED, ENVIRONMENT, INTERRUPTED = 1, 2, 130

_STAND_INS = {
    "−": "-",
    "–": "-",
    "“": '"',
    "”": '"',
    "«": '"',
    "»": '"',
    "’": "'",
    "×": "x",
    "→": "->",
    "χ": "chi",
    "∑": "sum",
}


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """On a console that lacks a character, the nearest ASCII; a minus sign must never turn into a question mark."""
    assert isinstance(error, UnicodeEncodeError)
    nearest = (
        _STAND_INS.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"
        for char in error.object[error.start : error.end]
    )
    return "".join(nearest), error.end


def tolerate_any_console() -> None:
    codecs.register_error("pafreport-console", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="pafreport-console")
