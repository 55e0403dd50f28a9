"""Robot's table of bar forces. MY bends the strong axis, and compression is positive."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import ClassVar

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, quoted
from tui_metal.files.exports import cases
from tui_metal.files.exports.model import entries, given
from tui_metal.files.exports.program import Assigned, Labels, Program
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Grid
from tui_metal.files.tables.columns import Column

_BAR = "bar member barra barre membro"
_PLACE = "node no nudo noeud point ponto punto position posicao"
_CASE = "case caso cas"
_TOGETHER = " ".join(
    bar + order
    for bar in _BAR.split()
    for place in _PLACE.split()
    for case in _CASE.split()
    for order in (place + case, case + place)
)
_LABEL = re.compile(r"([^/]+?)\s*/\s*(.+?)\s*/\s*([^\W\d].*|[^/]+)")
_ENVELOPE = re.compile(r"(\D+?)\s*([+-])")
_MARKS = (">>", "<<")  # beside the extreme force of an envelope's row
_NOT_A_LABEL = T(
    "{text} is not bar/node/case; export the table's values, not its extremes, and keep this column as text",
    "{text} não é barra/nó/caso; exporte os valores da tabela, não os extremos, com esta coluna como texto",
)


def _nature(name: str, title: str) -> cases.Case:
    if "(C)" in name:
        return cases.combination(f"{name} {title}")
    # Automatic combinations go by names such as ULS/12; a load case has only its number.
    return cases.load_case(title) if name.isdigit() else cases.by_name(name)


class Robot(Program):
    name = "robot"
    headers: ClassVar = {
        "member": f"{_TOGETHER} {_BAR} name",
        "node": _PLACE,
        "case": _CASE,
        "title": "casename nomedocaso",
        "axial": "fx",
        "mx": "my",
        "vy": "fz",
        "my": "mz",
        "vx": "fy",
        "torsion": "mx",
    }
    # The section's own figures. VY and VZ are distances to its edges.
    bookkeeping = frozenset(
        ("vy", "vz", "vpy", "vpz", "hy", "hz", "ax", "ay", "az", "ix", "iy", "iz", "gamma")
    )
    reversed = ("axial",)

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        if found["member"].count("/") == 2:
            return True
        apart = {"node", "case", "axial", "mx"} <= found.keys() and found["axial"].startswith("FX")
        return apart and any(str(cell).endswith("(C)") for row in grid.cells[:5000] for cell in row[:4])

    def labels(self, table: Table) -> Labels:
        labels = super().labels(table)
        if table.roles["member"].header.count("/") == 2:
            self._split(table, labels)
        labels.envelopes = [""] * len(table)
        for position, name in enumerate(labels.cases):
            if name[-1:] in "+-" and (found := _ENVELOPE.fullmatch(name)):
                labels.cases[position] = found[1]
                labels.envelopes[position] = "max" if found[2] == "+" else "min"
        for column in table.forces.values():
            self._unmark(table, column, labels.envelopes)
        titles = dict(zip(labels.cases, table.texts("title"), strict=True))
        labels.natures = {name: _nature(name, title) for name, title in titles.items()}
        return labels

    def _split(self, table: Table, labels: Labels) -> None:
        column = table.roles["member"]
        case_last = fold(column.header.rpartition("/")[2]).strip() in _CASE.split()
        for position, text in enumerate(table.texts("member")):
            found = _LABEL.fullmatch(text)
            if not found:
                raise InputError(table.place(position, column), _NOT_A_LABEL(text=quoted(text)))
            place, case = (found[2], found[3]) if case_last else (found[3], found[2])
            labels.members[position], labels.nodes[position], labels.cases[position] = found[1], place, case
        if column.written_unit:  # the places are distances
            table.roles["station"] = column
            table.rewrite(column, labels.nodes)

    def _unmark(self, table: Table, column: Column, envelopes: list[str]) -> None:
        cells = list(table.cells(column))
        for position, cell in enumerate(cells):
            if isinstance(cell, str) and cell.rstrip().endswith(_MARKS):
                cells[position], envelopes[position] = cell.rstrip("<> "), "extreme"
        table.rewrite(column, cells)

    def assignments(self, grids: Sequence[Grid]) -> Assigned:
        return {
            entry.text(_BAR): given(
                profile=entry.text("section secao seccao"),
                steel=entry.text("material"),
                element_length=entry.length(),
            )
            for entry in entries(grids, _BAR, "node1 no1")
        }
