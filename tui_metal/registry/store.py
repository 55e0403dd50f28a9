"""The catalog as the database holds it: built-in rows, the user's rows, favourites."""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from sys import intern
from typing import Any

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, delete, insert, select, update

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reader
from tui_metal.calc.numbers import POINT, Style
from tui_metal.calc.text import T, quoted
from tui_metal.registry import builtin
from tui_metal.registry.backups import back_up
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.database import Database
from tui_metal.registry.entry import BUILT_IN, ENTRY_KINDS, Entry
from tui_metal.registry.failures import StorageError
from tui_metal.registry.home import data_folder, lab_folder
from tui_metal.registry.tables import EntryRow, PickRow, SettingRow

_COLUMNS = ("kind", "name", "key", "aliases", "source", "family", "series", "mass", "spec", "id")
_STAMP, _REVISION = "built_in_stamp", "catalog_revision"
_RECENT = 8
_BATCH = 2000
BUILT_IN_NAME = T(
    "{name} is the name of a built-in entry; choose another",
    "{name} é o nome de um item embutido; escolha outro",
)


def _load(database: Database, sources: Iterable[str]) -> list[Entry]:
    query = select_columns(*(getattr(EntryRow, name) for name in _COLUMNS))
    query = query.where(
        col(EntryRow.deleted).is_(None),
        col(EntryRow.source).in_(sources),
        col(EntryRow.kind).in_(ENTRY_KINDS),
    )
    with database.session() as session:
        rows = session.connection().execute(query.order_by(col(EntryRow.id)))
        # Interned, the few kinds, sources, families and series cost nothing for each row.
        return [
            Entry(
                intern(kind),
                name,
                key,
                aliases,
                intern(source),
                intern(family),
                intern(series),
                mass,
                spec,
                id,
            )
            for kind, name, key, aliases, source, family, series, mass, spec, id in rows
        ]


def _columns(entry: Entry) -> dict[str, Any]:
    return {name: getattr(entry, name) for name in _COLUMNS[:-2]} | {"spec": entry.spec_json}


def _insert(session: Session, entries: Sequence[Entry]) -> None:
    if entries:
        session.connection().execute(insert(EntryRow), [_columns(entry) for entry in entries])


class Registry:
    """Whatever happens to the database, the built-in catalog is there; `notices` say what is not."""

    def __init__(self, folder: Path | None = None) -> None:
        self.database = Database(folder or data_folder())
        self.notices: list[T] = []
        self._revision: object = None
        self.catalog = self._read()

    def reader(self, style: Style = POINT) -> Reader:
        return Reader(self.catalog, style)

    def _read(self) -> Catalog:
        self.notices = []
        self._revision = self.database.setting(_REVISION)
        entries: list[Entry] = []
        fresh = None if self.database.setting(_STAMP) == builtin.stamp() else list(builtin.built_in_entries())
        try:
            entries = _load(self.database, ["user"] if fresh else ["user", *BUILT_IN])
            if fresh:
                self._replace_built_in(fresh)
        except StorageError as failure:
            self.notices.append(failure.text)
            fresh = fresh or list(builtin.built_in_entries())
        return Catalog([*entries, *self._lab_entries(), *(fresh or ())])

    def _replace_built_in(self, entries: list[Entry]) -> None:
        with self.database.session(write=True) as session:
            session.connection().execute(delete(EntryRow).where(col(EntryRow.source).in_(BUILT_IN)))
            _insert(session, entries)
            session.merge(SettingRow(key=_STAMP, value=json.dumps(builtin.stamp())))

    def _lab_entries(self) -> list[Entry]:
        folder = lab_folder()
        if folder is None or folder == self.database.path.parent:
            return []
        try:
            entries = _load(Database(folder, shared=True), ["user"])
        except StorageError:
            self.notices.append(
                T(
                    "TUI_METAL_LAB: no catalog can be read in {folder}",
                    "TUI_METAL_LAB: nenhum catálogo pôde ser lido em {folder}",
                )(folder=folder)
            )
            return []
        for entry in entries:
            entry.source = "lab"
        return entries

    def refresh(self) -> None:
        """Take in what another instance changed."""
        if self.database.setting(_REVISION, self._revision) != self._revision:
            self.catalog = self._read()

    def _change(self, change: Callable[[Session], object]) -> None:
        with self.database.session(write=True) as session:
            change(session)
            session.merge(SettingRow(key=_REVISION, value=str(time.time_ns())))
        self.catalog = self._read()

    def holder(self, entry: Entry) -> Entry | None:
        """The entry that already has this one's name as its own, if any."""
        other = self.catalog.entry(entry.kind, entry.name)
        return (
            other
            if other and (other.key == entry.key or other.source == "BR") and other.source != "lab"
            else None
        )

    def _claim_name(self, entry: Entry, replaces: Entry | None = None) -> None:
        self.refresh()
        other = self.holder(entry)
        if other and other.source != "user":
            raise InputError("name", BUILT_IN_NAME(name=quoted(other.name)))
        if other and not (replaces and other.id == replaces.id):
            raise InputError(
                "name",
                T("{name} is already in your catalog", "{name} já está no seu catálogo")(
                    name=quoted(other.name)
                ),
            )

    def save(self, entry: Entry, replaces: Entry | None = None) -> None:
        """Add `entry`, or put it in the place of one of the user's."""
        self._claim_name(entry, replaces)
        self._change(lambda session: self._write(session, entry, replaces))

    @staticmethod
    def _write(session: Session, entry: Entry, replaces: Entry | None) -> None:
        if replaces is None:
            _insert(session, [entry])
            return
        mine = update(EntryRow).where(col(EntryRow.id) == replaces.id, col(EntryRow.source) == "user")
        session.connection().execute(mine.values(**_columns(entry), deleted=None))

    def save_many(
        self, new: Sequence[Entry], changed: Sequence[tuple[Entry, Entry]], progress: Callable[[int], object]
    ) -> Path:
        """In one transaction, after a backup, whose path this returns."""
        if self.database.failure:
            raise self.database.failure
        backup = back_up(self.database.path, "import")

        def write(session: Session) -> None:
            for entry, replaces in changed:
                self._write(session, entry, replaces)
            for start in range(0, len(new), _BATCH):
                _insert(session, new[start : start + _BATCH])
                progress(min(start + _BATCH, len(new)))

        self._change(write)
        return backup

    def delete(self, entry: Entry) -> None:
        if entry.source != "user":
            raise InputError(
                "",
                T(
                    "{name} is read-only: only your own entries can be deleted",
                    "{name} é somente leitura: só os seus itens podem ser excluídos",
                )(name=quoted(entry.name)),
            )
        mine = update(EntryRow).where(col(EntryRow.id) == entry.id, col(EntryRow.source) == "user")
        self._change(lambda session: session.connection().execute(mine.values(deleted=time.time())))

    def undo_delete(self) -> Entry:
        """Bring back the entry deleted last."""
        with self.database.session() as session:
            row = session.exec(
                select(EntryRow)
                .where(col(EntryRow.deleted).is_not(None))
                .order_by(col(EntryRow.deleted).desc())
            ).first()
        if row is None:
            raise InputError("", T("nothing was deleted", "nada foi excluído"))
        self.refresh()
        entry, copies = Entry.new(row.kind, row.name, json.loads(row.spec)), 1
        while self.holder(entry):  # its name was taken since
            copies += 1
            entry = Entry.new(row.kind, f"{row.name} ({copies})", entry.spec)
        entry.id = row.id
        self._change(lambda session: self._write(session, entry, entry))
        return entry

    def picks(self, kind: str) -> tuple[list[str], list[str]]:
        """The favourite names, and the recent ones."""
        try:
            with self.database.session() as session:
                rows = session.exec(
                    select(PickRow).where(PickRow.kind == kind).order_by(col(PickRow.used).desc())
                ).all()
        except StorageError:
            return [], []
        return [row.name for row in rows if row.favourite], [
            row.name for row in rows if row.used and not row.favourite
        ][:_RECENT]

    def note_pick(self, kind: str, name: str, favourite: bool | None = None) -> None:
        """Mark as just used; or, given `favourite`, set that instead."""
        with self.database.session(write=True) as session:
            row = session.get(PickRow, (kind, name)) or PickRow(kind=kind, name=name)
            if favourite is None:
                row.used = time.time()
            else:
                row.favourite = favourite
            session.add(row)
