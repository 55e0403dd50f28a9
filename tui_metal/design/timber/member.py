"""The timber member as a kind of item."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.inputs import IN_ENTRY
from tui_metal.calc.record import Record
from tui_metal.calc.slopes import Unmarked, doubt_unit
from tui_metal.calc.text import T
from tui_metal.checks.item import NO_LOAD, Kind, require_bracing, warn_of_lengths
from tui_metal.checks.steel.span.loading import with_weight
from tui_metal.checks.steel.span.slope import resolved_loads
from tui_metal.checks.timber.clauses import STANDARD
from tui_metal.checks.timber.material import design_strengths, doubt_kmod, doubt_radians, settled
from tui_metal.checks.timber.member.bearing import check_bearing
from tui_metal.checks.timber.member.buckling import check_slenderness
from tui_metal.checks.timber.member.deflection import Loaded, Service, check_deflections
from tui_metal.checks.timber.member.forces import check_forces, has_span_loads
from tui_metal.checks.timber.member.inputs import TimberMember
from tui_metal.checks.timber.member.section import (
    Piece,
    check_least_sizes,
    piece_of,
    section_name,
    section_sketch,
)
from tui_metal.checks.timber.member.strength import Forces
from tui_metal.design.member.envelope import keep_worst, refuse_beside
from tui_metal.design.member.inputs import DESIGN_LOADS
from tui_metal.design.timber import actions
from tui_metal.loads.actions import on_the_span
from tui_metal.loads.combinations import load_factor
from tui_metal.sections.timber import Timber

_BY_DESIGN_LOADS = T(
    "The deflections are those of the design loads, all lasting, which is on the safe side. Give actions "
    "for less.",
    "As flechas são as das cargas de cálculo, todas duradouras, a favor da segurança. Informe ações para "
    "reduzi-las.",
)
_WHAT_BEARS = T(
    "is needed for the bearing, with no span and no Vy", "é necessária para o apoio, sem vão nem Vy"
)
_NOTCH_SHEAR = T(
    "needs the shear at the notch: give Vy, or the span and its loads",
    "precisa do cortante no entalhe: informe Vy, ou o vão e suas cargas",
)
_OVER_THE_DESIGN = T(
    "is more than the design compression, of which it is a part",
    "é maior que a compressão de cálculo, da qual faz parte",
)
_DEFLECTION = T(
    "The deflection, which often governs timber; it needs the span and its loads.",
    "A flecha, que muitas vezes governa na madeira; ela precisa do vão e de suas cargas.",
)
_JOINTS = T("The joints at its ends.", "As ligações nas pontas.")
_SUPPORTS = T(
    "Bearing at the supports, since no bearing length is given; vibration.",
    "A compressão nos apoios, pois falta o comprimento deles; vibrações.",
)
_NO_CREEP = T(
    "leaves out nearly all creep, and with it the member fails; clear it, or give actions",
    "elimina quase toda a fluência, e com ela a peça não passa; apague este campo, ou informe ações",
)
_LONGER = T(
    "is needed: {other} is more than the length, and the member fails if this is as long",
    "é necessário: {other} é maior que o comprimento, e a peça não passa se este também for",
)


def _envelope(
    timber: Timber,
    piece: Piece,
    record: Record,
    titles: tuple[T, T],
    cases: Sequence[tuple[object, TimberMember]],
) -> list[Forces]:
    reverses = len({(m.mx or 0.0) > 0 for _, m in cases if m.mx}) > 1
    runs, forces = [], []
    for position, (label, m) in enumerate(cases, 1):
        runs.append(run := Record(record.kind, record.name, record.edition, m))
        run.case = label
        try:
            forces.append(
                check_forces(m.replace(is_reversed=reverses and (m.mx or 0.0) < 0), timber, piece, run)
            )
        except InputError as error:
            raise (
                error
                if error.problems[0].where
                else InputError("cases", IN_ENTRY(n=position, problem=error.text))
            ) from None
    keep_worst(record, *titles, runs)
    return forces


def _under_design_loads(m: TimberMember, timber: Timber, piece: Piece, record: Record) -> Forces:
    in_service = m
    if m.self_weight:
        weight, factors = actions.own_weight(timber, piece.A), actions.FACTORS[record.edition]
        factor = load_factor("timber", m.combination, factors) if (m.uniform or 0.0) >= 0 else 1.0
        record.heading(TimberMember.fields["self_weight"].label)
        in_service = m.replace(uniform=(m.uniform or 0.0) + weight)
        m = m.replace(uniform=record.calc(with_weight.under(None), m.uniform or 0.0, factor, weight))
    if not has_span_loads(m):
        return check_forces(m, timber, piece, record)
    forces = check_forces(resolved_loads(m, record), timber, piece, record)
    whole = [Loaded("", resolved_loads(in_service, Record("", "", 0)))]
    check_deflections(m, timber, piece, Service(whole, whole, whole), record)
    record.assumptions.append(_BY_DESIGN_LOADS)
    return forces


def _under_its_loads(m: TimberMember, timber: Timber, piece: Piece, record: Record) -> list[Forces]:
    if m.cases:
        refuse_beside(m, "cases", (*DESIGN_LOADS, "actions", "self_weight"))
        cases = [
            (case.name or n, m.replace(**vars(case), **_own_lb(vars(case))))
            for n, case in enumerate(m.cases, 1)
        ]
        return _envelope(
            timber, piece, record, (m.fields["cases"].label, T("Load case", "Caso de carga")), cases
        )
    if not m.actions:
        return [_under_design_loads(m, timber, piece, record)]
    refuse_beside(m, "actions", DESIGN_LOADS)
    factored = actions.factored_actions(m, timber, piece.A, record)
    titles = T("Ultimate combinations", "Combinações últimas"), T("Combination", "Combinação")
    forces = _envelope(timber, piece, record, titles, list(actions.ultimate_cases(m, factored, record)))
    if on_the_span(of.action for of in factored):
        check_deflections(m, timber, piece, actions.service_cases(m, factored), record)
    return forces


def _own_lb(case: dict[str, object]) -> dict[str, object]:
    """A case's own Lb is that of the edge that it compresses."""
    return {"lb_uplift": case["lb"]} if "lb" in case else {}


def _refuse_idle_fields(m: TimberMember, forces: Sequence[Forces]) -> None:
    if m.end_depth and any(f.mx or f.my for f in forces) and not any(f.vy or f.vx for f in forces):
        raise InputError("end_depth", _NOTCH_SHEAR)
    if (m.creep_force or 0.0) > max(f.compression or 0.0 for f in forces):
        raise InputError("creep_force", _OVER_THE_DESIGN)


def _doubt(m: TimberMember, compression: float, record: Record) -> None:
    if isinstance(m.slope, Unmarked):
        doubt_unit(m.slope, record)
    lb = max(vars(each).get("lb") or 0.0 for each in (m, *m.cases))
    if compression and m.ly is None and m.length is not None and lb > m.length:
        record.doubt(Problem("ly", _LONGER(other="Lb")), ly=lb)
    for name, least in (("creep_force", 0.1 * compression), ("creep_eccentricity", 0.1)):
        if vars(m).get(name, inf) < least:
            record.doubt(Problem(name, _NO_CREEP), **{name: None})
    sideways = "lx" if (m.b or 0.0) > (m.h or 0.0) else "ly"
    if m.lb is None and (getattr(m, sideways) or 0.0) > (m.length if m.length is not None else m.span or inf):
        record.doubt(Problem("lb", _LONGER(other=m.fields[sideways].label)), lb=getattr(m, sideways))
    if permanent := tuple(action for action in m.actions if action.type == "permanent"):
        doubt_kmod(m, actions.ALONE[record.edition], record, actions=permanent)
    typed = [duration for each in (m, *m.actions, *m.cases) if (duration := vars(each).get("duration"))]
    for duration in dict.fromkeys(typed or [m.duration]):
        doubt_kmod(m, duration, record)
    doubt_radians(m, "bearing_angle", record)
    warn_of_lengths(m, record)


def check_member(m: TimberMember, record: Record) -> None:
    timber = settled(m, "timber", record)
    record.inputs = m = m.replace(timber=timber)
    piece = piece_of(m, record)
    forces = _under_its_loads(m, timber, piece, record)
    if m.reaction is not None:
        own = Record("", "", record.edition)  # with no cases, these steps are on the record already
        check_bearing(
            m, m.reaction, piece, design_strengths(m, timber, record if m.actions or m.cases else own), record
        )
    elif m.bearing_length and all(check.limit.id != "bearing" for check in record.checks):
        raise InputError("reaction", _WHAT_BEARS)
    if not record.checks:
        raise InputError("", NO_LOAD)
    _refuse_idle_fields(m, forces)
    is_compressed = any(f.compression for f in forces)
    check_slenderness(m, piece, any(f.tension for f in forces), is_compressed, record)
    check_least_sizes(m, piece, record)
    _doubt(m, max(f.compression or 0.0 for f in forces), record)
    is_bent = any(f.mx or f.my for f in forces)
    if is_bent:
        require_bracing(m, record)
    record.not_checked += [
        _JOINTS,
        *[_DEFLECTION] * (is_bent and all(check.limit.id != "deflection" for check in record.checks)),
        *[_SUPPORTS] * (not m.bearing_length and any(f.vy or f.mx for f in forces)),
    ]


KIND = Kind(
    "timber_member",
    T("Timber member", "Peça de madeira"),
    T(
        "NBR 7190: a rectangular or round tie, column, beam or purlin.",
        "NBR 7190: tirante, pilar, viga ou terça, retangular ou roliça.",
    ),
    TimberMember,
    check_member,
    section_sketch,
    {"timber": "D40 native", "moisture": "2", "b": "60", "h": "160", "length": "1.7 m", "compression": "30"},
    loads=("compression", "tension"),
    standard=STANDARD,
    subject=section_name,
)
