"""A table with a header, as people save it. Schedules and catalog tables both read rows here."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, starmap, zip_longest
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.numbers import POINT, Style, decimal_mark
from tui_metal.calc.text import T, joined, slug, some
from tui_metal.calc.units import find_unit
from tui_metal.files.tables.cells import Broken, Cells, Grid, column_letters
from tui_metal.files.tables.columns import (
    Column,
    header_text,
    is_numeric,
    split_header,
)
from tui_metal.files.tables.grids import HEADER_WITHIN

NO_ROWS = T("has no row below its header", "não tem nenhuma linha abaixo do cabeçalho")
SPILLS = T(
    "has more cells than the header; is there a decimal comma without quotes?",
    "tem mais células que o cabeçalho; há uma vírgula decimal sem aspas?",
)
ANOTHER_HEADER = T(
    "looks like the header of another table, or other units; keep one table to a sheet",
    "parece o cabeçalho de outra tabela, ou outras unidades; deixe uma tabela por planilha",
)
DASHES = ("-", "–", "—")
_MOST_KNOWN = 10_000
_NO_UNIT = ("text", "texto", "unitless")  # in a row of units
_GUARDED = re.compile(r"'+[=+\-@]")  # how the export keeps a spreadsheet from running text
Describe = Callable[[int, object], Column]  # a header's index and cell


def row_place(sheet: str, number: int) -> T:
    if sheet:
        return T("sheet {sheet}, row {row}", "planilha {sheet}, linha {row}")(sheet=sheet, row=number)
    return T("row {row}", "linha {row}")(row=number)


class Row(NamedTuple):
    sheet: str
    number: int
    values: dict[str, object]  # raw input by field name
    extras: dict[str, object]  # the cells that are not ours, by header
    problems: Sequence[Problem]

    @property
    def place(self) -> T:
        return row_place(self.sheet, self.number)


@dataclass
class Sheet:
    name: str  # empty in a file of one table
    title: str
    columns: list[Column]
    cells: Cells
    first: int  # the index of the first row of data
    delimiter: str
    hidden: Sequence[T] = ()
    above: int = 0  # rows of the file before these cells
    header_at: int = 0

    def column_of(self, name: str) -> Column | None:
        return next((column for column in self.columns if column.field and column.field.name == name), None)

    def below(self, column: Column) -> Iterator[object]:
        return (row[column.index] for row in islice(self.cells, self.first, None) if column.index < len(row))

    def texts(self, column: Column) -> set[str]:
        return {cell for cell in self.below(column) if isinstance(cell, str) and cell.strip()}

    def located(self, row: Row, problem: Problem) -> Problem:
        """The problem with its row, and its column where the field has one."""
        column = self.column_of(problem.where) if isinstance(problem.where, str) else None
        if column is None:
            return Problem(row.place, problem.text)
        return Problem(joined([row.place, column.place], ", "), problem.message)

    def settle(self, precedence: Callable[[Column], int]) -> None:
        """Read the units, and keep for each field its column of highest precedence."""
        for column in self.columns:
            rivals = [
                other
                for other in self.columns
                if other is not column
                and column.field
                and other.field
                and other.field.name == column.field.name
            ]
            if any(precedence(other) > precedence(column) for other in rivals):
                column.field = None
            elif twin := next((other for other in rivals if precedence(other) == precedence(column)), None):
                raise InputError(column.place, same_field(twin))
            column.settle_unit()

    def style(self) -> Style:
        """The decimal mark that the file's own numbers prove; else what its delimiter implies."""
        texts = (text for column in self.columns if is_numeric(column.field) for text in self.texts(column))
        return style_of(texts, self.delimiter)

    def rows(
        self,
        matters: Callable[[str, object], bool] = lambda header, cell: False,
        only: Iterable[int] | None = None,
        style: Style | None = None,
    ) -> Iterator[Row]:
        """A row with none of our cells is skipped, unless one of its others `matters`. `only` has indexes."""
        style, header = style or self.style(), [column.header for column in self.columns]
        # By column, the texts already read: a long table repeats most of its names and sizes.
        columns = [
            (column, column.field and column.field.name, dict[object, object]()) for column in self.columns
        ]
        for at in range(self.first, len(self.cells)) if only is None else only:
            number, cells = self.above + at + 1, self.cells[at]
            values: dict[str, object] = {}
            extras: dict[str, object] = {}
            problems = []
            for (column, name, known), written in zip(columns, cells, strict=False):
                is_text, cell = type(written) is str, written
                if is_text and name and (value := known.get(written)) is not None:
                    values[name] = value
                    continue
                if isinstance(cell, str):
                    cell = cell if isinstance(cell, Broken) else cell.strip()
                    if not cell:
                        continue
                    if cell[0] == "'" and self.delimiter and _GUARDED.match(cell):
                        cell = cell[1:]
                if name is None:
                    extras[column.header] = cell
                elif cell not in DASHES:
                    try:
                        values[name] = value = column.value(cell, style)
                    except InputError as error:
                        problems.append(Problem(name, error.text))
                        continue
                    if is_text and len(known) < _MOST_KNOWN and not isinstance(value, list):
                        known[written] = value
            if len(cells) > len(header) and any(str(cell).strip() for cell in cells[len(header) :]):
                problems.append(Problem("", SPILLS))
            if len(values) + len(extras) + len(problems) == 1 and _is_comment(cells[0]):
                continue
            if (values or problems or any(starmap(matters, extras.items()))) and (
                not problems or [str(cell).strip() for cell in cells[: len(header)]] != header
            ):
                row = Row(self.name, number, values, extras, problems or ())
                if problems and self._changes_the_header(cells):
                    raise InputError(row.place, ANOTHER_HEADER)
                yield row

    def _changes_the_header(self, cells: list[object]) -> bool:
        """The rows under it would be read in the wrong units or order."""
        names = {column.spelling for column in self.columns if column.field}
        for column, cell in zip(self.columns, cells, strict=False):
            if column.unit and isinstance(cell, str):
                name, written = split_header(cell.strip())
                unit = find_unit(written if slug(name) in names else cell.strip(" ()[]"))
                if (unit and unit.factor != column.unit.factor) or slug(name) in names - {column.spelling}:
                    return True
        return False


def same_field(other: Column) -> T:
    message = T("gives the same field as column {letter}", "traz o mesmo campo que a coluna {letter}")
    return message(letter=column_letters(other.index))


def _is_comment(cell: object) -> bool:
    return str(cell).startswith("#") and not isinstance(cell, Broken)


def style_of(texts: Iterable[str], delimiter: str) -> Style:
    marks = {decimal_mark(text) for text in texts if "," in text or "." in text} - {""}
    if len(marks) == 1:
        return Style(".", ",") if "." in marks else Style(",", ".")
    return POINT if delimiter == "," and not marks else Style("")


def find_header(cells: Cells, describe: Describe) -> tuple[int, int]:
    """The count of fields named by the row that names most, and that row's index."""
    scores = [
        len({id(column.field) for cell in row[:500] if (column := describe(0, cell)).field})
        for row in cells[:HEADER_WITHIN]
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def name_apart(columns: list[Column], delimiter: str) -> None:
    """Give each blank or repeated header its column's letter."""
    while delimiter == "," and not columns[-1].header:  # so that cells spilling past the header are caught
        columns.pop()
    seen: set[str] = set()
    for column in columns:
        if not column.header or (column.header in seen and not column.field):
            column.header = f"{column.header} ({column_letters(column.index)})".strip()
        seen.add(column.header)


def unit_texts(header: list[object], below: list[object]) -> list[str]:
    """The row under a header, were it one of units. A header merged down into that row repeats there."""
    return [
        "" if cell == above or (text := str(cell).strip().strip(" ()[]-")).lower() in _NO_UNIT else text
        for cell, above in zip_longest(below, header[: len(below)], fillvalue="")
    ]


def _units_below(columns: list[Column], header: list[object], below: list[object]) -> list[str]:
    """The row of units, or nothing."""
    texts = unit_texts(header, below)
    strange = [(column, text) for column, text in zip_longest(columns, texts) if text and not find_unit(text)]
    # A unit that we do not know must stop its column, not turn the row into one bad member.
    if len(strange) < sum(map(bool, texts)) and not any(
        not column or (column.field and not is_numeric(column.field)) or re.match(r"\W*\d", text)
        for column, text in strange
    ):
        return texts
    return []


def _sheet_of(grid: Grid, describe: Describe) -> Sheet | None:
    cells = grid.cells
    score, at = find_header(cells, describe)
    if score < 2:
        return None
    columns = [describe(index, cell) for index, cell in enumerate(cells[at])]
    name_apart(columns, grid.delimiter)
    units = _units_below(columns, cells[at], cells[at + 1]) if at + 1 < len(cells) else []
    for column, text in zip(columns, units, strict=False):
        column.take_unit(text)
    return Sheet(
        "", grid.title, columns, cells, at + 1 + bool(units), grid.delimiter, grid.hidden, grid.above, at
    )


def sheets_of(grids: Iterable[Grid], describe: Describe) -> list[Sheet]:
    """Those that have a header."""
    sheets = [sheet for grid in grids if (sheet := _sheet_of(grid, describe))]
    for sheet in sheets:
        sheet.name = sheet.title if len(sheets) > 1 else ""
    return sheets


def no_header(grids: Sequence[Grid]) -> T:
    rows = (row for grid in grids for row in grid.cells[:HEADER_WITHIN])
    words = (
        [header_text(cell) for cell in row if isinstance(cell, str) and cell[:1].isalpha()] for row in rows
    )
    message = T(
        "no header with at least two known columns in its first {rows} rows",
        "nenhum cabeçalho com ao menos duas colunas conhecidas nas primeiras {rows} linhas",
    )(rows=HEADER_WITHIN)
    likeliest = max(words, key=len, default=[])
    found = T("{message} (found: {headers})", "{message} (encontradas: {headers})")
    return found(message=message, headers=some(likeliest, 12)) if len(likeliest) > 1 else message
