"""A member's capacity against its length."""

from __future__ import annotations

from typing import NamedTuple

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Check, Record
from tui_metal.calc.text import T, same
from tui_metal.checks.steel.bending.resistance import check_bending
from tui_metal.checks.steel.bent_angle import ONE_LEG
from tui_metal.checks.steel.compression.resistance import buckling_factors, check_compression
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.standards import rules_for


class Curve(NamedTuple):
    check: Check  # the member's point is at (length, check.demand)
    length: float
    points: list[tuple[float, float]]
    title: T

    def short_title(self, profile: str) -> T:
        against = T("length", "comprimento") if self.check.limit.id == "compression" else "Lb"
        return same("{profile}: {check} × {against}")(
            profile=profile, check=self.check.limit.title, against=against
        )

    @property
    def reach(self) -> float:
        return max(self.points[-1][0], self.length)

    @property
    def top(self) -> float:
        return max(self.check.demand, *(capacity for _, capacity in self.points))


def _capacity(m: Member, like: Check, record: Record) -> float:
    """0 where it cannot be found."""
    trial = Record("member", "", record.edition)
    try:
        if m.profile.is_cold:
            force = "compression" if like.limit.id == "compression" else "mx"
            rules_for(m.profile).runs[force][1](m.replace(sheeting=""), trial, 0.0)
        elif like.limit.id == "compression":
            check_compression(m, trial, 0.0)
        else:
            check_bending(m, trial, 0.0, "x")
    except (NotCovered, InputError):
        return 0.0
    return next(check.capacity for check in trial.checks if check.limit is like.limit)


def capacity_curve(record: Record, pieces: int = 60) -> Curve | None:
    """Compression with every length growing in step, else bending against Lb; tension has no curve."""
    m = record.inputs
    found = [
        check
        for check in record.checks
        if check.limit.id in ("compression", "bending_x") and not check.uncovered
    ]
    if not isinstance(m, Member) or not found:
        return None
    check = max(found, key=lambda check: check.ratio)
    s, values = m.profile, record.values()
    if check.limit.id == "compression":
        lx, ly = m.unbraced("lx", m.lx), m.unbraced("ly", m.ly)
        lz = m.unbraced("lz", m.lz) if m.lz is not None or m.sag_rods else m.length or m.span or max(lx, ly)
        lengths = {"lx": lx, "ly": ly, "lz": lz}
        length, reach = max(lengths.values()), 200 * s.rmin
        lengths["length"] = m.length or length  # it limits the spacers
        m = m.replace(**dict(zip(("kx", "ky", "kz"), buckling_factors(m), strict=True)))
        if any(each.limit is ONE_LEG for each in record.checks):
            m = m.replace(truss="none")
        title = T("Compression capacity against length", "Resistência à compressão em função do comprimento")
    elif "R" in values:  # under sheeting, Lb does not count
        return None
    else:
        length, reach = values.get("Lb", 0.0), 200 * s.ry
        lengths = {"lb": length}
        m = m.replace(cb=values.get("Cb"), quarter_moments=())
        if s.has_two_sides:  # the loads may have settled the side
            sides = (m.replace(compressed=side) for side in (m.compressed, "", "both"))
            m = min(
                sides,
                key=lambda each: abs(_capacity(each.replace(lb=length), check, record) - check.capacity),
            )
        title = T(
            "Bending capacity against Lb, at the same Cb",
            "Momento resistente em função de Lb, com o mesmo Cb",
        )
    reach, points = max(reach, 1.3 * length), []
    for piece in range(pieces + 1):
        at = reach * piece / pieces
        scaled = m.replace(
            spacer_distance=m.spacer_distance and min(m.spacer_distance, at or 1),
            span=reach,
            **{name: at * (own / length if length else 1) for name, own in lengths.items()},
        )
        if not (capacity := _capacity(scaled, check, record)):
            break
        points.append((at, capacity))
    return Curve(check, length, points, title) if len(points) > 1 else None
