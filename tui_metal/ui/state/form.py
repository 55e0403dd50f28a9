"""A form without its widgets: which rows show, which is current, and what is wrong."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field, Reference
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import Language, T, joined
from tui_metal.ui.state import field_text

Row = Field[Any] | T  # a field, or the title of a group
_GROUP_TIP = T("Enter opens or folds this group.", "Enter abre ou recolhe este grupo.")
_REFERENCE_TIP = T(
    "Type to search; ←→ step through the catalog.", "Digite para buscar; ←→ percorrem o catálogo."
)
_CHOICE_TIP = T("←→ change; Enter lists.", "←→ mudam; Enter lista.")
_LIST_TIP = T("Enter opens them one by one.", "Enter abre um por um.")
_NAMED_TIP = T("F2 lists.", "F2 lista.")


class FormState:
    """`values` is the owner's own mapping, which the owner changes."""

    def __init__(self, fields: Iterable[Field[Any]], values: Mapping[str, str]) -> None:
        self.fields, self.values = list(fields), values
        self.traits: tuple[str, ...] = ()  # a field of other families shows only while it has a value
        self.problems: dict[str, T] = {}
        self.placeholders: dict[str, object] = {}  # what a blank field comes to
        self.opened = {
            field.group
            for field in self.fields
            if field.name in values and field.name not in ("name", "edition") and not field.noted
        }
        self.visits = 0  # each visit to a field selects its text anew
        self._current: Row | None = None
        self._near = 0

    def groups(self) -> dict[T | None, list[Field[Any]]]:
        """The fields that apply, folded or not. Those of no group come first."""
        groups: dict[T | None, list[Field[Any]]] = {None: []}
        imported = any(field.imported and self.values.get(field.name) for field in self.fields)
        for field in self.fields:
            if field.name in self.problems:
                self.opened.add(field.group)
            elif (field.imported and not imported) or (
                not field.applies_to(self.traits) and not self.values.get(field.name)
            ):
                continue
            groups.setdefault(field.group, []).append(field)
        return groups

    def rows(self) -> list[Row]:
        rows: list[Row] = []
        for group, fields in self.groups().items():
            rows += [group, *(fields if group in self.opened else ())] if group else fields
        return rows

    @property
    def current(self) -> Row:
        """If its row has gone, the one now in that place."""
        rows = self.rows()
        if self._current is None or self._current not in rows:
            self._current = rows[min(self._near, len(rows) - 1)]
        self._near = rows.index(self._current)
        return self._current

    def visit(self, row: Row) -> None:
        self._current = row
        self.visits += 1

    def go_to(self, name: str) -> None:
        field = next(field for field in self.fields if field.name == name)
        self.opened.add(field.group)
        self.visit(field)

    def go_to_first_problem(self) -> None:
        if self.problems:
            self.go_to(next(iter(self.problems)))

    def move(self, step: int) -> None:
        """One step goes round the ends; a page stops there."""
        rows = self.rows()
        place = rows.index(self.current) + step
        self.visit(rows[place % len(rows) if abs(step) == 1 else max(0, min(place, len(rows) - 1))])

    def open_what_fits(self, height: int) -> None:
        spare = height - len(self.rows())
        for group, fields in self.groups().items():
            if group and group not in self.opened and len(fields) <= spare:
                self.opened.add(group)
                spare -= len(fields)

    def filled_in(self, group: T) -> int:
        named = (field.name for field in self.fields if field.group is group and field.name != "edition")
        return sum(bool(self.values.get(name)) for name in named)

    def report(self, error: InputError | None, language: Language) -> None:
        """Mark the fields that `error` names."""
        self.problems = {}
        for where, message in error.problems if error else ():
            if field := next((field for field in self.fields if field.name == where), None):
                text = self.values.get(field.name, "")
                self.problems.setdefault(
                    field.name, field_text.problem_as_typed(field, text, language, message)
                )

    def explained(self, error: InputError) -> list[T]:
        """Each problem, with its field's label in place of its name."""
        labels = {field.name: field.label for field in self.fields}
        as_typed = dict(self.problems)  # of each field's first problem
        return [
            joined([labels[where], as_typed.pop(where, problem.message)], ": ")
            if isinstance(where := problem.where, str) and where in labels
            else problem.text
            for problem in error.problems
        ]

    def refusal(self, error: InputError) -> InputError:
        """The same problems as one message, for a command that cannot go on."""
        return InputError("", joined(self.explained(error), "; "))

    def hint(self, tips: bool = True, lists: bool = False) -> tuple[T, str]:
        """What to say of the current row, and in what tone. With `lists`, Enter opens a list's entries."""
        row = self.current
        if not isinstance(row, Field):
            return _GROUP_TIP, ""
        problem = self.problems.get(row.name)
        if problem and self.values.get(row.name):
            return joined([row.label, problem], ": "), "bad"
        applying = (
            (isinstance(row, Reference), _REFERENCE_TIP),
            (field_text.is_closed(row), _CHOICE_TIP),
            (isinstance(row, Records) and lists, _LIST_TIP),
            (row.choices, _NAMED_TIP),
        )
        tip = next((tip for applies, tip in applying if applies and tips), None)
        return joined([row.help, tip], " ") if tip else row.help, ""
