"""Drawings and curves in characters. Half blocks, which even the Linux console has, make square dots."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from tui_metal.calc.sketch import Point, Ring, Sketch
from tui_metal.calc.text import Language, number
from tui_metal.calc.units import Unit
from tui_metal.design.curve import Curve
from tui_metal.design.signatures import SignatureChart
from tui_metal.report.text.lines import Line

_HALVES = " ▀▄█"
_MARGIN = 8  # columns, for the figures beside a plot


class _Dots:
    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.on: set[tuple[int, int]] = set()
        self.letters: dict[tuple[int, int], tuple[str, str]] = {}

    def lines(self) -> list[Line]:
        def cell(x: int, row: int) -> tuple[str, str]:
            half = _HALVES[((x, 2 * row) in self.on) + 2 * ((x, 2 * row + 1) in self.on)]
            return self.letters.get((x, row), (half, "drawing"))

        return [[cell(x, row) for x in range(self.columns)] for row in range(self.rows)]


def _along(start: Point, end: Point) -> Iterable[tuple[int, int]]:
    steps = max(1, math.ceil(max(abs(end[0] - start[0]), abs(end[1] - start[1])) * 1.5))
    return (
        (round(start[0] + (end[0] - start[0]) * i / steps), round(start[1] + (end[1] - start[1]) * i / steps))
        for i in range(steps + 1)
    )


def _edges(ring: Ring) -> Iterable[tuple[Point, Point]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def _outline(ring: Ring) -> set[tuple[int, int]]:
    return {dot for start, end in _edges(ring) for dot in _along(start, end)}


def _inside(ring: Ring) -> set[tuple[int, int]]:
    dots = set()
    for y in range(math.ceil(min(y for _, y in ring)), math.floor(max(y for _, y in ring)) + 1):
        crossings = sorted(
            x1 + (y - y1) * (x2 - x1) / (y2 - y1)
            for (x1, y1), (x2, y2) in _edges(ring)
            if (y1 <= y) != (y2 <= y)
        )
        for left, right in zip(crossings[::2], crossings[1::2], strict=False):
            dots |= {(x, y) for x in range(math.ceil(left), math.floor(right) + 1)}
    return dots


def draw(sketch: Sketch, columns: int, rows: int) -> list[Line]:
    """As large as fits, and no wider or taller than it needs."""
    return drawn_and_placed(sketch, columns, rows)[0]


def drawn_and_placed(
    sketch: Sketch, columns: int, rows: int
) -> tuple[list[Line], Callable[[Iterable[Point]], Ring]]:
    """The drawing, and where points of the sketch fall in it: in columns, and in half rows."""
    left, bottom, right, top = sketch.bounds()
    scale = min((columns - 1) / (right - left), (2 * rows - 1) / (top - bottom))
    wide, tall = math.ceil((right - left) * scale / 2 - 1e-9) * 2, math.ceil((top - bottom) * scale - 1e-9)
    wide = min(wide, (columns - 1) // 2 * 2)  # even, so that a web falls on the middle dot
    scale = min(scale, max(wide, 1) / (right - left))
    dots = _Dots(wide + 1, tall // 2 + 1)

    def placed(ring: Iterable[Point]) -> Ring:
        return [
            (wide / 2 + (x - (left + right) / 2) * scale, tall / 2 - (y - (top + bottom) / 2) * scale)
            for x, y in ring
        ]

    voids = set().union(*(_inside(placed(ring)) for ring in sketch.voids))
    for ring in map(placed, sketch.solids):
        dots.on |= (_inside(ring) - voids) | _outline(ring)  # a thin plate must show, whatever its thickness
    for ring in map(placed, sketch.frames):
        dots.on |= _outline(ring)
    for axis in sketch.axes:
        for x, y in _along(*placed(axis)):
            if not {(x, y // 2 * 2), (x, y // 2 * 2 + 1)} & dots.on:
                dots.letters[x, y // 2] = ("·", "dim")
    for ring in map(placed, sketch.highlights):
        dots.letters |= {(x, y // 2): ("░", "warn") for x, y in _outline(ring) | _inside(ring)}
    for ring in map(placed, sketch.holes):
        across, down = (sum(values) / len(ring) for values in zip(*ring, strict=True))
        dots.letters[round(across), round(down) // 2] = ("o", "strong")
    for mark in reversed(sketch.marks):
        across, down = placed([mark.at])[0]
        dots.letters[round(across), round(down) // 2] = (mark.letter, "accent")
    return dots.lines(), placed


def legend(sketch: Sketch, language: Language) -> list[str]:
    keys = list(
        {mark.letter: f"{mark.letter} {mark.meaning.render(language)}" for mark in sketch.marks}.values()
    )
    if sketch.highlights and sketch.highlight_meaning:
        keys.append(f"░ {sketch.highlight_meaning.render(language)}")
    return keys


def _framed(dots: _Dots, top: str, unit: Unit, under: tuple[str, str, str]) -> list[Line]:
    """`under` is what stands at the left, the middle and the right of the horizontal axis."""
    labels, (left, middle, right) = {0: top, 1: unit.label, dots.rows - 1: "0"}, under
    lines: list[Line] = [
        [(f"{labels.get(row, ''):>{_MARGIN - 1}} │", "dim"), *line] for row, line in enumerate(dots.lines())
    ]
    room = dots.columns - len(left) - len(right)
    return [
        *lines,
        [(" " * _MARGIN + "└" + "─" * dots.columns, "dim")],
        [(" " * _MARGIN + f" {left}{middle[: max(room - 2, 0)].center(room)}{right}", "dim")],
    ]


def plot(curve: Curve, columns: int, rows: int, language: Language) -> list[Line]:
    """The curve, with X at the member's length and demand."""
    unit, dots = curve.check.limit.unit, _Dots(columns - _MARGIN - 1, rows - 2)
    longest, highest = curve.reach, curve.top

    def placed(length: float, force: float) -> Point:
        return length / longest * (dots.columns - 1), (1 - force / highest) * (2 * dots.rows - 1)

    for start, end in pairwise(curve.points):
        dots.on |= set(_along(placed(*start), placed(*end)))
    x, y = placed(curve.length, curve.check.demand)
    dots.letters[round(x), round(y) // 2] = ("X", "good" if curve.check.ok else "bad")
    under = "0", "", f"{number(longest / 100, language, 3)} m"
    return _framed(dots, number(unit.of(highest), language, 3), unit, under)


def plot_signature(
    chart: SignatureChart, columns: int, rows: int, language: Language, axis: str
) -> list[Line]:
    """Against the logarithm of the half-wavelength, with a letter at each load that is read."""
    dots, highest = _Dots(columns - _MARGIN - 1, rows - 2), chart.top
    shortest, longest = chart.points[0][0], chart.points[-1][0]

    def placed(length: float, load: float) -> Point:
        along = math.log(length / shortest, longest / shortest)
        return along * (dots.columns - 1), (1 - min(load / highest, 3)) * (2 * dots.rows - 1)

    for start, end in pairwise(chart.points):
        dots.on |= set(_along(placed(*start), placed(*end)))
    for buckle in chart.buckles:
        x, y = placed(buckle.length, buckle.load)
        dots.letters[round(x), round(y) // 2] = (buckle.letter, "accent")
    under = number(shortest, language, 2), f"{axis} (log)", number(longest, language, 3)
    return _framed(dots, number(chart.unit.of(highest), language, 3), chart.unit, under)
