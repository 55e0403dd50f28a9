"""The menu: Textual's command palette, with the commands of the screen behind it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from rich.text import Text
from textual.command import CommandPalette, DiscoveryHit, Hit, Hits, Provider
from textual.widgets import Input

from tui_metal.calc.text import T
from tui_metal.ui.commands import Command, bindings
from tui_metal.ui.screens.page import Page
from tui_metal.ui.state.entry_search import NOTHING
from tui_metal.ui.widgets.finders import matching
from tui_metal.ui.widgets.line_view import entitle

_FIND = T("Type to filter; Enter runs; Esc closes.", "Digite para filtrar; Enter executa; Esc fecha.")


class _Commands(Provider):
    @property
    def _menu(self) -> Menu:
        return next(screen for screen in self.app.screen_stack if isinstance(screen, Menu))

    def _entry(self, command: Command) -> tuple[Text, Callable[[], object]]:
        page = self._menu.page
        return command.prompt(page.say), partial(self.app.run_action, command.action, page)

    async def discover(self) -> Hits:
        for command in self._menu.listed:
            yield DiscoveryHit(*self._entry(command))

    async def search(self, query: str) -> Hits:
        commands, say = self._menu.listed, self._menu.page.say
        found = matching(query, [say(command.title) for command in commands])
        for position in found:
            yield Hit(1, *self._entry(commands[position]))
        if not found:  # the palette's own words are in English only
            yield Hit(1, Text(say(NOTHING), "dim"), lambda: None)


class Menu(CommandPalette):
    BINDINGS = bindings(keys={key: f"pass_on('{key}')" for key in ("f1", "f7", "ctrl+n")})

    def __init__(self, page: Page) -> None:
        super().__init__([_Commands], placeholder=page.say(_FIND))
        self.page, self.listed = page, page.commands()

    def on_mount(self) -> None:
        entitle(self.query_one("#--container"), "Menu")
        self.query_one(Input).cursor_blink = False

    async def action_pass_on(self, key: str) -> None:
        """A key that works everywhere closes the menu first."""
        await self.run_action("escape")
        for command in self.listed:
            if command.key == key:
                self.app.call_later(self.app.run_action, command.action, self.page)
