"""Standard output for results, standard error for messages and progress."""

from __future__ import annotations

import gc
import os
import shutil
import sys
import time
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from tui_metal.calc.text import Language, T, printable, show
from tui_metal.report import messages
from tui_metal.report.text.lines import Line, in_ascii, plain, spelt_out, wants_ascii

if TYPE_CHECKING:
    from tui_metal.registry.store import Registry
    from tui_metal.report.text.document import TextReport

OK, FAILED, BAD_INPUT = 0, 1, 2
_COLOURS = {"good": "1;32", "bad": "1;31", "warn": "1;33", "heading": "1", "strong": "1"}


class Console:
    def __init__(self, language: Language, ascii_only: bool = False) -> None:
        self.language = language
        self.ascii_only = ascii_only or wants_ascii()
        self._coloured = (
            sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        )
        self._last_progress = time.monotonic()
        self._progress_shown, self._is_live = False, sys.stderr.isatty()

    @cached_property
    def registry(self) -> Registry:
        from tui_metal.registry.store import Registry

        registry = Registry()
        gc.freeze()
        gc.enable()
        for notice in registry.notices:
            self.tell(notice)
        return registry

    @cached_property
    def report(self) -> TextReport:
        from tui_metal.report.text.document import TextReport

        width = min(shutil.get_terminal_size().columns, 120) if sys.stdout.isatty() else 120
        return TextReport(self.language, width, spelt_out if self.ascii_only else str)

    def _shown(self, text: str) -> str:
        return in_ascii(text) if self.ascii_only else text

    def lines(self, lines: Iterable[Line]) -> None:
        self.end_progress()
        for line in lines:
            if self._coloured:
                spans = (
                    f"\x1b[{_COLOURS[tone]}m{printable(text)}\x1b[0m" if tone in _COLOURS else printable(text)
                    for text, tone in line
                )
                print(self._shown("".join(spans).rstrip()))
            else:
                print(self._shown(plain(line)))

    def say(self, message: object) -> None:
        self.lines([[(show(message, self.language), "")]])

    def tell(self, message: object) -> None:
        self.end_progress()
        print(self._shown(printable(show(message, self.language))), file=sys.stderr)

    def confirm(self, question: T) -> bool:
        """A script that gave the command is not asked again."""
        if not sys.stdin or not sys.stdin.isatty():
            return True
        print(
            self._shown(printable(question.render(self.language))),
            T("[y/N]", "[s/N]").render(self.language),
            end=" ",
            file=sys.stderr,
            flush=True,
        )
        return sys.stdin.readline().strip().lower() in ("y", "yes", "s", "sim")

    def progress(self, done: int, total: int, message: T = messages.PROGRESS) -> None:
        """Silent for a short run. A log gets a line every two seconds."""
        live = self._is_live
        if time.monotonic() - self._last_progress >= (0.5 if live else 2):
            self._last_progress, self._progress_shown = time.monotonic(), live
            text = message(done=done, total=total).render(self.language)
            print(f"\r{text:<30}" if live else text, end="" if live else "\n", file=sys.stderr, flush=True)

    def end_progress(self) -> None:
        if self._progress_shown:
            self._progress_shown = False
            print(f"\r{'':30}\r", end="", file=sys.stderr, flush=True)
