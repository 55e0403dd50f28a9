"""Prying: the thickness that a tee's flange or an angle's leg needs, with its bolts in tension."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.bolt_holes import Fit, greatest_edge, least_edge
from tui_metal.checks.connections.bolts.inputs import LEVER, Bolts

PRYING = Limit(
    "prying",
    LEVER,
    CM,
    clauses.PRYING,
    T(
        "Thicken the plate, bring the bolts closer to the stem, or use more of them.",
        "Aumente a espessura da chapa, aproxime os parafusos da alma ou use mais parafusos.",
    ),
)
_HEAD = 0.8  # diameters from a bolt's centre to the flat of its head
_LENGTH = T("Plate that one bolt bends", "Trecho de chapa fletido por um parafuso")
_NEEDED = T("Thickness needed", "Espessura necessária")
_ALPHA = Term(
    "alpha", NONE, clauses.PRYING, T("Share of the moment at the bolts", "Parcela do momento nos parafusos")
)
_FOR_PRYING = T("is needed for prying", "é necessário para o efeito alavanca")
_LEAST_END = T(
    "The plate ends {end} past the last bolt, the least allowed.",
    "A chapa termina a {end} do último parafuso, o mínimo permitido.",
)
_SHORT_LEVER = T(
    "the 2008 rule for prying needs a at least as long as b", "a regra de 2008 para a alavanca exige a ≥ b"
)
_MANY_LINES = T(
    "prying is covered for one line of bolts on each side of the stem",
    "o efeito alavanca só é coberto com uma linha de parafusos de cada lado da alma",
)
_SWAPPED = T(
    "leaves a very thick stem between the bolt lines, and with a and b swapped the item fails; swap them, or "
    "check one line alone",
    "deixa uma alma muito grossa entre as linhas de parafusos, e com a e b trocados o item não passa; "
    "troque-os, ou verifique uma só linha",
)
_NEARER_EDGE = T(
    "is longer than the edge distance, and with that the item fails; correct one of them",
    "é maior que a distância à borda, e com ela o item não passa; corrija um dos dois",
)


@formula("F_t_Rd_red", KN, clauses.PRYING, T("Reduced for prying", "Reduzida pelo efeito alavanca"))
def reduced_tension(F_t_Rd: float) -> float:
    return 0.67 * F_t_Rd


@formula("F_t_0", KN, None, T("Tension on one bolt, without prying", "Tração em um parafuso, sem alavanca"))
def one_bolt(T_Sd: float, n: float) -> float:
    return T_Sd / n


@formula("p_ef", MM, clauses.PRYING, _LENGTH)
def lone_length(e_end: float, b: float) -> float:
    return 2 * min(e_end, 1.75 * b)


@formula("p_ef", MM, clauses.PRYING, _LENGTH)
def end_length(e_end: float, b: float, p: float) -> float:
    return min(e_end, 1.75 * b) + min(p / 2, 1.75 * b)


@formula("p_ef", MM, clauses.PRYING, _LENGTH)
def least_length(e_end: float, b: float, p: float) -> float:
    return min(min(e_end, 1.75 * b) + min(p / 2, 1.75 * b), p, 3.5 * b)


@formula("t_req", MM, clauses.PRYING, _NEEDED)
def plastic_thickness(F_t_0: float, b: float, gamma_a1: float, p_ef: float, f_y: float) -> float:
    return sqrt(4 * F_t_0 * b * gamma_a1 / (p_ef * f_y))


@formula("b_ef", MM, clauses.PRYING, T("Lever to the stem", "Braço até a alma"))
def inner_lever(b: float, d_b: float) -> float:
    return b - d_b / 2


@formula("a_ef", MM, clauses.PRYING, T("Lever to the edge", "Braço até a borda"))
def outer_lever(a: float, b: float, d_b: float) -> float:
    return min(a, 1.25 * b) + d_b / 2


@formula("delta", NONE, clauses.PRYING, T("Net share of the plate", "Fração líquida da chapa"))
def net_share(d_h: float, p_ef: float) -> float:
    return 1 - d_h / p_ef


@formula(
    "beta", NONE, clauses.PRYING, T("The bolt's reserve for prying", "Reserva do parafuso para a alavanca")
)
def reserve(a_ef: float, b_ef: float, F_t_Rd: float, F_t_0: float) -> float:
    return a_ef / b_ef * (F_t_Rd / F_t_0 - 1)


@formula("alpha", NONE, clauses.PRYING, _ALPHA.title)
def moment_share(beta: float, delta: float) -> float:
    return min(1, max(beta, 0) / (delta * (1 - beta)))


@formula("t_0", MM, clauses.PRYING, T("Thickness that leaves no prying", "Espessura que anula a alavanca"))
def rigid_thickness(b_ef: float, F_t_0: float, gamma_a1: float, p_ef: float, f_u: float) -> float:
    return sqrt(4 * b_ef * F_t_0 * gamma_a1 / (p_ef * f_u))


@formula("t_req", MM, clauses.PRYING, _NEEDED)
def flexible_thickness(t_0: float, delta: float, alpha: float) -> float:
    return t_0 / sqrt(1 + delta * alpha)


@formula(
    "T_Sd_Q",
    KN,
    None,
    T("Tension with prying, from the plate's equilibrium", "Tração com alavanca, pelo equilíbrio da chapa"),
)
def pried_tension(T_Sd: float, b_ef: float, a_ef: float, t: float, t_0: float, delta: float) -> float:
    return T_Sd * (1 + b_ef / a_ef * min(max(1 - (t / t_0) ** 2, 0), delta / (1 + delta)))


def _levers(b: Bolts, hole: float) -> tuple[float, float]:
    """To the edge and to the stem."""
    b.need("prying_a", "prying_b", "t", "steel", why=_FOR_PRYING)
    outer, inner = b.prying_a or 0.0, b.prying_b or 0.0
    if outer <= hole / 2:
        raise InputError("prying_a", T("the hole breaks the edge", "o furo rompe a borda"))
    if inner < max(_HEAD * b.bolt, hole / 2):
        raise InputError(
            "prying_b",
            T("leaves no room for the hole and the bolt's head", "não deixa espaço para o furo e a cabeça"),
        )
    return outer, inner


def _bent_length(b: Bolts, record: Record, fit: Fit, inner: float) -> float:
    end = b.end
    if end is None:
        end = least_edge(record, fit, b.sheared_edges)
        best = max(end, min(1.75 * inner, greatest_edge.compute(b.t_min or b.t or 0.0)))
        record.bound(_LEAST_END(end=MM.show(end)), Problem("end", _FOR_PRYING), end=best)
    b.layout._replace(end=end).validate(fit.hole)
    if b.rows == 1:
        return record.calc(lone_length, end, inner)
    return record.calc(end_length if b.rows == 2 else least_length, end, inner, b.layout.pitch)


def check_prying(b: Bolts, record: Record, fit: Fit, tension: float, each: float) -> float:
    """`each` is what one bolt resists. Returns the tension that interacts with a shear."""
    (outer, inner), t = _levers(b, fit.hole), b.t or 0.0
    p_ef = _bent_length(b, record, fit, inner)
    force = record.calc(one_bolt, tension, b.rows * b.columns)
    _state_scope(b, record, outer, inner)
    if not force:
        record.check(PRYING, 0.0, t)
        return tension
    if record.edition == 2008:  # the bolts' reduced resistance stands for the prying force
        record.check(PRYING, record.calc(plastic_thickness, force, inner, b.gamma_a1, p_ef, b.steel.fy), t)
        return tension
    b_ef, a_ef = record.calc(inner_lever, inner, b.bolt), record.calc(outer_lever, outer, inner, b.bolt)
    delta = record.calc(net_share, fit.hole, p_ef)
    beta = record.calc(reserve, a_ef, b_ef, each, force)
    ample = record.at_most("", 1, "beta", beta)
    alpha = record.state(_ALPHA, 1.0) if ample else record.calc(moment_share, beta, delta)
    rigid = record.calc(rigid_thickness, b_ef, force, b.gamma_a1, p_ef, b.steel.fu)
    record.check(PRYING, record.calc(flexible_thickness, rigid, delta, alpha), t)
    # A thin plate may spend all of the bolts' reserve on prying, and leave none for a shear.
    return record.calc(pried_tension, tension, b_ef, a_ef, t, rigid, delta) if b.shear else tension


def _state_scope(b: Bolts, record: Record, outer: float, inner: float) -> None:
    if b.columns > 2:
        record.uncovered = _MANY_LINES
    elif record.edition == 2008 and outer < inner - 1e-9:
        record.uncovered = _SHORT_LEVER
    if (
        b.columns == 2
        and inner < outer < b.layout.gauge / 2
        and b.layout.gauge - 2 * inner > 3 * (b.t or 0.0)
    ):
        record.doubt(Problem("prying_b", _SWAPPED), prying_a=inner, prying_b=outer)
    if b.edge and b.edge < outer:
        record.doubt(Problem("prying_a", _NEARER_EDGE), prying_a=b.edge)
    record.assumptions.append(
        T(
            "The bolts share the tension evenly. The stem runs along their lines and cannot rotate, and the "
            "plate reaches the end distance past both ends of each line.",
            "Os parafusos dividem a tração por igual. A alma corre ao longo das linhas e não gira, e a chapa "
            "tem a distância à ponta nos dois extremos de cada linha.",
        )
    )
    record.not_checked.append(
        T(
            "Prying of the part that this plate is bolted to.",
            "Efeito alavanca na peça à qual esta chapa é parafusada.",
        )
    )
