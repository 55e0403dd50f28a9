"""Adding or changing a profile, a steel or a thin-walled section, with its properties as it is typed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, joined, same
from tui_metal.checks.thin_walled.inputs import Geometry
from tui_metal.registry.editing import FORMS, read_entry, without_stale_properties
from tui_metal.registry.entry import ENTRY_KINDS, Entry
from tui_metal.report import messages
from tui_metal.report.text.lines import Line, two_columns, wrap
from tui_metal.sections.geometry import untabulated
from tui_metal.sections.section import PROPERTIES
from tui_metal.ui import details
from tui_metal.ui.chooser import Chooser, Option
from tui_metal.ui.form_view import OptionsView, form_width
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_SAVE = T("Save", "Salvar")


class _NamedGeometry(Geometry):
    name = FORMS["profile"].fields["name"]


class EntryEditor(OptionsView):
    """What is typed is kept as a draft until saved or discarded, so that a hang-up loses nothing."""

    def __init__(
        self,
        shell: Shell,
        kind: str,
        name: str,
        spec: Mapping[str, object],
        replaces: Entry | None,
        saved: Callable[[str], object],
    ) -> None:
        inputs: type[Inputs] = FORMS.get(kind, _NamedGeometry)
        self._original = {
            key: inputs.fields[key].as_text(value)
            for key, value in {"name": name, **spec}.items()
            if value != ""
        }
        self._draft_key = f"entry.{kind}.{name}"
        draft = shell.workspace.setting(self._draft_key)
        verb = T("Edit {kind}", "Editar {kind}") if replaces else T("New {kind}", "Adicionar {kind}")
        super().__init__(shell, verb(kind=ENTRY_KINDS[kind]), inputs, draft or self._original)
        self._kind, self._replaces, self._saved = kind, replaces, saved
        self._retyped: set[str] = set()
        self.form.opened.clear()
        self._read_entry()
        if draft:
            shell.tell(
                T(
                    "This is what you had typed and not saved.",
                    "Isto é o que você tinha digitado e não salvou.",
                )
            )

    def change(self, changes: dict[str, str]) -> None:
        self._retyped |= changes.keys()
        stale = self.values.keys() - without_stale_properties(self.values, changes).keys() - self._retyped
        if "family" in changes or "shape" in changes:
            family = changes.get("family") or changes.get("shape")
            stale |= {
                field.name for field in self.form.fields if field.families and family not in field.families
            }
        if stale & PROPERTIES.keys() & self.values.keys():
            self.shell.tell(
                messages.NOW_COMPUTED,
                "warn",
            )
        super().change(dict.fromkeys(stale, "") | changes)

    def changed(self) -> None:
        self.workspace.remember(self._draft_key, self.values)
        self._read_entry()

    def _read_entry(self) -> None:
        self.form.family = self.values.get("family") or self.values.get("shape", "")
        self._entry: Entry | None = None
        self._doubts: list[Problem] = []
        self._error: InputError | None = None
        try:  # the drawing need not wait for a name
            self._entry, self._doubts = read_entry(
                self._kind,
                self.values | {"name": self.values.get("name", "").strip() or "?"},
                self.workspace.reader,
            )
        except InputError as error:
            self._error = error
        self.form.report(self._error)
        computed = untabulated(self._entry.value) if self._entry and self._kind == "profile" else None
        self.form.placeholders = (
            {name: unit.show(getattr(computed, name)) for name, unit in PROPERTIES.items()}
            if computed
            else {}
        )

    def lines(self, width: int, height: int) -> list[Line]:
        left = form_width(width)
        room, side = width - left - 2, []
        if self._error:
            side = [
                line
                for text in self.form.explained(self._error)
                for line in wrap(self.say(text), room, "warn")
            ]
        elif self._entry:
            doubts = self.form.explained(InputError.of(self._doubts)) if self._doubts else []
            side = [
                line for text in doubts for line in wrap(self.say(same("! {text}")(text=text)), room, "warn")
            ]
            side += details.of_entry(self._entry, self.shell.report(room), height - len(side))
        return two_columns(super().lines(left, height), left, side, height)

    def commands(self) -> list[Command]:
        return [Command("f2", _SAVE, self._save, _SAVE)]

    def press(self, key: str) -> None:
        if key == "ctrl+s":
            self._save()
        else:
            super().press(key)

    def _save(self) -> None:
        try:
            entry, doubts = read_entry(self._kind, self.values, self.workspace.reader)
            self.workspace.registry.save(entry, self._replaces)
        except InputError as error:
            self.form.report(error)
            self.form.go_to_first_problem()
            raise self.form.refusal(error) from None
        self._close()
        self._saved(entry.name)
        saved = messages.SAVED(name=entry.name)
        self.shell.tell(
            joined([saved, *(doubt.text for doubt in doubts)], ". "), "warn" if doubts else "good"
        )

    def _close(self) -> None:
        if self.workspace.setting(self._draft_key):
            self.workspace.remember(self._draft_key, None)
        super().leave()

    def leave(self) -> None:
        if self.values == self._original:
            self._close()
            return
        options = [
            Option(_SAVE, self._save),
            Option(T("Discard the changes", "Descartar as mudanças"), self._close),
            Option(T("Go on editing", "Continuar editando"), lambda: None),
        ]
        self.shell.open(
            Chooser(
                self.shell,
                T("The changes are not in the catalog yet.", "As mudanças ainda não estão no catálogo."),
                options,
            )
        )
