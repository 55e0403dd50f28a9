"""Textual's Unix driver, but asleep when idle, and unharmed by a bad byte or a hang-up."""

from __future__ import annotations

import codecs
import os
import select
import signal
from contextlib import suppress
from functools import cached_property

from textual import constants
from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver

from tui_metal.files.disk import STRAY_BYTES


class Terminal(LinuxDriver):
    @cached_property
    def _wake(self) -> tuple[int, int]:
        return os.pipe()

    def start_application_mode(self) -> None:
        os.set_blocking(self._wake[0], False)
        with suppress(BlockingIOError):
            os.read(self._wake[0], 100)  # left from the last suspension
        super().start_application_mode()  # type: ignore[no-untyped-call]

    def disable_input(self) -> None:
        os.write(self._wake[1], b".")
        super().disable_input()

    def run_input_thread(self) -> None:
        parser, decoder = XTermParser(), codecs.getincrementaldecoder("utf-8")(STRAY_BYTES)
        waits = 0  # after input, a lone Esc or half a character has yet to time out
        while True:
            ready = select.select(
                [self.fileno, self._wake[0]], [], [], constants.ESCAPE_DELAY / 2 if waits else None
            )[0]
            if self._wake[0] in ready:
                return
            data = b""
            if ready:
                with suppress(OSError):
                    data = os.read(self.fileno, 65536)
                if not data:
                    os.kill(os.getpid(), signal.SIGHUP)
                    return
            waits = 10 if ready else waits - 1
            text = decoder.decode(data, final=not waits)
            for message in (*(parser.feed(text) if text else ()), *parser.tick()):
                self.process_message(message)
