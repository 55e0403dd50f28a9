"""A long report keeps its members' verdicts, and works out their steps again as it comes to each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tui_metal.calc.record import Record
from tui_metal.design.kinds import kind_named, run_as_given

_KEPT_WHOLE = 100


class _Shelved(Record):
    __slots__ = ()


def _copy(record: Record, as_a: type[Record]) -> Record:
    copy = as_a(record.kind, record.name, record.edition)
    for name in Record.__slots__:
        setattr(copy, name, getattr(record, name))
    return copy


def shelved(record: Record, position: int) -> Record:
    """Without its steps and tables, if it is a member far into a report."""
    if position < _KEPT_WHOLE or record.kind != "member" or not (record.inputs and record.steps):
        return record
    light = _copy(record, _Shelved)
    light.steps, light.tables = [], []
    return light


def all_shelved(records: Iterable[Record]) -> Iterator[Record]:
    return (shelved(record, position) for position, record in enumerate(records))


def in_full(record: Record) -> Record:
    if not (isinstance(record, _Shelved) and record.inputs):
        return record
    whole, again = _copy(record, Record), run_as_given(kind_named(record.kind), record.inputs)
    whole.steps, whole.tables = again.steps, again.tables
    return whole
