"""ETABS's "Element Forces" of beams, columns and braces. Its axes and signs are SAP2000's."""

from __future__ import annotations

from collections.abc import Mapping

from tui_metal.files.exports.csi import HEADERS, Csi
from tui_metal.files.exports.model import Entry
from tui_metal.files.exports.program import Labels
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Grid


def _name(story: str, label: str) -> str:
    """A label repeats on every storey."""
    return f"{story}/{label}" if story and label else label


class Etabs(Csi):
    name = "etabs"
    headers = {
        "member": "beam column brace label uniquename member name",
        "story": "story",
        "unique": "uniquename",
    } | HEADERS
    stations_span_the_element = False  # they stop at the faces of the supports

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        return bool(found.keys() & {"story", "unique"} and found.keys() & {"mx", "vy", "my"})

    def labels(self, table: Table) -> Labels:
        labels = super().labels(table)
        stories = table.filled("story")
        names = []
        for story, label, unique in zip(stories, labels.members, table.filled("unique"), strict=True):
            names.append(name := _name(story, label) if story else unique or label)
            if name not in labels.aliases:
                labels.aliases[name] = (label, unique)
        labels.members = names
        return labels

    def member_of(self, entry: Entry) -> str:
        return _name(entry.text("story"), entry.text("label beambay columnbay bracebay"))
