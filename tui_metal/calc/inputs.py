"""A set of fields, read together; and fields that hold a list of such sets."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, ClassVar, Self, TypeVar, Unpack

from tui_metal.calc.errors import GIVEN_TWICE, InputError, Problem
from tui_metal.calc.fields import Field, Options, Reader, Words
from tui_metal.calc.numbers import swap_marks
from tui_metal.calc.text import Named, T, joined, printable, slug
from tui_metal.calc.units import find_unit

REQUIRED = T("is required", "falta preencher")
IN_ENTRY = T("entry {n}: {problem}", "item {n}: {problem}")


class Inputs:
    """Declare fields as class attributes. An instance holds only the values that were given."""

    fields: ClassVar[dict[str, Field[Any]]] = {}
    watched: ClassVar[frozenset[str]] = frozenset()  # the fields that override, or must not go unused
    _required: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        own = {name: field for name, field in vars(cls).items() if isinstance(field, Field)}
        for name, field in own.items():
            field.name = name
            setattr(cls, name, field.default)
        inherited = [base.fields for base in cls.__bases__ if issubclass(base, Inputs)]
        cls.fields = own | {name: f for fields in inherited for name, f in fields.items() if name not in own}
        cls.watched = frozenset(name for name, f in cls.fields.items() if f.instead_of or f.weakens)
        cls._required = tuple(name for name, field in cls.fields.items() if field.required)

    @classmethod
    def arrange(cls, *lines: str) -> None:
        """Put these fields first in forms and reports, in this order. Names are separated by spaces."""
        cls.fields = {name: cls.fields[name] for name in (*" ".join(lines).split(), *cls.fields)}

    def __init__(self, **values: object) -> None:
        self.__dict__ = values

    def replace(self, **changes: object) -> Self:
        return type(self)(**(self.__dict__ | changes))

    def changed(self, changes: Mapping[str, object]) -> Self:
        """Like `replace`, but None leaves a field as if it were not given."""
        merged = {**self.__dict__, **changes}
        return type(self)(**{name: value for name, value in merged.items() if value is not None})

    @classmethod
    @cache
    def _spellings(cls) -> dict[str, Field[Any]]:
        fields = cls.fields.values()
        labels = {slug(label): field for field in fields for label in (field.label.pt, field.label.en)}
        return labels | {slug(name): field for field in fields for name in (*field.aliases, field.name)}

    @classmethod
    def field_named(cls, spelling: str) -> Field[Any] | None:
        return cls.fields.get(spelling) or cls._spellings().get(slug(spelling))

    @classmethod
    def read(cls, raw: Mapping[str, object], reader: Reader) -> Self:
        """Read and validate raw input. Blank values count as not given."""
        values: dict[str, object] = {}
        problems: list[Problem] = []
        fields = cls.fields
        for key, value in raw.items():
            field = fields.get(key) or cls.field_named(str(key))
            if field is None:
                problems.append(cls.unknown(str(key)))
            elif value is None or (isinstance(value, str) and not value.strip()):
                continue
            elif field.name in values:
                problems.append(Problem(field.name, GIVEN_TWICE))
            else:
                try:
                    values[field.name] = field.read(value, reader)
                except InputError as error:
                    values[field.name] = None
                    problems.append(Problem(field.name, error.text))
        for name in cls._required:
            if name not in values:
                problems.append(Problem(name, REQUIRED))
        if problems:
            raise InputError.of(problems)
        return cls(**values)

    @classmethod
    def unknown(cls, key: str) -> Problem:
        key = printable(key[:60])
        near = difflib.get_close_matches(slug(key), cls._spellings(), 1, 0.7)
        if not near:
            return Problem(key, T("unknown field", "campo desconhecido"))
        message = T("unknown field; did you mean {name}?", "campo desconhecido; seria {name}?")
        return Problem(key, message(name=cls._spellings()[near[0]].name))

    @classmethod
    def labelled(cls, problem: Problem) -> T:
        """A field's name is English already; Portuguese readers get its label."""
        field = cls.fields.get(problem.where) if isinstance(problem.where, str) else None
        return (problem._replace(where=field.called) if field else problem).text

    @classmethod
    def named(cls, error: InputError) -> InputError:
        return with_fields_named(error, cls.fields)

    def given(self) -> Iterator[tuple[Field[Any], Any]]:
        values = self.__dict__
        return ((field, values[name]) for name, field in self.fields.items() if values.get(name) is not None)

    def need(self, *names: str, why: T = REQUIRED) -> None:
        """Raise unless each of these fields was given."""
        missing = [Problem(name, why) for name in names if self.__dict__.get(name) is None]
        if missing:
            raise InputError.of(missing)


def with_fields_named(error: InputError, fields: Mapping[str, Field[Any]]) -> InputError:
    """For those who type a field's key: in Portuguese its label comes first."""

    def name(key: str) -> Named:
        label = fields[key].label.pt
        return Named(key, T(key, label if slug(label) == slug(key) else f"{label} ({key})"))

    return type(error).of(
        [
            each._replace(where=name(each.where))
            if isinstance(each.where, str) and each.where in fields
            else each
            for each in error.problems
        ]
    )


R = TypeVar("R", bound=Inputs)
_NAMED_VALUE = re.compile(r"(?:^|\s)([^\W\d]\w{0,30})\s*=")
_ESCAPES = {";": "%3B", "=": "%3D", "\n": "%0A"}
_ESCAPING = str.maketrans(_ESCAPES)


class Records(Field[tuple[R, ...]]):
    """A list of tables. As text: `1 2; 3 4` in the fields' order, or `x=1 y=2; x=3 y=4`."""

    default = ()

    def __init__(self, of: type[R], most: int, label: T, help: T, **options: Unpack[Options]) -> None:
        super().__init__(label, help, **options)
        self.of = of
        self.most = most

    def rows(self, raw: object) -> list[dict[str, object]]:
        """Each entry as raw input by field name."""
        entries = [part for part in re.split("[;\n]", raw) if part.strip()] if isinstance(raw, str) else raw
        if not isinstance(entries, (list, tuple)):
            raise InputError("", T("must be a list", "deve ser uma lista"))
        if len(entries) > self.most:
            raise InputError(
                "", T("takes at most {most} entries", "aceita no máximo {most} itens")(most=self.most)
            )
        return [self._row(entry) for entry in entries]

    def _row(self, entry: object) -> dict[str, object]:
        if isinstance(entry, Mapping):
            return dict(entry)
        if isinstance(entry, self.of):
            return {
                f.name: f.unit.of(value) if isinstance(value, float) else value for f, value in entry.given()
            }
        named: dict[str, object] = {}
        if isinstance(entry, str):
            head, *pairs = _NAMED_VALUE.split(entry)
            named = {key: _unescape(text.strip()) for key, text in zip(pairs[::2], pairs[1::2], strict=True)}
            entry = _words(head)
            if len(named) * 2 < len(pairs) or named.keys() & list(self.of.fields)[: len(entry)]:
                raise InputError(
                    "",
                    T(
                        "an entry gives a field twice; is a semicolon missing?",
                        "um item repete um campo; falta um ponto e vírgula?",
                    ),
                )
        if not isinstance(entry, (list, tuple)) or len(entry) > len(self.of.fields):
            message = T("each entry takes, in order: {names}", "cada item leva, na ordem: {names}")
            raise InputError("", message(names=", ".join(self.of.fields)))
        return dict(zip(self.of.fields, entry, strict=False)) | named

    def read(self, raw: object, reader: Reader) -> tuple[R, ...]:
        if isinstance(raw, tuple) and 0 < len(raw) <= self.most and isinstance(raw[0], self.of):
            return raw  # a file's reader has read them, a column at a time
        records = []
        for position, row in enumerate(self.rows(raw), 1):
            try:
                records.append(self.of.read(row, reader))
            except InputError as error:
                raise InputError(
                    T("entry {n}", "item {n}")(n=position),
                    joined(map(self.of.labelled, error.problems), "; "),
                ) from None
        return tuple(records)

    def as_text(self, raw: object) -> str:
        return raw if isinstance(raw, str) else self.text_of(self.rows(raw))

    def text_of(self, rows: Iterable[Mapping[str, object]]) -> str:
        return "; ".join(" ".join(self._pairs(row)) for row in rows)

    def _pairs(self, row: Mapping[str, object]) -> Iterator[str]:
        for key, value in row.items():
            field = self.of.field_named(key)
            text = "" if value is None else field.as_text(value) if field else str(value)
            if text.strip():
                yield f"{field.name if field else key}={text.translate(_ESCAPING)}"

    def swapped(self, text: str) -> str:
        pieces = _NAMED_VALUE.split(text)
        swapped = swap_marks(pieces[0])
        for key, value in zip(pieces[1::2], pieces[2::2], strict=True):
            own, semicolon, rest = value.partition(";")
            own = own if isinstance(self.of.field_named(key), Words) else swap_marks(own)
            swapped += f"{' ' if swapped else ''}{key}={own}{semicolon}{swap_marks(rest)}"
        return swapped


def _unescape(text: str) -> str:
    for mark, escape in _ESCAPES.items():
        text = text.replace(escape, mark)
    return text


def _words(text: str) -> list[str]:
    """Split at spaces, keeping each unit with its number."""
    words: list[str] = []
    for word in text.split():
        if words and find_unit(word):
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words
