"""The entries of a list field, such as actions or hole positions, while they are edited one at a time."""

from __future__ import annotations

from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Records
from tui_metal.ui.state import field_text


class Entries:
    """The last one is always blank, to be typed in. `values` is the current one, for a form to read."""

    def __init__(self, field: Records[Any], text: str, reader: Reader) -> None:
        self.field = field
        self.rows: list[dict[str, str]] = []
        for row in field.rows(text):
            known = {own.name: str(value) for key, value in row.items() if (own := field.of.field_named(key))}
            if len(known) < len(row):
                field.of.read(row, reader)  # raises, naming what a form has no place for
            self.rows.append(known)
        self.rows.append({})
        self.values: dict[str, str] = {}
        self.go_to(0)

    @property
    def text(self) -> str:
        return self.field.text_of(row for row in self.rows if any(row.values()))

    def go_to(self, position: int) -> None:
        self.at = max(0, min(position, len(self.rows) - 1))
        self.values.clear()
        self.values.update(self.rows[self.at])

    def change(self, changes: dict[str, str]) -> None:
        field_text.put(self.values, changes)
        self.rows[self.at] = dict(self.values)
        if self.rows[-1]:
            self.rows.append({})

    def tidy(self, position: int) -> None:
        """Drop the blank entries, and go to `position`."""
        self.rows = [*(row for row in self.rows if any(row.values())), {}]
        self.go_to(position)

    def remove(self) -> None:
        self.rows[self.at] = {}
        self.tidy(self.at)

    def error(self, reader: Reader) -> InputError | None:
        try:
            if any(self.values.values()):
                self.field.of.read(self.values, reader)
        except InputError as error:
            return error
        return None
