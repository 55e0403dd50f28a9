"""The parts of a section that an end connection takes hold of."""

from __future__ import annotations

from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.checks.connections.block_shear import Layout
from tui_metal.checks.connections.end.inputs import End
from tui_metal.sections.blocks import moments
from tui_metal.sections.geometry import angle_blocks, tee_blocks
from tui_metal.sections.section import ANGLES, DRAWN, I_SHAPES, WEBBED, Section

_LEGGED = (*ANGLES, "cold_angle")


class Part(NamedTuple):
    """`copies` alike plates, each `width` wide overall and `clear` wide where a hole fits."""

    holes_field: str
    width: float
    clear: float
    t: float
    copies: int
    free_edges: int
    eccentricity: float
    split: bool = False  # a web runs along its middle

    @property
    def area(self) -> float:
        return self.copies * self.width * self.t


def web(s: Section) -> Part:
    """Its eccentricity is that of half the section, from the web's middle: the safer reading."""
    if s.family == "channel":
        return Part("web_holes", s.d - 2 * s.tf, s.d - 2 * s.tf, s.tw, 1, 0, s.xg)
    tee = s.family == "tee"
    depth, clear = (s.d, s.d - s.tf) if tee else (s.d / 2, s.d - s.tf - s.flanges[1].t)
    half = moments([block for b, t in s.flanges for block in angle_blocks(depth, b / 2, s.tw / 2, t)])
    return Part("web_holes", clear, clear, s.tw, 1, int(tee), half.x)


def flanges(s: Section) -> Part:
    """Unequal ones count as two of the lesser width and thickness, with the greater eccentricity."""
    if s.family == "tee":
        return Part("flange_holes", s.bf, s.bf - s.tw, s.tf, 1, 2, s.yg, split=True)
    if s.family == "channel":
        return Part(
            "flange_holes", s.bf, s.bf - s.tw, s.tf, 2, 1, moments(angle_blocks(s.d / 2, s.bf, s.tw, s.tf)).y
        )
    depths = (s.yg, s.d - s.yg) if s.has_unequal_flanges else (s.d / 2,)
    eccentricity = max(
        moments(tee_blocks(max(depth, t), b, t, s.tw, s.fillet)).y
        for depth, (b, t) in zip(depths, s.flanges, strict=False)
    )
    b, t = map(min, *s.flanges)
    return Part("flange_holes", b, b - s.tw, t, 2, 2, eccentricity, split=True)


def _holes_in(m: End) -> tuple[bool, bool]:
    """The web, and the flanges."""
    return (
        m.web_holes > 0 or any(hole.part in ("", "web") for hole in m.holes),
        m.flange_holes > 0 or any(hole.part in ("top", "bottom") for hole in m.holes),
    )


def _of_a_sheet(m: End) -> Part | None:
    """A Z, or two channels, lag as one channel does."""
    from tui_metal.sections.cold import as_cold, one_channel

    s = as_cold(m.profile)
    if s.family == "cold_angle":
        upright = (s.d >= s.bf) == (m.connected_leg == "long")
        leg = s.d if upright else s.bf
        return Part("leg_holes", leg, leg - s.t, s.t, 1, 1, s.xg if upright else s.yg)
    if s.family not in WEBBED:
        return None
    copies, (in_web, in_flanges) = 1 + (s.family == "back_to_back"), _holes_in(m)
    if m.connected_part == "web" or (not m.connected_part and (in_web or not in_flanges)):
        return Part("web_holes", s.d, s.d - 2 * s.t, s.t, copies, 0, one_channel(s).xg)
    half = s.d / 2 + s.bf + s.lip  # of the section, as square plates from the flange's face
    eccentricity = (s.d**2 / 8 + s.bf * s.t / 2 + s.lip**2 / 2) / half
    return Part("flange_holes", s.bf, s.bf - s.t, s.t, 2 * copies, 1, eccentricity)


def connected_part(m: End) -> Part | None:
    """None for tubes, round bars, hats, boxes and drawn sections."""
    s = m.profile
    if s.is_cold:
        return _of_a_sheet(m)
    if s.family in ANGLES:
        upright = s.family == "double_angle" or m.connected_leg == "long"
        leg = s.legs[0 if upright else 1]
        return Part(
            "leg_holes", leg, leg - s.t, s.t, 1 + ANGLES.index(s.family), 1, s.xg if upright else s.yg
        )
    if s.family == "plate":
        return Part("plate_holes", s.b, s.b, s.t, 1, 2, 0.0)
    if not s.tf:
        return None
    in_web, in_flanges = _holes_in(m)
    if m.connected_part or in_web != in_flanges:
        return web(s) if m.connected_part == "web" or (not m.connected_part and in_web) else flanges(s)
    if s.family not in I_SHAPES and not in_web:
        return web(s) if s.family == "channel" else flanges(s)
    if m.rows:
        m.need(
            "connected_part",
            why=T("is needed to place the bolts", "é necessário para posicionar os parafusos"),
        )
    # Unknown, so the worse of each: the larger eccentricity and the smaller area.
    worse = max(web(s), flanges(s), key=lambda part: part.eccentricity)
    return min(web(s), flanges(s), key=lambda part: part.area)._replace(eccentricity=worse.eccentricity)


def bolt_layout(m: End, width: float) -> tuple[Layout, Part]:
    """The regular layout of a member that has `rows`, proved to fit with holes `width` wide."""
    part = connected_part(m)
    if part is None:
        raise InputError(
            "rows",
            T(
                "a bolt layout needs a flat part to stand on",
                "a disposição de parafusos precisa de uma parte plana",
            ),
        )
    m.need("end", *(["pitch"] if m.rows > 1 else []), *(["gauge"] if m.columns > 1 else []))
    gauge = m.gauge or 0.0
    across = (m.columns - 1) * gauge
    room = part.width if part.free_edges == 2 else part.clear
    edge = m.edge if m.edge is not None and part.free_edges else (room - across) / 2
    far = room - across - edge
    if far <= width / 2 or (m.edge is None and edge <= width / 2):
        message = T(
            "the holes fall outside the part, which is {room} wide",
            "os furos ficam fora da parte, que tem {room} de largura",
        )
        raise InputError("edge" if m.edge else "gauge" if across else "bolt", message(room=MM.show(room)))
    if part.split:
        lines = [edge + line * gauge for line in range(m.columns)]
        if any(abs(line - part.width / 2) < (width + part.width - part.clear) / 2 for line in lines):
            raise InputError(
                "columns", T("a bolt line falls on the web", "uma linha de parafusos cai sobre a alma")
            )
    nearest = min(edge, far) if part.free_edges == 2 else edge if part.free_edges else None
    layout = Layout(m.rows, m.columns, m.pitch or 0.0, gauge, m.end or 0.0, nearest)
    layout.validate(width)
    return layout, part


def has_holes(m: End) -> bool:
    return bool(m.web_holes or m.flange_holes or m.leg_holes or m.plate_holes or m.holes or m.rows)


def _is_holed_throughout(m: End) -> bool:
    s = m.profile
    if s.family in _LEGGED:
        return len({hole.part or ("long" if hole.across < s.long_leg else "short") for hole in m.holes}) > 1
    return all(_holes_in(m))


def transfer_of(m: End) -> str:
    """As typed, or as the other details imply. "part" is by part of the section, by unknown means."""
    s = m.profile
    if m.transfer:
        return m.transfer
    if m.slot:
        return "longitudinal_welds"
    if m.lc is not None or m.ec is not None or m.rows:
        return "bolts"
    by_part = bool(m.connected_part or m.connected_area)
    if has_holes(m) or names_holes(m):
        return "all" if _is_holed_throughout(m) and not by_part else "bolts"
    if s.family in _LEGGED or s.family == DRAWN:
        by_part |= m.net_area is not None or "connected_leg" in vars(m)
    return "part" if by_part else "all"


def names_holes(m: End) -> bool:
    """Whether anything tells of holes, short of their number."""
    return bool(m.bolt or m.hole or m.web_hole or m.drilled or m.hole_type != "standard")
