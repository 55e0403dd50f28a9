"""A welded I whose web buckles in bending, and sheds its share to the flanges."""

from __future__ import annotations

from math import pi, sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import lateral_buckling as flt
from tui_metal.checks.steel.bending import local_buckling as local
from tui_metal.checks.steel.bending.curve import CRITICAL, YIELD_LIMIT, Mode, Nominal
from tui_metal.checks.steel.bending.girder import Girder, within_scope
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.compression.local_buckling import flange_restraint
from tui_metal.sections.steel import Steel

_RULE = clauses.SLENDER_WEB
WEB_SLENDERNESS = Limit(
    "web_slenderness",
    T("Web slenderness", "Esbeltez da alma"),
    NONE,
    clauses.WEB_LIMIT,
    T(
        "Take a thicker web; below h/tw = 260, stiffeners at most 1.5 h apart may do.",
        "Use alma mais grossa; abaixo de h/tw = 260, enrijecedores a até 1,5 h podem bastar.",
    ),
    False,
)
STIFFENER_SIZE = T("The stiffeners' own size.", "As dimensões dos próprios enrijecedores.")
_LATERAL = Mode("FLT", flt.TITLE, _RULE, "L_b", "r_T", "M_c")
_FLANGE = Mode("FLMx", local.FLANGE_TITLE, _RULE, "b_c", "t_c", "M_c")
_GREATEST = T("Greatest h/tw", "Maior h/tw admitido")


@formula("lambda_w_max", NONE, clauses.WEB_LIMIT, _GREATEST)
def stiffened_limit(E: float, f_y: float) -> float:
    return min(11.7 * sqrt(E / f_y), 260)


@formula("lambda_w_max", NONE, clauses.WEB_LIMIT, _GREATEST)
def unstiffened_limit(E: float, f_y: float) -> float:
    return min(0.42 * E / f_y, 260)


@formula(
    "a_r", NONE, _RULE, T("Web area over the compressed flange's", "Área da alma sobre a da mesa comprimida")
)
def area_ratio(h_c: float, t_w: float, b_c: float, t_c: float) -> float:
    return h_c * t_w / (b_c * t_c)


@formula("k_pg", NONE, _RULE, T("Reduction for the slender web", "Redução devida à alma esbelta"))
def shedding(a_r: float, h_c: float, t_w: float, E: float, f_y: float) -> float:
    return min(1 - a_r / (1200 + 300 * a_r) * (h_c / t_w - 5.7 * sqrt(E / f_y)), 1)


@formula("M_c", KNM, _RULE, T("Yield of the compressed flange", "Escoamento da mesa comprimida"))
def compression_yield(k_pg: float, f_y: float, W_c: float) -> float:
    return k_pg * f_y * W_c


@formula("M_t", KNM, _RULE, T("Yield of the flange in tension", "Escoamento da mesa tracionada"))
def tension_yield(f_y: float, W_t: float) -> float:
    return f_y * W_t


@formula("M_r", KNM, _RULE, T("Yield with residual stresses", "Escoamento com tensões residuais"))
def residual_yield(M_c: float) -> float:
    return 0.7 * M_c


@formula(
    "r_T",
    CM,
    _RULE,
    T("Radius of gyration of the flange with hc/6 of web", "Raio de giração da mesa com hc/6 de alma"),
)
def flange_radius(t_c: float, b_c: float, h_c: float, t_w: float) -> float:
    return sqrt((t_c * b_c**3 + h_c / 6 * t_w**3) / (12 * (b_c * t_c + h_c / 6 * t_w)))


@formula("lambda_r_FLT", NONE, _RULE, YIELD_LIMIT)
def lateral_yield_limit(C_b: float, E: float, f_y: float) -> float:
    return pi * sqrt(C_b * E / (0.7 * f_y))


@formula("M_cr", KNM, _RULE, CRITICAL)
def lateral_critical(C_b: float, k_pg: float, E: float, W_c: float, lambda_: float) -> float:
    return C_b * k_pg * pi**2 * E * W_c / lambda_**2


@formula("M_cr_FLM", KNM, _RULE, CRITICAL)
def flange_critical(k_pg: float, E: float, k_c: float, W_c: float, lambda_: float) -> float:
    return 0.9 * k_pg * E * k_c * W_c / lambda_**2


def is_slender(depth: float, thickness: float, steel: Steel) -> bool:
    return depth / thickness > 5.7 * sqrt(steel.E / steel.fy)


def check_web(m: Bent, record: Record) -> None:
    s, steel = m.profile, m.steel
    stiffened = m.stiffener_spacing and record.at_most("a/h", m.stiffener_spacing / s.h, "", 1.5)
    record.not_checked += [STIFFENER_SIZE] if stiffened else []
    most = record.calc(stiffened_limit if stiffened else unstiffened_limit, steel.E, steel.fy)
    record.check(WEB_SLENDERNESS, s.h / s.tw, most)


def slender_web(m: Bent, record: Record, moment: float, g: Girder) -> Nominal:
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    if s.has_unequal_flanges:
        within_scope(record, s, g)
    record.remark(T("The web is slender.", "A alma é esbelta."))
    ratio = record.calc(area_ratio, g.hc, s.tw, *g.flange)
    if ratio > 10 or (kpg := record.calc(shedding, ratio, g.hc, s.tw, E, fy)) <= 0:
        raise NotCovered(
            T(
                "the slender web is too large for the compressed flange: at most ten times its area",
                "a alma esbelta é grande demais para a mesa comprimida: no máximo dez vezes a sua área",
            )
        )
    pulled, top = record.calc(tension_yield, fy, g.Wt), record.calc(compression_yield, kpg, fy, g.Wc)
    Mr = record.calc(residual_yield, top)
    if Lb := flt.unbraced_length(m, record):
        Cb = flt.gradient_factor(m, record, moment)
        radius = record.calc(flange_radius, g.flange.t, g.flange.b, g.hc, s.tw)
        slenderness = record.calc(_LATERAL.ratio, Lb, radius)
        limits = (
            record.calc(_LATERAL.plastic_limit, 1.1, E, fy),
            record.calc(lateral_yield_limit, Cb if record.edition == 2024 else 1.0, E, fy),
        )
        Mcr = record.calc(lateral_critical, Cb, kpg, E, g.Wc, slenderness)
        lateral = flt.on_the_curve(record, _LATERAL, Cb, top, slenderness, limits, lambda: Mr, Mcr)
    else:
        lateral = record.state(_LATERAL.plastic, top)
    record.remark(_FLANGE.title)
    kc, outstand = (
        record.calc(flange_restraint, s.h, s.tw),
        record.calc(_FLANGE.ratio, g.flange.b / 2, g.flange.t),
    )
    flange = _FLANGE.resistance(
        record,
        top,
        outstand,
        record.calc(_FLANGE.plastic_limit, 0.38, E, fy),
        lambda: record.calc(local.welded_yield_limit, E, kc, fy),
        lambda: Mr,
        lambda: record.calc(flange_critical, kpg, E, kc, g.Wc, outstand),
    )
    return Nominal(lateral, min(flange, pulled))
