"""Drawings to scale, and the capacity curve."""

from __future__ import annotations

import math
from collections.abc import Callable

from tui_metal.calc.sketch import Dimension, Point, Ring, Sketch, length_of
from tui_metal.calc.text import T, number
from tui_metal.design.curve import Curve
from tui_metal.report.pdf.page import COLOURS, LEFT, WIDTH, Page
from tui_metal.report.text import raster

_TIER = 7.0
_TALLEST, _WIDEST = 52.0, 110.0
_SCALES = (0.1, 0.2, 0.5, 1, 2, 2.5, 4, 5, 7.5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 500, 1000, 5000)


def drawing(page: Page, sketch: Sketch) -> None:
    left, bottom, right, top = sketch.bounds()
    least = 10 * max((right - left) / _WIDEST, (top - bottom) / _TALLEST)
    reduction = next((scale for scale in _SCALES if scale >= least), least)
    scale = 10 / reduction
    above, below = (
        4 + _TIER * max((d.tier for d in sketch.dimensions if d.side == side), default=0)
        for side in ("top", "bottom")
    )
    page.room((top - bottom) * scale + above + below + 8)
    origin = (LEFT + (WIDTH - (right - left) * scale) / 2, page.y + above + 2)

    def placed(point: Point) -> Point:
        return origin[0] + (point[0] - left) * scale, origin[1] + (top - point[1]) * scale

    def shapes(rings: list[Ring], fill: tuple[int, int, int] | None, outlined: bool = True) -> None:
        page.set_draw_color(0)
        page.set_line_width(0.25)
        page.set_fill_color(*(fill or (0, 0, 0)))
        for ring in rings:
            page.polygon(list(map(placed, ring)), style="D" if fill is None else "DF" if outlined else "F")

    many = len(sketch.solids) > 20  # strips of one thin wall: their joints are not edges
    shapes(sketch.solids, (70, 85, 105) if many else (190, 200, 214), not many)
    shapes(sketch.voids, (255, 255, 255))
    shapes(sketch.highlights, (240, 170, 60))
    shapes(sketch.frames, None)
    shapes(sketch.holes, (90, 90, 90))
    page.set_dash_pattern(dash=1.5, gap=1)
    for start, end in sketch.axes:
        page.rule(*placed(start), *placed(end), 120, 0.15)
    page.set_dash_pattern()
    for mark in sketch.marks:
        x, y = placed(mark.at)
        page.rule(x - 1, y, x + 1, y)
        page.rule(x, y - 1, x, y + 1)
        page.put(x + 1, y + (3 if mark.letter == "S" else -1), mark.letter, 7, "bad")
    for dimension in sketch.dimensions:
        _dimension(page, dimension, placed, (left, bottom, right, top))
    page.y = origin[1] + (top - bottom) * scale + below
    orange = page.say(T("In orange:", "Em laranja:"))
    keys = [key.replace("░", orange) for key in raster.legend(sketch, page.language)]
    caption = T("Scale 1:{scale}, dimensions in mm", "Escala 1:{scale}, dimensões em mm")(
        scale=float(reduction)
    )
    page.put(LEFT + WIDTH / 2, page.y + 2, ".  ".join([page.say(caption), *keys]), 7, "dim", 0.5)
    page.y += 4


def _dimension(
    page: Page,
    dimension: Dimension,
    placed: Callable[[Point], Point],
    bounds: tuple[float, float, float, float],
) -> None:
    edge = bounds[("left", "bottom", "right", "top").index(dimension.side)]
    upright, outward = dimension.side in ("left", "right"), -1 if dimension.side in ("left", "top") else 1
    dx, dy = (outward, 0) if upright else (0, outward)
    reach = _TIER * dimension.tier - 2
    ends = [placed((edge, at) if upright else (at, edge)) for at in (dimension.start, dimension.end)]
    (x1, y1), (x2, y2) = ((x + dx * reach, y + dy * reach) for x, y in ends)
    for x, y in ((x1, y1), (x2, y2)):
        page.rule(x - dx * 4, y - dy * 4, x + dx, y + dy, 110, 0.12)
        page.rule(x - 0.7, y + 0.7, x + 0.7, y - 0.7, 0, 0.2)
    page.rule(x1, y1, x2, y2, 0, 0.12)
    size = number(length_of(dimension), page.language, 4)
    label, x, y = f"{dimension.symbol} = {size}" if dimension.symbol else size, (x1 + x2) / 2, (y1 + y2) / 2
    if not upright:
        page.put(x, y + (3.6 if outward > 0 else -1.5), label, 7, align=0.5)
    elif abs(y2 - y1) < page.measure(label, 7) and dimension.symbol:
        page.put(x + 2 * outward, y + 0.9, label, 7, align=outward < 0)
    else:
        x += 3.4 if outward > 0 else -1.3
        with page.rotation(90, x, y):
            page.put(x, y, label, 7, align=0.5)


def ticks(most: float) -> list[float]:
    power = 10 ** math.floor(math.log10(most / 5))
    step = next(power * size for size in (1, 2, 5, 10) if most / (power * size) <= 7)
    return [step * count for count in range(math.ceil(most / step) + 1)]


def chart(page: Page, curve: Curve) -> None:
    unit, left, width, height = curve.check.limit.unit, LEFT + 22, 130.0, 48.0
    page.heading(page.say(curve.title), needs=height + 16)
    base = page.y + height + 5
    lengths, forces = ticks(curve.reach / 100), ticks(unit.of(curve.top))

    def placed(length: float, force: float) -> Point:
        return left + length / 100 / lengths[-1] * width, base - unit.of(force) / forces[-1] * height

    for length in lengths:
        x = left + length / lengths[-1] * width
        page.rule(x, base, x, base - height, 220 if length else 0)
        page.put(x, base + 4, number(length, page.language), 7, "dim", 0.5)
    for force in forces:
        y = base - force / forces[-1] * height
        page.rule(left, y, left + width, y, 220 if force else 0)
        page.put(left - 2, y + 0.9, number(force, page.language), 7, "dim", 1)
    page.put(left + width + 5, base + 4, "m", 7, "dim")
    page.put(left - 2, base - height - 3, unit.label, 7, "dim", 1)
    page.set_draw_color(*COLOURS["heading"])
    page.set_line_width(0.45)
    page.polyline([placed(*point) for point in curve.points])
    (x, y), tone = placed(curve.length, curve.check.demand), "good" if curve.check.ok else "bad"
    page.set_fill_color(*COLOURS[tone])
    page.circle(x, y, 1, "F")
    label = T("this member: {demand}", "esta barra: {demand}")(demand=unit.show(curve.check.demand))
    leftward = curve.check.ok and x - left > page.measure(
        page.say(label), 7, tone
    )  # away from the falling curve
    page.put(
        x + (-1 if leftward else 1),
        y + (4 if curve.check.ok and y < base - 5 else -2),
        page.say(label),
        7,
        tone,
        leftward,
    )
    page.y = base + 7
