"""Small dialogs: choose from a list, confirm, type a name."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from tui_metal.calc.text import T, fold
from tui_metal.report.text.lines import Line, cells, fit, wrap
from tui_metal.ui.editor import Editor
from tui_metal.ui.listing import Listing
from tui_metal.ui.view import Note, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

FILTER = T("Find: ", "Buscar: ")
CHOOSE = T("Type to filter; ↑↓ move; Enter chooses.", "Digite para filtrar; ↑↓ movem; Enter escolhe.")


class Option(NamedTuple):
    label: object
    run: Callable[[], object]
    detail: object = ""
    keywords: str = ""  # found by the filter, and not shown


class Chooser(View):
    modal = True

    def __init__(self, shell: Shell, title: T, options: Sequence[Option], start: int = 0) -> None:
        super().__init__(shell)
        self.title, self._options = title, options
        self._query = Editor()
        self._listing = Listing(options)
        self._listing.at = start

    def lines(self, width: int, height: int) -> list[Line]:
        head = wrap(self.say(self.title), width, "heading")
        head += [[(self.say(FILTER), "dim"), *self._query.line(40), (f"   {self._listing.place}", "dim")], []]
        labels = min(
            width - 8, max((cells(self.say(option.label)) for option in self._options), default=0) + 2
        )
        return head + self._listing.lines(
            width,
            height - len(head),
            lambda option: [(fit(self.say(option.label), labels), ""), (self.say(option.detail), "dim")],
        )

    def hint(self) -> Note:
        return Note(CHOOSE)

    def press(self, key: str) -> None:
        if key == "enter":
            if option := self._listing.current:
                self.shell.close(self)
                option.run()
        elif not self._listing.press({"tab": "down", "shift+tab": "up"}.get(key, key)):
            self._query.press(key)
            self._filter()

    def write(self, text: str) -> None:
        self._query.write(text)
        self._filter()

    def clear_filter(self) -> None:
        self._query = Editor()
        self._listing.show(self._options, self._listing.current)

    def _filter(self) -> None:
        query = fold(self._query.text).strip()
        labelled = [(fold(f"{self.say(option.label)} {option.keywords}"), option) for option in self._options]
        found = [pair for pair in labelled if all(word in pair[0] for word in query.split())]
        self._listing.show(
            [option for label, option in sorted(found, key=lambda pair: not pair[0].startswith(query))]
        )


def confirm(shell: Shell, question: T, action: Callable[[], object], undoable: bool = False) -> None:
    """Enter alone says yes only to what can be undone."""
    options = [Option(T("Yes", "Sim"), action), Option(T("No", "Não"), lambda: None)]
    shell.open(Chooser(shell, question, options, 0 if undoable else 1))


class Prompt(View):
    """Stays open when `accept` refuses the text."""

    modal = True

    def __init__(self, shell: Shell, title: T, text: str, accept: Callable[[str], object]) -> None:
        super().__init__(shell)
        self._title, self._editor, self._accept = title, Editor(text), accept

    def lines(self, width: int, height: int) -> list[Line]:
        return [
            *wrap(self.say(self._title), width, "heading"),
            [],
            [("> ", ""), *self._editor.line(width - 2)],
        ]

    def hint(self) -> Note:
        return Note(T("Enter confirms; Esc cancels.", "Enter confirma; Esc cancela."))

    def press(self, key: str) -> None:
        if key != "enter":
            self._editor.press(key)
        elif self._editor.text.strip():
            self._accept(self._editor.text.strip())
            self.shell.close(self)

    def write(self, text: str) -> None:
        self._editor.write(text)
