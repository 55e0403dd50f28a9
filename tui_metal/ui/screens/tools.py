"""The Tools tab."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from textual.widget import Widget

from tui_metal.calc.text import T
from tui_metal.design.kinds import KIND_NAMES, kind_named
from tui_metal.ui.commands import TABS
from tui_metal.ui.screens.items.section import PROPERTY_TABLE, PropertyTableScreen
from tui_metal.ui.screens.kinds import screen_of
from tui_metal.ui.screens.page import Page
from tui_metal.ui.widgets.finders import CHOOSE, Option, OptionFinder
from tui_metal.ui.widgets.line_view import entitle

_ABOUT_THE_TABLE = T(
    "A spreadsheet of full and effective properties, by section and steel.",
    "Planilha de propriedades plenas e efetivas de várias seções e aços.",
)


class ToolsScreen(Page):
    HAS_TABS = True

    def __init__(self) -> None:
        super().__init__()
        kinds = [kind_named(name) for name in KIND_NAMES if name != "member"]
        options = [
            Option(
                kind.title,
                partial(self._open_tool, kind.name),
                about=kind.about,
                keywords=f"{kind.about.en} {kind.about.pt}",
            )
            for kind in kinds
        ]
        options.append(
            Option(PROPERTY_TABLE, lambda: self.open(PropertyTableScreen()), about=_ABOUT_THE_TABLE)
        )
        self._finder = OptionFinder(options, lambda option: option.run())

    def body(self) -> Iterable[Widget]:
        yield self._finder

    def arrive(self) -> None:
        self._finder.clear_filter()

    def present_body(self) -> None:
        entitle(self._finder, self.say(TABS["tools"]))
        self._finder.present()

    def hint(self) -> tuple[object, str]:
        return CHOOSE, ""

    def _open_tool(self, kind: str) -> None:
        self.open(screen_of(self.workspace.draft(kind)))
