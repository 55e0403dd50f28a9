"""The Tools tab, and the view that each kind of item gets."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from tui_metal.calc.text import T
from tui_metal.design.kinds import KIND_NAMES, kind_named
from tui_metal.registry.project import Project
from tui_metal.ui.chooser import Chooser, Option
from tui_metal.ui.document import Document
from tui_metal.ui.item_view import ItemView
from tui_metal.ui.member_view import MemberView
from tui_metal.ui.section_view import PROPERTY_TABLE, PropertyTableView, SectionView

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell


def view_of(shell: Shell, document: Document, project: Project | None = None) -> ItemView:
    return {"member": MemberView, "section": SectionView}.get(document.kind.name, ItemView)(
        shell, document, project
    )


class ToolsView(Chooser):
    modal = False

    def __init__(self, shell: Shell) -> None:
        options = [
            Option(kind_named(name).title, partial(self._open, name))
            for name in KIND_NAMES
            if name != "member"
        ]
        table = Option(PROPERTY_TABLE, lambda: shell.open(PropertyTableView(shell)))
        super().__init__(shell, T("Tools", "Ferramentas"), [*options, table])

    def arrive(self) -> None:
        self.clear_filter()

    def _open(self, kind: str) -> None:
        self.shell.open(view_of(self.shell, self.workspace.draft(kind)))
