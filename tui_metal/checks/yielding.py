"""Yield of the gross section in tension, which a member and a welded part share."""

from __future__ import annotations

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit
from tui_metal.calc.text import T
from tui_metal.calc.units import KN
from tui_metal.checks import clauses

YIELD = Limit(
    "tension_yield",
    T("Tension yield", "Tração: escoamento"),
    KN,
    clauses.TENSION,
    T(
        "Take a section with more area, or a stronger steel.",
        "Use seção com mais área ou aço mais resistente.",
    ),
)


@formula("N_t_Rd_y", KN, clauses.TENSION, T("Yield of the gross section", "Escoamento da seção bruta"))
def gross_yield(A_g: float, f_y: float, gamma_a1: float) -> float:
    return A_g * f_y / gamma_a1
