"""Units as analysis programs spell them, and numbers read a column at a time."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import Style, decimal_mark, matching_unit, read_quantity
from tui_metal.calc.text import T, fold, quoted
from tui_metal.calc.units import CM, KN, KNM, Unit, find_unit
from tui_metal.files.tables.cells import Broken, Measured
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.sheets import DASHES, style_of

# In a table of forces a kilogram is a force. A ton is the metric one, the larger of those in use.
_FORCES = {"kg": "kgf", "lb": "lbf", "lbs": "lbf", "k": "kip", "kips": "kip", "kns": "kn"}
_FORCES |= dict.fromkeys(("t", "ton", "mton", "tonne"), "tf")
_LENGTH = "mm|cm|m|mete|in|inch|ft|feet"
_PRODUCT = re.compile(rf"(?:(ft|in)(?=[kl]))?([a-z]+?)({_LENGTH})?")
_LENGTHS = {"mete": "m", "inch": "in", "feet": "ft"}
_NOT_AS_SAID = T(
    "is in {own}, and --units says {said}; correct one, or leave --units out",
    "está em {own}, e --units diz {said}; corrija um dos dois, ou omita --units",
)
BLANK = T("is blank", "está em branco")


def spelt(text: str) -> str:
    """The unit under its usual spelling, or `text` itself."""
    found = not find_unit(text) and _PRODUCT.fullmatch(re.sub(r"[\s.*·⋅_-]", "", fold(text)))
    if not found:
        return text
    length = found[1] or found[3] or ""
    usual = _FORCES.get(found[2], found[2]) + _LENGTHS.get(length, length)
    return usual if find_unit(usual) else text


def default_units(text: str) -> dict[str, str]:
    """By dimension, from a force and a length, as in "kN,m"."""
    if not text.strip():
        return {}
    parts = [spelt(part) for part in re.split(r"[,;\s]+", text.strip())]
    units = {unit.dimension: unit.label for part in parts if (unit := find_unit(part))}
    if len(units) < len(parts) or not {KN.dimension, CM.dimension} <= units.keys():
        message = T(
            "{text} is not a force and a length, as in kN,m",
            "{text} não é uma força e um comprimento, como em kN,m",
        )
        raise InputError("--units", message(text=quoted(text)))
    return {KNM.dimension: f"{units[KN.dimension]}.{units[CM.dimension]}"} | units


def settle_unit(column: Column, expected: Unit, defaults: dict[str, str]) -> None:
    """A program's units are whatever its user set, so none is assumed."""
    column.refuse_two_units()
    written = column.chosen_unit or column.written_unit or defaults.get(expected.dimension)
    if not written:
        message = T(
            "has no unit; give the table's force and length (--units kN,m)",
            "não tem unidade; informe a força e o comprimento da tabela (--units kN,m)",
        )
        raise InputError(column.place, message)
    try:
        column.written_unit, column.unit = written, matching_unit(spelt(written), expected)
    except InputError as error:
        raise InputError(column.place, error.text) from None
    said = find_unit(defaults.get(expected.dimension, "")) if expected is KN else None
    if said and said.factor != column.unit.factor and not column.chosen_unit:
        raise InputError(column.place, _NOT_AS_SAID(own=quoted(written), said=said.label))


def _joined(cells: Sequence[object]) -> str:
    with suppress(TypeError):  # a text file's cells are all text
        return "\n".join(cells)  # type: ignore[arg-type]
    return "\n".join([cell for cell in cells if isinstance(cell, str)])


def style_in(columns: Sequence[Sequence[object]], delimiter: str) -> Style:
    """As a schedule's, but where only one mark occurs its first proof settles it."""
    marks = {mark for cells in columns for text in [_joined(cells)] for mark in ".," if mark in text}
    texts = (cell for cells in columns for cell in cells if isinstance(cell, str))
    if len(marks) < 2:
        return style_of(
            next(([text] for text in texts if decimal_mark(text)), []) if marks else [], delimiter
        )
    return style_of(set(texts), delimiter)


def _plain(cells: Sequence[object], style: Style) -> list[float] | None:
    text, other = _joined(cells), {".": ",", ",": "."}.get(style.decimal, ".,")
    if not set(map(type, cells)) <= {str, float, int} or any(mark in text for mark in other + "_"):
        return None
    if "," in text:
        cells = [cell.replace(",", ".") if isinstance(cell, str) else cell for cell in cells]
    with suppress(ValueError):
        return list(map(float, cells))  # type: ignore[arg-type]
    return None


def read_column(
    column: Column, cells: Sequence[object], style: Style, most: float
) -> tuple[list[float], dict[int, T]]:
    """The inside values, and by position what is wrong with those that stand as 0."""
    unit = column.unit
    assert unit
    if (plain := _plain(cells, style)) is not None:
        factor = unit.factor * column.sign
        values = [value * factor for value in plain]
        if math.isfinite(sum(values)) and max(map(abs, values), default=0) <= most:
            return values, {}
    values, faults = [], {}
    for position, cell in enumerate(cells):
        try:
            values.append(column.sign * _one(column, unit, cell, style, most))
        except InputError as error:
            values.append(0.0)
            faults[position] = error.text
    return values, faults


def _one(column: Column, unit: Unit, cell: object, style: Style, most: float) -> float:
    if isinstance(cell, Broken):
        raise InputError("", cell.reason)
    if isinstance(cell, str) and (cell := cell.strip()) in ("", *DASHES):
        if not cell:
            raise InputError("", BLANK)
        return 0.0
    value = read_quantity(cell, column.unit_of(cell, unit) if isinstance(cell, Measured) else unit, style)
    if abs(value) > most:
        raise InputError("", T("{text} is too large", "{text} é grande demais")(text=quoted(cell)))
    return value
