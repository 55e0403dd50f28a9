"""What a spreadsheet's header means: a field, and perhaps a unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Count, Field, Number, Numbers
from tui_metal.calc.numbers import Style, matching_unit, read_quantity
from tui_metal.calc.text import printable, slug
from tui_metal.calc.units import Unit, find_unit

Vocabulary = Callable[[str], Field[Any] | None]
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")
_PRIMES = str.maketrans("’′´`（）［］", "''''()[]")


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def is_numeric(field: Field[Any] | None) -> bool:
    return isinstance(field, (Number, Amount, Count, Numbers))


def unit_text(text: str) -> str:
    """kg_m is how a plain header spells kg/m."""
    return text if find_unit(text) else text.replace("_", "/")


@dataclass
class Column:
    index: int
    header: str
    field: Field[Any] | None = None  # None for a column that is not ours
    spelling: str = ""  # the part of the header that named the field
    written_unit: str = ""
    unit: Unit | None = None

    def settle_unit(self) -> None:
        if self.field and is_numeric(self.field):
            written = self.written_unit.strip(" -–")
            self.unit = matching_unit(unit_text(written), self.field.unit) if written else self.field.unit

    def value(self, cell: object, style: Style) -> object:
        """The cell as raw input that no longer depends on the file's units or decimal mark."""
        field, unit = self.field, self.unit
        assert field
        if unit is None:
            return field.swapped(cell) if style.decimal == "," and isinstance(cell, str) else cell
        if isinstance(field, Numbers):
            text = field.as_text(cell)
            return [
                read_quantity(part, unit, style) / field.unit.factor
                for part in text.split(";" if ";" in text else None)
            ]
        try:
            return read_quantity(cell, unit, style) / field.unit.factor
        except InputError:
            if field.choices and isinstance(cell, str) and cell[:1].isalpha():
                return cell
            raise


def _readings(header: str) -> Iterator[tuple[str, str]]:
    """Each way to split a header into a name and a unit."""
    if bracketed := _BRACKETED.fullmatch(header):
        yield bracketed[1], bracketed[2]
    yield header, ""
    for gap in re.finditer(r"[\s_,/]+", header):
        if find_unit(unit_text(header[gap.end() :])):
            yield header[: gap.start()], header[gap.end() :]


def understand(index: int, cell: object, vocabulary: Vocabulary) -> Column:
    header = " ".join(printable(str(cell)).split())[:200]
    if isinstance(cell, str):
        for name, unit in _readings(header.translate(_PRIMES)):
            if slug(name) and (field := vocabulary(name)):
                return Column(index, header, field, slug(name), unit)
    return Column(index, header)
