"""A single angle bent about its principal axes. NBR 8800 has no rule for it, so these are AISC 360's."""

from __future__ import annotations

from math import cos, degrees, inf, radians, sin, sqrt

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM3, DEGREES, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import lateral_buckling as flt
from tui_metal.checks.steel.bending.curve import CRITICAL
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.bending.legs import Legs
from tui_metal.checks.steel.bending.resistance import resistance
from tui_metal.checks.steel.compression.single_angle import principal_inertias
from tui_metal.sections.geometry import principal_angle
from tui_metal.sections.principal import Reach, asymmetry, reaches, turned

_RULE = clauses.ANGLE_BENDING
_ADVICE = T(
    "Take a larger angle, or a section that is meant for bending.",
    "Use cantoneira maior, ou uma seção própria para flexão.",
)
MAJOR = Limit("bending_major", T("Bending, major axis", "Flexão, eixo maior"), KNM, _RULE, _ADVICE)
MINOR = Limit("bending_minor", T("Bending, minor axis", "Flexão, eixo menor"), KNM, _RULE, _ADVICE)
BORROWED = T(
    "NBR 8800 has no rule for a single angle in bending or shear, so those of AISC 360 (F10, G3) are used.",
    "A NBR 8800 não trata a cantoneira simples sob flexão ou cortante; são usadas as regras da AISC 360 "
    "(F10, G3).",
)
_AXES = T(
    "Mx and My are about the legs' axes, with the long leg upright, and each may act either way.",
    "Mx e My agem em torno dos eixos das abas, com a aba maior na vertical, e cada um em qualquer sentido.",
)
_ALPHA = Term("alpha", DEGREES, None, T("From x to the major axis, w", "De x ao eixo de maior inércia, w"))
_BETA = Term("beta_w", CM, _RULE, T("Asymmetry, with its worse sign", "Assimetria, com o pior sinal"))
_LEGS = {axis: Legs(axis, _RULE) for axis in "wz"}
_RESISTANCE = {axis: resistance.variant(f"M_{axis}_Rd", None, _RULE, W=f"W_{axis}") for axis in "wz"}


@formula("W", CM3, _RULE, T("Least modulus", "Módulo mínimo"))
def modulus(I: float, c: float) -> float:
    return I / c


_MODULI = {"w": modulus.variant("W_w", I="I_max"), "z": modulus.variant("W_z", I="I_min")}


@formula("q_w", NONE, _RULE, T("Asymmetry parameter", "Parâmetro de assimetria"))
def asymmetry_term(beta_w: float, r_min: float, L_b: float, t: float) -> float:
    return 4.4 * beta_w * r_min / (L_b * t)


@formula("M_cr", KNM, _RULE, CRITICAL)
def critical(E: float, A_g: float, r_min: float, t: float, C_b: float, L_b: float, q_w: float) -> float:
    return 9 * E * A_g * r_min * t * min(C_b, 1.5) / (8 * L_b) * (sqrt(1 + q_w**2) + q_w)


@formula("M_w_Sd", KNM, _RULE, T("Moment about the major axis", "Momento em torno do eixo de maior inércia"))
def major_moment(M_x: float, cos_alpha: float, M_y: float, sin_alpha: float) -> float:
    return abs(M_x * cos_alpha + M_y * sin_alpha)


@formula("M_z_Sd", KNM, _RULE, T("Moment about the minor axis", "Momento em torno do eixo de menor inércia"))
def minor_moment(M_y: float, cos_alpha: float, M_x: float, sin_alpha: float) -> float:
    return abs(M_y * cos_alpha - M_x * sin_alpha)


def share_of(Mx: float, My: float, angle: float, major: float, minor: float) -> float:
    """Of the resistances about both principal axes, with My in this sense."""
    Mw, Mz = turned(Mx, My, angle)
    return abs(Mw) / major + abs(Mz) / minor


def check_angle_bending(m: Bent, record: Record) -> None:
    s, Mx, My = m.profile, abs(m.mx or 0.0), abs(m.my or 0.0)
    record.heading(T("Bending about the principal axes", "Flexão em torno dos eixos principais"))
    record.assumptions += [BORROWED, _AXES]
    angle = radians(record.state(_ALPHA, degrees(principal_angle(s))))
    major, minor = (
        _resistance(m, record, axis, inertia, reach)
        for axis, inertia, reach in zip("wz", principal_inertias(record, s), reaches(s, angle), strict=True)
    )
    My = max((My, -My), key=lambda signed: share_of(Mx, signed, angle, major, minor))
    record.check(MAJOR, record.calc(major_moment, Mx, cos(angle), My, sin(angle)), major)
    record.check(MINOR, record.calc(minor_moment, My, cos(angle), Mx, sin(angle)), minor)


def _resistance(m: Bent, record: Record, axis: str, inertia: float, reach: Reach) -> float:
    s, steel, rules = m.profile, m.steel, _LEGS[axis]
    record.remark(T("About {axis}:", "Em torno de {axis}:")(axis=axis))
    W = record.calc(_MODULI[axis], inertia, max(reach))
    toes = {s.b2: reach.short_toe, s.b1: reach.long_toe}  # one entry if the legs are equal
    Mn = min(
        1.5 * W * steel.fy,
        *(rules.local(record, steel, b, s.t, inertia / c) if c else inf for b, c in toes.items()),
    )
    if axis == "w" and (Lb := flt.unbraced_length(m, record)):
        # Quarter-point moments tell of Mx alone.
        Cb = flt.gradient_factor(m.replace(quarter_moments=()) if m.my else m, record, abs(m.mx or 0.0))
        term = record.calc(asymmetry_term, record.state(_BETA, -asymmetry(s)), s.rmin, Lb, s.t)
        Mcr = record.calc(critical, steel.E, s.A, s.rmin, s.t, Cb, Lb, term)
        Mn = min(Mn, rules.lateral(record, record.calc(rules.first_yield, steel.fy, W), Mcr))
    return record.calc(_RESISTANCE[axis], Mn, W, steel.fy, m.gamma_a1)
