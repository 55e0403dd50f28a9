"""Properties of a shape made of rectangles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class Block(NamedTuple):
    x: float  # of its centre
    y: float
    width: float
    height: float
    sign: int = 1  # -1 for material taken away


class Moments(NamedTuple):
    A: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float


_FILLET_SIDE = math.sqrt(1 - math.pi / 4)
_FILLET_CENTRE = (10 - 3 * math.pi) / (12 - 3 * math.pi)


def fillet(x: float, y: float, radius: float, toward_x: int, toward_y: int, sign: int = 1) -> Block:
    """The square with the area and centroid of the fillet in the corner (x, y)."""
    offset, side = _FILLET_CENTRE * radius, _FILLET_SIDE * radius
    return Block(x + toward_x * offset, y + toward_y * offset, side, side, sign)


def moments(blocks: Sequence[Block]) -> Moments:
    area = sx = sy = xx = yy = xy = 0.0
    for x, y, width, height, sign in blocks:
        a = sign * width * height
        area += a
        sx += a * x
        sy += a * y
        xx += a * (x * x + width * width / 12)
        yy += a * (y * y + height * height / 12)
        xy += a * x * y
    return Moments(area, sx / area, sy / area, yy - sy * sy / area, xx - sx * sx / area, xy - sx * sy / area)


def plastic_moduli(blocks: Sequence[Block]) -> tuple[float, float]:
    """Zx and Zy."""
    return (
        _plastic([(y - h / 2, y + h / 2, sign * w) for _, y, w, h, sign in blocks]),
        _plastic([(x - w / 2, x + w / 2, sign * h) for x, _, w, h, sign in blocks]),
    )


def _plastic(strips: list[tuple[float, float, float]]) -> float:
    """The first moment of (low, high, width) strips about the line that halves their area."""
    remaining = sum((high - low) * width for low, high, width in strips) / 2
    changes = sorted([(low, w) for low, _, w in strips] + [(high, -w) for _, high, w in strips])
    axis = width = 0.0
    for (level, change), (above, _) in pairwise(changes):
        width += change
        if width * (above - level) >= remaining:
            axis = level + remaining / width
            break
        remaining -= width * (above - level)
    return sum(
        w * ((high - axis) * abs(high - axis) - (low - axis) * abs(low - axis)) / 2 for low, high, w in strips
    )
