"""The fields of a member in compression."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import NONE
from tui_metal.checks.connections.end.inputs import End
from tui_metal.checks.steel.bar import BRACING
from tui_metal.checks.steel.slenderness.inputs import Slender

_SUPPORT = T(
    "{name}: {recommended} (theoretical {theoretical})", "{name}: {recommended} (teórico {theoretical})"
)
SUPPORTS = {
    key: (recommended, _SUPPORT(name=name, recommended=recommended, theoretical=theoretical))
    for key, name, theoretical, recommended in (
        ("pinned-pinned", T("pinned, pinned", "rótula e rótula"), 1.0, 1.0),
        ("fixed-fixed", T("fixed, fixed", "engaste e engaste"), 0.5, 0.65),
        ("fixed-pinned", T("fixed, pinned", "engaste e rótula"), 0.7, 0.8),
        ("fixed-guided", T("fixed, guided", "engaste e engaste móvel"), 1.0, 1.2),
        ("fixed-free", T("fixed, free", "engaste e ponta livre"), 2.0, 2.1),
        ("pinned-guided", T("pinned, guided", "rótula e engaste móvel"), 2.0, 2.0),
    )
}


def _factor(symbol: str, length: str) -> Number:
    help = T(
        "Buckling factor for {length}. Blank: K.", "Coeficiente de flambagem para {length}. Em branco: K."
    )
    return Number(
        NONE, same(symbol), help(length=length), least=0.01, most=100, named=SUPPORTS, group=BRACING
    )


class Strut(Slender, End):
    k = Amount(
        NONE,
        same("K"),
        T(
            "Buckling factor in compression: a number, or a support condition for its recommended value.",
            "Coeficiente de flambagem na compressão: um número, ou uma condição de apoio para usar o valor "
            "recomendado.",
        ),
        least=0.01,
        most=100,
        default=1,
        named=SUPPORTS,
    )
    kx = _factor("Kx", "Lx")
    ky = _factor("Ky", "Ly")
    kz = _factor("Kz", "Lz")
