"""Results as JSON, CSV or XLSX, written as they come so that a long schedule needs little memory."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from tui_metal.calc.record import distinct
from tui_metal.calc.text import Language, all_printable, show
from tui_metal.design.frame.record import members_of
from tui_metal.files.disk import replacing
from tui_metal.files.jobs import Outcome
from tui_metal.files.tables.writer import WRITABLE_SUFFIXES, write_table
from tui_metal.report import wording
from tui_metal.report.as_json import result_json
from tui_metal.report.materials import HEADERS, Bill
from tui_metal.report.origin import origin_json

RESULT_SUFFIXES = (*WRITABLE_SUFFIXES, ".json")
_MAYBE_UNPRINTABLE = re.compile(r"\\(?:[bfnrt]|u00[01789]|u20[26]|ud)")
_HEADERS = (
    "name",
    "kind",
    "profile",
    "steel",
    "edition",
    "ok",
    "verdict",
    "ratio",
    "governing",
    "demand",
    "capacity",
    "unit",
    "failing",
    "case",
    "row",
    "mass (kg)",
    "error",
    "warnings",
)


def outcome_json(outcome: Outcome) -> dict[str, Any]:
    data = result_json(outcome.record)
    if outcome.row.number:
        extras = {
            header: cell if isinstance(cell, int) else float(cell) if isinstance(cell, float) else str(cell)
            for header, cell in outcome.row.extras.items()
        }
        data = data if outcome.record.inputs else data | origin_json(outcome.row.values)
        data |= {"row": outcome.row.number, "cases": outcome.cases, "extra": extras}
    return data


def json_text(data: object) -> str:
    """Without control characters: JSON escapes them, but whatever reads it prints them."""
    text = json.dumps(data, allow_nan=False)
    return json.dumps(all_printable(data)) if _MAYBE_UNPRINTABLE.search(text) else text


def json_lines(results: Iterable[dict[str, Any]], carried: Sequence[str]) -> Iterator[str]:
    """One JSON document, with a result to a line."""
    yield '{"results": ['
    for position, result in enumerate(results):
        yield f"{',' if position else ''}\n{json_text(result)}"
    yield f'\n], "extra_columns": {json_text(list(carried))}}}\n' if carried else "\n]}\n"


def _row(outcome: Outcome, carried: Sequence[str], language: Language) -> list[object]:
    record, row = outcome.record, outcome.row
    given, check, verdict = vars(record.inputs) if record.inputs else {}, record.governing, record.verdict
    unit = check and check.limit.unit.reported
    return [
        record.name,
        record.kind,
        wording.subject(record) or None,
        given["steel"].name if "steel" in given else None,
        record.edition,
        None if verdict == "none" else verdict == "ok",
        wording.VERDICTS[verdict].render(language),
        *(
            (check.ratio, check.limit.id, unit.of(check.demand), unit.of(check.capacity), unit.label)
            if check and unit
            else (None,) * 5
        ),
        None if verdict == "ok" else " ".join(check.limit.id for check in record.checks if not check.ok),
        show(record.case, language),
        row.number or None,
        wording.mass_of(record),
        None if verdict == "ok" else show(record.reason, language),
        " ".join(text.render(language) for text in distinct(record.warnings)) if record.warnings else None,
        *map(row.extras.get, carried),
    ]


def table_rows(outcome: Outcome, carried: Sequence[str], language: Language) -> list[list[object]]:
    """A frame's bars follow it, and have its mass among them. A shed keeps its own."""
    row, members = _row(outcome, carried, language), members_of(outcome.record)
    if not members:
        return [row]
    parts = [
        [
            f"{outcome.record.name}/{show(member.name, language)}",
            *_row(Outcome(member), carried, language)[1:],
        ]
        for member in members
    ]
    for massless in parts if outcome.record.kind == "shed" else [row]:
        massless[_HEADERS.index("mass (kg)")] = None
    return [row, *parts]


def headers_with(carried: Sequence[str]) -> list[str]:
    return [*_HEADERS, *(f"{header} (input)" if header in _HEADERS else header for header in carried)]


def write_results(
    path: Path, outcomes: Iterable[Outcome], carried: Sequence[str], language: Language
) -> None:
    if path.suffix.lower() == ".json":
        with replacing(path) as draft, draft.open("w", encoding="utf-8") as file:
            file.writelines(json_lines(map(outcome_json, outcomes), carried))
    else:
        write_table(
            path,
            headers_with(carried),
            (row for outcome in outcomes for row in table_rows(outcome, carried, language)),
            language,
        )


def write_bill(path: Path, bill: Bill, language: Language) -> None:
    notes: list[list[object]] = [[note.render(language)] for note in bill.notes()]
    write_table(path, [header.render(language) for header in HEADERS], [*bill.rows(), [], *notes], language)
