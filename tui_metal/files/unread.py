"""Columns that were not read: which are harmless, and which may hold a force or a buckling length."""

from __future__ import annotations

import difflib
import math
import re
from functools import cache

from tui_metal.calc.text import slug
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, MPA, find_unit
from tui_metal.design.member.inputs import LOADS, Member
from tui_metal.design.member.origin import LONGEST_CELL, Extra
from tui_metal.files.tables.cells import Broken, Cells, Measured, cell_text
from tui_metal.files.tables.columns import Column, is_numeric, understand, unit_text
from tui_metal.files.tables.grids import HEADER_WITHIN

_SHORTEST_BRACING = 50.0  # cm
_LEAST_STRENGTH = 0.01  # kN/cm2, or 100 kN/m2; a lower stress is a load by area
_SLOPE = re.compile(r"incl|slope|caimento|decliv|angulo|angle|^(?:i|theta|teta|alfa|alpha)$")
_LOAD_DIMENSIONS = (KN.dimension, KNM.dimension, KN_PER_M.dimension)
_LOOSE_LOAD_UNIT = re.compile(
    r"(ft|in)?(t|m?tons?|tonne|toneladas?|kg|lbs?|k|kips?|kns?)(m|cm|mm|ft|in)?|klf|plf"
)
_IN_WORDS = "?"  # stands for the unit of a number among words
_WEIGHT = re.compile(r"peso|weight|massa?|wt")
_SUFFIX = r"(?:[xyz\dcdktsugqwf]|ed|rd|max|min|pos|neg|sup|inf|top|bot|tot|total|elu|uls)"
_WHERE = "apoio|meio|topo|base|vao|pilar|viga|vento|comp|trac|crit|mid|span|end|livre|r[xy]?|l[xyz]"
_SYMBOL = re.compile(
    rf"(?:max|min)?(?:[nmvfpqtw]|k[xyz]?(?:f?l)?|l(?:fl|cr|ef{{1,2}})?)"
    rf"(?:(?:{_WHERE})?{_SUFFIX}{{0,4}}|[xyz\d]?[eijab][xyz]?)"
    r"|[ghr][xyzdk\d]?|b[12]|sd|pp|sc|cp|dl|ll"
)
_SYMBOL_IN_WORDS = re.compile(r"^[nmvlk]_|_(?:k[xyz]?|l[bxyz]|[mv][xy]|[nmv]s?d)(?:_|$)")
_FORCE_IN_WORDS = re.compile(r"(?:[mv][23xyz]|[nmv]s?d)_|\d[\d_]*[nmvp][23xyz]?$")  # M3 final, 1.4M3
_NOT_A_SYMBOL = re.compile(r"qt[dy]?|pgs?|pcs?|pts?|txt|wt|tax|mix|fix|key|pay|way")
_WORD = re.compile(
    r"moment|fletor|flexao|bending|shear|cortante|cisalh|axial|normal|forc[ae]|esforc|solicit|torsion|torcao"
    r"|torsor|torque|tension|tensile|tracao|compr[ei]|reaction|reacao|thrust|empuxo|uplift|succao|arranca"
    r"|majora|amplif|factored|sobrecarga|permanente|sismo|seismic|length|buckl|flamb|unbraced|bracing|trava|conten|direito|centric"
    r"|(?:^|_)(?:span|vao|compr?|len|vento|wind|dead|live|mom|cort|esf|altura|height|dist\w*|coef\w*|fac?tor"
    r"|beta|gamm?a)(?:_|\d|$)"
)
_SUPPORT = re.compile("balanco|cantilever|engast|vincul|fixity")  # words matter here, as numbers do elsewhere
_NOTHING = ("", "0", "n", "no", "nao", "false", "falso")
_YES = ("y", "yes", "s", "sim", "x", "true", "verdadeiro")
_BOTTOM_FLANGE = re.compile(r"^[bt]f_?(?:[ib2]|inf(?:erior)?|bot(?:tom)?)$|mesa_inf|(?:bottom|lower)_flange")
_LOAD, _CASE = re.compile("load|carga|carreg"), re.compile("case|caso|comb|type|tipo")
_PLACE = re.compile(
    r"(?:[xyz]_?(?:[\dijfab]|ini\w*|fi[mn]\w*|start|end)?|(?:start|end|inicio|fim|global)_[xyz])"
    r"|.*(?:coord|level|nivel|cota|elev|station|posi|locat|offset|easting|northing).*"
)
_MEMBER = re.compile(r"(?:viga|pilar|barra|terca|peca|frame|beam|column|member|bar)(?:e?s)?")
_SECTION_SIZE = re.compile(r"[dhb]|[bt][fw]|depth|width|altura|largura")
_AMONG_WORDS = re.compile(r"(?<!\w)[0.,]*[1-9]")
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
    if re.search(r"[nN].?[°º]|^[nN]\. ", header) or _NOT_A_SYMBOL.fullmatch(compact):
        return False
    return bool(
        _SYMBOL.fullmatch(compact)
        or _SYMBOL_IN_WORDS.search(name)
        or _FORCE_IN_WORDS.match(slug(header))
        or _WORD.search(name)
        or re.search("[βγψλ]", header)
        or (_LOAD.search(name) and not _CASE.search(name))
        or is_numeric(Member.field_named(name) or Member.fields.get(meant_field(header)))
    )


def _size_and_unit(cell: object) -> tuple[float, str]:
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        return abs(cell) * (abs(cell) > 1e-9), cell.unit if isinstance(cell, Measured) else ""
    found = _NUMBER.fullmatch(cell) if isinstance(cell, str) else None
    if not found:  # words may hold a value too, as "about 300" does
        return (math.inf, _IN_WORDS) if isinstance(cell, str) and _AMONG_WORDS.search(cell) else (0.0, "")
    digits = found[1].replace(",", ".")
    # 1.500 may be 1500, and only the larger reading is safe.
    grouped = digits.count(".") > 1 or re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits)
    return float(digits.replace(".", "") if grouped else digits), found[2].strip()


def is_load_unit(text: str) -> bool:
    unit = find_unit(unit_text(text))
    return bool(unit and unit.dimension in _LOAD_DIMENSIONS)


def may_matter(column: Column, cell: object) -> bool:
    if _SUPPORT.search(column.spelling) and slug(cell_text(cell)) not in _NOTHING:
        return True
    if column.spelling == "b1" and slug(cell_text(cell)) in _YES:
        return True
    size, own_unit = (math.inf, "") if isinstance(cell, Broken) else _size_and_unit(cell)
    if not size:
        return False
    name = column.spelling
    # A profile's name gives equal flanges; and M1/M2 would be taken for something in m².
    if _BOTTOM_FLANGE.search(name) or slug(column.header).startswith("m1_m2"):
        return True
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
        elif unit.dimension == MPA.dimension:
            if size * unit.factor < _LEAST_STRENGTH:
                return True
        else:
            return is_load_unit(written) or bool(_LOAD.search(name))
    if column.unnamed:
        return column.index > 0 and not own_unit  # the first is where tables number their rows
    return _name_matters(column.header, name)


def unread_of_members(cells: Cells) -> str:
    """In a sheet that has no header of ours but lists members: a column that may matter, or ''."""
    for at, row in enumerate(cells[:HEADER_WITHIN]):
        columns = [understand(index, cell, lambda name: None) for index, cell in enumerate(row)]
        if any(_MEMBER.fullmatch(column.spelling) for column in columns[:2]):
            for column in (column for column in columns if column.spelling):
                if any(
                    may_matter(column, cell)
                    for below in cells[at + 1 :]
                    for cell in below[column.index :][:1]
                ):
                    return column.header
    return ""


def _may_be_a_slope(column: Column, cell: object) -> bool:
    named = _SLOPE.search(column.spelling) or re.search(r"[θα]|\(°\)", column.header)
    return bool(named and _size_and_unit(cell)[0])


def extra_of(column: Column, cells: list[object], on_a_span: bool = False) -> Extra:
    """A slope matters only to loads `on_a_span`: an analysis has resolved its forces already."""
    matters = not column.chosen and any(
        may_matter(column, cell) or (on_a_span and _may_be_a_slope(column, cell)) for cell in cells
    )
    return Extra(
        column=column.header,
        value="; ".join(map(cell_text, cells))[:LONGEST_CELL],
        status="ignored" if column.chosen else "unsettled" if matters else "harmless",
    )
