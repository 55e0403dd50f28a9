"""The member as a kind of item."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.item import Kind
from tui_metal.checks.steel.forces import check_forces
from tui_metal.checks.steel.negligible import require_reserve
from tui_metal.checks.steel.span.deflection import check_deflection
from tui_metal.checks.steel.span.loading import has_span_loads
from tui_metal.checks.steel.span.slope import account_for_rods
from tui_metal.design.member.bounds import check_stations
from tui_metal.design.member.envelope import check_actions, check_cases, refuse_beside, service_loads
from tui_metal.design.member.imported import (
    account_for_columns,
    check_with_sign,
    unread_question,
    with_element_length,
)
from tui_metal.design.member.inputs import DESIGN_LOADS, LOADS, Member
from tui_metal.design.member.second_readings import doubt_member, warn_of_odd_lengths
from tui_metal.design.member.standards import rules_for
from tui_metal.design.member.stations import has_stations
from tui_metal.sections.geometry import with_gap
from tui_metal.sections.outline import section_sketch

_BY_DESIGN_LOADS = T(
    "The deflection is that of the design loads, which is on the safe side.",
    "A flecha é a das cargas de cálculo, o que fica a favor da segurança.",
)
_NEEDS_ROWS = T(
    "applies to cases with stations; give design forces, or actions",
    "vale para casos com seções; informe esforços de cálculo, ou ações",
)


def check_member(m: Member, record: Record) -> None:
    if m.gap is not None and m.profile.family == "double_angle":
        m = record.inputs = m.replace(profile=with_gap(m.profile, m.gap))
    if m.cases_are in ("unknown", "unfactored") and not has_stations(m):
        raise InputError("cases_are", _NEEDS_ROWS)
    if m.sag_rods:
        account_for_rods(m, record)
    if m.use_element_length:
        m = record.inputs = with_element_length(m, record)
    if m.extra and not any(name in vars(m) for name in LOADS) and (question := unread_question(m)):
        raise question
    if m.positive_axial == "tension":
        _check_loads(m, record)
    else:
        check_with_sign(m, record, _check_loads)
    if m.extra:
        account_for_columns(m, record)


def _check_loads(m: Member, record: Record) -> None:
    if m.cases:
        refuse_beside(m, "cases", (*DESIGN_LOADS, "actions", "self_weight", "quarter_moments"))
        (check_stations if has_stations(m) else check_cases)(m, record)
        if m.deflection is not None:
            check_deflection(m, record, None)
    elif m.actions:
        check_actions(m, record)
    else:
        rules = rules_for(m.profile)
        check_forces(m, record, rules)
        beam = service_loads(m) if m.span and has_span_loads(m) else None
        if beam or m.deflection is not None:
            check_deflection(m, record, beam, rules.inertia)
            if m.deflection is None:
                record.assumptions.append(_BY_DESIGN_LOADS)
    require_reserve(record)


def _run(m: Member, record: Record) -> None:
    warn_of_odd_lengths(m, record)
    check_member(m, record)
    doubt_member(m, record)


KIND = Kind(
    "member",
    T("Member", "Barra"),
    T(
        "A bar in tension, compression, bending and shear.",
        "Uma barra sob tração, compressão, flexão e cortante.",
    ),
    Member,
    _run,
    lambda m, _: section_sketch(m.profile),
    {"profile": "W 200x52.0", "steel": "ASTM A572 Gr 50", "length": "2.9 m", "compression": "1462"},
    loads=("compression", "tension"),
    highlights=("a_max",),
)
