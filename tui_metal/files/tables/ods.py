"""What the XML of an ODS workbook says of its sheets."""

from __future__ import annotations

import io
import re
import zipfile
from html import unescape

from tui_metal.files.tables.cells import (
    ERROR,
    MOST_CELLS,
    MOST_COLUMNS,
    NOT_COMPUTED,
    PERCENT,
    SCALED,
    Area,
    Broken,
    Marks,
)

_TABLE = re.compile(rb"<table:table(\s[^<>]*)?>")
_END = b"</table:table>"
_TAG = re.compile(rb"<table:(table-column|table-row|table-cell|covered-table-cell)(\s[^<>]*)?>")
_STYLE = re.compile(rb"<(/?)(number:number-style|number:number|number:text|style:style)(\s[^<>]*)?>([^<]*)")
_ATTRIBUTE = re.compile(rb"""([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_SPACES = re.compile(rb"""text:c\s*=\s*["']\+?(\d{1,18})""")
_ERROR_TEXT = re.compile(rb"\s*<text:p>(?:#[A-Z/0]+[!?]?|Err:\d+)</")


def _attributes(text: bytes | None) -> dict[str, str]:
    found = _ATTRIBUTE.findall(text or b"")
    return {key.decode(): unescape((one or other).decode()) for key, one, other in found}


def _style_units(xml: bytes) -> dict[str, str]:
    """By cell style, the words that its number format shows after the number."""
    formats: dict[str, str] = {}
    styles: dict[str, dict[str, str]] = {}
    name, after_number = "", False
    for closing, tag, text, content in _STYLE.findall(xml):
        given = _attributes(text)
        if tag == b"number:number-style":
            name, after_number = given.get("style:name", ""), False
        elif closing:
            continue
        elif tag == b"style:style":
            styles[given.get("style:name", "")] = given
        elif name and tag == b"number:number":
            after_number = "number:display-factor" not in given
            formats[name] = "" if after_number else SCALED
        elif name and after_number:
            formats[name] += unescape(content.decode())
    units = {}
    for style, given in styles.items():
        parent = styles.get(given.get("style:parent-style-name", ""), {})
        unit = formats.get((parent | given).get("style:data-style-name", ""), "").strip(" ()[]")
        if unit == SCALED or re.search(r'[^\W\d]|"', unit):
            units[style] = unit
    return units


def _fault(cell: dict[str, str], xml: bytes, end: int) -> Broken | None:
    if "error" in (cell.get("calcext:value-type"), cell.get("office:value-type")):
        return ERROR
    if "table:formula" not in cell:
        return None
    if _ERROR_TEXT.match(xml, end):
        return ERROR
    # A formula that gives empty text has no type either, but it has its empty paragraph.
    return None if "office:value-type" in cell or xml.startswith(b"<text:p/>", end) else NOT_COMPUTED


class Ods:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        xml = archive.read("content.xml")
        self._tables: dict[str, bytes] = {}
        self.hidden: set[str] = set()
        first = _TABLE.search(xml)
        self._head, end = xml[: first.start() if first else 0], 0
        unseen = {
            _attributes(style.partition(b">")[0]).get("style:name")
            for style in self._head.split(b"<style:style")[1:]
            if b'table:display="false"' in style
        }
        while tag := _TABLE.search(xml, end):
            end = tag.end() if tag[0].endswith(b"/>") else xml.index(_END, tag.end()) + len(_END)
            given = _attributes(tag[1])
            if title := given.get("table:name"):
                self._tables[title] = xml[tag.start() : end]
                self.hidden |= {title} if given.get("table:style-name", "") in unseen else set()
        self.members: dict[str, list[str]] = {title: [] for title in self._tables}
        common = archive.read("styles.xml") if "styles.xml" in archive.namelist() else b""
        self._units = _style_units(common + self._head)

    def alone(self, title: str) -> bytes:
        """A workbook of that sheet only, since the library reads all that it is given at once."""
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as copy:
            for name in ("mimetype", "META-INF/manifest.xml"):
                copy.writestr(name, self._archive.read(name))
            tail = b"</office:spreadsheet></office:body></office:document-content>"
            copy.writestr("content.xml", self._head + self._tables[title] + tail)
        return data.getvalue()

    def marks(self, title: str) -> Marks:
        xml, marks = self._tables[title], Marks()
        if sum(map(int, _SPACES.findall(xml))) >= MOST_CELLS:
            return Marks(MOST_CELLS, 1)
        rows, columns, row_style = range(0), range(0), None
        column_styles: list[str] = []
        for tag in _TAG.finditer(xml):
            given = _attributes(tag[2])
            times = int(
                given.get("table:number-rows-repeated") or given.get("table:number-columns-repeated") or 1
            )
            hidden = given.get("table:visibility", "visible") != "visible"
            if tag[1] == b"table-row":
                rows, columns = range(rows.stop, rows.stop + times), range(0)
                row_style = given.get("table:default-cell-style-name")
                marks.hidden_rows += [rows] * hidden
                continue
            columns = range(columns.stop, columns.stop + times)
            if tag[1] == b"table-column":
                room = max(0, MOST_COLUMNS - len(column_styles))
                column_styles += [given.get("table:default-cell-style-name", "")] * min(times, room)
                marks.hidden_columns += [columns] * hidden
            elif any("value" in key or "formula" in key for key in given):
                marks.rows, marks.columns = max(marks.rows, rows.stop), max(marks.columns, columns.stop)
                if broken := _fault(given, xml, tag.end()):
                    marks.broken.append((Area(rows, columns), broken))
                if given.get("office:value-type") == "percentage":
                    marks.units.append((Area(rows, columns), PERCENT))
                for column in columns[:MOST_COLUMNS] if self._units else ():
                    inherited = row_style or (column_styles[column] if column < len(column_styles) else "")
                    if unit := self._units.get(given.get("table:style-name", inherited)):
                        marks.units.append((Area(rows, range(column, column + 1)), unit))
                down, across = (
                    int(given.get(f"table:number-{each}-spanned", 1)) for each in ("rows", "columns")
                )
                marks.merged += [Area.at(rows.start, columns.start, down, across)] * (down * across > 1)
        return marks
