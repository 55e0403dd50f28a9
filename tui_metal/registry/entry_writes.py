"""Changing the rows of entries and picks. It is imported on the first change, as SQLModel is."""

from __future__ import annotations

import time
from collections.abc import Sequence
from typing import Any

from sqlmodel import Session, col, delete, insert, update

from tui_metal.registry.entry import Entry
from tui_metal.registry.entry_rows import COLUMNS
from tui_metal.registry.tables import EntryRow, PickRow
from tui_metal.sections.section import BUILT_IN


def _columns(entry: Entry) -> dict[str, Any]:
    return {name: getattr(entry, name) for name in COLUMNS[:-2]} | {"spec": entry.spec_json}


def add(session: Session, entries: Sequence[Entry]) -> None:
    if entries:
        session.connection().execute(insert(EntryRow), [_columns(entry) for entry in entries])


def put(session: Session, entry: Entry, replaces: Entry | None) -> None:
    """In the row of `replaces`; or in a new one, if that is gone."""
    if replaces:
        row = update(EntryRow).filter_by(id=replaces.id, kind=replaces.kind, key=replaces.key, source="user")
        if session.connection().execute(row.values(**_columns(entry), deleted=None)).rowcount:
            return
    add(session, [entry])


def replace_built_in(session: Session, entries: Sequence[Entry]) -> None:
    session.connection().execute(delete(EntryRow).where(col(EntryRow.source).in_(BUILT_IN)))
    add(session, entries)


def mark_deleted(session: Session, entry: Entry) -> None:
    session.connection().execute(update(EntryRow).filter_by(id=entry.id).values(deleted=time.time()))


def note_pick(session: Session, kind: str, name: str, favourite: bool | None) -> None:
    row = session.get(PickRow, (kind, name)) or PickRow(kind=kind, name=name)
    if favourite is None:
        row.used = time.time()
    else:
        row.favourite = favourite
    session.add(row)


def mark_stock(session: Session, names: Sequence[str], in_stock: bool) -> None:
    for name in dict.fromkeys(names):
        row = session.get(PickRow, ("profile", name)) or PickRow(kind="profile", name=name)
        row.stock = in_stock
        session.add(row)
