"""Whether the joints hold the bars as K = 1 supposes.

Notional forces only try the sway of floors. A strut with a free end, or one held by a weak bar, buckles in
another way. So each bar's EI is cut to what the column curve leaves at its force, and the frame must stand.
"""

from __future__ import annotations

from math import log

from tui_metal.calc.errors import Problem
from tui_metal.calc.text import T
from tui_metal.design.frame.analysis import Analysis

_ELASTIC, _BASE = 0.877, 0.658  # of the column curve, which is elastic up to a force of 0.39
_SLACK = 1.01  # so that a strut that just passes its own check stands
_NOT_HELD = T(
    "each bar passes, but under {case} the frame would buckle in its plane: a joint or a free end holds less "
    "than K = 1 supposes. Stiffen it, or type the compressed bars' Lx",
    "cada barra passa, mas sob {case} o pórtico flambaria no seu plano: um nó ou uma ponta livre segura "
    "menos do que K = 1 supõe. Enrijeça-o, ou digite o Lx das barras comprimidas",
)


def _softening(share: float, gamma: float) -> float:
    """N/Ne of the strut whose resistance is this share of A·fy/γ."""
    share = min(share, 0.99)
    return _SLACK * (_ELASTIC if share <= 0.39 else share * log(share, _BASE)) / gamma


def weakly_held(analysis: Analysis) -> Problem | None:
    """Of a frame whose bars all have a profile and a steel. A typed Lx is the user's word."""
    gamma, factors = analysis.frame.gamma_a1, []
    for bar, own in zip(analysis.model.bars, analysis.solution.extremes, strict=True):
        squash, is_typed = bar.profile.A * bar.steel.fy / gamma, bar.lx is not None or (bar.kx or 1) > 1
        factors.append(
            [_softening(-N / squash, gamma) if N < 0 and not is_typed else 1.0 for N in own.least_axial]
        )
    rows = analysis.solver.buckling_with(analysis.solution, factors)
    return Problem("bars", _NOT_HELD(case=analysis.cases[rows[0]].label)) if rows else None
