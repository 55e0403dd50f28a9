"""Me, the elastic moment of lateral-torsional buckling, for each kind of symmetry."""

from __future__ import annotations

from math import sqrt

from tui_metal.analysis.signature import Load
from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KNM
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.steel.bending import lateral_buckling as steel
from tui_metal.checks.steel.bending.curve import CRITICAL
from tui_metal.checks.steel.compression import buckling
from tui_metal.sections.cold import ColdSection, as_cold

_ASYMMETRIC = T(
    "an angle or an asymmetric section is covered in bending only if braced all along (Lb = 0, and Lz = 0 "
    "for My): the rules have no lateral buckling for it",
    "a cantoneira ou seção assimétrica só é coberta na flexão com contenção contínua (Lb = 0, e Lz = 0 para "
    "My): as regras não têm flambagem lateral para ela",
)
_WIDE_Z = T(
    "a Z bent about y is covered only if its Ix is the larger inertia",
    "o Z fletido em y só é coberto se Ix for a sua maior inércia",
)
_J = Term("j", CM, clauses.MONOSYMMETRIC, T("Asymmetry parameter", "Parâmetro de monossimetria"))
_polar_radius = buckling.polar_radius.under(clauses.LATERAL)


@formula("M_cr", KNM, clauses.LATERAL, CRITICAL)
def symmetric(C_b: float, r_0: float, N_e: float, N_ez: float) -> float:
    return C_b * r_0 * sqrt(N_e * N_ez)


@formula("M_cr", KNM, clauses.LATERAL, CRITICAL)
def of_a_z(C_b: float, r_0: float, N_ey_b: float, N_ez_b: float) -> float:
    return 0.5 * C_b * r_0 * sqrt(N_ey_b * N_ez_b)


@formula("M_cr", KNM, clauses.BOX_LATERAL, CRITICAL)
def of_a_box(C_b: float, N_e: float, G: float, J: float) -> float:
    return C_b * sqrt(N_e * G * J)


@formula("M_cr", KNM, clauses.MONOSYMMETRIC, CRITICAL)
def strong_way(N_e: float, j: float, r_0: float, N_ez: float) -> float:
    return N_e * (sqrt(j**2 + r_0**2 * N_ez / N_e) + j)


@formula("M_cr", KNM, clauses.MONOSYMMETRIC, CRITICAL)
def weak_way(N_e: float, j: float, r_0: float, N_ez: float) -> float:
    return N_e * (sqrt(j**2 + r_0**2 * N_ez / N_e) - j)


class _Axis:
    """The formulas for bending about one axis, which buckles about the other."""

    def __init__(self, axis: str) -> None:
        other, tail = ("y", "b") if axis == "x" else ("x", "m")
        flexure, twist = f"N_e{other}_{tail}", f"N_ez_{tail}"
        lengths = ("L_b", "L_b") if axis == "x" else ("L_x", "L_z")
        euler = buckling.euler_y if axis == "x" else buckling.euler_x
        self.euler = euler.variant(flexure, None, clauses.LATERAL, KL_x=lengths[0])
        self.euler_minor = self.euler.variant(flexure, I_x="I_min")
        self.torsional = buckling.torsional.variant(twist, None, clauses.LATERAL, KL_z=lengths[1])
        symbol = "M_cr" if axis == "x" else "M_cr_y"
        self.symmetric = symmetric.variant(symbol, N_e=flexure, N_ez=twist)
        self.box = of_a_box.variant(symbol, N_e=flexure)
        self.strong, self.weak = (
            way.variant(symbol if axis == "x" else name, N_e=flexure, N_ez=twist)
            for way, name in ((strong_way, "M_e_web"), (weak_way, "M_e_tips"))
        )


_AXES = {axis: _Axis(axis) for axis in "xy"}


def _is_weak_axis(s: ColdSection, axis: str) -> bool:
    weaker = s.Iy <= s.Ix if axis == "y" else s.Ix < s.Iy
    return weaker and (s.symmetry == "both" or (s.symmetry == "point" and axis == "y"))


def critical_moment(m: ColdMember, record: Record, load: Load, moment: float) -> float | None:
    """None where the member cannot buckle sideways."""
    s, E, of = as_cold(m.profile), m.steel.E, _AXES[load.axis]
    if _is_weak_axis(s, load.axis):
        record.remark(T("There is no FLT about the weak axis.", "Não há FLT no eixo de menor inércia."))
        return None
    if load.axis == "x":
        sideways = twisting = steel.unbraced_length(m, record)
    else:
        record.remark(steel.TITLE)
        sideways = m.unbraced("lx", m.lx)
        by_axis_alone = m.lz is None and m.length is None and m.span is None
        twisting = sideways if by_axis_alone else m.unbraced("lz", m.lz)
        sideways, twisting = max(sideways, m.lb or 0.0), max(twisting, m.lb or 0.0)
    if not (sideways and twisting):
        return None
    if not s.symmetry:
        raise NotCovered(_ASYMMETRIC)
    if s.symmetry == "point":
        if load.axis == "y":
            raise NotCovered(_WIDE_Z)
        Ne = record.calc(of.euler_minor, E, s.Imin, sideways)
    else:
        Ne = record.calc(of.euler, E, s.Iy if load.axis == "x" else s.Ix, sideways)
    by_annex = s.symmetry not in ("both", "point", load.axis)
    Cb = steel.gradient_factor(m, record, moment) if load.axis == "x" and not by_annex else 1.0
    if s.family == "box":
        return record.calc(of.box, Cb, Ne, m.steel.G, s.J)
    Nez, r0 = buckling.twisting(record, s, m.steel, twisting, _polar_radius, of.torsional)
    if not by_annex:
        return record.calc(of_a_z if s.symmetry == "point" else of.symmetric, Cb, r0, Ne, Nez)
    j = s.asymmetry(load.axis)
    return record.calc(of.strong if j * load.sense > 0 else of.weak, Ne, record.state(_J, abs(j)), r0, Nez)
