"""Rupture at the holes of a member in bending or shear."""

from __future__ import annotations

from math import ceil

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.end.net_area import chain_losses, hole_counts, hole_sizes, holes_area
from tui_metal.checks.connections.end.parts import has_holes, names_holes
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.sections.section import TUBES

_FEWER = T(
    "Take fewer or smaller holes, or a larger section.", "Use menos furos, furos menores ou seção maior."
)
FLANGE_RUPTURE = Limit(
    "flange_rupture", T("Flange rupture", "Ruptura da mesa"), KNM, clauses.FLANGE_HOLES, _FEWER
)
WEB_RUPTURE = Limit("shear_rupture", T("Web rupture", "Ruptura da alma"), KN, clauses.NET_SHEAR, _FEWER)
_BOUNDED = {
    axis: Limit(f"holes_bending_{axis}", title, KNM, clauses.SAFE_BOUND, _FEWER, False)
    for axis, title in (
        ("x", T("Holes under Mx", "Furos sob Mx")),
        ("y", T("Holes under My", "Furos sob My")),
    )
}
_BEYOND_BOUND = T(
    "bending at these holes is covered only up to {most}, a safe bound",
    "a flexão nestes furos só é coberta até {most}, um limite seguro",
)
_HALF = T(
    "The holes, whose number is not given, are taken as half of each flange.",
    "Os furos, cujo número não foi informado, são tomados como metade de cada mesa.",
)
_GIVE_HOLES = Problem(
    "flange_holes",
    T(
        "the verdict depends on them: give their number, or An",
        "o veredito depende deles: informe quantos são, ou An",
    ),
)
_SHARE = T("Net share of the tension flange", "Parcela líquida da mesa tracionada")
_LEAST_SHARE = Term("r_n", NONE, clauses.SAFE_BOUND, T("Least net share", "Menor parcela líquida"))
_RESISTANCE = T("Moment at rupture", "Momento de ruptura")


@formula("r_n", NONE, clauses.FLANGE_HOLES, _SHARE)
def net_share(A_h: float, b_f: float, t_f: float) -> float:
    return max(1 - A_h / (b_f * t_f), 0)


@formula(
    "r_lim",
    NONE,
    clauses.FLANGE_HOLES,
    T("Share above which holes do not count", "Parcela que dispensa os furos"),
)
def harmless_share(Y_t: float, f_y: float, f_u: float) -> float:
    return Y_t * f_y / f_u


@formula("M_Rd_u", KNM, clauses.FLANGE_HOLES, _RESISTANCE)
def rupture_moment(f_u: float, r_n: float, W: float, gamma_a1: float) -> float:
    return f_u * r_n * W / gamma_a1


@formula(
    "M_y_Rd_u",
    KNM,
    clauses.SAFE_BOUND,
    T("Moment with the holes at the tips", "Momento com os furos nas pontas"),
)
def tip_rupture_moment(f_u: float, r_n: float, W_y: float, gamma_a1: float) -> float:
    return f_u * r_n**3 * W_y / gamma_a1


@formula("V_Rd_u", KN, clauses.NET_SHEAR, T("Shear at rupture", "Força cortante de ruptura"))
def rupture_shear(f_u: float, d: float, t_w: float, A_h: float, gamma_a2: float) -> float:
    return 0.6 * f_u * max(d * t_w - A_h, 0) / gamma_a2


_ONE_FLANGE = holes_area.variant("A_h_t", T("Area lost in one flange", "Área perdida em uma mesa"), t="t_f")
_WEB = holes_area.variant("A_h_v", T("Area lost in the web", "Área perdida na alma"), t="t_w")
_UNKNOWN = Term("A_h_t", CM2, clauses.SAFE_BOUND, _ONE_FLANGE.term.title)


def _flange_loss(m: SteelMember, record: Record) -> float:
    """Either flange may be the one in tension."""
    sizes = hole_sizes(m, record)
    chains, count = chain_losses(m, record, sizes), hole_counts(m, sizes).get("flange_holes", 0)
    counted = record.calc(_ONE_FLANGE, ceil(count / 2), sizes.width, m.profile.tf) if count else 0.0
    return max(counted, chains.get("top", 0.0), chains.get("bottom", 0.0))


def _share(m: SteelMember, record: Record) -> tuple[float, bool]:
    """What is left of the part in tension, and whether the rule for flanges gives it."""
    s = m.profile
    if s.family in TUBES:  # all of the holes may be on the side in tension
        lost = 0.0 if m.net_area is None or m.slot else s.A - m.net_area
        if m.plate_holes:
            lost = record.calc(holes_area, m.plate_holes, hole_sizes(m, record).width, s.t)
        return record.state(_LEAST_SHARE, max(1 - 2 * lost / s.A, 0.0)), False
    if has_holes(m):
        return record.calc(net_share, _flange_loss(m, record), s.bf, s.tf), True
    if m.net_area is not None:
        return record.calc(net_share, record.state(_UNKNOWN, (s.A - m.net_area) / 2), s.bf, s.tf), False
    record.bound(_HALF, _GIVE_HOLES, net_area=s.A)
    return record.state(_LEAST_SHARE, 0.5), False


def check_holes_in_bending(m: SteelMember, record: Record, moment: float, axis: str) -> None:
    s, steel = m.profile, m.steel
    if not (has_holes(m) or m.net_area is not None or (names_holes(m) and m.connected_part != "web")):
        return
    trial = Record(record.kind, record.name, record.edition)
    share, by_rule = _share(m, trial)
    if share >= 1:
        return
    record.heading(FLANGE_RUPTURE.title if by_rule and axis == "x" else _BOUNDED[axis].title)
    record.absorb(trial)
    harmless = record.calc(harmless_share, 1.0 if steel.fy <= 0.8 * steel.fu else 1.1, steel.fy, steel.fu)
    if record.at_most("r_lim", harmless, "r_n", share):
        return
    at_tips = axis == "y" and s.family not in TUBES
    W = s.Wx if axis == "x" else s.Wy
    capacity = record.calc(tip_rupture_moment if at_tips else rupture_moment, steel.fu, share, W, m.gamma_a1)
    if by_rule and axis == "x":
        record.check(FLANGE_RUPTURE, moment, capacity)
    elif moment <= capacity:
        record.check(_BOUNDED[axis], moment, capacity)
    else:
        record.not_covered(_BOUNDED[axis], moment, _BEYOND_BOUND(most=KNM.show(capacity)))


def check_holes_in_shear(m: SteelMember, record: Record, force: float) -> None:
    s = m.profile
    if not (s.tf and has_holes(m)):
        return
    trial = Record(record.kind, record.name, record.edition)
    sizes = hole_sizes(m, trial)
    count = hole_counts(m, sizes).get("web_holes", 0)
    counted = trial.calc(_WEB, count, sizes.web_width, s.tw) if count else 0.0
    if lost := max(counted, chain_losses(m, trial, sizes).get("web", 0.0)):
        record.heading(WEB_RUPTURE.title)
        record.absorb(trial)
        record.check(WEB_RUPTURE, force, record.calc(rupture_shear, m.steel.fu, s.d, s.tw, lost, m.gamma_a2))
