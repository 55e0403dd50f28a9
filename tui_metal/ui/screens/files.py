"""Choosing a file: type a path, or walk the folders."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from textual.widget import Widget

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, quoted
from tui_metal.files.disk import file_error, require_suffix, user_path
from tui_metal.report import messages
from tui_metal.ui.commands import bindings
from tui_metal.ui.screens.dialogs import confirmation
from tui_metal.ui.screens.page import Page
from tui_metal.ui.widgets.finders import TableFinder
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.long_table import Column, LongTable

_KEYS = T(
    "Type a name or a path; ↑↓ move; Enter opens a folder or takes the file.",
    "Digite um nome ou caminho; ↑↓ movem; Enter abre a pasta ou escolhe o arquivo.",
)


class _Place(NamedTuple):
    label: object
    path: Path
    enters: bool


class _PathFinder(TableFinder):
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action not in ("first", "last")  # Home and End move in the path


class FilePicker(Page):
    BINDINGS = bindings(keys={"enter": "choose", "tab": "enter_folder"})
    heading = T("Open a file", "Abrir um arquivo")

    def __init__(self, suffixes: Sequence[str], chosen: Callable[[Path], object], name: str = "") -> None:
        super().__init__()
        self.suffixes, self.chosen = suffixes, chosen
        self._folder = Path(os.path.abspath(self.workspace.folder))
        self._table: LongTable[_Place] = LongTable([], lambda place: [(place.label, "accent" * place.enters)])
        self._finder = _PathFinder(self._table, name, T("Name: ", "Nome: "))
        self._input, self._suggested = self._finder.input, name
        self._input.select_on_focus = True
        self._read: tuple[Path | None, list[_Place], object] = (None, [], "")

    def body(self) -> Iterable[Widget]:
        yield self._finder

    def arrive(self) -> None:
        self._list()

    def present_body(self) -> None:
        entitle(self._finder, self.say(self.heading), " ".join(self.suffixes))
        folder, room = str(self._split()[0]), self.app.size.width - 8
        self._table.columns = [
            Column(folder if len(folder) <= room else f"…{folder[1 - room :]}", gives_way=True)
        ]
        self._finder.present()

    def hint(self) -> tuple[object, str]:
        return (self._read[2], "bad") if self._read[2] else (_KEYS, "")

    def _split(self) -> tuple[Path, str]:
        """The folder that the typed text is in, and the rest of the text."""
        head, slash, tail = self._input.value.rpartition("/")
        return Path(os.path.normpath(self._folder / user_path(head + slash))), tail

    def _contents(self, folder: Path) -> list[_Place]:
        if self._read[0] != folder:
            try:
                with os.scandir(folder) as found:
                    places = [
                        _Place(f"{e.name}/" if (inside := os.path.isdir(e)) else e.name, Path(e), inside)
                        for e in found
                    ]
            except OSError as error:
                self._read = (folder, [], file_error(folder, error).text)
            else:
                wanted = [
                    place for place in places if place.enters or place.path.suffix.lower() in self.suffixes
                ]
                self._read = (
                    folder,
                    sorted(wanted, key=lambda place: (place.enters, fold(place.path.name))),
                    "",
                )
        return self._read[1]

    def first(self, folder: Path, tail: str) -> list[_Place]:
        return []

    def _list(self) -> None:
        folder, tail = self._split()
        wanted = "" if self._suggested else fold(tail)
        places = [
            place
            for place in self._contents(folder)
            if wanted in fold(place.path.name) and (tail[:1] == "." or place.path.name[0] != ".")
        ]
        places.sort(key=lambda place: (place.path.name != tail, not fold(place.path.name).startswith(wanted)))
        goes_up = "..".startswith(wanted) and folder != folder.parent
        self._table.show(
            [*self.first(folder, tail), *places, *[_Place("../", folder.parent, True)] * goes_up]
        )

    def on_input_changed(self) -> None:
        self._suggested = self._suggested if self._input.value == self._suggested else ""
        self.app.guarded(self._list)

    def on_long_table_chosen(self) -> None:
        self.app.guarded(self.action_choose)

    def action_enter_folder(self) -> None:
        if (place := self._table.current) and place.enters:
            self._folder = place.path
            self._finder.set_query(self._suggested, selected=True)
            self._list()

    def action_choose(self) -> None:
        if (place := self._table.current) and not place.enters:
            self.accept(place.path)
        else:
            self.action_enter_folder()

    def accept(self, path: Path) -> None:
        self.leave()
        self.workspace.folder = self._split()[0]
        self.chosen(path)


class SaveAs(FilePicker):
    """With `folders_too`, no name means a new file in the folder, named by the writer."""

    heading = T("Save as", "Salvar como")

    def __init__(
        self,
        name: str,
        suffixes: Sequence[str],
        chosen: Callable[[Path], object],
        folders_too: bool = False,
        replaces: bool = True,
    ) -> None:
        super().__init__(suffixes, chosen, name)
        self._folders_too, self._replaces = folders_too, replaces
        self._usual = Path(name).suffix or suffixes[0]

    def first(self, folder: Path, tail: str) -> list[_Place]:
        if not tail:
            here = _Place(T("Save in this folder", "Salvar nesta pasta"), folder, False)
            return [here] if self._folders_too and os.path.isdir(folder) else []
        if os.path.isdir(folder / tail):
            return []
        name = tail if Path(tail).suffix[1:].isalpha() else tail + self._usual
        return [_Place(T("Save as {name}", "Salvar como {name}")(name=name), folder / name, False)]

    def accept(self, path: Path) -> None:
        accept = super().accept
        if not os.path.isdir(path):
            require_suffix(path, self.suffixes)
        if not os.path.isfile(path):
            accept(path)
        elif self._replaces:
            question = T("{name} exists. Replace it?", "{name} já existe. Substituir?")
            self.open(confirmation(question(name=quoted(path.name)), lambda: accept(path)))
        else:
            raise InputError(path.name, messages.EXISTS)
