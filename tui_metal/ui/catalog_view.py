"""The Catalog tab."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted
from tui_metal.files.catalogs.exporting import export_catalog
from tui_metal.files.tables.grids import TABLE_SUFFIXES
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES
from tui_metal.registry import backups
from tui_metal.registry.editing import copy_name
from tui_metal.registry.entry import Entry
from tui_metal.report import messages
from tui_metal.report.text.lines import Line
from tui_metal.ui.chooser import Chooser, Option, confirm
from tui_metal.ui.entry_editor import EntryEditor
from tui_metal.ui.entry_list import KIND_TITLES, EntryList
from tui_metal.ui.file_picker import FilePicker, SaveAs
from tui_metal.ui.import_view import ImportView
from tui_metal.ui.reports import write_in_background
from tui_metal.ui.view import Command, Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell


class CatalogView(EntryList):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, "profile")

    def arrive(self) -> None:
        self.reload(entry.name if (entry := self.listing.current) else "")

    def heading(self) -> Line:
        return [
            (f"[{self.say(title)}]", "heading") if kind == self.kind else (f" {self.say(title)} ", "dim")
            for kind, title in KIND_TITLES.items()
        ]

    def hint(self) -> Note:
        return Note(
            T(
                "Type to filter. Tab: profiles, steels, sections. Enter edits (a built-in entry is copied); "
                "Del deletes; Ctrl+Z undoes.",
                "Digite para filtrar. Tab: perfis, aços, seções. Enter edita (um item embutido é copiado); "
                "Del exclui; Ctrl+Z desfaz.",
            )
        )

    def press(self, key: str) -> None:
        if key == "shift+tab":
            self._next_kind(-1)
        else:
            super().press(key)

    def commands(self) -> list[Command]:
        entry = self.listing.current
        on_entry = (
            [
                Command("enter", T("Edit", "Editar"), partial(self._edit, entry, entry.source != "user")),
                Command("ctrl+d", T("Duplicate", "Duplicar"), partial(self._edit, entry, True)),
                Command("delete", T("Delete", "Excluir"), partial(self._ask_to_delete, entry)),
            ]
            if entry
            else []
        )
        return [
            Command("f2", T("New entry", "Novo item"), partial(self._edit, None, False), T("New", "Novo")),
            Command(
                "f5",
                T("Import a CSV, XLSX or ODS table", "Importar uma tabela CSV, XLSX ou ODS"),
                self._import,
                T("Import", "Importar"),
            ),
            Command(
                "f6",
                T("Export my entries", "Exportar meus itens"),
                partial(self._export, False),
                T("Export", "Exportar"),
            ),
            *on_entry,
            Command(
                "ctrl+z",
                T("Bring back the entry deleted last", "Trazer de volta o último item excluído"),
                self._undo,
            ),
            Command(
                "tab",
                T("Profiles, steels or sections", "Perfis, aços ou seções"),
                partial(self._next_kind, 1),
            ),
            *super().commands(),
            Command(
                "",
                T("Export every entry, built-in ones too", "Exportar todos os itens, também os embutidos"),
                partial(self._export, True),
            ),
            Command("", T("Make a backup", "Fazer uma cópia de segurança"), self._back_up),
            Command("", T("Restore a backup", "Restaurar uma cópia de segurança"), self._choose_backup),
        ]

    def _next_kind(self, step: int) -> None:
        kinds = list(KIND_TITLES)
        self.show(kinds[(kinds.index(self.kind) + step) % len(kinds)], "")

    def _edit(self, entry: Entry | None, as_copy: bool) -> None:
        name = self.say(copy_name(entry.name)) if entry and as_copy else entry.name if entry else ""
        editor = EntryEditor(
            self.shell,
            self.kind,
            name,
            entry.spec if entry else {},
            None if as_copy else entry,
            partial(self.show, self.kind),
        )
        self.shell.open(editor)

    def _ask_to_delete(self, entry: Entry) -> None:
        def delete() -> None:
            self.workspace.registry.delete(entry)
            self.reload()
            self.shell.tell(messages.DELETED(name=entry.name))

        if entry.source == "user":
            confirm(
                self.shell,
                messages.DELETE(name=quoted(entry.name)),
                delete,
                undoable=True,
            )
        else:
            delete()  # refused, with the reason

    def _undo(self) -> None:
        entry = self.workspace.registry.undo_delete()
        self.show(entry.kind, entry.name)
        self.shell.tell(messages.RESTORED(name=entry.name), "good")

    def _import(self) -> None:
        self.shell.open(
            FilePicker(
                self.shell,
                TABLE_SUFFIXES,
                lambda path: self.shell.open(ImportView(self.shell, path, self.show)),
            )
        )

    def _export(self, everything: bool) -> None:
        entries = self.workspace.catalog.exportable(everything)
        if not entries:
            raise InputError(
                "", T("You have no entry of your own yet.", "Você ainda não tem itens próprios.")
            )
        language = self.workspace.language

        def export(path: Path) -> None:
            write_in_background(self.shell, path, lambda: export_catalog(path, entries, language))

        self.shell.open(
            SaveAs(self.shell, self.say(T("catalog.xlsx", "catalogo.xlsx")), WRITABLE_SUFFIXES, export)
        )

    def _back_up(self) -> None:
        self.workspace.autosave.flush()
        path = self.workspace.registry.database.back_up("manual")
        self.shell.tell(T("Backup: {path}", "Cópia de segurança: {path}")(path=path), "good")

    def _choose_backup(self) -> None:
        found = backups.list_backups(self.workspace.registry.database.path)
        if not found:
            raise InputError("", backups.NO_BACKUP)
        options = [
            Option(
                path.name,
                partial(confirm, self.shell, backups.RESTORE_QUESTION, partial(self._restore, path)),
            )
            for path in reversed(found)
        ]
        self.shell.open(
            Chooser(
                self.shell,
                T("Backups, newest first", "Cópias de segurança, da mais nova à mais antiga"),
                options,
            )
        )

    def _restore(self, backup: Path) -> None:
        kept = self.workspace.restore(backup)
        self.shell.forget_other_tabs()
        self.reload()
        self.shell.tell(backups.KEPT(path=kept) if kept else backup.name, "good")
