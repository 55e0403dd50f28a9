"""A file of tables as a job: an export, a schedule, and the members table beside either."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.text import T, joined, quoted, some
from tui_metal.design.member.inputs import LOADS
from tui_metal.files.exports.reader import Export, find_export, not_that_format, read_export
from tui_metal.files.jobs import Job
from tui_metal.files.schedules import headers
from tui_metal.files.schedules.members import describe_members, join_members
from tui_metal.files.schedules.reader import add_schedule, pick_rows
from tui_metal.files.tables.cells import Cells, Grid
from tui_metal.files.tables.choices import SCHEDULE, Answers, Choices
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.grids import GridFile
from tui_metal.files.tables.sheets import NO_ROWS, Sheet, find_header, no_header, sheets_of
from tui_metal.files.unread import unread_of_members

_Describe = Callable[[Answers, int, object], Column]
_PASSED_OVER = T("Sheets not read as members: {names}.", "Planilhas não lidas como barras: {names}.")
_LISTS_MEMBERS = T(
    "this sheet seems to list members, with a column {column} that was not read; name its columns (--map), "
    "or the sheet to check (--sheet)",
    "esta planilha parece listar barras, com uma coluna {column} que não foi lida; indique suas colunas "
    "(--map), ou a planilha a verificar (--sheet)",
)
_NEITHER = T(
    "{problem}, nor a program's own force columns (such as P, V2, M3); export its table of member forces, or "
    'name the columns (--map "HEADER=FIELD")',
    "{problem}, nem as colunas de esforços de um programa (como P, V2, M3); exporte a sua tabela de esforços "
    'nas barras, ou indique as colunas (--map "COLUNA=CAMPO")',
)
_ONLY_EXPORTS = T(
    "applies to a program's export; in a schedule, put each unit in its header",
    "vale para a exportação de um programa; em uma planilha própria, ponha a unidade no cabeçalho",
)


def read_table_file(path: Path, choices: Choices) -> Job:
    answers = Answers(choices, headers.vocabulary)
    file = _open(path, headers.describe, answers)
    grids = file.grids(choices.sheet)
    export = None if choices.format == SCHEDULE else find_export(grids, choices.format)
    members: list[Sheet] = []
    if export:
        job, members = _export_with_its_sheets(export, file, grids, choices, answers)
    elif choices.format not in ("", SCHEDULE):
        raise InputError(path.name, not_that_format(choices.format))
    else:
        job = _schedule(path.name, grids, choices, answers)
    if choices.members:
        _join_file(job, choices.members, answers)
    elif members:
        join_members(job, members)
    answers.require_all_used(path.name)
    job.headers = answers.headers
    return job


def _open(path: Path, describe: _Describe, answers: Answers) -> GridFile:
    def score(cells: Cells) -> int:
        is_export = bool(find_export([Grid("", cells)]))
        return find_header(cells, partial(describe, answers))[0] + 100 * is_export

    return GridFile(path, score)


def _schedule(name: str, grids: Sequence[Grid], choices: Choices, answers: Answers) -> Job:
    job, sheets = Job([]), sheets_of(grids, partial(headers.describe, answers))
    if not sheets:
        raise InputError(name, _NEITHER(problem=no_header(grids)))
    if choices.units:
        raise InputError("--units", _ONLY_EXPORTS)
    _tell_passed_over(job, grids, sheets)
    for grid in grids:
        grid.cells = []  # each sheet lets go of its own once it is read
    for sheet in sheets:
        headers.settle(sheet, answers)
        add_schedule(sheet, job)
    if not job.items:
        raise InputError(name, NO_ROWS)
    if choices.cases:
        pick_rows(job, choices.cases)
    return job


def _tell_passed_over(job: Job, grids: Sequence[Grid], read: Sequence[Sheet]) -> None:
    titles = {sheet.title for sheet in read}
    passed = [grid for grid in grids if grid.title and grid.title not in titles and any(grid.cells)]
    for grid in passed:
        if column := unread_of_members(grid.cells):
            raise InputError(quoted(grid.title), _LISTS_MEMBERS(column=quoted(column)))
    if passed:
        job.notices.append(_PASSED_OVER(names=some(dict.fromkeys(grid.title for grid in passed), 4)))


def _export_with_its_sheets(
    export: Export, file: GridFile, grids: list[Grid], choices: Choices, answers: Answers
) -> tuple[Job, list[Sheet]]:
    """A sheet that the user added is a members table, or a schedule if it has loads."""
    others = [grid for grid in grids if grid not in export.headers]
    beside = list(file.others(choices.sheet))
    model = [grid for grid in (*others, *beside) if export.is_of_the_model(grid)]
    job = read_export(export, model, file.name, choices, answers)
    added = [grid for grid in (*others, *beside) if grid not in model]
    members, read = [], []
    for sheet in sheets_of(added, partial(describe_members, answers)):
        sheet.name, loaded = sheet.title, any(map(sheet.column_of, LOADS))
        if not sheet.column_of("name") or (choices.sheet if loaded else choices.members):
            continue
        headers.settle(sheet, answers)
        read.append(sheet)
        if loaded:
            add_schedule(sheet, job)
        else:
            members.append(sheet)
    _tell_passed_over(job, [grid for grid in added if grid not in beside], read)
    return job, members


def _join_file(job: Job, path: Path, answers: Answers) -> None:
    grids = _open(path, describe_members, answers).grids()
    sheets = sheets_of(grids, partial(describe_members, answers))
    if not sheets:
        raise InputError(path.name, no_header(grids))
    try:
        for sheet in sheets:
            headers.settle(sheet, answers)
        join_members(job, sheets)
    except InputError as error:
        placed = [Problem(joined([path.name, each.where], ", "), each.message) for each in error.problems]
        raise InputError.of(placed) from None
