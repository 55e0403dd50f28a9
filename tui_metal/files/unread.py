"""Columns that were not read: which are harmless, and which may hold a force or a buckling length."""

from __future__ import annotations

import difflib
import re
from functools import cache

from tui_metal.calc.text import slug
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, MPA, find_unit
from tui_metal.checks.member.inputs import LOADS, Member
from tui_metal.checks.member.origin import LONGEST_CELL, Extra
from tui_metal.files.cells import Broken, Measured, cell_text
from tui_metal.files.columns import Column, is_numeric, unit_text

_SHORTEST_BRACING = 50.0  # cm
_LOAD_DIMENSIONS = (KN.dimension, KNM.dimension, KN_PER_M.dimension)
_LOOSE_LOAD_UNIT = re.compile(
    r"(ft|in)?(t|m?tons?|tonne|toneladas?|kg|lbs?|k|kips?|kns?)(m|cm|mm|ft|in)?|klf|plf"
)
_WEIGHT = re.compile(r"peso|weight|massa?|wt")
_SUFFIX = r"(?:[xyz\dcdktsugqwfe]|rd|max|min|pos|neg|sup|inf|top|bot|tot|total|elu|uls|i|j|a|b)"
_SYMBOL = re.compile(rf"(?:max|min)?(?:[nmvfpqtw]|kl?|l(?:fl|cr|ef{{1,2}})?){_SUFFIX}{{0,4}}")
_NOT_A_SYMBOL = re.compile(
    r"qt[dye]*|q?tde|tag|pag|pg|fase|face|tax|taxa|pecas?|peca\d|pcs?|pos|ver|num|via|test"
)
_WORD = re.compile(
    r"moment|fletor|flexao|bending|shear|cortante|cisalh|axial|normal|forc[ae]|esforc|torsion|torcao|torsor"
    r"|torque|tension|tensile|tracao|compres|reaction|reacao|thrust|uplift|succao|sobrecarga|permanente"
    r"|length|comprim|buckl|flamb|unbraced|bracing|trava|conten|(?:^|_)(?:span|vao|comp|len|vento|wind|dead"
    r"|live|mom|cort|altura|height)(?:_|\d|$)"
)
_LOAD, _CASE = re.compile("load|carga|carreg"), re.compile("case|caso|comb|type|tipo")
_PLACE = re.compile(
    r"(?:[xyz]_?(?:[\dijfab]|ini\w*|fi[mn]\w*|start|end)?|(?:start|end|inicio|fim|global)_[xyz])"
    r"|.*(?:coord|level|nivel|cota|elev|station|posi|locat|offset|easting|northing).*"
)
_SECTION_SIZE = re.compile(r"[dhb]|[bt][fw]|depth|width|altura|largura")
_NUMBER = re.compile(r"[^\w]{0,4}(\d[\d.,]*)(?:e[-+]?\d+)?\s*(.{0,12})", re.IGNORECASE | re.DOTALL)


@cache
def meant_field(header: str) -> str:
    """The field that a header misspells, or ''."""
    known = {
        slug(name): field.name
        for field in Member.fields.values()
        for name in (field.name, field.label.pt)
        if len(name) > 3 and not field.imported
    }
    word = slug(header.partition("(")[0].partition("[")[0])
    near = difflib.get_close_matches(word, known, 1, 0.78) or [
        name for name in known if known[name] in LOADS and name in word
    ]
    return known[near[0]] if near else ""


@cache
def _name_matters(header: str, name: str) -> bool:
    compact = name.replace("_", "")
    if re.search("[nN].?[°º]", header) or _NOT_A_SYMBOL.fullmatch(compact):
        return False
    return bool(
        _SYMBOL.fullmatch(compact)
        or _WORD.search(name)
        or (_LOAD.search(name) and not _CASE.search(name))
        or is_numeric(Member.field_named(name) or Member.fields.get(meant_field(header)))
    )


def _size_and_unit(cell: object) -> tuple[float, str]:
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        return abs(cell) * (abs(cell) > 1e-9), cell.unit if isinstance(cell, Measured) else ""
    found = _NUMBER.fullmatch(cell) if isinstance(cell, str) else None
    if not found:
        return 0.0, ""
    digits = found[1].replace(",", ".")
    # 1.500 may be 1500, and only the larger reading is safe.
    grouped = digits.count(".") > 1 or re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits)
    return float(digits.replace(".", "") if grouped else digits), found[2].strip()


def is_load_unit(text: str) -> bool:
    unit = find_unit(unit_text(text))
    return bool(unit and unit.dimension in _LOAD_DIMENSIONS)


def may_matter(column: Column, cell: object) -> bool:
    size, own_unit = (float("inf"), "") if isinstance(cell, Broken) else _size_and_unit(cell)
    if not size:
        return False
    name = column.spelling
    for written in filter(None, (own_unit, column.written_unit)):
        unit = find_unit(unit_text(written))
        if unit is None:
            if _LOOSE_LOAD_UNIT.fullmatch(slug(written).replace("_", "")) and not _WEIGHT.search(name):
                return True
        elif unit.dimension == CM.dimension:
            of_the_section = unit.factor < 100 and _SECTION_SIZE.fullmatch(name)
            if of_the_section or (_PLACE.fullmatch(name) and not _WORD.search(name)):
                return False
            return size * unit.factor >= _SHORTEST_BRACING or bool(_WORD.search(name) or name[:1] == "l")
        elif unit.dimension != MPA.dimension:
            return is_load_unit(written) or bool(_LOAD.search(name))
    if column.unnamed:
        return column.index > 0 and not own_unit  # the first is where tables number their rows
    return _name_matters(column.header, name)


def extra_of(column: Column, cells: list[object]) -> Extra:
    matters = not column.chosen and any(may_matter(column, cell) for cell in cells)
    return Extra(
        column=column.header,
        value="; ".join(map(cell_text, cells))[:LONGEST_CELL],
        status="ignored" if column.chosen else "unsettled" if matters else "harmless",
    )


def all_extras(*groups: object) -> tuple[Extra, ...]:
    """Of several rows, each once."""
    found = (extra for group in groups if isinstance(group, tuple) for extra in group)
    return tuple({(extra.column, extra.value, extra.status): extra for extra in found}.values())
