"""The fields of a member in shear."""

from __future__ import annotations

from tui_metal.calc.fields import Number
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LONGEST
from tui_metal.calc.text import T
from tui_metal.calc.units import CM
from tui_metal.loads.forces import BENDING


class Web(Inputs):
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
