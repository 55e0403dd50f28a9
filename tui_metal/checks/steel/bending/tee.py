"""Tees and double angles in bending."""

from __future__ import annotations

from math import pi, sqrt

from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM3, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import lateral_buckling as flt
from tui_metal.checks.steel.bending import local_buckling as local
from tui_metal.checks.steel.bending.curve import CRITICAL, YIELD_LIMIT, Mode, Nominal, limit, line
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.bending.legs import Legs

_RULE = clauses.TEE_BENDING
_FLANGE = {axis: Mode(f"FLM{axis}", local.FLANGE_TITLE, _RULE, "b", "t_f") for axis in "xy"}
_STEM_TITLE = T("Local buckling of the stem", "Flambagem local da alma do T")
_STEM = Mode("FLAx", _STEM_TITLE, _RULE, "d", "t_w", "M_e_x")
_WC = Term("W_c", CM3, None, T("Modulus at the flange", "Módulo na mesa"))
_ABOUT_Y, _WIDE = Legs("y", clauses.DOUBLE_ANGLE_BENDING), Legs("y", clauses.WIDE_TEE)


@formula("B", NONE, None, T("Asymmetry parameter", "Parâmetro de assimetria"))
def asymmetry(c: float, d: float, L_b: float, I_y: float, J: float) -> float:
    return c * d / L_b * sqrt(I_y / J)


@formula("M_cr", KNM, None, CRITICAL)
def critical(E: float, L_b: float, I_y: float, J: float, B: float) -> float:
    return 1.95 * E / L_b * sqrt(I_y * J) * (B + sqrt(1 + B**2))


@formula("L_p", CM, None, limit.term.title)
def plastic_length(r_y: float, E: float, f_y: float) -> float:
    return 1.76 * r_y * sqrt(E / f_y)


@formula("L_r", CM, None, YIELD_LIMIT)
def yield_length(E: float, f_y: float, I_y: float, J: float, W_x: float, d: float) -> float:
    return 1.95 * E / f_y * sqrt(I_y * J) / W_x * sqrt(2.36 * f_y * d * W_x / (E * J) + 1)


@formula("M_r_FLMx", KNM, _RULE, _FLANGE["x"].residual_yield.term.title)
def flange_yield(f_y: float, W_c: float, M_e_x: float) -> float:
    return min(0.7 * f_y * W_c, M_e_x)


@formula("M_FLAx", KNM, _RULE, line.term.title)
def inelastic_stem(lambda_: float, f_y: float, E: float, M_e_x: float) -> float:
    return (1.43 - 0.515 * lambda_ * sqrt(f_y / E)) * M_e_x


@formula("M_FLAx", KNM, _RULE, _STEM.elastic.title)
def elastic_stem(E: float, W_x: float, lambda_: float) -> float:
    return 1.52 * E * W_x / lambda_**2


@formula("M_cr_y", KNM, clauses.WIDE_TEE, CRITICAL)
def wide_critical(L_x: float, E: float, I_x: float, G: float, J: float) -> float:
    return pi / L_x * sqrt(E * I_x * G * J)


class _Lateral:
    """FLT under one family's clause."""

    def __init__(self, clause: Clause) -> None:
        self.legs, self.mode = Legs("x", clause), Mode("FLT", flt.TITLE, clause, "L_b", "r_y")
        self.asymmetry, self.critical = (
            asymmetry.variant("B", None, clause),
            critical.variant("M_cr", None, clause),
        )
        self.plastic_length = plastic_length.variant("L_p", None, clause)
        self.yield_length = yield_length.variant("L_r", None, clause)
        self.line = line.variant(
            "M_FLT", None, clause, M_r="M_e_x", lambda_="L_b", lambda_p="L_p", lambda_r="L_r"
        )

    def resistance(self, m: Bent, record: Record, Mpl: float, Me: float, side: str) -> float:
        s, E, fy = m.profile, m.steel.E, m.steel.fy
        Lb = flt.unbraced_length(m, record)
        if not Lb:
            return record.state(self.mode.plastic, Mpl)
        B = record.calc(self.asymmetry, 2.3 if side == "top" else -2.3, s.depth, Lb, s.Iy, s.J)
        Mcr = record.calc(self.critical, E, Lb, s.Iy, s.J, B)
        if side == "bottom":
            return self.legs.lateral(record, Me, Mcr)
        Mn, Lp = Mpl, record.calc(self.plastic_length, s.ry, E, fy)
        if not record.at_most("L_b", Lb, "L_p", Lp):
            Lr = record.calc(self.yield_length, E, fy, s.Iy, s.J, s.Wx, s.depth)
            if not record.at_most("L_b", Lb, "L_r", Lr):
                return record.state(self.mode.elastic, min(Mcr, Mpl))
            Mn = record.calc(self.line, Mpl, min(Me, Mpl), Lb, Lp, Lr)
        if not record.at_most("M_FLT", Mn, "M_cr", Mcr):
            return record.state(self.mode.elastic, Mcr)
        return record.state(self.mode.plastic, Mn) if Lb <= Lp else Mn


_LATERAL = {"tee": _Lateral(_RULE), "double_angle": _Lateral(clauses.DOUBLE_ANGLE_BENDING)}


def about_x(m: Bent, record: Record, Mpl: float, side: str) -> Nominal:
    s, steel, rules = m.profile, m.steel, _LATERAL[m.profile.family]
    Me = record.calc(rules.legs.first_yield, steel.fy, s.Wx)
    lateral, (at_flange, at_stem) = rules.resistance(m, record, Mpl, Me, side), s.side_moduli
    if side == "top":
        Wc = record.state(_WC, at_flange)
        if s.family == "tee":
            return Nominal(lateral, _flange(m, record, Mpl, Me, Wc))
        return Nominal(lateral, rules.legs.local(record, steel, s.legs[1], s.t, Wc))
    if s.family == "tee":
        return Nominal(lateral, _stem(m, record, Me, at_stem))
    legs = rules.legs.local(record, steel, s.legs[0], s.t, at_stem)
    if record.edition == 2024:
        return Nominal(lateral, legs)
    record.remark(
        T(
            "Safer reading: another source stops compressed upright legs at first yield.",
            "Leitura mais segura: outra fonte limita as abas verticais comprimidas ao início do escoamento.",
        )
    )
    return Nominal(lateral, legs, Me)


def _flange(m: Bent, record: Record, Mpl: float, Me: float, Wc: float) -> float:
    s, mode, E, fy = m.profile, _FLANGE["x"], m.steel.E, m.steel.fy
    record.remark(mode.title)
    slenderness = record.calc(mode.ratio, s.bf / 2, s.tf)
    return mode.resistance(
        record,
        Mpl,
        slenderness,
        record.calc(mode.plastic_limit, 0.38, E, fy),
        lambda: record.calc(mode.yield_limit, 0.99, E, fy),
        lambda: record.calc(flange_yield, fy, Wc, Me),
        lambda: record.calc(local.rolled_critical, E, Wc, slenderness),
    )


def _stem(m: Bent, record: Record, Me: float, W: float) -> float:
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    record.remark(_STEM.title)
    slenderness = record.calc(_STEM.ratio, s.d, s.tw)
    if record.at_most("lambda", slenderness, "lambda_p", record.calc(_STEM.plastic_limit, 0.84, E, fy)):
        return record.state(_STEM.plastic, Me)
    if record.at_most("lambda", slenderness, "lambda_r", record.calc(_STEM.yield_limit, 1.52, E, fy)):
        return record.calc(inelastic_stem, slenderness, fy, E, Me)
    return record.calc(elastic_stem, E, W, slenderness)


def about_y(m: Bent, record: Record, Mpl: float) -> Nominal:
    s, steel = m.profile, m.steel
    if s.family == "tee":
        least = local.outstand(record, _FLANGE["y"], s, steel, s.flanges[0], Mpl, s.Wy)
    else:
        yielding = record.calc(_ABOUT_Y.first_yield, steel.fy, s.Wy)
        least = min(yielding, _ABOUT_Y.local(record, steel, s.legs[1], s.t, s.Wy))
    if s.Iy <= s.Ix or not (length := m.unbraced("lx", m.lx)):
        return Nominal(Mpl, least)
    record.remark(
        T(
            "Safer reading: y is the major axis, so FLT is checked too, on the curve of angles.",
            "Leitura mais segura: y é o eixo de maior inércia, e a FLT também é verificada, na curva das "
            "cantoneiras.",
        )
    )
    Mcr = record.calc(wide_critical, length, steel.E, s.Ix, steel.G, s.J)
    return Nominal(Mpl, least, _WIDE.lateral(record, record.calc(_WIDE.first_yield, steel.fy, s.Wy), Mcr))
