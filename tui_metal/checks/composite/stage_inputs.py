"""The fields of a composite beam before its concrete cures."""

from __future__ import annotations

from tui_metal.calc.fields import Flag, Number
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN_PER_M, KNM, MM

LONGEST_SPAN = 10_000
_CONSTRUCTION = T("Construction", "Construção")


class Stages(Inputs):
    shored = Flag(
        T("Shored", "Escorada"),
        T(
            "Whether props hold the beam until the concrete cures. If not, the bare steel is checked too.",
            "Se a viga fica escorada até a cura do concreto. Se não, verifica-se também o perfil sozinho.",
        ),
        True,
        group=_CONSTRUCTION,
    )
    construction_moment = Number(
        KNM,
        T("Bare moment", "M. na concret."),
        T(
            "Only if not shored: the design moment on the bare steel while concreting. Blank: 1.5 times the "
            "sagging.",
            "Só se não escorada: o momento de cálculo no perfil sozinho, na concretagem. Em branco: 1,5 vez "
            "o positivo.",
        ),
        least=0,
        group=_CONSTRUCTION,
    )
    construction_lb = Number(
        CM,
        T("Bare Lb", "Lb na concret."),
        T(
            "Only if not shored: the top flange's unbraced length while concreting. Blank: the span. "
            "0: continuously braced.",
            "Só se não escorada: o comprimento destravado da mesa superior na concretagem. Em branco: o vão. "
            "0: contenção contínua.",
        ),
        least=0,
        most=LONGEST_SPAN,
        group=_CONSTRUCTION,
        usual=LENGTHS,
    )
    before_cure = Number(
        KN_PER_M,
        T("Before the cure", "Antes da cura"),
        T(
            "Only if not shored: the uniform service load on the bare steel, which is its weight and the "
            "slab's. Leave it out of the long-term load.",
            "Só se não escorada: a carga uniforme de serviço no perfil sozinho, seu peso e o da laje. Não a "
            "repita na de longa duração.",
        ),
        least=0,
        group=_CONSTRUCTION,
    )
    camber = Number(
        MM,
        T("Camber", "Contraflecha"),
        T(
            "Taken off the computed deflection, up to that of the lasting loads before creep.",
            "Descontada da flecha calculada, até a das cargas que permanecem, sem a fluência.",
        ),
        least=0,
        most=500,
        group=_CONSTRUCTION,
        usual=(5, 150),
    )
