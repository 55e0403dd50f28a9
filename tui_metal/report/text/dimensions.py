"""A drawing in characters with its dimensions around it, in mm."""

from __future__ import annotations

from tui_metal.calc.sketch import Dimension, Sketch, length_of
from tui_metal.calc.text import Language, number
from tui_metal.report.text import raster
from tui_metal.report.text.lines import Line, Span

Cell = tuple[int, int]
_BLANK: Span = (" ", "")


def _label(dimension: Dimension, language: Language) -> str:
    return f"{dimension.symbol} {number(length_of(dimension), language, 4)}".strip()


class _Sheet(dict[Cell, Span]):
    def write(self, text: str, starts: list[Cell]) -> None:
        """At the first of `starts` that covers no other figure, or nowhere."""
        for x, y in starts:
            if all(self.get((x + n, y), _BLANK)[1] != "accent" for n in range(-1, len(text) + 1)):
                self.update({(x + n, y): (letter, "accent") for n, letter in enumerate(text)})
                return

    def across(self, first: int, last: int, y: int, text: str) -> None:
        self.update({(x, y): ("─", "dim") for x in range(first, last + 1) if (x, y) not in self})
        self.update({(x, y): ("│", "dim") for x in (first, last) if self[x, y][1] == "dim"})
        if len(text) + 4 <= last - first:
            self.write(f" {text} ", [((first + last - len(text)) // 2, y)])
        else:
            self.write(text, [(last + 2, y), (first - len(text) - 1, y)])

    def down(self, first: int, last: int, x: int, text: str, side: int) -> None:
        self.update({(x, y): ("│", "dim") for y in range(first, last + 1) if (x, y) not in self})
        self.update({(x, first): ("┬", "dim"), (x, last): ("┴" if last > first else "─", "dim")})
        start, middle = x + 2 if side > 0 else x - 1 - len(text), (first + last) // 2
        self.write(text, [(start, middle), (start, middle + 1), (start, middle - 1)])


def dimensioned(sketch: Sketch, columns: int, rows: int, language: Language) -> list[Line]:
    """As large as fits with them, in the middle of `columns`."""

    def tier_width(side: str, tier: int) -> int:
        own = (d for d in sketch.dimensions if (d.side, d.tier) == (side, tier))
        return max((len(_label(d, language)) + 3 for d in own), default=0)

    def margin(side: str, below: int = 9) -> int:
        upright = side in ("left", "right")
        widths = (tier_width(side, tier) for tier in range(1, below))
        return sum(widths) if upright else sum(map(bool, widths))

    drawn, placed = raster.drawn_and_placed(
        sketch, max(8, columns - margin("left") - margin("right")), rows - margin("top") - margin("bottom")
    )
    sheet = _Sheet({(x, y): span for y, line in enumerate(drawn) for x, span in enumerate(line)})
    for dimension in sketch.dimensions:
        side, text = dimension.side, _label(dimension, language)
        out, ends = margin(side, dimension.tier), placed((at, at) for at in dimension[1:3])
        if side in ("top", "bottom"):
            first, last = sorted(round(x) for x, _ in ends)
            sheet.across(first, last, -1 - out if side == "top" else len(drawn) + out, text)
        else:
            first, last = sorted(round(y) // 2 for _, y in ends)
            x = -2 - out if side == "left" else len(drawn[0]) + 1 + out
            sheet.down(first, last, x, text, 1 if side == "right" else -1)
    xs, ys = [x for x, _ in sheet], [y for _, y in sheet]
    left = min(xs) - max(0, (columns - (max(xs) - min(xs) + 1)) // 2)
    return [
        [sheet.get((x, y), _BLANK) for x in range(left, max(xs) + 1)] for y in range(min(ys), max(ys) + 1)
    ]
