"""Projects and their items in the database."""

from __future__ import annotations

import json
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from sys import intern
from typing import Any

from sqlalchemy import select as select_columns
from sqlmodel import col, insert, select, update

from tui_metal.calc.fields import Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T
from tui_metal.registry.database import Database
from tui_metal.registry.saved import SavedItem
from tui_metal.registry.tables import ItemRow, ProjectRow


class TitleBlock(Inputs):
    project = Words(
        T("Project", "Projeto"), T("The project's name.", "O nome do projeto."), aliases="name nome title"
    )
    client = Words(T("Client", "Cliente"), T("Whom the work is for.", "Para quem é o trabalho."))
    author = Words(T("Author", "Autor"), T("The engineer responsible.", "O engenheiro responsável."))
    registration = Words(
        T("Registration", "Registro"),
        T(
            "The author's professional registration, such as CREA.",
            "O registro profissional do autor, como o CREA.",
        ),
        aliases="registration_number crea",
    )
    revision = Words(T("Revision", "Revisão"), T("The revision of the report.", "A revisão do memorial."))


def title_rows(title: Mapping[str, str]) -> dict[object, object]:
    return {field.label: title[name] for name, field in TitleBlock.fields.items() if title.get(name)}


@dataclass
class Project:
    id: int
    title: dict[str, str]

    @property
    def name(self) -> str:
        return self.title.get("project") or f"#{self.id}"


def _columns(item: SavedItem) -> dict[str, Any]:
    return {"kind": item.kind, "inputs": json.dumps(item.inputs), "pinned": json.dumps(item.pinned)}


def _saved(row: ItemRow) -> SavedItem:
    return SavedItem(row.kind, json.loads(row.inputs), json.loads(row.pinned), row.id)


def _interned(inputs: str) -> dict[str, str]:
    """Thousands of members repeat the same few names."""
    return {intern(name): intern(text) for name, text in json.loads(inputs).items()}


class Projects:
    def __init__(self, database: Database) -> None:
        self.database = database

    def all(self) -> list[Project]:
        with self.database.session() as session:
            rows = session.exec(
                select(ProjectRow).where(col(ProjectRow.deleted).is_(None)).order_by(col(ProjectRow.id))
            ).all()
            return [Project(row.id or 0, json.loads(row.title)) for row in rows]

    def create(self, title: dict[str, str], items: Sequence[SavedItem] = ()) -> Project:
        with self.database.session(write=True) as session:
            row = ProjectRow(title=json.dumps(title))
            session.add(row)
            session.flush()
            if items:
                session.connection().execute(
                    insert(ItemRow), [_columns(item) | {"project_id": row.id} for item in items]
                )
        return Project(row.id or 0, title)

    def retitle(self, project: Project) -> None:
        self._update(ProjectRow, project.id, title=json.dumps(project.title))

    def items(self, project: Project) -> list[SavedItem]:
        query = select_columns(col(ItemRow.kind), col(ItemRow.inputs), col(ItemRow.pinned), col(ItemRow.id))
        query = query.where(col(ItemRow.project_id) == project.id, col(ItemRow.deleted).is_(None)).order_by(
            col(ItemRow.id)
        )
        with self.database.session() as session:
            rows = session.connection().execute(query)
            pins = cache(json.loads)  # members share a few profiles, and a pin is never changed
            return [
                SavedItem(intern(kind), _interned(inputs), dict(pins(pinned)), id)
                for kind, inputs, pinned, id in rows
            ]

    def add(self, project: Project, items: Sequence[SavedItem]) -> None:
        """All or none. Each item gets its id."""
        rows = [ItemRow(project_id=project.id, **_columns(item)) for item in items]
        with self.database.session(write=True) as session:
            session.add_all(rows)
        for item, row in zip(items, rows, strict=True):
            item.id = row.id

    def item(self, id: int | None) -> SavedItem | None:
        with self.database.session() as session:
            row = session.get(ItemRow, id)
            return _saved(row) if row else None

    def amend(self, id: int | None, parts: Mapping[tuple[str, str], Any]) -> None:
        """Change these parts of an item, and leave the rest as stored."""
        with self.database.session(write=True) as session:
            if row := session.get(ItemRow, id):
                item = _saved(row)
                item.amend(parts)
                # Editing an item that another instance deleted brings it back, rather than lose the typing.
                session.add(row.sqlmodel_update(_columns(item) | {"deleted": None}))

    def repin(self, items: Sequence[SavedItem]) -> None:
        with self.database.session(write=True) as session:
            for item in items:
                session.connection().execute(
                    update(ItemRow).where(col(ItemRow.id) == item.id).values(pinned=json.dumps(item.pinned))
                )

    def discard(self, item: SavedItem) -> None:
        """Remove for good an item that was added and never filled in."""
        with self.database.session(write=True) as session:
            if (row := session.get(ItemRow, item.id)) and _saved(row) == item:
                session.delete(row)

    def delete(self, target: Project | SavedItem) -> None:
        self._update(ProjectRow if isinstance(target, Project) else ItemRow, target.id, deleted=time.time())

    def undo_delete(self, within: Project | None = None) -> int | None:
        """Bring back the item of `within` deleted last, or else the project deleted last; return its id."""
        table: type[ProjectRow | ItemRow] = ItemRow if within else ProjectRow
        query = select(table.id).where(col(table.deleted).is_not(None)).order_by(col(table.deleted).desc())
        with self.database.session() as session:
            found = session.exec(query.where(ItemRow.project_id == within.id) if within else query).first()
        if found is not None:
            self._update(table, found, deleted=None)
        return found

    def _update(self, table: type[ProjectRow | ItemRow], id: int | None, **values: object) -> None:
        with self.database.session(write=True) as session:
            session.connection().execute(update(table).where(col(table.id) == id).values(**values))
