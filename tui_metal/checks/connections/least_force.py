"""The least force that a connection resists. Some members are exempt, so it is a stated requirement."""

from collections.abc import Callable

from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN
from tui_metal.checks import clauses

_LEAST = 45.0
_REQUIRED = T(
    "Required ({clause}, from a single source): a connection resists at least 45 kN, except in lacing, sag "
    "rods, purlins and girts. This one resists {force}.",
    "Exigência ({clause}, de uma única fonte): a ligação resiste a pelo menos 45 kN, salvo em travejamentos, "
    "tirantes de barra redonda, terças e travessas. Esta resiste a {force}.",
)


def state_least_force(record: Record, force: float, reserve: Callable[[], float] | None = None) -> None:
    """`reserve` finds how many times the force is resisted, where the checks' ratios cannot tell."""
    ratios = (
        check.ratio ** (0.5 if check.limit.id == "bolt_interaction" else 1)
        for check in record.checks
        if check.limit.strength
    )
    if 0 < force < _LEAST and (ratio := max(ratios, default=0.0)):
        resisted = force * reserve() if reserve else force / ratio
        text = _REQUIRED(clause=clauses.LEAST_FORCE.number(record.edition), force=KN.show(round(resisted, 1)))
        (record.warnings if resisted < _LEAST else record.assumptions).append(text)
