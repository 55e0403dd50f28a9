"""Plates that buckle whole, as a column: a gusset, or a pair of stiffeners with its strip of web."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.checks.steel.compression.buckling import NE_TITLE, euler_x
from tui_metal.checks.steel.compression.resistance import (
    reduced_slenderness,
    reduction,
    resistance_2024,
)
from tui_metal.sections.steel import Steel

_EULER = euler_x.variant("N_e", NE_TITLE, I_x="I", KL_x="KL")
_RESISTANCE = resistance_2024.variant("N_c_Rd", A_ef="A_g")


def column_resistance(
    record: Record, steel: Steel, area: float, inertia: float, length: float, gamma_a1: float
) -> float:
    """With no local buckling the two editions agree."""
    slenderness = record.calc(
        reduced_slenderness, area, steel.fy, record.calc(_EULER, steel.E, inertia, length)
    )
    return record.calc(_RESISTANCE, reduction(record, slenderness), area, steel.fy, gamma_a1)
