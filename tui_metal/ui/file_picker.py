"""Choosing a file by keyboard: type a path, or walk the folders."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tui_metal.calc.text import T, fold, quoted
from tui_metal.files.disk import file_error, require_suffix, user_path
from tui_metal.report.text.lines import Line, wrap
from tui_metal.ui.chooser import confirm
from tui_metal.ui.editor import Editor
from tui_metal.ui.listing import Listing
from tui_metal.ui.view import Note, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell


class _Place(NamedTuple):
    label: object
    path: Path
    enters: bool


class FilePicker(View):
    modal = True
    title = T("Open a file", "Abrir um arquivo")

    def __init__(
        self, shell: Shell, suffixes: Sequence[str], chosen: Callable[[Path], object], name: str = ""
    ) -> None:
        super().__init__(shell)
        self.suffixes, self.chosen, self.editor = suffixes, chosen, Editor(name)
        self._folder = Path(os.path.abspath(shell.workspace.folder))
        self._listing: Listing[_Place] = Listing()
        self._read: tuple[Path | None, list[_Place], object] = (None, [], "")

    def arrive(self) -> None:
        self._list()

    def _split(self) -> tuple[Path, str]:
        """The folder that the typed text is in, and the rest of the text."""
        head, slash, tail = self.editor.text.rpartition("/")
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
        wanted = "" if self.editor.selected else fold(tail)
        places = [
            place
            for place in self._contents(folder)
            if wanted in fold(place.path.name) and (tail[:1] == "." or place.path.name[0] != ".")
        ]
        places.sort(key=lambda place: (place.path.name != tail, not fold(place.path.name).startswith(wanted)))
        up = (
            [_Place("../", folder.parent, True)]
            if "..".startswith(wanted) and folder != folder.parent
            else []
        )
        self._listing.show([*self.first(folder, tail), *places, *up])

    def press(self, key: str) -> None:
        place = self._listing.current
        if key in ("enter", "tab") and place and place.enters:
            self._folder, self.editor = place.path, self.editor if self.editor.selected else Editor()
            self._list()
        elif key == "enter" and place:
            self.accept(place.path)
        elif key in ("home", "end") or not self._listing.press(key):
            self.editor.press(key)
            self._list()

    def accept(self, path: Path) -> None:
        self.shell.close(self)
        self.workspace.folder = self._split()[0]
        self.chosen(path)

    def write(self, text: str) -> None:
        self.editor.write(text)
        self._list()

    def lines(self, width: int, height: int) -> list[Line]:
        head: list[Line] = [
            [(self.say(self.title), "heading"), (f"  {' '.join(self.suffixes)}", "dim")],
            *wrap(str(self._split()[0]), width, "dim")[-2:],
            [(self.say(T("Name: ", "Nome: ")), "dim"), *self.editor.line(width - 8)],
            *(wrap(self.say(self._read[2]), width, "bad") or [[]]),
        ]
        return head + self._listing.lines(
            width,
            height - len(head),
            lambda place: [(self.say(place.label), "accent" if place.enters else "")],
        )

    def hint(self) -> Note:
        return Note(
            T(
                "Type a name or a path; ↑↓ move; Enter opens a folder or takes the file.",
                "Digite um nome ou caminho; ↑↓ movem; Enter abre a pasta ou escolhe o arquivo.",
            )
        )


class SaveAs(FilePicker):
    """With `folders_too`, no name means a new file in the folder, named by the writer."""

    title = T("Save as", "Salvar como")

    def __init__(
        self,
        shell: Shell,
        name: str,
        suffixes: Sequence[str],
        chosen: Callable[[Path], object],
        folders_too: bool = False,
    ) -> None:
        super().__init__(shell, suffixes, chosen, name)
        self._folders_too = folders_too
        self._usual = Path(name).suffix or suffixes[0]

    def first(self, folder: Path, tail: str) -> list[_Place]:
        if not tail:
            return (
                [_Place(T("Save in this folder", "Salvar nesta pasta"), folder, False)]
                if self._folders_too and os.path.isdir(folder)
                else []
            )
        if os.path.isdir(folder / tail):
            return []
        name = tail if Path(tail).suffix[1:].isalpha() else tail + self._usual
        return [_Place(T("Save as {name}", "Salvar como {name}")(name=name), folder / name, False)]

    def accept(self, path: Path) -> None:
        accept = super().accept
        if not os.path.isdir(path):
            require_suffix(path, self.suffixes)
        if os.path.isfile(path):
            confirm(
                self.shell,
                T("{name} exists. Replace it?", "{name} já existe. Substituir?")(name=quoted(path.name)),
                lambda: accept(path),
            )
        else:
            accept(path)
