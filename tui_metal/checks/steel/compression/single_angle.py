"""Ne of a single angle: loaded through one leg, or at its centroid."""

from __future__ import annotations

from math import hypot, inf, sqrt

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM4, KN
from tui_metal.checks import clauses
from tui_metal.checks.steel.compression import buckling
from tui_metal.checks.steel.compression.inputs import Strut
from tui_metal.sections.geometry import principal_angle
from tui_metal.sections.principal import turned
from tui_metal.sections.section import Section

_EQUIVALENT = T("Equivalent buckling length", "Comprimento de flambagem equivalente")
_ROOT = Term(
    "N_exyz",
    KN,
    clauses.ASYMMETRIC,
    T(
        "Flexural-torsional buckling: least root of the cubic",
        "Flambagem por flexo-torção: menor raiz da equação cúbica",
    ),
)
SAY_TRUSS = T(
    "say how the angle is loaded: plane, space or none (at the centroid)",
    "informe como a cantoneira é carregada: treliça plana, espacial ou pelo centroide",
)
AT_THE_CENTROID = T(
    "The force acts at the angle's centroid, with no eccentricity.",
    "A força age no centroide da cantoneira, sem excentricidade.",
)
_NE = Term("N_e", KN, clauses.ASYMMETRIC, buckling.NE_TITLE)


@formula("L_eq", CM, clauses.ONE_LEG, _EQUIVALENT)
def equivalent_length(a: float, r_x1: float, b: float, L_x1: float) -> float:
    return a * r_x1 + b * L_x1


long_leg_length = equivalent_length.variant("L_eq_0")


@formula(
    "L_eq",
    CM,
    clauses.ONE_LEG,
    T("Equivalent length, short leg connected", "Comprimento equivalente, ligação pela aba menor"),
)
def short_leg_length(
    L_eq_0: float, c: float, b_1: float, b_2: float, r_x1: float, k: float, L_x1: float, r_min: float
) -> float:
    return max(L_eq_0 + c * ((b_1 / b_2) ** 2 - 1) * r_x1, k * L_x1 * r_x1 / r_min)


# The L/r that parts the two lines, each line's (a, b), and the short leg's (c, k).
_TRUSSES = {"plane": (80, (72, 0.75), (32, 1.25), (4, 0.95)), "space": (75, (60, 0.8), (45, 1.0), (6, 0.82))}

euler_leg = buckling.euler_x.variant("N_e", buckling.NE_TITLE, clauses.ONE_LEG, I_x="I_x1", KL_x="L_eq")
euler_leg_first = euler_leg.variant("N_e_1")
euler_major = buckling.euler_x.variant(
    "N_ex",
    T("Buckling about the major principal axis", "Flambagem em torno do eixo principal de maior inércia"),
    I_x="I_max",
    KL_x="KL",
)
euler_minor = buckling.euler_x.variant(
    "N_ey",
    T("Buckling about the minor principal axis", "Flambagem em torno do eixo principal de menor inércia"),
    I_x="I_min",
    KL_x="KL",
)
coupled_major = buckling.coupled_x.variant("N_exz", y_0="u_0")
least_of_leg = buckling.least_symmetric_y.variant("N_e", None, clauses.ONE_LEG, N_ex="N_e_1", N_eyz="N_ft")


@formula("I_min", CM4, None, T("Minor principal inertia", "Menor inércia principal"))
def minor_inertia(A_g: float, r_min: float) -> float:
    return A_g * r_min**2


@formula("I_max", CM4, None, T("Major principal inertia", "Maior inércia principal"))
def major_inertia(I_x: float, I_y: float, I_min: float) -> float:
    return I_x + I_y - I_min


def angle_force(m: Strut, record: Record, KL: float, KLz: float) -> float:
    m.need("truss", why=SAY_TRUSS)
    if m.truss != "none":
        return _through_one_leg(m, record, KL, KLz)
    record.assumptions.append(AT_THE_CENTROID)
    Ney, coupled = _principal_modes(m, record, KL, KLz)
    if m.profile.b1 == m.profile.b2:
        return record.calc(buckling.least_symmetric_x, Ney, coupled)
    return record.state(_NE, coupled)


def _through_one_leg(m: Strut, record: Record, L: float, KLz: float) -> float:
    s, steel = m.profile, m.steel
    if m.rows == 1:
        raise NotCovered(
            T(
                "an angle loaded through one leg needs two bolts or more in line",
                "a cantoneira conectada por uma aba exige ao menos dois parafusos em linha",
            )
        )
    if s.b1 / s.b2 > 1.7:
        raise NotCovered(
            T(
                "an angle loaded through one leg needs legs in a ratio of at most 1.7",
                "a cantoneira conectada por uma aba exige relação entre abas de no máximo 1,7",
            )
        )
    record.assumptions.append(
        T(
            "Both ends are loaded through the same leg, by welds or two bolts or more, on the same side as "
            "the adjacent members; no load of note acts across the angle.",
            "As duas pontas são carregadas pela mesma aba, por solda ou ao menos dois parafusos, do mesmo "
            "lado das barras adjacentes; não há carga transversal relevante.",
        )
    )
    short = m.connected_leg == "short" and s.b1 != s.b2
    I, r = (s.Ix, s.rx) if short else (s.Iy, s.ry)
    parting, stocky, slender, (c, k) = _TRUSSES[m.truss]
    a, b = stocky if record.at_most("L_x1/r_x1", L / r, "", parting) else slender
    Leq = record.calc(long_leg_length if short else equivalent_length, a, r, b, L)
    if short:
        Leq = record.calc(short_leg_length, Leq, c, s.b1, s.b2, r, k, L, s.rmin)
    if record.edition == 2024:
        if not record.at_most("L_eq/r_x1", Leq / r, "", 200):
            raise NotCovered(
                T(
                    "an angle loaded through one leg needs Leq/r of at most 200",
                    "a cantoneira conectada por uma aba exige Leq/r de no máximo 200",
                )
            )
        if not record.at_most("b/t", s.b1 / s.t, "(b/t)_ft", 0.71 * sqrt(steel.E / steel.fy)):
            first = record.calc(euler_leg_first, steel.E, I, Leq)
            return record.calc(least_of_leg, first, _principal_modes(m, record, L, KLz)[1])
    return record.calc(euler_leg, steel.E, I, Leq)


def principal_inertias(record: Record, s: Section) -> tuple[float, float]:
    """The major and the minor."""
    Imin = record.calc(minor_inertia, s.A, s.rmin)
    Imax = record.calc(major_inertia, s.Ix, s.Iy, Imin)
    if Imax < Imin:
        raise InputError(
            "profile", T("rmin is too large for its Ix and Iy", "rmin é grande demais para seus Ix e Iy")
        )
    return Imax, Imin


def _principal_modes(m: Strut, record: Record, KL: float, KLz: float) -> tuple[float, float]:
    """Buckling about the minor axis, and the flexural-torsional force."""
    s, steel = m.profile, m.steel
    Imax, Imin = principal_inertias(record, s)
    Nex = buckling.flexural(record, euler_major, steel.E, Imax, KL)
    Ney = buckling.flexural(record, euler_minor, steel.E, Imin, KL)
    Nez, r0 = buckling.twisting(record, s, steel, KLz)
    if s.b1 == s.b2:
        return Ney, buckling.coupled(record, coupled_major, Nex, Nez, hypot(s.x0, s.y0), r0)
    u0, v0 = turned(s.x0, s.y0, principal_angle(s))
    return Ney, record.state(_ROOT, coupled_root(record, Nex, Ney, Nez, u0, v0, r0))


def coupled_root(
    record: Record, Nex: float, Ney: float, Nez: float, u0: float, v0: float, r0: float
) -> float:
    record.remark(
        T(
            "(N − Nex)(N − Ney)(N − Nez) − N²(N − Ney)(u0/r0)² − N²(N − Nex)(v0/r0)² = 0, with u0 = {u0} "
            "and v0 = {v0} along the principal axes.",
            "(N − Nex)(N − Ney)(N − Nez) − N²(N − Ney)(u0/r0)² − N²(N − Nex)(v0/r0)² = 0, com u0 = {u0} e "
            "v0 = {v0} nos eixos principais.",
        )(u0=CM.show(abs(u0)), v0=CM.show(abs(v0)))
    )
    return least_root(Nex, Ney, Nez, (u0 / r0) ** 2, (v0 / r0) ** 2)


def least_root(Nex: float, Ney: float, Nez: float, u: float, v: float) -> float:
    """The only root under the least of the three forces, by bisection; infinite forces are welcome."""
    low, high = 0.0, min(Nex, Ney, Nez)
    if high == inf:
        return inf
    for _ in range(48):
        N = (low + high) / 2
        x, y, z = N / Nex, N / Ney, N / Nez
        if (1 - x) * (1 - y) * (1 - z) - x * z * (1 - y) * u - y * z * (1 - x) * v > 0:
            low = N
        else:
            high = N
    return low
