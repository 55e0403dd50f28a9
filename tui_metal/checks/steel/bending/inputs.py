"""The fields of a member in bending."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Flag, Number, Numbers
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KNM, NONE
from tui_metal.checks.steel.bar import SPAN, Bar
from tui_metal.loads.forces import BENDING
from tui_metal.sections.section import DRAWN, UNEQUAL_FLANGES


def _end_ratio(axis: str) -> Number:
    help = T(
        "For B1 about {axis}: the smaller end moment over the larger, positive in reverse curvature. Leave "
        "it blank (Cm = 1) if a load acts between the ends.",
        "Para B1 em {axis}: o menor momento de extremidade sobre o maior, positivo na curvatura reversa. "
        "Deixe em branco (Cm = 1) se houver carga entre as pontas.",
    )
    return Number(NONE, same(f"M1/M2 ({axis})"), help(axis=axis), least=-1, most=1, group=BENDING)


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
    compressed = Choice(
        T("Compressed", "Lado comprimido"),
        T(
            "The side that Mx compresses within Lb; the top of a tee or a double angle is its flange. A "
            "negative Mx counts for the bottom too. Blank: the worse.",
            "O lado que Mx comprime ao longo de Lb; no T e na cantoneira dupla, o superior é a mesa. Mx "
            "negativo vale também para o inferior. Em branco: o pior.",
        ),
        {"top": T("top", "superior"), "bottom": T("bottom", "inferior"), "both": T("both", "ambos")},
        also={"mesa": "top", "flange": "top", "alma": "bottom", "stem": "bottom", "ambas": "both"},
        families=(UNEQUAL_FLANGES, "tee", "double_angle", "hat", "cold_angle", DRAWN),
        group=BENDING,
    )
    end_ratio_x = _end_ratio("x")
    end_ratio_y = _end_ratio("y")


class Bent(Bar, MomentGradient):
    amplify = Flag(
        T("Apply B1", "Aplicar B1"),
        T(
            "Mx and My are of the first order: amplify them by the compression. Sway (B2) stays with your "
            "analysis.",
            "Mx e My são de primeira ordem: amplifica-os pela compressão. O deslocamento lateral (B2) fica "
            "com a sua análise.",
        ),
        group=BENDING,
        aliases="amplificar",
    )
    stiffener_spacing = Number(
        CM,
        T("Stiffeners", "Enrijecedores"),
        T(
            "Clear distance between transverse web stiffeners. Blank: none.",
            "Distância livre entre enrijecedores transversais da alma. Em branco: sem enrijecedores.",
        ),
        least=1,
        most=LONGEST,
        group=BENDING,
        usual=(10, 400),
    )
    lb_uplift = Number(
        CM,
        T("Lb in uplift", "Lb na sucção"),
        T(
            "Unbraced length of the other flange, under an upward load or a negative Mx. Blank: the span, or "
            "between sag rods; for a typed Mx, Lb.",
            "Comprimento destravado da outra mesa, sob carga para cima ou Mx negativo. Em branco: o vão, ou "
            "entre correntes; com Mx digitado, Lb.",
        ),
        least=0,
        most=LONGEST,
        group=SPAN,
        usual=LENGTHS,
    )
