"""A form of choices above a preview of what they would import."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

from textual.widget import Widget

from tui_metal.calc.fields import Options, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.form_page import OptionsPage
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Compose, Lines, paragraphs

PAUSE = 0.3  # seconds without a change before the file is read again
_NOW = T("Import now", "Importar agora")


def sheet_field(**options: Unpack[Options]) -> Words:
    help = T("Read only this sheet. Blank: all.", "Lê só esta aba da planilha. Em branco: todas.")
    return Words(T("Sheet", "Aba"), help, **options)


class PreviewScreen(OptionsPage):
    MENU = menu(
        Command("f5", "import", _NOW, _NOW),
        Command("pagedown", "turn(1)", T("Scroll the preview", "Rolar a prévia"), T("Scroll", "Rolar")),
    )
    BINDINGS = bindings(MENU, keys={"pageup": "turn(-1)"})

    def __init__(self, path: Path, inputs: type[Inputs]) -> None:
        super().__init__(T("Import {name}", "Importar {name}")(name=path.name), inputs, {})
        self.path = path
        self.preview: Compose = paragraphs()
        self._lines = Lines("side", "panel")

    def body(self) -> Iterable[Widget]:
        return self.form, self._lines

    def present_body(self) -> None:
        super().present_body()
        entitle(self._lines, self.say(T("Preview", "Prévia")))
        self._lines.show(self.preview, self.preview)

    def action_turn(self, pages: int) -> None:
        self._lines.turn(pages)
