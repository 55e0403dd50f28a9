"""The net area of a member in tension."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined, same
from tui_metal.calc.units import CM, CM2, MM
from tui_metal.checks import clauses
from tui_metal.checks.connections.end import zigzag
from tui_metal.checks.connections.end.inputs import End, Hole
from tui_metal.checks.connections.end.parts import (
    Part,
    bolt_layout,
    connected_part,
    flanges,
    names_holes,
    transfer_of,
    web,
)
from tui_metal.checks.connections.holes import TYPED_HOLE, hole_size, lost_width, punched_width
from tui_metal.sections.section import I_SHAPES, TUBES, Section

_NET = T("Net area", "Área líquida")
_TYPED = Term("A_n", CM2, None, T("Net area, as typed", "Área líquida, digitada"))
_WHOLE = Term("A_n", CM2, clauses.NET_AREA, T("Net area, with no holes", "Área líquida, sem furos"))
COUNTS = ("web_holes", "flange_holes", "leg_holes", "plate_holes")
COUNTED_BY = {"web": "web_holes", "top": "flange_holes", "bottom": "flange_holes"}
_REPLACED = T(
    "The typed An replaces the one that the holes give.", "O An digitado substitui o que resulta dos furos."
)
HALF_LOST = T(
    "The end is taken as bolted, and its holes, which are not given, as half of the connected part.",
    "A ligação é tomada como parafusada, e os furos, não informados, como metade da parte conectada.",
)
_QUARTER = T(
    "The slot or the holes, which are not given, are taken as a quarter of the tube's area.",
    "O rasgo ou os furos, não informados, são tomados como um quarto da área do tubo.",
)
GIVE_HOLES = T(
    "the verdict depends on the holes: give their number and the bolt, or An; for a welded end, the transfer",
    "o veredito depende dos furos: informe quantos são e o parafuso, ou An; se a ligação é soldada, a "
    "transmissão",
)
_GIVE_TUBE_HOLES = Problem("plate_holes", GIVE_HOLES)
_GIVE_SLOT = Problem(
    "slot",
    T(
        "the verdict depends on it: give its width (0 for none), the holes, or An",
        "o veredito depende dele: informe a largura (0 se não houver), os furos, ou An",
    ),
)
_BOUND = T("Area that may be lost", "Área que pode ser perdida")


@formula("A_h", CM2, clauses.SAFE_BOUND, _BOUND)
def half_lost(A_c: float) -> float:
    return A_c / 2


@formula("A_h", CM2, clauses.SAFE_BOUND, _BOUND)
def quarter_lost(A_g: float) -> float:
    return A_g / 4


@formula("A_h", CM2, clauses.NET_AREA, T("Area lost to holes", "Área perdida nos furos"))
def holes_area(n: float, d_e: float, t: float) -> float:
    return n * d_e * t


_HOLES_AREA = {
    "web_holes": holes_area.variant("A_h_w", T("Area lost in the web", "Área perdida na alma"), t="t_w"),
    "flange_holes": holes_area.variant(
        "A_h_f", T("Area lost in the flanges", "Área perdida nas mesas"), t="t_f"
    ),
}
slot_area = holes_area.variant("A_slot", T("Area lost to the slot", "Área perdida no rasgo"), d_e="w")
web_punched_width = punched_width.variant("d_e_w")


@formula(
    "s_z", CM, clauses.NET_AREA, T("Width regained by a diagonal", "Largura recuperada por uma diagonal")
)
def stagger(p: float, g: float) -> float:
    return p**2 / (4 * g)


@formula("A_chain", CM2, clauses.NET_AREA, T("Area lost along the chain", "Área perdida na linha de ruptura"))
def chain_area(n: float, d_e: float, Sigma_s: float, t: float) -> float:
    return (n * d_e - Sigma_s) * t


@formula("A_n", CM2, clauses.NET_AREA, _NET)
def remaining_area(A_g: float, Sigma_A: float) -> float:
    return A_g - Sigma_A


class Sizes(NamedTuple):
    hole: float
    width: float  # what the hole takes from the section
    web_hole: float
    web_width: float


def hole_sizes(m: End, record: Record) -> Sizes:
    if m.hole is not None:
        if m.bolt and m.hole < m.bolt:
            raise InputError("hole", T("is smaller than the bolt", "é menor que o parafuso"))
        hole = record.state(TYPED_HOLE, m.hole)
    elif m.bolt is not None:
        hole = hole_size(record, m.bolt, m.hole_type)
    elif m.web_hole is not None and not (m.flange_holes or m.holes or m.rows) and m.web_holes:
        hole = record.state(TYPED_HOLE, m.web_hole)
    else:
        raise InputError(
            "bolt",
            T(
                "holes need a bolt diameter or a hole size",
                "os furos precisam do diâmetro do parafuso ou do furo",
            ),
        )
    width = lost_width(record, hole, m.drilled)
    if m.web_hole is None or m.web_hole == hole:
        return Sizes(hole, width, hole, width)
    return Sizes(
        hole, width, m.web_hole, m.web_hole if m.drilled else record.calc(web_punched_width, m.web_hole)
    )


def typed_area(m: End, record: Record, has_holes: bool) -> float:
    gross = m.profile.A
    assert m.net_area is not None
    if m.net_area > gross * 1.005:
        message = T("is more than the gross area, {area}", "é maior que a área bruta, {area}")
        raise InputError("net_area", message(area=CM2.show(gross)))
    if has_holes:
        record.warnings.append(_REPLACED)
    return record.state(_TYPED, min(m.net_area, gross))


def no_room(name: str, count: int, width: float, room: float) -> InputError:
    message = T(
        "no area is left: {count} holes take {taken} of {room}",
        "não sobra área: {count} furos ocupam {taken} de {room}",
    )
    return InputError(name, message(count=count, taken=MM.show(count * width), room=MM.show(room)))


def net_area(m: End, record: Record, sizes: Sizes | None) -> float:
    """`sizes` is None for a member without holes."""
    s = m.profile
    if m.net_area is not None:
        return typed_area(m, record, sizes is not None)
    lost = record.calc(slot_area, 2, m.slot, _room(s, "slot")[1]) if m.slot else 0.0
    if sizes:
        chains = dict.fromkeys(COUNTS, 0.0)
        for strip, area in chain_losses(m, record, sizes).items():
            chains[COUNTED_BY.get(strip, "leg_holes" if s.b1 else "plate_holes")] += area
        for name, count in hole_counts(m, sizes).items():
            room, t = _room(s, name)
            width = sizes.web_width if name == "web_holes" else sizes.width
            if count * width >= room:
                raise no_room(name, count, width, room)
            # Counts and positions of one part describe the same holes: the worse stands.
            chains[name] = max(chains[name], record.calc(_HOLES_AREA.get(name, holes_area), count, width, t))
        lost += sum(chains.values())
        if (
            transfer_of(m) == "bolts"
            and m.connected_part
            and (part := connected_part(m))
            and not chains[part.holes_field]
        ):
            lost += _half_of(record, s, part.area, part)
    if not lost:
        lost = _unknown_loss(m, record)
    if not lost:
        return record.state(_WHOLE, s.A)
    if lost >= s.A:
        raise InputError("holes" if sizes else "slot", T("no area is left", "não sobra área"))
    return record.calc(remaining_area, s.A, lost)


def _unknown_loss(m: End, record: Record) -> float:
    """The bound for an end that has holes or a slot of unknown size, or 0."""
    s, transfer = m.profile, transfer_of(m)
    bolted = names_holes(m) or m.transfer == "bolts" or (transfer == "bolts" and m.slot is None)
    if s.family in TUBES and (bolted or (transfer in ("longitudinal_welds", "part") and m.slot is None)):
        record.bound(_QUARTER, _GIVE_TUBE_HOLES if names_holes(m) else _GIVE_SLOT, net_area=s.A)
        return record.calc(quarter_lost, s.A)
    part = connected_part(m) if bolted else None
    if part is None:
        return 0.0
    # Where the part is unknown too, the holes may be in either.
    area = part.area
    if s.family in I_SHAPES and m.connected_part != "web":
        area = max(0.0 if m.connected_part else web(s).area, sum(flange.area for flange in s.flanges))
    return _half_of(record, s, s.A if transfer == "all" else area, part)


def _half_of(record: Record, s: Section, area: float, part: Part) -> float:
    record.bound(HALF_LOST, Problem(part.holes_field, GIVE_HOLES), net_area=s.A)
    return record.calc(half_lost, min(area, s.A))


def hole_counts(m: End, sizes: Sizes) -> dict[str, int]:
    counts = {name: count for name in COUNTS if (count := getattr(m, name))}
    if m.rows:
        _, part = bolt_layout(m, max(sizes.width, sizes.web_width))
        counts[part.holes_field] = max(counts.get(part.holes_field, 0), m.columns * part.copies)
    return counts


def require_part(s: Section, name: str) -> None:
    """That the section has what field `name` puts holes in."""
    if s.family not in End.fields[name].families:
        raise InputError(
            name,
            T("a {family} has no such part", "a família {family} não tem essa parte")(family=s.family_title),
        )


def _room(s: Section, name: str) -> tuple[float, float]:
    """The width that holes counted in field `name` share, and its thickness."""
    require_part(s, name)
    if s.tf:
        part = web(s) if name == "web_holes" else flanges(s)._replace(t=max(s.tf, s.tf_bottom))
        return part.clear * part.copies, part.t
    if name == "leg_holes":
        return (s.b1 + s.b2 - 2 * s.t) * (2 if s.family == "double_angle" else 1), s.t
    return min(s.A / s.t, math.inf if s.d else s.b), s.t


def chain_losses(m: End, record: Record, sizes: Sizes) -> dict[str, float]:
    """The area lost along each part's critical chain."""
    s, lost = m.profile, {}
    for part, holes in zigzag.place(s, m.holes, sizes.hole, sizes.web_hole).items():
        width = sizes.web_width if part == "web" else sizes.width
        chain = zigzag.critical_chain(holes, width)
        given = [(hole.number, m.holes[hole.number - 1]) for hole in chain]
        route = joined(
            (
                same("{n} ({along}; {across})")(n=n, along=MM.of(h.along), across=MM.of(h.across))
                for n, h in given
            ),
            " → ",
        )
        where = same(" ({part})")(part=Hole.fields["part"].choices[part]) if part else ""
        record.remark(
            T(
                "Critical chain{where}, by hole (along; across, mm): {route}",
                "Linha de ruptura crítica{where}, por furo (ao longo; transversal, mm): {route}",
            )(where=where, route=route)
        )
        regained = sum(
            record.calc(stagger, abs(b.along - a.along), b.across - a.across)
            for a, b in pairwise(chain)
            if b.along != a.along
        )
        t = zigzag.strips(s)[part].t * (2 if s.family == "double_angle" else 1)
        lost[part] = record.calc(chain_area, len(chain), width, regained, t)
    return lost
