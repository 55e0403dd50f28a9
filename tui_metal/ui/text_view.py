"""Text to scroll through. Only as much of it is laid out as has been looked at."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from tui_metal.calc.text import T
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line
from tui_metal.ui.view import Note, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

Compose = Callable[[TextReport], Iterable[Line]]
_WIDEST = 120


class Scroller:
    def __init__(self, shell: Shell, compose: Compose) -> None:
        self._shell, self._compose = shell, compose
        self._layout: object = None
        self._lines: list[Line] = []
        self._rest: Iterator[Line] = iter(())
        self._top, self._page = 0, 18
        self.at_end = False

    def press(self, key: str) -> None:
        steps = {
            "up": -1,
            "down": 1,
            "pageup": -self._page,
            "pagedown": self._page,
            "home": -self._top,
            "end": 10**9,
        }
        self._top = max(0, self._top + steps.get(key, 0))

    def lines(self, width: int, height: int) -> list[Line]:
        layout = (min(width, _WIDEST), self._shell.workspace.language)
        if layout != self._layout:
            self._layout, self._lines, self._rest = (
                layout,
                [],
                iter(self._compose(self._shell.report(layout[0]))),
            )
        self._lines += islice(self._rest, max(0, self._top + height + 1 - len(self._lines)))
        self._top, self._page = max(0, min(self._top, len(self._lines) - height)), max(1, height - 1)
        self.at_end = self._top + height >= len(self._lines)
        return self._lines[self._top : self._top + height]


class TextView(View):
    def __init__(self, shell: Shell, compose: Compose) -> None:
        super().__init__(shell)
        self._scroller = Scroller(shell, compose)

    def lines(self, width: int, height: int) -> list[Line]:
        return self._scroller.lines(width, height)

    def press(self, key: str) -> None:
        self._scroller.press(key)

    def write(self, text: str) -> None:
        self._scroller.press("pagedown" if text == " " else "")

    def hint(self) -> Note:
        if self._scroller.at_end:
            return Note(T("The end. ↑, PgUp and Home go back.", "Fim. ↑, PgUp e Home voltam."))
        return Note(T("More below: ↓, PgDn, Space or End.", "Continua abaixo: ↓, PgDn, Espaço ou End."))
