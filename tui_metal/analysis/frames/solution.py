"""What a solved frame gives, as plain lists: at its nodes, at its bars' ends, and along the bars."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from tui_metal.analysis.frames.element import Array, Moments
from tui_metal.analysis.frames.mesh import Mesh
from tui_metal.analysis.frames.model import Chord, Diagram, Extremes

_STEPS = 16
_SHARES = np.linspace(0, 1, _STEPS + 1)
_NOISE = 1e-9  # of the combination's largest force


@cache
def _integration() -> Array:
    """From curvatures at the stations to offsets from the chord, by Numerov's rule: exact in first order."""
    inner = _STEPS - 1
    differences = np.eye(inner, k=-1) - 2 * np.eye(inner) + np.eye(inner, k=1)
    weights = sum(weight * np.eye(inner, _STEPS + 1, k) for k, weight in enumerate((1, 10, 1)))
    return np.pad(np.linalg.solve(differences, weights) / (12 * _STEPS**2), ((1, 1), (0, 0))).T


def _highest(values: Array) -> Array:
    """Along the last axis: the top of the parabola through the highest station and its neighbours."""
    middle = np.clip(values.argmax(axis=-1), 1, _STEPS - 1)[..., None]
    a, b, c = (np.take_along_axis(values, middle + step, -1)[..., 0] for step in (-1, 0, 1))
    bend = np.minimum(a - 2 * b + c, -1e-300)
    with np.errstate(over="ignore"):
        place = np.clip((a - c) / (2 * bend), -1, 1)
    found: Array = np.maximum(values.max(axis=-1), b + place * (c - a) / 2 + bend * place**2 / 2)
    return found


@dataclass(frozen=True)
class Solution:
    """A combination in `buckled` has no figures: all of its own are zero."""

    _mesh: Mesh
    _EA: Array
    _EI: Array
    _moves: Array  # by combination, node and freedom
    _reactions: Array
    _axial: Array  # by end, combination and element
    _shear: Array
    _moments: Moments
    unbalance: list[float]
    buckled: dict[int, int]

    @cached_property
    def _largest(self) -> Array:
        ends = np.abs([self._moments.start, self._moments.end]) / self._mesh.L.mean()
        largest: Array = np.abs([self._axial, self._shear, ends]).max(axis=(0, 1, 3))[:, None]
        return largest

    @property
    def tension(self) -> Array:
        """Each element's mean, by combination."""
        found: Array = self._axial.mean(axis=0)
        return found

    def _clean(self, forces: Array, lever: float = 1.0) -> Array:
        """Round-off would turn a bar with no force into a strut."""
        return np.where(np.abs(forces) > _NOISE * lever * self._largest, forces, 0.0)

    def moves(self, combination: int) -> list[list[float]]:
        """ux, uy and rz of each node."""
        found: list[list[float]] = self._moves[combination, : len(self._mesh.structure.points)].tolist()
        return found

    def sways(self, node: int) -> list[float]:
        """ux, by combination."""
        found: list[float] = self._moves[:, node, 0].tolist()
        return found

    def reactions(self, node: int) -> list[list[float]]:
        """Rx, Ry and Rm, by combination."""
        found: list[list[float]] = self._clean(self._reactions[:, node]).tolist()
        return found

    @cached_property
    def _ends(self) -> Array:
        first = self._mesh.firsts
        last = np.r_[first[1:], len(self._mesh.L)] - 1
        pairs = self._axial, self._shear, np.stack([self._moments.start, self._moments.end])
        levers = 1.0, 1.0, self._mesh.L.mean()
        return np.stack(
            [
                self._clean(pair[end][:, at], lever)
                for pair, lever in zip(pairs, levers, strict=True)
                for end, at in enumerate((first, last))
            ],
            axis=2,
        )

    def ends(self, combination: int) -> list[list[float]]:
        """Of each bar: N at its start and at its end, then V, then M."""
        found: list[list[float]] = self._ends[combination].tolist()
        return found

    @cached_property
    def extremes(self) -> list[Extremes]:
        """Of each bar, wherever along it they are."""
        moments, firsts, lever = self._moments, self._mesh.firsts, self._mesh.L.mean()
        candidates = np.array([moments.start, moments.end, *map(moments.at, moments.peaks())])
        columns = [
            self._clean(pick.reduceat(pick.reduce(values), firsts, axis=1), arm).T.tolist()
            for pick, values, arm in (
                (np.minimum, self._axial, 1.0),
                (np.maximum, self._axial, 1.0),
                (np.maximum, np.abs(self._shear), 1.0),
                (np.minimum, candidates, lever),
                (np.maximum, candidates, lever),
            )
        ]
        return list(map(Extremes, *columns))

    def moments_at(self, places: Sequence[tuple[int, float]]) -> list[list[float]]:
        """For each bar and share of its length, by combination."""
        mesh = self._mesh
        elements = np.array([mesh.element_at(*place) for place in places], dtype=int)
        first, last = mesh.first_share[elements], mesh.last_share[elements]
        along = 2 * (np.array([share for _, share in places]) - first) / (last - first) - 1
        found: list[list[float]] = (
            Moments(*(each[:, elements] for each in self._moments)).at(along).T.tolist()
        )
        return found

    def _stations(self, rows: Sequence[int]) -> tuple[Array, Array, Array]:
        """The moment, ux and uy, by combination, element and station."""
        mesh = self._mesh
        moments = Moments(*(each[rows, :, None] for each in self._moments)).at(2 * _SHARES - 1)
        bow = moments @ _integration() * (mesh.L**2 / self._EI)[:, None]
        moves = self._moves[rows]
        ux, uy = (_between(moves[:, mesh.start, axis], moves[:, mesh.end, axis]) for axis in (0, 1))
        return moments, ux - bow * mesh.sin[:, None], uy + bow * mesh.cos[:, None]

    def _by_bar(self, *columns: Array) -> list[Diagram]:
        mesh = self._mesh
        at = (
            _between(mesh.first_share, mesh.last_share)
            * (mesh.L / (mesh.last_share - mesh.first_share))[:, None]
        )
        cut = ([part.ravel().tolist() for part in np.split(each, mesh.firsts[1:])] for each in (at, *columns))
        return list(map(Diagram, *cut))

    def diagrams(self, combination: int) -> list[Diagram]:
        forces = (_between(*each[:, combination]) for each in (self._axial, self._shear))
        return self._by_bar(*forces, *(each[0] for each in self._stations([combination])))

    def envelope(self) -> tuple[list[Diagram], list[Diagram]]:
        """The least and the most at each station."""
        rows = [row for row in range(len(self._moves)) if row not in self.buckled]
        columns = *(_between(*each[:, rows]) for each in (self._axial, self._shear)), *self._stations(rows)
        return self._by_bar(*(c.min(axis=0) for c in columns)), self._by_bar(
            *(c.max(axis=0) for c in columns)
        )

    def deflections(self, chords: Sequence[Chord]) -> list[list[float]]:
        """For each, by combination: the largest that its bar moves square to the chord."""
        if not chords:
            return []
        mesh, table = self._mesh, np.array(chords, dtype=int)
        counts = np.bincount(mesh.bar)[table[:, 0]]
        starts = np.cumsum(counts) - counts
        bar, first, last, is_cantilever = np.repeat(table, counts, axis=0).T
        elements = mesh.firsts[bar] + np.arange(len(bar)) - np.repeat(starts, counts)
        reach = mesh.points[last] - mesh.points[first]
        length = np.hypot(*reach.T)
        cos, sin = reach.T / length
        ends = (mesh.points[node[elements]] - mesh.points[first] for node in (mesh.start, mesh.end))
        shares = _between(*((end * reach).sum(axis=1) / length**2 * (1 - is_cantilever) for end in ends))
        found = []
        for row in range(0, len(self._moves), 20):  # a few at a time, for memory
            rows = list(range(len(self._moves))[row : row + 20])
            _, ux, uy = self._stations(rows)
            moves = self._moves[rows]
            a, b = ((moves[:, node, 1] * cos - moves[:, node, 0] * sin)[..., None] for node in (first, last))
            offsets = uy[:, elements] * cos[:, None] - ux[:, elements] * sin[:, None] - a - (b - a) * shares
            found.append(np.maximum.reduceat(_highest(np.abs(offsets)), starts, axis=1))
        listed: list[list[float]] = np.concatenate(found).T.tolist()
        return listed

    def work(self, real: int, virtual: int) -> tuple[list[float], list[float]]:
        """What each bar adds, by stretching and by bending, to the displacement that `virtual` measures."""
        mesh = self._mesh
        simpson = np.array([1, *[4, 2] * (_STEPS // 2 - 1), 4, 1]) / (3 * _STEPS)
        axial = self.tension[[real, virtual]].prod(axis=0) * mesh.L / self._EA
        bent = self._stations([real, virtual])[0].prod(axis=0) @ simpson * mesh.L / self._EI
        return np.add.reduceat(axial, mesh.firsts).tolist(), np.add.reduceat(bent, mesh.firsts).tolist()


def _between(start: Array, end: Array) -> Array:
    found: Array = start[..., None] + (end - start)[..., None] * _SHARES
    return found
