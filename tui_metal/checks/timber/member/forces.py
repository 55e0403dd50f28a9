"""A member under one set of design forces, or of design loads on its span."""

from __future__ import annotations

from tui_metal.analysis.beam import Beam
from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.formula import Term
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, KNM, METRES
from tui_metal.checks.item import NO_LOAD
from tui_metal.checks.steel.span import loading
from tui_metal.checks.steel.span.deflection import BY_STATICS
from tui_metal.checks.timber.material import design_strengths
from tui_metal.checks.timber.member.bearing import check_bearing
from tui_metal.checks.timber.member.buckling import check_buckling
from tui_metal.checks.timber.member.inputs import TimberMember
from tui_metal.checks.timber.member.section import Piece
from tui_metal.checks.timber.member.strength import (
    Forces,
    check_lateral_stability,
    check_section,
    check_shear,
)
from tui_metal.sections.timber import Timber

_MOMENT, _SHEAR = T("Largest moment", "Maior momento"), T("Largest shear", "Maior força cortante")
_REACTION = Term("R", KN, None, T("Largest reaction", "Maior reação"), "reaction")
_TORSION = T("torsion is not covered in timber", "a torção não é coberta na madeira")
_ONE_OR_THE_OTHER = T(
    "cannot be given together with a tension or a compression",
    "não pode ser informado junto com tração ou compressão",
)
_FROM_THE_SPAN = T(
    "comes from the loads on the span; leave it blank", "resulta das cargas no vão; deixe em branco"
)
_AS_THE_SHEAR = T("The reaction is taken as Vy.", "A reação é tomada como Vy.")
_OTHER_EDGE = T(
    "Where the moment reverses, the other edge is unbraced over {length}.",
    "Onde o momento se inverte, a outra borda fica destravada em {length}.",
)
_FOR_THE_OTHER_EDGE = T(
    "is needed, or Lb of the other edge, since the moment reverses",
    "é necessário, ou o Lb da outra borda, pois o momento se inverte",
)
_SAY_OTHER_EDGE = Problem(
    "lb_uplift",
    T(
        "is needed: the moment reverses, and the other edge fails if it is not braced",
        "é necessário: o momento se inverte, e a outra borda não passa se não for travada",
    ),
)


def beams_of(m: TimberMember) -> tuple[Beam, Beam]:
    """Bent about x, and about y by what a slope turns aside."""
    beam = loading.beam_of(m)
    turned = tuple(
        (load.force_x, at) for load, (_, at) in zip(m.point_loads, beam.points, strict=True) if load.force_x
    )
    return beam, beam._replace(uniform=m.uniform_x or 0.0, points=turned)


def has_span_loads(m: TimberMember) -> bool:
    return m.uniform is not None or bool(m.point_loads or m.uniform_x)


def _statics(beam: Beam, about: str, along: str, record: Record) -> tuple[float, float]:
    moment, shear = f"M_{about}_Sd", f"V_{along}_Sd"
    if beam.points:
        return (
            record.state(Term(moment, KNM, None, BY_STATICS(what=_MOMENT)), beam.largest_moment()),
            record.state(Term(shear, KN, None, BY_STATICS(what=_SHEAR)), beam.largest_shear()),
        )
    rules = (
        (loading.cantilever_moment, loading.cantilever_shear)
        if beam.cantilever
        else (loading.simple_moment, loading.simple_shear)
    )
    return (
        record.calc(rules[0].variant(moment), abs(beam.uniform), beam.span),
        record.calc(rules[1].variant(shear), abs(beam.uniform), beam.span),
    )


def _largest_reaction(beam: Beam) -> float:
    """With the loads that stand right on a support."""
    whole = beam.uniform * beam.span + sum(force for force, _ in beam.points)
    right = beam.uniform * beam.span / 2 + sum(force * at / beam.span for force, at in beam.points)
    return abs(whole) if beam.cantilever else max(abs(right), abs(whole - right))


def _loaded_by_span(m: TimberMember, record: Record) -> tuple[TimberMember, float]:
    """With its largest reaction."""
    for name in (name for name in ("mx", "vy") if getattr(m, name)):
        raise InputError(name, _FROM_THE_SPAN)
    beam, sideways = beams_of(m)
    record.heading(T("Forces on the span", "Esforços no vão"))
    changes: dict[str, object] = dict(zip(("mx", "vy"), _statics(beam, "x", "y", record), strict=True))
    if sideways.uniform or sideways.points:
        moment, shear = _statics(sideways, "y", "x", record)
        changes |= {"my": moment + abs(m.my or 0.0), "vx": shear + abs(m.vx or 0.0)}
    least, most = beam.extreme_moments()
    return m.replace(**changes, is_reversed=least < -1e-9 * max(most, 1.0)), _largest_reaction(beam)


def _with_its_edge(m: TimberMember, record: Record) -> TimberMember:
    """With the Lb of the edge that Mx compresses."""
    if not m.is_reversed:
        if (m.mx or 0.0) >= 0:
            return m
        # A lone negative moment may be meant for either edge.
        if m.lb_uplift is None and m.lb is not None and m.lb < m.longest:
            record.doubt(_SAY_OTHER_EDGE, lb_uplift=m.longest)
        return m.replace(lb=max(m.lb_uplift, m.unbraced("lb"))) if m.lb_uplift else m
    if m.lb is None and m.lb_uplift is None and m.unbraced("lb") >= (m.span or 0.0):
        return m
    if m.lb_uplift is None:
        if m.length is None and m.span is None:
            m.need("length", why=_FOR_THE_OTHER_EDGE)
        whole = max(m.length or 0.0, m.span or 0.0, m.lb or 0.0)
        if whole > (own := m.unbraced("lb")):
            record.bound(_OTHER_EDGE(length=METRES.show(whole)), _SAY_OTHER_EDGE, lb_uplift=own)
        return m.replace(lb=whole)
    return m.replace(lb=max(m.lb_uplift, m.unbraced("lb") if m.point_loads else 0.0))


def forces_of(m: TimberMember) -> Forces:
    if m.torsion:
        raise NotCovered(_TORSION)
    tension, compression = m.tension, m.compression
    if m.axial is not None:
        if tension or compression:
            raise InputError("axial", _ONE_OR_THE_OTHER)
        tension, compression = (m.axial, None) if m.axial > 0 else (None, -m.axial + 0.0)
    mx, my, vy, vx = (None if force is None else abs(force) for force in (m.mx, m.my, m.vy, m.vx))
    return Forces(tension, compression, mx, my, vy, vx)


def check_forces(m: TimberMember, timber: Timber, piece: Piece, record: Record) -> Forces:
    """A typed reaction is checked apart, since it belongs to no case."""
    s, reaction = design_strengths(m, timber, record), None
    if has_span_loads(m):
        m, reaction = _loaded_by_span(m, record)
    f = forces_of(m)
    if all(force is None for force in f) and m.reaction is None:
        raise InputError("", NO_LOAD)
    bent = check_section(m, f, piece, s, record)
    check_buckling(m, f, piece, s, bent, record)
    check_lateral_stability(
        _with_its_edge(m, record) if piece.x.side > piece.y.side else m, f, piece, s, record
    )
    check_shear(m, f, piece, s, record)
    if m.bearing_length and m.reaction is None and (reaction is not None or f.vy is not None):
        record.assumptions += [_AS_THE_SHEAR] * (reaction is None)
        check_bearing(
            m, record.state(_REACTION, f.vy or 0.0 if reaction is None else reaction), piece, s, record
        )
    return f
