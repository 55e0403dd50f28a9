"""Shear along the web (y) and along the flanges (x)."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.curve import YIELD_LIMIT, limit, ratio
from tui_metal.sections.section import FAMILIES, I_SHAPES, Section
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
_RESISTANCE = T("Design resistance", "Força cortante resistente de cálculo")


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


@formula("V_Rd", KN, clauses.SHEAR, _RESISTANCE)
def plastic(V_pl: float, gamma_a1: float) -> float:
    return V_pl / gamma_a1


@formula("V_Rd", KN, clauses.SHEAR, _RESISTANCE)
def inelastic(lambda_p: float, lambda_: float, V_pl: float, gamma_a1: float) -> float:
    return lambda_p / lambda_ * (V_pl / gamma_a1)


@formula("V_Rd", KN, clauses.SHEAR, _RESISTANCE)
def elastic(lambda_p: float, lambda_: float, V_pl: float, gamma_a1: float) -> float:
    return 1.24 * (lambda_p / lambda_) ** 2 * (V_pl / gamma_a1)


class _Symbols:
    def __init__(self, axis: str) -> None:
        self.kv = Term(f"k_v_{axis}", NONE, clauses.SHEAR, _KV)
        self.stiffened = stiffened_coefficient.variant(f"k_v_{axis}")
        self.area = shear_area.variant(f"A_w_{axis}")
        self.Vpl = plastic_shear.variant(f"V_pl_{axis}")
        self.ratio = ratio.variant(f"lambda_V{axis}", None, clauses.SHEAR, b="h")
        self.lambda_p = shear_limit.variant(f"lambda_p_V{axis}")
        self.lambda_r = shear_limit.variant(f"lambda_r_V{axis}", YIELD_LIMIT)
        self.plastic = plastic.variant(f"V_{axis}_Rd")
        self.inelastic = inelastic.variant(f"V_{axis}_Rd")
        self.elastic = elastic.variant(f"V_{axis}_Rd")


_SYMBOLS = {axis: _Symbols(axis) for axis in "xy"}


def check_shear(
    record: Record,
    s: Section,
    steel: Steel,
    gamma: float,
    force: float,
    axis: str,
    stiffeners: float | None = None,
) -> None:
    if s.family not in (*I_SHAPES, "channel", "rect_tube"):
        raise NotCovered(
            T(
                "shear of the family {family} is not covered",
                "a força cortante da família {family} não é coberta",
            )(family=FAMILIES[s.family])
        )
    record.heading(SHEAR[axis].title)
    of = _SYMBOLS[axis]
    if s.family == "rect_tube":
        h, t = s.flat(s.d if axis == "y" else s.b), s.t
        area, kv = record.calc(of.area, 2, h, t), record.state(of.kv, 5.0)
    elif axis == "x":
        h, t = s.bf if s.family == "channel" else s.bf / 2, s.tf
        area, kv = record.calc(of.area, 2, s.bf, t), record.state(of.kv, 1.2)
    else:
        h, t = s.h, s.tw
        if h / t > 260:
            raise NotCovered(T("the web's h/tw is above 260", "o h/tw da alma passa de 260"))
        area = record.calc(of.area, 1, s.d, t)
        if stiffeners and record.at_most("a/h", stiffeners / h, "(a/h)_max", min(3.0, (260 * t / h) ** 2)):
            kv = record.calc(of.stiffened, stiffeners, h)
            record.not_checked.append(
                T("The stiffeners' own size.", "As dimensões dos próprios enrijecedores.")
            )
        else:
            kv = record.state(of.kv, 5.0 if record.edition == 2008 else 5.34)
    Vpl = record.calc(of.Vpl, area, steel.fy)
    slenderness = record.calc(of.ratio, h, t)
    lambda_p = record.calc(of.lambda_p, 1.1, kv, steel.E, steel.fy)
    if record.at_most("lambda", slenderness, "lambda_p", lambda_p):
        capacity = record.calc(of.plastic, Vpl, gamma)
    else:
        stocky = record.at_most(
            "lambda", slenderness, "lambda_r", record.calc(of.lambda_r, 1.37, kv, steel.E, steel.fy)
        )
        capacity = record.calc(of.inelastic if stocky else of.elastic, lambda_p, slenderness, Vpl, gamma)
    record.check(SHEAR[axis], force, capacity)
