"""A solved frame: its diagrams above the table of its bars."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from textual.widget import Widget

from tui_metal.calc.text import T, joined
from tui_metal.calc.units import KNM
from tui_metal.design.frame.entries import FrameBar
from tui_metal.design.frame.record import FrameRecord
from tui_metal.report import wording
from tui_metal.report.frames.drawings import Drawings
from tui_metal.report.frames.figure import FrameFigure
from tui_metal.report.frames.tables import BAR_HEADERS, bar_row, reactions
from tui_metal.report.text.document import tone_of
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.report import ReportScreen
from tui_metal.ui.screens.writing import Report, Reporting
from tui_metal.ui.widgets.line_view import entitle
from tui_metal.ui.widgets.lines import Lines
from tui_metal.ui.widgets.long_table import Cells, Column, LongTable

BASE_PLATE = Command(
    "ctrl+r",
    "carry_base",
    T("Check a base plate under the reactions", "Verificar uma placa de base sob as reações"),
)
_VIEWS = ("use", "axial", "shear", "moment", "shape", "reactions", "model")
_KEYS = T(
    "↑↓ pick a bar; ←→ show use, N, V, M, shape or reactions; PgUp and PgDn, each combination. # fixed, ^ "
    "pinned, o roller, ° hinge.",
    "↑↓ escolhem a barra; ←→ mostram uso, N, V, M, deformada ou reações; PgUp e PgDn, cada combinação. # "
    "engaste, ^ articulado, o móvel, ° rótula.",
)
_COLUMNS = [
    Column(BAR_HEADERS[0]),
    Column(BAR_HEADERS[1]),
    *(Column(title, True) for title in ("N kN", "V kN", "M kN.m")),
    Column(BAR_HEADERS[2]),
    Column(BAR_HEADERS[3], True),
    Column(BAR_HEADERS[4], gives_way=True),
]


class BarsScreen(Reporting):
    MENU = menu(
        Command("enter", "show_steps", T("This bar's steps", "Os passos desta barra"), T("Steps", "Passos")),
        Command("right", "view(1)", T("The next drawing", "O próximo desenho")),
        Command("pagedown", "combination(1)", T("The next combination", "A próxima combinação")),
        Command(
            "f9",
            "carry_end",
            T("Check the bolts or welds at its ends", "Verificar os parafusos ou as soldas das pontas"),
            T("Connection", "Ligação"),
        ),
        BASE_PLATE._replace(short=T("Base", "Placa")),
    )
    BINDINGS = bindings(
        MENU,
        keys={
            "tab": "view(1)",
            "left,shift+tab": "view(-1)",
            "pageup": "combination(-1)",
            "up": "move(-1)",
            "down": "move(1)",
            "home": "move(-99999)",
            "end": "move(99999)",
        },
    )

    def __init__(
        self,
        record: FrameRecord,
        report: Callable[[], Report],
        carry_end: Callable[[int], object],
        carry_base: Callable[[], object],
    ) -> None:
        super().__init__()
        assert record.analysis and record.service
        self._members, self._analysis, self._service = record.members, record.analysis, record.service
        self._report, self._carry_end, self.action_carry_base = report, carry_end, carry_base
        self._drawings, self._picture = Drawings(self._analysis.frame), Lines("picture", "panel")
        self._table: LongTable[int] = LongTable(_COLUMNS, self._cells)
        self._table.add_class("panel", "focused")
        bars = range(len(self._members))
        self._table.show(bars, near=max(bars, key=lambda bar: self._members[bar].severity))
        self._view = 0 if any(each.checks for each in self._members) else 1
        self._row: int | None = None  # None is the envelope
        self._shown: object = None

    def body(self) -> Iterable[Widget]:
        return self._picture, self._table

    def with_report(self, then: Callable[[Report], object]) -> None:
        then(self._report())

    def _cells(self, bar: int) -> Cells:
        own, (name, profile, *outcome) = self._analysis.solution.extremes[bar], bar_row(self._members[bar])
        rows = slice(None) if self._row is None else slice(self._row, self._row + 1)
        N, M = (max(least[rows] + most[rows], key=abs) for least, most in (own[:2], own[3:]))
        forces = (float(f"{force:.4g}") for force in (N, max(own.shear[rows]) * bool(M), KNM.of(M)))
        return [(cell, tone_of(cell)) for cell in (name, profile, *forces, *outcome)]

    def _figure(self) -> FrameFigure:
        view, current, analysis = _VIEWS[self._view], self._members[self._table.cursor].name, self._analysis
        if view == "use":
            return self._drawings.use(self._members, current)
        if view == "model":
            return self._drawings.model(current=current)
        if view != "shape":
            return self._drawings.diagram(analysis, view, self._row, current)
        if self._row is not None:
            return self._drawings.shape(
                analysis.solution.diagrams(self._row), analysis.cases[self._row].label, current
            )
        row = self._service.telling_rows()[0]
        case = joined([T("service", "serviço"), self._service.cases[row].label], ", ")
        return self._drawings.shape(self._service.solution.diagrams(row), case, current)

    def present_body(self) -> None:
        if (shown := (self._view, self._row, self._table.cursor, self.workspace.language)) != self._shown:
            self._shown = shown
            if _VIEWS[self._view] == "reactions":
                table = reactions(self._analysis, False, self._row)
                entitle(self._picture, self.say(table.title))
                self._picture.show(
                    lambda report, _: report.table(table.headers, table.rows), self._view, self._row
                )
            else:
                figure = self._figure()
                entitle(self._picture, self.say(figure.title), self.say(figure.caption))
                self._picture.show(lambda report, height: report.frame(figure, height), shown)
        case = T("largest of all combinations", "maiores de todas as combinações")
        entitle(
            self._table,
            self.say(case if self._row is None else self._analysis.cases[self._row].label),
            self._table.place,
        )
        self._table.repaint()

    def hint(self) -> tuple[object, str]:
        member = self._members[self._table.cursor]
        if member.error:
            return joined(map(FrameBar.labelled, member.error.problems), "; "), "warn"
        return (wording.advice(member), "warn") if member.checks and member.verdict != "ok" else (_KEYS, "")

    def action_move(self, rows: int) -> None:
        if _VIEWS[self._view] == "reactions":
            self._picture.go_to_line(self._picture.scroll_offset.y + rows)
        else:
            self._table.move_to(self._table.cursor + rows)

    def action_view(self, step: int) -> None:
        self._view = (self._view + step) % len(_VIEWS)

    def action_combination(self, step: int) -> None:
        rows = [None, *range(len(self._analysis.cases))]
        self._row = rows[(rows.index(self._row) + step) % len(rows)]

    def action_show_steps(self) -> None:
        screen = ReportScreen(self._members[self._table.cursor], self._report)
        screen.is_outdated = self.is_outdated
        self.open(screen)

    def action_carry_end(self) -> None:
        self._carry_end(self._table.cursor)

    def on_long_table_moved(self) -> None:
        self.app.present()

    def on_long_table_chosen(self) -> None:
        self.app.guarded(self.action_show_steps)
