"""The Structural Analysis Format's ResultInternalForce1D, and SCIA's own table. My bends the strong axis."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import ClassVar

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, quoted
from tui_metal.files.exports import cases
from tui_metal.files.exports.model import entries, given
from tui_metal.files.exports.program import Assigned, Labels, Program
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Grid, cell_text
from tui_metal.loads.forces import FORCES

_TURNED = T(
    "the model's cross-sections have y vertical ({axes}), so My may not be the strong axis; say which is "
    '(--map "Mz=mx" and so on)',
    "as seções do modelo têm y na vertical ({axes}), e My pode não ser o eixo forte; informe qual é "
    '(--map "Mz=mx" etc.)',
)


def _titled(grids: Sequence[Grid], *titles: str) -> list[Grid]:
    return [grid for grid in grids if grid.title in titles]


class Saf(Program):
    name = "saf"
    headers: ClassVar = {
        "member": "member name",
        "rib": "memberrib",
        "for": "resultfor",
        "case": "loadcombination combination case",
        "load_case": "loadcase",
        "key": "combinationkey",
        "station": "sectionat dx",
        "axial": "n",
        "mx": "my",
        "vy": "vz",
        "my": "mz",
        "vx": "vy",
        "torsion": "mx",
    }
    bookkeeping = frozenset(("resulton", "index"))

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        own = found.keys() & {"for", "station"} or grid.title == "ResultInternalForce1D"
        return bool(own and found.keys() & {"vy", "my"} and len(found.keys() & FORCES) > 1)

    def labels(self, table: Table) -> Labels:
        labels, member, name = Labels([], [], {}), "", ""
        if station := table.roles.get("station"):  # SCIA marks the two sides of a load: 1.500- and 1.500+
            cells = table.cells(station)
            table.rewrite(
                station, [cell.rstrip("+- ") or cell if type(cell) is str else cell for cell in cells]
            )
        combined = table.roles.get("case")
        says_so = bool(combined and "combination" in combined.spelling)
        roles = ("member", "rib", "for", "case", "load_case", "key")
        for bar, rib, result, combination, load, key in zip(*map(table.texts, roles), strict=True):
            member = bar or rib or member
            if load and (not combination or fold(result) == "load case"):
                name = load
                labels.natures.setdefault(name, cases.load_case(name))
            elif combination:
                name = f"{combination} ({key})"[:200] if key else combination
                if name not in labels.natures:
                    labels.natures[name] = (cases.combination if says_so else cases.by_name)(combination)
            labels.natures.setdefault(name, cases.Case("unknown"))
            labels.members.append(member)
            labels.cases.append(name)
        return labels

    def owns(self, grid: Grid) -> bool:
        return grid.title.startswith(("Structural", "Rel", "Result", "Composite", "Project", "Model"))

    def assignments(self, grids: Sequence[Grid]) -> Assigned:
        steels = {
            entry.text("name"): entry.text("quality") or entry.text("name")
            for entry in entries(_titled(grids, "StructuralMaterial"), "name")
        }
        sections = {
            entry.text("name"): given(
                profile=entry.text("profile") if entry.text("crosssectiontype") == "Manufactured" else "",
                steel=steels.get(entry.text("material"), entry.text("material")),
            )
            for entry in entries(_titled(grids, "StructuralCrossSection"), "name")
        }
        found: Assigned = {}
        for entry in entries(_titled(grids, "StructuralCurveMember", "StructuralCurveMemberRib"), "name"):
            values = sections.get(entry.text("crosssection"), {}) | given(element_length=entry.length())
            if entry.text("arbitrarydefinition"):  # its section varies
                values.pop("profile", None)
            found[entry.text("name")] = values
        return found

    def refine(self, natures: dict[str, cases.Case], tables: Sequence[Table], grids: Sequence[Grid]) -> None:
        settings = (row for grid in _titled(grids, "Model") for row in grid.cells if len(row) > 1)
        axes = next((cell_text(row[1]) for row in settings if row[0] == "LCS of cross-section"), "")
        assumed = any("mx" in table.roles and not table.roles["mx"].chosen for table in tables)
        if assumed and axes.removeprefix("Minus").startswith("Y"):
            raise InputError("", _TURNED(axes=quoted(axes)))
        categories = {
            entry.text("name"): entry.text("category")[:3].upper()
            for entry in entries(_titled(grids, "StructuralLoadCombination"), "name")
        }
        for name, case in natures.items():
            category = categories.get(name, categories.get(name.partition(" (")[0]))
            if case.nature != "load" and category in ("SLS", "ULS", "ALS"):
                natures[name] = cases.Case("service" if category == "SLS" else "ultimate", True)
