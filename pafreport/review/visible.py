"""What a reader sees in a report, against what a fresh rendering shows. Nothing here knows the templates."""

import difflib
import html
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from pafreport.messages import Message
from pafreport.review.opening import reading_pdf

_UNSEEN = re.compile(r"<(style|script)\b[^<>]*>[^<]*</\1>|<wbr>")
_TAG = re.compile(r"<[^<>]*>")
_FIGURE = re.compile(r"[−-]?\d+(?:[.,]\d+)*(?:\s?%)?")
_PAINT = re.compile(rb"(?m)(?:^|\s)(f\*?|S|B\*?|Do|sh|BI)(?=\s|$)")
_CONTEXT_WORDS, _MOST_WORDS, _MOST_COMPARED = 4, 30, 3_000
# A PDF with this many times the expected pages or content is another document, and is not read.
_OVERSIZE = 3


@dataclass(frozen=True)
class Seen:
    text: str
    # Of a PDF: how many marks and annotations of each kind it has, and its pages' drawing instructions.
    marks: Counter[Any] | None = None
    content: bytes = b""
    pages: int = 0


def seen_in_html(page: str) -> Seen:
    return Seen(html.unescape(_TAG.sub(" ", _UNSEEN.sub("", page))))


def seen_in_pdf(data: bytes, like: Seen | None = None) -> Seen | None:
    """None if the PDF is far larger than the one that it should be like."""
    import pypdf

    with reading_pdf():
        pages = pypdf.PdfReader(io.BytesIO(data)).pages
        if like and len(pages) > _OVERSIZE * like.pages:
            return None
        content, marks = b"", Counter[Any]()
        for page in pages:
            streams = [stream.get_data()] if (stream := page.get_contents()) is not None else []
            for part in (*streams, *islice(_forms(page), 1000)):
                content += part
                if like and len(content) > _OVERSIZE * len(like.content):
                    return None
            marks.update(str(note.get_object().get("/Subtype")) for note in page.annotations or ())
        marks.update(_PAINT.findall(content))
        if like and like.marks is not None and marks[b"Do"] > like.marks[b"Do"] + 20:
            return None
        return Seen("\n".join(page.extract_text() for page in pages), marks, content, len(pages))


def _forms(holder: Any, depth: int = 0) -> Iterator[bytes]:
    """The drawings that a page places, each as often as it is listed."""
    resources = holder.get("/Resources")
    placed = resources.get_object().get("/XObject") if resources and depth < 3 else None
    for reference in placed.get_object().values() if placed else ():
        if (form := reference.get_object()).get("/Subtype") == "/Form":
            yield form.get_data()
            yield from _forms(form, depth + 1)


def text_differences(found: str, expected: str) -> list[Message]:
    if "".join(found.split()) == "".join(expected.split()):
        return []
    sides = found.split(), expected.split()
    same = next((i for i, (one, other) in enumerate(zip(*sides, strict=False)) if one != other), min(map(len, sides)))
    # Comparing is quadratic, so only the stretch from the first difference is compared.
    start = max(0, same - _CONTEXT_WORDS)
    shown, due = (words[start : start + _MOST_COMPARED] for words in sides)

    def quote(words: list[str], first: int, last: int) -> str:
        return " ".join(words[max(0, first - _CONTEXT_WORDS) : last + _CONTEXT_WORDS][:_MOST_WORDS])[:300]

    changes = [change for change in difflib.SequenceMatcher(None, shown, due).get_opcodes() if change[0] != "equal"]
    if changes[1:] and _MOST_COMPARED in (len(shown), len(due)):
        changes.pop()
    return [Message("verify.text", found=quote(shown, a, b), expected=quote(due, c, d)) for _, a, b, c, d in changes]


def same_figures(found: str, expected: str) -> bool:
    """Whether every expected figure is there in order, and any other is a repeat or a whole number such as a year."""
    shown, due = (["".join(figure.split()) for figure in _FIGURE.findall(text)] for text in (found, expected))
    remaining, known = iter(shown), set(due)
    return all(figure in remaining for figure in due) and all(
        figure in known or figure.lstrip("-").isdigit() for figure in shown
    )
