"""The flat plates of a shape, and how their edges are held."""

from __future__ import annotations

import math
from typing import NamedTuple

from tui_metal.calc.sketch import Point
from tui_metal.sections.thin.walls import Shape, Wall


class Flat(NamedTuple):
    start: Point
    end: Point
    t: float  # the least along it
    stiffened: bool  # both edges are held
    numbers: tuple[int, ...]  # of its elements

    @property
    def width(self) -> float:
        return math.dist(self.start, self.end)

    def at(self, share: float) -> Point:
        (x1, y1), (x2, y2) = self.start, self.end
        return x1 + (x2 - x1) * share, y1 + (y2 - y1) * share

    def offset(self, point: Point) -> float:
        """The distance from this plate's line."""
        (x1, y1), (x2, y2) = self.start, self.end
        return abs((x2 - x1) * (point[1] - y1) - (y2 - y1) * (point[0] - x1)) / self.width


def _other(wall: Wall, node: int) -> int:
    return wall.end if wall.start == node else wall.start


def flats_of(shape: Shape) -> list[Flat]:
    """Straight walls in line, with nothing else joining them, are one plate."""
    meeting = [[wall for wall in walls if not wall.link] for walls in shape.walls_at()]
    taken: set[Wall] = set()

    def following(wall: Wall, node: int) -> Wall | None:
        return (
            next(other for other in meeting[node] if other is not wall) if len(meeting[node]) == 2 else None
        )

    def extend(wall: Wall, node: int, run: list[Wall], line: Flat) -> tuple[int, bool]:
        """Where the plate ends toward `node`, and whether that edge is held."""
        while (after := following(wall, node)) and not after.sweep and after not in run:
            beyond = shape.nodes[_other(after, node)]
            if line.offset(beyond) > after.t / 2:
                break
            wall, node = after, _other(after, node)
            run.append(wall)
        edge, turned = node, 0.0
        while (
            (after := following(wall, node)) and after.sweep and turned < 7
        ):  # a bend that ends in the air holds nothing
            wall, node, turned = after, _other(after, node), turned + abs(after.sweep)
        return edge, len(meeting[node]) > 1

    flats = []
    for wall in sorted(
        shape.walls, key=lambda wall: -round(math.dist(shape.nodes[wall.start], shape.nodes[wall.end]), 9)
    ):
        if wall.sweep or wall.link or wall in taken:
            continue
        run, line = [wall], Flat(shape.nodes[wall.start], shape.nodes[wall.end], wall.t, False, ())
        (first, held_first), (last, held_last) = (
            extend(wall, wall.start, run, line),
            extend(wall, wall.end, run, line),
        )
        run = [part for part in run if part not in taken]
        taken.update(run)
        if first != last:
            numbers = tuple(sorted({part.number for part in run}))
            flats.append(
                Flat(
                    shape.nodes[first],
                    shape.nodes[last],
                    min(part.t for part in run),
                    held_first and held_last,
                    numbers,
                )
            )
    return sorted(flats, key=lambda flat: flat.numbers)


def is_sub_element(flat: Flat, flats: list[Flat]) -> bool:
    """Whether it shares a wider plate with another, an intermediate stiffener between them."""
    for other in flats:
        if (
            other is not flat
            and other.stiffened
            and max(flat.offset(other.start), flat.offset(other.end)) < flat.t / 2
        ):
            gap = min(math.dist(a, b) for a in (flat.start, flat.end) for b in (other.start, other.end))
            if gap < flat.width / 2:
                return True
    return False
