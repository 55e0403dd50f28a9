"""Where a section table's header is, in however many rows, and which rows below it are entries."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise, zip_longest
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import TEXT_ROLES, Label, axis_in, is_qualifier, is_unit, label_of
from tui_metal.files.tables.cells import Cells, Grid, cell_text
from tui_metal.files.tables.columns import Column, header_text
from tui_metal.files.tables.grids import HEADER_WITHIN, GridFile
from tui_metal.files.tables.sheets import ANOTHER_HEADER, DASHES, Sheet, name_apart, no_header, row_place

_NUMBER = re.compile(r"[-+]?[\d.,/ ]*\d(?:e[-+]?\d+)?\s*(?:\"|mm|cm|in|pol)?", re.IGNORECASE)
_MOST_HEADER_ROWS = 6
_LONGEST_NAME = 40  # a lone cell longer than this is a note
_LESSER_NAMES = ("edi_std_nomenclature", "steel", "aco", "grade")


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
        found = [label for label in self.labels if role == (label.chosen or label.role)]
        return min(found, key=_rank, default=None)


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


def _score(row: list[object]) -> int:
    named = {_alone(header_text(cell)) for cell in row[:500] if isinstance(cell, str) and cell.strip()}
    return sum(bool(role) for role, _ in named)


def _best_score(cells: Cells) -> int:
    return max(map(_score, cells[:HEADER_WITHIN]), default=0)


def _continues(header: list[list[str]], row: list[object]) -> bool:
    """Whether `row`, under these, is more of the header. An entry has a number, or a name."""
    texts = _texts(row)
    for at, text in enumerate(texts):
        above = [each[at] for each in header if at < len(each) and each[at]]
        is_a_name = text and text not in above and any(_alone(each)[0] == "name" for each in above)
        if is_a_name and not re.search(r"mm|kg/m|pol\b|^text|^texto$", text.lower()):
            return False
    filled = list(filter(None, texts))
    return not _has_number(row) and 3 * sum(map(_tells, filled)) >= len(filled) > 0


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
    for upper, lower in reversed(list(pairwise(rows))):
        for at in range(1, len(upper)):
            divided = is_qualifier(lower[at]) or (axis_in(upper[at - 1]) and _tells(lower[at]))
            if not upper[at] and divided and not is_unit(lower[at]) and not is_unit(upper[at - 1]):
                upper[at] = upper[at - 1]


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
                is_its_unit = is_unit(text) if at != best else False
                (units if is_its_unit or (is_row_of_units and pieces and not _tells(text)) else pieces)[
                    text
                ] = None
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
    rows = layout.entries[:20]
    for label in () if layout.having("name") else (each for each in layout.labels if not each.role):
        cells = [layout.cell(row, label) for row in rows]
        if len(set(cells)) == len(rows) and None not in cells and not _has_number(cells):
            label.role = "name"
            return


def _layout(grid: Grid) -> Layout | None:
    scores = list(map(_score, grid.cells[:HEADER_WITHIN]))
    if max(scores, default=0) < 2:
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


def read_layouts(path: Path, wanted: str) -> tuple[list[Layout], list[str]]:
    """Of every sheet that has a table, or only of the one `wanted`; and the titles of the other sheets."""
    grids = GridFile(path, _best_score).grids(wanted)
    headed = list(filter(None, map(_layout, grids)))
    if not headed:
        raise InputError(path.name, no_header(grids))
    layouts = list(filter(_holds_entries, headed)) or headed
    for layout in layouts:
        layout.sheet.name = layout.sheet.title if layouts[1:] else ""
        _sort_rows(layout)
        _name_column(layout)
    read = {layout.sheet.title for layout in layouts}
    return layouts, [grid.title for grid in grids if grid.title not in read and grid.cells]
