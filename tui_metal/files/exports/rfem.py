"""RFEM's and RSTAB's "Members - Internal Forces". My bends the strong axis, and tension is positive."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import zip_longest

from tui_metal.files.exports import cases
from tui_metal.files.exports.layout import compact
from tui_metal.files.exports.program import Labels, Program
from tui_metal.files.exports.table import Table
from tui_metal.files.tables.cells import Cells, Grid, cell_text
from tui_metal.files.tables.columns import split_header

_FORCES = {"axial": "n", "mx": "my mu", "vy": "vz vv", "my": "mz mv", "vx": "vy vu", "torsion": "mt"}
_SYMBOLS = frozenset(" ".join(_FORCES.values()).split())
_LOAD_CASE = "LC|LF|CC"  # in English, German and Portuguese
_CASE = re.compile(rf"(?<![A-Za-z])(?:{_LOAD_CASE}|CO|RC|DS|CR|LK|EK)\s?\d+")
_TAG = re.compile(rf"(max|min)|(?:max|min)?(?:{'|'.join(_SYMBOLS)})")


def _nature(name: str) -> cases.Case:
    if not _CASE.match(name):
        return cases.by_name(name)
    return cases.load_case(name) if re.match(_LOAD_CASE, name) else cases.combination(name)


def _case_in(texts: list[str]) -> str:
    for position, text in enumerate(texts):
        if found := _CASE.search(text):
            return " ".join([text[found.start() :], *texts[position + 1 : position + 2] * (text == found[0])])
    return next((text for text in texts if cases.by_name(text).nature == "ultimate"), "")


class Rfem(Program):
    name = "rfem"
    headers = {
        "member": "memberno member barrano barran barra stabnr name",
        "node": "nodeno node nono non no knotennr",
        "station": "locationx location x posicaox localizacaox stellex",
        "case": "loadcase loading loadcombination combination case caso lcco",
    } | _FORCES
    bookkeeping = frozenset(("correspondingloadcases", "corloading", "sectionno", "crosssection"))

    def header(self, cells: Cells, at: int) -> list[object]:
        """The upper row has the units, each over all the columns that follow it."""
        lower = [cell_text(cell) for cell in cells[at]]
        if not at or len(_SYMBOLS.intersection(map(compact, lower))) < 2:
            return cells[at]
        header: list[object] = []
        unit = ""
        for above, below in zip_longest(map(cell_text, cells[at - 1]), lower, fillvalue=""):
            unit = split_header(above)[1] if above else unit
            symbol = below.partition("/")[0].strip()  # Vy / Vu
            if compact(symbol) in _SYMBOLS:
                header.append(f"{symbol} [{unit}]" if unit else symbol)
            else:
                header.append(" ".join(dict.fromkeys((above, below))).strip())
        return header if compact(str(header[0])) in self.headers["member"].split() else cells[at]

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        return "vy" in found and "mx" in found and ("torsion" in found or "station" in found)

    def labels(self, table: Table) -> Labels:
        names = table.filled("case") if "case" in table.roles else list(self._headed(table))
        members, tags = table.filled("member", "Extremes", "Extremos"), self._tags(table)
        # Beside the forces along a member, "Max N" only repeats one of them.
        whole = {(member, name) for member, name, tag in zip(members, names, tags, strict=True) if not tag}
        envelopes = [
            "" if tag == "extreme" and (member, name) in whole else tag
            for member, name, tag in zip(members, names, tags, strict=True)
        ]
        natures = {name: _nature(name) for name in dict.fromkeys(names)}
        return Labels(members, names, natures, table.texts("node"), envelopes)

    def _headed(self, table: Table) -> Iterator[str]:
        name = _case_in([table.title]).partition(" - 4.")[0]
        for position in range(len(table)):
            name = _case_in(table.headings.get(position, []))[:190] or name
            yield name

    def _tags(self, table: Table) -> list[str]:
        """They stand in the column of nodes, or in one with no header."""
        tags = [""] * len(table)
        for column in table.columns:
            if column.unnamed or column is table.roles.get("node"):
                cells = table.cells(column)
                found = {cell: _TAG.fullmatch(compact(str(cell))) for cell in set(cells)}
                for position, cell in enumerate(cells):
                    if tag := found[cell]:
                        tags[position] = "extreme" if tags[position] else tag[1] or "extreme"
        return tags
