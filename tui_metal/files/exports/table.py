"""One table of forces, held by column, with the rows that are only titles taken out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.text import T, joined
from tui_metal.files.tables.cells import Broken, Grid, cell_text
from tui_metal.files.tables.columns import Column
from tui_metal.files.tables.sheets import ANOTHER_HEADER, DASHES, SPILLS, row_place
from tui_metal.loads.forces import FORCES

_FIGURE = re.compile(r"\s*[-+−–]?\s*[.,]?\d")
_LABELS = ("member", "case", "node", "station")


def is_figure(cell: object) -> bool:
    return not isinstance(cell, str) or isinstance(cell, Broken) or bool(_FIGURE.match(cell))


def _texts(cells: Iterable[object]) -> list[str]:
    return [text for cell in cells if (text := cell_text(cell))]


class Table:
    """`roles` has the columns by what they hold: a force's field, or a label such as "member" or "case"."""

    def __init__(
        self, grid: Grid, columns: list[Column], roles: dict[str, Column], first: int, sheet: str
    ) -> None:
        self.title, self.delimiter, self.columns, self.roles = grid.title, grid.delimiter, columns, roles
        self.forces = {name: roles[name] for name in FORCES if name in roles}
        self.sheet = sheet  # named only where the file has several
        self.numbers: list[int] = []  # of each row, in the file
        self.headings: dict[int, list[str]] = {0: _texts(cell for row in grid.cells[:first] for cell in row)}
        self.faults: dict[int, Problem] = {}  # the first of each row
        self._cells: list[Sequence[object]] = list(zip(*self._data(grid, first), strict=False))

    def _data(self, grid: Grid, first: int) -> list[list[object]]:
        width, rows, owner = len(self.columns), list[list[object]](), ""
        member = self.roles["member"].index
        probe = next(iter(self.forces.values())).index
        places = [self.roles[role].index for role in ("node", "station") if role in self.roles] or [probe]
        summing = False
        header_rows = [_texts(row) for row in grid.cells[:first]]
        for number, row in enumerate(islice(grid.cells, first, None), grid.above + first + 1):
            if len(row) < width:
                row = row + [""] * (width - len(row))
            if row[member] == "Total" or (summing and not _texts(row[at] for at in places)):
                summing = row[member] == "Total"  # RFEM sums up a member in a row of maxima and one of minima
                continue
            summing = False
            if is_figure(row[probe]) or self._holds_forces(row):
                if owner:  # a title named the member of the rows under it
                    row[member], owner = cell_text(row[member]) or owner, ""
                self.numbers.append(number)
                if len(row) > width and _texts(row[width:]):
                    self.fault(len(rows), SPILLS)
                rows.append(row)
            elif (texts := _texts(row)) and texts not in header_rows:
                if len(_texts(row[column.index] for column in self.forces.values())) > 1:
                    raise InputError(row_place(self.sheet, number), ANOTHER_HEADER)
                self.headings.setdefault(len(rows), []).extend(texts)
                owner = cell_text(row[member]) or owner
        return rows

    def _holds_forces(self, row: list[object]) -> bool:
        """Or should: a row with its labels and no figure has lost them."""
        cells = [row[column.index] for column in self.forces.values()]
        if any(map(is_figure, cells)) or all(cell in DASHES for cell in cells):
            return True
        member, case, *places = (
            cell_text(row[self.roles[role].index]) if role in self.roles else "" for role in _LABELS
        )
        if any(map(_FIGURE.match, places)) or re.match(r"\d+\s*/", member):
            return True
        return bool(member and case) and not _texts(cells)

    def __len__(self) -> int:
        return len(self.numbers)

    def cells(self, column: Column) -> Sequence[object]:
        return self._cells[column.index] if self._cells else ()

    def rewrite(self, column: Column, cells: Sequence[object]) -> None:
        self._cells[column.index] = cells

    def texts(self, role: str) -> list[str]:
        """Blank where the table has no such column."""
        if role not in self.roles:
            return [""] * len(self)
        cells = self.cells(self.roles[role])
        for position, cell in enumerate(cells) if Broken in set(map(type, cells)) else ():
            if isinstance(cell, Broken):
                raise InputError(self.place(position, self.roles[role]), cell.reason)
        distinct = {cell: " ".join(cell_text(cell).split())[:190] for cell in set(cells)}
        return [distinct[cell] for cell in cells]

    def filled(self, role: str, *dittos: str) -> list[str]:
        """A blank cell, or one of `dittos`, repeats the one above it."""
        last = ""
        return [last := text if text and text not in dittos else last for text in self.texts(role)]

    def place(self, position: int, column: Column | None = None) -> T:
        row = row_place(self.sheet, self.numbers[position])
        return joined([row, column.place], ", ") if column else row

    def fault(self, position: int, message: T, column: Column | None = None) -> None:
        self.faults.setdefault(position, Problem(self.place(position, column), message))
