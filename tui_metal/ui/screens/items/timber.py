"""A timber member or joint, which one key sizes."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, same
from tui_metal.checks.timber.joint.inputs import TimberJoint
from tui_metal.design.timber.sizing import size_timber
from tui_metal.report import wording
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.item import ItemScreen
from tui_metal.ui.state import field_text

_ADOPTED = T("Adopted: {sizes}. Ctrl+Z undoes it.", "Adotado: {sizes}. Ctrl+Z desfaz.")


class TimberScreen(ItemScreen):
    MENU = menu(
        Command(
            "f4",
            "size",
            T("Smallest usual section, or fewest fasteners", "Menor seção usual, ou menor número de pinos"),
            T("Size", "Dimens."),
        )
    )
    BINDINGS = bindings(MENU)

    def traits(self) -> tuple[str, ...]:
        return (field_text.chosen_key(TimberJoint.fields["type"], self.state.values.get("type", "")),)

    def change(self, changes: dict[str, str]) -> None:
        """Another type of joint drops the example's values that it has no use for."""
        if chosen := field_text.chosen_key(TimberJoint.fields["type"], changes.get("type", "")):
            kind, values = self.document.kind, self.state.values
            changes = changes | {
                name: ""
                for name, text in kind.example.items()
                if values.get(name) == text and not kind.inputs.fields[name].applies_to((chosen,))
            }
        super().change(changes)

    def action_size(self) -> None:
        item, fields = self.document.item, self.document.kind.inputs.fields
        changes, record, _ = size_timber(item.kind, item.inputs, item.reader(self.workspace.catalog))
        if not changes:
            raise self.state.refusal(
                record.error or InputError("", joined([wording.headline(record), record.reason], ": "))
            )
        self.change(changes)
        self.document.end_step()
        sizes = (
            same("{label} {text}")(
                label=fields[name].label, text=field_text.shown(fields[name], text, self.workspace.language)
            )
            for name, text in changes.items()
            if text
        )
        self.app.tell(_ADOPTED(sizes=joined(sizes, ", ")))
