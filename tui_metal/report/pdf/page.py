"""The page: fonts, margins, running head and foot, and text that flows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from fpdf.drawing_primitives import convert_to_device_color

from tui_metal import bundled
from tui_metal.calc.text import Language, T, printable, show
from tui_metal.report.pdf.packing import Packing
from tui_metal.report.text.document import is_figure, tone_of
from tui_metal.version import __version__

LEFT, RIGHT, TOP, BOTTOM = 20.0, 195.0, 22.0, 278.0
WIDTH = RIGHT - LEFT
MM_PER_POINT = 25.4 / 72
BODY = 8.5
COLOURS = {
    "": (0, 0, 0),
    "strong": (0, 0, 0),
    "dim": (95, 95, 95),
    "good": (0, 110, 50),
    "bad": (185, 20, 20),
    "warn": (160, 95, 0),
    "heading": (20, 55, 100),
}
_INKS = {tone: convert_to_device_color(*colour) for tone, colour in COLOURS.items()}
_PAGES = "{pages}"  # wide enough for five digits
_BOLD = ("strong", "good", "bad", "warn", "heading")


class Page(Packing):
    """`y` is the top of the free space, in mm."""

    def __init__(self, language: Language, running_title: str) -> None:
        super().__init__()
        self.language, self.running_title = language, running_title
        self.add_font("DejaVu", "", bundled.FONTS / "DejaVuSans.ttf")
        self.add_font("DejaVu", "B", bundled.FONTS / "DejaVuSans-Bold.ttf")
        fonts: dict[str, Any] = self.fonts
        self._widths = {False: dict(fonts["dejavu"].cw), True: dict(fonts["dejavuB"].cw)}
        self._glyphs = self._widths[False].keys() & self._widths[True].keys()
        self.set_auto_page_break(False)
        self.alias_nb_pages(_PAGES)
        self.set_margins(LEFT, TOP)
        self.set_lang("pt-BR" if language == "pt" else "en")
        self.set_title(running_title)
        self.set_creator(f"tui-metal {__version__}")

    def say(self, value: object) -> str:
        return show(value, self.language)

    def measure(self, text: str, size: float = BODY, tone: str = "") -> float:
        widths = self._widths[tone in _BOLD]
        return float(sum(widths.get(ord(character), 1025) for character in text) * size * MM_PER_POINT / 1000)

    def put(
        self, x: float, baseline: float, text: str, size: float = BODY, tone: str = "", align: float = 0.0
    ) -> None:
        """`align` is 0 for left, 0.5 for centred, 1 for right. A character that the font lacks shows as �."""
        if not text.strip():
            return
        if not (text.isascii() and text.isprintable()):
            text = "".join(c if ord(c) in self._glyphs else "�" for c in printable(text))
        style = "B" if tone in _BOLD else ""
        if (self.font_style, self.font_size_pt) != (style, size) or not self.font_family:
            self.set_font("DejaVu", style, size)
        self.text_color = _INKS[tone]
        self.text(x - align * self.measure(text, size, tone) if align else x, baseline, text)

    def rule(self, x1: float, y1: float, x2: float, y2: float, grey: int = 0, width: float = 0.18) -> None:
        self.set_draw_color(grey)
        self.set_line_width(width)
        self.line(x1, y1, x2, y2)

    def header(self) -> None:
        self.put(LEFT, 14, self.wrapped(self.running_title, WIDTH, 7.5)[0], 7.5, "dim")
        self.rule(LEFT, 16, RIGHT, 16, 170)
        self.set_y(TOP)

    def footer(self) -> None:
        self.pack_page()
        self.rule(LEFT, 282, RIGHT, 282, 170)
        self.put(LEFT, 286.5, f"tui-metal {__version__}", 7.5, "dim")
        self.set_xy(RIGHT - 32, 283.5)
        self.cell(32, 4, self.say(T("Page {page} of ", "Página {page} de ")(page=self.page_no())) + _PAGES)

    def room(self, height: float) -> None:
        if self.y + height > BOTTOM:
            self.add_page()

    def wrapped(self, text: str, width: float, size: float = BODY, tone: str = "") -> list[str]:
        if self.measure(text, size, tone) <= width:
            return [text]
        lines = [""]
        for word in text.split():
            if lines[-1] and self.measure(f"{lines[-1]} {word}", size, tone) <= width:
                lines[-1] += f" {word}"
                continue
            lines += [""] if lines[-1] else []
            for character in word:
                if lines[-1] and self.measure(lines[-1] + character, size, tone) > width:
                    lines.append("")
                lines[-1] += character
        return lines

    def paragraph(self, text: str, size: float = BODY, tone: str = "", indent: float = 0.0) -> None:
        leading = size * MM_PER_POINT * 1.45
        for line in self.wrapped(text, WIDTH - indent, size, tone):
            self.room(leading)
            self.put(LEFT + indent, self.y + leading * 0.72, line, size, tone)
            self.y += leading

    def heading(self, text: str, size: float = 10, needs: float = 16) -> None:
        """`needs` is the room that must follow it on the same page."""
        self.room(9 + needs)
        self.y += 3.5
        self.paragraph(text, size, "heading")
        self.y += 0.8

    def grid(self, headers: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        """A table whose header repeats on each page."""
        texts = [[self.say(cell) for cell in row] for row in (headers, *rows)]
        columns = range(len(headers))
        widths = [max(self.measure(row[column], 8, "strong") for row in texts) + 3.1 for column in columns]
        while sum(widths) > WIDTH:
            widths[widths.index(max(widths))] -= max(0.5, (sum(widths) - WIDTH) / 10)
        widths = [width * WIDTH / sum(widths) for width in widths]
        right = [all(is_figure(row[column]) for row in texts[1:] if row[column]) for column in columns]

        def draw(row: Sequence[str], tones: Sequence[str], grey: int) -> None:
            pieces = [self.wrapped(row[column], widths[column] - 3, 8, tones[column]) for column in columns]
            height = 3.8 * max(map(len, pieces)) + 1.2
            if self.y + height > BOTTOM:
                self.add_page()
                if row is not texts[0]:
                    draw(texts[0], ["strong"] * len(row), 0)
            x = LEFT
            for column, lines in enumerate(pieces):
                for level, line in enumerate(lines):
                    self.put(
                        x + (widths[column] - 1.5 if right[column] else 1.5),
                        self.y + 3.5 + 3.8 * level,
                        line,
                        8,
                        tones[column],
                        right[column],
                    )
                x += widths[column]
            self.y += height
            self.rule(LEFT, self.y, RIGHT, self.y, grey)

        draw(texts[0], ["strong"] * len(headers), 0)
        for row, cells in zip(texts[1:], rows, strict=True):
            draw(row, [tone_of(cell) for cell in cells], 215)

    def pairs(self, rows: Sequence[tuple[object, object]]) -> None:
        """Labels and values, in as many columns as fit."""
        texts = [(self.say(label), self.say(value)) for label, value in rows]
        labels, values = (max(self.measure(pair[side]) for pair in texts) for side in (0, 1))
        across = max(1, min(4, int(WIDTH / (labels + values + 7))))
        down = -(-len(texts) // across)
        for row in range(down):
            if across == 1:
                self.room(4.4)
                self.put(LEFT, self.y + 3.13, texts[row][0], tone="dim")
                self.paragraph(texts[row][1], indent=labels + 3)
                continue
            self.room(4.4)
            for column, (label, value) in enumerate(texts[row::down]):
                self.put(LEFT + column * WIDTH / across, self.y + 3.13, label, tone="dim")
                self.put(LEFT + column * WIDTH / across + labels + 3, self.y + 3.13, value)
            self.y += 4.4
