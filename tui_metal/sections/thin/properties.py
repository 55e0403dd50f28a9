"""Full properties of a thin-walled shape: open, branched, closed or of many cells."""

from __future__ import annotations

import heapq
import math
from itertools import pairwise
from typing import NamedTuple

from tui_metal.calc.sketch import Point
from tui_metal.sections.thin.walls import Shape


class Properties(NamedTuple):
    A: float
    xc: float
    yc: float
    Ix: float
    Iy: float
    Ixy: float
    xs: float  # the shear centre
    ys: float
    J: float
    Cw: float
    cells: int
    bounds: tuple[float, float, float, float]  # left, bottom, right, top of the faces


class _Strip(NamedTuple):
    """A straight piece, about the centroid, with the sectorial coordinate at each end."""

    x1: float
    y1: float
    w1: float
    x2: float
    y2: float
    w2: float
    area: float
    length: float


def full_properties(shape: Shape) -> Properties:
    paths = [shape.path(wall) for wall in shape.walls]
    lengths = [[math.dist(a, b) for a, b in pairwise(path)] for path in paths]
    area, xc, yc = _centroid(shape, paths, lengths)
    paths = [[(x - xc, y - yc) for x, y in path] for path in paths]
    strips, warping, circulating = _sectorial(shape, paths, lengths)
    for node, lumped in shape.lumps:
        x, y = shape.nodes[node][0] - xc, shape.nodes[node][1] - yc
        strips.append(_Strip(x, y, warping[node], x, y, warping[node], lumped, 0.0))

    xx = yy = xy = w = wx = wy = own_x = own_y = own_xy = 0.0
    left = bottom = right = top = 0.0
    for x1, y1, w1, x2, y2, w2, a, length in strips:
        mx, my, mw, dx, dy, dw = (x1 + x2) / 2, (y1 + y2) / 2, (w1 + w2) / 2, x2 - x1, y2 - y1, w2 - w1
        xx += a * (mx * mx + dx * dx / 12)
        yy += a * (my * my + dy * dy / 12)
        xy += a * (mx * my + dx * dy / 12)
        w += a * mw
        wx += a * (mw * mx + dw * dx / 12)
        wy += a * (mw * my + dw * dy / 12)
        nx, ny = (dy * a / length**2, -dx * a / length**2) if length else (0.0, 0.0)  # across the thickness
        own_x, own_y, own_xy = own_x + a * ny * ny / 12, own_y + a * nx * nx / 12, own_xy + a * nx * ny / 12
        reach_x, reach_y = (abs(dx) + abs(nx)) / 2, (abs(dy) + abs(ny)) / 2
        left, right, bottom, top = (
            min(left, mx - reach_x),
            max(right, mx + reach_x),
            min(bottom, my - reach_y),
            max(top, my + reach_y),
        )
    determinant = xx * yy - xy * xy
    # Walls all on one line leave the shear centre undetermined along it: it is then the centroid.
    xs, ys = (
        ((xx * wy - xy * wx) / determinant, (xy * wy - yy * wx) / determinant)
        if determinant > 1e-10 * (xx + yy) ** 2
        else (0.0, 0.0)
    )
    J = circulating + sum(
        sum(pieces) * wall.t**3 / 3 for wall, pieces in zip(shape.walls, lengths, strict=True)
    )
    return Properties(
        area,
        xc,
        yc,
        yy + own_x,
        xx + own_y,
        xy + own_xy,
        xc + xs,
        yc + ys,
        J,
        _warping_constant(strips, w / area, xs, ys),
        len(shape.walls) - len(warping) + 1,
        (xc + left, yc + bottom, xc + right, yc + top),
    )


def _centroid(
    shape: Shape, paths: list[list[Point]], lengths: list[list[float]]
) -> tuple[float, float, float]:
    parts = [(lump.area, *shape.nodes[lump.node]) for lump in shape.lumps]
    for wall, path, pieces in zip(shape.walls, paths, lengths, strict=True):
        parts += [
            (wall.t * length, (a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
            for (a, b), length in zip(pairwise(path), pieces, strict=True)
        ]
    area = sum(a for a, _, _ in parts)
    return area, sum(a * x for a, x, _ in parts) / area, sum(a * y for a, _, y in parts) / area


def _sectorial(
    shape: Shape, paths: list[list[Point]], lengths: list[list[float]]
) -> tuple[list[_Strip], dict[int, float], float]:
    """The strips, the nodes' sectorial coordinates, and the part of J that shear flow around cells gives.

    Under unit twist a wall carries the flow t/L (2A - dw), where A is the area its mid-line sweeps. That
    flows balance at every node is one sparse linear system, whatever the topology.
    """
    swept = [[a[0] * b[1] - a[1] * b[0] for a, b in pairwise(path)] for path in paths]
    edges = [
        (wall.start, wall.end, wall.t / sum(pieces), sum(twice))
        for wall, pieces, twice in zip(shape.walls, lengths, swept, strict=True)
    ]
    warping = _balanced(edges)
    strips, circulating = [], 0.0
    for wall, path, pieces, twice, (start, end, weight, total) in zip(
        shape.walls, paths, lengths, swept, edges, strict=True
    ):
        lag = total - (warping[end] - warping[start])
        circulating += weight * lag * lag
        w, lag_per_length = warping[start], lag / sum(pieces)
        for (a, b), length, step in zip(pairwise(path), pieces, twice, strict=True):
            after = w + step - lag_per_length * length
            strips.append(_Strip(a[0], a[1], w, b[0], b[1], after, wall.t * length, length))
            w = after
    return strips, warping, circulating


def _balanced(edges: list[tuple[int, int, float, float]]) -> dict[int, float]:
    """Gaussian elimination, the node with fewest neighbours first, which keeps the system sparse."""
    links: dict[int, dict[int, float]] = {}
    load: dict[int, float] = {}
    for start, end, weight, total in edges:
        for node, other, sign in ((start, end, -1), (end, start, 1)):
            row = links.setdefault(node, {})
            row[other] = row.get(other, 0.0) + weight
            load[node] = load.get(node, 0.0) + sign * weight * total
    queue = sorted((len(row), node) for node, row in links.items())
    eliminated = []
    while queue:
        degree, node = heapq.heappop(queue)
        if node not in links or degree != len(links[node]):
            continue
        row = links.pop(node)
        stiffness = sum(row.values())
        eliminated.append((node, row, stiffness))
        for other, weight in row.items():
            others, share = links[other], weight / stiffness
            del others[node]
            load[other] += share * load[node]
            for third, reach in row.items():
                if third != other:
                    others[third] = others.get(third, 0.0) + share * reach
            heapq.heappush(queue, (len(others), other))
    solution: dict[int, float] = {}
    for node, row, stiffness in reversed(eliminated):
        solution[node] = (
            (load[node] + sum(weight * solution[other] for other, weight in row.items())) / stiffness
            if row
            else 0.0
        )
    return solution


def _warping_constant(strips: list[_Strip], mean: float, xs: float, ys: float) -> float:
    """Along the mid-line, plus the warping through the thickness that is all an angle or a tee has."""
    total = 0.0
    for x1, y1, w1, x2, y2, w2, area, length in strips:
        a, b = w1 - mean + ys * x1 - xs * y1, w2 - mean + ys * x2 - xs * y2
        total += area * (a * a + a * b + b * b) / 3
        if length:
            along = (((x1 + x2) / 2 - xs) * (x2 - x1) + ((y1 + y2) / 2 - ys) * (y2 - y1)) / length
            total += area**3 / length**2 / 12 * (along * along + length * length / 12)
    return total
