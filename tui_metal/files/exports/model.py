"""Looking things up in the sheets where a program describes its model."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import matching_unit, read_quantity
from tui_metal.calc.units import CM
from tui_metal.files.exports.layout import columns_at
from tui_metal.files.exports.quantities import spelt, style_in
from tui_metal.files.tables.cells import Grid, cell_text
from tui_metal.files.tables.columns import Column

_HEADER_WITHIN = 5  # rows


class Entry:
    """A row of such a sheet."""

    def __init__(self, columns: dict[str, Column], row: list[object]) -> None:
        self._columns, self._row = columns, row

    def _cell(self, headers: str) -> tuple[Column | None, object]:
        column = next((self._columns[name] for name in headers.split() if name in self._columns), None)
        return column, self._row[column.index] if column and column.index < len(self._row) else ""

    def text(self, headers: str) -> str:
        return " ".join(cell_text(self._cell(headers)[1]).split())

    def length(self) -> float | None:
        """None where it cannot be read, which only leaves it to be asked for."""
        column, cell = self._cell("length comprimento")
        with suppress(InputError):
            unit = matching_unit(spelt(column.written_unit if column else ""), CM)
            return read_quantity(cell, unit, style_in([[cell]], "")) or None
        return None


def entries(grids: Iterable[Grid], *needed: str) -> Iterator[Entry]:
    """The rows of each sheet that has one header out of each of `needed`."""
    for grid in grids:
        for at, header in enumerate(grid.cells[:_HEADER_WITHIN]):
            if not any(map(cell_text, header)):
                continue
            columns, first = columns_at(header, grid.cells, at, "")
            named = {column.spelling: column for column in reversed(columns)}
            if all(named.keys() & set(headers.split()) for headers in needed):
                yield from (Entry(named, row) for row in grid.cells[first:])
                break


def given(**values: object) -> dict[str, object]:
    return {name: value for name, value in values.items() if value}
