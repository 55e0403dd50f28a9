"""The members table: profiles, steels and lengths, joined to the forces by name or pattern."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.fields import Field
from tui_metal.calc.numbers import is_bare, read_quantity
from tui_metal.calc.text import Language, T, fold, printable, quoted, slug, some
from tui_metal.calc.units import CM, METRES
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.origin import all_extras
from tui_metal.files.jobs import Item, Job
from tui_metal.files.schedules.headers import describe
from tui_metal.files.schedules.reader import rows_of
from tui_metal.files.tables.choices import Answers, matches
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.sheets import Row, Sheet
from tui_metal.files.tables.writer import write_table
from tui_metal.report import messages

_NAMES = ("frame", "beam", "bar", "label", "element", "pattern", "padrao", "members", "barras", "unique_name")
_PROFILES = ("analsect", "analysis_section", "section_property", "sectionname", "section_name")
_FROM_THE_MODEL = ("profile", "steel", "element_length")  # the table may correct these
_TEMPLATE = ("name", "profile", "steel", "length", "lx", "ly", "lb", "lb_uplift", "group", "element_length")
_NO_MATCH = T(
    "{name} matches no member; mend or delete it. The members are: {all}",
    "{name} não corresponde a nenhuma barra; corrija ou apague. As barras são: {all}",
)
_SPARE = T(
    "Rows of the members table match no member: {names}.",
    "Linhas da tabela de barras não correspondem a nenhuma barra: {names}.",
)
_CLASH = T(
    "is given two different values, one of them in the members table ({place})",
    "tem dois valores diferentes, um deles na tabela de barras ({place})",
)


def describe_members(answers: Answers, index: int, cell: object) -> Column:
    column = describe(answers, index, cell)
    if not index and not column.field and not column.chosen and slug(column.header) in _NAMES:
        column.field, column.spelling = Member.fields["name"], "name"
    elif not column.field and not column.chosen and column.spelling in _PROFILES:
        column.field = Member.fields["profile"]
    return column


def _name(row: Row) -> str:
    return printable(Member.fields["name"].as_text(row.values["name"])).strip()  # as the template has it


def _narrowness(row: Row) -> int:
    return len(re.sub(r"[*?]", "", _name(row)))


def _read(sheets: Sequence[Sheet], job: Job) -> list[Row]:
    rows, problems = [], []
    for sheet in sheets:
        for row in rows_of(sheet, job):
            nameless = (
                [] if "name" in row.values else [Problem("", T("names no member", "não indica a barra"))]
            )
            problems += [sheet.located(row, problem) for problem in (*row.problems, *nameless)]
            rows.append(row)
    if problems:
        raise InputError.of(problems)
    return rows


def join_members(job: Job, sheets: Sequence[Sheet]) -> None:
    """A member's own row comes first, then patterns from the narrowest; each fills what is still blank."""
    rows = _read(sheets, job)
    named: dict[str, list[Row]] = {}
    for row in rows:
        named.setdefault(fold(_name(row)), []).append(row)
    patterns = [row for row in rows if re.search(r"[*?]", _name(row))]
    patterns.sort(key=_narrowness, reverse=True)
    members = [item for item in job.items if item.kind == "member"]
    taken = {fold(_name(item.rows[0])) for item in members}
    used: set[int] = set()
    by_pattern = undescribed = False
    for item in members:
        name = _name(item.rows[0])
        own = named.get(fold(name), [])
        aliases = [alias for alias in item.aliases if alias and fold(alias) not in taken]
        general = [row for alias in reversed(aliases) for row in named.get(fold(alias), [])]
        matched = [row for row in patterns if any(matches(_name(row), each) for each in (name, *aliases))]
        by_pattern |= not own and not general
        undescribed |= not own and not general and all(_name(row) == "*" for row in matched)
        used.update(map(id, (*own, *general, *matched)))
        _describe(item, own, [*general, *matched])
    spare = [row for row in rows if id(row) not in used]
    # A row that is spare may be a misspelling of a member that has no row of its own.
    if doubtful := [row for row in spare if (undescribed if row in patterns else by_pattern)]:
        names = some(_name(item.rows[0]) for item in members)
        raise InputError.of(
            [Problem(row.place, _NO_MATCH(name=quoted(_name(row)), all=names)) for row in doubtful[:10]]
        )
    job.doubts += [_SPARE(names=some(map(_name, spare)))] if spare else []


def _differ(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other)
    return str(one).casefold() != str(other).casefold()


def _are_peers(first: Row, second: Row, own: list[Row]) -> bool:
    return first not in own and _narrowness(first) == _narrowness(second)


def _describe(item: Item, own: list[Row], general: list[Row]) -> None:
    for position, row in enumerate(item.rows):
        values, problems = row.values, list(row.problems)
        modelled = {name: values.pop(name) for name in _FROM_THE_MODEL if item.lines and name in values}
        setters: dict[str, Row] = {}
        for source in (*own, *general):
            for name, value in source.values.items():
                if name == "extra":
                    values[name] = all_extras(values.get(name), value)
                elif name == "read_as" and isinstance(value, tuple):
                    before = values.get(name)
                    values[name] = tuple(
                        dict.fromkeys((*(before if isinstance(before, tuple) else ()), *value))
                    )
                elif name not in values:
                    values[name], setters[name] = value, source
                elif (
                    name != "name"
                    and _differ(values[name], value)
                    and (source in own or (name in setters and _are_peers(setters[name], source, own)))
                ):
                    problems.append(Problem(name, _CLASH(place=source.place)))
            row.extras.update(source.extras | row.extras)
        values.update(modelled | values)
        item.rows[position] = row._replace(problems=problems)


def lacks_description(job: Job, *sought: str) -> bool:
    def lacks(values: dict[str, object]) -> bool:
        braced = values.keys() & {"length", "span", "lx", "ly", "lb", "use_element_length"}
        return not braced or not {"profile", "steel"} <= values.keys() | set(sought)

    return any(lacks(item.rows[0].values) for item in job.items if item.lines)


def write_members(path: Path, job: Job, language: Language) -> None:
    """For the user to fill in. It holds what is known already, and the element's length as a guide."""
    if path.exists():
        raise InputError(path.name, messages.EXISTS)
    fields = [Member.fields[name] for name in _TEMPLATE]

    def header(field: Field[Any]) -> str:
        name = field.label.pt if language == "pt" else field.name
        return f"{name} (m)" if field.unit is CM else name

    def cell(field: Field[Any], raw: object) -> object:
        if field.unit is CM and is_bare(raw):  # under a header in metres it would no longer be doubted
            with suppress(InputError):
                raw = read_quantity(raw, CM)
            if not isinstance(raw, float) or field.is_unusual(raw):
                return None
        return METRES.of(raw) if field.unit is CM and isinstance(raw, float) else raw

    members = (item.rows[0].values for item in job.items if item.kind == "member")
    rows = ([cell(field, values.get(field.name)) for field in fields] for values in members)
    write_table(path, [header(field) for field in fields], rows, language)
