"""Ne, the elastic buckling force. A length of 0 is continuous bracing: that mode cannot occur."""

from __future__ import annotations

from math import inf, pi, sqrt

from tui_metal.calc.formula import Formula, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN
from tui_metal.checks import clauses
from tui_metal.sections.section import Section
from tui_metal.sections.steel import Steel

NE_TITLE = T("Elastic buckling force", "Força de flambagem elástica")
_COUPLED = T("Flexural-torsional buckling", "Flambagem por flexo-torção")
_ADVICE = T(
    "Brace it against {mode}, or take a larger section.", "Trave a barra contra {mode}, ou use seção maior."
)
ABOUT_X = _ADVICE(mode=T("buckling about x (Lx)", "a flambagem em torno de x (Lx)"))
ABOUT_Y = _ADVICE(mode=T("buckling about y (Ly)", "a flambagem em torno de y (Ly)"))
TWISTING = _ADVICE(mode=T("twisting (Lz)", "a torção (Lz)"))


@formula("N_ex", KN, clauses.BUCKLING, T("Flexural buckling about x", "Flambagem por flexão em torno de x"))
def euler_x(E: float, I_x: float, KL_x: float) -> float:
    return pi**2 * E * I_x / KL_x**2


euler_y = euler_x.variant(
    "N_ey", T("Flexural buckling about y", "Flambagem por flexão em torno de y"), I_x="I_y", KL_x="KL_y"
)


@formula(
    "r_0",
    CM,
    clauses.BUCKLING,
    T("Polar radius about the shear centre", "Raio de giração polar no centro de cisalhamento"),
)
def polar_radius(r_x: float, r_y: float, x_0: float, y_0: float) -> float:
    return sqrt(r_x**2 + r_y**2 + x_0**2 + y_0**2)


@formula("N_ez", KN, clauses.BUCKLING, T("Torsional buckling", "Flambagem por torção"))
def torsional(r_0: float, E: float, C_w: float, KL_z: float, G: float, J: float) -> float:
    return 1 / r_0**2 * (pi**2 * E * C_w / KL_z**2 + G * J)


@formula("N_eyz", KN, clauses.MONOSYMMETRIC, _COUPLED)
def coupled_y(N_ey: float, N_ez: float, y_0: float, r_0: float) -> float:
    return (
        (N_ey + N_ez)
        / (2 * (1 - (y_0 / r_0) ** 2))
        * (1 - sqrt(1 - 4 * N_ey * N_ez * (1 - (y_0 / r_0) ** 2) / (N_ey + N_ez) ** 2))
    )


coupled_x = coupled_y.variant("N_exz", N_ey="N_ex", y_0="x_0")


@formula("N_e", KN, clauses.BUCKLING, NE_TITLE)
def least_of_three(N_ex: float, N_ey: float, N_ez: float) -> float:
    return min(N_ex, N_ey, N_ez)


@formula("N_e", KN, clauses.MONOSYMMETRIC, NE_TITLE)
def least_symmetric_y(N_ex: float, N_eyz: float) -> float:
    return min(N_ex, N_eyz)


least_symmetric_x = least_symmetric_y.variant("N_e", N_ex="N_ey", N_eyz="N_exz")


def flexural(record: Record, euler: Formula[float, float, float], E: float, I: float, KL: float) -> float:
    return record.calc(euler, E, I, KL) if KL else record.state(euler.term, inf)


def twisting(
    record: Record,
    s: Section,
    steel: Steel,
    KLz: float,
    radius: Formula[float, float, float, float] = polar_radius,
    force: Formula[float, float, float, float, float, float] = torsional,
) -> tuple[float, float]:
    """Nez and r0."""
    r0 = record.calc(radius, s.rx, s.ry, s.x0, s.y0)
    if not KLz:
        return record.state(force.term, inf), r0
    return record.calc(force, r0, steel.E, s.Cw, KLz, steel.G, s.J), r0


def coupled(
    record: Record,
    of: Formula[float, float, float, float],
    flexure: float,
    Nez: float,
    offset: float,
    r0: float,
) -> float:
    # Far apart, the two modes no longer interact, and the formula would lose its digits.
    if offset < 1e-4 * r0 or max(flexure, Nez) >= 1e7 * min(flexure, Nez):
        return record.state(of.term, min(flexure, Nez))
    return record.calc(of, flexure, Nez, offset, r0)


def buckling_force(
    record: Record, s: Section, steel: Steel, KLx: float, KLy: float, KLz: float
) -> tuple[float, T]:
    """Ne of a section with an axis of symmetry along x or y, and what would raise it."""
    Nex = flexural(record, euler_x, steel.E, s.Ix, KLx)
    Ney = flexural(record, euler_y, steel.E, s.Iy, KLy)
    Nez, r0 = twisting(record, s, steel, KLz)
    if s.family == "channel":
        Nexz = coupled(record, coupled_x, Nex, Nez, s.x0, r0)
        Ne = record.calc(least_symmetric_x, Ney, Nexz)
        return Ne, ABOUT_Y if Ney <= Nexz else ABOUT_X if Nex <= Nez else TWISTING
    if s.bf_bottom or s.family in ("tee", "double_angle"):
        Neyz = coupled(record, coupled_y, Ney, Nez, s.y0, r0)
        Ne = record.calc(least_symmetric_y, Nex, Neyz)
        return Ne, ABOUT_X if Nex <= Neyz else ABOUT_Y if Ney <= Nez else TWISTING
    Ne = record.calc(least_of_three, Nex, Ney, Nez)
    return Ne, ABOUT_Y if Ne == Ney else ABOUT_X if Ne == Nex else TWISTING
