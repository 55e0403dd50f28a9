"""The PDF report of one item or of a whole project."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime

from fpdf import FPDF
from fpdf.outline import OutlineSection

from tui_metal.calc.record import Check, Record, Table
from tui_metal.calc.sketch import Sketch
from tui_metal.calc.text import Language, T, printable
from tui_metal.design.curve import Curve
from tui_metal.design.frame.record import FrameRecord, members_of
from tui_metal.design.shelved import in_full
from tui_metal.design.signatures import SignatureChart
from tui_metal.report import contents, notation, wording
from tui_metal.report.frames.figure import FrameFigure
from tui_metal.report.materials import Bill
from tui_metal.report.pdf import figures, formulas, frames, signatures
from tui_metal.report.pdf.page import COLOURS, LEFT, RIGHT, TOP, WIDTH, Page
from tui_metal.report.text.document import conclusion

_TITLE = T("Calculation report", "Memorial de cálculo")
_CONTENTS_PER_PAGE = 48


def pdf_report(
    records: Sequence[Record],
    title_block: Mapping[object, object],
    language: Language,
    full: bool = True,
    progress: Callable[[int, int], object] | None = None,
    is_project: bool = False,
) -> bytearray:
    """Several records get a summary and contents; short of `full`, each has its checks but no steps.

    They also get a bill of materials, as does a project of one.
    """
    single = len(records) == 1
    subject = next(iter(title_block.values()), "") or (
        wording.title(records[0]).render(language) if single else ""
    )
    page = Page(
        language, printable(" · ".join(str(part) for part in (_TITLE.render(language), subject) if part))
    )
    page.add_page()
    _title_block(page, records, title_block)
    if not single:
        _summary(page, records)
        _materials(page, records)
        page.add_page()
        page.insert_toc_placeholder(
            _contents, math.ceil(len(records) / _CONTENTS_PER_PAGE), reset_page_indices=False
        )
    for position, record in enumerate(records):
        if progress:
            progress(position, len(records))
        if position and full:
            page.add_page()
        _item(page, in_full(record), full)
    if single and (is_project or members_of(records[0])):
        _materials(page, records)
    page.y += 4
    page.paragraph(page.say(wording.RESPONSIBILITY), 7.5, "dim")
    return page.finished()


def _title_block(page: Page, records: Sequence[Record], given: Mapping[object, object]) -> None:
    page.paragraph(page.say(_TITLE), 16, "heading")
    parts = (
        part for r in records for part in (r, *members_of(r), r.wind if isinstance(r, FrameRecord) else None)
    )
    standards = sorted({wording.standard(part) for part in parts if part} - {""})
    rows = list(given.items())
    if standards:
        rows.append((T("Standard", "Norma"), ", ".join(f"ABNT {standard}" for standard in standards)))
    rows.append(
        (T("Date", "Data"), f"{datetime.now():{'%d/%m/%Y' if page.language == 'pt' else '%Y-%m-%d'} %H:%M}")
    )
    page.rule(LEFT, page.y + 0.5, RIGHT, page.y + 0.5, 0, 0.4)
    page.y += 2
    page.pairs(rows)
    page.rule(LEFT, page.y + 1.5, RIGHT, page.y + 1.5)
    page.y += 2


def _summary(page: Page, records: Sequence[Record]) -> None:
    title = page.say(T("Summary", "Resumo"))
    page.start_section(title)
    page.heading(title, 12)
    total = round(sum(wording.mass_of(record) or 0.0 for record in records), 1)
    page.paragraph(
        page.say(
            T(
                "{tally}. Total mass of the members: {mass} kg.",
                "{tally}. Massa total das barras: {mass} kg.",
            )(tally=wording.tally(record.verdict for record in records), mass=total)
        ),
        tone="strong",
    )
    page.y += 1
    page.grid(contents.SUMMARY_HEADERS, [contents.summary_row(record) for record in records])
    if (warnings := contents.summary_warnings(records)).lines:
        _block(page, warnings)


def _materials(page: Page, records: Sequence[Record]) -> None:
    if bill := Bill(records):
        for block in bill.blocks():
            _block(page, block)


def _contents(page: FPDF, outline: list[OutlineSection]) -> None:
    assert isinstance(page, Page)
    page.put(LEFT, TOP + 5, page.say(T("Contents", "Sumário")), 12, "heading")
    for position, section in enumerate(outline[1:]):
        if position and not position % _CONTENTS_PER_PAGE:
            page.add_page()
        y = TOP + 13 + 5 * (position % _CONTENTS_PER_PAGE)
        page.put(LEFT, y, page.wrapped(section.name, WIDTH - 20)[0])
        page.put(RIGHT, y, str(section.page_number), align=1)
        page.rule(LEFT, y + 1.4, RIGHT, y + 1.4, 225)
        page.link(LEFT, y - 3.5, WIDTH, 5, page.add_link(page=section.page_number))


def _item(page: Page, record: Record, full: bool) -> None:
    title = printable(page.say(wording.title(record)))
    page.room(60)
    page.start_section(title)
    _verdict(page, title, record)
    for block in contents.blocks(record, page.language, full):
        _block(page, block)
    page.y += 4


def _verdict(page: Page, title: str, record: Record) -> None:
    tone = wording.TONES[record.verdict]
    page.heading(title, 12)
    page.set_draw_color(*COLOURS[tone])
    page.set_line_width(0.5)
    page.rect(LEFT, page.y, WIDTH, 9)
    page.put(LEFT + 3, page.y + 6, page.say(wording.headline(record)), 11, tone)
    if standard := wording.standard(record):
        page.put(RIGHT - 3, page.y + 5.8, standard, tone="dim", align=1)
    page.y += 10.5
    if advice := wording.advice(record):
        page.paragraph(page.say(advice))


def _block(page: Page, block: contents.Block) -> None:
    if isinstance(block, Sketch):
        figures.drawing(page, block)
    elif isinstance(block, FrameFigure):
        frames.frame_drawing(page, block)
    elif isinstance(block, contents.Chapter):
        page.add_page()
        _verdict(page, page.say(block.title), block.record)
    elif isinstance(block, Curve):
        figures.chart(page, block)
    elif isinstance(block, SignatureChart):
        signatures.signature(page, block)
    elif isinstance(block, contents.Steps):
        page.heading(page.say(block.title), 12, needs=35)
        page.paragraph(page.say(wording.units_note(block.record)), 7.5, "dim")
        _steps(page, block.record)
    else:
        page.heading(page.say(block.title), needs=11)
        if isinstance(block, Table):
            page.grid(block.headers, block.rows)
        elif isinstance(block, contents.Notes):
            for note in block.lines:
                page.room(5)
                page.put(LEFT + 1, page.y + 3.1, "•")
                page.paragraph(page.say(note), indent=5)
        else:
            page.pairs(block.rows)
            if block.footnote:
                page.paragraph(page.say(block.footnote), 7, "dim")


def _steps(page: Page, record: Record) -> None:
    for step in notation.presented(record, page.language):
        if isinstance(step, notation.Heading):
            page.heading(step.text)
        elif isinstance(step, notation.Equation):
            formulas.equation(page, step)
        elif isinstance(step, notation.Branch):
            formulas.branch(page, step)
        elif isinstance(step, Check):
            page.paragraph(conclusion(step, page.language), tone=wording.status(step)[1], indent=2)
            page.y += 1
        else:
            page.room(18)
            page.y += 1
            page.paragraph(step, indent=2)
