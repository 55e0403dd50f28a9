"""Hole sizes, and the fields that describe them."""

from __future__ import annotations

from math import ceil
from typing import Unpack

from tui_metal.calc.fields import Choice, Flag, Number, Options
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import INCH, MM
from tui_metal.checks import clauses

HOLE_SIZES, EDGES, _SPACINGS = (8, 130), (12, 250), (20, 400)  # usual ranges, in mm
HOLE_TYPES = {
    "standard": T("standard", "padrão"),
    "oversized": T("oversized", "alargado"),
    "short_slot": T("short slot", "pouco alongado"),
    "long_slot": T("long slot", "muito alongado"),
}

# Up to this bolt diameter: what a standard, an oversized and a short-slotted hole add to it.
_MILLIMETRES_2024 = ((20, 2, 4, 6), (22, 2, 6, 8), (24, 3, 6, 8), (1e9, 3, 8, 10))
_SIXTEENTHS_2024 = ((8, 1, 2, 3), (14, 1, 3, 4), (16, 2, 4, 5), (1e9, 2, 5, 6))
_MILLIMETRES_2008 = ((24, 1.5, 5, 6), (27, 1.5, 6, 8), (1e9, 1.5, 8, 9.5))

_HOLE_TITLE = T("Hole size", "Dimensão do furo")
_STANDARD = Term("d_h", MM, clauses.STANDARD_HOLE, _HOLE_TITLE)
_LARGE = Term("d_h", MM, clauses.LARGE_HOLE, _HOLE_TITLE)
TYPED_HOLE = Term("d_h", MM, None, _HOLE_TITLE)


@formula("d_e", MM, clauses.NET_AREA, T("Width lost to a punched hole", "Largura perdida em furo puncionado"))
def punched_width(d_h: float) -> float:
    return d_h + 0.2


def hole_type_field(**options: Unpack[Options]) -> Choice:
    help = T(
        "A slot counts with its length in every direction.",
        "O furo alongado conta com seu comprimento em todas as direções.",
    )
    return Choice(T("Hole type", "Tipo de furo"), help, HOLE_TYPES, "standard", **options)


def drilled_field(**options: Unpack[Options]) -> Flag:
    help = T(
        "A punched hole takes 2 mm more from the net area; a drilled one does not.",
        "O furo puncionado tira 2 mm a mais da área líquida; o feito com broca, não.",
    )
    return Flag(T("Drilled", "Com broca"), help, **options)


def pitch_field(**options: Unpack[Options]) -> Number:
    help = T("Between bolts, along the force.", "Entre parafusos, na direção da força.")
    options["usual"] = _SPACINGS
    return Number(MM, T("Pitch", "Passo"), help, most=10_000, **options)


def gauge_field(**options: Unpack[Options]) -> Number:
    help = T("Between bolt lines.", "Entre linhas de parafusos.")
    options["usual"] = _SPACINGS
    return Number(MM, T("Gauge", "Gabarito"), help, most=10_000, **options)


def hole_size(record: Record, bolt: float, hole_type: str) -> float:
    """The hole's largest dimension, in cm."""
    if hole_type == "long_slot":
        return record.state(_LARGE, 2.5 * bolt)
    column = list(HOLE_TYPES).index(hole_type) + 1
    sixteenths = 16 * bolt / INCH
    if abs(sixteenths - round(sixteenths)) < 0.01:
        extra = next(row[column] for row in _SIXTEENTHS_2024 if round(sixteenths) <= row[0]) * INCH / 16
    else:
        extra = next(row[column] for row in _MILLIMETRES_2024 if bolt * 10 <= row[0] + 1e-6) / 10
    if record.edition == 2008:
        older = next(row[column] for row in _MILLIMETRES_2008 if bolt * 10 <= row[0] + 1e-6) / 10
        # The 2008 sizes of larger holes are unconfirmed, so the larger edition's stands.
        extra = older if hole_type == "standard" else max(older, extra)
    return record.state(_STANDARD if hole_type == "standard" else _LARGE, bolt + extra)


def largest_hole(bolt: float, hole_type: str) -> float:
    """By the more generous edition, and up to the next half millimetre, as drills come."""
    size = max(hole_size(Record("", "", edition), bolt, hole_type) for edition in (2008, 2024))
    return ceil(round(size * 20, 6)) / 20 + 1e-9


def lost_width(record: Record, hole: float, drilled: bool) -> float:
    return hole if drilled else record.calc(punched_width, hole)
