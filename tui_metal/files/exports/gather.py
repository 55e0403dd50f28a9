"""The rows of an export, gathered into members."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from tui_metal.analysis.peaks import length_by_statics
from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.lengths import LONGEST
from tui_metal.calc.numbers import Style
from tui_metal.calc.text import T, some
from tui_metal.calc.units import CM
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.design.member.origin import Extra, Reading
from tui_metal.files.exports.cases import Case, Selection
from tui_metal.files.exports.program import Forces, Labels, Program
from tui_metal.files.exports.quantities import BLANK, read_column, settle_unit, style_in
from tui_metal.files.exports.table import Table
from tui_metal.files.jobs import Item
from tui_metal.files.tables.cells import cell_text
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.sheets import DASHES, Row
from tui_metal.files.unread import extra_of, is_load_unit
from tui_metal.loads.forces import MOST_CASES

_LARGEST_FORCE = 1e11
_ROUND_OFF = 1e-9
_LEAST_SHEAR = 0.05  # kN
_NO_MOMENT = T(
    "the table has this shear but not its moment; export that column too",
    "a tabela traz esta cortante, mas não o seu momento; exporte também essa coluna",
)
_MOST_PROBLEMS = 5  # of one member
_DIFFERS = T("differs from the member's other rows", "difere das outras linhas da barra")
_TOO_MANY = T("has more than {most} rows of forces", "tem mais de {most} linhas de esforços")(most=MOST_CASES)


@dataclass
class _Member:
    rows: list[LoadCase] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    faults: list[tuple[str, Problem]] = field(default_factory=list)  # each with its case, if it is of one
    values: dict[str, object] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    foreign: dict[str, tuple[Column, dict[object, None]]] = field(default_factory=dict)
    aliases: Sequence[str] = ()


class Gathering:
    def __init__(self, program: Program, file: str, units: dict[str, str]) -> None:
        self._program, self._file, self._units = program, file, units
        self._members: dict[str, _Member] = {}
        self.natures: dict[str, Case] = {}
        self.foreign: dict[str, None] = {}  # the headers, in order

    def add(self, table: Table) -> None:
        labels = self._program.labels(table)
        if not labels.members[0]:
            raise InputError(table.place(0, table.roles["member"]), BLANK)
        used = set(labels.cases)
        self.natures |= {name: case for name, case in labels.natures.items() if name in used}
        style, stations, forces = self._numbers(table, labels)
        _require_moments(self._program, table, forces)
        signs = self._program.orient(table, labels, forces)
        rows = _load_cases(labels, stations, forces)
        positions: dict[str, list[int]] = {}
        for position, name in enumerate(labels.members):
            positions.setdefault(name, []).append(position)
        readings = _readings(table, signs)
        others = [column for column in table.columns if column not in table.roles.values()]
        for name, own in positions.items():
            member = self._members.setdefault(name, _Member(aliases=labels.aliases.get(name, ())))
            member.rows += [rows[position] for position in own]
            member.lines += [table.numbers[position] for position in own]
            member.faults += [(labels.cases[at], table.faults[at]) for at in own if at in table.faults]
            member.readings |= readings
            for column in others:
                cells = table.cells(column)
                distinct = {cells[position]: position for position in reversed(own)}
                self._take(member, table, column, distinct, style)

    def _numbers(self, table: Table, labels: Labels) -> tuple[Style, list[float], Forces]:
        columns = dict(table.forces)
        if station := table.roles.get("station"):
            columns["station"] = station
            table.rewrite(station, _filled_within(table.cells(station), labels.members))
        for column in table.columns:
            if column.field:
                column.settle_unit()
        style = style_in([table.cells(column) for column in columns.values()], table.delimiter)
        values = {}
        for name, column in columns.items():
            settle_unit(column, CM if name == "station" else Member.fields[name].unit, self._units)
            most = LONGEST if name == "station" else _LARGEST_FORCE
            values[name], faults = read_column(column, table.cells(column), style, most)
            for position, fault in faults.items():
                table.fault(position, fault, column)
        return style, [abs(value) for value in values.pop("station", [])], values

    def _take(
        self, member: _Member, table: Table, column: Column, cells: dict[object, int], style: Style
    ) -> None:
        """A column that holds no force: a field of the member, or none of ours."""
        filled = [
            cell for cell in sorted(cells, key=cells.__getitem__) if cell_text(cell) not in ("", *DASHES)
        ]
        if column.field is None:
            if filled:
                self.foreign[column.header] = None
                member.foreign.setdefault(column.header, (column, {}))[1].update(dict.fromkeys(filled))
            return
        for cell in filled:
            try:
                value = column.value(cell.strip() if type(cell) is str else cell, style)
                if member.values.setdefault(column.field.name, value) != value:
                    raise InputError("", _DIFFERS)
            except InputError as error:
                member.faults.append(("", Problem(table.place(cells[cell], column), error.text)))

    def items(self, selection: Selection, assigned: dict[str, dict[str, object]]) -> list[Item]:
        return [
            self._item(name, member, selection, assigned.get(name, {}))
            for name, member in self._members.items()
        ]

    def _item(self, name: str, member: _Member, selection: Selection, assigned: dict[str, object]) -> Item:
        names = list(dict.fromkeys([row.name for row in member.rows]))
        kept = [at for at, row in enumerate(member.rows) if row.name in selection.kept]
        problems = [problem for case, problem in member.faults if not case or case in selection.kept]
        if why := selection.lack(names) or (_TOO_MANY if len(kept) > MOST_CASES else None):
            problems.append(Problem("", why))
        extras = tuple(self._extra(column, list(cells)) for column, cells in member.foreign.values())
        stations = [row.station for row in member.rows if row.station is not None]
        whole = self._program.stations_span_the_element and stations and not min(stations)
        length = max(stations) if whole else None if stations else length_by_statics(member.rows)
        values: dict[str, object] = {
            "name": name,
            "element_length": length,
            **assigned,
            **member.values,
            "cases": tuple(member.rows[at] for at in kept),
            "cases_are": selection.standing(names),
            "left_out": some(case for case in names if case not in selection.kept)[:200],
            "program": self._program.name,
            "source": self._file[:200],
            "read_as": tuple(member.readings.values()),
            "extra": extras,
        }
        lines = [member.lines[at] for at in kept] or member.lines[:1]
        given = {key: value for key, value in values.items() if value or key in member.values}
        row = Row(
            "", lines[0], given, {each.column: each.value for each in extras}, problems[:_MOST_PROBLEMS]
        )
        return Item("member", [row], lines=lines, aliases=member.aliases)

    def _extra(self, column: Column, cells: list[object]) -> Extra:
        extra = extra_of(column, cells)
        known = column.spelling in self._program.bookkeeping and not column.chosen
        return extra.replace(status="harmless") if known and not is_load_unit(column.written_unit) else extra


def _require_moments(program: Program, table: Table, forces: Forces) -> None:
    """A shear proves that there is a moment, so a table trimmed of it cannot be judged."""
    chosen = {column.spelling for column in table.columns if column.chosen}
    for shear, moment in (("vy", "mx"), ("vx", "my")):
        if moment in forces or chosen.intersection(program.headers[moment].split()):
            continue
        for position, value in enumerate(forces.get(shear, ())):
            if abs(value) > _LEAST_SHEAR:
                table.fault(position, _NO_MOMENT, table.forces[shear])


def _filled_within(cells: Sequence[object], members: list[str]) -> Sequence[object]:
    if "" not in cells:
        return cells
    filled = list(cells)
    for position in range(1, len(filled)):
        if filled[position] == "" and members[position] == members[position - 1]:
            filled[position] = filled[position - 1]
    return filled


def _load_cases(labels: Labels, stations: list[float], forces: Forces) -> list[LoadCase]:
    columns: dict[str, Sequence[object]] = {"name": labels.cases}
    columns |= {"station": stations} if stations else {"node": labels.nodes} if labels.nodes else {}
    columns |= {"envelope": labels.envelopes} if any(labels.envelopes) else {}
    for name, values in forces.items():
        if any(values):
            columns[name] = [value if abs(value) > _ROUND_OFF else None for value in values]
    names, rows = list(columns), [LoadCase.__new__(LoadCase) for _ in labels.cases]
    for row, cells in zip(rows, zip(*columns.values(), strict=True), strict=True):
        row.__dict__ = dict(zip(names, cells, strict=True))
    return rows


def _readings(table: Table, signs: dict[str, str]) -> dict[str, Reading]:
    """A column that the user mapped keeps its program's signs, and a minus reverses them."""
    readings = {}
    fields = table.forces | {column.field.name: column for column in table.columns if column.field}
    for name, column in fields.items():
        header = column.header
        if column.written_unit and column.written_unit not in header:
            header += f" ({column.written_unit})"
        sign = signs.get(name) if column.sign > 0 else "reversed"
        readings[header] = Reading(column=header, field=name, **({"sign": sign} if sign else {}))
    return readings
