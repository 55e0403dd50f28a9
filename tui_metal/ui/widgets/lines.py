"""Text to read, scroll, select and copy."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from textual.selection import Selection
from textual.strip import Strip

from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, cells, plain, wrap
from tui_metal.ui.looks import style_of
from tui_metal.ui.widgets.line_view import LineView

Compose = Callable[[TextReport, int], Iterable[Line]]  # given the height in view
_WIDEST = 120
_CHUNK, _PAUSE = 150, 0.1  # lines, seconds
_FOR_THE_SCROLLBAR = 3000  # lines laid out unasked


def paragraphs(*texts: tuple[object, str]) -> Compose:
    """Each text with its tone."""
    return lambda report, _: (
        line for text, tone in texts for line in wrap(report.say(text), report.width, tone, rest="  ")
    )


class Lines(LineView):
    """What is in view is laid out at once, and the rest between keys."""

    def __init__(self, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id, classes)
        self.laid_out: list[Line] = []
        self._composer: Compose = paragraphs()
        self._subject: object = None
        self._laid_out_for: object = None
        self._rest: Iterator[Line] | None = None
        self._more_is_due = False

    def show(self, compose: Compose, *subject: object, keep_place: bool = False) -> None:
        """`subject` is all that the text depends on: while it stays the same, nothing is done."""
        subject = (*subject, self.app.workspace.language)
        if subject != self._subject:
            self._composer, self._subject, self._laid_out_for = compose, subject, None
            self.scroll_target_y = self.scroll_y = self.scroll_y if keep_place else 0
            self.repaint()

    def report(self, width: int) -> TextReport:
        return self.app.report(width)

    def lay_out(self, count: int) -> None:
        """At least so many lines, if there are."""
        if self._laid_out_for != self.room:
            self._laid_out_for, self.laid_out = self.room, []
            self._rest = iter(self._composer(self.report(min(self.room.width, _WIDEST)), self.room.height))
        if self._rest and len(self.laid_out) < count:
            self.laid_out += islice(self._rest, count - len(self.laid_out))
            self._rest = self._rest if len(self.laid_out) == count else None

    def make_lines(self, width: int, height: int) -> list[Line]:
        top = self.scroll_offset.y
        self.lay_out(top + height + 1)
        count = len(self.laid_out)
        if self._rest:
            count = max(count, self.virtual_size.height)  # so that the scrollbar keeps still meanwhile
            if not self._more_is_due and len(self.laid_out) < max(_FOR_THE_SCROLLBAR, top + 2 * _CHUNK):
                self._more_is_due = True
                self.app.later(_PAUSE, self._lay_out_more)
        top = self.scroll_within(count, top)
        return self.laid_out[top : top + height]

    def _lay_out_more(self) -> None:
        self._more_is_due = False
        if self.is_attached and self.room:
            self.lay_out(len(self.laid_out) + _CHUNK)
            self.repaint()

    def go_to_line(self, top: int) -> None:
        if self.room:
            self.lay_out(top + self.room.height + 1)
            self.scroll_within(len(self.laid_out), top)

    def turn(self, pages: int) -> bool:
        """Whether there was anywhere to go."""
        top = self.scroll_offset.y
        self.go_to_line(top + pages * max(1, self.room.height - 1))
        return self.scroll_offset.y != top

    @property
    def text(self) -> str:
        self.lay_out(10**9)
        return "\n".join(map(plain, self.laid_out))

    def render_line(self, y: int) -> Strip:
        strip, row = super().render_line(y), self.scroll_offset.y + y
        if self.text_selection and (span := self.text_selection.get_span(row)):
            text = strip.text
            start, end = cells(text[: span[0]]), cells(text.rstrip() if span[1] < 0 else text[: span[1]])
            marked = strip.crop(start, end).apply_style(style_of("selected", self.app.theme))
            strip = Strip.join([strip.crop(0, start), marked, strip.crop(max(start, end))])
        return strip.apply_offsets(0, row)

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        return selection.extract(self.text + "\n " * self.room.height).rstrip(), "\n"
