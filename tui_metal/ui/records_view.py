"""A list field, such as actions or hole positions, edited one entry at a time beside the live panel."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, joined, same
from tui_metal.report.text.lines import Line, two_columns
from tui_metal.ui import field_text
from tui_metal.ui.form import Form
from tui_metal.ui.form_view import FormView, form_width
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_NEW = T("new entry", "novo item")


class RecordsView(FormView):
    """One form, with a group for each entry and a blank one last. Its fields are named `entry.field`."""

    modal = True

    def __init__(
        self,
        shell: Shell,
        field: Records[Any],
        text: str,
        change: Callable[[dict[str, str]], object],
        panel: Callable[[int, int], list[Line]],
    ) -> None:
        super().__init__(shell)
        self._field, self._store, self._panel = field, change, panel
        self._entries: list[dict[str, str]] = []
        for row in field.rows(text):
            known = {own.name: str(value) for key, value in row.items() if (own := field.of.field_named(key))}
            if len(known) < len(row):
                field.of.read(row, self.workspace.reader)  # raises, naming what a form has no place for
            self._entries.append(known)
        self._build(0)

    def _build(self, on: int) -> None:
        self._groups: list[T] = []
        self._values = {
            f"{n}.{name}": text for n, entry in enumerate(self._entries) for name, text in entry.items()
        }
        self.form = Form(self.shell, [], self._values, self._change)
        self._entries.append({})
        for position in range(len(self._entries)):
            self._add_group(position)
        self.form.go_to(f"{min(on, len(self._entries) - 1)}.{next(iter(self._field.of.fields))}")

    def _add_group(self, position: int) -> None:
        self._groups.append(same("{title}")(title=_NEW))
        for own in self._field.of.fields.values():
            field = copy.copy(own)
            field.name, field.group = f"{position}.{own.name}", self._groups[-1]
            self.form.fields.append(field)
        self._retitle(position)

    def _retitle(self, position: int) -> None:
        fields, entry = self._field.of.fields, self._entries[position]
        texts = [
            T(
                field_text.shown(fields[name], entry[name], "en"),
                field_text.shown(fields[name], entry[name], "pt"),
            )
            for name in fields
            if entry.get(name)
        ]
        self._groups[position].args = {
            "title": same("{n}: {texts}")(n=position + 1, texts=joined(texts, "  ")) if texts else _NEW
        }

    def _change(self, changes: dict[str, str]) -> None:
        for key, text in changes.items():
            position, _, name = key.partition(".")
            self._entries[int(position)][name] = self._values[key] = text
            self._retitle(int(position))
        if any(self._entries[-1].values()):
            self._entries.append({})
            self._add_group(len(self._entries) - 1)
        self._write_back()

    def _write_back(self) -> None:
        self._store(
            {self._field.name: self._field.text_of([entry for entry in self._entries if any(entry.values())])}
        )

    def _position(self) -> int:
        focus = self.form.focus
        group = focus.group if isinstance(focus, Field) else focus
        return self._groups.index(group) if group else 0

    def _mark_problems(self) -> None:
        position = self._position()
        try:
            if any(self._entries[position].values()):
                self._field.of.read(self._entries[position], self.workspace.reader)
        except InputError as error:
            self.form.report(
                InputError.of(
                    [problem._replace(where=f"{position}.{problem.where}") for problem in error.problems]
                )
            )
        else:
            self.form.report(None)

    def commands(self) -> list[Command]:
        return [
            Command("f2", T("New entry", "Novo item"), self._go_to_new, T("New", "Novo")),
            Command("f4", T("Remove this entry", "Remover este item"), self._remove, T("Remove", "Remover")),
        ]

    def _rebuild(self, on: int) -> None:
        self._entries = [entry for entry in self._entries if any(entry.values())]
        self._build(on)

    def _go_to_new(self) -> None:
        self._rebuild(len(self._entries))

    def _remove(self) -> None:
        position = self._position()
        self._entries[position] = {}
        self._write_back()
        self._rebuild(position)

    def lines(self, width: int, height: int) -> list[Line]:
        self._mark_problems()
        left = form_width(width)
        form: list[Line] = [
            [(f" {self.say(self._field.label)}", "heading")],
            *self.form.lines(left, height - 1),
        ]
        return two_columns(form, left, self._panel(width - left - 2, height), height)
