"""The kinds of item, and the one way to evaluate any of them."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from functools import cache

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.item import Kind, warn
from tui_metal.sections.profile_input import doubts
from tui_metal.sections.steel import steel_doubts

# Each module is imported when its kind is first needed, to keep start-up light.
_MODULES = {
    "member": "member.kind",
    "bolts": "bolts.kind",
    "weld": "weld",
    "base_plate": "base_plate.kind",
    "composite_beam": "composite.kind",
    "section": "thin_walled.kind",
}
KIND_NAMES = tuple(_MODULES)
_OUT_OF_RANGE = T(
    "these values are too far out of scale to compute; look at their units",
    "estes valores estão fora de escala para o cálculo; confira as unidades",
)


@cache
def kind_named(name: str) -> Kind:
    kind: Kind = importlib.import_module(f"tui_metal.checks.{_MODULES[name]}").KIND
    return kind


def evaluate(kind_name: str, raw: Mapping[str, object], reader: Reader) -> Record:
    """Read and check one item. Bad input comes back on the record instead of being raised."""
    kind = kind_named(kind_name)
    try:
        inputs = kind.inputs.read(raw, reader)
    except (InputError, NotCovered) as failure:
        return refused(kind_name, raw, failure)
    record = run(kind, inputs)
    given = vars(inputs)
    if (profile := given.get("profile")) and profile.source not in ("BR", "AISC"):
        warn(record, doubts(profile))
    if steel := given.get("steel"):
        warn(record, steel_doubts(steel))
    return record


def run(kind: Kind, inputs: Inputs) -> Record:
    given = vars(inputs)
    record = Record(kind.name, given.get("name", ""), int(given.get("edition", 2024)), inputs)
    try:
        kind.run(inputs, record)
    except NotCovered as gap:
        record.uncovered = gap.reason
    except (ValueError, ArithmeticError) as failure:
        record = Record(kind.name, record.name, record.edition, inputs)
        record.error = failure if isinstance(failure, InputError) else InputError("", _OUT_OF_RANGE)
    return record


def refused(kind_name: str, raw: Mapping[str, object], failure: InputError | NotCovered) -> Record:
    """The record of an item that could not be read."""
    name = raw.get("name")
    label = "" if name is None else str(name)[:200].strip().encode(errors="replace").decode()
    record = Record(kind_name, label, 2008 if "2008" in str(raw.get("edition")) else 2024)
    if isinstance(failure, InputError):
        record.error = failure
    else:
        record.uncovered = failure.reason
    return record
