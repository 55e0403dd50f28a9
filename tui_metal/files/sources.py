"""Opening a job or a schedule, and bringing one into a project."""

from __future__ import annotations

from pathlib import Path

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.text import T, printable
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.design.member.origin import all_extras
from tui_metal.files.disk import decode, read_bytes, require_suffix
from tui_metal.files.jobs import JOB_SUFFIXES, Item, Job, read_job
from tui_metal.files.tables.choices import Choices
from tui_metal.files.tables.grids import TABLE_SUFFIXES
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.saved import SavedItem

FTOOL_SUFFIX = ".ftl"
READABLE_SUFFIXES = (*JOB_SUFFIXES, *TABLE_SUFFIXES, FTOOL_SUFFIX)


def is_job(path: Path) -> bool:
    """Whether it is read whole, with nothing to choose, as a table is not."""
    return path.suffix.lower() in (*JOB_SUFFIXES, FTOOL_SUFFIX)


def open_job(path: Path, choices: Choices) -> Job:
    if path.suffix.lower() == FTOOL_SUFFIX:
        from tui_metal.files.ftool import read_ftool

        fields, notices = read_ftool(decode(read_bytes(path), path.name), printable(path.name))
        return Job([Item.of("frame", fields)], notices=notices)
    if is_job(path):
        return read_job(read_bytes(path), path.name, path.suffix.lower() == ".json")
    if path.suffix.lower() not in (*TABLE_SUFFIXES, ".xls"):
        read_bytes(path)  # a missing file is the likelier mistake
        require_suffix(path, READABLE_SUFFIXES)
    from tui_metal.files.table_files import read_table_file

    return read_table_file(path, choices)


def notices_of(job: Job) -> list[T]:
    carried = T(
        "Columns carried along, not used in the check: {headers}",
        "Colunas mantidas, sem uso na verificação: {headers}",
    )
    return job.notices + ([carried(headers=", ".join(job.carried))] if job.carried else []) + job.doubts


def as_saved_items(job: Job, catalog: Catalog) -> list[SavedItem]:
    """All of them, or an error that lists what a form could not hold."""
    saved: list[SavedItem] = []
    problems: list[Problem] = []
    for item in job.items:
        try:
            saved += [SavedItem.from_raw(item.kind, values, catalog) for values in _tables(item)]
        except InputError as error:
            problems += (
                error.problems if item.sheet else [Problem(str(item.rows[0].values["name"]), error.text)]
            )
    if problems:
        raise InputError.of(problems)
    return saved


def _tables(item: Item) -> list[dict[str, object]]:
    """One table with load cases where the rows differ only in those; else one for each row."""
    if not item.sheet:
        if item.rows[0].problems:
            raise InputError.of(list(item.rows[0].problems))
        return [item.rows[0].values]
    if bad := [item.sheet.located(row, problem) for row in item.rows for problem in row.problems]:
        raise InputError.of(bad)
    own = (LoadCase.fields.keys() - {"name"}) | {"case"}
    apart = own | {"extra"}
    common = [{name: value for name, value in row.values.items() if name not in apart} for row in item.rows]
    if (
        len(common) == 1
        or any(other != common[0] for other in common)
        or common[0].keys() & {"actions", "cases", "uniform", "point_loads", "self_weight"}
    ):
        return [item.fields_of(row) for row in item.rows]
    cases = [
        {"name": row.values.get("case", row.number)}
        | {name: value for name, value in row.values.items() if name in own and name != "case"}
        for row in item.rows
    ]
    extras = all_extras(*(row.values.get("extra") for row in item.rows))
    return [common[0] | {"cases": cases} | ({"extra": extras} if extras else {})]
