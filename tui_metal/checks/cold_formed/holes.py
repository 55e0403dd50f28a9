"""The holes of a cold-formed member, and a safe bound on what they take from it when it is not a tie."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, KN, KNM, MM
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.connections.end import net_area, zigzag
from tui_metal.checks.connections.end.parts import connected_part, has_holes
from tui_metal.checks.connections.holes import TYPED_HOLE, largest_hole
from tui_metal.sections.cold import ColdSection, as_cold

GAMMA_AWAY = 1.35
_LARGEST = 3.3  # cm; above it, a hole is no bolt's, and changes how the plates buckle
_USUAL_COUNT = 2  # in one cross-section
_HOLE = Term("d_h", MM, clauses.NET_AREA, TYPED_HOLE.title)
_LOST = Term("A_h", CM2, clauses.NET_AREA, T("Area lost to holes", "Área perdida nos furos"))
_LEVER = Term("c_h", CM, None, T("From the axis to the holes", "Do eixo aos furos"))
_FEWER = T("Take fewer holes, or a larger section.", "Use menos furos ou seção maior.")
_NET = {
    id: Limit(
        id, T("Net section, {force}", "Seção líquida, {force}")(force=force), unit, clauses.SAFE_BOUND, _FEWER
    )
    for id, force, unit in (
        ("holes_compression", "N", KN),
        ("flange_rupture", "Mx", KNM),
        ("holes_bending_y", "My", KNM),
        ("holes_shear_y", "Vy", KN),
        ("holes_shear_x", "Vx", KN),
    )
}
_LARGE = T(
    "holes over 33 mm in a cold-formed member are covered only in tension",
    "furos acima de 33 mm em perfil formado a frio só são cobertos na tração",
)
_holes_area = net_area.holes_area.variant("A_h_1", None, clauses.NET_AREA, d_e="d_h")
_stagger = net_area.stagger.under(clauses.NET_AREA)
_chain_area = net_area.chain_area.variant("A_chain", None, clauses.NET_AREA, d_e="d_h")


@formula(
    "M_n_Rd",
    KNM,
    clauses.SAFE_BOUND,
    T(
        "Rupture, with the holes as far from the axis as they may be",
        "Ruptura, com os furos o mais longe do eixo",
    ),
)
def net_moment(I: float, A_h: float, c_h: float, c: float, f_u: float, gamma: float) -> float:
    return max(I - A_h * c_h**2, 0) / c * f_u / gamma


@formula("V_n_Rd", KN, clauses.SAFE_BOUND, T("Resistance between the holes", "Resistência entre os furos"))
def net_shear(V_Rd: float, A_h: float, A_w: float) -> float:
    return V_Rd * max(1 - A_h / A_w, 0)


@formula("N_n_Rd", KN, clauses.SAFE_BOUND, T("Yield between the holes", "Escoamento entre os furos"))
def net_squash(A: float, A_h: float, f_y: float, gamma: float) -> float:
    return (A - A_h) * f_y / gamma


class Holes(NamedTuple):
    size: float
    across: float  # how many cross one section
    in_webs: float  # the areas lost; an angle's or a drawn section's holes may be in either
    in_flanges: float
    area: float


def hole_size(m: ColdMember, record: Record) -> float:
    if m.hole is not None or m.bolt is None:
        return net_area.hole_sizes(m.replace(drilled=True), record).hole
    if m.hole_type != "standard":
        return record.state(_HOLE, largest_hole(m.bolt, m.hole_type))
    return record.state(_HOLE, m.bolt + (0.08 if m.bolt < 1.25 else 0.15))


def _counts(m: ColdMember) -> dict[str, int]:
    counts = {name: count for name in net_area.COUNTS if (count := getattr(m, name))}
    for name in counts:
        net_area.require_part(m.profile, name)
    if m.rows:
        part = connected_part(m)
        name, copies = (part.holes_field, part.copies) if part else ("plate_holes", 1)
        counts[name] = max(counts.get(name, 0), m.columns * copies)
    return counts


def _room(s: ColdSection, name: str) -> float:
    """The flat width that the holes counted in field `name` share."""
    if name in ("web_holes", "flange_holes"):
        copies = 2 if s.family == "back_to_back" else 1
        return copies * (s.flats["d"] if name == "web_holes" else 2 * s.flats["bf"])
    return s.A / s.t


def holes_of(m: ColdMember, record: Record) -> Holes | None:
    if not has_holes(m):
        return None
    s, size = as_cold(m.profile), hole_size(m, record)
    web_size, counts, lost = m.web_hole or size, _counts(m), dict[str, float]()
    for name, count in counts.items():
        width = web_size if name == "web_holes" else size
        if count * width >= _room(s, name):
            raise net_area.no_room(name, count, width, _room(s, name))
        lost[name] = record.calc(_holes_area, count, width, s.t)
    chains, across = dict[str, float](), 0
    for part, placed in zigzag.place(s, m.holes, size, web_size).items():
        width, copies = web_size if part == "web" else size, 2 if s.family == "back_to_back" else 1
        chain = zigzag.critical_chain(placed, width)
        regained = sum(
            record.calc(_stagger, abs(b.along - a.along), b.across - a.across) for a, b in pairwise(chain)
        )
        name = net_area.COUNTED_BY.get(part, "leg_holes")
        chains[name] = chains.get(name, 0.0) + record.calc(
            _chain_area, len(chain), width, regained, copies * s.t
        )
        across += copies * len(chain)
    lost = {name: max(lost.get(name, 0.0), chains.get(name, 0.0)) for name in lost | chains}
    area = record.state(_LOST, sum(lost.values()))
    if area >= s.A:
        raise InputError("holes", T("no area is left", "não sobra área"))
    webs, flanges = area - lost.get("flange_holes", 0.0), area - lost.get("web_holes", 0.0)
    return Holes(max(size, web_size), max(sum(counts.values()), across), webs, flanges, area)


def _weakening(m: ColdMember, record: Record) -> Holes | None:
    """A typed net area, or a bolt with no count, tells of holes too."""
    if holes := holes_of(m, record):
        if holes.size > _LARGEST:
            raise NotCovered(_LARGE)
        return holes
    if m.net_area is not None:
        lost = record.state(_LOST, max(m.profile.A - m.net_area, 0.0))
        return Holes(0.0, 0, lost, lost, lost) if lost else None
    if m.bolt or m.hole or m.web_hole:
        part = connected_part(m)
        name = part.holes_field if part else "plate_holes"
        record.doubt(Problem(name, net_area.GIVE_HOLES), **{name: _USUAL_COUNT})
    return None


def check_holed_compression(m: ColdMember, record: Record, force: float, gamma: float) -> None:
    if holes := _weakening(m, record):
        capacity = record.calc(net_squash, m.profile.A, holes.area, m.steel.fy, gamma)
        record.check(_NET["holes_compression"], force, capacity)


def check_holed_bending(m: ColdMember, record: Record, moment: float, axis: str) -> None:
    if holes := _weakening(m, record):
        s = as_cold(m.profile)
        inertia, modulus = (s.Ix, s.Wx) if axis == "x" else (s.Iy, s.Wy)
        reach = lever = inertia / modulus
        if axis == "y" and not holes.in_flanges:  # a web is near this axis
            lever = min(s.xg, abs(s.full.xc))
        elif axis == "x" and not holes.in_flanges:
            lever = (s.flats["d"] - holes.size) / 2
        record.state(_LEVER, lever)
        capacity = record.calc(net_moment, inertia, holes.area, lever, reach, m.steel.fu, GAMMA_AWAY)
        record.check(_NET["flange_rupture" if axis == "x" else "holes_bending_y"], moment, capacity)


def check_holed_shear(m: ColdMember, record: Record, axis: str, web_area: float) -> None:
    """After the whole plate's check."""
    whole, holes = record.checks[-1], _weakening(m, record)
    if holes and (lost := holes.in_webs if axis == "y" else holes.in_flanges):
        record.check(
            _NET[f"holes_shear_{axis}"], whole.demand, record.calc(net_shear, whole.capacity, lost, web_area)
        )
