"""What is done to a project as a whole: reports, files, its title block, choosing another."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, quoted, slug
from tui_metal.files.jobs import Job, Outcome, write_job
from tui_metal.files.results import RESULT_SUFFIXES, write_results
from tui_metal.files.sources import READABLE_SUFFIXES, as_saved_items, is_job, notices_of
from tui_metal.files.tables.choices import Choices
from tui_metal.registry.project import Project
from tui_metal.registry.saved import SavedItem
from tui_metal.report import messages
from tui_metal.report.text.lines import wrap
from tui_metal.ui import reports
from tui_metal.ui.chooser import Chooser, Option, Prompt, confirm
from tui_metal.ui.file_picker import FilePicker, SaveAs
from tui_metal.ui.text_view import TextView
from tui_metal.ui.title_view import TITLE_BLOCK, TitleView
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_NEW = T("New project", "Novo projeto")
Items = Callable[[], list[SavedItem]]


class ProjectActions:
    def __init__(self, shell: Shell, reload: Callable[[], object]) -> None:
        self.shell, self.workspace, self._reload = shell, shell.workspace, reload

    def commands(self, project: Project | None, items: Items) -> list[Command]:
        commands = []
        if project:
            report = partial(self._ask_extent, project, items)
            commands = [
                Command(
                    "f5",
                    T("PDF of the project, in the current folder", "PDF do projeto, na pasta atual"),
                    partial(report, reports.write),
                    T("PDF", "PDF"),
                ),
                Command(
                    "ctrl+w",
                    T("PDF of the project, somewhere else", "PDF do projeto, em outro lugar"),
                    partial(report, reports.write_as),
                ),
                Command(
                    "ctrl+s",
                    T("Save the report as text", "Salvar o memorial como texto"),
                    partial(report, partial(reports.write, suffix=".txt")),
                ),
                Command("ctrl+t", TITLE_BLOCK, partial(self._edit_title, project)),
                Command(
                    "ctrl+e",
                    T("Export as a TOML job", "Exportar como arquivo de trabalho TOML"),
                    partial(self._export, project, items),
                ),
                Command(
                    "",
                    T("Export the results: XLSX, CSV, JSON", "Exportar os resultados: XLSX, CSV, JSON"),
                    partial(self._export_results, project, items),
                ),
                Command(
                    "",
                    T(
                        "Use the catalog's current values in every item",
                        "Usar os valores atuais do catálogo em todos os itens",
                    ),
                    partial(self._follow_catalog, items),
                ),
                Command(
                    "",
                    T("Delete this project", "Excluir este projeto"),
                    partial(self._ask_to_delete, project),
                ),
            ]
        return [
            *commands,
            Command(
                "ctrl+o",
                T(
                    "Import a schedule, an export or a job",
                    "Importar planilha, exportação ou arquivo de trabalho",
                ),
                partial(self._import, project),
            ),
            Command(
                "f8",
                T("Open another project, or a new one", "Abrir outro projeto, ou um novo"),
                self._ask_project,
                T("Projects", "Projetos"),
            ),
            Command(
                "",
                T("Bring back the project deleted last", "Trazer de volta o último projeto excluído"),
                self._undo_delete,
            ),
        ]

    def _switch(self, uid: int) -> None:
        self.workspace.switch_project(uid)
        self._reload()

    def _ask_project(self) -> None:
        def create(name: str) -> None:
            self._switch(self.workspace.projects.create({"project": name[:200]}).uid)

        options = [
            Option(project.name, partial(self._switch, project.uid), project.title.get("client", ""))
            for project in self.workspace.projects.all()
        ]
        new = Option(_NEW, lambda: self.shell.open(Prompt(self.shell, _NEW, "", create)))
        self.shell.open(Chooser(self.shell, T("Projects", "Projetos"), [new, *reversed(options)]))

    def _edit_title(self, project: Project) -> None:
        self.shell.open(TitleView(self.shell, project.title, partial(self.workspace.retitle, project)))

    def _ask_to_delete(self, project: Project) -> None:
        def delete() -> None:
            self.workspace.projects.delete(project)
            self._reload()
            self.shell.tell(
                T("Deleted. The menu can bring it back.", "Excluído. O menu pode trazê-lo de volta.")
            )

        confirm(
            self.shell,
            T("Delete the project {name}?", "Excluir o projeto {name}?")(name=quoted(project.name)),
            delete,
        )

    def _undo_delete(self) -> None:
        restored = self.workspace.projects.undo_delete()
        if restored is None:
            raise InputError("", messages.NOTHING_TO_UNDO)
        self._switch(restored)

    def _follow_catalog(self, items: Items) -> None:
        catalog = self.workspace.catalog
        drifted = [item.duplicate(keep_id=True) for item in items() if item.drift(catalog)]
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
            self._reload()

        question = T(
            "Replace the saved values of {count} items with the catalog's?",
            "Substituir os valores salvos de {count} itens pelos do catálogo?",
        )
        confirm(self.shell, question(count=len(drifted)), follow)

    @staticmethod
    def _copies(items: Items) -> list[SavedItem]:
        """For a thread to read while the user goes on editing."""
        copies = [item.duplicate() for item in items()]
        if not copies:
            raise InputError("", T("The project has no item yet.", "O projeto ainda não tem itens."))
        return copies

    def _ask_extent(
        self, project: Project, items: Items, write: Callable[[Shell, reports.Report], object]
    ) -> None:
        def chosen(full: bool) -> None:
            copies, catalog = self._copies(items), self.workspace.catalog
            write(
                self.shell,
                reports.Report(
                    project.name,
                    dict(project.title),
                    lambda: [item.evaluate(catalog) for item in copies],
                    full,
                ),
            )

        options = [
            Option(T("In full, with every step", "Completo, com todos os passos"), partial(chosen, True)),
            Option(T("In summary", "Resumido"), partial(chosen, False)),
        ]
        self.shell.open(Chooser(self.shell, T("The project's report", "O memorial do projeto"), options))

    def _export(self, project: Project, items: Items) -> None:
        copies, title, catalog = self._copies(items), dict(project.title), self.workspace.catalog

        def export(path: Path) -> None:
            reports.write_in_background(self.shell, path, lambda: write_job(path, title, copies, catalog))

        self.shell.open(SaveAs(self.shell, f"{slug(project.name)[:60] or 'job'}.toml", (".toml",), export))

    def _export_results(self, project: Project, items: Items) -> None:
        catalog, language = self.workspace.catalog, self.workspace.language
        outcomes = (Outcome(item.evaluate(catalog)) for item in self._copies(items))

        def export(path: Path) -> None:
            reports.write_in_background(self.shell, path, lambda: write_results(path, outcomes, [], language))

        self.shell.open(
            SaveAs(self.shell, f"{slug(project.name)[:60] or 'results'}.xlsx", RESULT_SUFFIXES, export)
        )

    def _import(self, project: Project | None) -> None:
        from tui_metal.files.preview import Preview, preview_import
        from tui_metal.ui.forces_import_view import REMEMBERED, ForcesImportView

        edition = {"edition": self.workspace.edition} if self.workspace.edition else {}

        def read(path: Path, choices: Choices) -> tuple[Preview, list[SavedItem] | None]:
            preview = preview_import(path, choices, edition)
            plain = preview.job if not preview.needs_a_look else None
            return preview, as_saved_items(plain, self.workspace.catalog) if plain else None

        def show(path: Path, found: tuple[Preview, list[SavedItem] | None]) -> None:
            preview, items = found
            if preview.job and items is not None:
                self._ask_where(project, path, preview.job, items)
            elif is_job(path):
                self._list_problems(preview.problems)
            else:
                self.shell.open(
                    ForcesImportView(self.shell, path, preview, partial(self._ask_where, project, path))
                )

        def chosen(path: Path) -> None:
            self.shell.wait_for(
                messages.READING,
                partial(read, path, Choices(remembered=self.workspace.setting(REMEMBERED) or {})),
                partial(show, path),
                lambda error: self._list_problems([problem.text for problem in error.problems]),
            )

        self.shell.open(FilePicker(self.shell, READABLE_SUFFIXES, chosen))

    def _list_problems(self, problems: list[T]) -> None:
        texts = [messages.NOTHING_IMPORTED, *problems]
        self.shell.open(
            TextView(
                self.shell,
                lambda report: (
                    line for text in texts for line in wrap(report.say(text), report.width, rest="  ")
                ),
            )
        )

    def _ask_where(self, project: Project | None, path: Path, job: Job, items: list[SavedItem]) -> None:
        def imported(uid: int) -> None:
            self._switch(uid)
            message = messages.IMPORTED(count=len(items))
            self.shell.tell(
                joined([message, *notices_of(job)], ". "),
                "warn" if job.doubts or (job.carried and not job.program) else "good",
            )

        def into_new() -> None:
            imported(self.workspace.projects.create({"project": path.stem[:200]} | job.title, items).uid)

        def into(project: Project) -> None:
            self.workspace.projects.add(project, items)
            imported(project.uid)

        if project is None:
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
        self.shell.open(
            Chooser(
                self.shell, T("Import {count} items", "Importar {count} itens")(count=len(items)), options
            )
        )
