"""Standard output and standard error that may be closed, full, or a pipe that nobody reads."""

from __future__ import annotations

import errno
import io
import os
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TextIO


class ReaderLeft(BaseException):
    """As after `| head`. No OSError, so that nothing takes it for the failure of a file."""


class Stream:
    """Notes a failure instead of raising it, so that a command's files and changes are still completed."""

    def __init__(self, stream: TextIO | None, needs_a_reader: bool = False) -> None:
        self.failure: OSError | None = None
        self._needs_a_reader, self._is_closed = needs_a_reader, stream is None
        self._stream = stream or io.StringIO()
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if self._is_closed:
            self.failure = OSError(errno.EBADF, "")
        elif not self.failure:
            try:
                self._stream.write(text)
            except OSError as error:
                self._fail(error)
        return len(text)

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._fail(error)

    def _fail(self, error: OSError) -> None:
        self.failure = error
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())  # or the flush at exit fails again
        if self._needs_a_reader and isinstance(error, BrokenPipeError):
            raise ReaderLeft
