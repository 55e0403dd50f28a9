"""The title block of a report."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from tui_metal.calc.text import T
from tui_metal.registry.project import TitleBlock
from tui_metal.ui.form_view import OptionsView

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

TITLE_BLOCK = T("Title block", "Carimbo")


class TitleView(OptionsView):
    """`save` gets only the fields that changed; one that was cleared is blank."""

    def __init__(
        self, shell: Shell, title: Mapping[str, str], save: Callable[[dict[str, str]], object]
    ) -> None:
        super().__init__(shell, TITLE_BLOCK, TitleBlock, title)
        self._save, self._saved = save, dict(title)

    def changed(self) -> None:
        if title := self.read():
            old, new = self._saved, {field.name: text for field, text in title.given()}
            self._saved = new
            self._save({name: new.get(name, "") for name in old | new if old.get(name) != new.get(name)})

    def press(self, key: str) -> None:
        if key == "enter" and self.form.focus is self.form.fields[-1]:
            self.leave()
        else:
            super().press(key)
