"""What FLT, FLM and FLA share: a plateau, a line from Mpl to Mr, and an elastic tail."""

from __future__ import annotations

from collections.abc import Callable
from math import inf, sqrt
from typing import NamedTuple

from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM, NONE


@formula("lambda", NONE, None, T("Slenderness", "Parâmetro de esbeltez"))
def ratio(b: float, t: float) -> float:
    return b / t


@formula("lambda_p", NONE, None, T("Limit of full plasticity", "Limite de plastificação"))
def limit(c: float, E: float, f_y: float) -> float:
    return c * sqrt(E / f_y)


@formula("M_r", KNM, None, T("Moment at first yield", "Momento de início do escoamento"))
def residual_yield(f_y: float, W: float) -> float:
    return 0.7 * f_y * W


@formula("M_r", KNM, None, residual_yield.term.title)
def first_yield(f_y: float, W: float) -> float:
    return f_y * W


@formula("M_n", KNM, None, T("Resistance, inelastic range", "Resistência no regime inelástico"))
def line(M_pl: float, M_r: float, lambda_: float, lambda_p: float, lambda_r: float) -> float:
    return M_pl - (M_pl - M_r) * (lambda_ - lambda_p) / (lambda_r - lambda_p)


class Nominal(NamedTuple):
    """What lateral buckling leaves of a section's moment, and what its other states do."""

    lateral: float
    local: float
    safer: float = inf  # by a stricter reading of the rules, where there is one


YIELD_LIMIT = T("Limit of first yield", "Limite de início do escoamento")
CRITICAL = T("Elastic buckling moment", "Momento de flambagem elástica")
_PLASTIC = T("Resistance: the section becomes fully plastic", "Resistência: a seção plastifica")
_PLATEAU = T("Resistance: it does not buckle first", "Resistência: não há flambagem antes")


class Mode:
    """One limit state about one axis, with its own symbols so that each value keeps its name."""

    def __init__(self, tag: str, title: T, clause: Clause, b: str, t: str, top: str = "M_pl") -> None:
        self.tag, self.title, self.clause = tag, title, clause
        self.ratio = ratio.variant(f"lambda_{tag}", None, clause, b=b, t=t)
        self.plastic_limit = limit.variant(f"lambda_p_{tag}", None, clause)
        self.yield_limit = limit.variant(f"lambda_r_{tag}", YIELD_LIMIT, clause)
        self.residual_yield = residual_yield.variant(f"M_r_{tag}", None, clause)
        self.first_yield = first_yield.variant(f"M_r_{tag}", None, clause)
        self.line = line.variant(f"M_{tag}", None, clause, M_pl=top)
        self.plastic = Term(f"M_{tag}", KNM, clause, _PLASTIC if top == "M_pl" else _PLATEAU)
        self.elastic = Term(
            f"M_{tag}", KNM, clause, T("Resistance, elastic range", "Resistência no regime elástico")
        )

    def resistance(
        self,
        record: Record,
        Mpl: float,
        slenderness: float,
        lambda_p: float,
        lambda_r: Callable[[], float],
        Mr: Callable[[], float],
        Mcr: Callable[[], float],
    ) -> float:
        """The callables run only where their branch needs them, so that idle steps stay off the record."""
        if record.at_most("lambda", slenderness, "lambda_p", lambda_p):
            return record.state(self.plastic, Mpl)
        upper = lambda_r()
        if record.at_most("lambda", slenderness, "lambda_r", upper):
            return record.calc(self.line, Mpl, min(Mr(), Mpl), slenderness, lambda_p, upper)
        return record.state(self.elastic, min(Mcr(), Mpl))
