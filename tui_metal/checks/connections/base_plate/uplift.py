"""A base plate's equilibrium in uplift."""

from __future__ import annotations

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, KNM
from tui_metal.checks import clauses
from tui_metal.checks.connections.base_plate import bearing
from tui_metal.checks.connections.base_plate.bearing import Balance
from tui_metal.checks.connections.base_plate.inputs import BasePlate

_RULE = clauses.UPLIFT
_EQUILIBRIUM = bearing.EQUILIBRIUM._replace(clause=_RULE)
_PULL = T("Tension in the more loaded row", "Tração na linha mais solicitada")
_NO_BEARING = Term("Y", CM, _RULE, bearing.large_bearing.term.title)
_OF_2024 = T(
    "NBR 8800:2008 has no method for uplift, so that of 2024 is used.",
    "A NBR 8800:2008 não tem método para o arrancamento; usa-se o de 2024.",
)
_NO_FRICTION = T(
    "In uplift there is no friction: the anchors take the whole shear, together with their tension.",
    "No arrancamento não há atrito: os chumbadores resistem a toda a cortante, junto com a tração.",
)


@formula("M_t", KNM, _RULE, T("Moment at which an edge starts to bear", "Momento em que uma borda se apoia"))
def touching_moment(P_t: float, f: float) -> float:
    return P_t * f


@formula("T", KN, _RULE, _PULL)
def even_pull(P_t: float) -> float:
    return P_t / 2


@formula("T", KN, _RULE, _PULL)
def uneven_pull(P_t: float, M: float, f: float) -> float:
    return P_t / 2 + M / (2 * f)


@formula("M_a", KNM, _RULE, bearing.anchor_moment.term.title)
def anchor_moment(M: float, M_t: float) -> float:
    return M - M_t


@formula("T", KN, _RULE, _PULL)
def levered_pull(P_t: float, q_max: float, Y: float) -> float:
    return P_t + q_max * Y


def lifted(p: BasePlate, record: Record, strongest: float) -> Balance | None:
    """None where nothing balances the loads."""
    P, M, f = p.tension or 0.0, abs(p.mx or 0.0), p.anchor_offset
    record.assumptions += [_OF_2024, _NO_FRICTION] if record.edition == 2008 else [_NO_FRICTION]
    touching = record.calc(touching_moment, P, f)
    if record.at_most("M", M, "M_t", touching):
        record.remark(
            T(
                "The plate is off the concrete, and both rows of anchors pull.",
                "A placa se descola do concreto, e as duas linhas de chumbadores tracionam.",
            )
        )
        pull = record.calc(uneven_pull, P, M, f) if M else record.calc(even_pull, P)
        return Balance(record.state(_NO_BEARING, 0.0), 0.0, pull)
    record.remark(
        T(
            "One edge bears on the concrete, at its strength, and the far row of anchors pulls.",
            "Uma borda se apoia no concreto, na sua resistência, e a linha oposta de chumbadores traciona.",
        )
    )
    q = record.calc(bearing.line_strength, strongest, p.plate_width)
    Y = bearing.edge_bearing(p, record, _EQUILIBRIUM, record.calc(anchor_moment, M, touching), q, strongest)
    return None if Y is None else Balance(Y, strongest, record.calc(levered_pull, P, q, Y))
