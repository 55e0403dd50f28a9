"""Member schedules: a spreadsheet with a member, or one of its load cases or actions, in each row."""

from __future__ import annotations

import difflib
from pathlib import Path
from typing import Any

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.fields import Choice, Field, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, quoted, slug
from tui_metal.checks.member.inputs import DESIGN_LOADS, LOADS, Member
from tui_metal.checks.member.loads import Action
from tui_metal.files.jobs import Item, Job
from tui_metal.files.tables import NO_ROWS, Row, Sheet, read_sheets

_OF_ONE_CASE = frozenset(
    (*DESIGN_LOADS, "actions", "cases", "case", "cb", "quarter_moments", "combination", "deflection")
)


class ScheduleColumns(Inputs):
    """What a schedule may have besides a member's fields."""

    case = Words(
        T("Load case", "Caso de carga"),
        T("Names the row's load case or action.", "Identifica o caso de carga ou a ação da linha."),
        aliases="caso",
    )
    action = Words(
        T("Action", "Ação"),
        T(
            "Makes the row's loads a characteristic action of this type: permanent, use, wind or "
            "temperature.",
            "Faz dos esforços da linha uma ação característica deste tipo: permanente, uso, vento ou "
            "temperatura.",
        ),
    )
    action_category = Words(T("Action category", "Categoria da ação"), Action.fields["category"].help)
    action_group = Words(T("Action group", "Grupo da ação"), Action.fields["group"].help)


def _vocabulary(spelling: str) -> Field[Any] | None:
    return ScheduleColumns.field_named(spelling) or Member.field_named(spelling)


def read_schedule(path: Path, sheet_name: str = "") -> Job:
    job = Job([])
    for sheet in read_sheets(path, _vocabulary, sheet_name):
        _settle(sheet)
        job.doubts += sheet.hidden
        for column in sheet.columns:
            if (
                column.field is None
                and column.header not in job.carried
                and not column.header.startswith("(")
            ):
                job.carried.append(column.header)
                job.doubts += _misspelt(column.header)
        members: dict[object, list[Row]] = {}
        for row in sheet.rows():
            job.carried += [header for header in row.extras if header not in job.carried]
            name = row.values.get("name")
            row.values["name"] = name = (
                row.place.render("en") if name is None else Member.fields["name"].as_text(name)
            )
            members.setdefault(name, []).append(row)
        job.items += [Item("member", _completed(rows), sheet) for rows in members.values()]
        sheet.cells = []
    if not job.items:
        raise InputError(path.name, NO_ROWS)
    return job


def _settle(sheet: Sheet) -> None:
    combination, choices = sheet.column_of("combination"), Member.fields["combination"]
    assert isinstance(choices, Choice)
    # Analysis programs call their load cases combinations: "COMB 3" names the case.
    if combination and (texts := sheet.texts(combination)) and not any(map(choices.match, texts)):
        combination.field = None if sheet.column_of("case") else ScheduleColumns.fields["case"]
    sheet.settle(lambda column: (column.spelling in ("name", "nome")) - (column.spelling == "id"))


def _misspelt(header: str) -> list[T]:
    fields = Member.fields.values()
    known = {
        slug(name): field.name for field in fields for name in (field.name, field.label.pt) if len(name) > 3
    }
    word = slug(header.partition("(")[0].partition("[")[0])
    near = difflib.get_close_matches(word, known, 1, 0.78) or [
        name for name in known if known[name] in LOADS and name in word
    ]
    message = T(
        "The column {header} was not used; was it meant to be {name}?",
        "A coluna {header} não foi usada; seria {name}?",
    )
    return [message(header=quoted(header), name=known[near[0]])] if near else []


def _completed(rows: list[Row]) -> list[Row]:
    """What one row says of a member holds in its rows that leave it blank; actions become one row."""
    if len(rows) > 1:
        shared = {
            name: value
            for row in reversed(rows)
            for name, value in row.values.items()
            if name not in _OF_ONE_CASE and not name.startswith("action")
        }
        rows = [row._replace(values=shared | row.values) for row in rows]
    acting = [row for row in rows if "action" in row.values and not row.problems]
    if not acting:
        return rows
    actions = [_action(row.values) for row in acting]
    merged = acting[0]._replace(values=acting[0].values | {"actions": actions})
    differs = T("differs from the member's other actions", "difere das outras ações da barra")
    odd = [
        row._replace(problems=[Problem(name, differs)])
        for row in acting[1:]
        for name, value in row.values.items()
        if acting[0].values.get(name) != value
    ]
    return [merged, *odd, *(row for row in rows if not any(row is other for other in acting))]


def _action(values: dict[str, object]) -> dict[str, object]:
    """Takes the action's own cells out of `values`."""
    renamed = {"action": "type", "case": "name", "action_category": "category", "action_group": "group"}
    action = {
        renamed.get(name, name): values.pop(name)
        for name in (*renamed, "axial", "mx", "my", "vy", "vx", "torsion", "uniform")
        if name in values
    }
    forces = [name for name in ("tension", "compression") if values.get(name)]
    if (
        len(forces) == 1
        and "axial" not in action
        and isinstance(force := values[forces[0]], float)
        and force > 0
    ):
        action["axial"] = force if forces[0] == "tension" else -force
        del values[forces[0]]
    return action
