"""A drawing as PNG, for Word."""

import io
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from PIL import Image, ImageDraw, ImageFont

from pafreport.rendering.assets import FONTS
from pafreport.rendering.charts.drawing import FONT_SIZE, WHITE, Dot, Drawing, Label, Point

# About 400 dots per inch at the width of a page.
_SCALE = 4
_DASH, _PERIOD = 4 * _SCALE, 7 * _SCALE
_ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}


def to_png(drawing: Drawing) -> bytes:
    image = Image.new("RGB", (round(drawing.width * _SCALE), round(drawing.height * _SCALE)), WHITE)
    pen = ImageDraw.Draw(image)
    fonts = [ImageFont.truetype(str(FONTS[weight, "normal"]), FONT_SIZE * _SCALE) for weight in ("normal", "bold")]
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            pen.text(
                (shape.x * _SCALE, shape.y * _SCALE), shape.text, shape.fill, fonts[shape.bold], _ANCHORS[shape.anchor]
            )
        elif isinstance(shape, Dot):
            corners = [(centre + side * shape.radius) * _SCALE for side in (-1, 1) for centre in (shape.x, shape.y)]
            pen.ellipse(corners, shape.fill, shape.stroke, _SCALE)
        else:
            points = [(x * _SCALE, y * _SCALE) for x, y in shape.points]
            if shape.fill:
                pen.polygon(points, shape.fill)
            for line in (_dashes(points) if shape.dashed else [points]) if shape.stroke else ():
                pen.line(line, shape.stroke, max(1, round(shape.width * _SCALE)), "curve")
    image.save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def _dashes(points: Sequence[Point]) -> Iterator[list[Point]]:
    travelled = 0.0
    for (x0, y0), (x1, y1) in pairwise(points):
        length = math.hypot(x1 - x0, y1 - y0)
        for start in range(int(travelled // _PERIOD) * _PERIOD, int(travelled + length) + 1, _PERIOD):
            ends = max(start - travelled, 0), min(start + _DASH - travelled, length)
            if ends[0] < ends[1]:
                yield [(x0 + (x1 - x0) * end / length, y0 + (y1 - y0) * end / length) for end in ends]
        travelled += length
