"""The lightest profiles that pass, with the capacity curve of the one under the cursor."""

from __future__ import annotations

from functools import partial
from itertools import takewhile
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined
from tui_metal.design.curve import capacity_curve
from tui_metal.design.member.inputs import Member
from tui_metal.design.sizing import Search, Trial, followed, has_profile, read_for_sizing, search
from tui_metal.registry.scope import SearchOptions, options_like
from tui_metal.report import contents
from tui_metal.report.text import raster
from tui_metal.report.text.document import tone_of
from tui_metal.report.text.lines import Line, side_by_side, wrap
from tui_metal.ui import details
from tui_metal.ui.document import Document
from tui_metal.ui.form import Form
from tui_metal.ui.form_view import OptionsView
from tui_metal.ui.listing import Columns, Listing
from tui_metal.ui.view import Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_MOST = 40
_FILTERS = 32  # columns
_KEYS = T(
    "↑↓ move; Enter adopts the profile; Tab goes to the next filter.",
    "↑↓ movem; Enter adota o perfil; Tab vai ao próximo filtro.",
)


class LightestView(OptionsView):
    def __init__(self, shell: Shell, document: Document, member_form: Form) -> None:
        catalog = shell.workspace.catalog
        try:
            self._sizable = read_for_sizing(document.item.inputs, document.item.reader(catalog))
        except InputError as error:
            raise member_form.refusal(error) from None
        self._member = self._sizable.member
        like = options_like(self._member.profile, catalog) if has_profile(self._member) else {}
        super().__init__(shell, T("Lightest profile", "Perfil mais leve"), SearchOptions, like)
        self.form.placeholders = dict.fromkeys(("series", "table", "family"), T("any", "qualquer"))
        self._document, self._member_form = document, member_form
        self._listing: Listing[Trial] = Listing()
        self._status = Note("")
        self._search: object = None  # the one under way
        self._adopt_when_found = False
        self.changed()

    def changed(self) -> None:
        self._listing.show([])
        self._search, self._status, self._adopt_when_found = None, Note(""), False
        options, catalog = self.read(), self.workspace.catalog
        if not isinstance(options, SearchOptions):
            return
        try:
            scope = options.scope(catalog)
        except InputError as error:
            self.form.report(error)
            return
        self._search = mine = object()
        self._status = Note(T("Searching…", "Buscando…"), "dim")
        candidates = takewhile(
            lambda _: self._search is mine and not self.shell.stopping, catalog.by_mass(scope)
        )
        self.shell.background(
            lambda: search([self._sizable], candidates, options.target, _MOST),
            partial(self._found, mine),
        )

    def _found(self, which: object, found: Search) -> None:
        if which is not self._search:
            return
        self._search = None
        self._listing.show(found.passing or found.misses)
        if found.passing or found.misses:
            self._status = Note(contents.PASSING, "good") if found.passing else Note(contents.MISSES, "bad")
        elif found.obstacle and found.obstacle.error:
            self._status = Note(self._member_form.refusal(found.obstacle.error).text, "warn")
        else:
            self._status = Note(found.why_none, "warn")
        if self._adopt_when_found and found.passing:
            self._adopt()

    def leave(self) -> None:
        self._search = None
        super().leave()

    def press(self, key: str) -> None:
        if key == "enter":
            self._adopt_when_found = self._search is not None
            self._adopt()
        elif key in ("home", "end") or not self._listing.press(key):
            self.form.press(key)

    def _adopt(self) -> None:
        if not (trial := self._listing.current):
            return
        adapted = {
            name: "" if value is None else f"{Member.fields[name].unit.of(value):.6g}"
            for name, value in followed(self._member, trial.section).items()
        }
        self._document.change({"profile": trial.section.name, **adapted})
        self.leave()
        if adapted:
            message = T(
                "Adapted to the new profile: {fields}. Ctrl+Z undoes.",
                "Adaptado ao novo perfil: {fields}. Ctrl+Z desfaz.",
            )
            self.shell.tell(
                message(fields=joined((Member.fields[name].label for name in adapted), ", ")), "warn"
            )

    def hint(self) -> Note:
        note = self.form.hint(tips=False)
        return note if note.tone else Note(joined([_KEYS, note.text], " "))

    def lines(self, width: int, height: int) -> list[Line]:
        tall = max(8, min(height // 2 - 1, 16))
        filters = super().lines(_FILTERS, tall)
        top = side_by_side(
            filters + [[]] * (tall - len(filters)), _FILTERS, self._picture(width - _FILTERS - 1, tall)[:tall]
        )
        top += wrap(self.say(self._status.text), width, self._status.tone)
        columns = Columns((min(width - 56, 30), -7, -6, 11, -6, max(18, width - 68)))

        def row(trial: Trial) -> Line:
            cells = contents.candidate_row(trial)
            return columns.row([self.say(cell) for cell in cells], [tone_of(cell) for cell in cells])

        header = columns.header([self.say(header) for header in contents.CANDIDATE_HEADERS])
        return [*top, header, *self._listing.lines(width, height - len(top) - 1, row)]

    def _picture(self, width: int, height: int) -> list[Line]:
        if not (trial := self._listing.current):
            return []
        if not (curve := capacity_curve(trial.worst, 40)):
            return details.at_a_glance(trial.section, self.shell.report(width), height)
        title: Line = [(self.say(curve.short_title(trial.section.name)), "dim")]
        return [title, *raster.plot(curve, min(width, 80), height - 1, self.workspace.language)]
