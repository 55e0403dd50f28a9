"""A file of tables as grids of cells: CSV, tab-separated text, XLSX or ODS."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, pairwise
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, quoted
from tui_metal.files.disk import decode, read_bytes
from tui_metal.files.tables.cells import MOST_COLUMNS, MOST_ROWS, TOO_MANY, Cells, Grid, within_limits
from tui_metal.files.tables.workbook import TooLarge, Workbook

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")
HEADER_WITHIN = 30  # rows
TABLE_TITLE = "TABLE:"  # how SAP2000 and ETABS open each table
Score = Callable[[Cells], int]  # how much of a header the first rows hold


def _csv_cells(text: str, name: str, score: Score) -> tuple[Cells, str]:
    def fit(delimiter: str) -> tuple[int, int]:
        reader = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True)
        try:
            start: Cells = [list(row) for row in islice(reader, HEADER_WITHIN)]
        except csv.Error:
            return 0, 0
        words = (sum(str(cell)[:1].isalpha() for cell in row) for row in start)
        return score(start), max(words, default=0)

    if text.count("\n") > MOST_ROWS:
        raise InputError(name, TOO_MANY)
    delimiter = max(",;\t|", key=fit)
    if re.search(f'" +(?:{re.escape(delimiter)}|$)', text, re.MULTILINE):  # padding after a closing quote
        text = re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
    cells: Cells = []
    widest = 0
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True):
            cells.append(list(row))
            if len(row) > widest or not len(cells) % MOST_COLUMNS:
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


def _tables_of(grid: Grid) -> list[Grid]:
    """A program may write several tables one under the other."""
    cells = grid.cells
    starts = [at for at, row in enumerate(cells) if row and str(row[0]).startswith(TABLE_TITLE)]
    if len(starts) < 2:
        return [grid]
    return [
        Grid(grid.title, cells[start:stop], grid.delimiter, grid.hidden, start)
        for start, stop in pairwise([0, *starts[1:], len(cells)])
    ]


class GridFile:
    def __init__(self, path: Path, score: Score) -> None:
        self.name, self._score, self._data = path.name, score, read_bytes(path)
        if self._data.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(
                path.name,
                T(
                    "is an old or encrypted Excel file; save it as XLSX or CSV",
                    "é um arquivo do Excel antigo ou criptografado; salve-o como XLSX ou CSV",
                ),
            )
        zipped = self._data.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm", ".ods")
        self._book = Workbook(self._data, path.name) if zipped else None

    def grids(self, wanted: str = "") -> list[Grid]:
        """Of every sheet, or only of the one `wanted`."""
        if self._book is None:
            return _tables_of(Grid("", *_csv_cells(decode(self._data, self.name), self.name, self._score)))
        titles = [title for title in self._book.titles if not wanted or _is(title, wanted)]
        if wanted and not titles:
            message = T("has no sheet {sheet}; it has: {sheets}", "não tem a planilha {sheet}; tem: {sheets}")
            sheets = ", ".join(map(quoted, self._book.titles))
            raise InputError(self.name, message(sheet=quoted(wanted), sheets=sheets))
        return [table for title in titles for table in _tables_of(self._book.grid(title))]

    def others(self, wanted: str) -> Iterator[Grid]:
        """The sheets besides the one `wanted`, but for those too large to read."""
        for title in self._book.titles if self._book and wanted else ():
            if self._book and not _is(title, wanted):
                with suppress(TooLarge):
                    yield from _tables_of(self._book.grid(title))


def _is(title: str, wanted: str) -> bool:
    return fold(title).strip() == fold(wanted).strip()
