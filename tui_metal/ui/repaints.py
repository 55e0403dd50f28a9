"""Sending a terminal only the cells that changed. Textual sends a whole screen for each that opens."""

from __future__ import annotations

import re
from functools import lru_cache

from rich.cells import get_character_cell_size

Cell = tuple[str, str]  # its text, which is empty in the second half of a wide character, and its style
_BLANK: Cell = (" ", "")
_TOKEN = re.compile(r"\x1b\[(\d+);(\d+)H|\x1b\[([\d;]*)m|([^\x1b\n]+)|(\x1b)")
_WORTH_A_JUMP = 8  # cells


@lru_cache(maxsize=1024)
def _styles(codes: str) -> tuple[str, str]:
    """Without the default colours, which go without saying; and what is left of that on a space."""
    parts = codes.split(";")
    if {"38", "48"} & set(parts):  # the numbers that follow are a colour, not codes
        return codes, codes
    style = ";".join(part for part in parts if part not in ("", "0", "39", "49"))
    return style, style if re.search(r"\b(4\d?|7|9|10\d)\b", style) else ""


@lru_cache(maxsize=256)  # borders and blanks come again in every frame
def _cells(text: str, codes: str) -> list[Cell]:
    style, of_a_space = _styles(codes)
    space = (" ", of_a_space)
    if text.isascii():
        return [space if letter == " " else (letter, style) for letter in text]
    cells: list[Cell] = []
    for letter in text:
        if size := get_character_cell_size(letter):
            cells += [space if letter == " " else (letter, style), ("", style)][:size]
        elif cells:
            last = -1 if cells[-1][0] else -2
            cells[last] = cells[last][0] + letter, style
    return cells


class Repaints:
    def __init__(self) -> None:
        self._rows: dict[int, list[Cell]] | None = None
        self._cursor = ""

    def forget(self) -> None:
        """What the terminal shows is no longer known, so the next frame starts by clearing it."""
        self._rows = None

    def lean(self, output: str) -> str:
        """A frame becomes its changes; anything else passes as it is."""
        tokens = _TOKEN.findall(output)
        if not (tokens and tokens[0][0]) or any(token[4] for token in tokens):
            return output
        written = ["\x1b[2J"] if self._rows is None else []
        shown = self._rows = self._rows or {}
        drawn: dict[int, list[Cell]] = {}
        x, y, style, cursor = 0, 0, "", ""
        for row, column, codes, text, _ in tokens:
            if row:
                x, y, cursor = int(column) - 1, int(row), f"\x1b[{row};{column}H"
            elif text:
                if y not in drawn:
                    drawn[y] = list(shown.get(y, ()))
                cells, line = _cells(text, style), drawn[y]
                line += [_BLANK] * (x - len(line))
                line[x : x + len(cells)] = cells
                x += len(cells)
            else:
                style = codes
        for y, line in drawn.items():
            old = shown.get(y, [])
            written += _changes(y, old + [_BLANK] * (len(line) - len(old)), line)
            shown[y] = line
        moved, self._cursor = cursor != self._cursor, cursor
        return "".join(written) + cursor if written or moved else ""


def _changes(y: int, old: list[Cell], new: list[Cell]) -> list[str]:
    if old == new:
        return []
    changed = [x for x, (before, now) in enumerate(zip(old, new, strict=True)) if before != now]
    if any(not text for text, _ in (*old, *new)):  # half of a wide character cannot be written
        changed = list(range(len(new)))
    written, at, style = [], -_WORTH_A_JUMP, ""
    for x in changed:
        if x - at >= _WORTH_A_JUMP:
            written.append(f"\x1b[{y};{x + 1}H")
            at = x
        for text, wanted in new[at : x + 1]:
            written.append(
                text if wanted == style else f"\x1b[{'0;' * bool(style and wanted)}{wanted}m{text}"
            )
            style = wanted
        at = x + 1
    return [*written, "\x1b[m"] if style else written
