"""Fillets of one length that share a force evenly, and the lengths that balance them on an angle."""

from __future__ import annotations

from math import inf

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, MM
from tui_metal.checks import clauses
from tui_metal.checks.connections.weld import fillet
from tui_metal.checks.connections.weld.inputs import ON_ANGLE, Weld
from tui_metal.sections.section import ANGLES

_NO_LONGER = T(
    "Increase the leg or add welds: length beyond 300 legs does not count.",
    "Aumente a perna ou o número de cordões: o comprimento além de 300 pernas não conta.",
)
_NEEDED_EACH = Term(
    "L_req", MM, clauses.FILLET, T("Length needed, each weld", "Comprimento necessário, cada solda"), "L_req"
)


@formula(
    "L_w",
    CM,
    clauses.FILLET,
    T("Effective length of all the welds", "Comprimento efetivo de todas as soldas"),
)
def total_length(beta: float, n: float, L: float) -> float:
    return beta * n * L


@formula("A_w", CM2, clauses.FILLET, T("Area of the throat", "Área da garganta"))
def throat_area(d_w: float, L_w: float) -> float:
    return 0.707 * d_w * L_w


@formula("A_MB", CM2, clauses.FILLET, T("Area of the base metal", "Área do metal-base"))
def base_area(d_w: float, t: float, L_w: float) -> float:
    return min(d_w, t) * L_w


@formula(
    "L_tot",
    MM,
    clauses.FILLET,
    T("Effective length needed, in all", "Comprimento efetivo necessário, no total"),
    "L_total",
)
def needed_length(L_w: float, F_Sd: float, F_w_Rd: float, F_MB_Rd: float) -> float:
    return L_w * F_Sd / min(F_w_Rd, F_MB_Rd)


@formula(
    "L_ef_heel",
    MM,
    clauses.FILLET,
    T("Heel's share, for each angle", "Parcela do vértice, em cada cantoneira"),
)
def heel_share(L_tot: float, n: float, b: float, c: float) -> float:
    return L_tot / n * ((b - c) / b)


@formula(
    "L_ef_toe", MM, clauses.FILLET, T("Toe's share, for each angle", "Parcela da ponta, em cada cantoneira")
)
def toe_share(L_tot: float, n: float, c: float, b: float) -> float:
    return L_tot / n * (c / b)


_HEEL = Term(
    "L_heel",
    MM,
    clauses.FILLET,
    T("Balanced length at the heel", "Comprimento balanceado no vértice"),
    "L_heel",
)
_TOE = Term(
    "L_toe", MM, clauses.FILLET, T("Balanced length at the toe", "Comprimento balanceado na ponta"), "L_toe"
)


def _real_length(effective: float, leg: float, edition: int) -> float:
    """The shortest weld with this effective length, and no shorter than the least. There may be none."""
    legs = effective / leg
    if legs > 180 + 1e-9 and edition == 2024:
        return inf
    if legs > 100:  # invert long_weld: a parabola up to 300 legs, then a line
        legs = (1.2 - (1.44 - 0.008 * legs) ** 0.5) / 0.004 if legs < 180 else legs / 0.6
    return max(legs * leg, fillet.least_length.compute(leg))


def welded_leg(w: Weld) -> tuple[float, float]:
    """Its width, and the centroid's distance from the heel."""
    s = w.profile
    if s.family not in ANGLES:
        raise InputError(
            "profile", T("must be an angle or a double angle", "deve ser cantoneira simples ou dupla")
        )
    return (s.legs[0], s.yg) if s.family == "double_angle" or w.connected_leg == "long" else (s.legs[1], s.xg)


def check_even(w: Weld, record: Record, force: float, length: float) -> None:
    record.heading(T("Resistance", "Resistência"))
    total = record.calc(total_length, fillet.reduction(record, length, w.leg), w.count, length)
    metal = record.check(
        fillet.WELD_METAL,
        force,
        record.calc(
            fillet.weld_resistance,
            w.strength,
            record.calc(throat_area, w.leg, total),
            w.gamma_a2,
        ),
    )
    base = record.check(
        fillet.BASE_METAL,
        force,
        record.calc(
            fillet.base_resistance, w.steel.fy, record.calc(base_area, w.leg, w.t, total), w.gamma_a1
        ),
    )
    if record.edition == 2024 and length >= 300 * w.leg:
        metal.advice = base.advice = _NO_LONGER
    fillet.check_least_sizes(w, record, length)
    needed = record.calc(needed_length, total, force, metal.capacity, base.capacity)
    record.state(_NEEDED_EACH, _real_length(needed / w.count, w.leg, record.edition))
    if w.profile:
        (b, c), angles = welded_leg(w), 1 + ANGLES.index(w.profile.family)
        record.heading(ON_ANGLE)
        heel = record.state(
            _HEEL, _real_length(record.calc(heel_share, needed, angles, b, c), w.leg, record.edition)
        )
        record.state(_TOE, _real_length(record.calc(toe_share, needed, angles, c, b), w.leg, record.edition))
        if heel > length:
            record.warnings.append(
                T(
                    "Welds of this length are not balanced: the heel's would need {length}.",
                    "Soldas deste comprimento não ficam balanceadas: a do vértice precisaria de {length}.",
                )(length=MM.show(heel))
            )
    record.assumptions.append(
        T(
            "The welds share the force evenly, with no moment, and each has its own base metal.",
            "As soldas dividem a força por igual, sem momento, e cada uma tem seu próprio metal-base.",
        )
    )
