"""Moments, shear and deflection of a simple span or a cantilever. Downward is positive."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple


class Beam(NamedTuple):
    span: float
    cantilever: bool  # fixed at x = 0
    uniform: float
    points: tuple[tuple[float, float], ...]  # force, position

    def shear(self, x: float) -> float:
        """Just right of x."""
        L, q = self.span, self.uniform
        beyond = carried = 0.0
        for P, a in self.points:
            beyond += P if a > x else 0.0
            carried += P * a / L
        beyond += q * (L - x)
        return beyond if self.cantilever else beyond - q * L / 2 - carried

    def moment(self, x: float) -> float:
        """Positive in the sense that a downward load gives."""
        L, q, points = self.span, self.uniform, 0.0
        if self.cantilever:
            return q * (L - x) ** 2 / 2 + sum(P * (a - x) for P, a in self.points if a > x)
        for P, a in self.points:
            points += P * (x * (L - a) if x < a else a * (L - x)) / L
        return q * x * (L - x) / 2 + points

    def _stretches(self) -> list[tuple[float, float]]:
        return list(pairwise(sorted({0.0, self.span, *(a for _, a in self.points)})))

    def largest_shear(self) -> float:
        largest = 0.0
        for start, end in self._stretches():
            shear = self.shear(start)
            largest = max(largest, abs(shear), abs(shear - self.uniform * (end - start)))
        return largest

    def largest_moment(self) -> float:
        return max(map(abs, self.extreme_moments()))

    def extreme_moments(self) -> tuple[float, float]:
        """The least and the greatest: under a load, at an end, or where the shear is nil."""
        places = [self.span]
        for start, end in self._stretches():
            places.append(start)
            if self.uniform and start < (nil := start + self.shear(start) / self.uniform) < end:
                places.append(nil)
        moments = [self.moment(x) for x in places]
        return min(moments), max(moments)

    def _bend(self, x: float) -> float:
        """EI times the deflection."""
        L, q = self.span, self.uniform
        if self.cantilever:
            points = sum(P * min(x, a) ** 2 * (3 * max(x, a) - min(x, a)) / 6 for P, a in self.points)
            return points + q * x**2 * (6 * L**2 - 4 * L * x + x**2) / 24
        total = q * x * (L**3 - 2 * L * x**2 + x**3) / 24
        for P, a in self.points:
            near, far = (x, L - a) if x <= a else (L - x, a)
            total += P * far * near * (L**2 - far**2 - near**2) / (6 * L)
        return total

    def largest_bend(self) -> float:
        """EI times the largest deflection, up or down: a coarse scan, then two finer ones."""
        low, high, best = 0.0, self.span, 0.0
        for pieces in (24, 10, 10):
            step = (high - low) / pieces
            best = max((low + i * step for i in range(pieces + 1)), key=lambda x: abs(self._bend(x)))
            low, high = max(0.0, best - step), min(self.span, best + step)
        return abs(self._bend(best))
