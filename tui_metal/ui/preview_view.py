"""A form of choices above a preview of what they would import."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from tui_metal.calc.fields import Options, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T
from tui_metal.ui.form_view import OptionsView
from tui_metal.ui.text_view import Scroller
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

PAUSE = 0.3  # seconds without a change before the file is read again
_NOW = T("Import now", "Importar agora")


def sheet_field(**options: Unpack[Options]) -> Words:
    help = T("Read only this sheet. Blank: all.", "Lê só esta aba da planilha. Em branco: todas.")
    return Words(T("Sheet", "Aba"), help, **options)


class PreviewView(OptionsView):
    def __init__(self, shell: Shell, path: Path, inputs: type[Inputs]) -> None:
        super().__init__(shell, T("Import {name}", "Importar {name}")(name=path.name), inputs, {})
        self.path = path
        self.preview = Scroller(shell, lambda report: ())

    def apply(self) -> None:
        raise NotImplementedError

    def press(self, key: str) -> None:
        if key in ("pageup", "pagedown"):
            self.preview.press(key)
        else:
            super().press(key)

    def commands(self) -> list[Command]:
        return [
            Command("f5", _NOW, self.apply, _NOW),
            Command(
                "pagedown",
                T("Scroll the preview", "Rolar a prévia"),
                lambda: self.press("pagedown"),
                T("Scroll", "Rolar"),
            ),
        ]
