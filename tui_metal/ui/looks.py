"""Themes, the style of each tone, and what plain terminals get."""

from __future__ import annotations

from functools import cache
from typing import Any

from rich.segment import Segment, Segments
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter
from textual.scrollbar import ScrollBar, ScrollBarRender
from textual.theme import Theme

from tui_metal.calc.text import T
from tui_metal.report.text.lines import in_ascii

# The terminal's own sixteen colours on its own background: they survive PuTTY and the Linux console.
TERMINAL = Theme(
    "terminal",
    primary="ansi_cyan",
    success="ansi_green",
    warning="ansi_yellow",
    error="ansi_red",
    foreground="ansi_default",
    background="ansi_default",
    surface="ansi_default",
    panel="ansi_default",
    ansi=True,
    variables={
        "ansi-background": "ansi_default",
        "ansi-foreground": "ansi_default",
        "border-blurred": "ansi_default",
        "veil": "transparent",
        "on-primary": "ansi_black",
    },
)
_DARK = Theme(
    "dark",
    primary="#6cb6ff",
    success="#6bdc82",
    warning="#f0c55a",
    error="#ff7b72",
    foreground="#d8dee9",
    background="#14181f",
    surface="#242b36",
    panel="#1d232c",
    variables={
        "border-blurred": "#4a5568",
        "veil": "#14181f 60%",
        "on-primary": "#14181f",
        "muted": "#8b95a5",
    },
)
_LIGHT = Theme(
    "light",
    primary="#0b5cad",
    success="#17692f",
    warning="#8a5a00",
    error="#b42318",
    foreground="#1f2328",
    background="#fbfbf9",
    surface="#e9ebee",
    panel="#e2e6eb",
    dark=False,
    variables={
        "border-blurred": "#a5adb8",
        "veil": "#fbfbf9 60%",
        "on-primary": "#fbfbf9",
        "muted": "#656d76",
    },
)
THEMES = {theme.name: theme for theme in (TERMINAL, _DARK, _LIGHT)}
THEME_TITLES = {
    "terminal": T("the terminal's own colours", "as cores do próprio terminal"),
    "dark": T("dark", "escuro"),
    "light": T("light", "claro"),
}
_TONES = {
    "dim": "not bold {muted}",
    "strong": "bold",
    "heading": "bold {primary}",
    "good": "bold {success}",
    "bad": "bold {error}",
    "warn": "{warning}",
    "accent": "{primary}",
    "key": "bold {primary}",
    "link": "underline {primary}",
    "drawing": "none",
    "selected": "reverse",
}


@cache
def style_of(tone: str, theme: str) -> Style:
    """A tone may be several, separated by spaces."""
    names = ("primary", "success", "warning", "error")
    colours = {name: getattr(THEMES[theme], name).removeprefix("ansi_") for name in names}
    colours["muted"] = "dim" if THEMES[theme].ansi else THEMES[theme].variables["muted"]
    return Style.combine([Style(), *(Style.parse(_TONES[word].format(**colours)) for word in tone.split())])


class AsciiOnly(LineFilter):
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(in_ascii(text), style, control) for text, style, control in segments]


class _WholeCells(ScrollBarRender):
    """A thumb of full blocks, which shows with no colour. The Linux console has no eighths of one."""

    VERTICAL_BARS = HORIZONTAL_BARS = [" "]  # noqa: RUF012

    @classmethod
    def render_bar(cls, *arguments: Any, **options: Any) -> Segments:
        bar = super().render_bar(*arguments, **options)
        bar.segments = [
            Segment("█", cell.style + Style(reverse=False)) if cell.style and cell.style.reverse else cell
            for cell in bar.segments
        ]
        return bar


ScrollBar.renderer = _WholeCells
