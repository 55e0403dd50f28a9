"""The plastic moments of a composite section."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM3, KN, KNM
from tui_metal.checks import clauses
from tui_metal.checks.composite.connection import Connection, steel_strength
from tui_metal.checks.composite.inputs import CompositeBeam

_RESISTANCE = T("Design resistance", "Momento resistente de cálculo")
_AXIS = T("Depth of the neutral axis in the steel", "Profundidade da linha neutra no aço")
_CENTROID = T("Centroid of the steel above the axis", "Centroide do aço acima da linha neutra")


@formula("a", CM, clauses.SAGGING, T("Compressed depth of the slab", "Espessura comprimida da laje"))
def block_depth(t_c: float, R_td: float, R_cd: float) -> float:
    return t_c * R_td / R_cd


@formula("M_Rd_pos", KNM, clauses.SAGGING, _RESISTANCE)
def axis_in_slab(R_td: float, d: float, h_f: float, t_c: float, a: float) -> float:
    return R_td * (d / 2 + h_f + t_c - a / 2)


@formula("C_ad", KN, clauses.SAGGING, T("Compression in the steel", "Compressão no perfil de aço"))
def steel_compression(R_td: float, R_cd: float) -> float:
    return (R_td - R_cd) / 2


@formula("y_p", CM, clauses.SAGGING, _AXIS)
def axis_in_flange(C_ad: float, b_f: float, f_yd: float) -> float:
    return C_ad / (b_f * f_yd)


@formula("y_p", CM, clauses.SAGGING, _AXIS)
def axis_in_web(t_f: float, C_ad: float, f_yd: float, b_f: float, t_w: float) -> float:
    return t_f + (C_ad / f_yd - b_f * t_f) / t_w


@formula("y_c", CM, clauses.SAGGING, _CENTROID)
def flange_centroid(y_p: float) -> float:
    return y_p / 2


@formula("y_c", CM, clauses.SAGGING, _CENTROID)
def tee_centroid(b_f: float, t_f: float, t_w: float, y_p: float) -> float:
    return (b_f * t_f**2 + t_w * (y_p**2 - t_f**2)) / (2 * (b_f * t_f + t_w * (y_p - t_f)))


@formula("M_Rd_pos", KNM, clauses.SAGGING, _RESISTANCE)
def axis_in_steel(R_cd: float, d: float, h_f: float, t_c: float, C_ad: float, y_c: float) -> float:
    return R_cd * (d / 2 + h_f + t_c / 2) + 2 * C_ad * (d / 2 - y_c)


_PARTIAL_DEPTH = block_depth.variant("a", None, clauses.PARTIAL_INTERACTION, R_td="C_cd")
_PARTIAL_COMPRESSION = steel_compression.variant("C_ad", None, clauses.PARTIAL_INTERACTION, R_cd="C_cd")


@formula("M_Rd_pos", KNM, clauses.PARTIAL_INTERACTION, _RESISTANCE)
def two_axes(C_cd: float, d: float, h_f: float, t_c: float, a: float, C_ad: float, y_c: float) -> float:
    return C_cd * (d / 2 + h_f + t_c - a / 2) + 2 * C_ad * (d / 2 - y_c)


@formula("T_ds", KN, clauses.HOGGING, T("Strength of the reinforcement", "Resistência da armadura"))
def rebar_force(A_sl: float, f_ys: float) -> float:
    return A_sl * f_ys / 1.15


@formula(
    "Z_p", CM3, clauses.HOGGING, T("Plastic modulus of the three plates", "Módulo plástico das três chapas")
)
def plates_modulus(b_f: float, t_f: float, d: float, t_w: float) -> float:
    return b_f * t_f * (d - t_f) + t_w * (d - 2 * t_f) ** 2 / 4


@formula("y_n", CM, clauses.HOGGING, T("Rise of the neutral axis", "Subida da linha neutra"))
def axis_rise(T_ds: float, t_w: float, f_yd: float) -> float:
    return T_ds / (2 * t_w * f_yd)


@formula(
    "M_neg",
    KNM,
    clauses.HOGGING,
    T("Plastic moment with the reinforcement", "Momento plástico com a armadura"),
)
def hogging_in_web(Z_p: float, f_yd: float, T_ds: float, z: float, y_n: float) -> float:
    return Z_p * f_yd + T_ds * (z - y_n / 2)


@formula("y_t", CM, clauses.HOGGING, T("Depth of the flange in tension", "Espessura tracionada da mesa"))
def stretched_flange(A_p: float, T_ds: float, f_yd: float, b_f: float) -> float:
    return (A_p - T_ds / f_yd) / (2 * b_f)


@formula("M_neg", KNM, clauses.HOGGING, hogging_in_web.term.title)
def hogging_in_flange(T_ds: float, z: float, b_f: float, y_t: float, f_yd: float, d: float) -> float:
    return T_ds * z + b_f * y_t * f_yd * (d - y_t)


@formula(
    "M_Rd_neg",
    KNM,
    clauses.HOGGING,
    T("Design resistance, at least the steel's own", "Momento resistente, no mínimo o do perfil sozinho"),
)
def hogging_resistance(M_neg: float, Z_x: float, f_yd: float) -> float:
    return max(M_neg, Z_x * f_yd)


def _require_compact(
    record: Record, beam: CompositeBeam, symbol: str, slenderness: float, c: float, part: T
) -> None:
    if not record.at_most(symbol, slenderness, "lambda_p", c * sqrt(beam.steel.E / beam.steel.fy)):
        raise NotCovered(T("{part} is not compact", "{part} não é compacta")(part=part))


def _compressed_centroid(beam: CompositeBeam, record: Record, Cad: float, fyd: float) -> float:
    s = beam.profile
    if record.at_most("C_ad", Cad, "R_f", s.bf * s.tf * fyd):
        record.remark(T("The neutral axis is in the top flange.", "A linha neutra está na mesa superior."))
        return record.calc(flange_centroid, record.calc(axis_in_flange, Cad, s.bf, fyd))
    record.remark(T("The neutral axis is in the web.", "A linha neutra está na alma."))
    return record.calc(tee_centroid, s.bf, s.tf, s.tw, record.calc(axis_in_web, s.tf, Cad, fyd, s.bf, s.tw))


def sagging(beam: CompositeBeam, record: Record, joint: Connection) -> float:
    """The resistance, with a compact web."""
    d, tc, hf, Rtd, Rcd = beam.profile.d, beam.slab_depth, beam.rib_height, joint.steel, joint.slab
    if joint.degree < 1:
        a = record.calc(_PARTIAL_DEPTH, tc, joint.force, Rcd)
        Cad = record.calc(_PARTIAL_COMPRESSION, Rtd, joint.force)
        yc = _compressed_centroid(beam, record, Cad, joint.fyd)
        return record.calc(two_axes, joint.force, d, hf, tc, a, Cad, yc)
    if record.at_most("R_td", Rtd, "R_cd", Rcd):
        record.remark(T("The neutral axis is in the slab.", "A linha neutra está na laje."))
        return record.calc(axis_in_slab, Rtd, d, hf, tc, record.calc(block_depth, tc, Rtd, Rcd))
    Cad = record.calc(steel_compression, Rtd, Rcd)
    return record.calc(axis_in_steel, Rcd, d, hf, tc, Cad, _compressed_centroid(beam, record, Cad, joint.fyd))


def hogging(beam: CompositeBeam, record: Record) -> tuple[float, float]:
    """The resistance, and the force that the studs carry."""
    s = beam.profile
    if beam.rebar_depth >= beam.slab_depth + beam.rib_height and beam.rebar_area:
        raise InputError("rebar_depth", T("is below the slab", "fica abaixo da laje"))
    _require_compact(record, beam, "(b/t)_f", s.bf / 2 / s.tf, 0.38, T("the flange", "a mesa"))
    fyd = record.calc(steel_strength, beam.steel.fy, beam.gamma_a1)
    Tds = record.calc(rebar_force, beam.rebar_area, beam.rebar_fy)
    rise, clear = record.calc(axis_rise, Tds, s.tw, fyd), s.d - 2 * s.tf
    # The bars push the axis up, so more of the web is compressed.
    _require_compact(
        record, beam, "h_p/t_w", min(s.h + 2 * rise, 2 * s.h) / s.tw, 3.76, T("the web", "a alma")
    )
    arm, area = s.d / 2 + beam.rib_height + beam.slab_depth - beam.rebar_depth, 2 * s.bf * s.tf + clear * s.tw
    if record.at_most("y_n", rise, "h_w/2", clear / 2):
        moment = record.calc(
            hogging_in_web, record.calc(plates_modulus, s.bf, s.tf, s.d, s.tw), fyd, Tds, arm, rise
        )
    elif Tds < area * fyd:
        moment = record.calc(
            hogging_in_flange, Tds, arm, s.bf, record.calc(stretched_flange, area, Tds, fyd, s.bf), fyd, s.d
        )
    else:
        raise NotCovered(
            T(
                "the reinforcement is stronger than the steel section",
                "a armadura é mais resistente que o perfil de aço",
            )
        )
    return record.calc(hogging_resistance, moment, s.Zx, fyd), Tds
