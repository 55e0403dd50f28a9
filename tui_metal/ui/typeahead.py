"""Keys and clicks that arrive faster than the screen changes."""

from __future__ import annotations

from collections import deque
from collections.abc import Awaitable, Callable
from typing import Any

from textual import events
from textual.screen import Screen

from tui_metal.ui.internals import loop_is_idle

_DOUBLE_CLICK = 0.5  # seconds


class Typeahead:
    """Textual sends a key to the widget that has the focus when it arrives, though an earlier key may be
    about to move the focus: 3, Tab, 450 in one packet would read as 3450. So each waits for the one before.
    """

    def __init__(
        self, deliver: Callable[[events.Event], Awaitable[object]], wait: Callable[[], Awaitable[bool]]
    ) -> None:
        """`wait` waits for any work that the next key must not overtake, and says whether there was some."""
        self._deliver, self._wait = deliver, wait
        self._queue: deque[events.Event] = deque()
        self.is_running = False

    def put(self, event: events.Event) -> bool:
        """Whether `run` must be started."""
        self._queue.append(event)
        was_running, self.is_running = self.is_running, True
        return not was_running

    async def run(self) -> None:
        while self._queue:
            await loop_is_idle()
            if not await self._wait():
                await self._deliver(self._queue.popleft())
        self.is_running = False


class Clicks:
    """Tells a click that was aimed at something which has gone since."""

    def __init__(self) -> None:
        self._last: tuple[events.MouseDown, Screen[Any]] | None = None
        self._is_stray = False

    def is_meant(self, event: events.MouseEvent, screen: Screen[Any]) -> bool:
        if isinstance(event, events.MouseDown):
            first, its_screen = self._last or (event, screen)
            is_double = first.screen_offset == event.screen_offset and event.time - first.time < _DOUBLE_CLICK
            self._last, self._is_stray = (event, screen), is_double and its_screen is not screen
        if self._is_stray and isinstance(event, (events.MouseDown, events.MouseUp)):
            return False
        # A widget that was removed keeps its place until the next frame.
        return all(widget.is_attached for widget, _ in screen.get_widgets_at(*event.screen_offset))
