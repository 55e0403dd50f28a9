"""Elastic stresses: of a semicompact web's beam, and of an unshored beam in service."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM3, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.composite.connection import Connection
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.composite.stiffness import Stiffness

_RULE = clauses.SEMICOMPACT
STEEL = Limit(
    "steel_stress",
    T("Steel stress", "Tensão no aço"),
    MPA,
    _RULE,
    T(
        "Take a deeper or heavier section, or a web thick enough to be compact.",
        "Use perfil mais alto ou mais pesado, ou alma grossa o bastante para ser compacta.",
    ),
)
SLAB = Limit(
    "slab_stress",
    T("Slab stress", "Tensão na laje"),
    MPA,
    _RULE,
    T(
        "Take a stronger concrete, a thicker slab or a deeper section.",
        "Use concreto mais resistente, laje mais espessa ou perfil mais alto.",
    ),
)
SERVICE = Limit(
    "service_stress",
    T("Service stress", "Tensão em serviço"),
    MPA,
    clauses.UNSHORED,
    T("Shore the beam, or take a heavier section.", "Escore a viga ou use perfil mais pesado."),
)
_BOTTOM = T("Stress at the bottom of the steel", "Tensão na face inferior do perfil")
_RARE = T(
    "The service loads are those of the rare combination, and the stress leaves out creep.",
    "As cargas de serviço são as da combinação rara, e a tensão não inclui a fluência.",
)


@formula(
    "W_tr_i",
    CM3,
    clauses.TRANSFORMED,
    T("Modulus at the bottom of the steel", "Módulo na face inferior do aço"),
)
def bottom_modulus(I_tr: float, t_c: float, h_f: float, d: float, y_cd: float) -> float:
    return I_tr / (t_c + h_f + d - y_cd)


@formula("W_tr_s", CM3, clauses.TRANSFORMED, T("Modulus at the top of the slab", "Módulo no topo da laje"))
def top_modulus(I_tr: float, y_cd: float) -> float:
    return I_tr / y_cd


@formula("W_ef", CM3, clauses.TRANSFORMED, T("Effective modulus", "Módulo efetivo"))
def effective_modulus(W_a: float, eta_i: float, W_tr_i: float) -> float:
    return W_a + sqrt(eta_i) * (W_tr_i - W_a)


@formula("sigma_td", MPA, _RULE, _BOTTOM)
def shored_stress(M_Sd: float, W_ef: float) -> float:
    return M_Sd / W_ef


@formula("sigma_td", MPA, _RULE, _BOTTOM)
def staged_stress(M_a_Sd: float, W_a: float, M_Sd: float, W_ef: float) -> float:
    return M_a_Sd / W_a + max(M_Sd - M_a_Sd, 0) / W_ef


@formula("alpha_E", NONE, clauses.TRANSFORMED, T("Modular ratio", "Razão modular"))
def modular_ratio(E: float, E_c: float) -> float:
    return E / E_c


@formula("sigma_cd", MPA, _RULE, T("Stress at the top of the slab", "Tensão no topo da laje"))
def slab_stress(M_Sd: float, alpha_E: float, W_tr_s: float) -> float:
    return M_Sd / (alpha_E * W_tr_s)


@formula("f_c", MPA, _RULE, T("Design strength of the slab", "Resistência de cálculo da laje"))
def slab_strength(eta_c: float, f_ck: float) -> float:
    return 0.85 * eta_c * f_ck / 1.4


@formula("sigma_ser", MPA, clauses.UNSHORED, _BOTTOM)
def service_stress(M_a: float, W_a: float, M_L: float, W_ef: float) -> float:
    return M_a / W_a + M_L / W_ef


def _modulus(beam: CompositeBeam, record: Record, stiffness: Stiffness, degree: float) -> float:
    s = beam.profile
    whole = record.calc(
        bottom_modulus, stiffness.transformed, beam.slab_depth, beam.rib_height, s.d, stiffness.axis
    )
    return record.calc(effective_modulus, s.Wx, degree, whole)


def check_semicompact(
    beam: CompositeBeam, record: Record, joint: Connection, stiffness: Stiffness, concreting: float
) -> list[Check]:
    moment = beam.sagging or 0.0
    record.remark(
        T(
            "The web is semicompact, so the stresses stay elastic.",
            "A alma é semicompacta: as tensões ficam no regime elástico.",
        )
    )
    Wef = _modulus(beam, record, stiffness, joint.degree)
    if beam.shored:
        stress = record.calc(shored_stress, moment, Wef)
    else:
        stress = record.calc(staged_stress, concreting, beam.profile.Wx, moment, Wef)
    steel = record.check(STEEL, stress, joint.fyd)
    ratio = record.calc(modular_ratio, beam.steel.E, stiffness.concrete)
    top = record.calc(
        slab_stress, moment, ratio, record.calc(top_modulus, stiffness.transformed, stiffness.axis)
    )
    return [steel, record.check(SLAB, top, record.calc(slab_strength, joint.brittleness, beam.fck))]


def check_service_stress(
    beam: CompositeBeam, record: Record, stiffness: Stiffness, degree: float, moments: tuple[float, float]
) -> None:
    """`moments` are those before and after the cure."""
    Wef = _modulus(beam, record, stiffness, degree)
    stress = record.calc(service_stress, moments[0], beam.profile.Wx, moments[1], Wef)
    record.check(SERVICE, stress, beam.steel.fy)
    record.assumptions.append(_RARE)
