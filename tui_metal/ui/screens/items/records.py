"""A list field edited one entry at a time, beside the live verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from textual.widget import Widget

from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.form_page import FormPage
from tui_metal.ui.state import field_text
from tui_metal.ui.state.entries import Entries
from tui_metal.ui.state.form import FormState
from tui_metal.ui.widgets.field_input import Change
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Lines
from tui_metal.ui.widgets.long_table import Cells, Column, LongTable

NEW = T("New entry", "Novo item")


class RecordsScreen(FormPage):
    MENU = menu(
        Command("f2", "new", NEW, T("New", "Novo")),
        Command("f4", "remove_entry", T("Remove this entry", "Remover este item"), T("Remove", "Remover")),
        Command("pageup", "other(-1)", T("The entry before", "O item anterior")),
        Command("pagedown", "other(1)", T("The next entry", "O próximo item"), T("Next", "Próximo")),
    )
    BINDINGS = bindings(MENU, keys={"up,shift+tab": "field(-1)", "down,tab": "field(1)"})

    def __init__(
        self, field: Records[Any], text: str, store: Change, show_verdict: Callable[[Lines], object]
    ) -> None:
        self._entries = Entries(field, text, self.app.workspace.reader)
        super().__init__(FormState(field.of.fields.values(), self._entries.values))
        self._store, self._show_verdict = store, show_verdict
        self._table: LongTable[int] = LongTable([Column("#", True), Column("", gives_way=True)], self._cells)
        self._table.add_class("panel")
        self._verdict = Lines("side", "panel")

    def body(self) -> Iterable[Widget]:
        return self._table, self._verdict, self.form

    def _cells(self, position: int) -> Cells:
        fields, row = self._entries.field.of.fields, self._entries.rows[position]
        texts = [
            field_text.shown(fields[name], row[name], self.workspace.language)
            for name in fields
            if row.get(name)
        ]
        return (position + 1, "dim"), (("  ".join(texts), "") if texts else (NEW, "dim"))

    def form_title(self) -> object:
        return T("Entry {n}", "Item {n}")(n=self._entries.at + 1) if self._entries.values else NEW

    def present_body(self) -> None:
        entries = self._entries
        self.mark(entries.error(self.workspace.reader))
        super().present_body()
        entitle(self._table, self.say(entries.field.label))
        if (len(entries.rows), entries.at) != (len(self._table.items), self._table.cursor):
            self._table.show(range(len(entries.rows)), near=entries.at)
        self._table.repaint()
        self._show_verdict(self._verdict)

    def change(self, changes: dict[str, str]) -> None:
        self._entries.change(changes)
        self._write_back()

    def _write_back(self) -> None:
        self._store({self._entries.field.name: self._entries.text})

    def _start_entry(self, row: int = 0) -> None:
        self.state.visit(self.state.rows()[row])

    def move_on(self) -> None:
        self.action_field(1)

    def action_field(self, step: int) -> None:
        """Past the last field is the next entry."""
        rows = self.state.rows()
        if 0 <= rows.index(self.state.current) + step < len(rows):
            self.state.move(step)
        else:
            self._entries.go_to((self._entries.at + step) % len(self._entries.rows))
            self._start_entry(0 if step > 0 else -1)

    def _show_entry(self, position: int) -> None:
        self._entries.go_to(position)
        self.state.visit(self.state.current)

    def action_other(self, step: int) -> None:
        self._show_entry(self._entries.at + step)

    def on_long_table_moved(self) -> None:
        self.app.guarded(lambda: self._show_entry(self._table.cursor))

    def action_new(self) -> None:
        self._entries.tidy(len(self._entries.rows))
        self._start_entry()

    def action_remove_entry(self) -> None:
        self._entries.remove()
        self._write_back()
        self._start_entry()
