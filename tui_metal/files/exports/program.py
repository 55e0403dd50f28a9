"""What each program's module says of its tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from tui_metal.files.exports.cases import Case, by_name
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Cells, Grid

Forces = dict[str, list[float]]  # by field, a value for each row
Assigned = dict[str, dict[str, object]]  # raw input by member


@dataclass
class Labels:
    """Each list has an entry for each row of a table, or is empty."""

    members: list[str]
    cases: list[str]
    natures: dict[str, Case]
    nodes: list[str] = field(default_factory=list)
    envelopes: list[str] = field(default_factory=list)
    aliases: dict[str, tuple[str, ...]] = field(default_factory=dict)


class Program:
    name: ClassVar[str]
    # By role, the headers that play it, best first: lower case, with no unit, space or punctuation.
    headers: ClassVar[Mapping[str, str]]
    bookkeeping: ClassVar[frozenset[str]] = frozenset()  # headers known to hold no force and no length
    reversed: ClassVar[tuple[str, ...]] = ()  # the forces whose sign is not ours
    stations_span_the_element: ClassVar[bool] = True

    def header(self, cells: Cells, at: int) -> list[object]:
        """The header that ends in this row."""
        return cells[at]

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        """`found` has the header of each role. There are a member and a force among them."""
        raise NotImplementedError

    def labels(self, table: Table) -> Labels:
        cases = table.filled("case")
        natures = {name: by_name(name) for name in dict.fromkeys(cases)}
        return Labels(table.filled("member"), cases, natures, table.texts("node"))

    def orient(self, table: Table, labels: Labels, forces: Forces) -> dict[str, str]:
        """Make tension and a sagging Mx positive, and Vy = dMx/dx. Returns the signs to report."""
        for name in forces.keys() & self.reversed:
            forces[name] = [-value for value in forces[name]]
        axial = "compression" if "axial" in self.reversed else "tension"
        return dict.fromkeys(self.reversed, "reversed") | {"axial": axial}

    def owns(self, grid: Grid) -> bool:
        """Whether the program wrote this other sheet."""
        return False

    def assignments(self, grids: Sequence[Grid]) -> Assigned:
        """The profile, steel and element length that the program's other sheets give."""
        return {}

    def refine(self, natures: dict[str, Case], tables: Sequence[Table], grids: Sequence[Grid]) -> None:
        """Take in what the other sheets say of the cases, and refuse what they rule out."""
