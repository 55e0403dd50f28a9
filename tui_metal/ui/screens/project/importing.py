"""Bringing a schedule, an export or a job into a project."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, quoted
from tui_metal.files.jobs import Job
from tui_metal.files.preview import Preview, preview_import
from tui_metal.files.sources import READABLE_SUFFIXES, as_saved_items, is_job, notices_of
from tui_metal.files.tables.choices import Choices
from tui_metal.registry.project import Project
from tui_metal.registry.saved import SavedItem
from tui_metal.report import messages
from tui_metal.ui.screens.dialogs import Chooser
from tui_metal.ui.screens.files import FilePicker
from tui_metal.ui.screens.page import Page
from tui_metal.ui.screens.project.forces import REMEMBERED, ForcesImportScreen
from tui_metal.ui.screens.text import TextScreen
from tui_metal.ui.state.task import Task
from tui_metal.ui.widgets.finders import Option
from tui_metal.ui.widgets.lines import paragraphs


class Importing:
    """From choosing the file to `imported`, which gets the uid of the project that took the items."""

    def __init__(self, page: Page, project: Project | None, imported: Callable[[int], object]) -> None:
        self.open, self.app, self.workspace = page.open, page.app, page.workspace
        self._project, self._imported = project, imported

    def start(self) -> None:
        self.open(FilePicker(READABLE_SUFFIXES, self._read))

    def _read(self, path: Path) -> None:
        edition = {"edition": self.workspace.edition} if self.workspace.edition else {}
        choices = Choices(remembered=self.workspace.setting(REMEMBERED) or {})

        def read() -> tuple[Preview, list[SavedItem] | None]:
            preview = preview_import(path, choices, edition)
            plain = preview.job if not preview.needs_a_look else None
            return preview, as_saved_items(plain, self.workspace.catalog) if plain else None

        def show(found: tuple[Preview, list[SavedItem] | None]) -> None:
            preview, items = found
            if preview.job and items is not None:
                self._ask_where(path, preview.job, items)
            elif is_job(path):
                self._list_problems(preview.problems)
            else:
                self.open(ForcesImportScreen(path, preview, partial(self._ask_where, path)))

        def failed(error: InputError) -> None:
            self._list_problems([problem.text for problem in error.problems])

        self.app.background(read, show, failed, Task(messages.READING, holds_keys=True))

    def _list_problems(self, problems: list[T]) -> None:
        self.open(TextScreen(messages.NOTHING_IMPORTED, paragraphs(*((text, "") for text in problems))))

    def _ask_where(self, path: Path, job: Job, items: list[SavedItem]) -> None:
        def imported(uid: int) -> None:
            self._imported(uid)
            message = messages.IMPORTED(count=len(items))
            self.app.tell(
                joined([message, *notices_of(job)], ". "),
                "warn" if job.doubts or (job.carried and not job.program) else "",
            )

        def into_new() -> None:
            imported(self.workspace.projects.create({"project": path.stem[:200]} | job.title, items).uid)

        def into(project: Project) -> None:
            self.workspace.projects.add(project, items)
            imported(project.uid)

        if (project := self._project) is None:
            into_new()
            return
        taken = {item.inputs.get("name") for item in self.workspace.projects.items(project)}
        repeated = sum(item.inputs.get("name") in taken for item in items)
        clash = (
            T("{count} names would be repeated", "{count} nomes ficariam repetidos")(count=repeated)
            if repeated
            else ""
        )
        options = [
            Option(T("Into a new project", "Em um novo projeto"), into_new),
            Option(T("Into {name}", "Em {name}")(name=quoted(project.name)), partial(into, project), clash),
        ]
        self.open(Chooser(T("Import {count} items", "Importar {count} itens")(count=len(items)), options))
