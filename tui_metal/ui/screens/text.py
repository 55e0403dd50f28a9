"""Screens of text to scroll through."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widget import Widget

from tui_metal.calc.text import T
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.page import Page
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Compose, Lines

_ALL = 10**9
SCROLLING = bindings(
    keys={
        "up": "scroll_by(-1)",
        "down": "scroll_by(1)",
        "pageup": "turn(-1)",
        "pagedown,space": "turn(1)",
        "home": f"scroll_by(-{_ALL})",
        "end": f"scroll_by({_ALL})",
    }
)


class TextScreen(Page):
    MENU = menu(Command("", "copy", T("Copy this text", "Copiar este texto")))
    BINDINGS = SCROLLING

    def __init__(self, title: T, compose: Compose, lines: Lines | None = None) -> None:
        super().__init__()
        self._heading, self._composer = title, compose
        self.lines = lines or Lines(classes="panel focused")

    def body(self) -> Iterable[Widget]:
        yield self.lines

    def present_body(self) -> None:
        entitle(self.lines, self.say(self._heading))
        self.lines.show(self._composer)

    def hint(self) -> tuple[object, str]:
        return T(
            "↑↓, PgUp, PgDn, Space, Home and End scroll.", "↑↓, PgUp, PgDn, Espaço, Home e End rolam."
        ), ""

    def action_scroll_by(self, lines: int) -> None:
        self.lines.go_to_line(self.lines.scroll_offset.y + lines)

    def action_turn(self, pages: int) -> None:
        self.lines.turn(pages)

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self.lines.text)
