"""Jobs: a title block and lists of items, in TOML or JSON."""

from __future__ import annotations

import json
import re
import tomllib
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError, Problem, Question
from tui_metal.calc.fields import Reader
from tui_metal.calc.numbers import Bare, BareWhole
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, all_printable, defused, printable, quoted
from tui_metal.design.earned import is_bad_input
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named, refused
from tui_metal.design.member.stations import Spot
from tui_metal.design.sizing import with_changes
from tui_metal.files.disk import decode, write_bytes
from tui_metal.files.tables.sheets import Row, Sheet
from tui_metal.registry.catalog import Catalog
from tui_metal.registry.project import TitleBlock
from tui_metal.registry.saved import SavedItem

JOB_SUFFIXES = (".toml", ".json")
FORMAT = 1
MOST_ITEMS = 200_000
MOST_DEPTH = 8
_BAD_LINE = T("is not valid TOML: line {n}, {line}: {why}", "não é TOML válido: linha {n}, {line}: {why}")
_COMMA = T("write numbers with a decimal point", "escreva os números com ponto decimal")
_SYNTAX = T(
    '{detail}. Text and units go in quotes; text with a " in it, in single quotes',
    'texto e valores com unidade vão entre aspas; se tiverem ", entre apóstrofos ({detail})',
)


class Item(NamedTuple):
    """One thing to check.

    From a schedule it has a row for each load case, and their sheet. From an export it has one row that lists
    its cases, and the file's row number of each in `lines`.
    """

    kind: str
    rows: list[Row]
    sheet: Sheet | None = None
    notes: Sequence[T] = ()  # what reading it assumed
    lines: Sequence[int] = ()
    aliases: Sequence[str] = ()  # other names that its program knows it by
    doubt: tuple[Mapping[str, object], Problem] | None = None  # fields that it must pass with too

    @classmethod
    def of(cls, kind: str, values: Mapping[str, object]) -> Item:
        return cls(kind, [Row("", 0, dict(values), {}, ())])

    def fields_of(self, row: Row) -> dict[str, object]:
        if self.sheet and "case" in row.values:
            return {name: value for name, value in row.values.items() if name != "case"}
        return row.values

    def located(self, row: Row, error: InputError) -> InputError:
        error = kind_named(self.kind).inputs.named(error)
        return (
            type(error).of([self.sheet.located(row, problem) for problem in error.problems])
            if self.sheet
            else error
        )

    def evaluate(self, reader: Reader, in_brief: bool = False) -> Outcome:
        records = []
        for row in self.rows:
            values = self.fields_of(row)
            record = (
                refused(self.kind, values, InputError.of(list(row.problems)))
                if row.problems
                else evaluate(self.kind, values, reader, in_brief)
            )
            if self.doubt and record.verdict == "ok":
                other = evaluate(
                    self.kind, with_changes(kind_named(self.kind).inputs, values, self.doubt[0]), reader
                )
                record.error = (
                    None if other.verdict == "ok" or is_bad_input(other) else Question(*self.doubt[1])
                )
            if record.error and self.sheet:
                record.error = self.located(row, record.error)
            records.append(record)
        return self.outcome(records)

    def outcome(self, records: list[Record]) -> Outcome:
        """The worst row stands for the item, so a bad row can never leave it OK."""
        worst = max(range(len(records)), key=lambda i: records[i].severity) if len(records) > 1 else 0
        record, row = records[worst], self.rows[worst]
        if self.sheet:
            record.case = record.case or row.values.get("case") or (row.place if len(records) > 1 else "")
        if record.error and not self.sheet:
            record.error = self.located(row, record.error)
        elif record.error:
            errors = [other.error for other in records if other.error]
            kind = Question if all(isinstance(error, Question) for error in errors) else InputError
            record.error = kind.of([each for error in errors for each in error.problems])
        record.assumptions += self.notes
        if self.lines:
            return Outcome(record, row._replace(number=self._line_of(record.case)), len(self.lines))
        return Outcome(record, row, len(records))

    def _line_of(self, case: object) -> int:
        """A row made of several, as an envelope's is, counts as the first of its combination and place."""
        cases = self.rows[0].values.get("cases")
        if not isinstance(case, Spot) or not isinstance(cases, tuple):
            return self.lines[0]
        spot = case.row
        likeness = [
            (each is spot, each.name == spot.name, (each.station, each.node) == (spot.station, spot.node))
            for each in cases
        ]
        return self.lines[likeness.index(max(likeness))]


class Outcome(NamedTuple):
    record: Record
    row: Row = Row("", 0, {}, {}, ())  # numbered 0 where it came from no schedule
    cases: int = 1


@dataclass
class Job:
    items: list[Item]
    title: dict[str, str] = field(default_factory=dict)
    carried: list[str] = field(default_factory=list)  # the headers of a schedule that are not ours
    doubts: list[T] = field(default_factory=list)  # about the whole file; each result repeats them
    notices: list[T] = field(default_factory=list)  # how the file was read
    headers: Collection[str] = ()  # of every column in the files
    program: str = ""  # whose export it is

    @property
    def first_read(self) -> Mapping[str, object]:
        """The first item as a table's reader left it. A job file's values are still raw, so none."""
        return next((row.values for item in self.items[:1] for row in item.rows[:1] if row.number), {})

    def override(self, values: Mapping[str, object], kind_name: str) -> None:
        """Put `values` in place of the items' own: an edition wherever it is known, the rest in `kind_name`.

        A frame's bars are members too.
        """
        for item in self.items if values else ():
            kind, own = kind_named(item.kind), values if item.kind == kind_name else {}
            inputs = kind.inputs
            if item.kind == "frame" and kind_name in ("member", "frame"):
                own = _override_bars(item, values, kind_name)
            changes: dict[str, Any] = kind.under(str(values.get("edition")))
            changes |= {
                name: value for name, value in own.items() if name in inputs.fields and name != "edition"
            }
            for row in item.rows:
                for key in [
                    key
                    for key in row.values
                    if key not in inputs.fields
                    and (found := inputs.field_named(key))
                    and found.name in changes
                ]:
                    del row.values[key]
                row.values.update(changes)


def _override_bars(frame: Item, values: Mapping[str, object], kind_name: str) -> dict[str, object]:
    """Returns what is left for the frame's own fields."""
    from tui_metal.design.frame.editing import FOR_EVERY_BAR, OF_ONE_BAR, with_bars_changed
    from tui_metal.design.frame.entries import FrameBar

    changes = {
        name: value if name in FOR_EVERY_BAR else None
        for name, value in values.items()
        if name in FrameBar.fields and name not in OF_ONE_BAR
    }
    with suppress(InputError):  # the check reports bars that are no list
        frame.rows[0].values.update(with_bars_changed(frame.rows[0].values, lambda _: changes))
    own = values if kind_name == "frame" else ("self_weight", "combination", *changes)
    return {name: value for name, value in values.items() if name in own and name not in FOR_EVERY_BAR}


def _unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
    table = dict(pairs)
    if len(table) < len(pairs):
        keys = [key for key, _ in pairs]
        repeated = next(
            key for position, key in enumerate(table) if keys[position] != key or keys.count(key) > 1
        )
        raise InputError(
            "",
            T("{key} is given twice in one table", "{key} aparece duas vezes na mesma tabela")(
                key=quoted(repeated)
            ),
        )
    return table


def _too_deep(data: object) -> bool:
    level = [data]
    for _ in range(MOST_DEPTH):
        level = [
            inner
            for value in level
            if isinstance(value, (dict, list))
            for inner in (value.values() if isinstance(value, dict) else value)
        ]
    return bool(level)


def _line_at_fault(text: str, complaint: str) -> T | None:
    """tomllib speaks English alone, and does not know the usual slips."""
    if not (found := re.search(r"\(at line (\d+),", complaint)):
        return None
    line = text.split("\n")[int(found[1]) - 1].strip()
    is_comma = re.search(r"=\s*-?\d+,\d", line)
    return _BAD_LINE(
        n=found[1], line=quoted(line), why=_COMMA if is_comma else _SYNTAX(detail=complaint[:200])
    )


def _parse(text: str, name: str, is_json: bool) -> object:
    too_deep = T("is nested more than {most} levels deep", "tem mais de {most} níveis de aninhamento")(
        most=MOST_DEPTH
    )
    try:
        # tomllib takes quadratic time over a long dotted key.
        if not is_json and any(
            line.partition("=")[0].count(".") > 100
            for line in text.split("\n")
            if len(line) > 200 and "=" in line
        ):
            raise InputError("", too_deep)
        data = json.loads(text, object_pairs_hook=_unique) if is_json else tomllib.loads(text)
    except InputError as error:
        raise InputError(name, error.text) from None
    except RecursionError:
        raise InputError(name, too_deep) from None
    except ValueError as error:
        if not is_json and (line := _line_at_fault(text, str(error))):
            raise InputError(name, line) from None
        message = T("is not valid {format}: {detail}", "não é {format} válido: {detail}")
        raise InputError(
            name, message(format="JSON" if is_json else "TOML", detail=str(error)[:200])
        ) from None
    if _too_deep(data):
        raise InputError(name, too_deep)
    return data if is_json else _as_typed(data)


def _as_typed(data: object) -> object:
    """People write TOML and programs write JSON, so only TOML's numbers may lack a unit by a slip."""
    if isinstance(data, dict):
        return {key: _as_typed(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_as_typed(value) for value in data]
    return Bare(data) if isinstance(data, float) else BareWhole(data) if type(data) is int else data


def read_job(data: bytes, name: str, is_json: bool) -> Job:
    tables = _parse(decode(data, name), name, is_json)
    layout = T(
        "a job holds a project table and lists named: {kinds}",
        "um arquivo de trabalho tem uma tabela project e listas chamadas: {kinds}",
    )(kinds=", ".join(KIND_NAMES))
    if not isinstance(tables, dict):
        raise InputError(name, layout)
    if tables.pop("format", FORMAT) != FORMAT:
        raise InputError(
            name,
            T(
                "was written by a newer tui-metal; upgrade the program",
                "foi gravado por um tui-metal mais novo; atualize o programa",
            ),
        )
    job = Job([], _title(tables.pop("project", None) or {}, name))
    for kind, listed in tables.items():
        listed = [listed] if isinstance(listed, dict) else listed
        if (
            kind not in KIND_NAMES
            or not isinstance(listed, list)
            or not all(isinstance(table, dict) for table in listed)
        ):
            raise InputError(
                name,
                T("{key} is out of place: {layout}", "{key} está fora de lugar: {layout}")(
                    key=quoted(kind), layout=layout
                ),
            )
        if len(job.items) + len(listed) > MOST_ITEMS:
            raise InputError(
                name, T("has more than {most} items", "tem mais de {most} itens")(most=MOST_ITEMS)
            )
        for position, table in enumerate(listed, 1):
            inputs = kind_named(kind).inputs
            named = [
                key for key in table if key == "name" or inputs.field_named(key) is inputs.fields["name"]
            ]
            if len(named) == 1:
                table["name"] = table.pop(named[0])
            job.items.append(Item.of(kind, table if named else {"name": f"{kind} {position}", **table}))
    if not job.items and not job.title:
        raise InputError(
            name, T("has nothing to check: {layout}", "não tem nada a verificar: {layout}")(layout=layout)
        )
    return job


def _title(table: object, name: str) -> dict[str, str]:
    try:
        if not isinstance(table, dict):
            raise InputError("", T("must be a table", "deve ser uma tabela"))
        return {field.name: value for field, value in TitleBlock.read(table, Reader()).given()}
    except InputError as error:
        raise InputError(f"{name}: project", error.text) from None


def _harmless(table: Mapping[str, object]) -> dict[str, object]:
    def own(name: str, value: object) -> object:
        if isinstance(value, list):
            return [_harmless(entry) for entry in value]
        return defused(value) if isinstance(value, str) and name != "name" else all_printable(value)

    return {printable(name): own(name, value) for name, value in table.items()}


def write_job(path: Path, title: Mapping[str, str], items: Iterable[SavedItem], catalog: Catalog) -> None:
    write_tables(path, title, ((item.kind, item.as_job(catalog)) for item in items))


def write_tables(
    path: Path, title: Mapping[str, str], tables: Iterable[tuple[str, Mapping[str, object]]]
) -> None:
    """Each with its kind."""
    import tomli_w

    parts = [tomli_w.dumps({"format": FORMAT, "project": all_printable(dict(title))})]
    # One at a time, since the library would move the short ones to the top.
    for kind, table in tables:
        parts.append(f"[[{kind}]]\n" + tomli_w.dumps({kind: _harmless(table)}).removeprefix(f"[{kind}]\n"))
    write_bytes(path, "\n".join(parts).encode(errors="replace"))
