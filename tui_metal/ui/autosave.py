"""Changes on their way to the database."""

from __future__ import annotations

import threading
from collections.abc import Callable

from tui_metal.registry.failures import StorageError


class Autosave:
    """Holds the latest write for each key. One that fails stays, and is tried again with the next."""

    def __init__(self) -> None:
        self._pending: dict[object, Callable[[], object]] = {}
        self._writing = threading.Lock()
        self.is_new = False
        self.failure: StorageError | None = None

    def put(self, key: object, write: Callable[[], object]) -> None:
        """`write` may run in another thread, so it must own what it writes."""
        self._pending[key] = write
        self.is_new = True

    def flush(self) -> None:
        with self._writing:
            for key in list(self._pending):
                write = self._pending.pop(key)
                try:
                    write()
                except StorageError as failure:
                    self._pending.setdefault(key, write)
                    self.failure = failure
                    raise
            self.failure = None
