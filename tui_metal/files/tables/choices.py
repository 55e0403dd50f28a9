"""What the user says of a table before it is read: its program, its cases, and its unclear columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from tui_metal.calc.errors import GIVEN_TWICE, InputError
from tui_metal.calc.text import T, fold, quoted, slug, some
from tui_metal.files.tables.cells import column_letters
from tui_metal.files.tables.columns import Column, Vocabulary, is_numeric, split_header

IGNORE = "ignore"
SCHEDULE = "schedule"  # the format of a table that no program wrote
NONE_PICKED = T("has none of the cases picked", "não tem nenhum dos casos escolhidos")
_RANGE = re.compile(r"(\d{1,9})\s*-\s*(\d{1,9})")
_NUMBERED = re.compile(r"(\d{1,9})(?:[\s:]+|$)(.*)", re.DOTALL)


class Choices(NamedTuple):
    sheet: str = ""
    format: str = ""
    cases: str = ""
    members: Path | None = None
    units: str = ""
    columns: Mapping[str, str] = {}  # by header: IGNORE, or a field as in "mx", "-axial" or "mx (tf.m)"
    remembered: Mapping[str, str] = {}  # likewise, but from other files, so the header may be absent


def column_choices(maps: Iterable[str], ignored: Iterable[str]) -> dict[str, str]:
    """From the flags --map and --ignore."""
    pairs = [(header, IGNORE) for header in ignored]
    for text in maps:
        header, _, answer = text.rpartition("=")
        if not header.strip() or not answer.strip():
            message = T("{text} is not HEADER=FIELD, as in Md=mx", "{text} não é COLUNA=CAMPO, como em Md=mx")
            raise InputError("--map", message(text=quoted(text)))
        pairs.append((header, answer))
    chosen: dict[str, str] = {}
    for header, answer in pairs:
        if chosen.setdefault(header.strip(), answer.strip()) != answer.strip():
            raise InputError(quoted(header), GIVEN_TWICE)
    return chosen


def no_such_column(file: str, name: str, headers: Iterable[str]) -> InputError:
    message = T("has no column {name}; it has: {all}", "não tem a coluna {name}; tem: {all}")
    return InputError(file, message(name=quoted(name), all=some(headers, 20)))


class Answers:
    """Applies the choices to columns, and tells which found none."""

    def __init__(self, choices: Choices, vocabulary: Vocabulary) -> None:
        self._given, self._remembered, self._vocabulary = choices.columns, choices.remembered, vocabulary
        self._used: set[str] = set()
        self.headers: dict[str, None] = {}

    def _key(self, column: Column) -> str | None:
        if column.header in self._given:
            return column.header
        names = {slug(column.header), column.spelling} - {""}
        place = f"({column_letters(column.index)})"
        return next(
            (key for key in self._given if (key == place if key[:1] == "(" else slug(key) in names)), None
        )

    def apply(self, column: Column) -> Column:
        key = self._key(column) if self._given else None
        answer = self._remembered.get(column.header) if key is None else self._given[key]
        if not answer:
            return column
        column.chosen, column.field, column.sign = True, None, -1 if answer.startswith("-") else 1
        if answer != IGNORE:
            name, column.chosen_unit = split_header(answer.lstrip("+- "))
            column.field = self._vocabulary(name)
            if column.field is None or (column.sign < 0 and not is_numeric(column.field)):
                message = T(
                    "{name} is not a field of a member, such as axial, -axial, mx, vy, lb or lx",
                    "{name} não é um campo de barra, como axial, -axial, mx, vy, lb ou lx",
                )
                raise InputError("--map", message(name=quoted(answer)))
        return column

    def note(self, columns: Iterable[Column]) -> None:
        """These are a table's columns."""
        for column in columns:
            self.headers[column.header] = None
            self._used.add(self._key(column) or "")

    def require_all_used(self, file: str) -> None:
        for key in self._given.keys() - self._used:
            raise no_such_column(file, key, self.headers)


def matches(pattern: str, name: str) -> bool:
    """* stands for any text and ? for one character. Brackets are plain, since names hold them."""
    return fnmatchcase(fold(name), fold(pattern).replace("[", "[[]"))


def _picks(pattern: str, name: str) -> bool:
    numbered = _NUMBERED.fullmatch(name)
    if numbered and (span := _RANGE.fullmatch(pattern)) and int(span[1]) <= int(numbered[1]) <= int(span[2]):
        return True
    spellings = (name, name.partition(" (")[0], *(numbered.groups() if numbered else ()))
    return any(matches(pattern, spelling) for spelling in spellings)


def picked_cases(patterns: str, names: Iterable[str]) -> set[str]:
    """A pattern that picks nothing is an error: the case that it meant would go unchecked."""
    names = list(dict.fromkeys(names))
    picked = {name for name in names if _picks(patterns.strip(), name)}
    for pattern in () if picked else [part.strip() for part in re.split("[,;]", patterns) if part.strip()]:
        found = {name for name in names if _picks(pattern, name)}
        if not found:
            message = T("{name} picks none of the cases: {all}", "{name} não escolhe nenhum dos casos: {all}")
            raise InputError("--cases", message(name=quoted(pattern), all=some(filter(None, names)) or "-"))
        picked |= found
    return picked
