"""The screen that each kind of item gets."""

from __future__ import annotations

from tui_metal.registry.project import Project
from tui_metal.ui.screens.items.item import ItemScreen
from tui_metal.ui.screens.items.member import MemberScreen
from tui_metal.ui.screens.items.section import SectionScreen
from tui_metal.ui.state.document import Document


def screen_of(document: Document, project: Project | None = None) -> ItemScreen:
    kind = {"member": MemberScreen, "section": SectionScreen}.get(document.kind.name, ItemScreen)
    return kind(document, project)
