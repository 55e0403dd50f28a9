"""The catalog as the database holds it: built-in rows, the user's rows, favourites."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reader
from tui_metal.calc.numbers import POINT, Style
from tui_metal.calc.text import T, quoted, some
from tui_metal.registry import builtin, entry_rows
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.database import Database, connection_of
from tui_metal.registry.entry import Entry
from tui_metal.registry.failures import DAMAGED_PART, Busy, Gone, StorageError, Unreadable
from tui_metal.registry.home import data_folder, lab_folder
from tui_metal.registry.settings import put_setting, read_settings, save_setting
from tui_metal.sections.names import name_key

if TYPE_CHECKING:
    from sqlmodel import Session

_STAMP, _REVISION = "built_in_stamp", "catalog_revision"
_BUILT_IN_SUM, _OWN_SUM = "built_in_checksum", "own_checksum"  # of rows known to be sound
_MANY = 500  # entries; fewer are checked at each start
_RECENT = 8
_BATCH = 2000
BUILT_IN_NAME = T(
    "{name} is the name of a built-in entry; choose another",
    "{name} é o nome de um item embutido; escolha outro",
)
_REWRITTEN = T(
    "{path}: its copy of the built-in tables was damaged, and is not used. If anything of yours is amiss, "
    "`tui-metal catalog restore` brings back a backup",
    "{path}: a cópia das tabelas embutidas estava danificada, e não é usada. Se algo seu estiver errado, "
    "`tui-metal catalog restore` recupera uma cópia de segurança",
)
_NO_LAB = T(
    "TUI_METAL_LAB: no catalog can be read in {folder}",
    "TUI_METAL_LAB: nenhum catálogo pôde ser lido em {folder}",
)


class Registry:
    """Whatever happens to the database, the built-in catalog is there; `notices` say what is not."""

    def __init__(self, folder: Path | None = None, patience: float = math.inf) -> None:
        self.database = Database(folder or data_folder(), patience=patience)
        self.notices: list[T] = []
        self.failure: StorageError | None = None  # why the user's entries could not be read
        self._revision: object = None
        self.catalog = Catalog([])
        self._read()

    def reader(self, style: Style = POINT) -> Reader:
        return Reader(self.catalog, style)

    def _read(self, added: Sequence[Entry] = ()) -> None:
        self.notices, self.failure = [], None
        try:
            entries = self._stored_entries(added)
        except StorageError as failure:
            self.failure = failure
            self.notices.append(failure.text)
            if self.catalog.entries["steel"]:  # what was read before is better than nothing
                return
            entries = list(builtin.built_in_entries())
        self.catalog = Catalog([*entries, *self._lab_entries()])

    def _stored_entries(self, added: Sequence[Entry]) -> list[Entry]:
        path = self.database.path
        with self.database.connection() as connection:
            settings, damaged = read_settings(connection)
            own, built_in = entry_rows.load(connection), entry_rows.load(connection, built_in=True)
        self._revision = settings.get(_REVISION)
        if damaged:
            part = T("the setting {keys}", "a configuração {keys}")(keys=some(damaged))
            self.notices.append(Unreadable(str(path), DAMAGED_PART(part=part)).text)
        if (total := entry_rows.checksum(own)) != settings.get(_OWN_SUM):
            own = self._checked(own, path, [*self.catalog.exportable(everything=False), *added])
            if len(own) > _MANY and not any(entry.is_damaged for entry in own):
                with suppress(StorageError):
                    save_setting(self.database, _OWN_SUM, total)
        if settings.get(_STAMP) == builtin.stamp() and _BUILT_IN_SUM in settings:
            if settings[_BUILT_IN_SUM] == entry_rows.checksum(built_in):
                return own + built_in
            self.notices.append(_REWRITTEN(path=path))
        return own + self._fresh_built_in()

    def _checked(self, entries: list[Entry], path: Path, trusted: Sequence[Entry] = ()) -> list[Entry]:
        entries = list(entry_rows.checked(entries, trusted))
        damaged = {entry.id: entry for entry in entries if entry.is_damaged}
        self.notices += [entry.damage(str(path)).text for entry in list(damaged.values())[:8]]
        return entries

    def _fresh_built_in(self) -> list[Entry]:
        from tui_metal.registry import entry_writes

        entries = list(builtin.built_in_entries())
        try:
            with self.database.session(write=True) as session:
                entry_writes.replace_built_in(session, entries)
                put_setting(connection_of(session), _STAMP, builtin.stamp())
                put_setting(connection_of(session), _BUILT_IN_SUM, entry_rows.checksum(entries))
        except StorageError as failure:
            self.notices.append(failure.text)
        return entries

    def _lab_entries(self) -> list[Entry]:
        folder = lab_folder()
        if folder is None or folder == self.database.path.parent:
            return []
        lab = Database(folder, shared=True, patience=self.database.patience)
        try:
            with lab.connection() as connection:
                entries = entry_rows.load(connection)
                known = read_settings(connection, _OWN_SUM).sound.get(_OWN_SUM)
        except StorageError:
            self.notices.append(_NO_LAB(folder=folder))
            return [  # those read before, without the prefix that a taken name got
                entry
                if name_key(entry.kind, entry.name) == entry.key
                else replace(entry, name=entry.name.removeprefix("lab "))
                for entry in self.catalog.exportable(everything=True)
                if entry.source == "lab"
            ]
        if known != entry_rows.checksum(entries):
            entries = self._checked(entries, lab.path)
        for entry in entries:
            entry.source = "lab"
        return entries

    def refresh(self) -> bool:
        """Take in what another instance changed. False if a lock was in the way."""
        try:
            with self.database.connection() as connection:
                revision = read_settings(connection, _REVISION).sound.get(_REVISION)
        except StorageError as failure:
            return not isinstance(failure, Busy)
        if self.failure or revision != self._revision:
            self._read()
        return not isinstance(self.failure, Busy)

    def restore(self, backup: Path) -> Path | None:
        """Returns where what it replaced is kept."""
        kept = self.database.restore(backup)
        self._read()
        return kept

    def _change(self, change: Callable[[Session], object], added: Sequence[Entry] = ()) -> None:
        with self.database.session(write=True) as session:
            change(session)
            put_setting(connection_of(session), _REVISION, time.time_ns())
        self._read(added)

    def holder(self, entry: Entry) -> Entry | None:
        """The entry that already has this one's name as its own, if any."""
        other = self.catalog.entry(entry.kind, entry.name)
        held = other and (other.key == entry.key or other.source == "BR")
        return other if other and held and not builtin.yields_its_name(other) else None

    def _claim_name(self, entry: Entry, replaces: Entry | None = None) -> None:
        self.refresh()
        other = self.holder(entry)
        if other and other.source != "user":
            raise InputError("name", BUILT_IN_NAME(name=quoted(other.name)))
        if other and not (replaces and entry_rows.is_same(other, replaces)):
            raise InputError(
                "name",
                T("{name} is already in your catalog", "{name} já está no seu catálogo")(
                    name=quoted(other.name)
                ),
            )

    def save(self, entry: Entry, replaces: Entry | None = None) -> None:
        """Add `entry`, or put it in the place of one of the user's."""
        from tui_metal.registry import entry_writes

        self._claim_name(entry, replaces)
        self._change(lambda session: entry_writes.put(session, entry, replaces))

    def save_many(
        self, new: Sequence[Entry], changed: Sequence[tuple[Entry, Entry]], progress: Callable[[int], object]
    ) -> Path:
        """In one transaction, after a backup, whose path this returns."""
        from tui_metal.registry import entry_writes

        if self.failure:
            raise self.failure
        backup = self.database.back_up("import")

        def write(session: Session) -> None:
            for entry, replaces in changed:
                entry_writes.put(session, entry, replaces)
            for start in range(0, len(new), _BATCH):
                entry_writes.add(session, new[start : start + _BATCH])
                progress(min(start + _BATCH, len(new)))

        self._change(write, new)
        return backup

    def delete(self, entry: Entry) -> None:
        from tui_metal.registry import entry_writes

        if entry.source != "user":
            raise InputError(
                "",
                T(
                    "{name} is read-only: only your own entries can be deleted",
                    "{name} é somente leitura: só os seus itens podem ser excluídos",
                )(name=quoted(entry.name)),
            )

        def mark(session: Session) -> None:
            found = entry_rows.checked(entry_rows.load(connection_of(session), with_id=entry.id))
            if not any(entry_rows.is_same(entry, other) for other in found):
                raise Gone.named(entry.name)
            entry_writes.mark_deleted(session, entry)

        self._change(mark)

    def undo_delete(self) -> Entry:
        """Bring back the entry deleted last, unless it is damaged."""
        from tui_metal.registry import entry_writes

        self.refresh()
        with self.database.connection() as connection:
            deleted = entry_rows.checked(reversed(entry_rows.load(connection, deleted=True)))
        old = next((entry for entry in deleted if not entry.is_damaged), None)
        if old is None:
            raise InputError("", T("nothing was deleted", "nada foi excluído"))
        entry, copies = old, 1
        while self.holder(entry):  # its name was taken since
            copies += 1
            entry = Entry.new(old.kind, f"{old.name} ({copies})", old.spec)
        self._change(lambda session: entry_writes.put(session, entry, old))
        return entry

    def picks(self, kind: str) -> tuple[list[str], list[str]]:
        """The favourite names, and the recent ones."""
        try:
            with self.database.connection() as connection:
                query = "SELECT name, favourite, used FROM pick WHERE kind = ? ORDER BY used DESC"
                rows = [row for row in connection.execute(query, [kind]) if isinstance(row[0], str)]
        except StorageError:
            return [], []
        recent = [name for name, favourite, used in rows if used and not favourite]
        return [name for name, favourite, _ in rows if favourite], recent[:_RECENT]

    def note_pick(self, kind: str, name: str, favourite: bool | None = None) -> None:
        """Mark as just used; or, given `favourite`, set that instead."""
        from tui_metal.registry import entry_writes

        with self.database.session(write=True) as session:
            entry_writes.note_pick(session, kind, name, favourite)

    def stock(self) -> list[str]:
        """The profiles marked as in stock, under the names that they now go by."""
        return list(dict.fromkeys(entry.name for entry in self.catalog.stocked(self._stock_marks())))

    def _stock_marks(self) -> list[str]:
        with self.database.connection() as connection:
            rows = connection.execute("SELECT name FROM pick WHERE kind = 'profile' AND stock ORDER BY rowid")
            return [name for (name,) in rows if isinstance(name, str)]

    def mark_stock(self, names: Sequence[str], in_stock: bool) -> None:
        """By catalog name or designation. An entry may have been marked under an earlier spelling."""
        from tui_metal.registry import entry_writes

        if not in_stock:
            wanted = set(names)
            marks = self._stock_marks()
            names = [mark for mark in marks if any(e.name in wanted for e in self.catalog.stocked([mark]))]
        with self.database.session(write=True) as session:
            entry_writes.mark_stock(session, names, in_stock)
