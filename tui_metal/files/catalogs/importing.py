"""Importing profiles and steels: first a plan that can be shown, then one transaction."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.fields import Choice, Field, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, fold, joined, quoted, same, slug
from tui_metal.calc.units import find_unit
from tui_metal.files.tables.cells import column_letters
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.sheets import NO_ROWS, Row, Sheet, read_sheets
from tui_metal.registry.editing import entry_name, read_entry
from tui_metal.registry.entry import ENTRY_KINDS, Entry
from tui_metal.registry.store import Registry
from tui_metal.sections.names import series_of
from tui_metal.sections.profile_input import ProfileInput
from tui_metal.sections.section import ANGLES, FAMILIES, FLANGED, PROPERTIES
from tui_metal.sections.steel import SteelInput

STATUSES = {
    "new": T("new", "nova"),
    "changed": T("changed", "alterada"),
    "same": T("unchanged", "igual"),
    "repeated": T("repeated", "repetida"),
    "wrong": T("wrong", "errada"),
}
_FAMILY_OF = {
    **dict.fromkeys(("w", "hp", "i", "laminados", "ipe", "hea", "heb"), "i_rolled"),
    **dict.fromkeys(("cs", "cvs", "vs", "ps", "soldados"), "i_welded"),
    **dict.fromkeys(("u", "c", "mc", "upn"), "channel"),
    **dict.fromkeys(("l", "cantoneiras"), "angle"),
    **dict.fromkeys(("tr", "tq"), "rect_tube"),
    "tc": "round_tube",
    "t": "tee",
}
_FAMILY_IN_FILE_NAME = {"angles": "angle", "cantoneiras": "angle", "channels": "channel"}
_ALL_BAD = T(
    "Nothing was imported: every row is wrong or repeated.",
    "Nada foi importado: todas as linhas estão erradas ou repetidas.",
)
Progress = Callable[[int, int], object]


class CatalogColumns(Inputs):
    """What a catalog table may have besides the fields of a profile and a steel."""

    kind = Choice(
        T("Kind", "Espécie"),
        T(
            "Blank: a steel if the row has fy, else a profile.",
            "Em branco: aço se a linha tiver fy; senão, perfil.",
        ),
        ENTRY_KINDS,
    )
    definition = Words(
        T("Definition", "Definição"),
        T("A thin-walled section's fields, as JSON.", "Os campos de uma seção de parede fina, em JSON."),
    )


class Options(NamedTuple):
    sheet: str = ""
    family: str = ""
    prefix: str = ""
    family_hint: str = ""  # from the file's name


class Planned(NamedTuple):
    place: T
    name: str
    status: str
    notes: list[T]  # why it is wrong, what changes, or what looks like a slip
    entry: Entry | None = None
    replaces: Entry | None = None
    doubtful: bool = False

    @property
    def text(self) -> T:
        family = FAMILIES.get(self.entry.family) if self.entry else None
        status = joined([word for word in (STATUSES[self.status], family) if word], ", ")
        head = same("{place}: {name} [{status}]")(place=self.place, name=self.name, status=status)
        return joined([head, joined(self.notes, "; ")], " ") if self.notes else head


@dataclass
class Plan:
    columns: list[T] = field(default_factory=list)  # how each was understood
    unused: list[T] = field(default_factory=list)
    rows: list[Planned] = field(default_factory=list)

    def having(self, *statuses: str) -> list[Planned]:
        return [row for row in self.rows if row.status in statuses]

    @property
    def summary(self) -> T:
        counts = [
            same("{status}: {count}")(status=word, count=len(self.having(key)))
            for key, word in STATUSES.items()
        ]
        doubtful = T("with warnings: {count}", "com avisos: {count}")(
            count=sum(row.doubtful for row in self.rows)
        )
        return joined([*counts, doubtful], ", ")

    def obstacle(self, skip_bad: bool, overwrite: bool) -> str:
        """The choice that the user has yet to make: skip_bad, overwrite, or none."""
        if self.having("wrong", "repeated") and not skip_bad:
            return "skip_bad"
        return "overwrite" if self.having("changed") and not overwrite else ""

    @property
    def is_all_bad(self) -> bool:
        return not self.having("new", "changed", "same")

    def apply(self, registry: Registry, progress: Progress) -> int:
        """Store the new and the changed rows, and count them."""
        if self.is_all_bad:
            raise InputError("", _ALL_BAD)
        new = [row.entry for row in self.having("new") if row.entry]
        changed = [(row.entry, row.replaces) for row in self.having("changed") if row.entry and row.replaces]
        if new or changed:
            registry.save_many(new, changed, lambda done: progress(done, len(new)))
        return len(new) + len(changed)


def _vocabulary(spelling: str) -> Field[Any] | None:
    found = (
        ProfileInput.field_named(spelling)
        or SteelInput.field_named(spelling)
        or CatalogColumns.field_named(spelling)
    )
    return ProfileInput.fields["name"] if found and found.name == "name" else found


def _recognise_wordy(sheet: Sheet) -> None:
    """A header such as A_as_stored_cm2 starts with a property's symbol and holds a unit of its kind."""
    for column in sheet.columns:
        symbol, *words = re.split(r"[\s_()\[\]]+", column.header)
        if column.field is None and symbol in PROPERTIES and not sheet.column_of(symbol):
            for word in words:
                if (unit := find_unit(word)) and unit.dimension == PROPERTIES[symbol].dimension:
                    column.field, column.written_unit = ProfileInput.fields[symbol], word


def _precedence(column: Column) -> int:
    """Beside a d' column, h is the depth between flanges; a name outranks a steel's grade."""
    return (column.spelling in ("d'", "name", "nome")) - (column.spelling in ("steel", "aco", "grade"))


def _understood(sheet: Sheet) -> Iterator[T]:
    for column in sheet.columns:
        meaning: object = T("not used", "não usada")
        if column.field:
            unit = f" ({column.unit.label})" if column.unit and column.unit.label else ""
            meaning = T(column.field.name + unit, column.field.label.pt + unit)
        yield same("{sheet}{letter}: {header} → {meaning}")(
            sheet=f"{sheet.name} " if sheet.name else "",
            letter=column_letters(column.index),
            header=column.header,
            meaning=meaning,
        )


def _raw(row: Row, sheet: Sheet, options: Options, registry: Registry) -> tuple[str, dict[str, object]]:
    values, reader = dict(row.values), registry.reader()
    given = CatalogColumns.read({"kind": values.pop("kind", None)}, reader).kind
    own_name = entry_name(values.get("name"), reader)
    values["name"] = options.prefix + own_name
    definition = values.pop("definition", None)
    kind = given or ("steel" if "fy" in values and not values.keys() & {"d", "b", "b1"} else "profile")
    if kind == "section":
        try:
            return kind, {**json.loads(str(definition)), "name": values["name"]}
        except (ValueError, TypeError, RecursionError):
            raise InputError("definition", T("is not a JSON table", "não é uma tabela JSON")) from None
    if kind == "steel":
        return kind, {name: value for name, value in values.items() if name in SteelInput.fields}
    values = {name: value for name, value in values.items() if name in ProfileInput.fields}
    hints = (series_of(own_name), options.prefix, sheet.title)
    guess = next((_FAMILY_OF[slug(hint)] for hint in hints if slug(hint) in _FAMILY_OF), options.family_hint)
    if not (family := values.setdefault("family", options.family or guess)):
        raise InputError(
            "family",
            T(
                "cannot be told from the name; choose one for the import (--family)",
                "não se deduz do nome; escolha uma para a importação (--family)",
            ),
        )
    if family in ANGLES and "b1" not in values:  # tables of angles call their legs b, or d and b
        legs = sorted(leg for name in ("d", "b") if isinstance(leg := values.pop(name, None), float))
        values |= dict(zip(("b1", "b2"), reversed(legs), strict=False))
    if family in FLANGED and "bf" not in values and "b" in values:  # and some call the flange's width b
        values["bf"] = values.pop("b")
    return kind, values


def _differences(new: Entry, old: Entry) -> list[T]:
    before, after = old.spec, new.spec
    change = same("{name} {old} → {new}")
    changed = [name for name in before | after if before.get(name) != after.get(name)]
    return [change(name=name, old=before.get(name, "–"), new=after.get(name, "–")) for name in changed]


def _plan_row(
    row: Row, sheet: Sheet, options: Options, registry: Registry, seen: dict[tuple[str, str], Planned]
) -> Planned:
    try:
        if row.problems:
            raise InputError.of(list(row.problems))
        entry, doubts = read_entry(*_raw(row, sheet, options, registry), registry.reader())
    except InputError as error:
        name = options.prefix + str(row.values.get("name", ""))[:60]
        return Planned(
            row.place, name, "wrong", [_in_cell(sheet, row, problem) for problem in error.problems]
        )
    notes = [_in_cell(sheet, row, doubt) for doubt in doubts]
    planned = Planned(row.place, entry.name, "new", notes, entry, None, bool(doubts))
    first = seen.setdefault((entry.kind, entry.key), planned)
    if first is not planned:
        differ = (
            T("with other values", "com outros valores")
            if first.entry and _differences(entry, first.entry)
            else T("with the same values", "com os mesmos valores")
        )
        return Planned(
            row.place,
            entry.name,
            "repeated",
            [
                T("the name of {place}, {differ}", "mesmo nome da {place}, {differ}")(
                    place=first.place, differ=differ
                )
            ],
        )
    holder = registry.holder(entry)
    if holder is None:
        return planned
    if not (differences := _differences(entry, holder)):
        return planned._replace(status="same")
    if holder.source != "user":
        message = T(
            "{name} is built in; import with a prefix (--prefix) to keep both",
            "{name} é embutido; importe com um prefixo (--prefix) para ter os dois",
        )
        return Planned(row.place, entry.name, "wrong", [message(name=quoted(holder.name))])
    return planned._replace(status="changed", notes=differences + notes, replaces=holder)


def _in_cell(sheet: Sheet, row: Row, problem: Problem) -> T:
    column = sheet.column_of(problem.where) if isinstance(problem.where, str) else None
    if column is None:
        return ProfileInput.labelled(problem)
    return same("{cell} ({header}): {message}")(
        cell=f"{column_letters(column.index)}{row.number}", header=column.header, message=problem.message
    )


def plan_import(path: Path, options: Options, registry: Registry, progress: Progress) -> Plan:
    registry.refresh()
    options = options._replace(
        family=ProfileInput.fields["family"].read(options.family, registry.reader())
        if fold(options.family).strip()
        else ""
    )
    named = {_FAMILY_IN_FILE_NAME.get(word, "") for word in slug(path.stem).split("_")} - {""}
    options = options._replace(family_hint=named.pop() if len(named) == 1 else "")
    plan, seen = Plan(), dict[tuple[str, str], Planned]()
    sheets = read_sheets(path, _vocabulary, options.sheet)
    total = sum(len(sheet.cells) - sheet.first for sheet in sheets)
    for sheet in sheets:
        _recognise_wordy(sheet)
        sheet.settle(_precedence)
        plan.columns += [*sheet.hidden, *_understood(sheet)]
        plan.unused += sheet.hidden
        if unused := [column.header for column in sheet.columns if not column.field]:
            plan.unused.append(
                T("Columns not used: {headers}", "Colunas não usadas: {headers}")(headers=", ".join(unused))
            )
        for row in sheet.rows():
            plan.rows.append(_plan_row(row, sheet, options, registry, seen))
            progress(len(plan.rows), total)
    if not plan.rows:
        raise InputError(path.name, NO_ROWS)
    return plan
