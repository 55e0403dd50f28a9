"""A member: an item that can also be sized, and carry its end into a connection."""

from __future__ import annotations

from itertools import takewhile
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.design.kinds import unit_doubts
from tui_metal.design.member.inputs import Member
from tui_metal.design.sizing import Search, Sizable, search
from tui_metal.registry.project import Project
from tui_metal.registry.scope import SearchOptions, options_like
from tui_metal.report import wording
from tui_metal.ui.document import Document
from tui_metal.ui.item_view import ItemView
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

# What a member does not say stays as the user last typed it; the example's values do not.
_OF_THE_CONNECTION = ("grade", "fub", "threads", "leg", "length", "electrode", "fw")
_PAUSE = 0.2  # seconds without a change before the lightest profile is sought


class MemberView(ItemView):
    def __init__(self, shell: Shell, document: Document, project: Project | None = None) -> None:
        super().__init__(shell, document, project)
        self._hinted: Record | None = None
        self._hint: T | None = None

    def family(self) -> str:
        item = self.document.item
        try:
            return str(
                item.reader(self.workspace.catalog)
                .library.find("profile", item.inputs.get("profile", ""))
                .family
            )
        except (InputError, NotCovered):
            return ""

    def lightest(self) -> T | None:
        record = self.document.record
        if record is not self._hinted:
            self._hinted, self._hint = record, None
            if record.verdict in ("ok", "not_ok"):
                self.shell.later(_PAUSE, lambda: self._seek(record))
        return self._hint

    def _seek(self, record: Record) -> None:
        m, catalog = record.inputs, self.workspace.catalog
        if record is not self._hinted or not isinstance(m, Member):
            return
        options = options_like(m.profile, catalog)
        scope = SearchOptions.read(options, self.workspace.reader).scope(catalog)
        candidates = takewhile(
            lambda _: record is self._hinted and not self.shell.stopping, catalog.by_mass(scope)
        )

        def found(result: Search) -> None:
            if record is not self._hinted:
                return
            if result.passing:
                best = result.passing[0]
                text = T("Lightest (F4): {name}, {use}", "Mais leve (F4): {name}, {use}")
                self._hint = text(name=best.section.name, use=wording.utilisation(best.worst.governing))
            elif "series" in options and result.misses:
                self._hint = T(
                    "No {series} passes; F4 tries others.", "Nenhum {series} passa; F4 tenta outros."
                )(series=options["series"])

        item = self.document.item.duplicate()

        def seek() -> Search:
            doubts = list(unit_doubts(m, item.inputs, item.reader(catalog)))
            return search([Sizable(m, doubts)], candidates, most=1)

        self.shell.background(seek, found)

    def own_commands(self) -> list[Command]:
        return [
            Command(
                "f4",
                T("Lightest profile, and the capacity curve", "Perfil mais leve e curva de resistência"),
                self._size,
                T("Lightest", "Mais leve"),
            ),
            Command(
                "f9",
                T("Check the end's bolts or welds", "Verificar os parafusos ou as soldas da extremidade"),
                self._carry_end,
            ),
        ]

    def _size(self) -> None:
        from tui_metal.ui.lightest_view import LightestView

        self.shell.open(LightestView(self.shell, self.document, self.form))

    def _carry_end(self) -> None:
        from tui_metal.checks.connections.end.as_item import end_of

        kind, fields = end_of(self.sound_record(), self.document.item.inputs)
        draft = self.workspace.draft(kind)
        typed = {name: text for name, text in draft.item.inputs.items() if name != "edition"}
        if typed != draft.kind.example:
            fields = {name: typed[name] for name in typed if name in _OF_THE_CONNECTION} | fields
        draft.replace(fields, self.document.item.pinned if self.project else {})
        view = ItemView(self.shell, draft)
        self.shell.open(view)
        view.go_to_first_problem()
