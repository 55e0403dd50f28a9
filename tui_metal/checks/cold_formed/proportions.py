"""The sections that the rules reach, and the limits on their plates' width over thickness."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE
from tui_metal.checks.cold_formed import clauses
from tui_metal.sections.cold import ColdSection, Form, Template, outline_of
from tui_metal.sections.section import DRAWN, THICKEST_SHEET
from tui_metal.sections.thin.flats import Flat, flats_of
from tui_metal.sections.thin.templates import flat_widths

WIDTH_THICKNESS = Limit(
    "width_thickness",
    T("Width/thickness", "Largura/espessura"),
    NONE,
    clauses.WIDTHS,
    T("Take a thicker sheet, or a smaller section.", "Use chapa mais grossa ou seção menor."),
    False,
)
_TOO_THICK = T("NBR 14762 covers sheet up to 8 mm thick", "a NBR 14762 cobre chapas de até 8 mm de espessura")
_CLOSED = T(
    "a drawn section must be open; of the closed ones, only the box of two channels is covered",
    "a seção desenhada deve ser aberta; das fechadas, só o caixão de dois perfis U é coberto",
)
_LUMPED = T(
    "a section with lumped areas is not covered as a member; draw them as elements",
    "a seção com áreas concentradas não é coberta como barra; desenhe-as como elementos",
)
_UNFOLDED = T(
    "a section that is one flat plate is not cold-formed; give it as a flat bar, such as CH 100x5",
    "uma seção de uma só chapa plana não é formada a frio; informe-a como barra chata, como CH 100x5",
)
_NAMES = {
    "d": T("web", "alma"),
    "bf": T("flange", "mesa"),
    "lip": T("lip", "enrijecedor"),
}
_WIDEST = T("Nearest to its limit: {plate}.", "O mais próximo do seu limite: {plate}.")


@formula("lambda_b", NONE, clauses.WIDTHS, T("Flat width over thickness", "Largura plana sobre espessura"))
def width_ratio(b: float, t: float) -> float:
    return b / t


class Plate(NamedTuple):
    name: T
    width: float
    t: float
    free_edges: int  # -1 stands for a neighbour with a free edge, and -2 for two
    runs_along: str  # the axis, x or y, that it is nearer to

    def most(self, compressed: bool, bent: str) -> float:
        """`bent` has the axes of the moments."""
        is_web = "yx"["xy".index(self.runs_along)] in bent
        is_flange = compressed or self.runs_along in bent or (self.runs_along == "x" and bent)
        if self.free_edges > 0 or (self.free_edges == -1 and is_flange):
            return 60.0
        if self.free_edges == -2 and (compressed or self.runs_along in bent):
            return 90.0
        return 200.0 if is_web else 500.0


def _of_template(form: Template) -> Iterator[Plate]:
    edges = {"d": 0, "bf": -1, "lip": 1} if form.lip else {"d": -2, "bf": 1}
    edges |= {"box": {"d": 0, "bf": 0}, "angle": {"d": 1}, "hat": {"d": -1, "bf": 0}}.get(form.shape, {})
    for name, width in flat_widths(*form).items():
        upright = name == "d" or (name == "lip" and form.shape != "hat")
        title = T("leg", "aba") if form.shape == "angle" else _NAMES[name]
        yield Plate(title, width, form.t, edges[name], "y" if upright else "x")


def _of_drawing(flats: list[Flat]) -> Iterator[Plate]:
    for flat in flats:
        others = [other for other in flats if other is not flat]
        neighbours = (
            min(others, key=lambda other: min(math.dist(end, other.start), math.dist(end, other.end)))
            for end in (flat.start, flat.end)
            if others
        )
        edges = -sum(not each.stiffened for each in neighbours) if flat.stiffened else 1
        upright = abs(flat.end[1] - flat.start[1]) > abs(flat.end[0] - flat.start[0])
        name = T("element {n}", "elemento {n}")(n=flat.numbers[0])
        yield Plate(name, flat.width, flat.t, edges, "y" if upright else "x")


@lru_cache(maxsize=1024)
def plates_of(form: Form) -> list[Plate]:
    return list(
        _of_template(form) if isinstance(form, Template) else _of_drawing(flats_of(outline_of(form)[0]))
    )


def require_covered(s: ColdSection) -> None:
    if s.t > THICKEST_SHEET + 1e-9:
        raise NotCovered(_TOO_THICK)
    if s.family != DRAWN:
        return
    if s.full.cells:
        raise NotCovered(_CLOSED)
    if s.shape.lumps:
        raise NotCovered(_LUMPED)
    if s.rmin < 0.5 * s.t:
        raise NotCovered(_UNFOLDED)


def check_proportions(record: Record, s: ColdSection, compressed: bool, bent: str) -> None:
    plates = [(plate, plate.most(compressed, bent)) for plate in plates_of(s.form)]
    if plates:
        plate, most = max(plates, key=lambda pair: pair[0].width / pair[0].t / pair[1])
        record.heading(WIDTH_THICKNESS.title)
        record.remark(_WIDEST(plate=plate.name))
        record.check(WIDTH_THICKNESS, round(record.calc(width_ratio, plate.width, plate.t), 9), most)
