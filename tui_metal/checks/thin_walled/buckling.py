"""A thin-walled section's elastic critical loads, by finite strips."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from tui_metal.analysis.critical_loads import critical_loads, senses
from tui_metal.calc.errors import NotCovered
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.waiting import PutOff
from tui_metal.checks.cold_formed.critical import MODES
from tui_metal.checks.thin_walled.inputs import ThinSection, geometry_of
from tui_metal.sections.cold import Form, form_of
from tui_metal.sections.profile_input import spec_as_profile
from tui_metal.sections.thin.description import plain_numbers

_HEADING = T("Elastic buckling, by finite strips", "Flambagem elástica, por faixas finitas")
_EITHER_SIDE = T(
    "The critical moments are about x, with the weaker side compressed.",
    "Os momentos críticos são em torno de x, com o lado mais fraco comprimido.",
)
_NONE = T("Critical loads: {reason}.", "Cargas críticas: {reason}.")


def form_of_section(section: Any) -> Form:
    return form_of(spec_as_profile(plain_numbers(geometry_of(section))))


def describe_buckling(record: Record, section: ThinSection) -> None:
    form = form_of_section(section)
    with suppress(PutOff):  # the properties need not wait for it
        try:
            found = {axis: [critical_loads(form, load) for load in senses(form, axis)] for axis in ("", "x")}
        except NotCovered as gap:
            record.not_checked.append(_NONE(reason=gap.reason))
            return
        record.heading(_HEADING)
        for axis, criticals in found.items():
            for mode, readings in zip(MODES[axis], zip(*criticals, strict=True), strict=True):
                if any(readings):
                    mode.state(record, min(filter(None, readings)), section.steel.E)
        record.assumptions.append(_EITHER_SIDE)
