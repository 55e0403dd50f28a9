"""The thickness that a base plate needs, over the concrete and at the anchors."""

from __future__ import annotations

from dataclasses import replace
from math import sqrt

from tui_metal.calc.formula import Formula, Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.base_plate.bearing import Balance
from tui_metal.checks.connections.base_plate.inputs import BasePlate

_RULE = clauses.BASE_PLATE
THICKNESS = Limit(
    "plate_thickness",
    T("Thickness", "Espessura"),
    CM,
    _RULE,
    T("Take a thicker plate.", "Use placa mais grossa."),
)
_THICKNESS = T("Thickness for the cantilever {which}", "Espessura para o balanço {which}")
_REQUIRED = Term("t_req", MM, _RULE, T("Thickness needed", "Espessura necessária"), "t_req")
_BETWEEN_FLANGES = T(
    "anchors in tension between the flanges are not covered",
    "chumbadores tracionados entre as mesas não são cobertos",
)
_AT_FLANGE = T(
    "anchors in uplift that touch the flange are not covered",
    "chumbadores sob arrancamento que tocam a mesa não são cobertos",
)
_PAST_TIPS = T(
    "in uplift, a plate so wide that its anchors stand far past the flange's tips is not covered",
    "no arrancamento, placa tão larga que os chumbadores fiquem muito além das pontas da mesa não é coberta",
)
_WHOLE_WIDTH = T(
    "With no uplift, the anchors bend the plate's whole width; in uplift only {width} would count.",
    "Sem arrancamento, os chumbadores fletem toda a largura da placa; com ele só contariam {width}.",
)
_SPREAD = T(
    "The anchors of a row are evenly spread across the plate, and share its tension equally.",
    "Os chumbadores de uma linha estão igualmente distribuídos na largura e dividem a tração por igual.",
)


@formula("m", CM, _RULE, T("Cantilever beyond the column", "Balanço além do pilar"))
def cantilever_m(N: float, c: float, d: float) -> float:
    return (N - c * d) / 2


cantilever_n = cantilever_m.variant("n", N="B", d="b_f")


@formula("X", NONE, clauses.SMALL_PLATE, T("Load level between the flanges", "Nível de carga entre as mesas"))
def load_level(d: float, b_f: float, f_p: float, f_p_max: float) -> float:
    return min(4 * d * b_f / (d + b_f) ** 2 * (f_p / f_p_max), 1)


@formula(
    "n'",
    CM,
    clauses.SMALL_PLATE,
    T("Equivalent cantilever between the flanges", "Balanço equivalente entre as mesas"),
)
def inner_cantilever(X: float, d: float, b_f: float) -> float:
    return min(2 * sqrt(X) / (1 + sqrt(1 - X)), 1) * (sqrt(d * b_f) / 4)


@formula("t_m", MM, _RULE, _THICKNESS(which="m"))
def fully_loaded(m: float, f_p: float, f_y: float) -> float:
    return 1.5 * m * sqrt(f_p / f_y)


@formula("t_m", MM, _RULE, _THICKNESS(which="m"))
def partly_loaded(f_p: float, Y: float, m: float, f_y: float) -> float:
    return 2.11 * sqrt(f_p * Y * (m - Y / 2) / f_y)


@formula("t_T", MM, _RULE, T("Thickness for the anchors' pull", "Espessura para a tração dos chumbadores"))
def pulled(T_u: float, f: float, d: float, t_f: float, B: float, f_y: float) -> float:
    return 2.11 * sqrt(T_u * (f - d / 2 + t_f / 2) / (B * f_y))


@formula("x", CM, clauses.UPLIFT, T("Lever arm of the anchors", "Braço dos chumbadores"))
def anchor_arm(f: float, d: float) -> float:
    return f - 0.475 * d


@formula(
    "B_e", CM, clauses.UPLIFT_WIDTH, T("Width that the anchors bend", "Largura fletida pelos chumbadores")
)
def bent_width(B: float, n_b: float, x: float, d_b: float) -> float:
    return min(B, n_b * (2 * x + d_b))


@formula("t_T", MM, clauses.UPLIFT, pulled.term.title)
def lifted(T_u: float, x: float, gamma_a1: float, B_e: float, f_y: float) -> float:
    return sqrt(4 * T_u * x * gamma_a1 / (B_e * f_y))


_Thickness = tuple[Formula[float, float, float], Formula[float, float, float, float]]
_BY_CANTILEVER: dict[str, _Thickness] = {
    name: (
        fully_loaded.variant(f"t_{name}", _THICKNESS(which=name), m=name),
        partly_loaded.variant(f"t_{name}", _THICKNESS(which=name), m=name),
    )
    for name in ("m", "n", "n'")
}


def over_concrete(p: BasePlate, record: Record, balance: Balance, strongest: float) -> float:
    s, fy, (Y, stress, _) = p.profile, p.steel.fy, balance
    arms = {
        "m": record.calc(cantilever_m, p.plate_length, 0.95, s.d),
        "n": record.calc(cantilever_n, p.plate_width, 0.8, s.bf),
    }
    if max(arms.values()) < sqrt(s.d * s.bf) / 4:
        arms["n'"] = record.calc(
            inner_cantilever, record.calc(load_level, s.d, s.bf, stress, strongest), s.d, s.bf
        )
    needed = []
    for name, arm in arms.items():
        whole, part = _BY_CANTILEVER[name]
        # Sources test Y against m alone, or against each arm; either one calls for the safer, whole formula.
        tested = name if arm < arms["m"] else "m"
        needed.append(
            record.calc(whole, arm, stress, fy)
            if record.at_most(tested, arms[tested], "Y", Y)
            else record.calc(part, stress, Y, arm, fy)
        )
    return max(needed)


def at_anchors(p: BasePlate, record: Record, pull: float) -> float:
    """Under compression and a large moment."""
    s, f, B = p.profile, p.anchor_offset, p.plate_width
    width = bent_width.compute(B, p.anchors / 2, anchor_arm.compute(f, s.d), p.anchor)
    if width < B and not p.tension:
        record.assumptions.append(_WHOLE_WIDTH(width=MM.show(width)))
    return record.calc(pulled, pull, f, s.d, s.tf, B, p.steel.fy)


def at_lifted_anchors(p: BasePlate, record: Record, pull: float) -> float:
    s, row = p.profile, p.anchors // 2
    arm = record.calc(anchor_arm, p.anchor_offset, s.d)
    if p.anchor_offset - p.anchor / 2 < s.d / 2:
        record.uncovered = _AT_FLANGE
    elif p.plate_width * (1 - 1 / row) - s.bf > 2 * arm:  # they would bend it across more than along
        record.uncovered = _PAST_TIPS
    record.assumptions.append(_SPREAD)
    width = record.calc(bent_width, p.plate_width, row, arm, p.anchor)
    return record.calc(lifted, pull, arm, p.gamma_a1, width, p.steel.fy)


def check_thickness(p: BasePlate, record: Record, needed: float, pull: float) -> None:
    limit = THICKNESS._replace(clause=clauses.UPLIFT) if p.is_lifted and not p.compression else THICKNESS
    if pull and not p.has_outer_anchors:
        record.not_covered(limit, needed, _BETWEEN_FLANGES)
    else:
        record.check(limit, record.state(replace(_REQUIRED, clause=limit.clause), needed), p.t)
