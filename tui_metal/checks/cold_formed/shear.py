"""A cold-formed member in shear."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.steel.shear import resistance as steel
from tui_metal.sections.cold import ColdSection
from tui_metal.sections.section import DRAWN
from tui_metal.sections.thin.flats import flats_of

GAMMA = 1.1
_THICKER = T("Take a thicker sheet.", "Use chapa mais grossa.")
SHEAR = {
    axis: steel.SHEAR[axis]._replace(clause=clause, advice=_THICKER)
    for axis, clause in (("y", clauses.SHEAR), ("x", clauses.OTHER_SHEAR))
}
_HELD, _FREE = 5.0, 0.43  # kv
_ALIGNED, _MAIN = 0.7, 0.3  # a drawn web's least cosine, and its least share of the longest
_NOMINAL = T("Resistance of one plate", "Força resistente de um elemento")
_limit = steel.shear_limit.variant("lambda_p", T("Slenderness limit", "Limite de esbeltez"))
_NO_WEB = T(
    "the section has no flat plate along this shear",
    "a seção não tem elemento plano na direção desta cortante",
)
_DRAWN_WEB = T(
    "The plates along the shear count as webs of the section's whole size, with no help from their folds.",
    "Os elementos na direção da cortante contam como almas da dimensão total da seção, sem ajuda das dobras.",
)


@formula("V_R", KN, None, _NOMINAL)
def yielding(f_y: float, h: float, t: float) -> float:
    return 0.6 * f_y * h * t


@formula("V_R", KN, None, _NOMINAL)
def inelastic(t: float, k_v: float, f_y: float, E: float) -> float:
    return 0.65 * t**2 * sqrt(k_v * f_y * E)


@formula("V_R", KN, None, _NOMINAL)
def elastic(E: float, k_v: float, t: float, h: float) -> float:
    return 0.905 * E * k_v * t**3 / h


@formula("V_Rd", KN, None, T("Design resistance, of n plates", "Força resistente de cálculo, de n elementos"))
def resistance(n: float, V_R: float, gamma: float) -> float:
    return n * V_R / gamma


class _Symbols:
    def __init__(self, axis: str, clause: Clause) -> None:
        self.flat = Term(f"h_{axis}", CM, None, T("Flat width", "Largura plana"))
        self.plastic_limit = _limit.variant(f"lambda_p_V{axis}", None, clause)
        self.yield_limit = _limit.variant(f"lambda_r_V{axis}", None, clause)
        self.yielding = yielding.variant(f"V_{axis}_R", None, clause, h=f"h_{axis}")
        self.inelastic = inelastic.variant(f"V_{axis}_R", None, clause)
        self.elastic = elastic.variant(f"V_{axis}_R", None, clause, h=f"h_{axis}")
        self.resistance = resistance.variant(f"V_{axis}_Rd", None, clause, V_R=f"V_{axis}_R")


_AXES = {axis: _Symbols(axis, limit.clause) for axis, limit in SHEAR.items()}


class Webs(NamedTuple):
    number: float
    h: float
    t: float
    kv: float


def webs_along(s: ColdSection, axis: str) -> Webs:
    if s.family == DRAWN:
        return _of_drawing(s, axis)
    if axis == "y":
        number = 2 if s.family in ("hat", "box", "back_to_back") else 1
        return Webs(number, s.flats["d"], s.t, _FREE if s.family == "cold_angle" else _HELD)
    number = {"hat": 1, "cold_angle": 1, "back_to_back": 4}.get(s.family, 2)
    return Webs(number, s.flats["bf"], s.t, _HELD if s.lip or s.family == "box" else _FREE)


def _of_drawing(s: ColdSection, axis: str) -> Webs:
    at = "xy".index(axis)
    reaches = {flat: abs(flat.end[at] - flat.start[at]) for flat in flats_of(s.shape)}
    along = {flat: reach for flat, reach in reaches.items() if reach > _ALIGNED * flat.width}
    if not along:
        raise NotCovered(_NO_WEB)
    longest = max(along, key=along.__getitem__)
    webs = [f for f in along if f.stiffened == longest.stiffened and along[f] > _MAIN * along[longest]]
    h = max(longest.width, (s.bf, s.d)[at] - 2 * s.t) if longest.stiffened else longest.width
    number = sum(along[flat] for flat in webs) / h
    return Webs(number, h, min(flat.t for flat in webs), _HELD if longest.stiffened else _FREE)


def check_shear(m: ColdMember, record: Record, force: float, axis: str, webs: Webs) -> None:
    s, E, fy, of = m.profile, m.steel.E, m.steel.fy, _AXES[axis]
    number, h, t, kv = webs
    record.heading(SHEAR[axis].title)
    if s.family == DRAWN:
        record.remark(_DRAWN_WEB)
    record.state(of.flat, h)
    if record.at_most("h/t", h / t, "lambda_p", record.calc(of.plastic_limit, 1.08, kv, E, fy)):
        nominal = record.calc(of.yielding, fy, h, t)
    elif record.at_most("h/t", h / t, "lambda_r", record.calc(of.yield_limit, 1.4, kv, E, fy)):
        nominal = record.calc(of.inelastic, t, kv, fy, E)
    else:
        nominal = record.calc(of.elastic, E, kv, t, h)
    record.check(SHEAR[axis], force, record.calc(of.resistance, number, nominal, GAMMA))
