"""The fields of a member in bending."""

from __future__ import annotations

from tui_metal.calc.fields import Number, Numbers
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KNM, NONE
from tui_metal.checks.steel.bar import SPAN, Bar
from tui_metal.loads.forces import BENDING


class MomentGradient(Inputs):
    """Apart from the rest, since a load case may give its own."""

    cb = Number(
        NONE,
        same("Cb"),
        T(
            "Moment gradient factor; blank is 1. For a cantilever with a free tip keep 1: the quarter-point "
            "formula does not hold.",
            "Fator do diagrama de momentos; em branco é 1. Em balanço com ponta livre mantenha 1: a fórmula "
            "dos quartos não vale.",
        ),
        least=0.1,
        most=3,
        group=BENDING,
    )
    quarter_moments = Numbers(
        KNM,
        3,
        same("MA; MB; MC"),
        T(
            "Moments at 1/4, 1/2 and 3/4 of Lb, to compute Cb. Both ends of Lb must be braced: not for a "
            "free cantilever.",
            "Momentos a 1/4, 1/2 e 3/4 de Lb, para calcular Cb. As duas pontas de Lb devem ser contidas: "
            "não vale para balanço livre.",
        ),
        group=BENDING,
    )


class Bent(Bar, MomentGradient):
    lb_uplift = Number(
        CM,
        T("Lb in uplift", "Lb na sucção"),
        T(
            "Unbraced length of the other flange, under an upward load or a negative Mx. Blank: the span; "
            "for a typed Mx, Lb.",
            "Comprimento destravado da outra mesa, sob carga para cima ou Mx negativo. Em branco: o vão; com "
            "Mx digitado, Lb.",
        ),
        least=0,
        most=LONGEST,
        group=SPAN,
        usual=LENGTHS,
    )
