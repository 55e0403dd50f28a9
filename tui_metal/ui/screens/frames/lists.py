"""A frame's nodes, bars, actions or loads as a table, edited one entry at a time beside the drawing."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, quoted
from tui_metal.design.frame.editing import OF_ONE_BAR, name_of, renamed
from tui_metal.design.frame.record import members_of
from tui_metal.report import messages
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.records import NEW, RecordsScreen
from tui_metal.ui.state import field_text
from tui_metal.ui.state.document import Document
from tui_metal.ui.state.entries import Entries
from tui_metal.ui.state.frame_drawing import Entry
from tui_metal.ui.widgets.field_input import Change
from tui_metal.ui.widgets.lines import Lines
from tui_metal.ui.widgets.long_table import Cells, Column

# The fields of each column. The last takes the spare room.
_COLUMNS = {
    "nodes": ("name", "x", "y", "support"),
    "bars": ("name", "from", "to", "profile"),
    "actions": ("name", "group", "type"),
    "loads": ("action", "node bar", "fx fy m qx qy at"),
}
_TITLES = {"node bar": T("On", "Em"), "fx fy m qx qy at": T("Load", "Carga")}
_COPIED = T("Copied to {count} more bars of {group}.", "Copiado para mais {count} barras de {group}.")


class FrameListScreen(RecordsScreen):
    MENU = menu(
        Command(
            "ctrl+g",
            "copy_to_group",
            T(
                "Give this bar's profile and lengths to its group",
                "Dar o perfil e os comprimentos desta barra ao grupo",
            ),
            T("To group", "Ao grupo"),
        ),
        Command("ctrl+z", "undo", T("Undo", "Desfazer")),
    )
    BINDINGS = bindings(MENU)

    def __init__(
        self, field: Records[Any], document: Document, store: Change, show: Callable[[Lines, Entry], object]
    ) -> None:
        self._document, self._layout = document, _COLUMNS[field.name]
        text = document.item.inputs.get(field.name, "")
        super().__init__(field, text, store, lambda panel: show(panel, (field.name, self.state.values)))
        self._table.columns = [
            Column(
                _TITLES.get(names) or field.of.fields[names].label, names in "xy", names is self._layout[-1]
            )
            for names in self._layout
        ]
        self._step: object = None  # the entry and the field being typed in
        self._known_as = -1, ""  # an entry, and what the other lists call it
        if field.name == "bars":
            members = enumerate(members_of(document.record))
            self._entries.go_to(next((position for position, member in members if member.error), 0))

    def change(self, changes: dict[str, str]) -> None:
        """The other lists follow a new name, unless it is blank or another entry's."""
        entries = self._entries
        if self._step != (step := (entries.at, self.state.current)):
            self._step = step
            self._document.end_step()
        if self._known_as[0] != entries.at:
            self._known_as = entries.at, name_of(entries.values)
        super().change(changes)
        old, new = self._known_as[1], name_of(entries.values)
        others = {name_of(row) for position, row in enumerate(entries.rows) if position != entries.at}
        if new and new != old and new not in others and entries.field.name != "loads":
            self._known_as = entries.at, new
            if old and old not in others:
                with suppress(InputError):  # a list that cannot be read stays as it is
                    self._document.amend(renamed(self._document.item.inputs, entries.field.name, old, new))

    def _start_anew(self) -> None:
        self._step, self._known_as = None, (-1, "")
        self._document.end_step()

    def action_new(self) -> None:
        self._start_anew()
        super().action_new()

    def action_remove_entry(self) -> None:
        self._start_anew()
        super().action_remove_entry()
        self.app.tell(T("Removed. Ctrl+Z brings it back.", "Removido. Ctrl+Z traz de volta."))

    def action_undo(self) -> None:
        if not self._document.undo():
            raise InputError("", messages.NOTHING_TO_UNDO)
        self._start_anew()
        field, at = self._entries.field, self._entries.at
        self._entries.rows = Entries(
            field, self._document.item.inputs.get(field.name, ""), self.workspace.reader
        ).rows
        self._show_entry(at)

    def _cells(self, position: int) -> Cells:
        fields, row = self._entries.field.of.fields, self._entries.rows[position]
        row = row | {"name": name_of(row)} if "from" in row else row

        def text(name: str, labelled: bool) -> str:
            shown = field_text.shown(fields[name], row[name], self.workspace.language)
            return f"{self.say(fields[name].label)} {shown}" if labelled else shown

        cells: list[tuple[object, str]] = [
            ("  ".join(text(name, "fx" in names) for name in names.split() if row.get(name)), "")
            for names in self._layout
        ]
        return cells if row else [*cells[:-1], (NEW, "dim")]

    def present_body(self) -> None:
        item = self._document.item
        name = self.state.values.get("profile") or item.inputs.get("profile")
        try:
            library = item.reader(self.workspace.catalog).library
            self.state.traits = library.find("profile", name).traits if name else ()
        except (InputError, NotCovered):
            self.state.traits = ()
        self.state.placeholders = {name: item.inputs.get(name, "") for name in ("profile", "steel")}
        super().present_body()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "copy_to_group" or (
            self._entries.field.name == "bars" and "group" in self.state.values
        )

    def action_copy_to_group(self) -> None:
        rows, own = self._entries.rows, self.state.values
        group = own["group"].strip().casefold()
        shared = {name: text for name, text in own.items() if name not in OF_ONE_BAR or name in "AIE"}
        others = [
            n
            for n, row in enumerate(rows)
            if row.get("group", "").strip().casefold() == group and n != self._entries.at
        ]
        for n in others:
            rows[n] = {
                name: text for name, text in rows[n].items() if name in OF_ONE_BAR and name not in "AIE"
            } | shared
        self._start_anew()
        self._write_back()
        self.app.tell(_COPIED(count=len(others), group=quoted(own["group"])))
