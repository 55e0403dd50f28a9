"""What every screen has in common: its frame, its commands, and when it follows the state."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import ClassVar

from textual import events, getters
from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding
from textual.containers import Container
from textual.screen import ModalScreen, Screen
from textual.widget import Widget

from tui_metal.calc.text import T
from tui_metal.registry.failures import Gone
from tui_metal.report import messages
from tui_metal.report.text.lines import cells
from tui_metal.ui.commands import HELP, QUIT, Command, bindings
from tui_metal.ui.host import Host
from tui_metal.ui.widgets.bars import Hint, KeyFooter, TopBar

_MENU, _BACK = T("Menu", "Menu"), T("Back", "Voltar")
_AT_THE_ROOT = (Command("escape", "back", _MENU, _MENU), QUIT)
_NESTED = (Command("escape", "back", _BACK, _BACK), Command("ctrl+p", "app.command_palette", _MENU, _MENU))


class Page(Screen[None], inherit_bindings=False):
    """Commands change plain state. The app then calls `present`, which makes the widgets follow it."""

    app = getters.app(Host)
    AUTO_FOCUS = ""
    BINDINGS = bindings(keys={"escape": "back"})
    MENU: ClassVar[tuple[Command, ...]] = ()  # a subclass's come before those it inherits
    HAS_TABS = False  # a screen without them must be answered or left before going to another tab

    def __init__(self) -> None:
        super().__init__()
        self.workspace, self.say = self.app.workspace, self.app.say
        self._styled_for = self.app.theme_changes
        self.is_outdated: Callable[[], bool] = lambda: False  # whether another instance changed its item
        self._top_bar: TopBar | None = None
        self._hint_bar, self._footer = Hint(), KeyFooter(self._footer_keys)

    def body(self) -> Iterable[Widget]:
        raise NotImplementedError

    def present_body(self) -> None:
        """Called often, so it must cost little when nothing has changed."""

    def hint(self) -> tuple[object, str]:
        """For the lines above the footer, with its tone."""
        return "", ""

    def corner(self) -> str:
        """For the right of the top bar: the standard, whose edition F6 may switch."""
        return ""

    def catch_up(self) -> None:
        """Before each key: take in what another instance has changed. Raising Gone drops the key."""
        if self.is_outdated():
            self.leave()
            raise Gone("", messages.CHANGED_ELSEWHERE)

    def arrive(self) -> None:
        """The screen has come to the front."""

    def compose(self) -> ComposeResult:
        if not self.is_modal:
            self._top_bar = TopBar(self.app.current_mode, self.HAS_TABS)
            yield self._top_bar
        yield Container(*self.body(), id="body")
        yield self._hint_bar
        yield self._footer

    def on_mount(self) -> None:
        with self.app.guard():
            self.arrive()
            self.present()
        self.call_later(self.app.present)

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        event.refresh_styles = self._styled_for != self.app.theme_changes
        self._styled_for = self.app.theme_changes

    def present(self) -> None:
        self.present_body()
        if self._top_bar:
            self._top_bar.present(self.corner(), bool(self.check_action("switch_edition", ())))
        self._hint_bar.present(*self.hint())
        self._footer.bindings_changed(self)

    def open(self, screen: Page) -> None:
        self.app.push_screen(screen)

    @property
    def is_nested(self) -> bool:
        return self not in self.app.screen_stack[:1]

    def leave(self) -> None:
        if self.is_active and self.is_nested:
            self.app.pop_screen()
            if isinstance(below := self.app.screen, Page):
                below.arrive()

    async def action_back(self) -> None:
        if self.is_nested:
            self.leave()
        else:
            await self.run_action("app.command_palette")

    def reworded(self, command: Command) -> Command:
        """For a command whose words depend on the state."""
        return command

    def _own_commands(self) -> list[Command]:
        return [command for kind in type(self).__mro__ for command in vars(kind).get("MENU", ())]

    def _is_available(self, command: Command) -> bool:
        owner = self.app if command.action.startswith("app.") else self
        name, _, argument = command.action.removeprefix("app.").partition("(")
        parameters = (argument.strip("')"),) if argument else ()
        return bool(owner.check_action(name, parameters))

    def commands(self) -> list[Command]:
        """Those that can be run now."""
        listed = (*self._own_commands(), *self.app.commands())
        return [self.reworded(command) for command in listed if self._is_available(command)]

    def _footer_keys(self) -> list[Binding]:
        """As many as fit; the help and the way out always do."""

        def binding(command: Command) -> Binding:
            return Binding(
                command.key, command.action, self.say(command.short), key_display=command.key_label
            )

        listed = (self.reworded(c) for c in self._own_commands() if c.short and self._is_available(c))
        own = (command for command in listed if command.short)
        keys, last = (
            [binding(HELP)],
            [binding(command) for command in (_NESTED if self.is_nested else _AT_THE_ROOT)],
        )
        for key in map(binding, sorted(own, key=lambda command: command.key)):
            needed = sum(cells(f"{one.key_display} {one.description} ") for one in (*keys, key, *last))
            keys += [key] if needed <= self.app.size.width else []
        return keys + last

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """The footer's are first, in the user's language."""
        shown = {key.key: ActiveBinding(self, key, True) for key in self._footer_keys()}
        return shown | {key: other for key, other in super().active_bindings.items() if key not in shown}


class Dialog(Page, ModalScreen[None]):
    """A box in front of the screen that opened it."""

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.app.guarded(self.leave)
