"""Shear of round tubes and of solid bars."""

from __future__ import annotations

from math import pow as power
from math import sqrt

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, MPA
from tui_metal.checks import clauses
from tui_metal.checks.steel.shear.inputs import Sheared
from tui_metal.checks.steel.shear.resistance import RESISTANCE, SHEAR, plates_resistance

_ADVICE = T("Take a section with more area.", "Use seção com mais área.")
STRESS = T("Shear stress at failure", "Tensão de cisalhamento resistente")
_IN_A_TUBE = {
    axis: limit._replace(clause=clauses.ROUND_SHEAR, advice=_ADVICE) for axis, limit in SHEAR.items()
}
_IN_A_BAR = {axis: limit._replace(clause=clauses.BAR_SHEAR, advice=_ADVICE) for axis, limit in SHEAR.items()}


@formula("V_Sd", KN, None, T("Resultant of the two shears", "Resultante das duas forças cortantes"))
def resultant(V_x: float, V_y: float) -> float:
    return sqrt(V_x**2 + V_y**2)


@formula("tau_cr", MPA, clauses.ROUND_SHEAR, STRESS)
def wall_stress(c_1: float, E: float, L: float, D: float, t: float, c_2: float, f_y: float) -> float:
    return min(max(c_1 * E / (sqrt(L / D) * power(D / t, 1.25)), c_2 * E / power(D / t, 1.5)), 0.6 * f_y)


@formula("tau_cr", MPA, clauses.ROUND_SHEAR, STRESS)
def long_wall_stress(c_2: float, E: float, D: float, t: float, f_y: float) -> float:
    return min(c_2 * E / power(D / t, 1.5), 0.6 * f_y)


@formula("V_Rd", KN, clauses.ROUND_SHEAR, RESISTANCE)
def tube_shear(tau_cr: float, A_g: float, gamma_a1: float) -> float:
    return 0.5 * tau_cr * A_g / gamma_a1


@formula("V_Rd", KN, clauses.BAR_SHEAR, RESISTANCE)
def bar_shear(c: float, f_y: float, A_g: float, gamma_a1: float) -> float:
    return c * 0.6 * f_y * A_g / gamma_a1


_SHEAR_STRESS = wall_stress.variant("tau_cr", L="L_v")
_TUBE = {axis: tube_shear.variant(f"V_{axis}_Rd") for axis in "xy"}
_BAR = {axis: bar_shear.variant(f"V_{axis}_Rd") for axis in "xy"}


def check_tube_or_bar(m: Sheared, record: Record, force: float, axis: str) -> None:
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    record.heading(SHEAR[axis].title)
    if s.family != "plate" and m.vx and m.vy:
        force = record.calc(resultant, abs(m.vx), abs(m.vy))
    if s.family == "round_tube":
        if length := m.lv or m.longest:
            stress = record.calc(_SHEAR_STRESS, 1.6, E, length, s.d, s.t, 0.78, fy)
        else:
            stress = record.calc(long_wall_stress, 0.78, E, s.d, s.t, fy)
        record.check(_IN_A_TUBE[axis], force, record.calc(_TUBE[axis], stress, s.A, m.gamma_a1))
        return
    sheet = Record(record.kind, record.name, record.edition)
    capacity = sheet.calc(_BAR[axis], 2 / 3 if s.family == "plate" else 0.75, fy, s.A, m.gamma_a1)
    if s.family == "plate" and axis == "y":  # a thin one on edge buckles first, as the stem of a tee does
        thin = Record(record.kind, record.name, record.edition)
        if (buckled := plates_resistance(thin, s, m.steel, m.gamma_a1, axis)) < capacity:
            sheet, capacity = thin, buckled
    record.absorb(sheet)
    record.check(_IN_A_BAR[axis], force, capacity)
