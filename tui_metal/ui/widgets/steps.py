"""Text with a calculation's steps, each of which leads to its clause and standing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from textual import events
from textual.message import Message

from tui_metal.calc.record import Record
from tui_metal.report import citations, wording
from tui_metal.report.citations import Cited
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, Span
from tui_metal.ui.widgets.lines import Lines


class _StepLine(list[Span]):
    step: Cited


class _LinkedReport(TextReport):
    def steps(self, record: Record) -> Iterator[Line]:
        for presented, cited in citations.with_steps(record, self.language):
            for line in self.step(presented):
                yield self._linked(line, cited) if cited else line

    def _linked(self, line: Line, cited: Cited) -> Line:
        (text, tone), number = line[0], wording.clause_number(cited.clause, cited.record)
        head, link, tail = text.rpartition(f"({number})") if tone == "dim" else ("", "", "")
        linked = _StepLine([(f"{head}(", tone), (number, "link"), (f"){tail}", tone)] if link else line)
        linked.step = cited
        return linked


class Steps(Lines):
    @dataclass
    class Asked(Message):
        step: Cited

    def __init__(self, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id, classes)
        self.current: Cited | None = None

    def report(self, width: int) -> TextReport:
        return _LinkedReport(self.app.workspace.language, width, self.app.spell)

    def _step_at(self, row: int) -> Cited | None:
        line = self.laid_out[row] if 0 <= row < len(self.laid_out) else None
        return line.step if isinstance(line, _StepLine) else None

    def make_lines(self, width: int, height: int) -> list[Line]:
        return [
            [(">", "key"), *((text[not n :], f"{tone} selected") for n, (text, tone) in enumerate(line))]
            if isinstance(line, _StepLine) and line.step == self.current
            else line
            for line in super().make_lines(width, height)
        ]

    def move(self, direction: int) -> None:
        """To the next step, or the one before; from the edge of the view if the cursor is not in it."""
        if not self.room:
            return
        top, height = self.scroll_offset.y, self.room.height
        self.lay_out(top + height + 200)
        seen = [
            row for row in range(top, top + height) if self.current and self._step_at(row) == self.current
        ]
        start = seen[0] if seen else top if direction > 0 else top + height
        rows = range(start, len(self.laid_out)) if direction > 0 else range(start, -1, -1)
        step = next((step for row in rows if (step := self._step_at(row)) and step != self.current), None)
        if step:
            own = [row for row in range(max(0, start - 200), start + 400) if self._step_at(row) == step]
            self.current = step
            self.go_to_line(min(own[0], max(top, own[-1] - height + 1)))
            self.repaint()

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset and not self.text_selection and (step := self._step_at(self.scroll_offset.y + offset.y)):
            self.post_message(self.Asked(step))
