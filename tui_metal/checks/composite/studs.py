"""Headed studs: resistance, number, and whether they fit."""

from __future__ import annotations

from dataclasses import replace
from math import ceil, sqrt
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Formula, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, NONE
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.connections.bolt_strength import shank_area

_CROWDED = T(
    "The studs do not fit: put more in each row, or take stronger ones.",
    "Os conectores não cabem: ponha mais por seção ou use conectores mais resistentes.",
)
THROUGH_DECK = Limit(
    "stud_size",
    T("Stud size", "Diâm. do conector"),
    CM,
    clauses.DECK_STUDS,
    T(
        "Studs welded through a deck are at most 19 mm.",
        "Conectores soldados através da fôrma têm até 19 mm.",
    ),
    False,
)
TOO_FAR = Limit(
    "stud_spacing_max",
    T("Studs, largest spacing", "Conectores, máximo"),
    CM,
    clauses.STUD_SPACING,
    T("The studs are too far apart: put more of them.", "Os conectores estão muito afastados: ponha mais."),
    False,
)
_NO_LENGTH = T(
    "Whether the studs fit: give the span, and the hogging length if any.",
    "Se os conectores cabem: informe o vão e, se houver, o trecho negativo.",
)

stud_area = shank_area.variant("A_cs", T("Area of a stud", "Área de um conector"), clauses.STUDS, d_b="d_cs")


@formula("Q_Rd", KN, clauses.STUDS, T("Resistance of a stud", "Resistência de um conector"))
def stud_resistance(A_cs: float, f_ck: float, E_c: float, R_g: float, R_p: float, f_ucs: float) -> float:
    return min(A_cs * sqrt(f_ck * E_c) / 2, R_g * R_p * A_cs * f_ucs) / 1.25


@formula(
    "n",
    NONE,
    clauses.STUDS,
    T("Studs, peak to zero moment", "Conectores, do momento máximo ao nulo"),
    "studs",
)
def stud_count(F_hd: float, Q_Rd: float) -> float:
    return ceil(F_hd / Q_Rd)


@formula("s", CM, clauses.STUD_SPACING, T("Stud spacing", "Espaçamento dos conectores"), "stud_spacing")
def stud_spacing(L_s: float, n: float, n_row: float, s_max: float) -> float:
    return min(L_s / ceil(n / n_row), s_max)


@formula("s_min", CM, clauses.STUD_SPACING, T("Least spacing", "Espaçamento mínimo"))
def least_spacing(c: float, d_cs: float) -> float:
    return c * d_cs


@formula("s_max", CM, clauses.STUD_SPACING, T("Largest spacing", "Espaçamento máximo"))
def largest_spacing(t_c: float) -> float:
    return min(8 * t_c, 91.5)


_TYPED_COUNT = replace(stud_count.term, clause=None)
_WHOLE_DEPTH = largest_spacing.variant("s_max", t_c="h_t")


@formula("s", CM, clauses.STUD_SPACING, stud_spacing.term.title, "stud_spacing")
def even_spacing(L: float, n: float, n_row: float) -> float:
    return L / 2 / ceil(n / n_row)


class Region(NamedTuple):
    limit: Limit
    number: Formula[float, float]
    spacing: Formula[float, float, float, float]


SAGGING = Region(
    Limit("stud_spacing", T("Stud spacing", "Conectores"), CM, clauses.STUD_SPACING, _CROWDED, False),
    stud_count,
    stud_spacing,
)
PARTIAL = SAGGING._replace(number=replace(stud_count, renames={"F_hd": "C_cd"}))
HOGGING = Region(
    Limit(
        "stud_spacing_hogging",
        T("Studs in hogging", "Conectores, negativo"),
        CM,
        clauses.STUD_SPACING,
        _CROWDED,
        False,
    ),
    stud_count.variant("n_neg", T("Studs in hogging", "Conectores no trecho negativo")),
    stud_spacing.variant("s_neg"),
)


def one_stud(beam: CompositeBeam, record: Record, Ec: float) -> float:
    ribbed = beam.rib_height > 0
    if (4 * beam.studs_per_row - 3) * beam.stud > beam.profile.bf:
        raise InputError(
            "studs_per_row",
            T(
                "do not fit across the flange, four diameters apart",
                "não cabem na largura da mesa, a quatro diâmetros um do outro",
            ),
        )
    Rg = beam.rg or ((1.0, 0.85, 0.7)[min(beam.studs_per_row, 3) - 1] if ribbed else 1.0)
    Rp = beam.rp or (0.6 if ribbed else 1.0)
    if record.edition == 2024 and Rp > 0.75:
        record.remark(T("Rp is at most 0.75.", "Rp é no máximo 0,75."))
        Rp = 0.75
    return record.calc(stud_resistance, record.calc(stud_area, beam.stud), beam.fck, Ec, Rg, Rp, beam.stud_fu)


def check_stud_size(beam: CompositeBeam, record: Record) -> None:
    if beam.rib_height:
        record.check(THROUGH_DECK, round(beam.stud, 9), 1.905)  # 19 mm, or 3/4 in


def _check_room(beam: CompositeBeam, record: Record, limit: Limit, spacing: float) -> None:
    record.check(limit, record.calc(least_spacing, 4 if beam.rib_height else 6, beam.stud), spacing)


def place_studs(
    beam: CompositeBeam, record: Record, region: Region, force: float, resistance: float, length: float | None
) -> None:
    """`length` goes from the largest moment to the nearest point of none."""
    count = record.calc(region.number, force, resistance)
    if length is None:
        record.not_checked.append(_NO_LENGTH)
        return
    spacing = record.calc(
        region.spacing, length, count, beam.studs_per_row, record.calc(largest_spacing, beam.slab_depth)
    )
    _check_room(beam, record, region.limit, spacing)


def place_sagging_studs(beam: CompositeBeam, record: Record, force: float, resistance: float) -> None:
    if beam.studs is None:
        region = PARTIAL if beam.has_own_studs else SAGGING
        place_studs(beam, record, region, force, resistance, beam.span and beam.span / 2)
        return
    count = record.state(_TYPED_COUNT, beam.studs)
    if beam.span is None:
        record.not_checked.append(_NO_LENGTH)
        return
    spacing = record.calc(even_spacing, beam.span, count, beam.studs_per_row)
    _check_room(beam, record, SAGGING.limit, spacing)
    record.check(TOO_FAR, spacing, record.calc(_WHOLE_DEPTH, beam.slab_depth + beam.rib_height))
