"""Fillet welds that share one force."""

from __future__ import annotations

from math import inf

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.sketch import Dimension, Sketch, rectangle
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, KN, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.least_force import state_least_force
from tui_metal.checks.connections.weld.inputs import ELECTRODES, ON_ANGLE, Weld
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.yielding import YIELD, gross_yield
from tui_metal.sections.section import ANGLES

_LEAST_LEG = ((0.635, 0.3), (1.25, 0.5), (1.9, 0.6), (float("inf"), 0.8))  # up to this thickness
_MORE_WELD = T("Lengthen the welds or increase the leg.", "Alongue as soldas ou aumente a perna.")
_NO_LONGER = T(
    "Increase the leg or add welds: length beyond 300 legs does not count.",
    "Aumente a perna ou o número de cordões: o comprimento além de 300 pernas não conta.",
)
WELD_METAL = Limit("weld_metal", T("Weld metal", "Metal da solda"), KN, clauses.FILLET, _MORE_WELD)
BASE_METAL = Limit("base_metal", T("Base metal", "Metal-base"), KN, clauses.FILLET, _MORE_WELD)
LEG = Limit(
    "weld_leg",
    T("Least leg", "Perna mínima"),
    CM,
    clauses.FILLET_SIZE,
    T("Increase the leg.", "Aumente a perna."),
    False,
)
LENGTH = Limit(
    "weld_length",
    T("Least length", "Compr. mínimo"),
    CM,
    clauses.FILLET_LENGTH,
    T(
        "Make each weld at least 40 mm and four legs long.",
        "Faça cada solda com ao menos 40 mm e quatro pernas.",
    ),
    False,
)
LARGEST_LEG = Limit(
    "weld_leg_max",
    T("Largest leg", "Perna máxima"),
    CM,
    clauses.FILLET_EDGE,
    T("Take a smaller leg and longer welds.", "Use perna menor e soldas mais longas."),
    False,
)
ANGLE_YIELD = YIELD._replace(
    id="angle_yield", title=T("Angle's yield", "Escoam. da cantoneira"), strength=False
)
_ON_AN_EDGE = T("The welds may run along an edge.", "As soldas podem correr ao longo de uma borda.")
_SAY_EDGE = T(
    "along an edge the leg is at most {most}; say whether a weld runs along one",
    "ao longo de uma borda a perna é no máximo {most}; informe se alguma solda corre assim",
)
_LARGEST_LEG = Term(
    "d_w_max", MM, clauses.FILLET_EDGE, T("Largest leg along an edge", "Perna máxima ao longo de borda")
)
_LEG = Term(
    "d_w_min", MM, clauses.FILLET_SIZE, T("Least leg for this thickness", "Perna mínima para esta espessura")
)
_NEEDED_EACH = Term(
    "L_req", MM, clauses.FILLET, T("Length needed, each weld", "Comprimento necessário, cada solda"), "L_req"
)


@formula("beta", NONE, clauses.FILLET_LENGTH, T("Reduction for a long weld", "Redução para solda longa"))
def long_weld(L: float, d_w: float) -> float:
    return max(1.2 - 0.002 * (L / d_w), 0.6)


@formula("beta", NONE, clauses.FILLET_LENGTH, T("Only 180 legs count", "Só 180 pernas contam"))
def very_long_weld(d_w: float, L: float) -> float:
    return 180 * d_w / L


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


@formula("F_w_Rd", KN, clauses.FILLET, T("Resistance of the weld metal", "Resistência do metal da solda"))
def weld_resistance(f_w: float, A_w: float, gamma_w2: float) -> float:
    return 0.6 * f_w * A_w / gamma_w2


@formula("A_MB", CM2, clauses.FILLET, T("Area of the base metal", "Área do metal-base"))
def base_area(d_w: float, t: float, L_w: float) -> float:
    return min(d_w, t) * L_w


@formula("F_MB_Rd", KN, clauses.FILLET, T("Resistance of the base metal", "Resistência do metal-base"))
def base_resistance(f_y: float, A_MB: float, gamma_a1: float) -> float:
    return 0.6 * f_y * A_MB / gamma_a1


@formula("L_min", MM, clauses.FILLET_LENGTH, T("Least length", "Comprimento mínimo"))
def least_length(d_w: float) -> float:
    return max(4 * d_w, 4)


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


def _reduction(w: Weld, record: Record) -> float:
    if record.at_most("L/d_w", w.length / w.leg, "", 100):
        return 1.0
    if record.edition == 2024 and not record.at_most("L/d_w", w.length / w.leg, "", 300):
        return record.calc(very_long_weld, w.leg, w.length)
    return record.calc(long_weld, w.length, w.leg)


def _real_length(effective: float, leg: float, edition: int) -> float:
    """The shortest weld with this effective length, and no shorter than the least. There may be none."""
    legs = effective / leg
    if legs > 180 + 1e-9 and edition == 2024:
        return inf
    if legs > 100:  # invert long_weld: a parabola up to 300 legs, then a line
        legs = (1.2 - (1.44 - 0.008 * legs) ** 0.5) / 0.004 if legs < 180 else legs / 0.6
    return max(legs * leg, least_length.compute(leg))


def _welded_leg(w: Weld) -> tuple[float, float]:
    """Its width, and the centroid's distance from the heel."""
    s = w.profile
    if s.family not in ANGLES:
        raise InputError(
            "profile", T("must be an angle or a double angle", "deve ser cantoneira simples ou dupla")
        )
    return (s.legs[0], s.yg) if s.family == "double_angle" or w.connected_leg == "long" else (s.legs[1], s.xg)


def check_weld(w: Weld, record: Record) -> None:
    if w.force is None:
        raise InputError("", NO_LOAD)
    record.heading(T("Resistance", "Resistência"))
    total = record.calc(total_length, _reduction(w, record), w.count, w.length)
    metal = record.check(
        WELD_METAL,
        w.force,
        record.calc(
            weld_resistance,
            w.fw or ELECTRODES[w.electrode],
            record.calc(throat_area, w.leg, total),
            w.gamma_a2,
        ),
    )
    base = record.check(
        BASE_METAL,
        w.force,
        record.calc(base_resistance, w.steel.fy, record.calc(base_area, w.leg, w.t, total), w.gamma_a1),
    )
    if record.edition == 2024 and w.length >= 300 * w.leg:
        metal.advice = base.advice = _NO_LONGER
    record.heading(T("Size", "Dimensões"))
    record.check(
        LEG, record.state(_LEG, next(leg for most, leg in _LEAST_LEG if w.t <= most + 1e-9)), round(w.leg, 9)
    )
    record.check(LENGTH, round(record.calc(least_length, w.leg), 9), round(w.length, 9))
    needed = record.calc(needed_length, total, w.force, metal.capacity, base.capacity)
    record.state(_NEEDED_EACH, _real_length(needed / w.count, w.leg, record.edition))
    if w.profile:
        (b, c), angles = _welded_leg(w), 1 + ANGLES.index(w.profile.family)
        record.heading(ON_ANGLE)
        heel = record.state(
            _HEEL, _real_length(record.calc(heel_share, needed, angles, b, c), w.leg, record.edition)
        )
        record.state(_TOE, _real_length(record.calc(toe_share, needed, angles, c, b), w.leg, record.edition))
        if heel > w.length:
            record.warnings.append(
                T(
                    "Welds of this length are not balanced: the heel's would need {length}.",
                    "Soldas deste comprimento não ficam balanceadas: a do vértice precisaria de {length}.",
                )(length=MM.show(heel))
            )
        record.check(ANGLE_YIELD, w.force, record.calc(gross_yield, w.profile.A, w.steel.fy, w.gamma_a1))
    _check_largest_leg(w, record)
    state_least_force(record, w.force)
    record.assumptions.append(
        T(
            "The welds share the force evenly, with no moment, and each has its own base metal.",
            "As soldas dividem a força por igual, sem momento, e cada uma tem seu próprio metal-base.",
        )
    )
    record.not_checked.append(
        T(
            "Rupture and block shear of the parts joined, and the yield of those not described.",
            "Ruptura e rasgamento das peças unidas, e o escoamento das que não foram descritas.",
        )
    )


def _check_largest_leg(w: Weld, record: Record) -> None:
    if not w.along_edge:
        record.assumptions.append(
            T("No weld runs along an edge.", "Nenhuma solda corre ao longo de uma borda.")
        )
        return
    t = min(w.t, w.profile.t) if w.profile else w.t
    most = record.state(_LARGEST_LEG, t if t < 0.635 - 1e-9 else t - 0.15)
    if not record.check(LARGEST_LEG, round(w.leg, 9), round(most, 9)).ok and "along_edge" not in vars(w):
        record.bound(_ON_AN_EDGE, Problem("along_edge", _SAY_EDGE(most=MM.show(most))), along_edge=False)


def _sketch(w: Weld, record: Record) -> Sketch:
    width = _welded_leg(w)[0] if w.profile else max(w.length / 2, 6 * w.leg)
    welds = [rectangle(0, -w.leg, w.length, 0), rectangle(0, width, w.length, width + w.leg)][: w.count]
    sizes = [Dimension("bottom", 0, w.length, "L"), Dimension("left", -w.leg, 0, "dw")]
    return Sketch(
        frames=[rectangle(0, 0, 1.5 * w.length, width)],
        highlights=welds,
        highlight_meaning=T("weld ({count} in all)", "solda ({count} no total)")(count=w.count),
        dimensions=sizes + ([Dimension("right", 0, width, "b")] if w.profile else []),
    )


KIND = Kind(
    "weld",
    T("Fillet weld", "Solda de filete"),
    T(
        "Weld metal, base metal, and the limits of leg and length.",
        "Metal da solda, metal-base e os limites de perna e de comprimento.",
    ),
    Weld,
    check_weld,
    _sketch,
    {
        "force": "110",
        "leg": "5",
        "length": "100",
        "count": "2",
        "electrode": "E70",
        "t": "8",
        "steel": "ASTM A36",
    },
    loads=("force",),
    highlights=("L_req", "L_heel", "L_toe"),
)
