"""Writing a table as CSV or XLSX. Text stays text: no cell becomes a formula or a link."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import Language, T, printable
from tui_metal.files.disk import draft_name, replacing, require_suffix
from tui_metal.unfinished import unfinished

WRITABLE_SUFFIXES = (".csv", ".xlsx")
_ROWS_AT_ONCE = 250
_TRUTH = ("false", "true")
_RUNNABLE = re.compile(r"\s*'*[=+\-@]")
_PLAIN_NUMBER = re.compile(r"-[\d.,]+")
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def write_table(
    path: Path, headers: Sequence[str], rows: Iterable[Sequence[object]], language: Language
) -> None:
    require_suffix(path, WRITABLE_SUFFIXES)
    if path.suffix.lower() == ".csv":
        lines = chain([headers], rows)
        write_csv(path, iter(lambda: csv_text(islice(lines, _ROWS_AT_ONCE), language), ""))
        return
    with replacing(path) as draft:
        _write_xlsx(draft, headers, rows)


def write_csv(path: Path, texts: Iterable[str]) -> None:
    """Of pieces made by `csv_text`."""
    with (
        replacing(path) as draft,
        draft.open("w", encoding="utf-8-sig", errors="replace", newline="") as file,
    ):
        file.writelines(texts)


def csv_text(rows: Iterable[Sequence[object]], language: Language) -> str:
    """In Portuguese it has semicolons and decimal commas, as Brazilian spreadsheets expect."""
    text, figure = io.StringIO(), _with_comma if language == "pt" else _with_point
    csv.writer(text, delimiter=";" if language == "pt" else ",").writerows(
        [
            _as_text(cell)
            if isinstance(cell, str)
            else figure(cell)
            if isinstance(cell, float)
            else _TRUTH[cell]
            if isinstance(cell, bool)
            else cell
            for cell in row
        ]
        for row in rows
    )
    return text.getvalue()


@lru_cache(maxsize=512)  # most columns repeat a few words
def _as_text(cell: str) -> str:
    cell = printable(cell)
    return f"'{cell}" if _RUNNABLE.match(cell) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def _with_point(cell: float) -> str:
    return f"{cell:.12g}" if math.isfinite(cell) else ""


def _with_comma(cell: float) -> str:
    text = _with_point(cell)
    return text.replace(".", ",") + "0" * bool(_THREE_DECIMALS.fullmatch(text))  # 1,2340 is never 1234


class _Archive(io.BytesIO):
    def close(self) -> None:
        """After a failure XlsxWriter leaves its zip file open, to write here whenever it is collected."""


def _write_xlsx(path: Path, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from tempfile import gettempdir

    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    # Beside the file, so that the disk said to be full is the one that is.
    folder, archive = path.parent if path.is_file() else Path(gettempdir()), _Archive()
    with unfinished(folder / draft_name()) as scratch:
        scratch.mkdir(0o700)
        book = xlsxwriter.Workbook(archive, {"constant_memory": True, "tmpdir": str(scratch)})
        try:
            _fill(book, headers, rows)
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():
                with suppress(OSError):
                    sheet.row_data_fh.close()  # Windows cannot remove an open file
    path.write_bytes(archive.getbuffer())


def _fill(book: Any, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    sheet, bold = book.add_worksheet("tui-metal"), book.add_format({"bold": True})
    sheet.freeze_panes(1, 0)
    for column, header in enumerate(headers):
        sheet.set_column(column, column, max(12, min(len(header) + 2, 30)))
        sheet.write_string(0, column, _literal(printable(header)), bold)
    for number, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, bool):
                sheet.write_boolean(number, column, cell)
            elif isinstance(cell, (int, float)):
                if math.isfinite(cell):
                    sheet.write_number(number, column, cell)
            elif cell and sheet.write_string(number, column, _literal(printable(str(cell)))):
                raise InputError(
                    "",
                    T(
                        "row {row} holds more than an XLSX cell can; use CSV",
                        "a linha {row} tem mais do que cabe em uma célula XLSX; use CSV",
                    )(row=number + 1),
                )


def _literal(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for ready-made XML; a trailing space prevents that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
