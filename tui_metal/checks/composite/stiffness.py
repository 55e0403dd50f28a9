"""The transformed section of a composite beam, and its effective inertia."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM4, MPA
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam

_RULE = clauses.TRANSFORMED
_AXIS = T("Depth of the elastic neutral axis", "Profundidade da linha neutra elástica")


class Stiffness(NamedTuple):
    concrete: float  # its modulus
    axis: float  # short-term, below the top of the slab
    transformed: float  # short-term, at full interaction
    short: float
    long: float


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


def effective_inertia(I_a: float, eta_i: float, I_tr: float) -> float:
    return I_a + sqrt(eta_i) * (I_tr - I_a)


class _Duration:
    def __init__(self, tag: str, key: str, creep: float, title: T) -> None:
        self.creep = creep
        self.width = transformed_width.variant(f"b_tr_{tag}")
        self.whole = whole_axis.variant(f"y_{tag}")
        self.cracked = cracked_axis.variant(f"y_{tag}")
        self.inertia = formula(f"I_{tag}", CM4, _RULE, title, key)(transformed_inertia.compute)
        self.transformed = transformed_inertia.variant(f"I_tr_{tag}")
        self.effective = formula(f"I_{tag}", CM4, _RULE, title, key)(effective_inertia)


_SHORT = _Duration("cd", "I_short", 1, T("Short-term inertia", "Inércia de curta duração"))
_LONG = _Duration("ld", "I_long", 3, T("Long-term inertia", "Inércia de longa duração"))


def _inertia(
    beam: CompositeBeam, record: Record, duration: _Duration, width: float, Ec: float, degree: float
) -> tuple[float, float, float]:
    """The depth of the axis, the transformed inertia and the effective one."""
    s, tc = beam.profile, beam.slab_depth
    b, centre = (
        record.calc(duration.width, width, Ec, duration.creep, beam.steel.E),
        tc + beam.rib_height + s.d / 2,
    )
    if whole_axis.compute(b, tc, s.A, centre) >= tc:
        y = record.calc(duration.whole, b, tc, s.A, centre)
    else:
        y = record.calc(duration.cracked, s.A, b, centre)
    partial = degree < 1
    whole = record.calc(
        duration.transformed if partial else duration.inertia, s.Ix, s.A, centre, y, b, min(y, tc)
    )
    return y, whole, record.calc(duration.effective, s.Ix, degree, whole) if partial else whole


def stiffness_of(beam: CompositeBeam, record: Record, width: float, Ec: float, degree: float) -> Stiffness:
    record.heading(T("Stiffness", "Rigidez"))
    short, long = (_inertia(beam, record, duration, width, Ec, degree) for duration in (_SHORT, _LONG))
    return Stiffness(Ec, *short, long[-1])
