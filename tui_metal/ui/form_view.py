"""A view whose keys go to a form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T
from tui_metal.report.text.lines import Line
from tui_metal.ui.form import Form
from tui_metal.ui.view import Note, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell


def form_width(width: int) -> int:
    return min(35 + (width - 78) // 5, 46)


class FormView(View):
    form: Form

    def hint(self) -> Note:
        return self.form.hint()

    def press(self, key: str) -> None:
        self.form.press(key)

    def write(self, text: str) -> None:
        self.form.write(text)

    def takes_columns(self) -> bool:
        return isinstance(self.form.focus, Records)


class OptionsView(FormView):
    """A form of its own values, which belong to no item."""

    modal = True

    def __init__(self, shell: Shell, title: T, inputs: type[Inputs], values: Mapping[str, str]) -> None:
        super().__init__(shell)
        self.title, self.inputs, self.values = (
            title,
            inputs,
            {name: text for name, text in values.items() if text},
        )
        self.form = Form(shell, inputs.fields.values(), self.values, self.change)

    def change(self, changes: dict[str, str]) -> None:
        for name, text in changes.items():
            if text:
                self.values[name] = text
            else:
                self.values.pop(name, None)
        self.changed()

    def changed(self) -> None:
        """Called after each change."""

    def read(self) -> Inputs | None:
        """The values, or None with the bad ones marked."""
        try:
            inputs = self.inputs.read(self.values, self.workspace.reader)
        except InputError as error:
            self.form.report(error)
            return None
        self.form.report(None)
        return inputs

    def lines(self, width: int, height: int) -> list[Line]:
        return [[(self.say(self.title), "heading")], *self.form.lines(width, height - 1)]
