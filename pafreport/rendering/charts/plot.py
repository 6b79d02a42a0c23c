"""Charts with two numeric axes."""

from collections.abc import Iterable, Sequence

from pafreport.rendering.charts.axes import Axis
from pafreport.rendering.charts.drawing import (
    ACCENT,
    GRID,
    PALE,
    Dot,
    Drawing,
    Label,
    Path,
    Point,
    text_width,
    wrap,
)

_TOP = 28


class Plot:
    """A frame with its axes drawn. Its methods take data values."""

    def __init__(self, x: Axis, y: Axis, height: float = 250, right_margin: float = 24) -> None:
        self.x, self.y = x, y
        self.drawing = Drawing(height)
        self.left = max(text_width(y.label(tick)) for tick in y.ticks) + 14
        self.right, self.bottom = self.drawing.width - right_margin, height - 42
        self._taken: list[tuple[float, float, float, float]] = []
        for tick in y.ticks:
            at = self.at(x.low, tick)[1]
            self.drawing.add(
                Path([(self.left, at), (self.right, at)], GRID, width=0.6),
                Label(self.left - 7, at + 4, y.label(tick), "end"),
            )
        for tick in x.ticks:
            at = self.at(tick, y.low)[0]
            self.drawing.add(
                Path([(at, self.bottom), (at, self.bottom + 4)]), Label(at, self.bottom + 17, x.label(tick), "middle")
            )
        room = self.right - self.left
        self.drawing.add(
            Path([(self.left, _TOP), (self.left, self.bottom), (self.right, self.bottom)]),
            Label(0, 13, wrap(y.title, room, most_lines=1)[0]),
            Label((self.left + self.right) / 2, height - 6, wrap(x.title, room, most_lines=1)[0], "middle"),
        )

    def at(self, x: float, y: float) -> Point:
        return self.x.place(x, self.left, self.right), self.y.place(y, self.bottom, _TOP)

    def line(
        self, xs: Iterable[float], ys: Iterable[float], colour: str = ACCENT, width: float = 1.8, dashed: bool = False
    ) -> None:
        """The part of a line that lies within the frame."""
        inside = [
            self.at(x, y)
            for x, y in zip(xs, ys, strict=True)
            if self.x.low <= x <= self.x.high and self.y.low - 1e-9 <= y <= self.y.high + 1e-9
        ]
        if len(inside) > 1:
            self.drawing.add(Path(inside, colour, width=width, dashed=dashed))

    def area(self, xs: Sequence[float], lower: Iterable[float], upper: Iterable[float], fill: str = PALE) -> None:
        top, bottom = ([self.at(x, y) for x, y in zip(xs, ys, strict=True)] for ys in (upper, lower))
        self.drawing.add(Path([*top, *reversed(bottom)], None, fill))

    def dot(self, x: float, y: float) -> None:
        px, py = self.at(x, y)
        self._taken.append((px - 4, py - 4, px + 4, py + 4))
        self.drawing.add(Dot(px, py))

    def margin_label(self, y: float, text: str, colour: str = ACCENT) -> None:
        """Names a line where it leaves the frame on the right."""
        self.drawing.add(Label(self.right + 5, self.at(self.x.high, y)[1] + 4, text, fill=colour))

    def annotate(self, x: float, y: float, text: str, colour: str = ACCENT, bold: bool = False) -> None:
        """Text at the nearest free place beside a point, with a leader line if that is some way off."""
        px, py = self.at(x, y)
        width = text_width(text, bold)
        places = [(px + dx, py + dy) for dy in (4, -9, 17, -22, 30, -35, 43) for dx in (7, -7 - width)]
        fitting = [(a, b) for a, b in places if self.left < a < self.right - width and _TOP - 4 < b < self.bottom - 2]
        free = (
            (a, b)
            for a, b in fitting
            if not any(
                a < r and a + width > left and b - 10 < bottom and b + 2 > top for left, top, r, bottom in self._taken
            )
        )
        a, b = next(free, (fitting or places)[0])
        self._taken.append((a, b - 10, a + width, b + 2))
        if abs(b - 4 - py) > 14:
            self.drawing.add(Path([(px, py), (a if a > px else a + width, b - 4)], colour, width=0.5))
        self.drawing.add(Label(a, b, text, bold=bold, fill=colour))
