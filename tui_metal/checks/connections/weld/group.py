"""A group of fillets under an eccentric force and a moment, by the elastic method."""

from __future__ import annotations

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record, Table
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, CM3, MM, Unit
from tui_metal.checks import clauses
from tui_metal.checks.connections.weld import fillet
from tui_metal.checks.connections.weld.inputs import Weld
from tui_metal.checks.connections.weld.lines import Line, first_moments, run_lengths


class _AlongWeld(Unit):
    """Results give a line load in kN/m, but a weld's force in kN/cm."""

    @property
    def reported(self) -> Unit:
        return self


_KN_PER_CM = _AlongWeld("kN/cm", "kN/cm", 1.0)
_MORE_GROUP = T(
    "Increase the leg, spread the welds further, or bring the force closer to their centroid.",
    "Aumente a perna, afaste as soldas entre si ou aproxime a força do seu centroide.",
)
WELD_METAL, BASE_METAL = (
    limit._replace(unit=_KN_PER_CM, advice=_MORE_GROUP) for limit in (fillet.WELD_METAL, fillet.BASE_METAL)
)
_SHORTEST = 0.1  # cm; less is a point typed twice
_SKEW = 1e-3  # Ixy over the root of Ix·Iy, up to which x and y count as principal axes
_LENGTH = Term("L", CM, None, T("Length of all the segments", "Comprimento de todos os segmentos"))
_SUM_X = Term("Sigma_Lx", CM2, None, T("Sum of length times x", "Soma de comprimento vezes x"))
_SUM_Y = Term("Sigma_Ly", CM2, None, T("Sum of length times y", "Soma de comprimento vezes y"))
_IX = Term("I_x", CM3, None, T("Inertia about x, in all", "Inércia em x, no total"))
_IY = Term("I_y", CM3, None, T("Inertia about y, in all", "Inércia em y, no total"))
_LONGEST = Term("L_max", MM, None, T("Longest straight weld", "Maior solda reta"))
_EACH_SEGMENT = T(
    "Each segment adds L·(y² + Δy²/12) to Ix and L·(x² + Δx²/12) to Iy, with its middle at x, y from the "
    "centroid.",
    "Cada segmento soma L·(y² + Δy²/12) a Ix e L·(x² + Δx²/12) a Iy, com seu meio a x, y do centroide.",
)
_WORST = T(
    "The worst point is the end at x = {x}, y = {y}. Below, x and y are from the centroid.",
    "O pior ponto é a extremidade em x = {x}, y = {y}. Abaixo, x e y partem do centroide.",
)
_NO_SYMMETRY = T(
    "a moment out of the plane is covered only for welds that are symmetric about x or y",
    "o momento fora do plano só é coberto em soldas simétricas em relação a x ou a y",
)
_NO_DEPTH = T(
    "welds on one line along x cannot resist a moment about it",
    "soldas em uma só linha ao longo de x não resistem a momento em torno dela",
)


@formula("x_c", MM, None, T("The centroid's x", "x do centroide"))
def centroid_x(Sigma_Lx: float, L: float) -> float:
    return Sigma_Lx / L


centroid_y = centroid_x.variant("y_c", T("The centroid's y", "y do centroide"), Sigma_Lx="Sigma_Ly")


@formula("I_p", CM3, None, T("Polar inertia", "Inércia polar"))
def polar_inertia(I_x: float, I_y: float) -> float:
    return I_x + I_y


@formula("e", MM, None, T("Eccentricity", "Excentricidade"))
def eccentricity(x_F: float, x_c: float) -> float:
    return x_F - x_c


@formula("q_x", _KN_PER_CM, None, T("Force along x", "Força em x"))
def along_x(F: float, e: float, y: float, I_p: float) -> float:
    return F * e * y / I_p


@formula("q_y", _KN_PER_CM, None, T("Force along y", "Força em y"))
def along_y(F: float, L: float, e: float, x: float, I_p: float) -> float:
    return F / L + F * e * x / I_p


@formula("q_z", _KN_PER_CM, None, T("Force out of the plane", "Força fora do plano"))
def out_of_plane(M_x: float, y: float, I_x: float) -> float:
    return M_x * y / I_x


@formula("q_w", _KN_PER_CM, clauses.WELD_GROUP, T("Force at the worst point", "Força no pior ponto"))
def resultant(q_x: float, q_y: float, q_z: float) -> float:
    return sqrt(q_x**2 + q_y**2 + q_z**2)


@formula("q_w_Rd", _KN_PER_CM, clauses.FILLET, fillet.weld_resistance.term.title)
def unit_weld(beta: float, f_w: float, d_w: float, gamma_w2: float) -> float:
    return beta * 0.6 * f_w * 0.707 * d_w / gamma_w2


@formula("q_MB_Rd", _KN_PER_CM, clauses.FILLET, fillet.base_resistance.term.title)
def unit_base(beta: float, f_y: float, d_w: float, t: float, gamma_a1: float) -> float:
    return beta * 0.6 * f_y * min(d_w, t) / gamma_a1


class Group(NamedTuple):
    length: float
    centroid: Point
    Ix: float
    Ip: float
    is_skew: bool


class Peak(NamedTuple):
    centroid: Point
    at: Point
    force: float  # on a unit length


def _group(lines: Sequence[Line], record: Record) -> Group:
    for n, line in enumerate(lines, 1):
        if line.length < _SHORTEST - 1e-9:
            raise InputError(
                "segments", T("entry {n} is under 1 mm long", "o item {n} tem menos de 1 mm")(n=n)
            )
    record.heading(T("Group", "Grupo"))
    length, (Sx, Sy) = record.state(_LENGTH, sum(line.length for line in lines)), first_moments(lines)
    centroid = (
        record.calc(centroid_x, record.state(_SUM_X, Sx), length),
        record.calc(centroid_y, record.state(_SUM_Y, Sy), length),
    )
    inertias = [line.inertias(centroid) for line in lines]
    rows = [
        [n, line.length, line.middle[0] - centroid[0], line.middle[1] - centroid[1], *own[:2]]
        for n, (line, own) in enumerate(zip(lines, inertias, strict=True), 1)
    ]
    headers = ["#", *map(same, ("L (cm)", "x (cm)", "y (cm)", "Ix (cm³)", "Iy (cm³)"))]
    record.tables.append(
        Table(T("Segments, from the centroid", "Segmentos, desde o centroide"), headers, rows)
    )
    record.remark(_EACH_SEGMENT)
    Ix, Iy, Ixy = (sum(each) for each in zip(*inertias, strict=True))
    Ip = record.calc(polar_inertia, record.state(_IX, Ix), record.state(_IY, Iy))
    return Group(length, centroid, Ix, Ip, abs(Ixy) > _SKEW * sqrt(Ix * Iy) + 1e-9 * Ip)


def worst_point(w: Weld, record: Record) -> Peak:
    """The force grows steadily along a line, so it peaks at an end."""
    lines, force, moment = w.lines, w.force or 0.0, w.mx
    group = _group(lines, record)
    if moment and group.Ix < 1e-9 * group.Ip:
        raise InputError("mx", _NO_DEPTH)
    if moment and group.is_skew:
        record.uncovered, moment = _NO_SYMMETRY, None
    record.heading(T("Worst point", "Pior ponto"))
    e = 0.0 if w.force_at is None else record.calc(eccentricity, w.force_at, group.centroid[0])

    def force_at(sheet: Record, point: Point) -> float:
        x, y = point[0] - group.centroid[0], point[1] - group.centroid[1]
        return sheet.calc(
            resultant,
            sheet.calc(along_x, force, e, y, group.Ip),
            sheet.calc(along_y, force, group.length, e, x, group.Ip),
            sheet.calc(out_of_plane, moment, y, group.Ix) if moment else 0.0,
        )

    scratch = Record("", "", record.edition)
    worst = max((point for line in lines for point in line), key=lambda point: force_at(scratch, point))
    record.remark(_WORST(x=MM.show(worst[0]), y=MM.show(worst[1])))
    return Peak(group.centroid, worst, force_at(record, worst))


def check_group(w: Weld, record: Record) -> None:
    force = worst_point(w, record).force
    record.heading(T("Resistance", "Resistência"))
    longest = record.state(_LONGEST, max(run_lengths(w.lines, straight=True)))
    beta = fillet.reduction(record, longest, w.leg)
    record.check(WELD_METAL, force, record.calc(unit_weld, beta, w.strength, w.leg, w.gamma_a2))
    record.check(BASE_METAL, force, record.calc(unit_base, beta, w.steel.fy, w.leg, w.t, w.gamma_a1))
    fillet.check_least_sizes(w, record, min(run_lengths(w.lines, straight=False)))
    if w.force and w.force_at is None:
        record.assumptions.append(
            T("The force passes through the welds' centroid.", "A força passa pelo centroide das soldas.")
        )
    record.assumptions.append(
        T(
            "The welds are elastic lines, each with its own base metal, and gain nothing from the force's "
            "direction or from contact between the parts.",
            "As soldas são linhas elásticas, cada uma com seu próprio metal-base, sem ganho pela direção da "
            "força nem pelo contato entre as peças.",
        )
    )
