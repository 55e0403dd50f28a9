"""A thin-walled section: an item that can be saved in the catalog and tabulated."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from tui_metal.calc.fields import Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, quoted
from tui_metal.checks.thin_walled.inputs import Geometry
from tui_metal.files.catalogs.section_table import write_section_table
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES
from tui_metal.registry.editing import read_entry
from tui_metal.report import messages
from tui_metal.ui.chooser import Prompt, confirm
from tui_metal.ui.file_picker import SaveAs
from tui_metal.ui.form_view import OptionsView
from tui_metal.ui.item_view import ItemView
from tui_metal.ui.reports import write_in_background
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_FREE = ("nodes", "elements", "areas")
_TEMPLATE = ("shape", "d", "bf", "lip", "t", "ri")
PROPERTY_TABLE = T(
    "Property table of thin-walled sections", "Tabela de propriedades de seções de parede fina"
)


class SectionView(ItemView):
    def family(self) -> str:
        return self.document.item.inputs.get("shape", "")

    def change(self, changes: dict[str, str]) -> None:
        """There are three ways to describe a section; starting on one clears the others."""
        typed = {name for name, text in changes.items() if text}
        stale: list[str] = []
        if "designation" in typed:
            stale = [*Geometry.fields]
        elif "shape" in typed:
            stale = [
                "designation",
                *_FREE,
                *([] if changes["shape"] in Geometry.fields["lip"].families else ["lip"]),
            ]
        elif typed & {"nodes", "elements"}:
            stale = ["designation", *_TEMPLATE]
        super().change({name: "" for name in stale if name in self.document.item.inputs} | changes)

    def own_commands(self) -> list[Command]:
        return [
            Command(
                "f4",
                T("Save the section in the catalog", "Salvar a seção no catálogo"),
                self._ask_catalog_name,
                T("Save", "Salvar"),
            ),
            Command("f9", PROPERTY_TABLE, self._tabulate, T("Table", "Tabela")),
        ]

    def _ask_catalog_name(self) -> None:
        name = self.sound_record().name or self.document.item.inputs.get("designation", "")
        self.shell.open(
            Prompt(
                self.shell,
                T("Save in the catalog under the name", "Salvar no catálogo com o nome"),
                name,
                self._save,
            )
        )

    def _save(self, name: str) -> None:
        registry, item = self.workspace.registry, self.document.item
        entry, _ = read_entry("section", item.inputs | {"name": name}, item.reader(registry.catalog))
        holder = registry.holder(entry)

        def save() -> None:
            registry.save(entry, holder)
            self.shell.tell(messages.SAVED(name=entry.name), "good")

        if holder:
            confirm(self.shell, T("Replace {name}?", "Substituir {name}?")(name=quoted(holder.name)), save)
        else:
            save()

    def _tabulate(self) -> None:
        self.shell.open(PropertyTableView(self.shell))


class _Lists(Inputs):
    sections = Words(
        T("Sections", "Seções"),
        T(
            "Saved sections or designations, with semicolons between them. Blank: every saved section.",
            "Seções salvas ou designações, separadas por ponto e vírgula. Em branco: todas as seções salvas.",
        ),
    )
    steels = Words(
        T("Steels", "Aços"),
        T(
            "With semicolons between them: a row for each section and steel. Blank: full properties alone.",
            "Separados por ponto e vírgula: uma linha para cada seção e aço. Em branco: só as propriedades "
            "plenas.",
        ),
    )


class PropertyTableView(OptionsView):
    def __init__(self, shell: Shell) -> None:
        example = {"sections": "U 150x50x3; Ue 200x75x25x2", "steels": "ASTM A36"}
        stored = shell.workspace.setting("section_table")
        super().__init__(shell, PROPERTY_TABLE, _Lists, example if stored is None else stored)

    def changed(self) -> None:
        self.workspace.remember("section_table", self.values)

    def commands(self) -> list[Command]:
        def ask() -> None:
            self.shell.open(
                SaveAs(
                    self.shell, self.say(T("sections.xlsx", "secoes.xlsx")), WRITABLE_SUFFIXES, self._export
                )
            )

        return [
            Command(
                "f5", T("Export to CSV or XLSX", "Exportar para CSV ou XLSX"), ask, T("Export", "Exportar")
            )
        ]

    def _export(self, path: Path) -> None:
        sections, steels = (
            [name.strip() for name in self.values.get(key, "").split(";") if name.strip()]
            for key in _Lists.fields
        )
        catalog, language = self.workspace.catalog, self.workspace.language
        write_in_background(
            self.shell, path, lambda: write_section_table(path, sections, steels, catalog, language)
        )
