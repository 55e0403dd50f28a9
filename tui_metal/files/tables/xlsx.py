"""What the XML of an XLSX workbook says of its sheets."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from html import unescape

from tui_metal.files.tables.cells import (
    ERROR,
    NOT_COMPUTED,
    PERCENT,
    SCALED,
    Area,
    Broken,
    Marks,
    within_limits,
)

_PREFIX = rb"(?:\w{1,20}:)?"
_FILLED = re.compile(rb"""\br=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]{0,300}(?<!/)>""")
_ROW_OR_CELL = re.compile(rb"<%b(row|c)(\s[^<>]{0,600})?>" % _PREFIX)
_FORMULA = re.compile(
    rb"\s*<%bf\b[^<>]{0,600}?(?:/>|>[^<]*</%bf>)\s*(?:<%bv\b[^<>/]{0,60}>([^<]*))?" % ((_PREFIX,) * 3)
)
_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})(\d{1,9})")
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|.)', re.DOTALL)
_TRUE = ("1", "true")


def _attributes(text: bytes) -> dict[str, str]:
    return {key.decode(): unescape((one or other).decode()) for key, one, other in _ATTRIBUTE.findall(text)}


def _tags(xml: bytes, tag: bytes, having: bytes = b"") -> Iterator[dict[str, str]]:
    found = re.findall(rb"<%b%b(\s[^<>]*)?>" % (_PREFIX, tag), xml) if tag in xml else ()
    return (_attributes(text) for text in found if having in text)


def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _places(reference: str) -> list[tuple[int, int]]:
    return [(int(row) - 1, _column_number(letters) - 1) for letters, row in _REFERENCE.findall(reference)]


def format_unit(code: str) -> str:
    """The words that a number format shows after the number."""
    units, words, after_number = [], "", False
    for part in _FORMAT_PART.finditer(code + ";"):
        plain = part[4] or ""
        if plain == ";":
            if words.startswith(","):
                return SCALED
            units += [words.strip(" ()[]")] * after_number
            words, after_number = "", False
        elif plain == "%":
            return PERCENT
        elif plain in ("0", "#", "?", "General"):
            words, after_number = "", True
        else:
            words += part[1] or part[2] or part[3] or plain
    return " ".join(dict.fromkeys(unit for unit in units if re.search(r'[^\W\d]|["%]', unit)))


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        book = archive.read("xl/workbook.xml")
        targets = {
            link["Id"]: link["Target"].rpartition("/")[2]
            for link in _tags(archive.read("xl/_rels/workbook.xml.rels"), b"Relationship")
        }
        sheets = list(_tags(book, b"sheet"))
        self.members = {
            sheet["name"]: [name for name in archive.namelist() if name.endswith(f"/{targets[sheet['id']]}")]
            for sheet in sheets
        }
        self.hidden = {sheet["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"}
        # Libraries that write formulas store 0 for each, and leave the computing to whoever opens the file.
        self._stale = any(calc.get("fullCalcOnLoad") in _TRUE for calc in _tags(book, b"calcPr"))
        self._units: dict[str, str] | None = None

    def _style_units(self) -> dict[str, str]:
        if self._units is None:
            styles = (
                self._archive.read("xl/styles.xml") if "xl/styles.xml" in self._archive.namelist() else b""
            )
            own, _, styles = styles.partition(b"cellXfs")
            units = {each["numFmtId"]: format_unit(each["formatCode"]) for each in _tags(own, b"numFmt")}
            units = dict.fromkeys(("9", "10"), PERCENT) | units  # the built-in formats
            formats = (each.get("numFmtId", "") for each in _tags(styles.partition(b"cellXfs")[0], b"xf"))
            self._units = {str(style): units[id] for style, id in enumerate(formats) if units.get(id)}
        return self._units

    def marks(self, title: str) -> Marks:
        xml = b"".join(map(self._archive.read, self.members[title]))
        marks, letters = Marks(), {b"A"}
        # The reader fills the whole rectangle, so one far cell costs as much as a full sheet.
        for cell in _FILLED.finditer(xml):
            letters.add(cell[1])
            marks.rows = max(marks.rows, int(cell[2]))
        marks.columns = max(_column_number(each.decode()) for each in letters)
        if not within_limits(marks.rows, marks.columns):
            return marks
        for merge in _tags(xml, b"mergeCell"):
            (top, left), (bottom, right) = _places(merge["ref"])[0], _places(merge["ref"])[-1]
            marks.merged.append(Area(range(top, bottom + 1), range(left, right + 1)))
        if b"hidden" in xml:
            rows, columns = (
                [each for each in _tags(xml, tag, b"hidden") if each.get("hidden") in _TRUE]
                for tag in (b"row", b"col")
            )
            marks.hidden_rows = [range(int(row["r"]) - 1, int(row["r"])) for row in rows if "r" in row]
            marks.hidden_columns = [range(int(each["min"]) - 1, int(each["max"])) for each in columns]
        if self._style_units() or re.search(rb"""t=["']e["']|[<:]f[ >/]""", xml):
            self._mark_cells(xml, marks)
        return marks

    def _mark_cells(self, xml: bytes, marks: Marks) -> None:
        units, row, column = self._style_units(), -1, -1
        for tag in _ROW_OR_CELL.finditer(xml):
            cell = _attributes(tag[2] or b"")
            if tag[1] == b"row":
                row, column = int(cell.get("r", row + 2)) - 1, -1
                continue
            row, column = _places(cell["r"])[0] if "r" in cell else (row, column + 1)
            if tag[0].endswith(b"/>"):
                continue
            marks.rows, marks.columns = max(marks.rows, row + 1), max(marks.columns, column + 1)
            if broken := self._fault(cell.get("t", "n"), _FORMULA.match(xml, tag.end())):
                marks.broken.append((Area.at(row, column), broken))
            elif unit := units.get(cell.get("s", "0")):
                marks.units.append((Area.at(row, column), unit))

    def _fault(self, kind: str, formula: re.Match[bytes] | None) -> Broken | None:
        if kind == "e":
            return ERROR
        if not formula:
            return None
        stored = (formula[1] or b"").strip()
        if (not stored and kind != "str") or (self._stale and stored in (b"", b"0", b"0.0")):
            return NOT_COMPUTED
        return None
