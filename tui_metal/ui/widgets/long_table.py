"""A table of any length. DataTable measures every row that it is given, too slow for a filter."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Generic, NamedTuple, TypeVar

from textual import events
from textual.message import Message

from tui_metal.report.text.lines import Line, cells, fit, fit_line
from tui_metal.ui.widgets.line_view import LineView

V = TypeVar("V")
Cells = Sequence[tuple[object, str]]  # each with its tone


class Column(NamedTuple):
    title: object
    right: bool = False
    gives_way: bool = False  # takes the spare room, and is cut when there is none


def sort_marks(order: tuple[int, bool] | None) -> dict[int, str]:
    """What follows the header of the sorted column."""
    return {order[0]: "↓" if order[1] else "↑"} if order else {}


def _widths(columns: Sequence[Column], texts: Sequence[Sequence[str]], room: int) -> tuple[list[int], int]:
    """As wide as the rows in view need, and the gap between them."""
    widths = [max(map(cells, column)) for column in zip(*texts, strict=True)]
    soft, gaps = [n for n, column in enumerate(columns) if column.gives_way], max(1, len(columns) - 1)
    gap = 2 if sum(widths) + 2 * gaps <= room else 1
    spare = room - sum(widths) - gap * (len(columns) - 1)
    for step in range(spare):
        widths[soft[step % len(soft)]] += 1
    for _ in range(-spare):
        widths[max(soft, key=widths.__getitem__)] -= 1
    return [max(1, width) for width in widths], gap


class LongTable(LineView, Generic[V]):
    ALLOW_SELECT = False

    class Moved(Message):
        """A click put the cursor on another row."""

    class Chosen(Message):
        """The row under the cursor was clicked."""

    @dataclass
    class HeaderClicked(Message):
        column: int

    def __init__(self, columns: Sequence[Column], cells_of: Callable[[V], Cells]) -> None:
        super().__init__()
        self.columns, self._cells_of = columns, cells_of
        self.items: Sequence[V] = ()
        self.cursor = 0
        self.order: tuple[int, bool] | None = None  # the sorted column, and whether it is reversed
        self._follows_cursor = False
        self._edges: list[int] = []

    @property
    def current(self) -> V | None:
        return self.items[self.cursor] if self.items else None

    @property
    def place(self) -> str:
        return f"{min(self.cursor + 1, len(self.items))}/{len(self.items)}"

    def show(self, items: Sequence[V], on: V | None = None, near: int = 0) -> None:
        """With the cursor `on` that item if it is there, or else `near` that position."""
        self.items = items
        found = (position for position, item in enumerate(() if on is None else items) if item is on)
        self.move_to(next(found, near))

    def move_to(self, position: int) -> None:
        self.cursor, self._follows_cursor = max(0, min(position, len(self.items) - 1)), True

    def turn(self, pages: int) -> None:
        self.move_to(self.cursor + pages * max(1, self.room.height - 2))

    def next_order(self, column: int) -> tuple[int, bool] | None:
        """Clicks on one header go up, down, and back to no order."""
        if self.order == (column, True):
            return None
        return column, self.order == (column, False)

    def make_lines(self, width: int, height: int) -> list[Line]:
        top, say = self.scroll_offset.y, self.app.say
        if self._follows_cursor:
            top, self._follows_cursor = max(min(top, self.cursor), self.cursor - height + 2), False
        top = self.scroll_within(len(self.items) + 1, top)
        marks = sort_marks(self.order)
        rows: list[Line] = [
            [(say(column.title) + marks.get(n, ""), "heading") for n, column in enumerate(self.columns)],
            *(
                [(say(cell), tone) for cell, tone in self._cells_of(item)]
                for item in self.items[top : top + height - 1]
            ),
        ]
        widths, gap = _widths(self.columns, [[text for text, _ in row] for row in rows], width - 2)
        self._edges = list(accumulate(size + gap for size in widths))
        lines = []
        for position, row in enumerate(rows, top - 1):
            current = position == self.cursor and position >= top
            line: Line = [("> " if current else "  ", "accent selected" * current)]
            for (text, tone), size, column in zip(row, widths, self.columns, strict=True):
                before = " " * gap if len(line) > 1 else ""
                line.append((before + fit(text, size, column.right), "accent selected" if current else tone))
            lines.append(fit_line(line, width))
        return lines

    def on_click(self, event: events.Click) -> None:
        if not (offset := event.get_content_offset(self)):
            return
        row = self.scroll_offset.y + offset.y - 1
        if offset.y == 0:
            column = sum(offset.x - 1 >= edge for edge in self._edges[:-1])
            self.post_message(self.HeaderClicked(column))
        elif row < len(self.items):
            self.post_message(self.Chosen() if row == self.cursor else self.Moved())
            self.move_to(row)
