"""The lists that a member may carry: hole positions and load cases."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Number, Numbers
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KNM, MM, NONE
from tui_metal.loads.forces import BENDING, CaseForces, DesignForces

_POSITIONS = (10, 2500)  # mm


class Hole(Inputs):
    along = Amount(
        MM,
        T("Along", "Ao longo"),
        T(
            "Position along the force, from any origin.",
            "Posição na direção da força, a partir de qualquer origem.",
        ),
        least=-1e5,
        most=1e5,
        required=True,
        usual=_POSITIONS,
    )
    across = Amount(
        MM,
        T("Across", "Transversal"),
        T(
            "From the edge; a web's from the top face. Angles: from the heel if a leg is named, else from "
            "the long leg's toe, unfolded.",
            "Desde a borda; na alma, desde a face superior. Cantoneiras: desde o vértice se a aba for "
            "indicada; senão desde a ponta da aba maior, planificada.",
        ),
        least=0,
        most=1e5,
        required=True,
        usual=_POSITIONS,
    )
    part = Choice(
        T("Part", "Parte"),
        T(
            "Where the hole is. Blank: the web, the plate, or the unfolded angle.",
            "Onde fica o furo. Em branco: a alma, a chapa ou a cantoneira planificada.",
        ),
        {
            "web": T("web", "alma"),
            "top": T("top flange", "mesa superior"),
            "bottom": T("bottom flange", "mesa inferior"),
            "long": T("long leg", "aba maior"),
            "short": T("short leg", "aba menor"),
        },
        also={"flange": "top", "mesa": "top", "maior": "long", "menor": "short"},
        aliases="leg aba",
    )


class Forces(DesignForces):
    """What may change from one load case of a member to the next."""

    lb = Number(
        CM,
        same("Lb"),
        T(
            "Unbraced length of the compressed flange. Blank: the length. 0: continuously braced.",
            "Comprimento destravado da mesa comprimida. Em branco: o comprimento. 0: contenção contínua.",
        ),
        least=0,
        most=LONGEST,
        group=BENDING,
        usual=LENGTHS,
    )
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


class LoadCase(CaseForces, Forces):
    """An entry may give its values by position, so the order of the fields is part of the job format."""


LoadCase.arrange("name combination compression tension axial lb cb quarter_moments mx my vy vx torsion")
