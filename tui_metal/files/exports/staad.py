"""STAAD's beam end forces and section forces. Mz bends the strong axis.

End forces act on the member, so one state of stress has opposite signs at its two nodes.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import ClassVar

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.files.exports.model import entries, given
from tui_metal.files.exports.program import Assigned, Forces, Labels, Program
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Grid

_SUMMARY = T(
    "is a summary of extremes, which leaves members out and hides the sign of Fx; export the tab All",
    "é um resumo de extremos, que omite barras e esconde o sinal de Fx; exporte a aba All",
)
_UNPAIRED = T(
    "the sign of Fx depends on the node: each case needs its two rows, first node first; export the table "
    "unsorted and unfiltered",
    "o sinal de Fx depende do nó: cada caso precisa das suas duas linhas, a começar pelo primeiro nó; "
    "exporte a tabela sem ordenar nem filtrar",
)


class Staad(Program):
    name = "staad"
    headers: ClassVar = {
        "member": "beam member name",
        "case": "lc load loadcase case env",
        "node": "node jt joint",
        "station": "dist distance",
        "axial": "fx axialforce axial axialforcefx",
        "mx": "mz momentz",
        "vy": "fy sheary",
        "my": "my momenty",
        "vx": "fz shearz",
        "torsion": "mx torsion",
    }
    reversed = ("axial", "mx")  # at the first node, and at every section

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        own = found.get("case", "").upper() in ("L/C", "ENV") or found.get("node", "").upper() == "JT"
        return own and bool(found.keys() & {"node", "station"})

    def labels(self, table: Table) -> Labels:
        first = table.columns[0]
        tagged = first.unnamed and any(str(cell)[:3] in ("Max", "Min") for cell in table.cells(first))
        if tagged or ("case" in table.roles and table.roles["case"].spelling == "env"):
            raise InputError(table.place(0), _SUMMARY)
        labels = super().labels(table)
        labels.nodes = table.filled("node")
        return labels

    def orient(self, table: Table, labels: Labels, forces: Forces) -> dict[str, str]:
        signs = super().orient(table, labels, forces)
        if "station" in table.roles:
            return signs
        ends: dict[tuple[str, str], list[int]] = {}
        for position, key in enumerate(zip(labels.members, labels.cases, strict=True)):
            ends.setdefault(key, []).append(position)
        nodes: dict[str, list[str]] = {}
        counts = Counter(member for member, _ in ends)  # listed by node, a pair is this many rows apart
        for (member, _), rows in ends.items():
            pair = [labels.nodes[row] for row in rows]
            paired = len(rows) == 2 and rows[1] - rows[0] in (1, counts[member])
            if not paired or nodes.setdefault(member, pair) != pair:
                table.fault(rows[0], _UNPAIRED)
                continue
            for values in forces.values():
                values[rows[1]] *= -1
            if _runs_backward(forces, *rows):
                table.fault(rows[0], _UNPAIRED)
        return {"axial": "ends"}

    def assignments(self, grids: Sequence[Grid]) -> Assigned:
        found = entries(grids, "beam", "nodea", "length")
        return {entry.text("beam"): given(element_length=entry.length()) for entry in found}


def _runs_backward(forces: Forces, first: int, second: int) -> bool:
    """Under a constant shear the moment grows with it, unless the nodes were swapped."""
    if not {"mx", "vy"} <= forces.keys():
        return False
    shear, growth = forces["vy"][first], forces["mx"][second] - forces["mx"][first]
    return shear == forces["vy"][second] and abs(shear) > 1 and growth / shear < -10  # kN, cm
