"""The fields of a member in tension."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Flag, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM2, NONE
from tui_metal.checks.connections.end.inputs import CONNECTION, HOLES, End
from tui_metal.checks.item import AREAS
from tui_metal.checks.steel.slenderness.inputs import Slender


class Tie(Slender, End):
    threaded = Flag(
        T("Threaded", "Rosqueada"),
        T("A round bar with threaded ends.", "Barra redonda com extremidades rosqueadas."),
        True,
        families=("round_bar",),
    )
    pretensioned = Flag(
        T("Pretensioned", "Pré-tracionada"),
        T(
            "A pretensioned round bar has no slenderness limit in tension.",
            "A barra redonda pré-tracionada não tem limite de esbeltez na tração.",
        ),
        families=("round_bar",),
    )
    ct = Number(
        NONE,
        same("Ct"),
        T(
            "Shear-lag factor, typed instead of computed.",
            "Coeficiente de redução da área líquida, digitado em vez de calculado.",
        ),
        most=1,
        group=CONNECTION,
        instead_of="lc ec connected_area rows",
    )
    agv = Number(
        CM2,
        same("Agv"),
        T(
            "Block shear: gross area in shear, instead of a layout.",
            "Rasgamento: área bruta cisalhada, em vez da disposição.",
        ),
        group=HOLES,
        usual=AREAS,
    )
    anv = Number(
        CM2,
        same("Anv"),
        T("Block shear: net area in shear.", "Rasgamento: área líquida cisalhada."),
        group=HOLES,
        usual=AREAS,
    )
    ant = Number(
        CM2,
        same("Ant"),
        T("Block shear: net area in tension.", "Rasgamento: área líquida tracionada."),
        least=0,
        group=HOLES,
        usual=AREAS,
    )
    cts = Amount(
        NONE,
        same("Cts"),
        T(
            "1 for uniform tension on Ant, 0.5 otherwise.",
            "1 para tração uniforme em Ant; 0,5 caso contrário.",
        ),
        most=1,
        default=1,
        group=HOLES,
    )
