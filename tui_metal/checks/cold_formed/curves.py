"""The curves that reduce an area or a modulus for local and distortional buckling."""

from __future__ import annotations

from math import pow as power
from math import sqrt

from tui_metal.calc.formula import Clause, Formula, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE

SLENDERNESS = T("Reduced slenderness", "Índice de esbeltez reduzido")
_FACTOR = T("Reduction factor", "Fator de redução")


@formula("rho", NONE, None, _FACTOR)
def _local(lambda_: float) -> float:
    return (1 - 0.15 / power(lambda_, 0.8)) / power(lambda_, 0.8)


@formula("rho", NONE, None, _FACTOR)
def _winter(lambda_: float) -> float:
    return (1 - 0.22 / lambda_) / lambda_


@formula("rho", NONE, None, _FACTOR)
def _distortional(lambda_: float) -> float:
    return (1 - 0.25 / power(lambda_, 1.2)) / power(lambda_, 1.2)


@formula("lambda", NONE, None, SLENDERNESS)
def _slenderness(A: float, f_y: float, N: float) -> float:
    return sqrt(A * f_y / N)


@formula("lambda", NONE, None, SLENDERNESS)
def _reduced_slenderness(chi: float, A: float, f_y: float, N: float) -> float:
    return sqrt(chi * A * f_y / N)


def slenderness(symbol: str, clause: Clause, size: str, load: str) -> Formula[float, float, float]:
    return _slenderness.variant(symbol, None, clause, A=size, N=load)


def slenderness_with(
    chi: str, symbol: str, clause: Clause, size: str, load: str
) -> Formula[float, float, float, float]:
    """At the stress that global buckling leaves."""
    return _reduced_slenderness.variant(symbol, None, clause, chi=chi, A=size, N=load)


_CURVES = {"local": (0.776, _local), "winter": (0.673, _winter), "distortional": (0.561, _distortional)}


class Reduction:
    """One of the curves, under the symbols of its result and of its slenderness."""

    def __init__(self, curve: str, symbol: str, of: str, clause: Clause) -> None:
        self._whole_until, falling = _CURVES[curve]
        self._of, self._falling = of, falling.variant(symbol, None, clause, lambda_=of)
        self._whole = Term(symbol, NONE, clause, _FACTOR)

    def __call__(self, record: Record, value: float) -> float:
        if record.at_most(self._of, value, "", self._whole_until):
            return record.state(self._whole, 1.0)
        return record.calc(self._falling, value)
