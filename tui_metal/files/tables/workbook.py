"""The sheets of an XLSX or ODS workbook. Each is read on request, once it is known to be of a sane size."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted, some
from tui_metal.files.tables.cells import (
    MOST_CELLS,
    TOO_MANY,
    Broken,
    Cells,
    Grid,
    Marks,
    Measured,
    column_letters,
    within_limits,
)
from tui_metal.files.tables.ods import Ods
from tui_metal.files.tables.xlsx import Xlsx

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

MOST_UNPACKED = 300_000_000
_UNPACKS = T("unpacks to more than the limit of {most} MB", "descompactado, passa do limite de {most} MB")(
    most=MOST_UNPACKED // 10**6
)
_IN_SHEET = T("{file}, sheet {sheet}", "{file}, planilha {sheet}")
_QUANTITY = re.compile(r"\s*[-+]?[\d.,/]+\s*\S{0,6}\s*")
_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
    OSError,
    OverflowError,
)


class TooLarge(InputError):
    """One sheet is; the others may still be read."""


class Workbook:
    def __init__(self, data: bytes, name: str) -> None:
        self._data, self._name, self._cells_read = data, name, 0
        with self._reading():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            shared = [member for member in self._archive.namelist() if "/worksheets/" not in member]
            self._unpacked = self._size(shared)
            if self._unpacked > MOST_UNPACKED:
                raise InputError(name, _UNPACKS)
            for member in shared:
                self._archive.read(member)  # proves that it is no larger than it says
            self._book = Ods(self._archive) if "content.xml" in shared else Xlsx(self._archive)
        self.titles = list(self._book.members)
        self._library: CalamineWorkbook | None = None

    def _size(self, members: Iterable[str]) -> int:
        return sum(self._archive.getinfo(member).file_size for member in members)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        from python_calamine import CalamineError

        try:
            yield
        except (InputError, KeyboardInterrupt):
            raise
        except BaseException as error:
            # The library is written in Rust, whose panics are not Exceptions.
            if not isinstance(error, (CalamineError, *_FAULTS)) and type(error).__name__ != "PanicException":
                raise
            message = T(
                "is damaged, or is not an XLSX or ODS workbook",
                "está danificado, ou não é uma planilha XLSX ou ODS",
            )
            raise InputError(self._name, message) from None

    def _too_large(self, title: str, why: T) -> TooLarge:
        if len(self.titles) == 1:
            return TooLarge(self._name, why)
        message = T("{why}; name another sheet (--sheet)", "{why}; indique outra planilha (--sheet)")
        return TooLarge(_IN_SHEET(file=self._name, sheet=quoted(title)), message(why=why))

    def grid(self, title: str) -> Grid:
        from python_calamine import CalamineWorkbook

        with self._reading():
            size = self._size(self._book.members[title])
            if self._unpacked + size > MOST_UNPACKED:
                raise self._too_large(title, _UNPACKS)
            marks = self._book.marks(title)
            count = marks.rows * marks.columns
            if not within_limits(marks.rows, marks.columns) or self._cells_read + count > MOST_CELLS:
                raise self._too_large(title, TOO_MANY)
            self._unpacked, self._cells_read = self._unpacked + size, self._cells_read + count
            if isinstance(self._book, Ods):
                self._library = CalamineWorkbook.from_filelike(io.BytesIO(self._book.alone(title)))
            self._library = self._library or CalamineWorkbook.from_filelike(io.BytesIO(self._data))
            values = self._library.get_sheet_by_name(title).to_python(skip_empty_area=False)
            cells: Cells = [list(row) for row in values]
            _apply(marks, cells)
        return Grid(title, cells, hidden=list(self._hidden(title, marks, cells)))

    def _hidden(self, title: str, marks: Marks, cells: Cells) -> Iterator[T]:
        where = quoted(title)
        if title in self._book.hidden:
            message = T(
                "The sheet {sheet} is hidden, and was read.", "A planilha {sheet} está oculta, e foi lida."
            )
            yield message(sheet=where)
        rows = [
            str(row + 1)
            for span in marks.hidden_rows
            for row in range(span.start, min(span.stop, len(cells)))
            if any(cell != "" for cell in cells[row])
        ]
        spanned = (column for span in marks.hidden_columns for column in span[: marks.columns])
        columns = [
            column_letters(column)
            for column in dict.fromkeys(spanned)
            if any(column < len(row) and row[column] != "" for row in cells)
        ]
        if rows:
            message = T(
                "Hidden rows of {sheet} were read too: {which}.",
                "Linhas ocultas de {sheet} também foram lidas: {which}.",
            )
            yield message(sheet=where, which=some(rows))
        if columns:
            message = T(
                "Hidden columns of {sheet} were read too: {which}.",
                "Colunas ocultas de {sheet} também foram lidas: {which}.",
            )
            yield message(sheet=where, which=some(columns))


def _apply(marks: Marks, cells: Cells) -> None:
    if not (marks.broken or marks.units or marks.merged):
        return
    height, width = max(marks.rows, len(cells)), max([marks.columns, *map(len, cells[:1])])
    cells += [[] for _ in range(height - len(cells))]
    for line in cells:
        line += [""] * (width - len(line))
    for area, unit in marks.units:
        for row, column in area.within(height, width):
            if isinstance(value := cells[row][column], (int, float)) and not isinstance(value, bool):
                cells[row][column] = Measured(value, unit)
    for area, broken in marks.broken:
        for row, column in area.within(height, width):
            cells[row][column] = broken
    room = height * width
    for area in marks.merged:
        places = list(area.within(height, width))
        if (room := room - len(places)) < 0:
            raise ValueError("merged cells overlap")
        value = cells[places[0][0]][places[0][1]] if places else ""
        # A number holds for each column under it; words across columns are a title, and stay in the first.
        words = isinstance(value, str) and not isinstance(value, Broken) and not _QUANTITY.fullmatch(value)
        for row, column in places:
            cells[row][column] = "" if words and column != area.columns.start else value
