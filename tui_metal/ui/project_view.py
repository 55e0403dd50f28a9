"""The Project tab: the table of a project's items."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, joined, quoted
from tui_metal.design.kinds import KIND_NAMES, kind_named
from tui_metal.registry.editing import copy_name
from tui_metal.registry.failures import Gone, StorageError, Unreadable
from tui_metal.registry.project import Project
from tui_metal.registry.saved import SavedItem
from tui_metal.report import contents, messages, wording
from tui_metal.report.text.document import tone_of
from tui_metal.report.text.lines import Line, cells, wrap
from tui_metal.ui import reports
from tui_metal.ui.chooser import FILTER, Chooser, Option, confirm
from tui_metal.ui.document import Document
from tui_metal.ui.editor import Editor
from tui_metal.ui.listing import Columns, Listing
from tui_metal.ui.project_actions import ProjectActions
from tui_metal.ui.project_rows import ORDERS, ProjectRows, Row
from tui_metal.ui.shared_item import SharedItem
from tui_metal.ui.tools_view import view_of
from tui_metal.ui.view import Command, Note, View

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_EMPTY = T(
    "Nothing here yet. F2 adds an item; F8 in the Check tab adds the member being checked; Ctrl+O imports a "
    "schedule or a job.",
    "Ainda não há nada aqui. F2 adiciona um item; F8 na aba Verificar adiciona a barra em verificação; "
    "Ctrl+O importa uma planilha ou um arquivo de trabalho.",
)
_KEYS = T(
    "Type to filter. Enter edits; Ctrl+D duplicates; Del deletes; Ctrl+O imports; Ctrl+E exports; Ctrl+T "
    "title block; F8 other projects.",
    "Digite para filtrar. Enter edita; Ctrl+D duplica; Del exclui; Ctrl+O importa; Ctrl+E exporta; Ctrl+T "
    "carimbo; F8 outros projetos.",
)


class ProjectView(View):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._project: Project | None = None
        self._table = ProjectRows()
        self._listing: Listing[Row] = Listing()
        self._query, self._order, self._only_failing = Editor(), "added", False
        self._totals: T | None = None
        self._checking = False
        self._failure: StorageError | None = None  # why the project could not be read
        self._stamp = 0
        self._untouched: SavedItem | None = None  # just added, with nothing typed in it yet
        self._actions = ProjectActions(shell, self.arrive)

    def catch_up(self) -> None:
        if self._stamp != self.workspace.registry.database.stamp() and not self.workspace.autosave.failure:
            project, row = self._project, self._listing.current
            self.arrive()
            self._require(project)
            if row and all(other.item.uid != row.item.uid for other in self._table.rows):
                raise Gone.named(row.item.inputs.get("name", ""))

    def _require(self, project: Project | None) -> None:
        if project and not (self._project and self._project.uid == project.uid):
            raise Gone.named(project.name)

    def arrive(self, on: int | None = None) -> None:
        """Read the project again, since another tab or instance may have changed it. `on` is a uid."""
        try:
            self._failure = None
            self._read_project()
        except StorageError as error:
            self._failure = error
            self.shell.complain(error)
            self._table.recheck(self.workspace.catalog)
        if on is not None:
            self._query, self._only_failing = Editor(), False
        self._check_some(on)

    def _read_project(self) -> None:
        workspace = self.workspace
        try:
            workspace.autosave.flush()
        except StorageError as error:
            self.shell.complain(error)
            if self._project:  # what is in memory is newer than what is stored
                self._table.recheck(workspace.catalog)
                return
        if self._untouched:
            workspace.projects.discard(self._untouched)
            self._untouched = None
        stamp, project = workspace.registry.database.stamp(), workspace.current_project()
        try:
            items = workspace.projects.items(project) if project else []
        except Unreadable:  # shown empty, so that it can be left or deleted
            self._stamp, self._project = stamp, project
            self._table.load([], workspace.catalog)
            raise
        self._stamp, self._project = stamp, project
        self._table.load(items, workspace.catalog)

    def _check_some(self, on: int | None = None) -> None:
        self._table.check_some()
        self._totals = None
        if not self._table.pending:
            self._table.sort(self._order, self.workspace.catalog)
            summaries = [row.summarised(self.workspace.catalog) for row in self._table.rows]
            mass = round(sum(summary.mass for summary in summaries), 1)
            self._totals = T("{tally}; total {mass} kg", "{tally}; total {mass} kg")(
                tally=wording.tally(summary.verdict for summary in summaries), mass=mass
            )
        elif not self._checking:
            self._checking = True
            self.shell.later(0.001, self._go_on_checking)
        self._list(on)

    def _go_on_checking(self) -> None:
        self._checking = False
        self._check_some()

    def _list(self, on: int | None = None) -> None:
        rows, query = self._table.rows, fold(self._query.text).strip()
        if query:
            rows = [
                row for row in rows if any(query in row.text(field) for field in ("name", "profile", "group"))
            ]
        if self._only_failing:
            rows = [row for row in rows if row.summary and row.summary.fails]
        if on is None and self._listing.current:
            on = self._listing.current.item.uid
        self._listing.show(rows, next((row for row in rows if row.item.uid == on), None), self._listing.at)

    def press(self, key: str) -> None:
        if not self._listing.press(key):
            self._query.press(key)
            self._list()

    def write(self, text: str) -> None:
        self._query.write(text)
        self._listing.show([])
        self._list()

    def lines(self, width: int, height: int) -> list[Line]:
        title: Line = [
            (
                self.say(
                    self._project.name if self._project else T("No project yet", "Nenhum projeto ainda")
                ),
                "heading",
            )
        ]
        if not self._table.rows:
            return [title, [], *wrap(self.say(self._failure.text if self._failure else _EMPTY), width)]
        checking = T("checking; {count} to go", "verificando; faltam {count}")(count=self._table.pending)
        filters = [ORDERS[self._order][0]] * (self._order != "added") + [
            T("failing only", "só as que falham")
        ] * self._only_failing
        summaries = [
            self._listing.items[position].summarised(self.workspace.catalog)
            for position in self._listing.window(height - 4)
        ]
        columns = self._columns([summary.cells for summary in summaries], width)
        head: list[Line] = [
            title,
            *wrap(self.say(self._totals or checking), width, "strong"),
            [
                (self.say(FILTER), "dim"),
                *self._query.line(24),
                (f"  {self._listing.place}  ", "dim"),
                (self.say(joined(filters, ", ")), "warn"),
            ],
            columns.header([self.say(header) for header in contents.SUMMARY_HEADERS]),
        ]

        def row_line(row: Row) -> Line:
            summary = row.summarised(self.workspace.catalog)
            texts = [self.say(cell) for cell in summary.cells]
            return columns.row(texts, ["warn" * summary.warned, *map(tone_of, summary.cells[1:])])

        return head + self._listing.lines(width, height - len(head), row_line)

    def _columns(self, rows: list[list[object]], width: int) -> Columns:
        """As wide as the rows in view need. Only the name and the profile give way."""
        texts = [[self.say(cell) for cell in row] for row in (contents.SUMMARY_HEADERS, *rows)]
        name, profile, verdict, use, governing, mass = (
            max(map(cells, column)) for column in zip(*texts, strict=True)
        )
        room = width - 8 - verdict - use - governing - mass
        name = min(name, max(room // 2, room - profile))
        profile = min(profile, room - name)
        gap = min(2, (room - name - profile) // 5)
        return Columns((name + gap, profile + gap, verdict, -use - gap, governing + gap, -mass))

    def hint(self) -> Note:
        row = self._listing.current
        note = row and row.summarised(self.workspace.catalog).note
        return Note(note, "warn") if note else Note(_KEYS)

    def commands(self) -> list[Command]:
        row, project = self._listing.current, self._project
        commands = [
            Command(
                "f2",
                T("Add an item", "Adicionar um item"),
                partial(self._ask_kind, project),
                T("Add", "Novo"),
            )
        ]
        if row and project:
            commands += [
                Command("enter", T("Edit", "Editar"), partial(self._edit, row, project)),
                Command(
                    "f3",
                    T("Steps and whole report", "Passos e memorial completo"),
                    partial(self._read, row, project),
                    T("Steps", "Passos"),
                ),
                Command("ctrl+d", T("Duplicate", "Duplicar"), partial(self._duplicate, row, project)),
                Command("delete", T("Delete", "Excluir"), partial(self._ask_to_delete, row)),
            ]
        if self._table.rows:
            commands += [
                Command("f4", T("Sort", "Ordenar"), self._ask_order, T("Sort", "Ordem")),
                Command(
                    "f6",
                    T("Show only what fails, or all", "Mostrar só o que falha, ou tudo"),
                    self._toggle_failing,
                    T("Failing", "Falhas"),
                ),
            ]
        if project:
            commands.append(
                Command(
                    "ctrl+z",
                    T("Bring back the item deleted last", "Trazer de volta o último item excluído"),
                    partial(self._undo, project),
                )
            )
        return commands + self._actions.commands(project, partial(self._items, project))

    def _items(self, project: Project | None) -> list[SavedItem]:
        self.arrive()  # not catch_up: over NFS a file's time can lag, and a report must not
        if self._failure:
            raise self._failure
        self._require(project)
        return self._table.items()

    def _ask_order(self) -> None:
        def chosen(order: str) -> None:
            self._order = order
            self._listing.show([])
            self._check_some()

        self.shell.open(
            Chooser(
                self.shell,
                T("Sort by", "Ordenar por"),
                [Option(title, partial(chosen, key)) for key, (title, _) in ORDERS.items()],
            )
        )

    def _toggle_failing(self) -> None:
        self._only_failing = not self._only_failing
        self._list()

    def _ask_kind(self, project: Project | None) -> None:
        options = [
            Option(kind_named(name).title, partial(self._add_new, name, project)) for name in KIND_NAMES
        ]
        self.shell.open(Chooser(self.shell, T("Add to the project", "Adicionar ao projeto"), options))

    def _add_new(self, kind: str, project: Project | None) -> None:
        """It starts with the profile, steel and edition of the last of its kind, and with nobody's loads."""
        alike = [item.inputs for item in self._table.items() if item.kind == kind]
        model = alike[-1] if alike else self.workspace.draft(kind).item.inputs
        inputs = {name: model[name] for name in ("profile", "steel", "edition") if name in model}
        item = SavedItem(kind, inputs | {"name": f"{self.say(kind_named(kind).title)} {len(alike) + 1}"})
        self._add(item, project or self.workspace.project_to_add_to())
        self._untouched = item

    def _duplicate(self, row: Row, project: Project) -> None:
        item = row.item.duplicate()
        item.inputs["name"] = self.say(copy_name(item.inputs.get("name", "")[:190]))
        self._add(item, project)

    def _add(self, item: SavedItem, project: Project) -> None:
        item.pin(self.workspace.catalog)
        self.workspace.projects.add(project, [item])
        self.arrive(item.uid)
        if (row := self._listing.current) and row.item.uid == item.uid:
            self._edit(row, project, on_name=True)

    def _edit(self, row: Row, project: Project, on_name: bool = False) -> None:
        shared = SharedItem(row.item, project, self.workspace)

        def save() -> None:
            row.summary = self._untouched = None
            shared.push()

        def pull() -> bool:
            row.summary = None
            return shared.pull()

        view = view_of(self.shell, Document(row.item, self.workspace.registry, save, pull), project)
        self.shell.open(view)
        if on_name:
            view.form.go_to("name")

    def _read(self, row: Row, project: Project) -> None:
        record = row.item.evaluate(self.workspace.catalog)
        self.shell.open(
            reports.ReportView(
                self.shell, record, lambda: reports.Report(record.name, project.title, lambda: [record])
            )
        )

    def _ask_to_delete(self, row: Row) -> None:
        name = quoted(row.item.inputs.get("name", ""))

        def delete() -> None:
            self.workspace.autosave.flush()
            self.workspace.projects.delete(row.item)
            self.arrive()
            self.shell.tell(messages.DELETED(name=name))

        confirm(self.shell, messages.DELETE(name=name), delete, undoable=True)

    def _undo(self, project: Project) -> None:
        restored = self.workspace.projects.undo_delete(project)
        if restored is None:
            raise InputError("", messages.NOTHING_TO_UNDO)
        self.arrive(restored)
