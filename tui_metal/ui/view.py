"""What every screen has in common. A view turns keys into changes, and its state into lines."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from tui_metal.calc.text import T
from tui_metal.report.text.lines import Line

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell


class Command(NamedTuple):
    """Every command is in the menu, for terminals that swallow its key. `short` puts it in the footer."""

    key: str
    title: T
    run: Callable[[], object]
    short: T | None = None

    @property
    def key_label(self) -> str:
        if self.key.startswith("ctrl+"):
            return f"^{self.key[5:].upper()}"
        return {"delete": "Del", "pagedown": "PgDn"}.get(self.key, self.key.capitalize())


class Note(NamedTuple):
    text: object
    tone: str = ""


class View:
    modal = False  # must be answered or left before going to another tab

    def __init__(self, shell: Shell) -> None:
        self.shell = shell
        self.workspace = shell.workspace

    def say(self, value: object) -> str:
        return self.shell.say(value)

    def lines(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def hint(self) -> Note:
        """For the lines above the footer."""
        return Note("")

    def corner(self) -> str:
        """For the right of the header."""
        return ""

    def commands(self) -> list[Command]:
        return []

    def press(self, key: str) -> None:
        """A key that is neither a command nor text."""

    def write(self, text: str) -> None:
        """Typed or pasted text."""

    def takes_columns(self) -> bool:
        """Whether pasted text goes to a list, whose entries have several values each."""
        return False

    def catch_up(self) -> None:
        """Before each key: take in what another instance has changed. Raising Gone drops the key."""

    def arrive(self) -> None:
        """The view has come to the front."""

    def leave(self) -> None:
        self.shell.close(self)
