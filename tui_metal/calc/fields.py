"""The kinds of input field. Forms, flags, columns, validation and the reference all read these."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, Protocol, Self, TypedDict, TypeVar, Unpack

from tui_metal.calc.errors import NOT_TEXT, InputError, not_one_of
from tui_metal.calc.numbers import COMMA, POINT, Style, is_bare, read_quantity, swap_marks
from tui_metal.calc.text import T, fold, joined, quoted, slug
from tui_metal.calc.units import KN, KN_PER_M, KNM, NONE, Unit

V = TypeVar("V")
Range = tuple[float, float]
_NO_GROUP = ("nan", "none", "null", "false", "<na>", "n/a", "nenhum", "-", "–", "—")
_USUAL_LOADS: dict[Unit, Range] = {KN: (0, 100_000), KNM: (0, 10_000), KN_PER_M: (0, 1000)}


class Library(Protocol):
    def find(self, kind: str, name: str) -> Any:
        """The profile, steel or section of that name. Raises InputError when there is none."""


class _NoLibrary:
    def find(self, kind: str, name: str) -> Any:
        raise InputError("", T("must be a table here, not a name", "aqui deve ser uma tabela, não um nome"))


class Reader(NamedTuple):
    """What a field needs to read raw input."""

    library: Library = _NoLibrary()
    style: Style = POINT


class Options(TypedDict, total=False):
    group: T  # the fold of the form that holds the field
    aliases: str  # other spellings, separated by spaces
    required: bool
    families: tuple[str, ...]  # the form offers the field only for these families or shapes
    imported: bool  # the form offers the field only for an item that came from a file
    noted: bool  # likewise, and a file's reader writes it, so it is no flag or column
    usual: Range  # in the field's unit; outside it, a number typed with no unit is doubted
    instead_of: str  # the fields that it overrides, separated by spaces; they must not fail the item
    weakens: str  # ids of the checks that cannot pass while this field goes unused


class Field(Generic[V]):
    name = ""
    unit = NONE
    default: Any = None
    choices: Mapping[str, T] = {}
    also: Mapping[str, str] = {}  # more spellings of the choices

    def __init__(self, label: T, help: T, **options: Unpack[Options]) -> None:
        self.label = label
        self.help = help
        self.group = options.get("group")
        self.aliases = options.get("aliases", "").split()
        self.required = options.get("required", False)
        self.families = options.get("families", ())
        self.noted = options.get("noted", False)
        self.imported = options.get("imported", self.noted)
        self.usual = options.get("usual") or _USUAL_LOADS.get(self.unit)
        self.instead_of = options.get("instead_of", "").split()
        self.weakens = options.get("weakens", "").split()

    if TYPE_CHECKING:
        # Inputs replaces each field by its default, so reading a value costs no call.
        def __get__(self, instance: object, owner: type) -> V: ...
        def __set__(self, instance: object, value: V) -> None: ...

    @property
    def called(self) -> T:
        """As a message names it: by its key in English, by its label in Portuguese."""
        return T(self.name, self.label.pt)

    def elsewhere(self, group: T | None, help: T | None = None) -> Self:
        """The same field for another kind of item, in another fold of its form."""
        field = copy.copy(self)
        field.group, field.help = group, help or self.help
        return field

    def applies_to(self, traits: tuple[str, ...]) -> bool:
        """`traits` are a section's family, and whatever else `families` may name."""
        return not self.families or any(trait in self.families for trait in traits)

    def read(self, raw: object, reader: Reader) -> V:
        raise NotImplementedError

    def show(self, value: Any) -> object:
        """The value as a report prints it."""
        return value

    def as_text(self, raw: object) -> str:
        """Raw input from a file as a form holds it. An unusual number whose unit is sure keeps it."""
        text = f"{raw:.12g}" if isinstance(raw, float) else str(raw)
        sure = self.usual and isinstance(raw, (int, float)) and not is_bare(raw) and self.is_unusual(raw)
        return f"{text} {self.unit.label}" if sure else text

    def is_unusual(self, size: float) -> bool:
        """`size` is in the field's unit."""
        return bool(size and self.usual and not self.usual[0] <= abs(size) <= self.usual[1])

    def swapped(self, text: str) -> str:
        """Typed text with the other language's decimal mark."""
        return text

    def comma_problem(self, text: str) -> T | None:
        """What is wrong with the numbers in `text`, worded for someone who typed a decimal comma."""
        try:
            if self.swapped(text) != text:
                self.read(text, Reader(style=COMMA))
        except InputError as error:
            return error.text
        return None


Finder = Callable[[str], Field[Any] | None]  # a field, by any of its spellings


class _Quantity(Field[V]):
    """`least` and `most` are in the field's unit. Zero is refused unless `least` allows it."""

    def __init__(
        self,
        unit: Unit,
        label: T,
        help: T,
        *,
        least: float | None = None,
        most: float = 1e9,
        default: float | None = None,
        named: Mapping[str, tuple[float, T]] | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.unit = unit
        super().__init__(label, help, **options)
        self.least = least
        self.most = most
        self.default = None if default is None else default * unit.factor
        self.named = {slug(name): value for name, (value, _) in (named or {}).items()}
        self.choices = {name: title for name, (_, title) in (named or {}).items()}

    def quantity(self, raw: object, reader: Reader) -> float:
        if self.named and isinstance(raw, str) and slug(raw) in self.named:
            return self.named[slug(raw)]
        value = read_quantity(raw, self.unit, reader.style)
        if -1e-9 < value < 1e-9:  # the round-off of analysis programs
            value = 0.0
        size = value / self.unit.factor
        if self.least is None:
            if value <= 0:
                raise InputError("", T("must be above zero", "deve ser maior que zero"))
        elif size < self.least - 1e-9:
            if self.least == 0:
                raise InputError("", T("must not be negative", "não pode ser negativo"))
            raise self._out_of_range(T("must be at least {limit}", "deve ser no mínimo {limit}"), self.least)
        if size > self.most + 1e-9:
            raise self._out_of_range(T("must be at most {limit}", "deve ser no máximo {limit}"), self.most)
        return value

    def _out_of_range(self, message: T, limit: float) -> InputError:
        return InputError("", message(limit=self.unit.show(limit * self.unit.factor)))

    def show(self, value: Any) -> object:
        return self.unit.show(value)

    def swapped(self, text: str) -> str:
        return swap_marks(text)


class Number(_Quantity[float | None]):
    """A quantity that may be left out."""

    read = _Quantity.quantity


def signed(unit: Unit, label: T, help: T, **options: Unpack[Options]) -> Number:
    return Number(unit, label, help, least=-1e9, **options)


class Amount(_Quantity[float]):
    """A quantity that always has a value: it is required, or has a default."""

    read = _Quantity.quantity


class Count(_Quantity[int]):
    def __init__(
        self, label: T, help: T, *, least: int = 0, most: int = 100, **options: Unpack[Options]
    ) -> None:
        super().__init__(NONE, label, help, least=least, most=most, **options)
        self.default = least

    def read(self, raw: object, reader: Reader) -> int:
        value = self.quantity(raw, reader)
        if value != int(value):
            raise InputError("", T("must be a whole number", "deve ser um número inteiro"))
        return int(value)


class Words(Field[str]):
    default = ""

    def __init__(self, label: T, help: T, longest: int = 200, **options: Unpack[Options]) -> None:
        super().__init__(label, help, **options)
        self.longest = longest

    def read(self, raw: object, reader: Reader) -> str:
        if isinstance(raw, (list, dict)):
            raise InputError("", NOT_TEXT)
        text = self.as_text(raw).strip().encode(errors="replace").decode()
        if len(text) > self.longest:
            message = T("is longer than {most} characters", "tem mais de {most} caracteres")
            raise InputError("", message(most=self.longest))
        return text


class GroupName(Words):
    """A mark for "none", or the NaN of a blank cell, would otherwise tie together all that have it."""

    def read(self, raw: object, reader: Reader) -> str:
        text = super().read(raw, reader)
        return "" if fold(text) in _NO_GROUP else text


class Choice(Field[str]):
    """One of `choices`, by its key, its label in either language, or a spelling in `also`."""

    def __init__(
        self,
        label: T,
        help: T,
        choices: Mapping[str, T],
        default: str = "",
        also: Mapping[str, str] | None = None,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(label, help, **options)
        self.choices = choices
        self.default = default
        self.also = also or {}

    def match(self, raw: object) -> str | None:
        text = self.as_text(raw)
        if text in self.choices:
            return text
        wanted = slug(text)
        for key, title in self.choices.items():
            if wanted in (slug(key), slug(title.en), slug(title.pt)):
                return key
        return self.also.get(wanted)

    def read(self, raw: object, reader: Reader) -> str:
        key = self.match(raw)
        if key is None:
            raise not_one_of("", raw, (T(key, title.render("pt")) for key, title in self.choices.items()))
        return key

    def show(self, value: Any) -> object:
        return self.choices[value]


_TRUTH = dict.fromkeys(("yes", "true", "sim", "verdadeiro", "1", "y", "s", "x"), True)
_TRUTH |= dict.fromkeys(("no", "false", "nao", "falso", "0", "n"), False)


class Flag(Field[bool]):
    def __init__(self, label: T, help: T, default: bool = False, **options: Unpack[Options]) -> None:
        super().__init__(label, help, **options)
        self.default = default
        self.choices = {"no": T("no", "não"), "yes": T("yes", "sim")}

    def read(self, raw: object, reader: Reader) -> bool:
        value = _TRUTH.get(slug(self.as_text(raw)))
        if value is None:
            raise InputError(
                "", T("{text} is neither yes nor no", "{text} não é sim nem não")(text=quoted(raw))
            )
        return value

    def show(self, value: Any) -> object:
        return self.choices["yes" if value else "no"]

    def as_text(self, raw: object) -> str:
        return ("yes" if raw else "no") if isinstance(raw, bool) else super().as_text(raw)


class Numbers(Field[tuple[float, ...]]):
    """A fixed count of quantities: a list, or text with semicolons between them."""

    default = ()

    def __init__(self, unit: Unit, count: int, label: T, help: T, **options: Unpack[Options]) -> None:
        self.unit = unit
        super().__init__(label, help, **options)
        self.count = count

    def parts(self, raw: object) -> list[object]:
        parts = raw.split(";" if ";" in raw else None) if isinstance(raw, str) else raw
        if not isinstance(parts, (list, tuple)) or len(parts) != self.count:
            message = T(
                "needs {count} values, separated by semicolons",
                "precisa de {count} valores, separados por ponto e vírgula",
            )
            raise InputError("", message(count=self.count))
        return list(parts)

    def read(self, raw: object, reader: Reader) -> tuple[float, ...]:
        return tuple(read_quantity(part, self.unit, reader.style) for part in self.parts(raw))

    def show(self, value: Any) -> object:
        return joined(map(self.unit.show, value), "; ")

    def as_text(self, raw: object) -> str:
        return "; ".join(map(super().as_text, raw)) if isinstance(raw, (list, tuple)) else str(raw)

    def swapped(self, text: str) -> str:
        return swap_marks(text)


_REPEATED = re.compile(r"(\d{1,3}) ?[x×*] ?(.+)", re.ASCII)
_BEFORE_A_NUMBER = re.compile(r"(?<![x×*+−-])\s+(?=[-+−]?[.,]?\d)")


class Series(Numbers):
    """Any count up to `most`, each within `bounds`. 10x3 stands for ten of 3."""

    def __init__(
        self, unit: Unit, most: int, bounds: Range, label: T, help: T, **options: Unpack[Options]
    ) -> None:
        super().__init__(unit, most, label, help, **options)
        self._each = Number(unit, label, help, least=bounds[0], most=bounds[1])

    def parts(self, raw: object) -> list[object]:
        listed = raw if isinstance(raw, (list, tuple)) else [raw]
        if isinstance(raw, str):
            listed = raw.split(";") if ";" in raw else _BEFORE_A_NUMBER.split(raw.strip())
        parts: list[object] = []
        for part in (each.strip(" ").rstrip(",") if isinstance(each, str) else each for each in listed):
            repeated = _REPEATED.fullmatch(part) if isinstance(part, str) else None
            parts += [repeated[2]] * int(repeated[1]) if repeated else [part] * (part != "")
            if len(parts) > self.count:
                message = T("takes at most {most} values", "aceita no máximo {most} valores")
                raise InputError("", message(most=self.count))
        return parts

    def read(self, raw: object, reader: Reader) -> tuple[float, ...]:
        return tuple(self._each.quantity(part, reader) for part in self.parts(raw))


class Reference(Field[V]):
    """A catalog name, or a table that `build` turns into the same thing."""

    def __init__(
        self,
        kind: str,
        build: Callable[[Mapping[str, object], Reader], V],
        label: T,
        help: T,
        table: Callable[[Mapping[str, object]], Finder] = lambda raw: lambda spelling: None,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(label, help, **options)
        self.table = table  # finds the fields of such a table
        self.kind = kind
        self.build = build

    def read(self, raw: object, reader: Reader) -> V:
        if not isinstance(raw, str):
            if isinstance(raw, Mapping):
                return self.build(raw, reader)
            raw = self.as_text(raw)
        found: V = reader.library.find(self.kind, raw.strip())
        return found

    def show(self, value: Any) -> object:
        return getattr(value, "name", "")
