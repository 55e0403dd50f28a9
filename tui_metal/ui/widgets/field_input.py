"""The input of one field: typed, or picked from a list."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from textual import events
from textual.message import Message

from tui_metal.calc.fields import Field, Reference
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, fold
from tui_metal.ui.state import field_text
from tui_metal.ui.state.entry_search import neighbour
from tui_metal.ui.state.form import FormState
from tui_metal.ui.state.pasting import one_line
from tui_metal.ui.widgets.text_input import TextInput

Change = Callable[[dict[str, str]], object]
_ENTRIES = T("entries: {count}", "itens: {count}")


class FieldInput(TextInput):
    """Each key is in the state, and its verdict on the screen, in the same frame."""

    @dataclass
    class Listed(Message):
        """The field's list is wanted."""

        field: Field[Any]
        query: str = ""

    def __init__(self, field: Field[Any], state: FormState, change: Change) -> None:
        super().__init__(select_on_focus=False)
        self.field, self._state, self._change = field, state, change
        self.takes_columns = isinstance(field, Records)
        self.is_picked = isinstance(field, Reference) or field_text.is_closed(field)
        self._shown: object = None
        self._edited_in = -1  # the visit

    @property
    def stored(self) -> str:
        return self._state.values.get(self.field.name, "")

    @property
    def _is_edited(self) -> bool:
        return self._edited_in == self._state.visits

    @property
    def _is_summed_up(self) -> bool:
        """A list with named values shows only its count, until the arrows go into its text."""
        return self.takes_columns and "=" in self.stored and not self._is_edited

    def _showing(self, is_current: bool) -> object:
        return (
            self.stored,
            self.app.workspace.language,
            self._is_summed_up,
            is_current and self._state.visits + 1,
        )

    def present(self, is_current: bool) -> None:
        """The text is selected whenever the visit, the language, or the value changed by other means."""
        field, text, say, language = self.field, self.stored, self.app.say, self.app.workspace.language
        if self._shown != (showing := self._showing(is_current)):
            self._shown = showing
            if self._is_summed_up:
                self.value = say(_ENTRIES(count=text.strip("; ").count(";") + 1))
            else:
                shown = one_line(field_text.shown(field, text, language), self.takes_columns)
                self.value = self.app.spell(shown) if field_text.is_closed(field) else shown
            self.cursor_position = 0
            if is_current:
                self.select_all()
            self.scroll_to(0, animate=False, force=True)
        blank = self._state.placeholders.get(field.name) or field_text.blank_means(field, language)
        after = say(field_text.beside(field, text, language)) + " ▼" * bool(self.is_picked or field.choices)
        self.annotate(after.strip(), say(blank))

    def replace(self, text: str, start: int, end: int) -> None:
        if self.is_picked or self._is_summed_up:
            self._type_on_list(text)
            return
        with self.app.guard():
            before = self.value
            super().replace(text, start, end)
            self._edited_in = self._state.visits
            if self.value != before:
                typed = field_text.converted(self.field, self.value, self.app.workspace.language)
                self._change({self.field.name: typed})
            self._shown = self._showing(True)

    def _type_on_list(self, text: str) -> None:
        field = self.field
        if not text:
            self.app.guarded(lambda: self._change({field.name: ""}))
        elif not field_text.is_closed(field):  # a stray key must not replace a whole list
            self.post_message(self.Listed(field, text.strip()))
        elif text == " ":
            self.app.guarded(lambda: self._step(1))
        elif any(
            fold(text) in fold(self.app.say(title) + field_text.spellings(field, key))
            for key, title in field.choices.items()
        ):
            self.post_message(self.Listed(field, text))

    def _step(self, step: int) -> None:
        field = self.field
        if not isinstance(field, Reference):
            self._change({field.name: field_text.next_choice(field, self.stored, step)})
        elif entry := neighbour(self.app.workspace.catalog, field.kind, self.stored, step):
            self._change({field.name: entry.name})

    def action_cut(self) -> None:
        if not (self.is_picked or self._is_summed_up):  # what shows is not their text
            super().action_cut()

    def _go_into_text(self) -> None:
        self._edited_in = self._state.visits
        self.present(True)

    def action_cursor_left(self, select: bool = False) -> None:
        if self.is_picked:
            self._step(-1)
        else:
            self._go_into_text()
            super().action_cursor_left(select)

    def action_cursor_right(self, select: bool = False) -> None:
        if self.is_picked:
            self._step(1)
        else:
            self._go_into_text()
            super().action_cursor_right(select)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        if self.is_picked or self._is_summed_up or self._state.current is not self.field:
            event.prevent_default()  # the first click selects the whole value, as arriving by key does

    def on_click(self, event: events.Click) -> None:
        on_arrow = self.field.choices and event.x >= self.size.width - 2
        if self.is_picked or self._is_summed_up or on_arrow or (self.takes_columns and event.chain == 2):
            self.post_message(self.Listed(self.field))
        elif event.chain == 2:
            self.select_all()
        event.prevent_default()
