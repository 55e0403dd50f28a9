"""The concrete under a base plate, and the plate's equilibrium in compression, by AISC Design Guide 1."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, MPA
from tui_metal.checks import clauses
from tui_metal.checks.connections.base_plate.inputs import BasePlate

_RULE = clauses.BASE_PLATE
_TOO_SMALL = T(
    "The plate is too small for equilibrium: make it longer or wider.",
    "A placa é pequena demais para o equilíbrio: aumente seu comprimento ou sua largura.",
)
BEARING = Limit("concrete_bearing", T("Concrete", "Concreto"), MPA, _RULE, _TOO_SMALL)
EQUILIBRIUM = Limit("equilibrium", T("Equilibrium", "Equilíbrio"), KNM, _RULE, _TOO_SMALL)
_BEARING_LENGTH = T("Length in bearing", "Comprimento comprimido")
_STRENGTH = T("Bearing strength of the concrete", "Tensão resistente do concreto")


class Balance(NamedTuple):
    """What holds the plate in equilibrium."""

    length: float  # in bearing
    stress: float
    pull: float  # in the more loaded row of anchors


@formula("f_p_max", MPA, _RULE, _STRENGTH)
def strength_by_aisc(f_ck: float, A_2: float, A_1: float) -> float:
    return f_ck * 0.65 * 0.85 * min(sqrt(A_2 / A_1), 2)


@formula("f_p_max", MPA, clauses.CONCRETE_BEARING, _STRENGTH)
def strength_2008(f_ck: float, A_2: float, A_1: float) -> float:
    return min(f_ck * sqrt(A_2 / A_1) / (1.4 * 1.4), f_ck)


@formula("f_p_max", MPA, clauses.CONCRETE_BEARING, _STRENGTH)
def strength_2024(f_ck: float, A_2: float, A_1: float) -> float:
    return min(0.85 * f_ck * sqrt(A_2 / A_1), 1.7 * f_ck) / 1.4


@formula("q_max", KN_PER_M, _RULE, T("Bearing strength per length", "Resistência por unidade de comprimento"))
def line_strength(f_p_max: float, B: float) -> float:
    return f_p_max * B


@formula("e", CM, _RULE, T("Eccentricity", "Excentricidade"))
def eccentricity(M: float, P: float) -> float:
    return M / P


@formula(
    "e_crit",
    CM,
    _RULE,
    T(
        "Eccentricity at which the anchors start to pull",
        "Excentricidade a partir da qual os chumbadores tracionam",
    ),
)
def critical_eccentricity(N: float, P: float, q_max: float) -> float:
    return N / 2 - P / (2 * q_max)


@formula("Y", CM, _RULE, _BEARING_LENGTH)
def small_bearing(N: float, e: float) -> float:
    return N - 2 * e


@formula("f_p", MPA, _RULE, T("Stress on the concrete", "Tensão no concreto"))
def bearing_stress(P: float, B: float, Y: float) -> float:
    return P / (B * Y)


@formula("M_a", KNM, _RULE, T("Moment about the anchors", "Momento em relação aos chumbadores"))
def anchor_moment(M: float, P: float, f: float) -> float:
    return M + P * f


@formula("M_a_max", KNM, _RULE, T("Most that the concrete can balance", "Máximo que o concreto equilibra"))
def balancing_moment(q_max: float, f: float, N: float) -> float:
    return q_max * (f + N / 2) ** 2 / 2


@formula("Y", CM, _RULE, _BEARING_LENGTH)
def large_bearing(f: float, N: float, M_a: float, M_a_max: float) -> float:
    return (f + N / 2) * (1 - sqrt(1 - M_a / M_a_max))


@formula("T", KN, _RULE, T("Tension in the anchors", "Tração nos chumbadores"))
def anchor_pull(q_max: float, Y: float, P: float) -> float:
    return q_max * Y - P


def bearing_strength(p: BasePlate, record: Record) -> float:
    length, width = p.pedestal_length or p.plate_length, p.pedestal_width or p.plate_width
    if not 0.8 <= (length / p.plate_length) / (width / p.plate_width) <= 1.25:
        # Only the part of a pedestal that is shaped like the plate confines it.
        times = 1.25 * min(length / p.plate_length, width / p.plate_width)
        length, width = min(length, times * p.plate_length), min(width, times * p.plate_width)
        record.remark(
            T(
                "The pedestal counts as {length} by {width}, to stay near the plate's shape.",
                "O bloco conta como {length} por {width}, para ficar próximo da forma da placa.",
            )(length=CM.show(length), width=CM.show(width))
        )
    by_edition = strength_2008 if record.edition == 2008 else strength_2024
    rule = strength_by_aisc if p.bearing_rule == "aisc" else by_edition
    return record.calc(rule, p.fck, length * width, p.plate_length * p.plate_width)


def _bearing_limit(p: BasePlate) -> Limit:
    return BEARING if p.bearing_rule == "aisc" else BEARING._replace(clause=clauses.CONCRETE_BEARING)


def edge_bearing(
    p: BasePlate, record: Record, limit: Limit, moment: float, q: float, strongest: float
) -> float | None:
    """The length that balances `moment` about the anchors, with the concrete at its strength."""
    f, N = p.anchor_offset, p.plate_length
    balance = record.check(limit, moment, record.calc(balancing_moment, q, f, N))
    if not balance.ok:
        return None
    Y = record.calc(large_bearing, f, N, moment, balance.capacity)
    # At 100 % by assumption, so it must not hide the check that really governs.
    record.check(_bearing_limit(p)._replace(strength=False), strongest, strongest)
    return Y


def pressed(p: BasePlate, record: Record, strongest: float) -> Balance | None:
    """None where nothing balances the loads."""
    P, M, N, B, f = p.compression or 0.0, abs(p.mx or 0.0), p.plate_length, p.plate_width, p.anchor_offset
    q = record.calc(line_strength, strongest, B)
    e = record.calc(eccentricity, M, P) if P else float("inf") if M else 0.0
    # With the bearing already past the anchors, pulling on them cannot help.
    if record.at_most("e", e, "e_crit", record.calc(critical_eccentricity, N, P, q)) or q * (f + N / 2) <= P:
        Y = record.calc(small_bearing, N, e)
        stress = record.calc(bearing_stress, P, B, Y) if Y > 0 else float("inf")
        return Balance(Y, stress, 0.0) if record.check(_bearing_limit(p), stress, strongest).ok else None
    record.remark(
        T(
            "Large eccentricity: the concrete works at its strength, and the anchors pull.",
            "Grande excentricidade: o concreto trabalha na sua resistência, e os chumbadores tracionam.",
        )
    )
    length = edge_bearing(p, record, EQUILIBRIUM, record.calc(anchor_moment, M, P, f), q, strongest)
    if length is None:
        return None
    return Balance(length, strongest, max(record.calc(anchor_pull, q, length, P), 0.0))
