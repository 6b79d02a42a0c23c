"""Shapes on a canvas, in pixels from the top left."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

WIDTH = 620
FONT_SIZE = 12.5
LINE_HEIGHT = 14

# These differ in lightness, and series differ in shape too, so nothing rests on hue.
INK, ACCENT, MUTED, PALE, GRID, WHITE = "#1a1a1a", "#17476e", "#666666", "#c5d6e4", "#dddddd", "#ffffff"

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Path(NamedTuple):
    points: Sequence[Point]
    stroke: str | None = INK
    fill: str | None = None
    width: float = 1
    dashed: bool = False
    kind: str = "path"


class Dot(NamedTuple):
    x: float
    y: float
    radius: float = 3.8
    fill: str = ACCENT
    stroke: str = ACCENT
    kind: str = "dot"


class Label(NamedTuple):
    """`y` is the baseline."""

    x: float
    y: float
    text: str
    anchor: Anchor = "start"
    bold: bool = False
    fill: str = INK
    kind: str = "label"


@dataclass
class Drawing:
    height: float = 0
    width: float = WIDTH
    shapes: list[Path | Dot | Label] = field(default_factory=list)

    def add(self, *shapes: Path | Dot | Label) -> None:
        self.shapes.extend(shapes)


def box(left: float, top: float, right: float, bottom: float, fill: str, stroke: str | None = None) -> Path:
    return Path([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], stroke, fill)


def em_width(text: str) -> float:
    """Exact for digits and their punctuation in the bundled font, and a little generous for letters."""
    known = {"%": 0.747, "−": 0.685, "\u202f": 0.2, "m": 0.8, "w": 0.75, "M": 0.95, "W": 1}
    return sum(
        known.get(char)
        or (
            0.25
            if char in " ,.\u00a0"
            else 0.34
            if char in "fijlrt()'’:;-"
            else 0.74
            if char.isupper()
            else 0.5
            if char < "\u0250" or char == "–"
            else 1
            if unicodedata.east_asian_width(char) in "WF"
            else 0.7
        )
        for char in text
    )


def text_width(text: str, bold: bool = False) -> float:
    return em_width(text) * FONT_SIZE * (1.08 if bold else 1)


def wrap(text: str, width: float, bold: bool = False, most_lines: int = 4) -> list[str]:
    """Lines that fit the width. The rare label that needs more than `most_lines` ends in an ellipsis."""
    lines: list[str] = []
    rest = " ".join(text.split())
    while rest and len(lines) < most_lines:
        end = next((i for i in range(2, len(rest) + 1) if text_width(rest[:i], bold) > width), len(rest) + 1) - 1
        if end < len(rest) and (space := rest.rfind(" ", 0, end + 1)) > 0:
            end = space
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines[:-1], lines[-1][:-1] + "…"] if rest else lines or [""]
