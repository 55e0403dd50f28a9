"""One fillet: its two metals, and the limits of its leg and length."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.weld.inputs import Weld

_LEAST_LEG = ((0.635, 0.3), (1.25, 0.5), (1.9, 0.6), (float("inf"), 0.8))  # up to this thickness
_MORE_WELD = T("Lengthen the welds or increase the leg.", "Alongue as soldas ou aumente a perna.")
WELD_METAL = Limit("weld_metal", T("Weld metal", "Metal da solda"), KN, clauses.FILLET, _MORE_WELD)
BASE_METAL = Limit("base_metal", T("Base metal", "Metal-base"), KN, clauses.FILLET, _MORE_WELD)
LEG = Limit(
    "weld_leg",
    T("Least leg", "Perna mínima"),
    CM,
    clauses.FILLET_SIZE,
    T("Increase the leg.", "Aumente a perna."),
    False,
)
LENGTH = Limit(
    "weld_length",
    T("Least length", "Compr. mínimo"),
    CM,
    clauses.FILLET_LENGTH,
    T(
        "Make each weld at least 40 mm and four legs long.",
        "Faça cada solda com ao menos 40 mm e quatro pernas.",
    ),
    False,
)
LARGEST_LEG = Limit(
    "weld_leg_max",
    T("Largest leg", "Perna máxima"),
    CM,
    clauses.FILLET_EDGE,
    T("Take a smaller leg and longer welds.", "Use perna menor e soldas mais longas."),
    False,
)
_ON_AN_EDGE = T("The welds may run along an edge.", "As soldas podem correr ao longo de uma borda.")
_SAY_EDGE = T(
    "along an edge the leg is at most {most}; say whether a weld runs along one",
    "ao longo de uma borda a perna é no máximo {most}; informe se alguma solda corre assim",
)
_LARGEST_LEG = Term(
    "d_w_max", MM, clauses.FILLET_EDGE, T("Largest leg along an edge", "Perna máxima ao longo de borda")
)
_LEG = Term(
    "d_w_min", MM, clauses.FILLET_SIZE, T("Least leg for this thickness", "Perna mínima para esta espessura")
)


@formula("beta", NONE, clauses.FILLET_LENGTH, T("Reduction for a long weld", "Redução para solda longa"))
def long_weld(L: float, d_w: float) -> float:
    return max(1.2 - 0.002 * (L / d_w), 0.6)


@formula("beta", NONE, clauses.FILLET_LENGTH, T("Only 180 legs count", "Só 180 pernas contam"))
def very_long_weld(d_w: float, L: float) -> float:
    return 180 * d_w / L


@formula("F_w_Rd", KN, clauses.FILLET, T("Resistance of the weld metal", "Resistência do metal da solda"))
def weld_resistance(f_w: float, A_w: float, gamma_w2: float) -> float:
    return 0.6 * f_w * A_w / gamma_w2


@formula("F_MB_Rd", KN, clauses.FILLET, T("Resistance of the base metal", "Resistência do metal-base"))
def base_resistance(f_y: float, A_MB: float, gamma_a1: float) -> float:
    return 0.6 * f_y * A_MB / gamma_a1


@formula("L_min", MM, clauses.FILLET_LENGTH, T("Least length", "Comprimento mínimo"))
def least_length(d_w: float) -> float:
    return max(4 * d_w, 4)


def reduction(record: Record, length: float, leg: float) -> float:
    if record.at_most("L/d_w", length / leg, "", 100):
        return 1.0
    if record.edition == 2024 and not record.at_most("L/d_w", length / leg, "", 300):
        return record.calc(very_long_weld, leg, length)
    return record.calc(long_weld, length, leg)


def check_least_sizes(w: Weld, record: Record, length: float) -> None:
    record.heading(T("Size", "Dimensões"))
    record.check(
        LEG, record.state(_LEG, next(leg for most, leg in _LEAST_LEG if w.t <= most + 1e-9)), round(w.leg, 9)
    )
    record.check(LENGTH, round(record.calc(least_length, w.leg), 9), round(length, 9))


def check_largest_leg(w: Weld, record: Record) -> None:
    if not w.along_edge:
        record.assumptions.append(
            T("No weld runs along an edge.", "Nenhuma solda corre ao longo de uma borda.")
        )
        return
    t = min(w.t, w.profile.t) if w.profile else w.t
    most = record.state(_LARGEST_LEG, t if t < 0.635 - 1e-9 else t - 0.15)
    if not record.check(LARGEST_LEG, round(w.leg, 9), round(most, 9)).ok and "along_edge" not in vars(w):
        record.bound(_ON_AN_EDGE, Problem("along_edge", _SAY_EDGE(most=MM.show(most))), along_edge=False)
