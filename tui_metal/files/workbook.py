"""The cells of an XLSX or ODS workbook, read only once it is known to be of a sane size."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from html import unescape

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T

MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 10_000_000
MOST_UNPACKED = 300_000_000
TOO_MANY = T(
    "is past the limit of {rows} rows, {columns} columns or {cells} cells",
    "passa do limite de {rows} linhas, {columns} colunas ou {cells} células",
)(rows=MOST_ROWS, columns=MOST_COLUMNS, cells=MOST_CELLS)
NO_VALUE = "#ERROR"

_PREFIX = rb"(?:\w{1,20}:)?"
_FILLED = re.compile(rb"""\br=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]{0,300}(?<!/)>""")
_BROKEN = re.compile(
    rb'<%bc\b(?=[^<>]{0,300}\br="([A-Z]{1,3})(\d{1,9})")(?:[^<>]{0,300}\bt="e"|(?![^<>]{0,300}\bt="str")[^<>]{0,300}>\s*<%bf\b[^<>]{0,300}(?:/>|>[^<]*</%bf>)\s*(?:<%bv\s*/>|<%bv></%bv>)?\s*</%bc>)'
    % ((_PREFIX,) * 7)
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?>")
_REPEATED = re.compile(rb"""-repeated\s*=\s*["']\+?(\d{1,18})""")
_SPACES = re.compile(rb"""text:c\s*=\s*["']\+?(\d{1,18})""")


def within_limits(rows: int, columns: int) -> bool:
    return rows <= MOST_ROWS and columns <= MOST_COLUMNS and rows * columns <= MOST_CELLS


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _xlsx_extent(xml: bytes) -> tuple[int, int]:
    """The reader fills the whole rectangle, so one far cell costs as much as a full sheet."""
    rows, letters = 0, {b"A"}
    for cell in _FILLED.finditer(xml):
        letters.add(cell[1])
        rows = max(rows, int(cell[2]))
    return rows, max(map(_column_number, letters))


def _ods_extent(xml: bytes) -> tuple[int, int]:
    row = column = rows = columns = 0
    for tag in _ODS_TAG.finditer(xml):
        attributes = tag[2] or b""
        repeats = _REPEATED.search(attributes)
        times = int(repeats[1]) if repeats else 1
        if tag[1] == b"table":
            row = rows
        elif tag[1] == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value" in attributes or b"formula" in attributes:
                rows, columns = max(rows, row), max(columns, column)
    return (rows, columns) if sum(map(int, _SPACES.findall(xml))) < MOST_CELLS else (MOST_CELLS, 1)


def _sheet_files(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each XLSX sheet's file name, by the sheet's name."""

    def tags(member: str, tag: str) -> list[dict[str, str]]:
        found = re.findall(rf"<(?:\w+:)?{tag}\s[^<>]*>", archive.read(member).decode())
        return [
            {key: unescape(value) for key, value in re.findall(r'(\w+)="([^"]*)"', text)} for text in found
        ]

    targets = {
        link["Id"]: link["Target"].rpartition("/")[2]
        for link in tags("xl/_rels/workbook.xml.rels", "Relationship")
    }
    return {sheet["name"]: targets[sheet["id"]] for sheet in tags("xl/workbook.xml", "sheet")}


def _inspect(data: bytes, name: str) -> dict[str, list[tuple[int, int]]]:
    """Refuse what is too large. Returns each sheet's errors and uncomputed formulas, which read as blank."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
            raise InputError(
                name,
                T(
                    "unpacks to more than the limit of {most} MB",
                    "descompactado, passa do limite de {most} MB",
                )(most=MOST_UNPACKED // 10**6),
            )
        if "content.xml" in archive.namelist():
            if not within_limits(*_ods_extent(archive.read("content.xml"))):
                raise InputError(name, TOO_MANY)
            return {}
        sheets, broken, cells = _sheet_files(archive), {}, 0
        for member in archive.namelist():
            xml = archive.read(member)  # also proves that it is no larger than it says
            for sheet in (sheet for sheet, file in sheets.items() if member.endswith(f"/{file}")):
                rows, columns = _xlsx_extent(xml)
                cells += rows * columns
                if not within_limits(rows, columns) or cells > MOST_CELLS:
                    raise InputError(name, TOO_MANY)
                suspects = _BROKEN.findall(xml) if b't="e"' in xml or re.search(rb"[<:]f[ >/]", xml) else []
                broken[sheet] = [(int(row) - 1, _column_number(letters) - 1) for letters, row in suspects]
        return broken


def read_workbook(data: bytes, name: str) -> dict[str, list[list[object]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        broken = _inspect(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets: dict[str, list[list[object]]] = {}
        for sheet in book.sheet_names:
            sheets[sheet] = [
                list(row) for row in book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
            ]
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:
        # The reader is written in Rust, whose panics are not Exceptions.
        expected = (
            CalamineError,
            zipfile.BadZipFile,
            zlib.error,
            LookupError,
            ValueError,
            EOFError,
            RuntimeError,
            OSError,
            OverflowError,
        )
        if not isinstance(error, expected) and type(error).__name__ != "PanicException":
            raise
        raise InputError(
            name,
            T(
                "is damaged, or is not an XLSX or ODS workbook",
                "está danificado, ou não é uma planilha XLSX ou ODS",
            ),
        ) from None
    for sheet, places in broken.items():
        grid = sheets.get(sheet, [])
        for row, column in places:
            grid += [[] for _ in range(row + 1 - len(grid))]
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = grid[row][column] or NO_VALUE
    return sheets
