"""A connecting plate in compression."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM4, NONE
from tui_metal.checks.clauses import PLATE_COMPRESSION as CLAUSE
from tui_metal.checks.details.connecting_plate.inputs import ConnectingPlate
from tui_metal.checks.details.plate_column import column_resistance
from tui_metal.checks.steel.compression.resistance import COMPRESSION, length_x
from tui_metal.checks.steel.slenderness.limits import IN_COMPRESSION
from tui_metal.checks.yielding import gross_yield

_STOCKY, _MOST_SLENDER = 25.0, 200.0
_USUAL_LENGTH = 50.0  # cm; few plates are longer, unless they are wider too
_THICKER = T(
    "Take a thicker plate, shorten its free length, or hold it on two edges.",
    "Use chapa mais grossa, reduza o comprimento livre ou prenda-a em duas bordas.",
)
_COMPRESSION = COMPRESSION._replace(clause=CLAUSE, advice=_THICKER)
_SLENDERNESS = IN_COMPRESSION._replace(advice=_THICKER)
_LONGEST = T(
    "The free length is not given, and is taken as the longest allowed, {length}.",
    "O comprimento livre não foi informado, e vale o maior permitido, {length}.",
)
_GIVE_LENGTH = Problem(
    "length",
    T(
        "the verdict in compression depends on it: give the plate's free length",
        "o veredito na compressão depende dele: informe o comprimento livre da chapa",
    ),
)
_SWAYS = T("K is 1.2, as for a plate that can sway.", "K é 1,2, como na chapa que pode se deslocar.")
_LENGTH = length_x.variant("KL", None, CLAUSE, K_x="K", L_x="L")
_SQUASHING = gross_yield.variant("N_c_Rd", None, CLAUSE)


@formula("r", CM, CLAUSE, T("Radius of gyration", "Raio de giração"))
def radius(t: float) -> float:
    return t / sqrt(12)


@formula("lambda", NONE, CLAUSE, T("Slenderness", "Índice de esbeltez"))
def slenderness(KL: float, r: float) -> float:
    return KL / r


@formula("I", CM4, CLAUSE, T("Inertia out of the plate's plane", "Inércia para fora do plano da chapa"))
def inertia(A_g: float, r: float) -> float:
    return A_g * r**2


def check_compression(p: ConnectingPlate, record: Record, force: float, area: float) -> None:
    record.heading(_COMPRESSION.title)
    r, free = record.calc(radius, p.t), p.length
    if free is None:
        free = _MOST_SLENDER * r / p.k
    if "k" not in vars(p):
        record.assumptions.append(_SWAYS)
    length = record.calc(_LENGTH, p.k, free)
    ratio = round(record.calc(slenderness, length, r), 9)
    if record.at_most("lambda", ratio, "", _STOCKY):
        capacity = record.calc(_SQUASHING, area, p.steel.fy, p.gamma_a1)
    else:
        capacity = column_resistance(record, p.steel, area, record.calc(inertia, area, r), length, p.gamma_a1)
    check = record.check(_COMPRESSION, force, capacity)
    if p.length is not None:
        if force:
            record.check(_SLENDERNESS, ratio, _MOST_SLENDER)
    elif check.ok:
        record.assumptions.append(_LONGEST(length=CM.show(free)))
        if free < (likely := max(p.width, _USUAL_LENGTH)):  # a thin plate may well be past the limit
            record.doubt(_GIVE_LENGTH, length=likely)
    else:
        record.bound(_LONGEST(length=CM.show(free)), _GIVE_LENGTH, length=0.0)
