"""The screen that each kind of item gets."""

from __future__ import annotations

from tui_metal.registry.project import Project
from tui_metal.ui.screens.item import ItemScreen
from tui_metal.ui.screens.member import MemberScreen
from tui_metal.ui.screens.section import SectionScreen
from tui_metal.ui.state.document import Document


def screen_of(document: Document, project: Project | None = None) -> ItemScreen:
    kind = {"member": MemberScreen, "section": SectionScreen}.get(document.kind.name, ItemScreen)
    return kind(document, project)
