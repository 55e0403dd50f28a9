"""The kinds of item, and the one way to evaluate any of them."""

from __future__ import annotations

import importlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache, partial
from typing import NamedTuple

from tui_metal.calc.errors import InputError, NotCovered, Problem, Question
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.readings import other_readings
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.item import Kind, warn
from tui_metal.design.earned import is_bad_input, report_unused, settle
from tui_metal.sections.misread import other_sections
from tui_metal.sections.profile_input import doubts
from tui_metal.sections.section import BUILT_IN
from tui_metal.sections.steel import steel_doubts

# Each module is imported when its kind is first needed, to keep start-up light.
_MODULES = {
    "member": "design.member.kind",
    "frame": "design.frame.kind",
    "shed": "design.shed.kind",
    "wind": "design.wind",
    "bolts": "checks.connections.bolts.kind",
    "weld": "checks.connections.weld.kind",
    "connecting_plate": "checks.details.connecting_plate.kind",
    "concentrated_force": "checks.details.concentrated_force.kind",
    "base_plate": "checks.connections.base_plate.kind",
    "composite_beam": "checks.composite.kind",
    "timber_member": "design.timber.member",
    "timber_joint": "checks.timber.joint.kind",
    "section": "checks.thin_walled.kind",
}
KIND_NAMES = tuple(_MODULES)
OUT_OF_RANGE = T(
    "these values are too far out of scale to compute; look at their units",
    "estes valores estão fora de escala para o cálculo; confira as unidades",
)


@cache
def kind_named(name: str) -> Kind:
    kind: Kind = importlib.import_module(f"tui_metal.{_MODULES[name]}").KIND
    return kind


class Doubt(NamedTuple):
    """An item with other units where none were typed."""

    meant: Inputs
    question: Question
    oddities: list[Problem]  # what to say if the verdict does not depend on it


def evaluate(kind_name: str, raw: Mapping[str, object], reader: Reader, in_brief: bool = False) -> Record:
    """Read and check one item. Bad input comes back on the record instead of being raised.

    `in_brief` is for a table of results, which has no place for the fields that had no effect.
    """
    kind = kind_named(kind_name)
    try:
        inputs = kind.inputs.read(raw, reader)
    except (InputError, NotCovered) as failure:
        return refused(kind_name, raw, failure)
    record = run(kind, inputs)
    for doubt in unit_doubts(inputs, raw, reader):
        if _differ(record, run(kind, doubt.meant)):
            return _asking(record, doubt.question)
        warn(record, doubt.oddities)
    if not (record.error or kind.accounts or in_brief):
        report_unused(inputs, record, partial(run_as_given, kind))
    warn_of_materials(inputs, record)
    return record


def warn_of_materials(inputs: Inputs, record: Record) -> None:
    given = vars(inputs)
    if (profile := given.get("profile")) and profile.source not in BUILT_IN:
        warn(record, doubts(profile))
    if steel := given.get("steel"):
        warn(record, steel_doubts(steel))


def unit_doubts(read: Inputs, raw: Mapping[str, object], reader: Reader) -> Iterator[Doubt]:
    for reading in other_readings(read, raw, reader.style):
        with suppress(InputError, NotCovered):
            yield Doubt(read.read(reading.raw, reader), reading.question, reading.oddities)


def _asking(as_typed: Record, question: Question) -> Record:
    """With no figure, since each rests on the unit. What was wrong as typed is still said."""
    record = Record(as_typed.kind, as_typed.name, as_typed.edition, as_typed.inputs)
    wrong = as_typed.error.problems if as_typed.error and is_bad_input(as_typed) else []
    told = [problem.where for problem in wrong]
    record.error = Question.of([*wrong, *(each for each in question.problems if each.where not in told)])
    record.error.likely = question.likely
    return record


def _differ(as_typed: Record, meant: Record) -> bool:
    if is_bad_input(meant):
        return False
    return is_bad_input(as_typed) or (as_typed.verdict == "ok") != (meant.verdict == "ok")


def run(kind: Kind, inputs: Inputs) -> Record:
    record, given = run_as_given(kind, inputs), vars(inputs)
    if record.guesses or not inputs.watched.isdisjoint(given):
        settle(inputs, record, partial(run_as_given, kind))
    if (steel := given.get("steel")) and (note := steel.grade.note):
        record.assumptions.append(note)
        if record.verdict == "ok" and (problem := steel.grade.too_thick(_thickness(inputs))):
            record.error = Question(*problem)
    return record


def _thickness(inputs: Inputs) -> float:
    """Of the plate that an item has as `t`, or else of its profile or its stiffeners."""
    given = vars(inputs)
    of_profile = given["profile"].thickness if given.get("profile") else 0.0
    return float(given.get("t") or max(of_profile, given.get("stiffener_t") or 0.0))


def run_as_given(kind: Kind, inputs: Inputs) -> Record:
    """With its guesses still open, so its OK is not yet earned."""
    given = vars(inputs)
    record = kind.record(kind.name, given.get("name", ""), kind.edition_of(given), inputs)
    try:
        kind.run(inputs, record)
    except NotCovered as gap:
        record.uncovered = gap.reason
    except (ValueError, ArithmeticError) as failure:
        record = Record(kind.name, record.name, record.edition, inputs)
        record.error = failure if isinstance(failure, InputError) else InputError("", OUT_OF_RANGE)
    if (profile := given.get("profile")) and profile.source not in BUILT_IN and record.verdict == "ok":
        for question, other in other_sections(profile):
            record.doubt(Problem("profile", question), profile=other)
    return record


def refused(kind_name: str, raw: Mapping[str, object], failure: InputError | NotCovered) -> Record:
    """The record of an item that could not be read."""
    name = raw.get("name")
    label = "" if name is None else str(name)[:200].strip().encode(errors="replace").decode()
    record = Record(kind_name, label, kind_named(kind_name).edition_of(raw))
    if isinstance(failure, InputError):
        record.error = failure
    else:
        record.uncovered = failure.reason
    return record
