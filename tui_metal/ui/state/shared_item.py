"""Keeping a project's item in step with the database, where another instance may be editing it too."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from tui_metal.calc.text import T
from tui_metal.registry.failures import StorageError
from tui_metal.registry.project import Project
from tui_metal.registry.saved import RULES, SavedItem

if TYPE_CHECKING:
    from tui_metal.ui.state.workspace import Workspace


class SharedItem:
    """Only what was changed here is written, so two people may each change a different field."""

    def __init__(self, item: SavedItem, project: Project, workspace: Workspace) -> None:
        self._item, self._project, self._workspace = item, project, workspace
        self._known = item.parts()
        self._edits: dict[tuple[str, str], tuple[int, Any]] = {}  # each with its number
        self._count = self._written = 0
        self._stamp = 0

    def push(self) -> None:
        now = self._item.parts()
        self._count += 1
        self._edits |= {
            key: (self._count, now.get(key))
            for key in now | self._known
            if now.get(key) != self._known.get(key)
        }
        self._known, self._item.rules = now, RULES
        edits, count, whole = dict(self._edits), self._count, self._item.duplicate(keep_id=True)

        def write() -> T | None:
            parts = {key: value for key, (number, value) in edits.items() if number > self._written}
            notice = self._workspace.projects.amend(self._project, whole, parts)
            self._written = count
            return notice

        self._workspace.autosave.put(self, write)

    def pull(self) -> bool:
        """Take in what was changed elsewhere, and say whether there was any."""
        stamp, stored = self._workspace.registry.database.stamp(), None
        if stamp == self._stamp or self._workspace.autosave.failure:
            return False
        # Noted before the read, so that a write ending meanwhile is not taken for someone else's.
        unwritten = {key: value for key, (number, value) in self._edits.items() if number > self._written}
        with suppress(StorageError):
            stored, self._stamp = self._workspace.projects.as_stored(self._item), stamp
        if stored is None:
            return False
        stored.amend(unwritten)
        self._item.rules = RULES if unwritten else stored.rules
        if stored.parts() == self._known:
            return False
        self._known = stored.parts()
        self._item.amend(dict.fromkeys(self._item.parts()) | self._known)
        return True
