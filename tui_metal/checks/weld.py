"""Fillet welds that share one force."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Choice, Count, Number
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.sketch import Dimension, Sketch, rectangle
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, KN, MM, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.item import NO_LOAD, Item, Kind, profile_field, steel_field
from tui_metal.sections.profile_input import LEGS
from tui_metal.sections.section import ANGLES

_ELECTRODES = {"E60": 41.5, "E70": 48.5, "E80": 55.0}
_LEAST_LEG = ((0.635, 0.3), (1.25, 0.5), (1.9, 0.6), (float("inf"), 0.8))  # up to this thickness
_ON_ANGLE = T("Balanced on an angle", "Balanceada em cantoneira")
_MORE_WELD = T("Lengthen the welds or increase the leg.", "Alongue as soldas ou aumente a perna.")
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
_LEG = Term(
    "d_w_min", MM, clauses.FILLET_SIZE, T("Least leg for this thickness", "Perna mínima para esta espessura")
)
_NEEDED_EACH = Term(
    "L_req", MM, clauses.FILLET, T("Length needed, each weld", "Comprimento necessário, cada solda"), "L_req"
)


class Weld(Item):
    force = Number(
        KN,
        T("Force", "Força"),
        T(
            "Design force on all the welds, through their centroid.",
            "Força de cálculo em todas as soldas, pelo seu centroide.",
        ),
        least=0,
    )
    leg = Amount(
        MM, T("Leg", "Perna"), T("The fillet's leg.", "A perna do filete."), least=1, most=100, required=True
    )
    length = Amount(
        MM, T("Length", "Comprimento"), T("Of each weld.", "De cada solda."), most=100_000, required=True
    )
    count = Count(
        T("Welds", "Cordões"),
        T(
            "How many welds of this length share the force.",
            "Quantos cordões deste comprimento dividem a força.",
        ),
        least=1,
    )
    electrode = Choice(
        T("Electrode", "Eletrodo"),
        T(
            "fw is 415, 485 or 550 MPa. Blank: E60, the weakest.",
            "fw é 415, 485 ou 550 MPa. Em branco: E60, o mais fraco.",
        ),
        {name: same(name) for name in _ELECTRODES},
        "E60",
        {f"{name.lower()}xx": name for name in _ELECTRODES},
    )
    fw = Number(
        MPA,
        same("fw"),
        T(
            "The weld metal's strength, instead of an electrode.",
            "Resistência do metal da solda, em vez do eletrodo.",
        ),
        least=100,
        most=1200,
    )
    t = Amount(
        MM,
        T("Thickness", "Espessura"),
        T("Of the thinner part.", "Da peça mais fina."),
        most=1000,
        required=True,
    )
    steel = steel_field(
        T("The weaker steel of the parts joined.", "O aço mais fraco entre as peças unidas."), required=True
    )
    profile = profile_field(
        T(
            "An angle or a double angle, to balance the heel and toe welds about its centroid.",
            "Uma cantoneira simples ou dupla, para balancear as soldas do vértice e da ponta no seu "
            "centroide.",
        ),
        group=_ON_ANGLE,
    )
    connected_leg = Choice(
        T("Connected leg", "Aba conectada"),
        T("Which leg of a single angle is welded.", "Qual aba da cantoneira é soldada."),
        LEGS,
        "long",
        group=_ON_ANGLE,
    )


@formula("beta", NONE, clauses.FILLET_LENGTH, T("Reduction for a long weld", "Redução para solda longa"))
def long_weld(L: float, d_w: float) -> float:
    return max(1.2 - 0.002 * (L / d_w), 0.6)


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
def weld_resistance(f_w: float, A_w: float) -> float:
    return 0.6 * f_w * A_w / 1.35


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


def _real_length(effective: float, leg: float) -> float:
    """The shortest weld with this effective length, and no shorter than the least."""
    legs = effective / leg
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
    beta = (
        1.0 if record.at_most("L/d_w", w.length / w.leg, "", 100) else record.calc(long_weld, w.length, w.leg)
    )
    total = record.calc(total_length, beta, w.count, w.length)
    metal = record.check(
        WELD_METAL,
        w.force,
        record.calc(
            weld_resistance, w.fw or _ELECTRODES[w.electrode], record.calc(throat_area, w.leg, total)
        ),
    )
    base = record.check(
        BASE_METAL,
        w.force,
        record.calc(base_resistance, w.steel.fy, record.calc(base_area, w.leg, w.t, total), w.gamma_a1),
    )
    record.heading(T("Size", "Dimensões"))
    record.check(
        LEG, record.state(_LEG, next(leg for most, leg in _LEAST_LEG if w.t <= most + 1e-9)), round(w.leg, 9)
    )
    record.check(LENGTH, round(record.calc(least_length, w.leg), 9), round(w.length, 9))
    needed = record.calc(needed_length, total, w.force, metal.capacity, base.capacity)
    record.state(_NEEDED_EACH, _real_length(needed / w.count, w.leg))
    if w.profile:
        (b, c), angles = _welded_leg(w), 1 + ANGLES.index(w.profile.family)
        record.heading(_ON_ANGLE)
        heel = record.state(_HEEL, _real_length(record.calc(heel_share, needed, angles, b, c), w.leg))
        record.state(_TOE, _real_length(record.calc(toe_share, needed, angles, c, b), w.leg))
        if heel > w.length:
            record.warnings.append(
                T(
                    "Welds of this length are not balanced: the heel's would need {length}.",
                    "Soldas deste comprimento não ficam balanceadas: a do vértice precisaria de {length}.",
                )(length=MM.show(heel))
            )
    if w.leg > w.t:
        record.warnings.append(
            T(
                "The leg is larger than the thinner part.",
                "A perna é maior que a espessura da peça mais fina.",
            )
        )
    record.assumptions.append(
        T(
            "The welds share the force evenly, with no moment, and each has its own base metal.",
            "As soldas dividem a força por igual, sem momento, e cada uma tem seu próprio metal-base.",
        )
    )
    record.not_checked.append(
        T(
            "Yield, rupture and block shear of the parts joined; the largest leg along an edge.",
            "Escoamento, ruptura e rasgamento das peças unidas; a perna máxima ao longo de bordas.",
        )
    )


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
