"""The member as a kind of item."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.readings import SLIP
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, METRES
from tui_metal.checks.item import Kind, warn
from tui_metal.checks.member.bounds import check_stations
from tui_metal.checks.member.envelope import check_actions, check_cases, design_beam, refuse_beside
from tui_metal.checks.member.forces import check_forces
from tui_metal.checks.member.imported import (
    account_for_columns,
    check_with_sign,
    unread_question,
    with_element_length,
)
from tui_metal.checks.member.inputs import DESIGN_LOADS, LOADS, Member
from tui_metal.checks.member.negligible import require_reserve
from tui_metal.checks.member.span import check_deflection
from tui_metal.checks.member.stations import has_stations
from tui_metal.sections.geometry import with_gap
from tui_metal.sections.outline import section_sketch

_LENGTHS = ("length", "lx", "ly", "lz", "lb", "span")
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
        check_forces(m, record)
        beam = design_beam(m)
        if beam or m.deflection is not None:
            check_deflection(m, record, beam)
            if m.deflection is None:
                record.assumptions.append(_BY_DESIGN_LOADS)
    require_reserve(record)


def _doubt_bracing(m: Member, record: Record) -> None:
    if m.lb is None and m.length is not None and (m.ly or 0) > m.length:
        message = T(
            "is taken as the length, which is less than Ly",
            "foi tomado como o comprimento, que é menor que Ly",
        )
        warn(record, [Problem("lb", message)])
        question = T(
            "is needed: Ly is more than the length, and the member fails if Lb is as long",
            "é necessário: Ly é maior que o comprimento, e a barra não passa se Lb também for",
        )
        record.doubt(Problem("lb", question), lb=m.ly)
    if m.support == "cantilever" and (m.cb or 1) > 1:
        message = T(
            "above 1 holds only if the cantilever's tip is braced",
            "acima de 1 só vale se a ponta do balanço for contida",
        )
        warn(record, [Problem("cb", message)])


def _doubt_length(m: Member, record: Record, element: float) -> None:
    compressed = any(check.limit.id == "compression" and check.demand for check in record.checks)
    if compressed and m.lx is None and m.length is not None and m.length < 0.95 * element:
        message = T(
            "is taken as the length, though the analysis element is {length} long",
            "foi tomado como o comprimento, embora o elemento da análise tenha {length}",
        )
        warn(record, [Problem("lx", message(length=METRES.show(element)))])
        question = T(
            "is needed: the analysis element is {length} long, and the member fails if Lx is as long",
            "é necessário: o elemento da análise tem {length}, e a barra não passa se Lx também tiver",
        )
        record.doubt(Problem("lx", question(length=METRES.show(element))), lx=element)


def _run(m: Member, record: Record) -> None:
    given = vars(m)
    for name in _LENGTHS:
        length = given.get(name)
        if length and not 20 <= length <= 6000:
            warn(record, [Problem(name, SLIP(value=CM.show(length)))])
    if m.lc and m.lc > m.longest / 2 >= 10:
        warn(record, [Problem("lc", SLIP(value=CM.show(m.lc)))])
    check_member(m, record)
    if m.element_length:
        _doubt_length(m, record, m.element_length)
    if (m.ly or m.cb) and any(check.limit.id == "bending_x" for check in record.checks):
        _doubt_bracing(m, record)


KIND = Kind(
    "member",
    T("Member", "Barra"),
    Member,
    _run,
    lambda m, _: section_sketch(m.profile),
    {"profile": "W 200x52.0", "steel": "ASTM A572 Gr 50", "length": "2.9 m", "compression": "1462"},
    loads=("compression", "tension"),
    highlights=("a_max",),
)
