"""A full-depth pair of stiffeners under the force."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, CM4, KN, MM
from tui_metal.checks.clauses import BEARING_STIFFENERS as CLAUSE
from tui_metal.checks.details.concentrated_force.inputs import STIFFENERS, ConcentratedForce
from tui_metal.checks.details.concentrated_force.unstiffened import is_at_end
from tui_metal.checks.details.plate_column import column_resistance

_LEAST_WIDTH, _MOST_WIDTH = T("Least width", "Largura mínima"), T("Largest width", "Largura máxima")
_LEAST_THICKNESS = T("Least thickness", "Espessura mínima")
STIFFENER = Limit(
    "stiffener",
    STIFFENERS,
    KN,
    CLAUSE,
    T("Take thicker or wider stiffeners.", "Use enrijecedores mais grossos ou mais largos."),
)
WIDTH = Limit(
    "stiffener_width",
    _LEAST_WIDTH,
    CM,
    CLAUSE,
    T("Widen the stiffeners.", "Alargue os enrijecedores."),
    False,
)
FIT = Limit(
    "stiffener_width_max",
    _MOST_WIDTH,
    CM,
    CLAUSE,
    T("Keep the stiffeners within the flange.", "Mantenha os enrijecedores dentro da mesa."),
    False,
)
THICKNESS = Limit(
    "stiffener_t",
    _LEAST_THICKNESS,
    CM,
    CLAUSE,
    T("Take thicker stiffeners.", "Use enrijecedores mais grossos."),
    False,
)
_BOTH = T(
    "stiffeners need their width and their thickness", "os enrijecedores precisam de largura e de espessura"
)
_COLUMN = T("The pair with its strip of web", "O par com sua faixa de alma")


@formula("b_s_min", MM, CLAUSE, _LEAST_WIDTH)
def least_width(b_f: float, t_w: float) -> float:
    return b_f / 3 - t_w / 2


@formula("b_s_max", MM, CLAUSE, _MOST_WIDTH)
def largest_width(b_f: float, t_w: float) -> float:
    return (b_f - t_w) / 2


@formula("t_s_min", MM, CLAUSE, _LEAST_THICKNESS)
def least_thickness(t_f: float, b_s: float, E: float, f_y: float) -> float:
    return max(t_f / 2, b_s / 15, b_s / (0.56 * sqrt(E / f_y)))


@formula("b_s", MM, CLAUSE, T("Width within the narrower flange", "Largura dentro da mesa mais estreita"))
def bearing_width(b: float, b_f: float, t_w: float) -> float:
    return min(b, (b_f - t_w) / 2)


@formula("F_Rd", KN, CLAUSE, T("Yield of the pair", "Escoamento do par"))
def pulled_pair(b_s: float, t_s: float, f_y: float, gamma_a1: float) -> float:
    return 2 * b_s * t_s * f_y / gamma_a1


@formula("A_g", CM2, CLAUSE, _COLUMN)
def inner_area(b_s: float, t_s: float, t_w: float) -> float:
    return 2 * b_s * t_s + 25 * t_w**2


@formula("A_g", CM2, CLAUSE, _COLUMN)
def end_area(b_s: float, t_s: float, t_w: float) -> float:
    return 2 * b_s * t_s + 12 * t_w**2


@formula("I", CM4, CLAUSE, T("Inertia about the web's plane", "Inércia em relação ao plano da alma"))
def pair_inertia(t_s: float, b_s: float, t_w: float) -> float:
    return t_s * (2 * b_s + t_w) ** 3 / 12


@formula("KL", CM, CLAUSE, T("Buckling length", "Comprimento de flambagem"))
def column_length(h: float) -> float:
    return 0.75 * h


def _resistance(c: ConcentratedForce, record: Record, bs: float, ts: float) -> float:
    s = c.profile
    if s.has_unequal_flanges:
        bs = record.calc(bearing_width, bs, min(flange.b for flange in s.flanges), s.tw)
    if c.pulls:
        return record.calc(pulled_pair, bs, ts, c.steel.fy, c.gamma_a1)
    area = record.calc(end_area if is_at_end(c, record) else inner_area, bs, ts, s.tw)
    inertia, length = record.calc(pair_inertia, ts, bs, s.tw), record.calc(column_length, s.h)
    return column_resistance(record, c.steel, area, inertia, length, c.gamma_a1)


def check_stiffeners(c: ConcentratedForce, record: Record) -> None:
    c.need("stiffener_width", "stiffener_t", why=_BOTH)
    s, bs, ts = c.profile, c.stiffener_width or 0.0, c.stiffener_t or 0.0
    record.heading(STIFFENERS)
    record.check(STIFFENER, c.force or 0.0, _resistance(c, record, bs, ts))
    record.heading(T("Size of the stiffeners", "Dimensões dos enrijecedores"))
    bf, tf = max(flange.b for flange in s.flanges), max(flange.t for flange in s.flanges)
    record.check(WIDTH, round(record.calc(least_width, bf, s.tw), 9), round(bs, 9))
    record.check(FIT, round(bs, 9), round(record.calc(largest_width, bf, s.tw), 9))
    record.check(
        THICKNESS, round(record.calc(least_thickness, tf, bs, c.steel.E, c.steel.fy), 9), round(ts, 9)
    )
    record.assumptions.append(
        T(
            "The stiffeners stand under the force, one on each side, from flange to flange, in a steel no "
            "weaker than the one given.",
            "Os enrijecedores ficam sob a força, um de cada lado, de mesa a mesa, em aço não mais fraco que "
            "o informado.",
        )
    )
    record.not_checked.append(
        T(
            "The stiffeners' welds, and the bearing of their ends on the flange.",
            "As soldas dos enrijecedores e o contato de suas pontas com a mesa.",
        )
    )
