"""Welds as straight lines in a plane: their properties, and how they join."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import dist
from typing import NamedTuple

from tui_metal.calc.sketch import Point

_TOUCHING = 0.05  # cm


class Line(NamedTuple):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return dist(*self)

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    def inertias(self, about: Point) -> tuple[float, float, float]:
        """Ix, Iy and Ixy, for a unit width."""
        x, y = self.middle[0] - about[0], self.middle[1] - about[1]
        dx, dy = self.end[0] - self.start[0], self.end[1] - self.start[1]
        L = self.length
        return L * (y**2 + dy**2 / 12), L * (x**2 + dx**2 / 12), L * (x * y + dx * dy / 12)

    def shared(self, other: Line, within: float = _TOUCHING) -> float | None:
        """The length that both cover, negative for a gap; None unless they are in line."""
        (x, y), L = self.start, self.length
        cos, sin = (self.end[0] - x) / L, (self.end[1] - y) / L
        if any(abs((v - y) * cos - (u - x) * sin) > within for u, v in other):
            return None
        near, far = sorted((u - x) * cos + (v - y) * sin for u, v in other)
        return min(far, L) - max(near, 0.0)


def first_moments(lines: Sequence[Line]) -> Point:
    """The sums of L·x and of L·y."""
    x, y = (sum(line.length * line.middle[axis] for line in lines) for axis in (0, 1))
    return x, y


def overlapping(lines: Sequence[Line], t: float) -> Iterator[tuple[int, int]]:
    """Pairs of lines, counting from 1, too near each other for a plate of thickness `t` to lie between."""
    for (i, one), (j, other) in combinations(enumerate(lines, 1), 2):
        if (one.shared(other, max(t / 2, _TOUCHING)) or 0.0) > _TOUCHING:
            yield i, j


def _meet(one: Line, other: Line, straight: bool) -> bool:
    if straight:
        return (shared := one.shared(other)) is not None and abs(shared) <= _TOUCHING
    return any(dist(p, q) <= _TOUCHING for p in one for q in other)


def run_lengths(lines: Sequence[Line], straight: bool) -> list[float]:
    """Of the welds that lines laid end to end make: only in line, or round corners too."""
    runs: list[list[Line]] = []
    for line in lines:
        met = [run for run in runs if any(_meet(line, other, straight) for other in run)]
        runs = [run for run in runs if run not in met] + [[line, *(other for run in met for other in run)]]
    return [sum(line.length for line in run) for run in runs]
