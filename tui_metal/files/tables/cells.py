"""A sheet's cells, and what a workbook knows of them besides their values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from tui_metal.calc.text import T

MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 10_000_000
TOO_MANY = T(
    "is past the limit of {rows} rows, {columns} columns or {cells} cells",
    "passa do limite de {rows} linhas, {columns} colunas ou {cells} células",
)(rows=MOST_ROWS, columns=MOST_COLUMNS, cells=MOST_CELLS)
Cells = list[list[object]]


def within_limits(rows: int, columns: int) -> bool:
    return rows <= MOST_ROWS and columns <= MOST_COLUMNS and rows * columns <= MOST_CELLS


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def cell_text(cell: object) -> str:
    """A workbook holds the name 12 as 12.0."""
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell).strip()


class Broken(str):
    """A cell with no value to read."""

    reason: T

    def __new__(cls, text: str, reason: T) -> Self:
        cell = super().__new__(cls, text)
        cell.reason = reason
        return cell


ERROR = Broken("#ERROR", T("the cell holds an error", "a célula contém um erro"))
NOT_COMPUTED = Broken(
    "#FORMULA",
    T(
        "the cell's formula was never computed; open the workbook, recalculate it and save it",
        "a fórmula da célula nunca foi calculada; abra a planilha, recalcule e salve",
    ),
)


class Measured(float):
    """A number whose format shows a unit after it."""

    unit: str

    def __new__(cls, value: float, unit: str) -> Self:
        cell = super().__new__(cls, value)
        cell.unit = unit
        return cell


SCALED = "×1000"  # the unit of a format that shows another number than the cell holds
PERCENT = "×100 %"  # of one that shows 0.3 as 30 %


class Area(NamedTuple):
    rows: range
    columns: range

    @classmethod
    def at(cls, row: int, column: int, rows: int = 1, columns: int = 1) -> Area:
        return cls(range(row, row + rows), range(column, column + columns))

    def within(self, rows: int, columns: int) -> Iterator[tuple[int, int]]:
        for row in range(self.rows.start, min(self.rows.stop, rows)):
            for column in range(self.columns.start, min(self.columns.stop, columns)):
                yield row, column


@dataclass
class Marks:
    """What the XML says of a sheet, and the library that reads its values does not."""

    rows: int = 0
    columns: int = 0
    broken: list[tuple[Area, Broken]] = field(default_factory=list)
    units: list[tuple[Area, str]] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)


@dataclass(eq=False)
class Grid:
    title: str  # empty in a text file
    cells: Cells
    delimiter: str = ""
    hidden: list[T] = field(default_factory=list)  # what is read though the user does not see it
    above: int = 0  # rows of the file before this table
