"""Screens whose keys go to a form."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from textual.widget import Widget

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field, Reference
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T
from tui_metal.ui.screens.page import Page
from tui_metal.ui.state import field_text
from tui_metal.ui.state.form import FormState
from tui_metal.ui.widgets.field_input import FieldInput
from tui_metal.ui.widgets.form import Form
from tui_metal.ui.widgets.line_view import entitle


class FormPage(Page):
    def __init__(self, state: FormState) -> None:
        super().__init__()
        self.state, self.form = state, Form(state, self.change)

    def change(self, changes: dict[str, str]) -> None:
        raise NotImplementedError

    def form_title(self) -> object:
        raise NotImplementedError

    def body(self) -> Iterable[Widget]:
        yield self.form

    def present_body(self) -> None:
        entitle(self.form, self.say(self.form_title()))
        self.form.present()

    def hint(self) -> tuple[object, str]:
        return self.state.hint()

    def mark(self, error: InputError | None) -> None:
        self.state.report(error, self.workspace.language)

    def move_on(self) -> None:
        self.state.move(1)

    def submit(self, field: FieldInput) -> None:
        """Enter on a field."""
        if field.is_picked:
            self.open_list(field.field)
        else:
            self.move_on()

    def on_input_submitted(self, event: FieldInput.Submitted) -> None:
        if isinstance(field := event.input, FieldInput):
            self.app.guarded(lambda: self.submit(field))

    def on_field_input_listed(self, event: FieldInput.Listed) -> None:
        self.app.guarded(lambda: self.open_list(event.field, event.query))

    def open_list(self, field: Field[Any], query: str = "") -> None:
        """Choosing goes on to the next field."""
        from tui_metal.ui.screens.dialogs import Chooser
        from tui_metal.ui.screens.entries import EntryPicker
        from tui_metal.ui.widgets.finders import Option

        def chosen(text: str) -> None:
            self.change({field.name: text})
            if self.state.current is field:
                self.move_on()

        text, keys = self.state.values.get(field.name, ""), list(field.choices)
        if isinstance(field, Reference):
            self.open(EntryPicker.asking(self.app, field.kind, text, query, chosen))
        elif keys:
            options = [
                Option(title, partial(chosen, key), keywords=field_text.spellings(field, key))
                for key, title in field.choices.items()
            ]
            now = field_text.chosen_key(field, text) if field_text.is_closed(field) else text
            self.open(Chooser(field.label, options, keys.index(now) if now in keys else 0, query))


class OptionsPage(FormPage):
    """A form of its own values, which belong to no item."""

    def __init__(self, title: T, inputs: type[Inputs], values: Mapping[str, str]) -> None:
        self.values = {name: text for name, text in values.items() if text}
        super().__init__(FormState(inputs.fields.values(), self.values))
        self._heading, self._inputs = title, inputs

    def form_title(self) -> object:
        return self._heading

    def change(self, changes: dict[str, str]) -> None:
        field_text.put(self.values, changes)
        self.changed()

    def changed(self) -> None:
        """Called after each change."""

    def read(self) -> Inputs | None:
        """The values, or None with the bad ones marked."""
        try:
            inputs = self._inputs.read(self.values, self.workspace.reader)
        except InputError as error:
            self.mark(error)
            return None
        self.mark(None)
        return inputs
