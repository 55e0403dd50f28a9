"""How a member's file was read, and what of it was not."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from tui_metal.calc.record import Table
from tui_metal.calc.text import T, joined, printable, same
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.origin import PROGRAMS, Extra, Origin, Reading
from tui_metal.loads.forces import FORCES

TITLE = T("How the file was read", "Como o arquivo foi lido")
_ASSUMED = T("{file}, taken as a table of {program}.", "{file}, tomado como tabela do {program}.")
_PICKED = T(
    "The user picked the cases, as design forces.", "O usuário escolheu os casos, como esforços de cálculo."
)
_ABSENT = T(
    "Not read from the table, and taken as zero: {forces}.",
    "Não lidos da tabela, e tomados como nulos: {forces}.",
)
_LEFT_OUT = T("Cases left out: {names}.", "Casos deixados de fora: {names}.")
_ROLES = {
    "mx": T("Mx, strong axis", "Mx, eixo forte"),
    "my": T("My, weak axis", "My, eixo fraco"),
    "vy": T("Vy, along the web", "Vy, na alma"),
    "vx": T("Vx, along the flanges", "Vx, nas mesas"),
}
_SHOWN = 80  # characters of a column's cells


def _column(reading: Reading) -> T:
    field = Member.fields.get(reading.field)
    role = _ROLES.get(reading.field) or (field.label if field else reading.field)
    signs = [Reading.fields["sign"].choices[reading.sign]] if reading.sign else []
    return same("{column} → {meaning}")(column=reading.column, meaning=joined([role, *signs], ", "))


def origin_of(values: Mapping[str, object]) -> Origin:
    """Of a member's values, or of the raw input that a table's reader made."""
    lists = {name: values[name] for name in ("read_as", "extra") if isinstance(values.get(name), tuple)}
    words = {name: values[name] for name in ("program", "source", "cases_are", "left_out") if name in values}
    return Origin(**lists, **words)


def reading_of(values: Mapping[str, object]) -> list[T]:
    m = origin_of(values)
    lines = [_ASSUMED(file=m.source, program=PROGRAMS[m.program])] if m.program in PROGRAMS else []
    lines += [joined(map(_column, m.read_as), "; ")] if m.read_as else []
    read = {reading.field for reading in m.read_as}
    if absent := [Member.fields[name].label for name in FORCES if m.program and name not in read]:
        lines.append(_ABSENT(forces=joined(absent, ", ")))
    lines += [_PICKED] if m.cases_are in ("picked", "unfactored") else []
    return lines + ([_LEFT_OUT(names=m.left_out)] if m.left_out else [])


def _by_column(m: Origin) -> dict[str, tuple[str, str]]:
    """The cells, and the gravest status among them."""
    cells: dict[str, list[Extra]] = {}
    for extra in m.extra:
        cells.setdefault(extra.column, []).append(extra)
    order = list(Extra.fields["status"].choices)
    return {
        column: ("; ".join(each.value for each in own), min((each.status for each in own), key=order.index))
        for column, own in cells.items()
    }


def unread_table(m: Origin) -> Table:
    fields = Extra.fields
    rows = [
        [
            column,
            printable(text if len(text) <= _SHOWN else f"{text[:_SHOWN]}…"),
            fields["status"].show(status),
        ]
        for column, (text, status) in _by_column(m).items()
    ]
    return Table(Origin.fields["extra"].label, [field.label for field in fields.values()], rows)


def origin_json(values: Mapping[str, object]) -> dict[str, Any]:
    m, data = origin_of(values), dict[str, Any]()
    if m.program or m.read_as or m.left_out:
        data["source"] = {
            "file": m.source or None,
            "program": m.program or None,
            "columns": [{"column": c.column, "field": c.field, "sign": c.sign or None} for c in m.read_as],
            "cases_are": m.cases_are,
            "left_out": m.left_out or None,
        }
    if unread := _by_column(m):
        data["extra"] = {column: text for column, (text, _) in unread.items()}
        data["unread"] = {column: status for column, (_, status) in unread.items()}
    return data
