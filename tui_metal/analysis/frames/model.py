"""A plane frame as the solver takes it: in kN and cm, with x to the right, y up and moments anticlockwise."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

Point = tuple[float, float]
WHOLE_FRAME = -1  # what buckles, where it is not one bar


class Element(NamedTuple):
    start: int
    end: int
    EA: float
    EI: float
    hinged_start: bool = False
    hinged_end: bool = False


class Structure(NamedTuple):
    points: Sequence[Point]
    holds: Sequence[tuple[bool, bool, bool]]  # x, y and the rotation of each node
    bars: Sequence[Element]

    def length(self, bar: int) -> float:
        return math.dist(self.points[self.bars[bar].start], self.points[self.bars[bar].end])

    def direction(self, bar: int) -> Point:
        (x1, y1), (x2, y2) = self.points[self.bars[bar].start], self.points[self.bars[bar].end]
        length = math.hypot(x2 - x1, y2 - y1)
        return (x2 - x1) / length, (y2 - y1) / length


@dataclass
class Loading:
    """Along the global axes. A combination is a factor for each loading."""

    nodal: list[tuple[int, float, float, float]] = field(default_factory=list)  # node, fx, fy, m
    uniform: list[tuple[int, float, float]] = field(default_factory=list)  # bar, qx, qy by its own length
    points: list[tuple[int, float, float, float]] = field(default_factory=list)  # bar, at, fx, fy


class Chord(NamedTuple):
    """What a bar's deflection is measured from: the line through two nodes, wherever they move to."""

    bar: int
    first: int
    last: int
    is_cantilever: bool = False  # then the line moves with its first node, and does not turn


class Extremes(NamedTuple):
    """Along one bar, by combination. Tension and sagging are positive."""

    least_axial: list[float]
    most_axial: list[float]
    shear: list[float]  # absolute
    least_moment: list[float]
    most_moment: list[float]

    @property
    def is_bent(self) -> bool:
        return any(self.least_moment) or any(self.most_moment)


class Sways(NamedTuple):
    """ux in each order, by node and combination; NaN where the frame buckles."""

    first: list[list[float]]
    second: list[list[float]]


class Diagram(NamedTuple):
    """At stations along one bar. Under a point load there are two at one place."""

    at: list[float]
    axial: list[float]
    shear: list[float]
    moment: list[float]
    ux: list[float]
    uy: list[float]


class Mechanism(Exception):
    def __init__(self, node: int, freedom: int) -> None:
        """`freedom` is 0 for x, 1 for y and 2 for the rotation."""
        super().__init__(node, freedom)
        self.node, self.freedom = node, freedom


class TooDense(Exception):
    """Its equations would not fit in a reasonable memory."""
