"""The usual cold-formed shapes, from their outside dimensions and inner bend radius."""

from __future__ import annotations

import math

from tui_metal.calc.errors import InputError
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T, same
from tui_metal.sections.thin.walls import Shape, Wall

TEMPLATES = {
    "channel": T("channel", "U simples"),
    "lipped_channel": T("lipped channel", "U enrijecido"),
    "z": same("Z"),
    "lipped_z": T("lipped Z", "Z enrijecido"),
    "hat": T("hat", "cartola"),
    "angle": T("angle", "cantoneira"),
    "back_to_back": T("back-to-back channels", "U duplo, costas com costas"),
    "box": T("box", "caixão"),
}
LIPPED = ("lipped_channel", "lipped_z", "hat")
SLOPING_LIPS = ("lipped_channel", "lipped_z")


def _corners(template: str, d: float, bf: float, lip: float, t: float, turn: float) -> list[Point]:
    """The mid-line with sharp corners. The outer lower corner of the (left) web is at the origin."""
    low, high = t / 2, d - t / 2
    if template == "angle":
        return [(low, d), (low, low), (bf, low)]
    if template == "box":
        return [(low, low), (bf - low, low), (bf - low, high), (low, high)]
    if template == "hat":  # bf is the crown, and each brim is `lip` wide
        return [
            (t - lip, low),
            (low, low),
            (low, high),
            (bf - low, high),
            (bf - low, low),
            (bf + lip - t, low),
        ]
    setback = low * math.tan(turn / 2)  # sizes run to where the outer faces meet
    tip = bf - setback if lip else bf
    lower = t - tip if template in ("z", "lipped_z") else tip
    flanges = [(lower, low), (low, low), (low, high), (tip, high)]
    if not lip:
        return flanges
    out, rise = (lip - setback) * round(math.cos(turn), 15), (lip - setback) * math.sin(turn)
    return [(lower + math.copysign(out, lower), low + rise), *flanges, (tip + out, high - rise)]


def _bent(corners: list[Point], radius: float, t: float, closed: bool) -> Shape:
    nodes, sweeps, count = [], [], len(corners)
    for i, corner in enumerate(corners):
        if not closed and i in (0, count - 1):
            nodes.append(corner)
            sweeps.append(0.0)
            continue
        (ax, ay), (bx, by) = (_toward(corner, corners[(i + step) % count]) for step in (-1, 1))
        turn = math.atan2(ay * bx - ax * by, -ax * bx - ay * by)
        taken = radius * math.tan(abs(turn) / 2)
        nodes += [
            (corner[0] + taken * ax, corner[1] + taken * ay),
            (corner[0] + taken * bx, corner[1] + taken * by),
        ]
        sweeps += [turn, 0.0]
    walls = [Wall(i, (i + 1) % len(nodes), t, sweeps[i], i + 1) for i in range(len(nodes) - (not closed))]
    return Shape(nodes, walls, [])


def _toward(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def flat_widths(
    template: str, d: float, bf: float, lip: float, t: float, ri: float, lip_angle: float = 90.0
) -> dict[str, float]:
    """What the bends leave of d, bf and, if there is one, the lip."""
    bend = ri + t
    at_the_lip = bend * math.tan(math.radians(lip_angle) / 2) if lip else bend * (template == "box")
    widths = {"d": d - bend * (1 if template == "angle" else 2), "bf": bf - bend - at_the_lip}
    return widths | ({"lip": lip - at_the_lip} if lip else {})


def template_shape(
    template: str, d: float, bf: float, lip: float, t: float, ri: float, lip_angle: float = 90.0
) -> Shape:
    if lip_angle != 90 and template not in SLOPING_LIPS:
        raise InputError(
            "lip_angle",
            T("applies only to a lipped channel or Z", "só se aplica a U ou Z enrijecido"),
        )
    for name, width in flat_widths(template, d, bf, lip, t, ri, lip_angle).items():
        if width <= 1e-6:
            raise InputError(
                name,
                T(
                    "leaves no flat beside the bends; look at t and ri",
                    "não deixa parte plana junto às dobras; confira t e ri",
                ),
            )
    if template in ("lipped_channel", "back_to_back") and 2 * lip >= d:
        raise InputError("lip", T("the two lips would meet", "os dois enrijecedores se encontrariam"))
    corners = _corners(template, d, bf, lip, t, math.radians(lip_angle))
    shape = _bent(corners, ri + t / 2, t, template == "box")
    return _back_to_back(shape, d) if template == "back_to_back" else shape


def _back_to_back(one: Shape, d: float) -> Shape:
    """Two channels that stay two plates each, tied at mid-depth by a link of no weight."""
    web = one.walls[len(one.walls) // 2]
    nodes = [*one.nodes, (web.t / 2, d / 2)]
    middle, count = len(nodes) - 1, len(nodes)
    walls = [wall for wall in one.walls if wall is not web] + [
        web._replace(end=middle),
        web._replace(start=middle),
    ]
    mirrored = [
        Wall(wall.start + count, wall.end + count, wall.t, -wall.sweep, wall.number + len(one.walls))
        for wall in walls
    ]
    link = Wall(middle, middle + count, web.t * 1e-6, link=True)
    return Shape(nodes + [(-x, y) for x, y in nodes], [*walls, *mirrored, link], [])
