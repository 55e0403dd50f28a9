"""A member: an item that can also be sized, and carry its end into a connection."""

from __future__ import annotations

from itertools import takewhile

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.cold_formed.clauses import STANDARD
from tui_metal.design.kinds import unit_doubts
from tui_metal.design.member.inputs import Member
from tui_metal.design.sizing import Search, Sizable, search
from tui_metal.registry.project import Project
from tui_metal.registry.scope import SearchOptions, options_like
from tui_metal.report import wording
from tui_metal.sections.section import COLD_FORMED
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.beam import BeamScreen
from tui_metal.ui.screens.items.item import OF_THE_CONNECTION
from tui_metal.ui.state.document import Document

_OF_A_PURLIN: dict[str, object] = {"deflection_limit": "180; ↑ 120", "service": T("rare", "rara")}
_PAUSE = 0.2  # seconds without a change before the lightest profile is sought


class MemberScreen(BeamScreen):
    MENU = menu(
        Command(
            "f4",
            "size",
            T("Lightest profile, and the capacity curve", "Perfil mais leve e curva de resistência"),
            T("Lightest", "Mais leve"),
        ),
        Command(
            "f9",
            "carry_end",
            T("Check the end's bolts or welds", "Verificar os parafusos ou as soldas da extremidade"),
        ),
    )
    BINDINGS = bindings(MENU)

    def __init__(self, document: Document, project: Project | None = None) -> None:
        super().__init__(document, project)
        self._hinted: Record | None = None
        self._advice: T | None = None

    def traits(self) -> tuple[str, ...]:
        item = self.document.item
        try:
            library = item.reader(self.workspace.catalog).library
            return tuple(library.find("profile", item.inputs.get("profile", "")).traits)
        except (InputError, NotCovered):
            return ()

    def corner(self) -> str:
        """By the profile, since an item with bad input has no standard of its own."""
        return STANDARD if COLD_FORMED in self.traits() else super().corner()

    def mark_problems(self) -> None:
        m = self.document.record.inputs
        self.state.placeholders = (
            _OF_A_PURLIN if isinstance(m, Member) and m.is_purlin and not m.masonry else {}
        )
        super().mark_problems()

    def lightest(self) -> T | None:
        record = self.document.record
        if record is not self._hinted:
            self._hinted, self._advice = record, None
            if record.verdict in ("ok", "not_ok"):
                self.app.later(_PAUSE, lambda: self._seek(record))
        return self._advice

    def _seek(self, record: Record) -> None:
        m, catalog = record.inputs, self.workspace.catalog
        if record is not self._hinted or not isinstance(m, Member):
            return
        options = options_like(m.profile, catalog)
        scope = SearchOptions.read(options, self.workspace.reader).scope(
            self.workspace.registry, m.profile.is_cold
        )
        app = self.app
        candidates = takewhile(
            lambda _: record is self._hinted and not app.stopping, catalog.listed_by_mass(scope)
        )

        def found(result: Search) -> None:
            if record is not self._hinted:
                return
            if result.passing:
                best = result.passing[0]
                text = T("Lightest (F4): {name}, {use}", "Mais leve (F4): {name}, {use}")
                self._advice = text(name=best.section.name, use=wording.utilisation(best.worst.governing))
            elif "series" in options and result.misses:
                self._advice = T(
                    "No {series} passes; F4 tries others.", "Nenhum {series} passa; F4 tenta outros."
                )(series=options["series"])

        item = self.document.item.duplicate()

        def seek() -> Search:
            doubts = list(unit_doubts(m, item.inputs, item.reader(catalog)))
            return search([Sizable(m, doubts)], candidates, most=1)

        self.app.background(seek, found)

    def action_size(self) -> None:
        from tui_metal.ui.screens.items.lightest import LightestScreen

        self.open_view(LightestScreen(self.document, self.state))

    def action_carry_end(self) -> None:
        from tui_metal.checks.connections.end.as_item import end_of

        kind, fields = end_of(self.sound_record(), self.document.item.inputs)
        self.carry(kind, fields, OF_THE_CONNECTION)


class CheckScreen(MemberScreen):
    """The Check tab: the member that belongs to no project."""

    def __init__(self) -> None:
        super().__init__(self.app.workspace.draft("member"))
