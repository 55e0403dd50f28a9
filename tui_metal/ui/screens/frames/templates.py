"""A usual frame from a few numbers, drawn as they are typed."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from textual.widget import Widget

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.design.frame.templates import STARTS, Template, frame_from
from tui_metal.report.frames.drawings import Drawings
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, wrap
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.form_page import OptionsPage
from tui_metal.ui.state import field_text
from tui_metal.ui.state.frame_drawing import as_far_as_readable
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Lines

_NEXT = T(
    "{nodes} nodes, {bars} bars. F4 makes the frame, in place of the one there.",
    "{nodes} nós, {bars} barras. F4 cria a estrutura, no lugar da atual.",
)


class TemplateScreen(OptionsPage):
    MENU = menu(Command("f4", "create", T("Make the frame", "Criar a estrutura"), T("Make", "Criar")))
    BINDINGS = bindings(MENU)

    def __init__(self, create: Callable[[dict[str, str]], object]) -> None:
        last = self.app.workspace.setting("template") or STARTS["portal"] | {"shape": "portal"}
        super().__init__(T("Template", "Modelo"), Template, last)
        self._create, self._picture = create, Lines("side", "panel")
        self._lists: dict[str, str] = {}
        self._error: InputError | None = None
        self.changed()

    def body(self) -> Iterable[Widget]:
        return self.form, self._picture

    def change(self, changes: dict[str, str]) -> None:
        """Each shape starts from numbers that suit it."""
        if "shape" in changes:
            changes = dict.fromkeys(self.values, "") | STARTS[changes["shape"] or "portal"] | changes
        super().change(changes)

    def changed(self) -> None:
        self.state.traits = (field_text.chosen_key(Template.fields["shape"], self.values.get("shape", "")),)
        profiles = self.values.get("profile", ""), self.values.get("second_profile", "")
        try:
            template = Template.read(self.values, self.workspace.reader)
            self._lists, self._error = frame_from(template, profiles, self.workspace.language), None
        except InputError as error:
            self._lists, self._error = {}, error
        self.mark(self._error)

    def _lines(self, report: TextReport, height: int) -> list[Line]:
        if self._error:
            return [
                line
                for text in self.state.explained(self._error)
                for line in wrap(report.say(text), report.width)
            ]
        frame = as_far_as_readable(self._lists)
        note = wrap(report.say(_NEXT(nodes=len(frame.nodes), bars=len(frame.bars))), report.width, "accent")
        figure = Drawings(frame).model(nodes=False, bars=False)
        return [*note, [], *report.frame(figure, height - len(note) - 1)]

    def present_body(self) -> None:
        super().present_body()
        entitle(self._picture, self.say(T("Drawing", "Desenho")))
        self._picture.show(self._lines, self._lists, self._error)

    def action_create(self) -> None:
        if self._error:
            raise self.state.refusal(self._error)
        self.workspace.remember("template", self.values)
        self.leave()
        self._create(self._lists)
