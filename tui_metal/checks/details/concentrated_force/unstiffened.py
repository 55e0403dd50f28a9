"""The flange and the web under the force, with no stiffeners."""

from __future__ import annotations

from math import pow as power
from math import sqrt

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN
from tui_metal.checks import clauses
from tui_metal.checks.details.concentrated_force.flanges import check_worse_flange
from tui_metal.checks.details.concentrated_force.inputs import ConcentratedForce
from tui_metal.sections.section import Flange

_SPREAD = T(
    "Lengthen the bearing, add a pair of stiffeners, or take a thicker web.",
    "Alongue o apoio, ponha um par de enrijecedores ou use alma mais grossa.",
)
FLANGE_BENDING = Limit(
    "flange_bending",
    T("Flange bending", "Flexão local da mesa"),
    KN,
    clauses.FLANGE_BENDING,
    T(
        "Add a pair of stiffeners, or take a thicker flange.",
        "Ponha um par de enrijecedores ou use mesa mais grossa.",
    ),
)
WEB_YIELD = Limit("web_yield", T("Web yielding", "Escoamento da alma"), KN, clauses.WEB_YIELD, _SPREAD)
WEB_CRIPPLING = Limit("web_crippling", T("Web crippling", "Enrugamento"), KN, clauses.WEB_CRIPPLING, _SPREAD)
WEB_BUCKLING = Limit(
    "web_buckling",
    T("Web buckling", "Flambagem da alma"),
    KN,
    clauses.WEB_BUCKLING,
    T(
        "Add a pair of stiffeners, or take a thicker web.",
        "Ponha um par de enrijecedores ou use alma mais grossa.",
    ),
)
_INSIDE = T("Resistance away from the end", "Resistência longe da ponta")
_AT_END = T("Resistance near the end", "Resistência perto da ponta")
_WELDED_K = Term(
    "k", CM, clauses.WEB_YIELD, T("The flange alone, without its welds", "Só a mesa, sem contar suas soldas")
)


@formula("F_Rd_f", KN, clauses.FLANGE_BENDING, _INSIDE)
def bending(t_f: float, f_y: float, gamma_a1: float) -> float:
    return 6.25 * t_f**2 * f_y / gamma_a1


@formula("F_Rd_f", KN, clauses.FLANGE_BENDING, _AT_END)
def end_bending(t_f: float, f_y: float, gamma_a1: float) -> float:
    return 0.5 * 6.25 * t_f**2 * f_y / gamma_a1


@formula("k", CM, clauses.WEB_YIELD, T("The flange with its fillet", "A mesa com sua concordância"))
def rolled_k(d: float, h: float) -> float:
    return (d - h) / 2


@formula("F_Rd_y", KN, clauses.WEB_YIELD, _INSIDE)
def yielding(k: float, l_n: float, f_y: float, t_w: float, gamma_a1: float) -> float:
    return 1.1 * (5 * k + l_n) * f_y * t_w / gamma_a1


@formula("F_Rd_y", KN, clauses.WEB_YIELD, _AT_END)
def end_yielding(k: float, l_n: float, f_y: float, t_w: float, gamma_a1: float) -> float:
    return 1.1 * (2.5 * k + l_n) * f_y * t_w / gamma_a1


@formula("F_0", KN, clauses.WEB_CRIPPLING, T("Reference force", "Força de referência"))
def crippling_base(t_w: float, E: float, f_y: float, t_f: float) -> float:
    return t_w**2 * sqrt(E * f_y * t_f / t_w)


@formula("F_Rd_c", KN, clauses.WEB_CRIPPLING, _INSIDE)
def crippling(F_0: float, l_n: float, d: float, t_w: float, t_f: float, gamma_a1: float) -> float:
    return 0.66 * F_0 * (1 + 3 * (l_n / d) * power(t_w / t_f, 1.5)) / gamma_a1


@formula("F_Rd_c", KN, clauses.WEB_CRIPPLING, _AT_END)
def end_crippling(F_0: float, l_n: float, d: float, t_w: float, t_f: float, gamma_a1: float) -> float:
    return 0.33 * F_0 * (1 + 3 * (l_n / d) * power(t_w / t_f, 1.5)) / gamma_a1


@formula("F_Rd_c", KN, clauses.WEB_CRIPPLING, _AT_END)
def long_end_crippling(F_0: float, l_n: float, d: float, t_w: float, t_f: float, gamma_a1: float) -> float:
    return 0.33 * F_0 * (1 + (4 * l_n / d - 0.2) * power(t_w / t_f, 1.5)) / gamma_a1


@formula("F_Rd_b", KN, clauses.WEB_BUCKLING, _INSIDE)
def buckling(t_w: float, E: float, f_y: float, h: float, gamma_a1: float) -> float:
    return 24 * t_w**3 * sqrt(E * f_y) / (h * gamma_a1)


@formula("F_Rd_b", KN, clauses.WEB_BUCKLING, _AT_END)
def end_buckling(t_w: float, E: float, f_y: float, h: float, gamma_a1: float) -> float:
    return 0.5 * 24 * t_w**3 * sqrt(E * f_y) / (h * gamma_a1)


def is_at_end(c: ConcentratedForce, record: Record) -> bool:
    return record.at_most("x", round(c.x, 9), "d", round(c.profile.d, 9))


def _reaches(c: ConcentratedForce, record: Record, symbol: str, least: float) -> bool:
    return record.at_most(symbol, round(least, 9), "x", round(c.x, 9))


def _bending(c: ConcentratedForce, record: Record, flange: Flange) -> float:
    rule = bending if _reaches(c, record, "10·t_f", 10 * flange.t) else end_bending
    return record.calc(rule, flange.t, c.steel.fy, c.gamma_a1)


def _yielding(c: ConcentratedForce, record: Record, flange: Flange) -> float:
    s = c.profile
    k = record.calc(rolled_k, s.d, s.h) if s.family == "i_rolled" else record.state(_WELDED_K, flange.t)
    rule = end_yielding if is_at_end(c, record) else yielding
    return record.calc(rule, k, c.ln, c.steel.fy, s.tw, c.gamma_a1)


def _crippling(c: ConcentratedForce, record: Record, flange: Flange) -> float:
    s = c.profile
    base = record.calc(crippling_base, s.tw, c.steel.E, c.steel.fy, flange.t)
    if _reaches(c, record, "d/2", s.d / 2):
        rule = crippling
    else:
        rule = end_crippling if record.at_most("l_n/d", c.ln / s.d, "", 0.2) else long_end_crippling
    return record.calc(rule, base, c.ln, s.d, s.tw, flange.t, c.gamma_a1)


def check_unstiffened(c: ConcentratedForce, record: Record) -> None:
    s = c.profile
    if c.pulls:
        check_worse_flange(c, record, FLANGE_BENDING, _bending)
    check_worse_flange(c, record, WEB_YIELD, _yielding)
    if c.pulls:
        return
    check_worse_flange(c, record, WEB_CRIPPLING, _crippling)
    if c.both_flanges:
        record.heading(WEB_BUCKLING.title)
        rule = buckling if _reaches(c, record, "d/2", s.d / 2) else end_buckling
        capacity = record.calc(rule, s.tw, c.steel.E, c.steel.fy, s.h, c.gamma_a1)
        record.check(WEB_BUCKLING, c.force or 0.0, capacity)
