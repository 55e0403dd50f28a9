"""Rupture at the holes of a member in bending, shear or torsion."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from math import ceil, prod
from typing import NamedTuple

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.end.net_area import (
    chain_losses,
    hole_counts,
    hole_sizes,
    holes_area,
    require_part,
    slot_area,
)
from tui_metal.checks.connections.end.parts import has_holes, names_holes
from tui_metal.checks.steel.bending.sides import compressed_sides
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.checks.steel.shear.resistance import sheared_plates
from tui_metal.checks.steel.torsion import tube_modulus
from tui_metal.sections.section import ANGLES, TUBES, Section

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
_NET_SHEAR = {
    axis: Limit(f"holes_shear_{axis}", title, KN, clauses.SAFE_BOUND, _FEWER, False)
    for axis, title in (
        ("x", T("Holes under Vx", "Furos sob Vx")),
        ("y", T("Holes under Vy", "Furos sob Vy")),
    )
}
_IN_TORSION = Limit(
    "holes_torsion", T("Holes under T", "Furos sob T"), KNM, clauses.SAFE_BOUND, _FEWER, False
)
_BEYOND_BOUND = T(
    "these holes are covered only up to {most}, a safe bound",
    "estes furos só são cobertos até {most}, um limite seguro",
)
_HALF = T(
    "The holes, whose number is not given, are taken as half of the part in tension.",
    "Os furos, cujo número não foi informado, são tomados como metade da parte tracionada.",
)
_GIVE_HOLES = T(
    "the verdict depends on them: give their number, or An",
    "o veredito depende deles: informe quantos são, ou An",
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
def rupture_shear(f_u: float, A_w: float, A_h: float, gamma_a2: float) -> float:
    return 0.6 * f_u * max(A_w - A_h, 0) / gamma_a2


@formula(
    "r_n",
    NONE,
    clauses.SAFE_BOUND,
    T("Net share, with the holes at the edge", "Parcela líquida, com os furos na borda"),
)
def edge_share(A_h: float, n: float, b: float, t: float) -> float:
    return max(1 - A_h / (n * b * t), 0) ** 2


@formula("T_Rd_u", KNM, clauses.SAFE_BOUND, T("Torque at rupture", "Momento de torção de ruptura"))
def rupture_torque(f_u: float, r_n: float, W_T: float, gamma_a2: float) -> float:
    return 0.6 * f_u * r_n * W_T / gamma_a2


_ONE_FLANGE = holes_area.variant("A_h_t", T("Area lost in one flange", "Área perdida em uma mesa"), t="t_f")
_WEB = holes_area.variant("A_h_v", T("Area lost in the web", "Área perdida na alma"), t="t_w")
_AREAS = {"flange_holes": _ONE_FLANGE, "web_holes": _WEB}
_UNKNOWN = Term("A_h_t", CM2, clauses.SAFE_BOUND, _ONE_FLANGE.term.title)


class _Weakened(NamedTuple):
    """What is left of a part in tension, the modulus there, and the steps that found it."""

    share: float
    W: float
    sheet: Record
    by_rule: bool = False  # whether the rule for flanges gives the share, or a bound


def _is_holed(m: SteelMember) -> bool:
    """An end whose holes are left open may have them in a flange."""
    return (
        has_holes(m)
        or bool(m.slot)
        or m.net_area is not None
        or (names_holes(m) and m.connected_part != "web")
    )


def _lost(m: SteelMember, record: Record, counted: str, t: float, *strips: str) -> float:
    """The area of the holes of one kind, by their count or by their positions."""
    sizes = hole_sizes(m, record)
    chains, counts = chain_losses(m, record, sizes), hole_counts(m, sizes)
    for name in counts:
        require_part(m.profile, name)
    count = counts.get(counted, 0)
    if counted == "flange_holes" and m.profile.family != "tee":
        count = ceil(count / 2)
    width = sizes.web_width if counted == "web_holes" else sizes.width
    area = record.calc(_AREAS.get(counted, holes_area), count, width, t) if count else 0.0
    return max(area, *(chains.get(strip, 0.0) for strip in strips))


def _lost_in_plates(m: SteelMember, record: Record) -> float:
    """From the legs, the walls or the bar."""
    s = m.profile
    lost = record.calc(slot_area, 2, m.slot, s.t) if m.slot else 0.0
    if has_holes(m):
        return lost + _lost(m, record, "leg_holes" if s.family in ANGLES else "plate_holes", s.t, "")
    return lost if m.net_area is None else s.A - m.net_area


def _tube_share(m: SteelMember, record: Record) -> float:
    """All of the holes may be on one side."""
    return record.state(_LEAST_SHARE, max(1 - 2 * _lost_in_plates(m, record) / m.profile.A, 0.0))


def _flange(m: SteelMember, record: Record, side: str, W: float) -> _Weakened:
    s = m.profile
    flange = s.flanges[side == "bottom"]
    if has_holes(m):
        lost = _lost(m, record, "flange_holes", flange.t, *([side] if s.has_two_sides else ["top", "bottom"]))
        return _Weakened(record.calc(net_share, lost, *flange), W, record, True)
    if m.net_area is not None:
        lost = record.state(_UNKNOWN, (s.A - m.net_area) / (1 if s.family == "tee" else 2))
        return _Weakened(record.calc(net_share, lost, *flange), W, record)
    record.bound(_HALF, Problem("flange_holes", _GIVE_HOLES), net_area=s.A)
    return _Weakened(record.state(_LEAST_SHARE, 0.5), W, record)


def _on_edge(m: SteelMember, record: Record, W: float) -> _Weakened:
    """A leg, a stem or a bar, as if the holes were cut from its edge."""
    s = m.profile
    count, b, t = (1, s.d, s.A / s.d) if s.family == "round_bar" else sheared_plates(s, "y")
    b = s.b2 or b
    if s.family == "tee" and has_holes(m):
        lost = _lost(m, record, "web_holes", t, "web")
    elif has_holes(m) or m.net_area is not None:
        lost = _lost_in_plates(m, record)
    else:
        field = "web_holes" if s.tf else "leg_holes" if s.b1 else "plate_holes"
        record.bound(_HALF, Problem(field, _GIVE_HOLES), net_area=s.A)
        lost = count * b * t / 2
    return _Weakened(record.calc(edge_share, lost, count, b, t), W, record)


def _weakened(m: SteelMember, edition: int, axis: str) -> Iterator[_Weakened]:
    s = m.profile
    W, sheet = s.Wx if axis == "x" else s.Wy, partial(Record, "", "", edition)
    if s.family in TUBES:
        steps = sheet()
        yield _Weakened(_tube_share(m, steps), W, steps)
    elif not s.tf:
        yield _on_edge(m, sheet(), W)
    elif not s.has_two_sides:
        yield _flange(m, sheet(), "top", W)
    else:
        for side, modulus, opposite in zip(("top", "bottom"), s.side_moduli, ("bottom", "top"), strict=True):
            if axis == "x" and opposite not in compressed_sides(m):
                continue
            if s.family != "tee" or side == "top":
                if _is_holed(m):
                    yield _flange(m, sheet(), side, modulus if axis == "x" else W)
            elif axis == "x" and (has_holes(m) or m.net_area is not None or m.connected_part == "web"):
                yield _on_edge(m, sheet(), modulus)


def check_holes_in_bending(m: SteelMember, record: Record, moment: float, axis: str) -> None:
    s, steel = m.profile, m.steel
    if not (_is_holed(m) or (s.family == "tee" and names_holes(m))):
        return
    worst: dict[bool, _Weakened] = {}
    for part in sorted(_weakened(m, record.edition, axis), key=lambda part: -part.share * part.W):
        if part.share < 1:
            worst[part.by_rule and axis == "x"] = part
    for by_rule, (share, W, sheet, _) in worst.items():
        record.heading(FLANGE_RUPTURE.title if by_rule else _BOUNDED[axis].title)
        record.absorb(sheet)
        harmless = record.calc(harmless_share, 1.0 if steel.fy <= 0.8 * steel.fu else 1.1, steel.fy, steel.fu)
        if record.at_most("r_lim", harmless, "r_n", share):
            continue
        at_tips = axis == "y" and bool(s.tf)
        capacity = record.calc(
            tip_rupture_moment if at_tips else rupture_moment, steel.fu, share, W, m.gamma_a1
        )
        if by_rule:
            record.check(FLANGE_RUPTURE, moment, capacity)
        else:
            _within_bound(record, _BOUNDED[axis], moment, capacity)


def _within_bound(record: Record, limit: Limit, demand: float, most: float) -> None:
    if demand <= most:
        record.check(limit, demand, most)
    else:
        record.not_covered(limit, demand, _BEYOND_BOUND(most=limit.unit.show(most)))


def _sheared_area(s: Section, axis: str) -> float:
    """A tube tears through its corners too."""
    if s.family in TUBES:
        return 2 * s.t * (s.d if axis == "y" else s.b) if s.b else s.A / 2
    return prod(sheared_plates(s, axis))


def check_holes_in_shear(m: SteelMember, record: Record, force: float, axis: str) -> None:
    """The holes of angles, tubes and bars may all be in the plates that take the force."""
    s = m.profile
    in_the_web = s.tf and axis == "y" and has_holes(m)
    in_plates = not s.tf and s.family != "round_bar" and _is_holed(m)
    if not (in_the_web or in_plates):
        return
    trial = Record(record.kind, record.name, record.edition)
    lost = _lost(m, trial, "web_holes", s.tw, "web") if in_the_web else _lost_in_plates(m, trial)
    if lost:
        limit = WEB_RUPTURE if in_the_web else _NET_SHEAR[axis]
        record.heading(limit.title)
        record.absorb(trial)
        capacity = record.calc(rupture_shear, m.steel.fu, _sheared_area(s, axis), lost, m.gamma_a2)
        if in_the_web:
            record.check(limit, force, capacity)
        else:
            _within_bound(record, limit, force, capacity)


def check_holes_in_torsion(m: SteelMember, record: Record, torque: float) -> None:
    if m.profile.family not in TUBES or not _is_holed(m):
        return
    trial = Record(record.kind, record.name, record.edition)
    if (share := _tube_share(m, trial)) < 1:
        record.heading(_IN_TORSION.title)
        record.absorb(trial)
        most = record.calc(rupture_torque, m.steel.fu, share, tube_modulus(m, record), m.gamma_a2)
        _within_bound(record, _IN_TORSION, torque, most)
