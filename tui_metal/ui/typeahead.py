"""Keeping keys in order when they arrive faster than the screen changes."""

from __future__ import annotations

from collections import deque
from collections.abc import Awaitable, Callable

from textual import events

from tui_metal.ui.internals import loop_is_idle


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
