"""A single angle about its principal axes: w, the major, and z, the minor."""

from __future__ import annotations

from itertools import product
from math import cos, sin, sqrt
from typing import NamedTuple

from tui_metal.sections.blocks import moments
from tui_metal.sections.geometry import angle_blocks, principal_angle
from tui_metal.sections.section import Section

_GAUSS = (-0.5 / sqrt(3), 0.5 / sqrt(3))  # of a side; two points integrate a cubic exactly


class Reach(NamedTuple):
    """The distances from one axis to the heel's outer corner, and to the middle of each toe."""

    heel: float
    long_toe: float
    short_toe: float


def turned(x: float, y: float, angle: float) -> tuple[float, float]:
    """Along w and along z, with w at `angle` from x."""
    return x * cos(angle) + y * sin(angle), y * cos(angle) - x * sin(angle)


def reaches(s: Section, angle: float) -> tuple[Reach, Reach]:
    """From w, and from z."""
    points = [turned(x - s.xg, y - s.yg, angle) for x, y in ((0, 0), (s.t / 2, s.b1), (s.b2, s.t / 2))]
    return Reach(*(abs(z) for _, z in points)), Reach(*(abs(w) for w, _ in points))


def asymmetry(s: Section) -> float:
    """The size of βw, from the two legs as rectangles."""
    if s.b1 == s.b2:
        return 0.0
    blocks, angle = angle_blocks(s.b1, s.b2, s.t, s.t), principal_angle(s)
    centre, inertia, cubic = moments(blocks), 0.0, 0.0
    for block, across, up in product(blocks, _GAUSS, _GAUSS):
        w, z = turned(
            block.x + across * block.width - centre.x, block.y + up * block.height - centre.y, angle
        )
        area = block.width * block.height / 4
        inertia += area * z**2
        cubic += area * z * (w**2 + z**2)
    return abs(cubic / inertia - 2 * turned(s.t / 2 - centre.x, s.t / 2 - centre.y, angle)[1])
