"""A project's items with their verdicts, checked a few at a time so that keys never wait."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from sys import intern
from typing import Any, NamedTuple

from tui_metal.calc.text import T, fold, joined, natural
from tui_metal.calc.waiting import PutOff, without_waiting
from tui_metal.design.kinds import kind_named
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.saved import SavedItem
from tui_metal.report import contents, wording
from tui_metal.report.messages import COMPUTING, why_waiting

_SLICE = 0.01  # seconds


class Summary(NamedTuple):
    cells: tuple[object, ...]
    verdict: str
    severity: tuple[int, float]
    mass: float
    note: T | None  # what to change, and the warnings
    warned: bool

    @property
    def fails(self) -> bool:
        return self.verdict not in ("ok", "none")


def summary_of(item: SavedItem, catalog: Catalog) -> Summary:
    record = item.evaluate(catalog)
    inputs = kind_named(record.kind).inputs
    problems = record.error and joined(map(inputs.labelled, record.error.problems), "; ")
    notes = [text for text in (problems or wording.advice(record), *record.warnings) if text]
    cells = contents.summary_row(record)
    cells[1] = cells[1] or item.inputs.get("profile", "")
    return Summary(
        (*cells[:3], intern(str(cells[3])), *cells[4:]),
        record.verdict,
        record.severity,
        wording.mass_of(record) or 0.0,
        joined(notes, " ") if notes else None,
        contents.is_doubtful(record),
    )


@dataclass(eq=False, slots=True)
class Row:
    item: SavedItem
    summary: Summary | None = None

    def summarised(self, catalog: Catalog) -> Summary:
        """Without a verdict while a slow calculation is owed; `summary_of` makes it."""
        if self.summary is None:
            try:
                with without_waiting():
                    self.summary = summary_of(self.item, catalog)
            except PutOff:
                cells = (
                    *(self.item.inputs.get(name, "") for name in ("name", "profile")),
                    COMPUTING,
                    "",
                    "",
                    None,
                )
                self.summary = Summary(cells, "none", (0, 0.0), 0.0, why_waiting(self.item.kind), False)
        return self.summary

    @property
    def is_waiting(self) -> bool:
        return self.summary is not None and self.summary.cells[2] is COMPUTING

    def text(self, field: str) -> str:
        return fold(self.item.inputs.get(field, ""))


ORDERS: dict[str, tuple[T, Callable[[Row, Summary], Any]]] = {
    "added": (T("as added", "ordem de entrada"), lambda row, _: row.item.id),
    "worst": (
        T("worst first", "piores primeiro"),
        lambda _, summary: (-summary.severity[0], -summary.severity[1]),
    ),
    "name": (T("name", "nome"), lambda row, _: natural(row.text("name"))),
    "profile": (
        T("profile", "perfil"),
        lambda row, _: (row.item.kind != "member", natural(row.text("profile"))),
    ),
    "governing": (T("governing check", "verificação que governa"), lambda _, summary: repr(summary.cells[4])),
    "mass": (T("heaviest first", "mais pesadas primeiro"), lambda _, summary: -summary.mass),
}
BY_COLUMN = ("name", "profile", "worst", "worst", "governing", "mass")


class ProjectRows:
    def __init__(self) -> None:
        self.rows: list[Row] = []
        self._catalog: Catalog | None = None
        self._unchecked: list[Row] = []

    def load(self, items: Sequence[SavedItem], catalog: Catalog) -> None:
        """Rows that did not change keep their verdicts, unless the catalog did."""
        old = {row.item.id: row for row in self.rows}
        self.rows = [row if (row := old.get(item.id)) and row.item == item else Row(item) for item in items]
        self.recheck(catalog)

    def recheck(self, catalog: Catalog) -> None:
        for row in self.rows if catalog is not self._catalog else ():
            row.summary = None
        self._catalog = catalog
        self._unchecked = [row for row in reversed(self.rows) if row.summary is None]

    def items(self) -> list[SavedItem]:
        """In the order they were added, however the rows are sorted."""
        return sorted((row.item for row in self.rows), key=lambda item: item.id or 0)

    def sort(self, order: str, reverse: bool, catalog: Catalog) -> None:
        """Once every row is checked."""
        self.rows.sort(key=lambda row: ORDERS[order][1](row, row.summarised(catalog)), reverse=reverse)

    def tally(self, catalog: Catalog) -> T:
        summaries = [row.summarised(catalog) for row in self.rows]
        return T("{tally}; total {mass} kg", "{tally}; total {mass} kg")(
            tally=wording.tally(summary.verdict for summary in summaries),
            mass=round(sum(summary.mass for summary in summaries), 1),
        )

    def matching(self, query: str, only_failing: bool) -> list[Row]:
        rows, query = self.rows, fold(query).strip()
        if query:
            rows = [
                row for row in rows if any(query in row.text(name) for name in ("name", "profile", "group"))
            ]
        return [row for row in rows if not only_failing or (row.summary and row.summary.fails)]

    @property
    def pending(self) -> int:
        return len(self._unchecked)

    def check_some(self) -> None:
        deadline = time.monotonic() + _SLICE
        while self._unchecked and self._catalog and time.monotonic() < deadline:
            self._unchecked.pop().summarised(self._catalog)
