"""A thin-walled section as walls along mid-lines, straight or circular."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from tui_metal.calc.sketch import Point, Ring, band

_PIECE = math.radians(4)  # an arc's chords then miss its length by 0.02 %


class Wall(NamedTuple):
    start: int  # a node's index
    end: int
    t: float
    sweep: float = 0.0  # the angle that an arc turns through, positive to the left
    number: int = 0  # of the user's element
    link: bool = False  # joins two parts, and is no plate itself


class Lump(NamedTuple):
    node: int
    area: float


class Shape(NamedTuple):
    nodes: list[Point]
    walls: list[Wall]
    lumps: list[Lump]

    def path(self, wall: Wall, pieces: int = 0) -> list[Point]:
        """The wall's mid-line as a chain of points: of so many `pieces`, or of as few as show it."""
        (x1, y1), (x2, y2) = ends = self.nodes[wall.start], self.nodes[wall.end]
        if not wall.sweep:
            inner = ((x1 + (x2 - x1) * i / pieces, y1 + (y2 - y1) * i / pieces) for i in range(1, pieces))
            return [ends[0], *inner, ends[1]]
        offset = 0.5 / math.tan(wall.sweep / 2)
        cx, cy = (x1 + x2) / 2 - (y2 - y1) * offset, (y1 + y2) / 2 + (x2 - x1) * offset
        pieces = pieces or math.ceil(abs(wall.sweep) / _PIECE - 1e-6)
        turns = [(math.cos(turn := wall.sweep * i / pieces), math.sin(turn)) for i in range(1, pieces)]
        return [
            ends[0],
            *((cx + (x1 - cx) * c - (y1 - cy) * s, cy + (x1 - cx) * s + (y1 - cy) * c) for c, s in turns),
            ends[1],
        ]

    def bands(self) -> list[Ring]:
        """The walls with their thickness, for a drawing."""
        return [
            band(a, b, wall.t) for wall in self.walls if not wall.link for a, b in pairwise(self.path(wall))
        ]

    def walls_at(self) -> list[list[Wall]]:
        """The walls that meet at each node."""
        meeting: list[list[Wall]] = [[] for _ in self.nodes]
        for wall in self.walls:
            meeting[wall.start].append(wall)
            meeting[wall.end].append(wall)
        return meeting
