"""The catalog as a list to filter, beside the properties and the drawing of the entry under the cursor."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from tui_metal.calc.text import T, joined, number
from tui_metal.registry.entry import SOURCES, Entry
from tui_metal.report.text.lines import Line, two_columns, wrap
from tui_metal.sections.section import FAMILIES
from tui_metal.ui import details
from tui_metal.ui.chooser import FILTER, Chooser, Option
from tui_metal.ui.editor import Editor
from tui_metal.ui.listing import Columns, Listing
from tui_metal.ui.view import Command, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

KIND_TITLES = {
    "profile": T("Profiles", "Perfis"),
    "steel": T("Steels", "Aços"),
    "section": T("Thin-walled sections", "Seções de parede fina"),
}
_FAMILY, _TABLE, _ANY = T("Family", "Família"), T("Table", "Tabela"), T("any", "qualquer")


class EntryList(View):
    def __init__(self, shell: Shell, kind: str, query: str = "") -> None:
        super().__init__(shell)
        self.kind = kind
        self.query = Editor(query, selected=False)
        self.listing: Listing[Entry] = Listing()
        self.why_empty: object = ""
        self._filters = {"family": "", "table": ""}
        self._favourites: list[str] = []
        self._recent: list[str] = []

    def reload(self, on: str = "") -> None:
        """Keeps the cursor on the entry named `on`, or else near where it was."""
        self._favourites, self._recent = self.workspace.registry.picks(self.kind)
        near = self.listing.at
        self.listing.show(self.matches(), self.workspace.catalog.entry(self.kind, on) if on else None, near)

    def show(self, kind: str, name: str) -> None:
        """Unfiltered, and on the entry `name` if there is one."""
        self.kind, self.query, self._filters = kind, Editor(), dict.fromkeys(self._filters, "")
        self.listing.show([])
        self.reload(name)

    def matches(self) -> list[Entry]:
        family = self._filters["family"] if self.kind == "profile" else ""
        first = [*self._favourites, *self._recent]
        self.why_empty = T("Nothing matches.", "Nada encontrado.")
        return self.workspace.catalog.search(
            self.kind, self.query.text[:200], family, self._filters["table"], first
        )

    def heading(self) -> Line:
        return [(self.say(KIND_TITLES[self.kind]), "heading")]

    def commands(self) -> list[Command]:
        by_family = Command(
            "f3",
            T("Filter by family", "Filtrar por família"),
            partial(self._ask, "family", _FAMILY, FAMILIES),
            _FAMILY,
        )
        return [
            *([by_family] if self.kind == "profile" else []),
            Command(
                "f4",
                T("Filter by table", "Filtrar por tabela"),
                partial(self._ask, "table", _TABLE, SOURCES),
                _TABLE,
            ),
            Command(
                "ctrl+f",
                T("Mark or unmark as favourite", "Marcar ou desmarcar como favorito"),
                self._favour,
                T("Favourite", "Favorito"),
            ),
        ]

    def _ask(self, name: str, title: T, choices: Mapping[str, T]) -> None:
        def chosen(key: str) -> None:
            self._filters[name] = key
            self.listing.show(self.matches())

        options = [Option(label, partial(chosen, key)) for key, label in {"": _ANY, **choices}.items()]
        self.shell.open(Chooser(self.shell, title, options))

    def _favour(self) -> None:
        if (entry := self.listing.current) and entry.source:
            self.workspace.registry.note_pick(self.kind, entry.name, entry.name not in self._favourites)
            self.reload(entry.name)

    def press(self, key: str) -> None:
        if not self.listing.press(key):
            before = self.query.text
            self.query.press(key)
            if self.query.text != before:
                self.listing.show(self.matches())

    def write(self, text: str) -> None:
        self.query.write(text)
        self.listing.show(self.matches())

    def lines(self, width: int, height: int) -> list[Line]:
        left = min(max(38, width * 2 // 5), 60)
        filters = [
            FAMILIES.get(self._filters["family"]) if self.kind == "profile" else None,
            SOURCES.get(self._filters["table"]),
        ]
        shown = self.say(joined([word for word in filters if word], ", "))
        columns = Columns((left - 17, -7, 5))
        measure = {"profile": "kg/m", "steel": "fy MPa", "section": ""}[self.kind]
        listed: list[Line] = [
            [(self.say(FILTER), "dim"), *self.query.line(left - 10)],
            columns.header([self.listing.place, measure, ""]),
            *self.listing.lines(left, height - 3, lambda entry: self._row(entry, columns)),
        ]
        entry, room = self.listing.current, width - left - 2
        side = (
            details.of_entry(entry, self.shell.report(room), height - 1)
            if entry
            else wrap(self.say(self.why_empty), room, "warn")
        )
        return [
            [*self.heading(), (f"  {shown}", "warn")],
            *two_columns(listed, left, side, height - 1),
        ]

    def _row(self, entry: Entry, columns: Columns) -> Line:
        measure = entry.spec["fy"] if self.kind == "steel" and not entry.is_damaged else entry.mass
        figure = number(measure, self.workspace.language, 4) if measure else ""
        name = f"* {entry.name}" if entry.name in self._favourites else entry.name
        return columns.row([name, figure, self.say(SOURCES.get(entry.source))], ("", "dim", "dim"))
