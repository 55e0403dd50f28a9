"""The shed as a kind of item."""

from __future__ import annotations

from dataclasses import replace

from tui_metal.calc.errors import InputError, Problem, Question
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import Language, T, joined
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.item import Kind
from tui_metal.design.earned import is_bad_input
from tui_metal.design.frame.kind import conclude, solve
from tui_metal.design.frame.record import AtBar, members_of
from tui_metal.design.kinds import run, warn_of_materials
from tui_metal.design.member.kind import KIND as MEMBER
from tui_metal.design.shed import notes, takeoff
from tui_metal.design.shed.base import base_plate
from tui_metal.design.shed.cladding import cladding_member
from tui_metal.design.shed.frame import as_a_frame, frame_of
from tui_metal.design.shed.inputs import CLADDING, PLATE_SIZES, TRUSS, Shed
from tui_metal.design.shed.layout import Layout, layout_of
from tui_metal.design.shed.record import ShedRecord
from tui_metal.loads.wind.layout import ShedWind
from tui_metal.loads.wind.record import WindRecord
from tui_metal.loads.wind.shed import wind_on_a_shed

_NO_PROFILE = T("is needed, or size the shed (F4, size)", "escolha, ou dimensione (F4, size)")
_ONLY_THE_FRAME = T(
    "The frame has the shed's loads as numbers. Purlins, girts and base plates stay with the shed.",
    "O pórtico tem as cargas do galpão como números. Terças, longarinas e placas de base ficam no galpão.",
)
_NOT_YET = T(
    "no frame is made while the shed asks something", "o pórtico não é gerado enquanto o galpão tem pendência"
)
_FIRST_OPENINGS = T(
    "is needed first, since the frame will have its winds as numbers",
    "é necessário antes, pois o pórtico terá seus ventos como números",
)
_NO_DOMINANT = T(
    "Its winds are for no dominant opening.", "Seus ventos supõem que não há abertura dominante."
)
_SAY_SYSTEM = T(
    "is needed, since {field} tells of a truss: portal or truss",
    "é necessário, pois {field} indica treliça: pórtico (portal) ou treliça (truss)",
)
_OF_THE_PLATE = {"t": "plate_thickness", "steel": "plate_steel"}


def exposed(shed: Shed, record: ShedRecord | None = None) -> tuple[Layout, ShedWind]:
    if "system" not in vars(shed) and (of_a_truss := shed.shared(*TRUSS, "truss_depth")):
        raise Question("system", _SAY_SYSTEM(field=shed.fields[next(iter(of_a_truss))].called))
    own = WindRecord("wind", "", int(shed.wind_edition))
    wind = wind_on_a_shed(shed, own)
    if record:
        record.take_wind(own)
    return layout_of(shed, wind.shape), wind


def _take_plate(shed: Shed, plate: Record, record: ShedRecord) -> None:
    """A plate that was made to pass must not hide the check that governs the shed."""
    record.base_plate = plate
    if check := plate.deciding:
        is_typed = bool(shed.shared(*PLATE_SIZES))
        own = check.limit
        limit = Limit(
            "base_plate",
            Shed.fields["fck"].group or own.title,
            own.unit,
            own.clause,
            own.advice,
            own.strength and (is_typed or not check.ok),
        )
        record.checks.append(replace(check, limit=limit, case=AtBar(plate.name, check.case)))
    if plate.uncovered:
        record.uncovered = joined(filter(None, [record.uncovered, plate.uncovered]), "; ")
    if plate.checks and isinstance(plate.inputs, BasePlate):
        notes.require_plate(shed, plate.inputs, record)
    record.warnings += plate.warnings
    record.not_checked += plate.not_checked


def check_shed(shed: Shed, record: Record) -> None:
    assert isinstance(record, ShedRecord)
    layout, wind = exposed(shed, record)
    if lacking := shed.lacking():
        raise InputError.of([Problem(name, _NO_PROFILE) for name in lacking])
    notes.add_notes(shed, layout, len(wind.strips), record)
    question = solve(frame_of(shed, layout, wind), record)
    if not (record.analysis and record.members):
        return
    members = [cladding_member(shed, layout, wind, part) for part in shed.parts if part in CLADDING]
    record.others = [run(MEMBER, m) for m in members]
    for m, own in zip(members, record.others, strict=True):
        warn_of_materials(m, own)
    plate = base_plate(shed, record.analysis)
    _take_plate(shed, plate, record)
    conclude(record, question, "")
    notes.bound_what_fails(shed, members_of(record), record)
    if plate.error and (is_bad_input(plate) or record.verdict == "ok"):
        problems = [
            each._replace(where=_OF_THE_PLATE.get(str(each.where), each.where))
            for each in plate.error.problems
        ]
        record.error = type(plate.error).of(problems)
    record.pieces = list(takeoff.pieces_of(shed, layout, record.analysis, len(wind.strips), plate))
    takeoff.weigh(record, layout)
    record.foundations = takeoff.foundations(record.analysis)
    record.tables.append(takeoff.foundations_table(record.foundations, shed.base == "fixed"))


def converted(record: Record, language: Language) -> tuple[dict[str, object], list[T]]:
    """The fields of a solved shed's frame, and what is lost on the way."""
    shed = record.inputs
    assert isinstance(shed, Shed)
    if record.error or (shed.has_unknown_openings and record.verdict != "ok"):
        raise InputError("", _NOT_YET) if record.error else InputError("openings", _FIRST_OPENINGS)
    notes = [_ONLY_THE_FRAME, *[_NO_DOMINANT] * shed.has_unknown_openings]
    return as_a_frame(shed, *exposed(shed), language), notes


_EXAMPLE = {
    "width": "20",
    "length": "30",
    "frame_spacing": "5",
    "eaves": "6",
    "ridge": "8",
    "roof_load": "0.12",
    "v0": "40",
    "terrain": "III",
    "steel": "ASTM A572 Gr 50",
    "column": "W 250x38.5",
    "rafter": "W 360x39.0",
    "purlin": "Ue 200x75x20x2.00",
    "purlin_steel": "NBR 6650 CF-26",
    "sag_rods": "1",
    "flange_braces": "3",
    "column_braces": "3",
    "openings": "long_walls",
    "drift_service": "frequent",
}
KIND = Kind(
    "shed",
    T("Shed", "Galpão"),
    T(
        "From V0 to the base plates: wind, frames, purlins and mass.",
        "De V0 às placas de base: vento, pórticos, terças e massa.",
    ),
    Shed,
    check_shed,
    None,
    _EXAMPLE,
    highlights=("mass_total", "mass_per_m2"),
    record=ShedRecord,
    accounts=True,
    is_slow=True,
)
