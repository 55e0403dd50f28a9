"""What a spreadsheet's header means: a field, and perhaps a unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Count, Field, Number, Numbers
from tui_metal.calc.numbers import POINT, Bare, Style, is_bare, matching_unit, read_quantity
from tui_metal.calc.readings import with_thousands
from tui_metal.calc.slopes import Slope
from tui_metal.calc.text import T, printable, quoted, slug
from tui_metal.calc.units import INCH, Unit, find_unit
from tui_metal.files.tables.cells import PERCENT, Broken, Measured, cell_text, column_letters

Vocabulary = Callable[[str], Field[Any] | None]
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")
_PRIMES = str.maketrans("’′´`（）［］", "''''()[]")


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
    spelling: str = ""  # the header without its unit, as a slug
    written_unit: str = ""
    unit: Unit | None = None
    sign: int = 1
    chosen: bool = False  # the user said what it is, or that it is to be ignored
    chosen_unit: str = ""
    rival_unit: str = ""  # the header's, where the row of units has another

    @property
    def unnamed(self) -> bool:
        return self.header in ("", f"({column_letters(self.index)})")

    @property
    def place(self) -> T:
        return T("column {letter} ({header})", "coluna {letter} ({header})")(
            letter=column_letters(self.index), header=self.header
        )

    def take_unit(self, below: str, spelt: Callable[[str], str] = unit_text) -> None:
        """That of the row under the header, unless the header has another."""
        own, other = (find_unit(spelt(text)) for text in (self.written_unit, below))
        if own and other and own.factor != other.factor:
            self.rival_unit = self.written_unit
        self.written_unit = below or self.written_unit

    def refuse_two_units(self) -> None:
        if self.rival_unit and not self.chosen_unit:
            message = T(
                "the header says {one} and the row under it {other}; make them agree",
                "o cabeçalho diz {one} e a linha abaixo dele, {other}; corrija um deles",
            )
            raise InputError(
                self.place, message(one=quoted(self.rival_unit), other=quoted(self.written_unit))
            )

    def settle_unit(self) -> None:
        self.written_unit = self.chosen_unit or self.written_unit.strip(" -–")
        if isinstance(self.field, Slope) and "%" in (self.written_unit or self.header):
            self.written_unit, self.unit = "%", None
        elif self.field and is_numeric(self.field):
            self.refuse_two_units()
            written = self.written_unit
            try:
                self.unit = matching_unit(unit_text(written), self.field.unit) if written else self.field.unit
            except InputError as error:
                raise InputError(self.place, error.text) from None

    def unit_of(self, cell: Measured, unit: Unit) -> Unit:
        """The unit in a cell's number format, unless the header contradicts it."""
        if not unit.label or self.chosen_unit:
            return unit
        try:
            shown = matching_unit(cell.unit, unit)
        except InputError as error:
            message = T("in the cell's number format: {problem}", "no formato de número da célula: {problem}")
            raise InputError("", message(problem=error.text)) from None
        if self.written_unit and shown.factor != unit.factor:
            message = T(
                "the cell's number format says {shown} and the header {unit}; make them agree",
                "o formato de número da célula diz {shown} e o cabeçalho, {unit}; corrija um deles",
            )
            raise InputError("", message(shown=quoted(cell.unit), unit=quoted(self.written_unit)))
        return shown

    def value(self, cell: object, style: Style) -> object:
        """The cell as raw input that no longer depends on the file's units or decimal mark."""
        field, unit = self.field, self.unit
        assert field
        if isinstance(cell, Broken):
            raise InputError("", cell.reason)
        if isinstance(field, Slope):
            return self._slope(field, cell, style)
        if unit is None:
            return field.swapped(cell) if style.decimal == "," and isinstance(cell, str) else cell
        if isinstance(field, Numbers):
            text = field.as_text(cell)
            return [self._size(part, unit, style) for part in text.split(";" if ";" in text else None)]
        if isinstance(cell, Measured):
            unit = self.unit_of(cell, unit)
        try:
            return self._size(cell, unit, style)
        except InputError:
            if field.choices and isinstance(cell, str) and cell[:1].isalpha():
                return cell
            raise

    def _slope(self, field: Slope, cell: object, style: Style) -> str:
        """As text, with the cell's own unit, or else the header's."""
        if isinstance(cell, Measured):
            return f"{100 * cell:.12g} %" if cell.unit == PERCENT else f"{cell:.12g} {cell.unit}"
        text = field.swapped(cell) if style.decimal == "," and isinstance(cell, str) else cell_text(cell)
        is_ratio = "/" in text or ":" in text
        return f"{text} {self.written_unit}".strip() if is_bare(text) and not is_ratio else text

    def _size(self, cell: object, unit: Unit, style: Style) -> float:
        assert self.field
        if unit.factor == INCH and isinstance(cell, str) and "/" in cell and is_bare(cell):
            cell += '"'  # the header gives the fraction its unit
        size: float = self.sign * read_quantity(cell, unit, style) / self.field.unit.factor
        # Only where no other number of the file has proved the point to be its decimal mark.
        if style is POINT and self.field.usual and (other := with_thousands(self.field, cell, style)):
            raise InputError("", other[1])
        if self.written_unit or not self.field.usual or isinstance(cell, Measured):
            return size
        return size if isinstance(cell, str) and not is_bare(cell) else Bare(size)


def header_readings(header: str) -> Iterator[tuple[str, str]]:
    """Each way to split a header into a name and a unit."""
    header = header.translate(_PRIMES)
    if bracketed := _BRACKETED.fullmatch(header):
        yield bracketed[1], bracketed[2]
    yield header, ""
    for gap in re.finditer(r"[\s_,/]+", header):
        if find_unit(unit_text(header[gap.end() :])):
            yield header[: gap.start()], header[gap.end() :]


def split_header(header: str) -> tuple[str, str]:
    """The name and the unit of a header that names no field."""
    return next((reading for reading in header_readings(header) if reading[1]), (header, ""))


def header_text(cell: object) -> str:
    return " ".join(printable(str(cell)).split())[:200]


def understand(index: int, cell: object, vocabulary: Vocabulary) -> Column:
    header = header_text(cell)
    if isinstance(cell, str):
        for name, unit in header_readings(header):
            if slug(name) and (field := vocabulary(name)):
                return Column(index, header, field, slug(name), unit)
    name, unit = split_header(header)
    return Column(index, header, None, slug(name), unit)
