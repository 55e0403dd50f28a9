"""Lines of text in tones, laid out in terminal cells. Nothing here is ever read as markup."""

from __future__ import annotations

import os
import sys
import textwrap
import unicodedata
from collections.abc import Sequence
from itertools import zip_longest

from tui_metal.calc.text import printable

Span = tuple[str, str]  # text, tone
Line = list[Span]


def cells(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text
    )


def width_of(line: Line) -> int:
    return sum(cells(text) for text, _ in line)


def fit(text: str, width: int, right: bool = False) -> str:
    """Exactly `width` cells: padded, or cut with an ellipsis."""
    text = printable(text)
    if cells(text) > width:
        text = text[: max(0, width - 1)]
        while text and cells(text) > width - 1:
            text = text[:-1]
        text += "…" if width > 0 else ""
    padding = " " * (width - cells(text))
    return padding + text if right else text + padding


def fit_line(line: Line, width: int) -> Line:
    fitted: Line = []
    for text, tone in line:
        if cells(text) > width:
            return [*fitted, (fit(text, width), tone)]
        fitted.append((text, tone))
        width -= cells(text)
    return [*fitted, (" " * width, "")]


def wrap(text: str, width: int, tone: str = "", first: str = "", rest: str = "") -> list[Line]:
    lines = textwrap.wrap(
        printable(text), max(width, 10), initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )
    return [[(line, tone)] for line in lines]


def side_by_side(left: Sequence[Line], width: int, right: Sequence[Line], between: str = " ") -> list[Line]:
    return [[*fit_line(a or [], width), (between, "dim"), *(b or [])] for a, b in zip_longest(left, right)]


def plain(line: Line) -> str:
    return printable("".join(text for text, _ in line)).rstrip()


_SPELT = {
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "δ": "delta",
    "η": "eta",
    "θ": "theta",
    "ν": "nu",
    "λ": "lambda",
    "μ": "mu",
    "ρ": "rho",
    "Δ": "Delta",
    "σ": "sigma",
    "τ": "tau",
    "χ": "chi",
    "ψ": "psi",
    "π": "pi",
    "Σ": "Sum",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "∞": "inf",
    "→": "->",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "⁶": "^6",
}
_SPELLING = str.maketrans(_SPELT)
_NEAREST = str.maketrans(
    "├┤┼═║┌┐┘╔╗╚╝┬┴▼━╸╺▀▄█░│─└·…−×°≤≥∞→←↑↓√αβγδηθλστχψπΣμρΔ",
    '+++=|+++++++++v===".#:|-+*~-xo<>8><^vVabgdntlstXypSmrD',
)


def spelt_out(text: str) -> str:
    """Mathematical signs as ASCII words; it changes the width, so it comes before any layout."""
    return text.translate(_SPELLING)


def in_ascii(text: str) -> str:
    """One ASCII character for each cell."""
    if text.isascii():
        return text
    bare = (c if c.isascii() else unicodedata.normalize("NFKD", c)[0] for c in text.translate(_NEAREST))
    return "".join(c if c.isascii() else "?" * cells(c) for c in bare)


def wants_ascii() -> bool:
    """Whether the user or the locale says that the terminal cannot show more."""
    if os.environ.get("TUI_METAL_ASCII"):
        return os.environ["TUI_METAL_ASCII"] != "0"
    # Python itself sets LC_CTYPE to UTF-8 under LANG=C, so that one says nothing about the terminal.
    coerced = sys.flags.utf8_mode and os.environ.get("LC_CTYPE") == "C.UTF-8"
    name = os.environ.get("LC_ALL") or (not coerced and os.environ.get("LC_CTYPE")) or os.environ.get("LANG")
    return name in ("C", "POSIX") or not (sys.stdout.encoding or "utf").lower().startswith("utf")
