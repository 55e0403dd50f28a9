"""Formulas typeset with the page's own text, so that they can be searched."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from tui_metal.calc.expression import Node
from tui_metal.calc.text import number
from tui_metal.report.notation import Branch, Equation, Symbol, needs_brackets
from tui_metal.report.pdf.page import BODY, LEFT, MM_PER_POINT, RIGHT, Page

_INDENT = 6.0
_SIGNS = {"+": " + ", "-": " − ", "*": " · "}


class Box(NamedTuple):
    width: float
    above: float  # the baseline
    below: float
    draw: Callable[[float, float], None]  # at x, baseline


def _row(boxes: Sequence[Box]) -> Box:
    def draw(x: float, y: float) -> None:
        for box in boxes:
            box.draw(x, y)
            x += box.width

    return Box(
        sum(box.width for box in boxes),
        max(box.above for box in boxes),
        max(box.below for box in boxes),
        draw,
    )


def _raised(box: Box, by: float) -> Box:
    return Box(box.width, box.above + by, box.below - by, lambda x, y: box.draw(x, y - by))


class _Typesetter:
    def __init__(self, page: Page, size: float) -> None:
        self.page, self.size, self.em = page, size, size * MM_PER_POINT

    def smaller(self) -> _Typesetter:
        return _Typesetter(self.page, self.size * 0.74)

    def text(self, text: str, tone: str = "") -> Box:
        page, size = self.page, self.size
        return Box(
            page.measure(text, size, tone),
            0.78 * self.em,
            0.22 * self.em,
            lambda x, y: page.put(x, y, text, size, tone),
        )

    def symbol(self, symbol: Symbol) -> Box:
        if not symbol.subscript:
            return self.text(symbol.base + symbol.tail)
        return _row(
            [
                self.text(symbol.base),
                _raised(self.smaller().text(symbol.subscript), -0.2 * self.em),
                self.text(symbol.tail),
            ]
        )

    def tree(self, node: Node, operands: list[Symbol]) -> Box:
        if node.operator == "operand":
            return self.symbol(operands[int(node.value)])
        if not node.children:
            return self.text("π" if node.operator == "pi" else number(node.value, self.page.language))
        if node.operator == "^":
            base = self.tree(node.children[0], operands)
            base = self.bracketed(base) if needs_brackets(node, 0) else base
            return _row(
                [base, _raised(self.smaller().tree(node.children[1], operands), base.above - 0.4 * self.em)]
            )
        parts = [self.tree(child, operands) for child in node.children]
        if node.operator == "/":
            return self.fraction(*parts)
        if node.operator == "sqrt":
            return self.root(parts[0])
        if node.operator in _SIGNS:
            left, right = (
                self.bracketed(part)
                if node.children[side].operator != "/" and needs_brackets(node, side)
                else part
                for side, part in enumerate(parts)
            )
            return _row([left, self.text(_SIGNS[node.operator]), right])
        listed = [box for part in parts for box in (part, self.text(" ; "))][:-1]
        return _row([self.text(node.operator), self.bracketed(_row(listed))])

    def fraction(self, top: Box, bottom: Box) -> Box:
        axis, gap, width = 0.3 * self.em, 0.16 * self.em, max(top.width, bottom.width) + 0.5 * self.em

        def draw(x: float, y: float) -> None:
            top.draw(x + (width - top.width) / 2, y - axis - gap - top.below)
            self.page.rule(x + 0.1 * self.em, y - axis, x + width - 0.1 * self.em, y - axis)
            bottom.draw(x + (width - bottom.width) / 2, y - axis + gap + bottom.above)

        return Box(width, axis + gap + top.above + top.below, gap - axis + bottom.above + bottom.below, draw)

    def root(self, inner: Box) -> Box:
        sign, above = 0.75 * self.em, inner.above + 0.22 * self.em
        width = sign + inner.width + 0.2 * self.em

        def draw(x: float, y: float) -> None:
            low = y + inner.below
            self._stroke(
                [
                    (x, low - 0.4 * self.em),
                    (x + 0.15 * sign, low - 0.5 * self.em),
                    (x + 0.45 * sign, low),
                    (x + 0.85 * sign, y - above),
                    (x + width, y - above),
                ]
            )
            inner.draw(x + sign + 0.05 * self.em, y)

        return Box(width, above + 0.1 * self.em, inner.below, draw)

    def bracketed(self, inner: Box) -> Box:
        if inner.above + inner.below < 1.6 * self.em:
            return _row([self.text("("), inner, self.text(")")])
        side = 0.45 * self.em

        def draw(x: float, y: float) -> None:
            top, height = y - inner.above, inner.above + inner.below
            bow = [
                (0.85 * side - 0.6 * side * (1 - (i / 6 - 1) ** 4), top + height * i / 12) for i in range(13)
            ]
            self._stroke([(x + dx, level) for dx, level in bow])
            inner.draw(x + side, y)
            self._stroke([(x + 2 * side + inner.width - dx, level) for dx, level in bow])

        return Box(inner.width + 2 * side, inner.above, inner.below, draw)

    def _stroke(self, points: list[tuple[float, float]]) -> None:
        self.page.set_draw_color(0)
        self.page.set_line_width(0.18)
        self.page.polyline(points)


def _sides(step: Equation, typesetter: _Typesetter) -> list[Box]:
    trees = (
        [typesetter.tree(step.tree, operands) for operands in (step.symbols, step.numbers)]
        if step.tree is not None
        else []
    )
    sides = [*trees, typesetter.text(step.result, "strong")]
    return [typesetter.symbol(step.left), *(_row([typesetter.text(" = "), side]) for side in sides)]


def equation(page: Page, step: Equation) -> None:
    """Breaks before an equals sign, and shrinks only if one side alone is too wide."""
    room = RIGHT - LEFT - _INDENT
    left, *sides = _sides(step, _Typesetter(page, BODY))
    widest = left.width + max(side.width for side in sides)
    if widest > room:
        left, *sides = _sides(step, _Typesetter(page, BODY * room / widest))
    rows = [[left]]
    for side in sides:
        if len(rows[-1]) > 1 and _row([*rows[-1], side]).width > room:
            rows.append([left._replace(draw=lambda x, y: None)])
        rows[-1].append(side)
    lines = [_row(row) for row in rows]
    page.room(4 + sum(line.above + line.below + 1.2 for line in lines))
    page.put(LEFT + 2, page.y + 2.8, step.title, 7, "dim")
    page.put(RIGHT, page.y + 2.8, step.clause, 7, "dim", 1)
    page.y += 3.8
    for line in lines:
        _set(page, line)


def branch(page: Page, step: Branch) -> None:
    typesetter = _Typesetter(page, BODY)
    page.room(6)
    page.y += 0.6
    _set(page, _row([typesetter.text("→ ", "dim"), *map(typesetter.symbol, step.parts)]))


def _set(page: Page, line: Box) -> None:
    line.draw(LEFT + _INDENT, page.y + line.above)
    page.y += line.above + line.below + 1.2
