"""A signature curve, with the buckled shape at each load that is read from it."""

from __future__ import annotations

import math

from tui_metal.calc.sketch import Point
from tui_metal.calc.text import number
from tui_metal.design.signatures import HALF_WAVE, Buckle, SignatureChart
from tui_metal.report.pdf.figures import ticks
from tui_metal.report.pdf.page import COLOURS, LEFT, Page

_WIDTH, _HEIGHT, _SHAPE_WIDTH = 86.0, 40.0, 30.0
_LARGEST_MOVE = 0.12  # of the section's size


def signature(page: Page, chart: SignatureChart) -> None:
    page.heading(page.say(chart.title), needs=_HEIGHT + 26)
    left, base, unit = LEFT + 14, page.y + _HEIGHT + 5, chart.unit
    shortest, longest, loads = chart.points[0][0], chart.points[-1][0], ticks(unit.of(chart.top))

    def placed(length: float, load: float) -> Point:
        along = math.log(length / shortest, longest / shortest)
        return left + along * _WIDTH, base - unit.of(load) / loads[-1] * _HEIGHT

    decades = range(math.floor(math.log10(shortest)), math.ceil(math.log10(longest)))
    for length in (digit * 10.0**power for power in decades for digit in (1, 2, 5)):
        if shortest <= length <= longest:
            x = placed(length, 0)[0]
            page.rule(x, base, x, base - _HEIGHT, 220)
            page.put(x, base + 3.5, number(length, page.language), 7, "dim", 0.5)
    for load in loads:
        y = placed(shortest, load * unit.factor)[1]
        page.rule(left, y, left + _WIDTH, y, 220 if load else 0)
        page.put(left - 2, y + 0.9, number(load, page.language), 7, "dim", 1)
    page.rule(left, base, left, base - _HEIGHT)
    page.put(left - 2, base - _HEIGHT - 3, unit.label, 7, "dim", 1)
    page.put(left + _WIDTH / 2, base + 7, page.say(HALF_WAVE), 7, "dim", 0.5)
    with page.rect_clip(left, base - _HEIGHT, _WIDTH, _HEIGHT):
        page.set_draw_color(*COLOURS["heading"])
        page.set_line_width(0.45)
        page.polyline([placed(length, min(load, 3 * chart.top)) for length, load in chart.points])
    for position, buckle in enumerate(chart.buckles):
        x, y = placed(buckle.length, buckle.load)
        page.set_fill_color(*COLOURS["bad"])
        page.circle(x, y, 0.8, "F")
        page.put(x, y + (4 if position == 0 and y < base - 5 else -2), buckle.letter, 7, "bad", 0.5)
        _shape(page, chart, buckle, (left + _WIDTH + 22 + position * (_SHAPE_WIDTH + 6), base - _HEIGHT / 2))
    page.y = base + 9
    for buckle in chart.buckles:
        page.paragraph(page.say(chart.caption(buckle)), 7, "dim", indent=2)
    page.y += 2


def _shape(page: Page, chart: SignatureChart, buckle: Buckle, centre: Point) -> None:
    """The section in grey, and over it the mode, much enlarged."""
    nodes, strips = chart.mesh
    xs, ys = zip(*nodes, strict=True)
    wide, tall = max(xs) - min(xs), max(ys) - min(ys)
    reach = _LARGEST_MOVE * max(wide, tall)
    scale = min(_SHAPE_WIDTH / (wide + 2 * reach), _HEIGHT / (tall + 2 * reach))
    for size, colour, width in ((0.0, (175, 175, 175), 0.25), (reach, COLOURS["bad"], 0.4)):
        moved = [
            (
                centre[0] + (x + size * dx - min(xs) - wide / 2) * scale,
                centre[1] - (y + size * dy - min(ys) - tall / 2) * scale,
            )
            for (x, y), (dx, dy) in zip(nodes, buckle.moves, strict=True)
        ]
        page.set_draw_color(*colour)
        page.set_line_width(width)
        for start, end, _ in strips:
            page.line(*moved[start], *moved[end])
    page.put(
        centre[0], centre[1] + _HEIGHT / 2 + 3.5, f"{buckle.letter} {page.say(buckle.name)}", 7, "dim", 0.5
    )
