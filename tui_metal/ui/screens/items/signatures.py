"""The signature curves of a cold-formed member or a thin-walled section."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tui_metal.calc.text import T
from tui_metal.design.signatures import SignatureChart
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line
from tui_metal.ui.screens.text import TextScreen

_AROUND_A_PLOT = 5  # rows: its title, and what is read from it


class SignaturesScreen(TextScreen):
    def __init__(self, title: T, charts: Sequence[SignatureChart]) -> None:
        def compose(report: TextReport, height: int) -> Iterator[Line]:
            for chart in charts:
                yield from report.signature(chart, max(8, min(height - _AROUND_A_PLOT, 20)))
                yield []

        super().__init__(title, compose)
