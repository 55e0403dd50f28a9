"""A command: its binding, and its words for the menu, the footer and the help."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from rich.text import Text
from textual.binding import Binding, BindingType

from tui_metal.calc.text import T
from tui_metal.report.text.lines import fit

_TITLES = 58  # columns
_KEY_LABELS = {"delete": "Del", "pageup": "PgUp", "pagedown": "PgDn", "escape": "Esc"}


class Command(NamedTuple):
    """Every command is in the menu, for terminals that swallow its key. `short` puts it in the footer."""

    key: str
    action: str  # as Textual names one: "save" calls action_save
    title: T
    short: T | None = None

    @property
    def key_label(self) -> str:
        if self.key.startswith("ctrl+"):
            return f"^{self.key[5:].upper()}"
        return _KEY_LABELS.get(self.key, self.key.capitalize())

    def prompt(self, say: Callable[[object], str]) -> Text:
        """Its line in a list of commands."""
        return Text.assemble(fit(say(self.title), _TITLES), (self.key_label, "dim"))


def menu(*commands: Command) -> tuple[Command, ...]:
    return commands


def bindings(commands: Iterable[Command] = (), keys: Mapping[str, str] | None = None) -> list[BindingType]:
    """They come before those of the focused input. `keys` gives the actions of keys that no menu lists."""
    pairs = [*((command.key, command.action) for command in commands if command.key), *(keys or {}).items()]
    return [Binding(key, action, show=False, priority=True) for key, action in pairs]


TABS = {
    "check": T("Check", "Verificar"),
    "project": T("Project", "Projeto"),
    "catalog": T("Catalog", "Catálogo"),
    "tools": T("Tools", "Ferramentas"),
}
HELP = Command("f1", "app.help", T("Help", "Ajuda"), T("Help", "Ajuda"))
QUIT = Command("ctrl+q", "app.quit", T("Quit", "Sair"), T("Quit", "Sair"))
