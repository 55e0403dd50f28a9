"""What SAP2000 and ETABS, by one maker, have in common."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tui_metal.calc.text import fold
from tui_metal.files.exports import cases
from tui_metal.files.exports.model import Entry, entries, given
from tui_metal.files.exports.program import Assigned, Labels, Program
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Grid
from tui_metal.files.tables.grids import TABLE_TITLE

HEADERS = {
    "case": "outputcase loadcasecombo combo load case",
    "type": "casetype",
    "step": "steptype",
    "step_number": "stepnum stepnumber",
    "station": "station loc location",
    "axial": "p",
    "mx": "m3",
    "vy": "v2",
    "my": "m2",
    "vx": "v3",
    "torsion": "t",
}
_SECTION = "analsect analysissection sectionproperty"
_AT_MOST_ONE = re.compile(r"-?(?:1(?:[.,]0*)?|0(?:[.,]\d*)?)")
_NONE = ("", "N.A.", "N/A", "None", "Default")


def _nature(name: str, kind: str) -> cases.Case:
    kind = fold(kind)
    if kind.startswith("comb"):
        return cases.combination(name)
    # A nonlinear case is often a factored one, run with its second-order effects.
    return cases.by_name(name) if not kind or kind.startswith("non") else cases.load_case(name)


def _envelope(step: str) -> str:
    step = fold(step)
    return step if step in ("max", "min") else "extreme" if step[:3] in ("max", "min") else ""


class Csi(Program):
    bookkeeping = frozenset(("frameelem", "elemstation", "element", "steplabel", "location"))
    reversed = ("vy",)

    def labels(self, table: Table) -> Labels:
        names, steps = table.filled("case"), table.texts("step")
        if "step" not in table.roles:  # older versions end the name with the step
            steps = [name[-3:] if name.lower().endswith((" max", " min")) else "" for name in names]
            names = [name[:-4] if step else name for name, step in zip(names, steps, strict=True)]
        envelopes = {step: _envelope(step) for step in set(steps)}
        kinds = {name: kind for name, kind in zip(names, table.texts("type"), strict=True) if kind}
        natures = {name: _nature(name, kinds.get(name, "")) for name in dict.fromkeys(names)}
        for position, number in enumerate(table.texts("step_number")):
            if number not in ("", "0") and not envelopes[steps[position]]:
                name, names[position] = names[position], f"{names[position]} ({number})"
                natures[names[position]] = natures[name]
        return Labels(table.filled("member"), names, natures, envelopes=[envelopes[step] for step in steps])

    def owns(self, grid: Grid) -> bool:
        return any(str(cell).startswith(TABLE_TITLE) for row in grid.cells[:1] for cell in row[:1])

    def refine(self, natures: dict[str, cases.Case], tables: Sequence[Table], grids: Sequence[Grid]) -> None:
        """A combination of load cases that has no factor above 1 is one of service."""
        parts: dict[str, list[tuple[str, str]]] = {}
        name = ""
        for entry in entries(grids, "comboname name", "casename loadname loadcasecombo", "scalefactor sf"):
            name = entry.text("comboname name") or name
            part = entry.text("casename loadname loadcasecombo"), entry.text("scalefactor sf")
            parts.setdefault(name, []).append(part)
        for name in parts.keys() & natures.keys():
            if all(
                _AT_MOST_ONE.fullmatch(factor)
                and load not in parts
                and cases.by_name(load).nature != "ultimate"
                for load, factor in parts[name]
            ):
                natures[name] = cases.Case("service")

    def member_of(self, entry: Entry) -> str:
        return entry.text("frame")

    def assignments(self, grids: Sequence[Grid]) -> Assigned:
        steels = {
            entry.text("sectionname name"): entry.text("material")
            for entry in entries(grids, "sectionname name", "material")
        }
        found: Assigned = {}
        for entry in entries(grids, "frame label beambay columnbay bracebay", f"{_SECTION} length"):
            section, designed = entry.text(_SECTION), entry.text("designsect designsection")
            if designed not in (*_NONE, section):  # which of the two will be built is the user's to say
                section = ""
            own = entry.text("matprop")
            steel = steels.get(section) if own in _NONE else own
            values = given(profile=section, steel=steel, element_length=entry.length())
            found.setdefault(self.member_of(entry), {}).update(values)
        return found
