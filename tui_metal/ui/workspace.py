"""What the views share: the registry, the settings, the drafts and the current project."""

from __future__ import annotations

import copy
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tui_metal.calc.fields import Reader
from tui_metal.calc.text import Language, T, locale_language
from tui_metal.checks.kinds import kind_named
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.projects import Project, Projects
from tui_metal.registry.saved import SavedItem
from tui_metal.registry.store import Registry
from tui_metal.ui.autosave import Autosave
from tui_metal.ui.document import Document


class Workspace:
    def __init__(
        self, registry: Registry, language: Language | None = None, edition: str | None = None
    ) -> None:
        self.autosave = Autosave()
        self.written: list[Path] = []
        self.writing: list[object] = []  # the files under way
        self.edition = edition
        self.folder = Path()  # where the file picker was last
        self.use(registry)
        self.language: Language = language or self.setting("language") or locale_language()

    def use(self, registry: Registry) -> None:
        self.registry = registry
        self.projects = Projects(registry.database)
        self._stamp = 0
        self._settings: dict[str, Any] = {}
        self._drafts: dict[str, Document] = {}

    @property
    def catalog(self) -> Catalog:
        return self.registry.catalog

    @property
    def reader(self) -> Reader:
        return self.registry.reader()

    def setting(self, key: str) -> Any:
        if key not in self._settings:
            self._settings[key] = self.registry.database.setting(key)
        return self._settings[key]

    def remember(self, key: str, value: object) -> None:
        self._settings[key] = own = copy.deepcopy(value)
        database = self.registry.database
        self.save_later(key, lambda: database.save_settings({key: own}))

    def save_later(self, key: object, write: Callable[[], object]) -> None:
        """Nothing is tried on a database that could not be opened; the header already says so."""
        if not self.registry.database.failure:
            self.autosave.put(key, write)

    def catch_up(self) -> None:
        """Take in what another instance changed in the catalog."""
        if self._stamp != (stamp := self.registry.database.stamp()):
            self._stamp = stamp
            self.registry.refresh()

    def switch_language(self) -> None:
        self.language = "pt" if self.language == "en" else "en"
        self.remember("language", self.language)

    def draft(self, kind: str) -> Document:
        """The item of this kind that belongs to no project: the last one typed, or else the example."""
        if kind not in self._drafts:
            key = f"draft.{kind}"
            stored = copy.deepcopy(self.setting(key)) or {
                "inputs": dict(kind_named(kind).example),
                "pinned": {},
            }
            item = SavedItem(kind, stored["inputs"], stored["pinned"])
            if self.edition and "edition" in kind_named(kind).inputs.fields:
                item.inputs["edition"] = self.edition
            self._drafts[kind] = Document(
                item,
                self.registry,
                lambda: self.remember(key, {"inputs": item.inputs, "pinned": item.pinned}),
            )
        return self._drafts[kind]

    def current_project(self) -> Project | None:
        projects = self.projects.all()
        chosen = (project for project in projects if project.id == self.setting("project"))
        project = next(chosen, projects[-1] if projects else None)
        # Held, so that a newer project cannot take its place unasked.
        self._settings["project"] = project and project.id
        return project

    def project_to_add_to(self) -> Project:
        name = T("My project", "Meu projeto").render(self.language)
        return self.current_project() or self.projects.create({"project": name})
