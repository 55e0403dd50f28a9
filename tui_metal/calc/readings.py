"""What else a number typed with no unit may mean."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from tui_metal.calc.errors import Problem, Question
from tui_metal.calc.fields import Field, Finder, Numbers, Reference
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.numbers import Style, is_bare, matching_unit, read_quantity
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, KN, KN_PER_M, KN_PER_M2, KNM, M_PER_S, METRES, MM, MPA, Unit

# By a field's own unit, the likeliest first.
EVERYDAY_UNITS = {
    own: [matching_unit(spelling, own) for spelling in others.split()]
    for own, others in {
        CM: "m mm",
        METRES: "cm mm",
        MM: "cm m in",
        CM2: "mm²",
        KN: "kgf N",
        KNM: "kN.cm kgf.m N.m N.mm",
        KN_PER_M: "kgf/m N/m",
        KN_PER_M2: "kgf/m² N/m²",
        M_PER_S: "km/h",
        MPA: "kN/cm² ksi GPa kgf/cm²",
    }.items()
}
_HEAVIEST_FLOOR = 100  # kN/m²; the usual range ends far lower, to catch kgf/m²
_MOST_ALONE = 8  # doubted numbers that are also tried one at a time
_Path = tuple[str | int, ...]
_ENTRY = T("entry {n}, {field}: {problem}", "item {n}, {field}: {problem}")
_ASK = T(
    "{number} has no unit, and the verdict depends on it: type {other} or {own}",
    "{number} está sem unidade, e o veredito depende dela: digite {other} ou {own}",
)
_THOUSANDS = re.compile(r"([-+]?[1-9]\d{0,2}\.\d{3})\s*(mm.*|kgf.*|n.*|dan.*|kn\W?cm)", re.IGNORECASE)
_MARK = T(
    "may be {large} or {small}; write it with no thousands mark",
    "pode ser {large} ou {small}; escreva sem separador de milhar",
)
SLIP = T("{value} looks like a slip of units", "{value} parece um engano de unidade")


class Unitless(NamedTuple):
    path: _Path  # keys and positions, from the item down
    owner: Field[Any]  # the item's own field that holds it
    field: Field[Any]
    number: float

    @property
    def is_doubted(self) -> bool:
        return self.field.is_unusual(self.number) and bool(self.other_units)

    @property
    def other_units(self) -> list[Unit]:
        """Those that put it within its field's usual range."""
        own = self.field.unit
        return [
            unit
            for unit in EVERYDAY_UNITS[own]
            if not self.field.is_unusual(round(own.of(self.number * unit.factor), 9))
        ]

    def written_in(self, unit: Unit) -> T:
        return same("{number} {unit}")(number=self.number, unit=unit.label)

    def question(self, other: Unit) -> Problem:
        return self.problem(
            _ASK(number=self.number, other=self.written_in(other), own=self.written_in(self.field.unit))
        )

    def problem(self, message: T) -> Problem:
        return _problem(self.path, self.owner, self.field, message)


def _problem(path: _Path, owner: Field[Any], field: Field[Any], message: T) -> Problem:
    name = field.called
    if isinstance(owner, Records):
        message = _ENTRY(n=int(path[1]) + 1, field=name, problem=message)
    elif owner is not field:
        message = same("{field}: {problem}")(field=name, problem=message)
    return Problem(owner.name, message)


class Reading(NamedTuple):
    raw: dict[str, object]  # the whole item, with other units written in
    question: Question
    oddities: list[Problem]


def _opened(field: Field[Any], raw: object) -> object:
    if isinstance(field, Records):
        return raw if isinstance(raw, tuple) and raw and isinstance(raw[0], Inputs) else field.rows(raw)
    return field.parts(raw) if isinstance(field, Numbers) else raw


def _walk(
    find: Finder, table: Mapping[str, object], path: _Path
) -> Iterator[tuple[_Path, Field[Any], object]]:
    for key, raw in table.items():
        field = find(str(key))
        if field is None or not raw or (isinstance(raw, str) and raw.isspace()):
            continue
        if isinstance(field, Reference):
            if isinstance(raw, Mapping):
                yield from _walk(field.table(raw), raw, (*path, key))
        elif isinstance(field, Numbers):
            yield from (((*path, key, at), field, part) for at, part in enumerate(field.parts(raw)))
        elif field.usual:
            yield (*path, key), field, raw
        elif isinstance(field, Records) and isinstance(rows := _opened(field, raw), list):
            for at, row in enumerate(rows):
                yield from _walk(field.of.field_named, row, (*path, key, at))


def _unitless(inputs: type[Inputs], raw: Mapping[str, object], style: Style) -> list[Unitless]:
    found = []
    for path, field, value in _walk(inputs.field_named, raw, ()):
        if is_bare(value) and (number := field.unit.of(read_quantity(value, field.unit, style))):
            owner = inputs.field_named(str(path[0])) or field
            found.append(Unitless(path, owner, field, round(number, 9)))
    return found


def _choices(numbers: list[Unitless]) -> Iterator[dict[Unitless, Unit]]:
    doubted = [each for each in numbers if each.is_doubted]
    if not doubted:
        return
    yield {each: each.other_units[0] for each in doubted}
    # Whoever gave one length in mm gave its like in mm too, though those may look usual.
    for unit in dict.fromkeys(unit for each in doubted for unit in each.other_units):
        ranges = {(each.field.unit, each.field.usual) for each in doubted if unit in each.other_units}
        alike = (each for each in numbers if (each.field.unit, each.field.usual) in ranges)
        yield {each: unit for each in alike if unit in each.other_units}
    yield from ({each: unit} for each in doubted[:_MOST_ALONE] for unit in each.other_units)


def _rewritten(find: Finder, raw: Mapping[str, object], texts: Mapping[_Path, str]) -> dict[str, object]:
    below: dict[str | int, dict[_Path, str]] = {}
    for path, text in texts.items():
        below.setdefault(path[0], {})[path[1:]] = text
    table = dict(raw)
    for key, own in below.items():
        field = find(str(key))
        assert field and isinstance(key, str)
        value = _opened(field, raw[key])
        if isinstance(field, Reference) and isinstance(value, Mapping):
            table[key] = _rewritten(field.table(value), value, own)
        elif isinstance(value, list):
            for path, text in own.items():
                at = int(path[0])
                nested = isinstance(field, Records) and _rewritten(
                    field.of.field_named, value[at], {path[1:]: text}
                )
                value[at] = nested or text
            table[key] = value
        else:
            table[key] = own[()]
    return table


def with_thousands(field: Field[Any], raw: object, style: Style) -> tuple[str, T] | None:
    """The other reading of 3.000 mm, and what to ask: nobody gives three decimals of a mm or a kgf."""
    found = _THOUSANDS.fullmatch(raw.strip()) if isinstance(raw, str) else None
    if not found:
        return None
    meant = found[0].replace(".", "", 1)
    size = field.unit.of(read_quantity(meant, field.unit, style))
    if field.is_unusual(size) and not (field.unit is KN_PER_M2 and abs(size) < _HEAVIEST_FLOOR):
        return None
    return meant, _MARK(large=meant, small=same("{number} {unit}")(number=float(found[1]), unit=found[2]))


def _by_thousands(inputs: type[Inputs], raw: Mapping[str, object], style: Style) -> Iterator[Reading]:
    texts: dict[_Path, str] = {}
    asked: dict[Field[Any], Problem] = {}
    for path, field, value in _walk(inputs.field_named, raw, ()):
        if other := with_thousands(field, value, style):
            texts[path], owner = other[0], inputs.field_named(str(path[0])) or field
            asked.setdefault(owner, _problem(path, owner, field, other[1]))
    if texts:
        meant_raw, question = _rewritten(inputs.field_named, raw, texts), Question.of(list(asked.values()))
        question.likely = _changed(inputs, meant_raw, texts)
        yield Reading(meant_raw, question, question.problems)


def _changed(inputs: type[Inputs], meant: Mapping[str, object], paths: Iterable[_Path]) -> dict[str, object]:
    owners = {str(path[0]): inputs.field_named(str(path[0])) for path in paths}
    return {field.name: meant[key] for key, field in owners.items() if field}


def _is_usual(read: Inputs) -> bool:
    for name, value in vars(read).items():
        if isinstance(value, float):
            if (field := read.fields[name]).usual and field.is_unusual(value / field.unit.factor):
                return False
        elif isinstance(value, tuple) and not all(isinstance(e, Inputs) and _is_usual(e) for e in value):
            return False
    return True


def _is_plain(read: Inputs, raw: Mapping[str, object]) -> bool:
    """Most items have no odd number and no table, which is quick to see."""
    for given in raw.values():
        if isinstance(given, str):
            if "." in given and _THOUSANDS.search(given):
                return False
        elif isinstance(given, (dict, list, tuple)):
            return False
    return _is_usual(read)


def other_readings(read: Inputs, raw: Mapping[str, object], style: Style) -> Iterator[Reading]:
    """Of the raw input that gave `read`, the likeliest first."""
    if _is_plain(read, raw):
        return
    inputs, seen = type(read), []
    yield from _by_thousands(inputs, raw, style)
    for choice in _choices(_unitless(inputs, raw, style)):
        if choice in seen:
            continue
        seen.append(choice)
        texts = {each.path: f"{each.number:.12g} {unit.label}" for each, unit in choice.items()}
        meant = _rewritten(inputs.field_named, raw, texts)
        asked: dict[Field[Any], Unitless] = {}
        for each in choice:
            if each.is_doubted:
                asked.setdefault(each.owner, each)
        question = Question.of([each.question(choice[each]) for each in asked.values()])
        question.likely = _changed(inputs, meant, texts)
        oddities = [each.problem(SLIP(value=each.written_in(each.field.unit))) for each in asked.values()]
        yield Reading(meant, question, oddities)
