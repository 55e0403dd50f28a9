"""Bending about x or y: each family to its rules."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import local_buckling as local
from tui_metal.checks.steel.bending import tee
from tui_metal.checks.steel.bending.curve import Mode, Nominal
from tui_metal.checks.steel.bending.girder import Girder, girder, unequal_flanges
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.bending.lateral_buckling import lateral_buckling
from tui_metal.checks.steel.bending.sides import compressed_sides, weaker_side
from tui_metal.checks.steel.bending.slender_web import check_web, is_slender, slender_web
from tui_metal.sections.section import TUBES, Flange

_LARGER = T(
    "Take a section with a larger plastic modulus, or thicker plates.",
    "Use seção com maior módulo plástico ou chapas mais grossas.",
)
_BRACE = T(
    "Brace the compressed flange (Lb), or take wider flanges.",
    "Trave a mesa comprimida (Lb) ou use mesas mais largas.",
)
BENDING = {
    "x": Limit("bending_x", T("Bending x", "Flexão x"), KNM, clauses.BENDING, _LARGER),
    "y": Limit("bending_y", T("Bending y", "Flexão y"), KNM, clauses.BENDING, _LARGER),
}
SAFER = {
    axis: Limit(f"bending_{axis}_bound", title, KNM, clauses.SAFER_READING, _LARGER)
    for axis, title in (
        ("x", T("Bending x, safer", "Flexão x, prudente")),
        ("y", T("Bending y, safer", "Flexão y, prudente")),
    )
}
_UNEQUAL_Y = Mode("FLMy", local.FLANGE_TITLE, clauses.UNEQUAL_WEAK, "b", "t_f")
_SOLID = Term("M_n", KNM, clauses.BAR_BENDING, T("A solid bar does not buckle", "A barra maciça não flamba"))


@formula("M_pl", KNM, clauses.BENDING, T("Plastic moment", "Momento de plastificação"))
def plastic_moment(Z: float, f_y: float) -> float:
    return Z * f_y


@formula(
    "M_Rd",
    KNM,
    clauses.BENDING,
    T(
        "Design resistance: the least state, at most 1.5 W fy",
        "Momento resistente de cálculo: o menor estado, até 1,5 W fy",
    ),
)
def resistance(M_n: float, W: float, f_y: float, gamma_a1: float) -> float:
    return min(M_n, 1.5 * W * f_y) / gamma_a1


_PLASTIC = {axis: plastic_moment.variant(f"M_pl_{axis}", Z=f"Z_{axis}") for axis in "xy"}
_RESISTANCE = {axis: resistance.variant(f"M_{axis}_Rd", W=f"W_{axis}") for axis in "xy"}


_SAFER = {
    axis: resistance.variant(f"M_{axis}_Rd_b", None, clauses.SAFER_READING, W=f"W_{axis}") for axis in "xy"
}


def check_bending(m: Bent, record: Record, moment: float, axis: str) -> None:
    """Of any family but the single angle, which has axes of its own."""
    s, steel = m.profile, m.steel
    record.heading(BENDING[axis].title)
    Z, W = (s.Zx, s.Wx) if axis == "x" else (s.Zy, s.Wy)
    Mpl = record.calc(_PLASTIC[axis], Z, steel.fy)
    if s.family in TUBES:
        found = _tube(m, record, moment, axis, Mpl, W)
    else:
        found = _about_x(m, record, moment, Mpl) if axis == "x" else _about_y(m, record, Mpl)
    lateral, least, safer = found
    capacity = record.calc(_RESISTANCE[axis], min(Mpl, lateral, least), W, steel.fy, m.gamma_a1)
    record.check(BENDING[axis], moment, capacity, _BRACE if lateral < least else None)
    if safer / m.gamma_a1 < capacity:
        record.check(SAFER[axis], moment, record.calc(_SAFER[axis], safer, W, steel.fy, m.gamma_a1))


def _tube(m: Bent, record: Record, moment: float, axis: str, Mpl: float, W: float) -> Nominal:
    s, steel = m.profile, m.steel
    if s.family == "round_tube":
        return Nominal(Mpl, local.round_wall(record, s, steel, Mpl, W))
    depth, width = (s.d, s.b) if axis == "x" else (s.b, s.d)
    major = depth > width or (depth == width and axis == "x")
    lateral = lateral_buckling(m, record, moment, Mpl, W) if major else Mpl
    flange = local.compressed_wall(record, s, steel, axis, Mpl, W)
    web = local.bent_web(record, local.TUBE_WEB[axis], steel, s.flat(depth), s.t, 2.42, Mpl, W)
    return Nominal(lateral, min(flange, web))


def _about_x(m: Bent, record: Record, moment: float, Mpl: float) -> Nominal:
    s, steel = m.profile, m.steel
    if s.family == "round_bar":
        return Nominal(Mpl, record.state(_SOLID, Mpl))
    if s.family in ("tee", "double_angle"):
        return weaker_side(m, record, lambda sheet, side: tee.about_x(m, sheet, Mpl, side))
    if s.has_unequal_flanges:
        if any(is_slender(max(s.h, girder(s, side).hc), s.tw, steel) for side in compressed_sides(m)):
            check_web(m, record)
        return weaker_side(m, record, lambda sheet, side: _girder(m, sheet, moment, Mpl, girder(s, side)))
    if s.family == "i_welded" and is_slender(s.h, s.tw, steel):
        check_web(m, record)
        return slender_web(m, record, moment, girder(s, "top"))
    lateral = lateral_buckling(m, record, moment, Mpl, s.Wx)
    if s.family == "plate":
        return Nominal(lateral, Mpl)
    flange = local.outstand(record, local.FLANGE["x"], s, steel, Flange(s.bf, s.tf), Mpl, s.Wx)
    return Nominal(
        lateral, min(flange, local.bent_web(record, local.WEB["x"], steel, s.h, s.tw, 3.76, Mpl, s.Wx))
    )


def _girder(m: Bent, record: Record, moment: float, Mpl: float, g: Girder) -> Nominal:
    if is_slender(g.hc, m.profile.tw, m.steel):
        return slender_web(m, record, moment, g)
    return unequal_flanges(m, record, moment, Mpl, g)


def _about_y(m: Bent, record: Record, Mpl: float) -> Nominal:
    s, steel = m.profile, m.steel
    if s.family in ("plate", "round_bar"):
        return Nominal(Mpl, record.state(_SOLID, Mpl))
    if s.family in ("tee", "double_angle"):
        return tee.about_y(m, record, Mpl)
    if s.Iy > s.Ix:
        raise NotCovered(T("y is this section's major axis", "y é o eixo de maior inércia desta seção"))
    mode = _UNEQUAL_Y if s.has_unequal_flanges else local.FLANGE["y"]
    least = local.outstand(record, mode, s, steel, s.slender_flange, Mpl, s.Wy)
    if s.family == "channel":
        record.assumptions.append(
            T(
                "My may compress either the web or the flange tips.",
                "My pode comprimir a alma ou as pontas das mesas.",
            )
        )
        least = min(least, local.compressed_wall(record, s, steel, "y", Mpl, s.Wy))
    return Nominal(Mpl, least)
