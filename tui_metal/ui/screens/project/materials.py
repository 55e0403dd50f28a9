"""A project's bill of materials."""

from __future__ import annotations

from collections.abc import Iterator

from tui_metal.calc.text import T, same, slug
from tui_metal.files.results import write_bill
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES
from tui_metal.report.materials import TITLE, Bill
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.text import TextScreen
from tui_metal.ui.screens.writing import save_as


class MaterialsScreen(TextScreen):
    MENU = menu(Command("f5", "export", T("Save as XLSX or CSV", "Salvar como XLSX ou CSV"), same("XLSX")))
    BINDINGS = bindings(MENU)

    def __init__(self, project_name: str, bill: Bill) -> None:
        super().__init__(same("{name}")(name=project_name), self._lines)
        self._project_name, self._bill = project_name, bill

    def _lines(self, report: TextReport, height: int) -> Iterator[Line]:
        for block in self._bill.blocks():
            yield from (*report.block(block), [])

    def action_export(self) -> None:
        language = self.workspace.language
        name = f"{slug(f'{self._project_name[:40]} {self.say(TITLE)}')}.xlsx"
        save_as(self.app, name, WRITABLE_SUFFIXES, lambda path, _: write_bill(path, self._bill, language))
