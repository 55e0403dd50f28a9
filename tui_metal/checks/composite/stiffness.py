"""The transformed section of a composite beam, and its deflection."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM4, KNM, MPA
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.steel.span.deflection import RARE_GIVEN, TYPED_DEFLECTION, limit_deflection

_RULE = clauses.TRANSFORMED
_UNDER_SERVICE = T(
    "is less than the {moment} of the service loads alone, and with 1.4 times that the beam fails",
    "é menor que os {moment} só das cargas de serviço, e com 1,4 vez esse valor a viga não passa",
)
_AXIS = T("Depth of the elastic neutral axis", "Profundidade da linha neutra elástica")


@formula("E_c", MPA, _RULE, T("Modulus of the concrete", "Módulo de elasticidade do concreto"))
def concrete_modulus(f_ck: float) -> float:
    return 476 * sqrt(10 * f_ck)


@formula("b_tr", CM, _RULE, T("Transformed width", "Largura homogeneizada"))
def transformed_width(b: float, E_c: float, k: float, E: float) -> float:
    return b * E_c / (k * E)


@formula("y", CM, _RULE, _AXIS)
def whole_axis(b_tr: float, t_c: float, A_a: float, y_a: float) -> float:
    return (b_tr * t_c**2 / 2 + A_a * y_a) / (b_tr * t_c + A_a)


@formula(
    "y",
    CM,
    _RULE,
    T(
        "Depth of the axis, without the cracked concrete",
        "Profundidade da linha neutra, sem o concreto fissurado",
    ),
)
def cracked_axis(A_a: float, b_tr: float, y_a: float) -> float:
    return (sqrt(A_a**2 + 2 * b_tr * A_a * y_a) - A_a) / b_tr


@formula("I_tr", CM4, _RULE, T("Transformed inertia", "Inércia homogeneizada"))
def transformed_inertia(I_a: float, A_a: float, y_a: float, y: float, b_tr: float, t: float) -> float:
    return I_a + A_a * (y_a - y) ** 2 + b_tr * t * (t**2 / 12 + (y - t / 2) ** 2)


@formula("delta", CM, None, T("Largest deflection", "Maior flecha"))
def deflection(L: float, E: float, q_ld: float, I_ld: float, q_cd: float, I_cd: float) -> float:
    return 5 * L**4 / (384 * E) * (q_ld / I_ld + q_cd / I_cd)


class _Duration:
    def __init__(self, tag: str, key: str, creep: float, title: T) -> None:
        self.creep = creep
        self.width = transformed_width.variant(f"b_tr_{tag}")
        self.whole = whole_axis.variant(f"y_{tag}")
        self.cracked = cracked_axis.variant(f"y_{tag}")
        self.inertia = formula(f"I_{tag}", CM4, _RULE, title, key)(transformed_inertia.compute)


_SHORT = _Duration("cd", "I_short", 1, T("Short-term inertia", "Inércia de curta duração"))
_LONG = _Duration("ld", "I_long", 3, T("Long-term inertia", "Inércia de longa duração"))


def _inertia(beam: CompositeBeam, record: Record, duration: _Duration, width: float, Ec: float) -> float:
    s, tc = beam.profile, beam.slab_depth
    b, centre = (
        record.calc(duration.width, width, Ec, duration.creep, beam.steel.E),
        tc + beam.rib_height + s.d / 2,
    )
    if whole_axis.compute(b, tc, s.A, centre) >= tc:
        y = record.calc(duration.whole, b, tc, s.A, centre)
    else:
        y = record.calc(duration.cracked, s.A, b, centre)
    return record.calc(duration.inertia, s.Ix, s.A, centre, y, b, min(y, tc))


def check_stiffness(beam: CompositeBeam, record: Record, width: float, Ec: float) -> None:
    record.heading(T("Stiffness", "Rigidez"))
    short, long = (_inertia(beam, record, duration, width, Ec) for duration in (_SHORT, _LONG))
    if beam.deflection is None and beam.long_term is None and beam.short_term is None:
        record.not_checked.append(
            T("Deflection: no service load is given.", "Flecha: nenhuma carga de serviço foi informada.")
        )
        return
    beam.need("span", why=T("is needed for the deflection limit", "é necessário para o limite de flecha"))
    span = beam.span or 0.0
    if beam.deflection is not None:
        sag = record.state(TYPED_DEFLECTION, beam.deflection)
    else:
        sag = record.calc(
            deflection, span, beam.steel.E, beam.long_term or 0.0, long, beam.short_term or 0.0, short
        )
    in_service = ((beam.long_term or 0.0) + (beam.short_term or 0.0)) * span**2 / 8
    if beam.hogging is None and beam.sagging and in_service > beam.sagging:
        record.doubt(
            Problem("sagging", _UNDER_SERVICE(moment=KNM.show(in_service))), sagging=1.4 * in_service
        )
    if beam.masonry:
        record.assumptions.append(RARE_GIVEN)
    limit_deflection(record, sag, span, beam.deflection_limit, beam.masonry)
