"""Settings and drafts, by key. `stored.setting` knows the shape of each."""

from __future__ import annotations

import json
from collections.abc import Mapping
from sqlite3 import Connection
from typing import Any, NamedTuple

from tui_metal.registry import stored
from tui_metal.registry.database import Database


class Settings(NamedTuple):
    sound: dict[str, Any]
    damaged: list[str]


def read_settings(connection: Connection, only: str = "") -> Settings:
    found = Settings({}, [])
    for key, value in connection.execute("SELECT key, value FROM setting WHERE ? IN ('', key)", [only]):
        try:
            found.sound[key] = stored.setting(key, value)
        except ValueError:
            found.damaged.append(str(key))
    return found


def put_setting(connection: Connection, key: str, value: object) -> None:
    connection.execute("INSERT OR REPLACE INTO setting (key, value) VALUES (?, ?)", [key, json.dumps(value)])


def save_setting(database: Database, key: str, value: object) -> None:
    with database.connection(write=True) as connection:
        put_setting(connection, key, value)


def amend_setting(database: Database, key: str, changes: Mapping[str, str]) -> None:
    """Change these fields of a table, and leave the rest as stored."""
    with database.connection(write=True) as connection:
        put_setting(
            connection, key, stored.amended(read_settings(connection, key).sound.get(key) or {}, changes)
        )
