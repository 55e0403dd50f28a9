"""The Textual application: it hands keys to the shell, and paints the lines that changed."""

from __future__ import annotations

import asyncio
import os
from collections.abc import Callable
from functools import cache

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.app import App
from textual.driver import Driver
from textual.geometry import Region
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from tui_metal.report.text.lines import Line, in_ascii
from tui_metal.ui.home import new_shell
from tui_metal.ui.workspace import Workspace

# The terminal's own sixteen colours on its own background: they survive PuTTY and the Linux console.
_STYLES = {
    "dim": "dim",
    "strong": "bold",
    "heading": "bold cyan",
    "good": "bold green",
    "bad": "bold red",
    "warn": "yellow",
    "accent": "cyan",
    "key": "bold cyan",
    "drawing": "none",
    "selected": "reverse",
}


@cache
def _style(tone: str) -> Style:
    return Style.parse(" ".join(_STYLES[word] for word in tone.split()) or "none")


class Canvas(Widget):
    """Text goes to the terminal as segments, so nothing a user types is ever read as markup."""

    DEFAULT_CSS = "Canvas { width: 100%; height: 100%; }"

    def __init__(self, ascii_only: bool) -> None:
        super().__init__()
        self._shown = in_ascii if ascii_only else str
        self.lines: list[Line] = []

    def show(self, lines: list[Line]) -> None:
        old, self.lines = self.lines, lines
        changed = [y for y, line in enumerate(lines) if y >= len(old) or line != old[y]]
        if changed:
            self.refresh(*(Region(0, y, self.app.size.width, 1) for y in changed))

    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        return (
            Strip(Segment(self._shown(text), _style(tone)) for text, tone in line if text)
            .simplify()
            .adjust_cell_length(self.size.width, _style(""))
        )


class _Page(Screen[None], inherit_bindings=False):
    DEFAULT_CSS = "_Page { overflow: hidden; background: ansi_default; color: ansi_default; }"


class MetalApp(App[None], inherit_bindings=False):
    TITLE = "tui-metal"
    ENABLE_COMMAND_PALETTE = False

    def __init__(
        self, workspace: Workspace, ascii_only: bool = False, driver: type[Driver] | None = None
    ) -> None:
        super().__init__(driver_class=driver, ansi_color=True)
        self.crash: BaseException | None = None
        self.canvas = Canvas(ascii_only)
        self.shell = new_shell(workspace, self, ascii_only or os.environ.get("TERM") == "linux")
        self._paint_is_due = False

    def get_default_screen(self) -> Screen[None]:
        page = _Page(id="_default")
        page.compose_add_child(self.canvas)
        return page

    async def on_event(self, event: events.Event) -> None:
        # Handled here and in order, so that keys typed ahead over a slow link reach the view they opened.
        if isinstance(event, events.Key):
            if event.is_printable and event.character and "+" not in event.key:
                self.shell.write(event.character)
            else:
                self.shell.press(event.key)
        elif isinstance(event, events.Paste):
            self.shell.write(event.text)
        else:
            await super().on_event(event)
            if not isinstance(event, events.Resize):
                return
        self.repaint()

    def repaint(self) -> None:
        if not self._paint_is_due:
            self._paint_is_due = True
            self.call_later(self._paint)

    def _paint(self) -> None:
        self._paint_is_due = False
        self.canvas.show(self.shell.frame(*self.size))

    def _run_and_paint(self, action: Callable[[], object]) -> None:
        action()
        self.repaint()

    def later(self, seconds: float, action: Callable[[], object]) -> None:
        asyncio.get_running_loop().call_later(seconds, self.call_later, self._run_and_paint, action)

    def in_thread(self, work: Callable[[], Callable[[], object]]) -> None:
        async def run() -> None:
            self.call_later(self._run_and_paint, await asyncio.to_thread(work))

        self.run_worker(run())

    def stop(self) -> None:
        self.exit()

    def _handle_exception(self, error: Exception) -> None:
        """In place of Textual's traceback on the terminal; the launcher logs it."""
        self.crash = self.crash or getattr(error, "error", error)
        self.shell.quit()
