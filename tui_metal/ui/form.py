"""A form made from field descriptions, with its groups folded until wanted."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field, Reference
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, fold, joined
from tui_metal.report.text.lines import Line, cells, fit, fit_line, width_of
from tui_metal.ui import field_text
from tui_metal.ui.chooser import Chooser, Option
from tui_metal.ui.editor import Editor
from tui_metal.ui.entry_picker import EntryPicker, neighbour
from tui_metal.ui.listing import Listing
from tui_metal.ui.view import Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

Row = Field[Any] | T  # a field, or the title of a group
_MOVES = {"up": -1, "shift+tab": -1, "down": 1, "tab": 1}
_SIDEWAYS = {"left": -1, "right": 1}
_GROUP_TIP = T("Enter opens or folds this group.", "Enter abre ou recolhe este grupo.")
_REFERENCE_TIP = T(
    "Type to search; ←→ step through the catalog.", "Digite para buscar; ←→ percorrem o catálogo."
)
_CHOICE_TIP = T("←→ change; Enter lists.", "←→ mudam; Enter lista.")
_NAMED_TIP = T("F2 lists.", "F2 lista.")


def _spellings(field: Field[Any], key: str) -> str:
    return " ".join(spelling for spelling, meant in field.also.items() if meant == key)


class Form:
    """`values` is the owner's own mapping, which `change` updates."""

    def __init__(
        self,
        shell: Shell,
        fields: Iterable[Field[Any]],
        values: Mapping[str, str],
        change: Callable[[dict[str, str]], object],
    ) -> None:
        self.shell, self.fields, self.values, self._change = shell, list(fields), values, change
        self.family = ""  # a field of other families shows only while it has a value
        self.problems: dict[str, T] = {}
        self.placeholders: dict[str, object] = {}  # what a blank field comes to
        self.opened = {
            field.group
            for field in self.fields
            if field.name in values and field.name not in ("name", "edition") and not field.noted
        }
        self._listing: Listing[Row] = Listing()
        self._editor = Editor()
        self._editing: object = None

    def _rows(self) -> Listing[Row]:
        groups: dict[T | None, list[Row]] = {None: []}
        imported = any(field.imported and self.values.get(field.name) for field in self.fields)
        for field in self.fields:
            if field.name in self.problems:
                self.opened.add(field.group)
            elif (field.imported and not imported) or (
                field.families and self.family not in field.families and not self.values.get(field.name)
            ):
                continue
            groups.setdefault(field.group, []).append(field)
        rows = groups.pop(None)
        for group, members in groups.items():
            rows += [group, *(members if group in self.opened else ())] if group else ()
        self._listing.show(rows, self._listing.current, self._listing.at)
        return self._listing

    @property
    def focus(self) -> Row | None:
        return self._rows().current

    def go_to(self, name: str) -> None:
        field = next(field for field in self.fields if field.name == name)
        self.opened.add(field.group)
        rows = self._rows()
        rows.show(rows.items, field, rows.at)
        self._editing = None

    def report(self, error: InputError | None) -> None:
        """Mark the fields that `error` names."""
        self.problems = {}
        for where, message in error.problems if error else ():
            if field := next((field for field in self.fields if field.name == where), None):
                text, language = self.values.get(field.name, ""), self.shell.workspace.language
                self.problems.setdefault(
                    field.name, field_text.problem_as_typed(field, text, language, message)
                )

    def explained(self, error: InputError) -> list[T]:
        """Each problem, with its field's label in place of its name."""
        labels = {field.name: field.label for field in self.fields}
        return [
            joined([labels[where], self.problems.get(where, problem.message)], ": ")
            if isinstance(where := problem.where, str) and where in labels
            else problem.text
            for problem in error.problems
        ]

    def refusal(self, error: InputError) -> InputError:
        """The same problems as one message, for a command that cannot go on."""
        return InputError("", joined(self.explained(error), "; "))

    def go_to_first_problem(self) -> None:
        if self.problems:
            self.go_to(next(iter(self.problems)))

    def move(self, step: int) -> None:
        rows = self._rows()
        rows.at, self._editing = (rows.at + step) % len(rows.items), None

    def press(self, key: str) -> None:
        row = self.focus
        if key in _MOVES:
            self.move(_MOVES[key])
        elif key in ("pageup", "pagedown"):
            self._listing.press(key)
        elif isinstance(row, T):
            if key == "right" or (key == "enter" and row not in self.opened):
                self.opened.add(row)
                self.move(1)
            elif key in ("left", "enter"):
                self.opened.discard(row)
        elif row is None:
            return
        elif isinstance(row, Reference) or field_text.is_closed(row):
            self._press_on_choice(row, key)
        elif key == "enter":
            self.move(1)
        else:
            self._edit(row, lambda editor: editor.press(key))

    def _press_on_choice(self, field: Field[Any], key: str) -> None:
        text = self.values.get(field.name, "")
        if key == "enter":
            self.choose(field)
        elif key in ("delete", "backspace", "ctrl+h", "ctrl+u"):
            self._change({field.name: ""})
        elif key in _SIDEWAYS and isinstance(field, Reference):
            if entry := neighbour(self.shell.workspace.catalog, field.kind, text, _SIDEWAYS[key]):
                self._change({field.name: entry.name})
        elif key in _SIDEWAYS:
            keys = [*([] if field.default != "" or field.required else [""]), *field.choices]
            now = field_text.chosen_key(field, text)
            self._change(
                {field.name: keys[(keys.index(now) + _SIDEWAYS[key]) % len(keys) if now in keys else 0]}
            )

    def write(self, text: str) -> None:
        row = self.focus
        if not isinstance(row, Field):
            self.press("enter" if text == " " else "")
        elif isinstance(row, Reference):
            self.choose(row, text.strip())
        elif not field_text.is_closed(row):
            self._edit(row, lambda editor: editor.write(text))
        elif text == " ":
            self.press("right")
        elif any(
            fold(text) in fold(self.shell.say(title) + _spellings(row, key))
            for key, title in row.choices.items()
        ):
            self.choose(row, text)

    def choose(self, field: Field[Any], query: str = "") -> None:
        """Open the field's list. Choosing goes on to the next field."""

        def chosen(text: str) -> None:
            self._change({field.name: text})
            if self.focus is field:
                self.move(1)

        text = self.values.get(field.name, "")
        if isinstance(field, Reference):
            self.shell.open(EntryPicker(self.shell, field.kind, text, query, chosen))
            return
        options = [
            Option(title, partial(chosen, key), "", _spellings(field, key))
            for key, title in field.choices.items()
        ]
        now = field_text.chosen_key(field, text) if field_text.is_closed(field) else text
        chooser = Chooser(
            self.shell, field.label, options, list(field.choices).index(now) if now in field.choices else 0
        )
        self.shell.open(chooser)
        if query:
            chooser.write(query)

    def _editor_of(self, field: Field[Any]) -> Editor:
        """A new one whenever the focus, the language, or the value changed by other means."""
        text, language = self.values.get(field.name, ""), self.shell.workspace.language
        if self._editing != (field, text, language):
            self._editor, self._editing = (
                Editor(field_text.shown(field, text, language)),
                (field, text, language),
            )
        return self._editor

    def is_summed_up(self, field: Field[Any]) -> bool:
        """A list with named values shows only its count, until the arrows go into its text."""
        editing = self._listing.current is field and not self._editor_of(field).selected
        return isinstance(field, Records) and "=" in self.values.get(field.name, "") and not editing

    def _edit(self, field: Field[Any], action: Callable[[Editor], object]) -> None:
        editor, language = self._editor_of(field), self.shell.workspace.language
        before = editor.text
        action(editor)
        if editor.text != before:
            self._change({field.name: field_text.converted(field, editor.text, language)})
            self._editing = (field, self.values.get(field.name, ""), language)

    def hint(self, tips: bool = True) -> Note:
        row = self.focus
        if not isinstance(row, Field):
            return Note(_GROUP_TIP)
        problem = self.problems.get(row.name)
        if problem and self.values.get(row.name):
            return Note(joined([row.label, problem], ": "), "bad")
        tip = (
            _REFERENCE_TIP
            if isinstance(row, Reference)
            else _CHOICE_TIP
            if field_text.is_closed(row)
            else _NAMED_TIP
        )
        return Note(
            joined([row.help, tip], " ") if tips and (row.choices or isinstance(row, Reference)) else row.help
        )

    def lines(self, width: int, height: int) -> list[Line]:
        rows, say = self._rows(), self.shell.say
        window = rows.window(height)
        labels = max((cells(say(row.label)) for row in rows.items[:200] if isinstance(row, Field)), default=0)
        lines = []
        for position in window:
            row, focused = rows.items[position], position == rows.at
            line = (
                self._group(row, focused)
                if isinstance(row, T)
                else self._field(row, focused, min(labels, 17), width - 2)
            )
            more = (
                "↑"
                if position == window[0] > 0
                else "↓"
                if position == window[-1] < len(rows.items) - 1
                else " "
            )
            lines.append([(">" if focused else " ", "key"), *fit_line(line, width - 2), (more, "key")])
        return lines

    def _group(self, group: T, focused: bool) -> Line:
        title = self.shell.say(group)
        if group in self.opened:
            return [(f"- {title}", "selected" if focused else "accent")]
        filled = sum(
            field.group is group and bool(self.values.get(field.name)) and field.name != "edition"
            for field in self.fields
        )
        return [
            (f"+ {title}", "selected" if focused else "accent"),
            (f" ({filled})" if filled else "", "strong"),
        ]

    def _field(self, field: Field[Any], focused: bool, labels: int, width: int) -> Line:
        say, language = self.shell.say, self.shell.workspace.language
        text, wrong, room = self.values.get(field.name, ""), field.name in self.problems, width - labels - 1
        if isinstance(field, Reference) and cells(text) > room:  # a long name takes the label's padding
            labels = max(cells(say(field.label)), width - 1 - cells(text))
            room = width - labels - 1
        label: Line = [
            (fit(say(field.label), labels), "bad" if wrong else "strong" if focused else ""),
            ("!" if wrong else " ", "bad"),
        ]
        value: Line
        if self.is_summed_up(field):
            value = [
                (
                    say(T("entries: {count}", "itens: {count}")(count=text.strip("; ").count(";") + 1)),
                    "selected" if focused else "strong",
                )
            ]
        elif focused:
            value = self._editor_of(field).line(room)
        else:
            value = [
                (
                    fit(field_text.shown(field, text[:200], language), room).rstrip(),
                    "bad" if wrong else "strong",
                )
            ]
        beside = say(
            self.placeholders[field.name]
            if not text and field.name in self.placeholders
            else field_text.beside(field, text, language)
        )
        gap = (
            " "
            if value[0][0]
            and (not focused or self._editor.selected or self._editor.cursor < len(self._editor.text))
            else ""
        )
        fits = not text or width_of(value) + cells(gap + beside.strip()) <= room
        return [*label, *value, (gap + beside.strip() if fits else "", "dim")]
