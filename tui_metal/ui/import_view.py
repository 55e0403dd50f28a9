"""The preview of a catalog import, and the choices that it needs."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Choice, Flag, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, joined
from tui_metal.files.catalogs.importing import Options, Plan, plan_import
from tui_metal.report import messages
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, wrap
from tui_metal.sections.section import FAMILIES
from tui_metal.ui.preview_view import PAUSE, PreviewView, sheet_field
from tui_metal.ui.text_view import Scroller
from tui_metal.ui.view import Note

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_TONES = {"wrong": "bad", "repeated": "bad", "changed": "warn", "new": "", "same": "dim"}
_OBSTACLES = {
    "skip_bad": T(
        "Nothing was imported. Mend the wrong and repeated rows, or choose to skip them.",
        "Nada foi importado. Corrija as linhas erradas e repetidas, ou escolha pulá-las.",
    ),
    "overwrite": T(
        "Nothing was imported. Some rows would change entries of yours; choose to overwrite them.",
        "Nada foi importado. Algumas linhas alterariam itens seus; escolha sobrescrevê-los.",
    ),
}


class _Choices(Inputs):
    sheet = sheet_field()
    family = Choice(
        T("Family", "Família"),
        T("For rows that do not state one.", "Para as linhas que não informam uma."),
        FAMILIES,
    )
    prefix = Words(
        T("Prefix", "Prefixo"), T("Text to put before each name.", "Texto a pôr antes de cada nome.")
    )
    skip_bad = Flag(
        T("Skip bad rows", "Pular erradas"),
        T("Leave out wrong and repeated rows.", "Deixa de fora as linhas erradas e repetidas."),
    )
    overwrite = Flag(
        T("Overwrite", "Sobrescrever"),
        T(
            "Let rows replace your entries of the same name.",
            "Permite que as linhas substituam seus itens de mesmo nome.",
        ),
    )


class ImportView(PreviewView):
    def __init__(self, shell: Shell, path: Path, show_entry: Callable[[str, str], object]) -> None:
        super().__init__(shell, path, _Choices)
        self._show_entry = show_entry
        self._plan: Plan | None = None
        self._status = Note("")
        self._painted = 0.0
        self._options: Options | None = None
        self.changed()

    def changed(self) -> None:
        options, first = (
            Options(*(self.values.get(name, "") for name in ("sheet", "family", "prefix"))),
            self._options is None,
        )
        if options != self._options:
            self._options, self._plan, self._status = options, None, Note(messages.READING)
            self.shell.later(0 if first else PAUSE, lambda: self._read(options))

    def _progress(self, done: int, total: int) -> T | None:
        """Something new to show, a few times a second."""
        if time.monotonic() - self._painted < 0.2:
            return None
        self._painted = time.monotonic()
        self.shell.host.repaint()
        return messages.PROGRESS(done=done, total=total)

    def _read(self, options: Options) -> None:
        def progress(done: int, total: int) -> None:
            if options is not self._options or self.shell.stopping:
                raise InputError("", T("cancelled", "cancelado"))
            self._status = Note(self._progress(done, total) or self._status.text)

        def planned(plan: Plan) -> None:
            if options is self._options:
                self._plan, self._status = plan, Note(plan.summary, "strong")
                self.preview = Scroller(self.shell, lambda report: _preview(plan, report))

        def failed(error: InputError) -> None:
            if options is self._options:
                self._status = Note(error.text, "bad")

        if options is self._options:
            self.shell.background(
                lambda: plan_import(self.path, options, self.workspace.registry, progress), planned, failed
            )

    def leave(self) -> None:
        self._options = None
        super().leave()

    def lines(self, width: int, height: int) -> list[Line]:
        lines = super().lines(width, height) + wrap(self.say(self._status.text), width, self._status.tone)
        return lines + (self.preview.lines(width, height - len(lines)) if self._plan else [])

    def apply(self) -> None:
        plan, choices = self._plan, self.read()
        if not plan or not isinstance(choices, _Choices):
            return
        if obstacle := plan.obstacle(choices.skip_bad, choices.overwrite):
            self.form.go_to(obstacle)
            raise InputError("", _OBSTACLES[obstacle])

        def progress(done: int, total: int) -> None:
            self.shell.busy = self._progress(done, total) or self.shell.busy

        def imported(count: int) -> None:
            self.leave()
            if first := next((row.entry for row in plan.having("new", "changed")), None):
                self._show_entry(first.kind, first.name)
            self.shell.tell(joined([messages.IMPORTED(count=count), plan.summary], " · "), "good")

        self.shell.wait_for(
            T("Importing…", "Importando…"), lambda: plan.apply(self.workspace.registry, progress), imported
        )


def _preview(plan: Plan, report: TextReport) -> Iterator[Line]:
    """The columns, then the rows: those that need a look come first."""
    yield from wrap(";  ".join(report.say(text) for text in plan.columns), report.width, "dim")
    order = list(_TONES)
    for row in sorted(plan.rows, key=lambda row: (order.index(row.status), not row.notes)):
        yield from wrap(
            report.say(row.text), report.width, _TONES[row.status] or ("warn" if row.notes else ""), rest="  "
        )
