"""The inertia that local buckling leaves under a service moment."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM4, KNM, NONE
from tui_metal.checks.cold_formed import critical, curves
from tui_metal.checks.cold_formed.bending import loads_about
from tui_metal.checks.cold_formed.clauses import DEFLECTION as RULE
from tui_metal.checks.cold_formed.inputs import ColdMember


@formula("lambda_s", NONE, RULE, curves.SLENDERNESS)
def service_slenderness(M_s: float, M_l: float) -> float:
    return sqrt(M_s / M_l)


@formula("I_ef", CM4, RULE, T("Effective inertia", "Inércia efetiva"))
def reduced_inertia(rho_s: float, I_x: float) -> float:
    return rho_s * I_x


class _Symbols:
    def __init__(self, y: str) -> None:
        self.moment = Term(f"M_s{y}", KNM, None, T("Largest moment", "Maior momento"))
        self.slenderness = service_slenderness.variant(f"lambda_s{y}", M_s=f"M_s{y}", M_l=f"M_l{y}")
        self.reduction = curves.Reduction("winter", f"rho_s{y}", f"lambda_s{y}", RULE)
        self.inertia = reduced_inertia.variant(f"I_ef{y}", rho_s=f"rho_s{y}", I_x="I_y" if y else "I_x")


_AXES = {"x": _Symbols(""), "y": _Symbols("_y")}


def effective_inertia(m: ColdMember, record: Record, axis: str, moment: float) -> float:
    """With either side compressed, since the loads may act either way."""
    of = _AXES[axis]
    local = min(critical.local_load(m, record, load) for load in loads_about(m.replace(compressed=""), axis))
    factor = of.reduction(record, record.calc(of.slenderness, record.state(of.moment, moment), local))
    return record.calc(of.inertia, factor, m.profile.Ix if axis == "x" else m.profile.Iy)
