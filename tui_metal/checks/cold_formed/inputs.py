"""The fields of a cold-formed member."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, KNM, Unit
from tui_metal.checks.steel.bar import ROOF
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.sections.section import COLD_FORMED

SHEET = T("Cold-formed", "Formado a frio")
METHODS = {
    "effective_section": T("effective section", "seção efetiva"),
    "direct_strength": T("direct strength", "resistência direta"),
    "effective_width": T("effective width", "largura efetiva"),
}
_CRITICAL = T("{what}, typed instead of computed.", "{what}, em vez do valor calculado.")


def _critical(symbol: str, unit: Unit, what: T) -> Number:
    return Number(
        unit,
        same(symbol),
        _CRITICAL(what=what),
        group=SHEET,
        families=(COLD_FORMED,),
        usual=(0, 20_000 if unit is KN else 2000),
        weakens="compression" if unit is KN else "bending_x bending_y",
    )


class ColdMember(SteelMember):
    hogs_by_gravity = False  # no field: an action other than wind gives a negative Mx

    method = Choice(
        T("Method", "Método"),
        T(
            "For local buckling: MSE, MRD or MLE. Direct strength takes whatever the chosen one lacks.",
            "Para a flambagem local: MSE, MRD ou MLE. A resistência direta cobre o que faltar ao escolhido.",
        ),
        METHODS,
        "effective_section",
        dict.fromkeys(("mse", "esm"), "effective_section")
        | dict.fromkeys(("mrd", "dsm"), "direct_strength")
        | dict.fromkeys(("mle", "ewm", "effective_widths", "larguras_efetivas"), "effective_width"),
        group=SHEET,
        families=(COLD_FORMED,),
    )
    nl = _critical("Nl", KN, T("Elastic local buckling force", "Força de flambagem local elástica"))
    ndist = _critical(
        "Ndist", KN, T("Elastic distortional buckling force", "Força de flambagem distorcional elástica")
    )
    ml = _critical(
        "Ml", KNM, T("Elastic local buckling moment about x", "Momento de flambagem local elástica em x")
    )
    mdist = _critical(
        "Mdist",
        KNM,
        T("Elastic distortional buckling moment about x", "Momento de flambagem distorcional elástica em x"),
    )
    sheeting = Choice(
        T("Sheeting", "Telha parafusada"),
        T(
            "Sheeting screwed to the top flange of a simple or a continuous purlin. Under uplift, annex F "
            "then stands for FLT.",
            "Telha parafusada na mesa superior de terça biapoiada ou contínua. Sob sucção, o anexo F "
            "substitui então a FLT.",
        ),
        {"simple": T("simple span", "biapoiada"), "continuous": T("continuous", "contínua")},
        group=ROOF,
        families=("lipped_channel", "lipped_z"),
    )
