"""Textual's input as the app uses it, and a label to put before one."""

from __future__ import annotations

import unicodedata

from textual import events, getters
from textual.binding import Binding
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Input

from tui_metal.report.text.lines import Line, cells, width_of
from tui_metal.ui.host import Host
from tui_metal.ui.state.pasting import one_line
from tui_metal.ui.widgets.line_view import strip_of

_LONGEST = 200_000  # a pasted list of nodes or load cases is long


class TextInput(Input):
    """A blank one is ruled, so that it looks like a field on any terminal."""

    app = getters.app(Host)
    BINDINGS = [Binding("ctrl+u", "clear", show=False), Binding("ctrl+h", "delete_left", show=False)]  # noqa: RUF012
    takes_columns = False  # pasted text goes to a list, whose entries have several values each

    def __init__(self, value: str = "", select_on_focus: bool = True) -> None:
        super().__init__(
            value, compact=True, validate_on=(), max_length=_LONGEST, select_on_focus=select_on_focus
        )
        self.cursor_blink = False
        self._notes = ("", "")

    def annotate(self, after: str, blank: str = "") -> None:
        """`after` stands at the right while it fits; `blank` is what no text means."""
        if (after, blank) != self._notes:
            self._notes = after, blank
            self.refresh()

    @property
    def is_all_selected(self) -> bool:
        return bool(self.value) and self.selected_text == self.value

    @property
    def content_width(self) -> int:
        # A width that follows the text would lay the screen out again at each key.
        return max(super().content_width, 1000)

    @property
    def max_scroll_x(self) -> int:
        return max(0, super().content_width - self.size.width) if self.size.width else 0

    def watch_value(self) -> None:
        self.scroll_x = min(self.scroll_x, self.max_scroll_x)

    def replace(self, text: str, start: int, end: int) -> None:
        start, end = sorted((start, end))
        if text and start and unicodedata.combining(text[0]):  # some terminals send an accent on its own
            start, text = start - 1, self.value[start - 1] + text
        super().replace(unicodedata.normalize("NFC", text), start, end)

    def paste(self, text: str) -> None:
        if line := one_line(text, self.takes_columns):
            self.replace(line, *self.selection)

    def on_paste(self, event: events.Paste) -> None:
        event.stop().prevent_default()  # Input would keep the first line and drop the others unsaid
        self.paste(event.text)

    def action_paste(self) -> None:
        self.paste(self.app.clipboard)

    def action_cut(self) -> None:
        if self.selected_text:  # or the clipboard would be emptied
            super().action_cut()

    def action_clear(self) -> None:
        self.replace("", 0, len(self.value))

    def action_cursor_left(self, select: bool = False) -> None:
        if self.is_all_selected and not select:
            self.cursor_position = len(self.value)
        super().action_cursor_left(select)

    def render_line(self, y: int) -> Strip:
        width, (after, blank), used = self.size.width, self._notes, cells(self.value[:1000])
        if self.value and (used >= width or self.scroll_offset.x):
            strip = super().render_line(y)
            edge = width + self.scroll_offset.x
            cut = used > edge and (
                self.is_all_selected or not self.has_focus or self.cursor_position < edge - 1
            )
            more = strip_of([("…", "")], self)
            strip = (
                more + strip.crop(1)
                if self.scroll_offset.x and self.cursor_position > self.scroll_offset.x
                else strip
            )
            return strip.crop(0, width - 1) + more if cut else strip
        blank = "" if self.value else blank[:width]
        taken = used + self.has_focus if self.value else cells(blank)
        after = f" {after}" if after and taken + cells(after) < width else ""
        rest = (" " if self.value else "_") * (width - taken - cells(after))
        if self.value:
            return super().render_line(y).crop(0, taken) + strip_of([(rest, ""), (after, "dim")], self)
        text = blank + rest + after
        return strip_of([(text[:1], "selected" if self.has_focus else "dim"), (text[1:], "dim")], self)


class Labelled(Widget):
    """One line: a label, and an input in the rest of it."""

    ALLOW_SELECT = False

    def __init__(self, field: TextInput) -> None:
        super().__init__(field)
        self.input = field
        self._label: Line = []

    def label(self, label: Line) -> None:
        if label != self._label:
            self._label, width = label, width_of(label)
            if self.input.styles.margin.left != width:
                self.input.styles.margin = (0, 0, 0, width)
            self.refresh()

    def render_line(self, y: int) -> Strip:
        return strip_of(self._label, self).adjust_cell_length(self.size.width, self.rich_style)
