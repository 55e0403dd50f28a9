"""What angles and the stems of tees share in bending: a curve for FLT, and a leg's local buckling."""

from __future__ import annotations

from math import inf, sqrt

from tui_metal.calc.formula import Clause, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM, MM
from tui_metal.checks.steel.bending.curve import Mode, first_yield
from tui_metal.sections.steel import Steel

_LEG = T("Local buckling of a leg", "Flambagem local da aba")
_OF_ONE_LEG = T("Local buckling of the {b} leg", "Flambagem local da aba de {b}")


@formula("M_FLT", KNM, None, T("Resistance, inelastic range", "Resistência no regime inelástico"))
def inelastic(M_e: float, M_cr: float) -> float:
    return min(1.92 - 1.17 * sqrt(M_e / M_cr), 1.5) * M_e


@formula("M_FLT", KNM, None, T("Resistance, elastic range", "Resistência no regime elástico"))
def elastic(M_cr: float, M_e: float) -> float:
    return (0.92 - 0.17 * M_cr / M_e) * M_cr


@formula("M_leg", KNM, None, _LEG)
def inelastic_leg(lambda_: float, f_y: float, E: float, W_c: float) -> float:
    return (2.43 - 1.72 * lambda_ * sqrt(f_y / E)) * f_y * W_c


@formula("M_leg", KNM, None, _LEG)
def elastic_leg(E: float, W_c: float, lambda_: float) -> float:
    return 0.71 * E * W_c / lambda_**2


class Legs:
    """These rules under one clause, with their own symbols for one axis."""

    def __init__(self, axis: str, clause: Clause) -> None:
        self.first_yield = first_yield.variant(f"M_e_{axis}", None, clause, W=f"W_{axis}")
        tag = "FLTy" if axis == "y" else "FLT"
        self._inelastic = inelastic.variant(f"M_{tag}", None, clause, M_e=f"M_e_{axis}")
        self._elastic = elastic.variant(f"M_{tag}", None, clause, M_e=f"M_e_{axis}")
        self._leg = Mode(f"leg{axis}", _LEG, clause, "b", "t")
        self._inelastic_leg = inelastic_leg.variant(f"M_leg{axis}", None, clause)
        self._elastic_leg = elastic_leg.variant(f"M_leg{axis}", None, clause)

    def lateral(self, record: Record, Me: float, Mcr: float) -> float:
        if record.at_most("M_e", Me, "M_cr", Mcr):
            return record.calc(self._inelastic, Me, Mcr)
        return record.calc(self._elastic, Mcr, Me)

    def local(self, record: Record, steel: Steel, b: float, t: float, Wc: float) -> float:
        """`Wc` is the modulus at the leg's toe."""
        E, fy = steel.E, steel.fy
        record.remark(_OF_ONE_LEG(b=MM.show(b)))
        slenderness = record.calc(self._leg.ratio, b, t)
        if record.at_most(
            "lambda", slenderness, "lambda_p", record.calc(self._leg.plastic_limit, 0.54, E, fy)
        ):
            return inf
        if record.at_most("lambda", slenderness, "lambda_r", record.calc(self._leg.yield_limit, 0.91, E, fy)):
            return record.calc(self._inelastic_leg, slenderness, fy, E, Wc)
        return record.calc(self._elastic_leg, E, Wc, slenderness)
