"""Catalog entries to and from their rows, which may be damaged."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Iterator, Sequence
from sys import intern
from typing import Any

from sqlalchemy import ColumnElement, select
from sqlmodel import Session, col, insert, update

from tui_metal.calc.text import printable
from tui_metal.registry import stored
from tui_metal.registry.entry import BUILT_IN, ENTRY_KINDS, Entry
from tui_metal.registry.tables import EntryRow
from tui_metal.sections.names import name_key

_COLUMNS = ("kind", "name", "key", "aliases", "source", "family", "series", "mass", "spec", "id")
IS_BUILT_IN = col(EntryRow.source).in_(BUILT_IN)
IS_OWN = ~IS_BUILT_IN  # not `= 'user'`: a bad byte there must not hide the row
IS_LIVE = col(EntryRow.deleted).is_(None)


def load(session: Session, *conditions: ColumnElement[bool]) -> list[Entry]:
    """As they are stored; see `checked`."""
    query = select(*(getattr(EntryRow, name) for name in _COLUMNS)).where(*conditions)
    rows = session.connection().execute(query.order_by(col(EntryRow.id)))
    # Interned, the few kinds, sources, families and series cost nothing for each row.
    return [
        Entry(
            intern(str(kind)),
            name,
            key,
            aliases,
            intern(str(source)),
            intern(str(family)),
            intern(str(series)),
            mass,
            spec,
            id,
        )
        for kind, name, key, aliases, source, family, series, mass, spec, id in rows
    ]


def _as_text(e: Entry) -> str:
    return f"{e.kind}|{e.name}|{e.key}|{e.aliases}|{e.source}|{e.family}|{e.series}|{e.mass}|{e.spec_json}"


def checksum(entries: Iterable[Entry]) -> int:
    total = 0
    for entry in entries:
        total = zlib.crc32(_as_text(entry).encode(errors="replace"), total)
    return total


def _is_sound(entry: Entry) -> bool:
    try:
        stored.require(entry.kind in ENTRY_KINDS and entry.source == "user" and stored.is_number(entry.mass))
        stored.require(entry.key == name_key(entry.kind, stored.text(entry.name)))
        stored.text(entry.series + stored.text(entry.aliases))
        stored.spec(entry.kind, spec := stored.parsed(entry.spec_json))
        return bool(entry.family == spec.get("family", ""))
    except ValueError:
        return False


def checked(entries: Iterable[Entry], trusted: Iterable[Entry] = ()) -> Iterator[Entry]:
    """The user's entries. A damaged one keeps its name and its key, so that no other table answers for it."""
    known = {hash(_as_text(entry)) for entry in trusted if not entry.is_damaged}  # checking is slow
    for entry in entries:
        if (known and hash(_as_text(entry)) in known) or _is_sound(entry):
            yield entry
            continue
        name, key = (
            printable(text.decode(errors="replace") if isinstance(text, bytes) else str(text))
            for text in (entry.name, entry.key)
        )
        name = " ".join(name.split()) or key
        for kind in [entry.kind] if entry.kind in ENTRY_KINDS else ENTRY_KINDS:
            yield Entry(kind, name, name_key(kind, name), key, "user", "", "", 0.0, "", entry.id)


def is_same(one: Entry, other: Entry) -> bool:
    """By the name too, since after a restore an id may be another entry's."""
    return (one.id, one.kind, one.key) == (other.id, other.kind, other.key)


def _columns(entry: Entry) -> dict[str, Any]:
    return {name: getattr(entry, name) for name in _COLUMNS[:-2]} | {"spec": entry.spec_json}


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
