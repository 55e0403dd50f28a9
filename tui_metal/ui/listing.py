"""A cursor over a list of any length, of which only the rows in view are ever drawn."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, TypeVar

from tui_metal.report.text.lines import Line, fit, fit_line

V = TypeVar("V")


class Listing(Generic[V]):
    def __init__(self, items: Sequence[V] = ()) -> None:
        self.items = items
        self.at = self._top = 0
        self._page = 10

    @property
    def current(self) -> V | None:
        return self.items[self.at] if self.items else None

    def show(self, items: Sequence[V], on: V | None = None, near: int = 0) -> None:
        """With the cursor `on` that item if it is there, or else `near` that position."""
        self.items = items
        found = (position for position, item in enumerate(() if on is None else items) if item is on)
        self.at = next(found, max(0, min(near, len(items) - 1)))

    def press(self, key: str) -> bool:
        count = len(self.items)
        steps = {
            "up": -1,
            "down": 1,
            "pageup": -self._page,
            "pagedown": self._page,
            "home": -count,
            "end": count,
        }
        if key in steps:
            self.at = max(0, min(self.at + steps[key], count - 1))
        return key in steps

    def window(self, height: int) -> range:
        self._page = max(1, height - 1)
        self._top = max(0, min(self._top, self.at, len(self.items) - height), self.at - height + 1)
        return range(self._top, min(self._top + height, len(self.items)))

    def lines(self, width: int, height: int, draw: Callable[[V], Line]) -> list[Line]:
        """`draw` has `width` less two cells."""
        lines: list[Line] = []
        for position in self.window(height):
            line = fit_line(draw(self.items[position]), width - 2)
            marked: Line = [("> ", "selected"), *((text, "selected") for text, _ in line)]
            lines.append(marked if position == self.at else [("  ", ""), *line])
        return lines

    @property
    def place(self) -> str:
        return f"{min(self.at + 1, len(self.items))}/{len(self.items)}"


class Columns(NamedTuple):
    """A negative width aligns to the right."""

    widths: Sequence[int]

    def row(self, texts: Sequence[str], tones: Sequence[str] = ()) -> Line:
        return [
            (fit(text, abs(width), width < 0) + " ", tones[column] if column < len(tones) else "")
            for column, (text, width) in enumerate(zip(texts, self.widths, strict=True))
        ]

    def header(self, texts: Sequence[str]) -> Line:
        return [("  ", ""), *self.row(texts, ["dim"] * len(texts))]
