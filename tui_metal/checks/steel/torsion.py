"""Torsion: a tube resists it, and in any other section it must be slight enough to neglect."""

from __future__ import annotations

from math import pi, sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM3, KNM, MPA
from tui_metal.checks import clauses
from tui_metal.checks.steel.bar import Bar
from tui_metal.checks.steel.bending.curve import YIELD_LIMIT, limit, ratio
from tui_metal.checks.steel.shear.tubes_and_bars import STRESS, long_wall_stress, wall_stress
from tui_metal.sections.section import TUBES

_RULE = clauses.TUBE_TORSION
_MODULUS = T("Torsional modulus", "Módulo de resistência à torção")
_ADVICE = T("Take a tube, or check it by other means.", "Use um tubo, ou verifique por outros meios.")
TORSION = Limit("torsion", T("Torsion", "Torção"), KNM, clauses.TORSION, _ADVICE)
_OF_A_TUBE = TORSION._replace(
    clause=_RULE, advice=T("Take a larger tube, or a thicker wall.", "Use tubo maior ou parede mais grossa.")
)
SLIGHT = Limit(
    "negligible_torsion",
    T("Negligible torsion", "Torção desprezível"),
    KNM,
    clauses.NEGLIGIBLE,
    _ADVICE,
    False,
)
round_stress = wall_stress.variant("tau_T", None, _RULE)
long_round_stress = long_wall_stress.variant("tau_T", None, _RULE)
wall_ratio = ratio.variant("lambda_T", None, _RULE, b="h")
plastic_limit = limit.variant("lambda_p_T", None, _RULE)
yield_limit = limit.variant("lambda_r_T", YIELD_LIMIT, _RULE)


@formula("W_T", CM3, _RULE, _MODULUS)
def round_modulus(D: float, t: float) -> float:
    return pi * (D - t) ** 2 * t / 2


@formula("W_T", CM3, _RULE, _MODULUS)
def box_modulus(b: float, d: float, t: float) -> float:
    return 2 * (b - t) * (d - t) * t - 4.5 * (4 - pi) * t**3


@formula("tau_T", MPA, _RULE, STRESS)
def yield_stress(f_y: float) -> float:
    return 0.6 * f_y


@formula("tau_T", MPA, _RULE, STRESS)
def inelastic_stress(f_y: float, E: float, lambda_: float) -> float:
    return 0.6 * f_y * 2.45 * sqrt(E / f_y) / lambda_


@formula("tau_T", MPA, _RULE, STRESS)
def elastic_stress(E: float, lambda_: float) -> float:
    return 0.458 * pi**2 * E / lambda_**2


@formula("T_Rd", KNM, _RULE, T("Design resistance", "Momento de torção resistente de cálculo"))
def resistance(tau_T: float, W_T: float, gamma_a1: float) -> float:
    return tau_T * W_T / gamma_a1


@formula("W_T", CM3, clauses.NEGLIGIBLE, _MODULUS)
def solid_modulus(J: float, t_max: float) -> float:
    return J / t_max


_closed_modulus = box_modulus.under(clauses.NEGLIGIBLE)


@formula("T_lim", KNM, clauses.NEGLIGIBLE, T("Largest negligible torsion", "Maior torção desprezível"))
def slight_torsion(f_y: float, W_T: float, gamma_a1: float) -> float:
    return 0.1 * 0.6 * f_y * W_T / gamma_a1


def check_torsion(m: Bar, record: Record, torque: float) -> None:
    record.heading(TORSION.title)
    if m.profile.family in TUBES:
        modulus = tube_modulus(m, record)
        stress = (_round if m.profile.family == "round_tube" else _box)(m, record)
        record.check(_OF_A_TUBE, torque, record.calc(resistance, stress, modulus, m.gamma_a1))
    else:
        _require_slight(m, record, torque)


def tube_modulus(m: Bar, record: Record) -> float:
    s = m.profile
    return record.calc(box_modulus, s.b, s.d, s.t) if s.b else record.calc(round_modulus, s.d, s.t)


def _round(m: Bar, record: Record) -> float:
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    if m.longest:
        return record.calc(round_stress, 1.23, E, m.longest, s.d, s.t, 0.6, fy)
    return record.calc(long_round_stress, 0.6, E, s.d, s.t, fy)


def _box(m: Bar, record: Record) -> float:
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    slenderness = record.calc(wall_ratio, s.flat(max(s.b, s.d)), s.t)
    if record.at_most("lambda", slenderness, "lambda_p", record.calc(plastic_limit, 2.45, E, fy)):
        return record.calc(yield_stress, fy)
    if record.at_most("lambda", slenderness, "lambda_r", record.calc(yield_limit, 3.07, E, fy)):
        return record.calc(inelastic_stress, fy, E, slenderness)
    if slenderness > 260:
        raise NotCovered(T("the wall's h/t is above 260", "o h/t da parede passa de 260"))
    return record.calc(elastic_stress, E, slenderness)


def _require_slight(m: Bar, record: Record, torque: float) -> None:
    s = m.profile
    if s.family == "box":
        modulus = record.calc(_closed_modulus, s.bf, s.d, s.t)
    else:
        modulus = record.calc(solid_modulus, s.J, s.d / 2 if s.family == "round_bar" else s.thickness)
    most = record.calc(slight_torsion, m.steel.fy, modulus, m.gamma_a1)
    if torque <= most:
        record.check(SLIGHT, torque, most)
        record.assumptions.append(
            T(
                "Torsion is neglected: its St Venant stress is under 10 % of the shear resistance.",
                "A torção é desprezada: sua tensão de Saint-Venant fica abaixo de 10 % da resistência ao "
                "cisalhamento.",
            )
        )
        return
    reason = T(
        "torsion is covered only in tubes, and is negligible only up to {most} (a St Venant stress of 10 % "
        "of the shear resistance)",
        "a torção só é coberta em tubos, e só é desprezível até {most} (tensão de Saint-Venant de 10 % da "
        "resistência ao cisalhamento)",
    )
    record.not_covered(TORSION, torque, reason(most=KNM.show(most)))
