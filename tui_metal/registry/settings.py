"""Settings and drafts, by key. `stored.setting` knows the shape of each."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlmodel import Session, col, insert

from tui_metal.registry import stored
from tui_metal.registry.database import Database
from tui_metal.registry.tables import SettingRow


class Settings(NamedTuple):
    sound: dict[str, Any]
    damaged: list[str]


def read_settings(session: Session, only: str = "") -> Settings:
    query, found = select(col(SettingRow.key), col(SettingRow.value)), Settings({}, [])
    for key, value in session.connection().execute(
        query.where(col(SettingRow.key) == only) if only else query
    ):
        try:
            found.sound[key] = stored.setting(key, value)
        except ValueError:
            found.damaged.append(str(key))
    return found


def put_setting(session: Session, key: str, value: object) -> None:
    statement = insert(SettingRow).prefix_with("OR REPLACE")
    session.connection().execute(statement.values(key=key, value=json.dumps(value)))


def save_setting(database: Database, key: str, value: object) -> None:
    with database.session(write=True) as session:
        put_setting(session, key, value)


def amend_setting(database: Database, key: str, changes: Mapping[str, str]) -> None:
    """Change these fields of a table, and leave the rest as stored."""
    with database.session(write=True) as session:
        put_setting(session, key, stored.amended(read_settings(session, key).sound.get(key) or {}, changes))
