"""The deflection of a span, against its limit."""

from __future__ import annotations

from math import cos, sin

from tui_metal.analysis.beam import Beam
from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM4
from tui_metal.checks import clauses
from tui_metal.checks.steel.compression.single_angle import principal_inertias
from tui_metal.checks.steel.span.inputs import Span
from tui_metal.sections.geometry import principal_angle

DEFLECTION = Limit(
    "deflection",
    T("Deflection", "Flecha"),
    CM,
    clauses.DEFLECTION,
    T("Take a section with a larger Ix, or a shorter span.", "Use seção com maior Ix ou vão menor."),
    False,
)
_SAG = T("Largest deflection", "Maior flecha")
_LIMIT = T("Deflection limit", "Limite de flecha")
BY_STATICS = T("{what}, by superposing the loads", "{what}, por superposição das cargas")
_DELTA = Term("delta", CM, None, BY_STATICS(what=_SAG))
_IN_MM = T(
    "is n in L/n, and if {n} mm were meant the beam fails",
    "é o n de L/n, e se a intenção era {n} mm a viga não passa",
)
RARE_GIVEN = T(
    "Under masonry, the deflection is taken to be that of the rare combination.",
    "Sob alvenaria, a flecha é tomada como a da combinação rara.",
)
TYPED_DEFLECTION = Term("delta", CM, None, T("Deflection, as typed", "Flecha, digitada"))


@formula("delta", CM, None, _SAG)
def simple_deflection(q: float, L: float, E: float, I_x: float) -> float:
    return 5 * q * L**4 / (384 * E * I_x)


@formula("delta", CM, None, _SAG)
def cantilever_deflection(q: float, L: float, E: float, I_x: float) -> float:
    return q * L**4 / (8 * E * I_x)


@formula("delta_max", CM, clauses.DEFLECTION, _LIMIT)
def simple_limit(L: float, n: float) -> float:
    return L / n


@formula("delta_max", CM, clauses.CANTILEVER, _LIMIT)
def cantilever_limit(L: float, n: float) -> float:
    return 2 * L / n


@formula("delta_wall", CM, clauses.MASONRY, T("Limit under masonry", "Limite sob alvenaria"))
def masonry_limit(delta_max: float) -> float:
    return min(delta_max, 1.5)


@formula(
    "I_x_ef",
    CM4,
    None,
    T(
        "Inertia of an angle that is free to move sideways",
        "Inércia da cantoneira livre para se mover de lado",
    ),
)
def free_angle_inertia(cos_alpha: float, sin_alpha: float, I_max: float, I_min: float) -> float:
    return 1 / (cos_alpha**2 / I_max + sin_alpha**2 / I_min)


def deflection_under(m: Span, record: Record, beam: Beam) -> float:
    s, E, I = m.profile, m.steel.E, m.profile.Ix
    if s.family == "angle":
        angle = principal_angle(s)
        I = record.calc(free_angle_inertia, cos(angle), sin(angle), *principal_inertias(record, s))
    if beam.points:
        return record.state(_DELTA, beam.largest_bend() / (E * I))
    return record.calc(
        cantilever_deflection if beam.cantilever else simple_deflection, abs(beam.uniform), beam.span, E, I
    )


def limit_deflection(
    record: Record, deflection: float, span: float, divisor: float, masonry: bool, cantilever: bool = False
) -> Check:
    if divisor < 100:
        record.doubt(
            Problem("deflection_limit", _IN_MM(n=divisor)),
            deflection_limit=span * (1 + cantilever) / (divisor / 10),
        )
    most = record.calc(cantilever_limit if cantilever else simple_limit, span, divisor)
    return record.check(DEFLECTION, deflection, record.calc(masonry_limit, most) if masonry else most)


def check_deflection(m: Span, record: Record, beam: Beam | None) -> Check:
    """Under `beam`'s loads, unless the user typed a deflection."""
    span = m.span or m.length
    if not span:
        raise InputError(
            "span", T("is needed for the deflection limit", "é necessário para o limite de flecha")
        )
    record.heading(DEFLECTION.title)
    if m.deflection is not None or beam is None:
        deflection = record.state(TYPED_DEFLECTION, m.deflection or 0.0)
        record.assumptions += [RARE_GIVEN] if m.masonry else []
    else:
        deflection = deflection_under(m, record, beam)
    return limit_deflection(
        record, deflection, span, m.deflection_limit, m.masonry, m.support == "cantilever"
    )
