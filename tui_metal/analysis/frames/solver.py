"""Solving a frame under many combinations at once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from tui_metal.analysis.frames.element import BUCKLING, Array, Bending, Moments, bending, load_parameter
from tui_metal.analysis.frames.equations import Equations
from tui_metal.analysis.frames.mesh import Mesh
from tui_metal.analysis.frames.model import WHOLE_FRAME, Loading, Mechanism, Structure, Sways
from tui_metal.analysis.frames.solution import Solution

_SETTLED, _MOST_SOLVES = 1e-6, 100


class _Shape:
    """A mesh, equal to any with the same nodes, supports and hinges."""

    def __init__(self, mesh: Mesh) -> None:
        parts = mesh.points, mesh.holds, mesh.start, mesh.end, mesh.hinged_start, mesh.hinged_end
        self.mesh, self._key = mesh, tuple(part.tobytes() for part in parts)

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Shape) and self._key == other._key


@lru_cache(maxsize=2)  # most edits, and every step of a search, change only loads or profiles
def _equations_of(shape: _Shape) -> Equations:
    mesh, equations = shape.mesh, Equations(shape.mesh)
    is_cut = len(mesh.L) > len(mesh.structure.bars)
    (Equations(Mesh(mesh.structure)) if is_cut else equations).refuse_mechanism()
    return equations


class Solver:
    """Raises Mechanism, or TooDense."""

    def __init__(self, structure: Structure, loadings: Sequence[Loading]) -> None:
        self._mesh = mesh = Mesh(structure, loadings)
        self._equations = _equations_of(_Shape(mesh))
        spinning = mesh.nodal[:, 2::3].any(axis=0) & ~mesh.turns & ~mesh.holds[:, 2]
        if spinning.any():
            raise Mechanism(int(spinning.argmax()), 2)

    def solve(
        self, combinations: Sequence[Sequence[float]], second_order: bool = False, stiffness: float = 1.0
    ) -> Solution:
        """Each combination has a factor for each loading."""
        with np.errstate(all="ignore"):  # what overflows fails the check of equilibrium
            trial = _Trial(self._mesh, self._equations, np.array(combinations, dtype=float), stiffness)
            trial.first_order()
            return trial.solution(trial.second_order() if second_order else {})

    def solve_with_sways(
        self, combinations: Sequence[Sequence[float]], others: Sequence[Sequence[float]]
    ) -> tuple[Solution, Sways]:
        """In second order. The others are solved in the same pass, for their sways alone."""
        with np.errstate(all="ignore"):
            trial = _Trial(self._mesh, self._equations, np.array([*combinations, *others], dtype=float), 1.0)
            trial.first_order()
            first, buckled = trial.moves[:, ::3].T.tolist(), trial.second_order()
            trial.moves[list(buckled)] = np.nan
            sways = Sways(first, trial.moves[:, ::3].T.tolist())
            trial.keep(count := len(combinations))
            return trial.solution({row: what for row, what in buckled.items() if row < count}), sways

    def buckling_with(self, solution: Solution, softening: Sequence[Sequence[float]]) -> list[int]:
        """The combinations that buckle under their axial forces, with each bar's EI times its factor."""
        mesh, tension = self._mesh, solution.tension
        EI = mesh.EI * np.array(softening).T[:, mesh.bar]
        with np.errstate(all="ignore"):
            z = load_parameter(tension, mesh.L, EI)
            terms = self._equations.terms(
                mesh.EA, EI, bending(z, mesh.hinged_start, mesh.hinged_end), tension
            )
            solved = self._equations.each_solved(terms, np.zeros((len(terms), mesh.nodal.shape[1])))
        alone: Array = np.asarray((z >= _limits(mesh)).any(axis=1))
        return [row for row, moves in enumerate(solved) if moves is None or alone[row]]


def _largest(rows: Array) -> Array:
    found: Array = np.abs(rows).max(axis=1)
    return found


def _limits(mesh: Mesh) -> Array:
    found: Array = BUCKLING[mesh.hinged_start.astype(int) + mesh.hinged_end]
    return found


class _Trial:
    def __init__(self, mesh: Mesh, equations: Equations, factors: Array, stiffness: float) -> None:
        self.mesh, self.equations = mesh, equations
        self.EA, self.EI = stiffness * mesh.EA, stiffness * mesh.EI
        self.nodal, self.qx, self.qy = factors @ mesh.nodal, factors @ mesh.qx, factors @ mesh.qy
        self.across = self.qy * mesh.cos - self.qx * mesh.sin
        half = np.stack([self.qx, self.qy, 0 * self.qx] * 2, axis=2) * mesh.L[:, None] / 2
        self.on_nodes = self.nodal + equations.gathered(half)
        self.tension = np.zeros_like(self.qx)  # that of the last stiffness
        self.moves = np.zeros_like(self.nodal)

    def _bending(self, tension: Array) -> Bending:
        mesh = self.mesh
        return bending(load_parameter(tension, mesh.L, self.EI), mesh.hinged_start, mesh.hinged_end)

    def _loads(self, rows: Array, bent: Bending) -> Array:
        mesh = self.mesh
        shape = bent.load_start[..., None] * mesh.turn_start + bent.load_end[..., None] * mesh.turn_end
        held = (self.across[rows] * mesh.L**2)[..., None] * shape
        loads: Array = self.on_nodes[rows] - self.equations.gathered(held)
        return loads

    def _deformation(self, moves: Array, shape: Array) -> Array:
        found: Array = np.einsum("cek,ek->ce", moves[:, self.mesh.freedoms], shape)
        return found

    def _axial(self, moves: Array) -> Array:
        found: Array = self.EA / self.mesh.L * self._deformation(moves, self.mesh.stretch)
        return found

    def first_order(self) -> None:
        none = np.zeros_like(self.EA)
        bent = self._bending(none)
        terms = self.equations.terms(self.EA, self.EI, bent, none)
        moves = self.equations.solved(terms, self._loads(np.arange(len(self.moves)), bent))
        if moves is None:  # it is no mechanism, so its stiffnesses are too far apart
            raise ArithmeticError
        self.moves = moves

    def second_order(self) -> dict[int, int]:
        """What buckles, by combination: a bar, or the whole frame."""
        mesh, buckled = self.mesh, dict[int, int]()
        limits, scale = _limits(mesh), np.tile([1, 1, mesh.L.mean()], len(mesh.points))
        rows, tension = np.arange(len(self.moves)), self._axial(self.moves)
        for _ in range(_MOST_SOLVES):
            before, step = self.moves[rows], _largest(tension - self.tension[rows])
            self.tension[rows] = tension
            z = load_parameter(tension, mesh.L, self.EI)
            bent, shares = bending(z, mesh.hinged_start, mesh.hinged_end), z / limits
            terms, loads = self.equations.terms(self.EA, self.EI, bent, tension), self._loads(rows, bent)
            highest, solved = shares.max(axis=1).tolist(), self.equations.each_solved(terms, loads)
            for place, (row, moves) in enumerate(zip(rows.tolist(), solved, strict=True)):
                if highest[place] >= 1:
                    buckled[row] = int(mesh.bar[shares[place].argmax()])
                elif moves is None:
                    buckled[row] = WHOLE_FRAME
                else:
                    self.moves[row] = moves
            after = self.moves[rows]
            following = self._axial(after)
            # The next solve would move the frame in step with the change of its axial forces.
            shrinking = np.minimum(_largest(following - tension) / np.maximum(step, 1e-300), 1)
            unsettled = _largest((after - before) * scale) * shrinking > _SETTLED * _largest(after * scale)
            rows, tension = rows[unsettled], following[unsettled]
            if not len(rows):
                break
        return buckled | dict.fromkeys(rows.tolist(), WHOLE_FRAME)

    def keep(self, count: int) -> None:
        for name in ("moves", "tension", "nodal", "qx", "qy", "across"):
            setattr(self, name, getattr(self, name)[:count])

    def solution(self, buckled: dict[int, int]) -> Solution:
        for each in (self.moves, self.tension, self.nodal, self.qx, self.qy, self.across):
            each[list(buckled)] = 0
        mesh, bent, load = self.mesh, self._bending(self.tension), self.across * self.mesh.L**2
        first, last, sway = (
            self._deformation(self.moves, shape) for shape in (mesh.turn_start, mesh.turn_end, mesh.sway)
        )
        Mi = self.EI / mesh.L * (bent.start * first + bent.across * last) + bent.load_start * load
        Mj = self.EI / mesh.L * (bent.across * first + bent.end * last) + bent.load_end * load
        axial, leaning = self._axial(self.moves), self.tension * sway
        shear = (Mi + Mj - leaning) / mesh.L  # at the middle, and square to the bar as drawn
        forces = (
            axial[..., None] * mesh.stretch
            - shear[..., None] * mesh.sway
            + np.stack([-self.qx * mesh.L / 2, -self.qy * mesh.L / 2, Mi] * 2, axis=2)
        )
        forces[..., 5] = Mj
        reactions = ((self.equations.gathered(forces) - self.nodal) * mesh.holds.ravel()).reshape(
            len(Mi), -1, 3
        )
        along, across = (self.qx * mesh.cos + self.qy * mesh.sin) * mesh.L / 2, self.across * mesh.L / 2
        return Solution(
            mesh,
            self.EA,
            self.EI,
            self.moves.reshape(len(Mi), -1, 3),
            reactions,
            np.stack([axial + along, axial - along]),
            np.stack([shear - across, shear + across]),
            Moments(load_parameter(self.tension, mesh.L, self.EI), -Mi, Mj, load),
            self._unbalance(reactions, leaning.sum(axis=1)).tolist(),
            buckled,
        )

    def _unbalance(self, reactions: Array, leaning: Array) -> Array:
        """Of all loads and reactions, as a share of the loads. `leaning` is the moment that sway adds."""
        mesh = self.mesh
        spread = np.stack([self.qx * mesh.L, self.qy * mesh.L, 0 * self.qx], axis=2)
        loads = np.concatenate([self.nodal.reshape(reactions.shape), spread], axis=1)
        places = np.concatenate([mesh.points, (mesh.points[mesh.start] + mesh.points[mesh.end]) / 2])
        x, y = (places - places.mean(axis=0)).T
        scale = np.array([1, 1, 1 / np.hypot(x, y).max()])
        total = np.maximum((np.abs(loads) * scale).sum(axis=(1, 2)), 1e-300)
        loads[:, : len(mesh.points)] += reactions
        sums = loads.sum(axis=1)
        sums[:, 2] += loads[..., 1] @ x - loads[..., 0] @ y - leaning
        found: Array = np.nan_to_num(np.abs(sums * scale).max(axis=1) / total, nan=np.inf)
        return found
