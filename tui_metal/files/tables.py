"""Tables in CSV, XLSX and ODS, as people save them. The catalog import and schedules both read here."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.numbers import POINT, Style, decimal_mark
from tui_metal.calc.text import T, fold, quoted
from tui_metal.calc.units import find_unit
from tui_metal.files.columns import Column, Vocabulary, column_letters, is_numeric, understand
from tui_metal.files.disk import decode, read_bytes
from tui_metal.files.workbook import MOST_ROWS, TOO_MANY, read_workbook, within_limits

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")
NO_ROWS = T("has no row below its header", "não tem nenhuma linha abaixo do cabeçalho")
_HEADER_WITHIN = 30  # rows
_GUARDED = re.compile(r"'+[=+\-@]")  # how the export keeps a spreadsheet from running text


class Row(NamedTuple):
    sheet: str
    number: int
    values: dict[str, object]  # raw input by field name
    extras: dict[str, object]  # the cells that are not ours, by header
    problems: Sequence[Problem]

    @property
    def place(self) -> T:
        if self.sheet:
            return T("sheet {sheet}, row {row}", "planilha {sheet}, linha {row}")(
                sheet=self.sheet, row=self.number
            )
        return T("row {row}", "linha {row}")(row=self.number)


@dataclass
class Sheet:
    name: str  # empty in a file of one table
    title: str
    columns: list[Column]
    cells: list[list[object]]
    first: int  # the index of the first row of data
    delimiter: str

    def column_of(self, name: str) -> Column | None:
        return next((column for column in self.columns if column.field and column.field.name == name), None)

    def texts(self, column: Column) -> set[str]:
        cells = (row[column.index] for row in islice(self.cells, self.first, None) if column.index < len(row))
        return {cell for cell in cells if isinstance(cell, str) and cell.strip()}

    def located(self, row: Row, problem: Problem) -> Problem:
        """The problem with its row, and its column where the field has one."""
        column = self.column_of(problem.where) if isinstance(problem.where, str) else None
        if column is None:
            return Problem(row.place, problem.text)
        where = T("{place}, column {letter} ({header})", "{place}, coluna {letter} ({header})")
        return Problem(
            where(place=row.place, letter=column_letters(column.index), header=column.header), problem.message
        )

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
            where = T("column {letter} ({header})", "coluna {letter} ({header})")(
                letter=column_letters(column.index), header=column.header
            )
            if any(precedence(other) > precedence(column) for other in rivals):
                column.field = None
            elif twin := next((other for other in rivals if precedence(other) == precedence(column)), None):
                raise InputError(
                    where,
                    T("gives the same field as column {letter}", "traz o mesmo campo que a coluna {letter}")(
                        letter=column_letters(twin.index)
                    ),
                )
            try:
                column.settle_unit()
            except InputError as error:
                raise InputError(where, error.text) from None

    def style(self) -> Style:
        """The decimal mark that the file's own numbers prove; else what its delimiter implies."""
        texts = (text for column in self.columns if is_numeric(column.field) for text in self.texts(column))
        marks = {decimal_mark(text) for text in texts if "," in text or "." in text} - {""}
        if len(marks) == 1:
            return Style(".", ",") if "." in marks else Style(",", ".")
        return POINT if self.delimiter == "," and not marks else Style("")

    def rows(self) -> Iterator[Row]:
        style, header = self.style(), [column.header for column in self.columns]
        for number, cells in enumerate(islice(self.cells, self.first, None), self.first + 1):
            values: dict[str, object] = {}
            extras: dict[str, object] = {}
            problems = []
            for column, cell in zip(self.columns, cells, strict=False):
                if isinstance(cell, str):
                    cell = cell.strip()
                    if not cell:
                        continue
                    if cell[0] == "'" and self.delimiter and _GUARDED.match(cell):
                        cell = cell[1:]
                if column.field is None:
                    extras[column.header] = cell
                elif cell not in ("-", "–", "—"):
                    try:
                        values[column.field.name] = column.value(cell, style)
                    except InputError as error:
                        problems.append(Problem(column.field.name, error.text))
            if len(cells) > len(header) and any(str(cell).strip() for cell in cells[len(header) :]):
                problems.append(
                    Problem(
                        "",
                        T(
                            "has more cells than the header; is there a decimal comma without quotes?",
                            "tem mais células que o cabeçalho; há uma vírgula decimal sem aspas?",
                        ),
                    )
                )
            if len(values) + len(extras) + len(problems) == 1 and str(cells[0]).startswith("#"):
                continue
            if (values or problems) and (
                not problems or [str(cell).strip() for cell in cells[: len(header)]] != header
            ):
                yield Row(self.name, number, values, extras, problems or ())


def _header(cells: list[list[object]], vocabulary: Vocabulary) -> tuple[int, int]:
    """The count of fields named by the row that names most, and that row's index."""
    scores = [
        len({id(column.field) for cell in row[:500] if (column := understand(0, cell, vocabulary)).field})
        for row in cells[:_HEADER_WITHIN]
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _csv_cells(text: str, name: str, vocabulary: Vocabulary) -> tuple[list[list[object]], str]:
    def start(delimiter: str) -> list[list[object]]:
        try:
            return [
                list(row)
                for row in islice(
                    csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True),
                    _HEADER_WITHIN,
                )
            ]
        except csv.Error:
            return []

    if text.count("\n") > MOST_ROWS:
        raise InputError(name, TOO_MANY)
    delimiter = max(",;\t|", key=lambda delimiter: _header(start(delimiter), vocabulary)[0])
    if re.search(f'" +(?:{re.escape(delimiter)}|$)', text, re.MULTILINE):  # padding after a closing quote
        text = re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
    cells: list[list[object]] = []
    widest = 0
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True):
            cells.append(list(row))
            widest = max(widest, len(row))
            if not within_limits(len(cells), widest):
                raise InputError(name, TOO_MANY)
    except csv.Error:
        message = T(
            "row {row} has a quotation mark that is not closed properly",
            "a linha {row} tem aspas que não foram fechadas corretamente",
        )
        raise InputError(name, message(row=len(cells) + 1)) from None
    return cells, delimiter


def _sheet(title: str, cells: list[list[object]], delimiter: str, vocabulary: Vocabulary) -> Sheet | None:
    score, at = _header(cells, vocabulary)
    if score < 2:
        return None
    columns = [understand(index, cell, vocabulary) for index, cell in enumerate(cells[at])]
    while delimiter == "," and not columns[-1].header:  # so that cells spilling past the header are caught
        columns.pop()
    seen: set[str] = set()
    for column in columns:
        if not column.header or (column.header in seen and not column.field):
            column.header = f"{column.header} ({column_letters(column.index)})".strip()
        seen.add(column.header)
    below = [str(cell).strip(" ()[]-") for cell in cells[at + 1]] if at + 1 < len(cells) else []
    has_units = any(below) and all(find_unit(text) for text in below if text)
    if has_units:
        for column, text in zip(columns, below, strict=False):
            column.written_unit = text or column.written_unit
    return Sheet("", title, columns, cells, at + 1 + has_units, delimiter)


def read_sheets(path: Path, vocabulary: Vocabulary, wanted: str = "") -> list[Sheet]:
    """Every sheet that has a header, or only the one `wanted`."""
    data, delimiter = read_bytes(path), ""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            path.name,
            T(
                "is an old or encrypted Excel file; save it as XLSX or CSV",
                "é um arquivo do Excel antigo ou criptografado; salve-o como XLSX ou CSV",
            ),
        )
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        grids = read_workbook(data, path.name)
        if wanted:
            named = {
                title: grid for title, grid in grids.items() if fold(title).strip() == fold(wanted).strip()
            }
            if not named:
                message = T(
                    "has no sheet {sheet}; it has: {sheets}", "não tem a planilha {sheet}; tem: {sheets}"
                )
                raise InputError(
                    path.name, message(sheet=quoted(wanted), sheets=", ".join(map(quoted, grids)))
                )
            grids = named
    else:
        cells, delimiter = _csv_cells(decode(data, path.name), path.name, vocabulary)
        grids = {"": cells}
    sheets = [sheet for title, grid in grids.items() if (sheet := _sheet(title, grid, delimiter, vocabulary))]
    if not sheets:
        message = T(
            "no header with at least two known columns in its first {rows} rows",
            "nenhum cabeçalho com ao menos duas colunas conhecidas nas primeiras {rows} linhas",
        )
        raise InputError(path.name, message(rows=_HEADER_WITHIN))
    for sheet in sheets:
        sheet.name = sheet.title if len(sheets) > 1 else ""
    return sheets
