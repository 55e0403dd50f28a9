"""One line of text being typed."""

from __future__ import annotations

import re
import unicodedata

from tui_metal.calc.text import printable
from tui_metal.report.text.lines import Line, cells, fit_line

_LONGEST = 200_000  # a pasted list of nodes or load cases is long
_BETWEEN_NUMBERS = re.compile(r"(?<=\d) *[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+ *(?=[\d¼-¾⅛-⅞])")


def one_line(text: str, in_columns: bool = False) -> str:
    """Pasted lines and cells get a semicolon between them, so that two numbers never read as one.

    With `in_columns`, the cells of a line stay together, as the values of one entry of a list.
    """
    line = "; ".join(part for part in text.splitlines() if part.strip()) or text[:1].strip("\r\n")
    return printable(line if in_columns else _BETWEEN_NUMBERS.sub("; ", line))


class Editor:
    """While `selected`, typing replaces the whole text."""

    def __init__(self, text: str = "", selected: bool = True) -> None:
        self.text, self.cursor, self.selected = text, len(text), selected and bool(text)

    def write(self, text: str) -> None:
        before, after = ("", "") if self.selected else (self.text[: self.cursor], self.text[self.cursor :])
        before = unicodedata.normalize("NFC", before + text)  # some terminals send an accent on its own
        if len(before) + len(after) <= _LONGEST:
            self.text, self.cursor, self.selected = before + after, len(before), False

    def press(self, key: str) -> None:
        moves = {"left": self.cursor - 1, "right": self.cursor + 1, "home": 0, "end": len(self.text)}
        if key in moves:
            self.cursor = min(max(moves[key], 0), len(self.text))
        elif key == "ctrl+u" or (self.selected and key in ("backspace", "ctrl+h", "delete")):
            self.text, self.cursor = "", 0
        elif key in ("backspace", "ctrl+h"):
            start = max(0, self.cursor - 1)
            self.text, self.cursor = self.text[:start] + self.text[self.cursor :], start
        elif key == "delete":
            self.text = self.text[: self.cursor] + self.text[self.cursor + 1 :]
        else:
            return
        self.selected = False

    def line(self, width: int) -> Line:
        """At most `width` cells, with the cursor in view."""
        if self.selected:
            return fit_line([(printable(self.text[: width + 1]), "selected")], width)[:1]
        before = printable(self.text[max(0, self.cursor - width) : self.cursor])
        under, after = (
            printable(self.text[self.cursor : self.cursor + 1]) or " ",
            printable(self.text[self.cursor + 1 : self.cursor + width]),
        )
        while before and cells(before + under) > width:
            before = before[1:]
        if len(before) < self.cursor:
            before = "…" + before[1:]
        rest = width - cells(before + under)
        return [(before, "strong"), (under, "selected"), *fit_line([(after, "strong")], rest)[:1]]
