"""Member schedules: a spreadsheet with a member, or one of its load cases or actions, in each row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tui_metal.calc.errors import Problem
from tui_metal.calc.text import T, some
from tui_metal.design.member.inputs import DESIGN_LOADS, Member
from tui_metal.design.member.origin import all_extras
from tui_metal.files.jobs import Item, Job
from tui_metal.files.schedules import headers
from tui_metal.files.tables.choices import NONE_PICKED, picked_cases
from tui_metal.files.tables.sheets import Row, Sheet
from tui_metal.files.unread import extra_of, may_matter

_OF_ONE_CASE = frozenset(
    (*DESIGN_LOADS, "actions", "cases", "case", "cb", "quarter_moments", "combination", "deflection", "extra")
) | {"compressed", "end_ratio_x", "end_ratio_y", "area_load"}
_ON_A_SPAN = ("uniform", "point_loads", "area_load", "self_weight", "actions")
_NEEDS_AN_ACTION = Problem(
    "area_load", T("needs the action column, for its type", "precisa da coluna de ação, com o seu tipo")
)
_OTHER_FLANGE = T(
    "Lb is blank where the moment has the other sign, and that flange was taken as unbraced; give its Lb, "
    "or lb_uplift.",
    "Lb está em branco onde o momento tem o outro sinal, e essa mesa foi tomada como destravada; informe o "
    "seu Lb, ou lb_uplift.",
)


def rows_of(sheet: Sheet, job: Job) -> Iterator[Row]:
    """Each with what was not read of it. The job learns of the sheet's columns."""
    job.doubts += sheet.hidden
    foreign = {column.header: column for column in sheet.columns if column.field is None}
    for header, column in foreign.items():
        if header not in job.carried and not column.unnamed:
            job.carried.append(header)
            job.doubts += headers.misspelt(column)
    noted: dict[str, object] = {}
    if readings := headers.readings(sheet):
        noted["read_as"] = readings
        if any(reading.sign == "unknown" for reading in readings):
            noted["positive_axial"] = "unknown"
    for row in sheet.rows(lambda header, cell: may_matter(foreign[header], cell)):
        row.values.update(noted)
        if row.extras:
            job.carried += [header for header in row.extras if header not in job.carried]
            level = not row.values.keys().isdisjoint(_ON_A_SPAN) and "slope" not in row.values
            row.values["extra"] = tuple(
                extra_of(foreign[key], [cell], level) for key, cell in row.extras.items()
            )
        yield row
    sheet.cells = []


def add_schedule(sheet: Sheet, job: Job) -> None:
    members: dict[object, list[Row]] = {}
    for row in rows_of(sheet, job):
        name = row.values.get("name")
        row.values["name"] = name = (
            row.place.render("en") if name is None else Member.fields["name"].as_text(name)
        )
        members.setdefault(name, []).append(row)
    job.items += [_member(rows, sheet) for rows in members.values()]


def pick_rows(job: Job, patterns: str) -> None:
    """A row that names no case stays."""

    def case(row: Row) -> str:
        return Member.fields["name"].as_text(row.values.get("case", ""))

    picked = picked_cases(patterns, (case(row) for item in job.items for row in item.rows)) | {""}
    for item in job.items:
        left_out = [case(row) for row in item.rows if case(row) not in picked]
        rows = [row for row in item.rows if case(row) in picked]
        item.rows[:] = rows or [item.rows[0]._replace(problems=[Problem("", NONE_PICKED)])]
        for row in rows if left_out else ():
            row.values.update(cases_are="picked", left_out=some(left_out)[:200])


def _member(rows: list[Row], sheet: Sheet) -> Item:
    """What one row says of a member holds in its rows that leave it blank; actions become one row."""
    notes: Sequence[T] = ()
    if len(rows) == 1 and "action" not in rows[0].values and "area_load" not in rows[0].values:
        return Item("member", rows, sheet)
    if len(rows) > 1:
        shared = {
            name: value
            for row in reversed(rows)
            for name, value in row.values.items()
            if name not in _OF_ONE_CASE and not name.startswith("action")
        }
        own, rows = rows, [row._replace(values=shared | row.values) for row in rows]
        if "lb" in shared and _keep_lb_to_its_flange(own, rows):
            notes = [_OTHER_FLANGE]
    return Item("member", _with_actions_merged(rows), sheet, notes)


def _sign(row: Row) -> int:
    moment = row.values.get("mx") or row.values.get("uniform")
    return 0 if not isinstance(moment, float) else 1 if moment > 0 else -1


def _keep_lb_to_its_flange(own: list[Row], completed: list[Row]) -> bool:
    """Whether a row went without. An Lb beside no moment is of the flange that gravity compresses."""
    signs = {_sign(row) for row in own} - {0}
    if len(signs) < 2:
        return False
    stated = [row for row in reversed(own) if "lb" in row.values]
    by_sign = {_sign(row) or 1: row.values["lb"] for row in stated}
    bare = []
    for row, values in zip(own, (row.values for row in completed), strict=True):
        sign, lb, length = _sign(row), values["lb"], values.get("length", values.get("span"))
        if "lb" in row.values or not sign:
            continue
        if sign in by_sign:
            values["lb"] = by_sign[sign]
        elif not (sign < 0 and "lb_uplift" in values) and not (
            isinstance(lb, float) and isinstance(length, float) and lb >= length
        ):
            bare.append(values)
    # Actions are combined into one member, which has one Lb.
    if any("action" in values and "mx" in values for values in bare):
        bare += (row.values for row in completed if "action" in row.values)
    else:
        bare = [values for values in bare if "mx" in values]  # a span's own rule covers its uplift
    for values in bare:
        values.pop("lb", None)
    return bool(bare)


def _with_actions_merged(rows: list[Row]) -> list[Row]:
    rows = [
        row._replace(problems=[_NEEDS_AN_ACTION])
        if "area_load" in row.values and "action" not in row.values
        else row
        for row in rows
    ]
    acting = [row for row in rows if "action" in row.values and not row.problems]
    if not acting:
        return rows
    actions = [_action(row.values) for row in acting]
    extras = all_extras(*(row.values.pop("extra", ()) for row in acting))
    merged = acting[0]._replace(
        values=acting[0].values | {"actions": actions} | ({"extra": extras} if extras else {})
    )
    differs = T("differs from the member's other actions", "difere das outras ações da barra")
    odd = [
        row._replace(problems=[Problem(name, differs)])
        for row in acting[1:]
        for name, value in row.values.items()
        if acting[0].values.get(name) != value
    ]
    merged_rows = set(map(id, acting))
    return [merged, *odd, *(row for row in rows if id(row) not in merged_rows)]


def _action(values: dict[str, object]) -> dict[str, object]:
    """Takes the action's own cells out of `values`."""
    renamed = {"action": "type", "case": "name", "action_category": "category", "action_group": "group"}
    action = {
        renamed.get(name, name): values.pop(name)
        for name in (*renamed, "axial", "mx", "my", "vy", "vx", "torsion", "uniform", "area_load")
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
