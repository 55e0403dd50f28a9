"""The stiffness matrix in banded form, and whether it is that of a mechanism."""

from __future__ import annotations

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from tui_metal.analysis.frames.element import Array, Bending, bending
from tui_metal.analysis.frames.mesh import Mesh
from tui_metal.analysis.frames.model import Mechanism, TooDense

_FEW_TERMS, _MOST_TERMS = 100_000, 2_000_000
_RIGID = 3e-8  # a motion that deforms the bars less than this is a mechanism's


class Equations:
    """The matrix is linear in five terms of each element, so one sparse product assembles it."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh, nodes, count = mesh, len(mesh.points), len(mesh.L)
        ends = np.r_[mesh.start, mesh.end], np.r_[mesh.end, mesh.start]
        order = reverse_cuthill_mckee(csr_matrix((np.ones(2 * count), ends), (nodes, nodes)), True)
        free = ~mesh.holds
        free[:, 2] &= mesh.turns
        self.unknowns = (3 * order[:, None] + np.arange(3))[free[order]]
        numbers = np.full(3 * nodes, -1)
        numbers[self.unknowns] = np.arange(len(self.unknowns))
        own = numbers[mesh.freedoms]
        row, column = np.broadcast_arrays(own[:, :, None], own[:, None, :])
        kept = (column >= 0) & (row >= column)
        below = (row - column)[kept]
        self._band = int(below.max(initial=0)) + 1
        if self._band * len(self.unknowns) > _MOST_TERMS:
            raise TooDense
        a, i, j, t = mesh.stretch, mesh.turn_start, mesh.turn_end, mesh.sway
        shapes = [_outer(a, a), _outer(i, i), _outer(i, j) + _outer(j, i), _outer(j, j), _outer(t, t)]
        terms = np.nonzero(kept)[0] + count * np.arange(5)[:, None]
        self._assembly = csr_matrix(
            (
                np.concatenate([shape[kept] for shape in shapes]),
                (np.tile(column[kept] * self._band + below, 5), terms.ravel()),
            ),
            (self._band * len(self.unknowns), 5 * count),
        )
        self._gathering = csr_matrix(
            (np.ones(6 * count), (mesh.freedoms.ravel(), np.arange(6 * count))), (3 * nodes, 6 * count)
        )

    def terms(self, EA: Array, EI: Array, bent: Bending, tension: Array) -> Array:
        L = self._mesh.L
        turning = (EI / L * each for each in (bent.start, bent.across, bent.end))
        return np.concatenate(np.broadcast_arrays(EA / L, *turning, tension / L), axis=-1)

    def gathered(self, end_forces: Array) -> Array:
        """Six for each element, summed at the nodes."""
        summed: Array = (self._gathering @ end_forces.reshape(len(end_forces), -1).T).T
        return summed

    def solved(self, terms: Array, loads: Array, spring: float = 0.0) -> Array | None:
        """A row of displacements for each row of loads. None unless the matrix is positive definite."""
        moves = np.zeros_like(loads)
        if not len(self.unknowns):
            return moves
        matrix = (self._assembly @ terms).reshape(-1, self._band).T
        if spring:
            matrix[0] += spring * np.maximum(matrix[0], 1)
        factor, failed = dpbtrf(matrix, lower=1, overwrite_ab=1)
        if failed:
            return None
        moves[:, self.unknowns] = dpbtrs(factor, loads[:, self.unknowns].T, lower=1)[0].T
        return moves

    def each_solved(self, terms: Array, loads: Array) -> list[Array | None]:
        """For rows of terms and of loads. Small matrices go down one band together, to save calls."""
        count = len(self.unknowns)
        if count and len(terms) * count * self._band < _FEW_TERMS:
            matrix = (self._assembly @ terms.T).T.reshape(-1, self._band).T
            factor, failed = dpbtrf(matrix, lower=1)
            if not failed:
                moves = np.zeros_like(loads)
                moves[:, self.unknowns] = dpbtrs(factor, loads[:, self.unknowns].ravel(), lower=1)[0].reshape(
                    -1, count
                )
                return list(moves)
        return [self.solved(own, row[None]) for own, row in zip(terms, loads, strict=True)]

    def refuse_mechanism(self) -> None:
        """With all bars alike in stiffness, so that no section can hide one or feign one.

        On very weak springs, any load moves a mechanism far more than it deforms the bars.
        """
        mesh = self._mesh
        if not len(self.unknowns):
            return
        bent = bending(np.zeros_like(mesh.L), mesh.hinged_start, mesh.hinged_end)
        typical = float(np.median(mesh.L))
        terms = self.terms(mesh.L, mesh.L**2 * typical, bent, np.zeros_like(mesh.L))
        scale = np.tile([1, 1, typical], len(mesh.points))
        motion = np.cos(np.arange(len(scale)) ** 2.0)[None]
        for _ in range(4):
            moved = self.solved(terms, motion * scale**2, 1e-14)
            moved = self.solved(terms, motion * scale**2, 1e-11) if moved is None else moved
            assert moved is not None
            motion = moved / np.abs(moved * scale).max()
        own = motion[0, mesh.freedoms]
        deformations = (
            (own * mesh.stretch).sum(1),
            (own * mesh.turn_start).sum(1) * mesh.L * ~mesh.hinged_start,
            (own * mesh.turn_end).sum(1) * mesh.L * ~mesh.hinged_end,
        )
        if np.abs(deformations).max() < _RIGID:
            moves = np.abs(motion.reshape(-1, 3)[:, :2]).round(6)
            raise Mechanism(*divmod(int(moves.argmax()), 2))


def _outer(first: Array, second: Array) -> Array:
    return first[:, :, None] * second[:, None, :]
