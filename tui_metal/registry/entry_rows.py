"""Catalog entries from their rows, which may be damaged."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Iterator
from sqlite3 import Connection
from sys import intern

from tui_metal.calc.text import printable
from tui_metal.registry import stored
from tui_metal.registry.entry import ENTRY_KINDS, Entry
from tui_metal.sections.names import name_key
from tui_metal.sections.section import BUILT_IN

COLUMNS = ("kind", "name", "key", "aliases", "source", "family", "series", "mass", "spec", "id")


def load(
    connection: Connection, built_in: bool = False, deleted: bool = False, with_id: int | None = None
) -> list[Entry]:
    """As they are stored; see `checked`. Deleted ones come in the order of their deletion."""
    ids = () if with_id is None else (with_id,)
    # Not `source = 'user'`: a bad byte there must not hide the row.
    rows = connection.execute(
        f"SELECT {', '.join(COLUMNS)} FROM entry WHERE source {'IN' if built_in else 'NOT IN'} "
        f"({', '.join('?' * len(BUILT_IN))}) {'AND id = ? ' * len(ids)}AND deleted "
        + ("IS NOT NULL ORDER BY deleted" if deleted else "IS NULL ORDER BY id"),
        (*BUILT_IN, *ids),
    )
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
