"""The elements of a frame: one to a bar, and one more at each point load along it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from tui_metal.analysis.frames.element import Array
from tui_metal.analysis.frames.model import Loading, Structure

_SHORTEST = 1e-3  # of its bar; a shorter element would drown the others in round-off


def _cuts(places: Sequence[float]) -> list[float]:
    """As shares of the bar, with its ends."""
    cuts = [0.0]
    for place in sorted(places):
        if 1e-9 < place < 1 - 1e-9:
            place = min(max(place, cuts[-1] + _SHORTEST), 1 - _SHORTEST) if place > cuts[-1] else cuts[-1]
            cuts += [place] * (place - cuts[-1] > _SHORTEST / 2)
    return [*cuts, 1.0]


class Mesh:
    """The frame's own nodes come first, and a bar's elements follow one another."""

    def __init__(self, structure: Structure, loadings: Sequence[Loading] = ()) -> None:
        self.structure = structure
        places: dict[int, list[float]] = {}
        for bar, at, _, _ in (point for loading in loadings for point in loading.points):
            places.setdefault(bar, []).append(at / structure.length(bar))
        self._cuts = {bar: _cuts(shares) for bar, shares in places.items()}
        points, firsts = list(structure.points), []
        rows: list[tuple[float, ...]] = []
        for position, own in enumerate(structure.bars):
            firsts.append(len(rows))
            cuts = self._cuts.get(position, [0.0, 1.0])
            (x1, y1), (x2, y2) = points[own.start], points[own.end]
            nodes = [own.start, *range(len(points), len(points) + len(cuts) - 2), own.end]
            points += [(x1 + cut * (x2 - x1), y1 + cut * (y2 - y1)) for cut in cuts[1:-1]]
            for (start, end), (first, last) in zip(pairwise(nodes), pairwise(cuts), strict=True):
                hinges = own.hinged_start and not first, own.hinged_end and last == 1
                rows.append((start, end, position, *hinges, own.EA, own.EI, first, last))
        table = np.array(rows, dtype=float).T
        self.points, self.firsts = np.array(points, dtype=float), np.array(firsts)
        self.start, self.end, self.bar = table[:3].astype(int)
        self.hinged_start, self.hinged_end = table[3:5].astype(bool)
        self.EA, self.EI, self.first_share, self.last_share = table[5:]
        self.holds = np.zeros((len(points), 3), dtype=bool)
        self.holds[: len(structure.holds)] = structure.holds
        self._measure()
        self._load(loadings)

    def _measure(self) -> None:
        """Each deformation as a row that multiplies an element's six displacements."""
        reach = self.points[self.end] - self.points[self.start]
        self.L: Array = np.hypot(*reach.T)
        self.cos, self.sin = c, s = reach.T / self.L
        none = np.zeros_like(c)
        self.stretch = np.stack([-c, -s, none, c, s, none], axis=1)
        self.sway = np.stack([s, -c, none, -s, c, none], axis=1)
        self.turn_start = np.eye(6)[2] - self.sway / self.L[:, None]
        self.turn_end = np.eye(6)[5] - self.sway / self.L[:, None]
        self.freedoms = (3 * np.stack([self.start, self.end], axis=1)[:, :, None] + np.arange(3)).reshape(
            -1, 6
        )
        self.turns = np.zeros(len(self.points), dtype=bool)  # False where every bar is hinged
        self.turns[self.start[~self.hinged_start]] = self.turns[self.end[~self.hinged_end]] = True

    def element_at(self, bar: int, share: float) -> int:
        cuts = self._cuts.get(bar)
        return int(self.firsts[bar]) + (
            min(max(bisect_left(cuts, share), 1), len(cuts) - 1) - 1 if cuts else 0
        )

    def _load(self, loadings: Sequence[Loading]) -> None:
        nodal = np.zeros((len(loadings), len(self.points), 3))
        uniform = np.zeros((len(loadings), len(self.firsts), 2))
        for row, loading in enumerate(loadings):
            for target, listed in ((nodal, loading.nodal), (uniform, loading.uniform)):
                if listed:
                    table = np.array(listed)
                    np.add.at(target[row], table[:, 0].astype(int), table[:, 1:])
            for bar, at, fx, fy in loading.points:
                element = self.element_at(bar, share := at / self.structure.length(bar))
                first, last = self.first_share[element], self.last_share[element]
                lever = (share - first) / (last - first)  # 0 or 1, unless loads are very close together
                nodal[row, self.start[element], :2] += (1 - lever) * fx, (1 - lever) * fy
                nodal[row, self.end[element], :2] += lever * fx, lever * fy
        self.nodal = nodal.reshape(len(loadings), 3 * len(self.points))
        self.qx, self.qy = uniform[:, self.bar, 0], uniform[:, self.bar, 1]
