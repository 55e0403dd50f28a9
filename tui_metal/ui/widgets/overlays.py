"""What the app lays over whichever screen is in front."""

from __future__ import annotations

from typing import Any

from textual import getters
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.geometry import Size
from textual.screen import Screen
from textual.widgets import Static

from tui_metal.calc.text import T
from tui_metal.ui.host import Host
from tui_metal.ui.state.task import Task

_LEAST_WIDTH, _LEAST_HEIGHT = 80, 24
_TOO_SMALL = T(
    "The terminal is {width}x{height}; tui-metal needs 80x24. Enlarge it, or quit with Ctrl+Q.",
    "O terminal tem {width}x{height}; o tui-metal precisa de 80x24. Aumente-o, ou saia com Ctrl+Q.",
)


class TooSmall(Static):
    app = getters.app(Host)

    @staticmethod
    def applies(size: Size) -> bool:
        return size.width < _LEAST_WIDTH or size.height < _LEAST_HEIGHT

    @classmethod
    def cover(cls, screen: Screen[Any]) -> None:
        cover = next((child for child in screen.children if isinstance(child, cls)), None)
        if cover:
            cover.display = cls.applies(screen.app.size)
        elif cls.applies(screen.app.size):
            screen.mount(cls())

    def render(self) -> str:
        return self.app.say(_TOO_SMALL(width=self.app.size.width, height=self.app.size.height))


class Progress(Horizontal):
    app = getters.app(Host)

    def __init__(self, task: Task) -> None:
        from textual.widgets import ProgressBar

        super().__init__()
        self.followed: Task | None = task
        self._label = Static(markup=False)
        self._bar = ProgressBar(task.total, show_eta=False)

    @classmethod
    def follow(cls, screen: Screen[Any], task: Task | None) -> None:
        shown = next((child for child in screen.children if isinstance(child, cls) and child.followed), None)
        if shown and shown.followed is not task:
            shown.end()
        if task and not (shown and shown.followed):
            screen.mount(cls(task))
        # Only so does a bar of unknown length move.
        screen.app.animation_level = "basic" if task else "none"

    def compose(self) -> ComposeResult:
        yield self._label
        yield self._bar

    def on_mount(self) -> None:
        self._update()
        self.set_interval(0.1, self._update)

    def _update(self) -> None:
        if self.followed in self.app.tasks and self.followed:
            self._label.update(self.app.say(self.followed.title))
            self._bar.update(total=self.followed.total, progress=self.followed.done)
            self._bar.set_class(self.followed.total is None, "-endless")
        elif self.followed:
            self.end()

    def end(self) -> None:
        self.followed, self.display = None, False
        self.remove()
