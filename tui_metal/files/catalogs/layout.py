"""Where a section table's header is, in however many rows, and which rows below it are entries."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise, zip_longest
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import (
    TEXT_ROLES,
    Label,
    axis_in,
    is_plate,
    is_qualifier,
    is_unit,
    label_of,
)
from tui_metal.files.tables.cells import Cells, Grid, cell_text
from tui_metal.files.tables.columns import Column, header_text
from tui_metal.files.tables.grids import HEADER_WITHIN, GridFile
from tui_metal.files.tables.sheets import (
    ANOTHER_HEADER,
    DASHES,
    Sheet,
    name_apart,
    no_header,
    row_place,
    same_field,
)

_NUMBER = re.compile(r"[-+]?[\d.,/ ]*\d(?:e[-+]?\d+)?\s*(?:\"|mm|cm|in|pol)?", re.IGNORECASE)
_MOST_HEADER_ROWS = 6
_LONGEST_NAME = 40  # a lone cell longer than this is a note
_LESSER_NAMES = ("edi_std_nomenclature", "steel", "aco", "grade", "grau", "qualidade")


@dataclass
class Layout:
    sheet: Sheet  # none of its columns has a field yet
    labels: list[Label]
    entries: list[int] = field(default_factory=list)  # indexes of rows
    notes: list[int] = field(default_factory=list)  # numbers of the rows that hold only a remark

    def cell(self, row: int, label: Label | None) -> object:
        """None if it is blank or a dash."""
        cells = self.sheet.cells[row]
        cell = cells[label.index] if label and label.index < len(cells) else ""
        return None if isinstance(cell, str) and cell.strip() in ("", *DASHES) else cell

    def text(self, row: int, label: Label | None) -> str:
        cell = self.cell(row, label)
        return "" if cell is None else cell_text(cell)

    def having(self, role: str) -> Label | None:
        """The user's choice; or else the first, a name outranking a steel's grade."""
        found = [label for label in self.labels if role == label.stands_for]
        return min(found, key=_rank, default=None)

    def given_twice(self, label: Label, first: Label) -> InputError:
        columns = self.sheet.columns
        return InputError(columns[label.index].place, same_field(columns[first.index]))


def _rank(label: Label) -> tuple[bool, bool, bool]:
    return not label.chosen, slug(label.name) not in ("name", "nome"), slug(label.name) in _LESSER_NAMES


def _texts(row: list[object]) -> list[str]:
    return ["" if (text := header_text(cell)) in DASHES else text for cell in row]


def _has_number(row: list[object]) -> bool:
    return any(not isinstance(cell, str) or _NUMBER.fullmatch(cell.strip()) for cell in row)


@lru_cache(maxsize=4096)
def _alone(text: str) -> tuple[str, str]:
    label = label_of(0, text, [text])
    return label.role, label.axis


def _tells(text: str) -> bool:
    return bool(text) and bool(_alone(text)[0] or is_unit(text) or is_qualifier(text))


def _score(row: list[object], answered: Collection[str]) -> int:
    """How many meanings the row names. The user's word for a header counts as one."""
    texts = {header_text(cell) for cell in row[:500] if isinstance(cell, str) and cell.strip()}
    return len(
        {_alone(text) if _alone(text)[0] else text for text in texts if _alone(text)[0] or text in answered}
    )


def _scores(cells: Cells, answered: Collection[str]) -> list[int]:
    return [_score(row, answered) for row in cells[:HEADER_WITHIN]] or [0]


def _continues(header: list[list[str]], row: list[object]) -> bool:
    """Whether `row`, under these, is more of the header. An entry has a number, or a name."""
    texts = _texts(row)
    filled = list(filter(None, texts))
    telling = sum(map(_tells, filled))
    if _has_number(row) or not filled or 3 * telling < len(filled):
        return False
    for at, text in enumerate(texts if telling < 4 else ()):
        above = [each[at] for each in header if at < len(each) and each[at]]
        is_a_name = text and text not in above and any(_alone(each)[0] == "name" for each in above)
        if is_a_name and not re.search(r"mm|kg/m|pol\b|^text|^texto$", text.lower()):
            return False
    return True


def _header_rows(cells: Cells, best: int) -> range:
    top, end = best, best + 1
    while top and end - top < _MOST_HEADER_ROWS and not _has_number(above := cells[top - 1]):
        texts = set(_texts(above)) - {""}
        if not any(map(is_qualifier, texts)) and not (len(texts) > 1 and any(map(_tells, texts))):
            break
        top -= 1
    while end < min(len(cells), top + _MOST_HEADER_ROWS) and _continues(
        list(map(_texts, cells[top:end])), cells[end]
    ):
        end += 1
    return range(top, end)


def _spread(rows: list[list[str]]) -> None:
    """A title over several columns is often written in the first of them only."""
    for level, (upper, lower) in reversed(list(enumerate(pairwise(rows)))):
        for at in range(1, len(upper)):
            title, below = upper[at - 1], lower[at]
            if upper[at] or not below or is_unit(title):
                continue
            if is_unit(below):
                shared = {below.strip("()"), lower[at - 1].strip("()")} in ({"mm", "pol"}, {"mm", "in"})
            else:
                has_its_own = any(row[at] for row in rows[:level])
                divides = axis_in(title) or (is_plate(title) and not has_its_own)
                shared = is_qualifier(below) or bool(divides and _tells(below))
            upper[at] = title if shared else ""


def _labels(grid: Grid, rows: range, best: int) -> tuple[list[Column], list[Label]]:
    stacks = zip_longest(*(_texts(grid.cells[at]) for at in rows), fillvalue="")
    block = [list(row) for row in zip(*stacks, strict=True)]
    of_units = [
        at != best and 2 * sum(map(is_unit, filled := list(filter(None, row)))) >= len(filled)
        for at, row in zip(rows, block, strict=True)
    ]
    _spread(block)
    columns, parts = [], []
    for index, stack in enumerate(zip(*block, strict=True)):
        pieces, units = dict[str, None](), dict[str, None]()
        for at, text, is_row_of_units in zip(rows, stack, of_units, strict=True):
            if text and text not in pieces:  # a merged cell repeats below
                odd_unit = is_row_of_units and pieces and not _tells(text)
                among = units if odd_unit or (at != best and is_unit(text)) else pieces
                among[text] = None
        columns.append(Column(index, " ".join(pieces) or " ".join(units)))
        parts.append((list(pieces), " ".join(text.strip(" ()[]") for text in units)))
    name_apart(columns, grid.delimiter)
    return columns, [label_of(each.index, each.header, *parts[each.index]) for each in columns]


def _drop_second_table(labels: list[Label]) -> None:
    """AISC's table is there twice, side by side: in inches, then metric."""
    names = [label for label in labels if label.role == "name"]
    again = [one for at, one in enumerate(names) if any(one.pieces == each.pieces for each in names[:at])]
    if again and any(label.role not in ("", "name") for label in labels[: again[0].index]):
        for label in labels[again[0].index :]:
            label.role = label.name = ""


def _sort_rows(layout: Layout) -> None:
    sheet = layout.sheet
    own = list(map(_texts, sheet.cells[sheet.header_at : sheet.first]))
    for at in range(sheet.first, len(sheet.cells)):
        row = sheet.cells[at]
        if _has_number(row):
            layout.entries.append(at)
            continue
        texts, number = _texts(row), sheet.above + at + 1
        filled = set(texts) - {""}
        if not filled or texts in own:
            continue
        if len(filled) == 1 and not re.fullmatch(rf"(?=.*\d)\w.{{,{_LONGEST_NAME}}}", min(filled)):
            layout.notes.append(number)
        elif 3 * sum(map(_tells, filled)) > 2 * len(filled):
            raise InputError(row_place(sheet.name, number), ANOTHER_HEADER)
        else:
            layout.entries.append(at)


def _name_column(layout: Layout) -> None:
    """With no header for it, it is the first column that holds a different text in each row."""
    if layout.having("name"):
        return
    rows = layout.entries[:20]
    for label in (each for each in layout.labels if not each.role):
        cells = [layout.cell(row, label) for row in rows]
        if len(set(cells)) == len(rows) and None not in cells and not _has_number(cells):
            label.role = "name"
            return


def _layout(grid: Grid, answered: Collection[str]) -> Layout | None:
    scores = _scores(grid.cells, answered)
    if max(scores) < 2:
        return None
    best = scores.index(max(scores))
    rows = _header_rows(grid.cells, best)
    columns, labels = _labels(grid, rows, best)
    _drop_second_table(labels)
    sheet = Sheet(
        "", grid.title, columns, grid.cells, rows.stop, grid.delimiter, grid.hidden, grid.above, rows.start
    )
    return Layout(sheet, labels)


def _holds_entries(layout: Layout) -> bool:
    """A sheet that explains the symbols may look as if it had a header."""
    sheet = layout.sheet
    known = (sheet.columns[label.index] for label in layout.labels if label.role not in ("", *TEXT_ROLES))
    return bool(layout.having("definition")) or any(
        _has_number(list(sheet.below(column))) for column in known
    )


def read_layouts(path: Path, wanted: str, answered: Collection[str]) -> tuple[list[Layout], list[str]]:
    """Of every sheet that has a table, or only of the one `wanted`; and the titles of the other sheets."""
    grids = GridFile(path, lambda cells: max(_scores(cells, answered))).grids(wanted)
    headed = [layout for grid in grids if (layout := _layout(grid, answered))]
    if not headed:
        raise InputError(path.name, no_header(grids))
    layouts = list(filter(_holds_entries, headed)) or headed
    for layout in layouts:
        layout.sheet.name = layout.sheet.title if layouts[1:] else ""
        _sort_rows(layout)
        _name_column(layout)
    read = {layout.sheet.title for layout in layouts}
    return layouts, [grid.title for grid in grids if grid.title not in read and grid.cells]
