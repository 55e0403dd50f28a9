"""A welded I bent about x, as seen from its compressed flange. Unequal flanges need this view."""

from __future__ import annotations

from math import pi, sqrt
from typing import NamedTuple

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM3, CM4, KNM, NONE, PER_CM
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import lateral_buckling as flt
from tui_metal.checks.steel.bending import local_buckling as local
from tui_metal.checks.steel.bending.curve import CRITICAL, YIELD_LIMIT, Mode, Nominal, limit, residual_yield
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.sections.section import Flange, Section

_RULE = clauses.UNEQUAL_BENDING
_LATERAL = Mode("FLT", flt.TITLE, _RULE, "L_b", "r_T")
_FLANGE = Mode("FLMx", local.FLANGE_TITLE, _RULE, "b_c", "t_c")
_WEB = Mode("FLAx", local.WEB_TITLE, _RULE, "h_c", "t_w")
_WC = Term("W_c", CM3, None, T("Modulus at the compressed flange", "Módulo na mesa comprimida"))
_WT = Term("W_t", CM3, None, T("Modulus at the flange in tension", "Módulo na mesa tracionada"))
_HC = Term(
    "h_c",
    CM,
    None,
    T("Twice the web's depth in elastic compression", "Dobro da alma comprimida no regime elástico"),
)
_HP = Term(
    "h_p",
    CM,
    None,
    T("Twice the web's depth in plastic compression", "Dobro da alma comprimida no regime plástico"),
)
_TOO_UNEQUAL = T(
    "the flanges are too unequal: each must have a tenth of Iy, and the small one with the web more area "
    "than the large one",
    "as mesas são desiguais demais: cada uma deve ter um décimo de Iy, e a menor com a alma, mais área que a "
    "maior",
)


class Girder(NamedTuple):
    flange: Flange  # the compressed one
    Wc: float
    Wt: float
    hc: float
    hp: float


def girder(s: Section, side: str) -> Girder:
    step = 1 if side == "top" else -1
    (pushed, pulled), (Wc, Wt) = s.flanges[::step], s.side_moduli[::step]
    if not s.has_unequal_flanges:
        return Girder(pushed, Wc, Wt, s.h, s.h)
    to_centroid, clear = s.yg if side == "top" else s.d - s.yg, s.d - pushed.t - pulled.t
    return Girder(pushed, Wc, Wt, 2 * (to_centroid - pushed.t), clear + (pulled.area - pushed.area) / s.tw)


@formula("I_yT", CM4, _RULE, T("Inertia of the compressed tee about y", "Inércia do T comprimido em y"))
def tee_inertia(t_c: float, b_c: float, h_c: float, t_w: float) -> float:
    return (t_c * b_c**3 + h_c / 2 * t_w**3) / 12


@formula("r_T", CM, _RULE, T("Radius of gyration of the compressed tee", "Raio de giração do T comprimido"))
def tee_radius(I_yT: float, b_c: float, t_c: float, h_c: float, t_w: float) -> float:
    return sqrt(I_yT / (b_c * t_c + h_c / 2 * t_w))


@formula("alpha_y", NONE, _RULE, T("The compressed tee's share of Iy", "Parcela de Iy do T comprimido"))
def inertia_share(I_yT: float, I_y: float) -> float:
    return I_yT / I_y


@formula("M_r_FLT", KNM, _RULE, residual_yield.term.title)
def lateral_yield(f_y: float, W_c: float, W_t: float) -> float:
    return min(0.7 * f_y * W_c, f_y * W_t)


@formula("beta_1", PER_CM, _RULE, flt.beta.term.title)
def beta_1(M_r_FLT: float, E: float, J: float) -> float:
    return M_r_FLT / (E * J)


@formula("beta_1", PER_CM, _RULE, flt.beta_2024.term.title)
def beta_1_2024(M_r_FLT: float, C_b: float, E: float, J: float) -> float:
    return M_r_FLT / (C_b * E * J)


@formula("beta_3", CM, _RULE, T("Asymmetry parameter", "Parâmetro de assimetria"))
def beta_3(h_0: float, alpha_y: float) -> float:
    return 0.45 * h_0 * (2 * alpha_y - 1)


@formula("beta_2", NONE, _RULE, T("Asymmetry with torsion", "Assimetria com torção"))
def beta_2(beta_1: float, beta_3: float) -> float:
    return 5.2 * beta_1 * beta_3 + 1


@formula("lambda_r_FLT", NONE, _RULE, YIELD_LIMIT)
def lateral_yield_limit(I_y: float, J: float, r_T: float, beta_1: float, beta_2: float, C_w: float) -> float:
    return (
        1.38
        * sqrt(I_y * J)
        / (r_T * J * beta_1)
        * sqrt(beta_2 + sqrt(beta_2**2 + 27 * C_w * beta_1**2 / I_y))
    )


@formula("M_cr", KNM, _RULE, CRITICAL)
def lateral_critical(
    C_b: float, E: float, I_y: float, L_b: float, beta_3: float, C_w: float, J: float
) -> float:
    return C_b * pi**2 * E * I_y / L_b**2 * (beta_3 + sqrt(beta_3**2 + (C_w + 0.039 * J * L_b**2) / I_y))


@formula("M_r_FLAx", KNM, _RULE, residual_yield.term.title)
def web_yield(f_y: float, W_c: float, W_t: float) -> float:
    return f_y * min(W_c, W_t)


@formula("lambda_p_FLAx", NONE, _RULE, limit.term.title)
def web_plastic_limit(
    h_c: float, h_p: float, E: float, f_y: float, M_pl: float, M_r: float, lambda_r: float
) -> float:
    return min(h_c / h_p * sqrt(E / f_y) / (0.54 * M_pl / M_r - 0.09) ** 2, lambda_r)


def within_scope(record: Record, s: Section, g: Girder) -> tuple[float, float]:
    """IyT and αy of unequal flanges that the rules reach."""
    small, large = sorted(flange.area for flange in s.flanges)
    if small + s.h * s.tw <= large or min(g.hc, g.hp) <= 0:
        raise NotCovered(_TOO_UNEQUAL)
    for term, value in ((_WC, g.Wc), (_WT, g.Wt), (_HC, g.hc)):
        record.state(term, value)
    inertia = record.calc(tee_inertia, g.flange.t, g.flange.b, g.hc, s.tw)
    share = record.calc(inertia_share, inertia, s.Iy)
    if not 0.1 <= share <= 0.9:
        raise NotCovered(_TOO_UNEQUAL)
    return inertia, share


def unequal_flanges(m: Bent, record: Record, moment: float, Mpl: float, g: Girder) -> Nominal:
    s, steel = m.profile, m.steel
    lateral, safer = _lateral(m, record, moment, Mpl, g)
    flange = local.outstand(record, _FLANGE, s, steel, g.flange, Mpl, g.Wc)
    record.remark(_WEB.title)
    slenderness, Mr = record.calc(_WEB.ratio, g.hc, s.tw), record.calc(web_yield, steel.fy, g.Wc, g.Wt)
    lambda_r = record.calc(_WEB.yield_limit, 5.7, steel.E, steel.fy)
    hp = record.state(_HP, g.hp)
    lambda_p = record.calc(web_plastic_limit, g.hc, hp, steel.E, steel.fy, Mpl, Mr, lambda_r)
    web = _WEB.resistance(record, Mpl, slenderness, lambda_p, lambda: lambda_r, lambda: Mr, lambda: Mr)
    return Nominal(lateral, min(flange, web), safer)


def _lateral(m: Bent, record: Record, moment: float, Mpl: float, g: Girder) -> tuple[float, float]:
    """By the rule, and with the β1 that other sources give for 2008."""
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    inertia, share = within_scope(record, s, g)
    Lb = flt.unbraced_length(m, record)
    if not Lb:
        return record.state(_LATERAL.plastic, Mpl), Mpl
    Cb, radius = (
        flt.gradient_factor(m, record, moment),
        record.calc(tee_radius, inertia, *g.flange, g.hc, s.tw),
    )
    slenderness, lambda_p = (
        record.calc(_LATERAL.ratio, Lb, radius),
        record.calc(_LATERAL.plastic_limit, 1.76, E, fy),
    )
    Mr = record.calc(lateral_yield, fy, g.Wc, g.Wt)
    asymmetry = record.calc(beta_3, s.d - (s.tf + s.tf_bottom) / 2, share)
    Mcr = record.calc(lateral_critical, Cb, E, s.Iy, Lb, asymmetry, s.Cw, s.J)

    def resistance(beta: float) -> float:
        lambda_r = record.calc(
            lateral_yield_limit, s.Iy, s.J, radius, beta, record.calc(beta_2, beta, asymmetry), s.Cw
        )
        return flt.on_the_curve(record, _LATERAL, Cb, Mpl, slenderness, (lambda_p, lambda_r), lambda: Mr, Mcr)

    modern = record.edition == 2024
    Mn = resistance(record.calc(beta_1_2024, Mr, Cb, E, s.J) if modern else record.calc(beta_1, Mr, E, s.J))
    if modern or g.Wt >= 0.7 * g.Wc or slenderness <= lambda_p:
        return Mn, Mn
    record.remark(
        T(
            "Safer reading: other sources take β1 from the compressed flange alone.",
            "Leitura mais segura: outras fontes tomam β1 só pela mesa comprimida.",
        )
    )
    return Mn, resistance(record.calc(flt.beta, fy, g.Wc, E, s.J))
