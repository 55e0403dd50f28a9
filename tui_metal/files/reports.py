"""The PDF of a job, as a file."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from tui_metal.calc.record import Record
from tui_metal.calc.text import Language
from tui_metal.files.disk import require_suffix, user_path, write_report
from tui_metal.registry.project import title_rows


def refuse_as_pdf(target: str) -> None:
    """Unless it is a folder or a .pdf, so that a slip cannot overwrite a job."""
    if target and not target.endswith("/") and not os.path.isdir(user_path(target)):  # noqa: PTH112, which never raises
        require_suffix(user_path(target), (".pdf",))


def write_pdf(
    target: str,
    subject: str,
    records: Sequence[Record],
    title: Mapping[str, str],
    language: Language,
    full: bool,
    progress: Callable[[int, int], object] | None = None,
) -> Path:
    """In a folder, the file is named after the project, or else the `subject`."""
    from tui_metal.report.pdf.document import pdf_report

    data = pdf_report(records, title_rows(title), language, full, progress, is_project="project" in title)
    return write_report(target, title.get("project") or subject, ".pdf", data)
