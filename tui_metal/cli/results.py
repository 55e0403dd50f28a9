"""Where the results of `check` and `size` go."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from tui_metal.calc.errors import InputError, Question
from tui_metal.calc.fields import Reader
from tui_metal.calc.record import Record, distinct
from tui_metal.calc.text import T, same
from tui_metal.cli.console import Console
from tui_metal.cli.flags import Parser
from tui_metal.cli.tally import Note, Tally, note_of
from tui_metal.design.frame.record import members_of
from tui_metal.design.shelved import shelved
from tui_metal.files import disk, results
from tui_metal.files.disk import WRITTEN, require_suffix
from tui_metal.files.jobs import Job, Outcome, write_tables
from tui_metal.files.parallel import shared_out
from tui_metal.files.reports import refuse_as_pdf, write_pdf
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES, csv_text, write_csv
from tui_metal.registry.project import title_rows
from tui_metal.report import contents, origin, wording
from tui_metal.report.materials import Bill
from tui_metal.report.messages import NOTHING_TO_CHECK
from tui_metal.report.text.lines import wrap

_PART = 250  # items that a process checks at a time
_WRITING = T("PDF: {done} of {total}", "PDF: {done} de {total}")


def add_output_flags(parser: Parser) -> None:
    parser.switch("--json", T("print the results as JSON", "imprime os resultados em JSON"))
    parser.switch(
        "--steps",
        T("print the whole report, with every step", "imprime o memorial completo, com todos os passos"),
        first=True,
    )
    parser.add(
        "--pdf",
        T(
            "write a PDF report, to this file or folder or to the current folder",
            "grava o memorial em PDF, neste arquivo ou pasta ou na pasta atual",
        ),
        first=True,
        nargs="?",
        const="",
        metavar="PATH",
    )
    parser.switch("--summary", T("leave the steps out of the PDF", "deixa os passos fora do PDF"))
    parser.add(
        "--output",
        T(
            "write the results to a .csv, .xlsx or .json file",
            "grava os resultados em um arquivo .csv, .xlsx ou .json",
        ),
        metavar="FILE",
    )
    parser.add(
        "--materials",
        T(
            "print the bill of materials, or write it to a .xlsx or .csv file",
            "imprime a lista de materiais, ou a grava em um arquivo .xlsx ou .csv",
        ),
        nargs="?",
        const="",
        metavar="FILE",
    )
    parser.add(
        "--write-frame",
        T(
            "write each shed as an ordinary frame, to a .toml job",
            "grava cada galpão como pórtico comum, em um arquivo de trabalho .toml",
        ),
        metavar="FILE",
    )


def _refuse_bad_targets(arguments: argparse.Namespace) -> None:
    """Before the work, and before a slip such as `--pdf job.toml` can overwrite the input."""
    sources = [disk.user_path(getattr(arguments, name, None) or "") for name in ("file", "members")]
    written: list[Path] = []
    for flag, suffixes in (
        ("output", results.RESULT_SUFFIXES),
        ("materials", WRITABLE_SUFFIXES),
        ("write-frame", (".toml",)),
    ):
        if name := getattr(arguments, flag.replace("-", "_")):
            require_suffix(path := disk.user_path(name), suffixes)
            target = path.resolve()
            if any(target == source.resolve() for source in sources):
                raise InputError(
                    f"--{flag}", T("would overwrite the input file", "sobrescreveria o arquivo de entrada")
                )
            if target in written:
                raise InputError(
                    f"--{flag}", T("is the file of --output too", "também é o arquivo de --output")
                )
            written.append(target)
    if arguments.materials == "" and arguments.json:
        raise InputError(
            "--materials", T("needs a file beside --json", "precisa de um arquivo junto com --json")
        )
    refuse_as_pdf(arguments.pdf or "")


def _refuse_to_start(job: Job, arguments: argparse.Namespace) -> None:
    if not job.items:
        raise InputError(arguments.file, NOTHING_TO_CHECK)
    _refuse_bad_targets(arguments)
    if arguments.write_frame and all(item.kind != "shed" for item in job.items):
        raise InputError("--write-frame", T("needs a shed", "precisa de um galpão"))


def deliver(
    job: Job,
    outcomes: Iterable[Outcome],
    arguments: argparse.Namespace,
    console: Console,
    as_json: Callable[[Outcome], dict[str, Any]] = results.outcome_json,
) -> int:
    """Print and write the results as the flags ask, and return the exit status."""
    _refuse_to_start(job, arguments)
    sheds: list[Record] = []
    tally = Tally(job, console)
    records: list[Record] = []
    bill = Bill()

    def watched() -> Iterator[Outcome]:
        for outcome in outcomes:
            record = outcome.record
            record.warnings += job.doubts
            tally.add([note_of(record, console.language)])
            if record.error and len(job.items) == 1:  # it gets no report to carry them
                for warning in (text for text in distinct(record.warnings) if text not in job.doubts):
                    console.tell(warning)
            if arguments.pdf is not None:
                records.append(shelved(record, len(records)))
            if arguments.write_frame and record.kind == "shed" and members_of(record):
                sheds.append(record)
            if arguments.materials is not None:
                bill.add(record)
            yield outcome
        tally.tell_repeats()

    stream: Iterable[Outcome] = watched()
    printed = arguments.json or arguments.steps or not arguments.output
    if arguments.output:
        stream = list(stream) if printed else stream
        path = disk.user_path(arguments.output)
        results.write_results(path, stream, job.carried, console.language)
        console.tell(WRITTEN(path=path.absolute()))
    if arguments.json:
        sys.stdout.writelines(results.json_lines(map(as_json, stream), job.carried))
    else:
        if printed:
            _print(job, stream, arguments.steps, console)
        if len(job.items) > 1 or not printed:
            console.say(tally.summary)
    if arguments.materials is not None:
        _deliver_bill(bill, arguments.materials, console)
    if sheds:
        _deliver_frames(sheds, job, arguments.write_frame, console)
    if any(not record.error or isinstance(record.error, Question) for record in records):
        first, progress = records[0], partial(console.progress, message=_WRITING)
        subject = (
            disk.user_path(getattr(arguments, "file", None) or "").stem
            if records[1:]
            else first.name or wording.subject(first)
        )
        path = write_pdf(
            arguments.pdf, subject, records, job.title, console.language, not arguments.summary, progress
        )
        console.tell(WRITTEN(path=path))
    console.end_progress()
    return tally.status


def wants_only_a_csv(job: Job, arguments: argparse.Namespace) -> bool:
    others = (
        arguments.pdf,
        arguments.materials,
        arguments.write_frame,
        arguments.json or arguments.steps or None,
    )
    return len(job.items) > 1 and str(arguments.output).lower().endswith(".csv") and set(others) == {None}


def deliver_csv(job: Job, reader: Reader, arguments: argparse.Namespace, console: Console) -> int:
    """As `deliver` does, but no record is kept, so that each core can check a share."""
    _refuse_to_start(job, arguments)
    tally, language = Tally(job, console), console.language

    def checked(start: int) -> tuple[str, list[Note]]:
        rows, notes = [], []
        for item in job.items[start : start + _PART]:
            outcome = item.evaluate(reader, in_brief=True)
            outcome.record.warnings += job.doubts
            rows += results.table_rows(outcome, job.carried, language)
            notes.append(note_of(outcome.record, language))
        return csv_text(rows, language), notes

    def texts() -> Iterator[str]:
        yield csv_text([results.headers_with(job.carried)], language)
        for text, notes in shared_out(checked, range(0, len(job.items), _PART)):
            tally.add(notes)
            yield text

    write_csv(path := disk.user_path(arguments.output), texts())
    tally.tell_repeats()
    console.tell(WRITTEN(path=path.absolute()))
    console.say(tally.summary)
    return tally.status


def _deliver_frames(sheds: list[Record], job: Job, file_name: str, console: Console) -> None:
    from tui_metal.design.shed.kind import converted

    frames = [converted(record, console.language) for record in sheds]
    write_tables(path := disk.user_path(file_name), job.title, (("frame", fields) for fields, _ in frames))
    for note in distinct([note for _, notes in frames for note in notes]):
        console.tell(note)
    console.tell(WRITTEN(path=path.absolute()))


def _deliver_bill(bill: Bill, file_name: str, console: Console) -> None:
    if file_name:
        results.write_bill(path := disk.user_path(file_name), bill, console.language)
        console.tell(WRITTEN(path=path.absolute()))
        return
    for block in bill.blocks():
        console.lines([[], *console.report.block(block)])


def _print(job: Job, outcomes: Iterable[Outcome], steps: bool, console: Console) -> None:
    report = console.report
    console.lines(report.title_block(title_rows(job.title)))
    if steps or len(job.items) == 1:
        for outcome in outcomes:
            if len(job.items) > 1 or not outcome.record.error or members_of(outcome.record):
                console.lines([*report.item(outcome.record, steps), *([[]] if len(job.items) > 1 else [])])
        return
    rows, notes, carried = [], [], [] if job.program else job.carried
    if reading := origin.reading_of(job.first_read):
        console.lines([*report.block(contents.Notes(origin.TITLE, reading)), []])
    for record, row, _ in outcomes:
        rows.append([*contents.summary_row(record), record.case, *map(row.extras.get, carried)])
        own = [text for text in distinct(record.warnings) if text not in job.doubts]
        notes += [
            same("{name}: {note}")(name=record.name, note=note)
            for note in (None if record.error else record.reason, *own)
            if note
        ]
    headers = [*contents.SUMMARY_HEADERS, contents.UNDER, *carried]
    filled = [column for column in range(len(headers)) if any(row[column] for row in rows)]
    console.lines(
        report.table(
            [headers[column] for column in filled], [[row[column] for column in filled] for row in rows]
        )
    )
    for note in notes:
        console.lines(wrap(report.say(note), report.width, rest="  "))
