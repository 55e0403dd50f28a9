"""Picking a profile, a steel or a thin-walled section for a field."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.text import T, joined
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.entry import Entry
from tui_metal.ui.chooser import CHOOSE
from tui_metal.ui.editor import Editor
from tui_metal.ui.entry_list import EntryList
from tui_metal.ui.view import Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_DESIGNATIONS = {
    "profile": T(
        'Or spell one out: L 50x5, 2L 3"x1/4" gap 8, TQ 100x4, TC 88.9x3.6, PS 500x250x12.5x6.3.',
        'Ou descreva um: L 50x5, 2L 3"x1/4" e=8, TQ 100x4, TC 88,9x3,6, PS 500x250x12,5x6,3.',
    ),
    "steel": T("Your own steels go in the Catalog tab.", "Seus próprios aços entram pela aba Catálogo."),
    "section": T(
        "Or spell one out: U 150x50x3, Ue 200x75x25x2.65, Z 150x60x2.",
        "Ou descreva uma: U 150x50x3, Ue 200x75x25x2,65, Z 150x60x2.",
    ),
}


def neighbour(catalog: Catalog, kind: str, name: str, step: int) -> Entry | None:
    """The next entry of the same table and series; profiles go by mass."""
    entry = catalog.entry(kind, name)
    if entry is None:
        return None
    alike = [
        other
        for other in catalog.entries[kind]
        if (other.series, other.source) == (entry.series, entry.source)
    ]
    alike.sort(key=lambda other: other.mass)
    position = alike.index(entry) + step
    return alike[position] if 0 <= position < len(alike) else None


class EntryPicker(EntryList):
    modal = True

    def __init__(
        self, shell: Shell, kind: str, current: str, query: str, chosen: Callable[[str], object]
    ) -> None:
        super().__init__(shell, kind, query)
        self._chosen = chosen
        if not query and current and not self.workspace.catalog.entry(kind, current):
            self.query = Editor(current)
        self.reload("" if query else current)

    def matches(self) -> list[Entry]:
        found = super().matches()
        text, catalog = " ".join(self.query.text[:200].split()), self.workspace.catalog
        if not text or catalog.entry(self.kind, text):
            return found
        try:
            spelt = catalog.designated(self.kind, text)
        except (InputError, NotCovered) as refusal:
            self.why_empty = refusal.text if isinstance(refusal, InputError) else refusal.reason
            return found
        if spelt:
            entry = Entry.new(self.kind, text, spelt if self.kind == "section" else spelt.spec, "")
            return [entry, *found]
        if not found:  # the nearest are named but not listed: Enter must never take one unasked
            catalog.keep_suggesting()
            self.why_empty = catalog.unknown(self.kind, text).text
        return found

    def hint(self) -> Note:
        return Note(joined([CHOOSE, _DESIGNATIONS[self.kind]], " "))

    def press(self, key: str) -> None:
        if key not in ("enter", "tab"):
            super().press(key)
        elif entry := self.listing.current:
            self.shell.close(self)
            self._chosen(entry.name)
            registry = self.workspace.registry
            if entry.source:
                self.workspace.autosave.put(
                    (self.kind, entry.name), lambda: registry.note_pick(entry.kind, entry.name)
                )
