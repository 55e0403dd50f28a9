"""Finite strips: the elastic buckling of a thin-walled bar, simply supported, in one half-wave.

Each node moves in the section's plane (x, y), along the bar, and turns. The matrices are banded, and the load
factor is found by bisection: it is the largest for which K - λG has a Cholesky factor, so no mode is missed.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs, dtbtrs

from tui_metal.calc.sketch import Point

Array = NDArray[np.float64]
Strip = tuple[int, int, float]  # its two nodes, and its thickness
POISSON = 0.3
_PRECISION = 1e-5
_MOST_WIDENINGS = 60
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)  # exact for a cubic squared under a linear stress
_ALONG = (_POINTS + 1) / 2
_PLANE_STRESS = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)


def _shapes(widths: Array) -> dict[str, Array]:
    """By strip, Gauss point and freedom (u, v, w, θ at each node): the displacements and their slopes."""
    b, s = np.broadcast_arrays(widths[:, None], _ALONG[None, :])
    terms = {
        "u": {0: 1 - s, 4: s},
        "du": {0: -1 / b, 4: 1 / b},
        "v": {1: 1 - s, 5: s},
        "dv": {1: -1 / b, 5: 1 / b},
        "w": {
            2: 1 - 3 * s**2 + 2 * s**3,
            3: b * s * (1 - s) ** 2,
            6: s**2 * (3 - 2 * s),
            7: b * s**2 * (s - 1),
        },
        "dw": {2: 6 * s * (s - 1) / b, 3: 1 - 4 * s + 3 * s**2, 6: 6 * s * (1 - s) / b, 7: s * (3 * s - 2)},
        "ddw": {2: (12 * s - 6) / b**2, 3: (6 * s - 4) / b, 6: (6 - 12 * s) / b**2, 7: (6 * s - 2) / b},
    }
    shapes = {name: np.zeros((*b.shape, 8)) for name in terms}
    for name, columns in terms.items():
        for column, values in columns.items():
            shapes[name][:, :, column] = values
    return shapes


def _local_matrices(widths: Array, t: Array, stress: Array) -> Array:
    """For each strip, with E = 1: the stiffness by powers 0 to 4 of k = π/L, and then G over k²."""
    f = _shapes(widths)
    nil, weight = np.zeros_like(f["u"]), widths[:, None] * _WEIGHTS / 2
    stretching = [np.stack(each, 2) for each in ((f["du"], nil, f["dv"]), (nil, -f["v"], f["u"]))]
    bending = [
        np.stack(each, 2) for each in ((-f["ddw"], nil, nil), (nil, nil, 2 * f["dw"]), (nil, f["w"], nil))
    ]
    matrices = np.zeros((6, len(widths), 8, 8))
    for strains, rigidity in ((stretching, t), (bending, t**3 / 12)):
        scale = (weight * rigidity[:, None])[:, :, None, None]
        for first, one in enumerate(strains):
            for second, other in enumerate(strains):
                matrices[first + second] += np.einsum("sgai,sgaj->sij", one * scale, _PLANE_STRESS @ other)
    force = weight * t[:, None] * (stress[:, :1] * (1 - _ALONG) + stress[:, 1:] * _ALONG)
    for name in "uvw":
        matrices[5] += np.einsum("sgi,sgj->sij", f[name] * force[:, :, None], f[name])
    return matrices


def _numbered(count: int, strips: Sequence[Strip]) -> list[int]:
    """Each node's place, breadth first from a free edge, which keeps the band narrow."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for start, end, _ in strips:
        neighbours[start].append(end)
        neighbours[end].append(start)
    order = [min(range(count), key=lambda node: len(neighbours[node]))]
    places = {order[0]: 0}
    for node in order:
        for other in neighbours[node]:
            if other not in places:
                places[other] = len(order)
                order.append(other)
    return [places[node] for node in range(count)]


def _push(size: int) -> Array:
    """With no symmetry that could hide a mode."""
    push: Array = np.cos(np.arange(size) ** 1.5)
    return push


class Strips:
    """A connected section under `stresses` at its nodes, compression positive, with E = 1."""

    def __init__(self, nodes: Sequence[Point], strips: Sequence[Strip], stresses: Sequence[float]) -> None:
        self._nodes, self._places = np.array(nodes), np.array(_numbered(len(nodes), strips))
        ends, t = np.array([strip[:2] for strip in strips]), np.array([strip[2] for strip in strips])
        across = self._nodes[ends[:, 1]] - self._nodes[ends[:, 0]]
        widths = np.hypot(*across.T)
        self._ends, self._areas = ends, widths * t
        cos, sin = across.T / widths
        turn = np.zeros((len(strips), 8, 8))
        for at in (0, 4):
            turn[:, at, at] = turn[:, at + 2, at + 2] = cos
            turn[:, at, at + 2], turn[:, at + 2, at] = sin, -sin
            turn[:, at + 1, at + 1] = turn[:, at + 3, at + 3] = 1
        matrices = turn.transpose(0, 2, 1) @ _local_matrices(widths, t, np.array(stresses)[ends]) @ turn
        freedoms = (4 * self._places[ends][:, :, None] + np.arange(4)).reshape(-1, 8)
        rows, columns = np.broadcast_arrays(freedoms[:, :, None], freedoms[:, None, :])
        lower = rows >= columns
        depth, size = int((rows - columns).max()) + 1, 4 * len(nodes)
        cells = columns[lower] * depth + (rows - columns)[lower]
        # Transposed, each is LAPACK's lower band in Fortran order.
        self._bands = np.array([np.bincount(cells, each[lower], size * depth) for each in matrices]).reshape(
            6, size, depth
        )
        self._guess = 1e-3 / max(stresses)

    def _at(self, length: float) -> tuple[Array, Array]:
        k = math.pi / length
        return np.einsum("p,pij->ij", k ** np.arange(5), self._bands[:5]), k**2 * self._bands[5]

    def factor(self, length: float) -> float:
        """The multiple of the stresses that buckles a half-wave this long. It starts from the last one."""
        K, G = self._at(length)

        def is_stable(factor: float) -> bool:
            return not dpbtrf((K - factor * G).T, lower=1, overwrite_ab=1)[1]

        near, rising = self._guess, is_stable(self._guess)
        for widening in range(1, _MOST_WIDENINGS):
            far = near * 1.08 ** (widening if rising else -widening)
            if is_stable(far) != rising:
                break
            near = far
        else:
            raise ArithmeticError("the strips have no buckling load")
        low, high = sorted((near, far))
        while high > low * (1 + _PRECISION):
            middle = (low + high) / 2
            low, high = (middle, high) if is_stable(middle) else (low, middle)
        self._guess = low
        return low

    def mode(self, length: float, factor: float) -> list[Point]:
        """Each node's move in the section's plane; the largest is 1."""
        K, G = self._at(length)
        # Just under its load, the mode is all that responds to a push.
        cholesky = dpbtrf((K - factor * (1 - _PRECISION) * G).T, lower=1)[0]
        vector = _push(len(K))
        for _ in range(3):
            vector = dpbtrs(cholesky, vector / np.abs(vector).max(), lower=1)[0]
        moves = vector.reshape(-1, 4)[self._places][:, ::2]
        return [(float(x), float(y)) for x, y in moves / np.hypot(*moves.T).max()]

    @cached_property
    def _global_warping(self) -> Array:
        """Columns that give a mode's warping times 1, x, y and the sectorial coordinate, over the area."""
        nodes, (starts, ends) = self._nodes, self._ends.T
        sectorial, known = np.zeros(len(nodes)), {int(self._places.argmin())}
        for pair in sorted(self._ends.tolist(), key=lambda pair: self._places[pair].min()):
            old, new = pair if pair[0] in known else pair[::-1]
            if new not in known:
                sectorial[new] = (
                    sectorial[old] + nodes[old, 0] * nodes[new, 1] - nodes[old, 1] * nodes[new, 0]
                )
                known.add(new)
        size = np.ptp(nodes, axis=0).max()
        patterns = np.column_stack([np.ones(len(nodes)), nodes / size, sectorial / size**2])
        columns = np.zeros((4 * len(nodes), 4))
        for own, other in ((starts, ends), (ends, starts)):
            shares = self._areas[:, None] * (2 * patterns[own] + patterns[other]) / 6
            np.add.at(columns, 4 * self._places[own] + 1, shares)
        basis, sizes, _ = np.linalg.svd(columns, full_matrices=False)
        independent: Array = basis[:, sizes > 1e-9 * sizes[0]]  # a sharp angle has no sectorial one
        return independent

    def factor_in_place(self, length: float) -> float:
        """With the bar kept from buckling as a whole, since it may not warp as bending and twisting need."""
        from scipy.sparse.linalg import LinearOperator, eigsh

        K, G = self._at(length)
        L, size = dpbtrf(K.T, lower=1)[0], len(K)
        held = np.linalg.qr(dtbtrs(L, self._global_warping, uplo="L")[0])[0]

        def flexibility(vector: Array) -> Array:
            moves = dtbtrs(L, vector - held @ (held.T @ vector), uplo="L", trans="T")[0]
            pushed: Array = dtbtrs(L, dsbmv(G.shape[1] - 1, 1.0, G.T, moves, lower=1), uplo="L")[0]
            return pushed - held @ (held.T @ pushed)

        operator = LinearOperator((size, size), flexibility, dtype=float)
        return 1 / float(eigsh(operator, 1, which="LA", v0=_push(size), tol=1e-4)[0][0])
