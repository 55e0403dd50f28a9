"""Any kind of item: its form, the live panel, and on a large terminal the steps."""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING, Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field, Reference
from tui_metal.calc.inputs import Records
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined, quoted, some
from tui_metal.checks.item import NO_LOAD
from tui_metal.registry.project import Project
from tui_metal.report import messages, wording
from tui_metal.report.text.lines import Line, two_columns
from tui_metal.ui import field_text, reports
from tui_metal.ui.chooser import Prompt
from tui_metal.ui.document import Document
from tui_metal.ui.form import Form
from tui_metal.ui.form_view import FormView, form_width
from tui_metal.ui.panel import panel
from tui_metal.ui.records_view import RecordsView
from tui_metal.ui.title_view import TITLE_BLOCK, TitleView
from tui_metal.ui.view import Command, Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_STEPS_BESIDE, _PANEL_BESIDE_STEPS, _STEPS_BELOW = 100, 46, 10  # columns, columns, rows
_TAKE = T("Ctrl+Y takes {values}.", "Ctrl+Y aceita {values}.")


class ItemView(FormView):
    def __init__(self, shell: Shell, document: Document, project: Project | None = None) -> None:
        super().__init__(shell)
        self.document, self.project = document, project
        self.form = Form(shell, document.kind.inputs.fields.values(), document.item.inputs, self.change)
        self._steps_from = 0
        self._steps_shown = 0

    def change(self, changes: dict[str, str]) -> None:
        self.document.change(changes)

    def catch_up(self) -> None:
        if self.document.catch_up():
            self.shell.tell(
                T(
                    "Another tui-metal changed this item; the screen now shows that.",
                    "Outro tui-metal alterou este item; a tela já mostra a mudança.",
                ),
                "warn",
            )

    def family(self) -> str:
        return ""

    def lightest(self) -> T | None:
        return None

    def _sync(self) -> None:
        """Before any key too: which fields show depends on the record, however fast the keys come."""
        self.form.family = self.family()
        self.form.report(self.document.record.error)

    def go_to_first_problem(self) -> None:
        self._sync()
        self.form.go_to_first_problem()

    def panel(self, width: int, height: int) -> list[Line]:
        self._sync()
        error = self.document.record.error
        problems = self.form.explained(error) if error else []
        if likely := self.document.likely:
            problems.append(_TAKE(values=self._as_shown(likely)))
        return panel(self.document.checked, problems, self.lightest(), self.shell.report(width), height)

    def _as_shown(self, texts: dict[str, str]) -> str:
        fields, language = self.document.kind.inputs.fields, self.workspace.language
        return some((field_text.shown(fields[name], text, language) for name, text in texts.items()), 3)

    def lines(self, width: int, height: int) -> list[Line]:
        left = form_width(width)
        room = width - left - 2
        if room >= _STEPS_BESIDE:
            side = two_columns(
                self.panel(_PANEL_BESIDE_STEPS, height),
                _PANEL_BESIDE_STEPS + 1,
                self._steps(room - _PANEL_BESIDE_STEPS - 3, height),
                height,
            )
        else:
            side = self.panel(room, height)
            rest = height - len(side) - 1
            self._steps_shown = 0
            side += [[], *self._steps(room, rest)] if rest >= _STEPS_BELOW else []
        parts = (self.project and self.project.name, self.document.record.name or self.document.kind.title)
        title: Line = [(" " + self.say(joined([part for part in parts if part], " · ")), "heading")]
        return two_columns([title, *self.form.lines(left, height - 1)], left, side, height)

    def _steps(self, width: int, height: int) -> list[Line]:
        steps = self.shell.report(width).steps(self.document.record)
        lines = list(islice(filter(None, steps), self._steps_from + height))
        self._steps_from = max(0, len(lines) - height)
        self._steps_shown = height
        return lines[self._steps_from :]

    def corner(self) -> str:
        return (
            f"NBR 8800:{self.document.record.edition}"
            if "edition" in self.document.kind.inputs.fields
            else ""
        )

    def hint(self) -> Note:
        self._sync()
        note = self.form.hint()
        if isinstance(self.form.focus, Records) and not note.tone:
            return Note(joined([note.text, T("Enter opens them one by one.", "Enter abre um por um.")], " "))
        return note

    def press(self, key: str) -> None:
        self._sync()
        focus = self.form.focus
        if key == "enter" and isinstance(focus, Records):
            self._open_list(focus)
        elif key in ("pageup", "pagedown") and self._steps_shown:
            self._steps_from = max(
                0, self._steps_from + (self._steps_shown - 2) * (1 if key == "pagedown" else -1)
            )
        else:
            self.form.press(key)

    def write(self, text: str) -> None:
        focus = self.form.focus
        if isinstance(focus, Records) and self.form.is_summed_up(focus):
            self._open_list(focus)  # a stray key must not replace the whole list
        else:
            self.form.write(text)

    def _open_list(self, field: Field[Any]) -> None:
        if isinstance(field, Records):
            self.shell.open(
                RecordsView(self.shell, field, self.form.values.get(field.name, ""), self.change, self.panel)
            )
        else:
            self.form.choose(field)

    def commands(self) -> list[Command]:
        focus = self.form.focus
        references = [field for field in self.form.fields if isinstance(field, Reference)]
        listed = (
            focus
            if isinstance(focus, Field) and (focus.choices or isinstance(focus, (Reference, Records)))
            else references[0]
        )
        choose = T("Choose: {field}", "Escolher: {field}")
        likely = self.document.likely
        take = Command(
            "ctrl+y",
            T("Take the likely unit", "Aceitar a unidade provável"),
            lambda: self.change(likely),
            T("Unit", "Unidade"),
        )
        commands = [
            *([take] if likely else []),
            Command(
                "f2",
                choose(field=listed.label),
                lambda: self._open_list(listed),
                listed.label if len(listed.label.pt) < 8 else T("List", "Lista"),
            ),
            Command(
                "f3",
                T("Steps and whole report", "Passos e memorial completo"),
                self._read_report,
                T("Steps", "Passos"),
            ),
            *self.own_commands(),
            *reports.report_commands(self.shell, self._report),
        ]
        if self.corner():
            commands.append(
                Command(
                    "f6", T("Switch edition: 2024, 2008", "Trocar a edição: 2024, 2008"), self._switch_edition
                )
            )
        if self.project is None:
            commands += [
                Command(
                    "f8",
                    T("Add to the project", "Adicionar ao projeto"),
                    self._ask_name,
                    T("To project", "Ao projeto"),
                ),
                Command("ctrl+t", TITLE_BLOCK, self._edit_title),
            ]
        if self.document.item.drift(self.workspace.catalog):
            commands.append(
                Command(
                    "",
                    T("Use the catalog's current values", "Usar os valores atuais do catálogo"),
                    self.document.follow_catalog,
                )
            )
        return [
            *commands,
            Command("ctrl+z", T("Undo", "Desfazer"), self._undo),
            Command("ctrl+l", T("Clear the form", "Limpar o formulário"), self._clear),
            Command("", T("Fill in the example", "Preencher com o exemplo"), self._fill_example),
        ]

    def own_commands(self) -> list[Command]:
        return []

    def _switch_edition(self) -> None:
        self.document.change({"edition": "2008" if self.document.record.edition == 2024 else "2024"})

    def _undo(self) -> None:
        if not self.document.undo():
            self.shell.tell(messages.NOTHING_TO_UNDO)

    def _kept(self, *names: str) -> dict[str, str]:
        return {name: text for name, text in self.document.item.inputs.items() if name in names}

    def _clear(self) -> None:
        self.document.replace(
            self._kept("profile", "steel", "edition", *(["name"] if self.project else [])),
            self.document.item.pinned,
        )
        self.form.opened.clear()
        self.form.go_to(self.form.fields[0].name)
        self.shell.tell(T("Cleared. Ctrl+Z brings it back.", "Formulário limpo. Ctrl+Z traz de volta."))

    def _fill_example(self) -> None:
        self.document.replace(self.document.kind.example | self._kept("name", "edition"), {})

    def sound_record(self) -> Record:
        """Raises while the input is bad."""
        record = self.document.record
        if record.error:
            raise self.form.refusal(record.error)
        return record

    def _report(self) -> reports.Report:
        record = self.sound_record()
        if self.document.checked.capacities:
            raise InputError("", NO_LOAD)
        title = self.project.title if self.project else self.workspace.setting("title_block") or {}
        return reports.Report(
            record.name or wording.subject(record) or self.say(self.document.kind.title),
            title,
            lambda: [record],
        )

    def _read_report(self) -> None:
        self.shell.open(reports.ReportView(self.shell, self.sound_record(), self._report))

    def _edit_title(self) -> None:
        title = self.workspace.setting("title_block") or {}
        self.shell.open(
            TitleView(self.shell, title, lambda changes: self.workspace.amend("title_block", changes))
        )

    def _ask_name(self) -> None:
        question = T("Add to the project under the name", "Adicionar ao projeto com o nome")
        name = (
            self.document.record.name
            or wording.subject(self.document.record)
            or self.say(self.document.kind.title)
        )
        self.shell.open(Prompt(self.shell, question, name, self._add_to_project))

    def _add_to_project(self, name: str) -> None:
        item, project = self.document.item.duplicate(), self.workspace.project_to_add_to()
        item.inputs["name"] = name[:200]
        item.pin(self.workspace.catalog)
        self.workspace.projects.add(project, [item])
        message = T(
            "{name} was added to {project}. Ctrl+N goes to the project.",
            "{name} entrou em {project}. Ctrl+N vai para o projeto.",
        )
        self.shell.tell(message(name=quoted(name), project=quoted(project.name)), "good")
