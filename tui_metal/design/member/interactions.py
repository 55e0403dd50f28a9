"""How hard each row of forces works a member, where its forces act together.

A resistance does not depend on the row, so those found for the largest forces rank every row cheaply.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from math import hypot, inf

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Record
from tui_metal.checks.steel.amplification import typed_factor
from tui_metal.checks.steel.bending.single_angle import share_of
from tui_metal.checks.steel.bent_angle import SLIGHT_BENDING
from tui_metal.checks.steel.compression.resistance import check_compression
from tui_metal.checks.steel.interaction import (
    ABOUT_X,
    ABOUT_Y,
    IN_COMPRESSION,
    IN_TENSION,
    SLIGHT_TORSION,
    high_axial,
    low_axial,
)
from tui_metal.design.member.inputs import Member
from tui_metal.sections.geometry import principal_angle
from tui_metal.sections.section import TUBES

Columns = dict[str, list[float]]  # each force, row by row
_ROUND = ("round_tube", "round_bar")


def is_linear(m: Member, forces: set[str]) -> bool:
    """Whether these forces meet only in the usual interaction, which is linear in each."""
    family, bent = m.profile.family, not forces.isdisjoint(("mx", "my"))
    return not (
        (bent and (m.amplify or family == "angle" or m.profile.is_cold))
        or ("torsion" in forces and family in TUBES)
        or (forces >= {"vx", "vy"} and family in _ROUND)
    )


def second_order(m: Member, columns: Columns) -> Columns:
    """With each row's moments amplified by its own compression."""
    if not m.amplify:
        return columns
    sheet = Record("", "", int(m.edition))
    return columns | {
        name: [
            M and M * typed_factor(m.replace(axial=N), sheet, name[1])
            for N, M in zip(columns["axial"], columns[name], strict=True)
        ]
        for name in ("mx", "my")
    }


class Ranking:
    """`runs` has, by row, the records that hold the resistances."""

    def __init__(self, m: Member, columns: Columns, runs: dict[int, Record]) -> None:
        self._m, self._columns, self._runs = m, columns, runs
        self._pull, self._push = (
            self._least("axial", 1, *IN_TENSION),
            self._least("axial", -1, *IN_COMPRESSION),
        )
        self._sagging, self._hogging = (self._least("mx", sign, *ABOUT_X) for sign in (1, -1))
        self._weak = self._least("my", 0, *ABOUT_Y)

    def _least(self, name: str, sign: int, *ids: str) -> float:
        """Infinite where the force is noise or outside the rules."""
        found = (
            check.capacity
            for position, run in self._runs.items()
            if sign * self._columns[name][position] >= 0
            for check in run.checks
            if check.limit.id in ids and check.capacity > 0
        )
        return min(found, default=inf)

    def worst_rows(self) -> set[int]:
        worst = set()
        for names, measure in self._measures():
            values = list(map(measure, *(self._columns[name] for name in names.split())))
            if (highest := max(values, default=0.0)) > 0:
                worst.add(values.index(highest))
        return worst

    def _measures(self) -> Iterator[tuple[str, Callable[..., float]]]:
        """Each with the forces that it takes."""
        family, columns = self._m.profile.family, self._columns
        if family == "angle":
            yield from self._of_an_angle()
        elif self._m.profile.is_cold:
            yield from self._of_a_sheet()
        else:
            yield "axial mx my", self._usual
        if family in _ROUND and any(columns["vx"]) and any(columns["vy"]):
            yield "vx vy", hypot
        if family in TUBES and any(columns["torsion"]):
            yield "axial mx my vy vx torsion", self._with_torsion()

    def _usual(self, N: float, Mx: float, My: float) -> float:
        if not ((Mx and My) or (N and (Mx or My))):
            return 0.0
        force, capacity = (N, self._pull) if N > 0 else (-N, self._push)
        mx = Mx / self._sagging if Mx > 0 else -Mx / self._hogging
        formula = high_axial if force / capacity >= 0.2 else low_axial
        return formula.compute(force, capacity, mx, abs(My) / self._weak)

    def _axial(self, N: float) -> float:
        return N / self._pull if N > 0 else -N / self._push

    def _of_a_sheet(self) -> Iterator[tuple[str, Callable[..., float]]]:
        from tui_metal.checks.cold_formed.bending import yield_moment
        from tui_metal.checks.cold_formed.interaction import ALONG

        def linear(N: float, Mx: float, My: float) -> float:
            shares = self._axial(N), max(Mx / self._sagging, -Mx / self._hogging), abs(My) / self._weak
            return sum(shares) if sum(map(bool, shares)) > 1 else 0.0

        def with_shear(axis: str, shear: float) -> Callable[..., float]:
            moments, up, down = self._columns[f"m{axis}"], inf, inf
            for position, run in self._runs.items():
                if (M0 := yield_moment(run, axis)) and (axis == "y" or moments[position] > 0):
                    up = min(up, M0)
                if M0 and (axis == "y" or moments[position] < 0):
                    down = min(down, M0)
            return lambda M, V: hypot(max(M / up, -M / down), V / shear) if M and V else 0.0

        yield "axial mx my", linear
        for axis, other in ("xy", "yx"):
            yield f"m{axis} v{other}", with_shear(axis, self._least(f"v{other}", 0, *ALONG[other]))

    def _with_torsion(self) -> Callable[..., float]:
        along_y, along_x, twist = (self._least("torsion", 0, id) for id in ("shear_y", "shear_x", "torsion"))
        round = self._m.profile.family in _ROUND

        def measure(N: float, Mx: float, My: float, Vy: float, Vx: float, torque: float) -> float:
            if (share := abs(torque) / twist) <= SLIGHT_TORSION:
                return 0.0
            shear = hypot(Vy / along_y, Vx / along_x) if round else abs(Vy) / along_y + abs(Vx) / along_x
            bending = max(Mx / self._sagging, -Mx / self._hogging) + abs(My) / self._weak
            return self._axial(N) + bending + (shear + share) ** 2

        return measure

    def _of_an_angle(self) -> Iterator[tuple[str, Callable[..., float]]]:
        m, angle = self._m, principal_angle(self._m.profile)
        minor = self._least("mx", 0, "bending_minor")
        sagging, hogging = (self._least("mx", sign, "bending_major") for sign in (1, -1))

        def bent(Mx: float, My: float) -> float:
            major = hogging if Mx < 0 else sagging
            return max(share_of(Mx, My, angle, major, minor), share_of(Mx, -My, angle, major, minor))

        def against(push: float, beyond: float) -> Callable[..., float]:
            return lambda N, Mx, My: (
                max(N / self._pull, -N / push) + share if (share := bent(Mx, My)) > beyond else 0.0
            )

        if m.truss not in ("plane", "space"):
            yield "axial mx my", against(self._push, 0.0)
        else:
            yield "axial mx my", against(_strut(m), 0.0)
            yield "axial mx my", against(_strut(m.replace(truss="none")), SLIGHT_BENDING)


def _strut(m: Member) -> float:
    sheet = Record("", "", int(m.edition))
    with suppress(InputError, NotCovered):  # the row of the largest compression reports it
        check_compression(m, sheet, 0.0)
        return sheet.checks[-1].capacity
    return inf
