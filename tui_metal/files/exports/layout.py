"""Finding a program's header in a sheet, and what each column is for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, slug
from tui_metal.calc.units import find_unit
from tui_metal.design.member.inputs import Member
from tui_metal.files.exports.program import Program
from tui_metal.files.exports.quantities import spelt
from tui_metal.files.exports.table import Table, is_figure
from tui_metal.files.tables.cells import Cells, Grid
from tui_metal.files.tables.choices import Answers
from tui_metal.files.tables.columns import Column, header_text, split_header
from tui_metal.files.tables.grids import HEADER_WITHIN
from tui_metal.files.tables.sheets import name_apart, same_field, unit_texts
from tui_metal.loads.forces import FORCES

# Lx, Ky and the like are left to the user: a program's x and y are not ours.
_OF_THE_MEMBER = ("profile", "steel", "group", "truss", "lb", "lb_uplift", "k", "cb")
_ROLE_OF_FIELD = {"name": "member", "case": "case", **{name: name for name in FORCES}}
_NOTHING_LEFT = T(
    "the columns chosen leave the table with no member or no force",
    "as colunas escolhidas deixam a tabela sem barra ou sem esforço",
)


def compact(text: str) -> str:
    return slug(text).replace("_", "")


@cache
def name_and_unit(header: str) -> tuple[str, str]:
    """The name comes as programs list their headers."""
    if inner := re.fullmatch(r"(.*/.*)\((\w+)\)(\s*/.*)", header):  # Bar/Point (m)/Case
        return compact(inner[1] + inner[3]), inner[2]
    name, unit = split_header(header)
    for gap in () if unit else re.finditer(r"\s+", header):
        if find_unit(spelt(header[gap.end() :])) and len(header) - gap.end() > 1:
            return compact(header[: gap.start()]), header[gap.end() :]
    return compact(name), unit.strip()


def _roles(headers: Mapping[str, str], names: list[str]) -> dict[str, int]:
    found = {
        role: next((names.index(name) for name in spellings.split() if name in names), None)
        for role, spellings in headers.items()
    }
    return {role: index for role, index in found.items() if index is not None}


def _names(row: Iterable[object]) -> list[str]:
    return [name_and_unit(header_text(cell))[0] if isinstance(cell, str) else "" for cell in row]


def header_row(program: Program, grid: Grid, forced: bool = False) -> int | None:
    for at in range(min(len(grid.cells), HEADER_WITHIN)):
        header = program.header(grid.cells, at)
        roles = _roles(program.headers, _names(header))
        forces = len(roles.keys() & FORCES)
        found = {role: header_text(header[index]) for role, index in roles.items()}
        if "member" in roles and forces and (forced or program.recognises(found, grid)):
            return at
    return None


def columns_at(header: list[object], cells: Cells, at: int, delimiter: str) -> tuple[list[Column], int]:
    """With the units of the row below, if it has them; and the index of the first row of data."""
    columns = [Column(index, header_text(cell)) for index, cell in enumerate(header)]
    for column in columns:
        column.spelling, column.written_unit = name_and_unit(column.header)
    name_apart(columns, delimiter)
    below = cells[at + 1] if at + 1 < len(cells) else []
    units = unit_texts(header, below[: len(header)])
    says_units = any(find_unit(spelt(text)) for text in units) or "text" in map(slug, map(str, below))
    if not says_units or any(map(is_figure, units)):
        return columns, at + 1
    for column, text in zip(columns, units, strict=False):
        column.take_unit(text, spelt)
    return columns, at + 2


def table_of(program: Program, grid: Grid, at: int, answers: Answers, named: bool) -> Table:
    header = program.header(grid.cells, at)
    columns, first = columns_at(header, grid.cells, at, grid.delimiter)
    for column in columns:
        answers.apply(column)
    answers.note(columns)
    names = ["" if column.chosen else column.spelling for column in columns]
    roles = {role: columns[index] for role, index in _roles(program.headers, names).items()}
    for column in columns:
        if column.field and column.field.name in _ROLE_OF_FIELD:
            role, column.field = _ROLE_OF_FIELD[column.field.name], None
            if role in roles and roles[role].chosen:
                raise InputError(column.place, same_field(roles[role]))
            roles[role] = column
    taken = {column.field.name for column in columns if column.field}
    for column in columns:
        field = Member.field_named(split_header(column.header)[0])
        if field and not column.chosen and column not in roles.values():
            name = "element_length" if field.name == "length" else field.name
            if name in (*_OF_THE_MEMBER, "element_length") and name not in taken:
                column.field = Member.fields[name]
                taken.add(name)
    if "member" not in roles or not roles.keys() & FORCES:
        raise InputError("", _NOTHING_LEFT)
    return Table(grid, columns, roles, first, grid.title if named else "")
