"""An item that can carry its forces into another: any beam, into the check of its web at a support."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.calc.units import KN
from tui_metal.checks.item import NO_LOAD, Item
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.item import ItemScreen
from tui_metal.ui.widgets.finders import Option

if TYPE_CHECKING:
    from tui_metal.design.member.reactions import Reaction

_OF_THE_SUPPORT = ("bearing_length", "stiffener_width", "stiffener_t")
_WHICH = T("The reaction may act both ways. Check", "A reação pode agir nos dois sentidos. Verificar")
_PUSH, _PULL = T("A push of {force}", "Compressão de {force}"), T("A pull of {force}", "Tração de {force}")


class BeamScreen(ItemScreen):
    MENU = menu(
        Command(
            "ctrl+r",
            "carry_reaction",
            T("Check the web under the largest reaction", "Verificar a alma sob a maior reação"),
        )
    )
    BINDINGS = bindings(MENU)

    def action_carry_reaction(self) -> None:
        from tui_metal.design.member.reactions import reactions_of
        from tui_metal.ui.screens.dialogs import Chooser

        beam = self.sound_record().inputs
        if not isinstance(beam, Item):
            raise InputError("", self.document.record.reason or NO_LOAD)
        options = [
            Option(
                (_PUSH if each.force > 0 else _PULL)(force=KN.show(round(abs(each.force), 2))),
                partial(self._carry_reaction, each),
            )
            for each in reactions_of(beam)
        ]
        if len(options) > 1:
            self.open(Chooser(_WHICH, options))
        else:
            options[0].run()

    def _carry_reaction(self, reaction: Reaction) -> None:
        self.carry("concentrated_force", reaction.fields(self.document.item.inputs), _OF_THE_SUPPORT)
        if reaction.caution:
            self.app.tell(reaction.caution, "warn")
