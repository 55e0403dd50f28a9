"""The app as a whole: its tabs, the commands that every screen has, and the way of a key."""

from __future__ import annotations

import asyncio
import importlib
from collections.abc import Callable, Mapping
from functools import partial

from textual import events, on
from textual.actions import ActionParseResult
from textual.command import CommandPalette
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Input

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, printable, same
from tui_metal.registry.failures import Gone
from tui_metal.ui.commands import HELP, QUIT, TABS, Command, bindings
from tui_metal.ui.host import Host
from tui_metal.ui.internals import REPAINTS
from tui_metal.ui.looks import THEME_TITLES
from tui_metal.ui.screens.page import Page
from tui_metal.ui.state.workspace import Workspace
from tui_metal.ui.typeahead import Clicks, Typeahead
from tui_metal.ui.widgets.overlays import Progress, TooSmall

_FIRST_SCREENS = {
    "check": "items.member.CheckScreen",
    "project": "project.tab.ProjectScreen",
    "catalog": "catalog.tab.CatalogScreen",
    "tools": "tools.ToolsScreen",
}
_QUITTING = ("ctrl+q", "ctrl+c")
_WARM_UP_AFTER = 0.05  # seconds
_GO_TO, _THEME = T("Go to: {tab}", "Ir para: {tab}"), T("Theme: {theme}", "Tema: {theme}")
_MENU = (
    Command("ctrl+n", "app.next_tab", T("Next tab", "Próxima aba")),
    *(Command("", f"app.go_to('{tab}')", _GO_TO(tab=title)) for tab, title in TABS.items()),
    Command("f7", "app.switch_language", same("Idioma / language: Português, English")),
    *(Command("", f"app.use_theme('{name}')", _THEME(theme=title)) for name, title in THEME_TITLES.items()),
    HELP,
    Command("", "app.about", T("About tui-metal", "Sobre o tui-metal")),
    QUIT,
)
_COPIED = T(
    "Copied. If your terminal does not allow it, hold Shift and select.",
    "Copiado. Se o seu terminal não permitir, segure Shift e selecione.",
)


def _first_screen(tab: str) -> Screen[None]:
    """Importing a tab only when it is opened keeps the start light."""
    module, name = _FIRST_SCREENS[tab].rsplit(".", 1)
    screen: Screen[None] = getattr(importlib.import_module(f"tui_metal.ui.screens.{module}"), name)()
    return screen


class MetalApp(Host):
    TITLE = "tui-metal"
    CSS_PATH = "app.tcss"
    MODES = {tab: partial(_first_screen, tab) for tab in TABS}  # noqa: RUF012
    DEFAULT_MODE = "check"
    BINDINGS = bindings(_MENU, keys={"ctrl+p,f10": "command_palette", "ctrl+c": "copy_or_quit"})

    def __init__(
        self, workspace: Workspace, ascii_only: bool = False, warm_up: Callable[[], object] | None = None
    ) -> None:
        """`warm_up` runs in a thread once the first screen shows."""
        super().__init__(workspace, ascii_only)
        self.warm_up = warm_up
        self.typeahead = Typeahead(self._deliver, self._wait_for_work)
        self._clicks = Clicks()
        self._last_key = ""
        self._seen: object = None
        self._selected = ""  # with the mouse, since the last key

    @property
    def page(self) -> Page | None:
        """None while the menu is open."""
        return screen if self.screen_stack and isinstance(screen := self.screen, Page) else None

    def present(self) -> None:
        if not (self.screen_stack and self.screen.is_mounted):
            return
        for screen in reversed(self.screen_stack):
            screen.set_class(screen is not self.screen, "-behind")
            if isinstance(screen, Page) and screen.is_mounted:
                screen.present()
            if not screen.is_modal:
                break
        TooSmall.cover(self.screen)
        Progress.follow(self.screen, next((task for task in reversed(self.tasks) if task.is_long), None))

    def on_ready(self) -> None:
        self.follow_up()
        if self.warm_up:
            start = partial(self.background, self.warm_up, lambda _: None)
            self.later(_WARM_UP_AFTER, lambda: self.screen.call_after_refresh(start))

    def on_resize(self) -> None:
        REPAINTS.forget()
        self.screen.refresh()
        self.call_later(self.present)

    @on(CommandPalette.Opened)
    @on(CommandPalette.Closed)
    def _menu_came_or_went(self) -> None:
        self.call_later(self.present)

    @property
    def _is_waiting(self) -> bool:
        return any(task.holds_keys for task in self.tasks)

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.AppBlur):
            return  # it would take the focus away, and a middle click's paste with it
        if not isinstance(event, (events.InputEvent, events.Paste)) or event.is_forwarded:
            await super().on_event(event)
        elif self._is_waiting and isinstance(event, events.Key) and event.key in _QUITTING:
            await self.action_quit()
        elif not (self._is_waiting and isinstance(event, events.MouseEvent)) and self.typeahead.put(event):
            self.run_worker(self.typeahead.run(), description="keys")

    async def _wait_for_work(self) -> bool:
        searching = any(isinstance(w.node, CommandPalette) and not w.is_finished for w in self.workers)
        if waits := searching or self._is_waiting:
            await asyncio.sleep(0.002 if searching else 0.02)
        return waits

    async def _deliver(self, event: events.Event) -> None:
        key = event.key if isinstance(event, events.Key) else ""
        if key == "ctrl+j" and self._last_key != "enter":  # a line feed, from a terminal that marks no paste
            event = events.Key("enter", None)
        elif isinstance(event, events.Paste) and not self.page:  # the palette's input would show it raw
            event = events.Paste(printable(event.text))
        self._last_key = key
        if key not in _QUITTING:
            if self.stopping or TooSmall.applies(self.size):
                return
            if isinstance(event, events.MouseEvent) and not self._clicks.is_meant(event, self.screen):
                return
            if isinstance(event, (events.Key, events.Paste, events.MouseDown)) and not self._catch_up():
                return
        await super().on_event(event)

    def _catch_up(self) -> bool:
        """Take in what another instance has changed, and say whether the key still applies."""
        self._selected = ""
        self.untell()
        workspace, applies = self.workspace, True
        try:
            workspace.catch_up()
            if self.page:
                self.page.catch_up()
        except InputError as error:
            self.complain(error)
            applies = not isinstance(error, Gone)  # the key was meant for what the screen showed
        seen, self._seen = self._seen, (workspace.registry.database.stamp(), workspace.catalog)
        if seen != self._seen or self.told:
            self.follow_up()
        return applies

    async def run_action(
        self,
        action: str | ActionParseResult,
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        with self.guard():
            return await super().run_action(action, default_namespace, namespaces)
        return True

    def commands(self) -> list[Command]:
        return list(_MENU)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("next_tab", "go_to"):
            return bool(self.page and self.page.HAS_TABS) and parameters != (self.current_mode,)
        if action == "use_theme":
            return not self.no_color and parameters != (self.theme,)
        return action not in ("help", "command_palette", "switch_language") or self.page is not None

    def action_command_palette(self) -> None:
        from tui_metal.ui.screens.menu import Menu

        if self.page:
            self.push_screen(Menu(self.page))

    async def action_next_tab(self) -> None:
        tabs = list(TABS)
        await self.action_go_to(tabs[(tabs.index(self.current_mode) + 1) % len(tabs)])

    async def action_go_to(self, tab: str) -> None:
        mounted = self.switch_mode(tab)
        if self.page and self.page.is_mounted:
            self.page.arrive()
        await mounted

    def action_switch_language(self) -> None:
        self.workspace.switch_language()

    def action_use_theme(self, name: str) -> None:
        self.theme = name
        self.workspace.remember("theme", name)

    def action_help(self) -> None:
        from tui_metal.ui.screens.help import HelpScreen

        if isinstance(self.page, HelpScreen):
            self.page.leave()
        elif self.page:
            self.push_screen(HelpScreen.of(self.page))

    def action_about(self) -> None:
        from tui_metal.ui.screens.help import HelpScreen

        self.push_screen(HelpScreen.about(self.workspace.registry.database.path))

    def on_text_selected(self) -> None:
        """Letting go of the mouse copies, as in a terminal."""
        field = self.focused
        part = isinstance(field, Input) and field.selected_text != field.value and field.selected_text
        if text := self.screen.get_selected_text() or part:
            self._selected = text
            self.copy_to_clipboard(text)

    def copy_to_clipboard(self, text: str) -> None:
        super().copy_to_clipboard(text)
        self.tell(_COPIED)

    async def action_copy_or_quit(self) -> None:
        if not self._selected:
            await self.action_quit()
            return
        self.copy_to_clipboard(self._selected)
        self._selected = ""
        self.clear_selection()

    async def action_quit(self) -> None:
        self.stopping = True
        self.exit()
