"""The title block of a report."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from tui_metal.registry.project import TitleBlock
from tui_metal.report import messages
from tui_metal.ui.screens.form_page import OptionsPage


class TitleBlockScreen(OptionsPage):
    """`save` gets only the fields that changed; one that was cleared is blank."""

    def __init__(self, title: Mapping[str, str], save: Callable[[dict[str, str]], object]) -> None:
        super().__init__(messages.TITLE_BLOCK, TitleBlock, title)
        self._save, self._saved = save, dict(title)

    def changed(self) -> None:
        if title := self.read():
            old, new = self._saved, {field.name: text for field, text in title.given()}
            self._saved = new
            self._save({name: new.get(name, "") for name in old | new if old.get(name) != new.get(name)})

    def move_on(self) -> None:
        if self.state.current is self.state.fields[-1]:
            self.leave()
        else:
            super().move_on()
