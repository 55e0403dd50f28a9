"""Writing reports and other files without holding up the keys."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import Language, T, joined
from tui_metal.design.shelved import all_shelved
from tui_metal.files.disk import WRITTEN, write_report
from tui_metal.registry.project import title_rows
from tui_metal.report import messages
from tui_metal.report.text.document import text_report
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.host import Host
from tui_metal.ui.screens.page import Page
from tui_metal.ui.state.task import Task

_ELSEWHERE = T("Ctrl+W writes the PDF somewhere else.", "Ctrl+W grava o PDF em outro lugar.")
_WRITING = T("Writing…", "Gravando…")


class Report(NamedTuple):
    subject: str  # for the file's name
    title: Mapping[str, str]
    records: Callable[[Task], Iterable[Record]]  # called in another thread
    full: bool = True
    is_project: bool = False


def _in_background(app: Host, write: Callable[[Task], Path], advice: T | None = None) -> None:
    task, workspace = Task(_WRITING), app.workspace

    def work() -> Path:
        try:
            path = write(task).absolute()
        finally:
            workspace.writing.remove(task)
        workspace.written.append(path)  # here, so that quitting meanwhile still names it
        return path

    def failed(error: InputError) -> None:
        app.tell(joined([error.text, advice], ". ") if advice else error.text, "bad")

    workspace.writing.append(task)
    app.background(work, lambda path: app.tell(WRITTEN(path=path)), failed, task)


def save_as(app: Host, name: str, suffixes: tuple[str, ...], write: Callable[[Path, Task], object]) -> None:
    """Ask where, then write."""
    from tui_metal.ui.screens.files import SaveAs

    def work(path: Path, task: Task) -> Path:
        write(path, task)
        return path

    app.push_screen(SaveAs(name, suffixes, lambda path: _in_background(app, partial(work, path))))


def _write(report: Report, target: str, suffix: str, language: Language, task: Task) -> Path:
    task.title = messages.CHECKING
    checked, title = report.records(task), title_rows(report.title)
    records = list(checked if suffix == ".txt" else all_shelved(checked))
    task.title, task.total = _WRITING, None
    data: bytes | bytearray
    if suffix == ".txt":
        data = text_report(records, title, language, report.full).encode(errors="replace")
    else:
        from tui_metal.report.pdf.document import pdf_report

        progress = task.advance if records[1:] else None
        data = pdf_report(records, title, language, report.full, progress, report.is_project)
    return write_report(target, report.subject, suffix, data)


class Reporting(Page):
    """A screen that has a report to write."""

    MENU = menu(
        Command(
            "f5",
            "write('.pdf')",
            T("PDF report, in the current folder", "Memorial em PDF, na pasta atual"),
            T("PDF", "PDF"),
        ),
        Command("ctrl+w", "write_as", T("PDF report, somewhere else", "Memorial em PDF, em outro lugar")),
        Command("ctrl+s", "write('.txt')", T("Save the report as text", "Salvar o memorial como texto")),
    )
    BINDINGS = bindings(MENU)

    def with_report(self, then: Callable[[Report], object]) -> None:
        """It may ask the user something first."""
        raise NotImplementedError

    def _start_writing(self, suffix: str, target: object, report: Report) -> None:
        work = partial(_write, report, str(target), suffix, self.workspace.language)
        _in_background(self.app, work, _ELSEWHERE if suffix == ".pdf" else None)

    def action_write(self, suffix: str) -> None:
        self.with_report(partial(self._start_writing, suffix, ""))

    def action_write_as(self) -> None:
        from tui_metal.ui.screens.files import SaveAs

        def chosen(report: Report, path: Path) -> None:
            self._start_writing(".txt" if path.suffix.lower() == ".txt" else ".pdf", path, report)

        self.with_report(
            lambda report: self.open(SaveAs("", (".pdf", ".txt"), partial(chosen, report), folders_too=True))
        )
