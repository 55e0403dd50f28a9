"""Changes on their way to the database."""

from __future__ import annotations

import threading
from collections.abc import Callable

from tui_metal.calc.text import T
from tui_metal.registry.failures import StorageError

Write = Callable[[], T | None]  # may return something that the user should know


class Autosave:
    """Holds the latest write for each key. One that fails stays in its place, to be tried again."""

    def __init__(self) -> None:
        self._pending: dict[object, Write] = {}
        self._writing, self._listing = threading.Lock(), threading.Lock()
        self.is_new = False
        self.failure: StorageError | None = None
        self.notices: list[T] = []

    def put(self, key: object, write: Write) -> None:
        """`write` may run in another thread, so it must own what it writes."""
        with self._listing:
            self._pending.pop(key, None)  # last, so that an older write never lands on top of it
            self._pending[key] = write
        self.is_new = True

    def flush(self) -> None:
        with self._writing:
            for key, write in self._pending.copy().items():
                try:
                    notice = write()
                except StorageError as failure:
                    self.failure = failure
                    raise
                if notice:
                    self.notices.append(notice)
                with self._listing:
                    if self._pending.get(key) is write:
                        del self._pending[key]
            self.failure = None
