"""Reading a report on the screen, and writing it as PDF or text without holding up the keys."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import Language, T, joined
from tui_metal.files.disk import WRITTEN, write_report
from tui_metal.registry.project import title_rows
from tui_metal.report.text.document import text_report
from tui_metal.ui.file_picker import SaveAs
from tui_metal.ui.text_view import TextView
from tui_metal.ui.view import Command

if TYPE_CHECKING:
    from tui_metal.ui.shell import Shell

_ELSEWHERE = T("Ctrl+W writes the PDF somewhere else.", "Ctrl+W grava o PDF em outro lugar.")


class Report(NamedTuple):
    subject: str  # for the file's name
    title: Mapping[str, str]
    records: Callable[[], Sequence[Record]]  # called in another thread
    full: bool = True


def write_in_background(shell: Shell, path: Path, write: Callable[[], object]) -> None:
    def work() -> Path:
        write()
        return path

    _in_background(shell, work)


def _in_background(shell: Shell, write: Callable[[], Path], advice: T | None = None) -> None:
    def work() -> Path:
        try:
            path = write().absolute()
        finally:
            shell.workspace.writing.remove(write)
        shell.workspace.written.append(path)  # here, so that quitting meanwhile still names it
        return path

    def failed(error: InputError) -> None:
        shell.tell(joined([error.text, advice], ". ") if advice else error.text, "bad")

    shell.workspace.writing.append(write)
    shell.tell(T("Writing…", "Gravando…"))
    shell.background(work, lambda path: shell.tell(WRITTEN(path=path), "good"), failed)


def _write(report: Report, target: str, suffix: str, language: Language) -> Path:
    if suffix == ".txt":
        data = text_report(report.records(), title_rows(report.title), language, report.full).encode(
            errors="replace"
        )
    else:
        from tui_metal.report.pdf.document import pdf_report

        data = pdf_report(report.records(), title_rows(report.title), language, report.full)
    return write_report(target, report.subject, suffix, data)


def write(shell: Shell, report: Report, suffix: str = ".pdf", target: object = "") -> None:
    work = partial(_write, report, str(target), suffix, shell.workspace.language)
    _in_background(shell, work, _ELSEWHERE if suffix == ".pdf" else None)


def write_as(shell: Shell, report: Report) -> None:
    shell.open(
        SaveAs(
            shell,
            "",
            (".pdf", ".txt"),
            lambda path: write(shell, report, ".txt" if path.suffix.lower() == ".txt" else ".pdf", path),
            folders_too=True,
        )
    )


def report_commands(
    shell: Shell, report: Callable[[], Report], text_in_footer: bool = False
) -> list[Command]:
    return [
        Command(
            "f5",
            T("PDF report, in the current folder", "Memorial em PDF, na pasta atual"),
            lambda: write(shell, report()),
            T("PDF", "PDF"),
        ),
        Command(
            "ctrl+w",
            T("PDF report, somewhere else", "Memorial em PDF, em outro lugar"),
            lambda: write_as(shell, report()),
        ),
        Command(
            "ctrl+s",
            T("Save the report as text", "Salvar o memorial como texto"),
            lambda: write(shell, report(), ".txt"),
            T("Save as text", "Salvar como texto") if text_in_footer else None,
        ),
    ]


class ReportView(TextView):
    modal = True

    def __init__(self, shell: Shell, record: Record, report: Callable[[], Report]) -> None:
        super().__init__(shell, lambda text: text.item(record, full=True, steps_first=True))
        self._report = report

    def commands(self) -> list[Command]:
        return [
            *report_commands(self.shell, self._report, text_in_footer=True),
            Command("f3", T("Back to the form", "Voltar ao formulário"), self.leave),
        ]
