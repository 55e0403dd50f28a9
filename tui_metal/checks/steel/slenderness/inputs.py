"""The fields of the slenderness limits and of a double angle's spacers."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Flag, Number
from tui_metal.calc.lengths import LONGEST
from tui_metal.calc.text import T
from tui_metal.calc.units import CM
from tui_metal.checks.steel.bar import BRACING, Bar


class Slender(Bar):
    spacer_distance = Number(
        CM,
        T("Spacers every", "Presilhas a cada"),
        T(
            "Distance between spacers. Blank: the largest allowed, stated as a requirement.",
            "Distância entre chapas espaçadoras. Em branco: a maior permitida, indicada como exigência.",
        ),
        most=LONGEST,
        families=("double_angle", "back_to_back"),
        aliases="spacer_spacing",
        usual=(10, 290),
    )
    spacers = Choice(
        T("Spacers", "Presilhas"),
        T(
            "How the spacers are fastened. Under 2024, snug bolts reduce the capacity more.",
            "Como as chapas espaçadoras são ligadas. Na edição de 2024, o aperto normal reduz mais a "
            "resistência.",
        ),
        {
            "snug": T("snug bolts", "aperto normal"),
            "welded": T("welded or pretensioned", "solda ou protensão"),
        },
        "snug",
        {"pretensioned": "welded"},
        families=("double_angle",),
    )
    waive_slenderness = Flag(
        T("Waive L/r", "Dispensar L/r"),
        T(
            "2024 only recommends the slenderness limits. Waiving them goes on the record.",
            "A edição de 2024 só recomenda os limites de esbeltez. A dispensa fica registrada.",
        ),
        group=BRACING,
    )
