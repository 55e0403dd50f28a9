"""Every private name of Textual and asyncio that the app leans on. A test fails when one moves."""

from __future__ import annotations

import asyncio
import codecs
import os
import select
import signal
import sys
from contextlib import suppress
from functools import cached_property
from typing import IO, Any

from textual import constants
from textual._xterm_parser import XTermParser
from textual.app import App
from textual.driver import Driver
from textual.events import Key

from tui_metal.files.disk import STRAY_BYTES
from tui_metal.ui.escapes import ESC, Escapes
from tui_metal.ui.repaints import Repaints

_MOST_TURNS = 5000  # so that a loop that is never idle still gets its keys


async def loop_is_idle() -> None:
    """Returns once nothing but a timer, a thread or the terminal can make anything happen."""
    ready = getattr(asyncio.get_running_loop(), "_ready", ())
    for _ in range(_MOST_TURNS):
        if not ready:
            return
        await asyncio.sleep(0)


class QuietApp(App[None], inherit_bindings=False):
    """Keeps an unexpected error for the launcher to log, where Textual would print a traceback."""

    crash: BaseException | None = None

    def _handle_exception(self, error: Exception) -> None:
        self.crash = self.crash or getattr(error, "error", error)
        self.exit()


class _Undying:
    """Textual's writer would die with the terminal, and the app then block on its full queue, unsaved."""

    def __init__(self, file: IO[str]) -> None:
        self._file = file

    def write(self, text: str) -> None:
        with suppress(OSError):
            self._file.write(text)

    def flush(self) -> None:
        with suppress(OSError):
            self._file.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._file, name)


DRIVER: type[Driver] | None = None
REPAINTS = Repaints()  # one, as the terminal is

if sys.platform != "win32":
    from textual.drivers.linux_driver import LinuxDriver

    class _Terminal(LinuxDriver):
        """Asleep when idle, sparing of a slow link, and unharmed by a bad byte or a hang-up."""

        @cached_property
        def wake(self) -> tuple[int, int]:
            return os.pipe()

        def write(self, data: str) -> None:
            if data := REPAINTS.lean(data):
                super().write(data)

        def start_application_mode(self) -> None:
            REPAINTS.forget()
            self._file: Any = _Undying(self._file)
            os.set_blocking(self.wake[0], False)
            with suppress(BlockingIOError):
                os.read(self.wake[0], 100)  # left from the last suspension
            super().start_application_mode()  # type: ignore[no-untyped-call]

        def disable_input(self) -> None:
            os.write(self.wake[1], b".")
            super().disable_input()

        def run_input_thread(self) -> None:
            parser, escapes = XTermParser(), Escapes()
            decoder = codecs.getincrementaldecoder("utf-8")(STRAY_BYTES)
            waits = 0  # after input, a lone Esc or half a character has yet to time out
            while True:
                timeout = constants.ESCAPE_DELAY if waits else None
                ready = select.select([self.fileno, self.wake[0]], [], [], timeout)[0]
                if self.wake[0] in ready:
                    return
                data = b""
                if ready:
                    with suppress(OSError):
                        data = os.read(self.fileno, 65536)
                    if not data:
                        os.kill(os.getpid(), signal.SIGHUP)
                        return
                waits = 4 if ready else waits - 1
                text = decoder.decode(data, final=not waits)
                for piece in (*escapes.feed(text), *(() if ready else escapes.after_silence(not waits))):
                    for message in [Key("escape", ESC)] if piece == ESC else parser.feed(piece):
                        self.process_message(message)
                for message in parser.tick():
                    self.process_message(message)

    DRIVER = _Terminal
