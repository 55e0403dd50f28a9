"""The forces and the Cb that a span's loads give."""

from __future__ import annotations

from typing import TypeVar

from tui_metal.analysis.beam import Beam
from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, KN_PER_M, KNM
from tui_metal.checks import clauses
from tui_metal.checks.steel.amplification import SPAN_STABILITY, compression_of, factor
from tui_metal.checks.steel.bending.sides import as_bent, changes_sign
from tui_metal.checks.steel.span.deflection import BY_STATICS
from tui_metal.checks.steel.span.inputs import Span, SpanLoads
from tui_metal.checks.steel.span.slope import down_the_slope, forces_down_the_slope, resolved_loads, shares
from tui_metal.loads.combinations import load_factor

Loaded = TypeVar("Loaded", bound=Span)
_MOMENT = T("Largest moment", "Maior momento")
_SHEAR = T("Largest shear", "Maior força cortante")
_M = Term("M_x_Sd", KNM, None, BY_STATICS(what=_MOMENT))
_V = Term("V_y_Sd", KN, None, BY_STATICS(what=_SHEAR))
_NOT_CHECKED = T(
    "Concentrated forces on the web at supports and loads; vibration.",
    "Forças localizadas na alma, nos apoios e sob as cargas; vibrações.",
)


@formula(
    "q_Sd",
    KN_PER_M,
    clauses.COMBINATIONS,
    T("Uniform load with the self-weight", "Carga uniforme com o peso próprio"),
)
def with_weight(q: float, gamma_g: float, g: float) -> float:
    return q + gamma_g * g


@formula("M_x_Sd", KNM, None, _MOMENT)
def simple_moment(q: float, L: float) -> float:
    return q * L**2 / 8


@formula("M_x_Sd", KNM, None, _MOMENT)
def cantilever_moment(q: float, L: float) -> float:
    return q * L**2 / 2


@formula("V_y_Sd", KN, None, _SHEAR)
def simple_shear(q: float, L: float) -> float:
    return q * L / 2


@formula("V_y_Sd", KN, None, _SHEAR)
def cantilever_shear(q: float, L: float) -> float:
    return q * L


def has_span_loads(m: Span) -> bool:
    return m.uniform is not None or bool(m.point_loads or m.self_weight or m.uniform_x)


def beam_of(m: SpanLoads) -> Beam:
    """The span with the loads given, without the self-weight. `m` also has `span` and `support`."""
    m.need("span", why=T("is needed for the loads along it", "é necessário para as cargas ao longo dele"))
    span, cantilever = vars(m)["span"], vars(m).get("support") == "cantilever"
    points = tuple(
        (load.force, load.at if load.at is not None else span if cantilever else span / 2)
        for load in m.point_loads
    )
    if any(at > span * (1 + 1e-9) for _, at in points):
        raise InputError("span", T("a point load falls beyond it", "uma carga concentrada cai fora dele"))
    return Beam(span, cantilever, m.uniform or 0.0, tuple((force, min(at, span)) for force, at in points))


def _start_of_lb(m: Span, beam: Beam, lb: float) -> float | None:
    """Of the stretch with the largest moment. Other braces could be anywhere, and earn no Cb above 1."""
    if beam.cantilever:
        return None
    if lb >= beam.span:
        return 0.0
    return m.sag_rods // 2 * lb if lb == m.between_rods and not beam.points else None


def _about_y(m: Span, record: Record, sideways: Beam) -> dict[str, object]:
    """Added to any that were typed. Those are amplified later, if that is asked for."""
    moment, shear = forces_down_the_slope(m, record, sideways)
    if compression_of(m) and not m.amplify:
        moment *= factor(m, record, "y", sideways.span * (2 if sideways.cantilever else 1))
    return {"my": moment + abs(m.my or 0.0), "vx": shear + abs(m.vx or 0.0), "end_ratio_y": None}


def loaded_by_span(m: Loaded, record: Record) -> Loaded:
    """The member with the moment, shear, Lb and Cb that its span's loads give."""
    for name in ("mx", "vy", "quarter_moments"):
        if getattr(m, name):
            raise InputError(
                name,
                T(
                    "comes from the loads on the span; leave it blank",
                    "resulta das cargas no vão; deixe em branco",
                ),
            )
    m = resolved_loads(m, record)
    beam, adverse = beam_of(m), load_factor("steel", m.combination) if m.self_weight else 0.0
    record.heading(T("Forces on the span", "Esforços no vão"))
    if m.self_weight:
        least, most = beam.extreme_moments()
        weight = m.profile.weight * shares(m)[0]
        beam = beam._replace(
            uniform=record.calc(with_weight, beam.uniform, 1.0 if -least > most else adverse, weight)
        )
    least, most = beam.extreme_moments()
    if beam.points:
        moment, shear = record.state(_M, max(most, -least)), record.state(_V, beam.largest_shear())
    else:
        q = abs(beam.uniform)
        moment = record.calc(cantilever_moment if beam.cantilever else simple_moment, q, beam.span)
        shear = record.calc(cantilever_shear if beam.cantilever else simple_shear, q, beam.span)
    lb = m.unbraced("lb", m.lb)
    other = m.held_every if m.lb_uplift is None else m.lb_uplift
    # A purlin's Lb is that of the top, and an overhang's load compresses the bottom.
    if beam.cantilever and (m.is_purlin or vars(m).get("sheeting")):
        lb = max(lb, other)
    if least < -1e-9 * moment:
        lb = max(lb, other) if most > 1e-9 * moment else other
        record.remark(
            T(
                "The load acts upward, so the other flange is compressed.",
                "A carga age para cima, e a outra mesa fica comprimida.",
            )
        )
    # The span's moment is of the first order, and the interaction needs the second.
    length = beam.span * (2 if beam.cantilever else 1)
    B1 = factor(m, record, "x", length, limit=SPAN_STABILITY) if compression_of(m) else 1.0
    sagging = (-least, -most) if beam.cantilever else (least, most)
    changes: dict[str, object] = {"mx": B1 * moment, "vy": shear, "lb": lb}
    if m.profile.has_two_sides:
        m = as_bent(m.replace(end_ratio_x=None), record, sagging)
    elif m.profile.is_cold:  # sheeting counts only where the bottom alone is compressed
        changes["compressed"] = "both" if changes_sign(sagging) else "bottom" if sum(sagging) < 0 else "top"
    if m.cb is None and (start := _start_of_lb(m, beam, lb)) is not None:
        stretch = min(lb, beam.span)
        changes["quarter_moments"] = tuple(B1 * beam.moment(start + stretch * at / 4) for at in (1, 2, 3))
    if m.slope and (sideways := down_the_slope(m, beam, adverse * m.profile.weight)):
        changes |= _about_y(m, record, sideways)
    record.not_checked.append(T("Vibration.", "Vibrações.") if m.profile.is_cold else _NOT_CHECKED)
    return m.replace(**changes)
