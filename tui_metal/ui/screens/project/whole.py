"""What is done to a project as a whole: reports, files, its title block, choosing another."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted, slug
from tui_metal.design.kinds import KIND_NAMES, kind_named
from tui_metal.registry.project import Project
from tui_metal.registry.saved import SavedItem
from tui_metal.report import materials, messages
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.dialogs import Chooser, Prompt, confirmation
from tui_metal.ui.screens.title_block import TitleBlockScreen
from tui_metal.ui.screens.writing import Report, Reporting, save_as
from tui_metal.ui.state.task import Task
from tui_metal.ui.widgets.finders import Option

_NEW = T("New project", "Novo projeto")
_ON_A_PROJECT = (
    "write",
    "write_as",
    "edit_title",
    "export",
    "export_results",
    "list_materials",
    "follow_catalog",
    "delete_project",
)
IMPORT = Command(
    "ctrl+o",
    "import",
    T("Import a schedule, an export or a job", "Importar planilha, exportação ou arquivo de trabalho"),
)
EXAMPLE = Command("", "open_example", T("Open the example project", "Abrir o projeto de exemplo"))


class WholeProject(Reporting):
    MENU = menu(
        Command("ctrl+t", "edit_title", messages.TITLE_BLOCK),
        Command("f9", "list_materials", materials.TITLE),
        Command("ctrl+e", "export", T("Export as a TOML job", "Exportar como arquivo de trabalho TOML")),
        Command(
            "",
            "export_results",
            T("Export the results: XLSX, CSV, JSON", "Exportar os resultados: XLSX, CSV, JSON"),
        ),
        Command(
            "",
            "follow_catalog",
            T(
                "Use the catalog's current values in every item",
                "Usar os valores atuais do catálogo em todos os itens",
            ),
        ),
        Command("", "delete_project", T("Delete this project", "Excluir este projeto")),
        IMPORT,
        Command(
            "f8",
            "ask_project",
            T("Open another project, or a new one", "Abrir outro projeto, ou um novo"),
            T("Projects", "Projetos"),
        ),
        EXAMPLE,
        Command(
            "",
            "undo_delete",
            T("Bring back the project deleted last", "Trazer de volta o último projeto excluído"),
        ),
    )
    BINDINGS = bindings(MENU)

    def __init__(self) -> None:
        super().__init__()
        self.project: Project | None = None

    def stored_items(self, project: Project) -> list[SavedItem]:
        """Read anew. Raises Gone if that is no longer the open project."""
        raise NotImplementedError

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.project is not None or action not in _ON_A_PROJECT

    @property
    def _open_project(self) -> Project:
        assert self.project
        return self.project

    def _switch(self, uid: int) -> None:
        self.workspace.switch_project(uid)
        self.arrive()

    def action_ask_project(self) -> None:
        def create(name: str) -> None:
            self._switch(self.workspace.projects.create({"project": name[:200]}).uid)

        options = [
            Option(project.name, partial(self._switch, project.uid), project.title.get("client", ""))
            for project in self.workspace.projects.all()
        ]
        new = Option(_NEW, lambda: self.open(Prompt(_NEW, "", create)))
        self.open(Chooser(T("Projects", "Projetos"), [new, *reversed(options)]))

    def action_open_example(self) -> None:
        """In a project of its own, so that it never reaches a report of the user's."""
        name, projects = self.say(T("Example", "Exemplo")), self.workspace.projects
        project = next((p for p in projects.all() if p.name == name and projects.items(p)), None)
        if project is None:
            kinds = map(kind_named, KIND_NAMES)
            items = [SavedItem(kind.name, kind.example | {"name": self.say(kind.title)}) for kind in kinds]
            for item in items:
                item.pin(self.workspace.catalog)
            project = projects.create({"project": name}, items)
        self._switch(project.uid)

    def action_edit_title(self) -> None:
        project = self._open_project
        self.open(TitleBlockScreen(project.title, partial(self.workspace.retitle, project)))

    def action_delete_project(self) -> None:
        project = self._open_project

        def delete() -> None:
            self.workspace.projects.delete(project)
            self.arrive()
            self.app.tell(
                T("Deleted. The menu can bring it back.", "Excluído. O menu pode trazê-lo de volta.")
            )

        question = T("Delete the project {name}?", "Excluir o projeto {name}?")
        self.open(confirmation(question(name=quoted(project.name)), delete))

    def action_undo_delete(self) -> None:
        restored = self.workspace.projects.undo_delete()
        if restored is None:
            raise InputError("", messages.NOTHING_TO_UNDO)
        self._switch(restored)

    def action_follow_catalog(self) -> None:
        catalog, items = self.workspace.catalog, self.stored_items(self._open_project)
        drifted = [item.duplicate(keep_id=True) for item in items if item.drift(catalog)]
        if not drifted:
            raise InputError(
                "",
                T(
                    "Every item already agrees with the catalog.",
                    "Todos os itens já concordam com o catálogo.",
                ),
            )

        def follow() -> None:
            for item in drifted:
                item.follow_catalog(catalog)
            self.workspace.projects.repin(drifted)
            self.arrive()

        question = T(
            "Replace the saved values of {count} items with the catalog's?",
            "Substituir os valores salvos de {count} itens pelos do catálogo?",
        )
        self.open(confirmation(question(count=len(drifted)), follow))

    def _copies(self, project: Project) -> list[SavedItem]:
        """For a thread to read while the user goes on editing."""
        copies = [item.duplicate() for item in self.stored_items(project)]
        if not copies:
            raise InputError("", T("The project has no item yet.", "O projeto ainda não tem itens."))
        return copies

    def with_report(self, then: Callable[[Report], object]) -> None:
        project = self._open_project

        def chosen(full: bool) -> None:
            copies, catalog = self._copies(project), self.workspace.catalog
            then(
                Report(
                    project.name,
                    dict(project.title),
                    lambda task: (item.evaluate(catalog) for item in task.counting(copies)),
                    full,
                    is_project=True,
                )
            )

        options = [
            Option(T("In full, with every step", "Completo, com todos os passos"), partial(chosen, True)),
            Option(T("In summary", "Resumido"), partial(chosen, False)),
        ]
        self.open(Chooser(T("The project's report", "O memorial do projeto"), options))

    def action_export(self) -> None:
        from tui_metal.files.jobs import write_job

        project = self._open_project
        copies, title, catalog = self._copies(project), dict(project.title), self.workspace.catalog
        name = f"{slug(project.name)[:60] or 'job'}.toml"
        save_as(self.app, name, (".toml",), lambda path, _: write_job(path, title, copies, catalog))

    def action_export_results(self) -> None:
        from tui_metal.files.jobs import Outcome
        from tui_metal.files.results import RESULT_SUFFIXES, write_results

        project, catalog, language = self._open_project, self.workspace.catalog, self.workspace.language
        copies = self._copies(project)

        def write(path: Path, task: Task) -> None:
            write_results(
                path, (Outcome(item.evaluate(catalog)) for item in task.counting(copies)), [], language
            )

        save_as(self.app, f"{slug(project.name)[:60] or 'results'}.xlsx", RESULT_SUFFIXES, write)

    def action_list_materials(self) -> None:
        from tui_metal.ui.screens.project.materials import MaterialsScreen

        project, catalog = self._open_project, self.workspace.catalog
        copies, task = self._copies(project), Task(messages.CHECKING, holds_keys=True)
        self.app.background(
            lambda: materials.Bill(item.evaluate(catalog) for item in task.counting(copies)),
            lambda bill: self.open(MaterialsScreen(project.name, bill)),
            task=task,
        )

    def action_import(self) -> None:
        from tui_metal.ui.screens.project.importing import Importing

        Importing(self, self.project, self._switch).start()
