"""Projects and their items in the database."""

from __future__ import annotations

import json
import os
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from sys import intern
from typing import Any

from sqlalchemy import ColumnElement
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, delete, insert, select, update

from tui_metal.calc.text import T, fold, quoted
from tui_metal.design.kinds import KIND_NAMES
from tui_metal.registry import stored
from tui_metal.registry.database import Database
from tui_metal.registry.failures import DAMAGED_PART, Gone, Unreadable
from tui_metal.registry.project import Project
from tui_metal.registry.saved import RULES, SavedItem
from tui_metal.registry.tables import ItemRow, ProjectRow

_PUT_BACK = T(
    "What you were editing had left the database, as after a restore. It is saved again, in {project}.",
    "O que você editava tinha saído do banco, como após uma restauração. Foi salvo de novo, em {project}.",
)


def _new_uid() -> int:
    return int.from_bytes(os.urandom(8), signed=True)


def _project(row: ProjectRow) -> Project:
    try:
        return Project(row.id or 0, stored.texts(stored.parsed(row.title)), row.uid)
    except ValueError:
        return Project(row.id or 0, {}, row.uid, is_damaged=True)


def _columns(item: SavedItem) -> dict[str, Any]:
    return {
        "kind": item.kind,
        "inputs": json.dumps(item.inputs),
        "pinned": json.dumps(item.pinned),
        "rules": item.rules,
    }


def _read_items(session: Session, *conditions: ColumnElement[bool]) -> list[SavedItem]:
    """Raises ValueError if one is damaged."""
    columns = (getattr(ItemRow, name) for name in ("kind", "inputs", "pinned", "id", "rules", "uid"))
    rows = session.connection().execute(select_columns(*columns).where(*conditions).order_by(col(ItemRow.id)))
    # Thousands of members repeat the same few names and profiles, and a pin is never changed.
    pins: Callable[[object], dict[str, Any]] = cache(lambda column: stored.pins(stored.parsed(column)))
    shared: Callable[[str], str] = cache(str)  # not intern, whose table never shrinks
    items = []
    for kind, inputs, pinned, id, rules, uid in rows:
        stored.require(kind in KIND_NAMES and isinstance(rules, int))
        texts = {intern(name): shared(text) for name, text in stored.texts(stored.parsed(inputs)).items()}
        items.append(SavedItem(intern(kind), texts, dict(pins(pinned)), id, rules=rules, uid=uid))
    return items


def _sound_item(session: Session, item: SavedItem) -> SavedItem | None:
    with suppress(ValueError):
        return next(iter(_read_items(session, col(ItemRow.uid) == item.uid)), None)
    return None


def _update(session: Session, target: Project | SavedItem, **values: object) -> bool:
    """Whether its row is still there."""
    table = ProjectRow if isinstance(target, Project) else ItemRow
    return bool(session.connection().execute(update(table).filter_by(uid=target.uid).values(values)).rowcount)


def _row_of(session: Session, project: Project) -> ProjectRow | None:
    return session.exec(select(ProjectRow).where(ProjectRow.uid == project.uid)).first()


def _live(session: Session) -> list[Project]:
    query = select(ProjectRow).where(col(ProjectRow.deleted).is_(None)).order_by(col(ProjectRow.id))
    return [_project(row) for row in session.exec(query)]


def _bring_back(session: Session, project: Project) -> tuple[Project, bool]:
    """The project as stored, and whether it had to be made or undeleted to take the user's typing."""
    if row := _row_of(session, project):
        was_deleted, row.deleted = row.deleted is not None, None
        return _project(row), was_deleted
    taken, name, copies = {fold(other.name) for other in _live(session)}, project.name, 1
    while fold(name) in taken:
        copies += 1
        name = f"{project.name[:190]} ({copies})"
    session.add(row := ProjectRow(title=json.dumps(project.title | {"project": name}), uid=project.uid))
    session.flush()
    return _project(row), True


class Projects:
    """Rows are found by their uid. Typing brings back a row that is gone; any other change raises Gone."""

    def __init__(self, database: Database) -> None:
        self.database = database

    def damage(self, project: Project) -> Unreadable:
        part = T("the project {name}", "o projeto {name}")(name=quoted(project.name))
        return Unreadable(str(self.database.path), DAMAGED_PART(part=part))

    def all(self) -> list[Project]:
        with self.database.session() as session:
            return _live(session)

    def create(self, title: dict[str, str], items: Sequence[SavedItem] = ()) -> Project:
        with self.database.session(write=True) as session:
            row = ProjectRow(title=json.dumps(title), uid=_new_uid())
            session.add(row)
            session.flush()
            if items:
                session.connection().execute(
                    insert(ItemRow),
                    [_columns(item) | {"project_id": row.id, "uid": _new_uid()} for item in items],
                )
        return Project(row.id or 0, title, row.uid)

    def retitle(self, project: Project, changes: Mapping[str, str]) -> T | None:
        """Change these fields, and leave the rest as stored. Returns what the user should know."""
        with self.database.session(write=True) as session:
            now, was_gone = _bring_back(session, project)
            now.title = stored.amended(project.title if now.is_damaged else now.title, changes)
            _update(session, project, title=json.dumps(now.title))
        return _PUT_BACK(project=quoted(now.name)) if was_gone else None

    def items(self, project: Project) -> list[SavedItem]:
        with self.database.session() as session:
            if not (row := _row_of(session, project)):
                raise Gone.named(project.name)
            with suppress(ValueError):
                stored.require(not _project(row).is_damaged)
                return _read_items(session, col(ItemRow.project_id) == row.id, col(ItemRow.deleted).is_(None))
        raise self.damage(project)

    def add(self, project: Project, items: Sequence[SavedItem]) -> None:
        """All or none. Each item gets its id and its uid."""
        with self.database.session(write=True) as session:
            owner = _row_of(session, project)
            if owner is None or owner.deleted is not None:
                raise Gone.named(project.name)
            rows = [ItemRow(project_id=owner.id or 0, uid=_new_uid(), **_columns(item)) for item in items]
            session.add_all(rows)
        for item, row in zip(items, rows, strict=True):
            item.id, item.uid = row.id, row.uid

    def as_stored(self, item: SavedItem) -> SavedItem | None:
        with self.database.session() as session:
            return _sound_item(session, item)

    def amend(self, project: Project, item: SavedItem, parts: Mapping[tuple[str, str], Any]) -> T | None:
        """Change these parts, and leave the rest as stored. Returns what the user should know.

        `item` is the whole of it as the user sees it, which is written if its row is gone or damaged.
        """
        with self.database.session(write=True) as session:
            owner, was_gone = _bring_back(session, project)
            now = _sound_item(session, item) or item.duplicate()
            now.amend(parts)
            columns = _columns(replace(now, rules=RULES))
            if not _update(session, item, **columns, deleted=None):
                session.connection().execute(
                    insert(ItemRow).values(project_id=owner.id, uid=item.uid, **columns)
                )
                was_gone = True
        return _PUT_BACK(project=quoted(owner.name)) if was_gone else None

    def repin(self, items: Sequence[SavedItem]) -> None:
        """All or none. A name that was typed anew meanwhile keeps its own pin."""
        with self.database.session(write=True) as session:
            for item in items:
                if not (now := _sound_item(session, item)):
                    raise Gone.named(item.inputs.get("name", ""))
                for kind, pin in item.pinned.items():
                    if now.pinned.get(kind, pin)["typed"] == pin["typed"]:
                        now.pinned[kind] = pin
                _update(session, item, pinned=json.dumps(now.pinned))

    def discard(self, item: SavedItem) -> None:
        """Remove for good an item that was added and never filled in."""
        with self.database.session(write=True) as session:
            if _sound_item(session, item) == item:
                session.connection().execute(delete(ItemRow).filter_by(uid=item.uid))

    def delete(self, target: Project | SavedItem) -> None:
        with self.database.session(write=True) as session:
            if not _update(session, target, deleted=time.time()):
                raise Gone.named(
                    target.name if isinstance(target, Project) else target.inputs.get("name", "")
                )

    def undo_delete(self, within: Project | None = None) -> int | None:
        """Bring back the item of `within` deleted last, or else the project deleted last; return its uid."""
        table: type[ProjectRow | ItemRow] = ItemRow if within else ProjectRow
        query = select(table.uid).where(col(table.deleted).is_not(None)).order_by(col(table.deleted).desc())
        if within:
            query = query.join(ProjectRow).where(ProjectRow.uid == within.uid)
        with self.database.session(write=True) as session:
            found = session.exec(query).first()
            if found is not None:
                session.connection().execute(update(table).filter_by(uid=found).values(deleted=None))
        return found
