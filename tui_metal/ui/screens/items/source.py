"""Where a number of the steps comes from."""

from __future__ import annotations

from collections.abc import Iterator

from tui_metal.calc.text import T
from tui_metal.report.citations import Cited
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, wrap
from tui_metal.ui.commands import bindings
from tui_metal.ui.screens.text import TextScreen


def _lines(step: Cited, report: TextReport) -> Iterator[Line]:
    def explained(cited: Cited) -> Iterator[Line]:
        yield from report.step(cited.presented(report.language))
        for text in cited.source():
            yield from wrap(report.say(text), report.width, "accent", "  ", "  ")
        yield []

    yield from explained(step)
    if operands := step.operands():
        yield [(report.say(T("Its numbers come from", "Seus números vêm de")), "heading")]
    for operand in operands:
        yield from explained(operand)


class SourceScreen(TextScreen):
    BINDINGS = bindings(keys={"enter": "back"})

    def __init__(self, step: Cited) -> None:
        super().__init__(
            T("Clause and standing", "Item da norma e confirmação"), lambda report, _: _lines(step, report)
        )
