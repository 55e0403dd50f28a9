"""Shear along the web (y) and along the flanges (x)."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.curve import YIELD_LIMIT, limit, ratio
from tui_metal.checks.steel.bending.single_angle import BORROWED
from tui_metal.checks.steel.bending.slender_web import STIFFENER_SIZE
from tui_metal.sections.section import ANGLES, Section
from tui_metal.sections.steel import Steel

SHEAR = {
    "y": Limit(
        "shear_y",
        T("Shear y", "Cortante y"),
        KN,
        clauses.SHEAR,
        T(
            "Take a thicker or deeper web; stiffeners help a slender one.",
            "Use alma mais grossa ou mais alta; enrijecedores ajudam a alma esbelta.",
        ),
    ),
    "x": Limit(
        "shear_x",
        T("Shear x", "Cortante x"),
        KN,
        clauses.SHEAR,
        T("Take thicker or wider flanges.", "Use mesas mais grossas ou mais largas."),
    ),
}
_KV = T("Shear buckling coefficient", "Coeficiente de flambagem por cisalhamento")
RESISTANCE = T("Design resistance", "Força cortante resistente de cálculo")


@formula("k_v", NONE, clauses.SHEAR, _KV)
def stiffened_coefficient(a: float, h: float) -> float:
    return 5 + 5 / (a / h) ** 2


@formula("A_w", CM2, clauses.SHEAR, T("Shear area", "Área de cisalhamento"))
def shear_area(n: float, b: float, t: float) -> float:
    return n * b * t


@formula("V_pl", KN, clauses.SHEAR, T("Plastic shear force", "Força cortante de plastificação"))
def plastic_shear(A_w: float, f_y: float) -> float:
    return 0.6 * A_w * f_y


@formula("lambda_p", NONE, clauses.SHEAR, limit.term.title)
def shear_limit(c: float, k_v: float, E: float, f_y: float) -> float:
    return c * sqrt(k_v * E / f_y)


@formula("V_Rd", KN, clauses.SHEAR, RESISTANCE)
def plastic(V_pl: float, gamma_a1: float) -> float:
    return V_pl / gamma_a1


@formula("V_Rd", KN, clauses.SHEAR, RESISTANCE)
def inelastic(lambda_p: float, lambda_: float, V_pl: float, gamma_a1: float) -> float:
    return lambda_p / lambda_ * (V_pl / gamma_a1)


@formula("V_Rd", KN, clauses.SHEAR, RESISTANCE)
def elastic(lambda_p: float, lambda_: float, V_pl: float, gamma_a1: float) -> float:
    return 1.24 * (lambda_p / lambda_) ** 2 * (V_pl / gamma_a1)


class _Symbols:
    def __init__(self, axis: str, clause: Clause) -> None:
        self.limit = SHEAR[axis]._replace(clause=clause)
        self.kv = Term(f"k_v_{axis}", NONE, clause, _KV)
        self.stiffened = stiffened_coefficient.variant(f"k_v_{axis}")
        self.area = shear_area.variant(f"A_w_{axis}", None, clause)
        self.Vpl = plastic_shear.variant(f"V_pl_{axis}")
        self.ratio = ratio.variant(f"lambda_V{axis}", None, clauses.SHEAR, b="h")
        self.lambda_p = shear_limit.variant(f"lambda_p_V{axis}")
        self.lambda_r = shear_limit.variant(f"lambda_r_V{axis}", YIELD_LIMIT)
        self.plastic = plastic.variant(f"V_{axis}_Rd")
        self.inelastic = inelastic.variant(f"V_{axis}_Rd")
        self.elastic = elastic.variant(f"V_{axis}_Rd")


_SYMBOLS = {axis: _Symbols(axis, clauses.SHEAR) for axis in "xy"}
_OF_AN_ANGLE = {axis: _Symbols(axis, clauses.ANGLE_SHEAR) for axis in "xy"}


@formula("A_w_x", CM2, clauses.UNEQUAL_WEAK, shear_area.term.title)
def unequal_area(b_f: float, t_f: float, b_fi: float, t_fi: float) -> float:
    return b_f * t_f + b_fi * t_fi


def _symbols(s: Section, axis: str) -> _Symbols:
    return (_OF_AN_ANGLE if s.family == "angle" else _SYMBOLS)[axis]


def sheared_plates(s: Section, axis: str) -> tuple[int, float, float]:
    """The count, width and thickness of the plates that lie along the force."""
    if s.family == "rect_tube":
        return 2, s.flat(s.d if axis == "y" else s.b), s.t
    if s.family in ANGLES:
        return 1 if s.family == "angle" else 2, s.legs[axis == "x"], s.t
    if s.family == "plate":
        return 1, s.b, s.t
    return (1, s.d, s.tw) if axis == "y" else (1 if s.family == "tee" else 2, s.bf, s.tf)


def check_shear(
    record: Record,
    s: Section,
    steel: Steel,
    gamma: float,
    force: float,
    axis: str,
    stiffeners: float | None = None,
) -> None:
    """Of a section made of flat plates."""
    record.heading(SHEAR[axis].title)
    record.assumptions += [BORROWED] if s.family == "angle" else []
    record.check(_symbols(s, axis).limit, force, plates_resistance(record, s, steel, gamma, axis, stiffeners))


def plates_resistance(
    record: Record, s: Section, steel: Steel, gamma: float, axis: str, stiffeners: float | None = None
) -> float:
    of, (count, h, t) = _symbols(s, axis), sheared_plates(s, axis)
    if axis == "x" and s.has_unequal_flanges:
        area = record.calc(unequal_area, s.bf, s.tf, s.bf_bottom, s.tf_bottom)
    else:
        area = record.calc(of.area, count, h, t)
    if axis == "y" and s.tf and s.family != "tee":
        h, kv = s.h, _web_coefficient(record, of, s, stiffeners)
    else:
        kv = record.state(of.kv, 5.0 if s.family == "rect_tube" else 1.2)
        if axis == "x" and s.tf and s.family != "channel":
            h, t = s.slender_flange.b / 2, s.slender_flange.t
    Vpl = record.calc(of.Vpl, area, steel.fy)
    slenderness = record.calc(of.ratio, h, t)
    lambda_p = record.calc(of.lambda_p, 1.1, kv, steel.E, steel.fy)
    if record.at_most("lambda", slenderness, "lambda_p", lambda_p):
        return record.calc(of.plastic, Vpl, gamma)
    stocky = record.at_most(
        "lambda", slenderness, "lambda_r", record.calc(of.lambda_r, 1.37, kv, steel.E, steel.fy)
    )
    return record.calc(of.inelastic if stocky else of.elastic, lambda_p, slenderness, Vpl, gamma)


def _web_coefficient(record: Record, of: _Symbols, s: Section, stiffeners: float | None) -> float:
    h, t = s.h, s.tw
    if h / t > 260:
        raise NotCovered(T("the web's h/tw is above 260", "o h/tw da alma passa de 260"))
    widest = 3.0 if record.edition == 2024 else min(3.0, (260 * t / h) ** 2)
    if stiffeners and record.at_most("a/h", stiffeners / h, "(a/h)_max", widest):
        record.not_checked.append(STIFFENER_SIZE)
        return record.calc(of.stiffened, stiffeners, h)
    return record.state(of.kv, 5.0 if record.edition == 2008 else 5.34)
