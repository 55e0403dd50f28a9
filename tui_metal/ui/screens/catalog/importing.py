"""The preview of a catalog import, and the choices that it needs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Choice, Flag, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, joined
from tui_metal.files.catalogs.importing import Options, plan_import
from tui_metal.files.catalogs.plan import Plan, Planned, Understood
from tui_metal.report import messages
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, wrap
from tui_metal.sections.section import FAMILIES
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.catalog.columns import ask_column
from tui_metal.ui.screens.preview import PAUSE, PreviewScreen, sheet_field
from tui_metal.ui.state import field_text
from tui_metal.ui.state.task import Task
from tui_metal.ui.widgets.lines import paragraphs

_TONES = {"wrong": "bad", "repeated": "bad", "changed": "warn", "new": "", "same": "dim"}
_OBSTACLES = {
    "map": T(
        "Nothing was imported. First say what this column is.",
        "Nada foi importado. Antes, diga o que é esta coluna.",
    ),
    "insist": T(
        "Nothing was imported. Mend or skip the wrong rows, correct a column (F2), or insist on the values.",
        "Nada foi importado. Corrija ou pule as linhas erradas, acerte uma coluna (F2), ou insista nos "
        "valores.",
    ),
    "skip_bad": T(
        "Nothing was imported. Mend the wrong and repeated rows, or choose to skip them.",
        "Nada foi importado. Corrija as linhas erradas e repetidas, ou escolha pulá-las.",
    ),
    "overwrite": T(
        "Nothing was imported. Some rows would change entries of yours; choose to overwrite them.",
        "Nada foi importado. Algumas linhas alterariam itens seus; escolha sobrescrevê-los.",
    ),
}


class _Choices(Inputs):
    sheet = sheet_field()
    family = Choice(
        T("Family", "Família"),
        T("For rows that do not state one.", "Para as linhas que não informam uma."),
        FAMILIES,
    )
    prefix = Words(
        T("Prefix", "Prefixo"), T("Text to put before each name.", "Texto a pôr antes de cada nome.")
    )
    skip_bad = Flag(
        T("Skip bad rows", "Pular erradas"),
        T("Leave out wrong and repeated rows.", "Deixa de fora as linhas erradas e repetidas."),
    )
    overwrite = Flag(
        T("Overwrite", "Sobrescrever"),
        T(
            "Let rows replace your entries of the same name.",
            "Permite que as linhas substituam seus itens de mesmo nome.",
        ),
    )
    insist = Flag(
        T("Insist", "Insistir"),
        T(
            "Take tabulated values far above the computed ones. They still cannot earn an OK.",
            "Aceita valores tabelados muito acima dos calculados. Ainda assim, eles não garantem um OK.",
        ),
    )


class CatalogImportScreen(PreviewScreen):
    MENU = menu(
        Command(
            "f2",
            "change_column",
            T("Change a column's meaning or unit", "Mudar o significado ou a unidade de uma coluna"),
            T("Columns", "Colunas"),
        )
    )
    BINDINGS = bindings(MENU)

    def __init__(self, path: Path, show_entry: Callable[[str, str], object]) -> None:
        super().__init__(path, _Choices)
        self._show_entry = show_entry
        self._plan: Plan | None = None
        self._wanted: Options | None = None
        self._answers: dict[str, str] = {}  # by header
        self._columns: list[Understood] = []  # as last read; they stay when an answer is refused
        self.changed()

    def changed(self) -> None:
        sheet, family, prefix, insist = (
            self.values.get(name, "") for name in ("sheet", "family", "prefix", "insist")
        )
        if self._wanted and sheet != self._wanted.sheet:  # another sheet has other columns
            self._answers, self._columns = {}, []
        insists = field_text.chosen_key(_Choices.fields["insist"], insist) == "yes"
        options = Options(sheet, family, prefix, dict(self._answers), insists)
        first = self._wanted is None
        if options != self._wanted:
            self._wanted, self._plan, self.preview = options, None, paragraphs((messages.READING, "dim"))
            if first:
                self._read(options)
            else:
                self.app.later(PAUSE, lambda: self._read(options))

    def _read(self, options: Options) -> None:
        app, task = self.app, Task(messages.READING)

        def progress(done: int, total: int) -> None:
            if options is not self._wanted or app.stopping:
                raise InputError("", T("cancelled", "cancelado"))
            task.advance(done, total)

        def planned(plan: Plan) -> None:
            if options is self._wanted:
                self._columns = plan.columns
                self._plan, self.preview = plan, lambda report, _: _preview(plan, report)

        def failed(error: InputError) -> None:
            if options is self._wanted:
                self.preview = paragraphs((error.text, "bad"))

        if options is self._wanted:
            app.background(
                lambda: plan_import(self.path, options, self.workspace.registry, progress),
                planned,
                failed,
                task,
            )

    def leave(self) -> None:
        self._wanted = None
        super().leave()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "change_column" or bool(self._columns)

    def action_change_column(self) -> None:
        def answered(header: str, answer: str) -> None:
            field_text.put(self._answers, {header: answer})
            self.changed()

        ask_column(self, self._columns, answered)

    def action_import(self) -> None:
        plan, choices = self._plan, self.read()
        if not plan or not isinstance(choices, _Choices):
            return
        if obstacle := plan.obstacle(choices.skip_bad, choices.overwrite):
            if obstacle == "map":
                self.action_change_column()
            else:
                self.state.go_to(obstacle)
            raise InputError("", _OBSTACLES[obstacle])

        def imported(count: int) -> None:
            self.leave()
            if first := next((row.entry for row in plan.having("new", "changed")), None):
                self._show_entry(first.kind, first.name)
            self.app.tell(joined([messages.IMPORTED(count=count), plan.summary], " · "))

        task = Task(T("Importing…", "Importando…"), holds_keys=True)
        self.app.background(lambda: plan.apply(self.workspace.registry, task.advance), imported, task=task)


def _preview(plan: Plan, report: TextReport) -> Iterator[Line]:
    """The count, what stops the import, the columns, then the other rows: those that need a look first."""
    order = list(_TONES)
    rows = sorted(plan.rows, key=lambda row: (order.index(row.status), not row.notes))
    ahead = rows[:1] if rows[0].status == "wrong" and not plan.questions else []
    yield from wrap(report.say(plan.summary), report.width, "strong")
    for question in plan.questions:
        yield from wrap(f"{report.say(question)} (F2)", report.width, "warn", rest="  ")
    yield from _rows(ahead, report)
    used = {(each.header, report.say(each.meaning)): None for each in plan.columns if each.field}
    yield from report.pairs([(header, report.spell(f"→ {meaning}")) for header, meaning in used], "")
    for text in plan.unused:
        yield from wrap(report.say(text), report.width, "dim", rest="  ")
    yield from _rows(rows[len(ahead) :], report)


def _rows(rows: list[Planned], report: TextReport) -> Iterator[Line]:
    for row in rows:
        tone = _TONES[row.status] or ("warn" if row.notes else "")
        yield from wrap(report.say(row.text), report.width, tone, rest="  ")
