"""A thin-walled section: an item that can be saved in the catalog and tabulated."""

from __future__ import annotations

from tui_metal.calc.fields import Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, quoted
from tui_metal.files.catalogs.section_table import write_section_table
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES
from tui_metal.registry.editing import read_entry
from tui_metal.report import messages
from tui_metal.sections.thin.description import Geometry
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.dialogs import Prompt, confirmation
from tui_metal.ui.screens.form_page import OptionsPage
from tui_metal.ui.screens.items.item import ItemScreen
from tui_metal.ui.screens.writing import save_as

_FREE = ("nodes", "elements", "areas")
_TEMPLATE = ("shape", "d", "bf", "lip", "lip_angle", "t", "ri")
PROPERTY_TABLE = T(
    "Property table of thin-walled sections", "Tabela de propriedades de seções de parede fina"
)


class SectionScreen(ItemScreen):
    MENU = menu(
        Command(
            "f4",
            "save",
            T("Save the section in the catalog", "Salvar a seção no catálogo"),
            T("Save", "Salvar"),
        ),
        Command("f9", "tabulate", PROPERTY_TABLE, T("Table", "Tabela")),
    )
    BINDINGS = bindings(MENU)

    def traits(self) -> tuple[str, ...]:
        return (self.document.item.inputs.get("shape", ""),)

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
                *(name for name in _TEMPLATE if not Geometry.fields[name].applies_to((changes["shape"],))),
            ]
        elif typed & {"nodes", "elements"}:
            stale = ["designation", *_TEMPLATE]
        super().change({name: "" for name in stale if name in self.document.item.inputs} | changes)

    def action_save(self) -> None:
        name = self.sound_record().name or self.document.item.inputs.get("designation", "")
        self.open(
            Prompt(T("Save in the catalog under the name", "Salvar no catálogo com o nome"), name, self._save)
        )

    def _save(self, name: str) -> None:
        registry, item = self.workspace.registry, self.document.item
        entry, _ = read_entry("section", item.inputs | {"name": name}, item.reader(registry.catalog))
        holder = registry.holder(entry)

        def save() -> None:
            registry.save(entry, holder)
            self.app.tell(messages.SAVED(name=entry.name))

        if holder:
            self.open(
                confirmation(T("Replace {name}?", "Substituir {name}?")(name=quoted(holder.name)), save)
            )
        else:
            save()

    def action_tabulate(self) -> None:
        self.open(PropertyTableScreen())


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


class PropertyTableScreen(OptionsPage):
    MENU = menu(
        Command(
            "f5", "export", T("Export to CSV or XLSX", "Exportar para CSV ou XLSX"), T("Export", "Exportar")
        ),
    )
    BINDINGS = bindings(MENU)

    def __init__(self) -> None:
        example = {"sections": "U 150x50x3; Ue 200x75x25x2", "steels": "ASTM A36"}
        stored = self.app.workspace.setting("section_table")
        super().__init__(PROPERTY_TABLE, _Lists, example if stored is None else stored)

    def changed(self) -> None:
        self.workspace.remember("section_table", self.values)

    def action_export(self) -> None:
        sections, steels = (
            [name.strip() for name in self.values.get(key, "").split(";") if name.strip()]
            for key in _Lists.fields
        )
        catalog, language = self.workspace.catalog, self.workspace.language
        save_as(
            self.app,
            self.say(T("sections.xlsx", "secoes.xlsx")),
            WRITABLE_SUFFIXES,
            lambda path, _: write_section_table(path, sections, steels, catalog, language),
        )
