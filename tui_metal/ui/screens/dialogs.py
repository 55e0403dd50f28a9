"""Small dialogs: choose from a list, confirm, type a name."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.widget import Widget
from textual.widgets import Static

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.report.text.lines import cells
from tui_metal.ui.commands import bindings
from tui_metal.ui.screens.page import Dialog
from tui_metal.ui.widgets.finders import CHOOSE, Option, OptionFinder
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.text_input import TextInput

_LONGEST_TITLE = 60  # a longer one is a question, and goes inside the box


class _Question(OptionFinder):
    question = ""

    def compose(self) -> ComposeResult:
        yield Static(markup=False, classes="question")
        yield from super().compose()

    def ask(self, text: str) -> None:
        if text != self.question:
            self.question, inside = text, cells(text) > _LONGEST_TITLE
            entitle(self, self.app.say(T("Confirm", "Confirmar")) if inside else text)
            self.query_one(".question", Static).update(text)
            self.query_one(".question").display = inside


class Chooser(Dialog):
    def __init__(self, title: T, options: Sequence[Option], start: int = 0, query: str = "") -> None:
        super().__init__()
        self._asking, self._finder = title, _Question(options, self._choose, start, query)
        self._finder.list.styles.height = len(options)

    def body(self) -> Iterable[Widget]:
        yield self._finder

    def present_body(self) -> None:
        self._finder.ask(self.say(self._asking))
        self._finder.present()

    def hint(self) -> tuple[object, str]:
        return CHOOSE, ""

    def _choose(self, option: Option) -> None:
        self.leave()
        option.run()


def confirmation(question: T, action: Callable[[], object], undoable: bool = False) -> Chooser:
    """Enter alone says yes only to what can be undone."""
    options = [Option(T("Yes", "Sim"), action), Option(T("No", "Não"), lambda: None)]
    return Chooser(question, options, 0 if undoable else 1)


class Prompt(Dialog):
    """It comes back when `accept` refuses the text."""

    BINDINGS = bindings(keys={"enter": "accept"})

    def __init__(self, title: T, text: str, accept: Callable[[str], object]) -> None:
        super().__init__()
        self._asking, self._accept, self._input = title, accept, TextInput(text)
        self._box = Vertical(self._input, classes="panel focused prompt")

    def body(self) -> Iterable[Widget]:
        yield self._box

    def arrive(self) -> None:
        self.set_focus(self._input)

    def present_body(self) -> None:
        entitle(self._box, self.say(self._asking))

    def hint(self) -> tuple[object, str]:
        return T("Enter confirms; Esc cancels.", "Enter confirma; Esc cancela."), ""

    def action_accept(self) -> None:
        if text := self._input.value.strip():
            self.leave()
            try:
                self._accept(text)
            except InputError:
                self.open(Prompt(self._asking, text, self._accept))
                raise
