"""Pasted text, made fit for a field of one line."""

from __future__ import annotations

import re

from tui_metal.calc.text import printable

_BETWEEN_NUMBERS = re.compile(r"(?<=\d) *[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+ *(?=[\d¼-¾⅛-⅞])")


def one_line(text: str, in_columns: bool = False) -> str:
    """Pasted lines and cells get a semicolon between them, so that two numbers never read as one.

    With `in_columns`, the cells of a line stay together, as the values of one entry of a list.
    """
    line = "; ".join(part for part in text.splitlines() if part.strip()) or text[:1].strip("\r\n")
    return printable(line if in_columns else _BETWEEN_NUMBERS.sub("; ", line))
