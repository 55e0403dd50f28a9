"""Telling which program wrote a file, and reading it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.design.member.origin import PROGRAMS
from tui_metal.files.exports.cases import Selection
from tui_metal.files.exports.etabs import Etabs
from tui_metal.files.exports.gather import Gathering
from tui_metal.files.exports.layout import header_row, table_of
from tui_metal.files.exports.model import entries
from tui_metal.files.exports.program import Program
from tui_metal.files.exports.quantities import default_units
from tui_metal.files.exports.rfem import Rfem
from tui_metal.files.exports.robot import Robot
from tui_metal.files.exports.saf import Saf
from tui_metal.files.exports.sap2000 import Sap2000
from tui_metal.files.exports.staad import Staad
from tui_metal.files.jobs import Job
from tui_metal.files.tables.cells import Grid
from tui_metal.files.tables.choices import Answers, Choices
from tui_metal.files.tables.sheets import NO_ROWS

_PROGRAMS = (Sap2000(), Etabs(), Robot(), Staad(), Saf(), Rfem())
_ENDS = "node1 nodea nodes no1 jointi startnode lineno lc"  # only a program's own sheets have these
_READ = T(
    "Read as a table of {program}. Members: {members}. Cases checked: {kept} of {cases}.",
    "Lido como tabela do {program}. Barras: {members}. Casos verificados: {kept} de {cases}.",
)


class Export(NamedTuple):
    program: Program
    headers: dict[Grid, int]  # the index of each table's header row

    def is_of_the_model(self, grid: Grid) -> bool:
        """As against a sheet that the user added."""
        return self.program.owns(grid) or any(True for _ in entries([grid], _ENDS))


def find_export(grids: Sequence[Grid], format: str = "") -> Export | None:
    for forced in (False, True) if format else (False,):
        for program in _PROGRAMS:
            if format in ("", program.name):
                found = {grid: at for grid in grids if (at := header_row(program, grid, forced)) is not None}
                if found:
                    return Export(program, found)
    return None


def not_that_format(format: str) -> T:
    (program,) = (each for each in _PROGRAMS if each.name == format)
    message = T(
        "has no header of {program}, with a column of members and one of forces ({forces})",
        "não tem um cabeçalho do {program}, com uma coluna de barras e uma de esforços ({forces})",
    )
    forces = (program.headers[name].split()[0].upper() for name in ("axial", "vy", "mx"))
    return message(program=PROGRAMS[format], forces=", ".join(forces))


def read_export(export: Export, model: Sequence[Grid], file: str, choices: Choices, answers: Answers) -> Job:
    program, job = export.program, Job([], program=export.program.name)
    gathering, tables = Gathering(program, file, default_units(choices.units)), []
    for grid, at in export.headers.items():
        table = table_of(program, grid, at, answers, len(export.headers) > 1)
        grid.cells = []
        job.doubts += [notice for notice in grid.hidden if notice not in job.doubts]
        if len(table):
            gathering.add(table)
            tables.append(table)
    if not tables:
        raise InputError(file, NO_ROWS)
    program.refine(gathering.natures, tables, model)
    selection = Selection(gathering.natures, choices.cases, file)
    job.items = gathering.items(selection, program.assignments(model))
    job.carried = list(gathering.foreign)
    counts = {"members": len(job.items), "kept": len(selection.kept), "cases": len(gathering.natures)}
    job.notices.append(_READ(program=PROGRAMS[program.name], **counts))
    return job
