"""One bolt or anchor in shear, in tension, and in both."""

from __future__ import annotations

from math import pi

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, INCH, KN, NONE
from tui_metal.checks import clauses

GRADES = ("A307", "A325", "A490")
# By edition: fub of each grade in kN/cm2, and the shear coefficient with threads in and out.
_FUB = {2008: (41.5, 82.5, 103.5), 2024: (41.5, 83.0, 104.0)}
_SHEAR = {2008: (0.40, 0.50), 2024: (0.45, 0.56)}


@formula("A_b", CM2, clauses.BOLT_SHEAR, T("Gross area of the shank", "Área bruta do fuste"))
def shank_area(d_b: float) -> float:
    return pi * d_b**2 / 4


@formula(
    "F_v_Rd",
    KN,
    clauses.BOLT_SHEAR,
    T("Shear resistance of one plane", "Resistência ao cisalhamento de um plano"),
    "FvRd",
)
def plane_shear(c: float, A_b: float, f_ub: float, gamma_a2: float) -> float:
    return c * A_b * f_ub / gamma_a2


@formula(
    "F_t_Rd",
    KN,
    clauses.BOLT_TENSION,
    T("Tensile resistance of one shank", "Resistência à tração de um fuste"),
    "FtRd",
)
def shank_tension(A_b: float, f_ub: float, gamma_a2: float) -> float:
    return 0.75 * A_b * f_ub / gamma_a2


@formula("eta", NONE, clauses.BOLT_INTERACTION, T("Tension with shear", "Tração com cisalhamento"))
def combined(T_Sd: float, T_Rd: float, V_Sd: float, V_Rd: float) -> float:
    return (T_Sd / T_Rd) ** 2 + (V_Sd / V_Rd) ** 2


@formula(
    "V_Rd", KN, clauses.BOLT_SHEAR, T("Shear resistance of the group", "Resistência do grupo ao cisalhamento")
)
def group_shear(n: float, n_s: float, F_v_Rd: float) -> float:
    return n * n_s * F_v_Rd


@formula(
    "T_Rd", KN, clauses.BOLT_TENSION, T("Tensile resistance of the group", "Resistência do grupo à tração")
)
def group_tension(n: float, F_t_Rd: float) -> float:
    return n * F_t_Rd


def grade_strength(edition: int, grade: str, diameter: float) -> float:
    if edition == 2008 and grade == "A325" and diameter > INCH + 1e-6:
        return 72.5
    return _FUB[edition][GRADES.index(grade)]


def shear_per_plane(record: Record, area: float, fub: float, gamma: float, threads_in: bool) -> float:
    return record.calc(plane_shear, _SHEAR[record.edition][0 if threads_in else 1], area, fub, gamma)
