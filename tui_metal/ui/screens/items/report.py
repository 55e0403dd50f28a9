"""An item's whole report on the screen, with its steps first."""

from __future__ import annotations

from collections.abc import Callable

from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.items.source import SourceScreen
from tui_metal.ui.screens.text import TextScreen
from tui_metal.ui.screens.writing import Report, Reporting
from tui_metal.ui.widgets.steps import Steps

_KEYS = T(
    "↑↓, PgUp, PgDn, Home and End scroll. Tab, ←→ or a click picks a step, for its clause and standing.",
    "↑↓, PgUp, PgDn, Home e End rolam. Tab, ←→ ou um clique escolhe um passo e mostra seu item da norma.",
)


class ReportScreen(TextScreen, Reporting):
    MENU = menu(
        Command("tab", "step(1)", T("Next step", "Próximo passo"), T("Step", "Passo")),
        Command(
            "enter",
            "explain",
            T("The step's clause, standing and numbers", "Item da norma, confirmação e números do passo"),
            T("Clause", "Item da norma"),
        ),
        Command("f3", "back", T("Back to the form", "Voltar ao formulário")),
    )
    BINDINGS = bindings(MENU, keys={"right": "step(1)", "left,shift+tab": "step(-1)"})

    def __init__(self, record: Record, report: Callable[[], Report]) -> None:
        self._steps, self._report = Steps(classes="panel focused"), report
        super().__init__(
            T("Report", "Memorial"),
            lambda text, _: text.item(record, full=True, steps_first=True),
            self._steps,
        )

    def with_report(self, then: Callable[[Report], object]) -> None:
        then(self._report())

    def hint(self) -> tuple[object, str]:
        step = self._steps.current
        return (joined(step.source(), " "), "accent") if step else (_KEYS, "")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "explain" or self._steps.current is not None

    def action_step(self, direction: int) -> None:
        self._steps.move(direction)

    def action_explain(self) -> None:
        if self._steps.current:
            self.open(SourceScreen(self._steps.current))

    def on_steps_asked(self, event: Steps.Asked) -> None:
        self._steps.current = event.step
        self._steps.repaint()
        self.app.guarded(self.action_explain)
