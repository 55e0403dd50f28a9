"""The deflection of a span, against its limit."""

from __future__ import annotations

from collections.abc import Callable
from math import cos, pi, sin, sqrt
from typing import Any, NamedTuple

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

Inertia = Callable[[Any, Record, str, float], float]  # of a member, about an axis, under a moment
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
_SIDEWAYS = Term("delta_t", CM, None, T("Deflection down the slope", "Flecha no plano do telhado"))
_PURLIN, _PURLIN_UPWARD = 180.0, 120.0
_OF_A_PURLIN = T(
    "The slope tells of a purlin or a girt, so the deflection limit is L/{n}.",
    "A inclinação indica terça ou longarina, e por isso o limite de flecha é L/{n}.",
)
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


@formula("delta_r", CM, None, T("Resultant deflection", "Flecha resultante"))
def resultant(delta: float, delta_t: float) -> float:
    return sqrt(delta**2 + delta_t**2)


_simple_sideways, _cantilever_sideways = (
    each.variant(_SIDEWAYS.symbol, _SIDEWAYS.title, q="q_x", L="l", I_x="I_y")
    for each in (simple_deflection, cantilever_deflection)
)


class Service(NamedTuple):
    """The loads that deflect a span."""

    beam: Beam
    sideways: Beam | None = None  # between sag rods it is taken as simply supported, which is safe

    @property
    def is_upward(self) -> bool:
        return self.beam.uniform < 0 and all(force <= 0 for force, _ in self.beam.points)


def whole_inertia(m: Span, record: Record, axis: str, moment: float = 0.0) -> float:
    s = m.profile
    if s.family != "angle":
        return s.Ix if axis == "x" else s.Iy
    angle = principal_angle(s) + (0 if axis == "x" else pi / 2)
    return record.calc(free_angle_inertia, cos(angle), sin(angle), *principal_inertias(record, s))


def deflection_under(m: Span, record: Record, loads: Service, inertia: Inertia | None = None) -> float:
    E, found = m.steel.E, []
    for axis, beam, by_statics, simple, cantilever in (
        ("x", loads.beam, _DELTA, simple_deflection, cantilever_deflection),
        ("y", loads.sideways, _SIDEWAYS, _simple_sideways, _cantilever_sideways),
    ):
        if beam is None:
            continue
        I = inertia(m, record, axis, beam.largest_moment()) if inertia else whole_inertia(m, record, axis)
        if beam.points:
            found.append(record.state(by_statics, beam.largest_bend() / (E * I)))
        else:
            found.append(
                record.calc(cantilever if beam.cantilever else simple, abs(beam.uniform), beam.span, E, I)
            )
    return record.calc(resultant, found[0], found[1]) if loads.sideways else found[0]


def divisor_of(m: Span, loads: Service | None) -> float:
    """n in L/n."""
    if not m.is_purlin or m.masonry or "deflection_limit" in vars(m):
        return m.deflection_limit
    return _PURLIN_UPWARD if loads and loads.is_upward and (m.slope or 0) < 45 else _PURLIN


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


def check_deflection(m: Span, record: Record, loads: Service | None, inertia: Inertia | None = None) -> Check:
    """Under `loads`, unless the user typed a deflection."""
    span = m.span or m.length
    if not span:
        raise InputError(
            "span", T("is needed for the deflection limit", "é necessário para o limite de flecha")
        )
    record.heading(DEFLECTION.title)
    if (divisor := divisor_of(m, loads)) != m.deflection_limit:
        record.assumptions.append(_OF_A_PURLIN(n=divisor))
    if m.deflection is not None or loads is None:
        deflection = record.state(TYPED_DEFLECTION, m.deflection or 0.0)
        record.assumptions += [RARE_GIVEN] if m.masonry else []
    else:
        deflection = deflection_under(m, record, loads, inertia)
    return limit_deflection(record, deflection, span, divisor, m.masonry, m.support == "cantilever")
