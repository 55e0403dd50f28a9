"""The lightest profiles that pass, with the capacity curve of the one under the cursor."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from itertools import takewhile
from typing import Any

from rich.text import Text
from textual.coordinate import Coordinate
from textual.widget import Widget
from textual.widgets import DataTable

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, natural
from tui_metal.design.curve import capacity_curve
from tui_metal.design.member.inputs import Member
from tui_metal.design.sizing import Search, Trial, followed, has_profile, is_cold, read_for_sizing, search
from tui_metal.registry.scope import SearchOptions, options_like
from tui_metal.report import contents
from tui_metal.report.text import raster
from tui_metal.report.text.document import TextReport, tone_of
from tui_metal.report.text.lines import Line, fit
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.looks import style_of
from tui_metal.ui.screens.form_page import OptionsPage
from tui_metal.ui.state.document import Document
from tui_metal.ui.state.form import FormState
from tui_metal.ui.state.task import Task
from tui_metal.ui.widgets import details
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Lines, paragraphs
from tui_metal.ui.widgets.long_table import sort_marks

_MOST = 40
_ORDERS: tuple[Callable[[Trial], Any], ...] = (
    lambda trial: natural(trial.section.name),
    lambda trial: trial.section.mass,
    lambda trial: trial.section.depth,
    lambda trial: trial.worst.severity,
    lambda trial: trial.worst.severity,
    lambda trial: repr(contents.candidate_row(trial)[5]),
)
_FIGURES = (1, 2, 4)  # the columns aligned to the right
_KEYS = T(
    "↑↓ move; Enter adopts the profile; Tab goes to the next filter.",
    "↑↓ movem; Enter adota o perfil; Tab vai ao próximo filtro.",
)


class LightestScreen(OptionsPage):
    MENU = menu(Command("enter", "adopt", T("Adopt the profile", "Adotar o perfil"), T("Adopt", "Adotar")))
    BINDINGS = bindings(
        MENU, keys={"up": "move(-1)", "down": "move(1)", "pageup": "move(-8)", "pagedown": "move(8)"}
    )

    def __init__(self, document: Document, member_form: FormState) -> None:
        catalog = self.app.workspace.catalog
        try:
            self._sizable = read_for_sizing(document.item.inputs, document.item.reader(catalog))
        except InputError as error:
            raise member_form.refusal(error) from None
        self._member = self._sizable.member
        like = options_like(self._member.profile, catalog) if has_profile(self._member) else {}
        super().__init__(T("Lightest profile", "Perfil mais leve"), SearchOptions, like)
        self.state.placeholders = dict.fromkeys(("series", "table", "family"), T("any", "qualquer"))
        self._document, self._member_form = document, member_form
        self._table: DataTable[Text] = DataTable(cursor_type="row", classes="panel")
        self._table.can_focus = False
        self._picture = Lines("side", "panel")
        self._trials: list[Trial] = []
        self._tabulated: object = None
        self._order: tuple[int, bool] | None = None
        self._outcome: tuple[object, str] = "", ""
        self._search: object = None  # the one under way
        self._adopt_when_found = False
        self.changed()

    def body(self) -> Iterable[Widget]:
        return self.form, self._picture, self._table

    @property
    def _current(self) -> Trial | None:
        return self._trials[min(self._table.cursor_row, len(self._trials) - 1)] if self._trials else None

    def changed(self) -> None:
        self._trials, self._outcome = [], ("", "")
        self._search, self._adopt_when_found = None, False
        options, catalog, app = self.read(), self.workspace.catalog, self.app
        if not isinstance(options, SearchOptions):
            return
        try:
            scope = options.scope(self.workspace.registry, is_cold([self._member]))
        except InputError as error:
            self.mark(error)
            return
        self._search = task = Task(T("Searching…", "Buscando…"))
        self._outcome = task.title, "dim"
        candidates = takewhile(
            lambda _: self._search is task and not app.stopping, catalog.listed_by_mass(scope)
        )
        app.background(
            lambda: search([self._sizable], candidates, options.target, _MOST),
            partial(self._found, task),
            task=task,
        )

    def _found(self, which: object, found: Search) -> None:
        if which is not self._search:
            return
        self._search, self._order, self._trials = None, None, list(found.passing or found.misses)
        if self._trials:
            self._outcome = (contents.PASSING if found.passing else contents.MISSES), ""
        elif found.obstacle and found.obstacle.error:
            self._outcome = self._member_form.refusal(found.obstacle.error).text, "warn"
        else:
            self._outcome = found.why_none, "warn"
        if found.passed_over and self._trials:
            self.app.tell(found.passed_over, "warn")
        if self._adopt_when_found and found.passing and self.is_active:
            self._adopt()

    def leave(self) -> None:
        self._search = None
        super().leave()

    def present_body(self) -> None:
        super().present_body()
        entitle(self._table, self.say(self._outcome[0] if self._trials else ""))
        self._tabulate()
        self._mark_cursor()
        entitle(self._picture, self.say(T("Capacity", "Resistência")))
        if trial := self._current:
            self._picture.show(partial(_picture, trial), trial)
        else:
            self._picture.show(paragraphs(self._outcome), self._outcome)

    def _tabulate(self) -> None:
        shown = self._trials, self.workspace.language, self.app.theme
        if shown == self._tabulated:
            return
        self._tabulated = shown
        marks = sort_marks(self._order)
        self._table.clear(columns=True)
        for column, header in enumerate(contents.CANDIDATE_HEADERS):
            self._table.add_column(
                self._cell(column, joined(["" if column else "  ", header, marks.get(column)], ""))
            )
        self._table.add_rows(
            [self._cell(column, cell) for column, cell in enumerate(contents.candidate_row(trial))]
            for trial in self._trials
        )

    def _mark_cursor(self) -> None:
        for row, trial in enumerate(self._trials):
            name = self._cell(0, f"{'>' if trial is self._current else ' '} {contents.candidate_name(trial)}")
            if self._table.get_cell_at(Coordinate(row, 0)) != name:
                self._table.update_cell_at(Coordinate(row, 0), name, update_width=True)

    def _cell(self, column: int, cell: object) -> Text:
        text, style = fit(self.say(cell), 26).rstrip(), style_of(tone_of(cell), self.app.theme)
        return Text(text, style, justify="right" if column in _FIGURES else "left")

    def on_data_table_row_highlighted(self) -> None:
        self.app.present()

    def on_data_table_row_selected(self) -> None:
        self.app.guarded(self._adopt)

    def on_data_table_header_selected(self, event: DataTable.HeaderSelected) -> None:
        column = event.column_index
        with self.app.guard():
            self._order = column, self._order == (column, False)
            self._trials, self._tabulated = (
                sorted(self._trials, key=_ORDERS[column], reverse=self._order[1]),
                None,
            )

    def action_move(self, rows: int) -> None:
        self._table.move_cursor(row=max(0, self._table.cursor_row + rows))

    def action_adopt(self) -> None:
        self._adopt_when_found = self._search is not None
        self._adopt()

    def _adopt(self) -> None:
        if not (trial := self._current):
            return
        adapted = {
            name: "" if value is None else f"{Member.fields[name].unit.of(value):.6g}"
            for name, value in followed(self._member, trial.section).items()
        }
        self._document.change({"profile": trial.section.name, **adapted})
        self.leave()
        if unsold := contents.steel_not_sold(trial):
            self.app.tell(unsold, "warn")
        if adapted:
            message = T(
                "Adapted to the new profile: {fields}. Ctrl+Z undoes.",
                "Adaptado ao novo perfil: {fields}. Ctrl+Z desfaz.",
            )
            self.app.tell(
                message(fields=joined((Member.fields[name].label for name in adapted), ", ")), "warn"
            )

    def hint(self) -> tuple[object, str]:
        text, tone = self.state.hint(tips=False)
        if not tone and self._current and (unsold := contents.steel_not_sold(self._current)):
            return unsold, "warn"
        return (text, tone) if tone else (joined([_KEYS, text], " "), "")


def _picture(trial: Trial, report: TextReport, height: int) -> list[Line]:
    if not (curve := capacity_curve(trial.worst, 40)):
        return details.at_a_glance(trial.section, report, height)
    title: Line = [(report.say(curve.short_title(trial.section.name)), "dim")]
    return [title, *raster.plot(curve, report.width, height - 1, report.language)]
