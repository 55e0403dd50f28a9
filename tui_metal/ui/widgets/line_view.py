"""The base of the widgets that paint lines in tones, through Textual's line API."""

from __future__ import annotations

from rich.segment import Segment
from textual import getters
from textual.content import Content
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.widget import Widget

from tui_metal.calc.text import printable
from tui_metal.report.text.lines import Line
from tui_metal.ui.host import Host
from tui_metal.ui.looks import style_of


def strip_of(line: Line, widget: Widget) -> Strip:
    """Text goes to the terminal as segments, so it is never read as markup."""
    base, theme = widget.rich_style, widget.app.theme
    runs: Line = []
    for text, tone in line:
        if runs and runs[-1][1] == tone:
            runs[-1] = runs[-1][0] + text, tone
        elif text:
            runs.append((text, tone))
    return Strip([Segment(printable(text), base + style_of(tone, theme)) for text, tone in runs])


def entitle(panel: Widget, title: str, subtitle: str = "") -> None:
    """Only a new title repaints the panel."""
    for attribute, text in (("border_title", Content(title)), ("border_subtitle", Content(subtitle))):
        if (getattr(panel, attribute) or "") != text.markup:
            setattr(panel, attribute, text or None)


class LineView(ScrollView, can_focus=False, inherit_bindings=False):
    """Only the lines in view are made, and only those that changed are written."""

    app = getters.app(Host)

    def __init__(self, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self.in_view: list[Line] = []
        self._made_for: object = None

    def make_lines(self, width: int, height: int) -> list[Line]:
        """From the present scroll position, which it may change."""
        raise NotImplementedError

    @property
    def room(self) -> Size:
        return self.scrollable_content_region.size

    def scroll_within(self, count: int, top: int) -> int:
        """Set how many lines there are and the first in view; returns the one that can be first."""
        height = self.room.height
        self.virtual_size = Size(0, max(count, height))
        top = max(0, min(top, count - height))
        self.scroll_target_y = self.scroll_y = top
        return top

    def _remake(self) -> None:
        self.in_view = self.make_lines(*self.room) if self.room else []
        self._made_for = self.room, self.scroll_offset.y

    def repaint(self) -> None:
        if self._made_for is None:
            return
        old, (width, height) = self.in_view, self.room
        self._remake()
        if changed := [y for y in range(height) if old[y : y + 1] != self.in_view[y : y + 1]]:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def render_lines(self, crop: Region) -> list[Strip]:
        if self._made_for != (self.room, self.scroll_offset.y):
            self._remake()
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        strip = strip_of(self.in_view[y] if y < len(self.in_view) else [], self)
        return strip.adjust_cell_length(self.size.width, self.rich_style)
