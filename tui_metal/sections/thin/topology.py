"""Turning a user's nodes and elements into one connected shape."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

from tui_metal.calc.errors import InputError
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T
from tui_metal.sections.thin.walls import Lump, Shape, Wall


def connected_shape(given: Shape) -> Shape:
    """Nodes in one place become one, and a node that lies on a straight element joins it."""
    xs, ys = zip(*given.nodes, strict=True)
    near = 1e-6 * max(max(xs) - min(xs), max(ys) - min(ys), 1e-3)
    same_as = _merged(given.nodes, near)
    walls = [wall._replace(start=same_as[wall.start], end=same_as[wall.end]) for wall in given.walls]
    for wall in walls:
        if wall.start == wall.end:
            raise InputError(
                "elements",
                T("element {n} has zero length", "o elemento {n} tem comprimento nulo")(n=wall.number),
            )
    used = sorted(
        {node for wall in walls for node in (wall.start, wall.end)}
        | {same_as[lump.node] for lump in given.lumps}
    )
    pieces = [piece for wall in walls for piece in _split(wall, given.nodes, used, near)]
    shape = Shape(given.nodes, pieces, [Lump(same_as[lump.node], lump.area) for lump in given.lumps])
    _refuse_overlaps(shape, near)
    _refuse_islands(shape)
    return shape


def _merged(nodes: list[Point], near: float) -> list[int]:
    same_as = list(range(len(nodes)))
    order = sorted(same_as, key=lambda i: nodes[i])
    for position, i in enumerate(order):
        for before in range(position - 1, -1, -1):
            j = order[before]
            if nodes[i][0] - nodes[j][0] > near:
                break
            if abs(nodes[i][1] - nodes[j][1]) <= near:
                same_as[i] = same_as[j]
                break
    return same_as


def _split(wall: Wall, nodes: list[Point], used: list[int], near: float) -> Iterator[Wall]:
    (x1, y1), (x2, y2) = nodes[wall.start], nodes[wall.end]
    length, stops = math.hypot(x2 - x1, y2 - y1), []
    ux, uy = (x2 - x1) / length, (y2 - y1) / length
    for node in () if wall.sweep else used:
        x, y = nodes[node]
        if (
            -near <= (y - y1) * ux - (x - x1) * uy <= near
            and near < (along := (x - x1) * ux + (y - y1) * uy) < length - near
        ):
            stops.append((along, node))
    chain = [wall.start, *(node for _, node in sorted(stops)), wall.end]
    return (wall._replace(start=start, end=end) for start, end in pairwise(chain))


def _side(a: Point, b: Point, p: Point) -> float:
    return ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / math.dist(a, b)


def _refuse_overlaps(shape: Shape, near: float) -> None:
    seen: dict[tuple[int, int, float], Wall] = {}
    for wall in shape.walls:
        key = (
            (wall.start, wall.end, wall.sweep)
            if wall.start < wall.end
            else (wall.end, wall.start, -wall.sweep)
        )
        twin = seen.setdefault((*key[:2], round(key[2], 6)), wall)
        if twin is not wall:
            raise InputError(
                "elements",
                T("elements {a} and {b} overlap", "os elementos {a} e {b} se sobrepõem")(
                    a=twin.number, b=wall.number
                ),
            )
    lines = sorted(
        (min(ends), max(ends), wall.number)
        for wall in shape.walls
        if not wall.sweep
        for ends in [(shape.nodes[wall.start], shape.nodes[wall.end])]
    )
    for position, (a, b, first) in enumerate(lines):
        for c, d, second in lines[position + 1 :]:
            if c[0] >= b[0]:
                break
            if (
                max(c[1], d[1]) > min(a[1], b[1])
                and min(c[1], d[1]) < max(a[1], b[1])
                and _crosses(a, b, c, d, near)
                and _crosses(c, d, a, b, near)
            ):
                message = T(
                    "elements {a} and {b} cross; put a node where they do",
                    "os elementos {a} e {b} se cruzam; ponha um nó no cruzamento",
                )
                raise InputError("elements", message(a=min(first, second), b=max(first, second)))


def _crosses(a: Point, b: Point, c: Point, d: Point, near: float) -> bool:
    sides = _side(a, b, c), _side(a, b, d)
    return min(sides) < -near and max(sides) > near


def _refuse_islands(shape: Shape) -> None:
    meeting, reached = shape.walls_at(), {shape.walls[0].start}
    frontier = list(reached)
    while frontier:
        for wall in meeting[frontier.pop()]:
            new = {wall.start, wall.end} - reached
            reached |= new
            frontier += new
    if apart := sorted({wall.number for wall in shape.walls if wall.start not in reached}):
        message = T(
            "these elements are not connected to element 1: {numbers}",
            "estes elementos não estão ligados ao elemento 1: {numbers}",
        )
        raise InputError(
            "elements", message(numbers=", ".join(map(str, apart[:20])) + ", ..." * (len(apart) > 20))
        )
    for lump in shape.lumps:
        if lump.node not in reached:
            raise InputError(
                "areas",
                T("node {n} is on no element", "o nó {n} não está em nenhum elemento")(n=lump.node + 1),
            )
